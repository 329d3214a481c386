# On-board diagnostics: results against the pack's `obd_threshold`, and ratios against its `lowest_ratio`.
# The pack also says which pollutant `has_threshold`.
section: other_tests
rules:
  obd_pollutants:
    title: The pollutants with an OBD threshold
    list: |
      pollutant
      co
      nmhc
      nox
      pm

  obd_result:
    title: Emission before the OBD indicator lit
    check: limit/obd/{fuel}/{pollutant}
    with: {test: obd}
    for_each: {fuel: fuels_run, pollutant: obd_pollutants}
    when: has_threshold
    value: each(run[pollutant] for run in runs)
    at_most: obd_threshold
    bar: yes
    cite: Annex XI, point 2.3
    source: read

  monitors:
    title: The groups of monitors with an in-use ratio
    list: |
      monitor            | applies
      cold_start         | engine == "positive" and vehicle.secondary_air
      evaporative        | count(required_fuels(row="type4")) > 0
      nox_aftertreatment | no
      other_monitors     | yes

  full_ratio:
    title: Lowest in-use performance ratio at Euro 6
    table: |
      line.monitor || ratio
      cold_start   || 0.260
      evaporative  || 0.520
      otherwise    || 0.336
    quiet: yes
    cite: Annex XI, Appendix 1, point 3.1
    source: unverified

  in_use_ratio:
    title: In-use performance ratio
    check: limit/obd/{fuel}/{line}
    with: {test: obd}
    for_each: {fuel: fuels_run, line: monitors}
    where: {stated: "each(run.ratios[line.monitor] for run in runs if given(run.ratios[line.monitor]))"}
    when: lowest_ratio != none and (given(stated) or line.applies)
    value: stated if given(stated) else each(item(runs, 1).ratios[line.monitor])
    at_least: lowest_ratio
    cite: Annex XI, Appendix 1, point 3.1
    source: unverified

  obd_result_not_judged:
    title: High result that was not judged
    check: contradiction/obd/{fuel}/{pollutant}
    cross_check: yes
    section: evidence
    decidable: yes
    with: {test: obd}
    for_each: {fuel: fuels_run, pollutant: obd_pollutants}
    when: not is_measured
    value: max(run[pollutant] for run in runs if given(run[pollutant]))
    outcomes:
      - review: value > obd_threshold
        say: >-
          {value} is above the threshold of {obd_threshold}, but as the vehicle is described that threshold does not
          bind on {fuel}. Confirm the fuels and the injection.
    cite: Annex XI, point 2.3
    source: read

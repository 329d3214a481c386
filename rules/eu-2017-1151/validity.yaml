# The conditions under which a type 1 run, or one at 14 °C, counts.
section: type1
words:
  start_temperature: cell temperature at the start
  lowest_temperature: lowest cell temperature
  highest_temperature: highest cell temperature
  humidity: humidity
  soak_temperature: soak area temperature
  soak_time: soak time
  oil_temperature: oil temperature
  coolant_temperature: coolant temperature
  run_in: distance run in
  excursions: departures from the speed tolerance
  longest_excursion: longest departure
  iwr: IWR
  rmsse: RMSSE
rules:
  measured_runs:
    title: The runs that hold measured values
    formula: each(run for run in runs if run.basis == "measured")

  measured_cycle_runs:
    title: The measured runs over one cycle
    formula: each(run for run in measured_runs if either(run.condition, "sustaining") != "depleting")

  type1_conditions:
    title: Conditions at 23 °C
    list: |
      item                | min      | max       | applies                                  | cite
      start_temperature   | 20 °C    | 26 °C     | yes                                      | Annex XXI, Sub-Annex 6, point 2.8.1
      lowest_temperature  | 18 °C    | 28 °C     | yes                                      | Annex XXI, Sub-Annex 6, point 2.2.2.1.1
      highest_temperature | 18 °C    | 28 °C     | yes                                      | Annex XXI, Sub-Annex 6, point 2.2.2.1.1
      humidity            | 5.5 g/kg | 12.2 g/kg | has_engine                               | Annex XXI, Sub-Annex 6, point 2.2.2.1.2
      soak_temperature    | 20 °C    | 26 °C     | yes                                      | Annex XXI, Sub-Annex 6, point 2.2.2.2
      soak_time           | 6 h      | 36 h      | has_engine                               | Annex XXI, Sub-Annex 6, point 2.7.2
      oil_temperature     | 21 °C    | 25 °C     | has_engine                               | Annex XXI, Sub-Annex 6, point 2.8.1
      coolant_temperature | 21 °C    | 25 °C     | given(run.validity.coolant_temperature)  | Annex XXI, Sub-Annex 6, point 2.8.1
    source: read

  atct_conditions:
    title: Conditions at 14 °C
    list: |
      item                | min      | max          | applies                  | cite
      start_temperature   | 11 °C    | 17 °C        | yes                      | Annex XXI, Sub-Annex 6a, point 3.2.1.1
      lowest_temperature  | 9 °C     | 19 °C        | yes                      | Annex XXI, Sub-Annex 6a, point 3.2.1.1
      highest_temperature | 9 °C     | 19 °C        | yes                      | Annex XXI, Sub-Annex 6a, point 3.2.1.1
      humidity            | 3.0 g/kg | 8.1 g/kg     | yes                      | Annex XXI, Sub-Annex 6a, point 3.2.1.2
      soak_temperature    | 11 °C    | 17 °C        | yes                      | Annex XXI, Sub-Annex 6a, point 3.2.2.1
      soak_time           | 9 h      | longest_soak | yes                      | Annex XXI, Sub-Annex 6a, points 3.6.3 and 4.1
      oil_temperature     | 12 °C    | 16 °C        | run.worst_case_cool_down | Annex XXI, Sub-Annex 6a, point 4.1
    where: {longest_soak: 36 h if run.worst_case_cool_down else 11.25 h}
    source: read

  driving_conditions:
    title: Conditions on the vehicle and its driving
    list: |
      item              | min          | max            | applies                           | cite
      run_in            | least_run_in | most_run_in    | yes                               | Annex XXI, Sub-Annex 6, point 2.3.3; Annex XXI, Sub-Annex 8, point 2
      excursions        | -            | 10             | yes                               | Annex XXI, Sub-Annex 6, point 2.6.8.3.1
      longest_excursion | -            | 1 s            | has_excursions                    | Annex XXI, Sub-Annex 6, point 2.6.8.3.1
      iwr               | -2.0 %       | 4.0 %          | indices_bind or given(run.validity.iwr)   | Annex XXI, Sub-Annex 7, point 7.3
      rmsse             | -            | 1.3 km/h       | indices_bind or given(run.validity.rmsse) | Annex XXI, Sub-Annex 7, point 7.3
    where:
      least_run_in: 3000 km if has_engine else 300 km
      most_run_in: 15000 km if has_engine else none
      has_excursions: given(run.validity.longest_excursion) or either(run.validity.excursions, 0) > 0
    source: read

  indices_bind:
    title: The drive trace indices decide whether a run is valid
    formula: "no"
    reading: The text before 2019 could not be read, and probably set no limits for the drive trace indices. A value beyond the later limits is left to review.
    cite: Annex XXI, Sub-Annex 7, point 7
    source: unverified

  run_is_valid:
    title: Test condition
    check: condition/{test}/{fuel}/{line}{run}
    for_each:
      test: bag_tests
      fuel: fuels_run
      run: measured_runs
      line: joined(atct_conditions if test == "atct" else type1_conditions, driving_conditions)
    when: line.applies
    value: run.validity[line.item]
    needs: value
    where:
      is_low: line.min != none and value < line.min
      is_high: line.max != none and (value >= line.max if line.item == "rmsse" else value > line.max)
      is_firm: line.item not in ["iwr", "rmsse"] or indices_bind and either(run.condition, "sustaining") != "depleting"
    outcomes:
      - {missing: is_low and is_firm, say: "{value} is below {line.min}, so the run is not valid. Put a valid one in its place."}
      - {missing: is_high and is_firm, say: "{value} is beyond the bound of {line.max}, so the run is not valid. Put a valid one in its place."}
      - {review: is_low or is_high, say: "{value} is outside the bounds for a single cycle. Confirm that the run is valid."}
      - review: test == "atct" and line.item == "soak_time" and not run.worst_case_cool_down and value > 9.25 h
        say: "{value} is more than 9 h 15 min. Confirm that the authority agreed to the longer soak."
      - {pass: line.min == none, say: "{value} keeps to the bound of {line.max}."}
      - {pass: line.max == none, say: "{value} is at least {line.min}."}
      - {otherwise: pass, say: "{value} is between {line.min} and {line.max}."}
    cite: Annex XXI, Sub-Annex 6, point 2
    source: read

  not_recomputed:
    title: What is not recomputed
    check: condition/type1/dynamometer
    when: any(given(measured_runs(test="type1")) for fuel in fuels_run(test="type1"))
    outcomes:
      - otherwise: review
        say: >-
          The rules do not recompute the road load and its setting, the gear shifts, any downscaling or capped speed, or
          the correction of CO2 for speed and distance. Confirm them from the test reports, and the choice of any
          driver-selectable mode.
    cite: Annex XXI, Sub-Annexes 1, 2, 4 and 6b; Annex XXI, Sub-Annex 8, Appendix 6
    source: read

# The results before and after the type 5 test, against the deterioration factors and the limits.
include: [shared/durability.yaml]
section: other_tests
rules:
  factor_from_ageing:
    title: Deterioration factor from the ageing test
    formula: >
      max(run.aged[pollutant] - run.fresh[pollutant], in_unit_of(0, run.fresh[pollutant])) if deterioration_is_offset
      else max(round(run.aged[pollutant] / run.fresh[pollutant], 3), 1)
    cite: Annex VII
    source: parallel

  durability_factor:
    title: Deterioration factor against the ageing test
    check: limit/type5/{fuel}/{pollutant}
    with: {test: type5}
    for_each: {fuel: fuels_run, pollutant: pollutants if given(ageing_runs) else none}
    when: is_limited
    value: deterioration_factor if has_ageing_points else measured_factor
    where: {computed: max(factor_from_ageing for run in ageing_runs)}
    outcomes:
      - {fail: value < computed, say: "The ageing test gives {computed}, but the lower {value} is used."}
      - {pass: value == computed, say: "The ageing test gives {computed}, as used."}
      - {otherwise: pass, say: "The ageing test gives {computed}; the less favourable {value} is used."}
    cite: Annex VII
    source: parallel

  ageing_results:
    title: Results of the ageing test
    check: plausibility/type5/{fuel}/{pollutant}{run}
    with: {test: type5}
    for_each: {fuel: fuels_run, run: ageing_runs, pollutant: pollutants}
    when: known(is_above) and is_above
    where:
      is_above: is_limited and (run.aged[pollutant] > type1_limit or run.fresh[pollutant] > type1_limit)
      highest: max(either(run.fresh[pollutant], run.aged[pollutant]), either(run.aged[pollutant], run.fresh[pollutant]))
    outcomes:
      - otherwise: review
        say: "The ageing test gives {highest}, above the type 1 limit of {type1_limit}. Confirm that a factor may be taken from it."
    reading: A vehicle must keep within the limits over the durability distance, so an ageing result above one is questioned.
    cite: "715/2007: Article 4(2); 692/2008: Annex VII"
    source: parallel

  result_sets:
    title: The sets of type 1 results that other tests give
    list: |
      set     | results
      fresh   | run.fresh
      aged    | run.aged
      highest | run.highest

  runs_with_further_results:
    title: The runs that give fresh, aged or highest results
    formula: each(run for run in tests if given(either(run.fresh, run.aged, run.highest)) and given(run.fuel))

  result_set_agrees:
    title: Part above its whole
    check: plausibility/{run.test}/{run.fuel}/parts_{line}{run}
    section: evidence
    cross_check: yes
    for_each:
      run: runs_with_further_results
      line: result_sets
    where: {thc: 'line.results["thc"]', nmhc: 'line.results["nmhc"]', nox: 'line.results["nox"]', both: 'line.results["thc_nox"]'}
    outcomes:
      - review: nmhc > thc or nox > both or thc > both
        say: NMHC is above THC, or one of THC and NOx is above their sum.
      # The highest results in service may come from different vehicles, so they need not add up.
      - review: run.test == "type5" and thc + nox > both + 1.5 mg/km
        say: "THC and NOx add up to {thc + nox}, but their sum is given as {both}."
    cite: "715/2007: Annex I, Table 1"
    source: read

  runs_with_aged_results:
    title: The runs of a test that give results after ageing
    formula: each(run for run in matching(tests, test=test) if given(run.fuel) and given(run.aged))

  high_ageing_not_judged:
    title: High result that was not judged
    check: contradiction/type5/{run.fuel}/aged_{pollutant}{run}
    section: evidence
    cross_check: yes
    decidable: yes
    with: {test: type5}
    for_each:
      run: runs_with_aged_results
      pollutant: pollutants
    when: type1_limit != none and not (is_limited(fuel=run.fuel) and run.fuel in fuels_due and run in ageing_runs(fuel=run.fuel))
    outcomes:
      - review: run.aged[pollutant] > type1_limit
        say: "{run.aged[pollutant]} is above the type 1 limit of {type1_limit}, but as the vehicle is described it was not judged."
    cite: "715/2007: Article 4(2)"
    source: parallel

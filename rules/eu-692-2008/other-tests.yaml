# Type 4, and the factors from the type 5 test.
section: other_tests
rules:
  evaporative:
    title: Evaporative emissions (type 4)
    check: limit/type4/{fuel}/thc
    with: {test: type4}
    for_each: {fuel: fuels_run}
    value: each(run.thc for run in runs)
    at_most: evaporative_limit
    bar: yes
    cite: "Annex VI; 715/2007: Annex I, Table 3"
    source: read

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

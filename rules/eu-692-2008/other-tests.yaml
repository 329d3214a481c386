# Types 3 to 6, and in-service conformity.
section: other_tests
words:
  whole_vehicle: whole vehicle test
  bench_ageing: bench ageing
  assigned: assigned factors
rules:
  crankcase:
    title: Crankcase emissions (type 3)
    check: limit/type3/{fuel}/crankcase{run}
    with: {test: type3}
    for_each: {fuel: fuels_run, run: runs}
    where:
      pressures: each(run.pressure_idle, run.pressure_cruise, run.pressure_loaded)
      leaks: any(reading > 0 kPa for reading in pressures)
    outcomes:
      - {fail: given(run.bag_inflated) and run.bag_inflated, say: The bag inflated in the additional test.}
      - fail: not given(run.bag_inflated) and leaks
        say: "The crankcase pressure rose above the atmosphere's ({pressures}). The manufacturer may ask for the additional test with a bag."
      - {pass: not leaks, say: "The crankcase pressure never rose above the atmosphere's: {pressures}."}
      - {otherwise: pass, say: "The pressure rose above the atmosphere's, but the bag did not inflate in the additional test."}
    cite: "Annex V; R83: Annex 6"
    source: parallel

  evaporative_limit:
    title: Evaporative limit
    formula: 2.0 g/test
    cite: "715/2007: Annex I, Table 3"
    source: read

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

  durability_method:
    title: Durability method (type 5)
    check: condition/type5/{fuel}/method{run}
    with: {test: type5}
    for_each: {fuel: fuels_run, run: runs}
    needs: deterioration
    outcomes:
      - fail: run.method == "assigned" and assigned_factors(pollutant="nox") == none
        say: There are no assigned factors for this engine at {stage}. They must be measured.
      - fail: given(deterioration) and (run.method == "assigned") != uses_assigned_factors
        say: "The method ({run.method}) does not agree with what the dossier gives under deterioration."
      - {otherwise: pass, say: "Method: {run.method}."}
    cite: Annex VII
    source: parallel

  ageing_runs: {title: The type 5 runs that measure the factors, formula: 'each(run for run in runs if given(run.method) and run.method != "assigned")'}

  durability_distance:
    title: Durability distance (type 5)
    check: limit/type5/{fuel}/distance
    with: {test: type5}
    for_each: {fuel: fuels_run}
    when: given(ageing_runs)
    value: each(run.distance for run in ageing_runs)
    at_least: 160000 km
    cite: "715/2007: Article 4(2)"
    source: read

  factor_from_ageing:
    title: Deterioration factor from the ageing test
    formula: max(round(run.aged[pollutant] / run.fresh[pollutant], 3), 1)
    cite: Annex VII
    source: parallel

  durability_factor:
    title: Deterioration factor against the ageing test
    check: limit/type5/{fuel}/{pollutant}
    with: {test: type5}
    for_each: {fuel: fuels_run, pollutant: pollutants if given(ageing_runs) else none}
    when: is_limited
    value: measured_factor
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

  cold_pollutants:
    title: The pollutants of the type 6 test
    list: |
      pollutant
      co
      thc

  cold_limit:
    title: Low temperature limit
    across: pollutant
    cells: g/km
    inputs: tests.type6
    table: |
      vehicle_class || co | thc
      M, N1 I       || 15 | 1.8
      N1 II         || 24 | 2.7
      N1 III, N2    || 30 | 3.2
    cite: "715/2007: Annex I, Table 4"
    source: read

  cold_values: {title: The type 6 results in the order run, formula: "each(run[pollutant] for run in runs)"}

  may_go_to_ten_runs:
    title: The first runs leave room for the series of ten
    table: |
      count(cold_values) || open
      below 2            || no
      exactly 2          || all(cold_limit <= V <= highest for V in cold_values)
      above 2            || cold_limit <= mean(first(cold_values, 3)) <= highest
    where: {highest: 1.10 * cold_limit}
    reading: If the mean of three type 6 runs is from 100 to 110 % of the limit, the manufacturer may go on to ten. Then only the mean of the ten must be below the limit.
    cite: "R83: paragraph 5.3.5.2.2"
    source: unverified

  is_long_series: {title: The type 6 runs are judged as a series of ten, formula: known(may_go_to_ten_runs) and may_go_to_ten_runs, quiet: yes}

  cold_series_begun:
    title: Low temperature result (type 6)
    check: limit/type6/{fuel}/{pollutant}
    with: {test: type6}
    for_each: {fuel: fuels_run, pollutant: cold_pollutants}
    when: is_long_series and count(runs) < 10
    value: cold_values
    limit: cold_limit
    needs: may_go_to_ten_runs
    bar: yes
    outcomes:
      - missing: count(runs) == 2
        say: "Both runs ({value}) are at or above the limit of {limit}. A third is needed, and only a series of ten can then pass."
      - otherwise: review
        say: "The mean of three runs, {mean(first(value, 3))}, is not below the limit of {limit}. The vehicle fails unless the manufacturer goes on to ten runs; there are {count(runs)}."
    decidable: no
    cite: "Annex VIII; R83: paragraph 5.3.5.2"
    source: unverified

  cold_series_complete:
    title: Low temperature result (type 6)
    check: limit/type6/{fuel}/{pollutant}
    with: {test: type6}
    for_each: {fuel: fuels_run, pollutant: cold_pollutants}
    when: is_long_series and count(runs) >= 10
    value: cold_values
    limit: cold_limit
    needs: joined(may_go_to_ten_runs, value)
    bar: yes
    where: {mean_of_ten: "mean(first(value, 10))"}
    outcomes:
      - {fail: mean_of_ten >= limit, say: "The mean of ten runs, {mean_of_ten}, is not below the limit of {limit}."}
      - otherwise: review
        say: "The mean of the first ten of {count(runs)} runs, {mean_of_ten}, is below the limit of {limit}. The text that allows ten runs could not be read. Confirm that it applies."
    cite: "Annex VIII; R83: paragraph 5.3.5.2"
    source: unverified

  cold_result:
    title: Low temperature result (type 6)
    check: limit/type6/{fuel}/{pollutant}
    with: {test: type6}
    for_each: {fuel: fuels_run, pollutant: cold_pollutants}
    when: not is_long_series
    value: cold_values
    limit: cold_limit
    bar: yes
    outcomes_of: type1_result
    reading: The type 6 test counts its runs as the type 1 test does, without any factor.
    cite: "Annex VIII; R83: paragraph 5.3.5.2"
    source: unverified

  in_service_programme:
    title: What the in-service programme must cover
    inputs: tests.in_service
    list: |
      item     | min       | max | cite                   | source
      period   | 5 years   | -   | 715/2007: Article 4(2) | read
      distance | 100000 km | -   | 715/2007: Article 4(2) | read

  in_service_coverage:
    title: In-service conformity
    check: condition/in_service/{fuel}/{line}
    with: {test: in_service}
    for_each: {fuel: fuels_run, line: in_service_programme}
    value: each(run[line.item] for run in runs)
    at_least: line.min
    at_most: line.max
    cite: Annex II
    source: read

  in_service_result:
    title: Result in service
    check: limit/in_service/{fuel}/{pollutant}
    with: {test: in_service}
    for_each: {fuel: fuels_run, pollutant: pollutants if any(given(run.highest) for run in runs) else none}
    when: is_limited
    value: max(run.highest[pollutant] for run in runs if given(run.highest))
    limit: type1_limit
    outcomes:
      - {pass: value <= limit, say: "The highest result, {value}, is within the limit of {limit}."}
      - {otherwise: review, say: "{value} is above the limit of {limit}. The statistical procedure, which the rules do not hold, decides."}
    cite: Annex II, Appendix 2
    source: read

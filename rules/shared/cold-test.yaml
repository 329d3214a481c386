# Type 6, at -7 °C, with the count of runs of UN Regulation No 83.
section: other_tests
rules:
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
      exactly 2          || all(cold_limit <= one_result <= highest for one_result in cold_values)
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

  first_run_share:
    title: Share of the limit up to which one run is enough
    formula: "0.70"
    quiet: yes
    cite: "R83: paragraph 5.3.1.5"
    source: unverified

  highest_share:
    title: Share of the limit that no run may exceed
    formula: "1.10"
    quiet: yes
    cite: "R83: paragraph 5.3.1.4"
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
    where:
      N: count(value)
      V1: item(value, 1)
      V2: item(value, 2)
      share: first_run_share
      one_run: share * limit
      first_share: "0.85"
      sum_share: "1.70"
      two_runs: first_share * limit
      two_together: sum_share * limit
      never_above: highest_share * limit
      two_suffice: V1 <= two_runs and V1 + V2 <= two_together and V2 <= limit
      a_run_is_too_high: any(one_result > never_above for one_result in value)
      runs_not_below_limit: count(one_result for one_result in value if one_result >= limit)
    titles:
      N: The number of runs
      V1: The first run's result
      V2: The second run's result
      share: The share of the limit for one run
      one_run: The most for one run to be enough
      first_share: The share of the limit for two runs
      sum_share: The share of the limit for their sum
      two_runs: The most for two runs to be enough
      two_together: The most for the sum of two runs
      never_above: The most that any run may reach
      two_suffice: Two runs are enough
      a_run_is_too_high: One of the runs is too high
      runs_not_below_limit: The number of runs at or above the limit
    outcomes:
      - fail: a_run_is_too_high
        say: "A final value ({value}) is above {never_above}, the most that any run may reach: {highest_share} × the limit of {limit}."
      - fail: N >= 2 and runs_not_below_limit >= 2
        say: "Two runs are at or above the limit of {limit}. Final values: {value}."
      - fail: N >= 3 and mean(first(value, 3)) >= limit
        say: The mean of three runs, {mean(first(value, 3))}, is not below the limit of {limit}.
      - missing: N == 1 and V1 > two_runs
        say: "{V1} is above {two_runs} ({first_share} × the limit of {limit}), up to which two runs can be enough. Two more runs are needed."
      - missing: N == 1 and V1 > one_run
        say: "{V1} is above {one_run} ({share} × the limit of {limit}), up to which one run is enough. At least one more run is needed."
      - missing: N == 2 and not two_suffice
        say: "Two runs are enough only if the first is at most {two_runs} ({first_share} × the limit), the second at most {limit} and their sum at most {two_together} ({sum_share} × the limit). They are {value}, so one more run is needed."
      - review: N > 3
        say: "The procedure has three runs at most, and there are {N}. Final values: {value}; limit {limit}."
      - pass: N == 1
        say: "{V1} is at most {one_run} ({share} × the limit of {limit}), so one run is enough."
      - pass: N == 2
        say: "Two runs ({value}) show that the limit of {limit} is met: the first is at most {two_runs} ({first_share} × the limit) and their sum at most {two_together} ({sum_share} × the limit)."
      - otherwise: pass
        say: The mean of the three runs, {mean(value)}, is below the limit of {limit}.
    reading: The type 6 test counts its runs as the type 1 test does, without any factor.
    cite: "Annex VIII; R83: paragraph 5.3.5.2"
    source: unverified

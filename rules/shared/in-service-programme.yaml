# In-service conformity, as an approval dossier shows it.
section: other_tests
rules:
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
      - otherwise: missing
        say: "{value} is above the limit of {limit}, so the statistical procedure decides. Move the results to a dossier with purpose: in_service, and give each vehicle under sample."
    cite: Annex II, Appendix 2
    source: read

  runs_with_highest_results:
    title: The runs of a test that give the highest results found
    formula: each(run for run in matching(tests, test=test) if given(run.fuel) and given(run.highest))

  high_in_service_not_judged:
    title: High result that was not judged
    check: contradiction/in_service/{run.fuel}/{pollutant}{run}
    cross_check: yes
    section: evidence
    decidable: yes
    with: {test: in_service}
    for_each:
      run: runs_with_highest_results
      pollutant: pollutants
    when: type1_limit != none and not (is_limited(fuel=run.fuel) and run.fuel in fuels_due)
    outcomes:
      - review: run.highest[pollutant] > type1_limit
        say: "{run.highest[pollutant]} is above the type 1 limit of {type1_limit}, but as the vehicle is described it was not judged."
    cite: "715/2007: Article 4(2)"
    source: parallel

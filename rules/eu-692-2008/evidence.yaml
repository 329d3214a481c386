# Claims that switch a limit off, against the results that the dossier gives all the same.
section: evidence
rules:
  off_road_agrees:
    title: Off-road vehicle against the category
    check: contradiction/off_road
    cross_check: yes
    outcomes:
      - review: has_off_road_category and not vehicle.off_road
        say: The G in the category marks an off-road vehicle, but off_road says no. It was judged as one.
    cite: "715/2007: Article 3(2)"
    source: read

  is_judged_in_type1:
    title: The pollutant is judged on this fuel
    formula: fuel in fuels_due(test="type1") and is_measured

  type1_result_not_judged:
    title: High result that was not judged
    check: contradiction/type1/{fuel}/{pollutant}
    cross_check: yes
    decidable: yes
    with: {test: type1}
    for_each:
      fuel: joined(run.fuel for run in matching(tests, test=test) if given(run.fuel) and run.fuel in possible_fuels)
      pollutant: each(pollutant for pollutant in pollutants if any(given(run[pollutant]) or has_bag_reading for run in runs))
    when: not is_judged_in_type1 and type1_limit != none
    value: max(emission for run in runs if given(run[pollutant]) or has_bag_reading)
    outcomes:
      - review: value > one_run_share * type1_limit
        say: >-
          {value} would not pass in one run against {type1_limit}, but as the vehicle is described that limit does not
          bind on {fuel}. Confirm the fuels, the petrol tank and the injection.
    cite: "715/2007: Annex I, Tables 1 and 2; 692/2008: Annex I, Figure I.2.4"
    source: read

  ageing_not_judged:
    title: Deterioration factor against an ageing test that was not judged
    check: contradiction/type5/{run.fuel}/{pollutant}{run}
    cross_check: yes
    with: {test: type5}
    for_each:
      run: each(run for run in matching(tests, test=test) if given(run.fuel) and given(run.aged))
      pollutant: pollutants
    when: run.fuel not in fuels_due or run not in ageing_runs(fuel=run.fuel)
    outcomes:
      - review: deterioration_factor != none and factor_from_ageing > deterioration_factor
        say: "This entry's ageing results give a factor of {factor_from_ageing}, but the lower {deterioration_factor} is used."
    cite: Annex VII
    source: parallel

# Claims that switch a limit off, against the results that the dossier gives all the same.
section: evidence
rules:
  off_road_agrees:
    title: Off-road vehicle against the category
    check: contradiction/off_road
    purposes: [any]
    cross_check: yes
    outcomes:
      - review: has_off_road_category and not vehicle.off_road
        say: The G in the category marks an off-road vehicle, but off_road says no. It was judged as one.
    cite: "715/2007: Article 3(2)"
    source: read

  ageing_not_judged:
    title: Deterioration factor against an ageing test that was not judged
    check: contradiction/type5/{run.fuel}/{pollutant}{run}
    cross_check: yes
    with: {test: type5}
    for_each:
      run: runs_with_aged_results
      pollutant: pollutants
    when: run.fuel not in fuels_due or run not in ageing_runs(fuel=run.fuel)
    outcomes:
      - review: deterioration_factor != none and factor_from_ageing > deterioration_factor
        say: "This entry's ageing results give a factor of {factor_from_ageing}, but the lower {deterioration_factor} is used."
    cite: Annex VII
    source: parallel

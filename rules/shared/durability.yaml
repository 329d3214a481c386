# Type 5: how the vehicle was aged, and for how far.
section: other_tests
words:
  whole_vehicle: whole vehicle test
  bench_ageing: bench ageing
  assigned: assigned factors
rules:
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

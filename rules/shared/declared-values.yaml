# Whether the declared CO2 and electric energy stand, and whether the declared consumption fits them.
include: [shared/ki.yaml]
act: 692/2008
section: consumption
rules:
  declaration: {title: The values declared for a fuel, formula: "entry(declared, fuel=fuel)"}

  declared_measures:
    title: What is declared for a fuel
    table: |
      fuel                | is_plug_in || measures [words]
      electricity         | any        || electric_energy
      H2                  | no         || -
      H2                  | yes        || electric_energy
      not electricity, H2 | no         || co2
      not electricity, H2 | yes        || co2, electric_energy

  compared_result:
    title: Result to compare with the declared value
    formula: test_result * ki(pollutant="co2") if measure == "co2" else test_result
    cite: "R101: paragraph 5.5"
    source: parallel

  compared_results: {title: The results in the order run, formula: each(compared_result for run in consumption_runs)}

  declared_tolerance:
    title: Highest result at which the declared value stands
    formula: declaration[measure] * 1.04
    cite: "R101: paragraph 5.5"
    source: parallel

  mean_of_two:
    title: Mean of the first two results
    formula: mean(first(compared_results, 2))

  declared_stands:
    title: The first result, or the mean of the first two, confirms the declared value
    formula: >
      count(compared_results) >= 1 and item(compared_results, 1) <= declared_tolerance
      or count(compared_results) >= 2 and mean_of_two <= declared_tolerance
    cite: "R101: paragraph 5.5"
    source: parallel

  approval_value:
    title: Type-approval value
    table: |
      declared_stands | count(compared_results) || value
      yes             | any                     || declaration[measure]
      no              | at least 3              || mean(first(compared_results, 3))
      no              | below 3                 || -
    cite: "R101: paragraph 5.5"
    source: parallel

  declared_procedure:
    title: Declared value
    check: declared/{fuel}/{measure}
    for_each: {fuel: fuels_run(test="consumption"), measure: declared_measures}
    needs: joined(compared_results, declared_tolerance)
    outcomes:
      - missing: count(compared_results) == 0
        say: There is no complete test to compare the declared value with.
      - missing: 0 < count(compared_results) < 3 and not declared_stands
        say: "The results so far ({compared_results}) are above {declared_tolerance}, so another test is needed."
      - review: count(compared_results) > 3
        say: The procedure has three tests at most, and there are {count(compared_results)}.
      - {pass: declared_stands, say: "The declared {declaration[measure]} stands."}
      - {otherwise: pass, say: "The declared value does not stand. The mean of the three tests, {approval_value}, takes its place."}
    cite: "Annex XII, point 3.1; R101: paragraph 5.5"
    source: parallel

  approval_value_figure:
    title: Type-approval value
    figure: approval_value/{fuel}/{measure}
    for_each: {fuel: fuels_run(test="consumption"), measure: declared_measures}
    value: approval_value
    decimals: 0
    cite: "Annex XII, point 3.1; R101: paragraph 5.5"
    source: parallel

  declared_fuel_known:
    title: Declared values without a test
    check: declared/unmatched
    where:
      unmatched: each(declared_entry.fuel for declared_entry in declared if declared_entry.fuel not in fuels_due(test="consumption"))
    when: count(unmatched) > 0
    outcomes:
      - {otherwise: review, say: "Values are declared for {unmatched}, but consumption is tested on another fuel."}
    decidable: no
    cite: "Annex XII, point 3.1; R101: paragraph 5.5"
    source: parallel

  plan_declared:
    title: Declared values
    plan: declared
    for_each: {fuel: fuels_due(test="consumption")}
    entry: {fuel: fuel}
    cite: "Annex XII, point 3.1; R101: paragraph 5.5"
    source: parallel

# Each reference fuel used needs an analysis, and the analysis of each fuel used is held against its specification.
act: 692/2008
section: fuels
rules:
  analysed_parts:
    title: The analyses that a test fuel needs
    table: |
      fuel        || parts [formula]
      electricity || each()
      otherwise   || each(fuel)
    cite: "Annex IX or R101: paragraph 5.2.4"
    source: read

  analyses_due:
    title: The analyses that the required runs need
    formula: joined(analysed_parts for test in reference_fuel_tests for fuel in fuels_due)

  analysis_present:
    title: Analysis of the reference fuel
    check: fuel/{fuel}
    for_each: {fuel: analyses_due}
    where:
      found: each(analysis for analysis in fuel_analyses if given(analysis.fuel) and analysis.fuel == fuel)
      is_filled: any_filled(found, "fuel")
    outcomes:
      - {pass: is_filled, say: The dossier holds an analysis.}
      - {missing: given(found) and not is_filled, say: The entry is still empty. Fill it in.}
      - {otherwise: missing, say: "Add an entry for {fuel} under fuel_analyses."}
    cite: "Annex IX or R101: paragraph 5.2.4"
    source: read

  plan_analyses:
    title: Analysis of the reference fuel
    plan: fuel_analyses
    for_each: {fuel: analyses_due}
    entry: {fuel: fuel}
    cite: "Annex IX or R101: paragraph 5.2.4"
    source: read

  fuels_used:
    title: The analyses that bear on a required test, or on a production test
    formula: >
      joined(analyses_due, joined(analysed_parts for fuel in joined(run_on, produced_on)),
      "E5 cold" if "E5" in cold else none, "E10 cold" if "E10" in cold else none)
    where:
      run_on: joined(fuels_run for test in choices(tests.test))
      produced_on: each(run.fuel for run in matching(tests, test="production") if given(run.fuel))
      cold: fuels_due(test="type6")

  is_unused:
    title: No test that counts is run on the fuel of this analysis
    # Before the first run any fuel may yet be used, so every analysis is judged.
    formula: given(tests) and known(fuels_used) and analysis.fuel not in fuels_used

  named_analyses:
    title: The analyses that name a reference fuel
    formula: >
      each(analysis for analysis in fuel_analyses
      if given(analysis.fuel) and analysis.fuel not in ["market LPG", "market NG", "market H2NG"])

  reference_analyses:
    title: The analyses of reference fuels
    formula: each(analysis for analysis in named_analyses if not is_unused)

  analyses_not_due:
    title: The analyses of fuels on which no test that counts is run
    formula: each(analysis for analysis in named_analyses if is_unused)

  analysis_not_due:
    title: Analysis that is not required
    check: fuel/{analysis.fuel}/unused{analysis}
    for_each: {analysis: analyses_not_due}
    outcomes:
      - {otherwise: not_applicable, say: "No required run is on this fuel, so its analysis was not judged."}
    cite: "Annex IX or R101: paragraph 5.2.4"
    source: read

  specification:
    title: The specification of a reference fuel
    table: |
      analysis.fuel | has_engine || limits [formula] | qualities [words]
      E5, E5 cold   | any        || petrol_e5        | -
      B5            | any        || diesel_b5        | -
      E85           | any        || ethanol_e85      | clear_and_bright
      LPG-A         | any        || lpg_a            | free_of_water, free_of_h2s, characteristic_odour
      LPG-B         | any        || lpg_b            | free_of_water, free_of_h2s, characteristic_odour
      G20           | any        || gas_g20          | -
      G25           | any        || gas_g25          | -
      otherwise                  || each()           | -

  specification_known:
    title: Specification of the fuel
    check: fuel/{analysis.fuel}/specification{analysis}
    for_each: {analysis: reference_analyses}
    when: count(specification.limits) == 0
    outcomes:
      - {otherwise: review, say: "The rules hold no specification of this fuel on this date, so its analysis was not judged."}
    cite: "Annex IX or R101: paragraph 5.2.4"
    source: read

  fuel_parameter:
    title: Reference fuel
    check: fuel/{analysis.fuel}/{line}{analysis}
    for_each: {analysis: reference_analyses, line: specification.limits}
    when: line.applies != no
    value: analysis[line.parameter] if line.value == none else line.value
    at_least: line.min
    at_most: line.max
    decidable: yes    # whether a detection limit is low enough
    tabulate: yes
    reading: >-
      The bounds of a fuel specification are inclusive. A value below a detection limit lies anywhere from zero to
      that limit: it passes if the top is within the bound and fails if the bottom is beyond it.
    cite: "Annex IX or R101: paragraph 5.2.4"
    source: read

  fuel_quality:
    title: Reference fuel
    check: fuel/{analysis.fuel}/{line}{analysis}
    for_each: {analysis: reference_analyses, line: specification.qualities}
    value: analysis[line]
    tabulate: yes
    outcomes:
      - {pass: value, say: The analysis confirms it.}
      - {otherwise: fail, say: "The fuel must meet this, and the analysis says that it does not."}
    cite: "Annex IX or R101: paragraph 5.2.4"
    source: parallel

# The reference fuels of Annex 5, and the fuel for conformity of production.
section: fuels
words:
  hydrocarbons: Total hydrocarbons except methane
  nitrogen_argon: Nitrogen and argon
  co_formaldehyde_formic_acid: CO, formaldehyde and formic acid
  total_gases: Total non-hydrogen gases
  index: Hydrogen fuel index

inputs:
  fuel_analyses.H2.test_methods:
    label: Test methods
    type: text
    hint: The methods used, or the document that lists them. Those of ISO 21087 are preferred.
    cite: "R49: Annex 5, paragraph 4, note e"
  fuel_analyses.H2.exempt:
    label: Contaminants exempted from analysis
    type: choices
    choices: [water, hydrocarbons, methane, oxygen, helium, nitrogen, argon, co2, co, sulphur, formaldehyde,
              formic_acid, ammonia, halogenates]
    hint: Those that the production process cannot bring in. Leave it out if all were analysed.
    cite: "R49: Annex 5, paragraph 4, note f"
  fuel_analyses.H2.exemption_reason: {label: Reason for the exemption, type: text, cite: "R49: Annex 5, paragraph 4, note f"}
  "fuel_analyses.diesel, ethanol, ng, lpg":
    label: Heavy-duty reference fuel
    type: variant
    hint: Name the certificate of analysis.
    cite: "R49: Annex 5"
  tests.production.reference_fuel_requested:
    label: The manufacturer asked for the reference fuel
    type: yes/no
    cite: "R49: paragraph 8.3.2.6"

rules:
  contaminant: {title: A contaminant of hydrogen, variable: choices(fuel_analyses.H2.exempt)}

  analyses_due:
    title: The fuels whose analysis is needed
    formula: joined(fuels_due for test in cycles if known(fuels_due))

  plan_analyses:
    title: Analysis of the reference fuel
    plan: fuel_analyses
    for_each: {fuel: analyses_due}
    entry: {fuel: fuel}
    cite: paragraph 4.1.1; Annex 5
    source: read

  reference_fuel:
    title: Analysis of the reference fuel
    check: fuel/{fuel}
    for_each: {fuel: analyses_due}
    where:
      found: each(analysis for analysis in fuel_analyses if given(analysis.fuel) and analysis.fuel == fuel)
      certificates: each(analysis.certificate for analysis in found)
    needs: each() if fuel == "H2" else certificates
    outcomes:
      - {missing: not given(found), say: "Add an entry for {fuel} under fuel_analyses."}
      - {missing: 'fuel == "H2" and given(found) and not any_filled(found, "fuel")', say: The entry is still empty. Fill it in.}
      - {pass: fuel == "H2", say: The dossier holds an analysis.}
      - otherwise: review
        say: "Of Annex 5 these rules hold only the table for hydrogen. Confirm that {certificates} meets the table for {fuel}."
    cite: paragraph 4.1.1; Annex 5
    source: read

  identified_analyses:
    title: The analyses that name their fuel
    formula: each(analysis for analysis in fuel_analyses if given(analysis.fuel))

  analysis_not_due:
    title: Analysis that is not required
    check: fuel/{analysis.fuel}/unused{analysis}
    for_each: {analysis: identified_analyses}
    when: analysis.fuel not in analyses_due and analysis not in hydrogen_analyses
    outcomes:
      - {otherwise: not_applicable, say: "No required run is on this fuel, so its analysis was not judged."}
    cite: Annex 5
    source: read

  gases_with_a_range:
    title: The engine's natural gas or LPG
    formula: each(vehicle_fuel for vehicle_fuel in engine_fuels if vehicle_fuel in ["ng", "lpg"])

  gas_range:
    title: Range of gas qualities
    check: fuel_range/{vehicle_fuel}
    for_each: {vehicle_fuel: gases_with_a_range}
    when: has_requirements and not (given(information.engine_fuel) and "LNG20" in information.engine_fuel)
    outcomes:
      - otherwise: review
        say: >-
          Paragraph 4.1 says on which reference fuels a gas engine must show that it copes with its range of fuels,
          and these rules do not hold it. Confirm that the runs cover that range.
    cite: paragraph 4.1
    source: unverified

  amount:
    title: Amount of a contaminant
    table: |
      is_exempted | given(analysis.exemption_reason) || amount
      no          | any                              || analysis[contaminant]
      yes         | no                               || analysis.exemption_reason (f)
      yes         | yes                              || review("A contaminant is exempted from analysis. The authority must accept the manufacturer's reason.") (f)
    where:
      is_exempted: not given(analysis[contaminant]) and given(analysis.exempt) and contaminant in analysis.exempt
    notes:
      f:
        reading: >-
          An exempted contaminant is unknown, not zero, so each sum that holds it is left to review unless the rest
          already exceeds the limit.
        cite: Annex 5, paragraph 4, note f
    quiet: yes
    source: read

  limited_contaminants:
    title: The contaminants that the table limits, alone or together
    inputs: fuel_analyses.H2
    list: |
      parameter
      nitrogen
      argon
    also: {rows_of: hydrogen_specification, unit: µmol/mol}

  non_hydrogen_gases:
    title: Total non-hydrogen gases
    formula: total(amount for contaminant in limited_contaminants)
    reading: The total and the fuel index are computed from the listed gases, not taken from the certificate.
    cite: Annex 5, paragraph 4
    source: read

  lowest_index: {title: Lowest fuel index, formula: 99.97 %, quiet: yes, cite: "Annex 5, paragraph 4", source: read}

  fuel_index:
    title: The computed index or, if the certificate states a purity that is too low, that
    formula: lower_of(100 % - non_hydrogen_gases, analysis.purity if known(is_low) and is_low else none)
    where: {is_low: given(analysis.purity) and analysis.purity < lowest_index}
    quiet: yes
    cite: Annex 5, paragraph 4
    source: read

  hydrogen_specification:
    title: Hydrogen reference fuel
    list: |
      parameter                       | min          | max [µmol/mol] | value
      index (a)                       | lowest_index | -              | fuel_index
      total_gases                     | -            | 300            | non_hydrogen_gases
      water                           | -            | 5              | -
      hydrocarbons                    | -            | 2              | -
      methane                         | -            | 100            | -
      oxygen                          | -            | 5              | -
      helium                          | -            | 300            | -
      nitrogen_argon                  | -            | 300            | total(amount for contaminant in ["nitrogen", "argon"])
      co2                             | -            | 2              | -
      co                              | -            | 0.2            | -
      sulphur                         | -            | 0.004          | -
      formaldehyde                    | -            | 0.2            | -
      formic_acid                     | -            | 0.2            | -
      co_formaldehyde_formic_acid (c) | -            | 0.2            | total(amount for contaminant in ["co", "formaldehyde", "formic_acid"])
      ammonia                         | -            | 0.1            | -
      halogenates                     | -            | 0.05           | -
    notes:
      a: {says: The index is 100 % less the total., cite: "Annex 5, paragraph 4, note a"}
      c: {says: The three are also limited together., cite: "Annex 5, paragraph 4, note c"}
    cite: Annex 5, paragraph 4
    source: read

  hydrogen_analyses:
    title: The analyses of hydrogen
    formula: matching(fuel_analyses, fuel="H2") if not known(engine_fuels) or "hydrogen" in engine_fuels else each()

  hydrogen_parameter:
    title: Reference fuel
    check: fuel/H2/{line}{analysis}
    for_each: {analysis: hydrogen_analyses, line: hydrogen_specification}
    value: amount(contaminant=line.parameter) if line.value == none else line.value
    at_least: line.min
    at_most: line.max
    decidable: yes    # an exemption, or whether a detection limit is low enough
    tabulate: yes
    reading: >-
      The bounds of a fuel specification are inclusive. A value below a detection limit lies anywhere from zero to
      that limit: it passes if the top is within the bound and fails if the bottom is beyond it.
    cite: Annex 5, paragraph 4
    source: read

  hydrogen_test_methods:
    title: Test methods of the analysis
    check: fuel/H2/test_methods{analysis}
    for_each: {analysis: hydrogen_analyses}
    value: analysis.test_methods
    needs: analysis.test_methods
    cite: Annex 5, paragraph 4, note e
    source: read

  stated_purity:
    title: Stated purity
    check: plausibility/fuel/H2/purity{analysis}
    for_each: {analysis: hydrogen_analyses}
    when: given(analysis.purity) and analysis.purity < lowest_index
    outcomes:
      - otherwise: review
        say: "The certificate states a purity of {analysis.purity}, below the {lowest_index} that the computed fuel index must reach."
    decidable: no
    cite: Annex 5, paragraph 4
    source: read

  production_test_fuels:
    title: The fuels on which a production test was run
    formula: joined(run.fuel for run in matching(tests, test="production") if given(run.fuel))

  production_fuel:
    title: Fuel for conformity of production
    check: condition/production/{fuel}/fuel
    with: {test: production}
    for_each: {fuel: production_test_fuels}
    where: {was_requested: all(run.reference_fuel_requested for run in runs)}
    outcomes:
      - {pass: on_hydrogen and fuel == "market H2", say: A hydrogen engine may be tested on market fuel., cite: paragraph 8.3.2.6}
      - pass: on_hydrogen and fuel == "H2" and was_requested
        say: The reference fuel was used at the manufacturer's request.
        cite: paragraph 8.3.2.6
      - fail: on_hydrogen and fuel != "market H2" and not (fuel == "H2" and was_requested)
        say: "A hydrogen engine is tested on market hydrogen, or on the reference fuel if the manufacturer asks for it."
        cite: paragraph 8.3.2.6
      - otherwise: review
        say: >-
          These rules hold the choice of fuel in paragraph 8.3.2 for hydrogen only. Confirm it; a gas engine laid out
          for one composition must be tested on that fuel (paragraph 8.3.2.7).
    cite: paragraph 8.3.2
    source: read

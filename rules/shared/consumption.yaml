# Fuel consumption, electric energy and range. Annex XII and UN R101 share these formulas.
include: [shared/fuel-density.yaml]
act: 692/2008
section: consumption
words:
  consumption: fuel consumption
  electric_energy: electric energy
rules:
  measure: {title: A measured quantity, variable: 'each("co2", "consumption", "electric_energy")'}

  run_consumption:
    title: Fuel consumption of the run
    table: |
      fuel         || FC [l/100km]
      E0           || (0.1154 / D) * (0.866 * HC + 0.429 * CO + 0.273 * CO2)
      B0           || (0.1155 / D) * (0.866 * HC + 0.429 * CO + 0.273 * CO2)
      E5           || (0.118 / D) * (0.848 * HC + 0.429 * CO + 0.273 * CO2)
      B5           || (0.116 / D) * (0.861 * HC + 0.429 * CO + 0.273 * CO2)
      E85          || (0.1742 / D) * (0.574 * HC + 0.429 * CO + 0.273 * CO2)
      LPG-A, LPG-B || (0.1212 / 0.538) * cf * (0.825 * HC + 0.429 * CO + 0.273 * CO2)
      G20, G25     || (0.1336 / 0.654) * (0.749 * HC + 0.429 * CO + 0.273 * CO2) [m3/100km]
      otherwise    || review("The rules hold no consumption formula for this fuel.")
    where:
      D: test_fuel_density in kg/l
      HC: emission(pollutant="thc") in g/km
      CO: emission(pollutant="co") in g/km
      CO2: emission(pollutant="co2") in g/km
      cf: lpg_correction if given(run.hc_ratio) else 1
    cite: "Annex XII, point 3.3; R101: Annex 6, paragraph 1.4.3"
    source: read

  density_agrees:
    title: Stated density against the analysis
    check: plausibility/consumption/{fuel}/density{either(run.condition, "")}{run}
    cross_check: yes
    for_each: {fuel: burnt_fuels_run, run: runs(test="consumption") if given(analysed_densities) else none}
    value: run.density
    against: analysed_density
    within: density_tolerance
    cite: "Annex XII, point 2; R101: paragraph 5.2.4(a)"
    source: parallel

  run_electric_energy:
    title: Electric energy consumption of the run
    formula: >
      run.electric_energy if not given(run.charge_energy)
      else higher_of(run.electric_energy, from_charge) if given(run.electric_energy) else from_charge
    where: {from_charge: run.charge_energy / run.distance}
    unit: Wh/km
    cite: "Annex XII, point 3.1; R101: Annex 7"
    source: unverified

  run_result:
    title: The result of one run
    table: |
      measure         || result
      co2             || emission(pollutant="co2")
      consumption     || run_consumption
      electric_energy || run_electric_energy
    quiet: yes

  charged_runs: {title: The runs in condition A, formula: 'matching(tests, test="consumption", fuel=fuel, condition="A")'}
  depleted_runs: {title: The runs in condition B, formula: 'matching(tests, test="consumption", fuel=fuel, condition="B")'}

  consumption_runs:
    title: The runs that each give one result; of a plug-in hybrid, those in condition A that have a partner
    formula: first(charged_runs, count(depleted_runs)) if is_plug_in else runs(test="consumption")

  distance_between_charges:
    title: Assumed distance between two charges, Dav
    formula: 25 km
    cite: "R101: Annex 8"
    source: unverified

  range_for_weighting:
    title: Range on electric energy, De
    formula: either(run.ovc_range, run.electric_range)
    cite: "R101: Annex 8"
    source: unverified

  weighted_result:
    title: Result weighted over conditions A and B
    formula: (De * M1 + Dav * M2) / (De + Dav)
    where:
      De: range_for_weighting in km
      Dav: distance_between_charges in km
      M1: run_result
      M2: run_result(run=item(depleted_runs, position(run)))
    cite: "R101: Annex 8"
    source: unverified

  test_result:
    title: The result of one test
    formula: weighted_result if is_plug_in else run_result
    quiet: yes

  mean_result:
    title: The mean result of the tests on one fuel
    formula: mean(test_result for run in consumption_runs)
    quiet: yes

  burnt_fuels_run:
    title: The fuels, other than electricity, whose consumption was tested
    formula: without(fuels_run(test="consumption"), "electricity")

  electric_fuels_run:
    title: The test fuels for which electric energy and range are measured
    formula: each(fuel for fuel in fuels_run(test="consumption") if is_plug_in or fuel == "electricity")

  measured_range:
    title: Electric range
    formula: mean(run.electric_range for run in consumption_runs)
    cite: "Annex XII, point 3.1; R101: Annex 9"
    source: read

  charge: {title: A state of charge, variable: 'each("A", "B", "any")'}

  charges_due:
    title: The states of charge in which a test is run
    formula: each("A", "B") if test == "consumption" and is_plug_in else each("any")
    quiet: yes

  both_conditions:
    title: Both states of charge
    check: condition/consumption/{fuel}/states_of_charge
    for_each: {fuel: fuels_run(test="consumption") if is_plug_in else none}
    needs: each(run.condition for run in runs(test="consumption"))
    outcomes:
      - missing: count(charged_runs) != count(depleted_runs)
        say: "Each run in condition A needs one in condition B. In A: {count(charged_runs)}; in B: {count(depleted_runs)}."
      - missing: not any_filled(runs(test="consumption"), "test", "fuel", "condition")
        say: The entry is still empty. Fill it in.
      - {otherwise: pass, say: Each run in condition A has one in condition B.}
    cite: "R101: Annex 8"
    source: unverified

  consumption_computable:
    title: Readings for the fuel consumption
    check: condition/consumption/{fuel}/readings
    for_each: {fuel: burnt_fuels_run}
    needs: each(run_consumption for run in runs(test="consumption"))
    outcomes:
      - {otherwise: pass, say: The readings give the fuel consumption.}
    cite: "Annex XII, point 3.3; R101: Annex 6, paragraph 1.4.3"
    source: read

  range_measured:
    title: Electric range
    check: condition/consumption/{fuel}/electric_range
    for_each: {fuel: electric_fuels_run}
    when: given(consumption_runs)
    needs: measured_range
    cite: "Annex XII, point 3.1; R101: Annex 9"
    source: read

  energy_agrees:
    title: Stated electric energy against the charge
    check: plausibility/consumption/{fuel}/electric_energy{either(run.condition, "")}{run}
    for_each: {fuel: electric_fuels_run, run: runs(test="consumption")}
    when: given(run.electric_energy) and given(run.charge_energy)
    value: run.electric_energy
    against: run.charge_energy / run.distance
    within: 0.5 Wh/km
    cite: "Annex XII, point 3.1; R101: Annex 7"
    source: unverified

  consumption_figure:
    title: Fuel consumption
    figure: consumption/{fuel}
    for_each: {fuel: burnt_fuels_run}
    value: mean_result(measure="consumption")
    decimals: 1
    cite: "Annex XII, point 3.3; R101: paragraph 5.2.3"
    source: read

  weighted_co2_figure:
    title: Weighted CO2
    figure: weighted/{fuel}/co2
    for_each: {fuel: 'without(burnt_fuels_run, "H2") if is_plug_in else none'}
    value: mean_result(measure="co2")
    decimals: 0
    cite: "R101: Annex 8"
    source: unverified

  electric_energy_figure:
    title: Electric energy consumption
    figure: electric_energy/{fuel}
    for_each: {fuel: electric_fuels_run}
    value: mean_result(measure="electric_energy")
    decimals: 0
    cite: "Annex XII, point 3.1; R101: Annex 7"
    source: parallel

  electric_range_figure:
    title: Electric range
    figure: electric_range/{fuel}
    for_each: {fuel: electric_fuels_run}
    value: measured_range
    decimals: 0
    cite: "Annex XII, point 3.1; R101: Annex 9"
    source: parallel

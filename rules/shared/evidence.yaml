# Every pack: figures outside their usual range, and labels that the rest of the dossier contradicts.
act: 692/2008
section: evidence
purposes: [any]
include: [shared/purpose.yaml]
rules:
  unusual_values:
    title: The values outside their usual range
    formula: unusual_inputs()
    reading: >-
      The law sets no usual range. Each input declares one, wide enough for real vehicles, so that a wrong unit, a
      lost exponent or a slipped digit is put to a person.

  is_unusual_result: {title: The value belongs to a run with a name, formula: line.part == "tests" and given(line.entry.test) and given(line.entry.fuel)}
  is_low_ki: {title: The value is a Ki below its usual range, formula: line.part == "regeneration" and line.is_low}

  runs_with_unusual_results:
    title: The runs with a result of unusual size
    formula: joined(line.entry for line in unusual_values if is_unusual_result)

  results_possible:
    title: Size of the results
    check: plausibility/{run.test}/{run.fuel}/size{either(run.condition, "")}{run}
    cross_check: yes
    decidable: yes
    for_each: {run: runs_with_unusual_results}
    where: {unusual: each(line.description for line in unusual_values if line.entry == run)}
    outcomes:
      - {otherwise: review, say: "Outside the usual range: {unusual}. Check the unit and the digits."}
    cite: "715/2007: Annex I or R101: paragraph 5.2 or R49: paragraph 5.2.1"
    source: read

  unusually_low_ki:
    title: The Ki that are unusually low
    formula: each(line for line in unusual_values if is_low_ki)

  ki_possible:
    title: Size of Ki
    check: plausibility/regeneration/low_{line.name}
    cross_check: yes
    decidable: yes
    for_each: {line: unusually_low_ki}
    outcomes:
      - {otherwise: review, say: "Outside the usual range: {line.description}. Ki multiplies the result, and is usually a little above 1."}
    cite: "R83: Annex 13; R101: Annex 10 or R49: Annex 2A, paragraph 11.4"
    source: unverified

  other_unusual_values:
    title: The other values of unusual size
    formula: each(line for line in unusual_values if not is_unusual_result and not is_low_ki)

  other_values_possible:
    title: Size of a figure
    check: plausibility/size/{line}
    cross_check: yes
    decidable: yes
    for_each: {line: other_unusual_values}
    outcomes:
      - {otherwise: review, say: "Outside the usual range: {line.description}. Check the unit and the digits."}
    cite: "Annex I, Appendix 3 or R101: Annex 1 or R49: Annex 1"
    source: read

  fuel_name: {title: The name of a test fuel or of an analysed fuel, variable: anything}

  burnt_by:
    title: The vehicle's fuels that a run or an analysis can belong to
    table: |
      fuel_name                      || fuels [words]
      E0, E5, E10, E5 cold, E10 cold || petrol
      B0, B5, B7, diesel             || diesel, biodiesel
      E85, E75                       || e85
      ethanol                        || ethanol
      LPG-A, LPG-B, lpg, market LPG  || lpg
      G20, G25, ng, market NG        || ng, h2ng
      H2G20, H2G25, market H2NG      || h2ng
      H2, market H2                  || hydrogen, h2ng
      otherwise                      || -

  is_foreign_fuel:
    title: The vehicle is not said to run on this fuel
    formula: count(burnt_by) > 0 and not any(vehicle_fuel in vehicle.fuels for vehicle_fuel in burnt_by)

  fuels_against_tests:
    title: The fuels against the runs and analyses
    check: contradiction/tested_fuels
    cross_check: yes
    where:
      analysed: joined(analysis.fuel for analysis in fuel_analyses if given(analysis.fuel))
      # Where a test is due, `entry_not_due` and the rules on production question its fuel.
      idle_tests: each(test for test in without(tests_given, "production") if known(fuels_due) and count(fuels_due) == 0)
      run_on: joined(run.fuel for test in idle_tests for run in matching(tests, test=test) if given(run.fuel))
      foreign: each(fuel_name for fuel_name in joined(analysed, run_on) if is_foreign_fuel)
    outcomes:
      - review: count(foreign) > 0
        say: "The dossier has a run or an analysis on {foreign}, but the vehicle's fuels are {vehicle.fuels}. Add the fuel, or remove the entry."
    cite: "Annex I, Appendix 3, item 3.2.2.1 or R101: Annex 1 or R49: Annex 1, item 0.5"
    source: read

  fuel_equipment:
    title: What only a vehicle on certain fuels has
    list: |
      equipment        | is_described                                                       | fuels [words]
      gas_system       | given(vehicle.gas_system)                                          | lpg, ng, h2ng, hydrogen
      max_hydrogen     | given(vehicle.max_hydrogen)                                        | h2ng
      hydrogen_storage | given(vehicle.hydrogen_storage)                                    | hydrogen, h2ng
      hydrogen_system  | describes_hydrogen or information.hydrogen_system.fitted           | hydrogen
      h2ng_system      | describes_h2ng or information.h2ng_system.fitted                   | h2ng
    where:
      describes_hydrogen: any(given(information.hydrogen_system[listed_word]) for listed_word in description)
      describes_h2ng: any(given(information.h2ng_system[listed_word]) for listed_word in description) or given(information.h2ng_system.max_hydrogen)
      description: each("approval_number", "ecu_make", "ecu_type", "adjustments", "catalyst_safeguard", "layout", "symbol")

  fuels_against_equipment:
    title: The fuels against the equipment
    check: contradiction/{line}
    cross_check: yes
    for_each: {line: fuel_equipment}
    outcomes:
      - review: line.is_described and not any(vehicle_fuel in vehicle.fuels for vehicle_fuel in line.fuels)
        say: "This is given, and goes with one of: {line.fuels}. But the vehicle's fuels are {vehicle.fuels}."
    cite: "Annex I, Appendix 3, item 3.2.2.1 or R101: Annex 1 or R49: Annex 1, item 0.5"
    source: read

  volume_from_capacity:
    title: Swept volume per cylinder, from the engine's capacity
    formula: vehicle.engine_capacity / vehicle.cylinders

  cylinder_volume_agrees:
    title: Stated volume per cylinder against the engine's size
    check: contradiction/cylinder_volume
    cross_check: yes
    outcomes:
      - review: abs(vehicle.cylinder_volume - volume_from_capacity) > max(volume_from_capacity * 0.05, 0.05 l)
        say: "{vehicle.cylinder_volume} per cylinder is stated, but {vehicle.engine_capacity} in {vehicle.cylinders} cylinders gives {volume_from_capacity}."
      - review: not given(vehicle.cylinders) and vehicle.cylinder_volume > vehicle.engine_capacity + 0.05 l
        say: "One cylinder of {vehicle.cylinder_volume} is more than the whole engine of {vehicle.engine_capacity}."
      - review: not given(vehicle.cylinders) and vehicle.engine_capacity > vehicle.cylinder_volume * 8
        say: "{vehicle.engine_capacity} at {vehicle.cylinder_volume} per cylinder takes more than eight cylinders. Give their number."
    cite: "Annex I, Appendix 3 or R101: Annex 1 or R49: paragraph 5.2.1"
    source: read

  power_against_size:
    title: Power against the engine's size
    check: contradiction/engine_size
    cross_check: yes
    decidable: yes
    where:
      size: vehicle.engine_capacity if given(vehicle.engine_capacity) else vehicle.cylinder_volume * vehicle.cylinders
      P: vehicle.power in kW
      V: size in l
    outcomes:
      - review: P > V * (100 if vehicle.ignition == "compression" else 200)
        say: "{vehicle.power} is unusually much for an engine of {size}. Confirm its size, on which a limit may depend."
    cite: "Annex I, Appendix 3 or R101: Annex 1 or R49: paragraph 5.2.1"
    source: unverified

  hydrogen_is_clean:
    title: Condensed water or particulates in the hydrogen
    check: contradiction/fuel/H2/cleanliness{analysis}
    cross_check: yes
    decidable: yes
    for_each: {analysis: 'matching(fuel_analyses, fuel="H2")'}
    when: '"hydrogen" in vehicle.fuels'
    outcomes:
      - review: analysis.water <= 5 µmol/mol and not analysis.water_uncondensed or not has_engine and not analysis.harmless_particulates
        say: The analysis reports condensed water or harmful particulates, which its figures do not show.
    cite: "Annex IX or R101: paragraph 5.2.4 or R49: Annex 5"
    source: unverified

  analysed_shares:
    title: The parts of a fuel that together cannot be more than the whole
    table: |
      analysis.fuel                    || parts [words]                         | is_complete
      G20, G25, market NG              || methane, nitrogen, balance            | yes
      LPG-A, LPG-B, market LPG         || c3, c4, outside_c3_c4                 | yes
      E0, E5, E10, E5 cold, E10 cold   || olefins, aromatics, saturates         | no
      E85, E75                         || alcohols, methanol, water             | no
      otherwise                        || -                                     | no

  analyses_with_shares:
    title: The analyses that give shares of a whole
    formula: each(analysis for analysis in fuel_analyses if given(analysis.fuel) and count(analysed_shares.parts) > 0)

  shares_add_up:
    title: The parts of an analysis against the whole
    check: contradiction/fuel/{analysis.fuel}/shares{analysis}
    cross_check: yes
    for_each: {analysis: analyses_with_shares}
    where: {together: "total(analysis[listed_word] for listed_word in analysed_shares.parts)"}
    outcomes:
      - review: together > 101 % or analysed_shares.is_complete and together < 98 %
        say: "The parts ({analysed_shares.parts}) add up to {together}, which does not fit a whole of 100 %."
    cite: "Annex IX or R101: paragraph 5.2.4 or R49: Annex 5"
    source: read

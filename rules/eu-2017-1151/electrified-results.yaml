# From the runs of a plug-in hybrid, electric or fuel cell vehicle to its approval values: how many tests they take.
section: electrified
words:
  fuel_consumption: fuel consumption
  depleting_co2: charge-depleting CO2
  depleting_consumption: charge-depleting fuel consumption
  weighted_co2: weighted CO2
  weighted_consumption: weighted fuel consumption
  weighted_energy: weighted electric energy consumption
  equivalent_range: equivalent all-electric range
  equivalent_energy: electric energy over the equivalent range
  electric_energy: electric energy consumption
  electric_range: electric range
  consecutive: consecutive cycles
  shortened: shortened test
rules:
  quantity: {title: A kind of result, variable: anything}
  quantity_key: {title: Its name in the dossier and in ids, formula: '"consumption" if quantity == "fuel_consumption" else quantity', quiet: yes}

  is_least_value: {title: More is better, formula: 'quantity in ["electric_range", "equivalent_range"]'}

  final_decimals:
    title: Decimals of the final value
    table: |
      quantity                                                      | vehicle.powertrain || decimals
      fuel_consumption, depleting_consumption, weighted_consumption | not fuel_cell      || 1
      fuel_consumption                                              | fuel_cell          || 2
      otherwise                                                                          || 0
    quiet: yes

  electrified_fuels: {title: The fuels of these results, formula: "each(fuel for fuel in plug_in_fuels if fuel in co2_fuels) if has_engine else joined(electric_fuels, fuel_cell_fuels)"}

  electrified_runs:
    title: The runs that give these results
    table: |
      vehicle.powertrain || runs
      plug_in_hybrid     || depleting_runs
      electric           || matching(tests, test="type1", fuel=fuel, vehicle=test_vehicle)
      otherwise          || vehicle_runs
    quiet: yes

  electrified_vehicles: {title: The test vehicles that have such a run, formula: each(test_vehicle for test_vehicle in vehicles_due if count(electrified_runs) > 0)}

  declared_quantities:
    title: The values that decide the number of tests
    table: |
      vehicle.powertrain || quantities [words]
      plug_in_hybrid     || depleting_co2, electric_range
      electric           || electric_energy, electric_range
      otherwise          || fuel_consumption
    quiet: yes
    cite: Annex XXI, Sub-Annex 6, Table A6/2
    source: read

  run_result:
    title: Result of one test
    table: |
      quantity        | is_plug_in || value
      depleting_co2   | any        || run_depleting_co2
      electric_energy | yes        || run_depleting_energy
      electric_range  | yes        || all_electric_range
      electric_energy | no         || pure_electric.energy
      electric_range  | no         || pure_electric.range
      otherwise                    || fuel_cell_consumption
    quiet: yes

  mean_result_of: {title: Mean of the tests, formula: mean(run_result for run in electrified_runs)}

  declared_result:
    title: Declared value
    table: |
      quantity         || value
      fuel_consumption || declaration.combined
      electric_range   || information.electric_range if only_in_document else declaration.electric_range
      otherwise        || declaration[quantity]
    where: {only_in_document: test_vehicle == "H" and given(information.electric_range) and not given(declaration.electric_range)}
    quiet: yes

  is_in_kilograms: {title: Hydrogen is declared by mass, formula: 'quantity != "fuel_consumption" or unit(declaration.combined) == "kg/100km"'}

  accepted_result:
    title: Bound up to which the declared value is accepted
    formula: declared_result * co2_acceptance(test_count=count(electrified_runs)) if has_margin else declared_result
    where: {has_margin: quantity == "depleting_co2" and any(count(run.cycles) < 2 for run in electrified_runs)}
    cite: Annex XXI, Sub-Annex 6, point 1.2.3.8.2 and Table A6/2
    source: read

  runs_give_result:
    title: The runs give this result
    formula: >
      count(electrified_runs) > 0 and (can_be_weighted if is_plug_in and quantity != "electric_range"
      else vehicle.powertrain != "electric" or all(run.basis == "final" or count(run.cycles) > 0 for run in electrified_runs))

  declared_result_stands:
    title: The declared value is accepted
    formula: is_in_kilograms and (mean_result_of >= accepted_result if is_least_value else mean_result_of <= accepted_result)

  procedure_is_complete:
    title: No further test is due
    formula: runs_give_result and is_in_kilograms and count(electrified_runs) <= 3 and (declared_result_stands or count(electrified_runs) == 3)
    cite: Annex XXI, Sub-Annex 6, points 1.2.3.4 to 1.2.3.6
    source: read

  declared_value:
    title: Declared value
    check: declared/{fuel}/{test_vehicle}/{quantity_key}
    for_each: {fuel: electrified_fuels, test_vehicle: electrified_vehicles, quantity: declared_quantities}
    value: mean_result_of if runs_give_result else none
    decidable: no
    where: {N: count(electrified_runs), stands: runs_give_result and declared_result_stands}
    outcomes:
      - {fail: not is_in_kilograms, say: "Hydrogen must be declared in kg/100 km, not as {declared_result}."}
      - {missing: not runs_give_result, say: The runs do not give this value yet. See the findings on their cycles.}
      - missing: N < 3 and not stands
        say: "The tests give {value}, which does not meet the declared {declared_result}. Run another test, or declare a less favourable value with the authority's consent."
      - {review: N > 3, say: "The procedure has three runs at most, and there are {N}."}
      - {pass: stands, say: "The tests give {value}, so the declared {declared_result} is the approval value."}
      - {otherwise: pass, say: "The mean of three tests, {value}, does not meet the declared {declared_result}. The mean is the approval value."}
    cite: Annex XXI, Sub-Annex 6, point 1.2.3 and Table A6/2
    source: read

  # A plug-in hybrid's declared electric energy stands or falls with its declared charge-depleting CO2.
  deciding_quantity:
    title: The value whose tests decide
    formula: '"depleting_co2" if is_plug_in and quantity == "electric_energy" else quantity'
    quiet: yes
    cite: Annex XXI, Sub-Annex 6, point 1.2.3.3
    source: read

  settled_result:
    title: Approval value
    formula: declared_result if declared_result_stands(quantity=deciding_quantity) else mean_result_of
    cite: Annex XXI, Sub-Annex 6, points 1.2.3.4 to 1.2.3.6
    source: read

  declared_energy:
    title: Declared charge-depleting electric energy consumption
    check: declared/{fuel}/{test_vehicle}/electric_energy
    with: {quantity: electric_energy}
    for_each: {fuel: electrified_fuels, test_vehicle: electrified_vehicles}
    when: is_plug_in
    value: mean_result_of if runs_give_result else none
    needs: declared_result
    outcomes:
      - {missing: not result_is_settled, say: It is settled together with the charge-depleting CO2.}
      - review: result_is_settled and settled_result < 0.95 * value
        say: "The declared {declared_result} stands with the declared CO2, but the tests give {value}. Confirm the declaration."
        reading: The law sets no bound for the declared electric energy of a plug-in hybrid. One that is over 5 % below the tests is put to a person.
      - {otherwise: pass, say: "The tests give {value}. The approval value is {settled_result}."}
    cite: Annex XXI, Sub-Annex 6, point 1.2.3.3
    source: read

  ranges_agree:
    title: The two declared ranges
    check: contradiction/declared/{fuel}/electric_range
    cross_check: yes
    with: {test_vehicle: H}
    for_each: {fuel: electrified_fuels}
    when: not interpolates
    value: information.electric_range
    against: declaration.electric_range
    within: 0.5 km
    cite: Annex XXI, Sub-Annex 6, Table A6/1
    source: read

  approved_result:
    title: Approval value
    table: |
      quantity              || value
      depleting_consumption || mean(consumption_to_weight for run in depleting_runs)
      weighted_co2          || mean(run_weighted_co2 for run in depleting_runs)
      weighted_consumption  || mean(run_weighted_consumption for run in depleting_runs)
      weighted_energy       || mean(run_weighted_energy for run in depleting_runs)
      equivalent_range      || mean(run_equivalent_range for run in depleting_runs)
      equivalent_energy     || mean(run_equivalent_energy for run in depleting_runs)
      otherwise             || settled_result
    quiet: yes

  result_is_settled:
    title: The tests settle this value
    table: |
      quantity                            || settled
      depleting_consumption               || can_be_weighted and follows_declaration
      weighted_co2, weighted_consumption  || can_be_weighted and follows_declaration and test_vehicle in vehicles_settled
      weighted_energy                     || can_be_weighted
      equivalent_range, equivalent_energy || can_be_weighted and test_vehicle in vehicles_settled
      otherwise                           || procedure_is_complete(quantity=deciding_quantity)
    where: {follows_declaration: not weights_declared_value or procedure_is_complete(quantity="depleting_co2")}
    quiet: yes

  is_uncertain_law:
    title: The formula is known only from a later draft
    formula: weights_declared_value and quantity == "weighted_co2"

  approved_result_figure:
    title: Approval value
    figure: approval_value/{fuel}/{test_vehicle}/{quantity_key}
    for_each: {fuel: electrified_fuels, test_vehicle: electrified_vehicles, quantity: 'joined(declared_quantities, "electric_energy" if is_plug_in else none)'}
    when: result_is_settled
    value: settled_result
    cite: Annex XXI, Sub-Annex 6, point 1.2.3
    source: read

  plug_in_figures:
    title: What is reported of a plug-in hybrid
    list: |
      item                  | part [word] | name [word]
      depleting_consumption | depleting   | consumption
      weighted_co2          | weighted    | co2
      weighted_consumption  | weighted    | consumption
      weighted_energy       | weighted    | electric_energy
      equivalent_range      | equivalent  | electric_range
      equivalent_energy     | equivalent  | electric_energy

  plug_in_figure:
    title: Plug-in hybrid
    figure: "{line.part}/{fuel}/{test_vehicle}/{line.name}"
    for_each: {fuel: electrified_fuels, test_vehicle: vehicles_depleted, line: plug_in_figures}
    when: is_plug_in and result_is_settled(quantity=line.item)
    value: approved_result(quantity=line.item)
    cite: Annex XXI, Sub-Annex 8, Tables A8/8 and A8/9
    source: read

  utility_factor_figure: &depleting
    title: Sum of the utility factors
    figure: utility_factor/{fuel}/{test_vehicle}
    for_each: {fuel: electrified_fuels, test_vehicle: vehicles_depleted}
    when: is_plug_in and can_be_weighted
    value: mean(utility_sum for run in depleting_runs)
    cite: Annex XXI, Sub-Annex 8, Table A8/8
    source: read
  depleting_co2_figure:
    <<: *depleting
    title: Charge-depleting CO2
    figure: depleting/{fuel}/{test_vehicle}/co2
    value: mean_result_of(quantity="depleting_co2")
  cycle_range_figure:
    <<: *depleting
    title: Charge-depleting cycle range RCDC
    figure: depleting/{fuel}/{test_vehicle}/range
    value: mean(cycle_range for run in depleting_runs)
    decimals: 0

  weighting_sheet:
    title: Weighted values
    for_each: {fuel: electrified_fuels if is_plug_in else none}
    across: {test_vehicle: vehicles_depleted}
    where: {is_weighted: known(can_be_weighted) and can_be_weighted, has_sustaining: test_vehicle in vehicles_settled}
    sheet:
      - {label: Normalised distance dn, show: normalised_distance}
      - {label: Sum of the utility factors, show: mean(utility_sum for run in depleting_runs) if is_weighted else none, decimals: 6}
      - {label: Charge-depleting CO2, show: mean_result_of(quantity="depleting_co2") if is_weighted else none, decimals: 4}
      - {label: Charge-depleting CO2 to be weighted, show: mean(co2_to_weight for run in depleting_runs) if is_weighted else none, decimals: 4}
      - {label: Charge-sustaining CO2, show: sustaining_co2 if has_sustaining else none, decimals: 4}
      - label: "{quantity}"
        for_each: {quantity: 'each("weighted_co2", "weighted_consumption", "weighted_energy", "equivalent_range")'}
        show: approved_result if result_is_settled else none
        decimals: 2
        strong: yes
    cite: Annex XXI, Sub-Annex 8, Tables A8/8 and A8/9
    source: read

  stated_weighted_co2:
    title: Stated weighted CO2
    check: declared/{fuel}/{test_vehicle}/weighted_co2
    with: {quantity: weighted_co2}
    for_each: {fuel: electrified_fuels, test_vehicle: vehicles_due}
    when: is_plug_in and given(declaration.weighted_co2)
    value: declaration.weighted_co2
    where: {flatters: "result_is_settled and round(value, 0) < round(approved_result, 0)"}
    outcomes:
      - {fail: flatters and not is_uncertain_law, say: "{value} is stated, which is better than the calculated {approved_result}."}
      - {missing: not result_is_settled, say: The tests do not settle this value for the test vehicles yet.}
      - {review: flatters, say: "{value} is stated, and {approved_result} is calculated from a later draft of UN Regulation No 154. Confirm the value by the text in force."}
      - {otherwise: pass, say: "{value} is stated, and {approved_result} is calculated."}
    cite: Annex XXI, Sub-Annex 8, point 4.1.3.1
    source: read

  other_electric_values:
    title: Values that are not recomputed
    check: electrified/other_values
    when: has_measured_type1 and vehicle.powertrain in ["plug_in_hybrid", "electric"]
    outcomes:
      - review: is_plug_in
        say: >-
          The city and phase ranges and their consumption, the actual charge-depleting range, the weighted pollutants
          and the all-electric range of individual vehicles are not recomputed. Confirm them in the test report.
      - otherwise: review
        say: The city and phase ranges and their consumption are not recomputed, nor is the moment of the break-off. Confirm them in the test report.
    cite: Annex XXI, Sub-Annex 8, point 4
    source: read

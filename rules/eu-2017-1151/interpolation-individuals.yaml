# The values of each individual vehicle, and those stated for it. Here `phase` may be "cycle".
section: interpolation
rules:
  individual_fuel:
    title: The fuel of an individual vehicle's entry
    formula: individual.fuel if given(individual.fuel) else item(family_fuels, 1)
    quiet: yes

  individuals_on_fuel:
    title: The individual vehicles on one fuel
    formula: each(individual for individual in individuals if individual_fuel == fuel)

  individuals_have_fuel:
    title: Individual vehicles without tests
    check: individual/untested
    where: {stray: each(individual for individual in individuals if count(family_fuels) == 0 or individual_fuel not in family_fuels)}
    when: count(stray) > 0
    outcomes:
      - {otherwise: missing, say: "No type 1 run gives values on the fuel of {count(stray)} individual vehicles, such as {first(stray, 3)}."}
    cite: Annex XXI, Sub-Annex 7, point 3.2.3
    source: read

  individual_quantities:
    title: The values that an individual vehicle has
    table: |
      vehicle.powertrain | fuel      || quantities [words]
      combustion, hybrid | not H2    || co2, fuel_consumption
      plug_in_hybrid     | not H2    || co2, fuel_consumption, depleting_co2, depleting_consumption, electric_energy, weighted_co2, weighted_consumption, weighted_energy, equivalent_range, equivalent_energy
      electric           | any       || electric_energy, electric_range
      otherwise                      || fuel_consumption
    quiet: yes

  family_result:
    title: Result of the test vehicle
    table: |
      has_engine | quantity         | phase     || value
      yes        | co2              | cycle     || family_co2
      yes        | co2              | not cycle || family_phase_co2
      yes        | fuel_consumption | cycle     || family_consumption
      yes        | fuel_consumption | not cycle || family_phase_consumption
      otherwise                                 || approved_result
    quiet: yes

  tested_value: {title: Value of the test vehicle, formula: family_result, brief: yes}

  is_settled:
    title: The tests settle the value for this test vehicle
    formula: test_vehicle in vehicles_with_consumption if has_engine and quantity in ["co2", "fuel_consumption"] else result_is_settled

  line_is_settled:
    title: The tests settle the value for every test vehicle
    formula: all(known(is_settled) and is_settled for test_vehicle in joined("H", "L" if interpolates else none, "M" if has_engine and has_mid else none))
    brief: yes

  is_recomputed:
    title: The individual values can be recomputed
    formula: not interpolates or not is_matrix_family and not cycle_is_modified
    brief: yes

  ends:
    title: The test vehicles between which the vehicle lies
    table: |
      is_split || low                        | high
      no       || "L"                        | "H"
      yes      || "L" if is_lower else "M"   | "M" if is_lower else "H"
    where: {is_lower: 'individual_energy(low_end="L", high_end="H", phase="cycle") <= mid_energy'}
    quiet: yes

  own_coefficient: {title: Interpolation coefficient K, formula: "coefficient(low_end=ends.low, high_end=ends.high)", quiet: yes}

  individual_value:
    title: Value of the individual vehicle
    table: |
      interpolates || value                                 | cite                                                                                     | source
      no           || tested_value(test_vehicle="H")        | Annex XXI, Sub-Annex 7, point 3.2.3.1                                                    | read
      yes          || low + own_coefficient * (high - low)  | Annex XXI, Sub-Annex 7, points 3.2.3.2.4 and 3.2.3.2.5; Annex XXI, Sub-Annex 8, point 4.5 | parallel
    where: {low: tested_value(test_vehicle=ends.low), high: tested_value(test_vehicle=ends.high)}

  individual_co2: {title: CO2 of the individual vehicle, formula: 'individual_value(quantity="co2", phase="cycle")', quiet: yes}

  is_raised:
    title: The manufacturer raised the CO2
    formula: given(individual.co2) and fuel in co2_fuels and individual.co2 > round(individual_co2, 0)

  certificate_value:
    title: Value for the certificate
    formula: >
      individual_value * individual.co2 / individual_co2 if quantity in ["co2", "fuel_consumption"] and is_raised else individual_value
    quiet: yes
    cite: Annex XXI, Sub-Annex 7, point 3.2.3.2.6
    source: read

  quantities_ready:
    title: The values that can be calculated
    formula: each(quantity for quantity in individual_quantities if line_is_settled and is_recomputed)

  whole_figure:
    <<: &figure
      title: Individual vehicle
      figure: individual/{individual.id}/{quantity_key}
      with: {phase: cycle}
      for_each: {fuel: family_fuels, individual: individuals_on_fuel, quantity: quantities_ready}
      value: individual_value
      printed: 20
      cite: Annex XXI, Sub-Annex 7, Table A7/1, step 10; Annex XXI, Sub-Annex 8, Table A8/2
      source: read
    when: final_decimals == 0
    decimals: 0
  litres_figure: {<<: *figure, when: final_decimals == 1, decimals: 1}
  hydrogen_figure: {<<: *figure, when: final_decimals == 2, decimals: 2}

  stated_quantities:
    title: The values stated for the vehicle
    formula: each(quantity for quantity in ["co2", "fuel_consumption", "weighted_co2", "electric_energy", "electric_range"] if given(individual[quantity_key]))

  stated_value:
    title: Stated value
    check: individual/{individual.id}/stated_{quantity_key}
    with: {phase: cycle}
    for_each: {fuel: family_fuels, individual: individuals_on_fuel, quantity: stated_quantities}
    when: not (known(is_recomputed) and not is_recomputed and is_due and line_is_settled)
    value: individual[quantity_key]
    where:
      is_due: quantity in individual_quantities
      is_ready: is_due and line_is_settled and is_recomputed
      result: round(individual_value if quantity == "co2" else certificate_value, final_decimals)
      in_right_unit: quantity != "fuel_consumption" or unit(value) == unit(result)
      flatters: is_ready and in_right_unit and (value > result if is_least_value else value < result)
    outcomes:
      - {fail: flatters and not is_uncertain_law, say: "{value} is stated, which is better than the calculated {result}."}
      - {fail: is_ready and not in_right_unit, say: "It must be stated in {unit(result)}, not as {value}."}
      - {missing: is_due and not line_is_settled, say: The tests do not settle this value for the test vehicles yet.}
      - {review: flatters, say: "{value} is stated, and {result} is calculated from a later draft of UN Regulation No 154. Confirm the value by the text in force."}
      - {review: not is_due, say: "Such a value is not calculated for this kind of vehicle, so {value} was not judged."}
      - pass: is_ready and quantity == "co2" and is_raised
        say: "{value} is stated, above the calculated {result}. The phases and the fuel consumption rise in proportion."
        cite: Annex XXI, Sub-Annex 7, point 3.2.3.2.6
        source: read
      - {otherwise: pass, say: "{value} is stated, and {result} is calculated."}
    printed: 20
    cite: Annex XXI, Sub-Annex 7, point 3.2.3.2 and Table A7/1, step 10
    source: read

  stated_value_not_recomputed:
    title: Stated value
    check: individual/{individual.id}/stated_{quantity_key}
    with: {phase: cycle}
    for_each: {fuel: family_fuels, individual: individuals_on_fuel, quantity: stated_quantities}
    when: known(is_recomputed) and not is_recomputed and quantity in individual_quantities and line_is_settled
    value: individual[quantity_key]
    outcomes:
      - otherwise: review
        say: "{value} is stated. It is not recomputed on a downscaled or capped cycle, or in a road load matrix family. Confirm it."
    cite: Annex XXI, Sub-Annex 7, points 3.2.3.2.3 and 3.2.4
    source: read

  spread_of_individuals:
    title: Range of CO2 with the individual vehicles
    formula: max(family_co2(test_vehicle="H"), max(told)) - min(family_co2(test_vehicle="L"), min(told))
    where: {told: each(individual_co2 for individual in individuals_on_fuel if known(individual_co2))}
    brief: yes

  extrapolation:
    title: Individual vehicle beyond H or L
    check: individual/{individual.id}/range
    with: {phase: cycle}
    for_each: {fuel: each(fuel for fuel in family_fuels if given(individuals) and interpolates and count(quantities_ready) > 0), individual: individuals_on_fuel}
    when: not 0 <= own_coefficient <= 1
    value: own_coefficient
    where:
      has_co2: '"co2" in quantities_ready'
      beyond: max(individual_co2 - tested_value(test_vehicle="H", quantity="co2"), tested_value(test_vehicle="L", quantity="co2") - individual_co2)
    outcomes:
      - {fail: has_co2 and beyond > 3 g/km, say: "The vehicle lies {beyond} beyond H or L. The line may be extended by 3 g/km at most."}
      - fail: has_co2 and spread_of_individuals > widest_span
        say: "With the vehicles beyond H and L the family spans {spread_of_individuals}, more than the {widest_span} allowed."
      - {review: has_co2, say: "The vehicle lies {beyond} beyond H or L. Confirm that the authority agreed to extend the line."}
      - {otherwise: review, say: "The vehicle's energy demand is not between those of L and H: K is {value}. Confirm that the family covers it."}
    cite: Annex XXI, Sub-Annex 6, point 2.3.2.3; Annex XXI, Sub-Annex 8, point 4.5.1
    source: read

  covered_by_h:
    title: Individual vehicle against vehicle H
    check: contradiction/individual/{individual.id}/vehicle_h
    cross_check: yes
    decidable: yes
    for_each: {fuel: family_fuels, individual: individuals_on_fuel}
    where:
      H: road_loads.H
      L: road_loads.L
    outcomes:
      - review: >
          own_test_mass > H.test_mass and (not interpolates or H.test_mass == L.test_mass)
          or own_resistance > H.rolling_resistance + 0.8 kg/t and (not interpolates or H.rolling_resistance == L.rolling_resistance)
          or individual.drag > H.drag and (not interpolates or H.drag == 0 m2)
        say: The vehicle has more mass, rolling resistance or drag than vehicle H, and that is not interpolated. Confirm that H demands the most energy.
    reading: A class value may lie up to 0.8 kg/t above the measured value of a tyre of that class.
    cite: Annex XXI, Sub-Annex 4, point 4.2.1.1
    source: read

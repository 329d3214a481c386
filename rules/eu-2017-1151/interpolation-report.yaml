# The interpolation as the report shows it. The sheets hold all that is needed to redo any vehicle's values.
section: interpolation
rules:
  lower_ends: {title: The lower end of each line, formula: 'each("L", "M") if known(is_split) and is_split else each("L")'}
  upper_end: {title: The upper end of the line, formula: '"M" if low_end == "L" and count(lower_ends) == 2 else "H"', quiet: yes}
  fuels_interpolated: {title: The fuels on which the family is interpolated, formula: each(fuel for fuel in family_fuels if interpolates and is_recomputed)}
  phased_quantities: {title: The values that each phase has, formula: 'each(quantity for quantity in quantities_ready if fuel in co2_fuels and quantity in ["co2", "fuel_consumption"])'}

  quantity_symbol:
    title: The symbol that heads a column
    cells: text
    table: |
      quantity              || symbol
      co2                   || CO2
      fuel_consumption      || FC
      depleting_co2         || CO2, CD
      depleting_consumption || FC, CD
      electric_energy       || EC, AC
      weighted_co2          || CO2, UF
      weighted_consumption  || FC, UF
      weighted_energy       || EC, AC, UF
      equivalent_range      || EAER
      equivalent_energy     || EC
      otherwise             || PER

  line_sheet:
    title: The ends of the interpolation line
    for_each: {fuel: fuels_interpolated, low_end: lower_ends, high_end: each(upper_end)}
    across: {phase: 'joined(cycle_phases, "cycle")'}
    where: {whole: phase == "cycle"}
    sheet:
      - {label: "Adjusted f0 of {low_end}", show: refitted_f0 if whole else none, decimals: 5}
      - {label: "Adjusted f2 of {low_end}", show: refitted_f2 if whole else none, decimals: 8}
      - {label: "Energy demand E1 of {low_end}", show: low_energy, decimals: 0}
      - {label: "Energy demand E2 of {high_end}", show: high_energy, decimals: 0}
      - label: "{quantity}, vehicle {test_vehicle}"
        for_each: {quantity: quantities_ready, test_vehicle: "each(low_end, high_end)"}
        show: tested_value if whole or quantity in phased_quantities else none
        decimals: final_decimals + 2
    cite: Annex XXI, Sub-Annex 7, point 3.2.3.2
    source: read

  individuals_sheet:
    title: Individual vehicles
    with: {phase: cycle}
    for_each: {fuel: family_fuels}
    across: {individual: individuals_on_fuel}
    turned: yes
    where:
      on_line: fuel in fuels_interpolated
      TM: interpolated_mass(low_end=ends.low, high_end=ends.high) in kg
      RR: interpolated_resistance(low_end=ends.low, high_end=ends.high) in kg/t
      f0: individual_f0(low_end=ends.low, high_end=ends.high) in N
      f2: individual_f2(low_end=ends.low, high_end=ends.high) in N/(km/h)2
      E3: individual_energy(low_end=ends.low, high_end=ends.high) in kJ
    sheet:
      - {label: "TM, kg", when: on_line, show: TM, decimals: 2}
      - {label: RR, when: on_line, show: RR, decimals: 2}
      - {label: "f0, N", when: on_line, show: f0, decimals: 3}
      - {label: f2, when: on_line, show: f2, decimals: 6}
      - {label: "E3, kJ", when: on_line, show: E3, decimals: 1}
      - {label: Lower end, when: on_line and count(lower_ends) == 2, show: ends.low}
      - {label: K, when: on_line, show: own_coefficient, decimals: 5}
      - {label: "{quantity_symbol}", for_each: {quantity: "first(quantities_ready, 2)"}, show: individual_value, decimals: final_decimals + 2}
      - {label: Stated, when: fuel in co2_fuels, show: individual.co2 if given(individual.co2) else none}
      - {label: Finding, when: fuel in co2_fuels, status_of: "individual/{individual.id}/stated_co2"}
    cite: Annex XXI, Sub-Annex 7, point 3.2.3.2
    source: read

  phases_sheet:
    title: By phase
    for_each: {fuel: co2_fuels, quantity: phased_quantities}
    across: {individual: individuals_on_fuel}
    turned: yes
    sheet:
      - {label: "K, {phase}", for_each: {phase: cycle_phases}, when: interpolates and quantity == "co2", show: own_coefficient, decimals: 4}
      - {label: "{phase}", for_each: {phase: 'joined(cycle_phases, "cycle")'}, show: certificate_value, decimals: final_decimals}
    cite: Annex XXI, Sub-Annex 7, points 3.2.3.2.4 to 3.2.3.2.6
    source: read

  plug_in_sheet:
    title: Charge-depleting (CD) and weighted (UF)
    with: {phase: cycle}
    for_each: {fuel: co2_fuels}
    when: is_plug_in
    across: {individual: individuals_on_fuel}
    turned: yes
    sheet:
      - {label: "{quantity_symbol}", for_each: {quantity: 'without(quantities_ready, "co2", "fuel_consumption")'}, show: individual_value, decimals: final_decimals}
    cite: Annex XXI, Sub-Annex 8, point 4.5
    source: read

  line_vehicles: {title: The test vehicles on the line, formula: 'each("L", "M", "H") if count(lower_ends) == 2 else each("L", "H")'}

  plotted_energy:
    title: Energy demand of the test vehicle
    formula: low_energy(low_end="L", high_end="H") if test_vehicle == "L" else tested_energy
    quiet: yes

  co2_line_plot:
    title: Interpolation line
    with: {phase: cycle, quantity: co2}
    for_each: {fuel: each(fuel for fuel in fuels_interpolated if "co2" in quantities_ready)}
    x_axis: &energy {label: Cycle energy demand, unit: MJ}
    y_axes: [{label: CO2, unit: g/km}]
    plot: &layers
      - {label: Interpolation line, draw: line, for_each: {test_vehicle: line_vehicles}, x: plotted_energy, y: tested_value, tone: plain}
      - label: Individual vehicles
        draw: points
        for_each: {individual: individuals_on_fuel}
        x: individual_energy(low_end=ends.low, high_end=ends.high)
        y: individual_value
        says: "{individual.id}"
      - {label: Test vehicles, draw: points, for_each: {test_vehicle: vehicles_due}, x: plotted_energy, y: tested_value, says: "{test_vehicle}"}
    cite: Annex XXI, Sub-Annex 7, point 3.2.3.2.4
    source: read

  energy_line_plot:
    title: Interpolation line
    with: {phase: cycle, quantity: electric_energy}
    for_each: {fuel: each(fuel for fuel in fuels_interpolated if not has_engine and "electric_energy" in quantities_ready)}
    x_axis: *energy
    y_axes: [{label: Electric energy consumption, unit: Wh/km}]
    plot: *layers
    cite: Annex XXI, Sub-Annex 8, point 4.5.6.3
    source: read

# Step 8: fuel consumption, from the approval value of CO2.
#
# For other files to use; variables are in brackets.
#   general_consumption                                [fuel, mass_hc, mass_co, mass_co2, fuel_density] point 6.12
#   run_density, run_consumption                       [run, fuel] of one run, from its uncorrected results (step 2)
#   approved_consumption, approved_phase_consumption   [fuel, test_vehicle], and [phase]: step 8
#   family_consumption, family_phase_consumption       the same, rounded: step 9
section: consumption
rules:
  mass_hc: {title: HC in the exhaust, variable: number in g/km, quiet: yes}
  mass_co: {title: CO in the exhaust, variable: number in g/km, quiet: yes}
  mass_co2: {title: CO2 in the exhaust, variable: number in g/km, quiet: yes}
  fuel_density: {title: Density of the fuel, variable: number in kg/l, quiet: yes}

  molar_mass:
    title: Mass of the fuel for each mole of carbon
    formula: 12.011 + 1.008 * composition.hydrogen + 15.999 * composition.oxygen
    cite: Annex XXI, Sub-Annex 7, point 6.12
    source: parallel

  general_consumption:
    title: Fuel consumption by the general equation
    table: |
      fuel      || FC [l/100km]
      G20, G25  || m / (120.11 * D_gas) * carbon [m3/100km]
      otherwise || m / (120.11 * D) * carbon
    where:
      D_gas: fuel_density in kg/m3
      m: molar_mass
      D: fuel_density in kg/l
      HC: mass_hc in g/km
      CO: mass_co in g/km
      CO2: mass_co2 in g/km
      carbon: 12.011 / m * HC + 12.011 / 28.010 * CO + 12.011 / 44.009 * CO2
    cite: Annex XXI, Sub-Annex 7, points 6.2.1 and 6.12
    source: parallel

  short_consumption:
    title: Fuel consumption by the fuel's own equation
    table: |
      fuel         || FC [l/100km]
      E10          || 0.1206 / D * (0.829 * HC + 0.429 * CO + 0.273 * CO2)
      B7           || 0.1165 / D * (0.858 * HC + 0.429 * CO + 0.273 * CO2)
      E85          || 0.1743 / D * (0.574 * HC + 0.429 * CO + 0.273 * CO2)
      G20, G25     || 0.1336 / 0.654 * (0.749 * HC + 0.429 * CO + 0.273 * CO2) [m3/100km]
      LPG-A, LPG-B || 0.1212 / 0.538 * (0.825 * HC + 0.429 * CO + 0.273 * CO2)
      otherwise    || review("The rules hold no consumption formula for this fuel.")
    where: {D: fuel_density in kg/l, HC: mass_hc in g/km, CO: mass_co in g/km, CO2: mass_co2 in g/km}
    cite: Annex XXI, Sub-Annex 7, points 6.5 to 6.11
    source: parallel

  run_density:
    title: Density of the run's fuel
    table: |
      fuel         || density [kg/l]
      LPG-A, LPG-B || 0.538
      G20, G25     || 0.000654
      otherwise    || test_fuel_density
    quiet: yes
    cite: Annex XXI, Sub-Annex 7, points 6.6 and 6.7
    source: parallel

  run_consumption:
    title: Fuel consumption of the run
    table: |
      fuel      || FC [l/100km]
      G20, G25  || by_carbon [m3/100km]
      otherwise || by_carbon
    where:
      by_carbon: general_consumption(mass_hc=hydrocarbons, mass_co=emission(pollutant="co"), mass_co2=measured_co2, fuel_density=run_density)
    cite: Annex XXI, Sub-Annex 7, point 6
    source: parallel

  final_hydrocarbons:
    title: THC of one test (step 5)
    table: |
      run.basis | has_factor || value
      final     | any        || hydrocarbons
      measured  | yes        || final_value(pollutant="thc")
      measured  | no         || with_ki(pollutant="thc", result=hydrocarbons) (a)
    where: {has_factor: engine == "positive" or given(deterioration.thc) and given(run.thc)}
    notes:
      a: {reading: "Compression ignition has no limit for THC alone. Unless the dossier gives it a deterioration factor, it takes none."}
    quiet: yes

  mean_hydrocarbons: {title: Mean THC of the tests (step 6), formula: mean(final_hydrocarbons for run in vehicle_runs), quiet: yes}
  mean_density: {title: Mean density of the fuel, formula: mean(run_density for run in vehicle_runs), quiet: yes}

  mean_lpg_correction:
    title: Mean correction for the LPG's composition
    formula: mean(lpg_correction if given(run.hc_ratio) and kind_of_fuel == "lpg" else 1 for run in vehicle_runs)
    quiet: yes

  consumption_at_co2:
    title: Fuel consumption at a CO2 value, with the cycle's HC and CO
    formula: general_consumption(mass_hc=mean_hydrocarbons, mass_co=mean_emission(pollutant="co"), fuel_density=mean_density) * mean_lpg_correction
    quiet: yes

  approved_consumption:
    title: Fuel consumption (step 8)
    formula: mean(run_consumption for run in vehicle_runs) if fuel == "H2" else consumption_at_co2(mass_co2=approved_co2)
    cite: Annex XXI, Sub-Annex 7, Table A7/1, step 8
    source: read

  approved_phase_consumption:
    title: Fuel consumption of the phase (step 8)
    formula: consumption_at_co2(mass_co2=approved_phase_co2)
    cite: Annex XXI, Sub-Annex 7, Table A7/1, step 8
    source: read

  family_consumption:
    title: Fuel consumption for the interpolation (step 9)
    formula: round(approved_consumption, 3)
    cite: Annex XXI, Sub-Annex 7, Table A7/1, step 9
    source: read

  family_phase_consumption:
    title: Fuel consumption of the phase for the interpolation (step 9)
    formula: round(approved_phase_consumption, 3)
    cite: Annex XXI, Sub-Annex 7, Table A7/1, step 9
    source: read

  consumption_fuels:
    title: The fuels whose consumption is calculated
    formula: each(fuel for fuel in engine_fuels_run if fuel == "H2" or fuel in co2_fuels)

  vehicles_with_consumption:
    title: The test vehicles whose consumption can be calculated
    formula: vehicles_run if fuel == "H2" else vehicles_settled

  consumption_computable:
    title: Readings for the fuel consumption
    check: condition/type1/{fuel}/{test_vehicle}/consumption
    for_each: {fuel: consumption_fuels, test_vehicle: vehicles_with_consumption}
    needs: joined(approved_consumption, none if fuel == "H2" else each(approved_phase_consumption for phase in cycle_phases))
    outcomes:
      - {otherwise: pass, say: The readings give the fuel consumption.}
    cite: Annex XXI, Sub-Annex 7, point 6.2
    source: read

  stated_consumption:
    title: Stated fuel consumption
    check: declared/{fuel}/{test_vehicle}/combined
    for_each: {fuel: consumption_fuels, test_vehicle: vehicles_with_consumption}
    when: given(declaration.combined)
    value: declaration.combined
    where:
      by_own_equation: >
        short_consumption(mass_hc=mean_hydrocarbons, mass_co=mean_emission(pollutant="co"), mass_co2=approved_co2, fuel_density=mean_density)
        * mean_lpg_correction
      lower: approved_consumption if fuel == "H2" else min(approved_consumption, by_own_equation)
      is_same_unit: unit(value) == unit(approved_consumption)
    outcomes:
      - {fail: not is_same_unit, say: "{value} is stated, but the consumption of this fuel is {approved_consumption}, in another unit."}
      - {fail: "is_same_unit and value < min(round(lower, 1), round(lower, 2), round(lower, 3))", say: "{value} is stated, but the results give {approved_consumption}."}
      - {otherwise: pass, say: "{value} is not below the {approved_consumption} that the results give, once rounded."}
    reading: The general equation gives the consumption. A stated value that follows from the fuel's own equation is accepted too.
    cite: Annex XXI, Sub-Annex 7, points 6.2.1 and 6.5 to 6.13
    source: parallel

  consumption_figure:
    title: Fuel consumption
    figure: consumption/{fuel}/{test_vehicle}
    for_each: {fuel: consumption_fuels, test_vehicle: vehicles_with_consumption}
    value: approved_consumption
    decimals: 3
    cite: Annex XXI, Sub-Annex 7, Table A7/1, steps 8 and 9
    source: read

  phase_consumption_figure:
    title: Fuel consumption
    figure: consumption/{fuel}/{test_vehicle}/{phase}
    for_each: {fuel: co2_fuels, test_vehicle: vehicles_settled, phase: cycle_phases}
    value: approved_phase_consumption
    decimals: 3
    cite: Annex XXI, Sub-Annex 7, Table A7/1, steps 8 and 9
    source: read

change:
  composition:
    cite: "2017/1151: Annex XXI, Sub-Annex 7, point 3.1.2"
    set_rows: |
      fuel || hydrogen | oxygen
      E10  || 1.93     | 0.033
      B7   || 1.86     | 0.007
  tank_consumption:
    where: {d: cycle_length in km, cycle_length: sum(theoretical_distance for phase in cycle_phases)}
    reading: The tank formula is read as the state before minus the state after, over the theoretical length of the cycle.
  hydrogen_method_allowed:
    check: condition/type1/H2/method{run}
    with: {test: type1, fuel: H2}
    for_each: {run: runs if fuel in engine_fuels_run else none}
  run_consumption:
    repeal_rows: |
      fuel
      H2G20, H2G25

repeal: [h2ng_consumption]

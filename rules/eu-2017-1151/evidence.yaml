# The dossier's figures and labels against each other.
section: evidence
rules:
  masses_agree:
    title: Reference mass against the mass in running order
    check: contradiction/reference_mass
    purposes: [any]
    cross_check: yes
    value: vehicle.reference_mass
    against: vehicle.mass_in_running_order - 75 kg + 100 kg
    within: 1 kg
    cite: "715/2007: Article 3(3)"
    source: read

  phase_distance_possible:
    title: Distance of a phase against the cycle
    check: plausibility/{test}/{fuel}/distance_{phase}{run}
    cross_check: yes
    decidable: yes
    for_each: {test: bag_tests, fuel: fuels_run, run: measured_cycle_runs, phase: cycle_phases}
    outcomes:
      - review: abs(phase_distance - theoretical_distance) > theoretical_distance * 0.02
        say: "The phase is {theoretical_distance} long, but the run gives {phase_distance}. Confirm the cycle that was driven."
    cite: Annex XXI, Sub-Annex 1, Table A1/13
    source: read

  phases_belong:
    title: Phases against the cycle
    check: contradiction/{test}/{fuel}/phases{run}
    cross_check: yes
    for_each: {test: bag_tests, fuel: fuels_run, run: runs}
    where: {others: 'each(phase for phase in ["high", "extra_high", "second_low"] if given(run.phases[phase]) and phase not in cycle_phases)'}
    outcomes:
      - {review: count(others) > 0, say: "The run gives phases that the vehicle's cycle does not have: {others}. They were not used."}
    cite: Annex XXI, Sub-Annex 1
    source: read

  co2_agrees:
    title: CO2 over the cycle against its phases
    check: plausibility/{test}/{fuel}/co2{run}
    cross_check: yes
    for_each: {test: bag_tests, fuel: fuels_run, run: runs}
    when: given(run.co2) and given(run.phases)
    value: run.co2
    against: co2_of_phases
    within: 1 g/km
    cite: Annex XXI, Sub-Annex 7, Table A7/1, step 2
    source: read

  density_agrees:
    title: Stated density against the analysis
    check: plausibility/{test}/{fuel}/density{run}
    cross_check: yes
    for_each: {test: bag_tests, fuel: fuels_run, run: runs if given(analysed_densities) else none}
    value: run.density
    against: analysed_density
    within: density_tolerance
    cite: Annex XXI, Sub-Annex 7, point 6.2.2
    source: read

  certified_against_readings:
    title: Certified value against the run's other figures
    check: plausibility/type1/{fuel}/final_{pollutant}{run}
    cross_check: yes
    for_each: {fuel: engine_fuels_run, test_vehicle: vehicles_run, run: certified_runs, pollutant: pollutants}
    outcomes:
      - review: least_final_value != none and least_final_value > run[pollutant] * 1.01 + 1.5 mg/km
        say: "{run[pollutant]} is given as final, but the run's other figures give {least_final_value}, which was judged."
    cite: Annex XXI, Sub-Annex 7, Table A7/1
    source: read

  certified_against_conditions:
    title: Certified value against the run's other figures
    check: contradiction/type1/{fuel}/basis{run}
    cross_check: yes
    decidable: yes
    with: {test: type1}
    for_each: {fuel: fuels_run, run: each(run for run in runs if run.basis == "final")}
    outcomes:
      - review: given(run.validity) or any(given(run.phases[phase].battery) for phase in cycle_phases)
        say: The values are given as final, so they take no factor, but the run has test conditions or battery readings as a measured one does. Confirm that every factor is in them.
    cite: Annex XXI, Sub-Annex 7, Table A7/1
    source: read

  battery_in_watt_hours:
    title: Size of the battery readings
    check: plausibility/{test}/{fuel}/battery{run}
    cross_check: yes
    decidable: yes
    for_each: {test: bag_tests, fuel: fuels_run, run: measured_cycle_runs}
    outcomes:
      - review: 0 Wh < max(abs(run.phases[phase].battery) for phase in cycle_phases) < 0.5 Wh
        say: No phase changes the battery's energy by as much as 0.5 Wh. Check that the readings are not in kWh.
    cite: Annex XXI, Sub-Annex 6, Appendix 2, point 4.1
    source: read

  declared_by_part:
    title: Declared urban and extra-urban consumption
    check: declared/nedc_parts
    when: any(given(line.urban) or given(line.extra_urban) for line in declared)
    outcomes:
      - {otherwise: not_applicable, say: "This cycle has no urban and extra-urban part, so these values were not judged."}
    cite: Annex XXI, Sub-Annex 6, Table A6/1
    source: read

  ki_for_particle_number:
    title: Ki for PN
    check: plausibility/regeneration/pn
    when: given(regeneration.pn)
    outcomes:
      - {otherwise: not_applicable, say: Ki does not apply to the particle number.}
    cite: Annex XXI, Sub-Annex 6, Appendix 1, point 1.3
    source: read

  coefficient_without_hybrid:
    title: The powertrain against the rest of the dossier
    check: contradiction/powertrain/k_co2
    cross_check: yes
    outcomes:
      - review: not is_hybrid and (given(correction_tests) or any(given(run.k_co2) for run in tests))
        say: "The powertrain is given as {vehicle.powertrain}, but only a hybrid has a KCO2."
    cite: Annex XXI, Sub-Annex 8, Appendix 2
    source: read

  co2_on_other_gas:
    title: High result that was not judged
    check: contradiction/type1/{fuel}/co2
    cross_check: yes
    decidable: yes
    with: {test_vehicle: H}
    for_each: {fuel: each(fuel for fuel in engine_fuels_run if is_gas and not is_co2_gas)}
    where: {chosen: gas_pair.first if fuel == gas_pair.second else gas_pair.second}
    outcomes:
      - review: mean_co2 > declaration(fuel=chosen).co2 * 1.05
        say: "CO2 is declared on {chosen}, but {fuel} gives {mean_co2}. Confirm that the net power was measured on the first."
    cite: Annex I, point 1.1.3
    source: read

change:
  powertrain_signs:
    set_rows: |
      sign             | is_shown                                                                | powertrains [words]
      states_of_charge | any(either(run.condition, "sustaining") != "sustaining" for run in tests) | plug_in_hybrid

# These are about the NEDC's two states of charge, and about H2NG.
repeal: [states_of_charge_in_order, energy_by_condition, declared_energy_by_condition, range_against_battery, blend_at_maximum]

# The results of one charge-depleting run of a plug-in hybrid (Tables A8/8 and A8/9).
section: electrified
rules:
  is_confirmation: {title: The cycle comes after the transition cycle, formula: position(driven_cycle) > transition_cycle}

  confirmation_k_co2:
    title: KCO2, stated or computed; of both, that which gives more CO2
    table: |
      given(correction_tests) | known(stated) || K
      no                      | any           || stated
      yes                     | no            || computed_k_co2
      yes                     | yes           || max(stated, computed_k_co2) if driven_battery < 0 Wh else min(stated, computed_k_co2)
    where: {stated: "either(run.k_co2, sustaining_run.k_co2)", sustaining_run: "item(vehicle_runs, 1) if given(vehicle_runs) else run"}
    quiet: yes
    cite: Annex XXI, Sub-Annex 8, Appendix 2, point 2.3.2
    source: read

  depleting_phase_co2:
    title: CO2 of the phase
    formula: driven_phase.co2 - confirmation_k_co2 * driven_phase.battery / driven_phase.distance if is_confirmation else driven_phase.co2
    quiet: yes
    cite: Annex XXI, Sub-Annex 8, point 4.1.2
    source: read

  depleting_phase_consumption:
    title: Fuel consumption of the phase
    formula: general_consumption(mass_hc=cycle_hydrocarbons, mass_co=driven_cycle.co, mass_co2=depleting_phase_co2, fuel_density=run_density) * cf
    where: {cf: 'lpg_correction if given(run.hc_ratio) and kind_of_fuel == "lpg" else 1'}
    reading: Each phase of a charge-depleting cycle takes the HC and CO of its whole cycle.
    cite: Annex XXI, Sub-Annex 8, point 4.2.2
    source: read

  depleting_density:
    title: Density for the charge-depleting fuel consumption
    check: depleting/{fuel}/{test_vehicle}/density{run}
    for_each: {fuel: each(fuel for fuel in plug_in_fuels if fuel in co2_fuels), test_vehicle: vehicles_depleted, run: depleting_runs}
    needs: run_density
    cite: Annex XXI, Sub-Annex 8, point 4.2.2
    source: read

  phase_depletion:
    title: Battery energy used in the phase
    formula: 0 Wh if is_confirmation else -driven_phase.battery
    quiet: yes
    cite: Annex XXI, Sub-Annex 8, Table A8/8, step 9
    source: read

  depletion:
    title: Battery energy used in the cycles that are weighted
    formula: sum(phase_depletion for driven_cycle in counted_cycles for phase in cycle_phases)

  run_depleting_co2:
    title: Charge-depleting CO2
    formula: sum(phase_utility * depleting_phase_co2 for driven_cycle in counted_cycles for phase in cycle_phases) / utility_sum
    unit: g/km
    cite: Annex XXI, Sub-Annex 8, point 4.1.2
    source: parallel

  run_depleting_consumption:
    title: Charge-depleting fuel consumption
    formula: sum(phase_utility * depleting_phase_consumption for driven_cycle in counted_cycles for phase in cycle_phases) / utility_sum
    cite: Annex XXI, Sub-Annex 8, point 4.2.2
    source: parallel

  run_weighted_energy:
    title: Weighted electric energy consumption
    formula: >
      sum(phase_utility * phase_depletion / driven_phase.distance for driven_cycle in counted_cycles for phase in cycle_phases)
      * run.charge_energy / depletion
    unit: Wh/km
    cite: Annex XXI, Sub-Annex 8, points 4.3.1 and 4.3.2
    source: parallel

  run_depleting_energy:
    title: Charge-depleting electric energy consumption
    formula: run_weighted_energy / utility_sum
    cite: Annex XXI, Sub-Annex 8, point 4.3.1
    source: parallel

  sustaining_co2: {title: Charge-sustaining CO2, formula: approved_co2, brief: yes}
  sustaining_consumption: {title: Charge-sustaining fuel consumption, formula: approved_consumption, brief: yes}

  # What is weighted: since September 2023 these two follow the declared value.
  co2_to_weight: {title: Charge-depleting CO2 to be weighted, formula: run_depleting_co2, quiet: yes}
  consumption_to_weight: {title: Charge-depleting fuel consumption to be weighted, formula: run_depleting_consumption, quiet: yes}
  weights_declared_value: {title: The declared charge-depleting CO2 is weighted, formula: "no"}

  run_weighted_co2:
    title: Weighted CO2
    formula: utility_sum * co2_to_weight + (1 - utility_sum) * sustaining_co2
    cite: Annex XXI, Sub-Annex 8, point 4.1.3.1
    source: parallel

  run_weighted_consumption:
    title: Weighted fuel consumption
    formula: utility_sum * consumption_to_weight + (1 - utility_sum) * sustaining_consumption
    cite: Annex XXI, Sub-Annex 8, point 4.2.3
    source: parallel

  cycle_range:
    title: Charge-depleting cycle range RCDC
    formula: sum(driven_distance for driven_cycle in first(run.cycles, transition_cycle))
    cite: Annex XXI, Sub-Annex 8, point 4.4.3
    source: read

  average_depleting_co2:
    title: Charge-depleting CO2, averaged by distance
    formula: >
      sum(driven_phase.co2 * driven_phase.distance for driven_cycle in first(run.cycles, transition_cycle) for phase in cycle_phases)
      / cycle_range
    unit: g/km
    cite: Annex XXI, Sub-Annex 8, point 4.4.4.1
    source: parallel

  co2_for_range: {title: Charge-sustaining CO2 for the equivalent range, formula: sustaining_co2, quiet: yes}

  run_equivalent_range:
    title: Equivalent all-electric range EAER
    formula: cycle_range * (co2_for_range - average_depleting_co2) / co2_for_range
    unit: km
    cite: Annex XXI, Sub-Annex 8, point 4.4.4.1
    source: parallel

  run_equivalent_energy:
    title: Electric energy consumption over the equivalent range
    formula: run.charge_energy / run_equivalent_range
    unit: Wh/km
    cite: Annex XXI, Sub-Annex 8, point 4.3.3.1
    source: parallel

  engine_start:
    title: End of the first phase in which the engine used fuel
    formula: min(distance_at_end for driven_cycle in run.cycles for phase in cycle_phases if driven_phase.co2 > 1 g/km)
    brief: yes
    reading: A phase with more than 1 g/km of CO2 shows that the engine used fuel. Less may be the background.
    cite: Annex XXI, Sub-Annex 8, point 4.4.1.1
    source: read

  all_electric_range:
    title: All-electric range AER
    formula: lower_of(run.electric_range, engine_start)
    cite: Annex XXI, Sub-Annex 8, point 4.4.1.1
    source: read

  range_against_co2:
    title: All-electric range against the phases' CO2
    check: contradiction/depleting/{fuel}/{test_vehicle}/electric_range{run}
    cross_check: yes
    for_each: {fuel: plug_in_fuels, test_vehicle: vehicles_depleted, run: depleting_runs}
    outcomes:
      - review: run.electric_range > engine_start
        say: "{run.electric_range} is stated, but the engine had used fuel by {engine_start}, which was judged."
    cite: Annex XXI, Sub-Annex 8, point 4.4.1.1
    source: read

  charge_against_depletion:
    title: Energy from the mains against that from the battery
    check: contradiction/depleting/{fuel}/{test_vehicle}/charge_energy{run}
    cross_check: yes
    for_each: {fuel: plug_in_fuels, test_vehicle: vehicles_depleted, run: depleting_runs}
    where: {used: -sum(driven_battery for driven_cycle in run.cycles)}
    outcomes:
      - {review: used <= 0 Wh, say: The battery gained energy over the charge-depleting test. A discharge is written as negative.}
      - {review: run.charge_energy < used, say: "The battery gave {used}, more than the {run.charge_energy} that recharged it."}
    cite: Annex XXI, Sub-Annex 8, point 3.2.4.6
    source: read

  depleting_sheet:
    title: Charge-depleting test
    for_each: {fuel: plug_in_fuels, test_vehicle: vehicles_depleted, run: depleting_runs}
    across: {driven_cycle: run.cycles}
    where: {counts: known(can_be_weighted) and can_be_weighted and driven_cycle in counted_cycles}
    sheet:
      - {label: Distance, show: driven_distance, decimals: 4}
      - {label: Change of battery energy, show: driven_battery, decimals: 1}
      - {label: Relative electric energy change REEC, show: relative_change(demanded_energy=run_energy), decimals: 4}
      - {label: "{pollutant}", for_each: {pollutant: limited_pollutants}, show: cycle_emission}
      - {label: "CO2, {phase}", for_each: {phase: cycle_phases}, show: depleting_phase_co2 if counts else driven_phase.co2, decimals: 2}
      - {label: "Utility factor, {phase}", for_each: {phase: cycle_phases}, show: phase_utility if counts else none, decimals: 6}
    cite: Annex XXI, Sub-Annex 8, Table A8/8
    source: read

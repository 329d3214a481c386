# The range and consumption of one run of a pure electric vehicle.
section: electrified
rules:
  electric_fuels: {title: The electricity on which an electric vehicle ran, formula: 'fuels_run(test="type1") if vehicle.powertrain == "electric" else each()'}

  measured_electric_runs:
    title: The measured runs of an electric vehicle
    formula: matching(tests, test="type1", fuel=fuel, vehicle=test_vehicle, basis="measured")

  cycle_depletion: {title: Battery energy used in the cycle, formula: abs(driven_battery), quiet: yes}

  battery_consumption:
    title: Consumption from the battery in the cycle
    formula: cycle_depletion / driven_distance
    unit: Wh/km
    cite: Annex XXI, Sub-Annex 8, point 4.3
    source: parallel

  first_weight:
    title: Weighting factor of the first cycle
    formula: cycle_depletion(driven_cycle=item(run.cycles, 1)) / run.usable_energy
    cite: Annex XXI, Sub-Annex 8, points 4.4.2.1.1 and 4.4.2.2.1
    source: parallel

  weighted_battery_consumption:
    title: Weighted consumption from the battery
    formula: at_first if count(run.cycles) == 1 else first_weight * at_first + (1 - first_weight) * mean(later)
    where:
      at_first: battery_consumption(driven_cycle=item(run.cycles, 1))
      later: each(battery_consumption for driven_cycle in run.cycles if position(driven_cycle) > 1)
    cite: Annex XXI, Sub-Annex 8, points 4.4.2.1.1 and 4.4.2.2.1
    source: parallel

  range_of_cycles:
    title: Pure electric range PER
    formula: run.usable_energy / weighted_battery_consumption
    unit: km
    cite: Annex XXI, Sub-Annex 8, points 4.4.2.1.1 and 4.4.2.2.1
    source: parallel

  energy_of_cycles:
    title: Electric energy consumption
    formula: run.charge_energy / range_of_cycles
    unit: Wh/km
    cite: Annex XXI, Sub-Annex 8, point 4.3.4.2
    source: parallel

  pure_electric:
    title: The run's result; of a stated and a calculated one, the less favourable
    table: |
      run.basis || range                                          | energy
      measured  || lower_of(range_of_cycles, stated_range)        | higher_of(energy_of_cycles, stated_energy)
      final     || lower_of(run.electric_range, range_of_cycles)  | higher_of(run.electric_energy, energy_of_cycles)
    where:
      stated_range: run.electric_range if given(run.electric_range) else none
      stated_energy: run.electric_energy if given(run.electric_energy) else none
    quiet: yes

  procedure_due:
    title: Procedure that the range calls for
    formula: '"consecutive" if range_of_h < 3 * sum(theoretical_distance for phase in cycle_phases) else "shortened"'
    where: {range_of_h: 'mean_result_of(test_vehicle="H", quantity="electric_range")'}
    cite: Annex XXI, Sub-Annex 8, Table A8/3
    source: read

  lowest_constant_speed:
    title: Lowest speed of the constant segments
    formula: min(100 km/h, vehicle.top_speed)
    cite: Annex XXI, Sub-Annex 8, point 3.4.4.2.1.2
    source: read

  range_procedure:
    title: Procedure of the range test
    check: electric/{test_vehicle}/procedure{run}
    for_each: {fuel: electric_fuels, test_vehicle: vehicles_due, run: measured_electric_runs}
    where: {is_short: run.procedure == "shortened", most_left: 0.1 * run.usable_energy}
    outcomes:
      - {missing: count(run.cycles) == 0, say: The run has no cycles yet.}
      - {missing: run.procedure != procedure_due, say: "The range of vehicle H calls for this procedure: {procedure_due}. Repeat the test with it."}
      - {missing: is_short and count(run.cycles) != 2, say: "The shortened test has two whole cycles, one in each dynamic segment. This run has {count(run.cycles)}."}
      - missing: is_short and run.constant_speed < lowest_constant_speed
        say: "The constant segments ran at {run.constant_speed}, below {lowest_constant_speed}. Repeat the test."
      - missing: is_short and run.remaining_energy > most_left
        say: "{run.remaining_energy} was left after the second dynamic segment, more than {most_left}, a tenth of the usable energy. Repeat the test."
      - {otherwise: pass, say: "The run follows the procedure that its range calls for: {procedure_due}."}
    cite: Annex XXI, Sub-Annex 8, points 3.4.1 and 3.4.4
    source: read

  usable_energy_agrees:
    title: Usable energy against the run's other figures
    check: contradiction/electric/{test_vehicle}/usable_energy{run}
    cross_check: yes
    for_each: {fuel: electric_fuels, test_vehicle: vehicles_due, run: measured_electric_runs}
    where: {each_cycle: each(cycle_depletion for driven_cycle in run.cycles), UBE: run.usable_energy}
    outcomes:
      - {review: UBE > run.charge_energy, say: "The battery gave {UBE}, more than the {run.charge_energy} that recharged it."}
      - {review: UBE < sum(each_cycle), say: "The cycles alone used {sum(each_cycle)}, more than the usable energy of {UBE}."}
      - review: run.procedure == "consecutive" and UBE > sum(each_cycle) + max(each_cycle)
        say: "The usable energy of {UBE} would last for another whole cycle. Give every whole cycle."
    cite: Annex XXI, Sub-Annex 8, point 4.4.2
    source: read

  stated_results_agree:
    title: Stated range and consumption against the cycles
    check: contradiction/electric/{test_vehicle}/results{run}
    cross_check: yes
    for_each: {fuel: electric_fuels, test_vehicle: vehicles_due, run: electrified_runs}
    outcomes:
      - review: abs(run.electric_range - range_of_cycles) > 1 km or abs(run.electric_energy - energy_of_cycles) > 1 Wh/km
        say: "The cycles give {range_of_cycles} and {energy_of_cycles}, which is not what the run states. The less favourable was judged."
    cite: Annex XXI, Sub-Annex 8, points 4.3.4.2 and 4.4.2
    source: read

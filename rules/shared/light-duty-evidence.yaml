# Light duty: the fuels and the powertrain against what the rest of the dossier shows.
act: 692/2008
section: evidence
rules:
  petrol_against_tank:
    title: The fuels against the petrol tank
    check: contradiction/petrol_tank
    purposes: [any]
    cross_check: yes
    when: '"petrol" not in vehicle.fuels'
    where:
      uses_petrol: vehicle.petrol_emergency_only or any(run.petrol_time > 0 s for run in tests if given(run.petrol_time))
    outcomes:
      - missing: uses_petrol and not given(vehicle.petrol_tank)
        say: The vehicle can use petrol, which is not among its fuels. Give vehicle.petrol_tank and vehicle.petrol_emergency_only, which tell whether it is bi-fuel.
      - review: given(vehicle.petrol_tank) and not petrol_is_reserve
        say: "Petrol is not among the fuels, but there is a petrol tank of {vehicle.petrol_tank} that does not count as a reserve. Add petrol to the fuels."
    cite: "Annex I, Appendix 3, item 3.2.2.1 or R101: paragraph 2"
    source: parallel

  fuels_against_information:
    title: The fuels against the information document
    check: contradiction/information_fuels
    purposes: [any]
    cross_check: yes
    where: {others: each(vehicle_fuel for vehicle_fuel in information.fuels if vehicle_fuel not in consumable_fuels)}
    outcomes:
      - {review: count(others) > 0, say: "The information document also names {others}, but the vehicle's fuels are {vehicle.fuels}."}
    cite: "Annex I, Appendix 3, item 3.2.2.1 or R101: Annex 1"
    source: parallel

  runs_with_hydrogen_share:
    title: The runs that state a share of hydrogen
    formula: each(run for run in tests if given(run.hydrogen_share) and given(run.fuel))

  hydrogen_in_pure_fuel:
    title: Hydrogen share of a fuel that is no blend
    check: contradiction/{run.test}/{run.fuel}/hydrogen_share{either(run.condition, "")}{run}
    cross_check: yes
    for_each: {run: runs_with_hydrogen_share}
    outcomes:
      - review: run.fuel == "H2" and 0 % < run.hydrogen_share < 98 %
        say: "The run states only {run.hydrogen_share} of hydrogen, so it was made on a blend, not on {run.fuel}."
      - review: kind_of_fuel(fuel=run.fuel) not in ["h2ng", "hydrogen"] and run.hydrogen_share > 0 %
        say: "The run states {run.hydrogen_share} of hydrogen, so it was not made on {run.fuel}, which holds none."
    cite: "Annex I, point 1.1.2.2 or R101: paragraph 5.1.3, Table A"
    source: parallel

  powertrain_signs:
    title: What shows a powertrain
    list: |
      sign            | is_shown                     | powertrains [words]
      engine          | has_engine_data or has_exhaust | combustion, hybrid, plug_in_hybrid
      traction_battery | given(information.battery) or any(given(run.gear_shift) for run in tests) | hybrid, plug_in_hybrid, electric, fuel_cell
      mains_charging  | runs_from_mains or declares_mains | plug_in_hybrid, electric
      states_of_charge | any(given(run.condition) for run in tests) | plug_in_hybrid
    where:
      has_engine_data: >
        given(either(vehicle.cylinders, vehicle.engine_capacity, vehicle.cylinder_volume, vehicle.strokes))
        or either(vehicle.turbocharged, no) or either(vehicle.direct_injection, no) or either(vehicle.secondary_air, no)
        or given(vehicle.catalyst) and not same(vehicle.catalyst, "none")
      has_exhaust: >
        any(run.nox > 0 g/km for run in matching(tests, test="type1") if given(run.nox))
        or any(run[pollutant] > 0 g/km for run in matching(tests, test="consumption") for pollutant in ["co2", "co", "thc"] if given(run[pollutant]))
        or any(bag.co2 > 0.15 % for run in tests for bag in bags if given(bag.co2))
        or any(run.co_idle > 0 % for run in matching(tests, test="type2") if given(run.co_idle))
        or any(run.nox > 0 g/km for run in matching(tests, test="obd") if given(run.nox))
      runs_from_mains: >
        any(given(either(run.electric_energy, run.charge_energy, run.ovc_range))
        or given(run.electric_range) and vehicle.powertrain != "fuel_cell" for run in tests)
      declares_mains: >
        any(given(either(declared_entry.electric_energy, declared_entry.electric_energy_a, declared_entry.electric_energy_b)) for declared_entry in declared)
        or given(information.electric_range) and vehicle.powertrain != "fuel_cell"

  powertrain_against_signs:
    title: The powertrain against the rest of the dossier
    check: contradiction/powertrain/{line}
    purposes: [any]
    cross_check: yes
    for_each: {line: powertrain_signs}
    outcomes:
      - review: vehicle.powertrain not in line.powertrains and line.is_shown
        say: "The powertrain is given as {vehicle.powertrain}, but the dossier shows {line}, as of: {line.powertrains}."
    cite: "Article 2 or R101: paragraph 2"
    source: parallel

  states_of_charge_in_order:
    title: Condition A against condition B
    check: contradiction/consumption/{fuel}/states_of_charge
    cross_check: yes
    for_each: {fuel: electric_fuels_run if is_plug_in else none}
    where:
      energy_in_a: min(run_electric_energy for run in charged_runs)
      energy_in_b: max(run_electric_energy for run in depleted_runs)
    outcomes:
      - review: energy_in_a < energy_in_b
        say: "With a full battery the vehicle took {energy_in_a} from the mains, and with an empty one {energy_in_b}. The conditions may be swapped."
    cite: "R101: Annex 8"
    source: unverified

  energy_by_condition:
    title: The declared energy of each state of charge
    list: |
      condition_of_charge | value                         | runs_in_it
      A                   | declaration.electric_energy_a | charged_runs
      B                   | declaration.electric_energy_b | depleted_runs

  declared_energy_by_condition:
    title: Declared electric energy against its runs
    check: contradiction/declared/{fuel}/electric_energy/{line}
    cross_check: yes
    for_each: {fuel: electric_fuels_run if is_plug_in else none, line: energy_by_condition}
    where: {measured: mean(run_electric_energy for run in line.runs_in_it)}
    outcomes:
      - review: measured > line.value * 1.04 + 0.5 Wh/km
        say: "{line.value} is declared for condition {line}, but its runs give {measured}."
    reading: The energy declared for each state of charge is held to the same 4 % as the weighted figure, and to its rounding.
    cite: "Annex I, Appendix 3, item 3.5 or R101: Annex 8"
    source: unverified

  range_against_battery:
    title: Range against the battery
    check: contradiction/consumption/{fuel}/range{either(run.condition, "")}{run}
    cross_check: yes
    decidable: yes
    for_each: {fuel: electric_fuels_run, run: consumption_runs}
    where:
      De: range_for_weighting in km
      C: run_electric_energy in Wh/km
      Q: information.battery.capacity in Ah
      U: information.motor.voltage in V
    outcomes:
      - review: De * C > 2 * Q * U
        say: "{range_for_weighting} at {run_electric_energy} takes more than twice what a battery of {information.battery.capacity} at {information.motor.voltage} holds."
      - review: run.ovc_range > 3 * run.electric_range
        say: "The range on external charge, {run.ovc_range}, is more than three times the electric range of {run.electric_range}."
    cite: "R101: Annex 9"
    source: unverified

  regeneration_against_catalyst:
    title: No regeneration, beside after-treatment that usually has it
    check: contradiction/regeneration
    purposes: [any]
    cross_check: yes
    decidable: yes
    outcomes:
      - review: given(regeneration.kind) and mentions(vehicle.catalyst, "DPF", "FAP", "particulate", "particle", "NOx trap", "NOx storage", "NOx adsorber", "LNT", "soot")
        say: "No Ki is given, but the after-treatment is: {vehicle.catalyst}. Confirm that it does not regenerate periodically."
    cite: "R83: Annex 13; R101: Annex 10"
    source: parallel

words:
  engine: an engine or its exhaust
  traction_battery: a traction battery or a hybrid's gear changes
  mains_charging: charging from the mains
  states_of_charge: runs in a state of charge

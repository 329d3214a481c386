# Gas families. Annex I, point 1.1 takes them from Annex 12 of UN R83, so the shared rules apply.
section: family
rules:
  gas_energy_ratio:
    title: Share of the energy that came from gas
    formula: M * cf * 10000 / (FC * d * rho)
    unit: "%"
    where:
      M: run.gas_mass in kg
      cf: 0.78 if fuel == "G25" else 1
      FC: consumption in l/100km
      consumption: short_consumption(mass_hc=hydrocarbons, mass_co=emission(pollutant="co"), mass_co2=measured_co2, fuel_density=run_density)
      d: cycle_distance in km
      rho: run_density in kg/l
    cite: Annex XXI, Sub-Annex 6, Appendix 3, point 2
    source: parallel

  gas_share:
    title: Share of the energy that came from gas
    check: condition/type1/{fuel}/gas_share{run}
    with: {test: type1}
    for_each: {fuel: gas_fuels_run, run: runs}
    when: given(run.gas_mass)
    value: gas_energy_ratio
    outcomes:
      - {fail: value <= 80 %, say: "Gas gave {value} of the energy. It must give more than 80 %."}
      - {review: value > 105 %, say: "The mass of gas gives {value} of the energy, which is more than the whole. Check it."}
      - {otherwise: pass, say: "Gas gave {value} of the energy, which is more than 80 %."}
    cite: Annex XXI, Sub-Annex 6, point 2.6.4.1.2
    source: read

  petrol_time_at_14:
    title: Time on petrol in gas mode
    check: condition/atct/{fuel}/petrol_time{run}
    cross_check: yes
    decidable: yes
    with: {test: atct}
    for_each: {fuel: each(fuel for fuel in fuels_run if is_gas), run: runs}
    outcomes:
      - review: run.petrol_time > 60 s
        say: "The engine ran on petrol for {run.petrol_time}, more than 60 s. Confirm that gas gave over 80 % of the energy."
    cite: Annex XXI, Sub-Annex 6, point 2.6.4.1.2; Annex XXI, Sub-Annex 6a, point 3.7.2
    source: read

replace:
  petrol_time:
    title: Time on petrol in gas mode
    check: condition/type1/{fuel}/petrol_time
    with: {test: type1}
    for_each: {fuel: gas_fuels_run}
    where:
      timed: each(run for run in runs if not given(run.gas_mass) and ("petrol" in vehicle.fuels or given(run.petrol_time)))
    when: count(timed) > 0
    value: each(run.petrol_time for run in timed)
    limit: 60 s
    outcomes:
      - fail: any(time > limit for time in value)
        say: "The engine ran on petrol for {value}. More than {limit} is allowed only if gas_mass shows that gas gave over 80 % of the energy."
      - {otherwise: pass, say: "{value} on petrol is within the {limit} allowed for starting."}
    cite: Annex XXI, Sub-Annex 6, point 2.6.4.1.2
    source: read

  mean_measured:
    title: Mean measured result
    formula: >
      mean(usable_mass_from_bags if has_bag_reading else emission for run in high_runs) if given(high_runs)
      else entry(tests, test="type1", fuel=fuel, vehicle="H")[pollutant]
    where: {high_runs: vehicle_runs(test_vehicle="H")}

  type1_duties:
    title: The findings on a vehicle's own type 1 duties
    formula: >
      joined(each(found for found in test_present if found.test == "type1"), entry_identified, vehicle_tested,
      type1_result, both_conditions, depleting_result, petrol_time, gas_share, fuel_switch, further_type1_duties)

  grounds_of_type1:
    title: The other findings on which a vehicle's type 1 results rest
    formula: joined(on_the_vehicle, on_the_runs, on_the_factors, further_grounds)
    where:
      on_the_vehicle: >
        joined(scope, extended_approval, powertrain_fits, masses_agree, fuels_against_tests, fuels_against_equipment,
        petrol_against_tank, fuels_against_information, powertrain_against_signs, cylinder_volume_agrees, shares_add_up,
        each(found for found in other_values_possible if found.line.part not in ["declared", "information"]))
      on_the_runs: >
        joined(part_above_whole, sum_agrees, certified_against_readings, type1_result_not_judged,
        each(found for found in joined(results_possible, hydrogen_in_pure_fuel) if found.run.test == "type1"),
        each(found for found in joined(run_is_valid, bags_cover_cycle, entry_not_due) if found.test == "type1"))
      on_the_factors: >
        joined(ki_possible, ki_agrees, regeneration_against_catalyst, deterioration_agrees, ageing_line_usable,
        durability_method, durability_distance, ki_family_volume, ki_family_temperature, ki_family_mass, ki_membership,
        ki_family_against_regeneration)

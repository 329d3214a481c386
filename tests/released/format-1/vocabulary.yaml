# Written by ../record.py. Names by the packs that have them, then by their start.
rules:
  eu-692-2008 un-r101:
    ? ''
    : [absolute_humidity, analysed_parts, analysis_present, approval_value, approval_value_figure, bag, bag_gases, bag_mass,
      bag_tests, bags, bags_agree, blend_at_maximum, blend_tests, both_conditions, burnt_fuels_due, burnt_fuels_run, charge,
      charged_runs, charges_due, chosen_fuels, column, columns, combined_lies_between, compared_result, compared_results,
      composition, compressibility, consumable_fuels, consumption_agrees, consumption_computable, consumption_figure,
      consumption_items, consumption_runs, consumption_stated, consumption_unit, daytime_lamps, declaration, declared_fuel_known,
      declared_measures, declared_procedure, declared_stands, declared_tolerance, depleted_runs, diesel_b5, dilution_factor,
      dilution_factor_figure, dilution_x, distance_between_charges, electric_energy_figure, electric_fuels_run, electric_range_figure,
      emission, energy_agrees, engine, ethanol_e85, expected_consumption, fuel_parameter, fuel_quality, fuels_as_tested,
      gas_density, gas_g20, gas_g25, general_x, h2ng_consumption, has_bag_reading, highest_vapour_pressure, humidity_correction,
      hydrocarbon_density, hydrogen_consumption, hydrogen_for_engines, hydrogen_for_fuel_cells, hydrogen_method, hydrogen_method_allowed,
      is_flex_h2ng, is_plug_in, ki, lpg_a, lpg_b, lpg_correction, mass_figure, mass_from_bags, mean_of_two, mean_result,
      measure, measured_range, methane_within_hydrocarbons, natural_gas_share, net_concentration, petrol_e5, petrol_is_reserve,
      plan_declared, powertrain_fits, pressure, range_for_weighting, range_measured, reference_analyses, reference_fuel_tests,
      reference_fuels, reference_fuels_run, required_fuels, run_consumption, run_electric_energy, run_result, runs_with_bags,
      specification, specification_known, tank_consumption, temperature, test_result, usable_mass_from_bags, vehicle_has_column,
      vehicle_identified, weighted_co2_figure]
  eu-692-2008:
    ? ''
    : [ageing_results, ageing_runs, approval_character, approval_character_figure, atomic_ratios, bases_of_pair, cell_fuels,
      certified_result, certified_runs, character_class, characters, claims_social_needs, cold_limit, cold_pollutants,
      cold_result, cold_test_on_ethanol, column_fuels, compared_power, contradictions, corrected_absorption, correction,
      correction_by_parent, crankcase, diesel_b7, durability_distance, durability_factor, durability_method, energy_items,
      ethanol_e75, euro5_limits, euro6_limits, evaporative, evaporative_limit, factor_from_ageing, family_fits, figure,
      figure_rows, figure_sheet, final_values, first_gases, first_particulate_limit, flow_in_table, free_acceleration,
      free_acceleration_smoke, fuel_switch, further_type1_duties, gas_fuels_run, gas_pair, gas_systems, gas_test_fuels,
      general_idle_limit, gives_sum_only, h2ng_member_fuels, h2ng_pairs, has_gas_readings, has_motor, has_social_needs_limits,
      has_threshold, high_idle_speed, highest_family_power, highest_lambda, highest_passing, highest_reference_mass, highest_share,
      idle_co, idle_lambda, idle_limit, in_service_coverage, in_service_programme, in_service_result, in_use_ratio, information_energy,
      information_fuels, information_max_hydrogen, information_range, information_system_fitted, is_corrected, is_gas,
      is_gas_member, is_measured, is_member, ki_for_sum, ki_possible, lambda_agrees, lambda_from_gases, least_favourable_correction,
      limit_class, longest_interval, lowest_family_power, lowest_lambda, lowest_ratio, market_gas, market_gas_quality,
      mean_measured, measured_factor, meets_social_needs, net_power, new_fuels_compulsory, nominal_flow, nox_not_monitored,
      obd_pollutants, obd_result, obd_stage_closes, obd_threshold, one_run_share, own_ratio, parent, parent_complies,
      parent_fuels, parent_ratio, particulates_bind, petrol_e10, petrol_time, planned, planned_at_idle, plug_in_conditions,
      power_in_range, power_per_cylinder, preliminary_particle_limit, production_other_fuel, ratio, ratio_name, relaxed_nox_ratio_ends,
      results_possible, row_of_test, run_on_every_gas, runs_with_gas_readings, same_catalyst, same_control_unit, same_gas_system,
      same_limits, same_manufacturer, same_maximum_hydrogen, smoke_limit, social_needs, stage_closes, stage_open, stages,
      steady_smoke, sum_agrees, sum_with_ki, turbocharged_limit, type1_duties, type1_fuels_due, type1_limit, type1_result,
      uses_assigned_factors, vehicle_class, weighted_energy_agrees]
  un-r49-05:
    ? ''
    : [air_fuel_figure, air_fuel_ratio, amount, analysis_not_due, approval_letters, burnt_fuel, calculated_lambda, calculated_runs,
      carbon_check, carbon_check_not_made, carbon_flow_agreement, carbon_flow_dilution, carbon_flow_mode, carbon_flow_molecular_mass,
      carbon_flow_on_diesel, carbon_flows, contaminant, cycles, dew_point_margin, disables_at_low_fuel, dry_to_wet_bars,
      dry_to_wet_figure, dry_to_wet_method, dual_fuel_engine, durability, element, emission_limit, emission_result, engine_category,
      engine_column, engine_fuel, engine_fuels, excess_air, exhaust_flow, exhaust_flow_figure, factor_below_one, factors_used,
      fixed_molecular_mass, flow_from_lambda, flow_method, fuel_entries, fuel_molar_mass, gas_cycles, gas_range, gases,
      gases_read, has_carbon_check, has_requirements, highest_interference, highest_low_level, highest_low_pressure, highest_run_in_co,
      hydrocarbon_judged, hydrogen_analyses, hydrogen_entry, hydrogen_parameter, hydrogen_specification, hydrogen_test_methods,
      in_annex_11, in_service_conformity, interference_response, interference_span_gas, is_dual_fuel, is_due, is_required,
      is_weighted, judged_runs, kf, kw, kw1, lambda_is_barred, letters_due, limit_row, low_fuel_level, low_fuel_pressure,
      lowest_index, mass_content, mass_flow, mass_flow_figure, measured_result, monitor_present, needs_run_in, non_hydrogen_gases,
      obd_thresholds, on_hydrogen, petrol_engine, r83_is_open, readings_complete, reference_fuel, regeneration_beside_final,
      regeneration_results, run_in_co, run_in_cycles, sample_kind, small_engine, stated_purity, stored_as, table_1, table_2,
      table_6, table_b, table_b_rows, table_b_sheet, takes_factor, test_fuels, tested_fuels, u_value, usual_ratios, water_content,
      water_share, wet_concentration, worked_runs, α, β, γ, δ, ε]
  eu-692-2008 un-r101 un-r49-05:
    ? ''
    : [analyses_due, analysis, analysis_identified, entry_identified, entry_not_due, fuel, fuels_due, fuels_run, has_engine,
      kind_of_fuel, line, plan_analyses, plan_tests, pollutant, possible_fuels, required, run, runs, scope, test, test_present,
      vehicle_fuel, weighted_result]
  eu-692-2008 un-r49-05:
    ? ''
    : [assigned_factors, certificate_table, deterioration_factor, final_value, information_item, information_items, is_limited,
      lambda_figure, limited_pollutants, monitors, part_above_whole, pollutants, production_fuel, row]
  un-r101:
    ? ''
    : [exhaust_method_for_engines, gear_shift, gear_shift_due, table_a_sheet]
  un-r101 un-r49-05:
    ? ''
    : [table_a]
ids:
  un-r49-05:
    ? ''
    : [air_fuel_ratio/*/**, approval_letters, condition/carbon_flow, condition/carbon_flow/agreement, condition/carbon_flow/diesel_engine,
      condition/carbon_flow/dilution, condition/carbon_flow/mode, condition/carbon_flow/molecular_mass, condition/co_interference/response,
      condition/co_interference/span_gas, condition/run_in/co, condition/run_in/cycles, condition/sampling/dew_point,
      condition/sampling/water_content, deterioration, deterioration/*, dry_to_wet/*/**, durability/*, exhaust_flow/*/**,
      fuel/*/unused*, fuel/H2/**, fuel/H2/test_methods*, fuel_range/*, in_service/*, information/0.5, information/1.14,
      lambda/*/**, limit/*/*/*, mass_flow/*/*/**, method/*/*/dry_to_wet*, method/*/*/exhaust_flow*, method/*/*/readings*,
      obd/low_fuel/level, obd/low_fuel/pressure, obd/monitor/*, obd/thresholds/*, plausibility/*/*/**, plausibility/etc/*/with_regeneration*,
      plausibility/fuel/H2/purity*, regeneration, requirements/dual_fuel, requirements/petrol]
  eu-692-2008 un-r101:
    ? ''
    : [applicability, approval_value/*/*, condition/*/*/hydrogen_share, condition/consumption/*/electric_range, condition/consumption/*/readings,
      condition/consumption/*/states_of_charge, condition/consumption/H2/method**, condition/daytime_lamps, consumption/*,
      declared/*/*, declared/unmatched, dilution_factor/*/***/*, electric_energy/*, electric_range/*, fuel/*/**, fuel/*/specification*,
      identity, information/consumption/*/*, mass/*/*/***, plausibility/*/*/bag_***, plausibility/consumption/*/electric_energy**,
      plausibility/declared/*/combined, plausibility/declared/*/parts, plausibility/fuel/H2/methane*, powertrain, weighted/*/co2]
  eu-692-2008:
    ? ''
    : [approval_character, approval_number/character, condition/engine_power/*/net_power, condition/in_service/*/*, condition/production/*/market_fuel,
      condition/type1/*/fuel_switch_used, condition/type1/*/petrol_time, condition/type1/states_of_charge, condition/type2/*/high_idle_speed,
      condition/type5/*/method*, family/catalyst, family/ecu, family/gas_system, family/limits, family/manufacturer, family/max_hydrogen,
      family/parent, family/power, family/role, information/*/*, information/3.2.19.1, information/3.2.2.1, information/3.4.8,
      lambda/**, limit/in_service/*/*, limit/obd/*/*, limit/smoke/*/absorption*, limit/smoke/*/free_acceleration, limit/type1/*/*,
      limit/type2/*/*, limit/type2/*/lambda, limit/type3/*/crankcase*, limit/type4/*/thc, limit/type5/*/*, limit/type5/*/distance,
      limit/type6/*/*, parent_fuels, plausibility/declared/*/electric_energy, plausibility/regeneration/low_*, plausibility/regeneration/thc_nox,
      plausibility/type1/*/**, plausibility/type1/*/size*, plausibility/type1/*/thc_nox*, plausibility/type2/*/lambda*,
      plausibility/type5/*/**, ratio/*/*, ratio/*/**, smoke/*/corrected, social_needs]
  un-r101:
    ? ''
    : [condition/consumption/*/gear_shift, condition/consumption/H2/exhaust_method]
  eu-692-2008 un-r49-05:
    ? ''
    : [condition/production/*/fuel, information/*, stage]
  eu-692-2008 un-r101 un-r49-05:
    ? ''
    : [entry/*/*, entry/*/**, fuel/*, fuel/unnamed*, scope, test/*/*]
inputs:
  eu-692-2008 un-r101 un-r49-05:
    ? ''
    : [approval, date, decisions, declared, deterioration, family, format, fuel_analyses, id, information, regeneration,
      regulation, stage, tests, vehicle]
    approval=: [extension, new_type]
    decisions.: [by, date, finding, outcome, reason]
    decisions.outcome=: [accept, reject]
    declared.: [co2, combined, electric_energy, electric_energy_a, electric_energy_b, extra_urban, fuel, urban]
    declared.fuel=: [B0, B5, B7, E0, E10, E5, E85, G20, G25, H2, H2G20, H2G25, LPG-A, LPG-B, electricity]
    deterioration.: [ch4, co, kind, nmhc, nox, pm, pn, thc, thc_nox]
    deterioration.kind=: [assigned]
    family.: [parents, role]
    family.role=: [member, parent]
    format=: ['1']
    fuel_analyses.: [B0, B5, B7, E0, E10, E10 cold, E5, E5 cold, E75, E85, G20, G25, H2, LPG-A, LPG-B, certificate, fuel,
      market H2NG, market LPG, market NG]
    fuel_analyses.B0.: [acid_number, ash, carbon_residue, cetane_index, cetane_number, cloud_point, contamination, copper_class,
      density, distilled_50, distilled_95, fame, filter_plugging_point, final_boiling_point, flash_point, lubricity, oxidation_insolubles,
      oxidation_time, polycyclic_aromatics, sulphur, viscosity, water]
    fuel_analyses.B5.: [acid_number, ash, carbon_residue, cetane_index, cetane_number, cloud_point, contamination, copper_class,
      density, distilled_50, distilled_95, fame, filter_plugging_point, final_boiling_point, flash_point, lubricity, oxidation_insolubles,
      oxidation_time, polycyclic_aromatics, sulphur, viscosity, water]
    fuel_analyses.B7.: [acid_number, ash, carbon_residue, cetane_index, cetane_number, cloud_point, contamination, copper_class,
      density, distilled_50, distilled_95, fame, filter_plugging_point, final_boiling_point, flash_point, lubricity, oxidation_insolubles,
      oxidation_time, polycyclic_aromatics, sulphur, viscosity, water]
    fuel_analyses.E0.: [aromatics, benzene, carbon_hydrogen, carbon_oxygen, clear_and_bright, copper_class, density, ethanol,
      evaporated_100, evaporated_150, evaporated_70, final_boiling_point, gum, induction_period, lead, mon, olefins, oxygen,
      phosphorus, residue, ron, saturates, sulphur, vapour_pressure, water]
    fuel_analyses.E10 cold.: [aromatics, benzene, carbon_hydrogen, carbon_oxygen, clear_and_bright, copper_class, density,
      ethanol, evaporated_100, evaporated_150, evaporated_70, final_boiling_point, gum, induction_period, lead, mon, olefins,
      oxygen, phosphorus, residue, ron, saturates, sulphur, vapour_pressure, water]
    fuel_analyses.E10.: [aromatics, benzene, carbon_hydrogen, carbon_oxygen, clear_and_bright, copper_class, density,
      ethanol, evaporated_100, evaporated_150, evaporated_70, final_boiling_point, gum, induction_period, lead, mon, olefins,
      oxygen, phosphorus, residue, ron, saturates, sulphur, vapour_pressure, water]
    fuel_analyses.E5 cold.: [aromatics, benzene, carbon_hydrogen, carbon_oxygen, clear_and_bright, copper_class, density,
      ethanol, evaporated_100, evaporated_150, evaporated_70, final_boiling_point, gum, induction_period, lead, mon, olefins,
      oxygen, phosphorus, residue, ron, saturates, sulphur, vapour_pressure, water]
    fuel_analyses.E5.: [aromatics, benzene, carbon_hydrogen, carbon_oxygen, clear_and_bright, copper_class, density, ethanol,
      evaporated_100, evaporated_150, evaporated_70, final_boiling_point, gum, induction_period, lead, mon, olefins, oxygen,
      phosphorus, residue, ron, saturates, sulphur, vapour_pressure, water]
    fuel_analyses.E75.: [acidity, alcohols, carbon_hydrogen, carbon_oxygen, chloride, clear_and_bright, copper_class,
      density, gum, higher_alcohols, induction_period, methanol, mon, phe, phosphorus, ron, sulphur, vapour_pressure,
      water]
    fuel_analyses.E85.: [acidity, alcohols, carbon_hydrogen, carbon_oxygen, chloride, clear_and_bright, copper_class,
      density, gum, higher_alcohols, induction_period, methanol, mon, phe, phosphorus, ron, sulphur, vapour_pressure,
      water]
    fuel_analyses.G20.: [balance, methane, nitrogen, sulphur, wobbe]
    fuel_analyses.G25.: [balance, methane, nitrogen, sulphur, wobbe]
    fuel_analyses.H2.: [ammonia, argon, co, co2, formaldehyde, formic_acid, halogenates, harmless_particulates, helium,
      hydrocarbons, methane, nitrogen, oxygen, particulate_concentration, particulate_size, purity, sulphur, water, water_uncondensed]
    fuel_analyses.LPG-A.: [c3, c4, characteristic_odour, copper_class, evaporation_residue, free_of_h2s, free_of_water,
      mon, olefins, outside_c3_c4, sulphur]
    fuel_analyses.LPG-B.: [c3, c4, characteristic_odour, copper_class, evaporation_residue, free_of_h2s, free_of_water,
      mon, olefins, outside_c3_c4, sulphur]
    fuel_analyses.fuel=: [B0, B5, B7, E0, E10, E10 cold, E5, E5 cold, E75, E85, G20, G25, H2, LPG-A, LPG-B, market H2NG,
      market LPG, market NG]
    fuel_analyses.market H2NG.: [balance, methane, nitrogen, sulphur, wobbe]
    fuel_analyses.market LPG.: [c3, c4, characteristic_odour, copper_class, evaporation_residue, free_of_h2s, free_of_water,
      mon, olefins, outside_c3_c4, sulphur]
    fuel_analyses.market NG.: [balance, methane, nitrogen, sulphur, wobbe]
    information.: [approval_character, battery, electric_range, fuels, h2ng_system, hydrogen_system, motor]
    information.battery.: [capacity, cells, mass, position]
    information.fuels=: [biodiesel, diesel, e85, h2ng, hydrogen, lpg, ng, petrol]
    information.h2ng_system.: [adjustments, approval_number, catalyst_safeguard, ecu_make, ecu_type, fitted, layout, max_hydrogen,
      symbol]
    information.hydrogen_system.: [adjustments, approval_number, catalyst_safeguard, ecu_make, ecu_type, fitted, layout,
      symbol]
    information.motor.: [hourly_output, net_power, thirty_minute_power, type, voltage]
    regeneration.: [ch4, co, co2, kind, nmhc, nox, pm, pn, thc, thc_nox]
    regeneration.kind=: [none]
    stage=: [A, B1, B2, C, Euro 5a, Euro 5b, Euro 6a, Euro 6b, Euro 6c]
    tests.: [consumption, elr, engine_power, esc, etc, fuel, in_service, obd, production, report, smoke, test, type1,
      type2, type3, type4, type5, type6]
    tests.consumption.: [authority_agreed, bag, charge_energy, co, co2, condition, density, distance, electric_energy,
      electric_range, gear_shift, h2, h2o, hc_ratio, hydrogen_share, ovc_range, pressure_after, pressure_before, protocol,
      protocol_result, second_bag, tank_volume, temperature_after, temperature_before, thc]
    tests.consumption.bag.: [air, co, co2, distance, h2, h2o, humidity, nmhc, nox, pressure, saturation_pressure, thc,
      volume]
    tests.consumption.bag.air.: [co, co2, h2o, nmhc, nox, thc]
    tests.consumption.condition=: [A, B]
    tests.consumption.gear_shift=: [automatic_cycle, handbook, prescribed_points]
    tests.consumption.second_bag.: [air, co, co2, distance, h2, h2o, humidity, nmhc, nox, pressure, saturation_pressure,
      thc, volume]
    tests.consumption.second_bag.air.: [co, co2, h2o, nmhc, nox, thc]
    tests.elr.: [basis, ch4, co, nmhc, nox, pm, smoke, thc]
    tests.elr.basis=: [final, measured]
    tests.engine_power.: [net_power, thirty_minute_power]
    tests.esc.: [basis, ch4, co, nmhc, nox, pm, smoke, thc]
    tests.esc.basis=: [final, measured]
    tests.etc.: [basis, ch4, co, nmhc, nox, pm, smoke, thc]
    tests.etc.basis=: [final, measured]
    tests.fuel=: [B0, B5, B7, E0, E10, E5, E75, E85, G20, G25, H2, H2G20, H2G25, LPG-A, LPG-B, diesel, electricity, ethanol,
      lpg, market H2, market H2NG, market LPG, market NG, ng]
    tests.in_service.: [distance, highest, interval, period, vehicles]
    tests.in_service.highest.: [co, nmhc, nox, pm, pn, thc, thc_nox]
    tests.obd.: [co, nmhc, nox, pm, ratios]
    tests.obd.ratios.: [cold_start, evaporative, nox_aftertreatment, other_monitors]
    tests.smoke.: [absorption, free_acceleration, speed]
    tests.test=: [consumption, elr, engine_power, esc, etc, in_service, obd, production, smoke, type1, type2, type3, type4,
      type5, type6]
    tests.type1.: [bag, basis, co, fuel_switch_used, hydrogen_share, nmhc, nox, petrol_time, pm, pn, second_bag, thc,
      thc_nox]
    tests.type1.bag.: [air, co, co2, distance, h2, h2o, humidity, nmhc, nox, pressure, saturation_pressure, thc, volume]
    tests.type1.bag.air.: [co, co2, h2o, nmhc, nox, thc]
    tests.type1.basis=: [final, measured]
    tests.type1.second_bag.: [air, co, co2, distance, h2, h2o, humidity, nmhc, nox, pressure, saturation_pressure, thc,
      volume]
    tests.type1.second_bag.air.: [co, co2, h2o, nmhc, nox, thc]
    tests.type2.: [co2, co_high_idle, co_idle, hc, high_idle_speed, hydrogen_share, k1, lambda, o2]
    tests.type3.: [bag_inflated, pressure_cruise, pressure_idle, pressure_loaded]
    tests.type4.: [thc]
    tests.type5.: [aged, distance, fresh, method]
    tests.type5.aged.: [co, nmhc, nox, pm, pn, thc, thc_nox]
    tests.type5.fresh.: [co, nmhc, nox, pm, pn, thc, thc_nox]
    tests.type5.method=: [assigned, bench_ageing, whole_vehicle]
    tests.type6.: [co, thc]
    vehicle.: [approval_letters, catalyst, category, cylinder_volume, cylinders, daytime_lamps, direct_injection, engine_capacity,
      fuels, gas_system, hydrogen_storage, idle_specification, ignition, manufacturer, max_hydrogen, obd_stage, off_road,
      petrol_emergency_only, petrol_tank, power, powertrain, rated_speed, reference_mass, secondary_air, social_needs,
      strokes, transmission, turbocharged, type]
    vehicle.approval_letters=: [T, TD, U, UD]
    vehicle.category=: [M1, M2, M3, N1, N2, N3]
    vehicle.daytime_lamps.: [documentation, highest_consumption, on_during_tests, required]
    vehicle.fuels=: [biodiesel, diesel, e85, electricity, ethanol, h2ng, hydrogen, lpg, ng, petrol]
    vehicle.gas_system.: [ecu, maker, metering, type]
    vehicle.gas_system.metering=: [central, per_cylinder]
    vehicle.hydrogen_storage=: [gaseous, liquefied]
    vehicle.idle_specification.: [co_high_idle, co_idle, lambda_max, lambda_min]
    vehicle.ignition=: [compression, positive]
    vehicle.obd_stage=: [Euro 5, Euro 5+, Euro 6 interim, Euro 6 interim plus IUPR, Euro 6-1, Euro 6-2]
    vehicle.powertrain=: [combustion, electric, fuel_cell, hybrid, plug_in_hybrid]
    vehicle.social_needs=: [none, seven_occupants, special_purpose, wheelchair]
    vehicle.strokes=: [four, two]
    vehicle.transmission=: [automatic, manual, special_strategy]
  un-r49-05:
    fuel_analyses.H2.: [exempt, exemption_reason, test_methods]
    fuel_analyses.H2.exempt=: [ammonia, argon, co, co2, formaldehyde, formic_acid, halogenates, helium, hydrocarbons,
      methane, nitrogen, oxygen, sulphur, water]
    fuel_analyses.: [diesel, ethanol, lpg, ng]
    fuel_analyses.fuel=: [diesel, ethanol, lpg, ng]
    information.: [approval_mark, assembly_plants, engine_category, engine_fuel, low_fuel, make, manufacturer_address,
      monitors, plates, type_marking]
    information.engine_category=: [diesel, ethanol, hydrogen, lpg, ng]
    information.engine_fuel=: [Hydrogen (T), Hydrogen (TD), Hydrogen (U), Hydrogen (UD), LNG, LNG20, NG-H, NG-HL, NG-L,
      diesel, ethanol, lpg]
    information.low_fuel.: [level, pressure, requested, tank_capacity, usable_range]
    information.monitors.: [air_fuel_control, boost, boost_threshold, catalyst_conversion, charge_air_cooling, egr_cooling,
      egr_flow, egr_flow_threshold, egr_response, exhaust_sensor_circuits, fuel_pressure, independent_fuel_pressure, injection_timing,
      misfire, oxygen_sensor_faults, turbine_response]
    ? ''
    : [test_conditions]
    test_conditions.: [carbon_flow, co_interference, run_in, sampling]
    test_conditions.carbon_flow.: [at_peak_torque, before_installation, co2, conducted, dilution_factor, fuel, in_dilution_system,
      in_exhaust, in_fuel, molecular_mass]
    test_conditions.carbon_flow.fuel=: [diesel, ethanol, hydrogen, lpg, ng]
    test_conditions.co_interference.: [expected_co, response, span_gas]
    test_conditions.run_in.: [co_last, co_previous, cycles]
    test_conditions.sampling.: [dew_point, suits_water_content, temperature]
    tests.: [durability]
    tests.esc.: [calculation]
    tests.esc.calculation.: [bath_pressure, dry, dry_air_flow, dry_to_wet, exhaust_flow, flow_method, fuel_flow, humidity,
      lambda, lpg_as, molar, pressure, sample, wet, wet_air_flow]
    tests.esc.calculation.dry.: [ch4, co, co2, nmhc, nox, thc]
    tests.esc.calculation.dry_to_wet=: [a, b, c, d, e, none]
    tests.esc.calculation.flow_method=: [lambda_calculated, lambda_sensor, other]
    tests.esc.calculation.lpg_as=: [butane, propane]
    tests.esc.calculation.molar.: [alpha, delta, epsilon, gamma]
    tests.esc.calculation.sample=: [dilute, raw]
    tests.esc.calculation.wet.: [ch4, co, co2, nmhc, nox, thc]
    tests.etc.: [calculation, with_regeneration]
    tests.etc.calculation.: [bath_pressure, dry, dry_air_flow, dry_to_wet, exhaust_flow, flow_method, fuel_flow, humidity,
      lambda, lpg_as, molar, pressure, sample, wet, wet_air_flow]
    tests.etc.calculation.dry.: [ch4, co, co2, nmhc, nox, thc]
    tests.etc.calculation.dry_to_wet=: [a, b, c, d, e, none]
    tests.etc.calculation.flow_method=: [lambda_calculated, lambda_sensor, other]
    tests.etc.calculation.lpg_as=: [butane, propane]
    tests.etc.calculation.molar.: [alpha, delta, epsilon, gamma]
    tests.etc.calculation.sample=: [dilute, raw]
    tests.etc.calculation.wet.: [ch4, co, co2, nmhc, nox, thc]
    tests.etc.with_regeneration.: [ch4, co, cycles_between, cycles_during, nmhc, nox, pm, thc]
    tests.production.: [reference_fuel_requested]
    tests.test=: [durability]
    vehicle.: [advanced_aftertreatment, equipment, water_injection]
    vehicle.equipment.: [charge_air_cooler, egr, egr_cooler, exhaust_sensors, fuel_injection, independent_pressure, oxygen_sensors,
      pressure_control, three_way_catalyst, timing_sensors, variable_geometry]

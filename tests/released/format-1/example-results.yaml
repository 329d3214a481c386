# Written by ../record.py. A key of `statuses` has a letter for each example: the status's first, or a dot for none.
commit: 1e71b64
verdicts:
- [columns/01-petrol.yaml, pass]
- [columns/02-lpg.yaml, pass]
- [columns/03-natural-gas.yaml, pass]
- [columns/04-hydrogen.yaml, pass]
- [columns/05-petrol-lpg.yaml, pass]
- [columns/06-petrol-natural-gas.yaml, pass]
- [columns/07-petrol-hydrogen.yaml, pass]
- [columns/08-petrol-e85.yaml, pass]
- [columns/09-h2ng.yaml, pass]
- [columns/10-diesel-biodiesel.yaml, pass]
- [columns/11-diesel.yaml, pass]
- [columns/12-electric.yaml, pass]
- [columns/13-fuel-cell.yaml, pass]
- [fuel-cell-off-specification.yaml, fail]
- [h2ng-member-fails-through-r.yaml, fail]
- [h2ng-member.yaml, pass]
- [half-finished.yaml, incomplete]
- [heavy-duty-hydrogen-fails.yaml, fail]
- [heavy-duty-hydrogen.yaml, pass]
- [plug-in-hybrid.yaml, pass]
- [published-peugeot-308-cc.yaml, fail]
registers:
  made-up-france.csv: [within, within, doubtful, over, within, not_covered]
  made-up-uk.csv: [within, doubtful, within, over, doubtful, doubtful, doubtful, doubtful, within, not_covered, not_covered]
statuses:
  ppppppppppppppppp..pp: [applicability, identity, powertrain]
  ppppppppppppppppm..pm: [approval_character, condition/daytime_lamps]
  '.................fp..': [approval_letters, condition/sampling/dew_point, limit/etc/H2/nox]
  '.................n...': [condition/carbon_flow, method/esc/H2/exhaust_flow]
  '..................p..': [condition/carbon_flow/agreement, condition/carbon_flow/diesel_engine, condition/carbon_flow/dilution,
    condition/carbon_flow/mode, condition/carbon_flow/molecular_mass, condition/production/market H2/fuel, limit/etc/H2/thc,
    method/etc/H2/readings, obd/low_fuel/pressure, obd/monitor/air_fuel_control, obd/monitor/boost, obd/monitor/misfire,
    obd/monitor/oxygen_sensor_faults, obd/monitor/turbine_response]
  '.................pp..': [condition/co_interference/response, condition/co_interference/span_gas, condition/run_in/co,
    condition/run_in/cycles, condition/sampling/water_content, fuel/H2/co_formaldehyde_formic_acid, fuel/H2/helium, fuel/H2/methane,
    fuel/H2/nitrogen_argon, fuel/H2/test_methods, information/0.1, information/0.2, information/0.3, information/0.4,
    information/0.5, information/0.6, information/0.7, information/0.8, information/0.9, information/1.14, limit/etc/H2/co,
    limit/etc/H2/pm, method/etc/H2/dry_to_wet, obd/monitor/charge_air_cooling, obd/monitor/exhaust_sensor_circuits, test/durability/H2,
    test/etc/H2]
  '.........pp..........': [condition/consumption/B5/readings, condition/in_service/B5/distance, condition/in_service/B5/interval,
    condition/in_service/B5/period, condition/in_service/B5/vehicles, condition/type5/B5/method, declared/B5/co2, fuel/B5/acid_number,
    fuel/B5/ash, fuel/B5/carbon_residue, fuel/B5/cetane_number, fuel/B5/copper_class, fuel/B5/density, fuel/B5/distilled_50,
    fuel/B5/distilled_95, fuel/B5/fame, fuel/B5/filter_plugging_point, fuel/B5/final_boiling_point, fuel/B5/flash_point,
    fuel/B5/lubricity, fuel/B5/oxidation_time, fuel/B5/polycyclic_aromatics, fuel/B5/sulphur, fuel/B5/viscosity, fuel/B5/water,
    limit/obd/B5/co, limit/obd/B5/nmhc, limit/obd/B5/nox, limit/obd/B5/other_monitors, limit/obd/B5/pm, limit/smoke/B5/absorption,
    limit/smoke/B5/absorption/2, limit/smoke/B5/absorption/3, limit/smoke/B5/absorption/4, limit/smoke/B5/absorption/5,
    limit/smoke/B5/absorption/6, limit/smoke/B5/free_acceleration, limit/type5/B5/co, limit/type5/B5/distance, limit/type5/B5/nox,
    limit/type5/B5/pm, limit/type5/B5/pn, limit/type5/B5/thc_nox, plausibility/declared/B5/combined]
  '...................p.': [condition/consumption/E5/electric_range, condition/consumption/E5/states_of_charge, condition/type1/states_of_charge,
    declared/E5/electric_energy, information/3.5.4.1/E5, information/3.5.4.2/E5, information/3.5.4.3/E5, plausibility/declared/E5/electric_energy]
  p...pppp...........p.: [condition/consumption/E5/readings, condition/in_service/E5/distance, condition/in_service/E5/interval,
    condition/in_service/E5/period, condition/in_service/E5/vehicles, condition/type2/E5/high_idle_speed, condition/type5/E5/method,
    declared/E5/co2, limit/obd/E5/co, limit/obd/E5/evaporative, limit/obd/E5/nmhc, limit/obd/E5/nox, limit/obd/E5/other_monitors,
    limit/type2/E5/co_high_idle, limit/type2/E5/co_idle, limit/type2/E5/lambda, limit/type3/E5/crankcase, limit/type6/E5/co,
    limit/type6/E5/thc, plausibility/declared/E5/combined]
  '.......p.............': [condition/consumption/E85/readings, condition/in_service/E85/distance, condition/in_service/E85/interval,
    condition/in_service/E85/period, condition/in_service/E85/vehicles, condition/type2/E85/high_idle_speed, declared/E85/co2,
    fuel/E75, fuel/E75/acidity, fuel/E75/alcohols, fuel/E75/carbon_hydrogen, fuel/E75/carbon_oxygen, fuel/E75/chloride,
    fuel/E75/clear_and_bright, fuel/E75/copper_class, fuel/E75/density, fuel/E75/gum, fuel/E75/higher_alcohols, fuel/E75/induction_period,
    fuel/E75/methanol, fuel/E75/mon, fuel/E75/phe, fuel/E75/phosphorus, fuel/E75/ron, fuel/E75/sulphur, fuel/E75/vapour_pressure,
    fuel/E75/water, fuel/E85, fuel/E85/acidity, fuel/E85/alcohols, fuel/E85/carbon_hydrogen, fuel/E85/carbon_oxygen, fuel/E85/chloride,
    fuel/E85/clear_and_bright, fuel/E85/copper_class, fuel/E85/density, fuel/E85/gum, fuel/E85/higher_alcohols, fuel/E85/induction_period,
    fuel/E85/methanol, fuel/E85/mon, fuel/E85/phe, fuel/E85/phosphorus, fuel/E85/ron, fuel/E85/sulphur, fuel/E85/vapour_pressure,
    fuel/E85/water, information/consumption/E85/combined, information/consumption/E85/extra_urban, information/consumption/E85/urban,
    limit/type1/E85/co, limit/type1/E85/nmhc, limit/type1/E85/nox, limit/type1/E85/thc, limit/type2/E85/co_high_idle,
    limit/type2/E85/co_idle, limit/type2/E85/lambda, limit/type6/E75/co, limit/type6/E75/thc, plausibility/declared/E85/combined,
    test/consumption/E85, test/in_service/E85, test/type1/E85, test/type2/E85, test/type6/E75]
  ..p..p..p.....pp.....: [condition/consumption/G20/readings, condition/in_service/G20/distance, condition/in_service/G20/interval,
    condition/in_service/G20/period, condition/in_service/G20/vehicles, condition/type2/G20/high_idle_speed, declared/G20/co2,
    fuel/G20/balance, fuel/G20/methane, fuel/G20/sulphur, fuel/G20/wobbe, limit/type2/G20/co_high_idle, limit/type2/G20/co_idle,
    limit/type2/G20/lambda, plausibility/declared/G20/combined]
  '...p..p.....pp.......': [condition/consumption/H2/method, condition/consumption/H2/readings, information/3.2.18, information/3.2.18.1,
    information/3.2.18.3.2, information/3.2.18.3.3, information/consumption/H2/combined, information/consumption/H2/extra_urban,
    information/consumption/H2/urban, plausibility/declared/H2/combined, test/consumption/H2]
  '........p.....pp.....': [condition/consumption/H2G20/hydrogen_share, condition/consumption/H2G20/readings, condition/in_service/H2G20/distance,
    condition/in_service/H2G20/interval, condition/in_service/H2G20/period, condition/in_service/H2G20/vehicles, condition/type1/H2G20/hydrogen_share,
    declared/H2G20/co2, information/3.2.19, information/3.2.19.1, information/3.2.19.2, information/3.2.19.3.1, information/3.2.19.3.2,
    information/3.2.19.3.3, information/3.2.19.4.2, information/3.2.19.4.3, information/consumption/H2G20/combined, information/consumption/H2G20/extra_urban,
    information/consumption/H2G20/urban, limit/type1/H2G20/co, limit/type1/H2G20/nmhc, limit/type1/H2G20/nox, limit/type1/H2G20/thc,
    plausibility/declared/H2G20/combined, test/consumption/H2G20, test/in_service/H2G20, test/type1/H2G20]
  .p..p................: [condition/consumption/LPG-A/readings, condition/in_service/LPG-A/distance, condition/in_service/LPG-A/interval,
    condition/in_service/LPG-A/period, condition/in_service/LPG-A/vehicles, condition/type2/LPG-A/high_idle_speed, declared/LPG-A/co2,
    fuel/LPG-A, fuel/LPG-A/c3, fuel/LPG-A/characteristic_odour, fuel/LPG-A/copper_class, fuel/LPG-A/evaporation_residue,
    fuel/LPG-A/free_of_h2s, fuel/LPG-A/free_of_water, fuel/LPG-A/mon, fuel/LPG-A/olefins, fuel/LPG-A/outside_c3_c4, fuel/LPG-A/sulphur,
    fuel/LPG-B, fuel/LPG-B/c3, fuel/LPG-B/characteristic_odour, fuel/LPG-B/copper_class, fuel/LPG-B/evaporation_residue,
    fuel/LPG-B/free_of_h2s, fuel/LPG-B/free_of_water, fuel/LPG-B/mon, fuel/LPG-B/olefins, fuel/LPG-B/outside_c3_c4, fuel/LPG-B/sulphur,
    information/consumption/LPG-A/combined, information/consumption/LPG-A/extra_urban, information/consumption/LPG-A/urban,
    limit/type1/LPG-A/co, limit/type1/LPG-A/nmhc, limit/type1/LPG-A/nox, limit/type1/LPG-A/thc, limit/type1/LPG-B/co,
    limit/type1/LPG-B/nmhc, limit/type1/LPG-B/nox, limit/type1/LPG-B/thc, limit/type2/LPG-A/co_high_idle, limit/type2/LPG-A/co_idle,
    limit/type2/LPG-A/lambda, plausibility/declared/LPG-A/combined, test/consumption/LPG-A, test/in_service/LPG-A, test/type1/LPG-A,
    test/type1/LPG-B, test/type2/LPG-A]
  '...........p.........': [condition/consumption/electricity/electric_range, declared/electricity/electric_energy, information/3.5.3/electricity,
    test/consumption/electricity]
  '...p..p..............': [condition/in_service/H2/distance, condition/in_service/H2/interval, condition/in_service/H2/period,
    condition/in_service/H2/vehicles, information/3.2.18.2.1, information/3.2.18.2.2, information/3.2.18.2.3, limit/type1/H2/nox,
    test/type1/H2]
  ..p..p..p.......m....: [condition/type1/G20/fuel_switch_used, fuel/G25, test/type1/G25]
  '.....p..........p....': [condition/type1/G20/petrol_time]
  ..p..p..p............: [condition/type1/G25/fuel_switch_used, fuel/G25/balance, fuel/G25/methane, fuel/G25/nitrogen,
    fuel/G25/sulphur, fuel/G25/wobbe, limit/type1/G25/co, limit/type1/G25/nmhc, limit/type1/G25/nox, limit/type1/G25/thc]
  '.....p...............': [condition/type1/G25/petrol_time]
  '........p............': [condition/type1/H2G25/hydrogen_share, limit/type1/H2G25/co, limit/type1/H2G25/nmhc, limit/type1/H2G25/nox,
    limit/type1/H2G25/thc, test/type1/H2G25]
  '....p................': [condition/type1/LPG-A/petrol_time, condition/type1/LPG-B/petrol_time]
  ..p.....p.....pp.....: [condition/type5/G20/method, limit/obd/G20/co, limit/obd/G20/nmhc, limit/obd/G20/nox, limit/obd/G20/other_monitors,
    limit/type3/G20/crankcase, test/obd/G20, test/type3/G20, test/type5/G20]
  '...p.................': [condition/type5/H2/method, limit/obd/H2/nox, limit/obd/H2/other_monitors, test/type5/H2]
  .p...................: [condition/type5/LPG-A/method, limit/obd/LPG-A/co, limit/obd/LPG-A/nmhc, limit/obd/LPG-A/nox,
    limit/obd/LPG-A/other_monitors, limit/type3/LPG-A/crankcase, test/obd/LPG-A, test/type3/LPG-A, test/type5/LPG-A]
  '.................rp..': [durability/H2, in_service/H2, obd/thresholds/H2]
  '..............pp.....': [family/catalyst, family/ecu, family/gas_system, family/limits, family/manufacturer, family/max_hydrogen,
    family/parent, family/power]
  '.........pp.........m': [fuel/B5, information/consumption/B5/combined, information/consumption/B5/extra_urban, information/consumption/B5/urban,
    limit/type1/B5/pn, test/consumption/B5, test/in_service/B5, test/obd/B5, test/smoke/B5, test/type5/B5]
  p...pppp........p..p.: [fuel/E5, fuel/E5/aromatics, fuel/E5/benzene, fuel/E5/carbon_hydrogen, fuel/E5/carbon_oxygen,
    fuel/E5/copper_class, fuel/E5/density, fuel/E5/ethanol, fuel/E5/evaporated_100, fuel/E5/evaporated_150, fuel/E5/evaporated_70,
    fuel/E5/final_boiling_point, fuel/E5/gum, fuel/E5/induction_period, fuel/E5/lead, fuel/E5/mon, fuel/E5/olefins, fuel/E5/oxygen,
    fuel/E5/phosphorus, fuel/E5/residue, fuel/E5/ron, fuel/E5/saturates, fuel/E5/sulphur, fuel/E5/vapour_pressure, fuel/E5/water,
    limit/type1/E5/co, limit/type1/E5/nmhc, limit/type1/E5/thc, limit/type4/E5/thc, test/type1/E5, test/type4/E5]
  ..p..p..p.....ppm....: [fuel/G20, information/consumption/G20/combined, information/consumption/G20/extra_urban, information/consumption/G20/urban,
    limit/type1/G20/nmhc, test/consumption/G20, test/in_service/G20, test/type2/G20]
  '...p..p.p...pppp.pp..': [fuel/H2, fuel/H2/hydrocarbons]
  '............pp...pp..': [fuel/H2/ammonia, fuel/H2/co2, fuel/H2/formaldehyde, fuel/H2/formic_acid, fuel/H2/halogenates,
    fuel/H2/index, fuel/H2/oxygen, fuel/H2/total_gases, fuel/H2/water]
  '...p..p.p...pfpp.pp..': [fuel/H2/co]
  '...p..p.p.....pp.....': [fuel/H2/harmless_particulates, fuel/H2/purity, fuel/H2/water_oxygen_nitrogen_argon, fuel/H2/water_uncondensed]
  '............pp.......': [fuel/H2/helium_nitrogen_argon, fuel/H2/particulate_concentration, fuel/H2/particulate_size]
  '...p..p.p...prpp.pp..': [fuel/H2/sulphur]
  '......p..............': [information/3.2.18.3.1]
  ppppppppppp.ppppm..pm: [information/3.2.2.1]
  '...........ppp.....p.': [information/3.3.1, information/3.3.1.1, information/3.3.1.2, information/3.3.2.1, information/3.3.2.2,
    information/3.3.2.3, information/3.3.2.4]
  '...........p.......p.': [information/3.4.8]
  p...pppp........m..p.: [information/consumption/E5/combined, information/consumption/E5/extra_urban, information/consumption/E5/urban,
    limit/type1/E5/nox, test/consumption/E5, test/in_service/E5, test/obd/E5, test/type2/E5, test/type3/E5, test/type5/E5,
    test/type6/E5]
  '.................p...': [limit/esc/H2/co, limit/esc/H2/nox, limit/esc/H2/pm, limit/esc/H2/thc, limit/etc/H2/nmhc, obd/low_fuel/level,
    obd/monitor/boost_threshold, obd/monitor/egr_flow_threshold, obd/monitor/egr_response, obd/monitor/fuel_pressure,
    test/esc/H2]
  '.........pp.........p': [limit/type1/B5/co, limit/type1/B5/pm, test/type1/B5]
  '.........pp.........f': [limit/type1/B5/nox, limit/type1/B5/thc_nox]
  ..p..p..p.....ppp....: [limit/type1/G20/co, limit/type1/G20/thc, test/type1/G20]
  ..p..p..p.....fpp....: [limit/type1/G20/nox]
  '.................f...': [method/esc/H2/dry_to_wet, obd/monitor/egr_cooling]
  '.................np..': [method/etc/H2/exhaust_flow]
  ppppppppppppppppppppp: [scope]
  ppppppppppp...ppppppp: [stage]
  '...p..p..........pp..': [test/in_service/H2]
  '...p.............pp..': [test/obd/H2]

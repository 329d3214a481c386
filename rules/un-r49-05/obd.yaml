# The monitors of Annex 9B, Appendix 3, and their disablement at low fuel.
section: obd
inputs:
  vehicle.equipment:
    label: Equipment of the engine
    hint: It decides which monitors are due.
    cite: "R49: Annex 9B, Appendix 3"
    fields:
      egr: {label: Exhaust gas recirculation, type: yes/no}
      egr_cooler: {label: EGR cooler, type: yes/no}
      pressure_control: {label: Closed-loop control of fuel pressure, type: yes/no}
      independent_pressure: {label: Fuel pressure controlled apart from other parameters, type: yes/no}
      timing_sensors: {label: Sensors of injection timing, type: yes/no}
      fuel_injection: {label: Fuel injection system, type: yes/no}
      variable_geometry: {label: Variable turbine geometry, type: yes/no}
      charge_air_cooler: {label: Charge air cooler, type: yes/no}
      exhaust_sensors: {label: Exhaust gas sensors, type: yes/no}
      oxygen_sensors: {label: Oxygen sensors, type: yes/no}
      three_way_catalyst: {label: Three-way catalyst, type: yes/no}
  information.monitors:
    label: OBD monitors
    hint: Whether the OBD system has each monitor. Only those due for the engine are needed.
    cite: "R49: Annex 9B, Appendix 3"
    fields:
      egr_flow_threshold: {label: "EGR flow, against the emission thresholds", type: yes/no}
      egr_flow: {label: "EGR flow, by performance", type: yes/no}
      egr_response: {label: Slow response of the EGR actuator, type: yes/no}
      egr_cooling: {label: Performance of the EGR cooler, type: yes/no}
      fuel_pressure: {label: Fuel pressure control, type: yes/no}
      independent_fuel_pressure: {label: Independent fuel pressure control, type: yes/no}
      injection_timing: {label: Injection timing, type: yes/no}
      air_fuel_control: {label: Control of the air-to-fuel ratio, type: yes/no}
      boost_threshold: {label: "Boost pressure, against the emission thresholds", type: yes/no}
      boost: {label: "Boost pressure, by performance", type: yes/no}
      turbine_response: {label: Slow response of the variable geometry, type: yes/no}
      charge_air_cooling: {label: Total failure of charge air cooling, type: yes/no}
      misfire: {label: Misfire that may damage a catalyst, type: yes/no}
      exhaust_sensor_circuits: {label: Circuits of the exhaust gas sensors, type: yes/no}
      oxygen_sensor_faults: {label: Primary and secondary oxygen sensors, type: yes/no}
      catalyst_conversion: {label: Conversion in the three-way catalyst, type: yes/no}
  information.low_fuel:
    label: Monitors disabled at low fuel
    cite: "R49: Annex 9B, paragraph 5.2.3"
    fields:
      requested: {label: Disablement at low fuel is requested, type: yes/no}
      level: {label: Fuel level that disables monitors, unit: l, usual: 1 to 500, hint: For liquid storage.}
      tank_capacity: {label: Nominal capacity of the tank, unit: l, above: 0, usual: 20 to 2000}
      pressure: {label: Tank pressure that disables monitors, unit: bar, usual: 1 to 400, hint: For gaseous storage.}
      usable_range: {label: Usable range of tank pressure, unit: bar, above: 0, usual: 5 to 900, hint: The highest usable pressure less the lowest.}

rules:
  obd_thresholds:
    title: OBD thresholds
    check: obd/thresholds/{fuel}
    with: {test: obd}
    for_each: {fuel: fuels_run}
    value: each(run.report for run in runs)
    outcomes:
      - review: vehicle.ignition == "compression"
        say: >-
          These rules hold neither the OBD thresholds (paragraph 5.4.4) nor their dates (paragraph 5.4.2). Confirm
          that {value} shows them to be met, or shows monitoring for major functional failure
          where paragraph 5.4.1.1 allows it.
        cite: Annex 9A, paragraphs 3.2.1, 3.2.3.1 and 3.3.1
      - otherwise: review
        say: These rules hold neither the OBD thresholds (paragraph 5.4.4) nor their dates (paragraph 5.4.2). Confirm that {value} shows them to be met.
        cite: Annex 9A, paragraph 3.3.1
    cite: paragraphs 5.4.2 and 5.4.4
    source: read

  monitors:
    title: The monitors, by ignition and equipment
    list: |
      monitor                   | compression | positive | fitted                                            | cite
      egr_flow_threshold        | yes         | no       | has.egr                                           | Annex 9B, Appendix 3, item 6(a1)
      egr_flow                  | no          | yes      | has.egr                                           | Annex 9B, Appendix 3, item 6(a2)
      egr_response              | yes         | yes      | has.egr                                           | Annex 9B, Appendix 3, item 6(b)
      egr_cooling               | yes         | yes      | has.egr and has.egr_cooler                        | Annex 9B, Appendix 3, item 6(c)
      fuel_pressure             | yes         | no       | has.pressure_control                              | Annex 9B, Appendix 3, item 7(a)
      independent_fuel_pressure | yes         | no       | has.pressure_control and has.independent_pressure | Annex 9B, Appendix 3, item 7(b)
      injection_timing          | yes         | no       | has.timing_sensors                                | Annex 9B, Appendix 3, item 7(c)
      air_fuel_control          | no          | yes      | has.fuel_injection                                | Annex 9B, Appendix 3, item 7(d)
      boost_threshold           | yes         | no       | vehicle.turbocharged                              | Annex 9B, Appendix 3, item 8(a1)
      boost                     | no          | yes      | vehicle.turbocharged                              | Annex 9B, Appendix 3, item 8(a2)
      turbine_response          | yes         | yes      | vehicle.turbocharged and has.variable_geometry    | Annex 9B, Appendix 3, item 8(b)
      charge_air_cooling        | yes         | yes      | has.charge_air_cooler                             | Annex 9B, Appendix 3, item 8(c)
      misfire                   | no          | yes      | yes                                               | Annex 9B, Appendix 3, item 10(b)
      exhaust_sensor_circuits   | yes         | yes      | has.exhaust_sensors or has.oxygen_sensors         | Annex 9B, Appendix 3, item 13(a)
      oxygen_sensor_faults      | no          | yes      | has.oxygen_sensors                                | Annex 9B, Appendix 3, item 13(b)
      catalyst_conversion       | no          | yes      | has.three_way_catalyst or names_three_way         | Annex 9B, Appendix 3, item 15(a)
    where:
      has: vehicle.equipment
      names_three_way: given(vehicle.catalyst) and same(vehicle.catalyst, "three-way")
    source: read

  monitor_present:
    title: OBD monitor
    check: obd/monitor/{line}
    for_each: {line: monitors if is_required(row="obd") else none}
    when: (line.compression if vehicle.ignition == "compression" else line.positive) and line.fitted
    value: information.monitors[line.monitor]
    tabulate: yes
    outcomes:
      - {pass: value, say: The OBD system has this monitor.}
      - {otherwise: fail, say: "This engine needs the monitor, and the dossier says that the OBD system lacks it."}
    cite: Annex 9B, Appendix 3
    source: read

  stored_as:
    title: How a fuel is stored
    table: |
      vehicle_fuel || storage
      hydrogen     || "liquid" if vehicle.hydrogen_storage == "liquefied" else "gaseous"
      ng           || "liquid" if "LNG" in information.engine_fuel or "LNG20" in information.engine_fuel else "gaseous"
      otherwise    || "liquid"
    quiet: yes

  disables_at_low_fuel:
    title: Monitors are disabled at low fuel
    formula: >
      is_required(row="obd")
      and (information.low_fuel.requested or given(information.low_fuel.level) or given(information.low_fuel.pressure))

  highest_low_level:
    title: Highest level allowed
    formula: min(100 l, information.low_fuel.tank_capacity * 0.20)
    cite: Annex 9B, paragraph 5.2.3(a)
    source: read

  low_fuel_level:
    title: Fuel level that disables monitors
    check: obd/low_fuel/level
    when: disables_at_low_fuel and any(stored_as == "liquid" for vehicle_fuel in tested_fuels)
    value: information.low_fuel.level
    at_most: highest_low_level
    cite: Annex 9B, paragraph 5.2.3(a)
    source: read

  highest_low_pressure:
    title: Highest pressure allowed
    formula: information.low_fuel.usable_range * 0.20
    reading: The pressure that disables monitors is itself held to a fifth of the usable range, not counted from the bottom of that range.
    cite: Annex 9B, paragraph 5.2.3(b)
    source: read

  low_fuel_pressure:
    title: Tank pressure that disables monitors
    check: obd/low_fuel/pressure
    when: disables_at_low_fuel and any(stored_as == "gaseous" for vehicle_fuel in tested_fuels)
    value: information.low_fuel.pressure
    at_most: highest_low_pressure
    cite: Annex 9B, paragraph 5.2.3(b)
    source: read

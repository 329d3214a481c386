# Made-up engines. Expected values come from Annex 9B, paragraph 5.2.3 and Appendix 3.
dossier:
  regulation: un-r49-05
  date: 2025-03-03
  stage: B2
  vehicle:
    category: N3
    ignition: positive
    fuels: [hydrogen]
    hydrogen_storage: gaseous
    turbocharged: yes
    equipment: {egr: yes, egr_cooler: yes, pressure_control: yes, independent_pressure: yes, timing_sensors: yes,
                fuel_injection: yes, variable_geometry: yes, charge_air_cooler: yes, exhaust_sensors: yes,
                oxygen_sensors: yes, three_way_catalyst: yes}

tests:
  - test: The monitors of a fully equipped engine
    across: vehicle.ignition
    value: obd/monitor/{line}
    examples: |
      line                      || compression | positive
      egr_flow_threshold        || missing     | absent
      egr_flow                  || absent      | missing
      egr_response              || missing     | missing
      egr_cooling               || missing     | missing
      fuel_pressure             || missing     | absent
      independent_fuel_pressure || missing     | absent
      injection_timing          || missing     | absent
      air_fuel_control          || absent      | missing
      boost_threshold           || missing     | absent
      boost                     || absent      | missing
      turbine_response          || missing     | missing
      charge_air_cooling        || missing     | missing
      misfire                   || absent      | missing
      exhaust_sensor_circuits   || missing     | missing
      oxygen_sensor_faults      || absent      | missing
      catalyst_conversion       || absent      | missing

  - test: Not due without egr, compression ignition
    set: {vehicle.ignition: compression, vehicle.equipment.egr: no}
    expect: {findings: {obd/monitor/egr_flow_threshold: absent, obd/monitor/egr_response: absent, obd/monitor/egr_cooling: absent}}

  - test: Not due without egr, positive ignition
    set: {vehicle.ignition: positive, vehicle.equipment.egr: no}
    expect: {findings: {obd/monitor/egr_flow: absent}}

  - test: Not due without egr_cooler, positive ignition
    set: {vehicle.ignition: positive, vehicle.equipment.egr_cooler: no}
    expect: {findings: {obd/monitor/egr_cooling: absent}}

  - test: Not due without pressure_control, compression ignition
    set: {vehicle.ignition: compression, vehicle.equipment.pressure_control: no}
    expect: {findings: {obd/monitor/fuel_pressure: absent, obd/monitor/independent_fuel_pressure: absent}}

  - test: Not due without independent_pressure, compression ignition
    set: {vehicle.ignition: compression, vehicle.equipment.independent_pressure: no}
    expect: {findings: {obd/monitor/independent_fuel_pressure: absent}}

  - test: Not due without timing_sensors, compression ignition
    set: {vehicle.ignition: compression, vehicle.equipment.timing_sensors: no}
    expect: {findings: {obd/monitor/injection_timing: absent}}

  - test: Not due without fuel_injection, positive ignition
    set: {vehicle.ignition: positive, vehicle.equipment.fuel_injection: no}
    expect: {findings: {obd/monitor/air_fuel_control: absent}}

  - test: Not due without turbocharged, compression ignition
    set: {vehicle.ignition: compression, vehicle.turbocharged: no}
    expect: {findings: {obd/monitor/boost_threshold: absent, obd/monitor/turbine_response: absent}}

  - test: Not due without turbocharged, positive ignition
    set: {vehicle.ignition: positive, vehicle.turbocharged: no}
    expect: {findings: {obd/monitor/boost: absent}}

  - test: Not due without variable_geometry, positive ignition
    set: {vehicle.ignition: positive, vehicle.equipment.variable_geometry: no}
    expect: {findings: {obd/monitor/turbine_response: absent}}

  - test: Not due without charge_air_cooler, positive ignition
    set: {vehicle.ignition: positive, vehicle.equipment.charge_air_cooler: no}
    expect: {findings: {obd/monitor/charge_air_cooling: absent}}

  - test: An oxygen sensor is an exhaust gas sensor
    examples: |
      vehicle.equipment.exhaust_sensors | vehicle.equipment.oxygen_sensors || obd/monitor/exhaust_sensor_circuits | obd/monitor/oxygen_sensor_faults
      yes                               | no                               || missing                             | absent
      no                                | yes                              || missing                             | missing
      no                                | no                               || absent                              | absent

  - test: A three-way catalyst counts wherever the dossier names it
    set: {information.monitors.catalyst_conversion: no}
    examples: |
      vehicle.equipment.three_way_catalyst | vehicle.catalyst || obd/monitor/catalyst_conversion
      yes                                  | -                || fail
      no                                   | Three way        || fail
      no                                   | oxidation        || absent
      no                                   | -                || absent
      -                                    | -                || missing

  - test: A monitor that is due must be there
    examples: |
      information.monitors.misfire || obd/monitor/misfire
      yes                          || pass
      no                           || fail

  - test: A petrol engine has no duties
    set: {vehicle.fuels: petrol}
    expect: {findings: {obd/monitor/misfire: absent, obd/low_fuel/level: absent}}

  - test: The thresholds need a report before a person can decide
    dossier: {tests: [{test: obd, fuel: H2}]}
    examples: |
      vehicle.ignition | tests[0].report || obd/thresholds/H2
      positive         | O-1             || review
      compression      | O-1             || review
      positive         | -               || missing
      compression      | -               || missing

  - test: Compression ignition may monitor for major functional failure
    dossier: {vehicle: {ignition: compression}, tests: [{test: obd, fuel: H2, report: O-1}]}
    expect: {findings: {obd/thresholds/H2: {cites: 3.2.3.1, says: paragraph 5.4.4}}}

  - test: The bound goes by how the fuel is stored
    set: {information.low_fuel.requested: yes}
    examples: |
      vehicle.fuels | vehicle.ignition | vehicle.hydrogen_storage | information.engine_fuel || obd/low_fuel/level | obd/low_fuel/pressure
      hydrogen      | positive         | gaseous                  | -                       || absent             | missing
      hydrogen      | positive         | liquefied                | -                       || missing            | absent
      ng            | positive         | -                        | NG-H                    || absent             | missing
      ng            | positive         | -                        | LNG                     || missing            | absent
      ng            | positive         | -                        | LNG20                   || missing            | absent
      lpg           | positive         | -                        | -                       || missing            | absent
      diesel        | compression      | -                        | -                       || missing            | absent
      diesel, ng    | compression      | -                        | NG-H                    || missing            | missing

  - test: The level is at most 100 l or a fifth of the tank, whichever is lower
    set: {vehicle.hydrogen_storage: liquefied, information.low_fuel.requested: no}
    examples: |
      information.low_fuel.level | information.low_fuel.tank_capacity || obd/low_fuel/level
      100 l                      | 600 l                              || pass
      100.01 l                   | 600 l                              || fail
      60 l                       | 300 l                              || pass
      60.01 l                    | 300 l                              || fail
      60 l                       | -                                  || missing
      -                          | 300 l                              || absent

  - test: The pressure is at most a fifth of the usable range
    set: {information.low_fuel.usable_range: 330 bar}
    examples: |
      information.low_fuel.requested | information.low_fuel.pressure || obd/low_fuel/pressure
      yes                            | 6.6 MPa                       || pass
      no                             | 66.01 bar                     || fail
      no                             | -                             || absent
      -                              | -                             || missing

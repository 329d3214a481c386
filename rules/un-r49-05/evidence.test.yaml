# A made-up diesel engine at row A, where the ETC is due only with advanced after-treatment.
dossier:
  regulation: un-r49-05
  date: 2025-03-03
  stage: A
  vehicle: {category: N3, ignition: compression, fuels: [diesel], advanced_aftertreatment: no}
  deterioration: {nox: 1, pm: 1}
  tests: [{test: etc, fuel: diesel}]

tests:
  - test: A catalyst that shows advanced after-treatment makes the ETC due, so 9 g/kWh fails against 5
    set: {"tests[0].nox": 9 g/kWh}
    examples: |
      vehicle.catalyst   || contradiction/equipment/advanced_aftertreatment | limit/etc/diesel/nox
      oxidation          || absent                                          | absent
      de-NOx             || review                                          | fail
      SCR                || review                                          | fail
      NOx trap           || review                                          | fail
      NOx storage        || review                                          | fail
      LNT                || review                                          | fail
      DPF                || review                                          | fail
      particulate filter || review                                          | fail
      particle filter    || review                                          | fail

  - test: Regeneration shows it too
    examples: |
      tests[0].with_regeneration.cycles_during | regeneration.nox | regeneration.kind || shows_advanced_aftertreatment
      1                                        | -                | none              || yes
      -                                        | 1.1              | -                 || yes
      -                                        | -                | none              || no

  - test: Equipment that depends on what is denied
    dossier:
      vehicle: {turbocharged: no, equipment: {egr: no, pressure_control: no, oxygen_sensors: no}}
    examples: |
      vehicle.equipment.egr_cooler | vehicle.equipment.independent_pressure | vehicle.equipment.three_way_catalyst || contradiction/equipment/egr | contradiction/equipment/pressure_control | contradiction/equipment/oxygen_sensors
      yes                          | no                                     | no                                   || review                      | absent                                   | absent
      no                           | yes                                    | no                                   || absent                      | review                                   | absent
      no                           | no                                     | yes                                  || absent                      | absent                                   | review

  - test: Variable geometry or a charge air cooler shows a turbocharger
    examples: |
      vehicle.turbocharged | vehicle.equipment.variable_geometry | vehicle.equipment.charge_air_cooler || contradiction/equipment/turbocharged
      no                   | yes                                 | no                                  || review
      no                   | no                                  | yes                                 || review
      no                   | no                                  | no                                  || absent
      yes                  | yes                                 | yes                                 || absent

  - test: Words that show injection or a three-way catalyst
    set: {vehicle.equipment.fuel_injection: no, vehicle.equipment.three_way_catalyst: no}
    examples: |
      vehicle.direct_injection | vehicle.gas_system.type | vehicle.catalyst || contradiction/equipment/fuel_injection | contradiction/equipment/three_way_catalyst
      no                       | mixer                   | oxidation        || absent                                 | absent
      yes                      | mixer                   | three-way        || review                                 | review
      no                       | liquid injection        | heated 3-way     || review                                 | review
      no                       | vapour multipoint       | heated TWC       || review                                 | review
      no                       | single point            | -                || review                                 | absent

  - test: A monitor shows the equipment that it watches
    set: {stage: B2}
    examples: |
      information.monitors.egr_response | vehicle.equipment.egr || contradiction/monitor/egr_response
      yes                               | no                    || review
      yes                               | yes                   || absent
      no                                | no                    || absent

  - test: A tank pressure goes with a gas, and a level with a liquid
    set: {vehicle.ignition: positive, vehicle.fuels: hydrogen}
    examples: |
      vehicle.hydrogen_storage | information.low_fuel.pressure | information.low_fuel.usable_range | information.low_fuel.level || contradiction/low_fuel
      gaseous                  | 50 bar                        | 330 bar                           | -                          || absent
      liquefied                | 50 bar                        | -                                 | -                          || review
      liquefied                | -                             | 330 bar                           | -                          || review
      liquefied                | -                             | -                                 | 20 l                       || absent
      gaseous                  | -                             | -                                 | 20 l                       || review

  - test: LNG20 stands for one gas
    set: {vehicle.ignition: positive, vehicle.fuels: ng}
    examples: |
      information.engine_fuel | tests[0].fuel || contradiction/fuel_range
      LNG20                   | G20           || absent
      LNG20                   | G25           || review
      LNG20, NG-H             | G20           || review
      LNG20, NG-L             | G20           || review
      LNG20, NG-HL            | G20           || review
      LNG20, LNG              | G20           || review
      NG-HL                   | G25           || absent

  - test: Air flow and lambda show the method that uses them
    set: {stage: B2}
    examples: |
      tests[0].calculation.flow_method | tests[0].calculation.lambda | tests[0].calculation.wet_air_flow || contradiction/etc/diesel/exhaust_flow
      other                            | 2.2                         | 900 kg/h                          || review
      other                            | -                           | 900 kg/h                          || absent
      other                            | 2.2                         | -                                 || absent
      lambda_sensor                    | 2.2                         | 900 kg/h                          || absent

  - test: A run that is not required is questioned above its limit of 5 g/kWh
    examples: |
      vehicle.advanced_aftertreatment | tests[0].nox || contradiction/etc/diesel/nox
      no                              | 5 g/kWh      || absent
      no                              | 5.01 g/kWh   || review
      yes                             | 5.01 g/kWh   || absent

  - test: So is smoke above 0.8 1/m that is entered under the ESC
    set: {"tests[0].test": esc}
    examples: |
      tests[0].smoke || contradiction/esc/diesel/smoke
      0.8 1/m        || absent
      0.81 1/m       || review

  - test: An engine is small only if its capacity and cylinders agree
    set: {vehicle.cylinder_volume: 0.7 l, vehicle.rated_speed: 3200 rpm, vehicle.cylinders: 6}
    examples: |
      vehicle.engine_capacity || small_engine | contradiction/cylinder_volume
      4.2 l                   || yes          | absent
      -                       || yes          | absent
      12 l                    || no           | review

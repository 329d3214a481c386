# A made-up PEMS test family. This type has 64 W/kg of reference mass.
dossier:
  regulation: eu-2017-1151
  date: 2022-03-01
  approval: new_type
  stage: Euro 6d-ISC-FCM
  vehicle: {category: M1, reference_mass: 1500 kg, mass_in_running_order: 1475 kg, power: 96 kW, engine_capacity: 1.6 l,
            powertrain: combustion, ignition: compression, fuels: [diesel]}
  pems_family:
    identifier: 2-XMM-14-0
    emission_types: 4
    largest_engine: 2000 cm3
    highest_power_to_mass: 80 W/kg
    lowest_power_to_mass: 60 W/kg
    tested:
      - {emission_type: A, start: cold, power_to_mass: 76 W/kg, technical_service: yes}
      - {emission_type: B, start: cold, power_to_mass: 63 W/kg, technical_service: yes}
      - {emission_type: A, start: hot, power_to_mass: 76 W/kg, technical_service: no}

tests:
  - test: A family with enough tests
    expect:
      findings: {pems_family/identifier: pass, pems_family/cold_tests: pass 2, pems_family/hot_tests: pass 1, pems_family/technical_service: pass 2,
                 pems_family/highest_ratio_tested: pass, pems_family/lowest_ratio_tested: pass, pems_family/own_power_to_mass: pass 64 W/kg, pems_family/members: review}

  - test: Without a family the type stands alone
    set: {pems_family: "-"}
    expect: {findings: {pems_family/cold_tests: absent, pems_family/members: absent}}

  - test: What falls short asks for more tests
    set: {pems_family.identifier: XM 14, "pems_family.tested[1].emission_type": A, "pems_family.tested[0].power_to_mass": 75.9 W/kg,
          "pems_family.tested[1].power_to_mass": 63.1 W/kg, pems_family.emission_types: 11}
    expect:
      findings: {pems_family/identifier: review, pems_family/cold_tests: missing 1, pems_family/hot_tests: missing 1, pems_family/technical_service: missing 2,
                 pems_family/highest_ratio_tested: missing, pems_family/lowest_ratio_tested: missing}

  - test: The number of tests
    examples: |
      pems_family.emission_types || family_tests_due.cold | family_tests_due.hot
      1                          || 1                     | 1
      2                          || 2                     | 1
      4                          || 2                     | 1
      5                          || 3                     | 1
      7                          || 3                     | 1
      8                          || 4                     | 1
      10                         || 4                     | 1
      11                         || 5                     | 2
      20                         || 5                     | 2
      49                         || 8                     | 2
      50                         || 8                     | 3
      100                        || 15                    | 3

  - test: When one test is enough
    examples: |
      date       | stage           | pems_family.emission_types | pems_family.one_interpolation_family || pems_family/hot_tests
      2018-03-01 | Euro 6d-TEMP    | 1                          | no                                   || pass
      2022-03-01 | Euro 6d-ISC-FCM | 1                          | no                                   || absent
      2022-03-01 | Euro 6d-ISC-FCM | 4                          | yes                                  || pass
      2024-03-14 | Euro 6e         | 4                          | yes                                  || absent
      2024-03-14 | Euro 6e         | 4                          | no                                   || pass

  - test: The engine volume
    examples: |
      pems_family.largest_engine | vehicle.engine_capacity || pems_family/engine_volume
      2000 cm3                   | 1560 cm3                || pass
      2000 cm3                   | 1559 cm3                || fail
      2000 cm3                   | 2001 cm3                || fail
      1500 cm3                   | 1169 cm3                || fail
      1499 cm3                   | 1169 cm3                || pass
      1400 cm3                   | 952 cm3                 || pass
      1400 cm3                   | 951 cm3                 || fail

  - test: The type's power-to-mass ratio, from Euro 6e by the mass in running order
    examples: |
      date       | stage           | vehicle.power || pems_family/own_power_to_mass
      2022-03-01 | Euro 6d-ISC-FCM | 121.2 kW      || pass 80.8 W/kg
      2022-03-01 | Euro 6d-ISC-FCM | 121.3 kW      || fail
      2022-03-01 | Euro 6d-ISC-FCM | 89.1 kW       || pass
      2022-03-01 | Euro 6d-ISC-FCM | 89 kW         || fail
      2024-03-14 | Euro 6e         | 118 kW        || pass 80 W/kg

  - test: Five types need three cold tests and a hot one, half of them by a technical service
    set: {pems_family.emission_types: 5}
    expect: {findings: {pems_family/cold_tests: missing 2, pems_family/hot_tests: pass 1, pems_family/technical_service: pass 2}}

  - test: A test near the highest power-to-mass ratio does not stand for the lowest
    set: {"pems_family.tested[1].power_to_mass": 63.1 W/kg}
    expect: {findings: {pems_family/highest_ratio_tested: pass 1, pems_family/lowest_ratio_tested: missing 0}}

  - test: A family of one emission type need state no range, but one that it states must hold the type
    set: {pems_family.emission_types: 1}
    examples: |
      pems_family.largest_engine | pems_family.lowest_power_to_mass | pems_family.highest_power_to_mass || pems_family/engine_volume | pems_family/own_power_to_mass
      -                          | -                                | -                                 || absent                    | absent
      1600 cm3                   | 64 W/kg                          | 64 W/kg                           || pass                      | pass
      1400 cm3                   | 70 W/kg                          | -                                 || fail                      | fail
      -                          | -                                | 60 W/kg                           || absent                    | fail

# Made-up vehicles. Figures from Annex XXII, point 4.2.
dossier:
  regulation: eu-2017-1151
  date: 2021-03-01
  approval: new_type
  stage: Euro 6d-ISC-FCM
  vehicle: {category: M1, reference_mass: 1425 kg, mass_in_running_order: 1400 kg, power: 96 kW, top_speed: 195 km/h,
            powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}
  tests: [{test: obfcm, fuel: E10, fuel_used: 1.5 l, metered_fuel: 1.43 l}]

tests:
  - test: The accuracy, to three decimals, is strictly within 0.05
    examples: |
      tests[0].metered_fuel || limit/obfcm/E10/accuracy
      1.43 l                || pass 0.047
      1.4258 l              || pass 0.049
      1.4257 l              || missing 0.05
      1.5742 l              || pass -0.049
      1.5743 l              || missing -0.05
      -                     || missing

  # 150 g/km, with 0.03 of HC and 0.3 of CO at 0.750 kg/l, is 6.6072 l/100 km; over 23.25 km, 1.53617 l.
  - test: The fuel used comes from the uncorrected results of the first type 1 run
    dossier:
      regeneration: {co2: 1.05}
      tests:
        - test: type1
          fuel: E10
          thc: 30 mg/km
          co: 300 mg/km
          density: 0.750 kg/l
          metered_fuel: 1.5 l
          phases:
            low: {distance: 3.09 km, co2: 150 g/km}
            medium: {distance: 4.75 km, co2: 150 g/km}
            high: {distance: 7.16 km, co2: 150 g/km}
            extra_high: {distance: 8.25 km, co2: 150 g/km}
    examples: |
      tests[0].basis | tests[0].condition | tests[0].vehicle || limit/obfcm/E10/accuracy
      measured       | -                  | H                || pass 0.024
      measured       | -                  | M                || missing
      measured       | depleting          | H                || missing
      final          | -                  | H                || missing

  - test: Litres add up over at most three tests, or six with vehicle L
    dossier:
      tests:
        - {test: obfcm, fuel: E10, fuel_used: 1.5 l, metered_fuel: 1.4 l}
        - {test: obfcm, fuel: E10, fuel_used: 1.5 l, metered_fuel: 1.4 l}
        - {test: obfcm, fuel: E10, fuel_used: 1.5 l, metered_fuel: 1.4 l}
        - {test: obfcm, fuel: E10, fuel_used: 1.5 l, metered_fuel: 1.6 l}
    examples: |
      tests[1].metered_fuel | tests[2].metered_fuel | tests[3].vehicle || limit/obfcm/E10/accuracy
      1.5 l                 | 1.2 l                 | H                || pass 0.033
      1.4 l                 | 1.5 l                 | H                || pass 0.044
      1.4 l                 | 1.4 l                 | H                || fail 0.067
      1.4 l                 | 1.4 l                 | L                || pass 0.033
      1.2 l                 | 1.4 l                 | L                || missing 0.067

  - test: Six tests are the most, three of each vehicle
    dossier:
      tests:
        - &high {test: obfcm, fuel: E10, fuel_used: 1.5 l, metered_fuel: 1.4 l}
        - *high
        - *high
        - *high
        - {test: obfcm, fuel: E10, vehicle: L, fuel_used: 1.5 l, metered_fuel: 1.4 l}
        - {test: obfcm, fuel: E10, vehicle: L, fuel_used: 1.5 l, metered_fuel: 1.4 l}
    examples: |
      tests[3].vehicle | tests[4].metered_fuel | tests[5].metered_fuel || limit/obfcm/E10/accuracy
      L                | 1.4 l                 | 1.4 l                 || fail 0.067
      L                | 1.4 l                 | 1.6 l                 || pass 0.044
      L                | 1.6 l                 | 1.2 l                 || pass 0.04
      H                | 1.4 l                 | 1.6 l                 || review 0.044

  - test: A further test is never required by itself
    dossier: {tests: [{test: type2, fuel: E10}]}
    expect: {findings: {test/obfcm/E10: absent, limit/obfcm/E10/accuracy: missing}}

  - test: A poor meter in a vehicle that is said to need none
    dossier: {vehicle: {small_volume: yes}, tests: [{test: obfcm, fuel: E10, fuel_used: 1.5 l}]}
    examples: |
      tests[0].metered_fuel || limit/obfcm/E10/accuracy | contradiction/obfcm/E10/accuracy
      1.425 l               || absent                   | review
      1.43 l                || absent                   | absent

  - test: An electric vehicle has no emission stage, and none is asked for
    set: {stage: null, tests: [], vehicle: {category: M1, reference_mass: 1845 kg, powertrain: electric, fuels: [electricity]}}
    expect: {findings: {applies/stage: absent}}

  - test: A flex fuel vehicle that also runs on gas needs no meter
    set: {vehicle.fuels: [petrol, e85, lpg], tests: []}
    expect: {required: {obfcm: []}}

  # Each test uses 1.5 l. With 1.4 l counted in n − 1 tests and 1.6 l in the last, the accuracy is (n − 2) / 15 n.
  - test: The first number of tests at which the meter is accurate decides
    dossier:
      tests:
        - &h {test: obfcm, fuel: E10, fuel_used: 1.5 l, metered_fuel: 1.4 l}
        - *h
        - *h
        - &l {test: obfcm, fuel: E10, vehicle: L, fuel_used: 1.5 l, metered_fuel: 1.4 l}
        - *l
        - *l
    with: {fuel: E10}
    examples: |
      tests[0].metered_fuel | tests[2].metered_fuel | tests[3].metered_fuel | tests[5].metered_fuel || meter_tests_judged | limit/obfcm/E10/accuracy
      1.5 l                 | 1.4 l                 | 1.4 l                 | 1.4 l                 || 1                  | pass 0
      1.425 l               | 1.6 l                 | 1.4 l                 | 1.4 l                 || 3                  | pass 0.017
      1.4 l                 | 1.4 l                 | 1.6 l                 | 1.4 l                 || 4                  | pass 0.033
      1.4 l                 | 1.4 l                 | 1.4 l                 | 1.6 l                 || 6                  | pass 0.044
      1.4 l                 | 1.4 l                 | 1.4 l                 | 1.55 l                || 6                  | fail 0.05

  - test: Annex XXII does not cover a meter on gas
    dossier: {vehicle: {small_volume: yes}, tests: [{test: obfcm, fuel: E10, fuel_used: 1.5 l, metered_fuel: 1.4 l}]}
    set: {vehicle.fuels: lpg, "tests[0].fuel": LPG-A}
    expect: {findings: {contradiction/obfcm/LPG-A/accuracy: absent}}

# The bounds of Sub-Annexes 6, 6a and 7, on a made-up run.
dossier:
  regulation: eu-2017-1151
  date: 2022-03-01
  approval: new_type
  stage: Euro 6d-ISC-FCM
  vehicle: &vehicle {category: M1, reference_mass: 1425 kg, mass_in_running_order: 1400 kg, power: 96 kW, top_speed: 195 km/h,
    powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes, turbocharged: yes}
  deterioration: {co: 1, thc: 1, nmhc: 1, nox: 1, thc_nox: 1, pm: 1, pn: 1}
  regeneration: none
  atct_factor: 1
  tests: [{test: type1, fuel: E10, nox: 20 mg/km}]

tests:
  - test: Start temperature at 23 °C
    examples: |
      tests[0].validity.start_temperature || condition/type1/E10/start_temperature
      19.9 °C                             || missing
      20 °C                               || pass
      26 °C                               || pass
      26.1 °C                             || missing

  - test: Lowest temperature at 23 °C
    examples: |
      tests[0].validity.lowest_temperature || condition/type1/E10/lowest_temperature
      17.9 °C                              || missing
      18 °C                                || pass
      28 °C                                || pass
      28.1 °C                              || missing

  - test: Highest temperature at 23 °C
    examples: |
      tests[0].validity.highest_temperature || condition/type1/E10/highest_temperature
      17.9 °C                               || missing
      18 °C                                 || pass
      28 °C                                 || pass
      28.1 °C                               || missing

  - test: Humidity at 23 °C
    examples: |
      tests[0].validity.humidity || condition/type1/E10/humidity
      5.49 g/kg                  || missing
      5.5 g/kg                   || pass
      12.2 g/kg                  || pass
      12.21 g/kg                 || missing

  - test: Soak temperature at 23 °C
    examples: |
      tests[0].validity.soak_temperature || condition/type1/E10/soak_temperature
      19.9 °C                            || missing
      20 °C                              || pass
      26 °C                              || pass
      26.1 °C                            || missing

  - test: Soak time at 23 °C
    examples: |
      tests[0].validity.soak_time || condition/type1/E10/soak_time
      5.9 h                       || missing
      6 h                         || pass
      36 h                        || pass
      36.1 h                      || missing

  - test: Oil temperature at 23 °C
    examples: |
      tests[0].validity.oil_temperature || condition/type1/E10/oil_temperature
      20.9 °C                           || missing
      21 °C                             || pass
      25 °C                             || pass
      25.1 °C                           || missing

  - test: Coolant temperature at 23 °C
    examples: |
      tests[0].validity.coolant_temperature || condition/type1/E10/coolant_temperature
      20.9 °C                               || missing
      21 °C                                 || pass
      25 °C                                 || pass
      25.1 °C                               || missing

  - test: Run in at 23 °C
    examples: |
      tests[0].validity.run_in || condition/type1/E10/run_in
      2999 km                  || missing
      3000 km                  || pass
      15000 km                 || pass
      15001 km                 || missing

  - test: Excursions at 23 °C
    examples: |
      tests[0].validity.excursions || condition/type1/E10/excursions
      10                           || pass
      11                           || missing

  - test: Longest excursion at 23 °C
    examples: |
      tests[0].validity.longest_excursion || condition/type1/E10/longest_excursion
      1 s                                 || pass
      1.01 s                              || missing

  - test: Iwr at 23 °C
    examples: |
      tests[0].validity.iwr || condition/type1/E10/iwr
      -2.01 %               || missing
      -2 %                  || pass
      4 %                   || pass
      4.01 %                || missing

  - test: Rmsse at 23 °C
    examples: |
      tests[0].validity.rmsse || condition/type1/E10/rmsse
      1.299 km/h              || pass
      1.3 km/h                || missing

  - test: Start temperature at 14 °C
    set: {"tests[0].test": atct}
    examples: |
      tests[0].validity.start_temperature || condition/atct/E10/start_temperature
      10.9 °C                             || missing
      11 °C                               || pass
      17 °C                               || pass
      17.1 °C                             || missing

  - test: Lowest temperature at 14 °C
    set: {"tests[0].test": atct}
    examples: |
      tests[0].validity.lowest_temperature || condition/atct/E10/lowest_temperature
      8.9 °C                               || missing
      9 °C                                 || pass
      19 °C                                || pass
      19.1 °C                              || missing

  - test: Highest temperature at 14 °C
    set: {"tests[0].test": atct}
    examples: |
      tests[0].validity.highest_temperature || condition/atct/E10/highest_temperature
      8.9 °C                                || missing
      9 °C                                  || pass
      19 °C                                 || pass
      19.1 °C                               || missing

  - test: Humidity at 14 °C
    set: {"tests[0].test": atct}
    examples: |
      tests[0].validity.humidity || condition/atct/E10/humidity
      2.99 g/kg                  || missing
      3 g/kg                     || pass
      8.1 g/kg                   || pass
      8.11 g/kg                  || missing

  - test: Soak temperature at 14 °C
    set: {"tests[0].test": atct}
    examples: |
      tests[0].validity.soak_temperature || condition/atct/E10/soak_temperature
      10.9 °C                            || missing
      11 °C                              || pass
      17 °C                              || pass
      17.1 °C                            || missing

  - test: Oil temperature at 14 °C
    set: {"tests[0].test": atct, "tests[0].worst_case_cool_down": yes}
    examples: |
      tests[0].validity.oil_temperature || condition/atct/E10/oil_temperature
      11.9 °C                           || missing
      12 °C                             || pass
      16 °C                             || pass
      16.1 °C                           || missing

  - test: Soak time at 14 °C
    set: {"tests[0].test": atct, "tests[0].worst_case_cool_down": yes}
    examples: |
      tests[0].validity.soak_time || condition/atct/E10/soak_time
      8.9 h                       || missing
      9 h                         || pass
      36 h                        || pass
      36.1 h                      || missing

  - test: The usual soak at 14 °C
    set: {"tests[0].test": atct}
    examples: |
      tests[0].validity.soak_time || condition/atct/E10/soak_time
      555 min                     || pass
      556 min                     || review
      675 min                     || review
      676 min                     || missing

  - test: An absent condition is asked for, and holds up no other finding
    examples: |
      tests[0].basis | tests[0].validity.excursions || condition/type1/E10/humidity | condition/type1/E10/longest_excursion | condition/type1/dynamometer | limit/type1/E10/H/nox
      measured       | 0                            || missing                      | absent                                | review                      | pass
      measured       | 1                            || missing                      | missing                               | review                      | pass
      final          | -                            || absent                       | absent                                | absent                      | pass

  - test: Before 2019 the drive trace indices fail no run
    set: {date: 2018-12-31, stage: Euro 6d-TEMP}
    examples: |
      tests[0].validity.rmsse || condition/type1/E10/rmsse
      -                       || absent
      1.3 km/h                || review

  - test: An electric car is run in for 300 km
    dossier: {vehicle: {powertrain: electric, fuels: [electricity]}, tests: [{test: type1, fuel: electricity}]}
    examples: |
      tests[0].validity.run_in || condition/type1/electricity/run_in
      299 km                   || missing
      300 km                   || pass
      20000 km                 || pass

  - test: A plug-in hybrid soaks for 6 to 36 h as well (Sub-Annex 8, Appendix 4, points 2.1.3 and 2.2.2)
    set: {vehicle.powertrain: plug_in_hybrid}
    across: tests[0].validity.soak_time
    value: condition/type1/E10/soak_time
    examples: |
      tests[0].condition || 5.9 h   | 6 h  | 36.1 h
      sustaining         || missing | pass | missing
      depleting          || missing | pass | missing

  - test: Humidity, soak time and oil are asked of every engine; the coolant only if there is one
    examples: |
      vehicle.powertrain || condition/type1/E10/soak_time | condition/type1/E10/oil_temperature | condition/type1/E10/coolant_temperature
      combustion         || missing                       | missing                             | absent
      plug_in_hybrid     || missing                       | missing                             | absent

  - test: They are not asked of an electric car
    dossier: {vehicle: {powertrain: electric, fuels: [electricity]}, tests: [{test: type1, fuel: electricity}]}
    expect:
      findings: {condition/type1/electricity/humidity: absent, condition/type1/electricity/soak_time: absent, condition/type1/electricity/oil_temperature: absent}

  - test: The soak at 14 °C lasts 9 h and 15 min at most, or 120 min more by consent; the oil is not measured
    set: {"tests[0].test": atct}
    examples: |
      tests[0].validity.soak_time || condition/atct/E10/soak_time | condition/atct/E10/oil_temperature
      9.251 h                     || review                       | absent
      11.251 h                    || missing                      | absent

  - test: IWR is asked for from 2019; before, it is judged only if it is given
    examples: |
      date       | stage        | tests[0].validity.iwr || condition/type1/E10/iwr
      2019-01-01 | Euro 6d-TEMP | -                     || missing
      2018-12-31 | Euro 6d-TEMP | -                     || absent
      2018-12-31 | Euro 6d-TEMP | 4.1 %                 || review

  - test: With no count of departures, the count is asked for and not yet the longest
    expect:
      findings: {condition/type1/E10/excursions: missing, condition/type1/E10/longest_excursion: absent}

  - test: A condition that is met names its bounds
    set: {"tests[0].validity": {excursions: 2, soak_time: 12 h}}
    expect:
      findings:
        condition/type1/E10/excursions: {says: keeps to the bound of 10}
        condition/type1/E10/soak_time: {says: is between 6 h and 36 h}

  - test: One measured run is enough for the dynamometer to need confirming
    dossier: {vehicle: {fuels: [petrol, lpg]}, tests: [{test: type1, fuel: E10, basis: final}, {test: type1, fuel: LPG-A}]}
    expect:
      findings: {condition/type1/dynamometer: review}

# The certificate of a made-up petrol car. In class 3b the phases weigh 11140.3, 17121.2, 25782.2 and 29714.9.
dossier:
  regulation: eu-2017-1151
  purpose: certificate
  date: 2024-03-01
  stage: Euro 6e
  certificate: {level_character: EA}
  vehicle: {manufacturer: Example Motors, type: XM-1, category: M1, reference_mass: 1425 kg, cycle_class: 3b,
            powertrain: combustion, ignition: positive, fuels: [petrol]}
  tests:
    - test: type1
      fuel: E10
      basis: final
      co: 300 mg/km
      thc: 30 mg/km
      nmhc: 25 mg/km
      nox: 20 mg/km
      co2: 140 g/km
      phases: {low: {co2: 140 g/km}, medium: {co2: 140 g/km}, high: {co2: 140 g/km}, extra_high: {co2: 140 g/km}}
      certified: {consumption: {low: 6.1, medium: 6.1, high: 6.1, extra_high: 6.1, combined: 6.1}}

tests:
  - test: It passes, asks for no approval test, and says what it cannot show
    expect:
      verdict: pass
      findings: {certificate/not_shown: not_applicable, certificate/E10/particles: not_applicable, limit/type1/E10/H/pn: absent, test/type4/E10: absent}
      plan: {type1/E10/final/nox: 60 mg/km}

  - test: Scope
    examples: |
      vehicle.category | vehicle.reference_mass || scope
      M1               | 2840 kg                || pass
      N2               | 2841 kg                || review
      N3               | 2800 kg                || fail

  - test: A final value may equal its limit
    examples: |
      tests[0].nox || limit/type1/E10/H/nox | verdict
      60 mg/km     || pass 60 mg/km         | pass
      60.01 mg/km  || fail                  | fail
      -            || missing               | incomplete

  - test: Particle figures that are stated are judged, whatever the injection
    examples: |
      vehicle.direct_injection | tests[0].pm | tests[0].pn || limit/type1/E10/H/pm | limit/type1/E10/H/pn | certificate/E10/particles | verdict
      -                        | 4.5 mg/km   | 6e11        || pass                 | pass                 | absent                    | pass
      no                       | 4.51 mg/km  | 6.01e11     || fail                 | fail                 | absent                    | fail
      -                        | 0.00 mg/km  | 0.00        || pass                 | pass                 | absent                    | pass
      -                        | 0.3 mg/km   | 9999        || pass                 | missing              | absent                    | incomplete
      -                        | 0.3 mg/km   | 10000       || pass                 | pass                 | absent                    | incomplete
      -                        | 0.3 mg/km   | -           || pass                 | absent               | review                    | incomplete
      yes                      | -           | -           || missing              | missing              | absent                    | incomplete

  - test: A declared particle number on the road points to direct injection
    set: {"tests[0].certified.rde.total.pn": 6e11}
    expect: {findings: {certificate/E10/particles: review}}

  - test: A diesel needs its particle figures, and its parts count against their sum
    set: {vehicle.ignition: compression, vehicle.fuels: [diesel], "tests[0].fuel": B7, "tests[0].thc": 151 mg/km, "tests[0].thc_nox": 100 mg/km}
    expect:
      findings: {limit/type1/B7/H/pm: missing, limit/type1/B7/H/thc_nox: fail, plausibility/type1/B7/thc: review, plausibility/type1/B7/final_thc_nox: review}

  - test: The character against the stage
    examples: |
      stage       | certificate.level_character | certificate.act_character || certificate/character
      Euro 6e     | EA                          | EA                        || pass
      Euro 6e     | -                           | EA                        || pass
      Euro 6e     | EA                          | AP                        || fail
      Euro 6e-bis | EA                          | EA                        || fail
      -           | AX                          | AX                        || fail
      Euro 6e     | AZ                          | AZ                        || review
      Euro 6e     | -                           | -                         || missing

  - test: The character against the class
    set: {stage: Euro 6d-ISC-FCM, vehicle.category: N1}
    examples: |
      vehicle.reference_mass | certificate.level_character | certificate.completion || certificate/character
      1760 kg                | AQ                          | complete               || pass
      1761 kg                | AQ                          | complete               || fail
      1761 kg                | AQ                          | completed              || review

  - test: The last day of registration
    examples: |
      date       | stage           | vehicle.category || stage
      2024-08-31 | Euro 6d-ISC-FCM | M1               || pass
      2024-09-01 | Euro 6d-ISC-FCM | M1               || fail
      2025-12-31 | Euro 6e         | M1               || pass
      2026-01-01 | Euro 6e         | M1               || fail
      2023-02-28 | Euro 6e         | M1               || fail
      2023-03-01 | Euro 6e         | M1               || review
      2027-11-28 | Euro 6e-bis-FCM | M1               || pass
      2027-11-29 | Euro 6e-bis-FCM | M1               || review
      2029-05-28 | Euro 6e-bis-FCM | N2               || pass
      2029-05-29 | Euro 6e-bis-FCM | N2               || review
      2030-06-30 | Euro 6e-bis-FCM | M1               || review
      2030-07-01 | Euro 6e-bis-FCM | M1               || fail
      2030-06-30 | Euro 6e-bis-FCM | N2               || review
      2030-07-01 | Euro 6e-bis-FCM | N2               || fail

  - test: Declared maxima on the road, at 1, 1.43, 1.5 and 2.1 times 60 mg/km
    examples: |
      date       | stage           | tests[0].certified.rde.urban.nox || certificate/E10/rde/urban/nox
      2024-03-01 | Euro 6e         | 60 mg/km                         || pass
      2024-03-01 | Euro 6e         | 60.01 mg/km                      || fail
      2024-03-01 | Euro 6d-ISC-FCM | 85.8 mg/km                       || pass
      2024-03-01 | Euro 6d-ISC-FCM | 85.81 mg/km                      || fail
      2019-03-01 | Euro 6d         | 90 mg/km                         || review
      2019-03-01 | Euro 6d         | 90.01 mg/km                      || fail
      2019-03-01 | Euro 6d-TEMP    | 126 mg/km                        || pass
      2019-03-01 | Euro 6d-TEMP    | 126.01 mg/km                     || fail
      2018-03-01 | Euro 6c         | 60 mg/km                         || review

  - test: A maximum that is declared for the whole vehicle counts too
    examples: |
      declared_rde.total.pn | tests[0].certified.rde.total.pn || certificate/E10/rde/total/pn
      6e11                  | -                               || pass
      6.01e11               | -                               || fail
      6.01e11               | 6e11                            || fail

  - test: Each fuel needs results
    set: {vehicle.fuels: [petrol, lpg]}
    examples: |
      tests[0].fuel | certificate.fuel_type || certificate/petrol/results | certificate/lpg/results
      E10           | bi_fuel               || pass                       | missing
      LPG-A         | bi_fuel               || missing                    | pass
      LPG-A         | mono_fuel             || review                     | pass

  - test: The labels against the entries
    examples: |
      certificate.fuel_type | tests[0].fuel | tests[0].basis || contradiction/fuel_type | certificate/other_entries
      mono_fuel             | E10           | final          || absent                  | absent
      bi_fuel               | E10           | final          || review                  | absent
      mono_fuel             | B7            | final          || review                  | absent
      mono_fuel             | E10           | measured       || absent                  | review

  - test: Declared values belong to an approval
    dossier: {declared: [{fuel: E10, co2: 140 g/km}]}
    expect: {findings: {contradiction/purpose/declared: review}}

  - test: Combined CO2 may be 1 g/km from its phases
    examples: |
      tests[0].co2 || certificate/E10/co2_phases
      141 g/km     || pass 140 g/km
      141.01 g/km  || review
      139 g/km     || pass
      138.99 g/km  || review
      -            || missing

  # (2 × 11988.4 × 100 + 17162.8 × 140) / 41139.6
  - test: Class 1 drives its low phase twice
    set: {vehicle.cycle_class: "1", "tests[0].phases.low.co2": 100 g/km}
    expect: {findings: {certificate/E10/co2_phases: {value: about 116.687 g/km}}}

  - test: Combined consumption against its phases
    examples: |
      tests[0].fuel | tests[0].certified.consumption.combined || certificate/E10/consumption_phases | certificate/H2/consumption_phases
      E10           | 6.2                                     || pass                               | absent
      E10           | 6.21                                    || review                             | absent
      H2            | 6.2                                     || absent                             | pass
      H2            | 6.11                                    || absent                             | pass
      H2            | 6.111                                   || absent                             | review

  # 140 × 0.273 = 38.22. E10: × 0.1206 / 0.7495 = 6.14988 ± 0.22300. B7: × 0.1165 / 0.835 = 5.33249 ± 0.20665.
  # E85: × 0.1743 / 0.786 = 8.47550 ± 0.26951. Gas: × 0.1336 / 0.654 = 7.80763 ± 0.25615 m3, or 5.10619 ± 0.20212 kg.
  - test: Consumption against CO2 on petrol
    examples: |
      tests[0].certified.consumption.combined | tests[0].certified.consumption.low || certificate/E10/consumption/combined | certificate/E10/consumption/low
      5.927                                   | 6.372                              || pass                                 | pass
      5.926                                   | 6.373                              || review                               | review

  - test: Consumption against CO2 on other fuels
    examples: |
      tests[0].fuel | tests[0].certified.consumption.combined || certificate/B7/consumption/combined | certificate/E85/consumption/combined | certificate/G20/consumption/combined
      B7            | 5.126                                   || pass                                | absent                               | absent
      B7            | 5.125                                   || review                              | absent                               | absent
      E85           | 8.206                                   || absent                              | pass                                 | absent
      E85           | 8.205                                   || absent                              | review                               | absent
      G20           | 7.552                                   || absent                              | absent                               | pass
      G20           | 7.551                                   || absent                              | absent                               | review
      G20           | 4.905                                   || absent                              | absent                               | pass
      G20           | 4.904                                   || absent                              | absent                               | review

  - test: A plug-in hybrid's weighted CO2 lies between its parts
    set: {vehicle.powertrain: plug_in_hybrid, "tests[0].certified.co2.depleting": 10 g/km, "tests[0].certified.consumption.weighted": 0.4}
    examples: |
      tests[0].certified.co2.weighted || certificate/E10/weighted_co2 | certificate/E10/consumption/weighted | certificate/electricity/results
      10 g/km                         || pass                         | pass                                 | missing
      9 g/km                          || review                       | pass                                 | missing
      140 g/km                        || pass                         | review                               | missing
      141 g/km                        || review                       | review                               | missing
      -                               || missing                      | missing                              | missing

  - test: The powertrain against the figures
    examples: |
      vehicle.powertrain | tests[0].certified.co2.weighted || contradiction/powertrain/certified
      hybrid             | -                               || absent
      hybrid             | 30 g/km                         || review
      plug_in_hybrid     | 30 g/km                         || absent
      electric           | -                               || review

  - test: An electric vehicle
    dossier:
      certificate: {level_character: AX}
      tests:
        - {test: type1, fuel: electricity, basis: final,
           certified: {energy: {low: 210 Wh/km, medium: 210 Wh/km, high: 210 Wh/km, extra_high: 210 Wh/km}}}
    set: {vehicle.powertrain: electric, vehicle.fuels: [electricity], vehicle.ignition: ~, stage: ~}
    examples: |
      tests[0].electric_energy | tests[0].electric_range || certificate/electricity/electric | certificate/electricity/energy_phases | verdict
      200 Wh/km                | 400 km                  || pass                             | pass                                  | pass
      199.9 Wh/km              | 400 km                  || pass                             | review                                | incomplete
      200 Wh/km                | -                       || missing                          | pass                                  | incomplete

  - test: The name of the emission level fits its character
    examples: |
      certificate.level_name || contradiction/emission_level | verdict
      Euro 6e                || absent                       | pass
      Euro 6d                || review                       | incomplete

  - test: A maximum is declared for both parts of the trip
    examples: |
      tests[0].certified.rde.total.nox | tests[0].certified.rde.urban.nox || certificate/E10/rde/nox
      60 mg/km                         | 60 mg/km                         || absent
      60 mg/km                         | -                                || review
      -                                | 60 mg/km                         || review

  - test: A certificate without maxima on the road is told so
    examples: |
      tests[0].certified.rde.total.nox || certificate/E10/rde
      -                                || not_applicable
      60 mg/km                         || absent

  - test: The reference mass is at least the mass in running order plus 25 kg
    examples: |
      vehicle.mass_in_running_order || scope
      2815 kg                       || pass 2840 kg
      2816 kg                       || review 2841 kg

  - test: A van needs Euro 7 on the same day as a car
    set: {stage: Euro 6e-bis-FCM, vehicle.category: N1}
    examples: |
      date       || euro_7_for_new_vehicles.day | stage
      2027-11-28 || 2027-11-29                  | pass
      2027-11-29 || 2027-11-29                  | review

  - test: The last day of registration is named
    expect: {findings: {stage: {status: pass, says: and until}}}

  - test: Electric figures may stand in the entry of the fuel, and are no results on another fuel
    dossier:
      vehicle: {powertrain: plug_in_hybrid, fuels: [petrol, lpg]}
      tests: [{test: type1, fuel: E10, basis: final, electric_energy: 150 Wh/km, electric_range: 60 km}, {test: type1, fuel: E10, basis: final}]
    expect: {findings: {certificate/electricity/results: pass, certificate/lpg/results: missing}}

  - test: Petrol is no reserve in a vehicle that has no other fuel
    set: {certificate.fuel_type: mono_fuel, tests: []}
    expect: {findings: {certificate/petrol/results: missing}}

  - test: A bi-fuel vehicle names two fuels, and one gas is enough
    set: {certificate.fuel_type: bi_fuel, vehicle.fuels: [petrol, lpg]}
    expect:
      findings: {contradiction/fuel_type: absent}
      plan: {type1/LPG-A/final: 0, type1/LPG-B/final: absent}

  - test: Of two entries on one fuel, the worse decides
    dossier: {tests: [{test: type1, fuel: E10, basis: final, nox: 20 mg/km, pn: 1e11}, {test: type1, fuel: E10, basis: final}]}
    examples: |
      tests[1].nox | tests[1].pm | tests[1].pn || limit/type1/E10/H/nox | limit/type1/E10/H/pm | limit/type1/E10/H/pn
      60 mg/km     | -           | 1e11        || pass                  | absent               | pass
      61 mg/km     | 4.6 mg/km   | 0.53        || fail                  | fail                 | missing

  - test: Declared values belong to an approval, and the report says so
    dossier: {declared: [{fuel: E10, co2: 140 g/km}]}
    expect: {findings: {contradiction/purpose/declared: {says: "They belong to: Type approval"}}}

  - test: Entry 48 names an act that has the character
    examples: |
      date       | stage           | vehicle.powertrain | certificate.acts       || contradiction/certificate/act
      2024-03-01 | Euro 6e         | combustion         | 715/2007*2023/443EA    || absent
      2024-03-01 | Euro 6e         | combustion         | 715/2007*2023/4431EA   || review
      2024-03-01 | Euro 6e         | combustion         | 715/2007*2018/1832EA   || review
      2027-03-01 | Euro 6e-bis-FCM | combustion         | 715/2007*2018/1832EC   || review
      2022-03-01 | Euro 6d-ISC-FCM | combustion         | 2017/1151*2018/1832 AP || absent
      2022-03-01 | Euro 6d-ISC-FCM | combustion         | 715/2007*2017/1347AP   || review
      2022-03-01 | Euro 6d-ISC-FCM | combustion         | 715/2007*2023/443AP    || review
      2018-03-01 | Euro 6d-TEMP    | combustion         | 715/2007*2017/1347AG   || absent
      2018-03-01 | Euro 6d-TEMP    | combustion         | 715/2007*2016/646AG    || review
      2024-03-01 | -               | electric           | 715/2007*2017/1151AX   || absent

  - test: Entry 48 names the right base act, or none
    set: {date: 2024-03-01, stage: Euro 6e}
    examples: |
      certificate.acts                  || contradiction/certificate/act
      2023/443EA                        || absent
      (EC) 715/2007, (EU) 2023/443 EA   || absent
      e13*715/2007*2023/443EA*0017*00   || absent
      595/2009*2023/443EA               || review
      1715/2007*2023/443EA              || review
      2025/1706*2023/443EA              || review

  - test: The test mass lies between the vehicle's mass plus 25 kg and its maximum laden mass
    set: {vehicle.mass_in_running_order: 1400 kg, certificate.maximum_mass: 1900 kg}
    examples: |
      vehicle.mass_in_running_order | certificate.actual_mass | certificate.test_mass || contradiction/certificate/test_mass
      1400 kg                       | -                       | 1425 kg               || absent
      1400 kg                       | -                       | 1424 kg               || review
      -                             | -                       | 1425 kg               || absent
      -                             | -                       | 1424 kg               || review
      1400 kg                       | 1450 kg                 | 1475 kg               || absent
      1400 kg                       | 1450 kg                 | 1474 kg               || review
      1400 kg                       | 1300 kg                 | 1424 kg               || review
      1400 kg                       | -                       | 1900 kg               || absent
      1400 kg                       | -                       | 1901 kg               || review

  - test: Maxima on the road are due at Euro 6d, and under the temporary factors until 2019
    examples: |
      date       | stage           | vehicle.small_volume | tests[0].certified.rde.total.nox || certificate/declared_maximum/nox
      2018-03-01 | Euro 6c         | no                   | -                                || absent
      2018-12-31 | Euro 6d-TEMP    | no                   | -                                || review
      2018-12-31 | Euro 6d-TEMP    | yes                  | -                                || absent
      2019-01-01 | Euro 6d-TEMP    | no                   | -                                || absent
      2019-03-01 | Euro 6d         | yes                  | -                                || absent
      2024-03-01 | Euro 6d-ISC-FCM | no                   | -                                || review
      2024-03-01 | Euro 6d-ISC-FCM | no                   | 60 mg/km                         || absent
      2024-03-01 | Euro 6e         | no                   | -                                || absent

  - test: A maximum particle number is due where particles are limited, and one fuel's maxima stand for the vehicle
    dossier:
      stage: Euro 6d-ISC-FCM
      vehicle: {fuels: [petrol, lpg]}
      tests: [{test: type1, fuel: E10, basis: final, certified: {rde: {total: {nox: 60 mg/km}}}}, {test: type1, fuel: LPG-A, basis: final}]
    examples: |
      vehicle.direct_injection | tests[0].pn | declared_rde.total.pn || certificate/declared_maximum/pn | certificate/declared_maximum/nox
      -                        | -           | -                     || absent                          | absent
      -                        | 1e11        | -                     || review                          | absent
      yes                      | -           | -                     || review                          | absent
      yes                      | 1e11        | 6e11                  || absent                          | absent

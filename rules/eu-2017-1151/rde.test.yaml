# A trip's results against the limits, on a made-up diesel car. Its NOx limit is 80 mg/km.
dossier:
  regulation: eu-2017-1151
  date: 2022-03-01
  approval: new_type
  stage: Euro 6d-ISC-FCM
  vehicle: {category: M1, reference_mass: 1425 kg, mass_in_running_order: 1400 kg, power: 96 kW, top_speed: 195 km/h,
            powertrain: combustion, ignition: compression, fuels: [diesel]}
  regeneration: none
  tests:
    - &trip
      test: rde
      fuel: B7
      urban: {nox: 100 mg/km, pn: 1e11, co2: 140 g/km}
      total: {nox: 40 mg/km, pn: 1e11, co2: 140 g/km}
      wltp_co2: {low: 140 g/km, medium: 140 g/km, high: 140 g/km, extra_high: 140 g/km, combined: 140 g/km}

tests:
  - test: The entry is asked for, and planned with its limits
    dossier: {tests: []}
    expect:
      findings: {test/rde/B7: missing, rde/B7: absent}
      plan: {rde/B7/nox: 114.4 mg/km}

  - test: Typed results leave the trip's validity to a person
    expect:
      findings: {test/rde/B7: pass, rde/B7: review, limit/rde/B7/urban/nox: {status: pass, cites: "points 2.1 and 3.1.0"}}
      figures: {rde/B7/urban/nox: 100 mg/km, rde/B7/total/co: absent}

  - test: NOx at each stage
    examples: |
      date       | stage            | tests[0].urban.nox || limit/rde/B7/urban/nox
      2018-03-01 | Euro 6d-TEMP     | 168 mg/km          || pass
      2018-03-01 | Euro 6d-TEMP     | 168.01 mg/km       || fail
      2018-12-31 | Euro 6d          | 120 mg/km          || pass
      2018-12-31 | Euro 6d          | 120.01 mg/km       || fail
      2019-01-01 | Euro 6d-TEMP-ISC | 168 mg/km          || pass
      2019-01-01 | Euro 6d-TEMP-ISC | 168.01 mg/km       || fail
      2019-01-01 | Euro 6d-ISC      | 114.4 mg/km        || pass
      2019-01-01 | Euro 6d-ISC      | 114.41 mg/km       || fail
      2024-03-14 | Euro 6d-ISC-FCM  | 114.4 mg/km        || pass 114.4 mg/km
      2024-03-14 | Euro 6e          | 88 mg/km           || pass 80 mg/km
      2024-03-14 | Euro 6e          | 88.054 mg/km       || pass
      2024-03-14 | Euro 6e          | 88.055 mg/km       || fail
      2024-03-14 | Euro 6e          | -3 mg/km           || pass 0 mg/km
      2024-03-14 | Euro 6e          | -                  || missing
      2023-03-01 | Euro 6e          | 100 mg/km          || review
      2018-03-01 | Euro 6c          | 500 mg/km          || absent

  - test: PN at each stage
    examples: |
      date       | stage            | tests[0].total.pn || limit/rde/B7/total/pn
      2018-03-01 | Euro 6d-TEMP     | 9e11              || pass
      2018-03-01 | Euro 6d-TEMP     | 9.001e11          || fail
      2018-03-01 | Euro 6d          | 9e11              || pass
      2018-03-01 | Euro 6d          | 9.001e11          || fail
      2019-03-01 | Euro 6d-TEMP-ISC | 9e11              || pass
      2019-03-01 | Euro 6d-TEMP-ISC | 9.001e11          || fail
      2022-03-01 | Euro 6d-ISC-FCM  | 9e11              || pass
      2022-03-01 | Euro 6d-ISC-FCM  | 9.001e11          || fail
      2024-03-14 | Euro 6e          | 8.04e11           || pass 6e11 #/km
      2024-03-14 | Euro 6e          | 8.0466e11         || pass
      2024-03-14 | Euro 6e          | 8.0467e11         || fail

  - test: The factors of each stage
    dossier: {date: 2024-03-14}
    with: {pollutant: pn}
    examples: |
      stage                 || rde_factors | conformity_factor | road_limit
      Euro 6c-EVAP          || monitoring  | 1.5               | 9e11 #/km
      Euro 6d-TEMP-EVAP-ISC || temporary   | 1.5               | 9e11 #/km
      Euro 6e-bis           || margin      | -                 | 6e11 #/km
      Euro 6e-bis-FCM       || margin      | -                 | 6e11 #/km

  - test: No limit binds an exempt small-volume manufacturer, not even that of the particle number
    set: {date: 2019-03-01, stage: Euro 6d-ISC, vehicle.small_volume: yes}
    with: {pollutant: pn}
    expect: {values: {road_limit: "-"}}

  - test: NOx is limited on every fuel, and each fuel needs its own trip
    set: {vehicle.ignition: positive, vehicle.fuels: [petrol, lpg], tests: "-"}
    with: {test: rde, fuel: LPG-A}
    expect: {values: {road_pollutants: nox, row_of_test.one_fuel_suffices: no}}

  - test: Only NOx from Euro 6e is reported to one decimal
    dossier: {date: 2024-03-14}
    across: pollutant
    value: is_reported_rounded
    examples: |
      stage           || nox | pn
      Euro 6d-ISC-FCM || no  | no
      Euro 6e         || yes | no

  - test: Before Euro 6d-TEMP the results are only recorded
    dossier: {date: 2018-03-01, stage: Euro 6c}
    with: {pollutant: nox}
    expect: {findings: {limit/rde/B7: not_applicable}, values: {conformity_factor: "-"}}

  - test: Euro 6e has no conformity factor
    dossier: {date: 2024-03-14, stage: Euro 6e}
    with: {pollutant: nox}
    expect: {values: {conformity_factor: "-"}}

  - test: The particle number binds from Euro 6c
    set: {date: 2018-03-01}
    examples: |
      stage   | tests[0].total.pn || limit/rde/B7/total/pn
      Euro 6c | 9e11              || pass
      Euro 6c | 9.001e11          || fail
      Euro 6b | 9.001e11          || absent

  - test: PN binds petrol only with direct injection
    set: {vehicle.ignition: positive, vehicle.fuels: [petrol], "tests[0].fuel": E10}
    examples: |
      vehicle.direct_injection || limit/rde/E10/urban/pn | limit/rde/E10/urban/nox
      yes                      || pass                   | fail
      no                       || absent                 | fail
      -                        || missing                | fail

  - test: The evaluation factor
    with: &urban {run: "item(tests, 1)", fuel: B7, trip_part: urban}
    examples: |
      date       | tests[0].early_evaluation | tests[0].urban.co2 || evaluation_factor | evaluation_slope | evaluation_intercept
      2022-03-01 | no                        | 182 g/km           || 1                 | about -1.666667  | about 3.166667
      2022-03-01 | no                        | 183.4 g/km         || about 0.983333    | about -1.666667  | about 3.166667
      2022-03-01 | no                        | 196 g/km           || about 0.833333    | about -1.666667  | about 3.166667
      2022-03-01 | no                        | 210 g/km           || about 0.666667    | about -1.666667  | about 3.166667
      2022-03-01 | no                        | 224 g/km           || 0.625             | about -1.666667  | about 3.166667
      2019-12-31 | yes                       | 170.8 g/km         || 0.92              | -4               | 5.8
      2019-12-31 | yes                       | 176.4 g/km         || about 0.793651    | -4               | 5.8
      2020-01-01 | yes                       | 170.8 g/km         || 1                 | about -1.666667  | about 3.166667
      2018-12-31 | no                        | 224 g/km           || 1                 | about -1.666667  | about 3.166667

  - test: The urban part is compared with the two slow phases, but that of a hybrid with the whole cycle
    set: {"tests[0].wltp_co2": {low: 155.1 g/km, medium: 124.5 g/km, combined: 139.1 g/km}}
    with: *urban
    examples: |
      vehicle.powertrain || reference_co2
      combustion         || about 136.563 g/km
      hybrid             || 139.1 g/km

  - test: A slower class of cycle has its own distances
    set: {vehicle.power: 40 kW}
    expect:
      values: {'wltc_distance(phase="low")': about 3.101 km, 'wltc_distance(phase="combined")': about 22.649 km}

  - test: A plug-in hybrid
    set: {vehicle.powertrain: plug_in_hybrid, "tests[0].urban.co2": 120 g/km}
    with: *urban
    examples: |
      tests[0].urban.engine_share || co2_ratio      | evaluation_factor
      50 %                        || about 1.457143 | about 0.738095
      0 %                         || review         | 1
      -                           || missing        | missing

  - test: Ki comes last, and is not applied to PN
    set: {"tests[0].urban.co2": 196 g/km}
    examples: |
      date       | stage           | regeneration.kind | regeneration.nox | regeneration.pn || limit/rde/B7/urban/nox     | limit/rde/B7/total/pn
      2022-03-01 | Euro 6d-ISC-FCM | -                 | 1.05             | 2               || pass 87.5 mg/km            | pass 1e11 #/km
      2024-03-14 | Euro 6e         | -                 | 1.05             | 2               || pass about 79.545455 mg/km | pass
      2022-03-01 | Euro 6d-ISC-FCM | -                 | 32 mg/km         | -               || fail about 115.333 mg/km   | pass

  - test: Euro 6e reports one decimal, and cites the new Annex
    dossier: {date: 2024-03-14, stage: Euro 6e}
    set: {"tests[0].urban.nox": 87.5 mg/km}
    expect:
      findings: {limit/rde/B7/urban/nox: {reported: 79.5 mg/km, cites: "Appendix 11, points 3 and 4"}}

  - test: Certified values take no factor
    dossier: {date: 2024-03-14, stage: Euro 6e}
    set: {"tests[0].basis": final, "tests[0].urban.nox": 81 mg/km}
    expect: {findings: {limit/rde/B7/urban/nox: fail 81 mg/km}}

  - test: After a regeneration a result that is too high is judged without Ki, and voids the trip if it still is
    set: {regeneration: {nox: 1.2}}
    examples: |
      tests[0].regenerated | tests[0].urban.nox || limit/rde/B7/urban/nox | limit/rde/B7/total/nox | rde/B7/regeneration
      no                   | 100 mg/km          || fail 120 mg/km         | pass                   | absent
      yes                  | 90 mg/km           || pass 108 mg/km         | pass                   | review
      yes                  | 100 mg/km          || pass 100 mg/km         | pass                   | review
      yes                  | 115 mg/km          || missing                | missing                | review

  - test: A vehicle without periodic regeneration cannot claim one
    set: {"tests[0].regenerated": yes, "tests[0].urban.nox": 115 mg/km}
    expect: {findings: {limit/rde/B7/urban/nox: fail}}

  - test: The repeat counts in any case
    dossier:
      tests:
        - &spoilt {<<: *trip, regenerated: yes, urban: {nox: 115 mg/km, pn: 1e11, co2: 140 g/km}}
        - *spoilt
    set: {regeneration: {nox: 1.2}}
    expect: {findings: {limit/rde/B7: not_applicable, limit/rde/B7/urban/nox: absent, limit/rde/B7/urban/nox/2: fail}}

  - test: Each trip on a fuel is judged
    dossier: {tests: [*trip, *trip]}
    set: {"tests[1].total.nox": 120 mg/km}
    expect: {findings: {limit/rde/B7/total/nox: pass, limit/rde/B7/total/nox/2: fail}}

  - test: A declared maximum
    examples: |
      date       | stage            | declared_rde.urban.nox | tests[0].urban.nox || declared/rde/urban/nox | declared/rde/B7/urban/nox
      2024-03-14 | Euro 6e          | 60 mg/km               | 66 mg/km           || pass                   | pass
      2024-03-14 | Euro 6e          | 60 mg/km               | 66.1 mg/km         || pass                   | fail
      2024-03-14 | Euro 6e          | 80 mg/km               | 66 mg/km           || pass                   | pass
      2024-03-14 | Euro 6e          | 80.1 mg/km             | 66 mg/km           || fail                   | pass
      2022-03-01 | Euro 6d-ISC-FCM  | 60 mg/km               | 85.8 mg/km         || pass                   | pass
      2022-03-01 | Euro 6d-ISC-FCM  | 60 mg/km               | 85.81 mg/km        || pass                   | fail
      2022-03-01 | Euro 6d-ISC-FCM  | 80 mg/km               | 80 mg/km           || pass                   | pass
      2022-03-01 | Euro 6d-ISC-FCM  | 80 mg/km               | 80.1 mg/km         || pass                   | review
      2019-03-01 | Euro 6d-TEMP-ISC | 168 mg/km              | 100 mg/km          || review                 | pass
      2018-03-01 | Euro 6d-TEMP     | 168 mg/km              | 100 mg/km          || pass                   | pass
      2018-03-01 | Euro 6c          | 168 mg/km              | 100 mg/km          || review                 | absent

  - test: The WLTP CO2 against the declared value, whatever phases are given
    set: {declared: [{fuel: B7, co2: 156 g/km}], "tests[0].wltp_co2.high": "-"}
    examples: |
      tests[0].wltp_co2.combined || contradiction/rde/B7/wltp_co2
      100 g/km                   || review
      140.3 g/km                 || review
      140.4 g/km                 || absent

  - test: The WLTP CO2 against the type 1 test, phase by phase
    dossier:
      tests:
        - *trip
        - {test: type1, fuel: B7, basis: final, co2: 150 g/km, phases: {low: {co2: 150 g/km}}}
    examples: |
      tests[0].wltp_co2.combined | tests[0].wltp_co2.low || contradiction/rde/B7/type1_co2/combined | contradiction/rde/B7/type1_co2/low
      135 g/km                   | 134.9 g/km            || absent                                  | review
      134.9 g/km                 | 135 g/km              || review                                  | absent
      165 g/km                   | 165.1 g/km            || absent                                  | review

# Made-up vehicles. Figures from Article 3, Annex II and Table 4 of Regulation 715/2007.
dossier:
  regulation: eu-2017-1151
  date: 2021-03-01
  approval: new_type
  stage: Euro 6d-ISC-FCM
  vehicle: {category: M1, reference_mass: 1425 kg, mass_in_running_order: 1400 kg, power: 96 kW, top_speed: 195 km/h,
            powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}

tests:
  - test: Type 2
    dossier: {tests: [{test: type2, fuel: E10}]}
    examples: |
      tests[0].co_idle | tests[0].co_high_idle | tests[0].lambda | tests[0].high_idle_speed || limit/type2/E10/co_idle | limit/type2/E10/co_high_idle | limit/type2/E10/lambda | condition/type2/E10/high_idle_speed
      0.3 %            | 0.2 %                 | 1.03            | 2000 rpm                 || pass                    | pass                         | pass                   | pass
      0.31 %           | 0.21 %                | 1.031           | 1999 rpm                 || fail                    | fail                         | fail                   | fail
      0.1 %            | 0.1 %                 | 0.97            | 2500 rpm                 || pass                    | pass                         | pass                   | pass
      0.1 %            | 0.1 %                 | 0.969           | 2500 rpm                 || pass                    | pass                         | fail                   | pass

  - test: The atomic ratios of E10
    with: {fuel: E10}
    expect: {values: {atomic_ratios.Hcv: "1.93", atomic_ratios.Ocv: "0.033"}}

  - test: Type 3
    dossier: {tests: [{test: type3, fuel: E10, pressure_idle: -2 kPa, pressure_cruise: -1 kPa}]}
    examples: |
      tests[0].pressure_loaded || limit/type3/E10/crankcase
      0 kPa                    || pass
      0.1 kPa                  || fail

  - test: Type 5 over 160 000 km
    dossier: {deterioration: {nox: 1.2}, tests: [{test: type5, fuel: E10, method: bench_ageing}]}
    examples: |
      tests[0].distance || limit/type5/E10/distance | condition/type5/E10/method
      160000 km         || pass                     | pass
      159999 km         || fail                     | pass

  - test: A diesel has no assigned factors
    dossier: {deterioration: assigned, vehicle: {ignition: compression, fuels: [diesel]}, tests: [{test: type5, fuel: B7, method: assigned}]}
    expect: {findings: {condition/type5/B7/method: fail}}

  - test: Type 6 counts its runs as UN Regulation No 83 does, not as the type 1 test
    dossier: {tests: [{test: type6, fuel: E10}]}
    examples: |
      tests[0].co || limit/type6/E10/co
      10.5 g/km   || pass
      10.6 g/km   || missing
      16.5 g/km   || missing
      16.6 g/km   || fail

  - test: Smoke. 2 l at 3000 rpm is 50 l/s
    dossier:
      vehicle: {ignition: compression, fuels: [diesel], engine_capacity: 2 l, strokes: four}
      tests: [{test: smoke, fuel: B7, speed: 3000 rpm}]
    examples: |
      tests[0].absorption || limit/smoke/B7/absorption
      2.08 1/m            || pass
      2.09 1/m            || fail

  - test: Engine power
    dossier: {tests: [{test: engine_power, fuel: E10}]}
    examples: |
      tests[0].net_power || condition/engine_power/E10/net_power
      96.5 kW            || pass
      96.6 kW            || review

  - test: The in-service programme
    dossier: {tests: [{test: in_service, fuel: E10, period: 5 years, distance: 100000 km}]}
    examples: |
      stage           | date       | tests[0].interval || condition/in_service/E10/interval | condition/in_service/E10/period
      Euro 6d-ISC-FCM | 2021-03-01 | 24 months         || pass                              | pass
      Euro 6d-ISC-FCM | 2021-03-01 | 25 months         || fail                              | pass
      Euro 6d-TEMP    | 2018-03-01 | 18 months         || pass                              | pass
      Euro 6d-TEMP    | 2018-03-01 | 19 months         || fail                              | pass

  - test: The plan has the limits
    expect: {plan: {type2/E10/co_idle: 0.3 %, type2/E10/lambda: 0.97 | 1.03, type6/E10/co: 15 g/km, type6/E10/thc: 1.8 g/km}}

  - test: The findings cite this regulation
    dossier: {tests: [{test: type2, fuel: E10, co_idle: 0.1 %}]}
    expect: {findings: {limit/type2/E10/co_idle: {cites: "2017/1151, Article 3(8)", source: read}}}

  - test: Euro 6d without the new in-service procedure keeps the 18 months
    examples: |
      date       | stage       || in_service_interval
      2019-03-01 | Euro 6d     || 18 months
      2019-03-01 | Euro 6d-ISC || 24 months

  - test: A line through the ageing results takes the place of the two results, but does not hide them
    dossier:
      deterioration: {nox: 1.2, co: 1.2}
      ageing: [{distance: 10000 km, nox: 20 mg/km}, {distance: 160000 km, nox: 20 mg/km}]
      tests:
        - {test: type5, fuel: E10, method: bench_ageing, fresh: {nox: 20 mg/km}}
        - {test: type5, fuel: E10, method: bench_ageing, fresh: {nox: 20 mg/km}}
    examples: |
      tests[0].aged.nox | tests[1].aged.nox || limit/type5/E10/nox | limit/type5/E10/co | limit/type5/E10/thc_nox
      -                 | -                 || absent              | missing            | absent
      22 mg/km          | -                 || missing             | missing            | absent
      22 mg/km          | 30 mg/km          || fail                | missing            | absent

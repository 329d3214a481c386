# A made-up four-stroke diesel of 6 litres, so that the flow in l/s is the speed ÷ 20. Limits from UN R24, Annex 7.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  vehicle: {powertrain: combustion, ignition: compression, fuels: [diesel], engine_capacity: 6 l, strokes: four}
  tests: [{test: smoke, fuel: B5, speed: 2000 rpm}]

tests:
  - test: Nominal flow
    with: {run: "item(tests, 1)"}
    examples: |
      vehicle.strokes || nominal_flow
      four            || 100 l/s
      two             || 200 l/s

  - test: The limit in 1/m at each flow of the table
    with: {run: "item(tests, 1)"}
    examples: |
      tests[0].speed || smoke_limit
      840 rpm        || 2.26
      900 rpm        || 2.19
      1000 rpm       || 2.08
      1100 rpm       || 1.985
      1200 rpm       || 1.90
      1300 rpm       || 1.84
      1400 rpm       || 1.775
      1500 rpm       || 1.72
      1600 rpm       || 1.665
      1700 rpm       || 1.62
      1800 rpm       || 1.575
      1900 rpm       || 1.535
      2000 rpm       || 1.495
      2100 rpm       || 1.465
      2200 rpm       || 1.425
      2300 rpm       || 1.395
      2400 rpm       || 1.37
      2500 rpm       || 1.345
      2600 rpm       || 1.32
      2700 rpm       || 1.30
      2800 rpm       || 1.27
      2900 rpm       || 1.25
      3000 rpm       || 1.225
      3100 rpm       || 1.205
      3200 rpm       || 1.19
      3300 rpm       || 1.17
      3400 rpm       || 1.155
      3500 rpm       || 1.14
      3600 rpm       || 1.125
      3700 rpm       || 1.11
      3800 rpm       || 1.095
      3900 rpm       || 1.08
      4000 rpm       || 1.065

  - test: Between two flows the limit is interpolated, and beyond the ends it stays as at the end
    with: {run: "item(tests, 1)"}
    examples: |
      tests[0].speed || smoke_limit
      2050 rpm       || 1.48
      500 rpm        || 2.26
      5000 rpm       || 1.065

  - test: A reading on the limit passes
    examples: |
      tests[0].absorption || limit/smoke/B5/absorption
      1 1/m               || pass
      1.495 1/m           || pass
      1.496 1/m           || fail
      -                   || missing

  - test: A turbocharged engine may reach 0.5 above the limit at the flow of its highest reading, 1.495
    dossier:
      tests: &speeds
        - {test: smoke, fuel: B5, speed: 2000 rpm, absorption: 1.3 1/m}
        - {test: smoke, fuel: B5, speed: 4000 rpm, absorption: 1.0 1/m}
    examples: |
      vehicle.turbocharged | tests[1].free_acceleration || limit/smoke/B5/free_acceleration
      yes                  | 1.995 1/m                  || pass
      yes                  | 1.996 1/m                  || fail
      no                   | 1.996 1/m                  || pass
      no                   | -                          || missing
      -                    | 1 1/m                      || missing

  - test: Of two free acceleration readings the higher is judged
    dossier: {tests: *speeds}
    set: {vehicle.turbocharged: yes, "tests[0].free_acceleration": 1 1/m, "tests[1].free_acceleration": 2 1/m}
    expect:
      findings: {limit/smoke/B5/free_acceleration: fail}

  - test: The marked value is scaled by the reading nearest its limit (1.065 ÷ 1.0), but rises by 0.5 at most
    dossier: {tests: *speeds}
    examples: |
      tests[1].free_acceleration || smoke/B5/corrected
      2 1/m                      || 2.13
      10 1/m                     || 10.5

  - test: Where two readings are equally high, the lower of their limits counts, 1.065 + 0.5
    dossier: {tests: *speeds}
    set: {vehicle.turbocharged: yes, "tests[0].absorption": 1.0 1/m, "tests[0].free_acceleration": 1 1/m}
    expect:
      findings:
        limit/smoke/B5/free_acceleration: {limit: 1.565 1/m}

  - test: A single run without a free acceleration reading is asked for one
    set: {vehicle.turbocharged: no}
    expect:
      findings: {limit/smoke/B5/free_acceleration: missing}

  - test: Fewer than three different speeds are questioned
    dossier: {tests: [{test: smoke, fuel: B5, speed: 2000 rpm}, {test: smoke, fuel: B5}, {test: smoke, fuel: B5}]}
    examples: |
      tests[1].speed | tests[2].speed || condition/smoke/B5/speeds
      3000 rpm       | 4000 rpm       || pass 3
      3000 rpm       | 3000.0 rpm     || review 2
      2000 rpm       | 2000 rpm       || review 1
      3000 rpm       | -              || missing

  - test: A person may accept two speeds, but not one
    dossier:
      tests: *speeds
      decisions: [{finding: condition/smoke/B5/speeds, outcome: accept, by: Example Authority, date: 2013-06-03, reason: Made up.}]
    examples: |
      tests[1].speed || condition/smoke/B5/speeds
      4000 rpm       || pass
      2000 rpm       || review

  - test: The flow is that of paragraph 4.1, but the table of limits stays unverified
    set: {"tests[0].absorption": 1 1/m}
    expect:
      findings: {limit/smoke/B5/absorption: {cites: "Annex 4, paragraph 4.1", source: unverified}}

  - test: Where two readings are equally near their limits, the lower marked value counts, 1.395 × 1.495 ÷ 1.395
    dossier: {tests: *speeds}
    set: {"tests[0].absorption": 1.395 1/m, "tests[1].absorption": 0.965 1/m, "tests[1].free_acceleration": 1.395 1/m}
    expect:
      figures: {smoke/B5/corrected: 1.495}

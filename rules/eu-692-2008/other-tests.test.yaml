# Made-up results for types 3 to 6 and in-service conformity.
dossier:
  regulation: eu-692-2008
  date: 2011-01-01
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}

tests:
  - test: The crankcase pressure must not rise above the atmosphere's, unless the bag test shows no leak
    dossier: {tests: [{test: type3, fuel: E5, pressure_idle: -1 kPa, pressure_cruise: -1 kPa}]}
    examples: |
      tests[0].pressure_loaded | tests[0].bag_inflated || limit/type3/E5/crankcase
      0 kPa                    | -                     || pass
      0.1 kPa                  | -                     || fail
      0.1 kPa                  | no                    || pass
      0.1 kPa                  | yes                   || fail
      -                        | no                    || missing

  - test: Without a leak, the bag is not mentioned
    dossier: {tests: [{test: type3, fuel: E5, pressure_idle: -1 kPa, pressure_cruise: -1 kPa, pressure_loaded: -1 kPa}]}
    expect:
      findings:
        limit/type3/E5/crankcase: {says: never rose}

  - test: Evaporative emissions (Regulation 715/2007, Annex I, Table 3)
    dossier: {tests: [{test: type4, fuel: E5}]}
    examples: |
      tests[0].thc || limit/type4/E5/thc
      1 g/test     || pass
      2.0 g/test   || pass
      2.01 g/test  || fail
      -            || missing

  - test: The durability method agrees with the factors used
    dossier: {tests: [{test: type5, fuel: E5}]}
    examples: |
      tests[0].method | deterioration.kind | deterioration.co || condition/type5/E5/method
      assigned        | assigned           | -                || pass
      assigned        | -                  | 1.2              || fail
      whole_vehicle   | assigned           | -                || fail
      bench_ageing    | -                  | 1.2              || pass
      -               | assigned           | -                || missing

  - test: The method alone is not enough
    dossier: {tests: [{test: type5, fuel: E5, method: assigned}]}
    expect:
      findings: {condition/type5/E5/method: missing, limit/type5/E5/distance: absent, limit/type5/E5/co: absent}

  - test: A Euro 6 diesel must measure its factors
    dossier: {vehicle: {ignition: compression, fuels: [diesel]}, tests: [{test: type5, fuel: B5}]}
    examples: |
      stage   | tests[0].method | deterioration.kind | deterioration.co || condition/type5/B5/method
      Euro 5b | assigned        | assigned           | -                || pass
      Euro 6b | assigned        | assigned           | -                || fail
      Euro 6b | whole_vehicle   | -                  | 1.2              || pass

  - test: Ageing covers 160 000 km
    dossier: {tests: [{test: type5, fuel: E5, method: whole_vehicle}]}
    examples: |
      tests[0].distance || limit/type5/E5/distance
      160000 km         || pass
      159999 km         || fail
      -                 || missing

  - test: The factor is aged ÷ fresh to three decimals, never below 1, and a lower one may not be used
    dossier: {tests: [&aged {test: type5, fuel: E5, method: whole_vehicle, fresh: {co: 300 mg/km}, aged: {co: 310 mg/km}}, *aged]}
    with: {run: "item(tests, 1)", pollutant: co}
    examples: |
      tests[0].aged.co | deterioration.co || factor_from_ageing | limit/type5/E5/co
      400 mg/km        | 1.333            || 1.333              | pass
      400 mg/km        | 1.332            || 1.333              | fail
      400 mg/km        | 1.4              || 1.333              | pass
      290 mg/km        | 1.033            || 1                  | pass
      -                | 1.4              || missing            | missing

  - test: An ageing result above the type 1 limit of 1000 mg/km is questioned
    dossier: {tests: [*aged]}
    examples: |
      tests[0].fresh.co | tests[0].aged.co || plausibility/type5/E5/co
      1000 mg/km        | 1000 mg/km       || absent
      900 mg/km         | 1001 mg/km       || review
      1001 mg/km        | 900 mg/km        || review
      -                 | 1001 mg/km       || review
      1001 mg/km        | -                || review
      -                 | -                || absent

  - test: A factor equal to the computed one is said to be so
    dossier: {deterioration: {co: 1.033}, tests: [*aged]}
    expect:
      findings:
        limit/type5/E5/co: {says: as used}

  - test: Low temperature limits in g/km (Regulation 715/2007, Annex I, Table 4)
    across: pollutant
    value: cold_limit
    examples: |
      vehicle.category | vehicle.reference_mass || co | thc
      M1               | 1420 kg                || 15 | 1.8
      N1               | 1305 kg                || 15 | 1.8
      N1               | 1760 kg                || 24 | 2.7
      N1               | 1761 kg                || 30 | 3.2
      N2               | 2500 kg                || 30 | 3.2

  - test: The cold test counts its runs like type 1
    dossier: {tests: [{test: type6, fuel: E5}]}
    examples: |
      tests[0].co | tests[0].thc || limit/type6/E5/co | limit/type6/E5/thc
      10.5 g/km   | 1.26 g/km    || pass              | pass
      10.6 g/km   | 1.98 g/km    || missing           | missing
      16.6 g/km   | 1.99 g/km    || fail              | fail

  - test: Two runs up to 10 % above the limit of 15 g/km wait for a third
    dossier: {tests: [&cold {test: type6, fuel: E5, co: 13.0 g/km}, *cold]}
    examples: |
      tests[0].co | tests[1].co || limit/type6/E5/co
      15 g/km     | 16.5 g/km   || missing
      15 g/km     | 16.51 g/km  || fail
      12 g/km     | 13 g/km     || pass

  - test: A mean of three from 100 to 110 % of the limit leaves room for ten runs, and no decision stands in for them
    dossier:
      tests: [*cold, *cold, *cold]
      decisions: &accepted [{finding: limit/type6/E5/co, outcome: accept, by: Example Authority, date: 2011-02-01, reason: Made up.}]
    examples: |
      tests[0].co | tests[1].co | tests[2].co || limit/type6/E5/co
      14.9 g/km   | 14.9 g/km   | 15.1 g/km   || pass
      14.9 g/km   | 14.9 g/km   | 15.2 g/km   || review
      16 g/km     | 16.5 g/km   | 17 g/km     || review
      16 g/km     | 16.5 g/km   | 17.01 g/km  || fail
      15.1 g/km   | 15.1 g/km   | 14 g/km     || fail
      15.1 g/km   | 14 g/km     | -           || missing

  - test: Nine runs are not ten
    dossier: {tests: [*cold, *cold, *cold, *cold, *cold, *cold, *cold, *cold, *cold], decisions: *accepted}
    set: &just_above {"tests[0].co": 15.2 g/km, "tests[1].co": 15.3 g/km, "tests[2].co": 15.1 g/km}
    expect:
      findings: {limit/type6/E5/co: {status: review, says: there are 9}}

  - test: Of ten runs only the mean counts; the first nine add up to 123.6 g/km
    dossier: {tests: &ten [*cold, *cold, *cold, *cold, *cold, *cold, *cold, *cold, *cold, *cold]}
    set: *just_above
    examples: |
      tests[9].co || limit/type6/E5/co
      13.0 g/km   || review 13.66 g/km
      26.3 g/km   || review 14.99 g/km
      26.4 g/km   || fail 15 g/km
      -           || missing

  - test: A person may accept the ten runs
    dossier: {tests: *ten, decisions: *accepted}
    set: *just_above
    expect:
      findings: {limit/type6/E5/co: pass}

  - test: The in-service programme covers 5 years and 100 000 km
    dossier: {tests: [{test: in_service, fuel: E5}]}
    examples: |
      tests[0].period | tests[0].distance || condition/in_service/E5/period | condition/in_service/E5/distance
      5 years         | 100000 km         || pass                           | pass
      8 years         | 160000 km         || pass                           | pass
      4.9 years       | 99999 km          || fail                           | fail
      -               | -                 || missing                        | missing

  - test: A result in service above the limit goes to the statistical procedure
    dossier: {tests: [&sample {test: in_service, fuel: E5, highest: {co: 300 mg/km}}, *sample, {test: in_service, fuel: E5}]}
    examples: |
      tests[0].highest.co || limit/in_service/E5/co | limit/in_service/E5/nox
      1000 mg/km          || pass                   | missing
      1001 mg/km          || missing                 | missing

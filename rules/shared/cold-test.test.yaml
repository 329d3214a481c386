# Made-up type 6 runs against a CO limit of 15 g/km: 70 % of it is 10.5, 85 % is 12.75, 110 % is 16.5 and 170 % is 25.5.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: no}
  tests: [&run {test: type6, fuel: E5, co: 14 g/km}]

tests:
  - test: One run is enough up to 70 % of the limit
    set: {"tests[0].co": 10.5 g/km}
    expect:
      findings: {limit/type6/E5/co: {status: pass, says: so one run is enough}}

  - test: A first run of 85 % leaves room for a pass in two
    set: {"tests[0].co": 12.75 g/km}
    expect:
      findings: {limit/type6/E5/co: {status: missing, says: At least one more run is needed}}

  - test: Above 85 % three runs are due
    set: {"tests[0].co": 12.76 g/km}
    expect:
      findings: {limit/type6/E5/co: {status: missing, says: Two more runs are needed}}

  - test: Two runs are enough with the first at most 85 %, the second at most 100 % and their sum at most 170 %
    dossier: {tests: [*run, *run]}
    examples: |
      tests[0].co | tests[1].co || limit/type6/E5/co
      12.75 g/km  | 12.75 g/km  || pass
      12.76 g/km  | 10 g/km     || missing
      12.75 g/km  | 12.76 g/km  || missing
      10.5 g/km   | 15 g/km     || pass
      10 g/km     | 15.01 g/km  || missing

  - test: A pass in two runs is explained as one
    dossier: {tests: [{test: type6, fuel: E5, co: 12 g/km}, {test: type6, fuel: E5, co: 13 g/km}]}
    expect:
      findings: {limit/type6/E5/co: {status: pass, says: their sum at most 25.5 g/km}}

  - test: Of three runs only one may reach the limit, and it may exceed it by 10 %
    dossier: {tests: [*run, *run, *run]}
    examples: |
      tests[1].co | tests[2].co || limit/type6/E5/co
      14 g/km     | 16.5 g/km   || pass
      14 g/km     | 16.51 g/km  || fail
      14.99 g/km  | 15 g/km     || pass
      15 g/km     | 15 g/km     || fail

  - test: A fourth run is for a person to judge
    dossier: {tests: [*run, *run, *run, *run]}
    expect:
      findings: {limit/type6/E5/co: review}

  - test: An eleventh run does not lower the mean of ten
    dossier:
      tests: [&high {test: type6, fuel: E5, co: 15.1 g/km}, *high, *high, *high, *high, *high, *high, *high, *high, *high, {test: type6, fuel: E5, co: 5 g/km}]
    expect:
      findings: {limit/type6/E5/co: fail}

  - test: Type 1 counts its runs in the same way, against 1000 mg/km, but a mean on the limit opens no series of ten
    dossier:
      deterioration: {co: 1}
      regeneration: none
      tests: [&warm {test: type1, fuel: E5, co: 950 mg/km}, *warm, *warm, {test: type6, fuel: E5, co: 14.25 g/km}, {test: type6, fuel: E5, co: 14.25 g/km}, *run]
    examples: |
      tests[2].co | tests[5].co || limit/type1/E5/co | limit/type6/E5/co
      1099 mg/km  | 16.49 g/km  || pass              | pass
      1100 mg/km  | 16.5 g/km   || fail              | review

  - test: Nor does a fourth type 1 run mend the mean of three
    dossier:
      deterioration: {co: 1}
      regeneration: none
      tests: [*warm, *warm, {test: type1, fuel: E5, co: 1100 mg/km}, *warm, *run]
    expect:
      findings: {limit/type1/E5/co: fail, limit/type6/E5/co: missing}

  - test: Two type 1 runs on the limit fail at once, where two type 6 runs wait for a third
    dossier:
      deterioration: {co: 1}
      regeneration: none
      tests: [&warm_on_limit {test: type1, fuel: E5, co: 1000 mg/km}, *warm_on_limit, &on_limit {test: type6, fuel: E5, co: 15 g/km}, *on_limit]
    expect:
      findings: {limit/type1/E5/co: fail, limit/type6/E5/co: missing}

# A made-up petrol car whose type 1 run is far above its limit.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  approval: new_type
  stage: Euro 5b
  vehicle: {manufacturer: Example Motors, type: XM-1, category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: no}
  deterioration: assigned
  regeneration: none
  tests: [{test: type1, fuel: E5, nox: 150 mg/km}]

tests:
  - test: Another purpose does not buy a pass
    examples: |
      purpose    || verdict    | limit/type1/E5/nox | contradiction/purpose/tests | test/type2/E5
      -          || fail       | fail               | absent                      | missing
      approval   || fail       | fail               | absent                      | missing
      production || incomplete | absent             | review                      | absent
      in_service || incomplete | absent             | review                      | absent

  - test: Declared values and analyses are questioned too
    dossier: {purpose: production, declared: [{fuel: E5, co2: 120 g/km}], fuel_analyses: [{fuel: E5}]}
    expect:
      findings: {contradiction/purpose/declared: review, contradiction/purpose/fuel_analyses: review}

  - test: A purpose that the pack does not hold is left to review, whatever is decided
    dossier:
      regulation: un-r101
      purpose: in_service
      tests: []
      decisions: [{finding: purpose, outcome: accept, by: Example Approval Authority, date: 2013-06-03, reason: Seen.}]
    expect:
      verdict: incomplete
      findings: {purpose: {status: review, says: do not hold this check}}

  - test: A pack holds type approval alone, unless it adds another purpose
    dossier: {tests: []}
    examples: |
      regulation || purposes_held
      un-r101    || approval

  - test: Each list is questioned for its own entries only
    dossier: {purpose: production}
    expect:
      findings: {contradiction/purpose/tests: review, contradiction/purpose/declared: absent, contradiction/purpose/fuel_analyses: absent}

  - test: Fuel analyses belong to the approval, not to the certificate of conformity
    dossier: {regulation: eu-2017-1151, date: 2022-03-01, stage: Euro 6d-ISC-FCM, tests: [], fuel_analyses: [{fuel: E10}]}
    examples: |
      purpose     || contradiction/purpose/fuel_analyses
      approval    || absent
      certificate || review

# A made-up petrol car without direct injection, so that the PM limit of 4.5 mg/km does not bind.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: no}
  tests: [{test: type1, fuel: E5, nox: 20 mg/km}, {test: type1, fuel: E5, nox: 20 mg/km}, {test: type1, fuel: B5}]

tests:
  - test: PM above 70 % of the limit is questioned, even if only one run gives it
    examples: |
      tests[1].pm || contradiction/type1/E5/pm
      3.15 mg/km  || absent
      3.16 mg/km  || review

  - test: Only the vehicle's own reference fuels are looked at
    with: {test: type1}
    expect:
      values: {possible_fuels_run: E5}

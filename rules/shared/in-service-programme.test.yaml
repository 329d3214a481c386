# A made-up petrol car. The NOx limit is 60 mg/km.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  approval: new_type
  stage: Euro 5b
  vehicle: {manufacturer: Example Motors, type: XM-1, category: M1, reference_mass: 1425 kg, powertrain: combustion, ignition: positive, direct_injection: no, fuels: [petrol]}
  tests: [{test: in_service, fuel: E5, highest: {nox: 61 mg/km}}]

tests:
  - test: A high result is questioned if it is on a fuel that is not judged
    examples: |
      tests[0].fuel | tests[0].highest.nox || contradiction/in_service/E85/nox
      E85           | 60 mg/km             || absent
      E85           | 61 mg/km             || review

  - test: That needs both a fuel and a result
    dossier:
      tests: [{test: in_service, fuel: E5}, {test: in_service, highest: {nox: 61 mg/km}}]
    with: {test: in_service}
    expect:
      values: {count(runs_with_highest_results): 0}

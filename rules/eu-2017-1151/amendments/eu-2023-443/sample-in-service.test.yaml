# Made-up diesel cars in service. The NOx limit is 80 mg/km.
dossier:
  regulation: eu-2017-1151
  purpose: in_service
  date: 2024-06-03
  approved: 2021-03-01
  stage: Euro 6d-ISC-FCM
  vehicle: {manufacturer: Example Motors, type: XM-1, category: M1, reference_mass: 1425 kg, powertrain: combustion, ignition: compression, fuels: [diesel]}
  regeneration: none
  sample:
    - &car {id: V1, test: type1, fuel: B7, odometer: 42000 km, age: 20 months, nox: 70 mg/km}
    - {<<: *car, id: V2}
    - {<<: *car, id: V3}

tests:
  - test: From 1 September 2023 an early type has no Part A
    dossier:
      stage: Euro 6d-TEMP
      approved: 2018-01-02
      sample:
        - {<<: *car, id: V1, age: 60 months, nox: 200 mg/km}
    examples: |
      date       || sample/type1/nox
      2023-08-31 || missing
      2023-09-01 || fail

  - test: The chart is an image in this text
    expect:
      findings:
        sample/type1/nox: {status: pass, source: parallel, cites: Figure 2}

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
  - test: The report follows the sample to its decision, and no further
    dossier:
      sample:
        - {<<: *car, id: V1, nox: 70 mg/km}
        - {<<: *car, id: V2, nox: 85 mg/km}
        - {<<: *car, id: V3, nox: 75 mg/km}
        - {<<: *car, id: V4, nox: 60 mg/km}
        - {<<: *car, id: V5, nox: 99 mg/km}
    expect:
      sheets:
        Decisions (Type 1 test, diesel) / Limit L: "500 mg/km | 80 mg/km | 170 mg/km | 4.5 mg/km | 6e11 #/km"
        Results in turn (Type 1 test, diesel, NOx) / count f: 0 | 1 | 1 | 1 | –
        Results in turn (Type 1 test, diesel, NOx) / Decision: undecided | undecided | undecided | passed | not entered
      plots:
        Decision chart (Type 1 test, diesel, NOx) / Pass: 23
        Decision chart (Type 1 test, diesel, NOx) / Fail: 22
        Decision chart (Type 1 test, diesel, NOx) / Vehicles: 4
        Decision chart (Type 1 test, diesel, NOx) / Vehicles / 4: 4 | 1 | V4

  - test: A mean is drawn as a share of its limit
    dossier:
      purpose: production
      deterioration: {co: 1, thc: 1, nmhc: 1, nox: 1, thc_nox: 1, pm: 1, pn: 1}
      date: 2022-03-01
      sample:
        - {test: type1, fuel: B7, id: V1, nox: 70 mg/km}
        - {test: type1, fuel: B7, id: V2, nox: 84 mg/km}
        - {test: type1, fuel: B7, id: V3, nox: 95 mg/km}
        - {test: type1, fuel: B7, id: V4, nox: 70 mg/km}
    expect:
      plots:
        Decision chart (Type 1 test, diesel, NOx) / Vehicles / 1: 3 | 1.0375 | V3
        Decision chart (Type 1 test, diesel, NOx) / Fail number / 1: 3 | 1.05

  - test: The plan starts with three vehicles
    dossier:
      sample: []
    expect:
      plan: {type1/V1/B7: 0, type1/V3/B7: 0, type1/V1/B7/nox: 80 mg/km}

  - test: The plan names the next vehicle while a pollutant is undecided
    dossier:
      sample:
        - {<<: *car, id: V1, nox: 70 mg/km}
        - {<<: *car, id: V2, nox: 85 mg/km}
        - {<<: *car, id: V3, nox: 75 mg/km}
    expect:
      plan: {type1/V3/B7: 1, type1/next/B7: 0}

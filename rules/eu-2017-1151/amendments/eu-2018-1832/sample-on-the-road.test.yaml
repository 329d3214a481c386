# Made-up trips of diesel cars in service. The not-to-exceed value for NOx is 1.43 × 80 = 114.4 mg/km.
dossier:
  regulation: eu-2017-1151
  purpose: in_service
  date: 2022-12-01
  approved: 2021-03-01
  stage: Euro 6d-ISC-FCM
  vehicle: {manufacturer: Example Motors, type: XM-1, category: M1, reference_mass: 1425 kg, powertrain: combustion, ignition: compression, fuels: [diesel]}
  regeneration: none
  sample:
    - &car {id: V1, test: rde, fuel: B7, odometer: 42000 km, age: 20 months, basis: final, urban: {nox: 60 mg/km}, total: {nox: 60 mg/km}}
    - {<<: *car, id: V2}
    - {<<: *car, id: V3}

tests:
  - test: The worse of the urban part and the whole trip counts
    expect:
      findings:
        sample/rde/validity: review
    examples: |
      sample[2].urban.nox | sample[2].total.nox || sample/rde/nox
      114.4 mg/km         | 114.4 mg/km         || pass 0
      114.5 mg/km         | 60 mg/km            || missing 1
      60 mg/km            | 114.5 mg/km         || missing 1
      285.9 mg/km         | 60 mg/km            || missing 1
      286 mg/km           | 60 mg/km            || fail

  - test: At Euro 6e the result is divided by 1 + margin
    dossier:
      date: 2025-06-02
      approved: 2023-09-01
      stage: Euro 6e
      sample:
        - {<<: *car, id: V1, basis: measured, urban: {nox: 88 mg/km, co2: 140 g/km}, total: {nox: 70 mg/km, co2: 140 g/km}, wltp_co2: {low: 140 g/km, medium: 140 g/km, combined: 140 g/km}}
        - {<<: *car, id: V2, basis: measured, urban: {nox: 88 mg/km, co2: 140 g/km}, total: {nox: 70 mg/km, co2: 140 g/km}, wltp_co2: {low: 140 g/km, medium: 140 g/km, combined: 140 g/km}}
        - {<<: *car, id: V3, basis: measured, urban: {nox: 88 mg/km, co2: 140 g/km}, total: {nox: 70 mg/km, co2: 140 g/km}, wltp_co2: {low: 140 g/km, medium: 140 g/km, combined: 140 g/km}}
    examples: |
      sample[2].urban.nox || sample/rde/nox
      88 mg/km            || pass 0
      88.1 mg/km          || missing 1

  - test: A declared maximum takes the margin
    dossier:
      declared_rde: {urban: {nox: 50 mg/km}}
    examples: |
      sample[2].urban.nox || sample/rde/diesel/nox/declared_urban | sample/rde/nox
      71.5 mg/km          || pass                                 | pass
      71.6 mg/km          || review                               | pass

  - test: A stage without a limit on the road has no plan
    dossier:
      stage: Euro 6c
    expect:
      findings:
        sample/rde: review

  # r is 1.22, which the early bounds turn into a factor of 0.92.
  - test: The day of the approval, not of the check, opens the evaluation factor of 2019
    set: {"sample[0].basis": measured, "sample[0].early_evaluation": yes, "sample[0].total.co2": 170.8 g/km, "sample[0].wltp_co2.combined": 140 g/km}
    with: {run: "item(sample, 1)", fuel: B7, trip_part: total}
    examples: |
      approved   || evaluation_factor
      2019-12-31 || 0.92
      2020-01-01 || 1

  - test: A sample without trips is not held against the declared maximum
    dossier:
      declared_rde: {urban: {nox: 50 mg/km}}
      sample: [{id: V1, test: type1, fuel: B7, odometer: 42000 km, age: 20 months, nox: 70 mg/km}]
    expect: {findings: {sample/rde/diesel/nox/declared_urban: absent}}

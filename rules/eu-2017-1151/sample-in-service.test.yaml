# Made-up diesel cars in service before 2019. The NOx limit is 80 mg/km.
dossier:
  regulation: eu-2017-1151
  purpose: in_service
  date: 2018-12-03
  stage: Euro 6d-TEMP
  vehicle: {manufacturer: Example Motors, type: XM-1, category: M1, reference_mass: 1425 kg, powertrain: combustion, ignition: compression, fuels: [diesel]}
  regeneration: none
  sample:
    - &car {id: V1, test: type1, fuel: B7, odometer: 42000 km, age: 10 months, nox: 70 mg/km}
    - {<<: *car, id: V2}
    - {<<: *car, id: V3}

tests:
  - test: The chart of UN Regulation No 83 applies
    examples: |
      sample[0].nox | sample[1].nox | sample[2].nox || sample/type1/nox
      70 mg/km      | 75 mg/km      | 80 mg/km      || pass 0
      85 mg/km      | 90 mg/km      | 95 mg/km      || missing 3
      70 mg/km      | 70 mg/km      | 200 mg/km     || missing 1

  - test: A vehicle below 15 000 km does not count
    examples: |
      sample[2].odometer || sample/type1/nox
      15000 km           || pass
      14999 km           || missing

  - test: A vehicle is eligible from 15 000 km and 6 months, to 100 000 km and 5 years
    with: {specimen: "item(sample, 1)"}
    examples: |
      sample[0].odometer | sample[0].age || is_valid_specimen
      15000 km           | 6 months      || yes
      15000 km           | 5 months      || no
      100000 km          | 60 months     || yes
      100001 km          | 60 months     || no
      100000 km          | 61 months     || no

  - test: Those bounds are taken from UN Regulation No 83
    set: {"sample[0].odometer": 100001 km}
    expect: {findings: {eligibility/type1/V1: {status: not_applicable, cites: Appendix 3}}}

  - test: No type was approved at a stage before the act that made the stage
    set: {date: 2025-03-01}
    examples: |
      stage           | approved   || contradiction/approved/stage
      Euro 6d-ISC-FCM | 2018-11-26 || review
      Euro 6d-ISC-FCM | 2018-11-27 || absent
      Euro 6e-bis-FCM | 2023-02-28 || review
      Euro 6e-bis-FCM | 2023-03-01 || absent

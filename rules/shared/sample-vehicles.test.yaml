# Three made-up diesel cars in service, each within the NOx limit of 80 mg/km.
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
  - test: A vehicle is eligible from 15 000 km and 6 months, to 100 000 km and 5 years
    dossier:
      approved: 2019-01-02
      stage: Euro 6d-ISC
    examples: |
      sample[2].odometer | sample[2].age || eligibility/type1/V3 | sample/type1/nox
      15000 km           | 6 months      || pass                 | pass
      14999 km           | 6 months      || not_applicable       | missing
      15000 km           | 5.9 months    || not_applicable       | missing
      100000 km          | 5 years       || pass                 | pass
      100001 km          | 5 years       || not_applicable       | missing
      100000 km          | 61 months     || not_applicable       | missing
      -                  | 20 months     || missing              | missing
      42000 km           | -             || missing              | missing
      14000 km           | -             || not_applicable       | missing

  - test: A vehicle that is left out is named, and its result does not count
    dossier:
      sample:
        - {<<: *car, id: V1}
        - {<<: *car, id: V2, odometer: 14000 km, nox: 400 mg/km}
        - {<<: *car, id: V3}
        - {<<: *car, id: V4}
    expect:
      findings:
        eligibility/type1/V2: {status: not_applicable, says: "V2 is left out of the count"}
        sample/type1/nox: pass

  - test: Only the first valid test of a vehicle counts
    dossier:
      sample:
        - {<<: *car, id: V1}
        - {<<: *car, id: V2}
        - {<<: *car, id: V2}
    expect:
      findings:
        eligibility/type1/V2/2: not_applicable
        sample/type1/nox: missing

  - test: The repeat of an invalid test counts, once the authority confirms the reason
    dossier:
      sample:
        - {<<: *car, id: V1}
        - {<<: *car, id: V2, excluded: invalid_test, nox: 400 mg/km}
        - {<<: *car, id: V2}
        - {<<: *car, id: V3}
    expect:
      findings:
        eligibility/type1/V2: review
        eligibility/type1/V2/2: pass
        sample/type1/nox: pass

  - test: An entry needs its reference, test and fuel
    dossier:
      sample: [{odometer: 42000 km, age: 20 months}]
    expect:
      findings:
        eligibility/unnamed/unnamed: missing
        sample/type1/nox: missing

  - test: The fuel must be one of the vehicle
    examples: |
      sample[2].fuel || contradiction/sample/type1/V3/fuel | sample/type1/nox
      diesel         || absent                             | pass
      -              || absent                             | missing
      petrol         || review                             | missing
      E85            || review                             | missing
      market LPG     || review                             | missing
      G20            || review                             | missing
      H2G20          || review                             | missing
      H2             || review                             | missing
      electricity    || review                             | missing

  - test: Without a sample nothing passes
    dossier:
      sample: []
    expect:
      findings:
        sample/type1/nox: {status: missing, says: "the count is 0"}
        sample/programme: not_applicable
      verdict: incomplete

  - test: A sample under another purpose is questioned
    examples: |
      purpose    || contradiction/purpose/sample | sample/type1/nox
      approval   || review                       | absent
      in_service || absent                       | pass

  - test: The type must be one of the regulation
    examples: |
      stage           | vehicle.reference_mass | vehicle.category || sample/type
      Euro 6d-ISC-FCM | 2840 kg                | M1               || pass
      Euro 6d-ISC-FCM | 2841 kg                | M1               || review
      Euro 6d-ISC-FCM | 1425 kg                | M3               || review
      Euro 5b         | 1425 kg                | M1               || review

  - test: The date of the approval must fit the ages, the stage and the check
    examples: |
      approved   | stage           || contradiction/approved | contradiction/approved/stage
      2022-11-03 | Euro 6d-ISC-FCM || absent                 | absent
      2022-11-04 | Euro 6d-ISC-FCM || review                 | absent
      2024-06-04 | Euro 6e         || review                 | absent
      2019-10-01 | Euro 6e         || absent                 | review
      2018-06-01 | Euro 6d-ISC     || absent                 | review
      2017-07-27 | Euro 6c         || absent                 | absent
      2017-07-26 | Euro 6c         || absent                 | review

  - test: One vehicle does not count twice unnoticed by another spelling of its reference
    examples: |
      sample[2].id || contradiction/sample/id
      v1           || review
      V 1          || review
      V1           || absent
      V11          || absent

  - test: A registered vehicle is not from production
    set: {purpose: production}
    examples: |
      sample[0].age || contradiction/sample/type1/V1/age
      20 months     || review
      0 months      || absent
      -             || absent

  - test: A part cannot be above its whole
    examples: |
      sample[0].thc | sample[0].nmhc || plausibility/sample/V1/nmhc
      14 mg/km      | 15 mg/km       || review
      14 mg/km      | 14 mg/km       || absent

  - test: A run-in is not passed over in silence in service
    dossier: {evolution: {coefficients: {nox: 0.9}}}
    expect:
      findings: {contradiction/purpose/evolution: review}

  - test: Reference fuels and market fuels belong to the same fuel of the vehicle
    with: {specimen: "item(sample, 1)"}
    examples: |
      sample[0].fuel || specimen_fuel
      E75            || e85
      G25            || ng
      market NG      || ng
      H2G25          || h2ng
      market H2NG    || h2ng
      H2             || hydrogen
      market H2      || hydrogen

  - test: An entry counts on its own fuel only; one without a fuel may belong to either
    dossier:
      vehicle: {ignition: positive, direct_injection: no, fuels: [petrol, lpg]}
      sample: [{<<: *car, fuel: E10}]
    with: {test: type1, lot: lpg}
    examples: |
      sample[0].fuel || count(counted)
      LPG-A          || 1
      E10            || 0
      -              || 1

  - test: Regulation 692/2008 as adopted has the same bounds in service
    dossier: {regulation: eu-692-2008, date: 2011-06-18, approved: ~, stage: Euro 5a, sample: [{<<: *car, fuel: B5}]}
    examples: |
      sample[0].odometer | sample[0].age || eligibility/type1/V1
      15000 km           | 6 months      || pass
      14999 km           | 6 months      || not_applicable
      15000 km           | 5.9 months    || not_applicable
      100000 km          | 5 years       || pass
      100001 km          | 5 years       || not_applicable
      100000 km          | 61 months     || not_applicable

  - test: A vehicle from production has no least distance and no bounds of age, and may be run in for 15 000 km
    dossier: {purpose: production, date: 2022-03-01, sample: [{id: V1, test: type1, fuel: B7}]}
    with: {specimen: "item(sample, 1)"}
    expect:
      values: {vehicle_window.least_distance: "-", vehicle_window.least_age: "-", vehicle_window.most_age: "-"}
    examples: |
      sample[0].odometer || eligibility/type1/V1
      15000 km           || pass
      15001 km           || not_applicable

  - test: In service the finding gives the distance and the age
    expect:
      findings:
        eligibility/type1/V1: {status: pass, says: "It is eligible, at"}

  - test: One month on the road is enough to question a vehicle from production
    set: {purpose: production, "sample[0].age": 1 months}
    expect:
      findings: {contradiction/sample/type1/V1/age: review}

  - test: A type can be checked from the day of its approval
    dossier: {purpose: production, sample: [{id: V1, test: type1, fuel: B7, age: 0 months}]}
    examples: |
      approved   || contradiction/approved
      2024-06-03 || absent
      2024-06-04 || review

  - test: One vehicle that is older than the approval is enough to question its date
    set: {"sample[1].age": 48 months}
    expect:
      findings: {contradiction/approved: review}

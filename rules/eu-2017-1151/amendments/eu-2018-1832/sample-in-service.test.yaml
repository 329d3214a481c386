# Made-up diesel cars in service. The NOx limit is 80 mg/km, so outliers start at 104 and 200.
dossier:
  regulation: eu-2017-1151
  purpose: in_service
  date: 2022-12-01
  approved: 2021-03-01
  stage: Euro 6d-ISC-FCM
  vehicle: {manufacturer: Example Motors, type: XM-1, category: M1, reference_mass: 1425 kg, powertrain: combustion, ignition: compression, fuels: [diesel]}
  regeneration: none
  sample:
    - &car {id: V1, test: type1, fuel: B7, odometer: 42000 km, age: 20 months, nox: 70 mg/km}
    - {<<: *car, id: V2}
    - {<<: *car, id: V3}

tests:
  - test: Three results against the chart from 2020
    examples: |
      sample[0].nox | sample[1].nox | sample[2].nox || sample/type1/nox
      70 mg/km      | 75 mg/km      | 80 mg/km      || pass 0
      70 mg/km      | 75 mg/km      | 80.1 mg/km    || missing 1
      70 mg/km      | 85 mg/km      | 75 mg/km      || missing 1
      85 mg/km      | 90 mg/km      | 80 mg/km      || missing 2
      85 mg/km      | 90 mg/km      | 95 mg/km      || fail 3
      104 mg/km     | 70 mg/km      | 110 mg/km     || fail
      103.9 mg/km   | 70 mg/km      | 110 mg/km     || missing
      70 mg/km      | 70 mg/km      | 199.9 mg/km   || missing
      70 mg/km      | 70 mg/km      | 200 mg/km     || fail

  - test: One failed result in four passes
    dossier:
      sample:
        - {<<: *car, id: V1, nox: 70 mg/km}
        - {<<: *car, id: V2, nox: 85 mg/km}
        - {<<: *car, id: V3, nox: 75 mg/km}
        - {<<: *car, id: V4, nox: 60 mg/km}
    expect:
      findings:
        sample/type1/nox: {status: pass, says: "at n = 4", cites: Figure B.2}

  - test: One extreme outlier fails the sample at once
    dossier:
      sample:
        - {<<: *car, id: V1, nox: 70 mg/km}
        - {<<: *car, id: V2, nox: 200 mg/km}
    expect:
      findings:
        sample/type1/nox: {status: fail, says: "at n = 2, through its outliers: V2"}

  - test: An outlier fails the sample although an earlier result is absent
    dossier:
      sample:
        - {<<: *car, id: V1, nox: ~}
        - {<<: *car, id: V2, nox: 200 mg/km}
    expect:
      findings:
        sample/type1/nox: fail

  - test: Two results do not pass
    dossier:
      sample:
        - {<<: *car, id: V1, nox: 70 mg/km}
        - {<<: *car, id: V2, nox: 75 mg/km}
    expect:
      findings:
        sample/type1/nox: {status: missing, says: "Another vehicle is needed"}

  - test: A pass stands, whatever follows
    dossier:
      sample:
        - {<<: *car, id: V1, nox: 70 mg/km}
        - {<<: *car, id: V2, nox: 70 mg/km}
        - {<<: *car, id: V3, nox: 70 mg/km}
        - {<<: *car, id: V4, nox: 400 mg/km}
    expect:
      findings:
        sample/type1/nox: {status: pass, says: "do not change that: V4"}

  - test: A failure stands, whatever follows
    dossier:
      sample:
        - {<<: *car, id: V1, nox: 85 mg/km}
        - {<<: *car, id: V2, nox: 85 mg/km}
        - {<<: *car, id: V3, nox: 85 mg/km}
        - {<<: *car, id: V4, nox: 70 mg/km}
        - {<<: *car, id: V5, nox: 70 mg/km}
        - {<<: *car, id: V6, nox: 70 mg/km}
        - {<<: *car, id: V7, nox: 70 mg/km}
        - {<<: *car, id: V8, nox: 70 mg/km}
        - {<<: *car, id: V9, nox: 70 mg/km}
        - {<<: *car, id: V10, nox: 70 mg/km}
    expect:
      findings:
        sample/type1/nox: {status: fail, says: "at n = 3"}

  - test: The tenth vehicle decides, and a second outlier prevails over the chart
    dossier:
      sample:
        - {<<: *car, id: V1, nox: 110 mg/km}
        - {<<: *car, id: V2, nox: 85 mg/km}
        - {<<: *car, id: V3, nox: 70 mg/km}
        - {<<: *car, id: V4, nox: 70 mg/km}
        - {<<: *car, id: V5, nox: 85 mg/km}
        - {<<: *car, id: V6, nox: 70 mg/km}
        - {<<: *car, id: V7, nox: 85 mg/km}
        - {<<: *car, id: V8, nox: 70 mg/km}
        - {<<: *car, id: V9, nox: 70 mg/km}
        - {<<: *car, id: V10, nox: 70 mg/km}
    examples: |
      sample[9].nox || sample/type1/nox
      70 mg/km      || pass 4
      103 mg/km     || pass 5
      104 mg/km     || fail 5

  - test: The date of the approval picks the chart
    dossier:
      sample:
        - {<<: *car, id: V1, nox: 85 mg/km}
        - {<<: *car, id: V2, nox: 90 mg/km}
        - {<<: *car, id: V3, nox: 95 mg/km}
    examples: |
      approved   || sample/type1/nox
      2020-01-01 || fail
      2019-12-31 || missing
      -          || missing

  - test: Figure B.2
    examples: |
      sample_size || numbers_from_2020.pass_number | numbers_from_2020.fail_number
      3           || 0                             | 3
      4           || 1                             | 3
      5           || 1                             | 4
      6           || 1                             | 5
      7           || 2                             | 5
      8           || 2                             | 6
      9           || 3                             | 6
      10          || 5                             | 6
      2           || -                             | -

  - test: Figure B.2.a
    examples: |
      sample_size || numbers_until_2019.pass_number | numbers_until_2019.fail_number
      3           || 0                              | -
      4           || 1                              | -
      5           || 1                              | 5
      6           || 2                              | 6
      7           || 2                              | 6
      8           || 3                              | 6
      9           || 4                              | 6
      10          || 5                              | 6
      2           || -                              | -

  - test: The older chart fails five results of five
    dossier:
      approved: 2019-10-01
      sample:
        - {<<: *car, id: V1, nox: 85 mg/km}
        - {<<: *car, id: V2, nox: 85 mg/km}
        - {<<: *car, id: V3, nox: 85 mg/km}
        - {<<: *car, id: V4, nox: 85 mg/km}
        - {<<: *car, id: V5, nox: 85 mg/km}
    expect:
      findings:
        sample/type1/nox: {status: fail, says: "at n = 5"}

  - test: Part B applies by the approval or by the registration
    dossier:
      stage: Euro 6d-TEMP
      sample:
        - {<<: *car, id: V1, nox: 200 mg/km}
    examples: |
      vehicle.category | approved   | sample[0].age | sample[0].nox || sample/type1/nox
      M1               | 2019-01-01 | 45 months     | 200 mg/km     || fail
      M1               | 2018-12-31 | 40 months     | 200 mg/km     || missing
      M1               | 2018-12-31 | 39 months     | 200 mg/km     || fail
      N1               | 2019-09-01 | 30 months     | 300 mg/km     || fail
      N1               | 2019-08-31 | 28 months     | 300 mg/km     || missing
      N1               | 2019-08-31 | 27 months     | 300 mg/km     || fail

  - test: A completed vehicle is no outlier, which a person confirms
    dossier:
      sample:
        - {<<: *car, id: V1}
        - {<<: *car, id: V2, completed: yes, nox: 200 mg/km}
        - {<<: *car, id: V3}
        - {<<: *car, id: V4}
    expect:
      findings:
        sample/type1/nox: {status: pass, value: 1}
        sample/type1/diesel/nox/completed: review

  - test: Type 4 takes three vehicles
    dossier:
      vehicle: {ignition: positive, direct_injection: no, fuels: [petrol]}
      sample:
        - {id: V1, test: type4, fuel: E10, odometer: 42000 km, age: 20 months, thc: 1 g/test}
        - {id: V2, test: type4, fuel: E10, odometer: 42000 km, age: 20 months, thc: 1 g/test}
        - {id: V3, test: type4, fuel: E10, odometer: 42000 km, age: 20 months, thc: 1 g/test}
    examples: |
      sample[0].thc | sample[1].thc | sample[2].thc || sample/type4/thc
      2.0 g/test    | 2.0 g/test    | 2.0 g/test    || pass
      2.0 g/test    | 2.0 g/test    | 2.1 g/test    || review
      2.0 g/test    | 2.1 g/test    | 2.1 g/test    || review
      2.1 g/test    | 2.1 g/test    | 2.1 g/test    || fail

  - test: Type 4 has no permeability factor, and starts at 30 000 km and 12 months
    dossier:
      vehicle: {ignition: positive, direct_injection: no, fuels: [petrol]}
      sample:
        - {id: V1, test: type4, fuel: E10, odometer: 42000 km, age: 20 months, hot_soak: 0.4 g, day1: 0.8 g, day2: 0.8 g, permeability: 0.12 g}
        - {id: V2, test: type4, fuel: E10, odometer: 42000 km, age: 20 months, hot_soak: 0.4 g, day1: 0.8 g, day2: 0.8 g, permeability: 0.12 g}
        - {id: V3, test: type4, fuel: E10, odometer: 42000 km, age: 20 months, hot_soak: 0.4 g, day1: 0.8 g, day2: 0.8 g, permeability: 0.12 g}
    examples: |
      sample[2].odometer | sample[2].age || sample/type4/thc
      30000 km           | 12 months     || pass
      29999 km           | 12 months     || missing
      30000 km           | 11 months     || missing

  - test: Type 6 takes three vehicles
    dossier:
      vehicle: {ignition: positive, direct_injection: no, fuels: [petrol]}
      sample:
        - {id: V1, test: type6, fuel: E10, odometer: 42000 km, age: 20 months, co: 15 g/km, thc: 1.9 g/km}
        - {id: V2, test: type6, fuel: E10, odometer: 42000 km, age: 20 months, co: 15 g/km, thc: 1.9 g/km}
        - {id: V3, test: type6, fuel: E10, odometer: 42000 km, age: 20 months, co: 15 g/km, thc: 1.9 g/km}
    expect:
      findings:
        sample/type6/co: pass
        sample/type6/thc: fail

  - test: The first days of Part B
    examples: |
      vehicle.category | vehicle.reference_mass || part_b_starts.approved_from | part_b_starts.registered_from
      N1               | 1305 kg                || 2019-01-01                  | 2019-09-01
      N1               | 1761 kg                || 2019-09-01                  | 2020-09-01
      N2               | 2500 kg                || 2019-09-01                  | 2020-09-01

  - test: One vehicle registered from that day brings the sample under Part B
    set: {stage: Euro 6d-TEMP, approved: 2018-06-01, "sample[0].age": 45 months, "sample[1].age": 45 months}
    examples: |
      sample[2].age || is_under_part_b
      39 months     || yes
      40 months     || no

  - test: The charts end at ten vehicles, and the simplified method has numbers for three only
    examples: |
      sample_size || numbers_from_2020.pass_number | numbers_until_2019.pass_number | three_vehicle_numbers.pass_number | three_vehicle_numbers.fail_number
      2           || -                             | -                              | -                                 | -
      3           || 0                             | 0                              | 0                                 | 3
      4           || 1                             | 1                              | -                                 | -
      11          || -                             | -                              | -                                 | -

  - test: Each plan counts the failed results, between its own sizes and against its own chart
    with: {lot: diesel, pollutant: nox}
    examples: |
      approved   | test  | sample_size || plan_terms.least | plan_terms.most | plan_terms.pass_number | plan_terms.statistic_name
      2020-01-01 | type1 | 6           || 3                | 10              | 1                      | failed_count
      2019-12-31 | type1 | 6           || 3                | 10              | 2                      | failed_count
      2020-01-01 | type6 | 3           || 3                | 3               | 0                      | failed_count
      2020-01-01 | type6 | 4           || 3                | 3               | -                      | failed_count

  - test: The older chart passes three results within the limit
    set: {approved: 2019-12-31}
    expect: {findings: {sample/type1/nox: pass 0}}

  - test: The simplified method reports its count, and type 4 ends at 100 000 km and 5 years
    dossier:
      vehicle: {ignition: positive, direct_injection: no, fuels: [petrol]}
      sample:
        - &tank {id: V1, test: type4, fuel: E10, odometer: 42000 km, age: 20 months, thc: 2.1 g/test}
        - {<<: *tank, id: V2}
        - {<<: *tank, id: V3}
    examples: |
      sample[2].odometer | sample[2].age || sample/type4/thc
      100000 km          | 60 months     || fail 3
      100001 km          | 60 months     || missing
      100000 km          | 61 months     || missing

  - test: Only a completed vehicle above the limit is flagged
    examples: |
      sample[0].completed | sample[0].nox || sample/type1/diesel/nox/completed
      yes                 | 80.1 mg/km    || review
      yes                 | 80 mg/km      || absent
      yes                 | -             || absent
      no                  | 80.1 mg/km    || absent

  - test: An outlier starts at 1.3 times the limit under Part B, and above 1.5 times under Part A
    set: {stage: Euro 6d-TEMP, "sample[0].age": 45 months, "sample[1].age": 45 months, "sample[2].age": 45 months}
    with: {test: type1, lot: diesel, pollutant: nox, sample_size: 3}
    examples: |
      approved   | sample[0].nox || count(outliers)
      2019-01-01 | 104 mg/km     || 1
      2018-12-31 | 120 mg/km     || 0
      2018-12-31 | 120.1 mg/km   || 1

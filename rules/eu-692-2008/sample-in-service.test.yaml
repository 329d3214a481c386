# Made-up diesel cars in service. The NOx limit is 80 mg/km, so an outlying emitter is above 120.
dossier:
  regulation: eu-692-2008
  purpose: in_service
  date: 2017-03-01
  stage: Euro 6b
  vehicle: {manufacturer: Example Motors, type: XM-1, category: M1, reference_mass: 1425 kg, powertrain: combustion, ignition: compression, fuels: [diesel]}
  regeneration: none
  sample:
    - &car {id: V1, test: type1, fuel: B7, odometer: 42000 km, age: 20 months, nox: 70 mg/km}
    - {<<: *car, id: V2}
    - {<<: *car, id: V3}

tests:
  - test: Three results
    examples: |
      sample[0].nox | sample[1].nox | sample[2].nox || sample/type1/nox
      70 mg/km      | 75 mg/km      | 80 mg/km      || pass 0
      70 mg/km      | 75 mg/km      | 80.1 mg/km    || missing 1
      85 mg/km      | 90 mg/km      | 95 mg/km      || missing 3

  - test: Five failed results of five fail
    dossier:
      sample:
        - {<<: *car, id: V1, nox: 85 mg/km}
        - {<<: *car, id: V2, nox: 85 mg/km}
        - {<<: *car, id: V3, nox: 85 mg/km}
        - {<<: *car, id: V4, nox: 85 mg/km}
        - {<<: *car, id: V5, nox: 85 mg/km}
    expect:
      findings:
        sample/type1/nox: {status: fail, says: "at n = 5", source: unverified}

  - test: The chart
    examples: |
      sample_size || r83_numbers.pass_number | r83_numbers.fail_number
      3           || 0                       | -
      4           || 1                       | -
      5           || 1                       | 5
      6           || 2                       | 6
      7           || 2                       | 6
      8           || 3                       | 7
      9           || 4                       | 8
      10          || 4                       | 8
      11          || 5                       | 9
      12          || 5                       | 9
      13          || 6                       | 10
      14          || 6                       | 11
      15          || 7                       | 11
      16          || 8                       | 12
      17          || 8                       | 12
      18          || 9                       | 13
      19          || 9                       | 13
      20          || 11                      | 12
      2           || -                       | -

  - test: Two outlying emitters are put to a person, although the count passes
    dossier:
      sample:
        - {<<: *car, id: V1, nox: 121 mg/km}
        - {<<: *car, id: V2, nox: 121 mg/km}
        - {<<: *car, id: V3, nox: 70 mg/km}
        - {<<: *car, id: V4, nox: 70 mg/km}
        - {<<: *car, id: V5, nox: 70 mg/km}
        - {<<: *car, id: V6, nox: 70 mg/km}
    examples: |
      sample[1].nox || sample/type1/nox
      120 mg/km     || pass 2
      120.1 mg/km   || review 2

  - test: They are put to a person while the sample is open too
    examples: |
      sample[0].nox | sample[1].nox | sample[2].nox || sample/type1/diesel/nox/outliers
      121 mg/km     | 121 mg/km     | 70 mg/km      || review
      121 mg/km     | 120 mg/km     | 70 mg/km      || absent

  - test: The regulation is closed to new approvals, not to this check
    dossier:
      date: 2022-06-01
    expect:
      findings:
        sample/type1/nox: pass
        stage: absent
        sample/type: pass

  - test: The particle number is measured in service from Euro 6
    examples: |
      stage   || sample/type1/pn
      Euro 5b || absent
      Euro 6b || missing

  - test: The bounds of eligibility, before and after Regulation 566/2011
    dossier:
      stage: Euro 5b
      sample:
        - {<<: *car, id: V1, fuel: B5}
        - {<<: *car, id: V2, fuel: B5}
        - {<<: *car, id: V3, fuel: B5}
    examples: |
      date       | sample[2].odometer || sample/type1/nox
      2011-06-18 | 15000 km           || pass
      2011-06-18 | 14999 km           || missing
      2011-06-19 | 100000 km          || pass
      2011-06-19 | 100001 km          || missing

  - test: A standard deviation of production is not passed over in silence
    dossier: {standard_deviation: {nox: 0.2}}
    expect:
      findings: {contradiction/purpose/standard_deviation: review}

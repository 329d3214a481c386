# Made-up new diesel cars. The NOx limit is 80 mg/km, so A × L is 84.
dossier:
  regulation: eu-2017-1151
  purpose: production
  date: 2022-03-01
  stage: Euro 6d-ISC-FCM
  atct_factor: 1
  deterioration: {co: 1, thc: 1, nmhc: 1, nox: 1, thc_nox: 1, pm: 1, pn: 1}
  vehicle: {manufacturer: Example Motors, type: XM-1, category: M1, reference_mass: 1425 kg, powertrain: combustion, ignition: compression, fuels: [diesel]}
  regeneration: none
  sample:
    - &car {id: V1, test: type1, fuel: B7, nox: 50 mg/km, co2: 125 g/km, declared_co2: 125 g/km}
    - {<<: *car, id: V2}
    - {<<: *car, id: V3}

tests:
  - test: A low mean passes
    dossier:
      sample:
        - {<<: *car, id: V1, nox: 50 mg/km}
        - {<<: *car, id: V2, nox: 55 mg/km}
        - {<<: *car, id: V3, nox: 60 mg/km}
    with: {test: type1, lot: diesel, pollutant: nox, sample_size: 3}
    expect:
      findings:
        sample/type1/nox: pass
      values: {sample_mean: 55 mg/km, sample_variance: 25 (mg/km)2, variance_pass_number: 83.6875 mg/km, variance_fail_number: 84 mg/km}

  - test: A wide spread asks for another vehicle
    dossier:
      sample:
        - {<<: *car, id: V1, nox: 70 mg/km}
        - {<<: *car, id: V2, nox: 84 mg/km}
        - {<<: *car, id: V3, nox: 95 mg/km}
    with: {test: type1, lot: diesel, pollutant: nox, sample_size: 3}
    expect:
      findings:
        sample/type1/nox: missing
      values: {sample_mean: 83 mg/km, sample_variance: 157 (mg/km)2, variance_pass_number: 82.0375 mg/km, variance_fail_number: 84 mg/km}

  - test: A fourth vehicle passes it
    dossier:
      sample:
        - {<<: *car, id: V1, nox: 70 mg/km}
        - {<<: *car, id: V2, nox: 84 mg/km}
        - {<<: *car, id: V3, nox: 95 mg/km}
        - {<<: *car, id: V4, nox: 70 mg/km}
    with: {test: type1, lot: diesel, pollutant: nox, sample_size: 4}
    expect:
      findings:
        sample/type1/nox: pass
      values: {sample_mean: 79.75 mg/km, sample_variance: about 146.9167 (mg/km)2, variance_pass_number: about 82.1635 mg/km, variance_fail_number: about 83.8587 mg/km}

  - test: Or fails it
    dossier:
      sample:
        - {<<: *car, id: V1, nox: 70 mg/km}
        - {<<: *car, id: V2, nox: 84 mg/km}
        - {<<: *car, id: V3, nox: 95 mg/km}
        - {<<: *car, id: V4, nox: 100 mg/km}
    with: {test: type1, lot: diesel, pollutant: nox, sample_size: 4}
    expect:
      findings:
        sample/type1/nox: fail
      values: {sample_mean: 87.25 mg/km, sample_variance: about 176.9167 (mg/km)2, variance_pass_number: about 81.7885 mg/km, variance_fail_number: about 83.8299 mg/km}

  - test: Both ends belong to another vehicle
    examples: |
      sample[0].nox | sample[1].nox | sample[2].nox || sample/type1/nox
      79.79 mg/km   | 83.79 mg/km   | 87.79 mg/km   || pass
      79.8 mg/km    | 83.8 mg/km    | 87.8 mg/km    || missing
      80 mg/km      | 84 mg/km      | 88 mg/km      || missing
      80.01 mg/km   | 84.01 mg/km   | 88.01 mg/km   || fail

  - test: Until 2019 the upper end does not
    dossier:
      stage: Euro 6d-TEMP
      sample:
        - {<<: *car, id: V1, nox: 80 mg/km}
        - {<<: *car, id: V2, nox: 84 mg/km}
        - {<<: *car, id: V3, nox: 88 mg/km}
    examples: |
      date       || sample/type1/nox
      2018-12-31 || fail
      2019-01-01 || missing

  - test: Two vehicles decide nothing
    dossier:
      sample:
        - {<<: *car, id: V1, nox: 200 mg/km}
        - {<<: *car, id: V2, nox: 200 mg/km}
    expect:
      findings:
        sample/type1/nox: missing

  - test: A pollutant that has passed stays passed
    dossier:
      sample:
        - {<<: *car, id: V1, nox: 50 mg/km}
        - {<<: *car, id: V2, nox: 55 mg/km}
        - {<<: *car, id: V3, nox: 60 mg/km}
        - {<<: *car, id: V4, nox: 500 mg/km}
    expect:
      findings:
        sample/type1/nox: {status: pass, says: "at n = 3"}

  - test: At 16 vehicles the bounds meet
    dossier:
      sample:
        - {<<: *car, id: V1, nox: 84 mg/km}
        - {<<: *car, id: V2, nox: 84 mg/km}
        - {<<: *car, id: V3, nox: 84 mg/km}
        - {<<: *car, id: V4, nox: 84 mg/km}
        - {<<: *car, id: V5, nox: 84 mg/km}
        - {<<: *car, id: V6, nox: 84 mg/km}
        - {<<: *car, id: V7, nox: 84 mg/km}
        - {<<: *car, id: V8, nox: 84 mg/km}
        - {<<: *car, id: V9, nox: 84 mg/km}
        - {<<: *car, id: V10, nox: 84 mg/km}
        - {<<: *car, id: V11, nox: 84 mg/km}
        - {<<: *car, id: V12, nox: 84 mg/km}
        - {<<: *car, id: V13, nox: 84 mg/km}
        - {<<: *car, id: V14, nox: 84 mg/km}
        - {<<: *car, id: V15, nox: 84 mg/km}
        - {<<: *car, id: V16, nox: 84 mg/km}
    examples: |
      sample[15].nox || sample/type1/nox
      83 mg/km       || pass
      84 mg/km       || review
      85 mg/km       || fail

  - test: Ki and deterioration apply
    dossier:
      regeneration: {nox: 1}
    examples: |
      regeneration.nox | deterioration.nox || sample/type1/nox
      1.2              | 1.39              || pass 83.4 mg/km
      1.2              | 1.41              || fail 84.6 mg/km
      1                | +35 mg/km         || fail 85 mg/km
      1                | -                 || missing

  - test: CO2 is a share of each vehicle's declared value
    dossier:
      sample:
        - {<<: *car, id: V1}
        - {<<: *car, id: V2, co2: 125.625 g/km}
        - {<<: *car, id: V3, co2: 127 g/km}
    with: {test: type1, lot: diesel, pollutant: co2, sample_size: 3}
    expect:
      findings:
        sample/type1/co2: pass
      values: {sample_mean: 1.007, sample_variance: 0.000067, variance_pass_number: 1.009933, variance_fail_number: 1.01}

  - test: CO2 takes Ki and the factor for 14 °C
    dossier:
      regeneration: {co2: 1}
    examples: |
      regeneration.co2 | atct_factor | sample[2].declared_co2 || sample/type1/co2
      1                | 1.009       | 125 g/km               || pass 1.009
      1                | 1.011       | 125 g/km               || fail 1.011
      1.011            | 1           | 125 g/km               || fail 1.011
      1                | -           | 125 g/km               || missing
      1                | 1           | -                      || missing

  - test: An electric vehicle is judged on its energy
    dossier:
      vehicle: {powertrain: electric, ignition: ~, fuels: [electricity]}
      sample:
        - {id: V1, test: type1, fuel: electricity, electric_energy: 151 Wh/km, declared_electric_energy: 150 Wh/km}
        - {id: V2, test: type1, fuel: electricity, electric_energy: 151 Wh/km, declared_electric_energy: 150 Wh/km}
        - {id: V3, test: type1, fuel: electricity, electric_energy: 151 Wh/km, declared_electric_energy: 150 Wh/km}
    expect:
      findings:
        sample/type1/co2: absent
        sample/type1/nox: absent
    examples: |
      sample[0].electric_energy | sample[1].electric_energy | sample[2].electric_energy || sample/type1/electric_energy
      151.4 Wh/km               | 151.4 Wh/km               | 151.4 Wh/km               || pass
      151.6 Wh/km               | 151.6 Wh/km               | 151.6 Wh/km               || fail

  - test: A vehicle beyond the longest run-in does not count
    examples: |
      sample[2].odometer || eligibility/type1/V3 | sample/type1/nox
      15000 km           || pass                 | pass
      15001 km           || not_applicable       | missing

  - test: A market gas is put to a person
    dossier:
      vehicle: {ignition: positive, direct_injection: no, fuels: [lpg]}
      sample:
        - {<<: *car, id: V1, fuel: market LPG}
        - {<<: *car, id: V2, fuel: market LPG}
        - {<<: *car, id: V3, fuel: market LPG}
    expect:
      findings:
        sample/market_gas: review
        sample/type1/nox: pass

  - test: Type 4 passes on one vehicle below the limit
    dossier:
      vehicle: {ignition: positive, direct_injection: no, fuels: [petrol]}
      sample:
        - {id: V1, test: type4, fuel: E10, hot_soak: 0.4 g, day1: 0.7 g, day2: 0.7 g, permeability: 0.1 g}
    examples: |
      sample[0].permeability | sample[0].thc || sample/type4/thc
      0.099 g                | -             || pass
      0.1 g                  | -             || missing
      0.05 g                 | 2.1 g/test    || missing

  - test: After a failure, three of four more must pass
    dossier:
      vehicle: {ignition: positive, direct_injection: no, fuels: [petrol]}
      sample:
        - {id: V1, test: type3, fuel: E10, conforms: no}
        - {id: V2, test: type3, fuel: E10, conforms: no}
        - {id: V3, test: type3, fuel: E10, conforms: yes}
        - {id: V4, test: type3, fuel: E10, conforms: yes}
        - {id: V5, test: type3, fuel: E10, conforms: yes}
    examples: |
      sample[4].conforms || sample/type3/conforms
      yes                || pass 2
      no                 || fail 3
      -                  || missing

  - test: So it is for on-board diagnostics
    dossier:
      sample:
        - {id: V1, test: obd, fuel: B7, conforms: yes}
    examples: |
      date       | sample[0].conforms || sample/obd/conforms
      2022-03-01 | yes                || pass
      2022-03-01 | no                 || missing
      2023-09-01 | yes                || pass

  - test: A test that the vehicle does not owe shows no conformity
    dossier:
      sample:
        - {id: V1, test: type3, fuel: B7, conforms: yes}
    examples: |
      vehicle.ignition | vehicle.fuels | sample[0].fuel || contradiction/sample/type3
      compression      | diesel        | B7             || review
      positive         | petrol        | E10            || absent

  - test: One vehicle can only pass; otherwise the decision waits for all five
    examples: |
      sample_size || one_then_four_numbers.pass_number | one_then_four_numbers.fail_number
      1           || 0                                 | -
      4           || -                                 | -
      5           || 2                                 | 3
      6           || -                                 | -

  - test: That plan counts the failures among one to five vehicles
    with: {test: obd, lot: diesel, pollutant: conforms, sample_size: 1}
    expect: {values: {plan_terms.least: 1, plan_terms.most: 5, plan_terms.statistic_name: failed_count}}

# Made-up new diesel cars, each with a declared CO2 of 125 g/km.
dossier:
  regulation: eu-2017-1151
  purpose: production
  date: 2024-03-14
  stage: Euro 6e
  atct_factor: 1
  deterioration: {co: 1, thc: 1, nmhc: 1, nox: 1, thc_nox: 1, pm: 1, pn: 1}
  vehicle: {manufacturer: Example Motors, type: XM-1, category: M1, reference_mass: 1425 kg, powertrain: combustion, ignition: compression, fuels: [diesel]}
  regeneration: none
  sample:
    - &car {id: V1, test: type1, fuel: B7, nox: 50 mg/km, co2: 125 g/km, declared_co2: 125 g/km}
    - {<<: *car, id: V2}
    - {<<: *car, id: V3}

tests:
  - test: CO2 that passed under the earlier test needs another vehicle
    dossier:
      sample:
        - {<<: *car, id: V1}
        - {<<: *car, id: V2, co2: 125.625 g/km}
        - {<<: *car, id: V3, co2: 127 g/km}
    with: {test: type1, lot: diesel, pollutant: co2, sample_size: 3}
    expect:
      findings:
        sample/type1/co2: {status: missing, source: unverified}
      values: {sample_deviation: about 0.008185, student_pass_number: about 0.992614, student_fail_number: about 1.020215}

  - test: The test changes on 1 September 2023
    dossier:
      stage: Euro 6d-ISC-FCM
      sample:
        - {<<: *car, id: V1}
        - {<<: *car, id: V2, co2: 125.625 g/km}
        - {<<: *car, id: V3, co2: 127 g/km}
    examples: |
      date       || sample/type1/co2
      2023-08-31 || pass
      2023-09-01 || missing

  - test: With s = 0.01 the bounds are 0.98876 and 1.02248, and each belongs to the lower side
    examples: |
      sample[0].co2 | sample[1].co2 | sample[2].co2 || sample/type1/co2
      122.345 g/km  | 123.595 g/km  | 124.845 g/km  || pass
      122.346 g/km  | 123.596 g/km  | 124.846 g/km  || missing
      126.56 g/km   | 127.81 g/km   | 129.06 g/km   || missing
      126.561 g/km  | 127.811 g/km  | 129.061 g/km  || fail

  - test: Pollutants keep their test
    examples: |
      sample[0].nox | sample[1].nox | sample[2].nox || sample/type1/nox
      50 mg/km      | 55 mg/km      | 60 mg/km      || pass
      70 mg/km      | 84 mg/km      | 95 mg/km      || missing
      85 mg/km      | 86 mg/km      | 87 mg/km      || fail

  - test: The factors
    examples: |
      sample_size || student_numbers.tP1 | student_numbers.tP2 | student_numbers.tF1 | student_numbers.tF2
      3           || 1.686               | 0.438               | 1.686               | 0.438
      4           || 1.125               | 0.425               | 1.177               | 0.438
      5           || 0.850               | 0.401               | 0.953               | 0.438
      6           || 0.673               | 0.370               | 0.823               | 0.438
      7           || 0.544               | 0.335               | 0.734               | 0.438
      8           || 0.443               | 0.299               | 0.670               | 0.438
      9           || 0.361               | 0.263               | 0.620               | 0.438
      10          || 0.292               | 0.226               | 0.580               | 0.438
      11          || 0.232               | 0.190               | 0.546               | 0.438
      12          || 0.178               | 0.153               | 0.518               | 0.438
      13          || 0.129               | 0.116               | 0.494               | 0.438
      14          || 0.083               | 0.078               | 0.473               | 0.438
      15          || 0.040               | 0.038               | 0.455               | 0.438
      16          || 0                   | 0                   | 0.438               | 0.438
      2           || -                   | -                   | -                   | -

  - test: A plug-in hybrid is asked for its energy and its first depleting cycle
    dossier:
      vehicle: {powertrain: plug_in_hybrid}
    expect:
      findings:
        sample/type1/electric_energy: missing
        sample/type1/depleting: review

  - test: The depleting cycle has a procedure of its own
    dossier:
      vehicle: {powertrain: plug_in_hybrid}
      sample:
        - {<<: *car, id: V1, depleting: {nox: 85 mg/km}}
        - {<<: *car, id: V2, depleting: {nox: 85 mg/km}}
        - {<<: *car, id: V3, depleting: {nox: 85 mg/km}}
    expect:
      findings:
        sample/type1/nox: pass
        sample/type1/depleting/nox: fail
        sample/type1/depleting/co2: absent
        sample/type1/depleting: absent

  - test: Type 4 keeps its plan
    dossier:
      vehicle: {ignition: positive, direct_injection: no, fuels: [petrol]}
      sample:
        - {id: V1, test: type4, fuel: E10, thc: 1.9 g/test}
    expect:
      findings:
        sample/type4/thc: pass

  - test: Both plans judge the mean of at most 16 vehicles
    with: {test: type1, lot: diesel, sample_size: 3}
    examples: |
      pollutant || plan_terms.most | plan_terms.statistic_name | plan_terms.statistic
      nox       || 16              | mean_value                | 50 mg/km
      co2       || 16              | mean_value                | 1

  - test: The report gives the bounds of the test for CO2
    set: {"sample[0].co2": 123.75 g/km, "sample[2].co2": 126.25 g/km}
    with: {test: type1, lot: diesel, pollutant: co2, sample_size: 3}
    expect: {values: {plan_terms.pass_number: 0.98876, plan_terms.fail_number: 1.02248}}

  - test: There are no factors beyond 16 vehicles
    with: {sample_size: 17}
    expect: {values: {student_numbers.tF1: "-"}}

  - test: Once one vehicle has depleting results, the others need them too
    set: {vehicle.powertrain: plug_in_hybrid, "sample[0].depleting.nox": 50 mg/km}
    expect: {findings: {sample/type1/depleting/nox: missing, sample/type1/depleting: absent}}

  - test: Without depleting results there is no procedure for them
    with: {test: type1}
    expect: {values: {lots: diesel}}

  - test: The plans for type 4 and for diagnostics are those of UN Regulation No 154
    dossier:
      vehicle: {ignition: positive, direct_injection: no, fuels: [petrol]}
      sample: [{id: V1, test: type4, fuel: E10, thc: 1.9 g/test}, {id: V1, test: obd, fuel: E10, conforms: yes}]
    expect:
      findings:
        sample/type4/thc: {status: pass, cites: "154, Appendix 4"}
        sample/obd/conforms: {status: pass, cites: "154, paragraph 8"}

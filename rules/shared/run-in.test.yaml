# Made-up new diesel cars. The NOx limit is 80 mg/km.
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
    - &car {id: V1, test: type1, fuel: B7, nox: 50 mg/km, co2: 125 g/km, declared_co2: 125 g/km, odometer: 20 km}
    - {<<: *car, id: V2}
    - {<<: *car, id: V3}

tests:
  - test: The fixed coefficient lowers the CO2 of vehicles that are not run in
    dossier:
      evolution: {fixed_co2: yes}
    with: {test: type1, lot: diesel, pollutant: co2, specimen: "item(sample, 1)"}
    examples: |
      evolution.fixed_co2 | sample[0].odometer || specimen_value
      yes                 | 80 km              || 0.98
      yes                 | 81 km              || 1
      no                  | 80 km              || 1

  - test: It needs the odometer, and leaves pollutants alone
    dossier:
      evolution: {fixed_co2: yes}
      sample:
        - {<<: *car, id: V1, odometer: ~}
        - {<<: *car, id: V2, odometer: ~}
        - {<<: *car, id: V3, odometer: ~}
    expect:
      findings:
        sample/type1/co2: missing
        sample/type1/nox: {status: pass, value: 50 mg/km}

  - test: The first vehicle enters as run in, and gives the others its coefficient
    dossier:
      evolution: {start: {odometer: 80 km, nox: 50 mg/km}}
      sample:
        - {<<: *car, id: V1, odometer: 3000 km, nox: 60 mg/km}
        - {<<: *car, id: V2, nox: 40 mg/km}
        - {<<: *car, id: V3}
    with: {test: type1, lot: diesel, pollutant: nox, sample_size: 3}
    examples: |
      evolution.start.nox | evolution.coefficients.nox || sum(values_so_far)
      50 mg/km            | -                          || 168 mg/km
      75 mg/km            | -                          || 132 mg/km
      75 mg/km            | 0.9                        || 141 mg/km

  - test: It must be measured at 80 km at most, and again later
    dossier:
      evolution: {start: {odometer: 80 km, nox: 50 mg/km}}
      sample:
        - {<<: *car, id: V1, odometer: 3000 km}
        - {<<: *car, id: V2}
        - {<<: *car, id: V3}
    examples: |
      evolution.start.odometer | sample[0].odometer || sample/type1/nox
      80 km                    | 81 km              || pass
      81 km                    | 3000 km            || review
      80 km                    | 80 km              || review

  - test: A coefficient cannot be measured for some pollutants only
    dossier:
      evolution: {start: {odometer: 20 km, co: 90 mg/km}}
      sample:
        - {<<: *car, id: V1, odometer: 3000 km}
        - {<<: *car, id: V2}
        - {<<: *car, id: V3}
    expect:
      findings:
        sample/type1/nox: missing
        sample/type1/co2: pass

  - test: A stated coefficient is put to a person
    dossier:
      evolution: {coefficients: {nox: 1.7}}
    expect:
      findings:
        sample/evolution: review
        sample/type1/nox: {status: fail, value: 85 mg/km}

  - test: A coefficient can raise the result of another vehicle that is run in, but not lower it
    dossier:
      evolution: {start: {odometer: 20 km, nox: 50 mg/km}}
      sample:
        - {<<: *car, id: V1, odometer: 3000 km}
        - {<<: *car, id: V2}
    with: {test: type1, lot: diesel, pollutant: nox, specimen: "item(sample, 2)"}
    examples: |
      sample[0].nox | sample[1].odometer || specimen_value
      60 mg/km      | 81 km              || 60 mg/km
      40 mg/km      | 81 km              || 50 mg/km
      40 mg/km      | 80 km              || 40 mg/km

  - test: The run-in belongs to conformity of production
    dossier: {evolution: {fixed_co2: yes}}
    examples: |
      purpose    || contradiction/purpose/evolution
      production || absent
      approval   || review

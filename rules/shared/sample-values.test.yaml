# Three made-up diesel cars in service. The limits are 80 mg/km of NOx and 170 mg/km of THC+NOx.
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
  - test: In service Ki applies, and deterioration does not
    dossier:
      deterioration: {nox: 1.4}
      regeneration: {nox: 1}
    examples: |
      regeneration.nox || sample/type1/nox
      1.14             || pass 0
      1.15             || fail 3
      +10 mg/km        || pass 0
      +11 mg/km        || fail 3

  - test: Ki must be stated
    dossier:
      regeneration: ~
    expect:
      findings:
        sample/type1/nox: missing

  - test: THC+NOx is the higher of the sum and its parts, each with its Ki
    dossier:
      regeneration: {nox: 1}
    with: {test: type1, lot: diesel, pollutant: thc_nox, specimen: "item(sample, 1)"}
    examples: |
      sample[0].thc | sample[0].thc_nox | regeneration.nox | regeneration.thc_nox || specimen_value
      20 mg/km      | -                 | 1                | -                    || 90 mg/km
      -             | 95 mg/km          | 1                | -                    || 95 mg/km
      20 mg/km      | 80 mg/km          | 1                | -                    || 90 mg/km
      20 mg/km      | -                 | 1.1              | -                    || 97 mg/km
      20 mg/km      | -                 | 1.1              | 1.2                  || 108 mg/km

  - test: Ki does not apply to the particle number
    dossier:
      regeneration: {pn: 1.1}
      sample:
        - {<<: *car, id: V1, pn: 6.0e11}
        - {<<: *car, id: V2, pn: 6.0e11}
        - {<<: *car, id: V3, pn: 6.0e11}
    expect:
      findings:
        sample/type1/pn: pass

  - test: A label does not hide a high result
    dossier:
      vehicle: {ignition: positive, direct_injection: no, fuels: [petrol]}
      sample:
        - {id: V1, test: type1, fuel: E10, odometer: 42000 km, age: 20 months, pm: 4.6 mg/km}
    examples: |
      sample[0].pm || sample/type1/pm | contradiction/sample/type1/petrol/pm
      4.5 mg/km    || absent          | absent
      4.6 mg/km    || absent          | review

  - test: Each fuel has its own procedure
    dossier:
      vehicle: {ignition: positive, direct_injection: no, fuels: [petrol, lpg]}
      sample:
        - {<<: *car, id: V1, fuel: E10, nox: 50 mg/km}
        - {<<: *car, id: V2, fuel: E10, nox: 50 mg/km}
        - {<<: *car, id: V3, fuel: E10, nox: 50 mg/km}
        - {<<: *car, id: V1, fuel: LPG-A, nox: 150 mg/km}
    expect:
      findings:
        sample/type1/nox: pass
        sample/type1/lpg/nox: fail

  - test: A fuel that is due in service is asked for
    dossier:
      vehicle: {ignition: positive, direct_injection: no, fuels: [petrol, lpg]}
      sample:
        - {<<: *car, id: V1, fuel: E10, nox: 50 mg/km}
        - {<<: *car, id: V2, fuel: E10, nox: 50 mg/km}
        - {<<: *car, id: V3, fuel: E10, nox: 50 mg/km}
    expect:
      findings:
        sample/type1/lpg/nox: missing

  - test: A test without a plan is not passed over
    dossier:
      sample:
        - {id: V1, test: type3, fuel: B7, odometer: 42000 km, age: 20 months, conforms: yes}
    expect:
      findings:
        sample/type3: review
      verdict: incomplete

  - test: Such a test has no quantity, limit or terms
    with: {test: type2, lot: diesel, pollutant: co}
    expect:
      values: {count(sampled_quantities): 0, sample_limit: "-", plan_terms.least: "-"}

  - test: A vehicle with nothing to judge does not pass
    dossier:
      vehicle: {powertrain: fuel_cell, ignition: ~, fuels: [hydrogen]}
      sample: []
    expect:
      findings:
        sample/type1: review
      verdict: incomplete

  - test: A commercial fuel takes the limits of its reference fuel
    with: {test: type1}
    examples: |
      lot    || lot_fuel
      petrol || E10
      diesel || B7
      lpg    || LPG-A
      ng     || G20

  - test: Production is checked for CO2 on each fuel, and once for the electric energy of a plug-in hybrid
    dossier:
      vehicle: {ignition: positive, direct_injection: no, fuels: [petrol, lpg]}
      sample: [{<<: *car, fuel: E10}, {<<: *car, fuel: LPG-A}]
    with: {test: type1}
    examples: |
      purpose    | vehicle.powertrain | lot    || sampled_consumption
      production | combustion         | petrol || co2
      production | plug_in_hybrid     | petrol || co2, electric_energy
      production | plug_in_hybrid     | lpg    || co2
      in_service | plug_in_hybrid     | petrol || -

  - test: Ki applies under Regulation 692/2008 too
    dossier: {regulation: eu-692-2008, date: 2017-03-01, approved: ~, stage: Euro 6b, regeneration: {nox: 1.1}}
    with: {test: type1, lot: diesel, pollutant: nox, specimen: "item(sample, 1)"}
    expect:
      values: {specimen_value: 77 mg/km}

  - test: A high result that the plan has counted is not questioned again
    set: {"sample[0].nox": 81 mg/km}
    expect:
      findings: {sample/type1/nox: missing 1, contradiction/sample/type1/diesel/nox: absent}

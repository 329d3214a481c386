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
  - test: The chart of UN Regulation No 83 counts the failed results of 3 to 20 vehicles, and of no more
    with: {test: type1, lot: diesel, pollutant: nox, sample_size: 21}
    expect:
      values:
        plan_terms.least: 3
        plan_terms.most: 20
        plan_terms.statistic_name: failed_count
        plan_terms.pass_number: "-"
        plan_terms.fail_number: "-"

  - test: A common cause is looked for from the second outlying emitter
    with: {test: type1, lot: diesel, pollutant: nox, sample_size: 3}
    examples: |
      sample[0].nox | sample[1].nox || has_outliers_to_review
      121 mg/km     | 120 mg/km     || no
      121 mg/km     | 121 mg/km     || yes

  # On LPG the NOx limit is 60 mg/km, so an outlying emitter is above 90. Two failed results of six pass the chart.
  - test: Two outlying emitters on a second fuel are put to a person, although the count passes
    dossier:
      vehicle: {ignition: positive, direct_injection: no, fuels: [petrol, lpg]}
      sample:
        - {<<: *car, fuel: E10, nox: 50 mg/km}
        - {<<: *car, id: V1, fuel: LPG-A, nox: 91 mg/km}
        - &gas {<<: *car, id: V2, fuel: LPG-A, nox: 50 mg/km}
        - {<<: *gas, id: V3}
        - {<<: *gas, id: V4}
        - {<<: *gas, id: V5}
        - {<<: *gas, id: V6}
    examples: |
      sample[2].nox || sample/type1/lpg/nox
      90 mg/km      || pass 2
      91 mg/km      || review 2

# Made-up diesel cars in service. The NOx limit is 80 mg/km.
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
  - test: The report follows the sample to its decision, and no further
    dossier:
      sample:
        - {<<: *car, id: V1, nox: 70 mg/km}
        - {<<: *car, id: V2, nox: 85 mg/km}
        - {<<: *car, id: V3, nox: 75 mg/km}
        - {<<: *car, id: V4, nox: 60 mg/km}
        - {<<: *car, id: V5, nox: 99 mg/km}
    expect:
      sheets:
        Decisions (Type 1 test, diesel) / Limit L: "500 mg/km | 80 mg/km | 170 mg/km | 4.5 mg/km | 6e11 #/km"
        Results in turn (Type 1 test, diesel, NOx) / count f: 0 | 1 | 1 | 1 | –
        Results in turn (Type 1 test, diesel, NOx) / Decision: undecided | undecided | undecided | passed | not entered
      plots:
        Decision chart (Type 1 test, diesel, NOx) / Pass: 23
        Decision chart (Type 1 test, diesel, NOx) / Fail: 22
        Decision chart (Type 1 test, diesel, NOx) / Vehicles: 4
        Decision chart (Type 1 test, diesel, NOx) / Vehicles / 4: 4 | 1 | V4

  - test: A mean is drawn as a share of its limit
    dossier:
      purpose: production
      deterioration: {co: 1, thc: 1, nmhc: 1, nox: 1, thc_nox: 1, pm: 1, pn: 1}
      date: 2022-03-01
      sample:
        - {test: type1, fuel: B7, id: V1, nox: 70 mg/km}
        - {test: type1, fuel: B7, id: V2, nox: 84 mg/km}
        - {test: type1, fuel: B7, id: V3, nox: 95 mg/km}
        - {test: type1, fuel: B7, id: V4, nox: 70 mg/km}
    expect:
      plots:
        Decision chart (Type 1 test, diesel, NOx) / Vehicles / 1: 3 | 1.0375 | V3
        Decision chart (Type 1 test, diesel, NOx) / Fail number / 1: 3 | 1.05

  - test: The plan starts with three vehicles
    dossier:
      sample: []
    expect:
      plan: {type1/V1/B7: 0, type1/V3/B7: 0, type1/V1/B7/nox: 80 mg/km}

  - test: The plan names the next vehicle while a pollutant is undecided
    dossier:
      sample:
        - {<<: *car, id: V1, nox: 70 mg/km}
        - {<<: *car, id: V2, nox: 85 mg/km}
        - {<<: *car, id: V3, nox: 75 mg/km}
    expect:
      plan: {type1/V3/B7: 1, type1/next/B7: 0}

  - test: The sheets give the numbers of the chart up to the decision, and say where a vehicle is needed
    dossier:
      sample:
        - {<<: *car, id: V1, co: 501 mg/km, thc: 20 mg/km, pm: 1 mg/km, pn: 1.0e11}
        - {<<: *car, id: V2, co: 100 mg/km, thc: 20 mg/km, pm: 1 mg/km, pn: 1.0e11}
        - {<<: *car, id: V3, co: 100 mg/km, thc: 20 mg/km, pm: 1 mg/km, pn: 1.0e11}
    expect:
      sheets:
        Decisions (Type 1 test, diesel) / Another vehicle is needed: yes | no | no | no | no
        Results in turn (Type 1 test, diesel, NOx) / Pass number: – | – | 0
        Results in turn (Type 1 test, diesel, NOx) / Fail number: – | – | 3

  - test: A pollutant is shown as soon as one vehicle has its result, and not before
    set: {"sample[2].nox": "-"}
    expect:
      sheets:
        Results in turn (Type 1 test, diesel, NOx) / Vehicle: V1 | V2 | V3
        Results in turn (Type 1 test, diesel, CO) / Vehicle: absent
      plots:
        Decision chart (Type 1 test, diesel, CO) / Pass: absent

  # T = (ln 80/50 + ln 80/55 + ln 80/60) / 0.2 = 5.6619. The CO2 ratios are 125/124, 125/126 and 125/127.
  - test: Under Regulation 692/2008 the statistic is drawn as it is, against the numbers for 3 to 32 vehicles
    dossier:
      regulation: eu-692-2008
      purpose: production
      date: 2015-03-02
      approved: ~
      stage: Euro 6b
      deterioration: {co: 1, thc: 1, nmhc: 1, nox: 1, thc_nox: 1, pm: 1, pn: 1}
      standard_deviation: {nox: 0.2}
      sample:
        - {test: type1, fuel: B7, id: V1, nox: 50 mg/km, co2: 125 g/km, declared_co2: 124 g/km}
        - {test: type1, fuel: B7, id: V2, nox: 55 mg/km, co2: 125 g/km, declared_co2: 126 g/km}
        - {test: type1, fuel: B7, id: V3, nox: 60 mg/km, co2: 125 g/km, declared_co2: 127 g/km}
    expect:
      sheets:
        Results in turn (Type 1 test, diesel, NOx) / statistic T: – | – | 5.6619
        Results in turn (Type 1 test, diesel, CO2) / Value x: 1.008065 | 0.992063 | 0.984252
      plots:
        Decision chart (Type 1 test, diesel, NOx) / Pass number / x: 3 to 32
        Decision chart (Type 1 test, diesel, NOx) / Pass number / 1: 3 | 3.327
        Decision chart (Type 1 test, diesel, NOx) / Pass: absent

  - test: One more vehicle is planned while a pollutant is undecided, unless another has failed
    dossier:
      sample:
        - {<<: *car, id: A, co: 100 mg/km}
        - {<<: *car, id: B, co: 100 mg/km}
        - {<<: *car, id: C, co: 100 mg/km}
    with: {test: type1, lot: diesel}
    examples: |
      sample[2].co | sample[2].nox || planned_vehicles
      500 mg/km    | 80 mg/km      || A, B, C
      501 mg/km    | 80 mg/km      || A, B, C, V1
      501 mg/km    | 200 mg/km     || A, B, C

  - test: A vehicle that is left out is replaced by another
    set: {"sample[0].excluded": misused}
    with: {test: type1, lot: diesel}
    expect:
      values: {planned_vehicles: [V2, V3, next]}

  - test: The plan keeps the fuel that each vehicle was run on, and asks for the first reference fuel otherwise
    dossier:
      vehicle: {ignition: positive, direct_injection: no, fuels: [petrol, lpg]}
      sample:
        - {<<: *car, id: V1, fuel: E10}
        - {<<: *car, id: V2, fuel: E10}
        - {<<: *car, id: V3, fuel: E10}
        - {<<: *car, id: V1, fuel: LPG-B}
        - {<<: *car, id: V2, fuel: market LPG}
    expect:
      plan: {type1/V1/LPG-B: 1, type1/V2/market LPG: 1, type1/V3/LPG-A: 0}

  - test: Vehicles are planned only if there is something to judge
    dossier: {purpose: production, vehicle: {ignition: ~}, sample: []}
    with: {test: type1}
    examples: |
      vehicle.powertrain | vehicle.fuels[0] || planned_lots
      electric           | electricity      || electricity
      fuel_cell          | hydrogen         || -

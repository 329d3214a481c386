# Made-up vehicles.
dossier:
  regulation: eu-2017-1151
  date: 2023-09-01
  approval: new_type
  stage: Euro 6e
  vehicle: {category: M1, reference_mass: 1425 kg, mass_in_running_order: 1400 kg, power: 96 kW, top_speed: 195 km/h,
            powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}

tests:
  - test: A diesel no longer shows its after-treatment warming up, but still its EGR strategy
    dossier: {stage: Euro 6d-ISC-FCM, vehicle: {ignition: compression, fuels: [diesel], catalyst: SCR}}
    examples: |
      date       || information/cold_nox/warm_up | information/cold_nox/egr_strategy
      2023-08-31 || missing                      | missing
      2023-09-01 || absent                       | missing

  - test: The last digit of an identifier may be left out
    examples: |
      information.family_identifiers.ip  || family_identifier/ip
      IP-XM1-WXM                         || pass
      IP-XM1-WXM-1                       || pass
      IP-XM1-WXM-2                       || fail

  - test: The two-day test is as before, from a parallel text
    dossier: {tests: [{test: type4, fuel: E10, hot_soak: 0.2 g, day1: 0.5 g, day2: 0.45 g, permeability: 0.12 g}]}
    expect: {findings: {limit/type4/E10/thc: {status: pass, value: 1.39 g/test, source: parallel}}}

  - test: In-service checks are at most 24 months apart
    dossier: {tests: [{test: in_service, fuel: E10}]}
    examples: |
      tests[0].interval || condition/in_service/E10/interval
      24 months         || pass
      25 months         || fail

  - test: A mean does not hide an ageing result above the 60 mg/km of a petrol car
    set: {vehicle: {category: M1, reference_mass: 1425 kg, powertrain: combustion, ignition: positive, fuels: [petrol]}}
    dossier:
      ageing: [{distance: 5000 km, nox: 20 mg/km}, {distance: 160000 km, nox: 20 mg/km}, {distance: 160000 km, nox: 20 mg/km}]
    examples: |
      ageing[2].nox || plausibility/ageing/nox | limit/ageing/nox
      60 mg/km      || absent                  | pass
      61 mg/km      || review                  | pass
      100 mg/km     || review                  | pass
      101 mg/km     || absent                  | fail

  - test: The results of a gas family's parent rest on that question too
    set: {vehicle: {category: M1, reference_mass: 1425 kg, powertrain: combustion, ignition: positive, fuels: [petrol]}}
    dossier:
      ageing: [{distance: 5000 km, nox: 20 mg/km}, {distance: 160000 km, nox: 20 mg/km}, {distance: 160000 km, nox: 61 mg/km}]
    expect:
      values:
        '"plausibility/ageing/nox" in each(found.id for found in grounds_of_type1)': yes

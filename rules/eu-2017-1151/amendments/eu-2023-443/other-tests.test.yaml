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

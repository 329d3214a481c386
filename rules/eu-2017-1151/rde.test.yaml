# Made-up vehicles.
dossier:
  regulation: eu-2017-1151
  date: 2021-03-01
  approval: new_type
  stage: Euro 6d-ISC-FCM
  vehicle: {category: M1, reference_mass: 1425 kg, mass_in_running_order: 1400 kg, power: 96 kW, top_speed: 195 km/h,
            powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}

tests:
  - test: The entry is asked for
    expect: {findings: {test/rde/E10: missing, rde/E10: absent}}

  - test: A person judges it
    dossier: {tests: [{test: rde, fuel: E10, report: R-1}]}
    expect: {findings: {test/rde/E10: pass, rde/E10: review}}

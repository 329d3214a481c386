# Made-up vehicles. Figures from Article 3(10).
dossier:
  regulation: eu-2017-1151
  date: 2021-03-01
  approval: new_type
  stage: Euro 6d-ISC-FCM
  vehicle: {category: M1, reference_mass: 1425 kg, mass_in_running_order: 1400 kg, power: 96 kW, top_speed: 195 km/h,
            powertrain: combustion, ignition: compression, fuels: [diesel], direct_injection: yes}

tests:
  - test: The after-treatment works within 400 s. A denial does not outweigh the description
    examples: |
      information.cold_nox.has_aftertreatment | vehicle.catalyst | information.cold_nox.warm_up || information/cold_nox/warm_up
      yes                                     | -                | 400 s                        || pass
      yes                                     | -                | 401 s                        || fail
      yes                                     | -                | -                            || missing
      no                                      | oxidation        | -                            || absent
      no                                      | DOC and SCR      | -                            || missing
      no                                      | -                | 401 s                        || fail
      -                                       | -                | -                            || missing

  - test: Nor does it outweigh a monitor of the after-treatment
    dossier:
      information: {cold_nox: {has_aftertreatment: no}}
      tests: [{test: obd, fuel: B7, ratios: {nox_aftertreatment: 0.5}}]
    expect: {findings: {information/cold_nox/warm_up: missing}}

  - test: The EGR strategy is described
    examples: |
      information.cold_nox.egr_strategy || information/cold_nox/egr_strategy
      Document 12                       || pass
      -                                 || missing

  - test: A petrol engine shows neither
    set: {vehicle.ignition: positive, vehicle.fuels: [petrol]}
    expect: {findings: {information/cold_nox/egr_strategy: absent, information/cold_nox/warm_up: absent}}

  - test: A diesel is a compression-ignition engine that runs on diesel
    set: {date: 2024-03-01, stage: Euro 6e}
    examples: |
      vehicle.ignition | vehicle.fuels || is_diesel
      compression      | diesel        || yes
      compression      | petrol        || no

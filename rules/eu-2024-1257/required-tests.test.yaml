# Made-up vehicles. Figure I.2.3 and Annex V.
dossier:
  regulation: eu-2024-1257
  date: 2026-12-01
  approval: new_type
  stage: Euro 7
  vehicle: {category: M1, mass_in_running_order: 1400 kg, maximum_mass: 3400 kg, power: 96 kW, top_speed: 195 km/h,
    powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: no, turbocharged: yes}

tests:
  - test: Figure I.2.3
    across: column
    value: figure
    examples: |
      row                || petrol | lpg | ng  | hydrogen | petrol/lpg | petrol/ng | petrol/hydrogen | petrol/e85 | diesel | electric | fuel_cell
      type1_gaseous      || yes    | yes | yes | yes      | both       | both      | both            | both       | yes    | -        | -
      type1_particulates || yes    | -   | -   | -        | petrol     | petrol    | petrol          | both       | yes    | -        | -
      atct               || yes    | yes | yes | yes      | both       | both      | both            | both       | yes    | -        | -
      rde_gaseous        || yes    | yes | yes | yes      | both       | both      | both            | both       | yes    | -        | -
      rde_pn             || yes    | -   | -   | -        | petrol     | petrol    | petrol          | both       | yes    | -        | -
      type3              || yes    | yes | yes | -        | petrol     | petrol    | petrol          | petrol     | -      | -        | -
      type4              || yes    | -   | -   | -        | petrol     | petrol    | petrol          | petrol     | -      | -        | -
      type5              || yes    | yes | yes | yes      | petrol     | petrol    | petrol          | petrol     | yes    | -        | -
      type6              || yes    | -   | -   | -        | petrol     | petrol    | petrol          | both       | -      | -        | -
      in_service         || yes    | yes | yes | yes      | approved   | approved  | approved        | approved   | yes    | -        | -
      obd                || yes    | yes | yes | yes      | yes        | yes       | yes             | yes        | yes    | -        | -
      engine_power       || yes    | yes | yes | yes      | yes        | yes       | yes             | yes        | yes    | yes      | yes
      consumption        || yes    | yes | yes | yes      | both       | both      | both            | both       | yes    | yes      | yes
      obfcm              || yes    | -   | -   | -        | -          | -         | -               | both       | yes    | -        | -
      type2              || -      | -   | -   | -        | -          | -         | -               | -          | -      | -        | -
      smoke              || -      | -   | -   | -        | -          | -         | -               | -          | -      | -        | -

  - test: Compression ignition on petrol has the type 4 test, and neither type 3 nor type 6
    set: {vehicle.ignition: compression}
    expect: {required: {type4: [petrol], type3: [], type6: [], smoke: [], rde_pn: [petrol], obfcm: [petrol]}}

  - test: What is declared needs no run
    expect:
      findings: {test/type3/E10: absent, test/type5/E10: absent, test/obd/E10: absent, test/atct/E10: absent, test/type2/E10: absent,
                 test/type1/E10: missing, test/type4/E10: missing, test/type6/E10: missing, test/rde/E10: missing, test/brakes: missing}

  - test: A run that is given is judged all the same
    dossier:
      declarations: {crankcase: 2026-11-20}
      tests: [{test: type3, fuel: E10, pressure_idle: 0.1 kPa, pressure_cruise: -1 kPa, pressure_loaded: -1 kPa}]
    expect: {findings: {limit/type3/E10/crankcase: fail}}

  - test: A small-volume manufacturer may declare in place of a test, and needs no fuel meter
    examples: |
      vehicle.small_volume | declarations.pollutant_tests || test/type4/E10 | test/brakes | test/type1/E10 | declaration/pollutant_tests | limit/obfcm/E10/accuracy
      yes                  | 2026-11-20                   || absent         | absent      | missing        | pass                        | absent
      yes                  | -                            || missing        | missing     | missing        | absent                      | absent
      no                   | 2026-11-20                   || missing        | missing     | missing        | not_applicable              | missing

  - test: The programme in service covers the additional lifetime
    dossier: {tests: [{test: in_service, fuel: E10, interval: 24 months}]}
    examples: |
      tests[0].period | tests[0].distance || condition/in_service/E10/period | condition/in_service/E10/distance | condition/in_service/E10/interval
      10 years        | 200000 km         || pass                            | pass                              | pass
      119 months      | 199999 km         || fail                            | fail                              | pass

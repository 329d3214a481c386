# A made-up gas car. Each test adds something that its fuels or its powertrain contradict.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [ng], direct_injection: no}
  tests: [{test: type1, fuel: G20}]

tests:
  - test: A petrol tank that is no reserve makes petrol one of the fuels
    examples: |
      vehicle.fuels | vehicle.petrol_tank | vehicle.petrol_emergency_only | tests[0].petrol_time || contradiction/petrol_tank
      ng            | 50 l                | yes                           | 40 s                 || review
      ng            | 15.1 l              | yes                           | -                    || review
      ng            | 15 l                | yes                           | 40 s                 || absent
      ng            | 15 l                | no                            | -                    || review
      petrol, ng    | 50 l                | no                            | 40 s                 || absent
      ng            | -                   | yes                           | -                    || missing
      ng            | -                   | no                            | 1 s                  || missing
      ng            | -                   | no                            | 0 s                  || absent

  - test: The information document names no further fuel
    examples: |
      information.fuels || contradiction/information_fuels
      ng                || absent
      ng, petrol        || review

  - test: A run on pure gas holds no hydrogen
    examples: |
      tests[0].fuel | tests[0].hydrogen_share || contradiction/type1/G20/hydrogen_share | contradiction/type1/H2G20/hydrogen_share | contradiction/type1/H2/hydrogen_share
      G20           | 0 %                     || absent                                 | absent                                   | absent
      G20           | 0.1 %                   || review                                 | absent                                   | absent
      H2G20         | 20 %                    || absent                                 | absent                                   | absent
      H2            | 100 %                   || absent                                 | absent                                   | absent

  - test: The powertrains that go with an engine, a battery, mains charging and states of charge
    dossier:
      vehicle: {cylinders: 4}
      information: {battery: {cells: 96}}
      tests: [{test: consumption, fuel: G20, condition: A, electric_energy: 170 Wh/km}]
    examples: |
      vehicle.powertrain || contradiction/powertrain/engine | contradiction/powertrain/traction_battery | contradiction/powertrain/mains_charging | contradiction/powertrain/states_of_charge
      combustion         || absent                          | review                                    | review                                  | review
      hybrid             || absent                          | absent                                    | review                                  | review
      plug_in_hybrid     || absent                          | absent                                    | absent                                  | absent
      electric           || review                          | absent                                    | absent                                  | review
      fuel_cell          || review                          | absent                                    | review                                  | review

  - test: Each part of an engine shows one
    set: {vehicle.powertrain: electric, vehicle.fuels: electricity}
    examples: |
      vehicle.turbocharged | vehicle.direct_injection | vehicle.secondary_air | vehicle.catalyst | vehicle.strokes || contradiction/powertrain/engine
      -                    | -                        | -                     | -                | -               || absent
      no                   | no                       | no                    | none             | -               || absent
      yes                  | no                       | no                    | none             | -               || review
      no                   | yes                      | no                    | none             | -               || review
      no                   | no                       | yes                   | none             | -               || review
      no                   | no                       | no                    | three-way        | -               || review
      no                   | no                       | no                    | none             | four            || review

  - test: So does any exhaust
    set: {vehicle.powertrain: electric, vehicle.fuels: electricity, "tests[1].test": consumption, "tests[1].fuel": electricity}
    examples: |
      tests[0].nox | tests[1].co2 || contradiction/powertrain/engine
      0 mg/km      | 0 g/km       || absent
      0.1 mg/km    | 0 g/km       || review
      0 mg/km      | 0.1 g/km     || review

  - test: A hybrid's gear changes show a battery, and declared energy or a range shows mains charging
    dossier: {tests: [{test: consumption, fuel: G20}], declared: [{fuel: G20}]}
    examples: |
      tests[0].gear_shift | declared[0].electric_energy_b | information.electric_range || contradiction/powertrain/traction_battery | contradiction/powertrain/mains_charging
      -                   | -                             | -                          || absent                                    | absent
      handbook            | -                             | -                          || review                                    | absent
      -                   | 10 Wh/km                      | -                          || absent                                    | review
      -                   | -                             | 50 km                      || absent                                    | review

  - test: A fuel cell vehicle has a range without mains charging
    dossier:
      vehicle: {powertrain: fuel_cell, fuels: [hydrogen]}
      information: {electric_range: 400 km}
      tests: [{test: consumption, fuel: H2, electric_range: 400 km}]
    expect:
      findings: {contradiction/powertrain/mains_charging: absent}

  - test: A full battery takes no less from the mains than an empty one
    dossier: &plug_in
      vehicle: {powertrain: plug_in_hybrid, fuels: [petrol]}
      tests:
        - {test: consumption, fuel: E5, condition: A, electric_energy: 200 Wh/km, electric_range: 50 km}
        - {test: consumption, fuel: E5, condition: B, electric_energy: 10 Wh/km}
      declared: [{fuel: E5}]
    examples: |
      tests[1].electric_energy || contradiction/consumption/E5/states_of_charge
      200 Wh/km                || absent
      201 Wh/km                || review

  - test: Each condition's runs may be 4 % and 0.5 Wh/km above what is declared, so 104.5 against 100
    dossier: *plug_in
    set: {"declared[0].electric_energy_a": 100 Wh/km, "declared[0].electric_energy_b": 0 Wh/km}
    examples: |
      tests[0].electric_energy | tests[1].electric_energy || contradiction/declared/E5/electric_energy/A | contradiction/declared/E5/electric_energy/B
      104.5 Wh/km              | 0.51 Wh/km               || absent                                      | review
      104.51 Wh/km             | 0.5 Wh/km                || review                                      | absent

  - test: The range takes at most twice the battery's 20 Ah × 250 V, so 50 km at 200 Wh/km
    dossier: *plug_in
    set: {information.battery.capacity: 20 Ah, information.motor.voltage: 250 V}
    examples: |
      tests[0].electric_range | tests[0].ovc_range || contradiction/consumption/E5/rangeA
      50 km                   | -                  || absent
      50.1 km                 | -                  || review
      # The range on external charge is at most three times the electric range.
      10 km                   | 30 km              || absent
      10 km                   | 30.1 km            || review

  - test: After-treatment that usually regenerates questions a claim of no regeneration
    set: {regeneration: none}
    examples: |
      vehicle.catalyst     || contradiction/regeneration
      three-way            || absent
      oxidation and DPF    || review
      FAP                  || review
      Particulate filter   || review
      particle filter      || review
      NOx trap             || review
      NOx storage catalyst || review
      LNT                  || review

  - test: With a Ki it does not
    set: {vehicle.catalyst: DPF, regeneration.pm: 1.1}
    expect:
      findings: {contradiction/regeneration: absent}

  - test: Pure hydrogen is at least 98 % hydrogen; a share of 0 % only says that nothing was blended
    set: {vehicle.fuels: [hydrogen], "tests[0].fuel": H2}
    examples: |
      tests[0].hydrogen_share || contradiction/type1/H2/hydrogen_share | count(runs_with_hydrogen_share)
      -                       || absent                                | 0
      0 %                     || absent                                | 1
      0.1 %                   || review                                | 1
      97.9 %                  || review                                | 1
      98 %                    || absent                                | 1

  - test: CO at idle, or NOx in the OBD test, shows an engine
    set: {vehicle.powertrain: electric, vehicle.fuels: electricity, tests: [{test: type2, fuel: E5}, {test: obd, fuel: E5}]}
    examples: |
      tests[0].co_idle | tests[1].nox || contradiction/powertrain/engine
      0 %              | 0 mg/km      || absent
      0.01 %           | 0 mg/km      || review
      0 %              | 0.1 mg/km    || review

  - test: One run among several is enough to show a battery, mains charging or a state of charge
    set: {"tests[1]": {test: consumption, fuel: G20, gear_shift: handbook, condition: A, electric_energy: 170 Wh/km}}
    expect:
      findings: {contradiction/powertrain/traction_battery: review, contradiction/powertrain/mains_charging: review, contradiction/powertrain/states_of_charge: review}

  - test: Of repeated runs, none with a full battery takes less from the mains than one with an empty battery
    dossier: *plug_in
    set:
      tests[2]: {test: consumption, fuel: E5, condition: A, electric_energy: 150 Wh/km}
      tests[3]: {test: consumption, fuel: E5, condition: B}
    examples: |
      tests[3].electric_energy || contradiction/consumption/E5/states_of_charge
      150 Wh/km                || absent
      151 Wh/km                || review

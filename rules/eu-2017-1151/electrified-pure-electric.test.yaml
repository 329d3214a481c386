# A made-up electric car: 160 Wh/km in the first cycle and 150 in the second.
dossier:
  regulation: eu-2017-1151
  date: 2022-03-01
  approval: new_type
  stage: Euro 6d-ISC-FCM
  vehicle: {category: M1, mass_in_running_order: 1400 kg, reference_mass: 1425 kg, powertrain: electric, fuels: [electricity], power: 96 kW, top_speed: 160 km/h}
  road_loads:
    H: {test_mass: 1700 kg, f0: 140 N, f1: 0.5 N/(km/h), f2: 0.034 N/(km/h)2, rolling_resistance: 8.6 kg/t, drag: 0.08 m2}
  tests:
    - &run
      test: type1
      fuel: electricity
      procedure: shortened
      usable_energy: 60000 Wh
      charge_energy: 67000 Wh
      constant_speed: 100 km/h
      remaining_energy: 6000 Wh
      cycles:
        - &first
          phases:
            low: {distance: 2.90625 km, battery: -465 Wh}
            medium: {distance: 4.65 km, battery: -744 Wh}
            high: {distance: 7.55625 km, battery: -1209 Wh}
            extra_high: {distance: 8.1375 km, battery: -1302 Wh}
        - &second
          phases:
            low: {distance: 2.90625 km, battery: -435.9375 Wh}
            medium: {distance: 4.65 km, battery: -697.5 Wh}
            high: {distance: 7.55625 km, battery: -1133.4375 Wh}
            extra_high: {distance: 8.1375 km, battery: -1220.625 Wh}
  declared: [&H {fuel: electricity, electric_range: 398 km, electric_energy: 169 Wh/km}]

tests:
  - test: Range and consumption
    expect:
      findings:
        declared/electricity/H/electric_range: {status: pass, value: about 398.35 km}
        declared/electricity/H/electric_energy: {status: pass, value: about 168.19 Wh/km}
        electric/H/procedure: pass
        electrified/other_values: review
      figures: {approval_value/electricity/H/electric_range: 398 km, approval_value/electricity/H/electric_energy: 169 Wh/km}

  - test: The declared values have no margin
    examples: |
      declared[0].electric_range | declared[0].electric_energy || declared/electricity/H/electric_range | declared/electricity/H/electric_energy
      398.3 km                   | 168.2 Wh/km                 || pass                                  | pass
      398.4 km                   | 168.1 Wh/km                 || missing                               | missing

  - test: The information document may declare the range
    examples: |
      declared[0].electric_range | information.electric_range || declared/electricity/H/electric_range | contradiction/declared/electricity/electric_range
      -                          | 398 km                     || pass                                  | absent
      398 km                     | 398.5 km                   || pass                                  | absent
      398 km                     | 398.6 km                   || pass                                  | review

  - test: Two tests do not settle a value that is not met
    dossier: {tests: [*run, *run]}
    set: {"declared[0].electric_range": 410 km}
    expect: {findings: {declared/electricity/H/electric_range: missing}, figures: {approval_value/electricity/H/electric_range: absent}}

  - test: Three do, with their mean
    dossier: {tests: [*run, *run, *run]}
    set: {"declared[0].electric_range": 410 km}
    expect: {findings: {declared/electricity/H/electric_range: pass}, figures: {approval_value/electricity/H/electric_range: about 398.35 km}}

  - test: Four are too many
    dossier: {tests: [*run, *run, *run, *run]}
    expect: {findings: {declared/electricity/H/electric_range: review}, figures: {approval_value/electricity/H/electric_range: absent}}

  - test: The conditions of the shortened test
    examples: |
      tests[0].constant_speed | vehicle.top_speed | tests[0].remaining_energy || electric/H/procedure
      99.9 km/h               | 160 km/h          | 6000 Wh                   || missing
      90 km/h                 | 90 km/h           | 6000 Wh                   || pass
      100 km/h                | 160 km/h          | 6001 Wh                   || missing
      100 km/h                | 160 km/h          | -                         || missing

  - test: It has two whole cycles; the later ones share what the first leaves
    dossier: {tests: [{<<: *run, cycles: [*first, *second, *first]}]}
    expect: {findings: {electric/H/procedure: missing, declared/electricity/H/electric_range: {value: about 386.32 km}}}

  - test: A range below three cycles, 69.80 km, takes consecutive cycles
    examples: |
      tests[0].usable_energy | tests[0].remaining_energy | tests[0].procedure || electric/H/procedure
      10700 Wh               | -                         | consecutive        || pass
      10700 Wh               | 1000 Wh                   | shortened          || missing
      10720 Wh               | -                         | consecutive        || missing
      10720 Wh               | 1000 Wh                   | shortened          || pass

  - test: One whole cycle is its own mean
    dossier: {tests: [{<<: *run, procedure: consecutive, usable_energy: 6400 Wh, cycles: [*first]}]}
    expect: {findings: {declared/electricity/H/electric_range: {value: 40 km}}}

  - test: A run without cycles gives nothing
    set: {"tests[0].cycles": "-"}
    expect: {findings: {electric/H/procedure: missing, declared/electricity/H/electric_range: missing}}

  - test: CO2 in a cycle shows an engine
    examples: |
      tests[0].cycles[1].phases.high.co2 || contradiction/type1/electricity/H/cycles
      1 g/km                             || absent
      1.1 g/km                           || review

  - test: The usable energy fits the cycles and the charge
    examples: |
      tests[0].procedure | tests[0].usable_energy || contradiction/electric/H/usable_energy
      shortened          | 67000 Wh               || absent
      shortened          | 67001 Wh               || review
      consecutive        | 7207.5 Wh              || absent
      consecutive        | 7207 Wh                || review
      consecutive        | 10927.5 Wh             || absent
      consecutive        | 10928 Wh               || review

  - test: Of a stated and a calculated result, the less favourable counts
    examples: |
      tests[0].basis | tests[0].electric_range | tests[0].electric_energy || declared/electricity/H/electric_range | declared/electricity/H/electric_energy | contradiction/electric/H/results
      measured       | 399.3 km                | 167.2 Wh/km              || pass about 398.35 km                  | pass about 168.19 Wh/km                | absent
      measured       | 397.3 km                | -                        || missing 397.3 km                      | pass about 168.19 Wh/km                | review
      measured       | -                       | 169.2 Wh/km              || pass about 398.35 km                  | missing 169.2 Wh/km                    | review
      final          | 450 km                  | 150 Wh/km                || pass about 398.35 km                  | pass about 168.19 Wh/km                | review

  - test: Certified results need no cycles
    dossier: {tests: [{test: type1, fuel: electricity, basis: final, electric_range: 398 km, electric_energy: 169 Wh/km}]}
    expect:
      findings: {declared/electricity/H/electric_range: pass, declared/electricity/H/electric_energy: pass, electric/H/procedure: absent, electrified/other_values: absent}

  - test: Individual vehicles lie between H and L
    dossier: &family
      tests: [*run, {<<: *run, vehicle: L, usable_energy: 66000 Wh}]
      declared: [*H, {fuel: electricity, vehicle: L, electric_range: 430 km, electric_energy: 155 Wh/km}]
      road_loads: {L: {test_mass: 1500 kg, f0: 100 N, f1: 0.4 N/(km/h), f2: 0.03 N/(km/h)2, rolling_resistance: 6.4 kg/t}}
      individuals: [{id: V1, test_mass: 1600 kg, rolling_resistance: 7.1 kg/t, drag: 0.03 m2}]
    expect:
      findings: {interpolation/criteria: review, individual/V1/range: absent}
      figures: {individual/V1/electric_range: about 417.09 km, individual/V1/electric_energy: about 160.65 Wh/km}
      sheets: {Individual vehicles (electricity) / PER: 417.09 km}
      plots: {Interpolation line (electricity) / Interpolation line / y: 155 to 169}

  - test: Their stated range may be shorter, and their consumption higher
    dossier: *family
    examples: |
      individuals[0].electric_range | individuals[0].electric_energy || individual/V1/stated_electric_range | individual/V1/stated_electric_energy
      417 km                        | 161 Wh/km                      || pass                                | pass
      418 km                        | 160 Wh/km                      || fail                                | fail
      400 km                        | 170 Wh/km                      || pass                                | pass

  - test: One beyond H is for a person to judge
    dossier: *family
    set: {"individuals[0].test_mass": 2100 kg}
    expect: {findings: {individual/V1/range: review}}

  - test: A range of exactly three cycles, 69.58075 km in class 3a, takes the shortened test
    set: {vehicle.top_speed: 119 km/h}
    with: {fuel: electricity}
    examples: |
      tests[0].electric_range || procedure_due
      69.58074 km             || consecutive
      69.58075 km             || shortened

  - test: One whole cycle is enough; what is stated may be 1 off its 40 km and 200 Wh/km
    dossier: {tests: [{<<: *run, procedure: consecutive, usable_energy: 6400 Wh, charge_energy: 8000 Wh, cycles: [*first]}]}
    examples: |
      tests[0].electric_range | tests[0].electric_energy || electric/H/procedure | contradiction/electric/H/results
      41 km                   | 199 Wh/km                || pass                 | absent
      41.1 km                 | 199 Wh/km                || pass                 | review
      41 km                   | 198.9 Wh/km              || pass                 | review

  - test: A vehicle has a result once it has a run
    dossier: {declared: [*H, {<<: *H, vehicle: L}]}
    with: {fuel: electricity, quantity: electric_range}
    examples: |
      test_vehicle || runs_give_result | electrified_vehicles
      H            || yes              | H
      L            || no               | H

  - test: A second run without cycles holds the result back
    dossier: {tests: [*run, {test: type1, fuel: electricity}]}
    with: {fuel: electricity, test_vehicle: H, quantity: electric_range}
    expect: {values: {runs_give_result: no}}

  - test: The mode that the driver selects is for a person to confirm
    expect: {findings: {condition/type1/dynamometer: {status: review, says: driver-selectable mode}}}

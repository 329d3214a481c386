# A made-up fuel cell car that uses 1 kg/100 km, whose 0.5 % is 39.07 Wh.
dossier:
  regulation: eu-2017-1151
  date: 2022-03-01
  approval: new_type
  stage: Euro 6d-ISC-FCM
  vehicle: {category: M1, mass_in_running_order: 1400 kg, reference_mass: 1425 kg, powertrain: fuel_cell, fuels: [hydrogen], power: 96 kW, top_speed: 160 km/h}
  tests:
    - &run
      test: type1
      fuel: H2
      hydrogen_used: 0.2325 kg
      k_fuel: 0.006
      phases:
        low: {distance: 2.90625 km, battery: 0 Wh}
        medium: {distance: 4.65 km, battery: 0 Wh}
        high: {distance: 7.55625 km, battery: 0 Wh}
        extra_high: {distance: 8.1375 km, battery: 0 Wh}
  declared: [{fuel: H2, combined: 1.00 kg/100km}]

tests:
  - test: The declared consumption has no margin, and is by mass
    examples: |
      declared[0].combined || declared/H2/H/consumption | approval_value/H2/H/consumption
      1.00 kg/100km        || pass 1 kg/100km           | 1 kg/100km
      0.99 kg/100km        || missing                   | absent
      1.00 l/100km         || fail                      | absent
      -                    || missing                   | absent

  - test: A discharge above 0.5 % is corrected; any other change on request
    with: {run: "item(tests, 1)"}
    examples: |
      tests[0].phases.low.battery | tests[0].battery_correction || fuel_cell_consumption  | fuel_cell/H/method
      -39.07 Wh                   | -                           || 1 kg/100km             | absent
      -39.08 Wh                   | -                           || about 1.01009 kg/100km | absent
      93 Wh                       | -                           || 1 kg/100km             | absent
      93 Wh                       | requested                   || 0.976 kg/100km         | absent
      -93 Wh                      | no_effect                   || 1 kg/100km             | review

  - test: Another method needs the authority's consent; beside a weighing, the higher result counts
    set: {"tests[0].h2o": 120 g/km, "tests[0].h2": 0.05 g/km}
    examples: |
      tests[0].hydrogen_used | tests[0].authority_agreed || fuel_cell/H/method | declared/H2/H/consumption
      -                      | yes                       || pass               | missing 1.3478 kg/100km
      -                      | no                        || fail               | missing 1.3478 kg/100km
      0.2325 kg              | -                         || absent             | missing 1.3478 kg/100km

  - test: Individual vehicles take the value of H, to two decimals
    dossier: {individuals: [{id: V1}]}
    set: {"declared[0].combined": 1.014 kg/100km}
    examples: |
      individuals[0].consumption || individual/V1/consumption | individual/V1/stated_consumption
      1.01 kg/100km              || 1.014 kg/100km            | pass
      1.00 kg/100km              || 1.014 kg/100km            | fail

  - test: A charge-depleting test is left to a person
    dossier: {tests: [*run, {test: type1, fuel: H2, condition: depleting}]}
    expect: {findings: {fuel_cell/depleting: review}}

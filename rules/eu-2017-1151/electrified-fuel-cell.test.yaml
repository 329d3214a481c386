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

  - test: It is not one of the runs that give the consumption, and is noticed on any vehicle
    dossier: {tests: [*run, {test: type1, fuel: H2, condition: depleting}, {<<: *run, vehicle: L}]}
    with: {fuel: H2, test_vehicle: H}
    expect: {values: {count(electrified_runs): 1}, findings: {fuel_cell/depleting: review}}

  - test: A discharge of exactly 0.5 % of the hydrogen's 7260 Wh is not corrected
    set: {"tests[0].hydrogen_used": 0.216 kg}
    with: {run: "item(tests, 1)"}
    examples: |
      tests[0].phases.low.battery || is_hydrogen_corrected
      -36.3 Wh                    || no
      -36.31 Wh                   || yes

  - test: Any reading of the tank shows another method
    with: {run: "item(tests, 1)"}
    examples: |
      tests[0].tank_volume | tests[0].pressure_before || uses_other_method
      -                    | -                        || no
      0.15 m3              | -                        || yes
      -                    | 300 bar                  || yes

  - test: A lower result of another method does not replace the weighing
    set: {"tests[0].h2o": 60 g/km, "tests[0].h2": 0.05 g/km}
    with: {run: "item(tests, 1)"}
    expect: {values: {unbalanced_consumption: 1 kg/100km}}

  - test: An individual vehicle's consumption is reported to two decimals
    dossier: {individuals: [{id: V1}]}
    set: {"declared[0].combined": 1.014 kg/100km}
    expect: {figures: {individual/V1/consumption: {reported: 1.01}}}

  - test: One that demands more energy than H is for a person to judge
    dossier:
      tests: [*run, {<<: *run, vehicle: L}]
      declared: [{fuel: H2, combined: 1.10 kg/100km}, {fuel: H2, vehicle: L, combined: 1.00 kg/100km}]
      road_loads:
        H: {test_mass: 1700 kg, f0: 140 N, f1: 0.5 N/(km/h), f2: 0.034 N/(km/h)2, rolling_resistance: 8.6 kg/t, drag: 0.08 m2}
        L: {test_mass: 1500 kg, f0: 100 N, f1: 0.4 N/(km/h), f2: 0.03 N/(km/h)2, rolling_resistance: 6.4 kg/t}
      individuals: [{id: V1, test_mass: 1750 kg, rolling_resistance: 8.6 kg/t, drag: 0.08 m2}]
    expect: {findings: {individual/V1/range: review}}

  - test: The mode that the driver selects is for a person to confirm
    expect: {findings: {condition/type1/dynamometer: {status: review, says: driver-selectable mode}}}

# A made-up plug-in hybrid.
dossier:
  regulation: un-r101
  date: 2013-05-14
  vehicle: {category: M1, powertrain: plug_in_hybrid, ignition: positive, fuels: [petrol, electricity]}
  tests:
    - {test: consumption, fuel: E5, condition: A, co2: 20 g/km, electric_range: 50 km}
    - {test: consumption, fuel: E5, condition: B, co2: 130 g/km}

tests:
  - test: The range that weights the results fits the runs
    examples: |
      tests[0].ovc_range | tests[0].distance | tests[1].electric_range || contradiction/consumption/E5/weighting
      80 km              | 88 km             | 50 km                   || absent
      80 km              | 11.3 km           | -                       || review
      -                  | 11 km             | 0 km                    || absent
      -                  | 11 km             | 49 km                   || review

  - test: A full battery gives no more CO2 than an empty one
    examples: |
      tests[0].co2 || contradiction/consumption/E5/co2_by_condition
      130 g/km     || absent
      131 g/km     || review

  - test: Readings of hydrogen belong to a run on it, and each method that is begun is complete
    set: {vehicle.powertrain: combustion, vehicle.fuels: [petrol, hydrogen], tests: [{test: consumption, fuel: H2}, {test: consumption, fuel: E5}]}
    examples: |
      tests[0].tank_volume | tests[0].pressure_before | tests[0].h2o | tests[0].h2 | tests[1].tank_volume || contradiction/consumption/H2/hydrogen_readings | contradiction/consumption/E5/hydrogen_readings
      0.1 m3               | 700 bar                  | 160 g/km     | 0.2 g/km    | -                    || absent  | absent
      -                    | 700 bar                  | 160 g/km     | 0.2 g/km    | 0.1 m3               || missing | review
      0.1 m3               | 700 bar                  | 160 g/km     | -           | -                    || missing | absent

  - test: A fuel cell vehicle shows no exhaust and no charging from the mains
    set: {vehicle: {category: M1, powertrain: fuel_cell, fuels: [hydrogen]}, tests: [{test: consumption, fuel: H2, electric_range: 500 km}]}
    examples: |
      tests[0].co | tests[0].bag.co2 | tests[0].charge_energy || contradiction/powertrain/engine | contradiction/powertrain/mains_charging
      0 g/km      | 0.15 %           | -                      || absent                          | absent
      0.1 g/km    | -                | 3 kWh                  || review                          | review
      -           | 0.16 %           | -                      || review                          | absent

  - test: Its hydrogen is clean
    set: {vehicle: {category: M1, powertrain: fuel_cell, fuels: [hydrogen]}, tests: [], fuel_analyses: [{fuel: H2, water: 5 µmol/mol}]}
    examples: |
      fuel_analyses[0].water_uncondensed | fuel_analyses[0].harmless_particulates || contradiction/fuel/H2/cleanliness
      yes                                | yes                                    || absent
      no                                 | -                                      || review
      -                                  | no                                     || review

  - test: An engine's size fits its cylinders, within their rounding, and its power
    set: {vehicle.engine_capacity: 1 l}
    examples: |
      vehicle.cylinders | vehicle.cylinder_volume | vehicle.ignition | vehicle.power || contradiction/cylinder_volume | contradiction/engine_size
      3                 | 0.3 l                   | positive         | 200 kW        || absent                        | absent
      3                 | 0.28 l                  | positive         | 201 kW        || review                        | review
      -                 | 1.05 l                  | compression      | 100 kW        || absent                        | absent
      -                 | 1.06 l                  | compression      | 101 kW        || review                        | review

  - test: A placeholder names no approval
    set: {approval: extension}
    examples: |
      extends || extension
      none    || missing
      N/A     || missing
      XM-0001 || pass

  - test: A range on external charge beyond the electric range takes more than one cycle, of at most 11.3 km
    examples: |
      tests[0].ovc_range | tests[0].distance || contradiction/consumption/E5/weighting
      50 km              | 11.3 km           || absent
      50.1 km            | 11.3 km           || review
      50.1 km            | 11.31 km          || absent

  - test: However short a range condition B gives, it is compared
    set: {"tests[1].electric_range": 0.5 km}
    expect:
      findings: {contradiction/consumption/E5/weighting: review}

  - test: Repeated runs look swapped only if every one with a full battery is above every one with an empty battery
    set:
      tests[2]: {test: consumption, fuel: E5, condition: A, co2: 140 g/km}
      tests[3]: {test: consumption, fuel: E5, condition: B, co2: 120 g/km}
    examples: |
      tests[0].co2 || contradiction/consumption/E5/co2_by_condition
      130 g/km     || absent
      131 g/km     || review

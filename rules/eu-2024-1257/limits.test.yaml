# Made-up vehicles. Figures from Annex I, Tables 1 and 3. Every factor is 1.
dossier:
  regulation: eu-2024-1257
  date: 2026-12-01
  approval: new_type
  stage: Euro 7
  vehicle: {category: M1, mass_in_running_order: 1400 kg, maximum_mass: 3400 kg, power: 96 kW, top_speed: 195 km/h,
    powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: no, turbocharged: yes}
  deterioration: {co: 1, thc: 1, nmhc: 1, nox: 1, thc_nox: 1, pm: 1, pn: 1}
  regeneration: none
  atct_factor: 1

tests:
  - test: Table 1
    across: pollutant
    value: type1_limit
    examples: |
      vehicle.category | vehicle.mass_in_running_order | vehicle.ignition || co         | thc       | nmhc      | nox       | thc_nox   | pm        | pn
      M1               | 2000 kg                       | positive         || 1000 mg/km | 100 mg/km | 68 mg/km  | 60 mg/km  | -         | 4.5 mg/km | 6e11 #/km
      N1               | 1280 kg                       | positive         || 1000 mg/km | 100 mg/km | 68 mg/km  | 60 mg/km  | -         | 4.5 mg/km | 6e11 #/km
      N1               | 1281 kg                       | positive         || 1810 mg/km | 130 mg/km | 90 mg/km  | 75 mg/km  | -         | 4.5 mg/km | 6e11 #/km
      N1               | 1736 kg                       | positive         || 2270 mg/km | 160 mg/km | 108 mg/km | 82 mg/km  | -         | 4.5 mg/km | 6e11 #/km
      M1               | 2000 kg                       | compression      || 500 mg/km  | -         | -         | 80 mg/km  | 170 mg/km | 4.5 mg/km | 6e11 #/km
      N1               | 1735 kg                       | compression      || 630 mg/km  | -         | -         | 105 mg/km | 195 mg/km | 4.5 mg/km | 6e11 #/km
      N1               | 1736 kg                       | compression      || 740 mg/km  | -         | -         | 125 mg/km | 215 mg/km | 4.5 mg/km | 6e11 #/km

  - test: An electric car has no tailpipe limit
    set: {vehicle.powertrain: electric}
    with: {pollutant: nox}
    expect: {values: {type1_limit: "-"}}

  - test: PM and PN bind port injection
    dossier: {tests: [{test: type1, fuel: E10, basis: final}]}
    examples: |
      tests[0].pm | tests[0].pn || limit/type1/E10/H/pm | limit/type1/E10/H/pn
      4.5 mg/km   | 6e11        || pass                 | pass
      4.51 mg/km  | 6.01e11     || fail                 | fail
      -           | -           || missing              | missing

  - test: The particles are counted from 10 nm
    examples: |
      particle_counter | vehicle.fuels || condition/particle_counter
      10 nm            | petrol        || pass
      23 nm            | petrol        || missing
      -                | petrol        || missing
      -                | lpg           || absent

  - test: The default factors
    across: pollutant
    value: assigned_factors
    examples: |
      vehicle.ignition || nox | co  | thc | nmhc | pm | pn
      positive         || 1.6 | 1.5 | 1.3 | 1.3  | 1  | 1
      compression      || -   | -   | -   | -    | -  | -

  - test: Evaporation must be below 1.5 g, in the two-day test
    dossier: {tests: [{test: type4, fuel: E10, hot_soak: 0.2 g, day1: 0.5 g, permeability: 0.12 g}]}
    examples: |
      tests[0].day2 | tests[0].thc || limit/type4/E10/thc | condition/type4/E10/procedure
      0.559 g       | -            || pass 1.499 g/test   | pass
      0.56 g        | -            || fail 1.5 g/test     | pass
      -             | 1.2 g/test   || pass                | missing

  - test: The OBD threshold for particulates binds only direct injection
    dossier: {tests: [{test: obd, fuel: E10, pm: 15 mg/km}]}
    examples: |
      vehicle.direct_injection || limit/obd/E10/pm
      yes                      || fail
      no                       || absent

  # 66 / 1.10 = 60, and 8.04e11 / 1.34 = 6e11.
  - test: On the road the result is divided by the margin
    dossier:
      tests:
        - {test: rde, fuel: E10, total: {co2: 140 g/km}, wltp_co2: {combined: 140 g/km}}
    examples: |
      tests[0].total.nox | tests[0].total.pn || limit/rde/E10/total/nox | limit/rde/E10/total/pn
      66 mg/km           | 8.04e11           || pass 60 mg/km           | pass 6e11 #/km
      66.1 mg/km         | 8.06e11           || fail                    | fail

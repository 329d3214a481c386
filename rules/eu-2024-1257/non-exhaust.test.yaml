# Made-up vehicles. Figures from Annex I, Tables 4 to 9, and Annex II.
dossier:
  regulation: eu-2024-1257
  date: 2026-12-01
  approval: new_type
  stage: Euro 7
  vehicle: {category: M1, mass_in_running_order: 1400 kg, maximum_mass: 3400 kg, power: 96 kW, top_speed: 195 km/h,
    powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: no, turbocharged: yes}

tests:
  - test: Brakes
    dossier: {tests: [{test: brakes}]}
    examples: |
      date       | vehicle.category | vehicle.mass_in_running_order | vehicle.powertrain | tests[0].pm10 || limit/brakes/pm10
      2029-12-31 | M1               | 2100 kg                       | electric           | 3 mg/km       || pass
      2029-12-31 | M1               | 2100 kg                       | electric           | 3.01 mg/km    || fail
      2029-12-31 | N1               | 1735 kg                       | fuel_cell          | 7 mg/km       || pass
      2029-12-31 | N1               | 1735 kg                       | plug_in_hybrid     | 7.01 mg/km    || fail
      2029-12-31 | N1               | 1736 kg                       | electric           | 5 mg/km       || pass
      2029-12-31 | N1               | 1736 kg                       | electric           | 5.01 mg/km    || fail
      2029-12-31 | N1               | 1736 kg                       | combustion         | 11 mg/km      || pass
      2029-12-31 | N1               | 1736 kg                       | combustion         | 11.01 mg/km   || fail
      2030-01-01 | M1               | 1400 kg                       | combustion         | 1 mg/km       || review
      2034-12-31 | M1               | 1400 kg                       | combustion         | 20 mg/km      || review
      2034-12-31 | M1               | 1400 kg                       | combustion         | -             || missing
      2035-01-01 | N1               | 1736 kg                       | combustion         | 3 mg/km       || pass
      2035-01-01 | N1               | 1736 kg                       | combustion         | 3.01 mg/km    || fail
      2026-12-01 | M1               | 1400 kg                       | combustion         | -             || missing

  - test: A good second brake test does not mend a bad one, and neither needs a fuel
    dossier: {tests: [{test: brakes, pm10: 7.5 mg/km}, {test: brakes, fuel: E10, pm10: 1 mg/km}]}
    expect: {findings: {limit/brakes/pm10: fail, test/brakes: pass, entry/brakes/unnamed: absent, entry/brakes/E10: absent}}

  - test: The plan holds the brake test, and the tyre limits are blank
    expect: {plan: {tests/brakes/pm10: 7 mg/km}, findings: {limit/tyres/abrasion: not_applicable}}

  - test: Euro 7-TEMP asks for none of it, but a poor result is shown
    set: {stage: Euro 7-TEMP, vehicle.powertrain: electric}
    dossier: {tests: [{test: brakes, pm10: 4 mg/km}, {test: battery, age: 1 years, odometer: 9000 km, energy: 70 %}]}
    expect:
      findings: {test/brakes: absent, test/cold_range: absent, declaration/battery: absent, limit/brakes/pm10: review, limit/battery/energy: review}

  - test: Battery energy
    set: {vehicle.powertrain: electric}
    dossier: {tests: [{test: battery}]}
    examples: |
      vehicle.category | tests[0].age | tests[0].odometer | tests[0].energy || limit/battery/energy
      M1               | 5 years      | 100000 km         | 80 %            || pass
      M1               | 5 years      | 100000 km         | 79.9 %          || fail
      M1               | 61 months    | 100000 km         | 72 %            || pass
      M1               | 5 years      | 100001 km         | 72 %            || pass
      M1               | 5 years      | 160000 km         | 71.9 %          || fail
      M1               | 8 years      | 160000 km         | 71.9 %          || fail
      M1               | 97 months    | 160000 km         | 50 %            || not_applicable
      M1               | 8 years      | 160001 km         | 50 %            || not_applicable
      M1               | 5 years      | 160001 km         | 50 %            || not_applicable
      N1               | 5 years      | 100000 km         | 75 %            || pass
      N1               | 5 years      | 100000 km         | 74.9 %          || fail
      N1               | 8 years      | 160000 km         | 67 %            || pass
      N1               | 8 years      | 160000 km         | 66.9 %          || fail
      M1               | -            | 90000 km          | 78 %            || missing
      M1               | 4 years      | -                 | 78 %            || missing
      M1               | 4 years      | 90000 km          | -               || missing

  - test: Each battery is judged, and the powertrain does not hide a poor one
    dossier:
      tests:
        - {test: battery, age: 4 years, odometer: 90000 km, energy: 90 %}
        - {test: battery, age: 4 years, odometer: 90000 km, energy: 78 %}
    examples: |
      vehicle.powertrain || limit/battery/energy | limit/battery/energy/2
      plug_in_hybrid     || pass                 | fail
      hybrid             || pass                 | review

  - test: The range in the cold
    dossier: {tests: [{test: cold_range}]}
    examples: |
      vehicle.powertrain | tests[0].electric_range || test/cold_range | limit/cold_range/electric_range
      electric           | 280 km                  || pass            | pass
      electric           | -                       || pass            | missing
      combustion         | 280 km                  || absent          | review

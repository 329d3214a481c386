dossier:
  regulation: eu-692-2008
  date: 2013-01-01
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol]}
  tests:
    - {test: type1, fuel: E5}
    - {test: type2, fuel: E5, high_idle_speed: 1900 rpm}
    - {test: type4, fuel: E5, thc: 1.8 g/test}

tests:
  - test: A new input and its limit
    set: {vehicle.transmission: made_up_gearbox}
    examples: |
      tests[0].made_up_gas || limit/type1/E5/made_up_gas
      30 mg/km             || pass
      30.1 mg/km           || fail
      -                    || missing

  - test: What is changed, replaced and repealed, from the first day
    examples: |
      date       || type1_limit(pollutant="nox") | condition/type2/E5/high_idle_speed | limit/type4/E5/thc | condition/daytime_lamps
      2012-12-31 || 60 mg/km                     | fail                               | pass               | missing
      2013-01-01 || 120 mg/km                    | pass                               | fail               | absent

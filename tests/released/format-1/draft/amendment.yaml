# Made up. It leans on the names of built-in rules, columns, inputs and files.
amendment:
  title: Made-up amendment
  pack: eu-692-2008
  in_force: 2013-01-01
  draft: yes

inputs:
  tests.type1.made_up_gas: {label: Made-up gas, unit: mg/km}
  vehicle.transmission: {add_choices: [made_up_gearbox]}

rules:
  made_up_gas_limit:
    title: Made-up gas in the type 1 test
    check: limit/type1/{fuel}/made_up_gas
    section: type1
    with: {test: type1}
    for_each: {fuel: fuels_run}
    when: stage in ["Euro 5a", "Euro 5b"]
    value: each(run.made_up_gas for run in runs)
    at_most: 30 mg/km
    cite: Annex III, point 3.15
    source: unverified

change:
  high_idle_speed: {at_least: 1800 rpm}
  euro5_limits:
    set_rows: |
      limit_class | engine   || nox
      M, N1 I     | positive || 120

replace:
  evaporative_limit: {title: Evaporative limit, formula: 1.5 g/test, cite: "715/2007: Annex I, Table 3", source: unverified}

repeal: [daytime_lamps]

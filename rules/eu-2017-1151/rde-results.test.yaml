# From a trip's emissions to its results. The trips are made up: examples/trips/make_trips.py writes them.
dossier:
  regulation: eu-2017-1151
  date: 2024-03-14
  approval: extension
  stage: Euro 6d-ISC-FCM
  vehicle: {category: M1, reference_mass: 1425 kg, mass_in_running_order: 1400 kg, power: 96 kW, top_speed: 195 km/h,
            powertrain: combustion, ignition: compression, fuels: [diesel]}
  regeneration: none
  tests: [{test: rde, fuel: B7, trip: rde-trips/left-out.csv}]

tests:
  # r is 1.4, so RF is 5/6.
  - test: The result is the emission times the evaluation factor
    dossier: {tests: [{test: rde, fuel: B7, total: {nox: 120 mg/km, co2: 140 g/km}, wltp_co2: {combined: 100 g/km}}]}
    with: &trip {run: "item(tests, 1)", fuel: B7, trip_part: total, pollutant: nox}
    expect: {values: {evaluated_result: 100 mg/km}}

  - test: A regeneration status of zero throughout shows no regeneration
    with: *trip
    examples: |
      tests[0].trip            || shows_regeneration
      rde-trips/left-out.csv   || no
      rde-trips/engine-off.csv || yes

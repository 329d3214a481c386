# The moving averaging windows. The trips are made up: examples/trips/make_trips.py writes them.
dossier:
  regulation: eu-2017-1151
  date: 2024-03-14
  approval: extension
  stage: Euro 6d-ISC-FCM
  vehicle: {category: M1, reference_mass: 1425 kg, mass_in_running_order: 1400 kg, power: 96 kW, top_speed: 195 km/h,
            powertrain: combustion, ignition: compression, fuels: [diesel]}
  regeneration: none
  tests: [{test: rde, fuel: B7, trip: rde-trips/windows-under-half.csv}]

tests:
  - test: The classes of windows, with and without a limiter at 90 km/h
    set: {vehicle.category: N2}
    with: &trip {run: "item(tests, 1)", fuel: B7}
    examples: |
      vehicle.speed_limiter | trip_part || window_class.from_speed | window_class.below_speed
      -                     | urban     || 0 km/h                  | 45 km/h
      -                     | rural     || 45 km/h                 | 80 km/h
      -                     | motorway  || 80 km/h                 | 145 km/h
      90 km/h               | rural     || 45 km/h                 | 70 km/h
      90 km/h               | motorway  || 70 km/h                 | 90 km/h

  # The curve is flat at 100 g/km, and each sample is a window: 50 of 144.9 g/km and 51 of 149.9 g/km.
  - test: A hybrid with just under half of its windows within tolerance may raise the upper one to 50 %
    set: &flat {"tests[0].wltp_co2": {low: 100 g/km, high: 100 g/km, extra_high: 100 g/km, combined: 0.01 g/km}}
    with: {<<: *trip, trip_part: urban}
    examples: |
      vehicle.powertrain || lower_tolerance | upper_tolerance | window_share
      combustion         || 25 %            | 45 %            | about 49.505 %
      hybrid             || 25 %            | 50 %            | 100 %
      plug_in_hybrid     || 100 %           | 50 %            | 100 %

  - test: A class without windows has no share
    set: *flat
    with: {<<: *trip, trip_part: rural}
    expect: {values: {window_share: "-"}}

  - test: From Euro 6e a plug-in hybrid whose engine never ran needs no windows
    with: *trip
    examples: |
      stage           | vehicle.powertrain | tests[0].trip            || needs_windows
      Euro 6e         | plug_in_hybrid     | rde-trips/electric.csv   || no
      Euro 6e         | plug_in_hybrid     | rde-trips/engine-off.csv || yes
      Euro 6e         | hybrid             | rde-trips/electric.csv   || yes
      Euro 6d-ISC-FCM | plug_in_hybrid     | rde-trips/electric.csv   || yes

# A trip's sheets and plots. The trips are made up: examples/trips/make_trips.py writes them.
dossier:
  regulation: eu-2017-1151
  date: 2024-03-14
  approval: extension
  stage: Euro 6d-ISC-FCM
  vehicle: {category: M1, reference_mass: 1425 kg, mass_in_running_order: 1400 kg, power: 96 kW, top_speed: 195 km/h,
            powertrain: combustion, ignition: compression, fuels: [diesel]}
  regeneration: none
  tests: [{test: rde, fuel: B7, trip: rde-trips/one-second-each.csv}]

tests:
  - test: A condition is shown with the decimals that its bound calls for
    set: {"tests[0].trip": rde-trips/five-seconds.csv}
    with: &trip {run: "item(tests, 1)", fuel: B7}
    expect:
      values:
        max(shown_decimals for line in trip_conditions if line.item == "rpa"): "4"
        max(shown_decimals for line in trip_conditions if line.item == "va95"): "2"
        max(shown_decimals for line in trip_conditions if line.item in ["odometer", "highest_concentration"]): "0"
        max(shown_decimals for line in trip_conditions if line.item in ["longest_stop", "highest_altitude"]): "0"

  # 10, 20 and 30 m, each with 2 g of CO2 and 1 mg of NOx. The WLTP CO2 is 147.4034 g/km in town and 141.2 g/km in all.
  - test: Each part is shown, and the results only for the urban part and the whole trip
    expect:
      sheets:
        Parts of the trip (B7 run 1) / Mean speed: 36.00 km/h | 72.00 km/h | 108.00 km/h | 72.00 km/h
        Parts of the trip (B7 run 1) / Seconds in extended conditions: 0 | 0 | 0 | 0
        Parts of the trip (B7 run 1) / Seconds with the engine off: 0 | 0 | 0 | 0
        Parts of the trip (B7 run 1) / Windows of the class: 0 | 0 | 0 | –
        Parts of the trip (B7 run 1) / NOx: 100.00 mg/km | 50.00 mg/km | 33.33 mg/km | 50.00 mg/km
        Parts of the trip (B7 run 1) / Ratio r: 1.3568 | – | – | 0.7082
        Parts of the trip (B7 run 1) / Evaluation factor RF: 0.9053 | – | – | 1.0000
        Parts of the trip (B7 run 1) / Final NOx: 90.53 mg/km | – | – | 50.00 mg/km

  - test: The plots mark the end of the cold start, after 1 s, and the NOx that the limit allows over 60 m
    expect:
      plots:
        Speed and altitude (B7 run 1) / End of the cold start / x: 0.0166667 to 0.0166667
        Cumulative NOx (B7 run 1) / At the limit of 114.4 mg/km / 1: 0 | 0
        Cumulative NOx (B7 run 1) / At the limit of 114.4 mg/km / 2: 0.06 | 0.006864

  - test: A class's tolerance is drawn between its speeds, and bends at P2
    with: *trip
    examples: |
      trip_part || class_speeds
      urban     || 10 km/h, 45 km/h, 45 km/h
      rural     || 45 km/h, 56.664 km/h, 80 km/h
      motorway  || 80 km/h, 80 km/h, 145 km/h

  # The curve is flat at 100 g/km. Three urban and two rural windows of the twelve are within tolerance.
  - test: The band runs from 25 % below the curve to 45 % above it in town, and 40 % beyond
    set:
      tests[0].trip: rde-trips/windows.csv
      tests[0].wltp_co2: {low: 100 g/km, high: 100 g/km, extra_high: 100 g/km, combined: 0.01 g/km}
    expect:
      plots:
        Windows against the CO2 curve (B7 run 1) / Tolerance / 1: 10 | 75 | 145
        Windows against the CO2 curve (B7 run 1) / Tolerance / 9: 145 | 75 | 140
        Windows against the CO2 curve (B7 run 1) / Windows within tolerance: "5"
        Windows against the CO2 curve (B7 run 1) / Windows outside: "7"

  # The rural v·a is 24.5856 m2/s3 at 74.6 km/h, and the motorway's RPA 0.025 m/s2. The urban part is far too dynamic.
  - test: The bounds of the dynamics are drawn through their corners, and a part on its bound is within it
    set: {"tests[0].trip": rde-trips/dynamics-on-the-bounds.csv}
    expect:
      plots:
        Dynamics against their bounds (B7 run 1) / Highest allowed / 2: 74.6 | 24.5856
        Dynamics against their bounds (B7 run 1) / Highest allowed / 3: 74.7 | 24.5087
        Dynamics against their bounds (B7 run 1) / Lowest allowed / 4: 94.05 | 0.02502
        Dynamics against their bounds (B7 run 1) / Within its bound: "3"
        Dynamics against their bounds (B7 run 1) / Too dynamic: "1"
        Dynamics against their bounds (B7 run 1) / Too gentle: absent

  - test: A motorway part with an RPA of 7.5 m2/s2 in 330 m is marked as too gentle
    set: {"tests[0].trip": rde-trips/dynamics-past-the-bounds.csv}
    expect: {plots: {"Dynamics against their bounds (B7 run 1) / Too gentle / y": 0.0227273 to 0.0227273}}

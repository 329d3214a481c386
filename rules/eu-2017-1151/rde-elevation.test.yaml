# The elevation gain. The trips are made up: examples/trips/make_trips.py writes them.
dossier:
  regulation: eu-2017-1151
  date: 2024-03-14
  approval: extension
  stage: Euro 6d-ISC-FCM
  vehicle: {category: M1, reference_mass: 1425 kg, mass_in_running_order: 1400 kg, power: 96 kW, top_speed: 195 km/h,
            powertrain: combustion, ignition: compression, fuels: [diesel]}
  regeneration: none
  tests: [{test: rde, fuel: B7, trip: rde-trips/climb-out-of-town.csv}]

tests:
  - test: An altitude may change by the distance times sin 45°, which is 7.07107 m in 10 m
    set: {"tests[0].trip": rde-trips/steep.csv}
    with: &trip {run: "item(tests, 1)", fuel: B7}
    expect:
      values:
        item(distance_driven, 1): 0 m
        item(altitude_change, 1): 0 m
        item(corrected_altitude, 2): 107.07107 m
        item(corrected_altitude, 3): 107.07107 m

  - test: The way stays level before the first recorded altitude and after the last
    set: {"tests[0].trip": rde-trips/ends-without-altitude.csv}
    with: *trip
    expect: {values: {"item(way_altitude, 1)": about 100.000 m, "item(way_altitude, 16)": about 100.500 m, "item(way_altitude, 31)": about 101.000 m}}

  # A climb of 1 %, for 10 m in town and 20 m beyond. Each of the 31 way points rises by 1 cm.
  - test: The urban gain is taken over the urban metres alone
    with: *trip
    expect:
      values:
        item(smoothed_altitude, 1): about 100.010 m
        sum(urban_metre): about 10.000 m
        elevation_gain(trip_part="urban"): about 1000.0 m/100km
        elevation_gain(trip_part="total"): about 1033.3 m/100km

  - test: A grade needs more than a metre of way
    set: {"tests[0].trip": rde-trips/creeping.csv}
    with: {<<: *trip, trip_part: total}
    examples: |
      tests[0].speed_source || part_distance | elevation_gain
      GPS                   || 1 m           | -
      ECU                   || 2 m           | about 0.0 m/100km

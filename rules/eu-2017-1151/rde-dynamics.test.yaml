# The dynamics, the elevation gain and the windows. The trips are made up: examples/trips/make_trips.py writes them.
dossier:
  regulation: eu-2017-1151
  date: 2024-03-14
  approval: extension
  stage: Euro 6d-ISC-FCM
  vehicle: {category: M1, reference_mass: 1425 kg, mass_in_running_order: 1400 kg, power: 96 kW, top_speed: 195 km/h,
            powertrain: combustion, ignition: compression, fuels: [diesel]}
  regeneration: none
  tests: [{test: rde, fuel: B7, trip: rde-trips/five-seconds.csv}]

tests:
  # At 0, 3.6, 10.8, 18 and 18 km/h, a is 0.5, 1.5, 2, 1 and -2.5 m/s2, and v·a is 0, 1.5, 6 and 5 where it is positive.
  - test: The dynamics of five seconds
    with: &trip {run: "item(tests, 1)", fuel: B7}
    expect:
      values: {"item(trip_acceleration, 1)": 0.5 m/s2, "item(trip_acceleration, 3)": 2 m/s2, "item(trip_acceleration, 5)": -2.5 m/s2}
      findings:
        trip/B7/urban/accelerations: missing 4
        trip/B7/urban/va95: pass 5.8 m2/s3
        trip/B7/urban/rpa: pass about 0.892857 m/s2
        trip/B7/rural/va95: {status: missing, says: too few such samples}
      plots: {"Dynamics against their bounds (B7 run 1) / Highest allowed / y": 14.44 to 29.725}

  - test: A change of 0.72 km/h in two seconds is no acceleration, and one of 0.73 km/h is
    set: {"tests[0].trip": rde-trips/gentle.csv}
    expect: {findings: {trip/B7/urban/accelerations: missing 1}}

  - test: The bounds of the dynamics
    with: *trip
    examples: |
      mean_speed || highest_va95    | lowest_rpa
      30 km/h    || 18.52 m2/s3     | 0.1275 m/s2
      74.6 km/h  || 24.5856 m2/s3   | 0.05614 m/s2
      74.7 km/h  || 24.50874 m2/s3  | 0.05598 m/s2
      94.05 km/h || 25.94451 m2/s3  | 0.02502 m/s2
      94.06 km/h || 25.945252 m2/s3 | 0.025 m/s2
      110 km/h   || 27.128 m2/s3    | 0.025 m/s2

  # The test mass is 1710 kg, so 75.24 kW is 44 W/kg.
  - test: A low-powered van
    set: {"tests[0].low_power_bound": yes}
    with: {<<: *trip, mean_speed: 100 km/h}
    examples: |
      stage           | vehicle.category | vehicle.power || highest_va95 | contradiction/rde/B7/request
      Euro 6e         | N1               | 75.24 kW      || 21.665 m2/s3 | absent
      Euro 6d-ISC-FCM | N2               | 75.24 kW      || 21.935 m2/s3 | absent
      Euro 6e         | N1               | 75.25 kW      || 26.386 m2/s3 | review
      Euro 6e         | M1               | 75.24 kW      || 26.386 m2/s3 | review

  - test: An altitude that changes faster than at 45° is held
    set: {"tests[0].trip": rde-trips/spike.csv}
    with: *trip
    expect: {values: {"max(corrected_altitude[trip_time < 3 s])": 125.2 m, "min(corrected_altitude)": 125.2 m, "item(corrected_altitude, 4)": 132.5 m}}

  - test: The first smoothing, as in the worked example
    set: {"tests[0].trip": rde-trips/hill.csv}
    with: *trip
    expect: {values: {"item(first_grade, 1)": about 0.0035000, "item(first_grade, 321)": about 0.0287500, "item(first_grade, 721)": about -0.0405}}

  # The 501 way points of these 500 m each rise by 1 cm.
  - test: A steady climb of 1 %
    set: {"tests[0].trip": rde-trips/climb.csv}
    expect:
      findings:
        trip/B7/urban/elevation_gain: pass about 1000.000 m/100km
        trip/B7/total/elevation_gain: pass about 1002.000 m/100km
        trip/B7/total/altitude_difference: pass 5 m

  - test: The altitude is interpolated over a gap
    set: {"tests[0].trip": rde-trips/interrupted.csv}
    with: *trip
    expect: {values: {"item(way_altitude, 31)": about 102.000 m, "item(way_altitude, 41)": about 103.000 m}}

  - test: The reference mass and the CO2 curve
    set: {"tests[0].wltp_co2": {low: 155.1 g/km, high: 133.8 g/km, extra_high: 146.2 g/km, combined: 139.1 g/km}}
    with: *trip
    expect:
      values:
        reference_mass_of_co2: 1618.1503 g
        curve_slope(phase="low"): about -0.563761
        curve_slope(phase="extra_high"): about 0.350947
        curve_co2(curve_speeds=0 km/h): about 165.744926 g/km
        curve_co2(curve_speeds=100 km/h) - curve_slope(phase="extra_high") * 100 km/h: about 113.913956 g/km
        curve_co2(curve_speeds=30 km/h): about 148.8321 g/km
        curve_co2(curve_speeds=100 km/h): about 149.0086 g/km

  # The curve is flat at 100 g/km, and the reference mass so small that each moving sample is a window. In g/km they are:
  # urban 74.9, 75.1, 144.9, 145.1, 100.2; rural 100, 139.95, 140.05, 148.7; motorway 148.5, 149.1, and one at 145 km/h.
  - test: Windows by class, and their tolerances
    set:
      tests[0].trip: rde-trips/windows.csv
      tests[0].wltp_co2: {low: 100 g/km, high: 100 g/km, extra_high: 100 g/km, combined: 0.01 g/km}
    with: *trip
    examples: |
      vehicle.powertrain | vehicle.category | vehicle.speed_limiter || trip/B7/urban/windows | trip/B7/rural/windows | trip/B7/motorway/windows | class_windows(trip_part="motorway")
      combustion         | M1               | -                     || pass 60 %             | pass 50 %             | missing 0 %              | 2
      hybrid             | M1               | -                     || pass 60 %             | pass 50 %             | pass 100 %               | 2
      plug_in_hybrid     | M1               | -                     || pass 80 %             | pass 50 %             | pass 100 %               | 2
      combustion         | N2               | 90 km/h               || pass 60 %             | pass 100 %            | missing 25 %             | 4

  # Each sample emits 2 g over 10 m, and the reference mass is 5.8165 g. The last two windows never close.
  - test: A window closes at the first sample that reaches the reference mass
    set: {"tests[0].trip": rde-trips/temperatures.csv, "tests[0].wltp_co2.combined": 0.5 g/km}
    with: *trip
    expect:
      values: {"count(window_mass)": "12", "max(window_duration)": 3 s, "min(window_mass)": 6 g, "max(window_distance)": 0.03 km}
      findings: {trip/B7/rural/windows: review}
      plots:
        Windows against the CO2 curve (B7 run 1) / Windows within tolerance: "12"
        Cumulative NOx (B7 run 1) / Emitted, before the evaluation factor / y: 0.001 to 0.01175
        Speed and altitude (B7 run 1) / Urban: "14"

  - test: The bound for a low-powered van begins above 74.6 km/h
    set: &van {"tests[0].low_power_bound": yes, vehicle.category: N1, vehicle.power: 75 kW}
    with: *trip
    examples: |
      stage           | mean_speed || highest_va95
      Euro 6d-ISC-FCM | 74.6 km/h  || 24.5856 m2/s3
      Euro 6d-ISC-FCM | 74.7 km/h  || 24.3891 m2/s3
      Euro 6e         | 74.6 km/h  || 24.5856 m2/s3
      Euro 6e         | 74.7 km/h  || 24.1191 m2/s3

  # Two samples of each part accelerate alike. The readings give 23.605 and 23.875 m2/s3 at 80 km/h, and 21.665 and 21.935 at 100 km/h.
  - test: Only a van between the two readings of the bound of 2018 is left to review
    set: *van
    with: *trip
    examples: |
      tests[0].trip                          | stage           | vehicle.power | trip_part || part_speed | va95          | is_between_low_power_bounds
      rde-trips/van-on-the-bounds.csv        | Euro 6d-ISC-FCM | 75 kW         | rural     || 80 km/h    | 23.875 m2/s3  | yes
      rde-trips/van-on-the-bounds.csv        | Euro 6d-ISC-FCM | 75 kW         | motorway  || 100 km/h   | 21.665 m2/s3  | no
      rde-trips/van-on-the-bounds.csv        | Euro 6e         | 75 kW         | motorway  || 100 km/h   | 21.665 m2/s3  | no
      rde-trips/dynamics-on-the-bounds.csv   | Euro 6d-ISC-FCM | 75 kW         | rural     || 74.6 km/h  | 24.5856 m2/s3 | no
      rde-trips/dynamics-past-the-bounds.csv | Euro 6d-ISC-FCM | 75 kW         | rural     || 74.7 km/h  | 24.375 m2/s3  | yes
      rde-trips/dynamics-past-the-bounds.csv | Euro 6d-ISC-FCM | 96 kW         | rural     || 74.7 km/h  | 24.375 m2/s3  | no

  - test: One acceleration has no percentile, and a part that was not driven no RPA
    set: {"tests[0].trip": rde-trips/gentle.csv}
    with: *trip
    expect: {values: {'va95(trip_part="urban")': "-", 'rpa(trip_part="rural")': "-"}}

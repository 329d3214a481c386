# The samples of a trip, and what they emit. The trips are made up: examples/trips/make_trips.py writes them.
dossier:
  regulation: eu-2017-1151
  date: 2024-03-14
  approval: extension
  stage: Euro 6d-ISC-FCM
  vehicle: {category: M1, reference_mass: 1425 kg, mass_in_running_order: 1400 kg, power: 96 kW, top_speed: 195 km/h,
            powertrain: combustion, ignition: compression, fuels: [diesel]}
  regeneration: none
  tests: [{test: rde, fuel: B7, trip: rde-trips/speeds.csv}]

tests:
  - test: A speed on a bound belongs to the slower part
    with: &trip {run: "item(tests, 1)", fuel: B7}
    examples: |
      stage           | vehicle.category | vehicle.speed_limiter || part_samples(trip_part="urban") | part_samples(trip_part="rural") | part_samples(trip_part="motorway") | time_at_high_speed | motorway_speeds.reached
      Euro 6d-ISC-FCM | M1               | -                     || 3                               | 4                               | 5                                  | 3 s                | 110 km/h
      Euro 6d-ISC-FCM | M1               | 90 km/h               || 3                               | 4                               | 5                                  | 3 s                | 110 km/h
      Euro 6d-ISC-FCM | N2               | 90 km/h               || 3                               | 2                               | 7                                  | 7 s                | 90 km/h
      Euro 6d-ISC-FCM | M2               | 100 km/h              || 3                               | 4                               | 5                                  | 5 s                | 100 km/h
      Euro 6e         | N1               | 90 km/h               || 3                               | 2                               | 7                                  | 7 s                | 90 km/h
      Euro 6e         | N1               | 100 km/h              || 3                               | 4                               | 5                                  | 5 s                | 100 km/h

  - test: A local speed limit counts from Euro 6e
    with: *trip
    examples: |
      stage           | tests[0].local_speed_limit || motorway_speeds.reached | motorway_speeds.held | trip/B7/local_speed_limit
      Euro 6e         | 100 km/h                   || 100 km/h                | 90 km/h              | review
      Euro 6e         | 110 km/h                   || 110 km/h                | 100 km/h             | absent
      Euro 6d-ISC-FCM | 100 km/h                   || 110 km/h                | 100 km/h             | absent

  # The speeds add up to 952.04 km/h, and the ECU's to 912 km/h.
  - test: Stops, high speeds, and the distance against another source
    expect:
      findings:
        trip/B7/urban/stops: missing about 33.33 %
        trip/B7/total/longest_stop: pass 1 s
        trip/B7/cold_start/first_movement: pass 1 s
        trip/B7/motorway/above_145: missing 20 %
        trip/B7/total/top_speed: pass 145.01 km/h
        trip/B7/data/distance_check: missing about 4.390 %

  - test: The dossier may name the source of the speed
    set: {"tests[0].speed_source": ECU}
    expect: {findings: {trip/B7/total/top_speed: pass 76 km/h}}

  # 14 samples of 10 m and 1 mg. Each extended one emits 0.625 mg. CO2 is never divided.
  - test: Extended temperatures
    set: {"tests[0].trip": rde-trips/temperatures.csv}
    with: *trip
    examples: |
      stage            || count(is_extended) | rde/B7/total/nox   | rde/B7/total/co2
      Euro 6d-TEMP-ISC || 6                  | about 83.929 mg/km | 200 g/km
      Euro 6d-ISC-FCM  || 6                  | about 83.929 mg/km | 200 g/km
      Euro 6e          || 6                  | about 83.929 mg/km | 200 g/km
      Euro 6e-bis      || 6                  | about 83.929 mg/km | 200 g/km

  - test: Which temperatures are extended
    with: *trip
    examples: |
      stage            | tests[0].soak_temperature || was_soak_extended
      Euro 6d-TEMP-ISC | -2.01 °C                  || no
      Euro 6d-TEMP-ISC | -2 °C                     || yes
      Euro 6d-TEMP-ISC | 2.99 °C                   || yes
      Euro 6d-TEMP-ISC | 3 °C                      || no
      Euro 6d-TEMP-ISC | 30 °C                     || no
      Euro 6d-TEMP-ISC | 35 °C                     || yes
      Euro 6d-TEMP-ISC | 35.01 °C                  || no
      Euro 6e          | -7.01 °C                  || no
      Euro 6e          | -7 °C                     || yes
      Euro 6e          | -0.01 °C                  || yes
      Euro 6e          | 0 °C                      || no
      Euro 6e          | 30 °C                     || no
      Euro 6e          | 30.01 °C                  || yes
      Euro 6e          | 35.01 °C                  || no
      Euro 6e-bis      | -7 °C                     || yes
      Euro 6e-bis      | 0 °C                      || no
      Euro 6e-bis      | 35 °C                     || no
      Euro 6e-bis      | 38 °C                     || yes
      Euro 6e-bis      | 38.01 °C                  || no

  - test: Extended altitudes
    set: {"tests[0].trip": rde-trips/altitudes.csv}
    expect: {figures: {rde/B7/total/nox: 81.25 mg/km}}

  - test: An extended soak divides the cold start, and only once
    set: {"tests[0].trip": rde-trips/altitudes.csv, "tests[0].soak_temperature": -1 °C}
    expect: {figures: {rde/B7/total/nox: 71.875 mg/km}, findings: {trip/B7/extended_soak: absent}}

  - test: The header's word on the soak is left to review, unless its temperatures belie it
    with: *trip
    examples: |
      tests[0].trip             || was_soak_extended | trip/B7/extended_soak
      rde-trips/interrupted.csv || yes               | review
      rde-trips/gentle.csv      || no                | absent

  # From second 2 to 7, engine speed and flow in kg/h are: 50 and 0.5, 49 and 2.99, 49 and 3, 800 and 2.99, 800 and 1.49, 800 and 20.
  - test: Engine off, test start and test end
    set: {"tests[0].trip": rde-trips/engine-off.csv}
    with: {<<: *trip, trip_part: total}
    examples: |
      stage           | vehicle.powertrain | tests[0].idle_flow || trip/B7/start | trip/B7/end | count(is_engine_on) | rde/B7/total/nox  | engine_share | count(is_cold_start)
      Euro 6d-ISC-FCM | combustion         | -                  || 2 s           | 7 s         | 5                   | about 83.33 mg/km | about 83.3 % | 2
      Euro 6d-ISC-FCM | combustion         | 10 kg/h            || 2 s           | 7 s         | 3                   | 50 mg/km          | 50 %         | 2
      Euro 6d-ISC-FCM | combustion         | 21 kg/h            || 2 s           | 7 s         | 1                   | about 16.67 mg/km | about 16.7 % | 2
      Euro 6e         | combustion         | -                  || 2 s           | 7 s         | 4                   | about 66.67 mg/km | about 66.7 % | 2
      Euro 6e         | plug_in_hybrid     | -                  || 1 s           | 8 s         | 4                   | 50 mg/km          | 50 %         | 3

  # The flow at a standstill is 10 kg/h. Of the ten samples one has 1.49 kg/h, and one 1.5 kg/h.
  - test: Engine off without engine speed
    set: {"tests[0].trip": rde-trips/interrupted.csv}
    with: *trip
    examples: |
      stage           || count(is_engine_on) | trip/B7/data/ecu_flow_time | trip/B7/ecu_exhaust_flow
      Euro 6d-ISC-FCM || 9                   | missing                    | absent
      Euro 6e         || 8                   | absent                     | review

  - test: The file shows a regeneration
    set: {"tests[0].trip": rde-trips/engine-off.csv, regeneration.kind: "-", regeneration.nox: 1.05}
    expect: {findings: {rde/B7/regeneration: review}}

  # 100 ppm of NOx and CO, 10 % of CO2 and 1e11 particles per m3, in 0.02 kg/s.
  - test: Masses from concentrations and flow
    set: {"tests[0].trip": rde-trips/five-seconds.csv}
    with: {run: "item(tests, 1)"}
    examples: |
      stage           | fuel  || max(rate_from_concentration(pollutant="nox")) | max(rate_from_concentration(pollutant="co")) | max(rate_from_concentration(pollutant="co2")) | max(rate_from_concentration(pollutant="pn")) / 1e9
      Euro 6d-ISC-FCM | B7    || 0.003172 g/s                                  | 0.001932 g/s                                 | 3.034 g/s                                     | about 1.545237 #/s
      Euro 6e         | B7    || 0.003186 g/s                                  | 0.001938 g/s                                 | 3.046 g/s                                     | about 1.551109 #/s
      Euro 6d-ISC-FCM | E10   || 0.003174 g/s                                  | 0.001932 g/s                                 | 3.036 g/s                                     | about 1.546671 #/s
      Euro 6e         | E10   || 0.003188 g/s                                  | 0.00194 g/s                                  | 3.048 g/s                                     | about 1.552433 #/s
      Euro 6e         | G20   || 0.003242 g/s                                  | 0.001974 g/s                                 | 3.102 g/s                                     | about 1.579654 #/s
      Euro 6e         | LPG-A || 0.003204 g/s                                  | 0.001952 g/s                                 | 3.066 g/s                                     | about 1.561158 #/s
      Euro 6e         | E85   || 0.003208 g/s                                  | 0.001954 g/s                                 | 3.068 g/s                                     | about 1.562866 #/s

  # Five samples of 3.172 mg over 14 m.
  - test: Without mass columns the concentrations are used
    set: {"tests[0].trip": rde-trips/five-seconds.csv}
    expect:
      figures: {rde/B7/total/nox: about 1132.857 mg/km}
      findings: {trip/B7/co/recorded: pass, trip/B7/nox/highest_concentration: pass 100 ppm}

  - test: Hydrogen has no u value, no windows and no evaluation factor
    set: {vehicle.ignition: positive, vehicle.fuels: [hydrogen], "tests[0].fuel": H2, "tests[0].trip": rde-trips/five-seconds.csv}
    with: {<<: *trip, fuel: H2, trip_part: total}
    expect:
      findings: {trip/H2/no_windows: review, trip/H2/urban/windows: absent, trip/H2/co2/span_drift: pass}
      values: {'u_value(pollutant="nox")': review, exhaust_density: "-", evaluation_factor: "1"}

  - test: Under the text of 2017 a recording is not evaluated
    dossier: {date: 2018-03-01, stage: Euro 6d-TEMP}
    expect: {findings: {trip/B7/total/duration: absent, limit/rde/B7/total/nox: {status: missing, says: "total.nox"}}}

  - test: The altitude is the GPS's, unless that column holds only zeros
    with: *trip
    examples: |
      tests[0].trip          || altitude_signal
      rde-trips/idling.csv   || gps_altitude
      rde-trips/electric.csv || sensor_altitude

  # Below 1 km/h and from 3 kg/h, the first trip has 3, 5, 7, 9, 11 and 13 kg/h, and the other 72 kg/h alone.
  - test: The idle flow is the dossier's, or else the median at a standstill
    with: *trip
    examples: |
      tests[0].trip         | tests[0].idle_flow || idle_flow
      rde-trips/idling.csv  | -                  || 7 kg/h
      rde-trips/idling.csv  | 12 kg/h            || 12 kg/h
      rde-trips/windows.csv | -                  || 72 kg/h

  - test: From Euro 6e the idle flow has no bearing on whether the engine is off
    set: {stage: Euro 6e, "tests[0].idle_flow": 21 kg/h}
    with: *trip
    examples: |
      tests[0].trip             || count(is_engine_on)
      rde-trips/engine-off.csv  || 4
      rde-trips/interrupted.csv || 8

  - test: A hybrid's test starts at 1.01 km/h, and time is counted from test start
    set: {"tests[0].trip": rde-trips/left-out.csv}
    with: *trip
    examples: |
      vehicle.powertrain || test_start | max(trip_time)
      hybrid             || 0 s        | 3 s
      combustion         || 1 s        | 2 s

  - test: A limiter at another speed leaves the bounds as they are
    examples: |
      stage           | vehicle.category | vehicle.speed_limiter || speed_limiter
      Euro 6e         | N1               | 101 km/h              || unlimited
      Euro 6d-ISC-FCM | N2               | 100 km/h              || unlimited
      Euro 6d-ISC-FCM | M2               | 101 km/h              || unlimited

  - test: The cold start period lasts 300 s at most
    set: {"tests[0].trip": rde-trips/silent-columns.csv}
    with: *trip
    expect: {values: {count(is_cold_start): "300"}}

  - test: A start is hot if the coolant is above 70 °C in its first second
    with: *trip
    examples: |
      tests[0].trip             || item(trip_signal(signal="coolant_temperature"), 1) | is_hot_start
      rde-trips/idling.csv      || 70 °C                                              | no
      rde-trips/interrupted.csv || 70.01 °C                                           | yes

  - test: One sample gives a part its speeds, and a part that was not driven has none
    with: {<<: *trip, trip_part: rural}
    examples: |
      tests[0].trip                 || part_speed | part_top_speed
      rde-trips/one-second-each.csv || 72 km/h    | 72 km/h
      rde-trips/five-seconds.csv    || -          | -

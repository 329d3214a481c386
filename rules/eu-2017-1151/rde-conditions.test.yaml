# The conditions of a trip, and the file against the dossier. The trips are made up: examples/trips/make_trips.py writes them.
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
  - test: The bounds of each part
    with: &trip {run: "item(tests, 1)", fuel: B7}
    set: {"tests[0].actual_mass": 1500 kg, "tests[0].maximum_mass": 2000 kg}
    examples: |
      stage           | trip_part  || each(line.min for line in part_conditions)                 | each(line.max for line in part_conditions)
      Euro 6d-ISC-FCM | vehicle    || 3000 km, -, 6 h                                            | -, 1875 kg, 56 h
      Euro 6e         | vehicle    || 3000 km, 1500 kg, 6 h                                      | -, 1950 kg, 72 h
      Euro 6e         | total      || -7 °C, -, -, 90 min, -, -, -, -                            | -, 35 °C, 1300 m, 120 min, 160 km/h, 300 s, 100 m, 1200 m/100km
      Euro 6e         | cold_start || -, 15 km/h, -, -                                           | 15 s, 40 km/h, 60 km/h, 90 s
      Euro 6e         | urban      || 16 km, 29 %, 100, -, about 0.14244, 50 %, 15 km/h, 6 %, -  | -, 44 %, -, about 17.2502, -, -, 40 km/h, 30 %, 1200 m/100km
      Euro 6e         | motorway   || 16 km, 23 %, 100, -, 0.025, 50 %, 110 km/h, 300 s, -       | -, 43 %, -, about 27.5736, -, -, -, -, 3 %
      Euro 6e         | data       || 99 %, -, -, -, -                                           | -, 30 s, 0, 4 %, 0 min

  - test: A value on a bound is within it, and a breach asks for another trip
    examples: |
      tests[0].soak_time || trip/B7/vehicle/soak_time | "vehicle" in broken_parts(run=item(tests, 1), fuel="B7")
      5.99 h             || missing                   | yes
      6 h                || pass                      | no
      56 h               || pass                      | no
      56.01 h            || missing                   | yes
      -                  || missing                   | no

  - test: The higher test mass is judged
    set: {"tests[0].actual_mass": 1500 kg, "tests[0].maximum_mass": 2000 kg}
    examples: |
      tests[0].test_mass || trip/B7/vehicle/test_mass | contradiction/rde/B7/header_test_mass
      1700 kg            || pass 1710 kg              | absent
      1876 kg            || missing 1876 kg           | review

  - test: An invalid trip neither passes nor fails, whatever it emits
    examples: |
      tests[0].trip              | declared_rde.total.nox || limit/rde/B7/total/nox | declared/rde/B7/total/nox | verdict
      rde-trips/speeds.csv       | 60 mg/km               || missing                | missing                   | incomplete
      rde-trips/five-seconds.csv | 60 mg/km               || missing                | missing                   | incomplete

  - test: These conditions are met on their bounds, and bind whatever the trip emits
    set: {"tests[0].trip": rde-trips/on-the-bounds.csv}
    with: *trip
    examples: |
      trip_part  || each(line.item for line in trip_conditions if line.part == trip_part and line.kind == "firm")
      vehicle    || odometer, test_mass, soak_time
      total      || duration, top_speed, altitude_difference
      cold_start || first_movement, speed, top_speed, stops
      urban      || distance, share, accelerations, va95, rpa, windows, speed, stops
      rural      || distance, share, accelerations, va95, rpa, windows
      motorway   || distance, share, accelerations, va95, rpa, windows, top_speed, above_100, above_145
      data       || longest_gap, errors, distance_check
      co         || zero_drift, span_drift, highest_concentration, validation
      nox        || highest_concentration, validation
      pn         || zero_level, validation
      thc        || -

  - test: These must stay short of their bounds
    with: *trip
    examples: |
      trip_part || each(line.item for line in trip_conditions if line.part == trip_part and line.kind == "strict")
      total     || elevation_gain
      urban     || elevation_gain
      data      || completeness

  - test: From Euro 6e these bind only if a limit is exceeded, and stops only above 30 %
    set: {stage: Euro 6e, "tests[0].trip": rde-trips/many-stops.csv}
    with: *trip
    examples: |
      trip_part || each(line.item for line in trip_conditions if line.part == trip_part and line.kind == "lenient")
      total     || lowest_ambient, highest_ambient, highest_altitude, longest_stop
      urban     || stops

  - test: The lowest and the highest temperature of the trip are judged
    set: {"tests[0].trip": rde-trips/temperatures.csv}
    expect: {findings: {trip/B7/total/lowest_ambient: missing -7.01 °C, trip/B7/total/highest_ambient: missing 38.01 °C}}

  # The speeds add up to 61.99, 310.02 and 580.03 of 952.04.
  - test: Each speed bin has its share of the distance
    expect: {findings: {trip/B7/urban/share: missing about 6.511 %, trip/B7/rural/share: pass about 32.564 %, trip/B7/motorway/share: missing about 60.925 %,
                        trip/B7/data/errors: absent}}

  - test: The vehicle must move within 15 s, and the cold start period is judged on its top speed
    expect: {findings: {trip/B7/cold_start/first_movement: pass 1 s, trip/B7/cold_start/top_speed: missing 145.01 km/h}}

  - test: 3000 km, 5000 particles per cm3 and twice the span gas are allowed
    set: {"tests[0].trip": rde-trips/on-the-bounds.csv}
    expect:
      findings:
        trip/B7/vehicle/odometer: pass 3000 km
        trip/B7/pn/zero_level: {status: pass, value: 5000, minimum: "-", says: keeps to the bound of 5000.}
        trip/B7/nox/highest_concentration: pass 2000 ppm
        trip/B7/co/highest_concentration: missing 10001 ppm
        trip/B7/cold_start/first_movement: missing 30 s

  - test: 2999 km and 5001 particles are not, nor two of three motorway seconds above 145 km/h
    set: {"tests[0].trip": rde-trips/many-stops.csv}
    expect: {findings: {trip/B7/vehicle/odometer: missing 2999 km, trip/B7/pn/zero_level: missing 5001, trip/B7/motorway/above_145: missing about 66.67 %}}

  - test: Before Euro 6e the exhaust flow may not come from the ECU at all
    set: {"tests[0].trip": rde-trips/many-stops.csv}
    with: *trip
    expect:
      findings: {trip/B7/data/ecu_flow_time: {status: missing, value: 16 s, under: "Annex IIIA, point 3.1.1"}}
      values:
        'each(line.item for line in trip_conditions if line.part == "data" and line.kind == "firm")': longest_gap, distance_check, ecu_flow_time

  # At 72 km/h, v·a may be 0.136 × 72 + 14.44, and RPA must be 0.1755 - 0.0016 × 72.
  - test: A part of a single second is judged like any other
    set: {"tests[0].trip": rde-trips/one-second-each.csv}
    with: {<<: *trip, trip_part: rural}
    expect:
      findings: {trip/B7/cold_start/speed: pass 36 km/h, trip/B7/cold_start/top_speed: pass 36 km/h, trip/B7/cold_start/stops: pass 0 s,
                 trip/B7/urban/stops: missing 0 %, trip/B7/motorway/above_145: pass 0 %, trip/B7/data/ecu_flow_time: absent,
                 trip/B7/cold_start/first_movement: pass 0 s, trip/B7/nox/highest_concentration: absent}
      values:
        each(line.max for line in speed_bin_conditions if line.item == "va95"): 24.232 m2/s3
        each(line.min for line in speed_bin_conditions if line.item == "rpa"): 0.0603 m/s2

  - test: A part that was not driven has no shares of time
    with: *trip
    examples: |
      tests[0].trip              | trip_part || stop_share | share_above_145
      rde-trips/brisk.csv        | urban     || -          | -
      rde-trips/five-seconds.csv | motorway  || -          | -

  # 81.25 mg/km is within the limit of Euro 6e, and 1.1 times that is not.
  - test: From Euro 6e, conditions beyond the extended ones count only against a result that is too high
    set: {"tests[0].trip": rde-trips/altitudes.csv, regeneration.kind: "-", "tests[0].wltp_co2": {low: 200 g/km, medium: 200 g/km, combined: 200 g/km}}
    examples: |
      stage           | regeneration.nox || trip/B7/total/highest_altitude
      Euro 6d-ISC-FCM | 1                || missing 1300.1 m
      Euro 6e         | 1                || pass 1300.1 m
      Euro 6e         | 1.1              || missing 1300.1 m

  - test: So do too many stops, but not too few
    dossier: {stage: Euro 6e}
    set: {regeneration.kind: "-", regeneration.nox: 0.1}
    examples: |
      tests[0].trip           || trip/B7/urban/stops
      rde-trips/speeds.csv    || pass about 33.33 %
      rde-trips/altitudes.csv || missing 0 %

  - test: Gaps, an error signal and a hot start
    set: {"tests[0].trip": rde-trips/interrupted.csv}
    expect:
      findings:
        trip/B7/data/completeness: missing 80 %
        trip/B7/data/longest_gap: pass 2 s
        trip/B7/data/errors: missing 1
        trip/B7/cold_start/speed: absent
        trip/B7/cold_start/top_speed: absent
        trip/B7/cold_start/stops: absent
        trip/B7/vehicle/soak_time: absent

  - test: Drift and the validation test
    set: {"tests[0].trip": rde-trips/interrupted.csv}
    examples: |
      stage           || trip/B7/nitric_oxide/zero_drift | trip/B7/nitric_oxide/span_drift | trip/B7/no2/zero_drift | trip/B7/no2/span_drift | trip/B7/thc/zero_drift | trip/B7/nox/validation | trip/B7/co/validation | trip/B7/co2/validation
      Euro 6d-ISC-FCM || pass 3 ppm                      | missing 12 ppm                  | pass 5 ppm             | pass 20 ppm            | missing 10.1 ppm       | pass 18 mg/km          | pass 15 %             | absent
      Euro 6e         || pass 3 ppm                      | missing 12 ppm                  | missing 5 ppm          | pass 20 ppm            | missing 10.1 ppm       | missing 18 mg/km       | pass 15 %             | missing

  - test: A laboratory result of 120 mg/km allows 18 mg/km, and from Euro 6e 15 mg/km
    set: {"tests[0].trip": rde-trips/interrupted.csv}
    with: {<<: *trip, pollutant: nox}
    examples: |
      stage           || laboratory_result | permitted_difference
      Euro 6d-ISC-FCM || 120 mg/km         | 18 mg/km
      Euro 6e         || 120 mg/km         | 15 mg/km

  - test: The permissible drift
    across: pollutant
    value: permitted_drift
    examples: |
      stage           || co2      | co     | nitric_oxide | no2   | ch4    | thc
      Euro 6d-ISC-FCM || 2000 ppm | 75 ppm | 5 ppm        | 5 ppm | 10 ppm | 10 ppm
      Euro 6e         || 2000 ppm | 75 ppm | 3 ppm        | 3 ppm | 10 ppm | 10 ppm

  - test: The tolerances of the validation test
    across: pollutant
    value: each(validation_tolerance.amount, validation_tolerance.share)
    examples: |
      stage           || nox              | pn              | co              | co2            | thc            | nmhc
      Euro 6d-ISC-FCM || 15 mg/km, 15 %   | 1e11 #/km, 50 % | 150 mg/km, 15 % | 10 g/km, 10 %  | 15 mg/km, 15 % | 20 mg/km, 20 %
      Euro 6e         || 10 mg/km, 12.5 % | 8e10 #/km, 42 % | 100 mg/km, 15 % | 10 g/km, 7.5 % | 15 mg/km, 15 % | 20 mg/km, 20 %

  - test: The sheets put the broken conditions first, and give each part
    set: {"tests[0].trip": rde-trips/five-seconds.csv}
    expect:
      sheets: {"Parts of the trip (B7 run 1) / Distance": 0.014 km | 0.000 km | 0.000 km | 0.014 km}
      plots: {"Cold start period (B7 run 1) / Speed / y": 0 to 18}

  - test: A header that agrees with the dossier gives no finding
    expect: {findings: {contradiction/rde/B7/header_fuel: absent, contradiction/rde/B7/header_ignition: absent, contradiction/rde/B7/header_powertrain: absent,
                        contradiction/rde/B7/header_category: absent, contradiction/rde/B7/header_power: absent, contradiction/rde/B7/wltp_co2: absent}}

  - test: Another vehicle's file
    set: {vehicle.category: N1, vehicle.ignition: positive, vehicle.fuels: [petrol], vehicle.powertrain: hybrid, vehicle.power: 93 kW,
          "tests[0].fuel": E10, "tests[0].start": hot, vehicle.speed_limiter: 135 km/h}
    expect: {findings: {contradiction/rde/E10/header_fuel: review, contradiction/rde/E10/header_ignition: review, contradiction/rde/E10/header_powertrain: review,
                        contradiction/rde/E10/header_category: review, contradiction/rde/E10/header_power: review, contradiction/rde/E10/header_start: review,
                        contradiction/rde/E10/claimed_limiter: review}}

  - test: A header against its own recording, and against the dossier's Ki, engine and soak
    set: {"tests[0].trip": rde-trips/interrupted.csv, vehicle.engine_capacity: 2 l, "tests[0].soak_temperature": -5 °C, "tests[0].total.engine_share": 50 %}
    expect: {findings: {contradiction/rde/B7/claimed_start: review, contradiction/rde/B7/header_ki: review, contradiction/rde/B7/header_capacity: review,
                        contradiction/rde/B7/claimed_soak: review, contradiction/rde/B7/claimed_share: review, contradiction/rde/B7/engine_off: review}}

  - test: A plug-in hybrid takes the header's charge-sustaining CO2
    set: {"tests[0].trip": rde-trips/interrupted.csv, vehicle.powertrain: plug_in_hybrid}
    with: {<<: *trip, phase: combined}
    expect: {values: {wltp_co2: 150 g/km}}

  - test: A WLTP CO2 that the rest of the dossier does not bear out
    examples: |
      tests[0].wltp_co2.combined | declared[0].fuel | declared[0].co2 || contradiction/rde/B7/wltp_co2/combined | contradiction/rde/B7/wltp_co2
      142.2 g/km                 | B7               | 158 g/km        || absent                                 | absent
      142.3 g/km                 | B7               | 158.2 g/km      || review                                 | review
      136 g/km                   | B7               | 140 g/km        || review                                 | review

  # The mass columns give 100 mg/km and 200 g/km; the concentrations 317.2 mg/km and 303.4 g/km.
  - test: Masses that do not follow from the concentrations are questioned, and the less favourable is judged
    set: {"tests[0].trip": rde-trips/masses-too-low.csv}
    with: {<<: *trip, trip_part: total}
    expect:
      figures: {rde/B7/total/nox: 100 mg/km}
      findings: {contradiction/rde/B7/total/nox_mass: review, contradiction/rde/B7/total/pn_mass: review, contradiction/rde/B7/total/co_mass: absent}
      values: {'judged_emission(pollutant="nox")': 317.2 mg/km, 'judged_emission(pollutant="co2")': 200 g/km}

  # The recording gives 81.25 mg/km.
  - test: Of a stated result and the recording, the less favourable is judged
    set: {"tests[0].trip": rde-trips/altitudes.csv, "tests[0].wltp_co2.combined": 200 g/km}
    with: {<<: *trip, trip_part: total, pollutant: nox}
    examples: |
      tests[0].basis | tests[0].total.nox || road_result  | plausibility/rde/B7/total/nox
      measured       | 79.124 mg/km       || 81.25 mg/km  | review
      measured       | 79.125 mg/km       || 81.25 mg/km  | absent
      measured       | 90 mg/km           || 90 mg/km     | review
      final          | 20 mg/km           || 81.25 mg/km  | absent

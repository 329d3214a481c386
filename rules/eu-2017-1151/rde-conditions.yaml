# Every condition of a trip, with its bounds. `topic` finds its point in `rde_point`.
#
# `kind` says how it binds. `firm`: the bounds are included. `strict`: the value must stay short of them.
# `lenient`: from Euro 6e, a breach makes the trip invalid only if a limit is exceeded.
section: rde
words:
  vehicle: vehicle
  data: data
  duration: duration
  distance: distance
  share: share of the distance
  speed: mean speed
  top_speed: top speed
  stops: stops
  longest_stop: longest stop
  above_100: time at high speed
  above_145: time above 145 km/h
  first_movement: time to the first movement
  altitude_difference: start and end altitude
  elevation_gain: elevation gain
  highest_altitude: highest altitude
  lowest_ambient: lowest temperature
  highest_ambient: highest temperature
  accelerations: samples that accelerate
  va95: v·a, 95th percentile
  rpa: RPA
  windows: windows within tolerance
  odometer: odometer
  test_mass: test mass
  completeness: completeness
  longest_gap: longest interruption
  errors: error signals
  distance_check: distance against another source
  ecu_flow_time: exhaust flow from the ECU
  zero_drift: zero drift
  span_drift: span drift
  zero_level: zero level
  highest_concentration: highest concentration
  validation: validation test
rules:
  road_test_mass:
    title: Test mass on the road
    formula: higher_of(run.test_mass, run.trip.test_mass) if given(run.test_mass) else run.trip.test_mass

  highest_test_mass:
    title: Highest test mass allowed
    table: |
      rde_text   || mass
      euro6e     || run.actual_mass + 0.9 * (run.maximum_mass - run.actual_mass)
      not euro6e || run.actual_mass - 75 kg + 0.9 * (run.maximum_mass - run.actual_mass) (a)
    notes:
      a: {reading: "The payload includes the driver, whom the actual mass counts at 75 kg. The mass of the passengers and the pay-mass are the maximum laden mass less the actual mass."}
    cite: Annex IIIA
    source: parallel

  vehicle_conditions:
    title: Conditions on the vehicle
    list: |
      item      | part      | value             | min        | max               | kind [word] | topic [word] | applies
      odometer  | trip_part | run.trip.odometer | 3000 km    | -                 | firm        | odometer     | yes
      test_mass | trip_part | road_test_mass    | least_mass | highest_test_mass | firm        | load         | yes
      soak_time | trip_part | run.soak_time     | 6 h        | longest_soak      | firm        | soak         | not is_hot_start
    where:
      least_mass: run.actual_mass if rde_text == "euro6e" else none
      longest_soak: 72 h if rde_text == "euro6e" else 56 h
    cite: Annex IIIA
    source: read

  trip_duration: {title: Duration of the trip, formula: part_duration(trip_part="total"), unit: min}
  altitude_difference: {title: Difference between start and end altitude, formula: "abs(item(trip_altitude, count(trip_altitude)) - item(trip_altitude, 1))"}

  whole_trip_conditions:
    title: Conditions on the whole trip
    list: |
      item                | part      | value                         | min                       | max                        | kind [word] | topic [word] | applies
      lowest_ambient      | trip_part | min(trip_temperature)         | temperature_bounds.lowest | -                          | lenient     | ambient      | yes
      highest_ambient     | trip_part | max(trip_temperature)         | -                         | temperature_bounds.highest | lenient     | ambient      | yes
      highest_altitude    | trip_part | max(trip_altitude)            | -                         | top_extended_altitude      | lenient     | ambient      | yes
      duration            | trip_part | trip_duration                 | 90 min                    | 120 min                    | firm        | duration     | yes
      top_speed           | trip_part | part_top_speed                | -                         | 160 km/h                   | firm        | top_speed    | yes
      longest_stop        | trip_part | longest_run(is_stopped) * 1 s | -                         | 300 s                      | lenient     | stops        | yes
      altitude_difference | trip_part | altitude_difference           | -                         | 100 m                      | firm        | elevation    | yes
      elevation_gain      | trip_part | elevation_gain                | -                         | 1200 m/100km               | strict      | elevation    | yes
    cite: Annex IIIA
    source: read

  part_share: {title: Share of the trip's distance, formula: 100 % * (part_distance / part_distance(trip_part="total")), unit: "%", cite: Annex IIIA, source: read}

  speed_bin_conditions:
    title: Conditions on each speed bin
    list: |
      item          | part      | value         | min                | max        | kind [word] | topic [word] | applies
      distance      | trip_part | part_distance | 16 km              | -          | firm        | distance     | yes
      share         | trip_part | part_share    | least_share        | most_share | firm        | shares       | yes
      accelerations | trip_part | accelerations | 100                | -          | firm        | dynamics     | yes
      va95          | trip_part | va95          | -                  | most_va95  | firm        | dynamics     | yes
      rpa           | trip_part | rpa           | least_rpa          | -          | firm        | dynamics     | yes
      windows       | trip_part | window_share  | least_window_share | -          | firm        | windows      | needs_windows
    where:
      least_share: 29 % if trip_part == "urban" else 23 %
      most_share: 44 % if trip_part == "urban" else 43 %
      most_va95: highest_va95(mean_speed=part_speed) if part_samples > 0 else none
      least_rpa: lowest_rpa(mean_speed=part_speed) if part_samples > 0 else none
    cite: Annex IIIA
    source: read

  stop_share: {title: Share of the time stopped, formula: 100 % * (part_stop_time / part_duration) if part_samples > 0 else none, unit: "%", cite: Annex IIIA, source: read}

  urban_conditions:
    title: Conditions on the urban part
    list: |
      item           | part      | value          | min     | max          | kind [word]          | topic [word] | applies
      speed (a)      | trip_part | part_speed     | 15 km/h | 40 km/h      | firm                 | urban_speed  | yes
      stops          | trip_part | stop_share     | 6 %     | 30 %         | stops_kind [formula] | stops        | yes
      elevation_gain | trip_part | elevation_gain | -       | 1200 m/100km | strict               | elevation    | yes
    where: {stops_kind: '"lenient" if stop_share != none and stop_share > 30 % else "firm"'}
    notes:
      a: {reading: "The text of 2018 says that the urban mean speed should lie within its bounds, and that of 2023 that it shall. It binds under both."}
    cite: Annex IIIA
    source: read

  usual_motorway_speed:
    title: The speed that the motorway part must reach, without a local limit
    table: |
      speed_limiter || reached [km/h]
      unlimited     || 110
      at_100        || 100
      at_90         || 90
    quiet: yes
    cite: Annex IIIA
    source: read

  motorway_speeds:
    title: Speeds of the motorway part
    table: |
      has_local_limit || reached               | held
      no              || usual_motorway_speed  | usual_motorway_speed - 10 km/h
      yes             || run.local_speed_limit | run.local_speed_limit - 10 km/h
    reading: The motorway part covers its range of speeds if its top speed reaches the upper end. The five minutes at high speed need not be in a row.
    cite: Annex IIIA
    source: read

  has_local_limit:
    title: A local speed limit lowers the motorway speeds
    formula: rde_text == "euro6e" and given(run.local_speed_limit) and run.local_speed_limit < usual_motorway_speed

  time_at_high_speed: {title: Time above the speed to be held, formula: count(trip_speed > motorway_speeds.held) * 1 s, cite: Annex IIIA, source: read}
  share_above_145: {title: Share of the motorway time above 145 km/h, formula: 100 % * count(trip_speed > 145 km/h) / part_samples if part_samples > 0 else none, unit: "%", cite: Annex IIIA, source: read}

  motorway_conditions:
    title: Conditions on the motorway part
    list: |
      item      | part      | value              | min                     | max | kind [word] | topic [word] | applies
      top_speed | trip_part | part_top_speed     | motorway_speeds.reached | -   | firm        | motorway     | yes
      above_100 | trip_part | time_at_high_speed | 300 s                   | -   | firm        | motorway     | yes
      above_145 | trip_part | share_above_145    | -                       | 3 % | firm        | top_speed    | yes
    cite: Annex IIIA
    source: read

  first_movement: {title: Time from test start to the first movement, formula: "min(trip_time[not is_stopped]) if any(not is_stopped) else none"}

  cold_start_conditions:
    title: Conditions on the cold start period
    list: |
      item           | part      | value          | min     | max     | kind [word] | topic [word] | applies
      first_movement | trip_part | first_movement | -       | 15 s    | firm        | cold_stops   | yes
      speed          | trip_part | part_speed     | 15 km/h | 40 km/h | firm        | cold_speed   | part_samples > 0
      top_speed      | trip_part | part_top_speed | -       | 60 km/h | firm        | cold_speed   | part_samples > 0
      stops          | trip_part | part_stop_time | -       | 90 s    | firm        | cold_stops   | part_samples > 0
    cite: Annex IIIA
    source: read

  distance_deviation:
    title: Deviation of the distance from that by another source
    formula: 100 % * abs(part_distance(trip_part="total") / reference_distance - 1)
    unit: "%"
    cite: Annex IIIA
    source: read

  has_ecu_flow: {title: The exhaust flow comes from the ECU, formula: 'flow_signal == "ecu_flow" or given(run.trip.flow_source) and same(run.trip.flow_source, "ECU")'}

  data_conditions:
    title: Conditions on the data
    list: |
      item           | part      | value                              | min  | max   | kind [word] | topic [word] | applies
      completeness   | trip_part | completeness                       | 99 % | -     | strict      | completeness | yes
      longest_gap    | trip_part | longest_run(not is_complete) * 1 s | -    | 30 s  | firm        | completeness | yes
      errors         | trip_part | count(status > 1)                  | -    | 0     | firm        | completeness | given(run.trip.measuring)
      distance_check | trip_part | distance_deviation                 | -    | 4 %   | firm        | speed_source | speed_signal != "sensor_speed" or given(run.reference_distance)
      ecu_flow_time  | trip_part | trip_duration                      | -    | 0 min | firm        | flow_source  | has_ecu_flow and rde_text == "rde4"
    where: {status: trip_signal(signal="measuring")}
    cite: Annex IIIA
    source: read

  analyser_conditions:
    title: Conditions on an analyser
    list: |
      item                  | part      | value                 | min | max                  | kind [word] | topic [word] | applies
      zero_drift            | pollutant | zero_drift            | -   | permitted_drift      | firm        | drift        | has_drift
      span_drift            | pollutant | span_drift            | -   | permitted_span_drift | firm        | drift        | has_drift
      zero_level (a)        | pollutant | zero_level            | -   | 5000                 | firm        | zero_level   | pollutant == "pn" and is_limited_on_road
      highest_concentration | pollutant | highest               | -   | 2 * span_gas         | firm        | span_gas     | pollutant in ["nox", "co", "co2"] and has_concentration
      validation            | pollutant | validation_difference | -   | permitted_difference | firm        | validation   | pollutant not in ["nitric_oxide", "no2"] and is_validation_due
    where:
      has_drift: pollutant not in ["nox", "nmhc", "pn"] and is_drift_due
      zero_level: max(run.trip.zero_before.pn, run.trip.zero_after.pn)
      highest: max(trip_signal(signal=concentration_signal))
    notes:
      a: {reading: The header's zero response of the particle counter is read as particles per cm3.}
    cite: Annex IIIA
    source: read

  condition_parts:
    title: What the conditions bear on
    formula: each("vehicle", "total", "cold_start", "urban", "rural", "motorway", "data", "co2", "co", "nox", "nitric_oxide", "no2", "pn", "thc", "ch4", "nmhc")

  part_conditions:
    title: The conditions on one of these
    table: |
      trip_part  || conditions
      vehicle    || vehicle_conditions
      total      || whole_trip_conditions
      cold_start || cold_start_conditions
      urban      || joined(speed_bin_conditions, urban_conditions)
      rural      || speed_bin_conditions
      motorway   || joined(speed_bin_conditions, motorway_conditions)
      data       || data_conditions
      otherwise  || analyser_conditions(pollutant=trip_part)
    quiet: yes

  trip_conditions:
    title: The conditions that apply, or may turn out to apply, to the trip
    formula: each(line for trip_part in condition_parts for line in part_conditions if not known(line.applies) or line.applies)

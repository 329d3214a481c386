# From the rows of the file to the samples of the test: the sources, engine off, start and end, and the parts.
# A name that starts with `logged` covers every row of the file; one that starts with `trip`, the test alone.
section: rde
words:
  rural: rural
  motorway: motorway
  cold_start: cold start
  sensor_speed: sensor
  gps_speed: GPS
  ecu_speed: ECU
  sensor_altitude: sensor
  gps_altitude: GPS
  efm_flow: flow meter
  sensor_flow: sensor
  ecu_flow: ECU
rules:
  has_trip: {title: The results are worked out from a recording, formula: given(run.trip) and rde_text != "rde3"}
  recorded_runs: {title: The entries whose recording is evaluated, formula: each(run for run in runs(test="rde") if has_trip)}
  signal: {title: A column of the file, variable: anything}

  logged: {title: The column with its gaps bridged, formula: "bridged(run.trip, signal)", quiet: yes}

  is_live:
    title: The file has this column, and it holds more than zeros
    formula: given(run.trip[signal]) and max(abs(logged)) > in_unit_of(0, max(logged))

  speed_signals: {title: The columns that give a speed, formula: 'each(signal for signal in ["sensor_speed", "gps_speed", "ecu_speed"] if is_live)'}

  speed_signal:
    title: Source of the speed
    formula: run.speed_source if given(run.speed_source) else item(joined(speed_signals, "gps_speed"), 1)
    reading: >-
      Of several sources, the speed is taken from a sensor, then the GPS, then the ECU, unless the dossier names one.
      The altitude is taken from the GPS, and the exhaust flow from the flow meter. Over a gap the last value is held.

  altitude_signal: {title: Source of the altitude, formula: '"sensor_altitude" if is_live(signal="sensor_altitude") and not is_live(signal="gps_altitude") else "gps_altitude"', quiet: yes}
  flow_signal: {title: Source of the exhaust flow, formula: 'item(joined(each(signal for signal in ["efm_flow", "sensor_flow", "ecu_flow"] if is_live), "efm_flow"), 1)', quiet: yes}

  logged_speed: {title: Speed in the file, formula: logged(signal=speed_signal), unit: km/h, quiet: yes}
  logged_flow: {title: Exhaust flow in the file, formula: logged(signal=flow_signal), unit: kg/s, quiet: yes}

  idle_flow:
    title: Typical exhaust flow at idle
    formula: run.idle_flow if given(run.idle_flow) or count(idling) == 0 else item(in_order(idling), ceiling(count(idling) / 2))
    where: {idling: "logged_flow[logged_speed < 1 km/h and logged_flow >= 3 kg/h]"}
    unit: kg/h
    cite: Annex IIIA
    source: read

  is_engine_off:
    title: The engine is off
    table: |
      rde_text   | given(run.trip.engine_speed) | given(run.idle_flow) || off
      euro6e     | yes                          | any                  || is_still
      euro6e     | no                           | any                  || has_no_flow
      not euro6e | yes                          | no                   || is_still and has_no_flow (a)
      not euro6e | yes                          | yes                  || is_still and (has_no_flow or is_below_idle) or has_no_flow and is_below_idle
      not euro6e | no                           | any                  || has_no_flow and is_below_idle (a)
    notes:
      a: {reading: "The file has no typical idle flow. Unless the dossier gives it, it counts only where engine speed is not recorded, as the median flow at a standstill with the engine on."}
    where:
      is_still: logged(signal="engine_speed") < 50 rpm
      has_no_flow: logged_flow < 3 kg/h
      is_below_idle: logged_flow < 0.15 * idle_flow
    cite: Annex IIIA
    source: read

  is_under_way:
    title: The engine runs, or a hybrid moves
    formula: is_turning or logged_speed > 1 km/h and is_hybrid
    where: {is_turning: logged(signal="engine_speed") >= 50 rpm if given(run.trip.engine_speed) else not is_engine_off}
    reading: Where engine speed is recorded, the engine's first start and last stop are told by it alone.
    cite: Annex IIIA
    source: read

  test_start: {title: Test start, formula: "min(run.trip.time[is_under_way])"}
  test_end: {title: Test end, formula: "max(run.trip.time[is_under_way])"}

  is_in_test:
    title: The row lies between test start and test end
    formula: run.trip.time >= test_start and run.trip.time <= test_end
    brief: yes
    quiet: yes

  trip_signal: {title: A column during the test, formula: "logged[is_in_test]", quiet: yes}
  trip_time: {title: Time since test start, formula: "run.trip.time[is_in_test] - test_start", quiet: yes, brief: yes}
  trip_speed: {title: Speed during the test, formula: "logged_speed[is_in_test]", unit: km/h}
  trip_altitude: {title: Altitude during the test, formula: trip_signal(signal=altitude_signal), unit: m}
  trip_temperature: {title: Ambient temperature during the test, formula: trip_signal(signal="ambient_temperature"), unit: °C}
  is_engine_on: {title: The engine is on, formula: "not is_engine_off[is_in_test]", brief: yes}
  sample_distance: {title: Distance of each sample, formula: trip_speed * 1 s, unit: m, cite: Annex IIIA, source: read}
  is_stopped: {title: The vehicle is stopped, formula: trip_speed < 1 km/h, cite: Annex IIIA, source: read}

  speed_limiter:
    title: The speed limiter that changes the trip's bounds
    table: |
      limited_to       | rde_text   | vehicle.category || limiter [word]
      exactly 90 km/h  | euro6e     | any              || at_90
      exactly 100 km/h | euro6e     | any              || at_100
      exactly 90 km/h  | not euro6e | N2               || at_90
      exactly 100 km/h | not euro6e | M2               || at_100
      otherwise                                        || unlimited
    where: {limited_to: "either(vehicle.speed_limiter, 0 km/h)"}
    quiet: yes
    cite: Annex IIIA
    source: read

  is_limited_to_90: {title: A device limits the speed to 90 km/h, formula: speed_limiter == "at_90"}
  top_urban_speed: {title: Top of the urban speeds, formula: 60 km/h, quiet: yes, cite: Annex IIIA, source: read}
  top_rural_speed: {title: Top of the rural speeds, formula: 80 km/h if is_limited_to_90 else 90 km/h, cite: Annex IIIA, source: read}

  is_cold_engine:
    title: The coolant has not yet reached 70 °C
    formula: running_sum(trip_signal(signal="coolant_temperature") >= 70 °C) < 1
    cite: Annex IIIA
    source: read

  is_cold_start:
    title: The sample lies in the cold start period
    formula: trip_time < 300 s and (is_cold_engine if given(run.trip.coolant_temperature) else not is_hot_start)
    cite: Annex IIIA
    source: read

  stated_start: {title: The start as stated, formula: 'either(run.start, run.trip.start, "cold")', quiet: yes}

  is_hot_start:
    title: The trip starts with a warm engine
    formula: item(trip_signal(signal="coolant_temperature"), 1) > 70 °C if given(run.trip.coolant_temperature) else stated_start == "hot"
    cite: Annex IIIA
    source: read

  speed_bins: {title: The parts of a trip by speed, formula: 'each("urban", "rural", "motorway")'}

  is_in_part:
    title: The sample belongs to the part
    table: |
      trip_part  || belongs
      urban      || trip_speed <= top_urban_speed
      rural      || trip_speed > top_urban_speed and trip_speed <= top_rural_speed
      motorway   || trip_speed > top_rural_speed
      cold_start || is_cold_start
      otherwise  || positions(trip_speed) > 0

  part_samples: {title: Number of samples, formula: count(is_in_part)}
  part_duration: {title: Duration, formula: part_samples * 1 s, cite: Annex IIIA, source: read}
  part_distance: {title: Distance, formula: "sum(sample_distance[is_in_part])", unit: km}
  part_speed: {title: "Mean speed, stops included", formula: part_distance / part_duration if part_samples > 0 else none, unit: km/h}
  part_top_speed: {title: Top speed, formula: "max(trip_speed[is_in_part]) if part_samples > 0 else none"}
  part_stop_time: {title: Time stopped, formula: count(is_stopped and is_in_part) * 1 s, cite: Annex IIIA, source: read}

  test_start_figure:
    title: Test start, on the file's clock
    figure: trip/{fuel}/start{run}
    for_each: &trips {fuel: fuels_run(test="rde"), run: recorded_runs}
    value: test_start
    point: rde_point(rde_topic="start_and_end")
    cite: Annex IIIA
    source: read

  test_end_figure:
    title: Test end, on the file's clock
    figure: trip/{fuel}/end{run}
    for_each: *trips
    value: test_end
    point: rde_point(rde_topic="start_and_end")
    cite: Annex IIIA
    source: read

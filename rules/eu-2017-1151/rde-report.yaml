# A trip as the report shows it: its conditions at a glance, its results, and the plots.
section: rde
rules:
  shown_decimals:
    title: Decimals that a condition is shown with
    table: |
      line.item                                                                                 || decimals
      rpa                                                                                       || 4
      odometer, test_mass, accelerations, errors, zero_level, highest_concentration             || 0
      longest_stop, longest_gap, first_movement, above_100, elevation_gain, highest_altitude    || 0
      otherwise                                                                                 || 2
    quiet: yes
    cite: Annex IIIA
    source: read

  trip_sheet:
    title: Conditions of the trip
    for_each: &trips {fuel: fuels_run(test="rde"), run: recorded_runs}
    across: {line: "joined(broken_conditions, trip_conditions)"}
    turned: yes
    sheet:
      - {label: Of, show: line.part}
      - {label: Value, show: line.value, decimals: shown_decimals}
      - {label: From, show: line.min, decimals: shown_decimals}
      - {label: Up to, show: line.max, decimals: shown_decimals}
      - {label: Finding, status_of: "trip/{fuel}/{line.part}/{line}{run}"}
    cite: Annex IIIA
    source: read

  parts_sheet:
    title: Parts of the trip
    for_each: *trips
    across: {trip_part: 'joined(speed_bins, "total")'}
    where: {is_judged: trip_part in judged_parts, has_windows: needs_windows and trip_part != "total"}
    sheet:
      - {label: Duration, show: part_duration}
      - {label: Distance, show: part_distance, decimals: 3}
      - {label: Mean speed, show: part_speed, decimals: 2}
      - {label: Seconds in extended conditions, show: count(is_extended and is_in_part)}
      - {label: Seconds with the engine off, show: count(not is_engine_on and is_in_part)}
      - {label: Windows of the class, show: class_windows if has_windows else none}
      - {label: "{pollutant}", for_each: {pollutant: 'each("co2", "co", "nox")'}, show: trip_emission(rate_source=own_source) if part_samples > 0 else none, decimals: 2}
      - {label: Ratio r, show: co2_ratio if is_judged else none, decimals: 4}
      - {label: Evaluation factor RF, show: evaluation_factor if is_judged else none, decimals: 4}
      - {label: Final NOx, show: road_result(pollutant="nox") if is_judged else none, decimals: 2, strong: yes}
    cite: Annex IIIA
    source: read

  speed_plot:
    title: Speed and altitude
    for_each: *trips
    x_axis: &time {label: Time since test start, unit: min}
    y_axes: [{label: Speed, unit: km/h, reaches: 0 km/h}, {label: Altitude, unit: m}]
    plot:
      - {label: Urban, draw: line, x: trip_time, y: trip_speed, only: is_in_part(trip_part="urban")}
      - {label: Rural, draw: line, x: trip_time, y: trip_speed, only: is_in_part(trip_part="rural")}
      - {label: Motorway, draw: line, x: trip_time, y: trip_speed, only: is_in_part(trip_part="motorway")}
      - {label: End of the cold start, draw: bound, x: part_duration(trip_part="cold_start"), when: any(is_cold_start), tone: plain}
      - {label: Altitude, draw: line, x: trip_time, y: trip_altitude, panel: 2, tone: plain}
    cite: Annex IIIA
    source: read

  cold_start_plot:
    title: Cold start period
    with: {trip_part: cold_start}
    for_each: *trips
    when: trip_part in broken_parts
    x_axis: {label: Time since test start, unit: s}
    y_axes: [{label: Speed, unit: km/h, reaches: 0 km/h}]
    plot:
      - {label: Speed, draw: line, x: "trip_time[is_in_part]", y: "trip_speed[is_in_part]"}
      - {label: "Stopped, {part_stop_time}", draw: line, x: "trip_time[is_in_part]", y: "trip_speed[is_in_part]", only: "is_stopped[is_in_part]", tone: fail}
      - {label: Mean speed, draw: bound, y: part_speed, tone: plain}
    cite: Annex IIIA
    source: read

  nox_plot:
    title: Cumulative NOx
    with: {pollutant: nox}
    for_each: *trips
    x_axis: {label: Distance, unit: km}
    y_axes: [{label: NOx, unit: g, reaches: 0 g}]
    plot:
      - {label: "Emitted, before the evaluation factor", draw: line, x: running_sum(sample_distance), y: running_sum(sample_emission(rate_source=own_source))}
      - {label: "At the limit of {road_limit}", draw: bound, when: road_limit != none, x: "each(0 km, distance)", y: "each(0 g, distance * road_limit)"}
    where: {distance: part_distance(trip_part="total")}
    cite: Annex IIIA
    source: read

  class_speeds:
    title: The speeds at which a class's tolerance is drawn
    formula: each(from_speed, max(from_speed, min(curve_speed(phase="high"), window_class.below_speed)), window_class.below_speed)
    where: {from_speed: "max(window_class.from_speed, 10 km/h)"}
    cite: Annex IIIA
    source: read

  is_good_window: {title: The window is within tolerance, formula: any(is_within_tolerance(tolerance=upper_tolerance) for trip_part in speed_bins)}

  windows_plot:
    title: Windows against the CO2 curve
    for_each: *trips
    when: needs_windows
    x_axis: {label: Mean speed, unit: km/h}
    y_axes: [{label: CO2, unit: g/km}]
    plot:
      - label: Tolerance
        draw: band
        for_each: &corners {trip_part: speed_bins, curve_speeds: class_speeds}
        x: curve_speeds
        y: curve_co2 * (1 - lower_tolerance / 100 %)
        up_to: curve_co2 * (1 + upper_tolerance / 100 %)
        tone: plain
      - {label: CO2 curve, draw: line, for_each: *corners, x: curve_speeds, y: curve_co2, tone: plain}
      - {label: Windows within tolerance, draw: points, x: window_speed, y: window_co2, only: is_good_window, tone: pass}
      - {label: Windows outside, draw: points, x: window_speed, y: window_co2, only: not is_good_window, tone: fail}
    cite: Annex IIIA
    source: read

  dynamics_plot:
    title: Dynamics against their bounds
    for_each: *trips
    x_axis: {label: Mean speed, unit: km/h}
    y_axes: [{label: "v·a, 95th percentile", unit: m2/s3, reaches: 0 m2/s3}, {label: RPA, unit: m/s2, reaches: 0 m/s2}]
    where:
      driven: each(trip_part for trip_part in speed_bins if accelerations > 1)
      is_calm: va95 <= highest_va95(mean_speed=part_speed)
      is_lively: rpa >= lowest_rpa(mean_speed=part_speed)
    plot:
      - {label: Highest allowed, draw: bound, for_each: &line {mean_speed: "each(0 km/h, 74.6 km/h, 74.7 km/h, 94.05 km/h, 145 km/h)"}, x: mean_speed, y: highest_va95}
      - {<<: &part {draw: points, for_each: {trip_part: driven}, x: part_speed, says: "{trip_part}"}, label: Within its bound, y: va95, when: is_calm, tone: pass}
      - {<<: *part, label: Too dynamic, y: va95, when: not is_calm, tone: fail}
      - {label: Lowest allowed, draw: bound, for_each: *line, x: mean_speed, y: lowest_rpa, panel: 2}
      - {<<: *part, label: Within its bound, y: rpa, when: is_lively, tone: pass, panel: 2}
      - {<<: *part, label: Too gentle, y: rpa, when: not is_lively, tone: fail, panel: 2}
    cite: Annex IIIA
    source: read

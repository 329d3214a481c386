# The moving averaging windows: Appendix 5, and from Euro 6e Appendix 8. They decide only whether the trip is valid.
rules:
  reference_mass_of_co2:
    title: Reference mass of CO2
    formula: 0.5 * wltp_co2(phase="combined") * wltc_distance(phase="combined")
    unit: g
    reading: The CO2 mass of the WLTP test is its CO2 per kilometre times the cycle's distance.
    cite: Annex IIIA
    source: read

  is_in_windows:
    title: The vehicle moves and the gases are measured
    formula: not is_stopped and is_measuring

  co2_so_far:
    title: CO2 emitted up to each of these samples
    formula: running_sum(sample_emission(pollutant="co2", rate_source=own_source(pollutant="co2"))[is_in_windows])
    unit: g

  moved_so_far: {title: Distance up to each of these samples, formula: "running_sum(sample_distance[is_in_windows])"}

  closing_sample:
    title: The sample at which a window opened at each has gained the reference mass
    formula: window_ends(co2_so_far, reference_mass_of_co2)
    reading: A window that has not closed by the end of the trip is dropped.

  window_closes: {title: The window closes, formula: closing_sample > 0}
  last_sample: {title: The last sample of each window, formula: "closing_sample[window_closes]", quiet: yes}
  window_mass: {title: CO2 of each window, formula: "item(co2_so_far, last_sample) - previous(co2_so_far, 0 g)[window_closes]", cite: Annex IIIA, source: read}
  window_distance: {title: Distance of each window, formula: "item(moved_so_far, last_sample) - previous(moved_so_far, 0 m)[window_closes]", unit: km, cite: Annex IIIA, source: read}
  window_duration: {title: Duration of each window, formula: "(last_sample - positions(closing_sample)[window_closes] + 1) * 1 s", cite: Annex IIIA, source: read}
  window_speed: {title: Mean speed of each window, formula: window_distance / window_duration, unit: km/h}
  window_co2: {title: CO2 per kilometre of each window, formula: window_mass / window_distance, unit: g/km}

  curve_speed:
    title: Speed of the curve's point
    table: |
      phase     || speed [km/h]
      low       || 18.882
      high      || 56.664
      otherwise || 91.997
    quiet: yes
    cite: Annex IIIA
    source: read

  curve_slope:
    title: Slope of the CO2 curve, from P2 to the point of this phase
    formula: (wltp_co2 - wltp_co2(phase="high")) / (curve_speed - curve_speed(phase="high"))

  curve_speeds: {title: The speeds at which the curve is read, variable: anything, quiet: yes}

  curve_co2:
    title: CO2 on the characteristic curve
    formula: >
      wltp_co2(phase="high") + curve_slope(phase="low") * min(beyond_P2, 0 km/h) + curve_slope(phase="extra_high") * max(beyond_P2, 0 km/h)
    where: {beyond_P2: curve_speeds - curve_speed(phase="high")}
    unit: g/km
    quiet: yes
    reading: The first line of the CO2 curve is carried on below its first point.
    cite: Annex IIIA
    source: read

  window_curve_co2:
    title: CO2 on the curve at each window's speed, along these slopes from P2
    formula: curve_co2(curve_speeds=window_speed)

  window_deviation:
    title: Each window's CO2 against the curve
    formula: (window_co2 / window_curve_co2 - 1) * 100 %
    unit: "%"
    cite: Annex IIIA
    source: read

  window_class:
    title: Mean speeds of the windows of a class
    table: |
      trip_part | is_limited_to_90 || from_speed [km/h] | below_speed [km/h]
      urban     | any              || 0                 | 45
      rural     | no               || 45                | 80
      motorway  | no               || 80                | 145
      rural     | yes              || 45                | 70
      otherwise                    || 70                | 90
    quiet: yes
    cite: Annex IIIA
    source: read

  # By distance, so that a window exactly on a bound is compared exactly.
  is_in_class:
    title: The window belongs to the class
    formula: window_distance >= window_duration * window_class.from_speed and window_distance < window_duration * window_class.below_speed

  class_windows: {title: Windows of the class, formula: count(is_in_class)}
  lower_tolerance: {title: Lower tolerance, formula: 100 % if is_plug_in else 25 %, cite: Annex IIIA, source: read}
  usual_upper_tolerance: {title: Upper tolerance, formula: 45 % if trip_part == "urban" else 40 %, cite: Annex IIIA, source: read}
  least_window_share: {title: Least share of windows within tolerance, formula: 50 %, quiet: yes, cite: Annex IIIA, source: read}
  tolerance: {title: An upper tolerance, variable: number in %, quiet: yes}

  is_within_tolerance:
    title: The window is of the class and within tolerance
    formula: is_in_class and -lower_tolerance <= window_deviation <= tolerance

  upper_tolerance:
    title: The upper tolerance that applies
    formula: 50 % if is_hybrid and is_too_few else usual_upper_tolerance
    where: {is_too_few: 100 % * count(is_within_tolerance(tolerance=usual_upper_tolerance)) < least_window_share * class_windows}
    reading: Where too few of a hybrid's windows are within tolerance, it is raised to its most at once. That gives the same verdict as raising it by steps.
    cite: Annex IIIA
    source: read

  window_share:
    title: Share of the windows within tolerance
    formula: 100 % * count(is_within_tolerance(tolerance=upper_tolerance)) / class_windows if class_windows > 0 else none
    unit: "%"
    reading: Half of the windows must be within tolerance in each class, as the reporting file shows it. A class without windows is left to review.
    cite: Annex IIIA
    source: read

  needs_windows:
    title: The windows are evaluated
    formula: fuel != "H2" and not (rde_text == "euro6e" and is_plug_in and not any(is_engine_on))

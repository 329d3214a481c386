# The dynamics of each speed bin: Appendix 7a, and from Euro 6e Appendix 9.
section: rde
rules:
  trip_acceleration:
    title: Acceleration a
    formula: (following(trip_speed, 0 km/h) - previous(trip_speed, 0 km/h)) / 2 s
    unit: m/s2
    reading: The formulas of the trip's dynamics are images that could not be read. They are rebuilt from the words around them.
    cite: Annex IIIA
    source: parallel

  is_accelerating: {title: The sample accelerates, formula: trip_acceleration > 0.1 m/s2 and is_in_part, cite: Annex IIIA, source: read}
  accelerations: {title: "Samples that accelerate, M", formula: count(is_accelerating)}
  speed_by_acceleration: {title: "Speed times acceleration of these samples, least first", formula: "in_order((trip_speed * trip_acceleration)[is_accelerating])", unit: m2/s3}
  rank_95: {title: Rank of the 95th percentile, formula: 0.95 * accelerations, cite: Annex IIIA, source: read}
  va_below: {title: The value at the rank below, formula: "item(speed_by_acceleration, floor(rank_95))"}
  va_above: {title: The value at the rank above, formula: "item(speed_by_acceleration, ceiling(rank_95))"}

  va95:
    title: 95th percentile of speed times acceleration
    formula: va_below + (rank_95 - floor(rank_95)) * (va_above - va_below) if accelerations > 1 else none
    unit: m2/s3

  rpa:
    title: Relative positive acceleration RPA
    formula: sum(speed_by_acceleration) * 1 s / part_distance if part_distance > 0 km else none
    unit: m/s2
    cite: Annex IIIA
    source: parallel

  mean_speed: {title: A mean speed, variable: number in km/h, quiet: yes}

  takes_low_power_bound:
    title: The bound for a low-powered van applies
    formula: run.low_power_bound and vehicle.category in ["N1", "N2"] and vehicle.power / road_test_mass <= 44 W/kg
    cite: Annex IIIA
    source: read

  highest_va95:
    title: Highest speed times acceleration allowed
    table: |
      mean_speed        | takes_low_power_bound | rde_text   || bound [m2/s3]
      at most 74.6 km/h | any                   | any        || 0.136 * V + 14.44
      above 74.6 km/h   | no                    | any        || 0.0742 * V + 18.966
      above 74.6 km/h   | yes                   | euro6e     || -0.097 * V + 31.365
      above 74.6 km/h   | yes                   | not euro6e || -0.097 * V + 31.635 (a)
    where: {V: mean_speed in km/h}
    notes:
      a: {reading: "In the text of 2018 the bound for a low-powered van is an image, recalled with 31.635. The text of 2023 has 31.365. A trip between the two is left to review.", source: unverified}
    cite: Annex IIIA
    source: read

  lowest_rpa:
    title: Lowest RPA allowed
    table: |
      mean_speed         || bound [m/s2]
      at most 94.05 km/h || -0.0016 * V + 0.1755
      above 94.05 km/h   || 0.025
    where: {V: mean_speed in km/h}
    cite: Annex IIIA
    source: read

  is_between_low_power_bounds:
    title: The dynamics lie between the two readings of the bound
    formula: takes_low_power_bound and rde_text == "rde4" and va95 != none and part_speed > 74.6 km/h and bound - 0.27 m2/s3 < va95 <= bound
    where: {bound: highest_va95(mean_speed=part_speed)}
    cite: Annex IIIA
    source: read

# The cumulative positive elevation gain: Appendix 7b, and from Euro 6e Appendix 10.
rules:
  forward_distance: {title: "Distance of each sample, never below zero", formula: "max(sample_distance, 0 m)", cite: Annex IIIA, source: read}
  distance_driven: {title: Distance driven since the first sample, formula: "running_sum(forward_distance) - item(forward_distance, 1)"}
  has_altitude: {title: The file has the sample's altitude, formula: "recorded(run.trip, altitude_signal)[is_in_test]", quiet: yes}
  altitude_change: {title: Change of altitude from the sample before, formula: "trip_altitude - previous(trip_altitude, item(trip_altitude, 1))"}

  is_possible_climb:
    title: The change of altitude is no steeper than 45°
    formula: abs(altitude_change) <= forward_distance * 0.707107 or not previous(has_altitude, yes)
    reading: >-
      The formulas of the elevation gain are images that could not be read. They are rebuilt from the worked example,
      which an angle of 45° fits. The altitude is interpolated over a gap.
    cite: Annex IIIA
    source: unverified

  corrected_altitude: {title: Corrected altitude, formula: "carried(trip_altitude, is_possible_climb)"}
  way_points: {title: "Way points, a metre apart", formula: "steps(0 m, max(distance_driven), 1 m)", cite: Annex IIIA, source: read}

  way_altitude:
    title: Altitude at each way point
    formula: interpolated(distance_driven[is_anchor], corrected_altitude[is_anchor], way_points)
    where: {is_anchor: has_altitude or trip_time <= min(trip_time) or trip_time >= max(trip_time)}

  point_behind: {title: "The way point 200 m behind, or the first", formula: "max(positions(way_points) - 200, 1)", cite: Annex IIIA, source: read}
  point_ahead: {title: "The way point 200 m ahead, or the last", formula: "min(positions(way_points) + 200, count(way_points))", cite: Annex IIIA, source: read}
  smoothing_length: {title: Distance between these two, formula: (point_ahead - point_behind) * 1 m, cite: Annex IIIA, source: read}

  first_grade:
    title: Road grade after the first smoothing
    formula: (item(way_altitude, point_ahead) - item(way_altitude, point_behind)) / smoothing_length

  smoothed_altitude: {title: Smoothed altitude, formula: "item(way_altitude, 1) + running_sum(first_grade) * 1 m", cite: Annex IIIA, source: parallel}

  second_grade:
    title: Road grade after the second smoothing
    formula: (item(smoothed_altitude, point_ahead) - item(smoothed_altitude, point_behind)) / smoothing_length

  upward_grade: {title: "That grade where it rises, else zero", formula: "max(second_grade, 0)"}

  urban_way:
    title: Urban distance up to each way point
    formula: interpolated(distance_driven, running_sum(forward_distance if is_in_part(trip_part="urban") else 0 m), way_points)
    cite: Annex IIIA
    source: read

  urban_metre:
    title: How much of each way point's metre is urban
    formula: urban_way - previous(urban_way, item(urban_way, 1))
    reading: A metre in which the speed passes 60 km/h counts as urban in proportion.

  elevation_climbed:
    title: Elevation gained
    table: |
      trip_part || gained [m]
      urban     || sum(upward_grade * urban_metre)
      not urban || sum(upward_grade) * 1 m
    cite: Annex IIIA
    source: read

  elevation_gain:
    title: Cumulative positive elevation gain
    formula: elevation_climbed / length * (100 km / 1 m) if part_distance > 1 m else none
    where: {length: sum(urban_metre) if trip_part == "urban" else part_distance}
    unit: m/100km
    cite: Annex IIIA
    source: read

# Moderate and extended ambient conditions.
rules:
  temperature_bounds:
    title: Bounds of the ambient temperature
    table: |
      rde_factors == "temporary" | rde_text | stage       || lowest [°C] | moderate_from [°C] | moderate_to [°C] | highest [°C]
      yes                        | any      | any         || -2 (a)      | 3 (a)              | 30               | 35
      no                         | euro6e   | not Euro 6e || -7          | 0                  | 35               | 38
      otherwise                                           || -7          | 0                  | 30               | 35
    notes:
      a: {reading: "The higher lower bounds of temperature last as long as the temporary factors, so they go with Euro 6d-TEMP."}
    quiet: yes
    cite: Annex IIIA
    source: read

  top_moderate_altitude: {title: Top of the moderate altitudes, formula: 700 m, quiet: yes, cite: Annex IIIA, source: read}
  top_extended_altitude: {title: Top of the extended altitudes, formula: 1300 m, quiet: yes, cite: Annex IIIA, source: read}
  extended_factor: {title: Divisor for extended conditions, formula: "1.6", cite: Annex IIIA, source: read}
  air_temperature: {title: An ambient temperature, variable: anything, quiet: yes}

  is_extended_temperature:
    title: The temperature is in the extended range
    formula: >
      temperature_bounds.lowest <= air_temperature < temperature_bounds.moderate_from
      or temperature_bounds.moderate_to < air_temperature <= temperature_bounds.highest
    quiet: yes

  is_moderate:
    title: Temperature and altitude are moderate
    formula: temperature_bounds.moderate_from <= trip_temperature <= temperature_bounds.moderate_to and trip_altitude <= top_moderate_altitude

  is_within_extended:
    title: Temperature and altitude are at most extended
    formula: temperature_bounds.lowest <= trip_temperature <= temperature_bounds.highest and trip_altitude <= top_extended_altitude
    reading: Seconds beyond the extended conditions are not divided.

  is_soak_range_given: {title: The header has the soak's temperatures, formula: given(run.trip.lowest_soak_temperature) and given(run.trip.highest_soak_temperature)}

  is_soak_moderate:
    title: The header's soak temperatures are both moderate
    formula: >
      is_soak_range_given and run.trip.lowest_soak_temperature >= temperature_bounds.moderate_from
      and run.trip.highest_soak_temperature <= temperature_bounds.moderate_to

  was_soak_extended:
    title: The last three hours of the soak were at an extended temperature
    table: |
      given(run.soak_temperature) | is_soak_moderate || extended
      yes                         | any              || is_extended_temperature(air_temperature=run.soak_temperature)
      no                          | yes              || no
      no                          | no               || given(run.trip.soak_extended) and same(run.trip.soak_extended, "yes") (a)
    notes:
      a: {reading: "Where the dossier does not give the mean temperature of the last three hours, the header's word on the soak is taken, and left to review."}

  is_extended:
    title: The sample's pollutants are divided for extended conditions
    formula: is_within_extended and (not is_moderate or is_cold_start and was_soak_extended)

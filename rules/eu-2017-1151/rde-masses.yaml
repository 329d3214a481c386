# What each second of the trip emits, and the emissions per kilometre.
rules:
  exhaust_fuel:
    title: The fuel, as the table of u values names it
    table: |
      kind_of_fuel | rde_text   || name [word]
      diesel       | not euro6e || B7 2018
      diesel       | euro6e     || B7 2023
      petrol       | not euro6e || E10 2018
      petrol       | euro6e     || E10 2023
      ng           | any        || ng
      lpg          | any        || lpg
      e85          | any        || e85
      otherwise                 || -
    quiet: yes

  u_value:
    title: Ratio of densities u
    across: pollutant
    table: |
      exhaust_fuel || nox      | co       | co2
      B7 2018      || 0.001586 | 0.000966 | 0.001517
      B7 2023      || 0.001593 | 0.000969 | 0.001523
      E10 2018     || 0.001587 | 0.000966 | 0.001518
      E10 2023     || 0.001594 | 0.000970 | 0.001524
      ng           || 0.001621 | 0.000987 | 0.001551
      lpg          || 0.001602 | 0.000976 | 0.001533
      e85          || 0.001604 | 0.000977 | 0.001534
      otherwise    || review("The Annex has no u value for this fuel. Give the file its mass columns.") | - | -
    cite: Annex IIIA
    source: read

  exhaust_density:
    title: Density of the exhaust
    table: |
      exhaust_fuel || density [kg/m3]
      B7 2018      || 1.2943
      B7 2023      || 1.2894
      E10 2018     || 1.2931
      E10 2023     || 1.2883
      ng           || 1.2661
      lpg          || 1.2811
      e85          || 1.2797
      otherwise    || -
    cite: Annex IIIA
    source: read

  concentration_signal:
    title: The column with the concentration
    across: pollutant
    cells: word
    table: |
      has_engine || nox               | co               | co2               | pn
      any        || nox_concentration | co_concentration | co2_concentration | pn_concentration
    quiet: yes

  has_concentration:
    title: The file has the concentration, and the Annex a way to turn it into a mass
    formula: given(run.trip[concentration_signal]) and (pollutant == "nox" or exhaust_fuel != none)

  rate_from_concentration:
    title: Emission each second, from concentration and exhaust flow
    table: |
      pollutant || rate
      not pn    || u_value * (concentration / 1 ppm) * flow / 1000
      pn        || concentration * flow / exhaust_density
    where: {concentration: trip_signal(signal=concentration_signal), flow: trip_signal(signal=flow_signal)}
    reading: >-
      The file's concentrations are taken to be wet, aligned in time and corrected for drift, and the particle
      concentration to be per m3.
    cite: Annex IIIA
    source: read

  rate_source: {title: Where the masses are taken from, variable: 'each("mass_column", "concentration")', quiet: yes}

  own_source:
    title: The file's mass column or, without it, the concentration
    formula: '"concentration" if has_concentration and not given(run.trip[pollutant]) else "mass_column"'
    quiet: yes

  recorded_rate:
    title: Emission each second
    table: |
      rate_source   || rate
      mass_column   || trip_signal(signal=pollutant)
      concentration || rate_from_concentration

  running_rate:
    title: Emission each second, and none while the engine is off
    formula: recorded_rate if is_engine_on else recorded_rate * 0

  counted_rate:
    title: Emission each second, divided in extended conditions
    formula: running_rate / extended_factor if is_extended else running_rate

  sample_emission:
    title: Emission of each sample
    formula: (running_rate if pollutant == "co2" else counted_rate) * 1 s
    quiet: yes
    cite: Annex IIIA
    source: read

  part_emission: {title: Emitted in the part, formula: "sum(sample_emission[is_in_part])"}

  trip_emission:
    title: Emission per kilometre from the recording
    table: |
      pollutant || emission
      nox, co   || in_unit_of(part_emission / part_distance, 1 mg/km)
      co2       || in_unit_of(part_emission / part_distance, 1 g/km)
      otherwise || in_unit_of(part_emission / part_distance, 1 #/km)
    cite: Annex IIIA
    source: read

  has_both_sources:
    title: The file has the mass column, and what it is worked out from
    formula: given(run.trip[pollutant]) and has_concentration and exhaust_fuel != none and given(run.trip[flow_signal])

  least_tolerance:
    title: What they may differ by in any case
    table: |
      pollutant || amount
      pn        || 1e8 #/km
      not pn    || 0.5 mg/km
    quiet: yes
    cite: Annex IIIA
    source: read

  mass_tolerance:
    title: How far two values of one emission may differ
    formula: abs(trip_emission(rate_source=own_source)) * 0.02 + least_tolerance
    reading: >-
      Two values of one emission on the road may differ by 2 % and 0.5 mg/km, or 1e8 particles per km, which allows for
      rounding and for the u values of another fuel. This is not law.
    cite: Annex IIIA
    source: read

  masses_disagree:
    title: The mass column does not follow from concentration and flow
    formula: has_both_sources and abs(trip_emission(rate_source="concentration") - trip_emission(rate_source="mass_column")) > mass_tolerance
    brief: yes

  trip_engine_share:
    title: Share of the distance with the engine on, from the recording
    formula: 100 % * (sum(sample_distance[is_in_part and is_engine_on]) / part_distance)
    unit: "%"
    cite: Annex IIIA
    source: read

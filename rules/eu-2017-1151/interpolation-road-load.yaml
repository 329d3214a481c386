# From an individual vehicle's mass, tyres and drag to its place K between two test vehicles.
# These are L and H, unless the family is split at vehicle M.
section: interpolation
rules:
  individual: {title: An individual vehicle, variable: individuals}
  low_end: {title: The test vehicle at the lower end of the line, variable: 'each("L", "M")', quiet: yes}
  high_end: {title: The test vehicle at the upper end of the line, variable: 'each("H", "M")', quiet: yes}
  low_load: {title: The road load at the lower end, formula: "road_loads[low_end]", quiet: yes}
  high_load: {title: The road load at the upper end, formula: "road_loads[high_end]", quiet: yes}

  load_share:
    title: Share of the maximum load
    table: |
      vehicle.category || share
      M1, M2, M3       || 0.15
      N1, N2, N3       || 0.28
    quiet: yes
    cite: Annex XXI, point 3.2.26
    source: read

  mass_from_parts:
    title: Test mass, from its parts
    formula: running + individual.options_mass + 25 kg + load_share * (individual.max_laden_mass - running - 25 kg - individual.max_options_mass)
    where: {running: "either(individual.mass_in_running_order, vehicle.mass_in_running_order)"}
    cite: Annex XXI, points 3.2.7 and 3.2.24 to 3.2.26
    source: read

  gives_mass_parts:
    title: The entry gives parts of its test mass
    formula: >
      given(individual.options_mass) or given(individual.max_laden_mass) or given(individual.max_options_mass)
      or given(individual.mass_in_running_order)

  own_test_mass:
    title: Test mass
    formula: >
      individual.test_mass if not gives_mass_parts
      else higher_of(individual.test_mass, mass_from_parts) if given(individual.test_mass) else mass_from_parts
    quiet: yes

  test_mass_agrees:
    title: Test mass against its parts
    check: contradiction/individual/{individual.id}/test_mass
    cross_check: yes
    for_each: {individual: individuals}
    when: gives_mass_parts and given(individual.test_mass)
    outcomes:
      - review: abs(individual.test_mass - mass_from_parts) > 1 kg
        say: "{individual.test_mass} is stated, but its parts give {mass_from_parts}. The higher was used."
      - review: individual.test_mass < individual.mass_in_running_order + 25 kg
        say: "{individual.test_mass} is less than the mass in running order plus 25 kg."
    cite: Annex XXI, point 3.2.25
    source: read

  individual_possible:
    title: The vehicle's masses and tyres against each other
    check: contradiction/individual/{individual.id}/parts
    cross_check: yes
    decidable: yes
    for_each: {individual: each(individual for individual in individuals if gives_mass_parts or given(individual.tyre_category))}
    outcomes:
      - review: individual.options_mass > individual.max_options_mass
        say: "The options fitted, {individual.options_mass}, weigh more than their highest mass of {individual.max_options_mass}."
      - review: mass_from_parts < either(individual.mass_in_running_order, vehicle.mass_in_running_order) + individual.options_mass + 25 kg
        say: "The maximum laden mass of {individual.max_laden_mass} leaves no room for a load, which lowers the test mass."
      - review: individual.tyre_category == "C3" and vehicle.category == "M1"
        say: Tyres of category C3 are made for lorries and buses, and take a lower rolling resistance. Confirm the category.
    cite: Annex XXI, points 3.2.7 and 3.2.24 to 3.2.26; Annex XXI, Sub-Annex 4, Table A4/2
    source: read

  tyre_group: {title: A tyre category, variable: choices(individuals.tyre_category)}
  energy_class: {title: An energy class of tyres, variable: choices(individuals.tyre_class)}

  class_resistance:
    title: Rolling resistance of the tyre class
    across: tyre_group
    cells: kg/t
    table: |
      energy_class || C1   | C2   | C3
      A            || 5.9  | 4.9  | 3.5
      B            || 7.1  | 6.1  | 4.5
      C            || 8.4  | 7.4  | 5.5
      D            || -    | -    | 6.5
      E            || 9.8  | 8.6  | 7.5
      F            || 11.3 | 9.9  | 8.5
      G            || 12.9 | 11.2 | -
    cite: Annex XXI, Sub-Annex 4, Table A4/2
    source: read

  resistance_of_tyres:
    title: Rolling resistance, from the tyres' classes
    table: |
      front == none or rear == none | given(individual.rear_tyre_class) || RR
      no                            | no                                || front
      no                            | yes                               || front * share + rear * (1 - share)
      yes                           | any                               || review("Table A4/2 has no value for this class of tyre on this date. Check the class.")
    where:
      front: class_resistance(tyre_group=individual.tyre_category, energy_class=individual.tyre_class)
      rear: class_resistance(tyre_group=individual.tyre_category, energy_class=either(individual.rear_tyre_class, individual.tyre_class))
      share: individual.front_axle_share / 100 %
    cite: Annex XXI, Sub-Annex 7, points 3.2.3.2.2.2.2 and 3.2.3.2.2.2.3
    source: read

  gives_tyre_class: {title: The entry gives a tyre class, formula: given(individual.tyre_class) or given(individual.rear_tyre_class)}

  may_beat_class_a: {title: A tyre better than class A may count with its own value, formula: "no"}

  own_resistance:
    title: Rolling resistance
    table: |
      gives_tyre_class | given(individual.rolling_resistance) || RR
      no               | any                                  || individual.rolling_resistance
      yes              | no                                   || resistance_of_tyres
      yes              | yes                                  || individual.rolling_resistance if may_beat_class_a else max(individual.rolling_resistance, resistance_of_tyres)
    quiet: yes

  class_values:
    title: The values of Table A4/2
    formula: each(class_resistance for energy_class in choices(individuals.tyre_class) if class_resistance != none)
    brief: yes

  resistance_is_of_a_class:
    title: Rolling resistance against the tyre classes
    check: contradiction/individual/{individual.id}/rolling_resistance
    cross_check: yes
    for_each: {individual: individuals}
    when: given(individual.rolling_resistance) and not may_beat_class_a
    where:
      RR: individual.rolling_resistance
      groups: each(individual.tyre_category) if given(individual.tyre_category) else choices(individuals.tyre_category)
    outcomes:
      - review: gives_tyre_class and abs(RR - resistance_of_tyres) > 0.05 kg/t
        say: "{RR} is stated, but the tyres' classes give {resistance_of_tyres}. The higher was used."
      - review: not gives_tyre_class and not any(RR == listed for tyre_group in groups for listed in class_values)
        say: "An individual vehicle takes the value of its tyres' class, and {RR} is no value of Table A4/2. Give the class of each axle."
    cite: Annex XXI, Sub-Annex 7, point 3.2.3.2.2.2.2
    source: read

  reference_speeds:
    title: Reference speeds
    formula: points[points < cycle_top_speed + 10 km/h and points + 14 km/h < vehicle.top_speed]
    where: {points: "steps(20 km/h, 130 km/h, 10 km/h)"}
    cite: Annex XXI, Sub-Annex 4, point 2.2
    source: read

  exponent: {title: A power of the speed, variable: number}

  speed_moment:
    title: Mean of the reference speeds raised to a power
    formula: mean(v ^ exponent)
    where: {v: reference_speeds in km/h}

  # With f1 fixed, least squares moves only the difference (f1L - f1H) × v, which it fits as a + b × v².
  fit_slope:
    title: Least-squares fit of v as a + b × v², b
    formula: (m3 - m1 * m2) / (m4 - m2 ^ 2)
    where: {m1: speed_moment(exponent=1), m2: speed_moment(exponent=2), m3: speed_moment(exponent=3), m4: speed_moment(exponent=4)}
    cite: Annex XXI, Sub-Annex 7, point 3.2.3.2.2.4
    source: read

  fit_constant:
    title: Least-squares fit of v as a + b × v², a
    formula: speed_moment(exponent=1) - fit_slope * speed_moment(exponent=2)

  refitted_f0:
    title: Adjusted f0 at the lower end
    formula: low_load.f0 + (low_load.f1 - high_load.f1) * fit_constant * 1 km/h
    unit: N
    reading: The adjusted and the individual road load coefficients are not rounded.
    cite: Annex XXI, Sub-Annex 7, point 3.2.3.2.2.4
    source: parallel

  refitted_f2:
    title: Adjusted f2 at the lower end
    formula: low_load.f2 + (low_load.f1 - high_load.f1) * fit_slope / 1 km/h
    unit: N/(km/h)2
    cite: Annex XXI, Sub-Annex 7, point 3.2.3.2.2.4
    source: parallel

  low_f0: {title: f0 at the lower end, formula: refitted_f0, brief: yes}
  low_f2: {title: f2 at the lower end, formula: refitted_f2, brief: yes}

  interpolated_mass:
    title: Test mass for the interpolation
    formula: high_load.test_mass if high_load.test_mass == low_load.test_mass else own_test_mass
    quiet: yes
    cite: Annex XXI, Sub-Annex 7, point 3.2.3.2.2.1
    source: read

  interpolated_resistance:
    title: Rolling resistance for the interpolation
    formula: high_load.rolling_resistance if high_load.rolling_resistance == low_load.rolling_resistance else own_resistance
    quiet: yes
    cite: Annex XXI, Sub-Annex 7, point 3.2.3.2.2.2.2
    source: read

  individual_f0:
    title: Individual f0
    formula: low_f0 if at_high == at_low else high_load.f0 - (high_load.f0 - low_f0) * (at_high - own) / (at_high - at_low)
    unit: N
    where:
      at_high: high_load.test_mass * high_load.rolling_resistance
      at_low: low_load.test_mass * low_load.rolling_resistance
      own: interpolated_mass * interpolated_resistance
    cite: Annex XXI, Sub-Annex 7, point 3.2.3.2.2.4
    source: parallel

  individual_f2:
    title: Individual f2
    formula: low_f2 if span == 0 m2 else high_load.f2 - (high_load.f2 - low_f2) * (high_load.drag - individual.drag) / span
    unit: N/(km/h)2
    where: {span: high_load.drag if low_end == "L" else high_load.drag - low_load.drag}
    cite: Annex XXI, Sub-Annex 7, point 3.2.3.2.2.4
    source: parallel

  drag_starts_at_l:
    title: Drag of vehicle L
    check: contradiction/road_load/drag
    cross_check: yes
    outcomes:
      - review: road_loads.L.drag != 0 m2
        say: "Drag is given as the difference from vehicle L, so its own is zero, not {road_loads.L.drag}."
    cite: Annex XXI, Sub-Annex 7, point 3.2.3.2.2.3.3
    source: read

  refitted_energy:
    title: Energy demand with the adjusted road load
    formula: energy_demand(load_f0=refitted_f0, load_f1=high_load.f1, load_f2=refitted_f2, load_mass=low_load.test_mass)
    cite: Annex XXI, Sub-Annex 7, point 3.2.3.2.3
    source: read

  low_energy: {title: Energy demand E1 at the lower end, formula: refitted_energy, brief: yes}
  high_energy: {title: Energy demand E2 at the upper end, formula: tested_energy(test_vehicle=high_end), brief: yes}

  individual_energy:
    title: Energy demand E3 of the individual vehicle
    formula: energy_demand(load_f0=individual_f0, load_f1=high_load.f1, load_f2=individual_f2, load_mass=interpolated_mass)
    quiet: yes
    cite: Annex XXI, Sub-Annex 7, point 3.2.3.2.3
    source: read

  coefficient:
    title: Interpolation coefficient K
    formula: (individual_energy - low_energy) / (high_energy - low_energy)
    cite: Annex XXI, Sub-Annex 7, point 3.2.3.2.4; Annex XXI, Sub-Annex 8, point 4.5.3
    source: parallel

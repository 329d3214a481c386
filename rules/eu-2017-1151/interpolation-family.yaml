# Whether the interpolation method may be used: the family's criteria, its range of CO2, and vehicle M.
section: interpolation
rules:
  family_fuels:
    title: The fuels for which the family has values
    formula: consumption_fuels if has_engine else fuels_run(test="type1")

  interpolates:
    title: The interpolation method is used
    formula: '"L" in vehicles_due or given(road_loads.L)'

  is_matrix_family:
    title: The family is a road load matrix family
    formula: given(information.family_identifiers.rm) or given(interpolation.road_load_matrix) and interpolation.road_load_matrix

  is_family:
    title: The dossier covers more than one vehicle
    formula: given(individuals) or given(interpolation) or any(interpolates for fuel in family_fuels)

  identical_in_family:
    title: What the vehicles of a family have in common
    cells: text
    table: |
      vehicle.powertrain     || features | cite
      combustion             || engine, operating strategy, transmission, powered axles, wheels per axle and ATCT family | Annex XXI, point 5.6.1
      hybrid, plug_in_hybrid || engine, operating strategy, transmission, powered axles, wheels per axle, ATCT family, electric machines, traction battery and converters | Annex XXI, points 5.6.1 and 5.6.2
      electric, fuel_cell    || electric machines, traction battery, converters, operating strategy, transmission and powered axles | Annex XXI, point 5.6.3
    quiet: yes
    source: read

  family_criteria:
    title: Criteria of the family
    check: interpolation/criteria
    when: is_family
    outcomes:
      - {otherwise: review, say: "Confirm that the vehicles of the family are identical in: {identical_in_family}."}
    cite: Annex XXI, point 5.6
    source: read

  gearing_alike:
    title: n/v ratios of the family
    check: interpolation/nv_ratio
    when: is_family
    value: interpolation.nv_difference
    at_most: 8 %
    cite: Annex XXI, points 5.6.1.2(d) and 5.6.3(g)
    source: read

  matrix_family:
    title: Road load matrix family
    check: interpolation/matrix
    when: is_matrix_family
    outcomes:
      - otherwise: review
        say: The road loads of a matrix family are not recomputed. Confirm them, and that the vehicles are designed for at least 3000 kg or built in stages.
    cite: Annex XXI, point 5.8; Annex XXI, Sub-Annex 7, point 3.2.4
    source: read

  ends_in_order:
    title: Energy demand of H and L
    check: interpolation/energy
    with: {phase: cycle, low_end: L, high_end: H}
    when: any(interpolates for fuel in family_fuels) and (has_measured_type1 or given(individuals))
    where: {E1: refitted_energy, E2: tested_energy(test_vehicle="H")}
    outcomes:
      - {fail: E2 <= E1, say: "Vehicle H must demand more energy than vehicle L, but demands {E2} against {E1}."}
      - {otherwise: pass, say: "Vehicle H demands {E2}, and vehicle L {E1} with its adjusted road load."}
    cite: Annex XXI, Sub-Annex 4, point 4.2.1.1.2
    source: read

  vehicle_is_tested:
    title: Tests of the family's vehicles
    check: interpolation/{fuel}/{test_vehicle}/tested
    for_each: {fuel: family_fuels, test_vehicle: 'joined("H", "L" if interpolates or "M" in vehicles_due else none, vehicles_due)'}
    when: not given(matching(tests, test="type1", fuel=fuel, vehicle=test_vehicle))
    outcomes:
      - {otherwise: missing, say: "Vehicle {test_vehicle} has no type 1 run on {fuel} yet."}
    cite: Annex XXI, Sub-Annex 6, point 2.3.1
    source: read

  co2_span: {title: CO2 of H less that of L, formula: family_co2(test_vehicle="H") - family_co2(test_vehicle="L")}

  may_test_mid: {title: A vehicle M may widen the range, formula: is_hybrid}
  has_mid: {title: A vehicle M widens the range, formula: may_test_mid and "M" in vehicles_due}

  widest_span:
    title: Widest range of CO2
    formula: min(cap, max(15 g/km, 0.2 * family_co2(test_vehicle="H") + 5 g/km)) + (10 g/km if has_mid else 0 g/km)
    where: {cap: 20 g/km if is_hybrid else 30 g/km}
    cite: Annex XXI, Sub-Annex 6, point 2.3.2.2; Annex XXI, Sub-Annex 8, point 4.5.1
    source: read

  range_text_was_read:
    title: The text on the range could be read for this date
    formula: "no"
    cite: Annex XXI, Sub-Annex 6, point 2.3.2
    source: unverified

  ends_are_settled: {title: The CO2 of H and L is settled, formula: '"H" in vehicles_settled and "L" in vehicles_settled'}

  co2_range:
    title: Interpolation range
    check: interpolation/{fuel}/range
    for_each: {fuel: co2_fuels}
    when: interpolates
    value: co2_span if ends_are_settled else none
    limit: widest_span if ends_are_settled else none
    where:
      is_narrow: ends_are_settled and value < 5 g/km
      is_wide: ends_are_settled and value > limit
    outcomes:
      - {fail: is_narrow and range_text_was_read, say: "H and L are {value} apart. The method needs at least 5 g/km."}
      - {fail: is_wide and range_text_was_read and not is_matrix_family, say: "H and L are {value} apart. The method allows at most {limit}."}
      - {missing: not ends_are_settled, say: The CO2 of vehicles H and L is not settled yet.}
      - review: is_wide and is_matrix_family
        say: "H and L are {value} apart, more than {limit}. Only a road load matrix family may be so wide. Confirm that this is one."
      - review: ends_are_settled and not range_text_was_read and (is_narrow or is_wide or value > 0.2 * family_co2(test_vehicle="H"))
        say: "H and L are {value} apart. The text as first adopted could not be read, and may not allow that. Confirm the range."
      - {otherwise: pass, say: "H and L are {value} apart, which is between 5 g/km and {limit}."}
    cite: Annex XXI, Sub-Annex 6, point 2.3.2.1(a); Annex XXI, Sub-Annex 8, point 4.5.1
    source: read

  phases_in_order:
    title: H above L in every phase
    check: interpolation/{fuel}/phases
    for_each: {fuel: co2_fuels}
    when: interpolates and ends_are_settled
    where:
      reversed: each(phase for phase in cycle_phases if family_phase_co2(test_vehicle="H") <= family_phase_co2(test_vehicle="L"))
      binds: range_text_was_read and not is_hybrid
    outcomes:
      - {fail: count(reversed) > 0 and binds, say: "The CO2 of H is not above that of L in these phases: {reversed}."}
      - {review: count(reversed) > 0, say: "The CO2 of H is not above that of L in these phases: {reversed}. Confirm whether that bars the method for this vehicle and date."}
      - {otherwise: pass, say: The CO2 of H is above that of L in every phase.}
    reading: Sub-Annex 8 gives hybrids a range of their own, and does not repeat the condition on the phases.
    cite: Annex XXI, Sub-Annex 6, point 2.3.2.1(b)
    source: read

  mid_energy: {title: Energy demand of vehicle M, formula: 'tested_energy(test_vehicle="M", phase="cycle")', brief: yes}

  mid_is_central:
    title: Energy demand of vehicle M
    check: interpolation/{fuel}/M/energy
    with: {phase: cycle}
    for_each: {fuel: co2_fuels}
    when: has_mid
    value: tested_energy(test_vehicle="M")
    at_least: 0.9 * middle
    at_most: 1.1 * middle
    where: {middle: 'mean(tested_energy for test_vehicle in ["L", "H"])'}
    cite: Annex XXI, Sub-Annex 8, point 4.5.1
    source: read

  mid_on_line:
    title: CO2 of vehicle M on the line from L to H
    formula: family_co2(test_vehicle="L") + (mid_energy - E1) / (E2 - E1) * co2_span
    where:
      E1: low_energy(low_end="L", high_end="H", phase="cycle")
      E2: high_energy(high_end="H", phase="cycle")
    cite: Annex XXI, Sub-Annex 8, point 4.5.1
    source: read

  mid_gap: {title: Distance of vehicle M from the line, formula: abs(family_co2(test_vehicle="M") - mid_on_line)}

  widest_mid_gap:
    title: Widest distance from the line
    formula: min(3 g/km, 0.03 * mid_on_line)
    cite: Annex XXI, Sub-Annex 8, point 4.5.1
    source: read

  is_linear:
    title: Vehicle M lies on the line
    formula: mid_gap < 1 g/km or mid_gap <= widest_mid_gap
    cite: Annex XXI, Sub-Annex 8, point 4.5.1
    source: read

  is_split: {title: The family is split at vehicle M, formula: fuel in co2_fuels and has_mid and not is_linear, brief: yes}

  mid_linearity:
    title: Linearity at vehicle M
    check: interpolation/{fuel}/M/linearity
    for_each: {fuel: co2_fuels}
    when: '"M" in vehicles_due'
    value: mid_gap if has_mid and is_ready else none
    where: {is_ready: ends_are_settled and "M" in vehicles_settled}
    outcomes:
      - {missing: has_mid and not is_ready, say: "The CO2 of vehicles H, L and M is not settled yet."}
      - {pass: has_mid and is_ready and is_linear, say: "Vehicle M is {value} from the line, so one line serves from L to H."}
      - {pass: has_mid and is_ready, say: "Vehicle M is {value} from the line, so the family is split: one line from L to M, and one from M to H."}
      - {otherwise: not_applicable, say: "On this date only a hybrid's family has a vehicle M. It does not widen the range."}
    cite: Annex XXI, Sub-Annex 8, point 4.5.1
    source: read

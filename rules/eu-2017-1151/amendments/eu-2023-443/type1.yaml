# Where the draft of UN R154 differs from the text of 2019.
section: consumption
change:
  start_of_ageing: {formula: 5000 km, cite: "2017/1151: Annex VII; R154: Annex C4, paragraph 7", source: parallel}
  ageing_line:
    formula: mean_y + sum(dx * dy for one_result in distances) / sum(dx * dx for one_result in distances) * (x - mean_x)
    where:
      every_distance: each(ageing_point.distance for ageing_point in ageing)
      is_repeat: any(one_result == ageing_point.distance for one_result in first(every_distance, position(ageing_point) - 1))
      distances: each(ageing_point.distance for ageing_point in ageing_points if not is_repeat)
      x_i: one_result in km
      y_i: ageing_mean(ageing_distance=one_result)
      mean_x: mean(x_i for one_result in distances)
      mean_y: mean(y_i for one_result in distances)
      dy: y_i - mean_y
    cite: &ageing "2017/1151: Annex VII; R154: Annex C4, paragraph 7"
  ageing_line_usable:
    where: {last: ageing_mean(ageing_distance=farthest)}
    cite: *ageing
  grounds_of_type1:
    formula: joined(on_the_vehicle, on_the_runs, on_the_factors, further_grounds, ageing_mean_hides)
  correction_is_allowed:
    formula: "yes"
    reading: The draft of UN Regulation No 154 has no threshold for an engine-only vehicle, so a correction is accepted at any balance.
    cite: "R154: Annex B6, Appendix 2"
    source: unverified

rules:
  ageing_mean:
    title: Mean of the ageing results at one distance, which counts as one result
    formula: mean(ageing_point[pollutant] for ageing_point in ageing if ageing_point.distance == ageing_distance)
    cite: *ageing
    source: parallel

  ageing_mean_hides:
    title: Ageing result above the limit, in a mean that is within it
    check: plausibility/ageing/{pollutant}
    section: evidence
    cross_check: yes
    decidable: yes
    for_each: {pollutant: pollutants}
    when: has_ageing_points and any(is_limited for fuel in fuels_due(test="type1"))
    where:
      hidden: >
        each(ageing_point[pollutant] for ageing_point in ageing_points
        if ageing_point[pollutant] > type1_limit and ageing_mean(ageing_distance=ageing_point.distance) <= type1_limit)
    outcomes:
      - review: count(hidden) > 0
        say: "The ageing test gives {hidden}, above the type 1 limit of {type1_limit}, though the mean at that distance is within it. Confirm that the results may be averaged."
    cite: *ageing
    source: parallel

  small_discharge:
    title: Small discharge that was not corrected
    check: condition/{test}/{fuel}/small_discharge{run}
    cross_check: yes
    decidable: yes
    for_each: {test: bag_tests, fuel: 'without(fuels_run, "H2") if has_engine and not is_hybrid else none', run: measured_cycle_runs}
    outcomes:
      - review: run.battery_correction == "as_required" and battery_balance < 0 Wh and not is_battery_corrected
        say: "The discharge of {battery_balance} is below the threshold of 2019, and was not corrected. The law now probably corrects every discharge. Write battery_correction: requested, or confirm that none is due."
    cite: "R154: Annex B6, Appendix 2"
    source: unverified

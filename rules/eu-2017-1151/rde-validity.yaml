# Whether a trip is valid. A broken condition asks for another trip: it never passes, and never fails the vehicle.
section: rde
rules:
  is_below_bound: {title: The value is too low, formula: 'line.min != none and (line.value <= line.min if line.kind == "strict" else line.value < line.min)'}
  is_above_bound: {title: The value is too high, formula: 'line.max != none and (line.value >= line.max if line.kind == "strict" else line.value > line.max)'}
  is_out_of_bounds: {title: The value is out of bounds, formula: line.value != none and (is_below_bound or is_above_bound)}

  is_excused:
    title: The breach counts only if a limit is exceeded, and none is
    formula: line.kind == "lenient" and rde_text == "euro6e" and not exceeds_road_limit

  is_broken:
    title: The condition is broken
    formula: line.item != "windows" if line.value == none else is_out_of_bounds and not is_excused

  is_in_doubt:
    title: A person must decide whether the condition is met
    formula: line.item == "windows" and line.value == none or line.item == "va95" and is_between_low_power_bounds(trip_part=line.part)

  trip_condition_met:
    title: Condition of the trip
    check: trip/{fuel}/{trip_part}/{line}{run}
    for_each: {fuel: fuels_run(test="rde"), run: recorded_runs, trip_part: condition_parts, line: part_conditions}
    when: line.applies
    value: line.value
    point: rde_point(rde_topic=line.topic)
    outcomes:
      - {missing: is_broken and value == none, say: "The trip has too few such samples, so it is not valid. Put a valid one in its place."}
      - {missing: is_broken and value != none and is_below_bound, say: "{value} falls short of the bound of {line.min}, so the trip is not valid. Put a valid one in its place."}
      - {missing: is_broken and value != none and is_above_bound, say: "{value} is beyond the bound of {line.max}, so the trip is not valid. Put a valid one in its place."}
      - {review: is_in_doubt and value == none, say: "The trip has no window of this class. Decide whether it is valid."}
      - {review: is_in_doubt, say: "{value} lies between the two readings of the bound. Decide whether the trip is valid."}
      - {pass: is_out_of_bounds, say: "{value} is out of bounds, but the trip counts, since its results are within the limits."}
      - {pass: line.min == none, say: "{value} keeps to the bound of {line.max}."}
      - {pass: line.max == none, say: "{value} is at least {line.min}."}
      - {otherwise: pass, say: "{value} is between {line.min} and {line.max}."}
    cite: Annex IIIA
    source: read

  broken_conditions:
    title: The conditions that are known to be broken
    formula: each(line for line in trip_conditions if known(line.applies and is_broken) and is_broken) if has_trip else each()
    reading: A condition whose value the dossier does not give is asked for on its own, and holds up no result.
    brief: yes

  broken_parts: {title: What the broken conditions bear on, formula: joined(line.part for line in broken_conditions)}
  is_invalid_trip: {title: The trip is not valid, formula: count(broken_conditions) > 0}

  is_doubtful_trip:
    title: A condition of the trip is still under review
    formula: has_trip and any(line.run == run and line.status == "review" for line in trip_condition_met)

  co_recorded:
    title: CO is measured and recorded
    check: trip/{fuel}/co/recorded{run}
    with: {trip_part: total, pollutant: co}
    for_each: {fuel: 'without(fuels_run(test="rde"), "H2")', run: recorded_runs}
    value: road_emission
    needs: value
    point: rde_point(rde_topic="co_recorded")
    cite: Annex IIIA
    source: read

  trip_conduct:
    title: What the recording cannot show
    check: trip/{fuel}/conduct{run}
    for_each: &trips {fuel: fuels_run(test="rde"), run: recorded_runs}
    point: rde_point(rde_topic="validity")
    outcomes:
      - otherwise: review
        say: >-
          Confirm from the plots and the test report what the rules do not judge: the order of the three parts, normal
          driving on paved roads, the preconditioning, fuel and lubricant, the installation of the PEMS, the range of its
          span gases, and the altitude against a map. Before Euro 6e, the trip must be driven on a working day.
    cite: Annex IIIA
    source: read

  trip_allowances:
    title: The allowances that need a person's consent
    list: |
      item              | is_taken                                                               | topic [word]
      local_speed_limit | has_local_limit                                                        | motorway
      extended_soak     | was_soak_extended and not given(run.soak_temperature)                  | emissions
      ecu_exhaust_flow  | has_ecu_flow and rde_text == "euro6e"                                  | flow_source
      no_windows        | fuel == "H2"                                                           | windows

  trip_allowance:
    title: Allowance for the trip
    check: trip/{fuel}/{line}{run}
    for_each: {fuel: fuels_run(test="rde"), run: recorded_runs, line: trip_allowances}
    when: line.is_taken
    point: rde_point(rde_topic=line.topic)
    outcomes:
      - {otherwise: review, say: "The trip was evaluated with this allowance: {line}. Confirm that it is justified."}
    cite: Annex IIIA
    source: read

words:
  local_speed_limit: a local speed limit on the motorway
  extended_soak: a soak that ended at an extended temperature
  ecu_exhaust_flow: exhaust flow from the ECU
  no_windows: no windows, since hydrogen gives no CO2

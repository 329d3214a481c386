# The declared maximum RDE values, against the limits and against each trip.
section: rde
rules:
  declared_maximum: {title: Declared maximum, formula: "declared_rde[trip_part][pollutant]", quiet: yes}
  declared_pollutants: {title: The pollutants with a declared maximum, formula: 'each(pollutant for pollutant in ["nox", "pn"] if given(declared_rde[trip_part][pollutant]))'}

  declared_allowance:
    title: The most that a result may be under the declared maximum
    table: |
      rde_factors || most
      final       || declared_maximum * conformity_factor (a)
      otherwise   || declared_maximum
    notes:
      a: {reading: "Until Euro 6d a declared maximum below the Euro 6 limit is checked with the margin added, as in service. This is read as multiplying it by 1 + margin."}
    quiet: yes

  declared_maximum_allowed:
    title: Declared maximum RDE value
    check: declared/rde/{trip_part}/{pollutant}
    for_each: {trip_part: judged_parts if given(declared_rde) else none, pollutant: declared_pollutants}
    value: declared_maximum
    limit: road_limit if is_bound else none
    point: rde_point(rde_topic="declared")
    where: {is_bound: has_engine and road_limit != none}
    outcomes:
      - {fail: is_bound and value > limit, say: "{value} is above the limit of {limit}."}
      - review: not is_bound or rde_text == "rde4" and rde_factors == "temporary"
        say: "{value} is declared, but an approval of this kind has no declared maximum."
      - {otherwise: pass, say: "{value} is within the limit of {limit}."}
    cite: Annex IIIA
    source: read

  declared_maximum_kept:
    title: Result against the declared maximum
    check: declared/rde/{fuel}/{trip_part}/{pollutant}{run}
    with: {test: rde}
    for_each: {fuel: fuels_run if given(declared_rde) else none, run: runs, trip_part: judged_parts, pollutant: declared_pollutants}
    when: is_judged_on_road
    value: road_result
    limit: declared_allowance
    point: rde_point(rde_topic="declared_kept")
    where: {compared: rounded_road_result(result=road_result)}
    outcomes:
      - {fail: counts_against_limits and compared > limit and not is_doubtful_trip, say: "{value} is above the {limit} that the declared maximum allows."}
      - {missing: not counts_against_limits, say: The trip does not count. Another is needed.}
      - {review: compared > limit, say: "{value} is above the {limit} that the declared maximum allows."}
      - review: compared > declared_maximum and declared_maximum >= type1_limit
        say: "{value} is above the declared {declared_maximum}, which is not below the Euro 6 limit. Decide whether the margin may be added to it."
      - {otherwise: pass, say: "{value} is within the {limit} that the declared maximum allows."}
    cite: Annex IIIA
    source: read

# Real driving emissions: the limits, and the verdict on a trip's results.
#
# For other files to use; variables are in brackets.
#   rde_text            rde3, rde4 or euro6e
#   road_limit          [pollutant] the not-to-exceed value or, from Euro 6e, the limit; none if no limit binds
#   road_pollutants     [fuel] those that it binds
section: rde
words: {temporary: temporary, final: final, margin: PEMS margin, monitoring: monitoring only, rde: Test on the road (RDE)}
rules:
  rde_factors:
    title: The conformity factors of the stage
    table: |
      stage                                                                    || factors [word]
      Euro 6b, Euro 6c, Euro 6c-EVAP                                           || monitoring
      Euro 6d-TEMP, Euro 6d-TEMP-EVAP, Euro 6d-TEMP-ISC, Euro 6d-TEMP-EVAP-ISC || temporary
      Euro 6d, Euro 6d-ISC, Euro 6d-ISC-FCM                                    || final
      otherwise                                                                || review("This stage is not one of this regulation.") [formula]
    quiet: yes
    cite: Annex I, Appendix 6, Table 1
    source: read

  conformity_factor:
    title: Conformity factor
    across: pollutant
    table: |
      rde_factors || nox | pn  | cite                    | source
      temporary   || 2.1 | 1.5 | Annex IIIA, point 2.1.2 | parallel
      final       || 1.5 | 1.5 | Annex IIIA, point 2.1.1 | parallel
      monitoring  || -   | 1.5 | Article 15(4)(a)        | parallel
      otherwise   || -   | -   | Annex IIIA              | read

  road_limit:
    title: Limit on the road
    table: |
      is_free_of_road_limits | rde_factors      || limit
      yes                    | any              || -
      no                     | monitoring       || conformity_factor * type1_limit if pollutant == "pn" and stage != "Euro 6b" else none (a)
      no                     | temporary, final || conformity_factor * type1_limit
      otherwise                                 || type1_limit
    notes:
      a: {reading: "Article 15(4)(a) puts off the limits on the road, but not that of the particle number. It is taken to bind from Euro 6c, which has the final particle limit."}

  is_limited_on_road:
    title: The pollutant is judged on the road on this fuel
    formula: is_limited and (pollutant == "nox" or kind_of_fuel in required_fuels(row="rde_pn"))
    reading: NOx and the particle number are judged on the road, since the Annex gives final results for these two alone.

  road_pollutants:
    title: The pollutants that are, or may turn out to be, judged on the road
    formula: each(pollutant for pollutant in ["nox", "pn"] if not known(is_limited_on_road) or is_limited_on_road)

  rounded_road_result:
    title: The result as it is compared
    table: |
      rde_text   | pollutant || rounded
      euro6e     | nox       || round(result, 1)
      euro6e     | pn        || round(result / 1e11, 2) * 1e11
      not euro6e | any       || result
    quiet: yes
    cite: Annex IIIA
    source: read

  is_above_road_limit: {title: The result is above the limit, formula: road_limit != none and rounded_road_result > road_limit}

  exceeds_road_limit:
    title: A final result of the trip is above its limit
    formula: any(is_limited_on_road and is_above_road_limit(result=road_result) for trip_part in judged_parts for pollutant in road_pollutants)
    brief: yes

  is_spoilt_by_regeneration:
    title: A regeneration occurred, and a result is too high even without Ki
    formula: has_regenerated and (has_trip or run.basis == "measured") and exceeds_road_limit and not is_invalid_trip

  is_void_by_regeneration:
    title: The trip is void through a regeneration, and is no repeat of such a trip
    formula: is_spoilt_by_regeneration and not any(is_spoilt_by_regeneration for run in trip_before)

  other_trip: {title: Another trip on this fuel, variable: runs(test="rde")}
  trip_before: {title: "The trip before this one, if there is one", formula: 'each(other_trip for other_trip in runs(test="rde") if position(other_trip) == position(run) - 1)'}

  is_repeated: {title: Another trip follows on this fuel, formula: position(run) < count(runs(test="rde"))}

  counts_against_limits: {title: The trip's results count, formula: not is_invalid_trip and not is_void_by_regeneration}

  road_limit_kept: &limit_check
    title: Result on the road
    check: limit/rde/{fuel}/{trip_part}/{pollutant}{run}
    with: {test: rde}
    for_each: {fuel: fuels_run, run: runs, trip_part: judged_parts, pollutant: road_pollutants}
    when: is_judged_on_road and not is_reported_rounded
    value: road_result
    limit: road_limit
    point: rde_point(rde_topic="limit")
    needs: road_points
    bar: yes
    decidable: no
    outcomes:
      - fail: counts_against_limits and is_above_road_limit(result=road_result) and not is_doubtful_trip
        say: "{road_result} is above the limit of {road_limit}."
      - missing: is_invalid_trip
        say: "The trip is not valid, so its result does not count. See its conditions: {broken_parts}."
      - review: is_above_road_limit(result=road_result)
        say: "{road_result} is above the limit of {road_limit}. That fails the vehicle once the trip is found to be valid."
      - missing: is_void_by_regeneration
        say: "A regeneration occurred, and a result is above its limit even without Ki. The trip is void. Repeat it once, and add the repeat after it."
      - otherwise: pass
        say: "{rounded_road_result(result=road_result)} is within the limit of {road_limit}."
    cite: Article 3(11)
    source: read

  rounded_road_limit_kept:
    <<: *limit_check
    when: is_judged_on_road and is_reported_rounded
    decimals: 1

  is_reported_rounded: {title: The result is reported to one decimal, formula: rde_text == "euro6e" and pollutant == "nox"}

  is_replaced: {title: The trip was void through a regeneration and has been repeated, formula: is_repeated and known(is_void_by_regeneration) and is_void_by_regeneration}

  is_judged_on_road: {title: A limit binds this result, formula: is_limited_on_road and road_limit != none and not is_replaced}

  road_points:
    title: The points that a final result rests on
    formula: each(rde_point for rde_topic in ["emissions", "evaluation", "ki"])

  road_limit_not_due:
    title: Trip that is not held against a limit
    check: limit/rde/{fuel}{run}
    with: {test: rde}
    for_each: {fuel: fuels_run, run: runs}
    when: rde_factors == "monitoring" or is_free_of_road_limits or is_replaced
    needs: each(road_result for trip_part in judged_parts for pollutant in road_pollutants)
    outcomes:
      - otherwise: not_applicable
        say: NOx before Euro 6d-TEMP, and the results of an exempt small-volume manufacturer, are only recorded. A trip that was void through a regeneration gives way to its repeat.
    cite: Article 3(11); Article 15(4) and (7)
    source: read

  ki_dropped:
    title: Result without Ki
    check: rde/{fuel}/regeneration{run}
    with: {test: rde, pollutant: nox}
    for_each: {fuel: fuels_run, run: "joined(measured_runs, recorded_runs)"}
    when: has_regenerated and not is_replaced
    point: rde_point(rde_topic="ki")
    outcomes:
      - {otherwise: review, say: "A regeneration is reported, so a result that is too high with Ki is judged without it. Confirm that it occurred."}
    cite: Annex IIIA
    source: read

  results_taken_as_given:
    title: Validity of the trip
    check: rde/{fuel}{run}
    with: {test: rde}
    for_each: {fuel: fuels_run, run: runs}
    when: not has_trip
    point: rde_point(rde_topic="validity")
    outcomes:
      - {otherwise: review, say: "The results are taken as given, not worked out from a recording. Confirm from the test report that the trip was valid."}
    cite: Annex IIIA
    source: read

change:
  row_of_test:
    set_rows: |
      test || row [word]  | one_fuel_suffices
      rde  || rde_gaseous | no
  planned:
    set_rows: |
      test || measured        | limit
      rde  || road_pollutants | road_limit if is_limited_on_road else none

# Smoke opacity of compression-ignition engines.
act: R24
section: other_tests
rules:
  nominal_flow:
    title: Nominal gas flow G
    table: |
      vehicle.strokes || G [l/s]
      four            || V * n / 120
      two             || V * n / 60
    where: {V: vehicle.engine_capacity in l, n: run.speed in rpm}
    cite: Annex 4, paragraph 4.1
    source: read

  flow_in_table:
    title: The flow, or the nearest end of the table
    formula: min(max(nominal_flow, 42 l/s), 200 l/s)
    quiet: yes
    cite: Annex 7
    source: unverified

  smoke_limit:
    title: Limit of the absorption coefficient
    interpolate: yes
    outside: The flow is outside the table.
    table: |
      flow_in_table [l/s] || k [1/m]
      42                  || 2.26
      45                  || 2.19
      50                  || 2.08
      55                  || 1.985
      60                  || 1.90
      65                  || 1.84
      70                  || 1.775
      75                  || 1.72
      80                  || 1.665
      85                  || 1.62
      90                  || 1.575
      95                  || 1.535
      100                 || 1.495
      105                 || 1.465
      110                 || 1.425
      115                 || 1.395
      120                 || 1.37
      125                 || 1.345
      130                 || 1.32
      135                 || 1.30
      140                 || 1.27
      145                 || 1.25
      150                 || 1.225
      155                 || 1.205
      160                 || 1.19
      165                 || 1.17
      170                 || 1.155
      175                 || 1.14
      180                 || 1.125
      185                 || 1.11
      190                 || 1.095
      195                 || 1.08
      200                 || 1.065
    cite: Annex 4, paragraph 4.2; Annex 7
    source: unverified

  steady_smoke:
    title: Smoke at steady speed
    check: limit/smoke/{fuel}/absorption{run}
    with: {test: smoke}
    for_each: {fuel: fuels_run, run: runs}
    value: run.absorption
    at_most: smoke_limit
    bar: yes
    cite: "692/2008: Annex IV, Appendix 2; Annex 4"
    source: unverified

  smoke_speeds:
    title: Number of different steady speeds
    formula: count(run for run in runs if all(one_result != run.speed for one_result in first(speeds, position(run) - 1)))
    where: {speeds: each(run.speed for run in runs)}
    reading: >-
      The text sets no number of steady speeds, but asks for both ends of the speed range, maximum power and maximum
      torque. Fewer than three are questioned, and one is never enough.
    cite: Annex 4, paragraph 2.2
    source: parallel

  single_smoke_speed:
    title: Steady speeds of the smoke test
    check: condition/smoke/{fuel}/speeds
    with: {test: smoke}
    for_each: {fuel: fuels_run}
    when: known(smoke_speeds) and smoke_speeds == 1
    value: smoke_speeds
    outcomes:
      - {otherwise: review, say: "One speed cannot cover both ends of the speed range, maximum power and maximum torque. Add the other readings."}
    decidable: no
    cite: Annex 4, paragraph 2.2
    source: read

  several_smoke_speeds:
    title: Steady speeds of the smoke test
    check: condition/smoke/{fuel}/speeds
    with: {test: smoke}
    for_each: {fuel: fuels_run}
    when: not (known(smoke_speeds) and smoke_speeds == 1)
    value: smoke_speeds
    needs: each(run.speed for run in runs)
    outcomes:
      - {review: value < 3, say: "Smoke was measured at only {value} speeds. Confirm that they cover both ends of the speed range, maximum power and maximum torque."}
      - {otherwise: pass, say: "Smoke was measured at {value} speeds."}
    cite: Annex 4, paragraph 2.2
    source: read

  free_acceleration:
    title: Absorption in free acceleration, XM
    formula: max(run.free_acceleration for run in read_on) if given(read_on) else item(runs, 1).free_acceleration
    where: {read_on: each(run for run in runs if given(run.free_acceleration))}

  turbocharged_limit:
    title: Limit in free acceleration of a turbocharged engine
    formula: min(smoke_limit for run in runs if run.absorption == highest) + 0.5 1/m
    where: {highest: max(run.absorption for run in runs)}
    cite: Part III, paragraph 24
    source: parallel

  free_acceleration_smoke:
    title: Smoke in free acceleration
    check: limit/smoke/{fuel}/free_acceleration
    with: {test: smoke}
    for_each: {fuel: fuels_run}
    value: free_acceleration
    at_most: turbocharged_limit if vehicle.turbocharged else none
    cite: "692/2008: Annex IV, Appendix 2; Annex 5"
    source: parallel

  corrected_absorption:
    title: Corrected absorption coefficient XL, to be marked on the vehicle
    figure: smoke/{fuel}/corrected
    with: {test: smoke}
    for_each: {fuel: fuels_run}
    where:
      least_margin: min(smoke_limit - run.absorption for run in runs)
      scale: min(smoke_limit / run.absorption for run in runs if smoke_limit - run.absorption == least_margin)
    value: min(free_acceleration * scale, free_acceleration + 0.5 1/m)
    cite: "692/2008: Annex IV, Appendix 2; Annex 5"
    source: unverified

  smoke_not_judged:
    title: High result that was not judged
    check: contradiction/smoke/{fuel}/free_acceleration
    cross_check: yes
    section: evidence
    decidable: yes
    with: {test: smoke}
    for_each: {fuel: fuels_run}
    outcomes:
      - review: not vehicle.turbocharged and free_acceleration > turbocharged_limit
        say: "{free_acceleration} is above the {turbocharged_limit} that binds a turbocharged engine. Confirm that this one has no turbocharger."
    cite: "692/2008: Annex IV, Appendix 2"
    source: unverified

  smoke_speed_range:
    title: Steady speeds of the smoke test
    check: contradiction/smoke/{fuel}/speed_range
    cross_check: yes
    section: evidence
    decidable: yes
    with: {test: smoke}
    for_each: {fuel: fuels_run}
    when: smoke_speeds >= 3
    where: {lowest: min(run.speed for run in runs), highest: max(run.speed for run in runs)}
    outcomes:
      - review: highest < lowest * 1.2 or highest < vehicle.rated_speed * 0.9
        say: "The speeds reach only from {lowest} to {highest}. Confirm that they cover the engine's speed range."
    cite: "R24: Annex 4, paragraph 2.2"
    source: parallel

# A trip's file against itself, and against what the dossier says of the vehicle and of the results.
section: evidence
words:
  header_category: category
  header_ignition: ignition
  header_fuel: fuel
  header_powertrain: powertrain
  header_start: cold or hot start
  header_power: power
  header_capacity: engine capacity
  header_test_mass: test mass
  header_ki: use of Ki
  cold: cold
  hot: hot
  claimed_start: the kind of start
  claimed_limiter: the speed limiter
  claimed_soak: the soak temperature
  claimed_regeneration: the regeneration
  claimed_share: the share of the distance with the engine on
rules:
  header_words:
    title: What the file must say as the dossier does
    list: |
      item              | in_file                | in_dossier         | differs
      header_category   | run.trip.category      | vehicle.category   | not mentions(run.trip.category, vehicle.category)
      header_ignition   | run.trip.ignition      | vehicle.ignition   | not same(run.trip.ignition, vehicle.ignition)
      header_fuel       | run.trip.fuel_type     | kind_of_fuel       | not mentions(run.trip.fuel_type, kind_of_fuel, fuel)
      header_powertrain | run.trip.powertrain    | vehicle.powertrain | not same(run.trip.powertrain, vehicle.powertrain)
      header_start      | run.trip.start         | run.start          | not same(run.trip.start, run.start)
      header_ki         | run.trip.ki_used       | regeneration.kind  | given(regeneration.kind) and mentions(run.trip.ki_used, "additive", "multiplicative")

  header_agrees:
    title: The trip's file against the dossier
    check: contradiction/rde/{fuel}/{line}{run}
    cross_check: yes
    for_each: {fuel: fuels_run(test="rde"), run: recorded_runs, line: header_words}
    outcomes:
      - {review: line.differs, say: "The file's header says {line.in_file}, but the dossier says {line.in_dossier}. Correct one of them, or name the right file."}
    cite: Annex IIIA
    source: read

  header_figures:
    title: The figures of the file that the dossier has too
    list: |
      item             | in_file                  | in_dossier
      header_power     | run.trip.power           | vehicle.power
      header_capacity  | run.trip.engine_capacity | vehicle.engine_capacity
      header_test_mass | run.trip.test_mass       | run.test_mass

  header_figure_agrees:
    title: The trip's file against the dossier
    check: contradiction/rde/{fuel}/{line}{run}
    cross_check: yes
    decidable: yes
    for_each: {fuel: fuels_run(test="rde"), run: recorded_runs, line: header_figures}
    outcomes:
      - review: abs(line.in_file - line.in_dossier) > line.in_dossier * 0.03
        say: "The file's header says {line.in_file}, but the dossier says {line.in_dossier}. Confirm that the vehicle tested stands for this type."
    cite: Annex IIIA
    source: read

  header_co2_agrees:
    title: WLTP CO2 against the file's header
    check: contradiction/rde/{fuel}/wltp_co2/{phase}{run}
    cross_check: yes
    decidable: yes
    for_each: {fuel: fuels_run(test="rde"), run: recorded_runs, phase: 'each("low", "medium", "high", "extra_high", "combined")'}
    when: given(run.wltp_co2[phase])
    value: run.wltp_co2[phase]
    against: header_co2
    within: 1 g/km
    cite: Annex IIIA
    source: read

  wltp_co2_possible:
    title: WLTP CO2 of the vehicle tested against the rest of the dossier
    check: contradiction/rde/{fuel}/wltp_co2{run}
    cross_check: yes
    decidable: yes
    with: {test: rde}
    for_each: {fuel: fuels_run, run: runs}
    where:
      whole: wltp_co2(phase="combined")
      by_phases: in_unit_of(sum(wltp_co2 * theoretical_distance for phase in cycle_phases) / sum(theoretical_distance for phase in cycle_phases), whole)
    outcomes:
      - {review: known(by_phases) and abs(by_phases - whole) > whole * 0.03, say: "The phases give {by_phases}, but the whole cycle is given as {whole}. A low WLTP CO2 lowers the results."}
      - {review: whole < least_declared_co2 * 0.9, say: "{whole} is well below the {least_declared_co2} that is declared for the type. A low WLTP CO2 lowers the results."}
    cite: Annex IIIA
    source: read

  least_declared_co2:
    title: Lowest CO2 that is declared for the type
    formula: min(declaration.co2 for test_vehicle in ["H", "L"] if given(declaration.co2))

  type1_co2_values:
    title: CO2 of the dossier's type 1 tests on this fuel
    table: |
      phase        || values
      combined     || each(mean_co2 for test_vehicle in vehicles_run if known(mean_co2))
      not combined || each(mean_phase_co2 for test_vehicle in vehicles_run if known(mean_phase_co2))

  wltp_co2_as_tested:
    title: WLTP CO2 of the vehicle tested against the type 1 test
    check: contradiction/rde/{fuel}/type1_co2/{phase}{run}
    cross_check: yes
    decidable: yes
    with: {test: rde}
    for_each: {fuel: 'without(fuels_run, "H2")', run: runs, phase: 'each("low", "medium", "high", "extra_high", "combined")'}
    when: count(type1_co2_values) > 0
    where: {lowest: min(type1_co2_values), highest: max(type1_co2_values)}
    outcomes:
      - {review: wltp_co2 < lowest * 0.9, say: "{wltp_co2} is well below the {lowest} of the type 1 test. A low WLTP CO2 lowers the results."}
      - {review: wltp_co2 > highest * 1.1, say: "{wltp_co2} is well above the {highest} of the type 1 test. It moves the curve that the windows are held against."}
    reading: The WLTP CO2 of the vehicle on the road may lie 10 % outside the dossier's own values. This is not law.
    cite: Annex IIIA
    source: read

  masses_follow:
    title: The file's masses against its concentrations and flow
    check: contradiction/rde/{fuel}/{trip_part}/{pollutant}_mass{run}
    cross_check: yes
    for_each: {fuel: fuels_run(test="rde"), run: recorded_runs, trip_part: judged_parts, pollutant: 'each("nox", "pn", "co", "co2")'}
    when: has_both_sources
    value: trip_emission(rate_source="mass_column")
    against: trip_emission(rate_source="concentration")
    within: mass_tolerance
    cite: Annex IIIA
    source: read

  typed_result_agrees:
    title: Stated result against the recording
    check: plausibility/rde/{fuel}/{trip_part}/{pollutant}{run}
    cross_check: yes
    for_each: {fuel: fuels_run(test="rde"), run: recorded_runs, trip_part: judged_parts, pollutant: 'each("nox", "pn", "co", "co2")'}
    when: is_typed_emission
    value: run[trip_part][pollutant]
    against: trip_emission(rate_source=own_source)
    within: mass_tolerance
    cite: Annex IIIA
    source: read

  engine_off_possible:
    title: Engine off against the CO2 emitted
    check: contradiction/rde/{fuel}/engine_off{run}
    cross_check: yes
    decidable: yes
    with: {pollutant: co2, signal: co2}
    for_each: &trips {fuel: 'without(fuels_run(test="rde"), "H2")', run: recorded_runs}
    where:
      rate: logged if given(run.trip.co2) else logged(signal="co2_concentration") * logged_flow
      dropped: 100 % * (sum(rate[is_engine_off or not is_in_test]) / sum(rate))
    outcomes:
      - {review: dropped > 2 %, say: "{dropped} of the CO2 in the file is emitted while the engine counts as off, so those seconds were left out. Check the engine speed and the exhaust flow."}
    cite: Annex IIIA
    source: read

  logged_rate:
    title: What the file shows of the pollutant each second, before any is left out
    formula: logged(signal=pollutant) if given(run.trip[pollutant]) else logged(signal=concentration_signal) * logged_flow
    quiet: yes

  share_left_out:
    title: Share of the file's emission that falls while the engine counts as off
    formula: 100 % * (sum(logged_rate[is_engine_off or not is_in_test]) / sum(logged_rate))
    unit: "%"
    cite: Annex IIIA
    source: read

  longest_silence:
    title: Longest time with the engine on and an emission of exactly zero
    formula: longest_run(is_engine_on and own_rate == own_rate * 0) * 1 s
    where: {own_rate: recorded_rate(rate_source=own_source)}
    cite: Annex IIIA
    source: read

  negative_emission:
    title: What the negative readings take off the result
    formula: in_unit_of(abs(sum(emitted[is_in_part and emitted < emitted * 0])) / part_distance, type1_limit)
    where: {emitted: sample_emission(rate_source=own_source)}

  emission_recorded:
    title: The pollutant's column against a running engine
    check: contradiction/rde/{fuel}/{pollutant}_column{run}
    cross_check: yes
    decidable: yes
    with: {trip_part: urban}
    for_each: {fuel: fuels_run(test="rde"), run: recorded_runs, pollutant: road_pollutants}
    where: {negative: "max(negative_emission, negative_emission(trip_part='total'))"}
    outcomes:
      - {review: longest_silence > 600 s, say: "The emission is exactly zero for {longest_silence} while the engine runs. Confirm that the analyser was measuring."}
      - {review: share_left_out > 2 %, say: "{share_left_out} of this pollutant is emitted while the engine counts as off, so those seconds were left out. Check the engine speed and the exhaust flow."}
      - {review: negative > type1_limit * 0.1, say: "Negative readings take {negative} off a result. Check the analyser's zero."}
    reading: A column is questioned after ten minutes of zeros, if 2 % of it is left out, or if its negative readings come to a tenth of the limit. This is not law.
    cite: Annex IIIA
    source: read

  altitude_recorded:
    title: The altitude's column
    check: contradiction/rde/{fuel}/altitude{run}
    cross_check: yes
    decidable: yes
    for_each: {fuel: fuels_run(test="rde"), run: recorded_runs}
    where: {gap: longest_run(not has_altitude) * 1 s}
    outcomes:
      - {review: gap > 120 s, say: "The altitude is not recorded for {gap}. Confirm the elevation gain and the highest altitude from a map."}
      - {review: max(trip_altitude) == min(trip_altitude), say: The altitude never changes. Confirm the elevation gain and the highest altitude from a map.}
    reading: A gap in the altitude is questioned after two minutes. This is not law.
    cite: Annex IIIA
    source: read

  trip_claims:
    title: What the dossier says of the trip, against the recording
    check: contradiction/rde/{fuel}/{line}{run}
    cross_check: yes
    for_each: {fuel: fuels_run(test="rde"), run: recorded_runs, line: recorded_claims}
    outcomes:
      - {review: line.is_belied, say: "The recording does not bear this out: {line}. Correct the dossier or the file's header."}
    cite: Annex IIIA
    source: read

  recorded_claims:
    title: The claims that a recording can belie
    list: |
      item               | is_belied
      claimed_start      | given(run.trip.coolant_temperature) and given(either(run.start, run.trip.start)) and (stated_start == "hot") != is_hot_start
      claimed_limiter    | given(vehicle.speed_limiter) and max(trip_speed) > vehicle.speed_limiter + 10 km/h
      claimed_soak       | is_soak_range_given and not run.trip.lowest_soak_temperature <= run.soak_temperature <= run.trip.highest_soak_temperature
      claimed_regeneration | run.regenerated and given(run.trip.regeneration_status) and not shows_regeneration
      claimed_share      | any(abs(run[trip_part].engine_share - trip_engine_share) > 1 % for trip_part in judged_parts)
    cite: Annex IIIA
    source: read

  road_claims:
    title: What the dossier asks for on the road, against the vehicle
    check: contradiction/rde/{fuel}/request{run}
    cross_check: yes
    with: {test: rde}
    for_each: {fuel: fuels_run, run: runs}
    outcomes:
      - review: given(regeneration.kind) and (run.regenerated or shows_regeneration) and exceeds_road_limit
        say: A regeneration occurred on the trip, but the dossier says that the vehicle has no periodic regeneration. The results were judged as they are.
      - review: run.early_evaluation and not takes_early_evaluation
        say: The evaluation factor of 2019 is asked for, but it is only for approvals granted in that year. It was not used.
      - review: run.low_power_bound and not takes_low_power_bound
        say: The bound for a low-powered van is asked for, but it is only for N1 and N2 with at most 44 W/kg. It was not used.
    cite: Annex IIIA
    source: read

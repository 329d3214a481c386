# A consumption run against its own further readings, and against the other state of charge.
act: 692/2008
section: evidence
rules:
  consumption_runs_with_fuel:
    title: The consumption runs that name their fuel
    formula: each(run for run in matching(tests, test="consumption") if given(run.fuel))

  hydrogen_readings_fit:
    title: Readings of hydrogen against the run's fuel and method
    check: contradiction/consumption/{run.fuel}/hydrogen_readings{either(run.condition, "")}{run}
    cross_check: yes
    for_each: {run: consumption_runs_with_fuel}
    where: {has_tank_state: "given(either(run.pressure_before, run.pressure_after))"}
    outcomes:
      - missing: run.fuel == "H2" and has_tank_state and not given(run.tank_volume) and given(either(run.h2o, run.protocol_result))
        say: The run gives tank pressures but no tank_volume, so they cannot be held against its result. Add the volume, or remove them.
      - missing: run.fuel == "H2" and given(run.tank_volume) and given(run.h2o) and not given(run.h2)
        say: The run gives h2o but no h2, so its exhaust cannot be held against its result. Add h2, or remove h2o.
      - review: run.fuel not in ["H2", "H2G20", "H2G25"] and (has_tank_state or given(either(run.tank_volume, run.protocol_result)))
        say: "The run gives readings of a hydrogen tank or protocol, but its fuel is {run.fuel}."
    cite: "Annex XII, point 3.3; R101: Annex 6, paragraph 1.4.3"
    source: parallel

  range_against_run:
    title: Range against the other readings
    check: contradiction/consumption/{fuel}/weighting{run}
    cross_check: yes
    for_each: {fuel: electric_fuels_run if is_plug_in else none, run: consumption_runs}
    where: {partner: "item(depleted_runs, position(run))"}
    outcomes:
      - review: run.ovc_range > run.electric_range and run.distance <= 11.3 km
        say: "The range on external charge counts only after repeated cycles, but condition A covered {run.distance}."
      - review: partner.electric_range > 0 km and partner.electric_range < run.electric_range
        say: "Condition A gives a range of {run.electric_range}, which weights the results, but condition B only {partner.electric_range}."
    cite: "R101: Annex 8"
    source: unverified

  co2_by_condition:
    title: Condition A against condition B
    check: contradiction/consumption/{fuel}/co2_by_condition
    cross_check: yes
    decidable: yes
    for_each: {fuel: electric_fuels_run if is_plug_in else none}
    where:
      charged: min(emission(pollutant="co2") for run in charged_runs)
      depleted: max(emission(pollutant="co2") for run in depleted_runs)
    outcomes:
      - review: charged > depleted
        say: "The vehicle emitted {charged} of CO2 with a full battery, and only {depleted} with an empty one. The conditions may be swapped."
    cite: "R101: Annex 8"
    source: unverified

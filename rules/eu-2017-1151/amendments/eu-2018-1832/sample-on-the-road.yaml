# In-service conformity on the road. Each trip's results are evaluated as at approval, and the worse part counts.
section: sample
purposes: [in_service]
inputs:
  sample.rde:
    label: Test on the road (RDE)
    type: variant
    cite: "2017/1151: Annex IIIA"
    fields:
      basis:
        label: Basis of the values
        choices: [measured, final]
        default: measured
        hint: Write final if these are the certified values, with every factor applied.
      urban: {label: Results of the urban part, stage: &stage "after the divisor for extended conditions, before anything else", like: tests.rde.urban}
      total: {label: Results of the whole trip, stage: *stage, like: tests.rde.total}
      wltp_co2: {label: WLTP CO2 of the vehicle tested, like: tests.rde.wltp_co2}
      early_evaluation: {label: The evaluation factor of 2019 is asked for, type: yes/no, default: "no", hint: Only for an approval granted before 2020.}
      regenerated: {label: A regeneration occurred during the trip, type: yes/no, default: "no"}

rules:
  specimen_on_road:
    title: Final result on the road
    formula: rounded_road_result(result=road_result(run=specimen, fuel=lot_fuel))
    quiet: yes

  worse_road_result:
    title: The higher of the urban part and the whole trip
    formula: max(specimen_on_road for trip_part in judged_parts)
    reading: A trip fails if its urban or its total result does, and the worse decides whether it is an outlier. The limit is the one that bound the type on the road.
    cite: Annex II, Part B, point 5.10.1
    source: read

  sample_trips_valid:
    title: Validity of the trip
    check: sample/rde/validity
    when: '"rde" in judged_tests'
    outcomes:
      - {otherwise: review, say: "The results are taken as given, not worked out from a recording. Confirm from the test report that the trip was valid."}
    cite: Annex IIIA
    source: read

  sample_against_declared:
    title: Result against the declared maximum
    check: sample/rde/{lot}/{pollutant}/declared_{trip_part}
    with: {test: rde}
    for_each: {lot: 'lots if "rde" in judged_tests and given(declared_rde) else none', trip_part: judged_parts, pollutant: declared_pollutants}
    when: pollutant in sampled_quantities
    where: {high: each(specimen for specimen in lot_entries if specimen_on_road > declared_allowance)}
    outcomes:
      - review: count(high) > 0
        say: "Above the {declared_allowance} that the declared maximum allows: {high}. Decide whether the manufacturer must take corrective action."
      - {otherwise: pass, say: "No result is above the {declared_allowance} that the declared maximum allows."}
    cite: Annex II, Part B, point 5.10.1
    source: read

change:
  sampling_plan:
    set_rows: |
      purpose    | test || plan                                      | cite     | source
      in_service | rde  || part_b_chart if is_under_part_b else none | Annex II | read
  sampled_quantities:
    set_rows: |
      test || quantities
      rde  || road_pollutants(fuel=lot_fuel) if has_engine and rde_factors != "monitoring" and not is_free_of_road_limits else each()
  sample_limit:
    set_rows: |
      test | is_consumption || limit
      rde  | any            || road_limit if is_limited_on_road(fuel=lot_fuel) else none
  specimen_value:
    set_rows: |
      test || x
      rde  || worse_road_result

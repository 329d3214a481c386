# Samples as the report and the plan show them. A sheet holds all that is needed to redo each decision.
include: [shared/sample-decision.yaml]
section: sample
purposes: [production, in_service]
words: {next: next vehicle, not_counted: not entered}
rules:
  latest_entry: {title: The entry that makes the sample this large, formula: "item(lot_entries, sample_size)", quiet: yes}
  has_plan_numbers: {title: The plan has begun and has not ended, formula: plan_terms.least <= sample_size <= deciding_size}
  has_sample_results: {title: Some vehicle has this result, formula: any(known(specimen_value) for specimen in lot_entries)}

  sample_summary:
    title: Decisions
    for_each: {test: judged_tests, lot: lots}
    across: {pollutant: sampled_quantities}
    turned: yes
    sheet:
      - {label: Limit L, show: sample_limit}
      - {label: Vehicles n, show: deciding_size}
      - {label: Decision, show: sample_decision, strong: yes}
      - {label: Another vehicle is needed, show: sample_decision == "undecided"}
    cite: &article "715/2007: Article 4(2)"
    source: read

  sample_sheet:
    title: Results in turn
    for_each: &procedures {test: judged_tests, lot: lots, pollutant: sampled_quantities}
    when: has_sample_results
    across: {sample_size: "first(sample_sizes, count(lot_entries))"}
    turned: yes
    where:
      places: none if plan_counts or pollutant == "pn" else 6 if is_consumption else 4
      is_entered: sample_size <= deciding_size
    sheet:
      - {label: Vehicle, show: latest_entry}
      - {label: Value x, show: specimen_value(specimen=latest_entry), decimals: places}
      - {label: Limit L, when: plan_counts, show: each(specimen_limit for specimen in each(latest_entry))}
      - {label: "{plan_terms.statistic_name}", show: plan_terms.statistic if has_plan_numbers or plan_counts and is_entered else none, decimals: places}
      - {label: Pass number, show: plan_terms.pass_number if has_plan_numbers else none, decimals: places}
      - {label: Fail number, show: plan_terms.fail_number if has_plan_numbers else none, decimals: places}
      - {label: Decision, show: plan_terms.decision if is_entered else "not_counted", strong: yes}
    cite: *article
    source: read

  plan_counts: {title: The plan counts the results above the limit, formula: plan_terms.statistic_name == "failed_count"}

  sample_chart:
    title: Decision chart
    for_each: *procedures
    when: has_sample_results and plan_counts
    where: {chart_sizes: "first(sample_sizes, plan_terms.most)", path: "first(sample_sizes, deciding_size)"}
    x_axis: &vehicles {label: Number of vehicles n, reaches: "each(0, plan_terms.least + 1)"}
    y_axes: [{label: Failed results f, reaches: "0"}]
    plot:
      - label: Pass
        draw: points
        for_each: {sample_size: chart_sizes, chart_count: chart_counts}
        when: plan_terms.pass_number != none and chart_count <= plan_terms.pass_number
        x: sample_size
        y: chart_count
        tone: pass
      - label: Fail
        draw: points
        for_each: {sample_size: chart_sizes, chart_count: chart_counts}
        when: plan_terms.fail_number != none and chart_count >= plan_terms.fail_number
        x: sample_size
        y: chart_count
        tone: fail
      - {label: Path of the sample, draw: line, for_each: {sample_size: path}, x: sample_size, y: plan_terms.statistic}
      - {label: Vehicles, draw: points, for_each: {sample_size: path}, x: sample_size, y: plan_terms.statistic, says: "{latest_entry}"}
    cite: *article
    source: read

  chart_count: {title: A count of failed results, variable: number, quiet: yes}
  chart_counts: {title: The counts that n vehicles can give, formula: "joined(0, first(sample_sizes, sample_size))"}

  plan_takes_mean: {title: The plan judges the mean of the results, formula: "no"}

  chart_scale:
    title: What a statistic is divided by in the chart
    formula: sample_limit if plan_takes_mean else 1
    quiet: yes

  statistic_chart:
    title: Decision chart
    for_each: *procedures
    when: has_sample_results and not plan_counts and deciding_size >= plan_terms.least
    where:
      path: each(sample_size for sample_size in sizes_reached if has_plan_numbers)
      upright: '"mean_over_limit" if plan_takes_mean else plan_terms.statistic_name'
      # Numbers that do not hang on the results are drawn to the end of the plan.
      chart_sizes: path if plan_takes_mean else each(sample_size for sample_size in first(sample_sizes, plan_terms.most) if sample_size >= plan_terms.least)
    x_axis: {label: Number of vehicles n, reaches: "each(0, max(deciding_size + 1, 10))"}
    y_axes: [{label: "{upright}"}]
    plot:
      - {label: Pass number, draw: points, for_each: {sample_size: chart_sizes}, x: sample_size, y: plan_terms.pass_number / chart_scale, tone: pass}
      - {label: Fail number, draw: points, for_each: {sample_size: chart_sizes}, x: sample_size, y: plan_terms.fail_number / chart_scale, tone: fail}
      - {label: Path of the sample, draw: line, for_each: {sample_size: path}, x: sample_size, y: plan_terms.statistic / chart_scale}
      - {label: Vehicles, draw: points, for_each: {sample_size: path}, x: sample_size, y: plan_terms.statistic / chart_scale, says: "{latest_entry}"}
    cite: *article
    source: read

  vehicle_name: {title: The name of a vehicle of the sample, variable: anything, quiet: yes}

  planned_vehicles:
    title: The vehicles that count, and those that are needed next
    formula: first(joined(named, free), max(least, count(named) + (1 if is_open else 0)))
    where:
      least: max(plan_terms.least for pollutant in sampled_quantities)
      named: each(specimen.id for specimen in lot_entries if given(specimen.id))
      free: each(vehicle_name for vehicle_name in ["V1", "V2", "V3", "next"] if not given(matching(sample, id=vehicle_name, test=test)) or lot != main_lot)
      is_open: any(known(sample_decision) and sample_decision == "undecided" for pollutant in sampled_quantities) and not has_failed
      has_failed: any(known(sample_decision) and sample_decision not in ["passed", "undecided"] for pollutant in sampled_quantities)

  planned_lots:
    title: The fuels on which vehicles are needed
    formula: each(lot for lot in lots if lot == lot_kind and count(sampled_quantities) > 0)
    quiet: yes

  plan_sample:
    title: Vehicle of the sample
    plan: sample
    for_each: {test: judged_tests, lot: planned_lots, vehicle_name: planned_vehicles}
    where:
      usual: reference_fuels(vehicle_fuel=lot_kind)
      tested: each(specimen.fuel for specimen in lot_entries if given(specimen.id) and specimen.id == vehicle_name and given(specimen.fuel))
    entry: {test: test, id: vehicle_name, fuel: "item(tested, 1) if count(tested) > 0 else item(usual, 1) if known(usual) else lot_fuel"}
    across: {pollutant: "sampled_quantities if vehicle_name == item(planned_vehicles, 1) else none"}
    limit: none if is_consumption else sample_limit
    cite: *article
    source: read

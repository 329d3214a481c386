# The text on conformity of production that could be read.
change:
  fails_on_the_bound: {formula: "no", reading: ~, source: read}
  longest_run_in: &read {source: read}
  fixed_co2_coefficient: *read
  allowance: *read
  specimen_co2: *read
  new_vehicle_distance: *read
  stated_evolution: *read
  market_gas_in_sample: *read
  sampling_plan:
    set_rows: |
      purpose    | test  || plan            | cite                 | source
      production | type1 || "variance_plan" | Annex I, point 4.2.3 | read

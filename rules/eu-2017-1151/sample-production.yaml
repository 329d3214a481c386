# Conformity of production: the mean of the type 1 results against their variance, and the other tests.
include: [shared/sample-counting.yaml]
section: sample
purposes: [production]
words:
  variance_plan: the mean against the variance
  one_then_four: one vehicle and, if it fails, four more
  mean_value: mean X
  mean_over_limit: Mean X as a share of the limit
inputs:
  sample.type4.hot_soak: {label: Hot soak loss, unit: g, usual: 0.003 to 2.9}
  sample.type4.day1: {label: Loss on the first day, unit: g, usual: 0.01 to 9}
  sample.type4.day2: {label: Loss on the second day, unit: g, usual: 0.01 to 9}
  sample.type4.permeability: {label: Permeability factor, unit: g, usual: 0 or 0.002 to 1.9, hint: For production. It does not count in service.}

rules:
  longest_run_in: {title: Longest run-in, formula: 15000 km, cite: "Annex I, point 4.2.4", source: parallel}

  fixed_co2_coefficient:
    title: Fixed evolution coefficient for CO2
    formula: "0.98"
    cite: Annex I, point 4.2.4.3
    source: parallel

  allowance:
    title: Factor A
    table: |
      is_consumption || A
      no             || 1.05
      yes            || 1.01
    cite: &appendix Annex I, Appendix 1, points 3 and 4
    source: parallel

  sample_mean: {title: Mean X, formula: mean(values_so_far)}

  sample_variance:
    title: Variance VAR
    formula: sum((one_result - sample_mean)^2 for one_result in values_so_far) / (sample_size - 1)
    reading: The formula of the variance is an image that could not be read. Its divisor N − 1 is recalled.
    cite: Annex I, Appendix 1, point 2
    source: unverified

  variance_pass_number:
    title: Pass number, A × L − VAR / L
    formula: allowance * sample_limit - sample_variance / sample_limit
    cite: *appendix
    source: parallel

  variance_fail_number:
    title: Fail number, A × L − (N − 3) / 13 × VAR / L
    formula: allowance * sample_limit - (sample_size - 3) / 13 * sample_variance / sample_limit
    cite: *appendix
    source: parallel

  fails_on_the_bound:
    title: A mean that equals the fail number fails
    formula: "yes"
    reading: Until 2019 another vehicle is taken only below the fail number, so a mean that equals it is read as failing.
    cite: *appendix
    source: parallel

  is_mean_too_high:
    title: The mean is beyond the fail number
    formula: sample_mean > variance_fail_number or sample_mean == variance_fail_number and fails_on_the_bound
    quiet: yes

  decision_by_variance:
    title: What the test of the mean gives
    formula: >
      "undecided" if sample_size < plan_terms.least
      else "passed" if sample_mean < variance_pass_number
      else "failed" if is_mean_too_high else open_decision
    quiet: yes

  one_then_four_numbers:
    title: Decision chart
    table: |
      sample_size || pass_number | fail_number
      exactly 1   || 0           | -
      exactly 5   || 2           | 3
      otherwise   || -           | -
    cite: Annex I, point 4.5.1
    source: read

  evaporation_in_sample:
    title: Result of the type 4 test; if stated beside its parts, the higher
    formula: specimen.thc if not has_parts else higher_of(specimen.thc, parts) if given(specimen.thc) else parts
    where:
      has_parts: given(either(specimen.hot_soak, specimen.day1, specimen.day2))
      parts: (specimen.hot_soak + specimen.day1 + specimen.day2 + permeation) * 1 g/test / 1 g
      permeation: 2 * specimen.permeability if purpose == "production" else 0 g
    unit: g/test
    reading: In service the result of the type 4 test has no permeability factor.
    cite: Annex VI, Appendix 1, point 7.2; Annex II, Part B, Appendix 2
    source: parallel

  sampled_test_applies:
    title: Test of the sample against the vehicle
    check: contradiction/sample/{test}
    purposes: [production, in_service]
    cross_check: yes
    section: evidence
    for_each: {test: judged_tests}
    outcomes:
      - review: test in ["type3", "type4", "type6", "obd"] and count(required_fuels(row=row_of_test.row)) == 0
        say: This test does not apply to the vehicle as it is described, so its results show no conformity. Check the test and the vehicle.
    cite: Annex I, Figure I.2.4
    source: read

change:
  plan_takes_mean: {formula: plan_terms.statistic_name == "mean_value"}
  sampling_plan:
    set_rows: |
      purpose    | test  || plan            | cite                 | source
      production | type1 || "variance_plan" | Annex I, point 4.2.3 | parallel
      production | type3 || "one_then_four" | Annex I, point 4.5   | read
      production | type4 || "one_then_four" | Annex I, point 4.6   | read
      production | obd   || "one_then_four" | Annex I, point 4.7   | read
  plan_terms:
    set_rows: |
      sampling_plan || least | most | statistic      | pass_number                       | fail_number                       | decision             | statistic_name [word] | cite                 | source
      variance_plan || 3     | 16   | sample_mean    | variance_pass_number              | variance_fail_number              | decision_by_variance | mean_value            | Annex I, point 4.2.3 | parallel
      one_then_four || 1     | 5    | failed_results | one_then_four_numbers.pass_number | one_then_four_numbers.fail_number | decision_by_count    | failed_count          | Annex I, point 4.5.1 | read
  sampled_quantities:
    set_rows: |
      test       || quantities
      type3, obd || each("conforms")
      type4      || each("thc")
  sample_limit:
    set_rows: |
      test  | is_consumption || limit
      type4 | any            || evaporative_limit
  specimen_value:
    set_rows: |
      test  || x
      type4 || evaporation_in_sample
  # At approval and in production the type 4 result must be below its limit. In service it may equal it.
  is_failed_result:
    formula: >
      not counted_value if pollutant == "conforms"
      else counted_value >= specimen_limit if test == "type4" and purpose == "production" else counted_value > specimen_limit
  takes_ki_in_sample:
    formula: pollutant not in ["pn", "electric_energy"]
    cite: Annex XXI, Sub-Annex 6, Appendix 1, point 1.3
    source: read
  specimen_co2:
    formula: specimen_with_ki(pollutant="co2") * atct_factor
    reading: The CO2 of a production vehicle takes Ki and the family correction factor for 14 °C, as its declared value does.
    cite: Annex I, point 4.2.1
    source: parallel

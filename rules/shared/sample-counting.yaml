# In-service conformity by counting the results above the limit, with the chart of UN Regulation No 83.
include: [shared/sample-report.yaml]
section: sample
purposes: [in_service]
words:
  failed_count: count f
  r83_chart: UN Regulation No 83, Appendix 4
rules:
  is_failed_result: {title: The result is above the limit, formula: counted_value > specimen_limit}

  failed_results:
    title: Failed results f
    formula: sum(1 if is_failed_result else 0 for specimen in entries_so_far)

  decision_by_count:
    title: What the chart gives
    formula: >
      "failed" if plan_terms.fail_number != none and failed_results >= plan_terms.fail_number
      else "passed" if plan_terms.pass_number != none and failed_results <= plan_terms.pass_number else "undecided"
    quiet: yes

  r83_numbers:
    title: Decision chart
    table: |
      sample_size || pass_number | fail_number
      exactly 3   || 0           | -
      exactly 4   || 1           | -
      exactly 5   || 1           | 5
      exactly 6   || 2           | 6
      exactly 7   || 2           | 6
      exactly 8   || 3           | 7
      exactly 9   || 4           | 8
      exactly 10  || 4           | 8
      exactly 11  || 5           | 9
      exactly 12  || 5           | 9
      exactly 13  || 6           | 10
      exactly 14  || 6           | 11
      exactly 15  || 7           | 11
      exactly 16  || 8           | 12
      exactly 17  || 8           | 12
      exactly 18  || 9           | 13
      exactly 19  || 9           | 13
      exactly 20  || 11          | 12
      otherwise   || -           | -
    cite: &appendix "R83: Appendix 4"
    source: unverified

  is_outlier:
    title: The vehicle is an outlying emitter
    formula: counted_value > 1.5 * specimen_limit
    cite: *appendix
    source: unverified

  outliers: {title: The outliers, formula: each(specimen for specimen in entries_so_far if is_outlier)}

  outliers_of_open_sample:
    title: Outlying emitters
    check: sample/{test}/{lot}/{pollutant}/outliers
    for_each: {test: judged_tests, lot: lots, pollutant: sampled_quantities}
    when: known(sample_decision) and sample_decision == "undecided" and has_outliers_to_review(sample_size=deciding_size)
    outcomes:
      - otherwise: review
        say: "There are outlying emitters: {outliers(sample_size=deciding_size)}. If two have the same cause, the sample fails. Confirm that none do."
    cite: *appendix
    source: unverified

  has_outliers_to_review:
    title: A person must judge the outliers
    formula: sampling_plan == "r83_chart" and count(outliers) > 1

change:
  plan_terms:
    set_rows: |
      sampling_plan || least | most | statistic      | pass_number             | fail_number             | decision          | statistic_name [word] | cite            | source
      r83_chart     || 3     | 20   | failed_results | r83_numbers.pass_number | r83_numbers.fail_number | decision_by_count | failed_count          | R83: Appendix 4 | unverified

# In-service conformity under Part B of Annex II: its two charts, outliers, and types 4 and 6.
section: sample
purposes: [in_service]
words:
  intermediate: intermediate
  extreme: extreme
  chart_from_2020: the chart for types approved from 1 January 2020
  chart_until_2019: the chart for types approved until 31 December 2019
  three_vehicles: the simplified method with three vehicles
inputs:
  sample.completed:
    label: Completed or special purpose vehicle
    type: yes/no
    hint: Write yes if a later stage of building changed it. It is then never an outlier.
    cite: "2017/1151: Annex II, Part B, point 5.10.6"

rules:
  part_b_starts:
    title: First day of Part B
    table: |
      vehicle_class     || approved_from | registered_from
      M, N1 I           || 2019-01-01    | 2019-09-01
      N1 II, N1 III, N2 || 2019-09-01    | 2020-09-01
    cite: Article 15(8)
    source: read

  is_under_part_b:
    title: Part B applies
    formula: >
      approved >= part_b_starts.approved_from
      or any(specimen.age <= months_between(part_b_starts.registered_from, date) for specimen in sample if may_count)
    reading: The sample of an earlier type is under Part B if any of its vehicles was registered from the day that Article 15(8) sets.
    cite: Article 15(8)
    source: read

  part_b_chart:
    title: The chart
    table: |
      approved          || chart [word]
      from 2020-01-01   || chart_from_2020
      before 2020-01-01 || chart_until_2019
    quiet: yes
    cite: Annex II, Part B, point 5.10.5
    source: read

  numbers_from_2020:
    title: Decision chart
    table: |
      sample_size || pass_number | fail_number
      exactly 3   || 0           | 3
      exactly 4   || 1           | 3
      exactly 5   || 1           | 4
      exactly 6   || 1           | 5
      exactly 7   || 2           | 5
      exactly 8   || 2           | 6
      exactly 9   || 3           | 6
      exactly 10  || 5           | 6
      otherwise   || -           | -
    cite: Annex II, Part B, Figure B.2
    source: read

  numbers_until_2019:
    title: Decision chart
    table: |
      sample_size || pass_number | fail_number
      exactly 3   || 0           | -
      exactly 4   || 1           | -
      exactly 5   || 1           | 5
      exactly 6   || 2           | 6
      exactly 7   || 2           | 6
      exactly 8   || 3           | 6
      exactly 9   || 4           | 6
      exactly 10  || 5           | 6
      otherwise   || -           | -
    cite: Annex II, Part B, Figure B.2.a
    source: read

  outlier_share:
    title: Multiple of the limit from which a result is an outlier
    table: |
      outlier_kind || share | fail_at
      intermediate || 1.3   | 2
      extreme      || 2.5   | 1
    quiet: yes
    cite: Annex II, Part B, point 5.10.4
    source: read

  outlier_kind: {title: A kind of outlier, variable: 'each("intermediate", "extreme")'}

  is_completed: {title: The vehicle was completed at a later stage, formula: "either(specimen.completed, no)"}

  is_outlier_of_kind:
    title: The result is such an outlier
    formula: not is_completed and counted_value >= outlier_share.share * specimen_limit

  outlier_count:
    title: Outliers
    formula: total(1 if is_outlier_of_kind else 0 for specimen in entries_so_far)

  decision_with_outliers:
    title: What the outliers and the chart give
    formula: '"failed_by_outliers" if fails_by_outliers else decision_by_count'
    quiet: yes

  three_vehicle_numbers:
    title: Decision chart
    table: |
      sample_size || pass_number | fail_number
      exactly 3   || 0           | 3
      otherwise   || -           | -
    cite: Annex II, Part B, point 5.10.1
    source: read

  decision_on_three:
    title: What the simplified method gives
    formula: '"tied" if sample_size == plan_terms.most and decision_by_count == "undecided" else decision_by_count'
    quiet: yes

  completed_vehicles:
    title: Completed vehicles above the limit
    check: sample/{test}/{lot}/{pollutant}/completed
    for_each: {test: judged_tests, lot: lots, pollutant: sampled_quantities}
    when: count(flagged) > 0
    where: {flagged: each(specimen for specimen in lot_entries if is_completed and known(is_failed_result) and is_failed_result)}
    outcomes:
      - otherwise: review
        say: "Counted as failed results, but not as outliers: {flagged}. Confirm that each is a completed or special purpose vehicle, and examine it against the allowed parameter values."
    cite: Annex II, Part B, point 5.10.6
    source: read

  fails_by_outliers:
    title: Outliers fail the sample
    formula: any(outlier_count >= outlier_share.fail_at for outlier_kind in ["intermediate", "extreme"])
    reading: Outliers fail a sample at any size, and prevail over a pass from the chart at the same size.

change:
  outliers:
    formula: each(specimen for specimen in entries_so_far if known(is_high) and is_high)
    where: {is_high: is_outlier if sampling_plan == "r83_chart" else is_outlier_of_kind(outlier_kind="intermediate")}
  sampling_plan:
    set_rows: |
      purpose    | test         || plan                                             | cite     | source
      in_service | type1        || part_b_chart if is_under_part_b else "r83_chart" | Annex II | read
      in_service | type4, type6 || "three_vehicles" if is_under_part_b else none    | Annex II | read
  plan_terms:
    set_rows: |
      sampling_plan    || least | most | statistic      | pass_number                       | fail_number                       | decision               | statistic_name [word] | cite     | source
      chart_from_2020  || 3     | 10   | failed_results | numbers_from_2020.pass_number     | numbers_from_2020.fail_number     | decision_with_outliers | failed_count          | Annex II | read
      chart_until_2019 || 3     | 10   | failed_results | numbers_until_2019.pass_number    | numbers_until_2019.fail_number    | decision_with_outliers | failed_count          | Annex II | read
      three_vehicles   || 3     | 3    | failed_results | three_vehicle_numbers.pass_number | three_vehicle_numbers.fail_number | decision_on_three      | failed_count          | Annex II | read
  vehicle_window:
    repeal_rows: |
      purpose    | specimen.test
      in_service | any
    set_rows: |
      purpose    | specimen.test || least_distance | most_distance | least_age | most_age | cite         | source
      in_service | not type4     || 15000 km       | 100000 km     | 6 months  | 5 years  | Article 9(3) | read
      in_service | type4         || 30000 km       | 100000 km     | 12 months | 5 years  | Article 9(3) | read
  sampled_quantities:
    set_rows: |
      test  || quantities
      type6 || cold_pollutants
  sample_limit:
    set_rows: |
      test  | is_consumption || limit
      type6 | any            || cold_limit
  specimen_retested: {source: read}
  type1_in_sample:
    notes:
      a:
        reading: In service no deterioration factor applies. Ki does, as part of the test procedure.
        cite: Annex II, Part B, point 5.10.1
        source: read

# Conformity of production: two sequential tests on the logarithms of the results.
include: [shared/sample-report.yaml]
section: sample
purposes: [production]
words:
  known_deviation: Appendix 1, with the manufacturer's standard deviation
  unknown_deviation: Appendix 2, without an accepted standard deviation
  deviation_sum: statistic T
  deviation_ratio: ratio D/V
inputs:
  standard_deviation:
    label: Standard deviation of production
    hint: Of the natural logarithms of the results. Only if the authority accepts it.
    cite: "692/2008: Annex I, Appendix 1"
    fields:
      co: {label: CO, above: 0, usual: 0.02 to 1.5}
      thc: {label: THC, above: 0, usual: 0.02 to 1.5}
      nmhc: {label: NMHC, above: 0, usual: 0.02 to 1.5}
      nox: {label: NOx, above: 0, usual: 0.02 to 1.5}
      thc_nox: {label: THC+NOx, above: 0, usual: 0.02 to 1.5}
      pm: {label: PM, above: 0, usual: 0.02 to 1.5}
      pn: {label: PN, above: 0, usual: 0.02 to 1.5}
      co2: {label: CO2, above: 0, usual: 0.002 to 0.1}
      electric_energy: {label: Electric energy consumption, above: 0, usual: 0.002 to 0.1}

rules:
  longest_run_in:
    title: Longest run-in
    table: |
      engine       || distance [km]
      positive     || 3000
      not positive || 15000
    cite: Annex I, point 4.2
    source: unverified

  fixed_co2_coefficient:
    title: Fixed evolution coefficient for CO2
    formula: "0.92"
    cite: "R101: paragraph 9.3"
    source: unverified

  log_deviation:
    title: d = ln x − ln L
    formula: >
      ln(share) if share > 0
      else review("A result of zero has no logarithm, so the plan cannot use it. Give the result as measured, before it is rounded.")
    where: {share: counted_value / sample_limit}

  standardised_sum:
    title: T, the sum of (ln L − ln x) / s
    formula: 0 - sum(log_deviation for specimen in entries_so_far) / standard_deviation[pollutant]
    cite: &first Annex I, Appendix 1
    source: unverified

  wald_numbers:
    title: Decision chart
    table: |
      sample_size            || pass_number                       | fail_number
      below 3                || -                                 | -
      at least 3 and below 32 || 3.327 - 0.066 * (sample_size - 3) | -4.724 - 0.066 * (sample_size - 3)
      at least 32            || -2.112                            | -2.112
    cite: *first
    source: unverified

  decision_by_sum:
    title: What Appendix 1 gives
    formula: >
      "undecided" if sample_size < plan_terms.least
      else "passed" if standardised_sum > wald_numbers.pass_number
      else "failed" if standardised_sum < wald_numbers.fail_number else open_decision
    quiet: yes

  mean_deviation: {title: "D, the mean of d", formula: mean(log_deviation for specimen in entries_so_far)}

  deviation_spread:
    title: V, the root of the mean of (d − D)²
    formula: sqrt(mean((log_deviation - mean_deviation)^2 for specimen in entries_so_far))
    cite: &second Annex I, Appendix 2
    source: unverified

  has_no_spread:
    title: The results are all the same, and above zero
    formula: min(values_so_far) == max(values_so_far) and known(mean_deviation)

  spread_ratio:
    title: D/V
    table: |
      has_no_spread || ratio
      no            || mean_deviation / deviation_spread
      yes           || 0 if max(values_so_far) == sample_limit else none (a)
    notes:
      a: {reading: "If all results are the same, V is zero. They then pass below the limit and fail above it."}

  ratio_numbers:
    title: Decision chart
    table: |
      sample_size || A        | B
      exactly 3   || -0.80381 | 16.64743
      exactly 4   || -0.76339 | 7.68627
      exactly 5   || -0.72982 | 4.67136
      exactly 6   || -0.69962 | 3.25573
      exactly 7   || -0.67129 | 2.45431
      exactly 8   || -0.64406 | 1.94369
      exactly 9   || -0.61750 | 1.59105
      exactly 10  || -0.59135 | 1.33295
      exactly 11  || -0.56542 | 1.13566
      exactly 12  || -0.53960 | 0.97970
      exactly 13  || -0.51379 | 0.85307
      exactly 14  || -0.48791 | 0.74801
      exactly 15  || -0.46191 | 0.65928
      exactly 16  || -0.43573 | 0.58321
      exactly 17  || -0.40933 | 0.51718
      exactly 18  || -0.38266 | 0.45922
      exactly 19  || -0.35570 | 0.40788
      exactly 20  || -0.32840 | 0.36203
      exactly 21  || -0.30072 | 0.32078
      exactly 22  || -0.27263 | 0.28343
      exactly 23  || -0.24410 | 0.24943
      exactly 24  || -0.21509 | 0.21831
      exactly 25  || -0.18557 | 0.18970
      exactly 26  || -0.15550 | 0.16328
      exactly 27  || -0.12483 | 0.13880
      exactly 28  || -0.09354 | 0.11603
      exactly 29  || -0.06159 | 0.09480
      exactly 30  || -0.02892 | 0.07493
      exactly 31  || 0.00449  | 0.05629
      exactly 32  || 0.03876  | 0.03876
      otherwise   || -        | -
    cite: *second
    source: unverified

  decision_by_ratio:
    title: What Appendix 2 gives
    formula: >
      "undecided" if sample_size < plan_terms.least
      else decision_without_spread if has_no_spread and max(values_so_far) != sample_limit else decision_with_spread
    quiet: yes

  decision_without_spread:
    title: What results that are all the same give
    formula: '"passed" if max(values_so_far) < sample_limit else "failed"'
    quiet: yes

  decision_with_spread:
    title: What the ratio D/V gives
    formula: '"passed" if spread_ratio <= ratio_numbers.A else "failed" if spread_ratio >= ratio_numbers.B else "undecided"'
    quiet: yes

  deviation_accepted:
    title: Standard deviation of production
    check: sample/standard_deviation
    when: given(standard_deviation)
    outcomes:
      - {otherwise: review, say: "The manufacturer's standard deviation was used. Confirm that the authority accepts it; if not, remove it."}
    cite: Annex I, point 4.2
    source: unverified

change:
  parts_by_purpose:
    set_rows: |
      part_of_dossier    | is_given                  | judged_for [words]
      standard_deviation | given(standard_deviation) | production
  sampling_plan:
    set_rows: |
      purpose    | test  || plan                                                                              | cite               | source
      production | type1 || "known_deviation" if given(standard_deviation[pollutant]) else "unknown_deviation" | Annex I, point 4.2 | unverified
  plan_terms:
    set_rows: |
      sampling_plan     || least | most | statistic        | pass_number              | fail_number              | decision          | statistic_name [word] | cite                | source
      known_deviation   || 3     | 32   | standardised_sum | wald_numbers.pass_number | wald_numbers.fail_number | decision_by_sum   | deviation_sum         | Annex I, Appendix 1 | unverified
      unknown_deviation || 3     | 32   | spread_ratio     | ratio_numbers.A          | ratio_numbers.B          | decision_by_ratio | deviation_ratio       | Annex I, Appendix 2 | unverified

# Conformity of production follows UN Regulation No 154, which has a test of its own for CO2 and electric energy.
section: sample
purposes: [production]
words:
  student_plan: UN Regulation No 154, Appendix 2, for CO2 and electric energy
inputs:
  sample.type1.depleting:
    label: First charge-depleting cycle
    hint: Of a plug-in hybrid whose engine runs in that cycle.
    cite: "2017/1151: Annex I, point 4.1.2"
    fields:
      co: {label: CO, unit: mg/km, usual: 0 to 25000}
      thc: {label: THC, unit: mg/km, usual: 0 to 2000}
      nmhc: {label: NMHC, unit: mg/km, usual: 0 to 2000}
      nox: {label: NOx, unit: mg/km, usual: 0 or 0.1 to 5000}
      thc_nox: {label: THC+NOx, unit: mg/km, usual: 0 to 6000}
      pm: {label: PM, unit: mg/km, usual: 0 to 100}
      pn: {label: PN, unit: "#/km", bare: yes, usual: 0 or 1e6 to 1e15}

rules:
  student_numbers:
    title: Factors of the test for CO2 and electric energy
    table: |
      sample_size || tP1   | tP2   | tF1   | tF2
      exactly 3   || 1.686 | 0.438 | 1.686 | 0.438
      exactly 4   || 1.125 | 0.425 | 1.177 | 0.438
      exactly 5   || 0.850 | 0.401 | 0.953 | 0.438
      exactly 6   || 0.673 | 0.370 | 0.823 | 0.438
      exactly 7   || 0.544 | 0.335 | 0.734 | 0.438
      exactly 8   || 0.443 | 0.299 | 0.670 | 0.438
      exactly 9   || 0.361 | 0.263 | 0.620 | 0.438
      exactly 10  || 0.292 | 0.226 | 0.580 | 0.438
      exactly 11  || 0.232 | 0.190 | 0.546 | 0.438
      exactly 12  || 0.178 | 0.153 | 0.518 | 0.438
      exactly 13  || 0.129 | 0.116 | 0.494 | 0.438
      exactly 14  || 0.083 | 0.078 | 0.473 | 0.438
      exactly 15  || 0.040 | 0.038 | 0.455 | 0.438
      exactly 16  || 0     | 0     | 0.438 | 0.438
      otherwise   || -     | -     | -     | -
    cite: &appendix "R154: Appendix 2, paragraph 3"
    source: unverified

  sample_deviation: {title: Standard deviation s, formula: sqrt(sample_variance)}

  student_pass_number:
    title: Pass number, A − (tP1 + tP2) × s
    formula: allowance - (student_numbers.tP1 + student_numbers.tP2) * sample_deviation if sample_size < plan_terms.most else allowance
    cite: *appendix
    source: unverified

  student_fail_number:
    title: Fail number, A + (tF1 − tF2) × s
    formula: allowance + (student_numbers.tF1 - student_numbers.tF2) * sample_deviation if sample_size < plan_terms.most else allowance
    cite: *appendix
    source: unverified

  decision_by_student:
    title: What the test for CO2 and electric energy gives
    formula: >
      "undecided" if sample_size < plan_terms.least
      else "passed" if sample_mean <= student_pass_number
      else "failed" if sample_mean > student_fail_number else "undecided"
    quiet: yes

  has_depleting_results: {title: The sample has charge-depleting results, formula: 'any(given(specimen.depleting) for specimen in matching(sample, test="type1"))'}

  depleting_not_given:
    title: First charge-depleting cycle
    check: sample/type1/depleting
    when: is_plug_in and "type1" in sampled_tests and not has_depleting_results
    outcomes:
      - otherwise: review
        say: No pollutants are given for the first charge-depleting cycle. Confirm that the engine did not run in it, or give them under depleting.
    cite: Annex I, point 4.1.2
    source: read

change:
  lots:
    where:
      due: >
        each() if test != "type1" else required_fuels(row="in_service") if purpose == "in_service"
        else each("depleting") if has_depleting_results and count(run_on) > 0 else each()
  lot_kind: {formula: main_lot if lot == "depleting" else lot}
  specimen_readings: {formula: specimen.depleting if lot == "depleting" else specimen}
  sampled_consumption:
    where: {has_co2: 'purpose == "production" and has_engine and lot not in ["hydrogen", "depleting"]'}
  sampling_plan:
    set_rows: |
      purpose    | test  || plan                                                  | cite                 | source
      production | type1 || "student_plan" if is_consumption else "variance_plan" | Annex I, point 4.1.2 | read
      production | type4 || "one_then_four"                                       | R154: Appendix 4     | unverified
      production | obd   || "one_then_four"                                       | R154: paragraph 8    | unverified
  plan_terms:
    set_rows: |
      sampling_plan || least | most | statistic   | pass_number          | fail_number          | decision             | statistic_name [word] | cite                          | source
      variance_plan || 3     | 16   | sample_mean | variance_pass_number | variance_fail_number | decision_by_variance | mean_value            | R154: Appendix 2, paragraph 2 | unverified
      student_plan  || 3     | 16   | sample_mean | student_pass_number  | student_fail_number  | decision_by_student  | mean_value            | R154: Appendix 2, paragraph 3 | unverified
  allowance: &recalled {cite: "R154: Appendix 2", source: unverified}
  sample_variance: *recalled
  variance_pass_number: *recalled
  variance_fail_number: *recalled
  fails_on_the_bound: {<<: *recalled, reading: ~}
  fixed_co2_coefficient: &run_in {cite: "R154: paragraph 8.2.4", source: unverified}
  longest_run_in: *run_in
  new_vehicle_distance: *run_in
  measured_evolution: {cite: "R154: Appendix 3", source: unverified}
  stated_evolution: {cite: "R154: Appendix 3", source: unverified}
  market_gas_in_sample: {cite: "R154: paragraph 8", source: unverified}
  specimen_co2: {cite: "R154: Appendix 1", source: unverified}
  type1_in_sample:
    notes:
      a:
        reading: In service no deterioration factor applies. Ki does, as part of the test procedure.
        cite: Annex II, point 5.10.1
        source: read
      b:
        reading: A production result takes Ki, then the evolution coefficient, then deterioration. CO2 and electric energy are divided by the vehicle's declared value, so their limit is 1.
        cite: "R154: Appendix 1"
        source: unverified

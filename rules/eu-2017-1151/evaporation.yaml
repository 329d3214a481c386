# Type 4: the two-day test of Annex VI, and the earlier one-day test while a stage allows it.
include: [shared/evaporative-limit.yaml]
section: other_tests
words: {monolayer: monolayer tank, multilayer: multilayer tank, metal: metal tank}
change_inputs:
  tests.type4: {cite: "2017/1151: Annex VI"}
  tests.type4.thc: {hint: The result of the earlier one-day test. For the two-day test its parts are enough.}

inputs:
  vehicle.tank_material: {label: Kind of fuel tank, choices: [monolayer, multilayer, metal], hint: Needed for the assigned permeability factor., cite: "2017/1151: Annex VI, Appendix 1, point 5.2.8"}
  tests.type4.hot_soak: {label: Hot soak loss, unit: g, usual: 0.003 to 2.9}
  tests.type4.day1: {label: Loss on the first day, unit: g, usual: 0.01 to 9}
  tests.type4.day2: {label: Loss on the second day, unit: g, usual: 0.01 to 9}
  tests.type4.permeability: {label: Permeability factor, unit: g, usual: 0 or 0.002 to 1.9, hint: In 24 hours. The assigned factor is 0.12 g.}
  tests.type4.tank_week3: {label: Loss of the tank in week 3, unit: g, usual: 0.002 to 1.9, hint: In 24 hours. Only if the permeability was measured.}
  tests.type4.tank_week20: {label: Loss of the tank in week 20, unit: g, usual: 0.002 to 1.9, hint: In 24 hours. Only if the permeability was measured.}

rules:
  one_day_test_allowed:
    title: The earlier one-day test may be used
    formula: stage in ["Euro 6b", "Euro 6c", "Euro 6d-TEMP", "Euro 6d-TEMP-ISC"] and date < 2019-09-01
    cite: Article 15(2); Annex I, Appendix 6, Table 1
    source: read

  has_tank_readings: {title: The permeability was measured, formula: "given(either(run.tank_week3, run.tank_week20))"}

  is_two_day_run:
    title: The run gives parts of the two-day test
    formula: given(either(run.hot_soak, run.day1, run.day2, run.permeability)) or has_tank_readings

  two_day_runs:
    title: The runs of the two-day test
    formula: each(run for run in runs if is_two_day_run or not given(run.thc))

  measured_permeability:
    title: Permeability factor from the tank's losses
    formula: significant(run.tank_week20 - run.tank_week3, 3)
    cite: Annex VI, Appendix 1, point 5.2.5
    source: read

  assigned_permeability:
    title: Assigned permeability factor
    formula: 0.120 g
    cite: Annex VI, Appendix 1, point 5.2.8
    source: read

  permeability_factor:
    title: Permeability factor PF; if stated and measured, the higher
    table: |
      has_tank_readings | given(run.permeability) || PF
      no                | any                     || run.permeability
      yes               | no                      || measured_permeability
      yes               | yes                     || higher_of(run.permeability, measured_permeability)
    quiet: yes

  two_day_result:
    title: Hot soak, both days and twice the permeability factor
    formula: total(run.hot_soak, run.day1, run.day2, 2 * permeability_factor) * 1 g/test / 1 g
    unit: g/test
    cite: Annex VI, Appendix 1, point 7.2
    source: read

  evaporative_result:
    title: Result of the type 4 test; if stated beside its parts, the higher
    table: |
      given(run.thc) | is_two_day_run || result
      no             | any            || two_day_result
      yes            | no             || run.thc
      yes            | yes            || higher_of(run.thc, two_day_result)
    quiet: yes

  evaporative:
    title: Evaporative emissions (type 4)
    check: limit/type4/{fuel}/thc
    with: {test: type4}
    for_each: {fuel: fuels_run}
    value: each(evaporative_result for run in runs)
    limit: evaporative_limit
    bar: yes
    outcomes:
      - {fail: any(evaporative_result >= limit for run in runs), say: "A result ({value}) is not below the limit of {limit}."}
      - {otherwise: pass, say: "Each result ({value}) is below the limit of {limit}."}
    cite: "Annex VI, point 6.1; Annex VI, Appendix 1, point 7.2; 715/2007: Annex I, Table 3"
    source: read

  evaporative_procedure:
    title: Procedure of the type 4 test
    check: condition/type4/{fuel}/procedure{run}
    with: {test: type4}
    for_each: {fuel: fuels_run, run: runs}
    where: {is_one_day: not is_two_day_run and given(run.thc) and one_day_test_allowed}
    needs: none if is_one_day else each(run.hot_soak, run.day1, run.day2, permeability_factor)
    outcomes:
      - {pass: is_one_day, say: "The earlier one-day test may be used at {stage}."}
      - {otherwise: pass, say: The run gives every part of the two-day test.}
    cite: Article 15(2); Annex VI
    source: read

  permeability_basis:
    title: Permeability factor
    check: condition/type4/{fuel}/permeability{run}
    with: {test: type4}
    for_each: {fuel: fuels_run, run: two_day_runs}
    value: permeability_factor
    needs: measured_permeability if has_tank_readings else none
    where: {is_assigned: not has_tank_readings and value == assigned_permeability}
    outcomes:
      - fail: is_assigned and vehicle.tank_material == "monolayer"
        say: "The assigned factor of {value} is only for multilayer and metal tanks. If it was measured, give the tank's losses in weeks 3 and 20."
        cite: Annex VI, Appendix 1, point 5.2.8
      - {review: value < 0 g, say: "The tank lost less in week 20 than in week 3, so the factor of {value} lowers the result. Confirm the readings."}
      - {pass: is_assigned, say: "The assigned factor of {value} is allowed for a {vehicle.tank_material}.", cite: "Annex VI, Appendix 1, point 5.2.8"}
      - {otherwise: pass, say: "The measured factor is {value}."}
    cite: Annex VI, Appendix 1, point 5.2
    source: read

  permeability_agrees:
    title: Stated permeability factor against the tank's losses
    check: plausibility/type4/{fuel}/permeability{run}
    with: {test: type4}
    for_each: {fuel: fuels_run, run: runs}
    when: given(run.permeability) and known(measured_permeability)
    value: run.permeability
    against: measured_permeability
    within: 0.005 g
    cite: Annex VI, Appendix 1, point 5.2.5
    source: read

  evaporative_total_agrees:
    title: Stated type 4 result against its parts
    check: plausibility/type4/{fuel}/thc{run}
    with: {test: type4}
    for_each: {fuel: fuels_run, run: runs}
    when: given(run.thc) and given(run.hot_soak) and given(run.day1) and given(run.day2) and known(permeability_factor)
    value: run.thc
    against: two_day_result
    within: 0.05 g/test
    cite: Annex VI, Appendix 1, point 7.2
    source: read

  evaporation_not_judged:
    title: High result that was not judged
    check: contradiction/type4/{run.fuel}/parts{run}
    cross_check: yes
    decidable: yes
    section: evidence
    with: {test: type4}
    for_each: {run: 'each(run for run in matching(tests, test=test) if given(run.fuel) and run.fuel not in fuels_due)'}
    outcomes:
      - review: two_day_result >= evaporative_limit
        say: "The parts give {two_day_result}, against a limit of {evaporative_limit}, but as the vehicle is described the run was not judged. Confirm the fuels and the petrol tank."
    cite: Annex I, Figure I.2.4
    source: read

change:
  planned:
    set_rows: |
      test  || measured    | limit
      type4 || each("thc") | evaporative_limit

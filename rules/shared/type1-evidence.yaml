# Type 1 results against each other, and against a limit that a claim switches off.
act: 692/2008
section: type1
rules:
  gives_sum_only:
    title: A run gives THC+NOx but not THC
    formula: given(run.thc_nox) and not given(run.thc) and not has_bag_reading(pollutant="thc")

  contradictions:
    title: Results that cannot both be right
    list: |
      part | whole [word]
      nmhc | thc
      nox  | thc_nox
      thc  | thc_nox

  part_above_whole:
    title: Part above its whole
    check: plausibility/type1/{fuel}/{line}{run}
    with: {test: type1}
    for_each: {fuel: fuels_run, run: runs, line: contradictions}
    cross_check: yes
    where: {part: emission(pollutant=line.part), whole: emission(pollutant=line.whole)}
    outcomes:
      - {review: part > whole, say: "{line.part} of {part} is more than the {line.whole} of {whole} that includes it."}
    cite: "715/2007: Annex I, Table 1"
    source: read

  sum_agrees:
    title: THC+NOx against its parts
    check: plausibility/type1/{fuel}/thc_nox{run}
    cross_check: yes
    with: {test: type1}
    for_each: {fuel: fuels_run, run: runs}
    when: given(run.thc_nox) and run.basis == "measured"
    value: run.thc_nox
    against: emission(pollutant="thc") + emission(pollutant="nox")
    within: 1.5 mg/km
    cite: Annex I, Appendix 4, addendum, point 2.1
    source: read

  is_judged_in_type1:
    title: The pollutant is judged on this fuel
    formula: fuel in fuels_due(test="type1") and is_measured

  possible_fuels_run:
    title: The vehicle's reference fuels on which a test was run, due or not
    formula: joined(run.fuel for run in matching(tests, test=test) if given(run.fuel) and run.fuel in possible_fuels)

  pollutants_with_readings:
    title: The pollutants for which a run gives a result or a bag reading
    formula: each(pollutant for pollutant in pollutants if any(given(run[pollutant]) or has_bag_reading for run in runs))

  type1_result_not_judged:
    title: High result that was not judged
    section: evidence
    check: contradiction/type1/{fuel}/{pollutant}
    cross_check: yes
    decidable: yes
    with: {test: type1}
    for_each:
      fuel: possible_fuels_run
      pollutant: pollutants_with_readings
    when: not is_judged_in_type1 and type1_limit != none
    value: max(emission for run in runs if given(run[pollutant]) or has_bag_reading)
    outcomes:
      - review: value > one_run_share * type1_limit
        say: >-
          {value} would not pass in one run against {type1_limit}, but as the vehicle is described that limit does not
          bind on {fuel}. Confirm the fuels, the petrol tank and the injection.
    cite: "715/2007: Annex I, Tables 1 and 2; 692/2008: Annex I, Figure I.2.4"
    source: read

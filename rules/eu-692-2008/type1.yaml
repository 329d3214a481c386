# From a measured type 1 result to its final value, and how many runs it takes.
section: type1
rules:
  assigned_factors:
    title: Assigned deterioration factor
    across: pollutant
    inputs: deterioration
    table: |
      engine      | stage                     || co  | thc | nmhc | nox | thc_nox | pm  | pn  | source
      positive    | Euro 5a, Euro 5b          || 1.5 | 1.3 | 1.3  | 1.6 | -       | 1.0 | 1.0 | unverified
      positive    | Euro 6a, Euro 6b, Euro 6c || 1.5 | 1.3 | 1.3  | 1.6 | -       | 1.0 | 1.0 | parallel
      compression | Euro 5a, Euro 5b          || 1.5 | -   | -    | 1.1 | 1.1     | 1.0 | 1.0 | unverified
      otherwise (a)                           || -   | -   | -    | -   | -       | -   | -   | parallel
    notes:
      a: {reading: Euro 6 compression ignition has no assigned deterioration factors; they must be measured.}
    cite: Annex VII, point 1.4
    source: unverified

  sum_has_offset:
    title: The Ki of THC or NOx is an offset
    formula: ki_is_offset(pollutant="thc") or ki_is_offset(pollutant="nox")

  has_offset:
    title: Ki or deterioration is an offset
    formula: deterioration_is_offset or (sum_has_offset if pollutant == "thc_nox" else ki_is_offset)

  sum_with_ki:
    title: THC+NOx, each part with its own Ki
    table: |
      gives_sum_only | is_one_factor || sum
      no             | any           || with_ki(pollutant="thc", result=thc) + with_ki(pollutant="nox", result=nox)
      yes            | yes           || run.thc_nox * ki_nox
      yes            | no            || with_ki(pollutant="thc", result=run.thc_nox - nox) + with_ki(pollutant="nox", result=nox)
    where:
      ki_thc: ki(pollutant="thc")
      ki_nox: ki(pollutant="nox")
      is_one_factor: not sum_has_offset and ki_thc == ki_nox
      nox: emission(pollutant="nox")
      thc: higher_of(emission(pollutant="thc"), run.thc_nox - nox if given(run.thc_nox) else none)
    cite: Annex I, Appendix 4, addendum, point 2.1
    source: read

  final_value_by_readings:
    title: The least final value that the other figures of a certified run allow
    table: |
      pollutant   || value
      not thc_nox || from_bags if has_bag_reading else none
      thc_nox     || total(part(pollutant="thc"), part(pollutant="nox")) if given(run.thc) or has_bag_reading(pollutant="nox") else none
    where:
      from_bags: with_offsets if has_offset else usable_mass_from_bags * (ki if known(ki) else 1) * (factor if known(factor) and factor != none else 1) * r
      regenerated: with_ki(result=usable_mass_from_bags * r) if known(ki) else usable_mass_from_bags * r
      with_offsets: with_deterioration(result=regenerated) if known(factor) and factor != none else regenerated
      factor: deterioration_factor
      r: correction if is_corrected else 1
      part: from_bags if has_bag_reading else run[pollutant]
    quiet: yes

  final_value:
    title: Final value
    table: |
      run.basis | pollutant   | is_corrected | has_offset || value
      final     | any         | any          | any        || higher_of(run[pollutant], final_value_by_readings)
      measured  | not thc_nox | no           | no         || emission * ki * deterioration_factor
      measured  | not thc_nox | yes          | no         || emission * correction * ki * deterioration_factor
      measured  | not thc_nox | any          | yes        || with_deterioration(result=with_ki(result=emission * correction if is_corrected else emission))
      measured  | thc_nox     | any          | any        || with_deterioration(result=sum_with_ki)
    cite: Annex I, Appendix 4, addendum, point 2.1
    source: read

  final_values: {title: The final values in the order run, formula: each(final_value for run in runs(test="type1"))}

  certified_runs:
    title: The runs that hold certified final values
    formula: matching(tests, test="type1", fuel=fuel, basis="final")

  one_run_share:
    title: Share of the limit up to which one run is enough
    formula: first_run_share
    quiet: yes

  fuels_with_measured_results:
    title: The fuels whose type 1 results are all measured values
    formula: each(fuel for fuel in fuels_run(test="type1") if not given(certified_runs))

  type1_result:
    title: Type 1 result
    check: limit/type1/{fuel}/{pollutant}
    for_each: {fuel: fuels_with_measured_results, pollutant: pollutants}
    when: is_limited
    value: final_values
    limit: type1_limit
    needs: is_measured    # brings in the note or point by which the pollutant counts on this fuel
    bar: yes
    where: {share: one_run_share}
    outcomes_of: cold_result    # UN Regulation No 83 counts the runs of both tests alike
    reading: The number of runs is judged for each fuel and pollutant, on exact values, for parents and members alike.
    cite: "Annex III; R83: paragraphs 5.3.1.4 and 5.3.1.5"
    source: unverified

  fuels_with_certified_results:
    title: The fuels that have a certified type 1 result
    formula: each(fuel for fuel in fuels_run(test="type1") if given(certified_runs))

  certified_result:
    title: Certified type 1 result
    check: limit/type1/{fuel}/{pollutant}
    for_each: {fuel: fuels_with_certified_results, pollutant: pollutants}
    when: is_limited
    value: final_values
    limit: type1_limit
    needs: is_measured    # brings in the note or point by which the pollutant counts on this fuel
    bar: yes
    outcomes:
      - fail: any(final_value > limit for run in certified_runs)
        say: "A certified value is above the limit of {limit}: {value}."
      - fail: count(value) > count(certified_runs) and any(one_result > highest_share * limit for one_result in value)
        say: "A final value ({value}) is above the most that any run may reach: {highest_share} × the limit of {limit}."
      - review: count(value) > count(certified_runs)
        say: "Certified and measured runs are mixed, so the number of runs cannot be judged. Keep one kind. Final values: {value}; limit {limit}."
      - {otherwise: pass, say: "The certified value ({value}) is within the limit of {limit}."}
    decidable: no
    reading: Certified final values take no factor and no count of runs. They pass at or below the limit.
    cite: "715/2007: Article 10"
    source: read

  highest_passing:
    title: Highest measured value that passes in one run
    formula: >
      highest_sum_before_ki(result=without_deterioration(result=one_run_share * type1_limit), run=entry(tests, test="type1", fuel=fuel))
      if pollutant == "thc_nox"
      else without_ki(result=without_deterioration(result=one_run_share * type1_limit)) / (correction if is_corrected else 1)
    cite: "R83: paragraph 5.3.1.5"
    source: unverified

  certified_against_readings:
    title: Certified value against the run's other figures
    check: plausibility/type1/{fuel}/final_{pollutant}{run}
    cross_check: yes
    for_each: {fuel: fuels_run(test="type1"), run: certified_runs, pollutant: pollutants}
    outcomes:
      - review: final_value_by_readings != none and final_value_by_readings > run[pollutant] * 1.01 + 1.5 mg/km
        say: "{run[pollutant]} is given as final, but the run's other figures give {final_value_by_readings}, which was judged."
    cite: Annex I, Appendix 4, addendum, point 2.1
    source: read

  ki_for_sum:
    title: Ki for THC+NOx
    check: plausibility/regeneration/thc_nox
    when: given(regeneration.thc_nox) and engine == "compression"
    outcomes:
      - {missing: "not given(either(regeneration.thc, regeneration.nox))", say: "THC+NOx has no Ki of its own. Give those of THC and NOx."}
      - {otherwise: review, say: "THC+NOx has no Ki of its own, so the one given was not used. Those of THC and NOx were."}
    cite: Annex I, Appendix 4, addendum, point 2.1
    source: read

  plug_in_conditions:
    title: Type 1 test of a plug-in hybrid
    check: condition/type1/states_of_charge
    when: is_plug_in and count(fuels_run(test="type1")) > 0
    outcomes:
      - otherwise: review
        say: The rules do not hold the type 1 procedure for plug-in hybrids. Confirm that the limits are met with the battery both full and at minimum charge.
    cite: "R83: Annex 14"
    source: unverified

  certificate_table:
    title: Type 1 results
    with: {test: type1}
    for_each: {fuel: fuels_run}
    across: {pollutant: limited_pollutants}
    where:
      is_measured_basis: not given(certified_runs)
      reading_of: >
        emission(pollutant="thc") + emission(pollutant="nox")
        if pollutant == "thc_nox" and run.basis == "measured" and not gives_sum_only else emission
      M: mean(reading_of for run in runs)
      r: correction if is_corrected else 1
    sheet:
      - {label: "Run {position(run)}", for_each: {run: runs}, show: reading_of, decimals: 2}
      - {label: Mean M, when: is_measured_basis, show: M, decimals: 2}
      - {label: Correction for r, when: is_measured_basis and is_corrected, show: r, decimals: 4}
      - {label: Corrected mean M, when: is_measured_basis and is_corrected, show: M * r, decimals: 2}
      - {label: Ki, when: is_measured_basis, show: none if pollutant == "thc_nox" else ki, decimals: 4}
      - {label: M × Ki, when: is_measured_basis, show: 'mean(sum_with_ki for run in runs) if pollutant == "thc_nox" else with_ki(result=M * r)', decimals: 2}
      - {label: Deterioration factor DF, when: is_measured_basis, show: deterioration_factor, decimals: 4}
      - {label: Final value, show: mean(final_values), decimals: '2 if pollutant in ["pm", "pn"] else 1', strong: yes}
      - {label: Limit, show: type1_limit}
      - {label: Finding, status_of: "limit/type1/{fuel}/{pollutant}"}
    cite: Annex I, Appendix 4, addendum, point 2.1
    source: read

change:
  compared_result: {formula: 'with_ki(pollutant="co2", result=test_result) if measure == "co2" else test_result'}

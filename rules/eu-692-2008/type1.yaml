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

  measured_factor:
    title: Measured deterioration factor
    formula: deterioration[pollutant] if deterioration[pollutant] >= 1 else max(deterioration[pollutant], 1)
    cite: Annex VII
    source: parallel

  uses_assigned_factors: {title: The dossier takes the assigned factors, formula: given(deterioration.kind)}

  deterioration_factor:
    title: Deterioration factor
    formula: assigned_factors if uses_assigned_factors and assigned_factors != none else measured_factor
    quiet: yes

  gives_sum_only:
    title: A run gives THC+NOx but not THC
    formula: given(run.thc_nox) and not given(run.thc) and not has_bag_reading(pollutant="thc")

  sum_with_ki:
    title: THC+NOx, each part with its own Ki
    table: |
      gives_sum_only | ki_thc == ki_nox || sum
      no             | any              || thc * ki_thc + nox * ki_nox
      yes            | yes              || run.thc_nox * ki_nox
      yes            | no               || (run.thc_nox - nox) * ki_thc + nox * ki_nox
    where:
      ki_thc: ki(pollutant="thc")
      ki_nox: ki(pollutant="nox")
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
      from_bags: usable_mass_from_bags * (ki if known(ki) else 1) * (factor if known(factor) and factor != none else 1) * r
      factor: deterioration_factor
      r: correction if is_corrected else 1
      part: from_bags if has_bag_reading else run[pollutant]
    quiet: yes

  final_value:
    title: Final value
    table: |
      run.basis | pollutant   | is_corrected || value
      final     | any         | any          || higher_of(run[pollutant], final_value_by_readings)
      measured  | not thc_nox | no           || emission * ki * deterioration_factor
      measured  | not thc_nox | yes          || emission * correction * ki * deterioration_factor
      measured  | thc_nox     | any          || sum_with_ki * deterioration_factor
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

  type1_result:
    title: Type 1 result
    check: limit/type1/{fuel}/{pollutant}
    for_each: {fuel: 'each(fuel for fuel in fuels_run(test="type1") if not given(certified_runs))', pollutant: pollutants}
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

  certified_result:
    title: Certified type 1 result
    check: limit/type1/{fuel}/{pollutant}
    for_each: {fuel: 'each(fuel for fuel in fuels_run(test="type1") if given(certified_runs))', pollutant: pollutants}
    when: is_limited
    value: final_values
    limit: type1_limit
    needs: is_measured    # brings in the note or point by which the pollutant counts on this fuel
    bar: yes
    outcomes:
      - fail: any(final_value > limit for run in certified_runs)
        say: "A certified value is above the limit of {limit}: {value}."
      - fail: count(value) > count(certified_runs) and any(V > highest_share * limit for V in value)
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
      highest_passing_sum if pollutant == "thc_nox"
      else one_run_share * type1_limit / deterioration_factor / ki / (correction if is_corrected else 1)
    cite: "R83: paragraph 5.3.1.5"
    source: unverified

  highest_passing_sum:
    title: Highest THC+NOx that passes with the first run's NOx or, without it, with any
    formula: (allowed - nox * ki_nox) / ki_thc + nox if known(nox) and ki_thc != ki_nox else allowed / max(ki_thc, ki_nox)
    where:
      allowed: one_run_share * type1_limit / deterioration_factor
      ki_thc: ki(pollutant="thc")
      ki_nox: ki(pollutant="nox")
      nox: emission(pollutant="nox", run=entry(tests, test="type1", fuel=fuel))
    quiet: yes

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
      - {label: M × Ki, when: is_measured_basis, show: 'mean(sum_with_ki for run in runs) if pollutant == "thc_nox" else M * r * ki', decimals: 2}
      - {label: Deterioration factor DF, when: is_measured_basis, show: deterioration_factor, decimals: 4}
      - {label: Final value, show: mean(final_values), decimals: '2 if pollutant in ["pm", "pn"] else 1', strong: yes}
      - {label: Limit, show: type1_limit}
      - {label: Finding, status_of: "limit/type1/{fuel}/{pollutant}"}
    cite: Annex I, Appendix 4, addendum, point 2.1
    source: read

# From a measured result to its final value, laid out as in Annex 2A.
section: results
inputs:
  tests.etc.with_regeneration:
    label: With regeneration
    hint: For after-treatment that regenerates periodically. The run's own results are then those without regeneration.
    cite: "R49: Annex 2A, paragraph 11.4"
    stage: as measured, before deterioration
    fields:
      cycles_between: {label: Cycles between two regenerations, type: count, minimum: 1, usual: 1 to 200}
      cycles_during: {label: Cycles that a regeneration takes, type: count, minimum: 1, usual: 1 to 10}
      co: {label: CO with regeneration, unit: g/kWh, detection_limit: yes, usual: 0.007 to 50, usual_when: {fuel: {H2: 0 or 0.007 to 50}}}
      thc: {label: THC with regeneration, unit: g/kWh, detection_limit: yes, usual: 0.001 to 20, usual_when: {fuel: {H2: 0 or 0.001 to 20}}}
      nmhc: {label: NMHC with regeneration, unit: g/kWh, detection_limit: yes, usual: 0 or 0.001 to 20}
      ch4: {label: CH4 with regeneration, unit: g/kWh, detection_limit: yes, usual: 0 or 0.002 to 25}
      nox: {label: NOx with regeneration, unit: g/kWh, detection_limit: yes, usual: 0.02 to 30}
      pm: {label: PM with regeneration, unit: g/kWh, detection_limit: yes, usual: 0.0003 to 2}

rules:
  fixed_factor:
    title: Fixed deterioration factor
    across: pollutant
    inputs: deterioration
    table: |
      engine_column || co  | thc  | nmhc | ch4 | nox  | pm
      diesel        || 1.1 | 1.05 | 1.05 | -   | 1.05 | 1.1
      ng, lpg       || 1.1 | 1.05 | 1.05 | 1.2 | 1.05 | -
      otherwise     || -   | -    | -    | -   | -    | -
    cite: Annex 7
    source: unverified

  takes_fixed_factor:
    title: The dossier takes the fixed factor, and there is one
    formula: given(deterioration.kind) and fixed_factor != none

  deterioration_factor:
    title: Deterioration factor
    formula: fixed_factor if takes_fixed_factor else measured_factor
    quiet: yes

  measured_factor:
    title: Measured deterioration factor
    table: |
      deterioration[pollutant] || factor                           | source
      at least 1               || deterioration[pollutant]         | read
      below 1 (a)              || max(deterioration[pollutant], 1) | unverified
    notes:
      a: {reading: A deterioration factor below 1 is taken as 1.}
    cite: Annex 2A, paragraph 11.4
    source: read

  is_weighted:
    title: The run has results with regeneration
    formula: test == "etc" and run.basis == "measured" and given(run.with_regeneration)

  weighted_result:
    title: Result weighted for regeneration
    formula: (between * run[pollutant] + during * run.with_regeneration[pollutant]) / (between + during)
    where: {between: run.with_regeneration.cycles_between, during: run.with_regeneration.cycles_during}
    reading: >-
      Annex 2A asks for a weighted result but gives no formula. The results with and without regeneration are
      weighted by their numbers of cycles.
    cite: Annex 2A, paragraph 11.4
    source: unverified

  measured_result:
    title: Measured or weighted result
    formula: weighted_result if is_weighted else run[pollutant]
    quiet: yes

  takes_factor:
    title: The result is multiplied by a deterioration factor
    formula: run.basis == "measured" and pollutant != "smoke"

  final_value:
    title: Final value
    formula: measured_result * deterioration_factor if takes_factor else measured_result
    reading: The final value is the result times its deterioration factor. Smoke and certified final values take none.
    cite: Annex 2A, paragraph 11.4
    source: read

  emission_result:
    title: Result
    check: limit/{test}/{fuel}/{pollutant}
    for_each: {test: cycles, fuel: fuels_run, pollutant: pollutants}
    when: is_limited
    value: each(final_value for run in judged_runs)
    at_most: emission_limit
    bar: yes
    decidable: no
    reading: A value on the limit passes. Where a cycle was run more than once, each run must meet the limit.
    cite: paragraph 5.2.1
    source: read

  highest_passing:
    title: Highest measured value that passes
    formula: min(before_weighting for run in weighted) if given(weighted) else allowed
    where:
      weighted: each(run for run in runs if is_weighted)
      allowed: emission_limit / deterioration_factor
      between: run.with_regeneration.cycles_between
      during: run.with_regeneration.cycles_during
      before_weighting: (allowed * (between + during) - during * run.with_regeneration[pollutant]) / between
    quiet: yes

  a_run_takes_factor:
    title: A run that is judged takes the deterioration factor
    formula: any(takes_factor for run in judged_runs)

  factors_used:
    title: The pollutants whose deterioration factor is needed
    formula: >
      joined(pollutant for test in cycles for fuel in fuels_run for pollutant in limited_pollutants
      if a_run_takes_factor)

  assigned_factors:
    title: Deterioration factors
    check: deterioration
    when: given(deterioration.kind) and given(factors_used)
    where: {lacking: each(pollutant for pollutant in factors_used if not takes_fixed_factor)}
    outcomes:
      - {missing: count(lacking) > 0, say: "These rules hold no fixed factor for this engine on: {lacking}. Give a measured factor for each of: {factors_used}."}
      - {otherwise: review, say: "The Regulation allows fixed factors, but their table could not be read. Confirm those used for {factors_used}: {each(fixed_factor for pollutant in factors_used)}."}
    cite: Annex 2A, paragraph 11.4
    source: read

  factor_below_one:
    title: Deterioration factor below 1
    check: deterioration/{pollutant}
    for_each: {pollutant: factors_used}
    when: given(deterioration[pollutant]) and deterioration[pollutant] < 1
    outcomes:
      - otherwise: review
        say: "{deterioration[pollutant]} would lower the result, so 1 was used. Confirm that it is a multiplicative factor, not an additive one."
    cite: Annex 2A, paragraph 11.4
    source: read

  regeneration_results:
    title: Periodic regeneration
    check: regeneration
    with: {test: etc}
    when: has_requirements and given(regeneration) and not given(regeneration.kind)
    where: {etc_runs: each(run for fuel in fuels_run for run in runs)}
    outcomes:
      - pass: count(etc_runs) > 0 and all(is_weighted or run.basis == "final" for run in etc_runs)
        say: "The ETC results allow for regeneration, so the Ki factors were not used."
      - otherwise: missing
        say: "The dossier gives Ki factors, which this Regulation does not use. Give each ETC run its results under with_regeneration."
    cite: Annex 2A, paragraph 11.4
    source: read

  regeneration_beside_final:
    title: Results with regeneration beside final values
    check: plausibility/etc/{fuel}/with_regeneration{run}
    with: {test: etc}
    for_each: {fuel: fuels_run, run: runs}
    when: run.basis == "final" and given(run.with_regeneration)
    outcomes:
      - {otherwise: review, say: "Final values are weighted already, so the results with regeneration were not used. Keep one kind."}
    decidable: no
    cite: Annex 2A, paragraph 11.4
    source: read

  part_above_whole:
    title: Part above its whole
    check: plausibility/{test}/{fuel}/{pollutant}{run}
    for_each: {test: cycles, fuel: fuels_run, run: runs, pollutant: 'each("nmhc", "ch4")'}
    cross_check: yes
    outcomes:
      - {review: "run[pollutant] > run.thc", say: "{pollutant} of {run[pollutant]} is more than the THC of {run.thc} that includes it."}
    cite: paragraph 5.2.1
    source: read

  certificate_table:
    title: Emission results
    for_each: {test: cycles, fuel: fuels_run}
    across: {pollutant: limited_pollutants}
    where:
      is_judged: run in judged_runs
      factored_runs: each(run for run in runs if run.basis == "measured" and test != "elr")
      weighted_runs: each(run for run in runs if is_weighted)
    sheet:
      - {label: Deterioration factor DF, when: given(factored_runs), show: deterioration_factor}
      - label: "Measured with regeneration, run {position(run)}"
        for_each: {run: weighted_runs}
        show: run.with_regeneration[pollutant] if is_judged else none
      - label: "Measured without regeneration, run {position(run)}"
        for_each: {run: weighted_runs}
        show: run[pollutant] if is_judged else none
      - label: "Measured or weighted, run {position(run)}"
        for_each: {run: factored_runs}
        show: measured_result if is_judged else none
      - label: "Calculated with DF, run {position(run)}"
        for_each: {run: factored_runs}
        show: final_value if is_judged else none
        strong: yes
      - label: "Final value as given, run {position(run)}"
        for_each: {run: each(run for run in runs if run not in factored_runs)}
        show: final_value if is_judged else none
        strong: yes
      - {label: Limit, show: emission_limit}
      - {label: Finding, status_of: "limit/{test}/{fuel}/{pollutant}"}
    cite: Annex 2A, paragraph 11.4; Annex 2B, paragraph 9.4
    source: read

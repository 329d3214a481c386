# Results that no limit is applied to, held against the limits and results that they speak of all the same.
section: evidence
rules:
  certified_bags_usable:
    title: Certified value against the run's other figures
    check: plausibility/type1/{fuel}/bag_{pollutant}{run}
    for_each: {fuel: fuels_run(test="type1"), run: certified_runs, pollutant: bag_gases}
    when: pollutant != "co2" and has_bag_reading and not known(usable_mass_from_bags)
    needs: usable_mass_from_bags
    decidable: no
    cite: Annex III, point 3.8
    source: parallel

  certified_sum_agrees:
    title: THC+NOx against its parts
    check: contradiction/type1/{fuel}/final_thc_nox{run}
    cross_check: yes
    for_each: {fuel: fuels_run(test="type1"), run: certified_runs}
    when: given(run.thc_nox) and engine == "positive"
    where: {together: 'type1_limit(pollutant="thc") + type1_limit(pollutant="nox")'}
    outcomes:
      - review: run.thc_nox > together
        say: "THC+NOx of {run.thc_nox} is above the limits of its two parts together, {together}."
    cite: Annex I, Appendix 4, addendum, point 2.1
    source: read

  result_sets:
    title: The sets of type 1 results that other tests give
    list: |
      set     | results
      fresh   | run.fresh
      aged    | run.aged
      highest | run.highest

  runs_with_further_results:
    title: The runs that give fresh, aged or highest results
    formula: each(run for run in tests if given(either(run.fresh, run.aged, run.highest)) and given(run.fuel))

  result_set_agrees:
    title: Part above its whole
    check: plausibility/{run.test}/{run.fuel}/parts_{line}{run}
    cross_check: yes
    for_each:
      run: runs_with_further_results
      line: result_sets
    where: {thc: 'line.results["thc"]', nmhc: 'line.results["nmhc"]', nox: 'line.results["nox"]', both: 'line.results["thc_nox"]'}
    outcomes:
      - review: nmhc > thc or nox > both or thc > both
        say: NMHC is above THC, or one of THC and NOx is above their sum.
      # The highest results in service may come from different vehicles, so they need not add up.
      - review: run.test == "type5" and thc + nox > both + 1.5 mg/km
        say: "THC and NOx add up to {thc + nox}, but their sum is given as {both}."
    cite: "715/2007: Annex I, Table 1"
    source: read

  high_ageing_not_judged:
    title: High result that was not judged
    check: contradiction/type5/{run.fuel}/aged_{pollutant}{run}
    cross_check: yes
    decidable: yes
    with: {test: type5}
    for_each:
      run: runs_with_aged_results
      pollutant: pollutants
    when: type1_limit != none and not (is_limited(fuel=run.fuel) and run.fuel in fuels_due and run in ageing_runs(fuel=run.fuel))
    outcomes:
      - review: run.aged[pollutant] > type1_limit
        say: "{run.aged[pollutant]} is above the type 1 limit of {type1_limit}, but as the vehicle is described it was not judged."
    cite: "715/2007: Article 4(2)"
    source: parallel

  petrol_in_hydrogen_run:
    title: Time on petrol in gas mode
    check: contradiction/type1/H2/petrol_time{run}
    cross_check: yes
    decidable: yes
    for_each: {run: 'matching(tests, test="type1", fuel="H2")'}
    outcomes:
      - review: run.petrol_time > 60 s
        say: "The run on hydrogen spent {run.petrol_time} on petrol, longer than a run on LPG or natural gas may. Confirm that it counts as one on hydrogen."
    cite: Annex I, point 1.1.3(g)
    source: parallel

  consumption_run_emissions:
    title: High result that was not judged
    check: contradiction/consumption/{fuel}/{pollutant}{either(run.condition, "")}{run}
    cross_check: yes
    decidable: yes
    with: {test: consumption}
    for_each: {fuel: burnt_fuels_run, run: runs, pollutant: 'each("co", "thc", "nox")'}
    outcomes:
      - review: is_limited and emission > highest_share * type1_limit
        say: "The consumption run gives {emission} over the cycle of the type 1 test, whose limit is {type1_limit}."
    cite: "715/2007: Annex I, Tables 1 and 2"
    source: parallel

  type1_bags_against_co2:
    title: CO2 in the type 1 bags against the consumption runs
    check: contradiction/type1/{fuel}/co2{run}
    cross_check: yes
    decidable: yes
    with: {test: type1, pollutant: co2}
    for_each: {fuel: fuels_run, run: runs_with_bags}
    where: {stated: max(emission for run in runs(test="consumption"))}
    outcomes:
      - review: mass_from_bags > stated * 1.10
        say: "The bags of the type 1 run give {mass_from_bags} of CO2, but the consumption runs at most {stated} over the same cycle."
    cite: Annex XII, point 3.1
    source: unverified

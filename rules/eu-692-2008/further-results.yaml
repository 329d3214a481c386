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

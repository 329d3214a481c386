# Figures that no limit is applied to, held against the results and claims that they speak of all the same.
section: evidence
rules:
  hydrocarbons_add_up:
    title: THC against NMHC and methane
    check: plausibility/etc/{fuel}/thc{run}
    cross_check: yes
    with: {test: etc}
    for_each: {fuel: fuels_run, run: runs}
    outcomes:
      # The three are weighed with different densities and response factors, so they add up only roughly.
      - review: run.thc > (run.nmhc + run.ch4) * 1.25 + 0.02 g/kWh
        say: "THC of {run.thc} is well above NMHC of {run.nmhc} and methane of {run.ch4} together."
      - review: run.with_regeneration.nmhc > run.with_regeneration.thc or run.with_regeneration.ch4 > run.with_regeneration.thc
        say: With regeneration, NMHC or methane is more than the THC that includes it.
    cite: paragraph 5.2.1
    source: read

  thc_not_judged:
    title: High result that was not judged
    check: contradiction/etc/{fuel}/thc_beside_nmhc{run}
    cross_check: yes
    decidable: yes
    with: {test: etc, pollutant: nmhc}
    for_each: {fuel: fuels_run, run: runs}
    when: kind_of_fuel != "ng" and given(run.nmhc)
    outcomes:
      - review: run.thc > emission_limit or total(run.nmhc, run.ch4) > emission_limit and run.nmhc <= emission_limit and on_hydrogen
        say: "Only NMHC was judged, but on a fuel without methane all hydrocarbons together are above its limit of {emission_limit}."
    cite: paragraph 5.2.1, Table 2
    source: read

  has_unweighted_run:
    title: A measured run is not weighted for regeneration
    formula: any(run.basis == "measured" and not is_weighted for fuel in fuels_run for run in runs)

  regeneration_denied:
    title: Periodic regeneration
    check: contradiction/regeneration
    cross_check: yes
    with: {test: etc}
    when: any(given(run.with_regeneration) for run in tests)
    outcomes:
      - review: given(regeneration.kind)
        say: The dossier says that there is no periodic regeneration, but a run gives results with regeneration.
      - review: has_unweighted_run
        say: One ETC run gives results with regeneration and another does not, so that one was not weighted.
    cite: Annex 2A, paragraph 11.4
    source: read

  carbon_check_denied:
    title: Carbon flow check
    check: contradiction/carbon_flow
    cross_check: yes
    outcomes:
      - review: not has_carbon_check and given(either(carbon_check.co2, carbon_check.dilution_factor))
        say: No carbon flow check is said to have been made, but the dossier gives readings of one.
    cite: Annex 4A, Appendix 5, paragraph 3.2.2
    source: read

  run_in_against_limit:
    title: High result that was not judged
    check: contradiction/run_in/{fuel}/co
    cross_check: yes
    decidable: yes
    with: {test: etc, pollutant: co}
    for_each: {fuel: fuels_run}
    outcomes:
      - review: test_conditions.run_in.co_last > emission_limit
        say: "The last run-in cycle gave {test_conditions.run_in.co_last} of CO over the ETC, whose limit is {emission_limit}."
    cite: Annex 4A, Appendix 2, paragraph 3
    source: read

  other_fuels_shown:
    title: The fuels against the rest of the dossier
    check: contradiction/other_fuels
    cross_check: yes
    where: {others: each(vehicle_fuel for vehicle_fuel in information.fuels if vehicle_fuel not in vehicle.fuels)}
    outcomes:
      - {review: count(others) > 0, say: "The information document also names {others}, but the vehicle's fuels are {vehicle.fuels}."}
      - review: given(vehicle.petrol_tank) and "petrol" not in vehicle.fuels and not (vehicle.petrol_emergency_only and vehicle.petrol_tank <= 15 l)
        say: "Petrol is not among the fuels, but there is a petrol tank of {vehicle.petrol_tank} that does not count as a reserve. Add petrol to the fuels."
    cite: Annex 1, item 0.5
    source: parallel

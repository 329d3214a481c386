# Bags by phase. The shared formulas apply, with this regulation's densities and rounding.
section: calculations
rules:
  bag_tests:
    title: The tests that may give bag readings
    list: |
      test
      type1
      atct

  takes_co2_from_bag:
    title: The phase gives a bag but no CO2
    formula: not given(run.phases[phase].co2) and given(run.phases[phase].bag.co2)

  phase_co2_from_bag:
    title: CO2 of the phase from its bag (step 1)
    formula: bag_mass(pollutant="co2", bag=run.phases[phase].bag) / run.phases[phase].bag.distance
    unit: g/km
    cite: Annex XXI, Sub-Annex 7, point 3.2.1
    source: parallel

  bags_against_phases:
    title: CO2 of the phases against the bags
    check: plausibility/{test}/{fuel}/bag_phases{run}
    cross_check: yes
    decidable: yes
    with: {pollutant: co2}
    for_each: {test: bag_tests, fuel: fuels_run, run: runs_with_bags}
    when: run.basis == "measured" and has_bag_reading
    outcomes:
      - review: not is_hybrid and any(takes_co2_from_bag for phase in cycle_phases)
        say: CO2 was taken from the bags, so it lacks the correction for speed and distance. Give the corrected CO2 of each phase, or confirm that none is due.
      - review: abs(co2_of_phases - mass_from_bags) > mass_from_bags * 0.02
        say: "The phases give {co2_of_phases}, and the bags {mass_from_bags}. Confirm that the correction for speed and distance explains it."
    cite: Annex XXI, Sub-Annex 7, Table A7/1, steps 1 and 2b
    source: read

replace:
  bags_cover_cycle:
    title: Distance of the bags against the cycle
    check: plausibility/{test}/{fuel}/bag_distance{run}
    cross_check: yes
    for_each: {test: bag_tests, fuel: fuels_run, run: runs_with_bags}
    where: {driven: sum(bag.distance for bag in bags), length: sum(theoretical_distance for phase in cycle_phases)}
    outcomes:
      - {review: abs(driven - length) > length * 0.05, say: "The bags cover {driven}, but the cycle is {length} long."}
    cite: Annex XXI, Sub-Annex 7, point 3.2.1
    source: read

change:
  bags:
    formula: each(bag for bag in joined(run.bag, run.second_bag, each(run.phases[phase].bag for phase in every_phase)) if given(bag))
    where: {every_phase: 'each("low", "medium", "high", "extra_high", "second_low") if given(run.phases) else each()'}
  has_bag_reading: {formula: "pollutant in bag_gases and any(given(bag[pollutant]) for bag in bags)"}
  runs_with_bags: {formula: each(run for run in runs if count(bags) > 0)}
  hydrocarbon_density:
    table: |
      fuel      || d [g/l]
      otherwise || by_composition
    where: {by_composition: "round(molar_mass / 22.413, 3) * 1 g/l"}
    cite: "2017/1151: Annex XXI, Sub-Annex 7, points 3.1.2 and 3.1.3"
    source: parallel
  dilution_x:
    set_rows: |
      fuel || X
      E10  || 13.4
      B7   || 13.5
  # Sub-Annex 7, points 1.3.3 and 1.3.4 round these two.
  net_concentration: {formula: "bag[pollutant] - bag.air[pollutant] * (1 - 1 / round(dilution_factor, 2))"}
  bag_mass: {where: {kH: "round(humidity_correction, 2)"}}
  dilution_factor_figure:
    figure: dilution_factor/{test}/{fuel}{run}/{name}
    where:
      phases_of_bag: each(phase for phase in cycle_phases if given(run.phases[phase].bag) and bag == run.phases[phase].bag)
      name: 'item(phases_of_bag, 1) if count(phases_of_bag) > 0 else "bag" if bag == run.bag else "second_bag"'
    decimals: 2

# From the raw readings of the sampling bags to a mass per kilometre.
# Regulation 692/2008 takes these formulas from Annex 4 of UN R83. UN R101 takes them from Annex 4a, and its pack says so.
act: 692/2008
section: calculations
rules:
  bag: {title: A sampling bag, variable: "each(run.bag, run.second_bag)"}

  bags:
    title: The bags of a run
    formula: each(bag for bag in each(run.bag, run.second_bag) if given(bag))

  dilution_x:
    title: Constant X of the dilution factor
    table: |
      fuel         || X
      E5           || 13.4
      B5           || 13.5
      LPG-A, LPG-B || 11.9
      G20, G25     || 9.5
      E85          || 12.5
      otherwise    || general_x
    cite: "Annex III, point 3.8 or R83: Annex 4a, paragraph 6.6"
    source: read

  composition:
    title: Atoms of hydrogen and oxygen to one of carbon
    table: |
      fuel         || hydrogen | oxygen
      E0           || 1.85     | 0
      B0           || 1.86     | 0
      E5           || 1.89     | 0.016
      B5           || 1.86     | 0.005
      LPG-A, LPG-B || 2.525    | 0
      G20, G25     || 4        | 0
      E85          || 2.74     | 0.385
      E75          || 2.61     | 0.329
      otherwise    || review("The composition of this fuel is not in the rules.") | 0
    cite: "Annex XII, point 2.3; R101: paragraph 5.2.4(b)"
    source: read

  general_x:
    title: X by the general formula
    formula: 100 * x / (x + y / 2 + 3.76 * (x + y / 4 - z / 2))
    where: {x: 1, y: composition.hydrogen, z: composition.oxygen}
    reading: Where the table gives X for a fuel, its one-decimal value governs; the general formula serves for other fuels.
    cite: "Annex III, point 3.8 or R83: Annex 4a, paragraph 6.6"
    source: read

  dilution_factor:
    title: Dilution factor
    table: |
      fuel      || DF
      otherwise || X / (CO2 + (HC + CO) / 10000)
    where: {X: dilution_x, CO2: bag.co2 in %, HC: bag.thc in ppm, CO: bag.co in ppm}
    cite: "Annex III, point 3.8 or R83: Annex 4a, paragraph 6.6"
    source: read

  net_concentration:
    title: Concentration less the background
    formula: bag[pollutant] - bag.air[pollutant] * (1 - 1 / dilution_factor)
    cite: "R83: Annex 4, Appendix 8"
    source: parallel

  hydrocarbon_density:
    title: Density of the hydrocarbons
    table: |
      fuel         || d [g/l]
      E5           || 0.631
      B5           || 0.622
      LPG-A, LPG-B || 0.649
      G20, G25     || 0.714
      E85          || 0.932
      otherwise    || review("The density of the hydrocarbons from this fuel is not in the rules.")
    cite: "Annex III, point 3.4 or R83: Annex 4a, paragraph 6.6"
    source: read

  gas_density:
    title: Density of the gas
    table: |
      pollutant || density [g/l]
      co        || 1.25
      nox       || 2.05
      co2       || 1.964
      thc, nmhc || hydrocarbon_density
    cite: "R83: Annex 4, Appendix 8"
    source: parallel

  absolute_humidity:
    title: Absolute humidity H, in g of water per kg of dry air
    formula: 6.211 * Ra * Pd / (PB - Pd * Ra / 100)
    where: {Ra: bag.humidity in %, Pd: bag.saturation_pressure in kPa, PB: bag.pressure in kPa}
    cite: "R83: Annex 4, Appendix 8"
    source: parallel

  humidity_correction:
    title: Humidity correction kH
    formula: 1 / (1 - 0.0329 * (absolute_humidity - 10.71))
    cite: "R83: Annex 4, Appendix 8"
    source: parallel

  bag_mass:
    title: Mass in the bag
    table: |
      pollutant || mass [g]
      nox       || V * Q * C / 1000000 * kH
      otherwise || V * Q * C / 1000000
    where: {V: bag.volume in l, Q: gas_density in g/l, C: net_concentration in ppm, kH: humidity_correction}
    cite: "R83: Annex 4, Appendix 8"
    source: parallel

  mass_from_bags:
    title: Mass per kilometre from the bags
    table: |
      pollutant || mass [mg/km]
      co2       || per_kilometre [g/km]
      otherwise || per_kilometre
    where: {per_kilometre: sum(bag_mass for bag in bags) / sum(bag.distance for bag in bags)}
    cite: "R83: Annex 4, Appendix 8"
    source: parallel

  bag_gases:
    title: The gases that a bag gives a mass for
    list: |
      gas
      co2
      co
      thc
      nmhc
      nox

  has_bag_reading:
    title: The bags of a run hold a reading of this gas
    formula: (given(run.bag) or given(run.second_bag)) and pollutant in bag_gases and any(given(bag[pollutant]) for bag in bags)

  usable_mass_from_bags:
    title: The mass from the bags, unless it is negative
    formula: mass_from_bags if mass_from_bags >= 0 g/km else review("The bag readings give a negative mass.")
    quiet: yes
    cite: "R83: Annex 4, Appendix 8"
    source: parallel

  emission:
    title: The mass result, stated or from the bags; of both, the higher
    formula: >
      run[pollutant] if not has_bag_reading
      else higher_of(run[pollutant], usable_mass_from_bags) if given(run[pollutant]) else usable_mass_from_bags
    quiet: yes

  runs_with_bags:
    title: The runs that give bag readings
    formula: each(run for run in runs if given(run.bag) or given(run.second_bag))

  rounding_of_mass:
    title: What rounding a mass result may lose
    table: |
      pollutant || rounding [mg/km]
      co2       || 500
      co        || 5
      otherwise || 0.5
    quiet: yes
    cite: "Annex III, point 3.8 or R101: Annex 6"
    source: unverified

  bags_cover_cycle:
    title: Distance of the bags against the cycle
    check: plausibility/{test}/{fuel}/bag_distance{either(run.condition, "")}{run}
    cross_check: yes
    for_each: {test: bag_tests, fuel: fuels_run, run: runs_with_bags}
    where: {driven: sum(bag.distance for bag in bags)}
    outcomes:
      - review: driven < 10.7 km or driven > 11.3 km and either(run.condition, "B") == "B"
        say: "The bags cover {driven}, but the cycle is about 11 km long."
    cite: "Annex III or R101: Annex 6"
    source: unverified

  bags_agree:
    title: Stated mass against the bag readings
    check: plausibility/{test}/{fuel}/bag_{pollutant}{either(run.condition, "")}{run}
    for_each: {test: bag_tests, fuel: fuels_run, run: runs_with_bags, pollutant: bag_gases}
    when: has_bag_reading and given(run[pollutant]) and either(run.basis, "measured") == "measured"
    value: run[pollutant]
    against: usable_mass_from_bags
    within: max(usable_mass_from_bags * 0.01, rounding_of_mass)
    reading: >-
      Where a result is stated beside its readings, the less favourable is judged. The law sets no tolerance between
      them; one is allowed for rounding, and it does not depend on how many digits were typed.
    cite: "Annex III, point 3.8 or R83: Annex 4a, paragraph 6.6"
    source: parallel

  dilution_factor_figure:
    title: Dilution factor
    figure: dilution_factor/{test}/{fuel}{either(run.condition, "")}{run}/{"bag" if bag == run.bag else "second_bag"}
    for_each: {test: bag_tests, fuel: fuels_run, run: runs_with_bags, bag: bags}
    value: dilution_factor
    cite: "Annex III, point 3.8 or R83: Annex 4a, paragraph 6.6"
    source: read

  mass_figure:
    title: Mass per kilometre from the bags
    figure: mass/{test}/{fuel}/{pollutant}{either(run.condition, "")}{run}
    for_each: {test: bag_tests, fuel: fuels_run, run: runs_with_bags, pollutant: bag_gases}
    when: has_bag_reading and not given(run[pollutant])
    value: mass_from_bags
    cite: "R83: Annex 4, Appendix 8"
    source: parallel

# The density and composition of a run's fuel.
act: 692/2008
rules:
  analysed_densities:
    title: The densities in the analyses of the test fuel
    formula: each(analysis.density for analysis in matching(fuel_analyses, fuel=fuel) if given(analysis.density))

  analysed_density:
    title: The analysed density that is nearest to the run's
    formula: min(one_result for one_result in analysed_densities if abs(one_result - run.density) == nearest)
    where: {nearest: min(abs(one_result - run.density) for one_result in analysed_densities)}
    quiet: yes

  density_tolerance:
    title: How far a run's density may be from the analysis
    formula: 0.002 kg/l
    quiet: yes
    reading: The law sets no tolerance between the density of a run and that of the analysis. Two thousandths of a kg/l are allowed for rounding and measurement.
    cite: "R101: paragraph 5.2.4(a)"
    source: parallel

  test_fuel_density:
    title: The run's density or, if the analysis contradicts it, the lower of the two
    formula: lower_of(run.density, analysed_density) if known(clashes) and clashes else run.density
    where: {clashes: given(analysed_densities) and abs(run.density - analysed_density) > density_tolerance}
    quiet: yes

  lpg_correction:
    title: Correction factor cf for the LPG's composition
    formula: 0.825 + 0.0693 * run.hc_ratio
    cite: "Annex XII, point 3.3; R101: Annex 6, paragraph 1.4.3"
    source: read

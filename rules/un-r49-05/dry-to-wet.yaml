# The composition of the fuel, and the correction from a dry to a wet concentration.
section: calculations
rules:
  burnt_fuel:
    title: The fuel that the calculation is for
    formula: '"dual_fuel" if is_dual_fuel and kind_of_fuel != "diesel" else kind_of_fuel'
    quiet: yes

  in_annex_11:
    title: What dual-fuel mode takes from Annex 11
    formula: review("In dual-fuel mode the molar ratios and u values are those of Annex 11, Appendix 5, which these rules do not hold.")
    cite: Annex 4A, Appendix 1, paragraph 5.2
    source: read

  usual_ratios:
    title: Molar ratios of the fuel
    table: |
      burnt_fuel || beta        | alpha       | epsilon     | delta       | gamma
      diesel     || 1           | 1.85        | 0           | 0           | 0
      ethanol    || 1           | 3           | 0.5         | 0           | 0
      lpg        || 1           | 2.525       | 0           | 0           | 0
      ng         || 1           | 4 (a)       | 0           | 0           | 0
      hydrogen   || 0           | 2           | 0           | 0           | 0
      otherwise  || in_annex_11 | in_annex_11 | in_annex_11 | in_annex_11 | in_annex_11
    notes:
      a: {says: The non-methane hydrocarbons of natural gas count as CH2.93; the u value of Table 6 allows for that.}
    quiet: yes
    cite: Annex 4A, Appendix 1, paragraph 5; paragraph 2.2.4
    source: read

  β: {title: Molar carbon ratio β, formula: usual_ratios.beta}
  α: {title: Molar hydrogen ratio α, formula: "either(run.calculation.molar.alpha, usual_ratios.alpha)"}
  ε: {title: Molar oxygen ratio ε, formula: "either(run.calculation.molar.epsilon, usual_ratios.epsilon)", quiet: yes}
  δ: {title: Molar nitrogen ratio δ, formula: "either(run.calculation.molar.delta, usual_ratios.delta)", quiet: yes}
  γ: {title: Molar sulphur ratio γ, formula: "either(run.calculation.molar.gamma, usual_ratios.gamma)", quiet: yes}

  fuel_molar_mass:
    title: Molar mass of the fuel
    formula: 12.011 * β + 1.00794 * α + 15.9994 * ε + 14.0067 * δ + 32.065 * γ
    cite: Annex 4A, Appendix 2, paragraph 4.2.5
    source: read

  element: {title: An element of the fuel, variable: 'each("hydrogen", "nitrogen", "oxygen")'}

  mass_content:
    title: Content of the fuel in per cent by mass
    table: |
      element  || content
      hydrogen || 100 * 1.00794 * α / fuel_molar_mass
      nitrogen || 100 * 14.0067 * δ / fuel_molar_mass
      oxygen   || 100 * 15.9994 * ε / fuel_molar_mass
    reading: The contents of a fuel by mass are derived from its molar ratios, with the atomic masses of the air-to-fuel formula.
    cite: paragraph 2.2.4
    source: read

  kf:
    title: Fuel factor kf
    formula: 0.055594 * wALF + 0.0080021 * wDEL + 0.0070046 * wEPS
    where:
      wALF: mass_content(element="hydrogen")
      wDEL: mass_content(element="nitrogen")
      wEPS: mass_content(element="oxygen")
    cite: Annex 4A, Appendix 1, paragraph 5.2
    source: read

  water_share:
    title: Share of water in the raw exhaust
    formula: (1.2442 * Ha + 111.19 * wALF * qmf / qmad) / (773.4 + 1.2442 * Ha + qmf / qmad * kf * 1000)
    where:
      Ha: run.calculation.humidity in g/kg
      qmf: run.calculation.fuel_flow in kg/h
      qmad: run.calculation.dry_air_flow in kg/h
      wALF: mass_content(element="hydrogen")
    cite: Annex 4A, Appendix 1, paragraph 5.2
    source: read

  kw1:
    title: Share of water in the intake air kw1
    formula: 1.608 * Ha / (1000 + 1.608 * Ha)
    where: {Ha: run.calculation.humidity in g/kg}
    cite: Annex 4A, Appendix 1, paragraph 5.2
    source: read

  kw:
    title: Dry-to-wet factor kw
    table: |
      run.calculation.dry_to_wet || factor                                               | cite
      a                          || (1 - water_share) * 1.008                            | Annex 4A, Appendix 1, paragraph 5.2(a)
      b                          || (1 - water_share) / (1 - pr / pb)                    | Annex 4A, Appendix 1, paragraph 5.2(b)
      c                          || (1 / (1 + α * 0.005 * (cCO2d + cCOd)) - kw1) * 1.008 | Annex 4A, Appendix 1, paragraph 5.2(c)
      d (w)                      || (1 - α * cCO2w / 200) - kw1                          | Annex 4A, Appendix 1, paragraph 5.2(d)
      e (w)                      || (1 - kw1) / (1 + α * cCO2d / 200)                    | Annex 4A, Appendix 1, paragraph 5.2(e)
      none                       || -                                                    |
    where:
      pr: run.calculation.bath_pressure in kPa
      pb: run.calculation.pressure in kPa
      cCO2d: run.calculation.dry.co2 in %
      cCOd: run.calculation.dry.co in %
      cCO2w: run.calculation.wet.co2 in %
    notes:
      w: {reading: "The text defines kw1 only from the humidity of the intake air, so formulas (d) and (e) take that one."}
    source: read

  wet_concentration:
    title: Wet concentration
    formula: wet if given(wet) or kw == none else kw * run.calculation.dry[pollutant]
    where: {wet: "run.calculation.wet[pollutant]"}
    cite: Annex 4A, Appendix 1, paragraph 5.2
    source: read

  dry_to_wet_figure:
    title: Dry-to-wet factor
    figure: dry_to_wet/{test}/{fuel}{run}
    for_each: {test: gas_cycles, fuel: fuels_run, run: worked_runs}
    value: kw
    cite: Annex 4A, Appendix 1, paragraph 5.2
    source: read

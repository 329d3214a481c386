# Air-to-fuel ratio, lambda, exhaust flow, and the mass flow of each gas.
section: calculations
rules:
  air_fuel_ratio:
    title: Stoichiometric air-to-fuel ratio
    formula: 138.0 * (β + α / 4 - ε / 2 + γ) / fuel_molar_mass
    reading: The copy prints the deleted and the inserted formulas for the air-to-fuel ratio and lambda together. Those with β are used.
    cite: Annex 4A, Appendix 2, paragraph 4.2.5
    source: read

  calculated_lambda:
    title: Excess air ratio λ
    # The text gives CO and HC in ppm and multiplies them by 10^-4, which is to take them in per cent.
    formula: >
      (β * (100 - cCO / 2 - cHC)
      + (α / 4 * (1 - 2 * cCO / (3.5 * cCO2)) / (1 + cCO / (3.5 * cCO2)) - ε / 2 - δ / 2) * (cCO2 + cCO))
      / (4.764 * (β + α / 4 - ε / 2 + γ) * (cCO2 + cCO + cHC))
    where:
      cCO2: run.calculation.dry.co2 in %
      cCO: run.calculation.dry.co in %
      cHC: run.calculation.wet.thc in %
    cite: Annex 4A, Appendix 2, paragraph 4.2.5
    source: read

  flow_from_lambda:
    title: The flow of the sampled exhaust comes from the air flow and lambda
    formula: run.calculation.flow_method != "other" and sample_kind == "raw"

  excess_air:
    title: Excess air ratio λ
    formula: calculated_lambda if run.calculation.flow_method == "lambda_calculated" else run.calculation.lambda
    quiet: yes

  exhaust_flow:
    title: Wet exhaust flow
    formula: run.calculation.wet_air_flow * (1 + 1 / (air_fuel_ratio * excess_air))
    cite: Annex 4A, Appendix 2, paragraph 4.2.5
    source: read

  table_6:
    title: u value of Table 6
    across: pollutant
    table: |
      # The last column is the density of the exhaust in kg/m3.
      gas      | sample_kind || nox      | co       | thc          | co2      | ch4      | density
      diesel   | raw         || 0.001587 | 0.000966 | 0.000479     | 0.001518 | 0.000553 | 1.2943
      diesel   | dilute      || 0.001588 | 0.000967 | 0.000480     | 0.001519 | 0.000553 | 1.293
      ethanol  | raw         || 0.001609 | 0.000980 | 0.000805     | 0.001539 | 0.000561 | 1.2757
      ethanol  | dilute      || 0.001588 | 0.000967 | 0.000795     | 0.001519 | 0.000553 | 1.293
      ng       | raw         || 0.001622 | 0.000987 | 0.000523     | 0.001552 | 0.000565 | 1.2661
      ng       | dilute      || 0.001588 | 0.000967 | 0.000584     | 0.001519 | 0.000553 | 1.293
      propane  | raw         || 0.001603 | 0.000976 | 0.000511     | 0.001533 | 0.000559 | 1.2805
      propane  | dilute      || 0.001588 | 0.000967 | 0.000507     | 0.001519 | 0.000553 | 1.293
      butane   | raw         || 0.001600 | 0.000974 | 0.000505     | 0.001530 | 0.000558 | 1.2832
      butane   | dilute      || 0.001588 | 0.000967 | 0.000501     | 0.001519 | 0.000553 | 1.293
      hydrogen | raw         || 0.001729 | 0.001053 | 0.000075 (h) | 0.001654 | 0.000603 | 1.1872
      otherwise              || no_row   | no_row   | no_row       | no_row   | no_row   | no_row
    where:
      gas: run.calculation.lpg_as if burnt_fuel == "lpg" else burnt_fuel
      no_row: in_annex_11 if gas == "dual_fuel" else review("Table 6 has no u values for the diluted exhaust of hydrogen.")
    notes:
      h:
        reading: >-
          The hydrocarbon u value for hydrogen in Table 6 fits the density of hydrogen itself, and gives about a seventh
          of the mass that a hydrocarbon would have. It is used as printed.
    cite: Annex 4A, Appendix 1, paragraph 5.5, Table 6
    source: read

  u_value:
    title: The column of Table 6 for a gas
    table: |
      pollutant     | burnt_fuel || u
      thc           | ng         || table_6(pollutant="ch4") (a)
      thc           | not ng     || table_6
      nmhc          | any        || table_6(pollutant="thc")
      not thc, nmhc | any        || table_6
    notes:
      a: {says: The total hydrocarbons of natural gas take the u value of methane.}
    quiet: yes

  mass_flow:
    title: Mass flow
    formula: u * c * qmew
    unit: g/h
    where:
      u: u_value
      c: wet_concentration in ppm
      qmew: (exhaust_flow if flow_from_lambda else run.calculation.exhaust_flow) in kg/h
    reading: >-
      The text gives the u values but not their formula. A mass flow is taken as u times the wet concentration times
      the wet exhaust flow, before any correction of NOx for humidity or of a diluted sample for its background. It
      illustrates one reading and does not enter the results.
    cite: Annex 4A, Appendix 1, paragraph 5.5
    source: unverified

  air_fuel_figure:
    title: Stoichiometric air-to-fuel ratio
    figure: air_fuel_ratio/{test}/{fuel}{run}
    for_each: {test: gas_cycles, fuel: fuels_run, run: worked_runs}
    value: air_fuel_ratio
    cite: Annex 4A, Appendix 2, paragraph 4.2.5
    source: read

  lambda_figure:
    title: Excess air ratio λ
    figure: lambda/{test}/{fuel}{run}
    for_each: {test: gas_cycles, fuel: fuels_run, run: worked_runs}
    when: flow_from_lambda
    value: excess_air
    cite: Annex 4A, Appendix 2, paragraph 4.2.5
    source: read

  exhaust_flow_figure:
    title: Wet exhaust flow
    figure: exhaust_flow/{test}/{fuel}{run}
    for_each: {test: gas_cycles, fuel: fuels_run, run: worked_runs}
    when: flow_from_lambda
    value: exhaust_flow
    cite: Annex 4A, Appendix 2, paragraph 4.2.5
    source: read

  mass_flow_figure:
    title: Mass flow
    figure: mass_flow/{test}/{fuel}/{pollutant}{run}
    for_each: {test: gas_cycles, fuel: fuels_run, run: worked_runs, pollutant: gases_read}
    value: mass_flow
    cite: Annex 4A, Appendix 1, paragraph 5.5
    source: read

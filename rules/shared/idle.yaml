# Type 2: carbon monoxide at idle, and lambda.
section: other_tests
rules:
  general_idle_limit:
    title: General limit for CO
    table: |
      pollutant    || limit [%]
      co_idle      || 0.3
      co_high_idle || 0.2
    cite: Article 3(7)
    source: parallel

  idle_limit:
    title: The manufacturer's figure, if it is lower than the general limit
    formula: min(general_idle_limit, specified) if given(specified) else general_idle_limit
    where: {specified: "vehicle.idle_specification[pollutant]"}
    quiet: yes

  idle_co:
    title: Type 2 result
    check: limit/type2/{fuel}/{pollutant}
    with: {test: type2}
    for_each: {fuel: fuels_run, pollutant: 'each("co_idle", "co_high_idle")'}
    value: each(run[pollutant] for run in runs)
    at_most: idle_limit
    bar: yes
    reading: The type 2 test takes the general limits unless the dossier gives the manufacturer's.
    cite: Annex IV, Appendix 1
    source: parallel

  high_idle_speed:
    title: High idle speed
    check: condition/type2/{fuel}/high_idle_speed
    with: {test: type2}
    for_each: {fuel: fuels_run}
    value: each(run.high_idle_speed for run in runs)
    at_least: 2000 rpm
    cite: Article 3(7)
    source: parallel

  atomic_ratios:
    title: Atomic ratio
    table: |
      fuel         || Hcv  | Ocv
      E5           || 1.89 | 0.016
      LPG-A, LPG-B || 2.53 | 0
      G20, G25     || 4.0  | 0
      E85          || 2.74 | 0.39
      otherwise    || review("The rules hold no atomic ratios for this fuel.") | 0
    cite: Annex IV, Appendix 1, point 2.2
    source: parallel

  lambda_from_gases:
    title: Lambda from the gas readings
    formula: >
      (CO2 + CO / 2 + O2 + (Hcv / 4 * 3.5 / (3.5 + CO / CO2) - Ocv / 2) * (CO2 + CO))
      / ((1 + Hcv / 4 - Ocv / 2) * (CO2 + CO + K1 * HC))
    where:
      CO2: run.co2 in %
      CO: run.co_high_idle in %
      O2: run.o2 in %
      HC: run.hc in ppm
      K1: run.k1
      Hcv: atomic_ratios.Hcv
      Ocv: atomic_ratios.Ocv
    cite: "R83: paragraph 5.3.7.3"
    source: unverified

  has_gas_readings: {title: A type 2 run gives gas readings, formula: "given(either(run.co2, run.o2, run.hc, run.k1))"}

  lowest_lambda:
    title: Lowest lambda allowed
    formula: either(vehicle.idle_specification.lambda_min, 0.97)
    quiet: yes
    cite: Article 3(7)
    source: parallel

  highest_lambda:
    title: Highest lambda allowed
    formula: either(vehicle.idle_specification.lambda_max, 1.03)
    quiet: yes
    cite: Article 3(7)
    source: parallel

  judged_lambda:
    title: Lambda, stated or from the gas readings; of both, the one further from the middle of the band
    formula: >
      run.lambda if not has_gas_readings
      else lambda_from_gases if not given(run.lambda) or known(is_further) and is_further else run.lambda
    where:
      middle: (lowest_lambda + highest_lambda) / 2
      is_further: abs(lambda_from_gases - middle) > abs(run.lambda - middle)
    quiet: yes

  idle_lambda:
    title: Lambda at high idle
    check: limit/type2/{fuel}/lambda
    with: {test: type2}
    for_each: {fuel: fuels_run}
    value: each(judged_lambda for run in runs)
    at_least: lowest_lambda
    at_most: highest_lambda
    cite: Article 3(7); Annex IV, Appendix 1
    source: parallel

  runs_with_gas_readings:
    title: The type 2 runs that give gas readings, required or not
    formula: each(run for run in matching(tests, test="type2") if has_gas_readings and given(run.fuel))

  lambda_agrees:
    title: Stated lambda against the gas readings
    check: plausibility/type2/{run.fuel}/lambda{run}
    for_each: {run: runs_with_gas_readings}
    when: given(run.lambda)
    value: run.lambda
    against: lambda_from_gases(fuel=run.fuel)
    within: "0.005"
    cite: Annex IV, Appendix 1, point 2.2
    source: parallel

  lambda_figure:
    title: Lambda from the gas readings
    figure: lambda/{run.fuel}{run}
    for_each: {run: runs_with_gas_readings}
    value: lambda_from_gases(fuel=run.fuel)
    cite: Annex IV, Appendix 1, point 2.2
    source: parallel

  planned_at_idle:
    title: Limit in the type 2 test
    table: |
      pollutant || limit
      lambda    || highest_lambda
      otherwise || idle_limit
    quiet: yes

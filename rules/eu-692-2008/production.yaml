# Conformity of production on a market gas.
section: fuels
rules:
  market_gas:
    title: What a market gas must lie between
    table: |
      fuel       || kind [word] | low        | high       | lowest     | highest
      market LPG || lpg         | 30 / 70    | 85 / 15    | 28 / 72    | 87 / 13
      market NG  || ng          | 39.4 MJ/m3 | 48.2 MJ/m3 | 38.2 MJ/m3 | 49.2 MJ/m3
      otherwise  || -           | -          | -          | -          | -
    quiet: yes
    reading: >-
      A market gas passes between the nominal values of the two reference fuels. Between those and the ends of the
      reference fuels' tolerances, a person decides.
    cite: Annex IX, section A
    source: parallel

  market_gas_quality:
    title: C3/C4 ratio or Wobbe index of the market gas
    table: |
      fuel       || quality
      market LPG || analysis.c3 / analysis.c4
      otherwise  || analysis.wobbe
    cite: Annex I, point 4.9.1
    source: parallel

  production_test_fuels:
    title: The fuels on which a production test was run
    formula: joined(run.fuel for run in matching(tests, test="production") if given(run.fuel))

  production_fuel:
    title: Market gas for conformity of production
    check: condition/production/{fuel}/market_fuel
    with: {test: production}
    for_each: {fuel: production_test_fuels}
    when: market_gas.low != none
    where:
      found: each(analysis for analysis in fuel_analyses if given(analysis.fuel) and analysis.fuel == fuel)
    value: each(market_gas_quality for analysis in found)
    outcomes:
      - {missing: count(found) == 0, say: "Add an entry for {fuel} under fuel_analyses."}
      - {fail: market_gas.kind not in consumable_fuels, say: "The vehicle does not run on {market_gas.kind}."}
      - {fail: 'fuel == "market LPG" and any(analysis.c4 == 0 % for analysis in found)', say: "The gas holds no C4, so its C3/C4 ratio is above that of either reference fuel."}
      - fail: not all(market_gas.lowest <= one_result <= market_gas.highest for one_result in value)
        say: "{value} is not between the reference fuels' {market_gas.low} and {market_gas.high}."
      - pass: all(market_gas.low <= one_result <= market_gas.high for one_result in value)
        say: "{value} is between the reference fuels' {market_gas.low} and {market_gas.high}."
      - otherwise: review
        say: "{value} is not between the nominal {market_gas.low} and {market_gas.high}, but is within the reference fuels' tolerances."
    cite: Annex I, point 4.9.1
    source: parallel

  production_other_fuel:
    title: Fuel for conformity of production
    check: condition/production/{fuel}/fuel
    with: {test: production}
    for_each: {fuel: production_test_fuels}
    when: market_gas.low == none
    outcomes:
      - {pass: fuel in possible_fuels, say: It is a reference fuel of the vehicle.}
      - {otherwise: review, say: "It is neither a reference fuel of the vehicle nor a market gas that the text allows."}
    cite: Annex I, point 4.9.1
    source: parallel

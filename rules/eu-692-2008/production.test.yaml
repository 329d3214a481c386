# Made-up market gases, against Annex I, point 4.9.1.
dossier:
  regulation: eu-692-2008
  date: 2012-01-01
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [ng]}

tests:
  - test: The Wobbe index lies between those of G25 (39.4 ± 1.2) and G20 (48.2 ± 1)
    dossier: {tests: [{test: production, fuel: market NG}], fuel_analyses: [{fuel: market NG, wobbe: 44 MJ/m3}, {fuel: market NG}]}
    with: {fuel: market NG}
    examples: |
      fuel_analyses[1].wobbe || condition/production/{fuel}/market_fuel
      38.1 MJ/m3             || fail
      38.2 MJ/m3             || review
      39.3 MJ/m3             || review
      39.4 MJ/m3             || pass
      48.2 MJ/m3             || pass
      48.3 MJ/m3             || review
      49.2 MJ/m3             || review
      49.3 MJ/m3             || fail
      -                      || missing

  - test: The C3/C4 ratio lies between those of fuel A (30 ± 2 % of C3) and fuel B (85 ± 2 %)
    dossier:
      vehicle: {fuels: [lpg]}
      tests: [{test: production, fuel: market LPG}]
      fuel_analyses: [{fuel: market LPG, c3: 50 %, c4: 50 %}, {fuel: market LPG}]
    with: {fuel: market LPG}
    examples: |
      fuel_analyses[1].c3 | fuel_analyses[1].c4 || condition/production/{fuel}/market_fuel
      27.9 %              | 72.1 %              || fail
      28 %                | 72 %                || review
      29.9 %              | 70.1 %              || review
      30 %                | 70 %                || pass
      85 %                | 15 %                || pass
      85.1 %              | 14.9 %              || review
      87 %                | 13 %                || review
      87.1 %              | 12.9 %              || fail
      100 %               | 0 %                 || fail

  - test: A market gas needs its own analysis
    dossier: {tests: [{test: production, fuel: market NG}], fuel_analyses: [{fuel: G20, wobbe: 48 MJ/m3}]}
    expect:
      findings: {condition/production/market NG/market_fuel: missing, condition/production/market NG/fuel: absent}

  - test: A market gas on which the vehicle does not run
    dossier: {tests: [{test: production, fuel: market LPG}], fuel_analyses: [{fuel: market LPG, c3: 50 %, c4: 50 %}]}
    expect:
      findings: {condition/production/market LPG/market_fuel: fail}

  - test: Any other fuel must be a reference fuel of the vehicle
    dossier: {tests: [{test: production, fuel: G20}, {test: production, fuel: E5}]}
    expect:
      findings: {condition/production/G20/fuel: pass, condition/production/E5/fuel: review, condition/production/G20/market_fuel: absent}

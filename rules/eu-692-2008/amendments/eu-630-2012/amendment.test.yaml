# Made-up vehicles, against Regulation 630/2012.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [ng, h2ng], max_hydrogen: 20 %}

tests:
  - test: From 2 August 2012 an H2NG vehicle can be approved
    examples: |
      date       || applicability
      2012-08-01 || review
      2012-08-02 || pass

  - test: Lambda on H2NG with 20 % of hydrogen, calculated apart
    dossier:
      tests: [{test: type2, fuel: H2G25, hydrogen_share: 20 %, co2: 10.5 %, co_high_idle: 0.2 %, o2: 0.3 %, hc: 100 ppm, k1: 0.0006}]
    expect:
      figures:
        lambda/H2G25: {value: about 1.00029489, cites: 630/2012}

  - test: A replaced point cites this act
    dossier: {tests: [{test: type1, fuel: G20, bag: {co2: 0.95 %, thc: 0 ppm, co: 0 ppm}}]}
    expect:
      figures:
        dilution_factor/type1/G20/bag: {value: 10, cites: 630/2012}

  - test: The Wobbe index of market H2NG lies between those of G25 and G20 (point 4.9.1)
    dossier: {tests: [{test: production, fuel: market H2NG}], fuel_analyses: [{fuel: market H2NG}]}
    with: {fuel: market H2NG}
    examples: |
      fuel_analyses[0].wobbe || condition/production/{fuel}/market_fuel
      38.1 MJ/m3             || fail
      38.2 MJ/m3             || review
      39.3 MJ/m3             || review
      39.4 MJ/m3             || pass
      48.2 MJ/m3             || pass
      48.3 MJ/m3             || review
      49.2 MJ/m3             || review
      49.3 MJ/m3             || fail

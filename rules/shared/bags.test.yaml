# The first bag joins the worked examples of 40 CFR 86.144-94(d) and of UN R83, Annex 4a; the distance is made up.
# The longer figures were calculated apart from the rules.
dossier:
  regulation: eu-692-2008
  date: 2011-01-01
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}
  deterioration: assigned
  regeneration: none
  tests:
    - test: type1
      fuel: E5
      bag: &bag
        {volume: 51961 l, distance: 11 km, co2: 1.43 %, thc: 105.8 ppm, co: 470 ppm, nox: 70 ppm,
         air: {co2: 0.04 %, thc: 12.1 ppm, co: 0 ppm, nox: 0 ppm}, humidity: 60 %, saturation_pressure: 2.81 kPa, pressure: 101.33 kPa}

tests:
  - test: X and the density of the hydrocarbons in g/l (Annex III, points 3.8 and 3.4)
    examples: |
      fuel  || dilution_x       | hydrocarbon_density
      E5    || 13.4             | 0.631
      B5    || 13.5             | 0.622
      LPG-A || 11.9             | 0.649
      LPG-B || 11.9             | 0.649
      G20   || 9.5              | 0.714
      G25   || 9.5              | 0.714
      E85   || 12.5             | 0.932
      E0    || about 13.4698276 | review
      H2    || review           | review

  - test: The general formula for X comes close to the table
    examples: |
      fuel  || round(general_x, 2) | general_x
      E5    || 13.42               | about 13.4200807
      B5    || 13.46               | about 13.4607619
      LPG-A || 11.91               | about 11.9104335
      LPG-B || 11.91               | about 11.9104335
      G20   || 9.51                | about 9.50570342
      G25   || 9.51                | about 9.50570342
      E85   || 12.53               | about 12.5285023
      E75   || 12.66               | about 12.6584201
      B0    || 13.44               | about 13.4437513

  - test: Dilution factor and background correction (40 CFR 86.144-94(d))
    set: {"tests[0].bag.co": 293.4 ppm}
    with: {fuel: E5, run: "item(tests, 1)", bag: "either(run.bag, none)", pollutant: thc}
    expect:
      values: {net_concentration: about 95.03 ppm, "round(dilution_factor, 3)": 9.116}
      figures: {dilution_factor/type1/E5/bag: about 9.11614238}

  - test: Humidity correction and mass (UN R83, Annex 4a)
    with: {fuel: E5, run: "item(tests, 1)", bag: "either(run.bag, none)"}
    expect:
      values:
        absolute_humidity: about 10.509
        humidity_correction: about 0.9934
        bag_mass(pollutant="co"): about 30.53 g
        bag_mass(pollutant="nox"): about 7.41 g

  - test: The worked example of 40 CFR 86.544-90
    set:
      tests[0].bag: {co2: 0.415 %, thc: 249.75 ppm, co: 306.68 ppm, air: {thc: 4.90 ppm}, humidity: 20.5 %, saturation_pressure: 3.382 kPa, pressure: 99.05 kPa}
    with: {fuel: E5, run: "item(tests, 1)", bag: "either(run.bag, none)", pollutant: thc}
    expect:
      values: {absolute_humidity: about 4.378, humidity_correction: about 0.8276, dilution_factor: about 28.472, net_concentration: about 245.02 ppm}

  - test: Regulation 692/2008 takes the formulas from Annex 4 of UN R83
    expect:
      figures: {mass/type1/E5/nox: {cites: "Annex 4, Appendix 8"}}

  - test: UN R101 takes them from Annex 4a
    dossier: {regulation: un-r101, tests: [{test: consumption, fuel: E5, bag: *bag}]}
    expect:
      figures: {mass/consumption/E5/co2: {cites: "Annex 4a, paragraph 6.6"}}

  - test: Masses per kilometre stand in for results that are not stated
    expect:
      figures:
        mass/type1/E5/co: about 2775.18977 mg/km
        mass/type1/E5/nox: about 673.405216 mg/km
        mass/type1/E5/thc: about 283.292783 mg/km
        mass/type1/E5/co2: about 129.367831 g/km
        mass/type1/E5/nmhc: absent
      findings:
        limit/type1/E5/co: fail about 4162.78466 mg/km
        limit/type1/E5/nmhc: missing
        plausibility/type1/E5/bag_co: absent

  - test: NMHC takes the density of the hydrocarbons
    set: {"tests[0].bag.nmhc": 50 ppm, "tests[0].bag.air.nmhc": 0 ppm}
    expect:
      figures: {mass/type1/E5/nmhc: about 149.033595 mg/km}

  - test: Two bags give their joint mass over their joint distance
    set: {"tests[0].second_bag": *bag, "tests[0].second_bag.distance": 4 km}
    expect:
      figures: {mass/type1/E5/co: about 4070.27833 mg/km}

  - test: A stated mass may be 1 % from the bags' 2775.19 mg/km
    examples: |
      tests[0].co  | tests[0].basis || plausibility/type1/E5/bag_co | mass/type1/E5/co
      2775 mg/km   | measured       || pass                         | absent
      2.78 g/km    | measured       || pass                         | absent
      2802.9 mg/km | measured       || pass                         | absent
      2803 mg/km   | measured       || review                       | absent
      2747.5 mg/km | measured       || pass                         | absent
      2747.4 mg/km | measured       || review                       | absent
      3 g/km       | measured       || review                       | absent
      3000 mg/km   | final          || absent                       | absent

  - test: The higher mass is the one judged, and a negative mass is none
    with: {fuel: E5, run: "item(tests, 1)", pollutant: co}
    examples: |
      tests[0].co | tests[0].bag.co | tests[0].bag.air.co || emission
      200 mg/km   | 470 ppm         | 0 ppm               || about 2775.19 mg/km
      2800 mg/km  | 470 ppm         | 0 ppm               || 2800 mg/km
      -           | 0 ppm           | 0 ppm               || 0 mg/km
      -           | 0 ppm           | 1 ppm               || review
      -           | 470 ppm         | -                   || missing

  - test: A reading in one bag only is a gap
    set: {"tests[0].second_bag": *bag, "tests[0].second_bag.co": "-", "tests[0].co": 2775 mg/km}
    expect:
      findings: {plausibility/type1/E5/bag_co: missing}

  - test: A mass that the bags give no reading for is not compared
    set: {"tests[0].nmhc": 20 mg/km}
    expect:
      findings: {plausibility/type1/E5/bag_nmhc: absent}

  - test: The formulas were read in parallel texts
    set: {date: 2013-05-14}
    expect:
      figures: {mass/type1/E5/co: {source: parallel}}

  - test: What rounding may lose
    examples: |
      pollutant || rounding_of_mass
      co2       || 0.5 g/km
      co        || 5 mg/km
      nox       || 0.5 mg/km

  - test: A small mass may differ by its rounding; 4.7 ppm of CO give 27.75 mg/km
    set: {"tests[0].bag.co": 4.7 ppm}
    examples: |
      tests[0].co || plausibility/type1/E5/bag_co
      32.7 mg/km  || pass
      32.8 mg/km  || review
      0.0 g/km    || review

  - test: The bags of a run together cover the cycle
    set: {"tests[0].second_bag": *bag, "tests[0].bag.distance": 4 km}
    examples: |
      tests[0].second_bag.distance || plausibility/type1/E5/bag_distance
      6.69 km                      || review
      6.7 km                       || absent
      7.3 km                       || absent
      7.31 km                      || review

  - test: Only a run in condition A may go on for longer
    dossier:
      vehicle: {powertrain: plug_in_hybrid}
      tests: [{test: consumption, fuel: E5, condition: A, bag: *bag}, {test: consumption, fuel: E5, condition: B, bag: *bag}]
    set: {date: 2013-05-14}
    examples: |
      tests[0].bag.distance | tests[1].bag.distance || plausibility/consumption/E5/bag_distanceA | plausibility/consumption/E5/bag_distanceB
      22 km                 | 22 km                 || absent                                    | review
      10 km                 | 11 km                 || review                                    | absent

  - test: A final value is held against its own bags, 2775.19 × 1.5 = 4162.78 mg/km, less 1.5 mg/km and 1 %
    set: {"tests[0].basis": final}
    examples: |
      tests[0].co  || limit/type1/E5/co        | plausibility/type1/E5/final_co
      300 mg/km    || fail about 4162.78 mg/km | review
      4120 mg/km   || fail about 4162.78 mg/km | review
      4120.1 mg/km || fail about 4162.78 mg/km | absent
      4200 mg/km   || fail 4200 mg/km          | absent

  - test: Its Ki counts too, and a factor that is not known counts as 1
    set: {"tests[0].basis": final, "tests[0].co": 300 mg/km, regeneration: "-", deterioration: "-"}
    examples: |
      regeneration.co || limit/type1/E5/co
      2               || fail about 5550.38 mg/km
      -               || fail about 2775.19 mg/km

  - test: No decision stands in for a mass that the bags cannot give
    dossier:
      decisions: [{finding: limit/type1/E5/nox, by: Example Authority, date: 2011-02-01, outcome: accept, reason: Made up.}]
    set: {"tests[0].bag.air.nox": 100 ppm}
    expect:
      findings: {limit/type1/E5/nox: review}

  - test: CO2 is given in g/km, and the pollutants in mg/km
    with: {fuel: E5, run: "item(tests, 1)"}
    examples: |
      pollutant || unit(mass_from_bags)
      co2       || g/km
      co        || mg/km

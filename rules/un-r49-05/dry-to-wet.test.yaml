# Made-up readings. Expected values were worked from the printed formulas, apart from these rules.
dossier:
  regulation: un-r49-05
  date: 2025-03-03
  stage: B2
  vehicle: {category: N3, ignition: compression, fuels: [diesel], water_injection: no}
  tests:
    - test: etc
      fuel: diesel
      calculation:
        dry_to_wet: a
        flow_method: lambda_calculated
        humidity: 8 g/kg
        fuel_flow: 12 kg/h
        dry_air_flow: 300 kg/h
        wet_air_flow: 302.4 kg/h
        bath_pressure: 0.8 kPa
        pressure: 100 kPa
        dry: {co2: 8 %, co: 500 ppm, nox: 400 ppm}
        wet: {thc: 200 ppm}

tests:
  - test: The molar ratios and molar mass of each fuel
    with: {run: "item(tests, 1)"}
    examples: |
      vehicle.fuels | fuel    || β      | α      | ε      | δ      | γ      | fuel_molar_mass
      diesel        | diesel  || 1      | 1.85   | 0      | 0      | 0      | 13.875689
      ethanol       | ethanol || 1      | 3      | 0.5    | 0      | 0      | 23.03452
      lpg           | lpg     || 1      | 2.525  | 0      | 0      | 0      | 14.5560485
      ng            | ng      || 1      | 4      | 0      | 0      | 0      | 16.04276
      hydrogen      | H2      || 0      | 2      | 0      | 0      | 0      | 2.01588
      diesel, ng    | diesel  || 1      | 1.85   | 0      | 0      | 0      | 13.875689
      diesel, ng    | ng      || review | review | review | review | review | review

  - test: The five formulas
    set: {"tests[0].calculation.wet.co2": 1.2 %}
    with: {run: "item(tests, 1)"}
    across: tests[0].calculation.dry_to_wet
    value: kw
    examples: |
      vehicle.fuels | fuel    || a                 | b                 | c                 | d                 | e                 | none
      diesel        | diesel  || about 0.921579261 | about 0.921638246 | about 0.925341266 | about 0.976199381 | about 0.919273166 | -
      ethanol       | ethanol || about 0.924225873 | about 0.924285027 | about 0.886595501 | about 0.969299381 | about 0.881517304 | -

  - test: Hydrogen is all hydrogen
    set: {vehicle.fuels: hydrogen}
    with: {run: "item(tests, 1)", fuel: H2}
    expect: {values: {'mass_content(element="hydrogen")': "100", kf: "5.5594", kw: about 0.552259900}}

  - test: An analysed fuel with oxygen, nitrogen and sulphur
    set: {"tests[0].calculation.molar": {alpha: 3.6, epsilon: 0.2, delta: 0.3, gamma: 0.1}}
    with: {run: "item(tests, 1)", fuel: diesel}
    expect:
      values: {fuel_molar_mass: "26.247974", kf: about 0.982042586}
      figures: {dry_to_wet/etc/diesel: about 0.920464473}

  - test: A dry reading is corrected, a wet one is not
    with: {run: "item(tests, 1)", fuel: diesel}
    across: pollutant
    value: wet_concentration
    examples: |
      tests[0].calculation.dry_to_wet || nox                 | thc
      a                               || about 368.63170 ppm | 200 ppm
      none                            || missing             | 200 ppm

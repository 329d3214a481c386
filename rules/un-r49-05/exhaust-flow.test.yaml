# Made-up readings. Expected values come from Table 6, or were worked from the printed formulas.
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
  - test: The air-to-fuel ratio is about 14.5 for diesel and 34.2 for hydrogen
    with: {run: "item(tests, 1)"}
    examples: |
      vehicle.fuels | fuel    || air_fuel_ratio
      diesel        | diesel  || about 14.5452237
      ethanol       | ethanol || about 8.9865124
      lpg           | lpg     || about 15.4652205
      ng            | ng      || about 17.2040223
      hydrogen      | H2      || about 34.2282279

  - test: From lambda to the mass flow of NOx, on diesel
    expect:
      figures:
        air_fuel_ratio/etc/diesel: about 14.5452237
        lambda/etc/diesel: about 1.84358245
        exhaust_flow/etc/diesel: about 313.677136 kg/h
        mass_flow/etc/diesel/nox: about 183.50693 g/h

  - test: The same for a fuel with oxygen, nitrogen and sulphur
    set: {"tests[0].calculation.molar": {alpha: 3.6, epsilon: 0.2, delta: 0.3, gamma: 0.1}}
    expect:
      figures:
        air_fuel_ratio/etc/diesel: about 9.9893424
        lambda/etc/diesel: about 1.43947873
        exhaust_flow/etc/diesel: about 323.43002 kg/h

  # 0.001729 × 100 ppm × 306.8174066 kg/h
  - test: Hydrogen with a lambda sensor
    dossier:
      vehicle: {fuels: [hydrogen]}
      tests:
        - test: esc
          fuel: H2
          calculation: {dry_to_wet: none, sample: raw, flow_method: lambda_sensor, lambda: 2, wet_air_flow: 0.084 kg/s, wet: {nox: 100 ppm}}
    expect:
      figures:
        lambda/esc/H2: "2"
        exhaust_flow/esc/H2: about 306.817407 kg/h
        mass_flow/esc/H2/nox: about 53.04873 g/h
        dry_to_wet/esc/H2: absent

  # THC: 0.000479 (raw) or 0.000480 (diluted) × 200 ppm × 310 kg/h
  - test: A measured flow is used as it is, and a diluted sample always needs one
    set: {"tests[0].calculation.exhaust_flow": 310 kg/h}
    examples: |
      tests[0].calculation.flow_method | tests[0].calculation.dry_to_wet || mass_flow/etc/diesel/thc | exhaust_flow/etc/diesel | lambda/etc/diesel
      other                            | a                               || 29.698 g/h               | absent                  | absent
      lambda_calculated                | e                               || 29.76 g/h                | absent                  | absent

  - test: Table 6, cell by cell
    set: {"tests[0].calculation.dry_to_wet": none}
    with: {run: "item(tests, 1)"}
    across: pollutant
    value: u_value
    examples: |
      vehicle.fuels | fuel    | tests[0].calculation.lpg_as | tests[0].calculation.sample || nox      | co       | nmhc     | thc      | co2      | ch4      | density
      diesel        | diesel  | -                           | raw                         || 0.001587 | 0.000966 | 0.000479 | 0.000479 | 0.001518 | 0.000553 | 1.2943
      diesel        | diesel  | -                           | dilute                      || 0.001588 | 0.000967 | 0.000480 | 0.000480 | 0.001519 | 0.000553 | 1.293
      ethanol       | ethanol | -                           | raw                         || 0.001609 | 0.000980 | 0.000805 | 0.000805 | 0.001539 | 0.000561 | 1.2757
      ethanol       | ethanol | -                           | dilute                      || 0.001588 | 0.000967 | 0.000795 | 0.000795 | 0.001519 | 0.000553 | 1.293
      ng            | ng      | -                           | raw                         || 0.001622 | 0.000987 | 0.000523 | 0.000565 | 0.001552 | 0.000565 | 1.2661
      ng            | ng      | -                           | dilute                      || 0.001588 | 0.000967 | 0.000584 | 0.000553 | 0.001519 | 0.000553 | 1.293
      lpg           | lpg     | propane                     | raw                         || 0.001603 | 0.000976 | 0.000511 | 0.000511 | 0.001533 | 0.000559 | 1.2805
      lpg           | lpg     | propane                     | dilute                      || 0.001588 | 0.000967 | 0.000507 | 0.000507 | 0.001519 | 0.000553 | 1.293
      lpg           | lpg     | butane                      | raw                         || 0.001600 | 0.000974 | 0.000505 | 0.000505 | 0.001530 | 0.000558 | 1.2832
      lpg           | lpg     | butane                      | dilute                      || 0.001588 | 0.000967 | 0.000501 | 0.000501 | 0.001519 | 0.000553 | 1.293
      hydrogen      | H2      | -                           | raw                         || 0.001729 | 0.001053 | 0.000075 | 0.000075 | 0.001654 | 0.000603 | 1.1872
      hydrogen      | H2      | -                           | dilute                      || review   | review   | review   | review   | review   | review   | review
      lpg           | lpg     | -                           | raw                         || missing  | missing  | missing  | missing  | missing  | missing  | missing

  - test: Dual-fuel mode takes its values from Annex 11
    set: {vehicle.fuels: "diesel, ng", "tests[0].fuel": ng}
    expect: {findings: {method/etc/ng/readings: {status: review, says: Annex 11}}}

# Made-up results. Expected values were calculated apart, by the formulas of UN R101, Annex 6, paragraph 1.4.3.
dossier:
  regulation: un-r101
  date: 2013-05-14
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}
  tests: [&run {test: consumption, fuel: E5, co2: 150 g/km, co: 2 g/km, thc: 0.5 g/km, density: 0.75 kg/l}]

tests:
  - test: Fuel consumption on each fuel
    with: {run: "item(tests, 1)"}
    examples: |
      fuel  | tests[0].density | tests[0].hc_ratio || run_consumption
      E0    | 0.75 kg/l        | -                 || about 6.49948187 l/100km
      E5    | 0.75 kg/l        | -                 || about 6.64450133 l/100km
      B0    | 0.835 kg/l       | -                 || about 5.84291677 l/100km
      B5    | 0.835 kg/l       | -                 || about 5.86786347 l/100km
      E85   | 0.785 kg/l       | -                 || about 9.34133631 l/100km
      LPG-A | -                | -                 || about 9.51138401 l/100km
      LPG-B | -                | 2.6               || about 9.56065298 l/100km
      G20   | -                | -                 || about 8.61709786 m3/100km
      G25   | -                | -                 || about 8.61709786 m3/100km
      E5    | -                | -                 || missing
      E75   | 0.78 kg/l        | -                 || review

  - test: The consumption is reported to one decimal
    expect:
      figures:
        consumption/E5: {value: about 6.64450133 l/100km, reported: 6.6}
        weighted/E5/co2: absent
        electric_energy/E5: absent
      findings:
        condition/consumption/E5/readings: pass
        condition/consumption/E5/states_of_charge: absent
        condition/consumption/E5/electric_range: absent

  - test: A reading that the formula needs is asked for
    set: {"tests[0].density": "-"}
    expect:
      findings: {condition/consumption/E5/readings: missing}

  - test: A pure electric vehicle's energy and range are reported as whole numbers
    dossier:
      vehicle: &electric {powertrain: electric, ignition: ~, fuels: [electricity]}
      tests: [{test: consumption, fuel: electricity, charge_energy: 3010 Wh, distance: 22 km, electric_range: 160.5 km}]
    expect:
      figures:
        electric_energy/electricity: {value: about 136.818182 Wh/km, reported: 137}
        electric_range/electricity: {value: 160.5 km, reported: 161}
      findings:
        condition/consumption/electricity/electric_range: pass
        plausibility/consumption/electricity/electric_energy: absent

  - test: The higher of the stated energy and the charge ÷ 20 km is used; they may differ by 0.5 Wh/km
    dossier:
      vehicle: *electric
      tests: [{test: consumption, fuel: electricity, electric_energy: 150 Wh/km, distance: 20 km}]
    examples: |
      tests[0].charge_energy || electric_energy/electricity | plausibility/consumption/electricity/electric_energy | condition/consumption/electricity/electric_range
      2989 Wh                || 150 Wh/km                   | review                                               | missing
      2990 Wh                || 150 Wh/km                   | pass                                                 | missing
      3010 Wh                || 150.5 Wh/km                 | pass                                                 | missing
      3011 Wh                || 150.55 Wh/km                | review                                               | missing
      -                      || 150 Wh/km                   | absent                                               | missing

  - test: A plug-in hybrid's figures are (De × A + 25 × B) ÷ (De + 25)
    dossier:
      vehicle: {powertrain: plug_in_hybrid}
      tests:
        - &charged {test: consumption, fuel: E5, condition: A, co2: 12 g/km, co: 0 g/km, thc: 0 g/km, density: 0.75 kg/l,
                    electric_energy: 170 Wh/km, electric_range: 50 km}
        - &depleted {test: consumption, fuel: E5, condition: B, co2: 130 g/km, co: 0 g/km, thc: 0 g/km, density: 0.75 kg/l,
                     electric_energy: 10 Wh/km}
    examples: |
      tests[0].ovc_range || weighted/E5/co2  | electric_energy/E5 | consumption/E5   | condition/consumption/E5/states_of_charge
      -                  || about 51.3333333 | about 116.666667   | about 2.20486933 | pass
      75 km              || 41.5             | 130                | about 1.782508   | pass

  - test: The weighted CO2 is reported as a whole number
    dossier: {vehicle: {powertrain: plug_in_hybrid}, tests: [*charged, *depleted]}
    expect:
      figures:
        weighted/E5/co2: {reported: 51}

  - test: Each run in condition A needs one in condition B
    dossier: {vehicle: {powertrain: plug_in_hybrid}, tests: [*charged, *depleted, *charged]}
    examples: |
      tests[2].condition || condition/consumption/E5/states_of_charge
      A                  || missing
      B                  || missing
      -                  || missing

  - test: A run's density may be 0.002 kg/l from the nearest analysis; beyond that the lower is used
    dossier: {fuel_analyses: [{fuel: E5, density: 750 kg/m3}, {fuel: E5, density: 720 kg/m3}]}
    with: {fuel: E5, run: "item(tests, 1)"}
    examples: |
      tests[0].density || test_fuel_density | plausibility/consumption/E5/density
      0.752 kg/l       || 0.752 kg/l        | absent
      0.7521 kg/l      || 0.75 kg/l         | review
      1 kg/l           || 0.75 kg/l         | review
      0.748 kg/l       || 0.748 kg/l        | absent
      0.7479 kg/l      || 0.7479 kg/l       | review
      0.721 kg/l       || 0.721 kg/l        | absent

# A made-up hybrid, judged by Sub-Annex 8, Appendix 2, points 2.2 and 2.3.2.
dossier:
  regulation: eu-2017-1151
  date: 2022-03-01
  approval: new_type
  stage: Euro 6d-ISC-FCM
  vehicle: {category: M1, reference_mass: 1425 kg, mass_in_running_order: 1400 kg, power: 96 kW, top_speed: 195 km/h,
    powertrain: hybrid, ignition: positive, fuels: [petrol], direct_injection: yes, turbocharged: yes}
  tests: [{test: type1, fuel: E10, phases: {low: {battery: 0 Wh}, medium: {battery: 0 Wh}, high: {battery: 0 Wh}, extra_high: {battery: 0 Wh}}}]
  correction_tests: [{co2: 106.9 g/km, balance: -6 Wh/km}, {co2: 108.6 g/km, balance: -3 Wh/km}, {co2: 110.6 g/km, balance: 1 Wh/km},
    {co2: 111.1 g/km, balance: 2 Wh/km}, {co2: 112.6 g/km, balance: 5 Wh/km}]

tests:
  - test: KCO2 is the slope 38.56 / 74.8, to four significant figures
    expect:
      values: {computed_k_co2: 0.5155 g/Wh}

  - test: Beside a stated KCO2, the higher counts for a discharge, and otherwise the lower
    with: {run: "item(tests, 1)"}
    set: {"tests[0].k_co2": 0.6 g/Wh}
    examples: |
      tests[0].phases.low.battery || hybrid_k_co2
      -0.1 Wh                     || 0.6 g/Wh
      0 Wh                        || 0.5155 g/Wh
      0.1 Wh                      || 0.5155 g/Wh

  - test: One test must have a balance of at most zero, and one above zero
    examples: |
      correction_tests[0].balance | correction_tests[1].balance | correction_tests[2].balance | correction_tests[3].balance | correction_tests[4].balance || condition/type1/k_co2
      0 Wh/km                     | 3 Wh/km                     | 7 Wh/km                     | 8 Wh/km                     | 11 Wh/km                    || pass
      0.1 Wh/km                   | 3 Wh/km                     | 7 Wh/km                     | 8 Wh/km                     | 11 Wh/km                    || review
      -11 Wh/km                   | -8 Wh/km                    | -4 Wh/km                    | -3 Wh/km                    | 0.1 Wh/km                   || pass
      -11 Wh/km                   | -8 Wh/km                    | -4 Wh/km                    | -3 Wh/km                    | 0 Wh/km                     || review

  - test: Where two tests share an extreme balance, the 5 g/km are measured from the nearer
    examples: |
      correction_tests[1].balance | correction_tests[3].balance || condition/type1/k_co2
      -3 Wh/km                    | 2 Wh/km                     || pass
      -6 Wh/km                    | 2 Wh/km                     || review
      -3 Wh/km                    | 5 Wh/km                     || review

  - test: One test gives no KCO2
    dossier: {correction_tests: [{co2: 107 g/km, balance: -5 Wh/km}]}
    expect:
      findings: {condition/type1/k_co2: {status: missing, says: needs five tests}}

  - test: Three tests are enough only on conditions that the authority judges
    dossier: {correction_tests: [{co2: 107 g/km, balance: -5 Wh/km}, {co2: 110 g/km, balance: 0 Wh/km}, {co2: 113 g/km, balance: 5 Wh/km}]}
    expect:
      findings: {condition/type1/k_co2: review}

  - test: A KCO2 that any run states needs approval, and a hybrid
    dossier: {tests: [{test: type1, fuel: E10}, {test: type1, fuel: E10}]}
    set: {correction_tests: "-"}
    examples: |
      vehicle.powertrain | tests[1].k_co2 || condition/type1/k_co2 | contradiction/powertrain/k_co2
      hybrid             | -              || absent                | absent
      hybrid             | 0.5 g/Wh       || review                | absent
      combustion         | -              || absent                | absent
      combustion         | 0.5 g/Wh       || absent                | review

# Made-up results, worked by hand. The limits at row B2 are 2 g/kWh of NOx and 0.5 1/m of smoke.
dossier:
  regulation: un-r49-05
  date: 2025-03-03
  stage: B2
  vehicle: {category: N3, ignition: compression, fuels: [diesel]}
  deterioration: {nox: 1.25}
  tests: [{test: etc, fuel: diesel, nox: 1.6 g/kWh}]

tests:
  - test: The final value is the result times its factor, and may be on the limit
    examples: |
      tests[0].nox | deterioration.nox | tests[0].basis || limit/etc/diesel/nox | deterioration/nox
      1.6 g/kWh    | 1.25              | measured       || pass 2               | absent
      1.6001 g/kWh | 1.25              | measured       || fail 2.000125        | absent
      1600 mg/kWh  | 1                 | measured       || pass 1.6             | absent
      1.6 g/kWh    | 1.001             | measured       || pass 1.6016          | absent
      1.6 g/kWh    | 0.999             | measured       || pass 1.6             | review
      2.1 g/kWh    | 0.9               | measured       || fail 2.1             | review
      1.6 g/kWh    | -                 | measured       || missing              | absent
      -            | 1.25              | measured       || missing              | absent
      2 g/kWh      | 1.25              | final          || pass 2               | absent
      2 g/kWh      | 0.9               | final          || pass 2               | absent
      2.001 g/kWh  | -                 | final          || fail 2.001           | absent
      <1.6 g/kWh   | 1.25              | measured       || pass 2               | absent
      <1.7 g/kWh   | 1.25              | measured       || review               | absent
      n.d.         | 1.25              | measured       || review               | absent
      n.d.         | -                 | measured       || missing              | absent

  - test: A factor of exactly 1 is taken as read
    set: {deterioration.nox: 1}
    with: {pollutant: nox}
    expect: {values: {deterioration_factor: "1"}}

  - test: No decision passes a result that cannot be told
    dossier:
      tests: [{test: etc, fuel: diesel, nox: <5 g/kWh}]
      decisions: [{finding: limit/etc/diesel/nox, outcome: accept, by: Example Authority, date: 2025-03-04, reason: Made up.}]
    expect: {findings: {limit/etc/diesel/nox: review}}

  - test: The fixed factors
    across: pollutant
    value: fixed_factor
    examples: |
      vehicle.fuels | vehicle.ignition || co  | thc  | nmhc | ch4 | nox  | pm
      diesel        | compression      || 1.1 | 1.05 | 1.05 | -   | 1.05 | 1.1
      ng            | positive         || 1.1 | 1.05 | 1.05 | 1.2 | 1.05 | -
      lpg           | positive         || 1.1 | 1.05 | 1.05 | 1.2 | 1.05 | -
      ethanol       | compression      || -   | -    | -    | -   | -    | -
      hydrogen      | positive         || -   | -    | -    | -   | -    | -

  - test: A fixed factor is applied, and a person confirms it
    dossier: {deterioration: assigned}
    examples: |
      tests[0].basis | tests[0].nox || deterioration | limit/etc/diesel/nox
      measured       | 1.9 g/kWh    || review        | pass 1.995
      measured       | 1.91 g/kWh   || review        | fail 2.0055
      final          | 1.91 g/kWh   || absent        | pass 1.91

  - test: None is known for hydrogen
    dossier: {deterioration: assigned, vehicle: {fuels: [hydrogen]}, tests: [{test: etc, fuel: H2, nox: 1 g/kWh}]}
    expect: {findings: {deterioration: missing, limit/etc/H2/nox: missing}}

  - test: Smoke takes no factor, so it needs none
    dossier: {deterioration: assigned, tests: [{test: elr, fuel: diesel}]}
    examples: |
      tests[0].smoke || limit/elr/diesel/smoke | deterioration
      0.5 1/m        || pass 0.5               | absent
      0.501 1/m      || fail 0.501             | absent

  - test: Every run must meet the limit, and their mean is shown
    set: {"tests[1].test": etc, "tests[1].fuel": diesel}
    examples: |
      tests[0].nox | tests[1].nox || limit/etc/diesel/nox
      0.8 g/kWh    | 1.6 g/kWh    || pass 1.5
      0.8 g/kWh    | 1.68 g/kWh   || fail 1.55
      0.8 g/kWh    | -            || missing
      -            | 1.68 g/kWh   || fail

  # (8 × 1.2 + 2 × 3.2) / 10 = 1.6, and × 1.25 = 2.
  - test: Results with and without regeneration are weighted by their cycles
    dossier: {tests: [{test: etc, fuel: diesel, nox: 1.2 g/kWh, with_regeneration: {cycles_during: 2}}]}
    examples: |
      tests[0].with_regeneration.nox | tests[0].with_regeneration.cycles_between | tests[0].basis || limit/etc/diesel/nox
      3.2 g/kWh                      | 8                                         | measured       || pass 2
      3.3 g/kWh                      | 8                                         | measured       || fail 2.025
      -                              | 8                                         | measured       || missing
      3.2 g/kWh                      | -                                         | measured       || missing
      3.3 g/kWh                      | 8                                         | final          || pass 1.2

  - test: Ki factors show that the engine regenerates, so the weighted results are needed
    examples: |
      regeneration.nox | regeneration.kind | tests[0].with_regeneration.cycles_between | tests[0].basis || regeneration
      1.05             | -                 | -                                         | measured       || missing
      1.05             | -                 | 8                                         | measured       || pass
      1.05             | -                 | -                                         | final          || pass
      -                | none              | -                                         | measured       || absent
      -                | -                 | -                                         | measured       || absent

  - test: Ki factors without an ETC run are not passed over
    dossier: {regeneration: {nox: 1.05}, tests: [{test: esc, fuel: diesel}]}
    expect: {findings: {regeneration: missing}}

  - test: A part cannot be more than the total hydrocarbons
    examples: |
      tests[0].thc | tests[0].nmhc | tests[0].ch4 || plausibility/etc/diesel/nmhc | plausibility/etc/diesel/ch4
      0.2 g/kWh    | 0.2 g/kWh     | 0.201 g/kWh  || absent                       | review
      0.2 g/kWh    | 0.201 g/kWh   | -            || review                       | absent
      -            | 0.3 g/kWh     | -            || absent                       | absent

  - test: The lines of Annex 2A
    dossier:
      vehicle: {fuels: [hydrogen]}
      deterioration: {co: 2, thc: 1.5, nox: 1.25, pm: 1}
      tests:
        - test: etc
          fuel: H2
          co: 1 g/kWh
          thc: 0.1 g/kWh
          nox: 1.2 g/kWh
          pm: 0.02 g/kWh
          with_regeneration: {cycles_between: 4, cycles_during: 1, co: 2 g/kWh, thc: 0.6 g/kWh, nox: 3.2 g/kWh, pm: 0.12 g/kWh}
        - {test: esc, fuel: H2, basis: final, co: 1 g/kWh, thc: 0.1 g/kWh, nox: 1.2 g/kWh, pm: 0.02 g/kWh}
    expect:
      sheets:
        Emission results (ETC, H2) / Deterioration factor DF: 2 | 1.5 | 1.25 | 1
        Emission results (ETC, H2) / Measured with regeneration, run 1: 2 g/kWh | 0.6 g/kWh | 3.2 g/kWh | 0.12 g/kWh
        Emission results (ETC, H2) / Measured without regeneration, run 1: 1 g/kWh | 0.1 g/kWh | 1.2 g/kWh | 0.02 g/kWh
        Emission results (ETC, H2) / Measured or weighted, run 1: 1.2 g/kWh | 0.2 g/kWh | 1.6 g/kWh | 0.04 g/kWh
        Emission results (ETC, H2) / Calculated with DF, run 1: 2.4 g/kWh | 0.3 g/kWh | 2 g/kWh | 0.04 g/kWh
        Emission results (ETC, H2) / Limit: 4 g/kWh | 0.55 g/kWh | 2 g/kWh | 0.03 g/kWh
        Emission results (ETC, H2) / Finding: pass | pass | pass | fail
        Emission results (ESC, H2) / Final value as given, run 1: 1 g/kWh | 0.1 g/kWh | 1.2 g/kWh | 0.02 g/kWh

  - test: Smoke is shown as given
    dossier: {tests: [{test: elr, fuel: diesel, smoke: 0.4 1/m}]}
    expect: {sheets: {"Emission results (ELR, diesel) / Final value as given, run 1": 0.4 1/m}}

  - test: A certified run does not excuse a measured one beside it
    dossier:
      deterioration: assigned
      regeneration: {nox: 1.05}
      tests: [{test: etc, fuel: diesel, basis: final, nox: 1 g/kWh}, {test: etc, fuel: diesel, nox: 1 g/kWh}]
    expect: {findings: {deterioration: review, regeneration: missing, limit/etc/diesel/nox: pass 1.025}}

  - test: Results with regeneration are not dropped beside final values
    examples: |
      tests[0].basis | tests[0].with_regeneration.nox || plausibility/etc/diesel/with_regeneration
      final          | 230 g/kWh                      || review
      final          | -                              || absent
      measured       | 2 g/kWh                        || absent

  - test: The highest passing value allows for regeneration, so (2 ÷ 1.25 × 20 − 2 × 2.5) ÷ 18
    with: {test: etc, fuel: diesel, pollutant: nox}
    set: {"tests[0].with_regeneration": {cycles_between: 18, cycles_during: 2, nox: 2.5 g/kWh}}
    examples: |
      tests[1].test | tests[1].fuel | tests[1].with_regeneration.cycles_between | tests[1].with_regeneration.cycles_during | tests[1].with_regeneration.nox || highest_passing
      etc           | ethanol       | 1                                         | 1                                        | 2 g/kWh                        || 1.5 g/kWh
      # Of two runs the lower counts: 1.6 × 2 − 2.
      etc           | diesel        | 1                                         | 1                                        | 2 g/kWh                        || 1.2 g/kWh

  - test: Without regeneration it is the limit over the factor
    with: {test: etc, fuel: diesel, pollutant: nox}
    expect:
      values: {highest_passing: 1.6 g/kWh}

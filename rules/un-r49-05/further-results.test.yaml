# A made-up hydrogen engine at row B2. Its ETC limits, in g/kWh: CO 4.0, NMHC 0.55, NOx 2.0.
dossier:
  regulation: un-r49-05
  date: 2025-03-03
  stage: B2
  vehicle: {category: N3, powertrain: combustion, ignition: positive, fuels: [hydrogen]}
  tests: [{test: etc, fuel: H2}]

tests:
  # (0.1 + 0.1) x 1.25 + 0.02 = 0.27
  - test: A low NMHC does not hide the other hydrocarbons
    set: {"tests[0].nmhc": 0.1 g/kWh}
    examples: |
      tests[0].thc | tests[0].ch4 || plausibility/etc/H2/thc | contradiction/etc/H2/thc_beside_nmhc
      0.27 g/kWh   | 0.1 g/kWh    || absent                  | absent
      0.28 g/kWh   | 0.1 g/kWh    || review                  | absent
      0.55 g/kWh   | -            || absent                  | absent
      0.56 g/kWh   | -            || absent                  | review
      -            | 0.46 g/kWh   || absent                  | review

  - test: With regeneration too, no part is above its whole
    set: {"tests[0].with_regeneration": {thc: 0.1 g/kWh, nmhc: 0.11 g/kWh}}
    expect:
      findings: {plausibility/etc/H2/thc: review}

  - test: Results with regeneration are not denied, nor left out of another run
    set: {tests: [{test: etc, fuel: H2, with_regeneration: {nox: 2 g/kWh}}, {test: etc, fuel: H2}]}
    examples: |
      regeneration | tests[1].with_regeneration.nox || contradiction/regeneration
      -            | 2 g/kWh                        || absent
      none         | 2 g/kWh                        || review
      -            | -                              || review

  - test: Readings show that a carbon flow check was made
    examples: |
      test_conditions.carbon_flow.conducted | test_conditions.carbon_flow.co2 || contradiction/carbon_flow
      no                                    | -                               || absent
      no                                    | 2 %                             || review
      yes                                   | 2 %                             || absent

  - test: The last run-in cycle is an ETC
    examples: |
      test_conditions.run_in.co_last || contradiction/run_in/H2/co
      4 g/kWh                        || absent
      4.1 g/kWh                      || review

  - test: A tank or the information document shows another fuel
    examples: |
      information.fuels | vehicle.petrol_tank | vehicle.petrol_emergency_only || contradiction/other_fuels
      hydrogen          | 15 l                | yes                           || absent
      hydrogen          | 16 l                | yes                           || review
      hydrogen          | 15 l                | no                            || review
      diesel            | -                   | -                             || review

  - test: Gases entered under the ELR are not lost
    set: {tests: [{test: elr, fuel: H2}]}
    examples: |
      tests[0].nox || contradiction/elr/H2/nox
      2 g/kWh      || absent
      2.1 g/kWh    || review

  - test: Hydrogen holds no carbon, so no CO and no THC are usual
    set: {"tests[0].co": 0 g/kWh, "tests[0].thc": 0 g/kWh}
    expect:
      findings: {plausibility/etc/H2/size: absent}

  - test: After-treatment is recognised under its other names
    set: {vehicle.advanced_aftertreatment: no}
    examples: |
      vehicle.catalyst              || contradiction/equipment/advanced_aftertreatment
      selective catalytic reduction || review
      soot filter                   || review
      NOx adsorber                  || review
      oxidation                     || absent

  # The ESC limit is 2.0 g/kWh, and 1.6 x 1.25 = 2.0.
  - test: A run that is not required is held to the limit with its factor
    set: {deterioration: {nox: 1.25}, tests: [{test: esc, fuel: H2}]}
    examples: |
      tests[0].nox || contradiction/esc/H2/nox
      1.6 g/kWh    || absent
      1.61 g/kWh   || review

# Made-up analyses. Expected values come from Annex 5, paragraph 4, and paragraph 8.3.2.6.
dossier:
  regulation: un-r49-05
  date: 2025-03-03
  stage: B2
  vehicle: {category: N3, ignition: positive, fuels: [hydrogen]}
  fuel_analyses:
    # These add up to 74.267 µmol/mol.
    - {fuel: H2, water: 2 ppm, hydrocarbons: 1 ppm, methane: 20 ppm, oxygen: 2 ppm, helium: 8 ppm, nitrogen: 30 ppm,
       argon: 10 ppm, co2: 1 ppm, co: 0.1 ppm, sulphur: 2 ppb, formaldehyde: 0.055 ppm, formic_acid: 0.04 ppm,
       ammonia: 0.06 ppm, halogenates: 0.01 ppm}

tests:
  - test: The limit of each contaminant
    expect:
      findings:
        fuel/H2/water: {status: pass, value: 2 ppm, limit: 5 ppm, minimum: "-"}
        fuel/H2/hydrocarbons: {status: pass, value: 1 ppm, limit: 2 ppm, minimum: "-"}
        fuel/H2/methane: {status: pass, value: 20 ppm, limit: 100 ppm, minimum: "-"}
        fuel/H2/oxygen: {status: pass, value: 2 ppm, limit: 5 ppm, minimum: "-"}
        fuel/H2/helium: {status: pass, value: 8 ppm, limit: 300 ppm, minimum: "-"}
        fuel/H2/co2: {status: pass, value: 1 ppm, limit: 2 ppm, minimum: "-"}
        fuel/H2/co: {status: pass, value: 0.1 ppm, limit: 0.2 ppm, minimum: "-"}
        fuel/H2/sulphur: {status: pass, value: 0.002 ppm, limit: 0.004 ppm, minimum: "-"}
        fuel/H2/formaldehyde: {status: pass, value: 0.055 ppm, limit: 0.2 ppm, minimum: "-"}
        fuel/H2/formic_acid: {status: pass, value: 0.04 ppm, limit: 0.2 ppm, minimum: "-"}
        fuel/H2/ammonia: {status: pass, value: 0.06 ppm, limit: 0.1 ppm, minimum: "-"}
        fuel/H2/halogenates: {status: pass, value: 0.01 ppm, limit: 0.05 ppm, minimum: "-"}
        fuel/H2/nitrogen_argon: {status: pass, value: 40 ppm, limit: 300 ppm, minimum: "-"}
        fuel/H2/co_formaldehyde_formic_acid: {status: pass, value: 0.195 ppm, limit: 0.2 ppm, minimum: "-"}
        fuel/H2/total_gases: {status: pass, value: 74.267 ppm, limit: 300 ppm, minimum: "-"}
        fuel/H2/index: {status: pass, value: 99.9925733 %, limit: 99.97 %, minimum: 99.97 %}
        fuel/H2: pass
        fuel/H2/unused: absent

  - test: Bounds are inclusive, and a detection limit counts by its top
    examples: |
      fuel_analyses[0].water || fuel/H2/water | fuel/H2/total_gases
      5 ppm                  || pass          | pass
      5.001 ppm              || fail          | pass
      <5 ppm                 || pass          | pass
      <6 ppm                 || review        | pass
      n.d.                   || review        | review
      -                      || missing       | missing

  - test: The total and the index are computed
    examples: |
      fuel_analyses[0].helium | fuel_analyses[0].water || fuel/H2/helium | fuel/H2/total_gases | fuel/H2/index
      233.733 ppm             | 2 ppm                  || pass           | pass 300            | pass 99.97
      233.734 ppm             | 2 ppm                  || pass           | fail                | fail
      290 ppm                 | -                      || pass           | fail                | fail

  - test: The sums
    examples: |
      fuel_analyses[0].argon | fuel_analyses[0].formic_acid || fuel/H2/nitrogen_argon | fuel/H2/co_formaldehyde_formic_acid
      270 ppm                | 0.045 ppm                    || pass 300               | pass 0.2
      270.1 ppm              | 0.0451 ppm                   || fail                   | fail
      -                      | -                            || missing                | missing

  - test: An exemption needs its reason, and never hides a value that is given
    examples: |
      fuel_analyses[0].ammonia | fuel_analyses[0].exempt | fuel_analyses[0].exemption_reason || fuel/H2/ammonia | fuel/H2/total_gases | fuel/H2/index
      -                        | ammonia                 | Made by electrolysis              || review          | review              | review
      -                        | ammonia                 | -                                 || missing         | missing             | missing
      -                        | sulphur                 | Made by electrolysis              || missing         | missing             | missing
      0.2 ppm                  | ammonia                 | Made by electrolysis              || fail            | pass                | pass

  - test: An exemption hides neither an excess nor a gap in the rest of a sum
    set:
      fuel_analyses[0].ammonia: "-"
      fuel_analyses[0].exempt: ammonia
      fuel_analyses[0].exemption_reason: Made by electrolysis
    examples: |
      fuel_analyses[0].helium || fuel/H2/total_gases | fuel/H2/index
      290 ppm                 || fail                | fail
      -                       || missing             | missing

  - test: The test methods must be documented
    examples: |
      fuel_analyses[0].test_methods || fuel/H2/test_methods
      ISO 21087                     || pass
      -                             || missing

  - test: A stated purity that contradicts the index is judged in its place
    examples: |
      fuel_analyses[0].purity || plausibility/fuel/H2/purity | fuel/H2/index
      99.97 %                 || absent                      | pass
      99.969 %                || review                      | fail 99.969 %
      -                       || absent                      | pass

  - test: Every batch is judged
    set: {"fuel_analyses[1].fuel": H2, "fuel_analyses[1].water": 6 ppm}
    expect: {findings: {fuel/H2/water: pass, fuel/H2/water/2: fail}}

  - test: The other reference fuels need a certificate before a person can decide
    dossier: {vehicle: {fuels: [diesel], ignition: compression}, fuel_analyses: [{fuel: diesel}]}
    examples: |
      fuel_analyses[0].fuel | fuel_analyses[0].certificate || fuel/diesel | fuel/diesel/unused | fuel/G20/unused
      diesel                | C-1                          || review      | absent             | absent
      diesel                | -                            || missing     | absent             | absent
      G20                   | C-1                          || missing     | absent             | not_applicable

  - test: Hydrogen needs its analysis
    dossier: {fuel_analyses: [{fuel: G20}]}
    expect: {findings: {fuel/H2: missing}}

  - test: The range of gas qualities is left to a person
    examples: |
      vehicle.fuels | information.engine_fuel || fuel_range/ng | fuel_range/lpg | fuel_range/hydrogen
      ng            | NG-HL                   || review        | absent         | absent
      ng            | -                       || review        | absent         | absent
      ng            | LNG20                   || absent        | absent         | absent
      lpg           | lpg                     || absent        | review         | absent
      hydrogen      | -                       || absent        | absent         | absent

  - test: The fuel for conformity of production
    set: {"tests[0].test": production}
    examples: |
      vehicle.fuels | tests[0].fuel | fuel      | tests[0].reference_fuel_requested || condition/production/{fuel}/fuel
      hydrogen      | market H2     | market H2 | -                                 || pass
      hydrogen      | H2            | H2        | yes                               || pass
      hydrogen      | H2            | H2        | no                                || fail
      hydrogen      | H2            | H2        | -                                 || missing
      hydrogen      | market NG     | market NG | yes                               || fail
      ng            | market NG     | market NG | -                                 || review
      ng            | market H2     | market H2 | -                                 || review
      ng            | H2            | H2        | yes                               || review

  - test: Each production test on the reference fuel needs the request
    dossier:
      tests:
        - {test: production, fuel: H2, reference_fuel_requested: yes}
        - {test: production, fuel: H2, reference_fuel_requested: no}
    expect: {findings: {condition/production/H2/fuel: fail}}

  - test: An analysis that names no fuel is asked for it
    dossier: {fuel_analyses: [{certificate: C-1}]}
    expect: {findings: {fuel/unnamed: missing, fuel/H2: missing}}

  - test: An analysis of hydrogen binds only an engine that may burn it
    dossier: {fuel_analyses: [{fuel: H2, water: 6 µmol/mol}]}
    examples: |
      vehicle.fuels || fuel/H2/water | fuel/H2/unused
      hydrogen      || fail          | absent
      -             || fail          | absent
      ng            || absent        | not_applicable

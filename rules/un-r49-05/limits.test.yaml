# Made-up engines. Expected values come from Tables 1 and 2 of paragraph 5.2.1.
dossier:
  regulation: un-r49-05
  date: 2025-03-03
  stage: B2
  vehicle: {category: N3, ignition: compression, fuels: [diesel], cylinder_volume: 2.1 l, rated_speed: 1900 rpm}
  deterioration: {co: 1, thc: 1, nmhc: 1, ch4: 1, nox: 1, pm: 1}

tests:
  - test: Table 1, cell by cell
    across: pollutant
    value: table_1
    examples: |
      stage   || co        | thc        | nox       | pm         | smoke
      A       || 2.1 g/kWh | 0.66 g/kWh | 5 g/kWh   | 0.1 g/kWh  | 0.8 1/m
      B1      || 1.5 g/kWh | 0.46 g/kWh | 3.5 g/kWh | 0.02 g/kWh | 0.5 1/m
      B2      || 1.5 g/kWh | 0.46 g/kWh | 2 g/kWh   | 0.02 g/kWh | 0.5 1/m
      C       || 1.5 g/kWh | 0.25 g/kWh | 2 g/kWh   | 0.02 g/kWh | 0.15 1/m
      Euro 5b || -         | -          | -         | -          | -

  - test: Table 2, cell by cell
    across: pollutant
    value: table_2
    examples: |
      stage   || co         | nmhc       | ch4        | nox       | pm
      A       || 5.45 g/kWh | 0.78 g/kWh | 1.6 g/kWh  | 5 g/kWh   | 0.16 g/kWh
      B1      || 4 g/kWh    | 0.55 g/kWh | 1.1 g/kWh  | 3.5 g/kWh | 0.03 g/kWh
      B2      || 4 g/kWh    | 0.55 g/kWh | 1.1 g/kWh  | 2 g/kWh   | 0.03 g/kWh
      C       || 3 g/kWh    | 0.4 g/kWh  | 0.65 g/kWh | 2 g/kWh   | 0.02 g/kWh
      Euro 5b || -          | -          | -          | -         | -

  - test: Small, fast engines have a higher particulate limit at row A
    set: {stage: A}
    with: {pollutant: pm}
    examples: |
      vehicle.cylinder_volume | vehicle.rated_speed || table_1    | table_2
      0.7499 l                | 3000.1 rpm          || 0.13 g/kWh | 0.21 g/kWh
      0.75 l                  | 3000.1 rpm          || 0.1 g/kWh  | 0.16 g/kWh
      0.7499 l                | 3000 rpm            || 0.1 g/kWh  | 0.16 g/kWh
      -                       | 3000 rpm            || 0.1 g/kWh  | 0.16 g/kWh
      -                       | 3200 rpm            || missing    | missing

  - test: The volume of a cylinder may come from the capacity
    set: {vehicle.cylinder_volume: "-", vehicle.rated_speed: 3200 rpm, vehicle.cylinders: 4}
    examples: |
      vehicle.engine_capacity || small_engine
      2999 cm3                || yes
      3 l                     || no

  - test: Each cycle takes its table, and THC on the ETC the limit of NMHC
    with: {fuel: diesel}
    across: stage
    value: emission_limit
    examples: |
      test | pollutant || A    | B1   | B2   | C    | Euro 5b | -
      esc  | thc       || 0.66 | 0.46 | 0.46 | 0.25 | review  | missing
      elr  | smoke     || 0.8  | 0.5  | 0.5  | 0.15 | review  | missing
      etc  | co        || 5.45 | 4    | 4    | 3    | review  | missing
      etc  | thc       || 0.78 | 0.55 | 0.55 | 0.4  | review  | missing

  - test: The hydrocarbon limits of dual-fuel mode are in Annex 11
    set: {vehicle.fuels: "diesel, ng"}
    with: {test: etc}
    across: pollutant
    value: emission_limit
    examples: |
      fuel   || thc    | nmhc   | ch4    | nox
      ng     || review | review | review | 2
      diesel || 0.55   | 0.55   | 1.1    | 2

  - test: What is limited on each cycle
    examples: |
      vehicle.fuels | vehicle.ignition | stage | fuel   | test || limited_pollutants
      diesel        | compression      | B2    | diesel | esc  || co, thc, nox, pm
      diesel        | compression      | B2    | diesel | elr  || smoke
      diesel        | compression      | B2    | diesel | etc  || co, nmhc, nox, pm
      hydrogen      | positive         | B1    | H2     | etc  || co, nmhc, nox, pm
      ng            | positive         | A     | ng     | etc  || co, nmhc, ch4, nox
      ng            | positive         | C     | G25    | etc  || co, nmhc, ch4, nox, pm
      lpg           | positive         | B2    | lpg    | etc  || co, nmhc, nox
      lpg           | positive         | C     | lpg    | etc  || co, nmhc, nox, pm

  - test: On hydrogen THC may stand in for NMHC
    dossier: {vehicle: {fuels: [hydrogen]}, tests: [{test: etc, fuel: H2}]}
    examples: |
      tests[0].thc | tests[0].nmhc || limit/etc/H2/thc | limit/etc/H2/nmhc
      0.55 g/kWh   | -             || pass             | absent
      0.551 g/kWh  | -             || fail             | absent
      -            | 0.551 g/kWh   || absent           | fail
      0.6 g/kWh    | 0.5 g/kWh     || absent           | pass
      -            | -             || absent           | missing

  - test: Each of two runs is judged on the hydrocarbons that it gives
    dossier:
      vehicle: {fuels: [hydrogen]}
      tests: [{test: etc, fuel: H2, nmhc: 0.1 g/kWh}, {test: etc, fuel: H2, thc: 0.6 g/kWh}]
    expect: {findings: {limit/etc/H2/nmhc: pass 0.1, limit/etc/H2/thc: fail 0.6}}

  - test: On any other fuel it may not
    dossier: {tests: [{test: etc, fuel: diesel, thc: 0.1 g/kWh}]}
    expect: {findings: {limit/etc/diesel/thc: absent, limit/etc/diesel/nmhc: missing}}

  - test: Smoke on hydrogen is not judged
    dossier: {vehicle: {fuels: [hydrogen]}, tests: [{test: elr, fuel: H2, smoke: 2 1/m}]}
    expect: {findings: {limit/elr/H2/smoke: absent, entry/elr/H2: not_applicable}}

# Made-up engines. Expected values come from Table B and the reading on cycles.
dossier:
  regulation: un-r49-05
  date: 2025-03-03
  stage: B2
  vehicle: {category: N3, ignition: compression, fuels: [diesel]}

tests:
  - test: Table B, cell by cell
    across: row
    value: table_b
    examples: |
      vehicle.fuels | vehicle.ignition || gaseous | particulates | smoke | durability | in_service | obd
      petrol        | positive         || -       | -            | -     | -          | -          | -
      ng            | positive         || yes     | row C        | -     | yes        | yes        | yes
      lpg           | positive         || yes     | row C        | -     | yes        | yes        | yes
      hydrogen      | positive         || yes     | yes          | -     | yes        | yes        | yes
      diesel, ng    | compression      || yes     | yes          | yes   | yes        | yes        | yes
      diesel        | compression      || yes     | yes          | yes   | yes        | yes        | yes
      ethanol       | compression      || yes     | yes          | yes   | yes        | yes        | yes
      hydrogen      | compression      || yes     | yes          | -     | yes        | yes        | yes

  - test: Particulates on gas bind at row C only, on hydrogen at every row
    set: {vehicle.ignition: positive}
    across: stage
    value: is_required(row="particulates")
    examples: |
      vehicle.fuels || A   | B1  | B2  | C   | -
      ng            || no  | no  | no  | yes | missing
      lpg           || no  | no  | no  | yes | missing
      hydrogen      || yes | yes | yes | yes | yes

  - test: A gas engine that also takes petrol is tested on its gas
    set: {vehicle.fuels: "petrol, ng", vehicle.ignition: positive}
    expect:
      required: {gaseous: ng, particulates: "-", smoke: "-", durability: ng, in_service: ng, obd: ng}
      sheets:
        The engine's column of Table B / Gaseous pollutants: "yes"
        The engine's column of Table B / Particulates: "no"
        The engine's column of Table B / Smoke: "no"
        The engine's column of Table B / On-board diagnostics: "yes"

  - test: Nothing is asked of a petrol engine, and no decision passes it
    dossier:
      vehicle: {fuels: [petrol], ignition: positive}
      decisions: [{finding: requirements/petrol, outcome: accept, by: Example Authority, date: 2025-03-04, reason: Made up.}]
    expect:
      verdict: incomplete
      required: {gaseous: "-", obd: "-"}
      findings: {requirements/petrol: review, information/0.1: absent, condition/carbon_flow: absent}

  - test: No decision passes a dual-fuel engine
    dossier:
      vehicle: {fuels: [diesel, ng]}
      decisions: [{finding: requirements/dual_fuel, outcome: accept, by: Example Authority, date: 2025-03-04, reason: Made up.}]
    expect:
      required: {gaseous: "diesel, ng", smoke: "diesel, ng"}
      findings: {requirements/dual_fuel: {status: review, cites: Annex 11}, requirements/petrol: absent}

  - test: The tests that are due
    across: test
    value: fuels_due
    examples: |
      vehicle.fuels | vehicle.ignition || esc     | elr     | etc     | durability | in_service | obd     | type1
      petrol        | positive         || -       | -       | -       | -          | -          | -       | -
      ng            | positive         || -       | -       | ng      | ng         | ng         | ng      | -
      lpg           | positive         || -       | -       | lpg     | lpg        | lpg        | lpg     | -
      hydrogen      | positive         || -       | -       | H2      | H2         | H2         | H2      | -
      diesel, ng    | compression      || -       | diesel  | diesel  | diesel     | diesel     | diesel  | -
      diesel        | compression      || diesel  | diesel  | diesel  | diesel     | diesel     | diesel  | -
      ethanol       | compression      || ethanol | ethanol | ethanol | ethanol    | ethanol    | ethanol | -
      hydrogen      | compression      || H2      | -       | H2      | H2         | H2         | H2      | -

  - test: At row A, compression ignition runs the ETC only with advanced after-treatment
    set: {"tests[0].fuel": diesel, "tests[0].nox": 1 g/kWh}
    examples: |
      stage | vehicle.advanced_aftertreatment | tests[0].test || test/etc/diesel | applies/vehicle.advanced_aftertreatment | entry/etc/diesel
      A     | yes                             | esc           || missing         | absent                                  | absent
      A     | no                              | esc           || absent          | absent                                  | absent
      A     | -                               | esc           || absent          | missing                                 | absent
      A     | -                               | etc           || pass            | absent                                  | absent
      A     | no                              | etc           || absent          | absent                                  | not_applicable
      B1    | no                              | esc           || missing         | absent                                  | absent

  - test: The names of the test fuels
    examples: |
      vehicle.fuels || possible_fuels
      hydrogen      || H2
      diesel        || diesel, B0, B5, B7
      ethanol       || ethanol
      ng, petrol    || ng, G20, G25
      lpg           || lpg, LPG-A, LPG-B

  - test: A run on a named reference fuel is judged under that name
    dossier: {tests: [{test: elr, fuel: B7, smoke: 0.6 1/m}]}
    expect: {findings: {test/elr/B7: pass, test/elr/diesel: absent, limit/elr/B7/smoke: fail}}

  - test: No decision passes a run on a foreign fuel
    dossier:
      tests: [{test: etc, fuel: H2, nox: 9 g/kWh}]
      decisions: [{finding: entry/etc/H2, outcome: accept, by: Example Authority, date: 2025-03-04, reason: Made up.}]
    expect: {findings: {entry/etc/H2: review, test/etc/diesel: missing}}

  - test: Durability and in-service conformity need a report before a person can decide
    set: {"tests[0].fuel": diesel}
    examples: |
      tests[0].test | tests[0].report || durability/diesel | in_service/diesel
      durability    | D-1             || review            | absent
      durability    | -               || missing           | absent
      in_service    | S-1             || absent            | review
      in_service    | -               || absent            | missing

  - test: The plan gives each limit, and the highest result that passes with its factor
    dossier: {deterioration: {nox: 1.25}}
    expect:
      plan:
        esc/diesel/nox: 2 g/kWh | 1.6 g/kWh
        esc/diesel/co: 1.5 g/kWh
        elr/diesel/smoke: 0.5 1/m | 0.5 1/m
        etc/diesel/nmhc: 0.55 g/kWh
        etc/diesel/ch4: absent
        etc/diesel/thc: absent
        durability/diesel: "0"
        fuel_analyses/diesel: "0"

  - test: A dual-fuel engine is not asked for the ESC, but a run that it gives is judged
    dossier: {vehicle: {fuels: [diesel, ng], ignition: compression}, tests: [{fuel: diesel, nox: 1 g/kWh}]}
    examples: |
      tests[0].test || test/esc/diesel
      esc           || pass
      etc           || absent

# From Table B to the runs that are due.
section: tests
inputs:
  vehicle.advanced_aftertreatment:
    label: Advanced after-treatment
    type: yes/no
    hint: A de-NOx system or a particulate filter. At row A it decides whether compression ignition runs the ETC.
    cite: "R49: paragraph 5.2.1"
  tests.durability:
    label: Durability
    type: variant
    hint: Name the report from which the deterioration factors come.
    cite: "R49: paragraph 1.1, Table B"

rules:
  row: {title: A row of Table B, variable: table_b_rows}

  table_b_rows:
    title: The rows of Table B
    list: |
      row
      gaseous
      particulates
      smoke
      durability
      in_service
      obd

  table_b:
    title: Table B, the requirements that apply
    across: engine_column
    cells: word
    quiet: yes
    table: |
      #               positive ignition                                          compression ignition
      row          || petrol | ng        | lpg       | h2_pi   | dual_fuel | diesel | ethanol | h2_ci
      gaseous      || -      | yes       | yes       | yes     | yes       | yes    | yes     | yes
      particulates || -      | row C (a) | row C (a) | yes (h) | yes       | yes    | yes     | yes
      smoke        || -      | -         | -         | -       | yes       | yes    | yes     | -
      durability   || -      | yes       | yes       | yes     | yes       | yes    | yes     | yes
      in_service   || -      | yes       | yes       | yes     | yes       | yes    | yes     | yes
      obd          || -      | yes (b)   | yes (b)   | yes (b) | yes       | yes    | yes     | yes
    notes:
      a: {says: Only at row C of Table 2., cite: "paragraph 1.1, Table B, note a"}
      b: {says: From the dates of paragraph 5.4.2., cite: "paragraph 1.1, Table B, note b"}
      h:
        reading: >-
          Note b of Table 2 frees gas engines from the particulate limit at rows B1 and B2, but Table B asks for
          particulates on hydrogen at every row. Table B is the more specific and governs.
    cite: paragraph 1.1, Table B
    source: read

  is_required:
    title: A row of Table B applies to the engine
    formula: table_b == "yes" or (table_b == "row C" and stage == "C")

  has_requirements: {title: Table B asks something of the engine, formula: is_required(row="gaseous")}

  tested_fuels:
    title: The engine's fuels that Table B applies to
    formula: without(engine_fuels, "petrol")

  required:
    title: Required tests
    requires: "{row}"
    for_each: {row: table_b_rows}
    value: tested_fuels if is_required else each()
    cite: paragraph 1.1, Table B
    source: read

  table_b_sheet:
    title: The engine's column of Table B
    when: engine_column != none
    across: {line: each(engine_column)}
    sheet:
      - {label: Gaseous pollutants, show: is_required(row="gaseous")}
      - {label: Particulates, show: is_required(row="particulates")}
      - {label: Smoke, show: is_required(row="smoke")}
      - {label: Durability, show: is_required(row="durability")}
      - {label: In-service conformity, show: is_required(row="in_service")}
      - {label: On-board diagnostics, show: is_required(row="obd")}
    cite: paragraph 1.1, Table B
    source: read

  petrol_engine:
    title: Petrol engine
    check: requirements/petrol
    when: engine_column == "petrol"
    decidable: no
    outcomes:
      - {otherwise: review, say: "Table B asks for no test on a petrol engine, so nothing was checked and these rules cannot pass it."}
    cite: paragraph 1.1, Table B
    source: read

  is_dual_fuel: {title: The engine burns diesel and a gas together, formula: engine_column == "dual_fuel"}

  dual_fuel_engine:
    title: Dual-fuel engine
    check: requirements/dual_fuel
    when: is_dual_fuel
    decidable: no
    outcomes:
      - otherwise: review
        say: >-
          Annex 11 sets the runs and limits of a dual-fuel engine, and these rules do not hold it, so they cannot
          pass the engine. The runs given were compared with the general limits of paragraph 5.2.1.
    cite: paragraph 1.1, Table A, note d; paragraph 1.1, Table B, note c; Annex 11
    source: read

  test_fuels:
    title: The names that a run may give its fuel, the usual one first
    table: |
      vehicle_fuel || fuels [words]
      hydrogen     || H2
      diesel       || diesel, B0, B5, B7
      ethanol      || ethanol
      ng           || ng, G20, G25
      lpg          || lpg, LPG-A, LPG-B
      otherwise    || -

  possible_fuels:
    title: The test fuels of the engine
    formula: joined(test_fuels for vehicle_fuel in engine_fuels)

  kind_of_fuel:
    title: The engine's fuel that a test fuel stands for
    formula: item(each(vehicle_fuel for vehicle_fuel in engine_fuels if fuel in test_fuels), 1)
    quiet: yes

  is_due:
    title: Which cycles an engine runs
    table: |
      test       | engine_column                     || due                           | cite                   | source
      esc (a)    | diesel                            || yes                           | paragraph 5.2.1        | parallel
      esc (a)    | ethanol, h2_ci                    || yes                           | paragraph 5.2.1        | unverified
      esc (b)    | dual_fuel                         || has_esc_run                   | paragraph 5.2.1        | unverified
      elr        | any                               || is_required(row="smoke")      | paragraph 1.1, Table B | read
      etc (a)    | ng, lpg                           || yes                           | paragraph 5.2.1        | parallel
      etc (a)    | h2_pi                             || yes                           | paragraph 5.2.1        | unverified
      etc (a)    | diesel                            || stage != "A" or at_row_a      | paragraph 5.2.1        | parallel
      etc (a)    | ethanol, h2_ci, dual_fuel         || stage != "A" or at_row_a      | paragraph 5.2.1        | unverified
      durability | any                               || is_required(row="durability") | paragraph 1.1, Table B | read
      in_service | any                               || is_required(row="in_service") | paragraph 1.1, Table B | read
      obd        | any                               || is_required(row="obd")        | paragraph 1.1, Table B | read
      otherwise                                      || no                            |                        |
    where:
      has_esc_run: given(matching(tests, test="esc"))
      # An ETC run is judged unless the dossier says that the engine has no advanced after-treatment.
      at_row_a: >
        shows_advanced_aftertreatment or vehicle.advanced_aftertreatment
        or (not given(vehicle.advanced_aftertreatment) and given(matching(tests, test="etc")))
    notes:
      a:
        reading: >-
          The text does not say which cycles an engine runs. Positive ignition is taken to run the ETC. Compression
          ignition runs the ESC, the ELR except on hydrogen, and the ETC, at row A only with advanced after-treatment.
      b: {reading: "Only some types of dual-fuel engine seem to run the ESC, so it is not asked for. A run that is given is judged."}

  fuels_due:
    title: The test fuels on which a test is due
    formula: (run_on if given(run_on) else first(possible_fuels, 1)) if is_due else each()
    where: {run_on: each(fuel for fuel in possible_fuels if given(runs))}

  plan_tests:
    title: Required test
    plan: tests
    for_each: {test: choices(tests.test), fuel: fuels_due}
    entry: {test: test, fuel: fuel}
    across: {pollutant: limited_pollutants}
    limit: emission_limit
    highest: emission_limit if pollutant == "smoke" else highest_passing
    cite: paragraph 1.1, Table B
    source: read

  durability:
    title: Durability
    check: durability/{fuel}
    with: {test: durability}
    for_each: {fuel: fuels_run}
    value: each(run.report for run in runs)
    outcomes:
      - otherwise: review
        say: "These rules do not hold the durability procedure (paragraph 5.3, Annex 7). Confirm that {value} supports the deterioration factors."
    cite: paragraph 1.1, Table B; paragraph 5.3; Annex 7
    source: unverified

  in_service_conformity:
    title: In-service conformity
    check: in_service/{fuel}
    with: {test: in_service}
    for_each: {fuel: fuels_run}
    value: each(run.report for run in runs)
    outcomes:
      - otherwise: review
        say: "These rules do not hold the in-service procedure (paragraph 9, Annex 8). Confirm that {value} meets it."
    cite: paragraph 1.1, Table B; paragraph 9; Annex 8
    source: unverified

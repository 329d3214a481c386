section: tests
change:
  reference_fuels:
    notes:
      a: {says: "The 2008 proposal allows E5 and B5 beside the fuels without biofuel.", cite: "R101: paragraph 5.2.4"}
    set_rows: |
      vehicle_fuel | test || fuels [words]
      petrol       | any  || E5, E0 (a)
      diesel       | any  || B5, B0 (a)

rules:
  scope:
    title: Scope
    check: scope
    section: vehicle
    outcomes:
      - {pass: 'vehicle.category in ["M1", "N1"]', say: "Category {vehicle.category} is in scope."}
      - {otherwise: review, say: "The regulation is understood to cover M1 and N1, but its paragraph 1 could not be read. Confirm that it covers {vehicle.category}."}
    cite: paragraph 1
    source: unverified

  table_a:
    title: Table A, the fuels on which consumption is tested
    table: |
      column           || fuels [words]
      petrol           || petrol
      lpg              || lpg
      ng               || ng
      hydrogen         || hydrogen
      petrol/lpg       || petrol, lpg
      petrol/ng        || petrol, ng
      petrol/hydrogen  || petrol, hydrogen
      petrol/e85       || petrol, e85
      ng/h2ng          || ng, h2ng
      diesel/biodiesel || diesel (2)
      diesel           || diesel
      electric         || electricity
      fuel_cell        || hydrogen
    notes:
      2: {says: "For the time being, until there are requirements for biodiesel.", cite: "paragraph 5.1.3, Table A, note 2"}
    cite: paragraph 5.1.3, Table A
    source: read

  required_fuels: {title: The vehicle's fuels on which consumption is tested, formula: joined(table_a for column in columns)}

  required:
    title: Required tests
    requires: consumption
    value: required_fuels
    cite: paragraph 5.1.3, Table A
    source: read

  fuels_due:
    title: The test fuels on which a test is due
    formula: joined(chosen_fuels for vehicle_fuel in required_fuels) if test == "consumption" else each()

  reference_fuel_tests: {title: The tests that are run on a reference fuel of known analysis, formula: each("consumption")}
  bag_tests: {title: The tests that may give bag readings, formula: each("consumption")}
  blend_tests: {title: The tests whose blend must hold the maximum share of hydrogen, formula: each("consumption")}

  table_a_sheet:
    title: The vehicle's row of Table A
    across: {column: columns}
    sheet:
      - {label: Tested on, show: table_a}
    cite: paragraph 5.1.3, Table A
    source: read

  plan_tests:
    title: Required test
    plan: tests
    with: {test: consumption}
    for_each: {fuel: fuels_due, charge: charges_due}
    entry: {test: test, condition: charge if charge != "any" else none, fuel: fuel}
    cite: paragraph 5.1.3, Table A
    source: read

repeal: [column_fuels]

# From Figure I.2.4 to the runs that are due. The figure is replaced by the amendments.
section: tests
words:
  type1_gaseous: Gaseous pollutants (type 1)
  type1_particulates: Particulate mass and number (type 1)
  consumption: CO2, fuel and electric energy
  both: both fuels
rules:
  row: {title: A row of Figure I.2.4, variable: figure_rows}

  figure_rows:
    title: The rows of Figure I.2.4
    list: |
      row
      type1_gaseous
      type1_particulates
      type2
      type3
      type4
      type5
      type6
      in_service
      obd
      consumption
      smoke

  figure:
    title: Figure I.2.4, the tests that apply
    across: column
    cells: word
    quiet: yes
    table: |
      #                     positive ignition, hybrids included                                      compression ignition
      #                     mono fuel            bi-fuel                                flex fuel    flex fuel          mono
      row                || petrol | lpg | ng  | petrol/lpg | petrol/ng | petrol/hydrogen | petrol/e85 | diesel/biodiesel | diesel
      type1_gaseous      || yes    | yes | yes | both       | both      | petrol (2)      | both       | diesel (2)       | yes
      type1_particulates || yes    | -   | -   | petrol     | petrol    | petrol (2)      | both       | diesel (2)       | yes
      type2              || yes    | yes | yes | both       | both      | petrol (2)      | both       | -                | -
      type3              || yes    | yes | yes | petrol     | petrol    | petrol (2)      | petrol     | -                | -
      type4              || yes    | -   | -   | petrol     | petrol    | petrol (2)      | petrol     | -                | -
      type5              || yes    | yes | yes | petrol     | petrol    | petrol (2)      | petrol     | diesel (2)       | yes
      type6              || yes    | -   | -   | petrol     | petrol    | petrol (2)      | both (3)   | -                | -
      in_service         || yes    | yes | yes | both       | both      | petrol (2)      | both       | diesel (2)       | yes
      obd                || yes    | yes | yes | yes        | yes       | yes             | yes        | yes              | yes
      consumption        || yes    | yes | yes | both       | both      | petrol          | both       | diesel (2)       | yes
      smoke              || -      | -   | -   | -          | -         | -               | -          | diesel (2)       | yes
    notes:
      2: {says: "For the time being, until there are requirements for biodiesel and hydrogen.", cite: "Annex I, Figure I.2.4, note 2"}
      3: {says: "Petrol only before the dates of Article 10(6) of Regulation 715/2007; then both, with E75.", cite: "Annex I, Figure I.2.4, note 3"}
    reading: Figure I.2.4 as first adopted was not found. The figure of Regulation 566/2011 stands in for it.
    cite: Annex I, Figure I.2.4
    source: unverified

  cell_fuels:
    title: The fuels that a cell of the figure names
    table: |
      figure    || fuels [words]
      yes, both || column_fuels [formula]
      petrol    || petrol
      diesel    || diesel
      -         || -

  cold_test_on_ethanol:
    title: The type 6 test is also run on ethanol
    table: |
      date                                  | approval  | stage                || due
      before 2011-09-01                     | any       | any                  || no
      from 2011-09-01 and before 2013-01-01 | extension | Euro 5a, Euro 6a     || no
      otherwise                                                                || yes
    cite: "Annex I, Figure I.2.4, note 3; 715/2007: Article 10(6)"
    source: read

  required_fuels:
    title: The vehicle's fuels that a row applies to
    formula: without(named, "e85") if row == "type6" and "e85" in named and not cold_test_on_ethanol else named
    where: {named: joined(cell_fuels for column in columns)}

  required:
    title: Required tests
    requires: "{row}"
    for_each: {row: figure_rows}
    value: required_fuels
    cite: Annex I, Figure I.2.4
    source: read

  row_of_test:
    title: The row of the figure that calls for a test
    table: |
      test        || row [word]    | one_fuel_suffices
      type1       || type1_gaseous | no
      type2       || type2         | no
      type3       || type3         | no
      type4       || type4         | no
      type5       || type5         | no
      type6       || type6         | no
      in_service  || in_service    | no
      obd         || obd           | yes
      consumption || consumption   | no
      smoke       || smoke         | no
      otherwise   || -             | -
    quiet: yes

  fuels_due:
    title: The test fuels on which a test is due
    table: |
      row_of_test.one_fuel_suffices | test      || fuels
      no                            | type1     || joined(type1_fuels_due for vehicle_fuel in required)
      no                            | not type1 || joined(chosen_fuels for vehicle_fuel in required)
      yes                           | any       || run_on if count(without(run_on, "H2")) > 0 and covers_particulates else joined(first_fuel, run_on) (a)
      -                             | any       || each()
    where:
      required: required_fuels(row=row_of_test.row)
      run_on: joined(reference_fuels_run for vehicle_fuel in required)
      covers_particulates: >
        test != "obd" or any(particulates_bind for fuel in run_on) or not any(particulates_bind for fuel in first_fuel)
      first_fuel: first(joined(reference_fuels for vehicle_fuel in required), 1)
    notes:
      a: {reading: "Where Figure I.2.4 says only yes for a vehicle with two fuels, a run on either is enough. A run on hydrogen does not stand for petrol, since only NOx is determined on it. Nor does an OBD run on gas, where the particulate threshold binds on petrol."}
    cite: Annex I, Figure I.2.4
    source: read

  reference_fuel_tests:
    title: The tests that are run on a reference fuel of known analysis
    list: |
      test
      type1
      type2
      type4
      type6
      consumption
      smoke

  bag_tests:
    title: The tests that may give bag readings
    list: |
      test
      type1
      consumption

  figure_sheet:
    title: The vehicle's column of Figure I.2.4
    across: {column: columns}
    sheet:
      - {label: "{row}", for_each: {row: figure_rows}, show: each(vehicle_fuel for vehicle_fuel in cell_fuels if vehicle_fuel in required_fuels)}
    cite: Annex I, Figure I.2.4
    source: read

  plan_tests:
    title: Required test
    plan: tests
    for_each: {test: choices(tests.test), fuel: fuels_due, charge: charges_due}
    entry: {test: test, condition: charge if charge != "any" else none, fuel: fuel}
    across: {pollutant: planned.measured}
    limit: planned.limit
    at_least: lowest_lambda if pollutant == "lambda" else none
    highest: highest_passing if test == "type1" else none
    cite: Annex I, Figure I.2.4
    source: read

  planned:
    title: What a test measures, and against which limit
    table: |
      test      || measured                                  | limit
      type1     || limited_pollutants                        | type1_limit if is_limited else none
      type2     || each("co_idle", "co_high_idle", "lambda") | planned_at_idle
      type4     || each("thc")                               | evaporative_limit
      type6     || cold_pollutants                           | cold_limit
      obd       || each(pollutant for pollutant in obd_pollutants if has_threshold) | obd_threshold
      otherwise || each()                                    | -
    quiet: yes

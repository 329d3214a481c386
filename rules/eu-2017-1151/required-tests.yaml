# From Figure I.2.4 to the runs that are due. A new kind of test adds its row to `row_of_test` and `planned`.
section: tests
words:
  type1_gaseous: Gaseous pollutants (type 1)
  type1_particulates: Particulate mass and number (type 1)
  rde_gaseous: Gaseous pollutants on the road (RDE)
  rde_pn: Particle number on the road (RDE)
  obfcm: On-board fuel consumption meter
  consumption: CO2, fuel and electric energy
  both: both fuels
  approved: as at type approval
rules:
  row: {title: A row of Figure I.2.4, variable: figure_rows}

  figure_rows:
    title: The rows of Figure I.2.4
    list: |
      row
      type1_gaseous
      type1_particulates
      rde_gaseous
      rde_pn
      atct
      type2
      type3
      type4
      type5
      type6
      in_service
      obd
      consumption
      smoke
      engine_power
      obfcm

  figure:
    title: Figure I.2.4, the tests that apply
    across: column
    cells: word
    quiet: yes
    table: |
      #                     mono fuel                       bi-fuel                                    flex fuel
      row                || petrol | lpg | ng  | hydrogen | petrol/lpg | petrol/ng | petrol/hydrogen | petrol/e85 | diesel | electric | fuel_cell
      type1_gaseous      || yes    | yes | yes | yes (4)  | both       | both      | both (4)        | both       | yes    | -        | -
      type1_particulates || yes    | -   | -   | -        | petrol     | petrol    | petrol          | both       | yes    | -        | -
      rde_gaseous        || yes    | yes | yes | yes (4)  | both       | both      | both (4)        | both       | yes    | -        | -
      rde_pn             || yes    | -   | -   | -        | both       | both      | both            | both       | yes    | -        | -
      atct (a)           || yes    | yes | yes | yes (4)  | both       | both      | both (4)        | both       | yes    | -        | -
      type2              || yes    | yes | yes | -        | both       | both      | petrol          | both       | -      | -        | -
      type3              || yes    | yes | yes | -        | petrol     | petrol    | petrol          | petrol     | -      | -        | -
      type4              || yes    | -   | -   | -        | petrol     | petrol    | petrol          | petrol     | -      | -        | -
      type5              || yes    | yes | yes | yes      | petrol     | petrol    | petrol          | petrol     | yes    | -        | -
      type6              || yes    | -   | -   | -        | petrol     | petrol    | petrol          | both       | -      | -        | -
      in_service         || yes    | yes | yes | yes      | both       | both      | both            | both       | yes    | -        | -
      obd                || yes    | yes | yes | yes      | yes        | yes       | yes             | yes        | yes    | -        | -
      consumption        || yes    | yes | yes | yes      | both       | both      | both            | both       | yes    | yes      | yes
      smoke              || -      | -   | -   | -        | -          | -         | -               | -          | yes    | -        | -
      engine_power       || yes    | yes | yes | yes      | yes        | yes       | yes             | yes        | yes    | yes      | yes
      obfcm              || -      | -   | -   | -        | -          | -         | -               | -          | -      | -        | -
    notes:
      4: {says: Only NOx is determined on hydrogen., cite: "Annex I, Figure I.2.4, note 4"}
      a: {reading: "Until 2019 the figure has no row for the 14 °C test. Sub-Annex 6a asks for it all the same, so it goes with the type 1 test."}
    cite: Annex I, Figure I.2.4
    source: read

  cell:
    title: The cell of the figure for this vehicle
    formula: figure
    quiet: yes

  cell_fuels:
    title: The fuels that a cell of the figure names
    table: |
      cell      || fuels [words]
      petrol    || petrol
      -         || -
      otherwise || column_fuels [formula]

  row_applies:
    title: The row applies at this stage and to this manufacturer
    table: |
      row       || applies
      otherwise || yes
    quiet: yes

  required_fuels:
    title: The vehicle's fuels that a row applies to
    formula: joined(cell_fuels for column in columns if row_applies)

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
      test         || row [word]   | one_fuel_suffices
      type1        || consumption  | no
      atct         || atct         | no
      type2        || type2        | no
      type3        || type3        | no
      type4        || type4        | no
      type5        || type5        | no
      type6        || type6        | no
      in_service   || in_service   | no
      obd          || obd          | yes
      smoke        || smoke        | no
      engine_power || engine_power | yes
      otherwise    || -            | -
    quiet: yes

  fuels_due:
    title: The test fuels on which a test is due
    table: |
      row_of_test.one_fuel_suffices | test            || fuels
      no                            | type1           || joined(type1_fuels_due for vehicle_fuel in required)
      no                            | atct            || run_on if given(atct_factor) else joined(chosen_fuels for vehicle_fuel in required) (b)
      no                            | obfcm           || run_on
      no                            | not type1, atct, obfcm || joined(chosen_fuels for vehicle_fuel in required)
      yes                           | any             || run_on if count(without(run_on, "H2")) > 0 and covers_particulates else joined(first_fuel, run_on) (a)
      -                             | any             || each()
    where:
      required: required_fuels(row=row_of_test.row)
      run_on: joined(reference_fuels_run for vehicle_fuel in required)
      covers_particulates: >
        test != "obd" or any(particulates_bind for fuel in run_on) or not any(particulates_bind for fuel in first_fuel)
      first_fuel: first(joined(reference_fuels for vehicle_fuel in required), 1)
    notes:
      a: {reading: "Where Figure I.2.4 says only yes for a vehicle with two fuels, a run on either is enough. A run on hydrogen does not stand for petrol, since only NOx is determined on it. Nor does an OBD run on gas, where the particulate threshold binds on petrol."}
      b: {reading: "One vehicle of an ATCT family is tested at 14 °C, so a dossier that gives the family's factor needs no such run."}
    cite: Annex I, Figure I.2.4
    source: read

  reference_fuel_tests:
    title: The tests that are run on a reference fuel of known analysis
    list: |
      test
      type1
      atct
      type2
      type4
      type6
      smoke

  figure_sheet:
    title: The vehicle's column of Figure I.2.4
    across: {column: columns}
    sheet:
      - {label: "{row}", for_each: {row: figure_rows}, show: each(vehicle_fuel for vehicle_fuel in cell_fuels if vehicle_fuel in required_fuels)}
    cite: Annex I, Figure I.2.4
    source: read

  charge: {title: An operating condition, variable: 'each("sustaining", "depleting", "any")'}

  charges_due:
    title: The operating conditions in which a test is run
    formula: each("sustaining", "depleting") if test == "type1" and is_plug_in else each("any")
    quiet: yes

  plan_tests:
    title: Required test
    plan: tests
    for_each: {test: choices(tests.test), fuel: fuels_due, test_vehicle: 'vehicles_due if test == "type1" else each("H")', charge: charges_due}
    entry:
      test: test
      condition: charge if charge != "any" else none
      fuel: fuel
      vehicle: test_vehicle if test_vehicle != "H" else none
    across: {pollutant: planned.measured}
    limit: planned.limit
    highest: highest_passing if test == "type1" and charge != "depleting" and is_limited else none
    cite: Annex I, Figure I.2.4
    source: read

  planned:
    title: What a test measures, and against which limit
    table: |
      test        || measured           | limit
      type1, atct || limited_pollutants | type1_limit if is_limited else none
      otherwise   || each()             | -
    quiet: yes

change:
  columns:
    cite: "2017/1151: Annex I, Figure I.2.4"
    notes:
      1: {says: A vehicle that is both bi-fuel and flex fuel takes the tests of both columns., cite: "2017/1151: Annex I, Figure I.2.4, note 3"}
    # H2NG and flex fuel biodiesel have no column.
    repeal_rows: |
      engine      | fuels_as_tested
      positive    | ng + h2ng
      positive    | petrol + ng + h2ng
      compression | diesel + biodiesel
  column_fuels:
    cite: "2017/1151: Annex I, Figure I.2.4"
    repeal_rows: |
      column
      ng/h2ng
      diesel/biodiesel
  reference_fuels:
    cite: "2017/1151: Annex I, Figure I.2.4; 2017/1151: Annex IX"
    repeal_rows: |
      vehicle_fuel | test
      h2ng         | any
    set_rows: |
      vehicle_fuel | test  || fuels [words]
      petrol       | any   || E10
      diesel       | any   || B7
      e85          | type6 || E75

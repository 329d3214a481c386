# Figure I.2.4 in its three versions. The vehicle is made up.
dossier:
  regulation: eu-2017-1151
  date: 2022-03-01
  approval: new_type
  stage: Euro 6d-ISC-FCM
  vehicle: &vehicle {category: M1, reference_mass: 1425 kg, mass_in_running_order: 1400 kg, power: 96 kW, top_speed: 195 km/h,
    powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes, turbocharged: yes}
  deterioration: {co: 1, thc: 1, nmhc: 1, nox: 1, thc_nox: 1, pm: 1, pn: 1}
  regeneration: none
  atct_factor: 1
  tests: []

tests:
  - test: From 2019
    across: row
    value: required_fuels
    examples: |
      vehicle.ignition | vehicle.powertrain | vehicle.fuels    || type1_gaseous    | type1_particulates | rde_gaseous      | rde_pn      | atct             | type2       | type3  | type4  | type5    | type6       | in_service       | obd              | consumption      | smoke  | engine_power     | obfcm
      positive         | combustion         | petrol           || petrol           | petrol             | petrol           | petrol      | petrol           | petrol      | petrol | petrol | petrol   | petrol      | petrol           | petrol           | petrol           | -      | petrol           | petrol
      positive         | combustion         | lpg              || lpg              | -                  | lpg              | -           | lpg              | lpg         | lpg    | -      | lpg      | -           | lpg              | lpg              | lpg              | -      | lpg              | -
      positive         | combustion         | ng               || ng               | -                  | ng               | -           | ng               | ng          | ng     | -      | ng       | -           | ng               | ng               | ng               | -      | ng               | -
      positive         | combustion         | hydrogen         || hydrogen         | -                  | hydrogen         | -           | hydrogen         | -           | -      | -      | hydrogen | -           | hydrogen         | hydrogen         | hydrogen         | -      | hydrogen         | -
      positive         | combustion         | petrol, lpg      || petrol, lpg      | petrol             | petrol, lpg      | petrol      | petrol, lpg      | petrol, lpg | petrol | petrol | petrol   | petrol      | petrol, lpg      | petrol, lpg      | petrol, lpg      | -      | petrol, lpg      | -
      positive         | combustion         | petrol, ng       || petrol, ng       | petrol             | petrol, ng       | petrol      | petrol, ng       | petrol, ng  | petrol | petrol | petrol   | petrol      | petrol, ng       | petrol, ng       | petrol, ng       | -      | petrol, ng       | -
      positive         | combustion         | petrol, hydrogen || petrol, hydrogen | petrol             | petrol, hydrogen | petrol      | petrol, hydrogen | petrol      | petrol | petrol | petrol   | petrol      | petrol, hydrogen | petrol, hydrogen | petrol, hydrogen | -      | petrol, hydrogen | -
      positive         | combustion         | petrol, e85      || petrol, e85      | petrol, e85        | petrol, e85      | petrol, e85 | petrol, e85      | petrol, e85 | petrol | petrol | petrol   | petrol, e85 | petrol, e85      | petrol, e85      | petrol, e85      | -      | petrol, e85      | petrol, e85
      compression      | combustion         | diesel           || diesel           | diesel             | diesel           | diesel      | diesel           | -           | -      | -      | diesel   | -           | diesel           | diesel           | diesel           | diesel | diesel           | diesel
      -                | electric           | electricity      || -                | -                  | -                | -           | -                | -           | -      | -      | -        | -           | -                | -                | electricity      | -      | electricity      | -
      -                | fuel_cell          | hydrogen         || -                | -                  | -                | -           | -                | -           | -      | -      | -        | -           | -                | -                | hydrogen         | -      | hydrogen         | -

  - test: The rows that differ until 2019
    set: {date: 2018-12-31, stage: Euro 6d-TEMP}
    across: row
    value: required_fuels
    examples: |
      vehicle.ignition | vehicle.powertrain | vehicle.fuels    || atct             | in_service       | rde_pn           | obfcm
      positive         | combustion         | petrol           || petrol           | petrol           | petrol           | -
      positive         | combustion         | lpg              || lpg              | lpg              | -                | -
      positive         | combustion         | ng               || ng               | ng               | -                | -
      positive         | combustion         | hydrogen         || hydrogen         | hydrogen         | -                | -
      positive         | combustion         | petrol, lpg      || petrol, lpg      | petrol, lpg      | petrol, lpg      | -
      positive         | combustion         | petrol, ng       || petrol, ng       | petrol, ng       | petrol, ng       | -
      positive         | combustion         | petrol, hydrogen || petrol, hydrogen | petrol, hydrogen | petrol, hydrogen | -
      positive         | combustion         | petrol, e85      || petrol, e85      | petrol, e85      | petrol, e85      | -
      compression      | combustion         | diesel           || diesel           | diesel           | diesel           | -
      -                | electric           | electricity      || -                | -                | -                | -
      -                | fuel_cell          | hydrogen         || -                | -                | -                | -

  - test: The rows that are replaced in 2023
    set: {date: 2023-09-01, stage: Euro 6e}
    across: row
    value: required_fuels
    examples: |
      vehicle.ignition | vehicle.powertrain | vehicle.fuels    || type1_particulates | in_service       | obfcm
      positive         | combustion         | petrol           || petrol             | petrol           | petrol
      positive         | combustion         | lpg              || -                  | lpg              | -
      positive         | combustion         | ng               || -                  | ng               | -
      positive         | combustion         | hydrogen         || -                  | hydrogen         | -
      positive         | combustion         | petrol, lpg      || petrol             | petrol, lpg      | -
      positive         | combustion         | petrol, ng       || petrol             | petrol, ng       | -
      positive         | combustion         | petrol, hydrogen || petrol             | petrol, hydrogen | -
      positive         | combustion         | petrol, e85      || petrol, e85        | petrol, e85      | petrol, e85
      compression      | combustion         | diesel           || diesel             | diesel           | diesel
      -                | electric           | electricity      || -                  | -                | -
      -                | fuel_cell          | hydrogen         || -                  | -                | -

  - test: Compression ignition on petrol is as diesel, with type 4 and without smoke
    set: {date: 2023-09-01, stage: Euro 6e}
    across: row
    value: required_fuels
    examples: |
      vehicle.ignition | vehicle.powertrain | vehicle.fuels || type1_gaseous | type2 | type4  | smoke | obfcm
      compression      | combustion         | petrol        || petrol        | -     | petrol | -     | petrol

  - test: Vehicles without a column
    examples: |
      date       | vehicle.ignition | vehicle.fuels     || applicability
      2022-03-01 | positive         | ng, h2ng          || review
      2022-03-01 | positive         | petrol, ng, h2ng  || review
      2022-03-01 | compression      | diesel, biodiesel || review
      2023-08-31 | compression      | petrol            || review
      2023-09-01 | compression      | petrol            || pass
      2022-03-01 | positive         | petrol, e85, lpg  || pass

  - test: Who must have a fuel consumption meter
    examples: |
      date       | stage           | vehicle.category | vehicle.small_volume || fuel_meter_due
      2022-03-01 | Euro 6d-ISC-FCM | N1               | no                   || yes
      2022-03-01 | Euro 6d-ISC-FCM | N2               | no                   || no
      2022-03-01 | Euro 6d-ISC-FCM | M1               | yes                  || no
      2019-03-01 | Euro 6d-ISC     | M1               | no                   || no
      2024-03-01 | Euro 6e         | N2               | no                   || yes
      2024-03-01 | Euro 6e         | M2               | no                   || no
      2024-03-01 | Euro 6e         | M1               | yes                  || no

  - test: The test fuels
    examples: |
      vehicle.ignition | vehicle.fuels | atct_factor || fuels_due(test="type1") | fuels_due(test="atct") | fuels_due(test="type6") | fuels_due(test="obd")
      positive         | petrol, e85   | -           || E10, E85                | E10, E85               | E10, E75                | E10
      positive         | petrol, lpg   | -           || E10, LPG-A, LPG-B       | E10, LPG-A             | E10                     | E10
      positive         | ng            | 1.02        || G20, G25                | -                      | -                       | G20
      compression      | diesel        | -           || B7                      | B7                     | -                       | B7

  - test: The plan has type 1 on both gases, and the test at 14 °C on one
    set: {vehicle.fuels: lpg, atct_factor: "-"}
    expect:
      plan: {type1/LPG-A: 0, type1/LPG-B: 0, atct/LPG-A: 0, atct/LPG-A/nox: 60 mg/km}

  - test: The rows of the figure, and the tests that need an analysed fuel
    expect:
      values:
        figure_rows: type1_gaseous, type1_particulates, rde_gaseous, rde_pn, atct, type2, type3, type4, type5, type6, in_service, obd, consumption, smoke, engine_power, obfcm
        reference_fuel_tests: type1, atct, type2, type4, type6, smoke

  - test: The cells that say yes, both fuels or as at type approval, and the meter's row
    across: column
    value: cell
    examples: |
      date       | row                || petrol | lpg | ng  | hydrogen | petrol/lpg | petrol/ng | petrol/hydrogen | petrol/e85 | diesel | electric | fuel_cell
      2018-12-31 | in_service         || yes    | yes | yes | yes      | both       | both      | both            | both       | yes    | -        | -
      2018-12-31 | obd                || yes    | yes | yes | yes      | yes        | yes       | yes             | yes        | yes    | -        | -
      2018-12-31 | consumption        || yes    | yes | yes | yes      | both       | both      | both            | both       | yes    | yes      | yes
      2019-01-01 | rde_pn             || yes    | -   | -   | -        | petrol     | petrol    | petrol          | both       | yes    | -        | -
      2019-01-01 | atct               || yes    | yes | yes | yes      | both       | both      | both            | both       | yes    | -        | -
      2019-01-01 | in_service         || yes    | yes | yes | yes      | approved   | approved  | approved        | both       | yes    | -        | -
      2019-01-01 | obfcm              || yes    | -   | -   | -        | -          | -         | -               | both       | yes    | -        | -
      2023-09-01 | type1_particulates || yes    | -   | -   | -        | petrol     | petrol    | petrol          | both       | yes    | -        | -
      2023-09-01 | in_service         || yes    | yes | yes | yes      | approved   | approved  | approved        | approved   | yes    | -        | -
      2023-09-01 | obfcm              || yes    | -   | -   | -        | -          | -         | -               | both       | yes    | -        | -

  - test: Each test has its row; only diagnostics and power may be shown on one fuel of two
    examples: |
      test         || row_of_test.row | row_of_test.one_fuel_suffices
      type1        || consumption     | no
      atct         || atct            | no
      type2        || type2           | no
      type3        || type3           | no
      type4        || type4           | no
      type5        || type5           | no
      type6        || type6           | no
      in_service   || in_service      | no
      obd          || obd             | yes
      smoke        || smoke           | no
      engine_power || engine_power    | yes
      obfcm        || obfcm           | no
      production   || -               | -

  - test: A run on gas stands for petrol, but not on hydrogen, nor where the OBD particulate threshold binds
    dossier: {tests: [{test: obd}, {test: engine_power}]}
    examples: |
      vehicle.fuels    | vehicle.direct_injection | tests[0].fuel | tests[1].fuel || fuels_due(test="obd") | fuels_due(test="engine_power")
      petrol, lpg      | no                       | LPG-A         | LPG-A         || LPG-A                 | LPG-A
      petrol, lpg      | yes                      | LPG-A         | LPG-A         || E10, LPG-A            | LPG-A
      petrol, e85      | yes                      | E85           | E85           || E85                   | E85
      petrol, hydrogen | no                       | H2            | H2            || E10, H2               | E10, H2

  - test: Euro 6e-bis and Euro 6e-bis-FCM keep the meter
    set: {date: 2025-03-01}
    examples: |
      stage           || fuel_meter_due
      Euro 6e-bis     || yes
      Euro 6e-bis-FCM || yes

  - test: Only the type 1 test of a plug-in hybrid is run in both operating conditions
    examples: |
      vehicle.powertrain | test  || charges_due
      plug_in_hybrid     | type1 || sustaining, depleting
      plug_in_hybrid     | type6 || any
      hybrid             | type1 || any

  - test: Vehicle L takes the type 1 test, and no other
    dossier: {declared: [{fuel: E10, vehicle: L, co2: 130 g/km}]}
    expect: {plan: {type1/E10/L: 0, type2/E10: 0, type2/E10/L: absent}}

  - test: The crankcase test measures no pollutant
    with: {test: type3, fuel: E10, pollutant: nox}
    expect: {values: {planned.measured: "-", planned.limit: "-"}}

  - test: The report shows the vehicle's column
    expect:
      sheets:
        The vehicle's column of Figure I.2.4 / In-service conformity: petrol

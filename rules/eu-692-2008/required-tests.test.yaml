# Figure I.2.4 as set by Regulation 566/2011, and the runs that follow from it. Made-up vehicles.
dossier:
  regulation: eu-692-2008
  date: 2012-01-01
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}

tests:
  - test: Figure I.2.4
    across: column
    value: figure
    examples: |
      row                || petrol | lpg | ng  | petrol/lpg | petrol/ng | petrol/hydrogen | petrol/e85 | diesel/biodiesel | diesel
      type1_gaseous      || yes    | yes | yes | both       | both      | petrol          | both       | diesel           | yes
      type1_particulates || yes    | -   | -   | petrol     | petrol    | petrol          | both       | diesel           | yes
      type2              || yes    | yes | yes | both       | both      | petrol          | both       | -                | -
      type3              || yes    | yes | yes | petrol     | petrol    | petrol          | petrol     | -                | -
      type4              || yes    | -   | -   | petrol     | petrol    | petrol          | petrol     | -                | -
      type5              || yes    | yes | yes | petrol     | petrol    | petrol          | petrol     | diesel           | yes
      type6              || yes    | -   | -   | petrol     | petrol    | petrol          | both       | -                | -
      in_service         || yes    | yes | yes | both       | both      | petrol          | both       | diesel           | yes
      obd                || yes    | yes | yes | yes        | yes       | yes             | yes        | yes              | yes
      consumption        || yes    | yes | yes | both       | both      | petrol          | both       | diesel           | yes
      smoke              || -      | -   | -   | -          | -         | -               | -          | diesel           | yes

  - test: A vehicle that is both bi-fuel and flex fuel takes the tests of both columns (note 1)
    set: {vehicle.fuels: "petrol, e85, lpg"}
    expect:
      required:
        type1_gaseous: petrol, e85, lpg
        type1_particulates: petrol, e85
        type2: petrol, e85, lpg
        type3: petrol
        type4: petrol
        type5: petrol
        type6: petrol, e85
        in_service: petrol, e85, lpg
        obd: petrol, e85, lpg
        consumption: petrol, e85, lpg
        smoke: "-"
        engine_power: absent

  - test: A flex fuel diesel is tested on B5 only (note 2)
    set: {vehicle.ignition: compression, vehicle.fuels: "diesel, biodiesel"}
    expect:
      required: {type1_gaseous: diesel, type2: "-", smoke: diesel}
      sheets:
        The vehicle's column of Figure I.2.4 / Smoke opacity: diesel

  - test: The cold test on ethanol starts on the dates of Article 10(6) (note 3)
    set: {vehicle.fuels: "petrol, e85"}
    examples: |
      date       | approval  | stage   || fuels_due(test="type6") | fuels_due(test="type2")
      2011-08-31 | new_type  | Euro 5b || E5                      | E5, E85
      2011-08-31 | extension | Euro 5a || E5                      | E5, E85
      2011-09-01 | new_type  | Euro 5a || E5, E75                 | E5, E85
      2011-09-01 | extension | Euro 5a || E5                      | E5, E85
      2011-09-01 | extension | Euro 5b || E5, E75                 | E5, E85
      2012-12-31 | extension | Euro 6a || E5                      | E5, E85
      2013-01-01 | extension | Euro 5a || E5, E75                 | E5, E85

  - test: The test fuels of each test
    across: test
    value: fuels_due
    examples: |
      vehicle.ignition | vehicle.fuels || type1        | type2   | type3 | type4 | type5 | type6 | in_service | obd   | consumption | smoke | production
      positive         | petrol, ng    || E5, G20, G25 | E5, G20 | E5    | E5    | E5    | E5    | E5, G20    | E5    | E5, G20     | -     | -
      positive         | lpg           || LPG-A, LPG-B | LPG-A   | LPG-A | -     | LPG-A | -     | LPG-A      | LPG-A | LPG-A       | -     | -
      compression      | diesel        || B5           | -       | -     | -     | B5    | -     | B5         | B5    | B5          | B5    | -

  - test: Which row calls for which test, and whether one fuel is enough
    examples: |
      test        || row_of_test.row | row_of_test.one_fuel_suffices
      type1       || type1_gaseous   | no
      type2       || type2           | no
      type3       || type3           | no
      type4       || type4           | no
      type5       || type5           | no
      type6       || type6           | no
      in_service  || in_service      | no
      obd         || obd             | yes
      consumption || consumption     | no
      smoke       || smoke           | no
      production  || -               | -

  - test: OBD may be shown on either fuel, but not on hydrogen, nor on gas where petrol has a particulate threshold
    set: {date: 2013-05-14, "tests[0].test": obd}
    with: {test: obd}
    examples: |
      vehicle.fuels    | vehicle.direct_injection | tests[0].fuel || fuels_due
      petrol, ng       | no                       | G25           || G25
      petrol, ng       | yes                      | G25           || E5, G25
      petrol, ng       | yes                      | E5            || E5
      petrol, hydrogen | yes                      | E5            || E5
      petrol, hydrogen | no                       | H2            || E5, H2
      hydrogen         | yes                      | H2            || H2

  - test: The tests that need a fuel analysis, and those that may give bag readings
    expect:
      values:
        reference_fuel_tests: type1, type2, type4, type6, consumption, smoke
        bag_tests: type1, consumption

  - test: The plan gives each limit, and for type 1 the highest result that passes in one run
    dossier: {deterioration: {co: 1.4}, regeneration: none, vehicle: {obd_stage: Euro 5}}
    expect:
      plan:
        type1/E5/co: 1000 mg/km | 500 mg/km
        type2/E5/co_idle: 0.3 %
        type2/E5/co_high_idle: 0.2 %
        type2/E5/lambda: 0.97 | 1.03
        consumption/E5: 0
        type3/E5: 0
        type4/E5/thc: 2 g/test
        type6/E5/co: 15 g/km
        type6/E5/thc: 1.8 g/km
        obd/E5/co: 1900 mg/km
        obd/E5/nmhc: 250 mg/km
        type3/E5/co: absent
        obd/E5/nox: absent
        type3/E5/thc: absent
        fuel_analyses/E5: 0
        declared/E5: 0

  - test: A plug-in hybrid's consumption is planned in both states of charge
    dossier:
      vehicle: {powertrain: plug_in_hybrid, fuels: [petrol, electricity]}
      tests: [{test: consumption, fuel: E5, condition: A, co2: 0 g/km}]
    expect:
      plan: {consumption/A/E5: 1, consumption/B/E5: 0, consumption/E5: absent, type1/E5: 0}

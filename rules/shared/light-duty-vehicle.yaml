# What kind of light-duty vehicle it is, and the reference fuels that go with its fuels.
act: 692/2008
section: vehicle
words:
  petrol/lpg: bi-fuel petrol and LPG
  petrol/ng: bi-fuel petrol and natural gas
  petrol/hydrogen: bi-fuel petrol and hydrogen
  petrol/e85: flex fuel petrol and E85
  ng/h2ng: flex fuel natural gas and H2NG
  diesel/biodiesel: flex fuel diesel and biodiesel

rules:
  engine:
    title: The kind of engine or drive
    formula: >
      vehicle.powertrain if given(vehicle.powertrain) and vehicle.powertrain in ["electric", "fuel_cell"]
      else vehicle.ignition
    quiet: yes

  has_engine:
    title: The vehicle has a combustion engine
    formula: either(vehicle.powertrain, "combustion") not in ["electric", "fuel_cell"]

  is_plug_in:
    title: The vehicle is a plug-in hybrid
    formula: given(vehicle.powertrain) and vehicle.powertrain == "plug_in_hybrid"

  is_flex_h2ng:
    title: The vehicle runs on H2NG
    formula: '"h2ng" in vehicle.fuels'

  consumable_fuels:
    title: The vehicle's fuels, apart from electricity
    formula: without(joined(vehicle.fuels, "ng" if is_flex_h2ng else none), "electricity")

  petrol_is_reserve:
    title: A small emergency petrol tank makes a gas vehicle mono-fuel
    formula: >
      vehicle.petrol_emergency_only and any(vehicle_fuel in vehicle.fuels for vehicle_fuel in ["lpg", "ng", "h2ng", "hydrogen"])
      and vehicle.petrol_tank <= 15 l
    reading: A vehicle with petrol and gas counts as bi-fuel unless the dossier claims that the petrol is only for emergencies or starting.
    cite: Annex I, Appendix 3, item 3.2.2.1
    source: parallel

  fuels_as_tested:
    title: The fuels that count for the tests
    formula: >
      without(consumable_fuels, "petrol") if vehicle.petrol_emergency_only and "petrol" in vehicle.fuels and petrol_is_reserve
      else consumable_fuels

  column: {title: A column of the applicability table, variable: anything}

  columns:
    title: The vehicle's column of the applicability table
    table: |
      engine      | fuels_as_tested     || columns [words]
      positive    | petrol              || petrol
      positive    | lpg                 || lpg
      positive    | ng                  || ng
      positive    | petrol + lpg        || petrol/lpg
      positive    | petrol + ng         || petrol/ng
      positive    | petrol + hydrogen   || petrol/hydrogen
      positive    | petrol + e85        || petrol/e85
      positive    | petrol + e85 + lpg  || petrol/e85, petrol/lpg (1)
      positive    | petrol + e85 + ng   || petrol/e85, petrol/ng (1)
      positive    | petrol + e85 + hydrogen || petrol/e85, petrol/hydrogen (1)
      compression | diesel + biodiesel  || diesel/biodiesel
      compression | diesel              || diesel
      otherwise                         || -
    notes:
      1: {says: A vehicle that is both bi-fuel and flex fuel takes the tests of both columns., cite: "Annex I, Figure I.2.4, note 1 or R101: paragraph 5.1.3, Table A, note 1"}
    cite: "Annex I, Figure I.2.4 or R101: paragraph 5.1.3, Table A"
    source: read

  column_fuels:
    title: The fuels of a column
    table: |
      column           || fuels [words]
      petrol           || petrol
      lpg              || lpg
      ng               || ng
      petrol/lpg       || petrol, lpg
      petrol/ng        || petrol, ng
      petrol/hydrogen  || petrol, hydrogen
      petrol/e85       || petrol, e85
      diesel/biodiesel || diesel, biodiesel
      diesel           || diesel
    cite: "Annex I, Figure I.2.4 or R101: paragraph 5.1.3, Table A"
    source: read

  vehicle_has_column:
    title: Kind of vehicle
    check: applicability
    purposes: [any]
    outcomes:
      - {pass: count(columns) > 0, say: "Its column of the table of tests: {columns}."}
      - otherwise: review
        say: >-
          On this date the table of tests has no column for {engine} with {vehicle.fuels}, so no test could be
          checked. Check the powertrain, the ignition and the fuels.
    decidable: no
    cite: "Annex I, Figure I.2.4 or R101: paragraph 5.1.3, Table A"
    source: read

  vehicle_identified:
    title: Manufacturer and type
    check: identity
    purposes: [any]
    needs: each(vehicle.manufacturer, vehicle.type, vehicle.powertrain)
    cite: "Annex I, Appendix 3 or R101: Annex 1"
    source: unverified

  reference_fuels:
    title: The reference fuels for a fuel of the vehicle
    table: |
      vehicle_fuel | test      || fuels [words]
      petrol       | any       || E5
      diesel       | any       || B5
      e85          | not type6 || E85
      lpg          | any       || LPG-A, LPG-B
      ng           | any       || G20, G25
      otherwise                || -
    cite: "Annex I, Figure I.2.4 or R101: paragraph 5.1.3, Table A"
    source: read

  kind_of_fuel:
    title: The fuel of the vehicle that a test fuel stands for
    table: |
      fuel          || kind [word]
      E0, E5, E10   || petrol
      B0, B5, B7    || diesel
      E85, E75      || e85
      LPG-A, LPG-B  || lpg
      G20, G25      || ng
      H2G20, H2G25  || h2ng
      H2            || hydrogen
      electricity   || electricity
      otherwise     || -
    quiet: yes

  reference_fuels_run:
    title: The reference fuels on which a test was run
    formula: each(fuel for fuel in reference_fuels if given(runs))

  chosen_fuels:
    title: The reference fuels run or, if there is none yet, the first
    formula: reference_fuels_run if count(reference_fuels_run) > 0 else first(reference_fuels, 1)

  possible_fuels:
    title: Every reference fuel that the vehicle could be tested on
    formula: joined(reference_fuels for vehicle_fuel in joined(vehicle.fuels, consumable_fuels))

# The columns and definitions for hydrogen, H2NG and electric vehicles.
act: 692/2008
section: vehicle
change:
  columns:
    set_rows: |
      engine    | fuels_as_tested    || columns [words]
      positive  | hydrogen           || hydrogen
      positive  | ng + h2ng          || ng/h2ng
      positive  | petrol + ng + h2ng || petrol/ng, ng/h2ng (1)
      electric  | -                  || electric
      fuel_cell | hydrogen           || fuel_cell
  column_fuels:
    set_rows: |
      column    || fuels [words]
      hydrogen  || hydrogen
      ng/h2ng   || ng, h2ng
      electric  || electricity
      fuel_cell || hydrogen
  reference_fuels:
    set_rows: |
      vehicle_fuel | test || fuels [words]
      hydrogen     | any  || H2
      h2ng         | any  || H2G20, H2G25
      electricity  | any  || electricity

rules:
  powertrain_fits:
    title: Powertrain against its definition
    check: powertrain
    purposes: [any]
    outcomes:
      - fail: vehicle.powertrain == "electric" and count(consumable_fuels) > 0
        say: A pure electric vehicle has an electric power train only, but this one also uses {consumable_fuels}.
      - fail: vehicle.powertrain == "fuel_cell" and consumable_fuels != ["hydrogen"]
        say: A fuel cell vehicle draws its energy from hydrogen, but this one lists {vehicle.fuels}.
      - fail: vehicle.powertrain not in ["electric", "fuel_cell"] and count(consumable_fuels) == 0
        say: A vehicle with a combustion engine needs a consumable fuel, and none is listed.
      - fail: vehicle.powertrain == "combustion" and "electricity" in vehicle.fuels
        say: A vehicle driven by both a fuel and stored electric energy is a hybrid.
      - review: not has_engine and given(vehicle.ignition)
        say: An ignition type is given for a vehicle that has no engine. If an engine charges the battery, it is a hybrid.
      - review: vehicle.powertrain == "combustion" and given(information.motor)
        say: The information document describes an electric motor. If it drives the vehicle, this is a hybrid.
      - {otherwise: pass, say: "The fuels fit the definition: {vehicle.powertrain}."}
    decidable: no
    cite: "Article 2, points 16 and 33 to 36 or R101: paragraphs 2.17.1, 2.20 and 2.21"
    source: read

  blend_at_maximum:
    title: Hydrogen share of the test blend
    check: condition/{test}/{fuel}/hydrogen_share
    for_each: {test: blend_tests, fuel: fuels_run}
    when: kind_of_fuel == "h2ng"
    value: each(run.hydrogen_share for run in runs)
    where:
      required_share: vehicle.max_hydrogen if test == "type1" else none
      is_at_maximum: all(one_result == vehicle.max_hydrogen for one_result in value)
    at_least: required_share
    at_most: required_share
    outcomes:
      - review: test != "type1" and not is_at_maximum
        say: "The blend held {value} of hydrogen, and the vehicle's maximum is {vehicle.max_hydrogen}. The text sets no share for this test. Confirm that the blend may be used."
      - {pass: is_at_maximum, say: "The blend held the declared maximum of {vehicle.max_hydrogen}."}
    reading: In the type 1 test the hydrogen share of the blend must equal the declared maximum. In the consumption test another share is left to review.
    section: tests
    cite: "Annex I, points 1.1.2.2 and 1.1.4 or R101: paragraph 2.20"
    source: read

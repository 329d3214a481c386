# Annex 1: the general items, and the fuel.
section: information
words:
  "0.1": 0.1 make
  "0.2": 0.2 type
  "0.3": 0.3 identification of the type
  "0.4": 0.4 category of vehicle
  "0.6": 0.6 manufacturer
  "0.7": 0.7 statutory plates
  "0.8": 0.8 approval mark
  "0.9": 0.9 assembly plants

inputs:
  information.make: {label: Make, type: text, cite: "R49: Annex 1, item 0.1"}
  information.type_marking: {label: How and where the type is marked, type: text, hint: Write none if it is not., cite: "R49: Annex 1, item 0.3"}
  information.engine_category:
    label: Category of engine
    type: choices
    choices: [diesel, ng, lpg, ethanol, hydrogen]
    cite: "R49: Annex 1, item 0.5"
  information.manufacturer_address: {label: Name and address of the manufacturer, type: text, cite: "R49: Annex 1, item 0.6"}
  information.plates: {label: Place and fixing of the statutory plates, type: text, cite: "R49: Annex 1, item 0.7"}
  information.approval_mark: {label: Place and fixing of the approval mark, type: text, cite: "R49: Annex 1, item 0.8"}
  information.assembly_plants: {label: Addresses of the assembly plants, type: text, cite: "R49: Annex 1, item 0.9"}
  information.engine_fuel:
    label: Fuel of the engine
    type: choices
    choices: [diesel, lpg, NG-H, NG-L, NG-HL, ethanol, LNG, LNG20, Hydrogen (T), Hydrogen (TD), Hydrogen (U), Hydrogen (UD)]
    hint: A dual-fuel engine names both.
    cite: "R49: Annex 1, Appendices 1 and 3, item 1.14"

rules:
  information_items:
    title: General items of the information document
    list: |
      item | value                            | cite
      0.1  | information.make                 | Annex 1, item 0.1
      0.2  | vehicle.type                     | Annex 1, item 0.2
      0.3  | information.type_marking         | Annex 1, item 0.3
      0.4  | vehicle.category                 | Annex 1, item 0.4
      0.6  | information.manufacturer_address | Annex 1, item 0.6
      0.7  | information.plates               | Annex 1, item 0.7
      0.8  | information.approval_mark        | Annex 1, item 0.8
      0.9  | information.assembly_plants      | Annex 1, item 0.9
    source: read

  information_item:
    title: Item
    check: information/{line}
    for_each: {line: information_items if has_requirements else none}
    value: line.value
    needs: line.value
    cite: Annex 1
    source: read

  engine_category:
    title: Item 0.5, category of engine
    check: information/0.5
    when: has_requirements
    outcomes:
      - {pass: information.engine_category == tested_fuels, say: "Stated: {information.engine_category}."}
      - {otherwise: fail, say: "The item says {information.engine_category}, but the engine runs on {tested_fuels}."}
    cite: Annex 1, item 0.5
    source: read

  hydrogen_entry:
    title: What item 1.14 calls hydrogen
    table: |
      letters_due || entries [words]
      T           || Hydrogen (T)
      TD          || Hydrogen (TD)
      U (a)       || Hydrogen (U)
      UD          || Hydrogen (UD)
    notes:
      a: {reading: "Item 1.14 of Appendix 1 leaves out Hydrogen (U), which Appendix 3 and paragraph 4.6.3.3 have. It is accepted."}

  fuel_entries:
    title: What item 1.14 may call a fuel
    table: |
      vehicle_fuel || entries [words]
      hydrogen     || hydrogen_entry [formula]
      ng           || NG-H, NG-L, NG-HL, LNG, LNG20
      otherwise    || each(vehicle_fuel) [formula]

  engine_fuel:
    title: Item 1.14, fuel
    check: information/1.14
    when: has_requirements
    where:
      stated: information.engine_fuel
      allowed: joined(fuel_entries for vehicle_fuel in tested_fuels)
      names_each_fuel: all(any(listed_word in stated for listed_word in fuel_entries) for vehicle_fuel in tested_fuels)
    outcomes:
      - {pass: names_each_fuel and all(listed_word in allowed for listed_word in stated), say: "Stated: {stated}."}
      - {otherwise: fail, say: "The item says {stated}. It must name each fuel of the engine and no other, from: {allowed}."}
    cite: Annex 1, Appendices 1 and 3, item 1.14
    source: read

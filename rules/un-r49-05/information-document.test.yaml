# Made-up entries. Expected values come from Annex 1.
dossier:
  regulation: un-r49-05
  date: 2025-03-03
  stage: B2
  vehicle: {category: N3, ignition: positive, fuels: [hydrogen], hydrogen_storage: gaseous}

tests:
  - test: Each general item is read from its own key
    dossier:
      vehicle: {type: Type}
      information: {make: Make, type_marking: Marking, manufacturer_address: Address, plates: Plates, approval_mark: Mark, assembly_plants: Plants}
    expect:
      findings:
        information/0.1: pass Make
        information/0.2: pass Type
        information/0.3: pass Marking
        information/0.4: pass N3
        information/0.6: pass Address
        information/0.7: pass Plates
        information/0.8: pass Mark
        information/0.9: pass Plants

  - test: An absent item is missing
    expect: {findings: {information/0.1: missing, information/0.5: missing, information/1.14: missing}}

  - test: The category and the fuel agree with the engine
    examples: |
      vehicle.fuels | vehicle.ignition | information.engine_category | information.engine_fuel       || information/0.5 | information/1.14
      diesel        | compression      | diesel                      | diesel                        || pass            | pass
      diesel        | compression      | ethanol                     | ethanol                       || fail            | fail
      diesel        | compression      | diesel, ng                  | diesel, NG-H                  || fail            | fail
      ng            | positive         | ng                          | NG-H, NG-L, NG-HL, LNG, LNG20 || pass            | pass
      lpg, petrol   | positive         | lpg                         | LPG                           || pass            | pass
      diesel, ng    | compression      | diesel, ng                  | diesel, LNG                   || pass            | pass
      diesel, ng    | compression      | diesel                      | diesel                        || fail            | fail

  - test: Hydrogen is named with its letters
    across: information.engine_fuel
    value: information/1.14
    examples: |
      vehicle.ignition | vehicle.hydrogen_storage || Hydrogen (T) | Hydrogen (TD) | Hydrogen (U) | Hydrogen (UD)
      positive         | gaseous                  || pass         | fail          | fail         | fail
      compression      | gaseous                  || fail         | pass          | fail         | fail
      positive         | liquefied                || fail         | fail          | pass         | fail
      compression      | liquefied                || fail         | fail          | fail         | pass

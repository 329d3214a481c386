# Made-up vehicles.
dossier:
  regulation: un-r101
  date: 2013-05-14
  vehicle: {category: M1, powertrain: combustion, ignition: positive, fuels: [petrol]}
  tests: [{test: consumption, fuel: E5}]

tests:
  - test: A person confirms the design, and what each kind of vehicle takes from UN R83
    examples: |
      vehicle.powertrain | vehicle.fuels | tests[0].fuel || design | condition/consumption/procedure | condition/consumption/dynamometer
      combustion         | petrol        | E5            || review | review                          | absent
      combustion         | petrol        | B5            || review | absent                          | absent
      fuel_cell          | hydrogen      | H2            || review | review                          | absent
      hybrid             | petrol        | E5            || review | review                          | absent
      plug_in_hybrid     | petrol        | E5            || review | review                          | review
      plug_in_hybrid     | petrol        | B5            || review | absent                          | absent
      electric           | electricity   | electricity   || review | absent                          | absent

  - test: An engine alone follows the type 1 procedure
    expect:
      findings: {condition/consumption/procedure: {says: type 1 procedure, cites: "Annex 6, paragraphs 1.1 and 1.3"}}

  - test: A fuel cell vehicle takes its conditions
    dossier: {vehicle: {powertrain: fuel_cell, fuels: [hydrogen]}, tests: [{test: consumption, fuel: H2}]}
    expect:
      findings: {condition/consumption/procedure: {says: conditions of the type 1 test, cites: "Annex 6, paragraph 1.3"}}

  - test: A hybrid takes its gas analysis
    set: {vehicle.powertrain: hybrid}
    expect:
      findings: {condition/consumption/procedure: {says: analysis of the exhaust gases, cites: Annex 8}}

  - test: A pure electric vehicle takes nothing
    set: {vehicle.powertrain: electric}
    expect:
      values: {procedure_due: "-"}

  - test: The gas is the one chosen for the net power
    examples: |
      vehicle.fuels | tests[0].fuel | information.net_power_gas || condition/consumption/G25/choice_of_gas | condition/consumption/LPG-A/choice_of_gas | condition/consumption/E5/choice_of_gas
      ng            | G25           | G25                       || pass                                    | absent                                    | absent
      ng            | G25           | G20                       || review                                  | absent                                    | absent
      ng            | G25           | -                         || review                                  | absent                                    | absent
      lpg           | LPG-A         | LPG-A                     || absent                                  | pass                                      | absent
      petrol        | E5            | -                         || absent                                  | absent                                    | absent

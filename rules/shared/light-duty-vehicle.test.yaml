# Made-up vehicles, against the headings of Figure I.2.4 and item 3.2.2.1 of the information document.
dossier:
  regulation: eu-692-2008
  date: 2012-01-01
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}

tests:
  - test: The column of a vehicle
    examples: |
      vehicle.ignition | vehicle.fuels         || columns
      positive         | petrol                || petrol
      positive         | petrol, electricity   || petrol
      positive         | lpg                   || lpg
      positive         | ng                    || ng
      positive         | petrol, lpg           || petrol/lpg
      positive         | petrol, ng            || petrol/ng
      positive         | petrol, hydrogen      || petrol/hydrogen
      positive         | petrol, e85           || petrol/e85
      positive         | petrol, e85, lpg      || petrol/e85, petrol/lpg
      positive         | petrol, e85, ng       || petrol/e85, petrol/ng
      positive         | petrol, e85, hydrogen || petrol/e85, petrol/hydrogen
      compression      | diesel, biodiesel     || diesel/biodiesel
      compression      | diesel                || diesel
      compression      | petrol                || -
      -                | petrol                || missing

  - test: The fuels of a column
    examples: |
      column           || column_fuels
      petrol           || petrol
      lpg              || lpg
      ng               || ng
      petrol/lpg       || petrol, lpg
      petrol/ng        || petrol, ng
      petrol/hydrogen  || petrol, hydrogen
      petrol/e85       || petrol, e85
      diesel/biodiesel || diesel, biodiesel
      diesel           || diesel

  - test: A petrol tank of at most 15 litres, for emergencies or starting only, does not count
    examples: |
      vehicle.fuels | vehicle.petrol_emergency_only | vehicle.petrol_tank || petrol_is_reserve | columns
      petrol, lpg   | yes                           | 15 l                || yes               | lpg
      petrol, ng    | yes                           | 15.1 l              || no                | petrol/ng
      petrol, lpg   | no                            | 15 l                || no                | petrol/lpg
      petrol, lpg   | -                             | 10 l                || no                | petrol/lpg
      petrol, lpg   | yes                           | -                   || missing           | missing
      petrol        | yes                           | 10 l                || no                | petrol
      lpg           | yes                           | 10 l                || yes               | lpg

  - test: No decision can pass a vehicle that has no column
    dossier:
      decisions: [{finding: applicability, by: Example Authority, date: 2012-01-02, outcome: accept, reason: Made up.}]
    examples: |
      vehicle.fuels || applicability
      petrol        || pass
      diesel        || review

  - test: The vehicle is identified
    set: {vehicle.manufacturer: Example Motors}
    examples: |
      vehicle.type | vehicle.powertrain || identity
      XM-1         | combustion         || pass
      -            | combustion         || missing
      XM-1         | -                  || missing

  - test: Reference fuels
    set: {date: 2011-01-01}
    across: vehicle_fuel
    value: reference_fuels
    examples: |
      test  || petrol | diesel | e85 | lpg          | ng       | biodiesel
      type1 || E5     | B5     | E85 | LPG-A, LPG-B | G20, G25 | -
      type6 || E5     | B5     | -   | LPG-A, LPG-B | G20, G25 | -

  - test: The fuel that a test fuel stands for
    across: fuel
    value: kind_of_fuel
    examples: |
      date       || E0     | E5     | E10    | B0     | B5     | B7     | E85 | E75 | LPG-A | LPG-B | G20 | G25 | H2G20 | H2G25 | H2       | electricity | market NG
      2013-05-14 || petrol | petrol | petrol | diesel | diesel | diesel | e85 | e85 | lpg   | lpg   | ng  | ng  | h2ng  | h2ng  | hydrogen | electricity | -

  - test: Of two reference gases, the one that was run is taken
    dossier: {vehicle: {fuels: [ng]}, tests: [{test: type2, fuel: G25}]}
    expect:
      values:
        fuels_due(test="type2"): G25
        fuels_due(test="type3"): G20

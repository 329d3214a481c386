# Made-up engines. Expected values come from Table A and paragraphs 3.5.1 and 4.6.3.3.
dossier:
  regulation: un-r49-05
  date: 2025-03-03
  approval: new_type
  stage: B2
  vehicle: {category: N3, reference_mass: 9000 kg, powertrain: combustion, ignition: positive, fuels: [hydrogen]}

tests:
  - test: The column goes by fuel and ignition
    examples: |
      vehicle.fuels       | vehicle.ignition || engine_column | scope
      petrol              | positive         || petrol        | pass
      ng                  | positive         || ng            | pass
      lpg                 | positive         || lpg           | pass
      petrol, ng          | positive         || ng            | pass
      petrol, lpg         | positive         || lpg           | pass
      hydrogen            | positive         || h2_pi         | pass
      diesel, ng          | compression      || dual_fuel     | pass
      diesel, lpg         | positive         || dual_fuel     | pass
      diesel              | compression      || diesel        | pass
      diesel, electricity | compression      || diesel        | pass
      ethanol             | compression      || ethanol       | pass
      hydrogen            | compression      || h2_ci         | pass
      hydrogen, diesel    | compression      || -             | fail
      hydrogen, petrol    | positive         || -             | fail
      hydrogen, ng        | positive         || -             | fail
      hydrogen, diesel    | -                || -             | fail
      diesel              | positive         || -             | review
      ng                  | compression      || -             | review
      h2ng                | positive         || -             | review
      biodiesel           | compression      || -             | review
      hydrogen            | -                || missing       | missing
      -                   | positive         || missing       | missing

  - test: Dual-fuel hydrogen fails on paragraph 3.5.1
    set: {vehicle.fuels: "hydrogen, diesel"}
    expect: {verdict: fail, findings: {scope: {cites: paragraph 3.5.1}}}

  - test: Hydrogen with petrol in reserve is not dual-fuel, but has no column
    set: {vehicle.fuels: "hydrogen, petrol", vehicle.petrol_emergency_only: yes}
    expect: {findings: {scope: review}}

  - test: A vehicle without an engine is out of scope
    examples: |
      vehicle.powertrain || scope
      fuel_cell          || fail
      electric           || fail
      hybrid             || pass
      -                  || pass

  - test: No decision passes an engine that the tables do not cover
    dossier:
      vehicle: {fuels: [e85]}
      decisions: [{finding: scope, outcome: accept, by: Example Authority, date: 2025-03-04, reason: Made up.}]
    expect: {verdict: incomplete, findings: {scope: review}}

  - test: Table A, cell by cell
    across: vehicle.category
    value: table_a
    examples: |
      vehicle.fuels | vehicle.ignition || M1         | M2         | M3  | N1         | N2         | N3
      petrol        | positive         || R49 or R83 | R49 or R83 | R49 | R49 or R83 | R49 or R83 | R49
      ng            | positive         || R49 or R83 | R49 or R83 | R49 | R49 or R83 | R49 or R83 | R49
      lpg           | positive         || R49 or R83 | R49 or R83 | R49 | R49 or R83 | R49 or R83 | R49
      hydrogen      | positive         || R49 or R83 | R49 or R83 | R49 | R49 or R83 | R49 or R83 | R49
      diesel, ng    | compression      || R49        | R49        | R49 | R49        | R49        | R49
      diesel        | compression      || R49 or R83 | R49 or R83 | R49 | R49 or R83 | R49 or R83 | R49
      ethanol       | compression      || R49 or R83 | R49 or R83 | R49 | R49 or R83 | R49 or R83 | R49
      hydrogen      | compression      || R49 or R83 | R49 or R83 | R49 | R49 or R83 | R49 or R83 | R49

  - test: The reference mass limits only the use of R83
    set: {vehicle.category: N1}
    examples: |
      vehicle.reference_mass | approval  || r83_is_open | scope
      2610 kg                | new_type  || yes         | pass
      2610 kg                | extension || yes         | pass
      2610.1 kg              | new_type  || no          | pass
      2610.1 kg              | extension || yes         | pass
      2840 kg                | extension || yes         | pass
      2840.1 kg              | extension || no          | pass
      -                      | new_type  || missing     | missing

  - test: A light vehicle is told of R83
    set: {vehicle.category: N1, vehicle.reference_mass: 2000 kg}
    expect: {findings: {scope: {says: may be used instead}}}

  - test: A heavier one is told that R83 is not open
    set: {vehicle.category: N2}
    expect: {findings: {scope: {says: is not open}}}

  - test: A lorry needs no mass, but every vehicle needs its category
    set: {vehicle.reference_mass: "-"}
    examples: |
      vehicle.category || scope
      N3               || pass
      -                || missing

  - test: The rows
    across: stage
    value: stage
    examples: |
      approval || A    | B1   | B2   | C    | Euro 5b | -
      new_type || pass | pass | pass | pass | fail    | missing

  - test: The letters go by ignition and storage
    across: vehicle.approval_letters
    value: approval_letters
    examples: |
      vehicle.ignition | vehicle.hydrogen_storage || T       | TD      | U       | UD      | -
      positive         | gaseous                  || pass    | fail    | fail    | fail    | missing
      compression      | gaseous                  || fail    | pass    | fail    | fail    | missing
      positive         | liquefied                || fail    | fail    | pass    | fail    | missing
      compression      | liquefied                || fail    | fail    | fail    | pass    | missing
      positive         | -                        || missing | missing | missing | missing | missing

  - test: Only a hydrogen engine has the letters
    set: {vehicle.fuels: ng}
    examples: |
      vehicle.approval_letters || approval_letters
      T                        || fail
      -                        || absent

# Made-up vehicles. Articles 5 to 8 and Annex V; Articles 12 and 17 of Regulation 2025/1707.
dossier:
  regulation: eu-2024-1257
  date: 2026-12-01
  approval: new_type
  stage: Euro 7
  vehicle: {category: M1, mass_in_running_order: 1400 kg, maximum_mass: 3400 kg, power: 96 kW, top_speed: 195 km/h,
    powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: no, turbocharged: yes}

tests:
  - test: What each kind of vehicle declares
    set: {vehicle.reagent: no}
    across: matter
    value: declaration/{matter}
    examples: |
      vehicle.powertrain | vehicle.ignition | vehicle.fuels || rde     | atct    | crankcase | durability | regeneration | reagent | obd     | obm     | battery | anti_tampering | geofencing
      combustion         | positive         | petrol        || missing | missing | missing   | missing    | missing      | absent  | missing | missing | absent  | missing        | absent
      plug_in_hybrid     | compression      | diesel        || missing | missing | absent    | missing    | missing      | absent  | missing | missing | missing | missing        | absent
      electric           | -                | electricity   || absent  | absent  | absent    | absent     | absent       | absent  | absent  | missing | missing | missing        | absent

  - test: A reagent that the catalyst shows is declared, whatever the answer
    examples: |
      vehicle.reagent | vehicle.catalyst | declarations.reagent || declaration/reagent
      yes             | -                | 2026-11-20           || pass
      yes             | -                | -                    || missing
      -               | -                | -                    || missing
      no              | three-way        | -                    || absent
      no              | SCR              | -                    || missing

  - test: Both documents are needed
    set: {documentation.anti_tampering: 2026-11-20}
    examples: |
      documentation.manipulation || documentation
      2026-11-20                 || pass
      -                          || missing

  - test: On-board monitoring
    set: {monitoring.family: OBM-1}
    examples: |
      vehicle.small_volume | monitoring.demonstrated | monitoring.character || monitoring/demonstration | monitoring/character
      no                   | 2026-11-20              | OA                   || pass                     | pass
      no                   | -                       | PA                   || missing                  | fail
      yes                  | -                       | -                    || absent                   | missing

  - test: The passport
    examples: |
      passport.issued | passport.accessible_for || passport/issued | passport/accessible_for
      yes             | 20 years                || pass            | pass
      no              | 239 months              || fail            | fail
      -               | -                       || missing         | missing

  - test: Geofencing
    examples: |
      vehicle.powertrain | vehicle.geofencing | geofencing_demonstrated || geofencing       | declaration/geofencing
      plug_in_hybrid     | yes                | 2026-11-20              || review           | missing
      plug_in_hybrid     | yes                | -                       || missing          | missing
      plug_in_hybrid     | no                 | 2026-11-20              || review           | missing
      plug_in_hybrid     | no                 | -                       || absent           | absent
      combustion         | yes                | 2026-11-20              || fail             | missing

# Made-up vehicles.
dossier:
  regulation: eu-692-2008
  date: 2016-05-16
  approval: new_type
  stage: Euro 6d-TEMP
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}

tests:
  - test: From 16 May 2016 there are two more stages, whose limit on the road a person confirms
    examples: |
      date       | stage        | vehicle.powertrain || stage   | real_driving/nox
      2016-05-15 | Euro 6d-TEMP | combustion         || fail    | absent
      2016-05-16 | Euro 6d-TEMP | combustion         || pass    | review
      2016-05-16 | Euro 6d      | combustion         || pass    | review
      2016-05-16 | Euro 6c      | combustion         || pass    | absent
      2016-05-16 | -            | combustion         || missing | absent
      2016-05-16 | Euro 6d      | electric           || absent  | absent

  - test: A new type documents its emission strategies
    examples: |
      approval  || information/emission_strategies
      new_type  || review
      extension || absent

  - test: In the laboratory they have the limits and the fuels of Euro 6c
    set: {approval: extension}
    with: {test: type1, vehicle_fuel: petrol}
    examples: |
      stage        || type1_limit(pollutant="nox") | type1_limit(pollutant="pn") | reference_fuels
      Euro 6d-TEMP || 60 mg/km                     | 6.0e11 #/km                 | E10
      Euro 6d      || 60 mg/km                     | 6.0e11 #/km                 | E10

  - test: They have its assigned factors too
    across: pollutant
    value: assigned_factors
    examples: |
      stage        | vehicle.ignition || co  | thc | nmhc | nox | thc_nox | pm  | pn
      Euro 6d-TEMP | positive         || 1.5 | 1.3 | 1.3  | 1.6 | -       | 1.0 | 1.0
      Euro 6d      | positive         || 1.5 | 1.3 | 1.3  | 1.6 | -       | 1.0 | 1.0
      Euro 6d      | compression      || -   | -   | -    | -   | -       | -   | -

  - test: Characters ZG to ZL
    set: {vehicle.obd_stage: Euro 6-2}
    examples: |
      stage        | vehicle.ignition | vehicle.category | vehicle.reference_mass || characters.character | characters.last_registration
      Euro 6d-TEMP | positive         | M1               | 1420 kg                || ZG                   | -
      Euro 6d-TEMP | positive         | N1               | 1305 kg                || ZG                   | -
      Euro 6d-TEMP | positive         | N1               | 1760 kg                || ZH                   | -
      Euro 6d-TEMP | positive         | N1               | 1761 kg                || ZI                   | -
      Euro 6d-TEMP | positive         | N2               | 2500 kg                || ZI                   | -
      Euro 6d-TEMP | compression      | M1               | 1420 kg                || ZG                   | -
      Euro 6d-TEMP | compression      | N1               | 1305 kg                || ZG                   | -
      Euro 6d-TEMP | compression      | N1               | 1760 kg                || ZH                   | -
      Euro 6d-TEMP | compression      | N1               | 1761 kg                || ZI                   | -
      Euro 6d-TEMP | compression      | N2               | 2500 kg                || ZI                   | -
      Euro 6d      | positive         | M1               | 1420 kg                || ZJ                   | -
      Euro 6d      | positive         | N1               | 1305 kg                || ZJ                   | -
      Euro 6d      | positive         | N1               | 1760 kg                || ZK                   | -
      Euro 6d      | positive         | N1               | 1761 kg                || ZL                   | -
      Euro 6d      | positive         | N2               | 2500 kg                || ZL                   | -
      Euro 6d      | compression      | M1               | 1420 kg                || ZJ                   | -
      Euro 6d      | compression      | N1               | 1305 kg                || ZJ                   | -
      Euro 6d      | compression      | N1               | 1760 kg                || ZK                   | -
      Euro 6d      | compression      | N1               | 1761 kg                || ZL                   | -
      Euro 6d      | compression      | N2               | 2500 kg                || ZL                   | -

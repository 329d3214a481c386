# Made-up vehicles, against Articles 15, 17 and 19 and Annex XVII of Regulation 2017/1151, and the dates of Euro 7.
dossier:
  regulation: eu-692-2008
  date: 2017-07-27
  approval: new_type
  stage: Euro 6c
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}

tests:
  - test: The regulation closes to new types, and a year later to extensions
    across: date
    value: stage
    examples: |
      vehicle.category | vehicle.reference_mass | approval  || 2017-08-31 | 2017-09-01 | 2018-08-31 | 2018-09-01 | 2019-08-31 | 2019-09-01
      M1               | 1420 kg                | new_type  || pass       | fail       | fail       | fail       | fail       | fail
      M1               | 1420 kg                | extension || pass       | review     | review     | fail       | fail       | fail
      N1               | 1305 kg                | extension || pass       | review     | review     | fail       | fail       | fail
      N1               | 1760 kg                | new_type  || pass       | pass       | pass       | fail       | fail       | fail
      N1               | 1761 kg                | extension || pass       | pass       | pass       | review     | review     | fail
      N2               | 2500 kg                | extension || pass       | pass       | pass       | review     | review     | fail

  - test: It closes to vehicles without an engine too
    set: {stage: "-", vehicle.ignition: "-"}
    across: date
    value: stage
    examples: |
      vehicle.powertrain | vehicle.fuels | approval  || 2017-08-31 | 2017-09-01 | 2018-09-01 | 2026-12-01
      electric           | electricity   | new_type  || absent     | fail       | fail       | fail
      fuel_cell          | hydrogen      | extension || absent     | review     | fail       | fail

  - test: After the repeal nothing else need be known
    set: {vehicle.category: "-", approval: "-", stage: "-"}
    examples: |
      date       || stage
      2021-12-31 || missing
      2022-01-01 || fail

  - test: A stage that closed earlier stays closed, and no decision reopens one
    dossier:
      decisions: [{finding: stage, outcome: accept, by: Example Authority, date: 2017-10-02, reason: Made up.}]
    examples: |
      date       | stage   | approval  || stage
      2017-07-27 | Euro 5b | new_type  || fail
      2017-07-27 | B2      | new_type  || fail
      2017-09-01 | Euro 5b | extension || fail
      2017-09-01 | Euro 6b | extension || pass
      2017-09-01 | Euro 6c | new_type  || fail

  - test: The act that applies instead
    examples: |
      vehicle.category | approval  | date       || later_act
      M1               | new_type  | 2026-11-28 || eu-2017-1151
      M1               | new_type  | 2026-11-29 || eu-2024-1257
      N1               | extension | 2027-11-28 || eu-2017-1151
      N1               | extension | 2027-11-29 || eu-2024-1257
      M2               | new_type  | 2028-05-28 || eu-2017-1151
      N2               | new_type  | 2028-05-29 || eu-2024-1257
      N2               | extension | 2029-05-28 || eu-2017-1151
      M2               | extension | 2029-05-29 || eu-2024-1257

  - test: The finding names Regulation 2017/1151
    set: {date: 2017-09-01}
    expect:
      findings: {stage: {status: fail, says: The act that applies is Regulation (EU) 2017/1151, cites: Article 15}}

  - test: The finding names Euro 7
    set: {date: 2026-12-01}
    expect:
      findings: {stage: {status: fail, says: The act that applies is Regulation (EU) 2024/1257, cites: Article 19}}

  - test: Characters ZD to ZL get a last day
    set: {vehicle.obd_stage: Euro 6-2}
    examples: |
      stage        | vehicle.ignition | vehicle.category | vehicle.reference_mass || characters.character | characters.last_registration
      Euro 6c      | positive         | M1               | 1420 kg                || ZD                   | 2018-08-31
      Euro 6c      | positive         | N1               | 1305 kg                || ZD                   | 2018-08-31
      Euro 6c      | positive         | N1               | 1760 kg                || ZE                   | 2019-08-31
      Euro 6c      | positive         | N1               | 1761 kg                || ZF                   | 2019-08-31
      Euro 6c      | positive         | N2               | 2500 kg                || ZF                   | 2019-08-31
      Euro 6c      | compression      | M1               | 1420 kg                || ZD                   | 2018-08-31
      Euro 6c      | compression      | N1               | 1305 kg                || ZD                   | 2018-08-31
      Euro 6c      | compression      | N1               | 1760 kg                || ZE                   | 2019-08-31
      Euro 6c      | compression      | N1               | 1761 kg                || ZF                   | 2019-08-31
      Euro 6c      | compression      | N2               | 2500 kg                || ZF                   | 2019-08-31
      Euro 6d-TEMP | positive         | M1               | 1420 kg                || ZG                   | 2018-08-31
      Euro 6d-TEMP | positive         | N1               | 1305 kg                || ZG                   | 2018-08-31
      Euro 6d-TEMP | positive         | N1               | 1760 kg                || ZH                   | 2019-08-31
      Euro 6d-TEMP | positive         | N1               | 1761 kg                || ZI                   | 2019-08-31
      Euro 6d-TEMP | positive         | N2               | 2500 kg                || ZI                   | 2019-08-31
      Euro 6d-TEMP | compression      | M1               | 1420 kg                || ZG                   | 2018-08-31
      Euro 6d-TEMP | compression      | N1               | 1305 kg                || ZG                   | 2018-08-31
      Euro 6d-TEMP | compression      | N1               | 1760 kg                || ZH                   | 2019-08-31
      Euro 6d-TEMP | compression      | N1               | 1761 kg                || ZI                   | 2019-08-31
      Euro 6d-TEMP | compression      | N2               | 2500 kg                || ZI                   | 2019-08-31
      Euro 6d      | positive         | M1               | 1420 kg                || ZJ                   | 2018-08-31
      Euro 6d      | positive         | N1               | 1305 kg                || ZJ                   | 2018-08-31
      Euro 6d      | positive         | N1               | 1760 kg                || ZK                   | 2019-08-31
      Euro 6d      | positive         | N1               | 1761 kg                || ZL                   | 2019-08-31
      Euro 6d      | positive         | N2               | 2500 kg                || ZL                   | 2019-08-31
      Euro 6d      | compression      | M1               | 1420 kg                || ZJ                   | 2018-08-31
      Euro 6d      | compression      | N1               | 1305 kg                || ZJ                   | 2018-08-31
      Euro 6d      | compression      | N1               | 1760 kg                || ZK                   | 2019-08-31
      Euro 6d      | compression      | N1               | 1761 kg                || ZL                   | 2019-08-31
      Euro 6d      | compression      | N2               | 2500 kg                || ZL                   | 2019-08-31

  - test: So do ZX and ZY, from 27 July 2017
    set: {stage: "-", vehicle.ignition: "-"}
    examples: |
      date       | vehicle.powertrain || characters.character | characters.last_registration
      2017-07-26 | electric           || ZX                   | -
      2017-07-27 | electric           || ZX                   | 2019-08-31
      2017-07-27 | fuel_cell          || ZY                   | 2019-08-31

  - test: A new type at an OBD stage that has closed fails
    set: {vehicle.obd_stage: Euro 6-1}
    examples: |
      date       | approval  || approval_character
      2017-08-31 | new_type  || pass
      2017-09-01 | new_type  || fail
      2017-09-01 | extension || pass

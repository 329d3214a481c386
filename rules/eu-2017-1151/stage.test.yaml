# Appendix 6, Table 1, in its three versions. The vehicle is made up.
dossier:
  regulation: eu-2017-1151
  date: 2022-03-01
  approval: new_type
  stage: Euro 6d-ISC-FCM
  vehicle: &vehicle {category: M1, reference_mass: 1425 kg, mass_in_running_order: 1400 kg, power: 96 kW, top_speed: 195 km/h,
    powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes, turbocharged: yes}
  deterioration: {co: 1, thc: 1, nmhc: 1, nox: 1, thc_nox: 1, pm: 1, pn: 1}
  regeneration: none
  atct_factor: 1
  tests: []

tests:
  - test: The characters of 2017
    examples: |
      date       | stage             | vehicle.category | vehicle.reference_mass || characters.character | characters.closed_to_new_types | characters.last_registration
      2018-03-01 | Euro 6b           | M1               | 1425 kg                || BA                   | 2017-09-01                     | 2018-08-31
      2018-03-01 | Euro 6b           | N1               | 1305 kg                || BA                   | 2017-09-01                     | 2018-08-31
      2018-03-01 | Euro 6b           | N1               | 1500 kg                || BB                   | 2018-09-01                     | 2019-08-31
      2018-03-01 | Euro 6b           | N1               | 1900 kg                || BC                   | 2018-09-01                     | 2019-08-31
      2018-03-01 | Euro 6b           | N2               | 2500 kg                || BC                   | 2018-09-01                     | 2019-08-31
      2018-03-01 | Euro 6c           | M1               | 1425 kg                || AD                   | 2017-09-01                     | 2019-08-31
      2018-03-01 | Euro 6c           | N1               | 1305 kg                || AD                   | 2017-09-01                     | 2019-08-31
      2018-03-01 | Euro 6c           | N1               | 1500 kg                || AB                   | 2018-09-01                     | 2019-08-31
      2018-03-01 | Euro 6c           | N1               | 1900 kg                || AC                   | 2018-09-01                     | 2019-08-31
      2018-03-01 | Euro 6c           | N2               | 2500 kg                || AC                   | 2018-09-01                     | 2019-08-31
      2018-03-01 | Euro 6c-EVAP      | M1               | 1425 kg                || -                    | -                              | -
      2018-03-01 | Euro 6c-EVAP      | N1               | 1305 kg                || -                    | -                              | -
      2018-03-01 | Euro 6c-EVAP      | N1               | 1500 kg                || AE                   | 2018-09-01                     | 2020-08-31
      2018-03-01 | Euro 6c-EVAP      | N1               | 1900 kg                || AF                   | 2018-09-01                     | 2020-08-31
      2018-03-01 | Euro 6c-EVAP      | N2               | 2500 kg                || AF                   | 2018-09-01                     | 2020-08-31
      2018-03-01 | Euro 6d-TEMP      | M1               | 1425 kg                || AG                   | 2019-09-01                     | 2019-08-31
      2018-03-01 | Euro 6d-TEMP      | N1               | 1305 kg                || AG                   | 2019-09-01                     | 2019-08-31
      2018-03-01 | Euro 6d-TEMP      | N1               | 1500 kg                || AH                   | 2019-09-01                     | 2019-08-31
      2018-03-01 | Euro 6d-TEMP      | N1               | 1900 kg                || AI                   | 2019-09-01                     | 2019-08-31
      2018-03-01 | Euro 6d-TEMP      | N2               | 2500 kg                || AI                   | 2019-09-01                     | 2019-08-31
      2018-03-01 | Euro 6d-TEMP-EVAP | M1               | 1425 kg                || BG                   | 2020-01-01                     | 2020-12-31
      2018-03-01 | Euro 6d-TEMP-EVAP | N1               | 1305 kg                || BG                   | 2020-01-01                     | 2020-12-31
      2018-03-01 | Euro 6d-TEMP-EVAP | N1               | 1500 kg                || BH                   | 2021-01-01                     | 2021-12-31
      2018-03-01 | Euro 6d-TEMP-EVAP | N1               | 1900 kg                || BI                   | 2021-01-01                     | 2021-12-31
      2018-03-01 | Euro 6d-TEMP-EVAP | N2               | 2500 kg                || BI                   | 2021-01-01                     | 2021-12-31
      2018-03-01 | Euro 6d           | M1               | 1425 kg                || AJ                   | -                              | -
      2018-03-01 | Euro 6d           | N1               | 1305 kg                || AJ                   | -                              | -
      2018-03-01 | Euro 6d           | N1               | 1500 kg                || AK                   | -                              | -
      2018-03-01 | Euro 6d           | N1               | 1900 kg                || AL                   | -                              | -
      2018-03-01 | Euro 6d           | N2               | 2500 kg                || AL                   | -                              | -
      2018-12-31 | Euro 6d-ISC-FCM   | M1               | 1425 kg                || -                    | -                              | -
      2018-12-31 | Euro 6d-ISC-FCM   | N1               | 1305 kg                || -                    | -                              | -
      2018-12-31 | Euro 6d-ISC-FCM   | N1               | 1500 kg                || -                    | -                              | -
      2018-12-31 | Euro 6d-ISC-FCM   | N1               | 1900 kg                || -                    | -                              | -
      2018-12-31 | Euro 6d-ISC-FCM   | N2               | 2500 kg                || -                    | -                              | -

  - test: The characters from 2019
    examples: |
      date       | stage                 | vehicle.category | vehicle.reference_mass || characters.character | characters.closed_to_new_types | characters.last_registration
      2019-01-01 | Euro 6d-TEMP          | M1               | 1425 kg                || AG                   | 2019-01-01                     | 2019-08-31
      2019-01-01 | Euro 6d-TEMP          | N1               | 1305 kg                || AG                   | 2019-01-01                     | 2019-08-31
      2019-01-01 | Euro 6d-TEMP-EVAP     | M1               | 1425 kg                || BG                   | 2019-01-01                     | 2019-08-31
      2019-01-01 | Euro 6d-TEMP-EVAP     | N1               | 1305 kg                || BG                   | 2019-01-01                     | 2019-08-31
      2019-01-01 | Euro 6d-TEMP-EVAP     | N1               | 1500 kg                || BH                   | 2019-09-01                     | 2020-08-31
      2019-01-01 | Euro 6d-TEMP-EVAP     | N1               | 1900 kg                || BI                   | 2019-09-01                     | 2020-08-31
      2019-01-01 | Euro 6d-TEMP-EVAP     | N2               | 2500 kg                || BI                   | 2019-09-01                     | 2020-08-31
      2019-01-01 | Euro 6d-TEMP-ISC      | M1               | 1425 kg                || CG                   | 2019-09-01                     | 2019-08-31
      2019-01-01 | Euro 6d-TEMP-ISC      | N1               | 1305 kg                || CG                   | 2019-09-01                     | 2019-08-31
      2019-01-01 | Euro 6d-TEMP-ISC      | N1               | 1500 kg                || -                    | -                              | -
      2019-01-01 | Euro 6d-TEMP-ISC      | N1               | 1900 kg                || -                    | -                              | -
      2019-01-01 | Euro 6d-TEMP-ISC      | N2               | 2500 kg                || -                    | -                              | -
      2019-01-01 | Euro 6d-TEMP-EVAP-ISC | M1               | 1425 kg                || DG                   | 2020-01-01                     | 2020-12-31
      2019-01-01 | Euro 6d-TEMP-EVAP-ISC | N1               | 1305 kg                || DG                   | 2020-01-01                     | 2020-12-31
      2019-01-01 | Euro 6d-TEMP-EVAP-ISC | N1               | 1500 kg                || CH                   | 2021-01-01                     | 2021-12-31
      2019-01-01 | Euro 6d-TEMP-EVAP-ISC | N1               | 1900 kg                || CI                   | 2021-01-01                     | 2021-12-31
      2019-01-01 | Euro 6d-TEMP-EVAP-ISC | N2               | 2500 kg                || CI                   | 2021-01-01                     | 2021-12-31
      2019-01-01 | Euro 6d               | M1               | 1425 kg                || AJ                   | 2019-01-01                     | 2019-08-31
      2019-01-01 | Euro 6d               | N1               | 1305 kg                || AJ                   | 2019-01-01                     | 2019-08-31
      2019-01-01 | Euro 6d               | N1               | 1500 kg                || AK                   | 2019-09-01                     | 2020-08-31
      2019-01-01 | Euro 6d               | N1               | 1900 kg                || AL                   | 2019-09-01                     | 2020-08-31
      2019-01-01 | Euro 6d               | N2               | 2500 kg                || AL                   | 2019-09-01                     | 2020-08-31
      2019-01-01 | Euro 6d-ISC           | M1               | 1425 kg                || AM                   | 2020-01-01                     | 2020-12-31
      2019-01-01 | Euro 6d-ISC           | N1               | 1305 kg                || AM                   | 2020-01-01                     | 2020-12-31
      2019-01-01 | Euro 6d-ISC           | N1               | 1500 kg                || AN                   | 2021-01-01                     | 2021-12-31
      2019-01-01 | Euro 6d-ISC           | N1               | 1900 kg                || AO                   | 2021-01-01                     | 2021-12-31
      2019-01-01 | Euro 6d-ISC           | N2               | 2500 kg                || AO                   | 2021-01-01                     | 2021-12-31
      2023-08-31 | Euro 6d-ISC-FCM       | M1               | 1425 kg                || AP                   | -                              | -
      2023-08-31 | Euro 6d-ISC-FCM       | N1               | 1305 kg                || AP                   | -                              | -
      2023-08-31 | Euro 6d-ISC-FCM       | N1               | 1500 kg                || AQ                   | -                              | -
      2023-08-31 | Euro 6d-ISC-FCM       | N1               | 1900 kg                || AR                   | -                              | -
      2023-08-31 | Euro 6d-ISC-FCM       | N2               | 2500 kg                || AR                   | -                              | -

  - test: The characters from September 2023
    examples: |
      date       | stage           | vehicle.category | vehicle.reference_mass || characters.character | characters.closed_to_new_types | characters.last_registration
      2023-09-01 | Euro 6d-ISC-FCM | M1               | 1425 kg                || AP                   | 2023-09-01                     | 2024-08-31
      2023-09-01 | Euro 6d-ISC-FCM | N1               | 1305 kg                || AP                   | 2023-09-01                     | 2024-08-31
      2023-09-01 | Euro 6d-ISC-FCM | N1               | 1500 kg                || AQ                   | 2023-09-01                     | 2024-08-31
      2023-09-01 | Euro 6d-ISC-FCM | N1               | 1900 kg                || AR                   | 2023-09-01                     | 2024-08-31
      2023-09-01 | Euro 6d-ISC-FCM | N2               | 2500 kg                || AR                   | 2023-09-01                     | 2024-08-31
      2023-09-01 | Euro 6e         | M1               | 1425 kg                || EA                   | 2025-01-01                     | 2025-12-31
      2023-09-01 | Euro 6e         | N1               | 1305 kg                || EA                   | 2025-01-01                     | 2025-12-31
      2023-09-01 | Euro 6e         | N1               | 1500 kg                || EA                   | 2025-01-01                     | 2025-12-31
      2023-09-01 | Euro 6e-bis     | M1               | 1425 kg                || EB                   | 2027-01-01                     | 2027-12-31
      2023-09-01 | Euro 6e-bis     | N1               | 1305 kg                || EB                   | 2027-01-01                     | 2027-12-31
      2023-09-01 | Euro 6e-bis     | N1               | 1500 kg                || EB                   | 2027-01-01                     | 2027-12-31
      2023-09-01 | Euro 6e-bis-FCM | M1               | 1425 kg                || EC                   | -                              | -
      2023-09-01 | Euro 6e-bis-FCM | N1               | 1305 kg                || EC                   | -                              | -
      2023-09-01 | Euro 6e-bis-FCM | N1               | 1500 kg                || EC                   | -                              | -

  - test: The OBD standard tells AA from AD
    examples: |
      stage   | vehicle.category | vehicle.obd_stage || obd_standard | characters.character | characters.closed_to_new_types | characters.last_registration
      Euro 6c | M1               | Euro 6-1          || Euro 6-1     | AA                   | 2017-09-01                     | 2018-08-31
      Euro 6c | M1               | Euro 6-2          || Euro 6-2     | AD                   | 2017-09-01                     | 2019-08-31
      Euro 6c | N2               | -                 || Euro 6-1     | AC                   | 2018-09-01                     | 2019-08-31
      Euro 6b | M1               | -                 || Euro 6-1     | BA                   | 2017-09-01                     | 2018-08-31

  - test: A stage closes to new types, then to extensions; then Euro 7 applies
    examples: |
      date       | stage           | approval  | vehicle.category | vehicle.small_volume | earlier_approval || stage
      2017-08-31 | Euro 6c         | new_type  | M1               | no                   | -                || pass
      2017-09-01 | Euro 6c         | new_type  | M1               | no                   | -                || fail
      2017-09-01 | Euro 6c         | new_type  | M1               | no                   | e1*0001          || review
      2017-09-01 | Euro 6c         | new_type  | M1               | yes                  | -                || review
      2019-01-01 | Euro 6d-TEMP    | new_type  | M1               | no                   | e1*0001          || fail
      2022-03-01 | Euro 5b         | new_type  | M1               | no                   | -                || fail
      2023-02-28 | Euro 6e         | new_type  | M1               | no                   | -                || fail
      2023-03-01 | Euro 6e         | new_type  | M1               | no                   | -                || review
      2023-09-01 | Euro 6e         | new_type  | M1               | no                   | -                || pass
      2024-12-31 | Euro 6e         | new_type  | M1               | no                   | -                || pass
      2025-01-01 | Euro 6e         | new_type  | M1               | no                   | -                || fail
      2025-12-31 | Euro 6e         | extension | M1               | no                   | -                || pass
      2026-01-01 | Euro 6e         | extension | M1               | no                   | -                || fail
      2026-11-28 | Euro 6e-bis-FCM | new_type  | M1               | no                   | -                || pass
      2026-11-29 | Euro 6e-bis-FCM | new_type  | M1               | no                   | -                || fail
      2027-11-28 | Euro 6e-bis-FCM | extension | N1               | no                   | -                || pass
      2027-11-29 | Euro 6e-bis-FCM | extension | N1               | no                   | -                || fail
      2028-05-28 | Euro 6e-bis-FCM | new_type  | N2               | no                   | -                || pass
      2028-05-29 | Euro 6e-bis-FCM | new_type  | N2               | no                   | -                || fail
      2029-05-28 | Euro 6e-bis-FCM | extension | M2               | no                   | -                || pass
      2029-05-29 | Euro 6e-bis-FCM | extension | M2               | no                   | -                || fail
      2030-06-30 | Euro 6e-bis-FCM | new_type  | M1               | yes                  | -                || pass
      2030-07-01 | Euro 6e-bis-FCM | new_type  | M1               | yes                  | -                || fail
      2030-06-30 | Euro 6e-bis-FCM | extension | M1               | yes                  | -                || pass
      2030-07-01 | Euro 6e-bis-FCM | extension | M1               | yes                  | -                || fail

  - test: The finding names Euro 7, for an electric car too
    set: {date: 2026-11-29, vehicle.powertrain: electric, vehicle.fuels: electricity}
    expect:
      findings: {stage: {status: fail, says: Regulation (EU) 2024/1257}}
      figures: {approval_number/character: AX}

  - test: A fuel cell vehicle has AY, and no stage
    set: {vehicle.powertrain: fuel_cell, vehicle.fuels: hydrogen}
    expect:
      findings: {stage: absent}
      figures: {approval_number/character: AY}

  - test: A claim that opens a closed door is put to a person
    examples: |
      vehicle.small_volume | approval  || small_volume | extension/criteria
      no                   | new_type  || absent       | absent
      yes                  | extension || review       | review

  - test: A diesel van has the character of its class, as a petrol one has
    set: {vehicle.category: N1, vehicle.ignition: compression, vehicle.fuels: diesel}
    across: vehicle.reference_mass
    value: characters.character
    examples: |
      date       | stage                 | vehicle.obd_stage || 1305 kg | 1760 kg | 1761 kg
      2018-03-01 | Euro 6b               | -                 || BA      | BB      | BC
      2018-03-01 | Euro 6c               | Euro 6-1          || AA      | AB      | AC
      2018-03-01 | Euro 6c               | -                 || AD      | AB      | AC
      2018-03-01 | Euro 6c-EVAP          | -                 || -       | AE      | AF
      2018-03-01 | Euro 6d-TEMP          | -                 || AG      | AH      | AI
      2019-01-01 | Euro 6d-TEMP-ISC      | -                 || CG      | -       | -
      2019-01-01 | Euro 6d-TEMP-EVAP-ISC | -                 || DG      | CH      | CI
      2019-01-01 | Euro 6d-ISC           | -                 || AM      | AN      | AO
      2019-01-01 | Euro 6d-ISC-FCM       | -                 || AP      | AQ      | AR
      2023-09-01 | Euro 6e               | -                 || EA      | EA      | EA
      2023-09-01 | Euro 6e-bis           | -                 || EB      | EB      | EB
      2023-09-01 | Euro 6e-bis-FCM       | -                 || EC      | EC      | EC

  - test: The days that the amendments bring forward bind a diesel too
    set: {vehicle.category: N1, vehicle.ignition: compression, vehicle.fuels: diesel}
    examples: |
      date       | stage             | vehicle.reference_mass || characters.closed_to_new_types | characters.last_registration
      2019-01-01 | Euro 6d-TEMP      | 1305 kg                || 2019-01-01                     | 2019-08-31
      2019-01-01 | Euro 6d-TEMP-EVAP | 1305 kg                || 2019-01-01                     | 2019-08-31
      2019-01-01 | Euro 6d-TEMP-EVAP | 1760 kg                || 2019-09-01                     | 2020-08-31
      2019-01-01 | Euro 6d-TEMP-EVAP | 1761 kg                || 2019-09-01                     | 2020-08-31
      2019-01-01 | Euro 6d           | 1305 kg                || 2019-01-01                     | 2019-08-31
      2019-01-01 | Euro 6d           | 1760 kg                || 2019-09-01                     | 2020-08-31
      2019-01-01 | Euro 6d           | 1761 kg                || 2019-09-01                     | 2020-08-31
      2023-09-01 | Euro 6d-ISC-FCM   | 1305 kg                || 2023-09-01                     | 2024-08-31
      2023-09-01 | Euro 6d-ISC-FCM   | 1760 kg                || 2023-09-01                     | 2024-08-31
      2023-09-01 | Euro 6d-ISC-FCM   | 1761 kg                || 2023-09-01                     | 2024-08-31

  - test: AX and AY have no last day, whatever stage is named
    set: {stage: Euro 6b, vehicle.ignition: "-"}
    examples: |
      vehicle.powertrain | vehicle.fuels || characters.character | characters.closed_to_new_types | characters.last_registration
      electric           | electricity   || AX                   | -                              | -
      fuel_cell          | hydrogen      || AY                   | -                              | -

# Made-up vehicles. Figures from Article 21 and from Annex I, Appendix 6 to Regulation 2025/1706.
dossier:
  regulation: eu-2024-1257
  date: 2026-12-01
  approval: new_type
  stage: Euro 7
  vehicle: {category: M1, mass_in_running_order: 1400 kg, maximum_mass: 3400 kg, power: 96 kW, top_speed: 195 km/h,
    powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: no, turbocharged: yes}

tests:
  - test: The characters and last days of Table 1, and those of Table 3
    set: {approval: extension, vehicle.euro_7ext: yes, vehicle.maximum_mass: 4000 kg}
    examples: |
      stage       | vehicle.small_volume | vehicle.category | date       || stage      | emission_character | monitoring_character
      Euro 7-TEMP | no                   | M1               | 2027-11-28 || pass       | TL                 | OA
      Euro 7-TEMP | no                   | M1               | 2027-11-29 || fail       | TL                 | OA
      Euro 7-TEMP | no                   | N2               | 2029-05-28 || pass       | TE                 | OB
      Euro 7-TEMP | no                   | N2               | 2029-05-29 || fail       | TE                 | OB
      Euro 7-TEMP | yes                  | M1               | 2030-06-30 || pass       | TS                 | PA
      Euro 7-TEMP | yes                  | M1               | 2030-07-01 || fail       | TS                 | PA
      Euro 7-TEMP | yes                  | N2               | 2031-06-30 || pass       | TT                 | PB
      Euro 7-TEMP | yes                  | N2               | 2031-07-01 || fail       | TT                 | PB
      Euro 7A     | no                   | M1               | 2029-12-31 || pass       | FL                 | OA
      Euro 7A     | no                   | M1               | 2030-01-01 || fail       | FL                 | OA
      Euro 7A     | no                   | N2               | 2029-12-31 || pass       | FE                 | OB
      Euro 7A     | no                   | N2               | 2030-01-01 || fail       | FE                 | OB
      Euro 7B     | no                   | M1               | 2029-12-31 || review     | GL                 | OA
      Euro 7B     | no                   | M1               | 2034-12-31 || pass       | GL                 | OA
      Euro 7B     | no                   | M1               | 2035-01-01 || fail       | GL                 | OA
      Euro 7B     | no                   | N2               | 2034-12-31 || pass       | GE                 | OB
      Euro 7B     | no                   | N2               | 2035-01-01 || fail       | GE                 | OB
      Euro 7BS    | yes                  | M1               | 2034-12-31 || pass       | GS                 | PA
      Euro 7BS    | yes                  | M1               | 2035-01-01 || fail       | GS                 | PA
      Euro 7BT    | yes                  | N2               | 2034-12-31 || pass       | GT                 | PB
      Euro 7BT    | yes                  | N2               | 2035-01-01 || fail       | GT                 | PB
      Euro 7C     | no                   | M1               | 2034-12-31 || review     | HL                 | OA
      Euro 7C     | no                   | N2               | 2035-01-01 || pass       | HE                 | OB
      Euro 7CS    | yes                  | M1               | 2035-01-01 || pass       | HS                 | PA
      Euro 7CT    | yes                  | N2               | 2035-01-01 || pass       | HT                 | PB
      Euro 7      | no                   | M1               | 2029-12-31 || pass       | FL                 | OA
      Euro 7      | yes                  | M1               | 2029-12-31 || pass       | GS                 | PA
      Euro 7      | no                   | M1               | 2030-01-01 || pass       | GL                 | OA
      Euro 7      | no                   | M1               | 2034-12-31 || pass       | GL                 | OA
      Euro 7      | no                   | M1               | 2035-01-01 || pass       | HL                 | OA

  - test: Stages without a character, and the first day
    examples: |
      stage           | vehicle.small_volume | date       || verdict
      Euro 6e-bis-FCM | no                   | 2026-12-01 || fail
      Euro 7A         | yes                  | 2026-12-01 || fail
      Euro 7          | no                   | 2025-09-25 || incomplete
      Euro 7          | no                   | 2025-09-24 || invalid

  - test: Euro 7-TEMP is for the time before the compulsory dates
    set: {stage: Euro 7-TEMP, vehicle.euro_7ext: yes, vehicle.maximum_mass: 4000 kg}
    examples: |
      vehicle.small_volume | vehicle.category | date       || stage      | compulsory_from
      no                   | N1               | 2026-11-28 || pass       | 2026-11-29
      no                   | N1               | 2026-11-29 || fail       | 2026-11-29
      no                   | N2               | 2028-05-28 || pass       | 2028-05-29
      no                   | N2               | 2028-05-29 || fail       | 2028-05-29
      yes                  | M1               | 2030-06-30 || pass       | 2030-07-01
      yes                  | N2               | 2031-06-30 || pass       | 2031-07-01

  - test: The sub-characters of a vehicle with an engine
    set: {approval: extension, vehicle.euro_7ext: yes, vehicle.maximum_mass: 4000 kg, vehicle.powertrain: plug_in_hybrid}
    examples: |
      vehicle.category | vehicle.utility_factor | stage       | date       || approval_number/character | stage      | normalised_distance
      M1               | -                      | Euro 7      | 2026-12-01 || MA                        | pass       | 4260 km
      N2               | -                      | Euro 7      | 2026-12-01 || MB                        | pass       | 4260 km
      M1               | Euro 6e-bis            | Euro 7      | 2026-12-01 || MT                        | fail       | 2200 km
      M1               | Euro 6e-bis            | Euro 7-TEMP | 2027-11-28 || MT                        | pass       | 2200 km
      M1               | Euro 6e-bis            | Euro 7-TEMP | 2027-11-29 || MT                        | fail       | 2200 km
      N2               | Euro 6e-bis            | Euro 7-TEMP | 2027-12-31 || MV                        | pass       | 2200 km
      N2               | Euro 6e-bis            | Euro 7-TEMP | 2028-01-01 || MV                        | fail       | 2200 km

  - test: The sub-characters of an electric vehicle
    set: {vehicle.euro_7ext: yes, vehicle.maximum_mass: 4000 kg, vehicle.powertrain: electric, vehicle.ignition: "-", vehicle.fuels: [electricity]}
    examples: |
      vehicle.category | vehicle.energy_meter | vehicle.small_volume | date       || approval_number/character | stage     
      M1               | no                   | no                   | 2029-12-31 || MC                        | pass
      M1               | no                   | no                   | 2030-01-01 || MC                        | fail
      N2               | no                   | no                   | 2029-12-31 || MD                        | pass
      M1               | yes                  | no                   | 2029-12-31 || ME                        | review
      N2               | yes                  | no                   | 2030-01-01 || MF                        | pass
      M1               | no                   | yes                  | 2030-01-01 || NA                        | pass
      N2               | no                   | yes                  | 2030-01-01 || NB                        | pass

  - test: The approval number
    examples: |
      information.approval_number       || approval_number
      e2*2025/1706*2025/1706MA*00003*00 || pass
      e2*2025/1706*2025/1706MA*00003*01 || review
      e2*2025/1706*2025/1706MB*00003*00 || fail
      e2*2025/1706*2023/443MA*00003*00  || fail
      e2*715/2007*2025/1706MA*00003*00  || fail

  - test: Stated characters
    examples: |
      information.emission_character | information.approval_character || approval_character/emission | approval_character
      FL                             | MA                             || pass                        | pass
      TL                             | EC                             || fail                        | fail

# Made-up vehicles, against Regulation 459/2012.
dossier:
  regulation: eu-692-2008
  date: 2012-06-04
  approval: new_type
  stage: Euro 6b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}

tests:
  - test: From 4 June 2012 there is Euro 6c, and a particle number for positive ignition
    examples: |
      date       || stages                                      | type1_limit(pollutant="pn")
      2012-06-03 || Euro 5a, Euro 5b, Euro 6a, Euro 6b          | -
      2012-06-04 || Euro 5a, Euro 5b, Euro 6a, Euro 6b, Euro 6c | 6.0e12

  - test: The preliminary particle number is for positive ignition only
    set: {vehicle.ignition: compression}
    expect:
      values: {type1_limit(pollutant="pn"): 6.0e11}

  - test: Table 2, Euro 6c, in mg/km (PN per km)
    set: {stage: Euro 6c}
    across: pollutant
    value: type1_limit
    examples: |
      vehicle.category | vehicle.reference_mass | vehicle.ignition || co   | thc | nmhc | nox | thc_nox | pm  | pn
      M1               | 1420 kg                | positive         || 1000 | 100 | 68   | 60  | -       | 4.5 | 6.0e11
      N1               | 1305 kg                | positive         || 1000 | 100 | 68   | 60  | -       | 4.5 | 6.0e11
      N1               | 1760 kg                | positive         || 1810 | 130 | 90   | 75  | -       | 4.5 | 6.0e11
      N1               | 1761 kg                | positive         || 2270 | 160 | 108  | 82  | -       | 4.5 | 6.0e11
      N2               | 2500 kg                | positive         || 2270 | 160 | 108  | 82  | -       | 4.5 | 6.0e11
      M1               | 1420 kg                | compression      || 500  | -   | -    | 80  | 170     | 4.5 | 6.0e11
      N1               | 1305 kg                | compression      || 500  | -   | -    | 80  | 170     | 4.5 | 6.0e11
      N1               | 1760 kg                | compression      || 630  | -   | -    | 105 | 195     | 4.5 | 6.0e11
      N1               | 1761 kg                | compression      || 740  | -   | -    | 125 | 215     | 4.5 | 6.0e11
      N2               | 2500 kg                | compression      || 740  | -   | -    | 125 | 215     | 4.5 | 6.0e11

  - test: Three years after the Euro 6 dates, Euro 6b and the relaxations end
    set: {vehicle.obd_stage: Euro 6-1}
    examples: |
      vehicle.category | vehicle.reference_mass | approval  || stage_closes | relaxed_nox_ratio_ends | obd_stage_closes
      M1               | 1420 kg                | new_type  || 2017-09-01   | 2017-09-01             | 2017-09-01
      M1               | 1420 kg                | extension || 2018-09-01   | 2018-09-01             | 2017-09-01
      N1               | 1305 kg                | new_type  || 2017-09-01   | 2017-09-01             | 2017-09-01
      N1               | 1305 kg                | extension || 2018-09-01   | 2018-09-01             | 2017-09-01
      N1               | 1760 kg                | new_type  || 2018-09-01   | 2018-09-01             | 2018-09-01
      N1               | 1760 kg                | extension || 2019-09-01   | 2019-09-01             | 2018-09-01
      N1               | 1761 kg                | new_type  || 2018-09-01   | 2018-09-01             | 2018-09-01
      N1               | 1761 kg                | extension || 2019-09-01   | 2019-09-01             | 2018-09-01
      N2               | 2500 kg                | new_type  || 2018-09-01   | 2018-09-01             | 2018-09-01
      N2               | 2500 kg                | extension || 2019-09-01   | 2019-09-01             | 2018-09-01

  - test: Until then, the monitor of the NOx after-treatment needs a ratio of 0.1 only
    dossier: {stage: Euro 6c, vehicle: {obd_stage: Euro 6-2}, tests: [{test: obd, fuel: E10}]}
    examples: |
      date       | tests[0].ratios.nox_aftertreatment || limit/obd/E10/nox_aftertreatment
      2017-08-31 | 0.1                                || pass
      2017-08-31 | 0.099                              || fail
      2017-09-01 | 0.335                              || fail
      2017-09-01 | 0.336                              || pass

  - test: Preliminary Euro 6 OBD thresholds in mg/km (Annex XI, point 2.3.4)
    across: pollutant
    value: obd_threshold
    examples: |
      vehicle.obd_stage | vehicle.category | vehicle.reference_mass | vehicle.ignition || co   | nmhc | nox | pm
      Euro 6-1          | M1               | 1420 kg                | positive         || 1900 | 170  | 150 | 25
      Euro 6-1          | N1               | 1305 kg                | positive         || 1900 | 170  | 150 | 25
      Euro 6-1          | N1               | 1760 kg                | positive         || 3400 | 225  | 190 | 25
      Euro 6-1          | N1               | 1761 kg                | positive         || 4300 | 270  | 210 | 30
      Euro 6-1          | N2               | 2500 kg                | positive         || 4300 | 270  | 210 | 30
      Euro 6-1          | M1               | 1420 kg                | compression      || 1750 | 290  | 180 | 25
      Euro 6-1          | N1               | 1305 kg                | compression      || 1750 | 290  | 180 | 25
      Euro 6-1          | N1               | 1760 kg                | compression      || 2200 | 320  | 220 | 25
      Euro 6-1          | N1               | 1761 kg                | compression      || 2500 | 350  | 280 | 30
      Euro 6-1          | N2               | 2500 kg                | compression      || 2500 | 350  | 280 | 30

  - test: Final Euro 6 OBD thresholds in mg/km (Annex XI, point 2.3.3)
    across: pollutant
    value: obd_threshold
    examples: |
      vehicle.obd_stage | vehicle.category | vehicle.reference_mass | vehicle.ignition || co   | nmhc | nox | pm
      Euro 6-2          | M1               | 1420 kg                | positive         || 1900 | 170  | 90  | 12
      Euro 6-2          | N1               | 1305 kg                | positive         || 1900 | 170  | 90  | 12
      Euro 6-2          | N1               | 1760 kg                | positive         || 3400 | 225  | 110 | 12
      Euro 6-2          | N1               | 1761 kg                | positive         || 4300 | 270  | 120 | 12
      Euro 6-2          | N2               | 2500 kg                | positive         || 4300 | 270  | 120 | 12
      Euro 6-2          | M1               | 1420 kg                | compression      || 1750 | 290  | 140 | 12
      Euro 6-2          | N1               | 1305 kg                | compression      || 1750 | 290  | 140 | 12
      Euro 6-2          | N1               | 1760 kg                | compression      || 2200 | 320  | 180 | 12
      Euro 6-2          | N1               | 1761 kg                | compression      || 2500 | 350  | 220 | 12
      Euro 6-2          | N2               | 2500 kg                | compression      || 2500 | 350  | 220 | 12

  - test: Characters W to ZC
    examples: |
      stage   | vehicle.obd_stage | vehicle.ignition | vehicle.category | vehicle.reference_mass || characters.character | characters.last_registration
      Euro 6b | Euro 6-1          | positive         | M1               | 1420 kg                || W                    | 2018-08-31
      Euro 6b | Euro 6-1          | positive         | N1               | 1305 kg                || W                    | 2018-08-31
      Euro 6b | Euro 6-1          | compression      | M1               | 1420 kg                || W                    | 2018-08-31
      Euro 6b | Euro 6-1          | compression      | N1               | 1305 kg                || W                    | 2018-08-31
      Euro 6b | Euro 6-1          | positive         | N1               | 1760 kg                || X                    | 2019-08-31
      Euro 6b | Euro 6-1          | compression      | N1               | 1760 kg                || X                    | 2019-08-31
      Euro 6b | Euro 6-1          | positive         | N1               | 1761 kg                || Y                    | 2019-08-31
      Euro 6b | Euro 6-1          | positive         | N2               | 2500 kg                || Y                    | 2019-08-31
      Euro 6b | Euro 6-1          | compression      | N1               | 1761 kg                || Y                    | 2019-08-31
      Euro 6b | Euro 6-1          | compression      | N2               | 2500 kg                || Y                    | 2019-08-31
      Euro 6c | Euro 6-2          | positive         | M1               | 1420 kg                || ZA                   | -
      Euro 6c | Euro 6-2          | positive         | N1               | 1305 kg                || ZA                   | -
      Euro 6c | Euro 6-2          | compression      | M1               | 1420 kg                || ZA                   | -
      Euro 6c | Euro 6-2          | compression      | N1               | 1305 kg                || ZA                   | -
      Euro 6c | Euro 6-2          | positive         | N1               | 1760 kg                || ZB                   | -
      Euro 6c | Euro 6-2          | compression      | N1               | 1760 kg                || ZB                   | -
      Euro 6c | Euro 6-2          | positive         | N1               | 1761 kg                || ZC                   | -
      Euro 6c | Euro 6-2          | positive         | N2               | 2500 kg                || ZC                   | -
      Euro 6c | Euro 6-2          | compression      | N1               | 1761 kg                || ZC                   | -
      Euro 6c | Euro 6-2          | compression      | N2               | 2500 kg                || ZC                   | -

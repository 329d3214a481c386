# Made-up vehicles. Thresholds in mg/km from Annex XI, points 2.3.1 and 2.3.2.
dossier:
  regulation: eu-692-2008
  date: 2012-01-01
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}
  tests: [{test: obd, fuel: E5}]

tests:
  - test: Euro 5 thresholds; before Euro 5+, diesels above 1760 kg may reach 80 mg/km of PM
    across: pollutant
    value: obd_threshold
    examples: |
      vehicle.obd_stage | vehicle.category | vehicle.reference_mass | vehicle.ignition || co   | nmhc | nox | pm
      Euro 5            | M1               | 1420 kg                | positive         || 1900 | 250  | 300 | 50
      Euro 5            | N1               | 1305 kg                | positive         || 1900 | 250  | 300 | 50
      Euro 5            | N1               | 1760 kg                | positive         || 3400 | 330  | 375 | 50
      Euro 5            | N1               | 1761 kg                | positive         || 4300 | 400  | 410 | 50
      Euro 5            | N2               | 2500 kg                | positive         || 4300 | 400  | 410 | 50
      Euro 5            | M1               | 1420 kg                | compression      || 1900 | 320  | 540 | 50
      Euro 5            | N1               | 1305 kg                | compression      || 1900 | 320  | 540 | 50
      Euro 5            | N1               | 1760 kg                | compression      || 2400 | 360  | 705 | 50
      Euro 5            | N1               | 1761 kg                | compression      || 2800 | 400  | 840 | 80
      Euro 5            | N2               | 2500 kg                | compression      || 2800 | 400  | 840 | 80
      Euro 5+           | M1               | 1420 kg                | positive         || 1900 | 250  | 300 | 50
      Euro 5+           | N1               | 1305 kg                | positive         || 1900 | 250  | 300 | 50
      Euro 5+           | N1               | 1760 kg                | positive         || 3400 | 330  | 375 | 50
      Euro 5+           | N1               | 1761 kg                | positive         || 4300 | 400  | 410 | 50
      Euro 5+           | N2               | 2500 kg                | positive         || 4300 | 400  | 410 | 50
      Euro 5+           | M1               | 1420 kg                | compression      || 1900 | 320  | 540 | 50
      Euro 5+           | N1               | 1305 kg                | compression      || 1900 | 320  | 540 | 50
      Euro 5+           | N1               | 1760 kg                | compression      || 2400 | 360  | 705 | 50
      Euro 5+           | N1               | 1761 kg                | compression      || 2800 | 400  | 840 | 50
      Euro 5+           | N2               | 2500 kg                | compression      || 2800 | 400  | 840 | 50

  - test: The 80 mg/km hold for any diesel above 1760 kg
    set: {vehicle.obd_stage: Euro 5, vehicle.ignition: compression}
    with: {pollutant: pm}
    examples: |
      vehicle.category | vehicle.reference_mass || obd_threshold
      M1               | 1760 kg                || 50
      M1               | 1761 kg                || 80

  - test: Interim Euro 6 thresholds
    across: pollutant
    value: obd_threshold
    examples: |
      vehicle.obd_stage        | vehicle.category | vehicle.reference_mass | vehicle.ignition || co     | nmhc   | nox    | pm
      Euro 6 interim           | M1               | 1420 kg                | compression      || 1900   | 320    | 240    | 50
      Euro 6 interim           | N1               | 1305 kg                | compression      || 1900   | 320    | 240    | 50
      Euro 6 interim           | N1               | 1760 kg                | compression      || 2400   | 360    | 315    | 50
      Euro 6 interim           | N1               | 1761 kg                | compression      || 2800   | 400    | 375    | 50
      Euro 6 interim           | N2               | 2500 kg                | compression      || 2800   | 400    | 375    | 50
      Euro 6 interim plus IUPR | M1               | 1420 kg                | compression      || 1900   | 320    | 240    | 50
      Euro 6 interim plus IUPR | N1               | 1305 kg                | compression      || 1900   | 320    | 240    | 50
      Euro 6 interim plus IUPR | N1               | 1760 kg                | compression      || 2400   | 360    | 315    | 50
      Euro 6 interim plus IUPR | N1               | 1761 kg                | compression      || 2800   | 400    | 375    | 50
      Euro 6 interim plus IUPR | N2               | 2500 kg                | compression      || 2800   | 400    | 375    | 50
      Euro 6 interim           | M1               | 1420 kg                | positive         || review | review | review | review

  - test: A result on the threshold passes
    set: {vehicle.obd_stage: Euro 5+}
    examples: |
      tests[0].co | tests[0].nmhc | tests[0].nox | tests[0].pm || limit/obd/E5/co | limit/obd/E5/nmhc | limit/obd/E5/nox | limit/obd/E5/pm
      1900 mg/km  | 250 mg/km     | 300 mg/km    | 50 mg/km    || pass            | pass              | pass             | pass
      1901 mg/km  | 251 mg/km     | 301 mg/km    | 51 mg/km    || fail            | fail              | fail             | fail
      -           | -             | -            | -           || missing         | missing           | missing          | missing

  - test: Petrol needs no NOx monitor before Euro 5+, and PM binds direct injection only
    across: pollutant
    value: has_threshold
    examples: |
      vehicle.obd_stage | vehicle.direct_injection | fuel || co  | nox | pm
      Euro 5            | yes                      | E5   || yes | no  | yes
      Euro 5+           | no                       | E5   || yes | yes | no
      Euro 5            | yes                      | G20  || yes | yes | no

  - test: Lowest in-use performance ratios
    dossier:
      tests: [{test: obd, fuel: E5, ratios: {cold_start: 0.26, evaporative: 0.52, nox_aftertreatment: 0.336, other_monitors: 0.336}}]
    examples: |
      vehicle.obd_stage        || lowest_ratio(line=item(monitors, 1)) | lowest_ratio(line=item(monitors, 2)) | lowest_ratio(line=item(monitors, 3)) | lowest_ratio(line=item(monitors, 4)) | limit/obd/E5/cold_start
      Euro 5                   || -                                    | -                                    | -                                    | -                                    | absent
      Euro 6 interim           || -                                    | -                                    | -                                    | -                                    | absent
      Euro 5+                  || 0.1                                  | 0.1                                  | 0.1                                  | 0.1                                  | pass
      Euro 6 interim plus IUPR || 0.1                                  | 0.1                                  | 0.1                                  | 0.1                                  | pass
      Euro 6-1                 || 0.260                                | 0.520                                | 0.336                                | 0.336                                | pass
      Euro 6-2                 || 0.260                                | 0.520                                | 0.336                                | 0.336                                | pass

  - test: A ratio below the minimum fails
    set: {vehicle.obd_stage: Euro 5+, "tests[0].ratios.nox_aftertreatment": 0.099}
    expect:
      findings: {limit/obd/E5/nox_aftertreatment: fail}

  - test: The ratios that a vehicle must give
    set: {vehicle.obd_stage: Euro 5+}
    with: {fuel: E5}
    examples: |
      vehicle.secondary_air || limit/obd/E5/cold_start | limit/obd/E5/evaporative | limit/obd/E5/nox_aftertreatment | limit/obd/E5/other_monitors
      yes                   || missing                 | missing                  | absent                          | missing
      no                    || absent                  | missing                  | absent                          | missing

  - test: A diesel has neither secondary air nor an evaporative monitor
    set: {vehicle.obd_stage: Euro 5+, vehicle.ignition: compression, vehicle.fuels: diesel, "tests[0].fuel": B5}
    expect:
      findings: {limit/obd/B5/cold_start: absent, limit/obd/B5/evaporative: absent, limit/obd/B5/other_monitors: missing}

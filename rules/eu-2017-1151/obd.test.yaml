# Made-up vehicles. Thresholds in mg/km from Annex XI, points 2.3.1 and 2.3.2.
dossier:
  regulation: eu-2017-1151
  date: 2021-03-01
  approval: new_type
  stage: Euro 6d-ISC-FCM
  vehicle: {category: M1, reference_mass: 1425 kg, mass_in_running_order: 1400 kg, power: 96 kW, top_speed: 195 km/h,
            powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}
  tests: [{test: obd, fuel: E10}]

tests:
  - test: The thresholds go with the stage
    set: {vehicle.category: N1, date: 2017-08-01}
    across: pollutant
    value: obd_threshold
    examples: |
      stage   | vehicle.reference_mass | vehicle.ignition || co   | nmhc | nox | pm
      Euro 6d | 1305 kg                | positive         || 1900 | 170  | 90  | 12
      Euro 6d | 1760 kg                | positive         || 3400 | 225  | 110 | 12
      Euro 6d | 1761 kg                | positive         || 4300 | 270  | 120 | 12
      Euro 6d | 1305 kg                | compression      || 1750 | 290  | 140 | 12
      Euro 6d | 1760 kg                | compression      || 2200 | 320  | 180 | 12
      Euro 6d | 1761 kg                | compression      || 2500 | 350  | 220 | 12
      Euro 6b | 1305 kg                | positive         || 1900 | 170  | 150 | 25
      Euro 6b | 1760 kg                | positive         || 3400 | 225  | 190 | 25
      Euro 6b | 1761 kg                | positive         || 4300 | 270  | 210 | 30
      Euro 6b | 1305 kg                | compression      || 1750 | 290  | 180 | 25
      Euro 6b | 1760 kg                | compression      || 2200 | 320  | 220 | 25
      Euro 6b | 1761 kg                | compression      || 2500 | 350  | 280 | 30

  - test: Without an engine there is no threshold
    set: {vehicle.powertrain: electric}
    with: {pollutant: nox}
    expect: {values: {final_obd_threshold: "-", preliminary_obd_threshold: "-"}}

  - test: Up to 20 % above the threshold is left to a person
    examples: |
      tests[0].nox || limit/obd/E10/nox
      90 mg/km     || pass
      90.1 mg/km   || review
      108 mg/km    || review
      108.1 mg/km  || fail
      -            || missing

  - test: The particulate threshold binds direct injection only
    set: {"tests[0].pm": 15 mg/km}
    examples: |
      vehicle.direct_injection || limit/obd/E10/pm | contradiction/obd/E10/pm
      yes                      || fail             | absent
      no                       || absent           | review

  - test: In-use ratios
    examples: |
      tests[0].ratios.cold_start | tests[0].ratios.evaporative | tests[0].ratios.other_monitors || limit/obd/E10/cold_start | limit/obd/E10/evaporative | limit/obd/E10/other_monitors
      0.26                       | 0.52                        | 0.336                          || pass                     | pass                      | pass
      0.259                      | 0.519                       | 0.335                          || fail                     | fail                      | fail

  - test: The NOx after-treatment monitor may have 0.1 for three years
    set: {stage: Euro 6d-TEMP}
    examples: |
      date       | tests[0].ratios.nox_aftertreatment || limit/obd/E10/nox_aftertreatment
      2017-08-31 | 0.1                                || pass
      2017-08-31 | 0.099                              || fail
      2017-09-01 | 0.335                              || fail
      2017-09-01 | 0.336                              || pass

  - test: At most four faults
    examples: |
      tests[0].faults || condition/obd/faults
      4               || pass
      5               || review
      -               || missing

  - test: The plan has the thresholds
    expect: {plan: {obd/E10/nox: 90 mg/km, obd/E10/pm: 12 mg/km}}

  - test: Of two demonstrations, the worse decides
    dossier: {tests: [{test: obd, fuel: E10, nox: 50 mg/km}, {test: obd, fuel: E10}]}
    examples: |
      tests[1].nox || limit/obd/E10/nox
      90 mg/km     || pass
      108 mg/km    || review
      108.1 mg/km  || fail

  - test: Without a demonstration no faults are counted
    dossier: {tests: []}
    expect: {findings: {condition/obd/faults: absent}}

# A made-up gas car with a reserve of petrol. Its limits: 715/2007, Annex I, Tables 3 and 4; 692/2008, Article 3(7) and Annex XI.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol, ng],
    petrol_emergency_only: yes, petrol_tank: 15 l, obd_stage: Euro 5+}
  tests: [{test: type2, fuel: E5}, {test: type6, fuel: E5}, {test: obd, fuel: E5}]

tests:
  - test: A reserve switches off the limits of the type 2, 4 and 6 tests and of OBD, on petrol alone
    expect:
      values:
        petrol_limits: >-
          CO at idle, CO at high idle, Evaporative emissions, CO at low temperature, THC at low temperature,
          CO in the OBD test, NMHC in the OBD test, NOx in the OBD test
        reserve_petrols: E5

  - test: CO at high idle is still questioned above 0.2 %, and THC at low temperature above 1.8 g/km
    examples: |
      tests[0].co_high_idle | tests[1].thc || contradiction/type2/E5/co_high_idle | contradiction/type6/E5/thc
      0.2 %                 | 1.8 g/km     || absent                              | absent
      0.21 %                | 1.81 g/km    || review                              | review

  - test: So are OBD results above 1900 mg/km of CO and 250 mg/km of NMHC
    examples: |
      tests[2].co | tests[2].nmhc || contradiction/obd/E5/co | contradiction/obd/E5/nmhc
      1900 mg/km  | 250 mg/km     || absent                  | absent
      1901 mg/km  | 251 mg/km     || review                  | review

  - test: A low run does not hide a high one
    dossier: {tests: [{test: type6, fuel: E5, co: 5 g/km}, {test: type6, fuel: E5, co: 15.1 g/km}]}
    expect:
      findings: {contradiction/type6/E5/co: review}

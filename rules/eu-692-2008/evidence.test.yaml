# A made-up petrol car with port injection, on which no particulate limit binds.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol],
            direct_injection: no, obd_stage: Euro 5+}
  deterioration: assigned
  regeneration: none

tests:
  - test: The G of a category outranks off_road, and ends the limits for seven occupants
    dossier:
      vehicle: {ignition: compression, fuels: [diesel], reference_mass: 2200 kg, social_needs: seven_occupants}
    examples: |
      vehicle.category | vehicle.off_road || contradiction/off_road | is_off_road | has_social_needs_limits
      M1G              | no               || review                 | yes         | no
      M1G              | -                || absent                 | yes         | no
      M1G              | yes              || absent                 | yes         | no
      M1               | yes              || absent                 | yes         | no
      M1               | no               || absent                 | no          | yes

  - test: A PM result that is not judged is questioned above 0.7 × 4.5 mg/km
    dossier: {tests: [{test: type1, fuel: E5, pm: 1 mg/km}, {test: type1, fuel: E5}]}
    examples: |
      vehicle.direct_injection | tests[1].pm || contradiction/type1/E5/pm
      no                       | 3.15 mg/km  || absent
      no                       | 3.16 mg/km  || review 3.16 mg/km
      yes                      | 3.16 mg/km  || absent

  - test: So is a petrol run of a car whose petrol is said to be a reserve, above 0.7 × 60 mg/km
    dossier:
      vehicle: {fuels: [petrol, ng], petrol_tank: 10 l, petrol_emergency_only: yes}
      tests: [{test: type1, fuel: E5}]
    examples: |
      tests[0].nox || contradiction/type1/E5/nox
      42 mg/km     || absent
      43 mg/km     || review

  - test: An OBD result for PM that is not judged is questioned above 50 mg/km
    dossier: {tests: [{test: obd, fuel: E5, pm: 1 mg/km}, {test: obd, fuel: E5}]}
    examples: |
      vehicle.direct_injection | tests[1].pm || contradiction/obd/E5/pm
      no                       | 50 mg/km    || absent
      no                       | 50.1 mg/km  || review 50.1 mg/km
      yes                      | 50.1 mg/km  || absent

  - test: Smoke that would fail with a turbocharger, above 1.495 + 0.5, questions the claim that there is none
    dossier:
      vehicle: {ignition: compression, fuels: [diesel], engine_capacity: 6 l, strokes: four}
      tests:
        - {test: smoke, fuel: B5, speed: 2000 rpm, absorption: 1.3 1/m}
        - {test: smoke, fuel: B5, speed: 4000 rpm, absorption: 1.0 1/m}
    examples: |
      vehicle.turbocharged | tests[1].free_acceleration || contradiction/smoke/B5/free_acceleration
      no                   | 1.995 1/m                  || absent
      no                   | 1.996 1/m                  || review
      yes                  | 1.996 1/m                  || absent

  - test: Ageing results count against the assigned 1.6, whatever method or fuel their entry names
    dossier: {tests: [{test: type5, fresh: {nox: 10 mg/km}}]}
    examples: |
      tests[0].fuel | tests[0].method | tests[0].aged.nox || contradiction/type5/E5/nox | contradiction/type5/G20/nox
      E5            | assigned        | 16 mg/km          || absent                     | absent
      E5            | assigned        | 16.1 mg/km        || review                     | absent
      G20           | whole_vehicle   | 16.1 mg/km        || absent                     | review
      # This one is judged as an ageing test.
      E5            | whole_vehicle   | 16.1 mg/km        || absent                     | absent

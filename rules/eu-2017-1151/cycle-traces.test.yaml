# The transcribed cycles against the checksums of Table A1/13.
dossier:
  regulation: eu-2017-1151
  date: 2022-03-01
  approval: new_type
  stage: Euro 6d-ISC-FCM
  vehicle: {category: M1, mass_in_running_order: 1400 kg, reference_mass: 1425 kg, powertrain: combustion, ignition: positive,
            direct_injection: no, turbocharged: yes, fuels: [petrol], power: 96 kW, top_speed: 195 km/h, transmission: automatic}
  deterioration: {co: 1, thc: 1, nmhc: 1, nox: 1}
  regeneration: none
  atct_factor: 1
  road_loads:
    H: {test_mass: 1700 kg, f0: 140 N, f1: 0.5 N/(km/h), f2: 0.034 N/(km/h)2, rolling_resistance: 8.6 kg/t, drag: 0.08 m2}
  tests: [{test: type1, fuel: E10}]

tests:
  - test: Each phase sums to its checksum, and lasts as long as point 3.4 says
    examples: |
      vehicle.cycle_class | phase      || sum(target.speed[is_in_phase]) | speed_checksum | count(is_in_phase)
      class1              | low        || 11988.4 km/h                   | 11988.4 km/h   | 589
      class1              | medium     || 17162.8 km/h                   | 17162.8 km/h   | 433
      class1              | second_low || 11988.4 km/h                   | 11988.4 km/h   | 589
      class2              | low        || 11162.2 km/h                   | 11162.2 km/h   | 589
      class2              | medium     || 17054.3 km/h                   | 17054.3 km/h   | 433
      class2              | high       || 24450.6 km/h                   | 24450.6 km/h   | 455
      class2              | extra_high || 28869.8 km/h                   | 28869.8 km/h   | 323
      class3a             | low        || 11140.3 km/h                   | 11140.3 km/h   | 589
      class3a             | medium     || 16995.7 km/h                   | 16995.7 km/h   | 433
      class3a             | high       || 25646.0 km/h                   | 25646.0 km/h   | 455
      class3a             | extra_high || 29714.9 km/h                   | 29714.9 km/h   | 323
      class3b             | low        || 11140.3 km/h                   | 11140.3 km/h   | 589
      class3b             | medium     || 17121.2 km/h                   | 17121.2 km/h   | 433
      class3b             | high       || 25782.2 km/h                   | 25782.2 km/h   | 455
      class3b             | extra_high || 29714.9 km/h                   | 29714.9 km/h   | 323

  - test: So does each cycle
    examples: |
      vehicle.cycle_class || sum(target.speed) | max(target.time) | max(target.speed) | cycle_top_speed | sum(theoretical_distance for phase in cycle_phases)
      class1              || 41139.6 km/h      | 1611 s           | 64.4 km/h         | 64.4 km/h       | about 11427.7 m
      class2              || 81536.9 km/h      | 1800 s           | 123.1 km/h        | 123.1 km/h      | about 22649.1 m
      class3a             || 83496.9 km/h      | 1800 s           | 131.3 km/h        | 131.3 km/h      | about 23193.6 m
      class3b             || 83758.6 km/h      | 1800 s           | 131.3 km/h        | 131.3 km/h      | about 23266.3 m

  - test: The speeds that point 8.3 quotes stand at their seconds
    expect:
      values:
        item(class1_trace.v, 765): 61.4 km/h
        item(class2_trace.v, 1575): 109.9 km/h
        item(class3b_trace.v, 1567): 111.9 km/h

  - test: The distances of class 3b
    examples: |
      phase      || theoretical_distance
      low        || about 3094.5 m
      medium     || about 4755.9 m
      high       || about 7161.7 m
      extra_high || about 8254.1 m

  - test: Class 1 has neither a high nor an extra high phase, and the others no second low one
    examples: |
      vehicle.cycle_class | phase      || speed_checksum
      class1              | high       || -
      class1              | extra_high || -
      class2              | second_low || -
      class3a             | second_low || -
      class3b             | second_low || -

  - test: While the class cannot be told, the run's phases are taken
    set: {vehicle.power: "-"}
    examples: |
      tests[0].phases.second_low.co2 || count(cycle_phases)
      -                              || 4
      150 g/km                       || 3

  - test: The last phase ends with its cycle
    examples: |
      phase      || phase_seconds.end
      extra_high || 1800 s
      second_low || 1611 s

# A made-up road load. The energies were summed second by second, apart from the rules.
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
  - test: One second from 50 to 53.6 km/h
    with: {at_speed: 51.8 km/h, at_acceleration: 1 m/s2, load_f0: 100 N, load_f1: 0.5 N/(km/h), load_f2: 0.03 N/(km/h)2, load_mass: 1500 kg}
    expect:
      values: {driving_force: 1751.3972 N, driving_force * at_speed * 1 s: about 25200.66 Ws}

  - test: The energy of each cycle
    with: {test_vehicle: H, phase: cycle}
    examples: |
      vehicle.cycle_class || tested_energy     | cycle/H/energy
      class1              || about 3380315 Ws  | about 3380315 Ws
      class2              || about 11150403 Ws | about 11150403 Ws
      class3a             || about 12978375 Ws | about 12978375 Ws
      class3b             || about 13139403 Ws | about 13139403 Ws

  - test: The energy of each phase
    with: {test_vehicle: H}
    examples: |
      vehicle.cycle_class | phase      || tested_energy
      class3b             | low        || about 1450189 Ws
      class3b             | medium     || about 2477194 Ws
      class3b             | high       || about 3649037 Ws
      class3b             | extra_high || about 5562983 Ws
      class1              | second_low || about 1000474 Ws

  - test: A modified cycle gives no energy
    examples: |
      vehicle.power | vehicle.top_speed || cycle/H/energy
      50 kW         | 195 km/h          || absent
      96 kW         | 130 km/h          || absent

  - test: A tested vehicle needs its road load
    examples: |
      road_loads.H.f2 || road_load/H
      0.034 N/(km/h)2 || pass
      -               || missing

  - test: The test mass is at least the mass in running order and 25 kg
    examples: |
      road_loads.H.test_mass || contradiction/road_load/test_mass
      1425 kg                || absent
      1424.9 kg              || review

  - test: The cycle starts from rest
    expect: {values: {"item(each_second.speed, 1)": 0 km/h}}

  - test: Only a second with a positive force counts
    with: {phase: cycle, load_f1: 0 N/(km/h), load_f2: 0 N/(km/h)2, load_mass: 0 kg}
    examples: |
      load_f0 || sum(distance_terms.d[is_pulling])
      0 N     || 0 m
      1 N     || about 23266.3 m

# A made-up car of 1325 kg without its driver.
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
  - test: The class goes by power to mass, then by speed
    examples: |
      vehicle.power | vehicle.top_speed || class_due | cycle/class
      29.15 kW      | 195 km/h          || class1    | pass
      29.16 kW      | 195 km/h          || class2    | pass
      45.05 kW      | 195 km/h          || class2    | pass
      45.06 kW      | 119.9 km/h        || class3a   | pass
      45.06 kW      | 120 km/h          || class3b   | pass

  - test: Without the power there is no class
    set: {vehicle.power: "-"}
    expect: {findings: {cycle/class: missing}}

  - test: A hybrid is of class 3, and is never downscaled
    set: {vehicle.powertrain: hybrid, vehicle.power: 20 kW}
    examples: |
      vehicle.top_speed || class_due | cycle/H/downscaling
      119.9 km/h        || class3a   | absent
      120 km/h          || class3b   | absent

  - test: A higher class needs consent, and a lower one fails
    examples: |
      vehicle.power | vehicle.top_speed | vehicle.cycle_class || cycle/class
      40 kW         | 150 km/h          | class1              || fail
      40 kW         | 150 km/h          | class2              || pass
      40 kW         | 120 km/h          | class3a             || fail
      40 kW         | 119.9 km/h        | class3a             || review
      40 kW         | 150 km/h          | class3b             || review
      96 kW         | 110 km/h          | class3b             || review
      96 kW         | 110 km/h          | class2              || fail

  - test: Certified results need no cycle
    set: {"tests[0].basis": final}
    expect: {findings: {cycle/class: absent, road_load/H: absent}}

  - test: Before 2019, a class that rests on the 75 kg is for a person to confirm
    examples: |
      date       | vehicle.power || cycle/first_text
      2018-12-31 | 29.15 kW      || absent
      2018-12-31 | 29.16 kW      || review
      2018-12-31 | 30.8 kW       || review
      2018-12-31 | 30.81 kW      || absent
      2018-12-31 | 45.05 kW      || absent
      2018-12-31 | 47.6 kW       || review
      2018-12-31 | 47.61 kW      || absent
      2019-01-01 | 47.6 kW       || absent

  - test: A downscaling factor above 0.010 is for a person to confirm
    with: {test_vehicle: H}
    examples: |
      vehicle.power || required_power   | downscaling_factor | cycle/H/downscaling
      10 kW         || about 11.6677 kW | 0.128              | review
      11.92 kW      || about 11.6677 kW | 0.001              | absent
      11.94 kW      || about 11.6677 kW | 0                  | absent
      40 kW         || about 37.7312 kW | 0.047              | review
      43.5 kW       || about 37.7312 kW | 0.001              | absent
      43.7 kW       || about 37.7312 kW | 0                  | absent
      52.5 kW       || about 46.5375 kW | 0.011              | review
      52.6 kW       || about 46.5375 kW | 0.010              | absent
      53.6 kW       || about 46.5375 kW | 0.001              | absent
      53.8 kW       || about 46.5375 kW | 0                  | absent

  - test: So is a capped speed
    examples: |
      vehicle.top_speed || cycle/capped_speed | cycle_is_modified
      131.2 km/h        || review             | yes
      131.3 km/h        || absent             | no

  - test: The figures of point 8.3
    examples: |
      vehicle.cycle_class || downscaling.r0 | downscaling.a1 | downscaling.b1
      class1              || 0.978          | 0.680          | -0.665
      class2              || 0.866          | 0.606          | -0.525
      class3b             || 0.867          | 0.588          | -0.510

  - test: One measured run beside certified results needs its cycle
    dossier: {tests: [{test: type1, fuel: E10, basis: final}, {test: type1, fuel: E10, vehicle: L}]}
    expect: {findings: {cycle/class: pass}}

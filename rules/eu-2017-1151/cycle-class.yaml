# Which cycle the vehicle drives, and whether the law modifies it. A modified cycle is not recomputed.
section: type1
words: {class1: class 1, class2: class 2, class3a: class 3a, class3b: class 3b}
inputs:
  vehicle.cycle_class:
    label: Cycle driven
    choices: [class1, class2, class3a, class3b]
    spellings: {1: class1, 2: class2, 3a: class3a, 3b: class3b}
    hint: Leave it out to take the class that power, mass and speed give.
    cite: "2017/1151: Annex XXI, Sub-Annex 1, point 2"
rules:
  type1_runs: {title: The type 1 runs, formula: 'matching(tests, test="type1")'}

  has_measured_type1:
    title: The dossier has a measured type 1 run
    formula: any(run.basis == "measured" for run in type1_runs)

  power_to_mass:
    title: Ratio of power to mass Pmr
    formula: vehicle.power / (vehicle.mass_in_running_order - 75 kg)
    unit: W/kg
    cite: Annex XXI, Sub-Annex 1, point 1
    source: read

  class_due:
    title: Class of the vehicle
    table: |
      vehicle.powertrain | power_to_mass                     | vehicle.top_speed || class [word]
      combustion         | at most 22 W/kg                   | any               || class1
      combustion         | above 22 W/kg and at most 34 W/kg | any               || class2
      combustion         | above 34 W/kg                     | below 120 km/h    || class3a
      combustion         | above 34 W/kg                     | at least 120 km/h || class3b
      not combustion     | any                               | below 120 km/h    || class3a
      not combustion     | any                               | at least 120 km/h || class3b
    cite: Annex XXI, Sub-Annex 1, point 2
    source: read

  cycle_class:
    title: Cycle driven
    formula: vehicle.cycle_class if given(vehicle.cycle_class) else class_due
    brief: yes

  named_class: {title: A class of cycle, variable: choices(vehicle.cycle_class)}

  class_rank:
    title: Order of the classes
    table: |
      named_class || rank
      class1      || 1
      class2      || 2
      class3a     || 3
      class3b     || 4
    quiet: yes
    cite: Annex XXI, Sub-Annex 1, point 10.1
    source: read

  class_fits:
    title: Class of the cycle
    check: cycle/class
    when: has_measured_type1 or given(vehicle.cycle_class)
    value: cycle_class
    where: {driven: class_rank(named_class=cycle_class), due: class_rank(named_class=class_due)}
    outcomes:
      - {fail: driven < due, say: "The cycle of {cycle_class} was driven, but the vehicle is of {class_due}."}
      - fail: cycle_class == "class3a" and vehicle.top_speed >= 120 km/h
        say: A vehicle that reaches 120 km/h drives the cycle of class 3b, not 3a.
        cite: Annex XXI, Sub-Annex 1, point 10.1
        source: read
      - review: driven > due
        say: "The vehicle is of {class_due}. Confirm that the cycle of {cycle_class} was driven with the authority's consent, or because the speed is capped."
        cite: Annex XXI, Sub-Annex 1, points 9.1 and 10.1
        source: read
      - {otherwise: pass, say: "The vehicle drives the cycle of {cycle_class}."}
    cite: Annex XXI, Sub-Annex 1, point 2
    source: read

  class_before_2019:
    title: Class of the cycle before 2019
    check: cycle/first_text
    when: has_measured_type1 and vehicle.powertrain == "combustion" and any(lower <= bound < power_to_mass for bound in [22 W/kg, 34 W/kg])
    where: {lower: vehicle.power / vehicle.mass_in_running_order}
    outcomes:
      - otherwise: review
        say: The text as first adopted may not have taken 75 kg off the mass. The vehicle would then be of a lower class. Confirm its class.
    cite: Annex XXI, Sub-Annex 1, point 2
    source: unverified

  downscaling:
    title: Figures of the downscaling
    table: |
      cycle_class      || v [km/h] | a [m/s2] | r0    | a1    | b1
      class1           || 61.4     | 0.22     | 0.978 | 0.680 | -0.665
      class2           || 109.9    | 0.36     | 0.866 | 0.606 | -0.525
      class3a, class3b || 111.9    | 0.50     | 0.867 | 0.588 | -0.510
    quiet: yes
    cite: Annex XXI, Sub-Annex 1, point 8.3
    source: read

  required_power:
    title: Highest power that the cycle requires
    formula: >
      driving_force(at_speed=downscaling.v, at_acceleration=downscaling.a, load_f0=road_load.f0, load_f1=road_load.f1,
      load_f2=road_load.f2, load_mass=road_load.test_mass) * downscaling.v
    unit: kW
    reading: The equations of the downscaling factor were not in the copy read. They are those of a later draft of UN Regulation No 154.
    cite: Annex XXI, Sub-Annex 1, point 8.3
    source: parallel

  downscaling_factor:
    title: Downscaling factor fdsc
    formula: 0 if r_max < downscaling.r0 else round(downscaling.a1 * r_max + downscaling.b1, 3)
    where: {r_max: required_power / vehicle.power}
    cite: Annex XXI, Sub-Annex 1, point 8.3
    source: parallel

  is_downscaled:
    title: The cycle is downscaled
    formula: vehicle.powertrain in ["combustion", "electric"] and downscaling_factor > 0.010
    cite: Annex XXI, Sub-Annex 1, points 8 and 8.3; Annex XXI, Sub-Annex 8, point 1.4.1.2
    source: read

  cycle_top_speed:
    title: Highest speed of the cycle
    table: |
      cycle_class      || speed [km/h]
      class1           || 64.4
      class2           || 123.1
      class3a, class3b || 131.3
    cite: Annex XXI, Sub-Annex 1, Tables A1/2, A1/6 and A1/12
    source: read

  is_capped: {title: The vehicle cannot reach the cycle's highest speed, formula: vehicle.top_speed < cycle_top_speed}

  cycle_is_modified:
    title: The cycle of a test vehicle is downscaled or capped
    formula: is_capped or any(is_downscaled for test_vehicle in vehicles_loaded)

  downscaled_cycle:
    title: Downscaling
    check: cycle/{test_vehicle}/downscaling
    for_each: {test_vehicle: vehicles_loaded}
    when: has_measured_type1 and is_downscaled
    value: downscaling_factor
    outcomes:
      - otherwise: review
        say: "The downscaling factor is {value}. The downscaled cycle is not recomputed: confirm the trace driven, and the distances and energies that rest on it."
    cite: Annex XXI, Sub-Annex 1, point 8
    source: read

  capped_cycle:
    title: Capped speed
    check: cycle/capped_speed
    when: has_measured_type1 and is_capped
    outcomes:
      - otherwise: review
        say: "The vehicle reaches {vehicle.top_speed}, and the cycle {cycle_top_speed}. The capped cycle is not recomputed: confirm the trace driven, and the energies that rest on it."
    cite: Annex XXI, Sub-Annex 1, point 9
    source: read

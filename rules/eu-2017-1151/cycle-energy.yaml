# The road loads of the test vehicles, and the energy that a road load demands over the cycle or a phase.
section: type1
inputs:
  road_loads:
    label: Road loads
    index: {H: H, L: L, M: M}
    cite: "2017/1151: Annex XXI, Sub-Annex 4"
    fields:
      test_mass: {label: Test mass, unit: kg, minimum: 100, usual: 500 to 5500}
      f0: {label: Road load coefficient f0, unit: N, above: 0, usual: 30 to 700}
      f1: {label: Road load coefficient f1, unit: N/(km/h), minimum: none, usual: -2 to 3.5}
      f2: {label: Road load coefficient f2, unit: N/(km/h)2, above: 0, usual: 0.012 to 0.2}
      rolling_resistance: {label: Rolling resistance, unit: kg/t, above: 0, usual: 3 to 14, hint: "As measured; of unlike axles, the mean by their share of the mass."}
      drag: {label: Difference in CdA from vehicle L, unit: m2, minimum: none, usual: -0.3 to 1.5}
rules:
  road_load: {title: The road load of a test vehicle, formula: "road_loads[test_vehicle]", quiet: yes}

  vehicles_loaded:
    title: The test vehicles whose road load is given
    formula: each(test_vehicle for test_vehicle in ["H", "L", "M"] if given(road_loads[test_vehicle]))

  load_f0: {title: Road load coefficient f0, variable: number in N, quiet: yes}
  load_f1: {title: Road load coefficient f1, variable: number in N/(km/h), quiet: yes}
  load_f2: {title: Road load coefficient f2, variable: number in N/(km/h)2, quiet: yes}
  load_mass: {title: Test mass, variable: number in kg, quiet: yes}
  at_speed: {title: A speed, variable: anything, quiet: yes}
  at_acceleration: {title: An acceleration, variable: anything, quiet: yes}

  driving_force:
    title: Driving force
    formula: load_f0 + load_f1 * at_speed + load_f2 * at_speed ^ 2 + 1.03 * load_mass * at_acceleration
    quiet: yes
    cite: Annex XXI, Sub-Annex 7, point 5
    source: parallel

  each_second:
    title: The target trace, from each second to the next
    table: |
      cycle_class || speed                    | acceleration
      any         || (before + after) / 2     | (after - before) / 1 s
    where: {before: "previous(target.speed, 0 km/h)", after: target.speed}
    quiet: yes
    cite: Annex XXI, Sub-Annex 7, point 5
    source: parallel

  is_pulling:
    title: The driving force is positive
    formula: driving_force(at_speed=each_second.speed, at_acceleration=each_second.acceleration) > 0 N
    quiet: yes
    cite: Annex XXI, Sub-Annex 7, point 5
    source: parallel

  distance_terms:
    title: Each second's distance d, alone and times v, v² and a
    table: |
      phase     || d        | dv           | dv2              | da
      cycle     || step     | step * v     | step * v ^ 2     | step * a
      otherwise || in_phase | in_phase * v | in_phase * v ^ 2 | in_phase * a
    where:
      v: each_second.speed
      a: each_second.acceleration
      step: each_second.speed * 1 s
      in_phase: step if is_in_phase else 0 m
    quiet: yes

  # The sum of force × distance over the seconds with a positive force. It is multiplied out, so that it stays exact
  # and can be redone from four sums.
  energy_demand:
    title: Energy demand
    formula: f0 * Sd + f1 * Sdv + f2 * Sdv2 + 1.03 * TM * Sda
    unit: Ws
    where:
      f0: load_f0 in N
      f1: load_f1 in N/(km/h)
      f2: load_f2 in N/(km/h)2
      TM: load_mass in kg
      Sd: sum(distance_terms.d[is_pulling]) in m
      Sdv: sum(distance_terms.dv[is_pulling]) / 1 km/h in m
      Sdv2: sum(distance_terms.dv2[is_pulling]) / 1 km/h / 1 km/h in m
      Sda: sum(distance_terms.da[is_pulling]) / 1 m/s2 in m
    reading: >-
      Sd, Sdv, Sdv2 and Sda are the sums of d, d × v, d × v² and d × a over the seconds in which the driving force is
      positive, with d in m, v in km/h and a in m/s².
    cite: Annex XXI, Sub-Annex 7, point 5
    source: parallel

  tested_energy:
    title: Energy demand of the test vehicle
    formula: energy_demand(load_f0=road_load.f0, load_f1=road_load.f1, load_f2=road_load.f2, load_mass=road_load.test_mass)

  tested_energy_figure:
    title: Cycle energy demand
    figure: cycle/{test_vehicle}/energy
    with: {phase: cycle}
    for_each: {test_vehicle: vehicles_loaded}
    when: not is_capped and not is_downscaled
    value: tested_energy
    cite: Annex XXI, Sub-Annex 7, point 5
    source: read

  road_load_given:
    title: Road load
    check: road_load/{test_vehicle}
    for_each: {test_vehicle: joined(run.vehicle for run in type1_runs if run.basis == "measured")}
    needs: each(road_load.test_mass, road_load.f0, road_load.f1, road_load.f2)
    cite: Annex XXI, Sub-Annex 6, point 2.3.1
    source: read

  test_mass_possible:
    title: Test mass against the mass in running order
    check: contradiction/road_load/test_mass
    cross_check: yes
    outcomes:
      - review: road_loads.H.test_mass < vehicle.mass_in_running_order + 25 kg
        say: "The test mass of vehicle H, {road_loads.H.test_mass}, is less than the mass in running order of {vehicle.mass_in_running_order} plus 25 kg."
    cite: Annex XXI, point 3.2.25
    source: read

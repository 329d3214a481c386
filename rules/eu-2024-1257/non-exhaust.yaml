# Brakes, tyres, the traction battery and the range in the cold.
section: non_exhaust
inputs:
  tests.brakes:
    label: Brake test
    type: variant
    cite: Annex III, Table 4
    hint: On the WLTP brake cycle. It needs no fuel.
    fields:
      pm10: {label: PM10, unit: mg/km, usual: 0.05 to 45, hint: Of the whole vehicle.}
  tests.battery:
    label: Battery durability
    type: variant
    cite: Annex II
    hint: The state of health of one vehicle's battery. It needs no fuel.
    fields:
      age: {label: Age of the vehicle, unit: years, usual: 0.1 to 25}
      odometer: {label: Odometer, unit: km, usual: 1000 to 900000}
      energy: {label: "Battery energy, as a share of that when new", unit: "%", usual: 30 to 105}
  tests.cold_range:
    label: Electric range at low temperature
    type: variant
    cite: Annex V, Table 1
    hint: Of a pure electric vehicle. It needs no fuel.
    fields:
      electric_range: {label: Electric range, unit: km, above: 0, usual: 20 to 1000}

rules:
  tests_without_fuel: {title: The tests that need no fuel, formula: 'each("brakes", "battery", "cold_range")', quiet: yes}
  vehicle_entries: {title: The runs of a test that needs no fuel, formula: "matching(tests, test=test)"}
  is_pure_electric: {title: The vehicle is pure electric, formula: vehicle.powertrain == "electric", quiet: yes}
  has_traction_battery: {title: The vehicle is pure electric or a plug-in hybrid, formula: is_pure_electric or is_plug_in}

  vehicle_tests_due:
    title: The tests without a fuel that are due
    formula: >
      each(test for test in ["brakes", "cold_range"]
      if is_light_duty and not is_temporary and not is_only_declared and (test == "brakes" or is_pure_electric))
    cite: "Annex V, Tables 1 and 11; 2025/1706: Annex I, Appendix 6, Table 1"
    source: read

  vehicle_test_present:
    title: Required test
    check: test/{test}
    section: tests
    for_each: {test: vehicle_tests_due}
    outcomes:
      - {pass: given(vehicle_entries), say: "Runs in the dossier: {count(vehicle_entries)}."}
      - {otherwise: missing, say: "No run yet. Add one under tests."}
    cite: Annex V, Tables 1 and 11
    source: read

  plan_vehicle_tests:
    title: Required test
    plan: tests
    section: tests
    for_each: {test: vehicle_tests_due}
    entry: {test: test}
    across: {pollutant: each("pm10") if test == "brakes" else each()}
    limit: brake_limit
    cite: Annex V, Tables 1 and 11
    source: read

  brake_limit:
    title: Brake particle limit
    table: |
      date                                 | vehicle_class | is_pure_electric || PM10 [mg/km] | cite
      until 2029-12-31                     | not N1 III    | yes              || 3            | Annex I, Table 4
      until 2029-12-31                     | not N1 III    | no               || 7            | Annex I, Table 4
      until 2029-12-31                     | N1 III        | yes              || 5            | Annex I, Table 4
      until 2029-12-31                     | N1 III        | no               || 11           | Annex I, Table 4
      from 2030-01-01 and until 2034-12-31 | any           | any              || -            | Annex I, Table 5
      from 2035-01-01                      | any           | any              || 3            | Annex I, Table 8
    source: read

  brake_result:
    title: Brake particles
    check: limit/brakes/pm10
    with: {test: brakes}
    when: is_light_duty and given(vehicle_entries)
    value: each(run.pm10 for run in vehicle_entries)
    limit: brake_limit
    bar: yes
    where: {is_above: limit != none and any(one_result > limit for one_result in value)}
    outcomes:
      - {fail: is_above and not is_temporary, say: "A result ({value}) is above the limit of {limit}."}
      - {review: is_above and is_temporary, say: "A result ({value}) is above the limit of {limit}, which does not bind at Euro 7-TEMP. Confirm the stage."}
      - {review: limit == none, say: "The limits from 2030 to 2034 are blank in the text that was read. Judge {value} by the later law."}
      - {otherwise: pass, say: "Each result ({value}) is within the limit of {limit}."}
    cite: Article 4(4); Annex III, Table 4
    source: read

  tyre_abrasion:
    title: Tyre abrasion
    check: limit/tyres/abrasion
    when: is_light_duty
    outcomes:
      - {otherwise: not_applicable, say: "The abrasion limits are blank in the text that was read. They will bind tyres, from 1 July 2028 for new types of class C1."}
    cite: Article 21; Annex I, Table 9
    source: read

  battery_period:
    title: Period of the battery's life
    table: |
      run.age                           | run.odometer                          || period [word]
      at most 5 years                   | at most 100000 km                     || first
      at most 5 years                   | above 100000 km and at most 160000 km || second
      above 5 years and at most 8 years | at most 160000 km                     || second
      otherwise                                                                 || later
    cite: Annex II
    source: read

  least_battery_energy:
    title: Least battery energy
    across: period
    cells: "%"
    table: |
      vehicle.category || first | second | later | cite
      M1               || 80    | 72     | -     | Annex II, Table 1
      not M1           || 75    | 67     | -     | Annex II, Table 2
    source: read

  period: {title: A period of the battery's life, variable: 'each("first", "second", "later")'}

  battery_result:
    title: Battery durability
    check: limit/battery/energy{run}
    with: {test: battery}
    for_each: {run: vehicle_entries}
    when: is_light_duty
    value: run.energy
    limit: least_battery_energy(period=battery_period)
    where: {is_below: limit != none and value < limit}
    outcomes:
      - {fail: is_below and has_traction_battery and not is_temporary, say: "{value} is below the minimum of {limit}."}
      - review: is_below
        say: "{value} is below {limit}. That binds only pure electric vehicles and plug-in hybrids, and not at Euro 7-TEMP. Confirm the powertrain and the stage."
      - {pass: limit != none and value >= limit, say: "{value} is at least the minimum of {limit}."}
      - {otherwise: not_applicable, say: "Beyond 8 years or 160 000 km, the minimum is blank in the text that was read."}
    reading: The procedure for a family of vehicles could not be read. Each battery in the dossier is held to the minimum.
    cite: Article 6(1); Annex II
    source: read

  cold_range_result:
    title: Electric range at low temperature
    check: limit/cold_range/electric_range{run}
    with: {test: cold_range}
    for_each: {run: vehicle_entries}
    value: run.electric_range
    outcomes:
      - {review: not is_pure_electric, say: "This test is for a pure electric vehicle. Confirm the powertrain."}
      - {otherwise: pass, say: "The range of {value} is recorded. It has no limit, and the procedure could not be read."}
    cite: Annex V, Table 1
    source: read

# A made-up family. The energies were summed second by second, apart from the rules.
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
    L: {test_mass: 1500 kg, f0: 100 N, f1: 0.4 N/(km/h), f2: 0.03 N/(km/h)2, rolling_resistance: 6.4 kg/t}
  interpolation: {nv_difference: 0 %}
  # The runs are even and low, so that each declared value stands and is that of every phase.
  tests:
    - &run
      test: type1
      fuel: E10
      co: 300 mg/km
      thc: 30 mg/km
      density: 0.75062 kg/l
      phases:
        low: {distance: 3.0945 km, co2: 12 g/km, battery: 0 Wh}
        medium: {distance: 4.7559 km, co2: 12 g/km, battery: 0 Wh}
        high: {distance: 7.1617 km, co2: 12 g/km, battery: 0 Wh}
        extra_high: {distance: 8.2541 km, co2: 12 g/km, battery: 0 Wh}
    - &low {<<: *run, vehicle: L}
  declared: [&H {fuel: E10, co2: 155 g/km}, &L {fuel: E10, vehicle: L, co2: 135 g/km}]
  individuals: [&V1 {id: V1, test_mass: 1600 kg, rolling_resistance: 7.1 kg/t, drag: 0.03 m2, co2: 143 g/km}]

tests:
  # The road load of an individual vehicle
  - test: From the road loads to K
    with: &first {individual: "item(individuals, 1)", low_end: L, high_end: H, phase: cycle, fuel: E10}
    expect:
      values:
        refitted_f0: about 96.86344 N
        refitted_f2: about 0.02935989 N/(km/h)2
        individual_f0: about 111.98702 N
        individual_f2: about 0.03109993 N/(km/h)2
        low_energy: about 11107515 Ws
        high_energy: about 13139403 Ws
        individual_energy: about 11927104 Ws
        coefficient: about 0.403363

  - test: A slow vehicle or cycle has fewer reference speeds
    with: *first
    examples: |
      vehicle.top_speed | vehicle.cycle_class || count(reference_speeds) | refitted_f0
      144.1 km/h        | class3b             || 12                      | about 96.86344 N
      144 km/h          | class3b             || 11                      | about 97.05299 N
      195 km/h          | class2              || 12                      | about 96.86344 N
      195 km/h          | class1              || 6                       | about 98.00802 N

  - test: The test mass from its parts
    with: *first
    dossier: {individuals: [{id: V1, options_mass: 60 kg, max_options_mass: 100 kg, max_laden_mass: 1950 kg}]}
    examples: |
      vehicle.category | individuals[0].mass_in_running_order | individuals[0].test_mass || own_test_mass | contradiction/individual/V1/test_mass
      M1               | -                                    | -                        || 1548.75 kg    | absent
      N1               | -                                    | -                        || 1604 kg       | absent
      M1               | 1500 kg                              | -                        || 1633.75 kg    | absent
      M1               | -                                    | 1547.75 kg               || 1548.75 kg    | absent
      M1               | -                                    | 1547.7 kg                || 1548.75 kg    | review
      M1               | -                                    | 1560 kg                  || 1560 kg       | review

  - test: A test mass below the vehicle's own mass is questioned
    examples: |
      individuals[0].mass_in_running_order || contradiction/individual/V1/test_mass
      1575 kg                              || absent
      1575.1 kg                            || review

  - test: Table A4/2 until August 2023
    set: {date: 2023-08-31}
    across: tyre_group
    value: class_resistance
    examples: |
      energy_class || C1        | C2        | C3
      A            || 5.9 kg/t  | 4.9 kg/t  | 3.5 kg/t
      B            || 7.1 kg/t  | 6.1 kg/t  | 4.5 kg/t
      C            || 8.4 kg/t  | 7.4 kg/t  | 5.5 kg/t
      D            || -         | -         | 6.5 kg/t
      E            || 9.8 kg/t  | 8.6 kg/t  | 7.5 kg/t
      F            || 11.3 kg/t | 9.9 kg/t  | 8.5 kg/t
      G            || 12.9 kg/t | 11.2 kg/t | -

  - test: Table A4/2 from September 2023
    set: {date: 2023-09-01}
    across: tyre_group
    value: class_resistance
    examples: |
      energy_class || C1        | C2       | C3
      A            || 5.9 kg/t  | 4.9 kg/t | 3.5 kg/t
      B            || 7.1 kg/t  | 6.1 kg/t | 4.5 kg/t
      C            || 8.4 kg/t  | 7.4 kg/t | 5.5 kg/t
      D            || 9.8 kg/t  | 8.6 kg/t | 6.5 kg/t
      E            || 11.3 kg/t | 9.9 kg/t | 7.5 kg/t
      F            || -         | -        | -
      G            || -         | -        | -

  - test: The tyre class gives the same as its value
    dossier: {individuals: [{id: V1, test_mass: 1600 kg, tyre_category: C1, tyre_class: B, drag: 0.03 m2, co2: 143 g/km}]}
    examples: |
      individuals[0].tyre_class | individuals[0].tyre_category || individual/V1/co2  | individual/V1/stated_co2
      B                         | C1                           || about 143.067 g/km | pass
      D                         | C1                           || absent             | review
      B                         | -                            || absent             | missing

  - test: Unlike axles count by their share of the mass
    with: *first
    dossier: {individuals: [{id: V1, tyre_category: C1, tyre_class: B, rear_tyre_class: C, front_axle_share: 60 %}]}
    expect: {values: {own_resistance: 7.62 kg/t}}

  - test: A typed rolling resistance is held against the classes; from 2023 one better than class A counts
    with: *first
    set: {"individuals[0].tyre_category": C1}
    examples: |
      date       | individuals[0].tyre_class | individuals[0].rolling_resistance || own_resistance | contradiction/individual/V1/rolling_resistance
      2022-03-01 | -                         | 7.1 kg/t                          || 7.1 kg/t       | absent
      2022-03-01 | -                         | 7.0 kg/t                          || 7.0 kg/t       | review
      2022-03-01 | -                         | 7.4 kg/t                          || 7.4 kg/t       | review
      2022-03-01 | B                         | 7.05 kg/t                         || 7.1 kg/t       | absent
      2022-03-01 | B                         | 7.04 kg/t                         || 7.1 kg/t       | review
      2022-03-01 | B                         | 8.4 kg/t                          || 8.4 kg/t       | review
      2023-08-31 | A                         | 5.5 kg/t                          || 5.9 kg/t       | review
      2023-09-01 | A                         | 5.5 kg/t                          || 5.5 kg/t       | absent
      2023-09-01 | -                         | 5.5 kg/t                          || 5.5 kg/t       | absent
      2023-09-01 | B                         | 5.5 kg/t                          || 7.1 kg/t       | review
      2023-09-01 | A                         | 6.2 kg/t                          || 6.2 kg/t       | review

  - test: What H and L share, the individual takes from H
    with: *first
    examples: |
      road_loads.L.test_mass | road_loads.L.rolling_resistance | road_loads.H.drag || interpolated_mass | interpolated_resistance | individual_f0    | individual_f2
      1700 kg                | 6.4 kg/t                        | 0.08 m2           || 1700 kg           | 7.1 kg/t                | about 110.589 N  | about 0.03109993 N/(km/h)2
      1500 kg                | 8.6 kg/t                        | 0.08 m2           || 1600 kg           | 8.6 kg/t                | about 118.432 N  | about 0.03109993 N/(km/h)2
      1700 kg                | 8.6 kg/t                        | 0 m2              || 1700 kg           | 8.6 kg/t                | about 96.86344 N | about 0.02935989 N/(km/h)2

  - test: Drag is counted from vehicle L
    examples: |
      road_loads.L.drag || contradiction/road_load/drag
      0 m2              || absent
      0.6 m2            || review

  # The family
  - test: Its criteria
    examples: |
      vehicle.powertrain | interpolation.nv_difference || interpolation/criteria | interpolation/nv_ratio
      combustion         | 8 %                         || review                 | pass
      hybrid             | 8.1 %                       || review                 | fail

  - test: A single vehicle is no family
    dossier: {tests: [*run], declared: [*H], individuals: []}
    set: {road_loads.L: "-", interpolation: "-"}
    expect: {findings: {interpolation/criteria: absent, interpolation/E10/range: absent, interpolation/energy: absent}}

  - test: H demands more energy than L
    examples: |
      road_loads.L.f0 || interpolation/energy
      100 N           || pass
      250 N           || fail

  - test: The range is 5 g/km to 20 % of H plus 5, but at least 15 and at most 30, or 20 for a hybrid
    examples: |
      vehicle.powertrain | declared[0].co2 | declared[1].co2 || interpolation/E10/range
      combustion         | 155 g/km        | 150.01 g/km     || fail
      combustion         | 155 g/km        | 150 g/km        || pass 5 g/km
      combustion         | 155 g/km        | 125 g/km        || pass 30 g/km
      combustion         | 155 g/km        | 124.99 g/km     || fail
      combustion         | 100 g/km        | 75 g/km         || pass 25 g/km
      combustion         | 100 g/km        | 74.99 g/km      || fail
      combustion         | 40 g/km         | 25 g/km         || pass 15 g/km
      combustion         | 40 g/km         | 24.99 g/km      || fail
      hybrid             | 155 g/km        | 135 g/km        || pass 20 g/km
      hybrid             | 155 g/km        | 134.99 g/km     || fail
      combustion         | 155 g/km        | -               || missing

  - test: Before 2019 a doubtful range is for a person to judge
    set: {date: 2018-12-31, "declared[0].co2": 100 g/km}
    examples: |
      declared[1].co2 || interpolation/E10/range
      96 g/km         || review
      80 g/km         || pass
      79.99 g/km      || review
      60 g/km         || review

  - test: A road load matrix family may be wider, and its vehicles are not recomputed
    set: {interpolation.road_load_matrix: "yes", "declared[1].co2": 100 g/km}
    expect:
      findings: {interpolation/E10/range: review, interpolation/matrix: review, individual/V1/stated_co2: review}
      figures: {individual/V1/co2: absent}

  - test: H is above L in every phase, until August 2023
    examples: |
      date       | vehicle.powertrain | tests[1].phases.low.co2 || interpolation/E10/phases
      2022-03-01 | combustion         | 14 g/km                 || pass
      2022-03-01 | combustion         | 14.2 g/km               || fail
      2022-03-01 | hybrid             | 14.2 g/km               || review
      2018-12-31 | combustion         | 14.2 g/km               || review
      2023-09-01 | combustion         | 14.2 g/km               || absent

  - test: A road load for L calls for its test
    dossier: {tests: [*run], declared: [*H]}
    expect:
      findings: {interpolation/E10/L/tested: missing, interpolation/E10/H/tested: absent, interpolation/E10/range: missing, individual/V1/stated_co2: missing}
      figures: {individual/V1/co2: absent}

  - test: Vehicle M widens a hybrid's range by 10 g/km, and from September 2023 any family's
    dossier: &mid
      tests: [*run, *low, {<<: *run, vehicle: M}]
      declared: [*H, *L, {fuel: E10, vehicle: M, co2: 145 g/km}]
      road_loads: {M: {test_mass: 1600 kg, f0: 120 N, f1: 0.45 N/(km/h), f2: 0.032 N/(km/h)2, rolling_resistance: 7.5 kg/t, drag: 0.04 m2}}
      individuals: [*V1, {id: V2, test_mass: 1650 kg, rolling_resistance: 8.4 kg/t, drag: 0.06 m2}]
    examples: |
      date       | vehicle.powertrain | declared[1].co2 || interpolation/E10/range | interpolation/E10/M/linearity
      2022-03-01 | hybrid             | 125 g/km        || pass                    | pass
      2022-03-01 | hybrid             | 124.99 g/km     || fail                    | pass
      2023-08-31 | combustion         | 124.99 g/km     || fail                    | not_applicable
      2023-09-01 | combustion         | 115 g/km        || pass                    | pass
      2023-09-01 | combustion         | 114.99 g/km     || fail                    | pass
      2022-03-01 | hybrid             | -               || missing                 | missing

  - test: Its energy is within 10 % of the mean of H and L
    dossier: *mid
    set: {vehicle.powertrain: hybrid}
    expect:
      findings:
        interpolation/E10/M/energy: {status: pass, value: about 12122295 Ws, minimum: about 10910382 Ws, limit: about 13334911 Ws}

  - test: It is linear within 1 g/km, or within 3 % and 3 g/km; 2 g/km without a hybrid drive
    dossier: *mid
    with: {fuel: E10}
    examples: |
      date       | vehicle.powertrain | declared[0].co2 | declared[1].co2 | declared[2].co2 || is_split
      2022-03-01 | hybrid             | 155 g/km        | 135 g/km        | 147.98 g/km     || no
      2022-03-01 | hybrid             | 155 g/km        | 135 g/km        | 148 g/km        || yes
      2022-03-01 | hybrid             | 155 g/km        | 135 g/km        | 141.98 g/km     || yes
      2022-03-01 | hybrid             | 60 g/km         | 45 g/km         | 54.06 g/km      || no
      2022-03-01 | hybrid             | 60 g/km         | 45 g/km         | 54.07 g/km      || yes
      2022-03-01 | hybrid             | 30 g/km         | 20 g/km         | 25.99 g/km      || no
      2022-03-01 | hybrid             | 30 g/km         | 20 g/km         | 26 g/km         || yes
      2023-09-01 | hybrid             | 155 g/km        | 135 g/km        | 147.98 g/km     || no
      2023-09-01 | hybrid             | 155 g/km        | 135 g/km        | 148 g/km        || yes
      2023-09-01 | hybrid             | 60 g/km         | 45 g/km         | 54.06 g/km      || no
      2023-09-01 | hybrid             | 60 g/km         | 45 g/km         | 54.07 g/km      || yes
      2023-09-01 | combustion         | 155 g/km        | 135 g/km        | 146.98 g/km     || no
      2023-09-01 | combustion         | 155 g/km        | 135 g/km        | 146.99 g/km     || yes

  - test: If it is not, each vehicle is interpolated on its own side of M
    dossier: *mid
    set: {vehicle.powertrain: hybrid}
    examples: |
      declared[2].co2 || individual/V1/co2  | individual/V2/co2
      145 g/km        || about 143.067 g/km | about 150.759 g/km
      148 g/km        || about 145.652 g/km | about 152.067 g/km

  - test: The plot then bends at M
    dossier: *mid
    set: {vehicle.powertrain: hybrid, "declared[2].co2": 148 g/km}
    expect:
      plots: {Interpolation line (E10) / Interpolation line: 3, Interpolation line (E10) / Individual vehicles: 2}

  # The individual vehicles
  - test: CO2 of 135 and 155 gives 143, and fuel of 5.944 and 6.821 gives 6.3
    expect:
      figures:
        individual/V1/co2: {value: about 143.067 g/km, reported: 143}
        individual/V1/consumption: {value: about 6.29775 l/100km, reported: 6.3}
      plots:
        Interpolation line (E10) / Interpolation line / y: 135 to 155
        Interpolation line (E10) / Individual vehicles / 1: 11.9271 | 143.067 | V1
        Interpolation line (E10) / Test vehicles / 2: 11.1075 | 135 | L
      sheets:
        Individual vehicles (E10) / K: "0.40336"
        Individual vehicles (E10) / E3, kJ: "11927.1"
        Individual vehicles (E10) / FC: 6.298 l/100 km
        Individual vehicles (E10) / CO2: 143.07 g/km
        By phase (E10, CO2) / low: 144 g/km
        The ends of the interpolation line (E10, L, H) / Energy demand E2 of H: 1450189 Ws | 2477194 Ws | 3649037 Ws | 5562983 Ws | 13139403 Ws

  - test: Each phase has its own K
    with: {individual: "item(individuals, 1)", fuel: E10}
    examples: |
      phase      | quantity    || individual_value
      low        | co2         || about 143.800 g/km
      medium     | co2         || about 143.519 g/km
      high       | co2         || about 142.963 g/km
      extra_high | co2         || about 142.752 g/km
      low        | fuel_consumption || about 6.32986 l/100km

  - test: A stated value below the rounded result fails
    examples: |
      individuals[0].co2 | individuals[0].consumption || individual/V1/stated_co2 | individual/V1/stated_consumption
      143 g/km           | 6.3 l/100km                || pass                     | pass
      142.9 g/km         | 6.29 l/100km               || fail                     | fail
      143 g/km           | 6.3 m3/100km               || pass                     | fail
      -                  | -                          || absent                   | absent
      150 g/km           | 6.6 l/100km                || pass                     | pass
      150 g/km           | 6.5 l/100km                || pass                     | fail

  - test: A raised CO2 raises the phases in proportion
    with: {individual: "item(individuals, 1)", fuel: E10, phase: low, quantity: co2}
    examples: |
      individuals[0].co2 || certificate_value
      143 g/km           || about 143.800 g/km
      150 g/km           || about 150.768 g/km

  - test: A value that such a vehicle does not have is not judged
    set: {"individuals[0].electric_range": 50 km}
    expect: {findings: {individual/V1/stated_electric_range: review}}

  - test: A vehicle needs its mass, tyres and drag
    set: {"individuals[0].drag": "-"}
    expect: {findings: {individual/V1/stated_co2: missing, individual/V1/range: missing}}

  - test: And a test on its fuel
    examples: |
      individuals[0].fuel || individual/untested | individual/V1/stated_co2
      E10                 || absent              | pass
      B7                  || missing             | absent

  - test: On a modified cycle the stated value is for a person to confirm
    examples: |
      vehicle.power | vehicle.top_speed || individual/V1/stated_co2 | individual/V1/co2
      50 kW         | 195 km/h          || review                   | absent
      96 kW         | 130 km/h          || review                   | absent

  - test: The line may be extended by 3 g/km, with consent
    examples: |
      individuals[0].test_mass | individuals[0].rolling_resistance | individuals[0].drag || individual/V1/range | individual/V1/co2
      1700 kg                  | 8.6 kg/t                          | 0.08 m2             || absent              | 155 g/km
      1701 kg                  | 8.6 kg/t                          | 0.08 m2             || review              | about 155.043 g/km
      1760 kg                  | 8.6 kg/t                          | 0.08 m2             || review              | about 157.611 g/km
      1770 kg                  | 8.6 kg/t                          | 0.08 m2             || fail                | about 158.046 g/km
      1500 kg                  | 6.4 kg/t                          | 0 m2                || absent              | 135 g/km
      1430 kg                  | 6.4 kg/t                          | 0 m2                || review              | about 132.187 g/km
      1420 kg                  | 6.4 kg/t                          | 0 m2                || fail                | about 131.785 g/km

  - test: But not beyond the widest range, counting both ends
    dossier:
      individuals:
        - {id: V1, test_mass: 1720 kg, rolling_resistance: 8.6 kg/t, drag: 0.08 m2}
        - {id: V2, test_mass: 1500 kg, rolling_resistance: 6.4 kg/t, drag: 0 m2}
    set: {"declared[1].co2": 127 g/km}
    examples: |
      individuals[1].test_mass || individual/V1/range
      1500 kg                  || review
      1480 kg                  || fail

  - test: Without L, every vehicle takes the values of H, and must not demand more
    dossier: {tests: [*run], declared: [*H]}
    set: {road_loads.L: "-"}
    examples: |
      individuals[0].test_mass | individuals[0].rolling_resistance | individuals[0].drag || individual/V1/co2 | individual/V1/stated_co2 | contradiction/individual/V1/vehicle_h
      1700 kg                  | 9.4 kg/t                          | 0.08 m2             || 155 g/km          | fail                     | absent
      1701 kg                  | 7.1 kg/t                          | 0.08 m2             || 155 g/km          | fail                     | review
      1700 kg                  | 9.5 kg/t                          | 0.08 m2             || 155 g/km          | fail                     | review
      1700 kg                  | 7.1 kg/t                          | 0.09 m2             || 155 g/km          | fail                     | review

  - test: Nor may it in what is not interpolated
    set: {"individuals[0].test_mass": 1710 kg}
    examples: |
      road_loads.L.test_mass || contradiction/individual/V1/vehicle_h
      1500 kg                || absent
      1700 kg                || review

  - test: More rolling resistance or drag than H is questioned only where H and L share theirs
    examples: |
      individuals[0].rolling_resistance | road_loads.L.rolling_resistance | individuals[0].drag | road_loads.H.drag || contradiction/individual/V1/vehicle_h
      9.8 kg/t                          | 6.4 kg/t                        | 0.09 m2             | 0.08 m2           || absent
      9.8 kg/t                          | 8.6 kg/t                        | 0.03 m2             | 0.08 m2           || review
      7.1 kg/t                          | 6.4 kg/t                        | 0.03 m2             | 0 m2              || review

  # H and L differ by a trace of drag alone, so that K is exactly the vehicle's share of that drag.
  - test: Exactly 3 g/km beyond H, or exactly the widest range, is still allowed
    dossier:
      road_loads: {L: {test_mass: 1700 kg, f0: 140 N, f1: 0.5 N/(km/h), f2: 0.0339999 N/(km/h)2, rolling_resistance: 8.6 kg/t}}
    examples: |
      declared[1].co2 | road_loads.H.drag | individuals[0].drag || individual/V1/co2 | individual/V1/range
      135 g/km        | 0.08 m2           | 0.092 m2            || 158 g/km          | review
      135 g/km        | 0.08 m2           | 0.093 m2            || 158.25 g/km       | fail
      127 g/km        | 0.07 m2           | 0.075 m2            || 157 g/km          | review
      127 g/km        | 0.07 m2           | 0.076 m2            || 157.4 g/km        | fail

  - test: Without a line that can be recomputed, nothing lies beyond it
    set: {"individuals[0].test_mass": 2100 kg, interpolation.road_load_matrix: "yes"}
    expect: {values: {fuels_interpolated: "-"}, findings: {individual/V1/range: absent, interpolation/E10/range: pass}}

  - test: The values that a vehicle has; on hydrogen, no CO2
    examples: |
      vehicle.powertrain | fuel || individual_quantities
      combustion         | E10  || co2, fuel_consumption
      combustion         | H2   || fuel_consumption
      plug_in_hybrid     | H2   || fuel_consumption

  - test: Each phase is interpolated between its own values, here 155 × 24 / 13.596 for H
    set: {"tests[0].phases.low.co2": 24 g/km}
    with: {fuel: E10, test_vehicle: H, phase: low}
    examples: |
      quantity         || family_result
      co2              || 273.61 g/km
      fuel_consumption || 12.022 l/100km

  - test: While the tests do not bear out the CO2 declared for H, nothing is interpolated or judged
    set: {"declared[0].co2": 11 g/km, "individuals[0].co2": 40 g/km}
    with: {fuel: E10, quantity: co2}
    expect:
      values: {ends_are_settled: no, line_is_settled: no}
      findings: {interpolation/E10/phases: absent, individual/V1/stated_co2: missing, individual/V1/range: absent}

  - test: A CO2 above the rounded result is a raised one
    with: *first
    examples: |
      individuals[0].co2 || is_raised
      143 g/km           || no
      143.1 g/km         || yes

  - test: The finding on a raised CO2 says so, and only that finding
    set: {"individuals[0].co2": 150 g/km, "individuals[0].consumption": 6.6 l/100km}
    expect:
      findings:
        individual/V1/stated_co2: {status: pass, says: rise in proportion}
        individual/V1/stated_consumption: {status: pass, says: "is stated, and 6.6"}

  - test: A CO2 that is not raised is not called so
    expect: {findings: {individual/V1/stated_co2: {status: pass, says: "is stated, and 143"}}}

  - test: Fuel of 6.821 l/100 km is reported as 6.8
    set: {"individuals[0]": {id: V1, test_mass: 1700 kg, rolling_resistance: 8.6 kg/t, drag: 0.08 m2}}
    expect: {figures: {individual/V1/consumption: {value: 6.821 l/100km, reported: 6.8}}}

  # The masses and tyres of an individual vehicle
  - test: The load is 15 % of the highest in category M, and 28 % in category N
    examples: |
      vehicle.category || load_share
      M2               || 0.15
      M3               || 0.15
      N2               || 0.28
      N3               || 0.28

  - test: No part of the test mass is ignored
    with: *first
    examples: |
      individuals[0].options_mass | individuals[0].max_laden_mass | individuals[0].max_options_mass || gives_mass_parts
      -                           | -                             | -                               || no
      60 kg                       | -                             | -                               || yes
      -                           | 1950 kg                       | -                               || yes
      -                           | -                             | 100 kg                          || yes

  - test: Options above their highest mass, or lorry tyres on a car, are questioned
    examples: |
      individuals[0].options_mass | individuals[0].max_options_mass | individuals[0].tyre_category || contradiction/individual/V1/parts
      100 kg                      | 100 kg                          | C1                           || absent
      101 kg                      | 100 kg                          | -                            || review
      -                           | -                               | C3                           || review

  - test: A rear tyre of a class that Table A4/2 leaves empty is questioned
    with: *first
    dossier: {individuals: [{id: V1, tyre_category: C1, tyre_class: B, rear_tyre_class: D, front_axle_share: 60 %}]}
    expect: {values: {resistance_of_tyres: review}}

  - test: Only a tyre below the 5.9 kg/t of class A is better than it
    with: *first
    set: {date: 2023-09-01}
    examples: |
      individuals[0].rolling_resistance || may_beat_class_a
      5.89 kg/t                         || yes
      5.9 kg/t                          || no

  # What makes a family
  - test: Individual vehicles alone make a family
    dossier: {tests: [*run], declared: [*H]}
    set: {road_loads.L: "-", interpolation: "-"}
    expect: {findings: {interpolation/criteria: review, interpolation/E10/L/tested: absent, individual/V1/range: absent}}

  - test: So does an n/v ratio alone
    dossier: {tests: [*run], declared: [*H], individuals: []}
    set: {road_loads.L: "-"}
    expect: {findings: {interpolation/criteria: review}}

  - test: So does a vehicle L on one of two fuels, which then needs its road load
    dossier: {vehicle: {fuels: [petrol, e85]}, tests: [*run, *low, {<<: *run, fuel: E85}], individuals: []}
    set: {road_loads.L: "-", interpolation: "-"}
    expect: {findings: {interpolation/criteria: review, interpolation/energy: missing}}

  - test: A vehicle M calls for a vehicle L
    dossier: {tests: [*run, {<<: *run, vehicle: M}], declared: [*H]}
    set: {road_loads.L: "-"}
    expect: {findings: {interpolation/E10/L/tested: missing}}

  - test: What its vehicles have in common, by point 5.6
    examples: |
      vehicle.powertrain || identical_in_family
      combustion         || engine, operating strategy, transmission, powered axles, wheels per axle and ATCT family
      hybrid             || engine, operating strategy, transmission, powered axles, wheels per axle, ATCT family, electric machines, traction battery and converters
      fuel_cell          || electric machines, traction battery, converters, operating strategy, transmission and powered axles

  - test: H that only equals L, in energy or in a phase, is not above it
    dossier: {road_loads: {L: &as_h {test_mass: 1700 kg, f0: 140 N, f1: 0.5 N/(km/h), f2: 0.034 N/(km/h)2, rolling_resistance: 8.6 kg/t}}}
    set: {"declared[1].co2": 155 g/km}
    expect: {findings: {interpolation/energy: fail, interpolation/E10/phases: fail}}

  # Vehicle M has the road load of H here, so that the line gives it exactly the CO2 of H.
  - test: Vehicle M is linear at exactly 3 g/km, but not at exactly 1 g/km where that is over 3 %
    dossier:
      <<: *mid
      vehicle: {powertrain: hybrid}
      road_loads: {M: {<<: *as_h, drag: 0.08 m2}}
      individuals: [{id: V1, test_mass: 1700 kg, rolling_resistance: 8.6 kg/t, drag: 0.08 m2}]
    with: *first
    examples: |
      declared[0].co2 | declared[1].co2 | declared[2].co2 || mid_gap | is_linear | ends.low
      155 g/km        | 135 g/km        | 152 g/km        || 3 g/km  | yes       | L
      30 g/km         | 20 g/km         | 29 g/km         || 1 g/km  | no        | L

  - test: The finding says whether the family is split
    dossier: *mid
    set: {vehicle.powertrain: hybrid, "declared[2].co2": 148 g/km}
    expect: {findings: {interpolation/E10/M/linearity: {status: pass, says: the family is split}}}

  - test: It waits for the CO2 of vehicle M, and until August 2023 concerns hybrids only
    dossier: *mid
    examples: |
      vehicle.powertrain | declared[2].co2 || interpolation/E10/M/linearity
      hybrid             | 11 g/km         || missing
      combustion         | 145 g/km        || not_applicable -

  # The report
  - test: The sheets hold what is needed to redo a vehicle's values
    expect:
      sheets:
        The ends of the interpolation line (E10, L, H) / Adjusted f0 of L: – | – | – | – | 96.86344 N
        The ends of the interpolation line (E10, L, H) / Adjusted f2 of L: – | – | – | – | 0.02935989 N/(km/h)²
        The ends of the interpolation line (E10, L, H) / Energy demand E1 of L: 1233843 Ws | 2098528 Ws | 3064591 Ws | 4710553 Ws | 11107515 Ws
        The ends of the interpolation line (E10, L, H) / CO2, vehicle L: 135.00 g/km | 135.00 g/km | 135.00 g/km | 135.00 g/km | 135.00 g/km
        Individual vehicles (E10) / TM, kg: "1600.00"
        Individual vehicles (E10) / RR: "7.10"
        Individual vehicles (E10) / f0, N: "111.987"
        Individual vehicles (E10) / f2: "0.031100"
        Individual vehicles (E10) / Lower end: absent
        Individual vehicles (E10) / Stated: 143 g/km
        Individual vehicles (E10) / Finding: pass
        By phase (E10, CO2) / K, low: "0.4400"
        By phase (E10, fuel consumption) / K, low: absent

  - test: A split family has two lines, and each vehicle names its own
    dossier: *mid
    set: {vehicle.powertrain: hybrid, "declared[2].co2": 148 g/km}
    with: {fuel: E10}
    expect:
      values: {upper_end(low_end="L"): M, upper_end(low_end="M"): H}
      sheets: {Individual vehicles (E10) / Lower end: L | M}

  - test: The symbols that head the columns
    examples: |
      quantity              || quantity_symbol
      depleting_consumption || FC, CD
      weighted_consumption  || FC, UF
      equivalent_range      || EAER
      equivalent_energy     || EC

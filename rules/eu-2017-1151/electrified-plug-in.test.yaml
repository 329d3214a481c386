# A made-up plug-in hybrid. Its cycles are 23.25 km long and even, so that each counts as one period.
dossier:
  regulation: eu-2017-1151
  date: 2022-03-01
  approval: new_type
  stage: Euro 6d-ISC-FCM
  vehicle: {category: M1, mass_in_running_order: 1400 kg, reference_mass: 1425 kg, powertrain: plug_in_hybrid, ignition: positive,
            direct_injection: yes, fuels: [petrol, electricity], power: 96 kW, top_speed: 195 km/h}
  deterioration: {co: 1, thc: 1, nmhc: 1, nox: 1, pm: 1, pn: 1}
  regeneration: none
  atct_factor: 1
  road_loads:
    H: {test_mass: 1700 kg, f0: 140 N, f1: 0.5 N/(km/h), f2: 0.034 N/(km/h)2, rolling_resistance: 8.6 kg/t, drag: 0.08 m2}
  tests:
    - &sustaining
      test: type1
      fuel: E10
      condition: sustaining
      co: 300 mg/km
      thc: 30 mg/km
      density: 0.7508 kg/l
      k_co2: 0.5 g/Wh
      phases:
        low: {distance: 3.0945 km, co2: 147 g/km, battery: 0 Wh}
        medium: {distance: 4.7559 km, co2: 147 g/km, battery: 0 Wh}
        high: {distance: 7.1617 km, co2: 147 g/km, battery: 0 Wh}
        extra_high: {distance: 8.2541 km, co2: 147 g/km, battery: 0 Wh}
    - &depleting
      test: type1
      fuel: E10
      condition: depleting
      density: 0.74053 kg/l
      charge_energy: 11000 Wh
      electric_range: 47 km
      cycles:
        - &electric
          co: 0 mg/km
          thc: 0 mg/km
          nox: 0 mg/km
          pn: 0 /km
          phases:
            low: {distance: 2.90625 km, co2: 0 g/km, battery: -500 Wh}
            medium: {distance: 4.65 km, co2: 0 g/km, battery: -800 Wh}
            high: {distance: 7.55625 km, co2: 0 g/km, battery: -1300 Wh}
            extra_high: {distance: 8.1375 km, co2: 0 g/km, battery: -1400 Wh}
        - *electric
        - &transition
          <<: *electric
          phases:
            low: {distance: 2.90625 km, co2: 90 g/km, battery: -200 Wh}
            medium: {distance: 4.65 km, co2: 90 g/km, battery: -320 Wh}
            high: {distance: 7.55625 km, co2: 90 g/km, battery: -520 Wh}
            extra_high: {distance: 8.1375 km, co2: 90 g/km, battery: -560 Wh}
        - &confirmation
          <<: *electric
          phases:
            low: {distance: 2.90625 km, co2: 140 g/km, battery: -12.5 Wh}
            medium: {distance: 4.65 km, co2: 140 g/km, battery: -20 Wh}
            high: {distance: 7.55625 km, co2: 140 g/km, battery: -32.5 Wh}
            extra_high: {distance: 8.1375 km, co2: 140 g/km, battery: -35 Wh}
  declared: [&H {fuel: E10, co2: 150 g/km, depleting_co2: 11.12 g/km, electric_range: 47 km, electric_energy: 183 Wh/km}]

tests:
  - test: The normalised distance goes with the character
    with: {distance_so_far: 50 km}
    examples: |
      date       | stage           || normalised_distance | utility_curve
      2022-03-01 | Euro 6d-ISC-FCM || 800 km              | about 0.754590
      2025-06-01 | Euro 6e         || 800 km              | about 0.754590
      2024-06-01 | Euro 6e-bis     || 2200 km             | about 0.434767
      2026-06-01 | Euro 6e-bis-FCM || 4260 km             | about 0.260530

  - test: At dn the exponent is the sum of the coefficients
    with: {distance_so_far: 800 km}
    expect: {values: {utility_exponent: 9.03}}

  - test: Each phase takes what the curve gains over it
    with: {run: "item(tests, 2)", driven_cycle: "item(item(tests, 2).cycles, 1)"}
    examples: |
      phase  || phase_utility
      low    || about 0.090462
      medium || about 0.126034

  - test: The weighted values of each character
    examples: |
      date       | stage           | declared[0].depleting_co2 || utility_factor/E10/H | depleting/E10/H/co2 | weighted/E10/H/co2 | weighted/E10/H/consumption | weighted/E10/H/electric_energy
      2022-03-01 | Euro 6d-ISC-FCM | 11.12 g/km                || about 0.837338       | about 11.118 g/km   | about 33.709 g/km  | about 1.487 l/100km        | about 152.83 Wh/km
      2025-06-01 | Euro 6e-bis     | 21.285 g/km               || about 0.540802       | about 21.285 g/km   | about 80.391 g/km  | about 3.542 l/100km        | about 91.48 Wh/km
      2026-06-01 | Euro 6e-bis-FCM | 25.3091 g/km              || about 0.340972       | about 25.309 g/km   | about 107.484 g/km | about 4.733 l/100km        | about 55.88 Wh/km

  - test: From September 2023 the declared value is weighted, and the equivalent range takes the measured one
    examples: |
      date       | declared[0].depleting_co2 || weighted/E10/H/co2 | depleting/E10/H/consumption | equivalent/E10/H/electric_range
      2023-08-31 | 20 g/km                   || about 33.709 g/km  | about 0.4941 l/100km        | 55.8 km
      2023-09-01 | 20 g/km                   || about 41.146 g/km  | about 0.8889 l/100km        | about 55.515 km
      2023-08-31 | 11 g/km                   || about 33.709 g/km  | about 0.4941 l/100km        | 55.8 km
      2023-09-01 | 11 g/km                   || absent             | absent                      | about 55.515 km

  - test: The ranges, and what is left to a person
    expect:
      figures:
        depleting/E10/H/range: {value: 69.75 km, reported: 70}
        equivalent/E10/H/electric_energy: about 197.13 Wh/km
        approval_value/E10/H/depleting_co2: 11.12 g/km
        approval_value/E10/H/electric_range: 47 km
        approval_value/E10/H/electric_energy: 183 Wh/km
      findings:
        test/type1/E10/H/sustaining: pass
        test/type1/E10/H/depleting: pass
        electrified/other_values: review
      sheets:
        Weighted values (E10) / Sum of the utility factors: "0.837338"
        Weighted values (E10) / weighted CO2: 33.71 g/km
        Charge-depleting test (E10 run 2 charge-depleting) / Change of battery energy: -4000.0 Wh | -4000.0 Wh | -1600.0 Wh | -100.0 Wh

  - test: A stated weighted CO2 is held against the tests
    examples: |
      date       | declared[0].weighted_co2 | declared[0].co2 || declared/E10/H/weighted_co2
      2023-08-31 | 33.5 g/km                | 150 g/km        || pass
      2023-08-31 | 33.4 g/km                | 150 g/km        || fail
      2023-09-01 | 33.4 g/km                | 150 g/km        || review
      2023-08-31 | 34 g/km                  | 140 g/km        || missing

  - test: Both conditions are tested
    dossier: {tests: [*sustaining]}
    expect: {findings: {test/type1/E10/H/depleting: missing}, figures: {weighted/E10/H/co2: absent}}

  - test: The weighted values wait for the charge-sustaining test
    dossier: {tests: [*depleting]}
    expect:
      findings: {test/type1/E10/H/sustaining: missing}
      figures: {weighted/E10/H/co2: absent, depleting/E10/H/co2: about 11.118 g/km}

  - test: Cycles that would not be judged are questioned
    examples: |
      vehicle.powertrain | tests[1].condition || contradiction/type1/E10/H/depleting/2 | contradiction/type1/E10/H/cycles/2
      plug_in_hybrid     | depleting          || absent                              | absent
      hybrid             | depleting          || review                              | absent
      plug_in_hybrid     | -                  || absent                              | review

  - test: So is a charge-depleting CO2 for another powertrain
    examples: |
      vehicle.powertrain || contradiction/declared/plug_in
      plug_in_hybrid     || absent
      hybrid             || review

  - test: Every cycle meets the limits, the confirmation cycle too
    examples: |
      tests[1].cycles[3].nox | tests[1].cycles[0].nox | deterioration.nox | tests[1].nox || limit/type1/E10/H/depleting/nox
      60 mg/km               | 0 mg/km                | 1                 | -            || pass 60 mg/km
      60.1 mg/km             | 0 mg/km                | 1                 | -            || fail
      60.1 mg/km             | -                      | 1                 | -            || fail
      20 mg/km               | -                      | 1                 | -            || missing
      40 mg/km               | 0 mg/km                | 1.5               | -            || pass
      40.1 mg/km             | 0 mg/km                | 1.5               | -            || review
      20 mg/km               | 0 mg/km                | 1                 | 61 mg/km     || fail

  - test: Ki counts towards that doubt, but not for PN
    dossier: {regeneration: {nox: 2, pn: 2}}
    set: {"tests[1].cycles[2].nox": 31 mg/km, "tests[1].cycles[2].pn": 5e11 /km}
    expect: {findings: {limit/type1/E10/H/depleting/nox: review, limit/type1/E10/H/depleting/pn: pass}}

  - test: A diesel's THC+NOx is the higher of the sum and what is stated
    dossier:
      vehicle: {ignition: compression, fuels: [diesel, electricity]}
      deterioration: {thc_nox: 1}
      tests: [{<<: *depleting, fuel: B7}]
    set: {"tests[0].cycles[2].nox": 70 mg/km}
    examples: |
      tests[0].cycles[2].thc | tests[0].cycles[2].thc_nox || limit/type1/B7/H/depleting/thc_nox
      100 mg/km              | -                          || pass 170 mg/km
      101 mg/km              | -                          || fail
      101 mg/km              | 150 mg/km                  || fail
      -                      | 170 mg/km                  || pass 170 mg/km
      -                      | 171 mg/km                  || fail

  - test: A test of one cycle has the margin of 10 %
    dossier: {tests: [*sustaining, {<<: *depleting, cycles: [*confirmation]}]}
    examples: |
      tests[1].cycles[0].nox || limit/type1/E10/H/depleting/nox | depleting/E10/H/break_off/2 | declared/E10/H/depleting_co2
      54 mg/km               || pass                            | review                    | missing
      54.1 mg/km             || missing                         | review                    | missing

  - test: A run without cycles passes nothing
    set: {"tests[1].cycles": "-"}
    expect: {findings: {limit/type1/E10/H/depleting/nox: missing, depleting/E10/H/break_off/2: missing, declared/E10/H/depleting_co2: missing}}

  - test: 120 Wh in a cycle of 12 MJ
    set: {"tests[1].cycles[3].phases.low.battery": -32.5 Wh}
    with: {driven_cycle: "item(item(tests, 2).cycles, 4)", demanded_energy: 12 MJ}
    expect: {values: {relative_change: 0.036}}

  - test: The test ends below 4 % of the cycle's 3649.83 Wh
    examples: |
      tests[1].cycles[3].phases.low.battery || depleting/E10/H/break_off/2 | utility_factor/E10/H
      -58.49 Wh                             || pass 3                    | about 0.837338
      -58.5 Wh                              || missing                   | absent
      233.5 Wh                              || missing                   | absent

  - test: Cycles after the end are not weighted
    dossier: {tests: [*sustaining, {<<: *depleting, cycles: [*electric, *electric, *transition, *confirmation, *confirmation]}]}
    expect: {findings: {depleting/E10/H/break_off/2: review}, figures: {utility_factor/E10/H: about 0.837338}}

  - test: The declared values stand if one test meets them
    examples: |
      declared[0].depleting_co2 | declared[0].electric_range | declared[0].electric_energy || declared/E10/H/depleting_co2 | declared/E10/H/electric_range | declared/E10/H/electric_energy
      11.12 g/km                | 47 km                      | 173.4 Wh/km                 || pass                         | pass                          | pass
      11.12 g/km                | 47.1 km                    | 173.3 Wh/km                 || pass                         | missing                       | review
      11.11 g/km                | 47 km                      | 183 Wh/km                   || missing                      | pass                          | missing
      -                         | -                          | -                           || missing                      | missing                       | missing

  - test: After three tests the means take their place, and the electric energy goes with the CO2
    dossier: {tests: [*sustaining, *depleting, *depleting, {<<: *depleting, electric_range: 44 km}]}
    set: {"declared[0].depleting_co2": 11 g/km}
    expect:
      findings: {declared/E10/H/depleting_co2: pass, depleting/E10/H/transition: pass}
      figures:
        approval_value/E10/H/depleting_co2: about 11.118 g/km
        approval_value/E10/H/electric_range: 46 km
        approval_value/E10/H/electric_energy: about 182.52 Wh/km

  - test: Runs that end in different cycles are not averaged
    dossier: {tests: [*sustaining, *depleting, &longer {<<: *depleting, charge_energy: 15000 Wh, cycles: [*electric, *electric, *electric, *transition, *confirmation]}]}
    expect: {findings: {depleting/E10/H/transition: missing, declared/E10/H/depleting_co2: missing}}

  - test: The all-electric range ends with the first phase that has CO2
    examples: |
      tests[1].electric_range | tests[1].cycles[1].phases.low.co2 || declared/E10/H/electric_range | contradiction/depleting/E10/H/electric_range/2
      49.40625 km             | 1 g/km                            || pass 49.40625 km              | absent
      49.5 km                 | 0 g/km                            || pass 49.40625 km              | review
      47 km                   | 1.1 g/km                          || missing 26.15625 km           | review

  - test: The mains give at least what the battery gave
    examples: |
      tests[1].charge_energy | tests[1].cycles[0].phases.low.battery || contradiction/depleting/E10/H/charge_energy/2
      9700 Wh                | -500 Wh                               || absent
      9699 Wh                | -500 Wh                               || review
      9700 Wh                | 9200 Wh                               || review

  - test: In a family, H is weighted over the cycles of L, with its confirmation cycle corrected
    dossier: &family
      tests: [*sustaining, *depleting, &low {<<: *sustaining, vehicle: L}, {<<: *longer, vehicle: L}]
      declared: [{<<: *H, co2: 160 g/km, depleting_co2: 20 g/km}, {<<: *H, vehicle: L, depleting_co2: 10 g/km}]
      road_loads: {L: {test_mass: 1500 kg, f0: 100 N, f1: 0.4 N/(km/h), f2: 0.03 N/(km/h)2, rolling_resistance: 6.4 kg/t}}
      individuals: [{id: V1, test_mass: 1600 kg, rolling_resistance: 7.1 kg/t, drag: 0.03 m2, weighted_co2: 26 g/km}]
    expect:
      findings:
        interpolation/E10/depleting_cycles: {status: pass, value: 1}
        individual/V1/stated_weighted_co2: fail
      figures:
        utility_factor/E10/H: about 0.891043
        depleting/E10/H/co2: about 19.0157 g/km
        weighted/E10/H/electric_energy: about 152.83 Wh/km
        depleting/E10/H/range: 69.75 km
        individual/V1/co2: about 154.034 g/km
        individual/V1/depleting_co2: about 14.034 g/km
        individual/V1/weighted_co2: about 26.501 g/km
      sheets:
        Charge-depleting (CD) and weighted (UF) (E10) / CO2, UF: 27 g/km
        Charge-depleting (CD) and weighted (UF) (E10) / CO2, CD: 14 g/km
        Charge-depleting (CD) and weighted (UF) (E10) / EC, AC: 183 Wh/km

  - test: Of a stated and a computed KCO2, the correction takes that which gives more CO2
    dossier:
      <<: *family
      correction_tests: [{co2: 104 g/km, balance: -10 Wh/km}, {co2: 110 g/km, balance: 0 Wh/km}, {co2: 116 g/km, balance: 10 Wh/km}]
    examples: |
      tests[0].k_co2 || depleting/E10/H/co2
      -              || about 19.0417 g/km
      0.5 g/Wh       || about 19.0417 g/km
      0.7 g/Wh       || about 19.0676 g/km

  - test: From September 2023 a mismatch in the weighted CO2 is for a person to judge
    dossier: *family
    set: {date: 2023-09-01}
    expect: {findings: {individual/V1/stated_weighted_co2: review}}

  - test: The family's vehicles are at most one cycle apart
    dossier:
      <<: *family
      tests: [*sustaining, *depleting, *low, {<<: *longer, vehicle: L, cycles: [*electric, *electric, *electric, *electric, *transition, *confirmation]}]
    expect: {findings: {interpolation/E10/depleting_cycles: fail}, figures: {utility_factor/E10/H: absent}}

  # What belongs to a plug-in hybrid only
  - test: Energy from the mains in a charge-sustaining run is questioned
    examples: |
      tests[0].charge_energy || contradiction/type1/E10/H/sustaining
      -                      || absent
      11000 Wh               || review

  - test: One such declared value among ordinary ones is questioned
    dossier: {vehicle: {powertrain: hybrid}, declared: [{fuel: E10, co2: 150 g/km}, {fuel: E10, vehicle: L, co2: 140 g/km}]}
    examples: |
      declared[1].weighted_co2 | declared[1].electric_range || contradiction/declared/plug_in
      -                        | -                          || absent
      30 g/km                  | -                          || review
      -                        | 47 km                      || review

  - test: The mode that the driver selects is for a person to confirm
    expect: {findings: {condition/type1/dynamometer: {status: review, says: driver-selectable mode}}}

  # The pollutants of a cycle
  - test: Each pollutant takes its own Ki, and THC+NOx is the sum of its corrected parts
    dossier:
      vehicle: {ignition: compression, fuels: [diesel, electricity]}
      deterioration: {thc_nox: 1}
      regeneration: {co: 1.5, thc: 1.1, nox: 1.2}
      tests: [{<<: *depleting, fuel: B7, cycles: [{<<: *transition, co: 100 mg/km, thc: 40 mg/km, nox: 30 mg/km}]}]
    with: {fuel: B7, test_vehicle: H, run: "item(tests, 1)", driven_cycle: "item(item(tests, 1).cycles, 1)"}
    examples: |
      pollutant | tests[0].cycles[0].thc_nox || cycle_hydrocarbons | corrected_cycle_emission
      co        | -                          || 40 mg/km           | 150 mg/km
      thc_nox   | -                          || 40 mg/km           | 80 mg/km
      thc_nox   | 69 mg/km                   || 40 mg/km           | 80 mg/km

  - test: A member of a gas family takes its parent's ratio of 1.25
    dossier:
      vehicle: {fuels: [ng, electricity]}
      tests: [{<<: *depleting, fuel: G20, cycles: [{<<: *transition, nox: 40 mg/km}]}]
      family:
        role: member
        parents:
          - regulation: eu-2017-1151
            date: 2022-03-01
            stage: Euro 6d-ISC-FCM
            vehicle: {category: M1, reference_mass: 1425 kg, powertrain: combustion, ignition: positive, fuels: [ng]}
            deterioration: {nox: 1}
            regeneration: none
            tests: [{test: type1, fuel: G20, nox: 20 mg/km}, {test: type1, fuel: G25, nox: 25 mg/km}]
    with: {fuel: G20, test_vehicle: H, pollutant: nox, run: "item(tests, 1)", driven_cycle: "item(item(tests, 1).cycles, 1)"}
    expect: {values: {corrected_cycle_emission: 50 mg/km}}

  - test: A result stated for the whole run may equal the limit
    set: {"tests[1].nox": 60 mg/km}
    expect: {findings: {limit/type1/E10/H/depleting/nox: pass 60 mg/km}}

  - test: A second run without cycles holds the result back
    dossier: {tests: [*sustaining, *depleting, {test: type1, fuel: E10, condition: depleting}]}
    expect: {findings: {limit/type1/E10/H/depleting/nox: missing}}

  # The number of tests, and where each ends
  - test: From two cycles on, a test has no margin on the limits or on the declared CO2
    dossier: {tests: [*sustaining, &two_cycles {<<: *depleting, cycles: [*transition, *confirmation]}]}
    set: {"declared[0].depleting_co2": 100 g/km}
    with: &depleting_co2 {fuel: E10, test_vehicle: H, quantity: depleting_co2}
    expect:
      values: {depleting_share: 1, accepted_result: 100 g/km}
      findings: {depleting/E10/H/break_off/2: pass 1}

  - test: The margins stay if one of the tests has a single cycle
    dossier: {tests: [*sustaining, *two_cycles, {<<: *depleting, cycles: [*confirmation]}]}
    set: {"declared[0].depleting_co2": 100 g/km}
    with: *depleting_co2
    expect: {values: {depleting_share: 0.9, accepted_result: 99.5 g/km}}

  - test: A change of exactly 4 % does not end the test; here that is 139.7520596491625 Wh
    dossier: {road_loads: {H: {test_mass: 1458 kg, f0: 162 N, f1: 0.486 N/(km/h), f2: 0.0324 N/(km/h)2}}}
    examples: |
      tests[1].cycles[3].phases.low.battery || depleting/E10/H/break_off/2
      -52.252 Wh                            || pass 3
      -52.2520596491625 Wh                  || missing

  - test: One run of one vehicle is compared with no other, and a weighted CO2 need not be stated
    expect: {findings: {depleting/E10/H/transition: absent, interpolation/E10/depleting_cycles: absent, declared/E10/H/weighted_co2: absent}}

  - test: While one of two runs has not ended, they are neither compared nor weighted
    dossier: {tests: [*sustaining, *depleting, {<<: *depleting, cycles: [*electric, *electric, *transition]}]}
    with: *depleting_co2
    expect: {values: {tests_end_alike: no}, findings: {depleting/E10/H/transition: absent}}

  - test: Runs that end in different cycles give no charge-depleting values
    dossier: {tests: [*sustaining, *depleting, *longer]}
    expect:
      figures: {depleting/E10/H/co2: absent, depleting/E10/H/range: absent}
      sheets:
        Weighted values (E10) / Sum of the utility factors: –
        Charge-depleting test (E10 run 2 charge-depleting) / Utility factor, low: – | – | – | –

  - test: Any net discharge over the test will do
    examples: |
      tests[1].cycles[0].phases.low.battery || contradiction/depleting/E10/H/charge_energy/2
      9199.5 Wh                             || absent
      9200 Wh                               || review

  # The weighting
  - test: The high phases take their part of the curve
    with: {run: "item(tests, 2)", driven_cycle: "item(item(tests, 2).cycles, 1)"}
    examples: |
      phase      || phase_utility
      high       || about 0.163749
      extra_high || about 0.132165

  - test: Without a discharge, the lower of the two KCO2 gives more CO2
    dossier: {correction_tests: [{co2: 104 g/km, balance: -10 Wh/km}, {co2: 110 g/km, balance: 0 Wh/km}, {co2: 116 g/km, balance: 10 Wh/km}]}
    with: {fuel: E10, test_vehicle: H, run: "item(tests, 2)", driven_cycle: "item(item(tests, 2).cycles, 4)"}
    examples: |
      tests[1].cycles[3].phases.low.battery || driven_battery | confirmation_k_co2
      87 Wh                                 || -0.5 Wh        | 0.6 g/Wh
      87.5 Wh                               || 0 Wh           | 0.5 g/Wh
      88 Wh                                 || 0.5 Wh         | 0.5 g/Wh

  - test: Only LPG is corrected for its H/C ratio, by 0.825 + 0.0693 × H/C
    with: {test_vehicle: H, run: "item(tests, 2)", driven_cycle: "item(item(tests, 2).cycles, 3)", phase: low}
    examples: |
      vehicle.fuels       | tests[1].fuel | fuel  | tests[1].hc_ratio || depleting_phase_consumption
      lpg, electricity    | LPG-A         | LPG-A | -                 || about 5.533 l/100km
      lpg, electricity    | LPG-A         | LPG-A | 2.6               || about 5.562 l/100km
      petrol, electricity | E10           | E10   | 2.6               || about 4.000 l/100km

  - test: From September 2023 a test that used no fuel is weighted as such
    dossier: {date: 2023-09-01, tests: [*sustaining, {<<: *depleting, cycles: [*electric, *confirmation]}]}
    with: {fuel: E10, test_vehicle: H, run: "item(tests, 2)"}
    expect: {values: {consumption_to_weight: 0 l/100km}}

  - test: Of the weighted values, only the electric energy needs neither declared CO2
    set: {"declared[0].co2": 140 g/km, "declared[0].depleting_co2": 11 g/km}
    with: {fuel: E10, test_vehicle: H}
    examples: |
      quantity         || result_is_settled
      weighted_energy  || yes
      weighted_co2     || no
      equivalent_range || no

  - test: A weighted CO2 of 41.146 g/km is stated as 41
    set: {date: 2023-09-01, "declared[0].depleting_co2": 20 g/km}
    examples: |
      declared[0].weighted_co2 || declared/E10/H/weighted_co2
      41 g/km                  || pass
      40 g/km                  || review

  - test: The decimals of Table A8/2
    examples: |
      quantity              || final_decimals
      depleting_consumption || 1
      weighted_consumption  || 1
      weighted_co2          || 0

  - test: The report shows each step of the weighting; the confirmation cycle has no utility factor
    expect:
      sheets:
        Charge-depleting test (E10 run 2 charge-depleting) / Distance: 23.2500 km | 23.2500 km | 23.2500 km | 23.2500 km
        Charge-depleting test (E10 run 2 charge-depleting) / Relative electric energy change REEC: 1.0959 | 1.0959 | 0.4384 | 0.0274
        Charge-depleting test (E10 run 2 charge-depleting) / CO2, low: 0.00 g/km | 0.00 g/km | 90.00 g/km | 140.00 g/km
        Charge-depleting test (E10 run 2 charge-depleting) / Utility factor, low: 0.090462 | 0.038494 | 0.017344 | –
        Weighted values (E10) / Charge-depleting CO2: 11.1181 g/km
        Weighted values (E10) / Charge-depleting CO2 to be weighted: 11.1181 g/km
        Weighted values (E10) / Charge-sustaining CO2: 150.0000 g/km

  # The individual vehicles
  - test: Only the charge-sustaining values go by phase, and the line is that of CO2
    dossier: *family
    with: {fuel: E10}
    expect:
      values:
        individual_quantities: >-
          co2, fuel_consumption, depleting_co2, depleting_consumption, electric_energy, weighted_co2, weighted_consumption,
          weighted_energy, equivalent_range, equivalent_energy
        phased_quantities: co2, fuel_consumption
      plots: {Interpolation line (E10) / Interpolation line / y: 150 to 160}
      sheets:
        The ends of the interpolation line (E10, L, H) / charge-depleting CO2, vehicle H: – | – | – | – | 20.00 g/km
        Individual vehicles (E10) / CO2, CD: absent

  - test: A settled charge-sustaining CO2 does not settle the charge-depleting one
    set: {"declared[0].depleting_co2": 11 g/km}
    with: {fuel: E10, test_vehicle: H}
    examples: |
      quantity      || is_settled
      co2           || yes
      depleting_co2 || no

# A made-up petrol car. Expected values are worked by hand from Table A7/1.
dossier:
  regulation: eu-2017-1151
  date: 2022-03-01
  approval: new_type
  stage: Euro 6d-ISC-FCM
  vehicle: &vehicle {category: M1, reference_mass: 1425 kg, mass_in_running_order: 1400 kg, power: 96 kW, top_speed: 195 km/h,
    powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes, turbocharged: yes}
  deterioration: {co: 1, thc: 1, nmhc: 1, nox: 1, thc_nox: 1, pm: 1, pn: 1}
  regeneration: none
  atct_factor: 1
  tests:
    - {test: type1, fuel: E10, co: 300 mg/km, thc: 30 mg/km, nmhc: 22 mg/km, nox: 20 mg/km, density: 0.750 kg/l,
       phases: {low: {distance: 3.09 km, co2: 180 g/km, battery: -40 Wh}, medium: {distance: 4.76 km, co2: 140 g/km, battery: -20 Wh}, high: {distance: 7.16 km, co2: 125 g/km, battery: -10 Wh}, extra_high: {distance: 8.25 km, co2: 150 g/km, battery: -10 Wh}}}
  declared: [{fuel: E10, co2: 155.00 g/km}]

tests:
  - test: The whole chain
    with: {fuel: E10, test_vehicle: H, run: "item(tests, 1)", phase: low}
    dossier: {regeneration: {co2: 1.01}, atct_factor: 1.02}
    expect:
      values:
        measured_co2: about 144.2433 g/km
        correction_criterion: about 0.006264
        balanced_co2: about 147.6437 g/km
        balanced_phase_co2: about 192.7981 g/km
        co2_with_ki: about 149.1201 g/km
        final_co2: about 152.1025 g/km
        final_phase_co2: about 198.6206 g/km
        phase_adjustment: about 1.018991
        approved_consumption: about 6.8266 l/100km
        family_consumption: 6.827 l/100km
      sheets:
        "CO2 and fuel consumption, step by step (E10, H) / Run 1: CO2 for each Wh": 0.98866 g/Wh | 0.98866 g/Wh | 0.98866 g/Wh | 0.98866 g/Wh | 0.98866 g/Wh
        CO2 and fuel consumption, step by step (E10, H) / Approval value of CO2 (steps 7 and 9): 202.39 g/km | 151.33 g/km | 132.67 g/km | 158.72 g/km | 155.00 g/km

  - test: An offset on CO2 raises the phases in proportion
    with: {fuel: E10, test_vehicle: H, run: "item(tests, 1)", phase: low}
    dossier: 
      regeneration: {co2: 3 g/km}
      tests:
      - {test: type1, fuel: E10, co: 300 mg/km, thc: 30 mg/km, nmhc: 22 mg/km, nox: 20 mg/km, density: 0.750 kg/l,
         phases: {low: {distance: 3.09 km, co2: 150 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 150 g/km, battery: 0 Wh}, high: {distance: 7.16 km, co2: 150 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 150 g/km, battery: 0 Wh}}}
    expect:
      values: {co2_with_ki: 153 g/km, final_phase_co2: 153 g/km}

  - test: One test at 0.990 of the declared value
    dossier: 
      tests:
      - {test: type1, fuel: E10, co: 300 mg/km, thc: 30 mg/km, nmhc: 22 mg/km, nox: 20 mg/km, density: 0.750 kg/l,
         phases: {low: {distance: 3.09 km, co2: 153.45 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 153.45 g/km, battery: 0 Wh}, high: {distance: 7.16 km, co2: 153.45 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 153.45 g/km, battery: 0 Wh}}}
    expect:
      findings: {declared/E10/H/co2: pass}
      figures: {approval_value/E10/H/co2: 155 g/km, approval_value/E10/H/co2/high: 155 g/km}

  - test: One test above it
    dossier: 
      tests:
      - {test: type1, fuel: E10, co: 300 mg/km, thc: 30 mg/km, nmhc: 22 mg/km, nox: 20 mg/km, density: 0.750 kg/l,
         phases: {low: {distance: 3.09 km, co2: 153.46 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 153.46 g/km, battery: 0 Wh}, high: {distance: 7.16 km, co2: 153.46 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 153.46 g/km, battery: 0 Wh}}}
    expect:
      findings: {declared/E10/H/co2: missing}
      figures: {approval_value/E10/H/co2: absent, approval_value/E10/H/co2/high: absent}

  - test: Two tests with a mean of 154.2
    dossier: 
      tests:
      - {test: type1, fuel: E10, co: 300 mg/km, thc: 30 mg/km, nmhc: 22 mg/km, nox: 20 mg/km, density: 0.750 kg/l,
         phases: {low: {distance: 3.09 km, co2: 153.9 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 153.9 g/km, battery: 0 Wh}, high: {distance: 7.16 km, co2: 153.9 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 153.9 g/km, battery: 0 Wh}}}
      - {test: type1, fuel: E10, co: 300 mg/km, thc: 30 mg/km, nmhc: 22 mg/km, nox: 20 mg/km, density: 0.750 kg/l,
         phases: {low: {distance: 3.09 km, co2: 154.5 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 154.5 g/km, battery: 0 Wh}, high: {distance: 7.16 km, co2: 154.5 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 154.5 g/km, battery: 0 Wh}}}
    expect:
      findings: {declared/E10/H/co2: pass}
      figures: {approval_value/E10/H/co2: 155 g/km, approval_value/E10/H/co2/high: 155 g/km}

  - test: Two tests at 0.995
    dossier: 
      tests:
      - {test: type1, fuel: E10, co: 300 mg/km, thc: 30 mg/km, nmhc: 22 mg/km, nox: 20 mg/km, density: 0.750 kg/l,
         phases: {low: {distance: 3.09 km, co2: 153.95 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 153.95 g/km, battery: 0 Wh}, high: {distance: 7.16 km, co2: 153.95 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 153.95 g/km, battery: 0 Wh}}}
      - {test: type1, fuel: E10, co: 300 mg/km, thc: 30 mg/km, nmhc: 22 mg/km, nox: 20 mg/km, density: 0.750 kg/l,
         phases: {low: {distance: 3.09 km, co2: 154.5 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 154.5 g/km, battery: 0 Wh}, high: {distance: 7.16 km, co2: 154.5 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 154.5 g/km, battery: 0 Wh}}}
    expect:
      findings: {declared/E10/H/co2: pass}
      figures: {approval_value/E10/H/co2: 155 g/km, approval_value/E10/H/co2/high: 155 g/km}

  - test: Two tests above it
    dossier: 
      tests:
      - {test: type1, fuel: E10, co: 300 mg/km, thc: 30 mg/km, nmhc: 22 mg/km, nox: 20 mg/km, density: 0.750 kg/l,
         phases: {low: {distance: 3.09 km, co2: 153.96 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 153.96 g/km, battery: 0 Wh}, high: {distance: 7.16 km, co2: 153.96 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 153.96 g/km, battery: 0 Wh}}}
      - {test: type1, fuel: E10, co: 300 mg/km, thc: 30 mg/km, nmhc: 22 mg/km, nox: 20 mg/km, density: 0.750 kg/l,
         phases: {low: {distance: 3.09 km, co2: 154.5 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 154.5 g/km, battery: 0 Wh}, high: {distance: 7.16 km, co2: 154.5 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 154.5 g/km, battery: 0 Wh}}}
    expect:
      findings: {declared/E10/H/co2: missing}
      figures: {approval_value/E10/H/co2: absent, approval_value/E10/H/co2/high: absent}

  - test: Three tests just below the declared value
    dossier: 
      tests:
      - {test: type1, fuel: E10, co: 300 mg/km, thc: 30 mg/km, nmhc: 22 mg/km, nox: 20 mg/km, density: 0.750 kg/l,
         phases: {low: {distance: 3.09 km, co2: 154 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 154 g/km, battery: 0 Wh}, high: {distance: 7.16 km, co2: 154 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 154 g/km, battery: 0 Wh}}}
      - {test: type1, fuel: E10, co: 300 mg/km, thc: 30 mg/km, nmhc: 22 mg/km, nox: 20 mg/km, density: 0.750 kg/l,
         phases: {low: {distance: 3.09 km, co2: 155 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 155 g/km, battery: 0 Wh}, high: {distance: 7.16 km, co2: 155 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 155 g/km, battery: 0 Wh}}}
      - {test: type1, fuel: E10, co: 300 mg/km, thc: 30 mg/km, nmhc: 22 mg/km, nox: 20 mg/km, density: 0.750 kg/l,
         phases: {low: {distance: 3.09 km, co2: 155.97 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 155.97 g/km, battery: 0 Wh}, high: {distance: 7.16 km, co2: 155.97 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 155.97 g/km, battery: 0 Wh}}}
    expect:
      findings: {declared/E10/H/co2: pass}
      figures: {approval_value/E10/H/co2: 155 g/km, approval_value/E10/H/co2/high: 155 g/km}

  - test: Three tests above it give their mean
    dossier: 
      tests:
      - {test: type1, fuel: E10, co: 300 mg/km, thc: 30 mg/km, nmhc: 22 mg/km, nox: 20 mg/km, density: 0.750 kg/l,
         phases: {low: {distance: 3.09 km, co2: 154 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 154 g/km, battery: 0 Wh}, high: {distance: 7.16 km, co2: 154 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 154 g/km, battery: 0 Wh}}}
      - {test: type1, fuel: E10, co: 300 mg/km, thc: 30 mg/km, nmhc: 22 mg/km, nox: 20 mg/km, density: 0.750 kg/l,
         phases: {low: {distance: 3.09 km, co2: 155 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 155 g/km, battery: 0 Wh}, high: {distance: 7.16 km, co2: 155 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 155 g/km, battery: 0 Wh}}}
      - {test: type1, fuel: E10, co: 300 mg/km, thc: 30 mg/km, nmhc: 22 mg/km, nox: 20 mg/km, density: 0.750 kg/l,
         phases: {low: {distance: 3.09 km, co2: 156.03 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 156.03 g/km, battery: 0 Wh}, high: {distance: 7.16 km, co2: 156.03 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 156.03 g/km, battery: 0 Wh}}}
    expect:
      findings: {declared/E10/H/co2: pass}
      figures: {approval_value/E10/H/co2: 155.01 g/km, approval_value/E10/H/co2/high: 155.01 g/km}

  - test: Four tests are too many
    dossier: 
      tests:
      - {test: type1, fuel: E10, co: 300 mg/km, thc: 30 mg/km, nmhc: 22 mg/km, nox: 20 mg/km, density: 0.750 kg/l,
         phases: {low: {distance: 3.09 km, co2: 150 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 150 g/km, battery: 0 Wh}, high: {distance: 7.16 km, co2: 150 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 150 g/km, battery: 0 Wh}}}
      - {test: type1, fuel: E10, co: 300 mg/km, thc: 30 mg/km, nmhc: 22 mg/km, nox: 20 mg/km, density: 0.750 kg/l,
         phases: {low: {distance: 3.09 km, co2: 150 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 150 g/km, battery: 0 Wh}, high: {distance: 7.16 km, co2: 150 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 150 g/km, battery: 0 Wh}}}
      - {test: type1, fuel: E10, co: 300 mg/km, thc: 30 mg/km, nmhc: 22 mg/km, nox: 20 mg/km, density: 0.750 kg/l,
         phases: {low: {distance: 3.09 km, co2: 150 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 150 g/km, battery: 0 Wh}, high: {distance: 7.16 km, co2: 150 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 150 g/km, battery: 0 Wh}}}
      - {test: type1, fuel: E10, co: 300 mg/km, thc: 30 mg/km, nmhc: 22 mg/km, nox: 20 mg/km, density: 0.750 kg/l,
         phases: {low: {distance: 3.09 km, co2: 150 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 150 g/km, battery: 0 Wh}, high: {distance: 7.16 km, co2: 150 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 150 g/km, battery: 0 Wh}}}
    expect:
      findings: {declared/E10/H/co2: review}
      figures: {approval_value/E10/H/co2: absent, approval_value/E10/H/co2/high: absent}

  - test: A certified value takes no factor and no margin
    dossier: {atct_factor: 1.02, tests: [{test: type1, fuel: E10, basis: final}]}
    examples: |
      tests[0].co2 | declared[0].co2 || declared/E10/H/co2 | approval_value/E10/H/co2
      155 g/km     | 155 g/km        || pass 155 g/km      | 155 g/km
      156 g/km     | 155 g/km        || fail               | absent
      156 g/km     | -               || pass 156 g/km      | 156 g/km

  - test: CO2 stated beside its phases counts if it is higher
    with: {fuel: E10, test_vehicle: H, run: "item(tests, 1)", phase: low}
    dossier: 
      tests:
      - {test: type1, fuel: E10, co: 300 mg/km, thc: 30 mg/km, nmhc: 22 mg/km, nox: 20 mg/km, density: 0.750 kg/l,
         phases: {low: {distance: 3.09 km, co2: 150 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 150 g/km, battery: 0 Wh}, high: {distance: 7.16 km, co2: 150 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 150 g/km, battery: 0 Wh}}}
    examples: |
      tests[0].co2 || measured_co2 | plausibility/type1/E10/co2
      149 g/km     || 150 g/km     | absent
      148.9 g/km   || 150 g/km     | review
      152 g/km     || 152 g/km     | review

  - test: Nothing absent is taken as zero or one
    examples: |
      atct_factor | tests[0].phases.high.battery | declared[0].co2 || declared/E10/H/co2
      1           | 0 Wh                         | 155 g/km        || pass
      -           | 0 Wh                         | 155 g/km        || missing
      1           | -                            | 155 g/km        || missing
      1           | 0 Wh                         | -               || missing

  - test: A value for a fuel that is not tested
    set: {"declared[0].fuel": B7}
    expect:
      findings: {declared/unmatched: review}

  - test: dCO2 by the number of tests
    examples: |
      test_count || co2_acceptance
      1          || 0.990
      2          || 0.995
      3          || 1.000

  - test: A certified run may give its phases alone, which are weighted by the cycle's own distances; a measured run needs those driven
    with: {fuel: E10, run: "item(tests, 1)", phase: low}
    dossier: {tests: [{test: type1, fuel: E10, phases: {low: {co2: 180 g/km}, medium: {co2: 140 g/km}, high: {co2: 125 g/km}, extra_high: {co2: 150 g/km}}}]}
    examples: |
      tests[0].basis || phase_distance  | measured_co2
      final          || about 3.0945 km | about 144.2506 g/km
      measured       || missing         | missing

  - test: Approval values are rounded to two decimals
    with: {fuel: E10, test_vehicle: H, phase: low}
    dossier: {tests: [{test: type1, fuel: E10, basis: final, co2: 144.256 g/km, phases: {low: {co2: 180.125 g/km}}}]}
    set: {declared: "-"}
    expect:
      values: {family_co2: 144.26 g/km, family_phase_co2: 180.13 g/km}
      figures: {approval_value/E10/H/co2: {reported: 144.26 g/km}, approval_value/E10/H/co2/low: {reported: 180.13 g/km}}

  - test: Certified and measured runs together settle nothing
    with: {fuel: E10, test_vehicle: H}
    dossier:
      tests:
        - &certified {test: type1, fuel: E10, basis: final, co2: 150 g/km}
        - &measured {test: type1, fuel: E10, co: 300 mg/km, thc: 30 mg/km, density: 0.750 kg/l,
           phases: {low: {distance: 3.09 km, co2: 150 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 150 g/km, battery: 0 Wh},
                    high: {distance: 7.16 km, co2: 150 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 150 g/km, battery: 0 Wh}}}
    expect:
      findings: {declared/E10/H/co2: review}
      values: {co2_is_settled: no}

  - test: Nor do three such runs
    with: {fuel: E10, test_vehicle: H}
    dossier: {tests: [*certified, *measured, *measured]}
    expect:
      values: {co2_is_settled: no}

  - test: A value for the fuel that is tested is not questioned
    expect:
      findings: {declared/unmatched: absent}

  - test: Of two gases, CO2 is determined on the declared one or, until there is one, on the first
    dossier: {vehicle: {fuels: [ng]}, tests: [{test: type1, fuel: G20}, {test: type1, fuel: G25}]}
    examples: |
      declared[0].fuel || co2_fuels
      G25              || G25
      E10              || G20

  - test: The plan asks for declared values of each test vehicle
    dossier: {tests: [{test: type1, fuel: E10}, {test: type1, fuel: E10, vehicle: L}]}
    expect:
      plan: {declared/E10: "1", E10/L: "0"}

  - test: Of two gases, it asks for the first
    dossier: {vehicle: {fuels: [petrol, ng]}}
    expect:
      plan: {declared/E10: "1", declared/G20: "0", declared/G25: absent}

  - test: Unless the second is declared
    dossier: {vehicle: {fuels: [petrol, ng]}, declared: [{fuel: G25, co2: 130 g/km}]}
    expect:
      plan: {declared/E10: "0", declared/G20: absent, declared/G25: "1"}

  - test: Or a family member is tested on the second alone
    dossier: {vehicle: {fuels: [petrol, ng]}, family: {role: member}, tests: [{test: type1, fuel: G25}]}
    expect:
      plan: {declared/G20: absent, declared/G25: "0"}

  - test: An engine declares no CO2 on hydrogen
    dossier: {vehicle: {fuels: [petrol, hydrogen]}}
    expect:
      plan: {declared/E10: "1", declared/H2: absent}

  - test: A fuel cell declares its consumption of hydrogen
    dossier: {vehicle: {powertrain: fuel_cell, fuels: [hydrogen]}, tests: []}
    expect:
      plan: {declared/H2: "0"}

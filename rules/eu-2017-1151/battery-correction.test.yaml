# A made-up car at 150 g/km. Its fuel holds 13 278 Wh, so the threshold lies at 66.39 Wh.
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
       phases: {low: {distance: 3.09 km, co2: 150 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 150 g/km, battery: 0 Wh}, high: {distance: 7.16 km, co2: 150 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 150 g/km, battery: 0 Wh}}}

tests:
  - test: When the correction is made
    with: {fuel: E10, test_vehicle: H, run: "item(tests, 1)", phase: low}
    examples: |
      date       | tests[0].phases.low.battery | tests[0].battery_correction || is_battery_corrected | condition/type1/E10/battery_correction
      2022-03-01 | -66.3 Wh                    | as_required                 || no                   | absent
      2022-03-01 | -66.4 Wh                    | as_required                 || yes                  | absent
      2022-03-01 | 100 Wh                      | as_required                 || no                   | absent
      2022-03-01 | 66.4 Wh                     | requested                   || yes                  | pass
      2022-03-01 | 66.3 Wh                     | requested                   || no                   | not_applicable
      2023-09-01 | 66.3 Wh                     | requested                   || yes                  | pass
      2022-03-01 | -100 Wh                     | no_effect                   || no                   | review

  - test: From September 2023 a small discharge that is not corrected is questioned
    set: {date: 2023-09-01, stage: Euro 6e}
    examples: |
      tests[0].phases.low.battery | tests[0].battery_correction || condition/type1/E10/small_discharge
      -1 Wh                       | as_required                 || review
      -1 Wh                       | requested                   || absent
      0 Wh                        | as_required                 || absent
      -100 Wh                     | as_required                 || absent

  - test: Heating values and Willans factors
    examples: |
      fuel  | vehicle.turbocharged || heating_value | willans_factor
      E10   | no                   || 8.64 kWh/l    | 174 g/MJ
      E10   | yes                  || 8.64 kWh/l    | 184 g/MJ
      E85   | no                   || 6.41 kWh/l    | 169 g/MJ
      E85   | yes                  || 6.41 kWh/l    | 179 g/MJ
      B7    | no                   || 9.79 kWh/l    | 161 g/MJ
      B7    | yes                  || 9.79 kWh/l    | 161 g/MJ
      LPG-B | no                   || 6.91868 kWh/l | 155 g/MJ
      LPG-B | yes                  || 6.91868 kWh/l | 164 g/MJ
      G25   | no                   || 11.39 kWh/m3  | 129 g/MJ
      G25   | yes                  || 11.39 kWh/m3  | 137 g/MJ

  - test: A hybrid at 110 g/km and -4 Wh/km, with a KCO2 of 0.5
    with: {fuel: E10, test_vehicle: H, run: "item(tests, 1)", phase: low}
    dossier: 
      vehicle: {powertrain: hybrid}
      tests:
      - {test: type1, fuel: E10, co: 300 mg/km, thc: 30 mg/km, nmhc: 22 mg/km, nox: 20 mg/km, density: 0.750 kg/l, k_co2: 0.5 g/Wh,
         phases: {low: {distance: 3.09 km, co2: 110 g/km, battery: -93.04 Wh}, medium: {distance: 4.76 km, co2: 110 g/km, battery: 0 Wh}, high: {distance: 7.16 km, co2: 110 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 110 g/km, battery: 0 Wh}}}
    expect:
      values: {balanced_co2: 112 g/km}
      findings: {condition/type1/k_co2: review}

  - test: KCO2 is the slope of its tests; beside a stated one, that which gives more CO2 counts
    with: {fuel: E10, test_vehicle: H, run: "item(tests, 1)", phase: low}
    dossier: &hybrid
      vehicle: {powertrain: hybrid}
      correction_tests: [{co2: 107.5 g/km, balance: -5 Wh/km}, {co2: 109 g/km, balance: -2 Wh/km}, {co2: 110 g/km, balance: 0 Wh/km},
        {co2: 111 g/km, balance: 2 Wh/km}, {co2: 112.5 g/km, balance: 5 Wh/km}]
    examples: |
      tests[0].k_co2 | tests[0].phases.low.battery || hybrid_k_co2 | condition/type1/k_co2
      -              | -100 Wh                     || 0.5 g/Wh     | pass
      0.4 g/Wh       | -100 Wh                     || 0.5 g/Wh     | pass
      0.6 g/Wh       | -100 Wh                     || 0.6 g/Wh     | pass
      0.6 g/Wh       | 100 Wh                      || 0.5 g/Wh     | pass

  - test: The extremes must be 5 g/km apart
    dossier: *hybrid
    set: {"correction_tests[0].co2": 107.6 g/km}
    expect:
      findings: {condition/type1/k_co2: review}

  - test: Two tests give no KCO2
    dossier: {vehicle: {powertrain: hybrid}, correction_tests: [{co2: 107 g/km, balance: -5 Wh/km}, {co2: 113 g/km, balance: 5 Wh/km}]}
    expect:
      findings: {condition/type1/k_co2: missing}

  - test: Only a hybrid has a KCO2
    set: {"tests[0].k_co2": 0.5 g/Wh}
    expect:
      findings: {contradiction/powertrain/k_co2: review}

  - test: Hydrogen gives no CO2, so it has neither figure
    with: {fuel: H2}
    expect:
      values: {heating_value: "-", willans_factor: "-"}

  - test: Natural gas holds 11.39 kWh/m3 × 8.3918 m3/100 km × 23.26 km
    with: {fuel: G20, run: "item(tests, 1)"}
    set: {vehicle.fuels: ng, "tests[0].fuel": G20}
    expect:
      values: {fuel_energy: about 22233 Wh}

  - test: The threshold of c is 0.005 for four phases, and 0.015 for the low and medium phases of class 1
    examples: |
      vehicle.power || correction_threshold
      96 kW         || 0.005
      25 kW         || 0.015

  # Without HC and CO, 132.027 g/km give exactly 5.7937628 l/100 km, and 0.005 of the fuel's energy is 58.217582618496 Wh.
  - test: At the threshold itself the correction is allowed, but not compulsory
    with: {fuel: E10, run: "item(tests, 1)"}
    dossier:
      tests:
        - {test: type1, fuel: E10, co: 0 mg/km, thc: 0 mg/km, density: 0.750 kg/l,
           phases: {low: {distance: 3.09 km, co2: 132.027 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 132.027 g/km, battery: 0 Wh},
                    high: {distance: 7.16 km, co2: 132.027 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 132.027 g/km, battery: 0 Wh}}}
    examples: |
      tests[0].phases.low.battery || correction_is_compulsory | correction_is_allowed
      -58.2175 Wh                 || no                       | no
      -58.217582618496 Wh         || no                       | yes
      -58.2176 Wh                 || yes                      | yes

  - test: A hybrid may still leave a small discharge uncorrected after September 2023
    set: {date: 2023-09-01, stage: Euro 6e, vehicle.powertrain: hybrid, "tests[0].phases.low.battery": -1 Wh}
    expect:
      findings: {condition/type1/E10/small_discharge: absent}

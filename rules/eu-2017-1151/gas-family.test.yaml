# A made-up natural gas car. Its 135.715 g/km give 7.600 m3/100 km.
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
    - {test: type1, fuel: G20, co: 300 mg/km, thc: 30 mg/km, nmhc: 22 mg/km, nox: 20 mg/km, density: 0.654 kg/m3,
       phases: {low: {distance: 3.09 km, co2: 135.715 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 135.715 g/km, battery: 0 Wh}, high: {distance: 7.16 km, co2: 135.715 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 135.715 g/km, battery: 0 Wh}}}

tests:
  - test: Gas must give more than 80 % of the energy if petrol is used for over 60 s
    set: {vehicle.fuels: "petrol, ng"}
    examples: |
      tests[0].petrol_time | tests[0].gas_mass || condition/type1/G20/petrol_time | condition/type1/G20/gas_share
      60 s                 | -                 || pass                            | absent
      61 s                 | -                 || fail                            | absent
      -                    | -                 || missing                         | absent
      200 s                | 1.1 kg            || absent                          | pass about 95.15 %
      200 s                | 0.925 kg          || absent                          | pass
      200 s                | 0.924 kg          || absent                          | fail
      200 s                | 1.213 kg          || absent                          | pass
      200 s                | 1.215 kg          || absent                          | review

  - test: G25 counts for 0.78
    set: {vehicle.fuels: ng, "tests[0].fuel": G25, "tests[0].gas_mass": 1.1 kg}
    expect:
      findings: {condition/type1/G25/gas_share: {status: fail, value: about 74.2 %}}

  - test: A member takes r from its parent's vehicle H, and needs the parent to comply
    dossier: 
      vehicle: {fuels: [ng]}
      family:
        role: member
        parents:
          - regulation: eu-2017-1151
            date: 2022-03-01
            stage: Euro 6d-ISC-FCM
            vehicle: {category: M1, reference_mass: 1425 kg, powertrain: combustion, ignition: positive, fuels: [ng]}
            deterioration: {nox: 1}
            regeneration: none
            tests: [{test: type1, fuel: G20, nox: 20 mg/km}, {test: type1, fuel: G25}, {test: type1, fuel: G20, vehicle: L, nox: 10 mg/km}]
    examples: |
      family.parents[0].tests[1].nox || ratio/r/nox | limit/type1/G20/H/nox | family/parent | parent_grounds
      25 mg/km                       || 1.25        | pass 25 mg/km         | missing       | missing
      16 mg/km                       || 0.8         | pass 20 mg/km         | missing       | missing
      64 mg/km                       || 3.2         | fail 64 mg/km         | fail          | missing

  - test: CO2 is judged on the gas for which it is declared, and a much higher one on the other is questioned
    dossier: 
      vehicle: {fuels: [ng]}
      declared: [{fuel: G20}]
      tests:
      - {test: type1, fuel: G20, co: 300 mg/km, thc: 30 mg/km, nmhc: 22 mg/km, nox: 20 mg/km, density: 0.654 kg/m3,
         phases: {low: {distance: 3.09 km, co2: 135 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 135 g/km, battery: 0 Wh}, high: {distance: 7.16 km, co2: 135 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 135 g/km, battery: 0 Wh}}}
      - {test: type1, fuel: G25, co: 300 mg/km, thc: 30 mg/km, nmhc: 22 mg/km, nox: 20 mg/km, density: 0.654 kg/m3,
         phases: {low: {distance: 3.09 km, co2: 150 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 150 g/km, battery: 0 Wh}, high: {distance: 7.16 km, co2: 150 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 150 g/km, battery: 0 Wh}}}
    examples: |
      declared[0].fuel | declared[0].co2 || co2_fuels | contradiction/type1/G25/co2
      G20              | 143 g/km        || G20       | absent
      G20              | 142 g/km        || G20       | review
      G25              | 155 g/km        || G25       | absent

  # Without HC and CO, 125 g/km over 23.26 km burn 0.1336 × 0.273 × 125 × 0.2326 = 1.06044666 kg of G20.
  - test: Exactly 80 % from gas is not enough, and more than 105 % is questioned
    dossier:
      vehicle: {fuels: [petrol, ng]}
      tests:
        - {test: type1, fuel: G20, co: 0 mg/km, thc: 0 mg/km,
           phases: {low: {distance: 3.09 km, co2: 125 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 125 g/km, battery: 0 Wh},
                    high: {distance: 7.16 km, co2: 125 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 125 g/km, battery: 0 Wh}}}
    examples: |
      tests[0].gas_mass || condition/type1/G20/gas_share
      0.848357328 kg    || fail 80 %
      0.8484 kg         || pass
      1.113468993 kg    || pass 105 %
      1.1135 kg         || review

  - test: Every run must keep to the 60 s on petrol
    dossier: {vehicle: {fuels: [petrol, ng]}, tests: [{test: type1, fuel: G20, petrol_time: 30 s}, {test: type1, fuel: G20, petrol_time: 61 s}]}
    expect:
      findings: {condition/type1/G20/petrol_time: fail}

  - test: A parent's duties and grounds are those of its type 1 runs, not of its other tests
    dossier:
      vehicle: {fuels: [ng], power: 9000 kW}
      tests: [{test: type1, fuel: G20, co2: 5 g/km}, {test: atct, fuel: G20, co2: 5 g/km}]
    expect:
      values:
        '"test/type1/G25" in each(found.id for found in type1_duties)': yes
        '"test/type2/G20" in each(found.id for found in type1_duties)': no
        '"plausibility/size/vehicle.power" in each(found.id for found in grounds_of_type1)': yes
        '"plausibility/type1/G20/size" in each(found.id for found in grounds_of_type1)': yes
        '"plausibility/atct/G20/size" in each(found.id for found in grounds_of_type1)': no
        '"condition/type1/G20/humidity" in each(found.id for found in grounds_of_type1)': yes
        '"condition/atct/G20/humidity" in each(found.id for found in grounds_of_type1)': no

# A made-up car whose figures disagree.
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
  - test: The reference mass is 25 kg more than the mass in running order
    examples: |
      vehicle.reference_mass || contradiction/reference_mass
      1424 kg                || absent
      1423 kg                || review
      1427 kg                || review

  - test: A phase is within 2 % of its length of 3.0945 km
    examples: |
      tests[0].phases.low.distance || plausibility/type1/E10/distance_low
      3.033 km                     || absent
      3.032 km                     || review
      3.157 km                     || review

  - test: A phase of another cycle
    set: {"tests[0].phases.second_low.co2": 150 g/km}
    expect:
      findings: {contradiction/type1/E10/phases: review}

  - test: Only a plug-in hybrid has a depleting run
    examples: |
      vehicle.powertrain | tests[0].condition || contradiction/powertrain/states_of_charge
      hybrid             | sustaining         || absent
      hybrid             | depleting          || review
      plug_in_hybrid     | depleting          || absent

  - test: Final values do not come with the readings of a measured run
    examples: |
      tests[0].basis | tests[0].validity.soak_time || contradiction/type1/E10/basis
      measured       | 12 h                        || absent
      final          | -                           || review

  - test: A certificate's run has no such readings
    set: {tests: [{test: type1, fuel: E10, basis: final, nox: 20 mg/km}]}
    examples: |
      tests[0].validity.soak_time || contradiction/type1/E10/basis
      -                           || absent
      12 h                        || review

  - test: Battery readings in kWh would switch the correction off
    examples: |
      tests[0].phases.low.battery || plausibility/type1/E10/battery
      0 Wh                        || absent
      -0.49 Wh                    || review
      -0.5 Wh                     || absent

  - test: Declared values that belong to another cycle or powertrain
    set: {declared: [{fuel: E10, co2: 155 g/km}]}
    examples: |
      declared[0].urban | declared[0].electric_range || declared/nedc_parts | contradiction/declared/plug_in
      -                 | -                          || absent              | absent
      8 l/100km         | 50 km                      || not_applicable      | review

  - test: The deterioration used is no lower than the type 5 results give
    set: {tests: [{test: type5, fuel: E10, method: whole_vehicle, distance: 160000 km, fresh: {nox: 20 mg/km}, aged: {nox: 25 mg/km}}]}
    examples: |
      deterioration.nox || limit/type5/E10/nox
      1.25              || pass
      1.249             || fail
      +5 mg/km          || pass
      +4.9 mg/km        || fail

  - test: An offset in g/km that is written as mg/km is questioned
    examples: |
      deterioration.nox || plausibility/size/deterioration.nox
      +0.05 mg/km       || absent
      +0.049 mg/km      || review

  - test: The masses and tyres of an individual vehicle
    set: {individuals: [{id: V1, options_mass: 100 kg, max_options_mass: 100 kg, max_laden_mass: 1950 kg}]}
    examples: |
      individuals[0].options_mass | individuals[0].max_laden_mass | individuals[0].tyre_category || contradiction/individual/V1/parts
      100 kg                      | 1525 kg                       | C2                           || absent
      101 kg                      | 1950 kg                       | C1                           || review
      100 kg                      | 1524 kg                       | C1                           || review
      100 kg                      | 1950 kg                       | C3                           || review

  - test: The run at 14 °C may start on petrol for 60 s
    set: {vehicle.fuels: [petrol, lpg], tests: [{test: atct, fuel: LPG-A}]}
    examples: |
      tests[0].petrol_time || condition/atct/LPG-A/petrol_time
      60 s                 || absent
      61 s                 || review

  - test: The amending act of the approval number goes with its character and the date
    examples: |
      date       | stage           | information.approval_number       || approval_number
      2023-03-01 | Euro 6d-ISC-FCM | e4*715/2007*2023/443AP*00007*00  || pass
      2023-02-28 | Euro 6d-ISC-FCM | e4*715/2007*2023/443AP*00007*00  || review
      2024-03-01 | Euro 6e         | e4*715/2007*2018/1832EA*00007*00 || review

  - test: The high phase of class 2 may be 2 % longer than its 6.791833 km
    set: {vehicle.power: 40 kW}
    examples: |
      tests[0].phases.high.distance || plausibility/type1/E10/distance_high
      6.92767 km                    || absent
      6.92768 km                    || review

  - test: The four phases belong to class 3, and class 1 has no high ones
    examples: |
      vehicle.power || contradiction/type1/E10/phases
      96 kW         || absent
      25 kW         || review

  - test: CO2 over the cycle is held against the phases only if both are given
    dossier: {tests: [{test: type1, fuel: E10, basis: final, co2: 150 g/km}]}
    expect:
      findings: {plausibility/type1/E10/co2: absent}

  - test: The parts of a certified sum of 100 mg/km may exceed it by 1 % and 1.5 mg/km, for rounding
    dossier: {vehicle: {ignition: compression, fuels: [diesel]}, tests: [{test: type1, fuel: B7, basis: final, thc_nox: 100 mg/km, nox: 70 mg/km}]}
    examples: |
      tests[0].thc || plausibility/type1/B7/final_thc_nox
      32.5 mg/km   || absent
      32.51 mg/km  || review

  - test: One battery reading is enough to question a certified run
    dossier: {tests: [{test: type1, fuel: E10, basis: final, phases: {low: {battery: -10 Wh}}}]}
    expect:
      findings: {contradiction/type1/E10/basis: review}

  - test: One urban value among several entries is enough to be told of
    dossier: {declared: [{fuel: E10, co2: 155 g/km}, {fuel: E10, vehicle: L, urban: 8 l/100km}]}
    expect:
      findings: {declared/nedc_parts: not_applicable}

  - test: One depleting run among others shows a plug-in hybrid
    dossier: {vehicle: {powertrain: hybrid}, tests: [{test: type1, fuel: E10}, {test: type1, fuel: E10, condition: depleting}]}
    expect:
      findings: {contradiction/powertrain/states_of_charge: review}

  - test: The gas without a declared value may give 5 % more CO2; petrol is not compared
    dossier:
      vehicle: {fuels: [petrol, ng]}
      declared: [{fuel: G20, co2: 140 g/km}]
      tests: [{test: type1, fuel: G25, basis: final}, {test: type1, fuel: G20, basis: final, co2: 140 g/km}, {test: type1, fuel: E10, basis: final, co2: 180 g/km}]
    examples: |
      tests[0].co2 || contradiction/type1/G25/co2 | contradiction/type1/G20/co2 | contradiction/type1/E10/co2
      147 g/km     || absent                      | absent                      | absent
      147.01 g/km  || review                      | absent                      | absent

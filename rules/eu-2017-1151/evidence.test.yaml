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

# Made-up results: HC 0.03, CO 0.3 and CO2 150 g/km.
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
       phases: {low: {distance: 3.09 km, co2: 148 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 148 g/km, battery: 0 Wh}, high: {distance: 7.16 km, co2: 148 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 148 g/km, battery: 0 Wh}}}
  declared: [{fuel: E10, co2: 150 g/km}]

tests:
  - test: The general equation, and that of each fuel
    with: {mass_hc: 0.03 g/km, mass_co: 0.3 g/km, mass_co2: 150 g/km}
    examples: |
      fuel  | fuel_density  || general_consumption       | short_consumption
      E10   | 0.750 kg/l    || about 6.60715957 l/100km  | about 6.60945406 l/100km
      B7    | 0.835 kg/l    || about 5.73535166 l/100km  | about 5.73493085 l/100km
      E85   | 0.786 kg/l    || about 9.10948070 l/100km  | about 9.11325554 l/100km
      LPG-A | 0.538 kg/l    || about 9.25635028 l/100km  | about 9.25973632 l/100km
      LPG-B | 0.538 kg/l    || about 9.25635028 l/100km  | about 9.25973632 l/100km
      G20   | 0.000654 kg/l || about 8.39184842 m3/100km | about 8.39620231 m3/100km
      G25   | 0.000654 kg/l || about 8.39184842 m3/100km | about 8.39620231 m3/100km

  - test: Gases have a fixed density; LPG may take 0.825 + 0.0693 × 2.6
    with: {test_vehicle: H}
    examples: |
      vehicle.fuels | tests[0].fuel | declared[0].fuel | tests[0].hc_ratio | fuel  || approved_consumption
      lpg           | LPG-A         | LPG-A            | -                 | LPG-A || about 9.2564 l/100km
      lpg           | LPG-A         | LPG-A            | 2.6               | LPG-A || about 9.304 l/100km
      ng            | G20           | G20              | -                 | G20   || about 8.3918 m3/100km

  - test: A stated consumption may not be below the rounded result
    examples: |
      declared[0].combined || declared/E10/H/combined
      6.6 l/100km          || pass
      6.59 l/100km         || fail
      6.6 kg/100km         || fail

  - test: The consumption needs a density, which the analysis must bear out
    dossier: {fuel_analyses: [{fuel: E10, density: 750 kg/m3}]}
    examples: |
      tests[0].density || condition/type1/E10/H/consumption | plausibility/type1/E10/density | consumption/E10/H/low
      0.750 kg/l       || pass                              | absent                         | about 6.6072 l/100km
      0.753 kg/l       || pass                              | review                         | about 6.6072 l/100km
      -                || missing                           | absent                         | absent

  - test: A diesel's THC takes a deterioration factor only if it has one
    with: {fuel: B7, test_vehicle: H}
    dossier: {vehicle: {ignition: compression, fuels: [diesel]}}
    set: {"tests[0].fuel": B7}
    examples: |
      deterioration.thc || mean_hydrocarbons
      -                 || 30 mg/km
      1.5               || 45 mg/km

  - test: Hydrogen by the tank, with Z of 1.190 and 1.125
    dossier: {vehicle: {fuels: [hydrogen]}, tests: [{test: type1, fuel: H2, tank_volume: 0.15 m3,
      pressure_before: 300 bar, temperature_before: 293 K, pressure_after: 200 bar, temperature_after: 293 K}]}
    expect:
      figures: {consumption/H2/H: about 3.925 kg/100km}
      findings: {condition/type1/H2/method: pass, declared/H2/H/co2: absent}

  - test: Hydrogen by the exhaust, with consent
    dossier: {vehicle: {fuels: [hydrogen]}, tests: [{test: type1, fuel: H2, h2o: 120 g/km, h2: 0.05 g/km}]}
    examples: |
      tests[0].authority_agreed || consumption/H2/H | condition/type1/H2/method
      yes                       || 1.3478 kg/100km  | pass
      no                        || 1.3478 kg/100km  | fail

  - test: A fuel of the NEDC has no equation here
    with: {fuel: E5, mass_hc: 0.03 g/km, mass_co: 0.3 g/km, mass_co2: 150 g/km, fuel_density: 0.75 kg/l}
    expect:
      values: {known(short_consumption): no}

  - test: The second gas of a pair has the density and the unit of the first
    with: {run: "item(tests, 1)"}
    set: {"tests[0].co2": 150 g/km}
    examples: |
      fuel  || run_density | run_consumption       | unit(run_consumption) == unit(1 m3/100km)
      LPG-B || 0.538 kg/l  | about 9.2564 l/100km  | no
      G25   || 0.654 kg/m3 | about 8.3918 m3/100km | yes

  - test: Consumption is reported to three decimals
    expect:
      figures: {consumption/E10/H: {reported: 6.607 l/100km}, consumption/E10/H/low: {reported: 6.607 l/100km}}

  # The general and the fuel's own equation give 6.67298 and 6.67530 at 151.5 g/km, and 6.67649 and 6.67881 at 151.58 g/km.
  - test: A stated consumption may be rounded to two or three decimals
    examples: |
      declared[0].co2 | declared[0].combined || declared/E10/H/combined
      151.5 g/km      | 6.67 l/100km         || pass
      151.5 g/km      | 6.669 l/100km        || fail
      151.58 g/km     | 6.676 l/100km        || pass
      151.58 g/km     | 6.675 l/100km        || fail

  - test: Diesel may follow its own equation, 5.77492, where the general one gives 5.77535
    dossier: {vehicle: {ignition: compression, fuels: [diesel]}, declared: [{fuel: B7, co2: 151.05 g/km}]}
    set: {"tests[0].fuel": B7, "tests[0].density": 0.835 kg/l}
    examples: |
      declared[0].combined || declared/B7/H/combined
      5.77 l/100km         || pass
      5.769 l/100km        || fail

  - test: A stated LPG consumption includes the correction, 9.2564 × (0.825 + 0.0693 × 2.7)
    set: {vehicle.fuels: lpg, "tests[0].fuel": LPG-A, "tests[0].hc_ratio": 2.7, "declared[0].fuel": LPG-A}
    examples: |
      declared[0].combined || declared/LPG-A/H/combined
      9.368 l/100km        || pass
      9.367 l/100km        || fail

  - test: A diesel's THC may be its THC+NOx less its NOx, certified or measured
    with: {fuel: B7, run: "item(tests, 1)"}
    dossier: {vehicle: {ignition: compression, fuels: [diesel]}, tests: [{test: type1, fuel: B7, thc_nox: 50 mg/km, nox: 20 mg/km}]}
    examples: |
      tests[0].basis || final_hydrocarbons
      final          || 30 mg/km
      measured       || 30 mg/km

  - test: Hydrogen has a consumption without CO2 or phases
    dossier: {vehicle: {fuels: [hydrogen]}, tests: [{test: type1, fuel: H2, h2o: 120 g/km, h2: 0.05 g/km}], declared: [{fuel: H2}]}
    examples: |
      declared[0].combined || condition/type1/H2/H/consumption | declared/H2/H/combined
      1.3 kg/100km         || pass                             | pass
      1.29 kg/100km        || pass                             | fail

  - test: Natural gas is counted in m3
    with: {mass_hc: 0.03 g/km, mass_co: 0.3 g/km, mass_co2: 150 g/km, fuel_density: 0.654 kg/m3, fuel: G25}
    expect:
      values: {unit(general_consumption) == unit(1 m3/100km): yes}

# Made-up results, worked by hand through Table A7/1.
dossier:
  regulation: eu-2017-1151
  date: 2022-03-01
  approval: new_type
  stage: Euro 6d-ISC-FCM
  vehicle: {category: M1, reference_mass: 1425 kg, mass_in_running_order: 1400 kg, power: 96 kW, top_speed: 195 km/h,
    powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes, turbocharged: yes}
  deterioration: assigned
  regeneration: {nox: 1.1, co2: 1.01}
  atct_factor: 1.02
  tests:
    - {test: type1, fuel: E10, co: 300 mg/km, thc: 30 mg/km, nmhc: 22 mg/km, nox: 21 mg/km, pm: 0.456 mg/km, pn: 1e11, density: 0.750 kg/l,
       phases: {low: {distance: 3.09 km, co2: 180 g/km, battery: -40 Wh}, medium: {distance: 4.76 km, co2: 140 g/km, battery: -20 Wh},
                high: {distance: 7.16 km, co2: 125 g/km, battery: -10 Wh}, extra_high: {distance: 8.25 km, co2: 150 g/km, battery: -10 Wh}}}
  declared: [{fuel: E10, co2: 155.00 g/km}]

tests:
  - test: CO2 at each step, in the four phases and over the cycle
    dossier: {deterioration: {co: 1, thc: 1}}
    expect:
      sheets:
        "CO2 and fuel consumption, step by step (E10, H) / Run 1: distance":
          3.0900 km | 4.7600 km | 7.1600 km | 8.2500 km | 23.2600 km
        "CO2 and fuel consumption, step by step (E10, H) / Run 1: CO2 (steps 2 and 2b)":
          180.0000 g/km | 140.0000 g/km | 125.0000 g/km | 150.0000 g/km | 144.2433 g/km
        "CO2 and fuel consumption, step by step (E10, H) / Run 1: change of battery energy":
          -40.0 Wh | -20.0 Wh | -10.0 Wh | -10.0 Wh | -80.0 Wh
        "CO2 and fuel consumption, step by step (E10, H) / Run 1: correction criterion c":
          – | – | – | – | 0.00626
        "CO2 and fuel consumption, step by step (E10, H) / Run 1: after the battery correction (step 3)":
          192.7981 g/km | 144.1540 g/km | 126.3808 g/km | 151.1984 g/km | 147.6437 g/km
        "CO2 and fuel consumption, step by step (E10, H) / Ki":
          – | – | – | – | 1.0100
        "CO2 and fuel consumption, step by step (E10, H) / Run 1: with Ki (step 4)":
          194.7261 g/km | 145.5956 g/km | 127.6446 g/km | 152.7104 g/km | 149.1201 g/km
        "CO2 and fuel consumption, step by step (E10, H) / Family correction factor FCF":
          1.0200 | 1.0200 | 1.0200 | 1.0200 | 1.0200
        "CO2 and fuel consumption, step by step (E10, H) / Run 1: final value (step 5)":
          198.6206 g/km | 148.5075 g/km | 130.1975 g/km | 155.7646 g/km | 152.1025 g/km
        "CO2 and fuel consumption, step by step (E10, H) / Mean of the tests (step 6)":
          198.6206 g/km | 148.5075 g/km | 130.1975 g/km | 155.7646 g/km | 152.1025 g/km
        "CO2 and fuel consumption, step by step (E10, H) / Declared CO2":
          – | – | – | – | 155.00 g/km
        "CO2 and fuel consumption, step by step (E10, H) / Adjustment factor of the phases":
          1.018991 | 1.018991 | 1.018991 | 1.018991 | –
        "CO2 and fuel consumption, step by step (E10, H) / Fuel consumption (steps 8 and 9)":
          8.906 l/100 km | 6.665 l/100 km | 5.847 l/100 km | 6.990 l/100 km | 6.827 l/100 km

  - test: CO, THC, NMHC, NOx, PM and PN at each step. The mean has one decimal more than the limit
    expect:
      sheets:
        "Type 1 results (E10, H) / Ki":
          1.0000 | 1.0000 | 1.0000 | 1.1000 | 1.0000 | –
        "Type 1 results (E10, H) / Deterioration factor DF":
          1.500 | 1.300 | 1.300 | 1.600 | 1.000 | 1.000
        "Type 1 results (E10, H) / Mean of the tests (step 6)":
          "450.0 mg/km | 39.0 mg/km | 28.6 mg/km | 37.0 mg/km | 0.46 mg/km | 1.00e11 #/km"
        "Type 1 results (E10, H) / The highest result of the test vehicles (step 9)":
          absent
        "Type 1 results (E10, H) / Correction for r":
          absent

  - test: Where no battery correction is made, its factor is not shown
    set: {"tests[0].phases.low.battery": 0 Wh}
    expect:
      sheets: {"CO2 and fuel consumption, step by step (E10, H) / Run 1: CO2 for each Wh": absent}

  - test: A diesel's CO, NOx, THC+NOx, PM and PN. The sum is made of its parts, and the family takes the higher of H and L
    dossier: &diesel
      vehicle: {ignition: compression, fuels: [diesel]}
      deterioration: {co: 1.1, nox: 1.2, thc_nox: 1.2, pm: 1, pn: 1}
      tests:
        - {test: type1, fuel: B7, co: 100 mg/km, thc: 30 mg/km, nox: 21 mg/km, pm: 0.456 mg/km, pn: 1e11}
        - {test: type1, fuel: B7, vehicle: L, co: 120 mg/km, thc: 10 mg/km, nox: 30 mg/km, pm: 0.2 mg/km, pn: 1e10}
    expect:
      sheets:
        "Type 1 results (B7, H) / Run 1: result (step 2)":
          "100.00 mg/km | 21.00 mg/km | 51.00 mg/km | 0.46 mg/km | 1.00e11 #/km"
        "Type 1 results (B7, H) / Run 1: with Ki (step 4)":
          "100.00 mg/km | 23.10 mg/km | 53.10 mg/km | 0.46 mg/km | 1.00e11 #/km"
        "Type 1 results (B7, H) / Run 1: final value (step 5)":
          "110.00 mg/km | 27.72 mg/km | 63.72 mg/km | 0.46 mg/km | 1.00e11 #/km"
        "Type 1 results (B7, H) / The highest result of the test vehicles (step 9)":
          "132.0 mg/km | 39.6 mg/km | 63.7 mg/km | 0.46 mg/km | 1.00e11 #/km"
        "Type 1 results (B7, H) / Ki":
          1.0000 | 1.1000 | – | 1.0000 | –

  - test: The sum shows a Ki only if it has its own
    dossier: *diesel
    set: {regeneration.thc_nox: 1.05}
    expect:
      sheets: {"Type 1 results (B7, H) / Ki": 1.0000 | 1.1000 | 1.0500 | 1.0000 | –}

  - test: A gas family member shows r for CO, THC, NMHC and NOx
    dossier:
      vehicle: {fuels: [ng]}
      tests: [{test: type1, fuel: G20, nox: 20 mg/km}]
      family:
        role: member
        parents:
          - regulation: eu-2017-1151
            date: 2022-03-01
            stage: Euro 6d-ISC-FCM
            vehicle: {category: M1, reference_mass: 1425 kg, powertrain: combustion, ignition: positive, fuels: [ng]}
            tests:
              - {test: type1, fuel: G20, co: 300 mg/km, thc: 30 mg/km, nmhc: 10 mg/km, nox: 20 mg/km}
              - {test: type1, fuel: G25, co: 400 mg/km, thc: 33 mg/km, nmhc: 8 mg/km, nox: 25 mg/km}
    expect:
      sheets: {"Type 1 results (G20, H) / Correction for r": 1.3333 | 1.1000 | 1.0000 | 1.2500}

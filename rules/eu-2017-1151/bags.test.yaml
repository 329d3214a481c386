# A made-up bag. Its dilution factor is 13.4 / 1.012, rounded to 13.24, and its kH 0.8957, rounded to 0.90.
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
    - test: type1
      fuel: E10
      phases:
        low:
          bag: {volume: 30000 l, distance: 3.09 km, co2: 1 %, co: 100 ppm, thc: 20 ppm, nox: 2 ppm, humidity: 41 %,
                saturation_pressure: 2.81 kPa, pressure: 101 kPa, air: {co2: 0.04 %, co: 0 ppm, thc: 0 ppm, nox: 0 ppm}}

tests:
  - test: The mass of a phase, 30 000 l × 1.964 g/l × (1 - 0.04 × (1 - 1 / 13.24)) % over 3.09 km
    with: {fuel: E10, test_vehicle: H, run: "item(tests, 1)", phase: low}
    expect:
      values:
        measured_phase_co2: about 183.628 g/km
        phase_distance: 3.09 km
        mass_from_bags(pollutant="nox"): about 35.825 mg/km
      figures: {dilution_factor/type1/E10/low: about 13.241}
      findings: {plausibility/type1/E10/bag_distance: review, plausibility/type1/E10/bag_phases: review}

  - test: The densities of the hydrocarbons, and X
    with: {run: "item(tests, 1)"}
    examples: |
      fuel  || hydrocarbon_density | dilution_x
      E10   || 0.646 g/l           | 13.4
      B7    || 0.625 g/l           | 13.5
      LPG-A || 0.649 g/l           | 11.9
      G20   || 0.716 g/l           | 9.5
      E85   || 0.934 g/l           | 12.5

  - test: A stated result below its bags is not the one judged
    set: {"tests[0].nox": 10 mg/km}
    expect:
      findings: {limit/type1/E10/H/nox: {value: about 35.825 mg/km}, plausibility/type1/E10/bag_nox: review}

  - test: The background is taken off with the dilution factor rounded to two decimals
    with: {fuel: E10, run: "item(tests, 1)", bag: "item(bags, 1)", pollutant: co2}
    expect:
      values: {net_concentration: about 0.96302115 %}
      figures: {dilution_factor/type1/E10/low: {reported: "13.24"}}

  - test: A bag gives only the gases that were read from it
    with: {run: "item(tests, 1)"}
    examples: |
      pollutant || has_bag_reading
      nox       || yes
      nmhc      || no
      pm        || no

  - test: A phase takes its CO2 from its bag only if it states none
    with: {run: "item(tests, 1)"}
    examples: |
      phase  | tests[0].phases.low.co2 || takes_co2_from_bag
      low    | -                       || yes
      low    | 184 g/km                || no
      medium | -                       || no

  - test: The phases may differ by 2 % from the bags' 180 000 l × 1.964 g/l × 1 % / 23.568 km = 150 g/km
    dossier: &one_bag
      tests:
        - test: type1
          fuel: E10
          bag: {volume: 180000 l, distance: 23.568 km, co2: 1 %, co: 100 ppm, thc: 20 ppm, air: {co2: 0 %, co: 0 ppm, thc: 0 ppm}}
          phases: {low: {distance: 3.09 km, co2: 153 g/km}, medium: {distance: 4.76 km, co2: 153 g/km},
                   high: {distance: 7.16 km, co2: 153 g/km}, extra_high: {distance: 8.25 km, co2: 153 g/km}}
    examples: |
      tests[0].phases.low.co2 | tests[0].basis || plausibility/type1/E10/bag_phases
      153 g/km                | measured       || absent
      153.1 g/km              | measured       || review
      153.1 g/km              | final          || absent

  - test: The bags cover the 23.193583 km of class 3a within 5 %
    dossier: *one_bag
    set: {vehicle.top_speed: 119 km/h}
    examples: |
      tests[0].bag.distance || plausibility/type1/E10/bag_distance
      22.033 km             || review
      22.034 km             || absent
      24.3532625 km         || absent
      24.354 km             || review

  - test: Each bag has its own dilution factor, 13.4 / 1.012 and 13.4 / 0.5
    dossier: *one_bag
    set: {"tests[0].second_bag": {co2: 0.5 %, co: 0 ppm, thc: 0 ppm}}
    expect:
      figures: {dilution_factor/type1/E10/bag: about 13.241, dilution_factor/type1/E10/second_bag: "26.8"}

  - test: So has the bag of each phase
    set: {"tests[0].phases.high.bag": {co2: 0.5 %, co: 0 ppm, thc: 0 ppm}}
    expect:
      figures: {dilution_factor/type1/E10/low: about 13.241, dilution_factor/type1/E10/high: "26.8"}

  - test: A run without bags is not held against them
    dossier: {tests: [{test: type1, fuel: E10, nox: 20 mg/km}]}
    expect:
      findings: {plausibility/type1/E10/bag_distance: absent}

  - test: Only a run with a bag counts as one with bags
    with: {test: type1, fuel: E10}
    dossier: {tests: [{test: type1, fuel: E10}, {test: type1, fuel: E10, bag: {distance: 23.27 km}}]}
    expect:
      values: {count(runs_with_bags): "1"}

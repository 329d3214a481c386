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

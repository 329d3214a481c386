# Made-up densities of one petrol, analysed twice.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: no}
  fuel_analyses: [{fuel: E5, density: 0.744 kg/l}, {fuel: E5, density: 0.754 kg/l}]
  tests: [{test: consumption, fuel: E5}]

tests:
  - test: A run is held against the nearest analysis, and of two as near against the lower, which gives the higher consumption
    with: {fuel: E5, run: "item(tests, 1)"}
    examples: |
      tests[0].density || analysed_density | test_fuel_density
      0.749 kg/l       || 0.744 kg/l       | 0.744 kg/l
      0.750 kg/l       || 0.754 kg/l       | 0.750 kg/l

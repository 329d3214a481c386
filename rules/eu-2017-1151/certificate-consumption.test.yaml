# Made-up certificates. The tolerances are the project's own.
dossier:
  regulation: eu-2017-1151
  purpose: certificate
  date: 2024-03-01
  stage: Euro 6e
  vehicle: {category: M1, reference_mass: 1425 kg, cycle_class: 3b, powertrain: combustion, ignition: positive, fuels: [petrol]}
  tests: [{test: type1, fuel: E10, basis: final}]

tests:
  - test: A hydrogen engine has no CO2 to add up
    set: {vehicle.fuels: hydrogen, "tests[0].fuel": H2}
    expect: {findings: {certificate/H2/co2_phases: absent}}

  - test: Hydrogen that is stated to two decimals may be 0.01 from its phases
    dossier:
      vehicle: {fuels: [hydrogen]}
      tests: [{test: type1, fuel: H2, basis: final, certified: {consumption: {low: 1, medium: 1, high: 1, extra_high: 1}}}]
    examples: |
      tests[0].certified.consumption.combined || certificate/H2/consumption_phases
      1.01                                    || pass
      1.02                                    || review
      1.1                                     || pass

  - test: The density is the middle of the range in Annex IX, or the fixed one of a gas
    with: {run: "item(tests, 1)"}
    examples: |
      fuel  || usual_density
      E10   || 0.7495 kg/l
      B7    || 0.835 kg/l
      LPG-A || 0.538 kg/l

  - test: The combined consumption is always due, and the weighted one for a plug-in hybrid
    examples: |
      vehicle.powertrain || certificate/E10/consumption/combined | certificate/E10/consumption/weighted | certificate/E10/consumption/low
      combustion         || missing                              | absent                               | absent
      plug_in_hybrid     || missing                              | missing                              | absent

  - test: Without CO2, only the rounding of 0.1 is allowed
    set: {"tests[0].co2": 0 g/km}
    examples: |
      tests[0].certified.consumption.combined || certificate/E10/consumption/combined
      0.1                                     || pass
      0.11                                    || review

  # 100 g/km × 0.273 × 0.1336 is 3.64728 kg. With 2 % and 0.1 more, that is 3.8202256.
  - test: Natural gas may be stated in kg
    set: {vehicle.fuels: ng, "tests[0].fuel": G20, "tests[0].co2": 100 g/km}
    examples: |
      tests[0].certified.consumption.combined || certificate/G20/consumption/combined
      3.8202256                               || pass
      3.8202257                               || review

  - test: An electric vehicle may state zeros, but no exhaust in any entry
    dossier:
      vehicle: {powertrain: electric, ignition: ~, fuels: [electricity]}
      tests: [{test: type1, fuel: electricity, basis: final}, {test: type1, fuel: E10, basis: final}]
    examples: |
      tests[1].co2 | tests[1].nox || contradiction/powertrain/certified
      0 g/km       | 0 mg/km      || absent
      1 g/km       | -            || review
      -            | 0.5 mg/km    || review

  - test: Weighted figures in any entry point to a plug-in hybrid
    dossier: {tests: [{test: type1, fuel: E10, basis: final}, {test: type1, fuel: electricity, basis: final, certified: {weighted_energy: 150 Wh/km}}]}
    expect: {findings: {contradiction/powertrain/certified: review}}

  - test: Energy and range are due in the entry for electricity, and in any other that states energy
    dossier:
      vehicle: {powertrain: plug_in_hybrid}
      tests: [{test: type1, fuel: E10, basis: final}, {test: type1, fuel: electricity, basis: final}]
    examples: |
      tests[0].electric_energy || certificate/E10/electric | certificate/electricity/electric
      -                        || absent                   | missing
      150 Wh/km                || missing                  | missing

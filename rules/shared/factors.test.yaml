# Made-up Ki for the two parts of THC+NOx, one a factor and one an offset.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: compression, fuels: [diesel]}
  tests: [{test: type1, fuel: B5}]

tests:
  - test: Without the run's NOx, the highest sum must keep to 200 mg/km however it is split; (200 - 8) / 2 and (200 - 2) / 2
    with: {result: 200 mg/km, fuel: B5, run: "item(tests, 1)"}
    examples: |
      regeneration.thc | regeneration.nox || highest_sum_before_ki
      2                | 8 mg/km          || 96 mg/km
      2 mg/km          | 2                || 99 mg/km

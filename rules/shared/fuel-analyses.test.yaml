# Made-up analyses.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [ng]}

tests:
  - test: Each reference fuel used needs its analysis
    dossier: {fuel_analyses: [{fuel: G20}, {fuel: market NG}]}
    expect:
      findings: {fuel/G20: pass, fuel/G25: missing, fuel/G20/specification: absent, fuel/market NG/specification: absent}

  - test: Electricity needs none
    set: {vehicle.powertrain: electric, vehicle.fuels: electricity}
    expect:
      values: {analyses_due: "-"}

  - test: Bounds are inclusive, and a value below a detection limit lies anywhere from zero to it
    dossier: {fuel_analyses: [{fuel: G25}]}
    examples: |
      fuel_analyses[0].sulphur | fuel_analyses[0].nitrogen || fuel/G25/sulphur | fuel/G25/nitrogen
      10 mg/m3                 | 12 %                      || pass             | pass
      10.1 mg/m3               | 11.9 %                    || fail             | fail
      <10 mg/m3                | <11 %                     || pass             | fail
      <11 mg/m3                | <13 %                     || review           | review
      n.d.                     | -                         || review           | missing

  - test: A fuel with no specification is not passed
    dossier: {fuel_analyses: [{fuel: E0}]}
    expect:
      findings: {fuel/E0/specification: review}

  - test: The qualities that have no number
    with: {analysis: "item(fuel_analyses, 1)"}
    examples: |
      fuel_analyses[0].fuel || specification.qualities
      E5                    || -
      B5                    || -
      E85                   || clear_and_bright
      LPG-A                 || free_of_water, free_of_h2s, characteristic_odour
      LPG-B                 || free_of_water, free_of_h2s, characteristic_odour
      G20                   || -
      G25                   || -
      E0                    || -

  - test: A quality is confirmed, denied or not stated
    dossier: {fuel_analyses: [{fuel: LPG-A, free_of_water: yes, free_of_h2s: no}]}
    expect:
      findings: {fuel/LPG-A/free_of_water: pass, fuel/LPG-A/free_of_h2s: fail, fuel/LPG-A/characteristic_odour: missing}

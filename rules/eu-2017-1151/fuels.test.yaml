# Annex IX, where it differs from Regulation 692/2008. The analyses are made up.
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
  tests: []

tests:
  - test: Sulphur in LPG A
    dossier: {vehicle: {fuels: [lpg]}, fuel_analyses: [{fuel: LPG-A}]}
    examples: |
      fuel_analyses[0].sulphur || fuel/LPG-A/sulphur
      10 mg/kg                 || pass
      10.1 mg/kg               || fail

  - test: Sulphur in LPG B
    dossier: {vehicle: {fuels: [lpg]}, fuel_analyses: [{fuel: LPG-B}]}
    examples: |
      fuel_analyses[0].sulphur || fuel/LPG-B/sulphur
      10 mg/kg                 || pass
      10.1 mg/kg               || fail

  - test: E10
    dossier: {vehicle: {}, fuel_analyses: [{fuel: E10}]}
    examples: |
      fuel_analyses[0].vapour_pressure || fuel/E10/vapour_pressure
      60 kPa                           || pass
      60.1 kPa                         || fail

  - test: B7
    dossier: {vehicle: {fuels: [diesel]}, fuel_analyses: [{fuel: B7}]}
    examples: |
      fuel_analyses[0].fame || fuel/B7/fame
      7 %                   || pass
      7.1 %                 || fail

  - test: E75
    dossier: {vehicle: {fuels: [petrol, e85]}, fuel_analyses: [{fuel: E75}]}
    examples: |
      fuel_analyses[0].alcohols || fuel/E75/alcohols
      80 %                      || pass
      80.1 %                    || fail

  - test: Helium for a fuel cell
    dossier: {vehicle: {powertrain: fuel_cell, fuels: [hydrogen]}, fuel_analyses: [{fuel: H2}]}
    examples: |
      fuel_analyses[0].helium || fuel/H2/helium
      300 µmol/mol            || pass
      301 µmol/mol            || fail

  - test: Nitrogen and argon
    dossier: {vehicle: {powertrain: fuel_cell, fuels: [hydrogen]}, fuel_analyses: [{fuel: H2, nitrogen: 60 µmol/mol}]}
    examples: |
      fuel_analyses[0].argon || fuel/H2/nitrogen_argon
      40 µmol/mol            || pass
      41 µmol/mol            || fail

  - test: Hydrocarbons besides methane
    dossier: {vehicle: {powertrain: fuel_cell, fuels: [hydrogen]}, fuel_analyses: [{fuel: H2, methane: 10 µmol/mol}]}
    examples: |
      fuel_analyses[0].hydrocarbons || fuel/H2/hydrocarbons
      12 µmol/mol                   || pass
      12.1 µmol/mol                 || fail

  - test: Such methane counts with nitrogen and argon
    dossier: {vehicle: {powertrain: fuel_cell, fuels: [hydrogen]}, fuel_analyses: [{fuel: H2, nitrogen: 60 µmol/mol, methane: 10 µmol/mol, hydrocarbons: 11 µmol/mol}]}
    examples: |
      fuel_analyses[0].argon || fuel/H2/nitrogen_argon
      30 µmol/mol            || pass
      31 µmol/mol            || fail

  - test: E10 for the cold test
    dossier: {fuel_analyses: [{fuel: E10 cold, vapour_pressure: 95 kPa}]}
    expect:
      findings: {fuel/E10 cold/vapour_pressure: {status: pass, limit: 95 kPa}}

  - test: All other gases together
    dossier: 
      vehicle: {powertrain: fuel_cell, fuels: [hydrogen]}
      fuel_analyses: [{fuel: H2, purity: 99.97 %, nitrogen: 50 µmol/mol, hydrocarbons: 0 ppm, water: 0 ppm, oxygen: 0 ppm, argon: 0 ppm, co2: 0 ppm, co: 0 ppm,
        sulphur: 0 ppm, formaldehyde: 0 ppm, formic_acid: 0 ppm, ammonia: 0 ppm, halogenates: 0 ppm}]
    examples: |
      fuel_analyses[0].helium || fuel/H2/total_gases | fuel/H2/index | fuel/H2/purity
      250 µmol/mol            || pass                | pass          | pass
      251 µmol/mol            || fail                | fail          | fail

  - test: Petrol and E75 must be clear and bright; Annex IX does not ask it of diesel
    dossier: {fuel_analyses: [{fuel: E10}]}
    with: {analysis: "item(fuel_analyses, 1)"}
    examples: |
      fuel_analyses[0].fuel || specification.qualities
      E10                   || clear_and_bright
      E75                   || clear_and_bright
      B7                    || -

  - test: Methane counts with nitrogen and argon only once the hydrocarbons exceed 2 µmol/mol
    dossier: {vehicle: {powertrain: fuel_cell, fuels: [hydrogen]}, fuel_analyses: [{fuel: H2, nitrogen: 60 µmol/mol, argon: 40 µmol/mol, methane: 1 µmol/mol}]}
    examples: |
      fuel_analyses[0].hydrocarbons || fuel/H2/nitrogen_argon
      2 µmol/mol                    || pass 100 µmol/mol
      2.1 µmol/mol                  || fail 101 µmol/mol

  - test: The index and the total come from the gases, so no purity need be stated
    dossier: {vehicle: {powertrain: fuel_cell, fuels: [hydrogen]}, fuel_analyses: [{fuel: H2, helium: 301 µmol/mol}]}
    expect: {findings: {fuel/H2/index: fail, fuel/H2/total_gases: fail, fuel/H2/purity: absent}}

# Made-up results against a declared 100 g/km of CO2, by UN R101, paragraph 5.5.
dossier:
  regulation: un-r101
  date: 2013-05-14
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}
  regeneration: none
  declared: [{fuel: E5, co2: 100 g/km}]
  tests: [&run {test: consumption, fuel: E5, co2: 110 g/km}]

tests:
  - test: The declared value stands up to 4 % above it
    examples: |
      tests[0].co2 || declared/E5/co2 | approval_value/E5/co2
      50 g/km      || pass            | 100 g/km
      104 g/km     || pass            | 100 g/km
      104.1 g/km   || missing         | absent
      -            || missing         | absent

  - test: Ki is applied first
    dossier: {regeneration: {co2: 1.04}}
    examples: |
      tests[0].co2 || declared/E5/co2
      100 g/km     || pass
      100.1 g/km   || missing

  - test: Then the mean of two counts
    dossier: {tests: [*run, *run]}
    examples: |
      tests[1].co2 || declared/E5/co2 | approval_value/E5/co2
      98 g/km      || pass            | 100 g/km
      98.1 g/km    || missing         | absent

  - test: Then the mean of three takes its place, as a whole number
    dossier: {tests: [*run, *run, {test: consumption, fuel: E5, co2: 81.5 g/km}]}
    expect:
      findings:
        declared/E5/co2: {status: pass, says: does not stand}
        declared/unmatched: absent
      figures:
        approval_value/E5/co2: {value: 100.5 g/km, reported: 101}

  - test: A fourth test is for a person to judge, and does not count
    dossier: {tests: [*run, *run, *run, {test: consumption, fuel: E5, co2: 50 g/km}]}
    expect:
      findings: {declared/E5/co2: review}
      figures: {approval_value/E5/co2: 110 g/km}

  - test: A plug-in hybrid with no pair of runs has no result
    set: {vehicle.powertrain: plug_in_hybrid, "tests[0].condition": A}
    expect:
      findings:
        declared/E5/co2: {status: missing, says: no complete test}

  - test: What is declared
    across: fuel
    value: declared_measures
    examples: |
      vehicle.powertrain || E5                   | H2              | electricity
      combustion         || co2                  | -               | electric_energy
      plug_in_hybrid     || co2, electric_energy | electric_energy | electric_energy

  - test: Electric energy follows the same procedure, without Ki
    dossier:
      vehicle: {powertrain: electric, ignition: ~, fuels: [electricity]}
      regeneration: ~
      declared: [{fuel: electricity, electric_energy: 150 Wh/km}]
      tests: [{test: consumption, fuel: electricity}]
    examples: |
      tests[0].electric_energy || declared/electricity/electric_energy
      156 Wh/km                || pass
      156.1 Wh/km              || missing

  - test: Values declared for a fuel that is not tested
    set: {"declared[0].fuel": B5}
    expect:
      findings: {declared/unmatched: review, declared/E5/co2: missing}

  - test: Under Regulation 692/2008 too, the Ki on CO2 is that of UN R101, and the others are those of UN R83
    dossier:
      regulation: eu-692-2008
      approval: new_type
      stage: Euro 5b
      deterioration: assigned
      regeneration: {co2: 1.01, nox: 1.05}
      tests: [*run, {test: type1, fuel: E5, nox: 20 mg/km}]
    expect:
      findings:
        declared/E5/co2: {cites: Annex 10}
        limit/type1/E5/nox: {cites: Annex 13}

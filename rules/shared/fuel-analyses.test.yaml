# Made-up analyses.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [ng]}

tests:
  - test: Each reference fuel used needs its analysis
    dossier: {fuel_analyses: [{fuel: G20, methane: 99.5 %}, {fuel: G25}, {fuel: market NG}]}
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

  - test: A member's analysis of a gas binds only if a test is run on that gas
    dossier:
      family: {role: member}
      tests: [{test: type1, fuel: G20}, {test: obd, fuel: G20}]
      fuel_analyses: [{fuel: G20, methane: 98 %}, {fuel: G25, methane: 89 %}]
    examples: |
      tests[1].test | tests[1].fuel || fuel/G20/methane | fuel/G25/methane | fuel/G25/unused | fuel/G20/unused
      obd           | G20           || fail             | absent           | not_applicable  | absent
      type1         | G25           || fail             | fail             | absent          | absent
      obd           | G25           || fail             | fail             | absent          | absent
      production    | G25           || fail             | fail             | absent          | absent
      type4         | G25           || fail             | absent           | not_applicable  | absent

  - test: An analysis is judged while its run is still due, or while it cannot be told which runs are
    dossier: {tests: [{test: type1, fuel: G20}], fuel_analyses: [{fuel: G25, methane: 89 %}]}
    examples: |
      vehicle.fuels || fuel/G25/methane
      ng            || fail
      -             || fail
      lpg           || absent

  - test: The parts of a blend are used with it
    dossier:
      regulation: un-r101
      vehicle: {fuels: [ng, h2ng]}
      tests: [{test: consumption, fuel: G20}, {test: consumption}]
      fuel_analyses: [{fuel: G25, methane: 89 %}, {fuel: H2, co: 2 µmol/mol}]
    examples: |
      tests[1].fuel || fuel/G25/methane | fuel/H2/co
      H2G25         || fail             | fail
      H2G20         || absent           | fail

  - test: The petrol for the cold test goes with the type 6 test
    dossier: &cold
      date: 2014-03-05
      vehicle: {fuels: [petrol]}
      tests: [{test: type6, fuel: E5}]
      fuel_analyses: [{fuel: E5 cold, ron: 94}, {fuel: E10 cold, ron: 94}, {fuel: market NG}]
    expect:
      findings: {fuel/E5 cold/ron: fail, fuel/E10 cold/ron: absent, fuel/market NG/unused: absent}

  - test: The same holds for E10
    dossier: *cold
    set: {"tests[0].fuel": E10}
    expect:
      findings: {fuel/E5 cold/ron: absent, fuel/E10 cold/ron: fail}

# A made-up H2NG member and its parent, against Annex I, points 1.1.2.5 and 1.1.4. The parent's r1 is 1.25 and r2 is 0.8.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  stage: Euro 5b
  vehicle: &vehicle {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [ng, h2ng], max_hydrogen: 20 %}
  deterioration: {nox: 1}
  regeneration: none
  family:
    role: member
    parents:
      - &parent
        regulation: eu-692-2008
        date: 2013-05-14
        stage: Euro 5b
        vehicle: *vehicle
        deterioration: assigned
        regeneration: none
        tests:
          - &g20 {test: type1, fuel: G20, co: 100 mg/km, thc: 40 mg/km, nmhc: 5 mg/km, nox: 16 mg/km, fuel_switch_used: no}
          - &g25 {test: type1, fuel: G25, co: 100 mg/km, thc: 40 mg/km, nmhc: 5 mg/km, nox: 20 mg/km, fuel_switch_used: no}
          - &h2g20 {test: type1, fuel: H2G20, co: 100 mg/km, thc: 40 mg/km, nmhc: 5 mg/km, nox: 25 mg/km, hydrogen_share: 20 %}
          - &h2g25 {test: type1, fuel: H2G25, co: 100 mg/km, thc: 40 mg/km, nmhc: 5 mg/km, nox: 20 mg/km, hydrogen_share: 20 %}

tests:
  - test: On G20 and its blend, multiply by a ratio above 1; on G25 and its blend, divide by one below 1
    with: {pollutant: nox}
    across: fuel
    value: correction
    examples: |
      family.parents[0].tests[1].nox | family.parents[0].tests[3].nox || G20  | G25 | H2G20 | H2G25
      20 mg/km                       | 20 mg/km                       || 1.25 | 1   | 1     | 1.25
      16 mg/km                       | 25 mg/km                       || 1    | 1   | 1     | 1
      10 mg/km                       | 30 mg/km                       || 1    | 1.6 | 1.2   | 1

  - test: A member run on G20 and its blend
    dossier: {tests: [*g20, *h2g20]}
    expect:
      figures: {ratio/r1/nox: 1.25, ratio/r2/nox: 0.8}
      findings:
        limit/type1/G20/nox: {value: 20 mg/km, cites: "point 1.1.4(a)"}
        limit/type1/H2G20/nox: pass 25 mg/km
        family/parent: pass

  - test: A member run on all four fuels takes no correction (point (c))
    dossier: {tests: [*g20, *g25, *h2g20, *h2g25]}
    expect:
      findings: {limit/type1/G20/nox: pass 16 mg/km, limit/type1/H2G25/nox: pass 20 mg/km}

  - test: With three, every run is corrected
    dossier: {tests: [*g20, *g25, *h2g25]}
    expect:
      findings: {limit/type1/G20/nox: pass 20 mg/km, limit/type1/H2G25/nox: pass 25 mg/km, test/type1/H2G20: absent}

  - test: A member needs a complete pair on one base gas, and a parent all four fuels
    dossier: {tests: [{test: type1}, {test: type1}]}
    with: {test: type1}
    examples: |
      family.role | vehicle.fuels | tests[0].fuel | tests[1].fuel || fuels_due
      member      | ng, h2ng      | -             | -             || G20, H2G20
      member      | ng, h2ng      | G25           | -             || G25, H2G25
      member      | ng, h2ng      | H2G25         | -             || G25, H2G25
      member      | ng, h2ng      | G20           | H2G25         || G20, G25, H2G20, H2G25
      parent      | ng, h2ng      | G20           | H2G20         || G20, G25, H2G20, H2G25
      member      | ng            | G25           | -             || G25
      member      | lpg           | LPG-B         | -             || LPG-B
      parent      | ng            | G25           | -             || G20, G25

  - test: A natural gas member is still corrected by r, unless it is run on both gases
    dossier: {vehicle: {fuels: [ng]}, tests: [*g20, *g25]}
    examples: |
      tests[1].fuel || limit/type1/G20/nox | ratio/r/nox | family/max_hydrogen
      G25           || pass 16 mg/km       | 1.25        | absent
      G20           || pass 22.5 mg/km     | 1.25        | absent

  - test: The parent's blends must hold its maximum share
    set: {"family.parents[0].tests[2].hydrogen_share": 15 %}
    expect:
      findings: {family/parent: fail}

  - test: A maximum share other than a parent's is for a person to judge
    dossier: {family: {parents: [*parent, *parent]}}
    examples: |
      family.parents[1].vehicle.max_hydrogen || family/max_hydrogen
      20 %                                   || pass
      25 %                                   || review
      -                                      || missing

# Made-up analyses, each value on a bound of Annex IX. Where there is no maximum, `limit` is the minimum.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [ng]}

tests:
  - test: Natural gas G20
    dossier:
      fuel_analyses:
        - fuel: G20
          methane: 100 %
          balance: 1 %
          sulphur: 10 mg/m3
          wobbe: 49.2 MJ/m3
    expect:
      findings:
        fuel/G20/methane: {status: pass, minimum: 99 %, limit: 100 %}
        fuel/G20/balance: {status: pass, minimum: "-", limit: 1 %}
        fuel/G20/sulphur: {status: pass, minimum: "-", limit: 10 mg/m3}
        fuel/G20/wobbe: {status: pass, minimum: 47.2 MJ/m3, limit: 49.2 MJ/m3}

  - test: Natural gas G25
    dossier:
      fuel_analyses:
        - fuel: G25
          methane: 88 %
          balance: 1 %
          nitrogen: 16 %
          sulphur: 10 mg/m3
          wobbe: 40.6 MJ/m3
    expect:
      findings:
        fuel/G25/methane: {status: pass, minimum: 84 %, limit: 88 %}
        fuel/G25/balance: {status: pass, minimum: "-", limit: 1 %}
        fuel/G25/nitrogen: {status: pass, minimum: 12 %, limit: 16 %}
        fuel/G25/sulphur: {status: pass, minimum: "-", limit: 10 mg/m3}
        fuel/G25/wobbe: {status: pass, minimum: 38.2 MJ/m3, limit: 40.6 MJ/m3}

  - test: LPG fuel A
    dossier:
      fuel_analyses:
        - fuel: LPG-A
          c3: 32 %
          outside_c3_c4: 2 %
          olefins: 12 %
          evaporation_residue: 50 mg/kg
          sulphur: 50 mg/kg
          copper_class: 1
          mon: 89
    expect:
      findings:
        fuel/LPG-A/c3: {status: pass, minimum: 28 %, limit: 32 %}
        fuel/LPG-A/outside_c3_c4: {status: pass, minimum: "-", limit: 2 %}
        fuel/LPG-A/olefins: {status: pass, minimum: "-", limit: 12 %}
        fuel/LPG-A/evaporation_residue: {status: pass, minimum: "-", limit: 50 mg/kg}
        fuel/LPG-A/sulphur: {status: pass, minimum: "-", limit: 50 mg/kg}
        fuel/LPG-A/copper_class: {status: pass, minimum: "-", limit: 1}
        fuel/LPG-A/mon: {status: pass, minimum: 89, limit: 89}

  - test: LPG fuel B
    dossier:
      fuel_analyses:
        - fuel: LPG-B
          c3: 87 %
          outside_c3_c4: 2 %
          olefins: 15 %
          evaporation_residue: 50 mg/kg
          sulphur: 50 mg/kg
          copper_class: 1
          mon: 89
    expect:
      findings:
        fuel/LPG-B/c3: {status: pass, minimum: 83 %, limit: 87 %}
        fuel/LPG-B/outside_c3_c4: {status: pass, minimum: "-", limit: 2 %}
        fuel/LPG-B/olefins: {status: pass, minimum: "-", limit: 15 %}
        fuel/LPG-B/evaporation_residue: {status: pass, minimum: "-", limit: 50 mg/kg}
        fuel/LPG-B/sulphur: {status: pass, minimum: "-", limit: 50 mg/kg}
        fuel/LPG-B/copper_class: {status: pass, minimum: "-", limit: 1}
        fuel/LPG-B/mon: {status: pass, minimum: 89, limit: 89}

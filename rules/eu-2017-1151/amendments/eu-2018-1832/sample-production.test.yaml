# Made-up new diesel cars.
dossier:
  regulation: eu-2017-1151
  purpose: production
  date: 2019-01-01
  stage: Euro 6d-TEMP
  vehicle: {category: M1, reference_mass: 1425 kg, powertrain: combustion, ignition: compression, fuels: [diesel]}
  deterioration: {nox: 1}
  regeneration: none
  sample:
    - &car {id: V1, test: type1, fuel: B7, nox: 50 mg/km}
    - {<<: *car, id: V2}
    - {<<: *car, id: V3}

tests:
  - test: From 2019 the plan is that of the amended text
    expect: {findings: {sample/type1/nox: {status: pass, cites: "point 4.2.3, as amended"}}}

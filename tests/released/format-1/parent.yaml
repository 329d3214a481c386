# Made up. For NOx, r = 20 / 16 = 1.25.
id: XM3-NG-01
regulation: eu-692-2008
date: 2013-02-01
approval: new_type
stage: Euro 5b
vehicle: {category: M1, reference_mass: 1400 kg, powertrain: combustion, ignition: positive, fuels: [ng]}
family: {role: parent}
deterioration: assigned
regeneration: none
tests:
  - {test: type1, fuel: G20, nox: 16 mg/km}
  - {test: type1, fuel: G25, nox: 20 mg/km}

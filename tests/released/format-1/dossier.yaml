# Made up, and half finished. NOx fails: 40 × 1.25 (the parent's r) × 1.6 = 80 mg/km against 60.
format: 1
id: XM3-NG-02
regulation: eu-692-2008
date: 2013-05-14
approval: new_type
stage: Euro 5b
vehicle:
  manufacturer: Société d'exemple
  category: M1
  reference_mass: 1420 kg
  powertrain: combustion
  ignition: positive
  fuels: [ng]
  secondary_air: no
  gas_system: {maker: Example Gas, metering: central}
family: {role: member, parents: [parent.yaml]}
deterioration: assigned
regeneration: none
tests:
  - {test: type1, fuel: G20, co: 0.2 g/km, nox: 40 mg/km}
  - {test: type2, fuel: G20, co_idle: 0.02 %, high_idle_speed: 1900 rpm}
fuel_analyses:
  - {fuel: G20, methane: 99.6 %, sulphur: <2 mg/m3}
declared:
  - {fuel: G20, co2: 119 g/km, combined: 6.7 m3/100km}
decisions:
  - {finding: family/gas_system, by: Example Authority, date: 2013-05-20, outcome: accept, reason: Made up}

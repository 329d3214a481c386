# A made-up sample of new petrol cars. Every pollutant passes with three of them, but CO2 needs a fifth.
format: 1
id: XM-2-COP-2024
regulation: eu-2017-1151
purpose: production
date: 2024-03-14
stage: Euro 6e
vehicle:
  manufacturer: Example Motors
  type: XM-2
  category: M1
  reference_mass: 1310 kg
  powertrain: combustion
  ignition: positive
  direct_injection: no
  fuels: [petrol]
deterioration: assigned
regeneration: none
atct_factor: 1.02
evolution: {fixed_co2: yes}
sample:
  - {id: V1, test: type1, fuel: E10, odometer: 14 km, co: 240 mg/km, thc: 28 mg/km, nmhc: 24 mg/km, nox: 19 mg/km, co2: 125.0 g/km, declared_co2: 125 g/km}
  - {id: V2, test: type1, fuel: E10, odometer: 11 km, co: 265 mg/km, thc: 31 mg/km, nmhc: 27 mg/km, nox: 23 mg/km, co2: 128.9 g/km, declared_co2: 128 g/km}
  - {id: V3, test: type1, fuel: E10, odometer: 18 km, co: 228 mg/km, thc: 26 mg/km, nmhc: 22 mg/km, nox: 17 mg/km, co2: 127.0 g/km, declared_co2: 125 g/km}
  - {id: V4, test: type1, fuel: E10, odometer: 12 km, co: 251 mg/km, thc: 30 mg/km, nmhc: 25 mg/km, nox: 21 mg/km, co2: 130.5 g/km, declared_co2: 131 g/km}

# A made-up sample of diesel cars in service. V2 is above the NOx limit and V3 is too new to count, so it takes five.
format: 1
id: XM-3-ISC-2024
regulation: eu-2017-1151
purpose: in_service
date: 2024-06-03
approved: 2021-03-01
stage: Euro 6d-ISC-FCM
vehicle:
  manufacturer: Example Motors
  type: XM-3
  category: M1
  reference_mass: 1425 kg
  powertrain: combustion
  ignition: compression
  fuels: [diesel]
regeneration: {nox: 1.05}
sample:
  - {id: V1, test: type1, fuel: B7, odometer: 42000 km, age: 20 months, co: 95 mg/km, thc: 14 mg/km, nox: 52 mg/km, pm: 0.4 mg/km, pn: 2.1e10}
  - {id: V2, test: type1, fuel: B7, odometer: 88000 km, age: 35 months, co: 160 mg/km, thc: 22 mg/km, nox: 84 mg/km, pm: 0.7 mg/km, pn: 6.4e10}
  - {id: V3, test: type1, fuel: B7, odometer: 12500 km, age: 9 months, co: 70 mg/km, thc: 11 mg/km, nox: 38 mg/km, pm: 0.3 mg/km, pn: 1.2e10}
  - {id: V4, test: type1, fuel: B7, odometer: 51000 km, age: 26 months, co: 110 mg/km, thc: 17 mg/km, nox: 61 mg/km, pm: 0.5 mg/km, pn: 3.0e10}
  - {id: V5, test: type1, fuel: B7, odometer: 33000 km, age: 18 months, co: 88 mg/km, thc: 13 mg/km, nox: 47 mg/km, pm: 0.4 mg/km, pn: 1.8e10}

# Made-up example. The parent of a bi-fuel LPG family, tested on petrol and on both reference gases.
# It holds only what its member needs, the type 1 tests and their fuels, so checked alone it is incomplete.
format: 1
id: XW3-PL-01
regulation: eu-2017-1151
date: 2022-03-01                # of the application; it picks the law in force
approval: new_type
stage: Euro 6d-ISC-FCM

vehicle:
  manufacturer: Example Motors
  type: XW3
  category: M1
  mass_in_running_order: 1240 kg
  reference_mass: 1265 kg
  powertrain: combustion
  ignition: positive
  fuels: [petrol, lpg]
  direct_injection: no
  turbocharged: no
  power: 74 kW
  top_speed: 180 km/h
  cylinders: 4
  catalyst: three-way
  gas_system: {maker: Example Gas, type: vapour multipoint, metering: per_cylinder, ecu: EG-9}
  secondary_air: no
  tank_material: multilayer
  sealed_tank: no

family: {role: parent}

deterioration: assigned
regeneration: none

tests:
  # Results are as measured, before any factor. A battery's discharge is negative.
  - test: type1
    fuel: E10
    co: 310 mg/km
    thc: 31 mg/km
    nmhc: 26 mg/km
    nox: 16 mg/km
    density: 0.7494 kg/l
    phases:
      low:        {distance: 3.094 km, co2: 171.2 g/km, battery: -12 Wh}
      medium:     {distance: 4.752 km, co2: 133.8 g/km, battery: -5 Wh}
      high:       {distance: 7.160 km, co2: 121.5 g/km, battery: 3 Wh}
      extra_high: {distance: 8.249 km, co2: 149.6 g/km, battery: 4 Wh}
    validity: {start_temperature: 23.1 °C, lowest_temperature: 22.4 °C, highest_temperature: 24.2 °C, humidity: 8.4 g/kg,
               soak_temperature: 23.4 °C, soak_time: 14 h, oil_temperature: 23.3 °C, run_in: 3240 km,
               excursions: 0, iwr: 0.6 %, rmsse: 0.52 km/h}
  - test: type1
    fuel: LPG-A
    co: 240 mg/km
    thc: 30 mg/km
    nmhc: 25 mg/km
    nox: 16 mg/km
    petrol_time: 44 s
    phases:
      low:        {distance: 3.096 km, co2: 154.6 g/km, battery: -11 Wh}
      medium:     {distance: 4.754 km, co2: 119.9 g/km, battery: -6 Wh}
      high:       {distance: 7.156 km, co2: 108.7 g/km, battery: 2 Wh}
      extra_high: {distance: 8.251 km, co2: 133.8 g/km, battery: 5 Wh}
    validity: {start_temperature: 23.2 °C, lowest_temperature: 22.5 °C, highest_temperature: 24.3 °C, humidity: 8.5 g/kg,
               soak_temperature: 23.5 °C, soak_time: 15 h, oil_temperature: 23.4 °C, run_in: 3290 km,
               excursions: 0, iwr: 0.8 %, rmsse: 0.55 km/h}
  - test: type1
    fuel: LPG-B
    co: 276 mg/km
    thc: 27 mg/km
    nmhc: 23 mg/km
    nox: 20 mg/km
    petrol_time: 43 s
    phases:
      low:        {distance: 3.098 km, co2: 156.1 g/km, battery: -13 Wh}
      medium:     {distance: 4.750 km, co2: 121.2 g/km, battery: -4 Wh}
      high:       {distance: 7.158 km, co2: 109.8 g/km, battery: 2 Wh}
      extra_high: {distance: 8.253 km, co2: 135.3 g/km, battery: 3 Wh}
    validity: {start_temperature: 23.3 °C, lowest_temperature: 22.6 °C, highest_temperature: 24.4 °C, humidity: 8.6 g/kg,
               soak_temperature: 23.6 °C, soak_time: 16 h, oil_temperature: 23.5 °C, run_in: 3340 km,
               excursions: 0, iwr: 1.0 %, rmsse: 0.58 km/h}

fuel_analyses:
  - ../fuels/e10.yaml
  - ../fuels/lpg-a.yaml
  - ../fuels/lpg-b.yaml

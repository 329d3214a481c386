# Made-up example. A member of a bi-fuel LPG family, tested on petrol and on gas A only.
# Its parent's ratio r corrects its results on gas: NOx is 18 × 20/16 × 1.6 = 36 mg/km. It passes.
format: 1
id: XW3-PL-02
regulation: eu-2017-1151
date: 2022-03-01                # of the application; it picks the law in force
approval: new_type
stage: Euro 6d-ISC-FCM

vehicle:
  manufacturer: Example Motors
  type: XW3 Estate
  category: M1
  mass_in_running_order: 1295 kg
  reference_mass: 1320 kg
  powertrain: combustion
  ignition: positive
  fuels: [petrol, lpg]
  direct_injection: no
  turbocharged: no
  power: 81 kW
  top_speed: 184 km/h
  cylinders: 4
  catalyst: three-way
  gas_system: {maker: Example Gas, type: vapour multipoint, metering: per_cylinder, ecu: EG-9}
  secondary_air: no
  tank_material: multilayer
  sealed_tank: no

family:
  role: member
  parents: [lpg-parent.yaml]

deterioration: assigned
regeneration: none

road_loads:
  H: {test_mass: 1452 kg, f0: 104.2 N, f1: 0.46 N/(km/h), f2: 0.03420 N/(km/h)2}

tests:
  # Results are as measured, before any factor. A battery's discharge is negative.
  - test: type1
    fuel: E10
    co: 325 mg/km
    thc: 33 mg/km
    nmhc: 28 mg/km
    nox: 17 mg/km
    density: 0.7494 kg/l
    phases:
      low:        {distance: 3.094 km, co2: 175.4 g/km, battery: -14 Wh}
      medium:     {distance: 4.752 km, co2: 137.0 g/km, battery: -5 Wh}
      high:       {distance: 7.160 km, co2: 124.6 g/km, battery: 2 Wh}
      extra_high: {distance: 8.249 km, co2: 153.3 g/km, battery: 4 Wh}
    validity: {start_temperature: 23.1 °C, lowest_temperature: 22.4 °C, highest_temperature: 24.2 °C, humidity: 8.4 g/kg,
               soak_temperature: 23.4 °C, soak_time: 14 h, oil_temperature: 23.3 °C, run_in: 3240 km,
               excursions: 0, iwr: 0.6 %, rmsse: 0.52 km/h}
  - test: type1
    fuel: LPG-A
    co: 255 mg/km
    thc: 31 mg/km
    nmhc: 26 mg/km
    nox: 18 mg/km
    petrol_time: 42 s
    phases:
      low:        {distance: 3.096 km, co2: 158.3 g/km, battery: -12 Wh}
      medium:     {distance: 4.754 km, co2: 122.7 g/km, battery: -7 Wh}
      high:       {distance: 7.156 km, co2: 111.4 g/km, battery: 3 Wh}
      extra_high: {distance: 8.251 km, co2: 137.1 g/km, battery: 4 Wh}
    validity: {start_temperature: 23.2 °C, lowest_temperature: 22.5 °C, highest_temperature: 24.3 °C, humidity: 8.5 g/kg,
               soak_temperature: 23.5 °C, soak_time: 15 h, oil_temperature: 23.4 °C, run_in: 3290 km,
               excursions: 0, iwr: 0.8 %, rmsse: 0.55 km/h}
  - test: atct
    fuel: E10
    co: 410 mg/km
    thc: 44 mg/km
    nmhc: 38 mg/km
    nox: 20 mg/km
    density: 0.7494 kg/l
    phases:
      low:        {distance: 3.098 km, co2: 188.9 g/km, battery: -16 Wh}
      medium:     {distance: 4.750 km, co2: 140.6 g/km, battery: -6 Wh}
      high:       {distance: 7.158 km, co2: 125.8 g/km, battery: 2 Wh}
      extra_high: {distance: 8.253 km, co2: 154.1 g/km, battery: 3 Wh}
    validity: {start_temperature: 14.3 °C, lowest_temperature: 13.6 °C, highest_temperature: 15.4 °C, humidity: 5.8 g/kg,
               soak_temperature: 14.6 °C, soak_time: 9.1 h, run_in: 3340 km,
               excursions: 0, iwr: 1.0 %, rmsse: 0.58 km/h}
  - test: atct
    fuel: LPG-A
    co: 338 mg/km
    thc: 43 mg/km
    nmhc: 37 mg/km
    nox: 22 mg/km
    phases:
      low:        {distance: 3.094 km, co2: 171.6 g/km, battery: -15 Wh}
      medium:     {distance: 4.752 km, co2: 126.1 g/km, battery: -8 Wh}
      high:       {distance: 7.160 km, co2: 112.5 g/km, battery: 1 Wh}
      extra_high: {distance: 8.249 km, co2: 137.9 g/km, battery: 4 Wh}
    validity: {start_temperature: 14.4 °C, lowest_temperature: 13.7 °C, highest_temperature: 15.5 °C, humidity: 5.9 g/kg,
               soak_temperature: 14.7 °C, soak_time: 9.1 h, run_in: 3390 km,
               excursions: 0, iwr: 1.2 %, rmsse: 0.61 km/h}
  - {test: type2, fuel: E10, co_idle: 0.02 %, co_high_idle: 0.03 %, high_idle_speed: 2500 rpm, lambda: 1.004}
  - {test: type3, fuel: E10, pressure_idle: -0.9 kPa, pressure_cruise: -0.6 kPa, pressure_loaded: -0.3 kPa}
  - {test: type4, fuel: E10, hot_soak: 0.08 g, day1: 0.31 g, day2: 0.27 g, permeability: 0.12 g}
  - {test: type5, fuel: E10, method: assigned}
  - {test: type6, fuel: E10, co: 3.4 g/km, thc: 0.74 g/km}
  - {test: obd, fuel: E10, co: 1150 mg/km, nmhc: 112 mg/km, nox: 71 mg/km, faults: 2,
     ratios: {evaporative: 0.58, other_monitors: 0.41}}
  - {test: in_service, fuel: E10, period: 5 years, distance: 100000 km, interval: 24 months}
  - {test: type2, fuel: LPG-A, co_idle: 0.02 %, co_high_idle: 0.03 %, high_idle_speed: 2500 rpm, lambda: 1.004}
  - {test: in_service, fuel: LPG-A, period: 5 years, distance: 100000 km, interval: 24 months}
  - {test: engine_power, fuel: E10, net_power: 81 kW}
  - test: rde                   # the results of a trip; its data exchange file could be named instead
    fuel: E10
    urban: {nox: 24 mg/km, co2: 171 g/km}
    total: {nox: 19 mg/km, co2: 146 g/km}
    wltp_co2: {low: 181 g/km, medium: 141 g/km, high: 128 g/km, extra_high: 157 g/km, combined: 149 g/km}
  - test: rde                   # the results of a trip; its data exchange file could be named instead
    fuel: LPG-A
    urban: {nox: 29 mg/km, co2: 153 g/km}
    total: {nox: 23 mg/km, co2: 131 g/km}
    wltp_co2: {low: 164 g/km, medium: 126 g/km, high: 115 g/km, extra_high: 141 g/km, combined: 134 g/km}

fuel_analyses:
  - ../fuels/e10.yaml
  - ../fuels/lpg-a.yaml

declared:
  - {fuel: E10, co2: 149.20 g/km}
  - {fuel: LPG-A, co2: 134.00 g/km}

# What a program cannot judge, a person decides. An authority can keep these in a file of its own (--decisions).
decisions:
  - {finding: condition/type1/dynamometer, by: Example Authority, date: 2022-04-12, outcome: accept,
     reason: Road load and driving checked in the test reports.}
  - {finding: rde/E10, by: Example Authority, date: 2022-04-12, outcome: accept,
     reason: The test report shows a valid trip.}
  - {finding: rde/LPG-A, by: Example Authority, date: 2022-04-12, outcome: accept,
     reason: The test report shows a valid trip.}

# Made-up example. A petrol interpolation family: vehicle high (H), vehicle low (L) and three individual cars.
# Vehicle H needs two tests to confirm its declared CO2, and vehicle L one. It passes.
format: 1
id: XW1-P-01
regulation: eu-2017-1151
date: 2022-03-01                # of the application; it picks the law in force
approval: new_type
stage: Euro 6d-ISC-FCM

vehicle:
  manufacturer: Example Motors
  type: XW1
  category: M1
  mass_in_running_order: 1385 kg
  reference_mass: 1410 kg
  powertrain: combustion
  ignition: positive
  fuels: [petrol]
  direct_injection: yes
  turbocharged: yes
  power: 96 kW
  top_speed: 205 km/h
  secondary_air: no
  tank_material: multilayer
  sealed_tank: no

deterioration: assigned
regeneration: none

road_loads:                     # drag is the difference in CdA from vehicle L
  H: {test_mass: 1640 kg, f0: 128.4 N, f1: 0.52 N/(km/h), f2: 0.03310 N/(km/h)2, rolling_resistance: 8.2 kg/t, drag: 0.06 m2}
  L: {test_mass: 1490 kg, f0: 94.6 N, f1: 0.48 N/(km/h), f2: 0.03040 N/(km/h)2, rolling_resistance: 5.8 kg/t}
interpolation: {nv_difference: 2.4 %}

tests:                          # in the order run
  # Results are as measured, before any factor. A battery's discharge is negative.
  - test: type1
    fuel: E10
    vehicle: H
    co: 264 mg/km
    thc: 27 mg/km
    nmhc: 22 mg/km
    nox: 18 mg/km
    pm: 0.31 mg/km
    pn: 1.4e11 /km
    density: 0.7494 kg/l
    metered_fuel: 1.47 l
    phases:
      low:        {distance: 3.094 km, co2: 184.6 g/km, battery: -42 Wh}
      medium:     {distance: 4.752 km, co2: 143.1 g/km, battery: -21 Wh}
      high:       {distance: 7.160 km, co2: 126.8 g/km, battery: -14 Wh}
      extra_high: {distance: 8.249 km, co2: 151.2 g/km, battery: -9 Wh}
    validity: {start_temperature: 23.1 °C, lowest_temperature: 22.4 °C, highest_temperature: 24.2 °C, humidity: 8.4 g/kg,
               soak_temperature: 23.4 °C, soak_time: 14 h, oil_temperature: 23.3 °C, run_in: 3240 km,
               excursions: 0, iwr: 0.6 %, rmsse: 0.52 km/h}
  # The first result is above 0.99 × the declared CO2, so a second test is due.
  - test: type1
    fuel: E10
    vehicle: H
    co: 251 mg/km
    thc: 25 mg/km
    nmhc: 21 mg/km
    nox: 19 mg/km
    pm: 0.28 mg/km
    pn: 1.2e11 /km
    density: 0.7494 kg/l
    phases:
      low:        {distance: 3.096 km, co2: 185.9 g/km, battery: -18 Wh}
      medium:     {distance: 4.754 km, co2: 144.2 g/km, battery: -6 Wh}
      high:       {distance: 7.156 km, co2: 127.9 g/km, battery: 4 Wh}
      extra_high: {distance: 8.251 km, co2: 152.6 g/km, battery: 7 Wh}
    validity: {start_temperature: 23.2 °C, lowest_temperature: 22.5 °C, highest_temperature: 24.3 °C, humidity: 8.5 g/kg,
               soak_temperature: 23.5 °C, soak_time: 15 h, oil_temperature: 23.4 °C, run_in: 3290 km,
               excursions: 0, iwr: 0.8 %, rmsse: 0.55 km/h}
  - test: type1
    fuel: E10
    vehicle: L
    co: 228 mg/km
    thc: 24 mg/km
    nmhc: 20 mg/km
    nox: 15 mg/km
    pm: 0.26 mg/km
    pn: 1.1e11 /km
    density: 0.7494 kg/l
    phases:
      low:        {distance: 3.098 km, co2: 170.3 g/km, battery: -15 Wh}
      medium:     {distance: 4.750 km, co2: 129.4 g/km, battery: -8 Wh}
      high:       {distance: 7.158 km, co2: 113.6 g/km, battery: 3 Wh}
      extra_high: {distance: 8.253 km, co2: 135.8 g/km, battery: 5 Wh}
    validity: {start_temperature: 23.3 °C, lowest_temperature: 22.6 °C, highest_temperature: 24.4 °C, humidity: 8.6 g/kg,
               soak_temperature: 23.6 °C, soak_time: 16 h, oil_temperature: 23.5 °C, run_in: 3340 km,
               excursions: 0, iwr: 1.0 %, rmsse: 0.58 km/h}
  # Vehicle H at 14 °C gives the family's correction factor for CO2.
  - test: atct
    fuel: E10
    co: 342 mg/km
    thc: 38 mg/km
    nmhc: 32 mg/km
    nox: 21 mg/km
    pm: 0.44 mg/km
    pn: 2.3e11 /km
    density: 0.7494 kg/l
    phases:
      low:        {distance: 3.094 km, co2: 199.8 g/km, battery: -20 Wh}
      medium:     {distance: 4.752 km, co2: 148.3 g/km, battery: -9 Wh}
      high:       {distance: 7.160 km, co2: 130.1 g/km, battery: 2 Wh}
      extra_high: {distance: 8.249 km, co2: 154.0 g/km, battery: 6 Wh}
    validity: {start_temperature: 14.4 °C, lowest_temperature: 13.7 °C, highest_temperature: 15.5 °C, humidity: 5.9 g/kg,
               soak_temperature: 14.7 °C, soak_time: 9.1 h, run_in: 3390 km,
               excursions: 0, iwr: 1.2 %, rmsse: 0.61 km/h}
  - {test: type2, fuel: E10, co_idle: 0.02 %, co_high_idle: 0.03 %, high_idle_speed: 2500 rpm, lambda: 1.004}
  - {test: type3, fuel: E10, pressure_idle: -0.9 kPa, pressure_cruise: -0.6 kPa, pressure_loaded: -0.3 kPa}
  - {test: type4, fuel: E10, hot_soak: 0.08 g, day1: 0.31 g, day2: 0.27 g, permeability: 0.12 g}
  - {test: type5, fuel: E10, method: assigned}
  - {test: type6, fuel: E10, co: 3.4 g/km, thc: 0.74 g/km}
  - {test: obd, fuel: E10, co: 1150 mg/km, nmhc: 112 mg/km, nox: 71 mg/km, pm: 3.2 mg/km, faults: 4,
     ratios: {evaporative: 0.58, other_monitors: 0.41}}
  - {test: in_service, fuel: E10, period: 5 years, distance: 100000 km, interval: 24 months}
  - {test: engine_power, fuel: E10, net_power: 96 kW}
  - test: rde                   # the results of a trip; its data exchange file could be named instead
    fuel: E10
    urban: {nox: 27 mg/km, pn: 2.1e11 /km, co2: 178 g/km}
    total: {nox: 21 mg/km, pn: 1.6e11 /km, co2: 152 g/km}
    wltp_co2: {low: 186 g/km, medium: 144 g/km, high: 128 g/km, extra_high: 152 g/km, combined: 150 g/km}

fuel_analyses:                  # each a file, or written in place
  - ../fuels/e10.yaml

declared:
  - {fuel: E10, vehicle: H, co2: 152.50 g/km}
  - {fuel: E10, vehicle: L, co2: 136.10 g/km}

individuals:                    # the stated values are those of each car's certificate
  - {id: base, test_mass: 1512 kg, rolling_resistance: 5.9 kg/t, drag: 0.01 m2, co2: 138 g/km, consumption: 6.1 l/100km}
  - {id: comfort, test_mass: 1565 kg, tyre_category: C1, tyre_class: B, drag: 0.03 m2, co2: 144 g/km, consumption: 6.4 l/100km}
  - {id: sport, mass_in_running_order: 1420 kg, options_mass: 96 kg, max_options_mass: 130 kg, max_laden_mass: 1960 kg,
     tyre_category: C1, tyre_class: B, rear_tyre_class: C, front_axle_share: 59 %, drag: 0.05 m2, co2: 149 g/km}

# What a program cannot judge, a person decides. An authority can keep these in a file of its own (--decisions).
decisions:
  - {finding: condition/type1/dynamometer, by: Example Authority, date: 2022-04-12, outcome: accept,
     reason: Road load and driving checked in the test reports.}
  - {finding: interpolation/criteria, by: Example Authority, date: 2022-04-12, outcome: accept,
     reason: The cars share their engine and transmission.}
  - {finding: rde/E10, by: Example Authority, date: 2022-04-12, outcome: accept,
     reason: The test report shows a valid trip.}

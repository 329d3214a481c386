# Made-up example. A Euro 6e diesel with a particulate filter, measured deterioration and offsets. It passes.
format: 1
id: XW2-D-01
regulation: eu-2017-1151
date: 2024-03-14                # of the application; it picks the law in force
approval: new_type
stage: Euro 6e

vehicle:
  manufacturer: Example Motors
  type: XW2
  category: M1
  mass_in_running_order: 1560 kg
  reference_mass: 1585 kg
  powertrain: combustion
  ignition: compression
  fuels: [diesel]
  engine_capacity: 1.97 l
  strokes: four
  turbocharged: yes
  power: 110 kW
  top_speed: 210 km/h

# A diesel has no assigned factors. With a unit, a factor is an offset.
deterioration: {co: 1.12, nox: +4.2 mg/km, thc_nox: +5.1 mg/km, pm: 1, pn: 1}
regeneration: {co: 1.021, thc: 1.014, nox: +2.6 mg/km, pm: 1.104, co2: 1.0112}   # Ki of the particulate filter

road_loads:                     # without a vehicle L, every car takes the values of H
  H: {test_mass: 1765 kg, f0: 131.7 N, f1: 0.61 N/(km/h), f2: 0.03240 N/(km/h)2}

tests:
  # Results are as measured, before any factor. A battery's discharge is negative.
  - test: type1
    fuel: B7
    co: 48 mg/km
    thc: 11 mg/km
    nox: 31 mg/km
    pm: 0.24 mg/km
    pn: 3.8e9 /km
    density: 0.8352 kg/l
    metered_fuel: 1.17 l
    battery_correction: requested
    phases:
      low:        {distance: 3.094 km, co2: 166.2 g/km, battery: -24 Wh}
      medium:     {distance: 4.752 km, co2: 133.5 g/km, battery: -11 Wh}
      high:       {distance: 7.160 km, co2: 117.4 g/km, battery: -5 Wh}
      extra_high: {distance: 8.249 km, co2: 138.9 g/km, battery: 3 Wh}
    validity: {start_temperature: 23.1 °C, lowest_temperature: 22.4 °C, highest_temperature: 24.2 °C, humidity: 8.4 g/kg,
               soak_temperature: 23.4 °C, soak_time: 14 h, oil_temperature: 23.3 °C, run_in: 3240 km,
               excursions: 0, iwr: 0.6 %, rmsse: 0.52 km/h}
  - test: atct
    fuel: B7
    co: 71 mg/km
    thc: 14 mg/km
    nox: 39 mg/km
    pm: 0.27 mg/km
    pn: 4.4e9 /km
    density: 0.8352 kg/l
    battery_correction: requested
    phases:
      low:        {distance: 3.096 km, co2: 179.5 g/km, battery: -27 Wh}
      medium:     {distance: 4.754 km, co2: 137.2 g/km, battery: -12 Wh}
      high:       {distance: 7.156 km, co2: 118.9 g/km, battery: -3 Wh}
      extra_high: {distance: 8.251 km, co2: 139.8 g/km, battery: 2 Wh}
    validity: {start_temperature: 14.2 °C, lowest_temperature: 13.5 °C, highest_temperature: 15.3 °C, humidity: 5.7 g/kg,
               soak_temperature: 14.5 °C, soak_time: 9.1 h, run_in: 3290 km,
               excursions: 0, iwr: 0.8 %, rmsse: 0.55 km/h}
  - test: type5
    fuel: B7
    method: whole_vehicle
    distance: 160000 km
    fresh: {co: 50 mg/km, nox: 28.4 mg/km, thc_nox: 39.0 mg/km, pm: 0.25 mg/km, pn: 4.1e9 /km}
    aged: {co: 56 mg/km, nox: 32.6 mg/km, thc_nox: 44.1 mg/km, pm: 0.22 mg/km, pn: 3.6e9 /km}
  - {test: obd, fuel: B7, co: 620 mg/km, nmhc: 140 mg/km, nox: 118 mg/km, pm: 8.6 mg/km, faults: 4,
     ratios: {nox_aftertreatment: 0.47, other_monitors: 0.41}}
  - {test: in_service, fuel: B7, period: 5 years, distance: 100000 km, interval: 24 months}
  - {test: smoke, fuel: B7, speed: 1800 rpm, absorption: 0.08 1/m}
  - {test: smoke, fuel: B7, speed: 2250 rpm, absorption: 0.06 1/m}
  - {test: smoke, fuel: B7, speed: 2700 rpm, absorption: 0.05 1/m}
  - {test: smoke, fuel: B7, speed: 3150 rpm, absorption: 0.05 1/m}
  - {test: smoke, fuel: B7, speed: 3600 rpm, absorption: 0.06 1/m}
  - {test: smoke, fuel: B7, speed: 4000 rpm, absorption: 0.07 1/m, free_acceleration: 0.11 1/m}
  - {test: engine_power, fuel: B7, net_power: 110 kW}
  - test: rde                   # the results of a trip; its data exchange file could be named instead
    fuel: B7
    urban: {nox: 44 mg/km, pn: 6.2e9 /km, co2: 163 g/km}
    total: {nox: 29 mg/km, pn: 4.9e9 /km, co2: 141 g/km}
    wltp_co2: {low: 178 g/km, medium: 141 g/km, high: 124 g/km, extra_high: 147 g/km, combined: 143 g/km}

fuel_analyses:
  - ../fuels/b7.yaml

declared:
  - {fuel: B7, co2: 142.70 g/km}

information:
  cold_nox: {egr_strategy: Report XW2-EGR-03}

# What a program cannot judge, a person decides. An authority can keep these in a file of its own (--decisions).
decisions:
  - {finding: condition/type1/dynamometer, by: Example Authority, date: 2024-04-22, outcome: accept,
     reason: Road load and driving checked in the test reports.}
  - {finding: rde/B7, by: Example Authority, date: 2024-04-22, outcome: accept,
     reason: The test report shows a valid trip.}

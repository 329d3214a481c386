# Made-up example. A petrol car with port injection under Euro 7. It passes.
format: 1
id: X7-P-01
regulation: eu-2024-1257
date: 2026-12-01                # of the application; it picks the law in force
approval: new_type
stage: Euro 7

vehicle:
  manufacturer: Example Motors
  type: X7P
  category: M1
  mass_in_running_order: 1385 kg
  powertrain: combustion
  ignition: positive
  fuels: [petrol]
  turbocharged: yes
  power: 96 kW
  top_speed: 205 km/h
  reagent: no
  tank_material: multilayer
  sealed_tank: no

deterioration: assigned
regeneration: none
atct_factor: 1.0215             # as declared for the ATCT family
particle_counter: 10 nm

road_loads:
  H: {test_mass: 1640 kg, f0: 128.4 N, f1: 0.52 N/(km/h), f2: 0.03310 N/(km/h)2}

tests:                          # as measured, before any factor
  - test: type1
    fuel: E10
    co: 264 mg/km
    thc: 27 mg/km
    nmhc: 22 mg/km
    nox: 18 mg/km
    pm: 0.31 mg/km
    pn: 2.1e11 /km              # PN10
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
  - {test: type4, fuel: E10, hot_soak: 0.08 g, day1: 0.31 g, day2: 0.27 g, permeability: 0.12 g}
  - {test: type6, fuel: E10, co: 3.4 g/km, thc: 0.74 g/km}
  - {test: in_service, fuel: E10, period: 10 years, distance: 200000 km, interval: 24 months}
  - {test: engine_power, fuel: E10, net_power: 96 kW}
  - test: rde
    fuel: E10
    urban: {nox: 31 mg/km, pn: 2.9e11 /km, co2: 182 g/km}
    total: {nox: 22 mg/km, pn: 1.8e11 /km, co2: 158 g/km}
    wltp_co2: {low: 190 g/km, medium: 147 g/km, combined: 151 g/km}
  - {test: brakes, pm10: 5.4 mg/km}

fuel_analyses:
  - ../fuels/e10.yaml

declared:
  - {fuel: E10, co2: 155.00 g/km}

declarations:                   # the day on which each was signed
  rde: 2026-11-20
  atct: 2026-11-20
  crankcase: 2026-11-20
  durability: 2026-11-20
  regeneration: 2026-11-20
  obd: 2026-11-20
  obm: 2026-11-20
  anti_tampering: 2026-11-20
documentation: {anti_tampering: 2026-11-20, manipulation: 2026-11-20}
monitoring: {family: OBM-X7P-01, demonstrated: 2026-11-24, character: OA}
passport: {issued: yes, accessible_for: 20 years}

information:
  approval_number: e2*2025/1706*2025/1706MA*00003*00
  emission_character: FL

# What a program cannot judge, a person decides. An authority can keep these in a file of its own (--decisions).
decisions:
  - {finding: condition/type1/dynamometer, by: Example Authority, date: 2027-01-12, outcome: accept,
     reason: Road load and driving checked in the test reports.}
  - {finding: rde/E10, by: Example Authority, date: 2027-01-12, outcome: accept,
     reason: The test report shows that the trip was valid.}

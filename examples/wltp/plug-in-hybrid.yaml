# Made-up example. A Euro 6e-bis plug-in hybrid, whose character EB sets the utility factor. It passes.
format: 1
id: XW4-PH-01
regulation: eu-2017-1151
date: 2025-02-10                # of the application; it picks the law in force
approval: new_type
stage: Euro 6e-bis

vehicle:
  manufacturer: Example Motors
  type: XW4
  category: M1
  mass_in_running_order: 1790 kg
  reference_mass: 1815 kg
  powertrain: plug_in_hybrid
  ignition: positive
  fuels: [petrol, electricity]
  direct_injection: yes
  turbocharged: yes
  power: 110 kW
  top_speed: 210 km/h
  secondary_air: no
  tank_material: metal
  sealed_tank: yes

deterioration: assigned
regeneration: none

road_loads:
  H: {test_mass: 1965 kg, f0: 139.5 N, f1: 0.58 N/(km/h), f2: 0.03380 N/(km/h)2}

tests:
  # Results are as measured, before any factor. A battery's discharge is negative.
  - test: type1
    fuel: E10
    condition: depleting        # from a full battery, until a cycle leaves its charge almost unchanged
    charge_energy: 11420 Wh
    electric_range: 55.4 km     # until the engine first used fuel
    density: 0.7494 kg/l
    cycles:
      - co: 0 mg/km
        thc: 0 mg/km
        nmhc: 0 mg/km
        nox: 0 mg/km
        pm: 0 mg/km
        pn: 0 /km
        phases:
          low:        {distance: 3.094 km, co2: 0 g/km, battery: -452 Wh}
          medium:     {distance: 4.752 km, co2: 0 g/km, battery: -668 Wh}
          high:       {distance: 7.160 km, co2: 0 g/km, battery: -1074 Wh}
          extra_high: {distance: 8.249 km, co2: 0 g/km, battery: -1712 Wh}
      - co: 0 mg/km
        thc: 0 mg/km
        nmhc: 0 mg/km
        nox: 0 mg/km
        pm: 0 mg/km
        pn: 0 /km
        phases:
          low:        {distance: 3.096 km, co2: 0 g/km, battery: -428 Wh}
          medium:     {distance: 4.754 km, co2: 0 g/km, battery: -651 Wh}
          high:       {distance: 7.156 km, co2: 0 g/km, battery: -1062 Wh}
          extra_high: {distance: 8.251 km, co2: 0 g/km, battery: -1703 Wh}
      # The engine starts in the transition cycle.
      - co: 186 mg/km
        thc: 24 mg/km
        nmhc: 20 mg/km
        nox: 9 mg/km
        pm: 0.22 mg/km
        pn: 1.6e11 /km
        phases:
          low:        {distance: 3.098 km, co2: 0 g/km, battery: -426 Wh}
          medium:     {distance: 4.750 km, co2: 0 g/km, battery: -649 Wh}
          high:       {distance: 7.158 km, co2: 104.6 g/km, battery: -742 Wh}
          extra_high: {distance: 8.253 km, co2: 168.3 g/km, battery: -96 Wh}
      # The confirmation cycle.
      - co: 64 mg/km
        thc: 5 mg/km
        nmhc: 4 mg/km
        nox: 6 mg/km
        pm: 0.14 mg/km
        pn: 6.0e10 /km
        phases:
          low:        {distance: 3.094 km, co2: 121.4 g/km, battery: -88 Wh}
          medium:     {distance: 4.752 km, co2: 126.9 g/km, battery: -21 Wh}
          high:       {distance: 7.160 km, co2: 131.2 g/km, battery: 34 Wh}
          extra_high: {distance: 8.249 km, co2: 172.6 g/km, battery: 41 Wh}
    validity: {start_temperature: 23.1 °C, lowest_temperature: 22.4 °C, highest_temperature: 24.2 °C, humidity: 8.4 g/kg,
               soak_temperature: 23.4 °C, soak_time: 14 h, oil_temperature: 23.3 °C, run_in: 3240 km,
               excursions: 0, iwr: 0.6 %, rmsse: 0.52 km/h}
  - test: type1
    fuel: E10
    condition: sustaining
    co: 172 mg/km
    thc: 21 mg/km
    nmhc: 17 mg/km
    nox: 11 mg/km
    pm: 0.25 mg/km
    pn: 1.3e11 /km
    density: 0.7494 kg/l
    metered_fuel: 1.49 l
    phases:
      low:        {distance: 3.096 km, co2: 142.8 g/km, battery: -121 Wh}
      medium:     {distance: 4.754 km, co2: 131.6 g/km, battery: -34 Wh}
      high:       {distance: 7.156 km, co2: 132.4 g/km, battery: 28 Wh}
      extra_high: {distance: 8.251 km, co2: 173.5 g/km, battery: 36 Wh}
    validity: {start_temperature: 23.2 °C, lowest_temperature: 22.5 °C, highest_temperature: 24.3 °C, humidity: 8.5 g/kg,
               soak_temperature: 23.5 °C, soak_time: 15 h, oil_temperature: 23.4 °C, run_in: 3290 km,
               excursions: 0, iwr: 0.8 %, rmsse: 0.55 km/h}
  - test: atct
    fuel: E10
    co: 236 mg/km
    thc: 31 mg/km
    nmhc: 26 mg/km
    nox: 13 mg/km
    pm: 0.33 mg/km
    pn: 2.0e11 /km
    density: 0.7494 kg/l
    phases:
      low:        {distance: 3.098 km, co2: 158.2 g/km, battery: -118 Wh}
      medium:     {distance: 4.750 km, co2: 135.9 g/km, battery: -37 Wh}
      high:       {distance: 7.158 km, co2: 133.8 g/km, battery: 25 Wh}
      extra_high: {distance: 8.253 km, co2: 174.4 g/km, battery: 33 Wh}
    validity: {start_temperature: 14.3 °C, lowest_temperature: 13.6 °C, highest_temperature: 15.4 °C, humidity: 5.8 g/kg,
               soak_temperature: 14.6 °C, soak_time: 9.1 h, run_in: 3340 km,
               excursions: 0, iwr: 1.0 %, rmsse: 0.58 km/h}
  - {test: type2, fuel: E10, co_idle: 0.02 %, co_high_idle: 0.03 %, high_idle_speed: 2500 rpm, lambda: 1.004}
  - {test: type3, fuel: E10, pressure_idle: -0.9 kPa, pressure_cruise: -0.6 kPa, pressure_loaded: -0.3 kPa}
  - {test: type4, fuel: E10, hot_soak: 0.08 g, day1: 0.31 g, day2: 0.27 g, permeability: 0.12 g, puff_loss_overflow: 0.1 g}
  - {test: type5, fuel: E10, method: assigned}
  - {test: type6, fuel: E10, co: 3.4 g/km, thc: 0.74 g/km}
  - {test: obd, fuel: E10, co: 1150 mg/km, nmhc: 112 mg/km, nox: 71 mg/km, pm: 3.2 mg/km, faults: 4,
     ratios: {evaporative: 0.58, other_monitors: 0.41}}
  - {test: in_service, fuel: E10, period: 5 years, distance: 100000 km, interval: 24 months}
  - {test: engine_power, fuel: E10, net_power: 110 kW}
  - test: rde                   # the results of a trip; its data exchange file could be named instead
    fuel: E10
    urban: {nox: 14 mg/km, pn: 1.9e11 /km, co2: 139 g/km, engine_share: 62 %}
    total: {nox: 12 mg/km, pn: 1.4e11 /km, co2: 151 g/km, engine_share: 84 %}
    wltp_co2: {low: 169 g/km, medium: 139 g/km, high: 134 g/km, extra_high: 176 g/km, combined: 156 g/km}

fuel_analyses:
  - ../fuels/e10.yaml

correction_tests:               # charge-sustaining tests; their slope is KCO2, which corrects CO2 for the battery
  - {co2: 142.6 g/km, balance: -10.2 Wh/km}
  - {co2: 146.3 g/km, balance: -4.4 Wh/km}
  - {co2: 148.6 g/km, balance: -0.3 Wh/km}
  - {co2: 151.2 g/km, balance: 3.8 Wh/km}
  - {co2: 154.1 g/km, balance: 8.7 Wh/km}

declared:                       # co2 is the charge-sustaining value
  - {fuel: E10, co2: 156.40 g/km, depleting_co2: 22.00 g/km, electric_energy: 171.0 Wh/km, electric_range: 55.0 km,
     weighted_co2: 84 g/km}

# What a program cannot judge, a person decides. An authority can keep these in a file of its own (--decisions).
decisions:
  - {finding: condition/type1/dynamometer, by: Example Authority, date: 2025-03-18, outcome: accept,
     reason: Road load and driving checked in the test reports.}
  - {finding: electrified/other_values, by: Example Authority, date: 2025-03-18, outcome: accept,
     reason: City and phase values checked in the test report.}
  - {finding: rde/E10, by: Example Authority, date: 2025-03-18, outcome: accept,
     reason: The test report shows a valid trip.}

# Made-up example. Column 3 of Figure I.2.4: natural gas alone, tested on both reference gases. It passes.
format: 1
id: XM3-G-01
regulation: eu-692-2008
date: 2013-05-14                # of the application; it picks the law in force
approval: new_type
stage: Euro 5b

vehicle:
  manufacturer: Example Motors
  type: XM3
  category: M1
  reference_mass: 1420 kg
  powertrain: combustion
  ignition: positive
  fuels: [ng]
  secondary_air: no
  obd_stage: Euro 5+
  daytime_lamps: {required: yes, on_during_tests: yes, highest_consumption: yes, documentation: Lamp report XM-L-04}

deterioration: assigned
regeneration: none

tests:
  # Type 1 results are as measured, before any factor.
  - {test: type1, fuel: G20, co: 160 mg/km, thc: 42 mg/km, nmhc: 6 mg/km, nox: 16 mg/km, fuel_switch_used: no}
  - {test: type1, fuel: G25, co: 176 mg/km, thc: 40 mg/km, nmhc: 6 mg/km, nox: 20 mg/km, fuel_switch_used: no}
  - {test: type2, fuel: G20, co_idle: 0.02 %, co_high_idle: 0.03 %, high_idle_speed: 2500 rpm, lambda: 1.004}
  - {test: type3, fuel: G20, pressure_idle: -0.9 kPa, pressure_cruise: -0.6 kPa, pressure_loaded: -0.3 kPa}
  - {test: type5, fuel: G20, method: assigned}
  - {test: obd, fuel: G20, co: 1150 mg/km, nmhc: 170 mg/km, nox: 190 mg/km, ratios: {other_monitors: 0.41}}
  - {test: in_service, fuel: G20, period: 5 years, distance: 100000 km, interval: 18 months, vehicles: 3}
  - {test: consumption, fuel: G20, co2: 120 g/km, co: 0.16 g/km, thc: 0.042 g/km}

fuel_analyses:                  # each a file beside this one, or written in place
  - ../fuels/g20.yaml
  - ../fuels/g25.yaml

declared:
  - {fuel: G20, co2: 119 g/km, urban: 8.7 m3/100km, extra_urban: 5.5 m3/100km, combined: 6.7 m3/100km}

information:                    # Appendix 3
  fuels: [ng]

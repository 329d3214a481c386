# Made-up example. Column 8 of Figure I.2.4: flex fuel petrol and E85, with its cold test on E75. It passes.
format: 1
id: XM8-PE-01
regulation: eu-692-2008
date: 2013-05-14                # of the application; it picks the law in force
approval: new_type
stage: Euro 5b

vehicle:
  manufacturer: Example Motors
  type: XM8
  category: M1
  reference_mass: 1420 kg
  powertrain: combustion
  ignition: positive
  fuels: [petrol, e85]
  direct_injection: no
  secondary_air: no
  obd_stage: Euro 5+
  daytime_lamps: {required: yes, on_during_tests: yes, highest_consumption: yes, documentation: Lamp report XM-L-04}

deterioration: assigned
regeneration: none

tests:
  # Type 1 results are as measured, before any factor.
  - {test: type1, fuel: E5, co: 212 mg/km, thc: 38 mg/km, nmhc: 26 mg/km, nox: 17 mg/km}
  - {test: type1, fuel: E85, co: 248 mg/km, thc: 44 mg/km, nmhc: 29 mg/km, nox: 14 mg/km}
  - {test: type2, fuel: E5, co_idle: 0.02 %, co_high_idle: 0.03 %, high_idle_speed: 2500 rpm, lambda: 1.004}
  - {test: type2, fuel: E85, co_idle: 0.02 %, co_high_idle: 0.03 %, high_idle_speed: 2500 rpm, lambda: 1.004}
  - {test: type3, fuel: E5, pressure_idle: -0.9 kPa, pressure_cruise: -0.6 kPa, pressure_loaded: -0.3 kPa}
  - {test: type4, fuel: E5, thc: 0.9 g/test}
  - {test: type5, fuel: E5, method: assigned}
  - {test: type6, fuel: E5, co: 4.1 g/km, thc: 0.82 g/km}
  - {test: type6, fuel: E75, co: 5.6 g/km, thc: 1.19 g/km}
  - {test: obd, fuel: E5, co: 1150 mg/km, nmhc: 170 mg/km, nox: 190 mg/km, ratios: {evaporative: 0.58, other_monitors: 0.41}}
  - {test: in_service, fuel: E5, period: 5 years, distance: 100000 km, interval: 18 months, vehicles: 3}
  - {test: in_service, fuel: E85, period: 5 years, distance: 100000 km, interval: 18 months, vehicles: 3}
  - {test: consumption, fuel: E5, co2: 151 g/km, co: 0.21 g/km, thc: 0.038 g/km, density: 0.749 kg/l}
  - {test: consumption, fuel: E85, co2: 143 g/km, co: 0.25 g/km, thc: 0.044 g/km, density: 0.785 kg/l}

fuel_analyses:                  # each a file beside this one, or written in place
  - ../fuels/e5.yaml
  - ../fuels/e85.yaml
  - ../fuels/e75.yaml

declared:
  - {fuel: E5, co2: 149 g/km, urban: 8.3 l/100km, extra_urban: 5.3 l/100km, combined: 6.4 l/100km}
  - {fuel: E85, co2: 141 g/km, urban: 11.2 l/100km, extra_urban: 7.1 l/100km, combined: 8.6 l/100km}

information:                    # Appendix 3
  fuels: [petrol, e85]

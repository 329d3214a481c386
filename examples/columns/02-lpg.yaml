# Made-up example. Column 2 of Figure I.2.4: LPG alone, tested on both reference gases. It passes.
format: 1
id: XM2-L-01
regulation: eu-692-2008
date: 2013-05-14                # of the application; it picks the law in force
approval: new_type
stage: Euro 5b

vehicle:
  manufacturer: Example Motors
  type: XM2
  category: M1
  reference_mass: 1420 kg
  powertrain: combustion
  ignition: positive
  fuels: [lpg]
  secondary_air: no
  obd_stage: Euro 5+
  daytime_lamps: {required: yes, on_during_tests: yes, highest_consumption: yes, documentation: Lamp report XM-L-04}

deterioration: assigned
regeneration: none

tests:
  # Type 1 results are as measured, before any factor.
  - {test: type1, fuel: LPG-A, co: 190 mg/km, thc: 34 mg/km, nmhc: 24 mg/km, nox: 15 mg/km}
  - {test: type1, fuel: LPG-B, co: 205 mg/km, thc: 31 mg/km, nmhc: 22 mg/km, nox: 18 mg/km}
  - {test: type2, fuel: LPG-A, co_idle: 0.02 %, co_high_idle: 0.03 %, high_idle_speed: 2500 rpm, lambda: 1.004}
  - {test: type3, fuel: LPG-A, pressure_idle: -0.9 kPa, pressure_cruise: -0.6 kPa, pressure_loaded: -0.3 kPa}
  - {test: type5, fuel: LPG-A, method: assigned}
  - {test: obd, fuel: LPG-A, co: 1150 mg/km, nmhc: 170 mg/km, nox: 190 mg/km, ratios: {other_monitors: 0.41}}
  - {test: in_service, fuel: LPG-A, period: 5 years, distance: 100000 km, interval: 18 months, vehicles: 3}
  - {test: consumption, fuel: LPG-A, co2: 134 g/km, co: 0.19 g/km, thc: 0.034 g/km}

fuel_analyses:                  # each a file beside this one, or written in place
  - ../fuels/lpg-a.yaml
  - ../fuels/lpg-b.yaml

declared:
  - {fuel: LPG-A, co2: 133 g/km, urban: 10.7 l/100km, extra_urban: 6.8 l/100km, combined: 8.2 l/100km}

information:                    # Appendix 3
  fuels: [lpg]

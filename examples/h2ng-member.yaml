# Made-up example. A member of an H2NG family, tested on G20 and its blend only.
# Its results are corrected by the parent's ratios r1 and r2. It passes.
format: 1
id: XM9-H2NG-02
regulation: eu-692-2008
date: 2013-05-14                # of the application; it picks the law in force
approval: new_type
stage: Euro 5b

vehicle:
  manufacturer: Example Motors
  type: XM9
  category: M1
  reference_mass: 1420 kg
  powertrain: combustion
  ignition: positive
  fuels: [ng, h2ng]
  max_hydrogen: 20 %
  secondary_air: no
  obd_stage: Euro 5+
  power: 88 kW
  cylinders: 4
  catalyst: three-way
  gas_system: {maker: Example Gas, type: vapour multipoint, metering: per_cylinder, ecu: EG-7}
  daytime_lamps: {required: yes, on_during_tests: yes, highest_consumption: yes, documentation: Lamp report XM-L-04}

family:
  role: member
  parents: [columns/09-h2ng.yaml]

deterioration: assigned
regeneration: none

tests:
  # Type 1 results are as measured, before any factor.
  - {test: type1, fuel: G20, co: 171 mg/km, thc: 44 mg/km, nmhc: 7 mg/km, nox: 19 mg/km}
  - {test: type1, fuel: H2G20, co: 133 mg/km, thc: 35 mg/km, nmhc: 6 mg/km, nox: 22 mg/km, hydrogen_share: 20 %}
  - {test: type2, fuel: G20, co_idle: 0.02 %, co_high_idle: 0.03 %, high_idle_speed: 2500 rpm, lambda: 1.004}
  - {test: type3, fuel: G20, pressure_idle: -0.9 kPa, pressure_cruise: -0.6 kPa, pressure_loaded: -0.3 kPa}
  - {test: type5, fuel: G20, method: assigned}
  - {test: obd, fuel: G20, co: 1150 mg/km, nmhc: 170 mg/km, nox: 190 mg/km, ratios: {other_monitors: 0.41}}
  - {test: in_service, fuel: G20, period: 5 years, distance: 100000 km, interval: 18 months, vehicles: 3}
  - {test: in_service, fuel: H2G20, period: 5 years, distance: 100000 km, interval: 18 months, vehicles: 3}
  - {test: consumption, fuel: G20, co2: 120 g/km, co: 0.16 g/km, thc: 0.042 g/km}
  - {test: consumption, fuel: H2G20, co2: 111 g/km, co: 0.13 g/km, thc: 0.033 g/km, hydrogen_share: 20 %}

fuel_analyses:                  # each a file beside this one, or written in place
  - fuels/g20.yaml
  - fuels/hydrogen-engine.yaml

declared:
  - {fuel: G20, co2: 119 g/km, urban: 8.7 m3/100km, extra_urban: 5.5 m3/100km, combined: 6.7 m3/100km}
  - {fuel: H2G20, co2: 110 g/km, urban: 10.0 m3/100km, extra_urban: 6.4 m3/100km, combined: 7.7 m3/100km}

information:                    # Appendix 3
  fuels: [ng, h2ng]
  h2ng_system:
    fitted: yes
    max_hydrogen: 20 %
    approval_number: E0 110R-000001
    ecu_make: Example Gas
    ecu_type: EG-7
    adjustments: None; the unit is sealed
    layout: Drawing XM-3410
    symbol: Drawing XM-3411

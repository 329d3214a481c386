# Made-up example. Column 7 of Figure I.2.4: a bi-fuel hydrogen car. It passes.
format: 1
id: XM7-PH-01
regulation: eu-692-2008
date: 2013-05-14                # of the application; it picks the law in force
approval: new_type
stage: Euro 5b

vehicle:
  manufacturer: Example Motors
  type: XM7
  category: M1
  reference_mass: 1420 kg
  powertrain: combustion
  ignition: positive
  fuels: [petrol, hydrogen]
  direct_injection: no
  secondary_air: no
  obd_stage: Euro 5+
  daytime_lamps: {required: yes, on_during_tests: yes, highest_consumption: yes, documentation: Lamp report XM-L-04}

deterioration: assigned
regeneration: none

tests:
  # Type 1 results are as measured, before any factor.
  - {test: type1, fuel: E5, co: 212 mg/km, thc: 38 mg/km, nmhc: 26 mg/km, nox: 17 mg/km}
  - {test: type1, fuel: H2, nox: 21 mg/km}   # on hydrogen only NOx is determined
  - {test: type2, fuel: E5, co_idle: 0.02 %, co_high_idle: 0.03 %, high_idle_speed: 2500 rpm, lambda: 1.004}
  - {test: type3, fuel: E5, pressure_idle: -0.9 kPa, pressure_cruise: -0.6 kPa, pressure_loaded: -0.3 kPa}
  - {test: type4, fuel: E5, thc: 0.9 g/test}
  - {test: type5, fuel: E5, method: assigned}
  - {test: type6, fuel: E5, co: 4.1 g/km, thc: 0.82 g/km}
  - {test: obd, fuel: E5, co: 1150 mg/km, nmhc: 170 mg/km, nox: 190 mg/km, ratios: {evaporative: 0.58, other_monitors: 0.41}}
  - {test: in_service, fuel: E5, period: 5 years, distance: 100000 km, interval: 18 months, vehicles: 3}
  - {test: in_service, fuel: H2, period: 5 years, distance: 100000 km, interval: 18 months, vehicles: 3}
  - {test: consumption, fuel: E5, co2: 151 g/km, co: 0.21 g/km, thc: 0.038 g/km, density: 0.749 kg/l}
  - {test: consumption, fuel: H2, h2o: 160 g/km, h2: 0.2 g/km, authority_agreed: yes}

fuel_analyses:                  # each a file beside this one, or written in place
  - ../fuels/e5.yaml
  - ../fuels/hydrogen-engine.yaml

declared:
  - {fuel: E5, co2: 149 g/km, urban: 8.3 l/100km, extra_urban: 5.3 l/100km, combined: 6.4 l/100km}
  - {fuel: H2, urban: 2.4 kg/100km, extra_urban: 1.5 kg/100km, combined: 1.8 kg/100km}

information:                    # Appendix 3
  fuels: [petrol, hydrogen]
  hydrogen_system:
    fitted: yes
    approval_number: e0*79/2009*0001*00
    ecu_make: Example Gas
    ecu_type: EG-7
    adjustments: None; the unit is sealed
    catalyst_safeguard: Annex 12 of the information folder
    layout: Drawing XM-3410
    symbol: Drawing XM-3411

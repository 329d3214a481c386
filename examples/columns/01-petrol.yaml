# Made-up example. Column 1 of Figure I.2.4: petrol, with raw bag and idle readings. It passes.
format: 1
id: XM1-P-01
regulation: eu-692-2008
date: 2013-05-14                # of the application; it picks the law in force
approval: new_type
stage: Euro 5b

vehicle:
  manufacturer: Example Motors
  type: XM1
  category: M1
  reference_mass: 1420 kg
  powertrain: combustion
  ignition: positive
  fuels: [petrol]
  direct_injection: no
  secondary_air: no
  obd_stage: Euro 5+
  daytime_lamps: {required: yes, on_during_tests: yes, highest_consumption: yes, documentation: Lamp report XM-L-04}

deterioration: assigned
regeneration: none

tests:
  # Type 1 results are as measured, before any factor.
  - test: type1
    fuel: E5
    nmhc: 26 mg/km
    bag:                        # raw readings; CO, THC and NOx are computed from them
      volume: 98500 l
      distance: 11.02 km
      co2: 0.89 %
      co: 19.4 ppm
      thc: 9.6 ppm
      nox: 1.01 ppm
      air: {co: 0.4 ppm, thc: 3.0 ppm, nox: 0.04 ppm}
      humidity: 48 %
      saturation_pressure: 2.81 kPa
      pressure: 100.6 kPa
  - {test: type2, fuel: E5, co_idle: 0.02 %, co_high_idle: 0.03 %, high_idle_speed: 2500 rpm, co2: 14.9 %, o2: 0.12 %, hc: 14 ppm, k1: 0.0006}
  - {test: type3, fuel: E5, pressure_idle: -0.9 kPa, pressure_cruise: -0.6 kPa, pressure_loaded: -0.3 kPa}
  - {test: type4, fuel: E5, thc: 0.9 g/test}
  - {test: type5, fuel: E5, method: assigned}
  - {test: type6, fuel: E5, co: 4.1 g/km, thc: 0.82 g/km}
  - {test: obd, fuel: E5, co: 1150 mg/km, nmhc: 170 mg/km, nox: 190 mg/km, ratios: {evaporative: 0.58, other_monitors: 0.41}}
  - {test: in_service, fuel: E5, period: 5 years, distance: 100000 km, interval: 18 months, vehicles: 3}
  - {test: consumption, fuel: E5, co2: 151 g/km, co: 0.21 g/km, thc: 0.038 g/km, density: 0.749 kg/l}

fuel_analyses:                  # each a file beside this one, or written in place
  - ../fuels/e5.yaml

declared:
  - {fuel: E5, co2: 149 g/km, urban: 8.3 l/100km, extra_urban: 5.3 l/100km, combined: 6.4 l/100km}

information:                    # Appendix 3
  fuels: [petrol]

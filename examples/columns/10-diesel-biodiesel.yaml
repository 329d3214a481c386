# Made-up example. Column 10 of Figure I.2.4: flex fuel diesel, tested on B5 only. It passes.
format: 1
id: XM10-DB-01
regulation: eu-692-2008
date: 2013-05-14                # of the application; it picks the law in force
approval: new_type
stage: Euro 5b

vehicle:
  manufacturer: Example Motors
  type: XM10
  category: M1
  reference_mass: 1420 kg
  powertrain: combustion
  ignition: compression
  fuels: [diesel, biodiesel]
  engine_capacity: 1.6 l
  strokes: four
  turbocharged: yes
  obd_stage: Euro 5+
  daytime_lamps: {required: yes, on_during_tests: yes, highest_consumption: yes, documentation: Lamp report XM-L-04}

deterioration: {co: 1.12, nox: 1.05, thc_nox: 1.06, pm: 1, pn: 1}   # measured; see the type 5 entry
regeneration: {co: 1.02, thc: 1.01, nox: 1.04, pm: 1.1, co2: 1.01}  # Ki of the particulate filter

tests:
  # Type 1 results are as measured, before any factor.
  - {test: type1, fuel: B5, co: 140 mg/km, thc: 18 mg/km, nox: 108 mg/km, pm: 0.6 mg/km, pn: 8.2e10 /km}
  - test: type5
    fuel: B5
    method: whole_vehicle
    distance: 160000 km
    fresh: {co: 125 mg/km, nox: 100 mg/km, thc_nox: 117 mg/km, pm: 0.6 mg/km, pn: 8.0e10 /km}
    aged: {co: 140 mg/km, nox: 105 mg/km, thc_nox: 124 mg/km, pm: 0.5 mg/km, pn: 7.1e10 /km}
  - {test: obd, fuel: B5, co: 820 mg/km, nmhc: 140 mg/km, nox: 430 mg/km, pm: 31 mg/km, ratios: {other_monitors: 0.41}}
  - {test: in_service, fuel: B5, period: 5 years, distance: 100000 km, interval: 18 months, vehicles: 3}
  - {test: smoke, fuel: B5, speed: 1800 rpm, absorption: 0.42 1/m}
  - {test: smoke, fuel: B5, speed: 2250 rpm, absorption: 0.36 1/m}
  - {test: smoke, fuel: B5, speed: 2700 rpm, absorption: 0.33 1/m}
  - {test: smoke, fuel: B5, speed: 3150 rpm, absorption: 0.31 1/m}
  - {test: smoke, fuel: B5, speed: 3600 rpm, absorption: 0.34 1/m}
  - {test: smoke, fuel: B5, speed: 4000 rpm, absorption: 0.38 1/m, free_acceleration: 0.51 1/m}
  - {test: consumption, fuel: B5, co2: 121 g/km, co: 0.14 g/km, thc: 0.018 g/km, density: 0.835 kg/l}

fuel_analyses:                  # each a file beside this one, or written in place
  - ../fuels/b5.yaml

declared:
  - {fuel: B5, co2: 119 g/km, urban: 5.6 l/100km, extra_urban: 3.9 l/100km, combined: 4.5 l/100km}

information:                    # Appendix 3
  fuels: [diesel, biodiesel]

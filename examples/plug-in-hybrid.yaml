# Made-up example. A plug-in hybrid: weighted figures, and a finding that a person has decided. It passes.
format: 1
id: XM14-PHEV-01
regulation: eu-692-2008
date: 2013-05-14                # of the application; it picks the law in force
approval: new_type
stage: Euro 5b

vehicle:
  manufacturer: Example Motors
  type: XM14
  category: M1
  reference_mass: 1420 kg
  powertrain: plug_in_hybrid
  ignition: positive
  fuels: [petrol, electricity]
  direct_injection: no
  secondary_air: no
  obd_stage: Euro 5+
  daytime_lamps: {required: yes, on_during_tests: yes, highest_consumption: yes, documentation: Lamp report XM-L-04}

deterioration: assigned
regeneration: none

tests:
  # Type 1 results are as measured, before any factor.
  - {test: type1, fuel: E5, co: 180 mg/km, thc: 31 mg/km, nmhc: 22 mg/km, nox: 9 mg/km}
  - {test: type2, fuel: E5, co_idle: 0.02 %, co_high_idle: 0.03 %, high_idle_speed: 2500 rpm, co2: 14.9 %, o2: 0.12 %, hc: 14 ppm, k1: 0.0006}
  - {test: type3, fuel: E5, pressure_idle: -0.9 kPa, pressure_cruise: -0.6 kPa, pressure_loaded: -0.3 kPa}
  - {test: type4, fuel: E5, thc: 0.9 g/test}
  - {test: type5, fuel: E5, method: assigned}
  - {test: type6, fuel: E5, co: 4.1 g/km, thc: 0.82 g/km}
  - {test: obd, fuel: E5, co: 1150 mg/km, nmhc: 170 mg/km, nox: 190 mg/km, ratios: {evaporative: 0.58, other_monitors: 0.41}}
  - {test: in_service, fuel: E5, period: 5 years, distance: 100000 km, interval: 18 months, vehicles: 3}
  # Condition A starts with a full battery, condition B with an empty one.
  - {test: consumption, fuel: E5, condition: A, co2: 0 g/km, co: 0 g/km, thc: 0 g/km, density: 0.749 kg/l,
     electric_energy: 174 Wh/km, electric_range: 50 km}
  - {test: consumption, fuel: E5, condition: B, co2: 132 g/km, co: 0.18 g/km, thc: 0.031 g/km, density: 0.749 kg/l,
     electric_energy: 0 Wh/km}

fuel_analyses:                  # each a file beside this one, or written in place
  - fuels/e5.yaml

declared:
  - {fuel: E5, co2: 44 g/km, urban: 1.5 l/100km, extra_urban: 2.1 l/100km, combined: 1.9 l/100km,
     electric_energy: 116 Wh/km, electric_energy_a: 174 Wh/km, electric_energy_b: 0 Wh/km}

information:                    # Appendix 3
  fuels: [petrol]
  electric_range: 50 km
  motor: {type: Synchronous with permanent magnets, hourly_output: 48 kW, voltage: 360 V}
  battery: {cells: 96, mass: 120 kg, capacity: 25 Ah, position: Under the floor}

decisions:
  - finding: condition/type1/states_of_charge
    by: Example Approval Authority, emissions section
    date: 2013-06-03
    outcome: accept
    reason: Test report XM14-T1-02 shows the limits met in both states of charge; the higher results are given here.

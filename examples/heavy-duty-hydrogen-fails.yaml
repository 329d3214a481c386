# Made-up example. A compression-ignition engine on liquefied hydrogen under UN Regulation No 49, row C.
# It fails on the five points marked below, and no decision has been recorded yet.
format: 1
id: XT7-H2-03
regulation: un-r49-05
date: 2025-03-03
approval: new_type
stage: C

vehicle:
  manufacturer: Example Trucks
  type: XT-7 HD
  category: M3
  reference_mass: 12500 kg
  powertrain: combustion
  ignition: compression
  fuels: [hydrogen]
  hydrogen_storage: liquefied
  approval_letters: TD          # fails: liquefied hydrogen takes UD
  water_injection: no
  turbocharged: yes
  equipment:
    egr: yes
    egr_cooler: yes
    pressure_control: yes
    independent_pressure: no
    timing_sensors: no
    variable_geometry: no
    charge_air_cooler: yes
    exhaust_sensors: yes

deterioration: {co: 1.1, thc: 1.05, nmhc: 1.05, nox: 1.15, pm: 1.05}

tests:                          # a hydrogen engine runs no ELR
  - test: esc
    fuel: H2
    co: 0.03 g/kWh
    thc: 0.02 g/kWh
    nox: 1.6 g/kWh
    pm: 0.005 g/kWh
    calculation: {dry_to_wet: c, flow_method: other}   # fails: formula (c) needs a fuel with carbon
  - test: etc
    fuel: H2
    co: 0.05 g/kWh
    nmhc: 0.02 g/kWh
    nox: 1.8 g/kWh              # fails: 2.07 g/kWh with its factor
    pm: 0.006 g/kWh
    calculation: {dry_to_wet: b, flow_method: other}
  - {test: durability, fuel: H2, report: Durability report XT7-D-01}
  - {test: in_service, fuel: H2, report: In-service plan XT7-S-01}
  - {test: obd, fuel: H2, report: OBD report XT7-O-02}

test_conditions:
  sampling: {suits_water_content: yes, temperature: 70 °C, dew_point: 63 °C}   # fails: 7 K is not 10 K
  run_in: {cycles: 2, co_previous: 0.05 g/kWh, co_last: 0.05 g/kWh}
  co_interference: {span_gas: 95 %, response: 6 ppm, expected_co: 20 ppm}
  carbon_flow: {conducted: no}

fuel_analyses:
  - fuels/hydrogen-heavy-duty.yaml

information:
  make: Example
  type_marking: Plate on the engine block
  engine_category: hydrogen
  manufacturer_address: Example Trucks, 1 Example Road, Exampleton
  plates: Riveted to the left of the block
  approval_mark: On the statutory plate
  assembly_plants: 1 Example Road, Exampleton
  engine_fuel: Hydrogen (UD)
  monitors:
    egr_flow_threshold: yes
    egr_response: yes
    egr_cooling: no             # fails: the engine has an EGR cooler
    fuel_pressure: yes
    boost_threshold: yes
    charge_air_cooling: yes
    exhaust_sensor_circuits: yes
  low_fuel: {requested: yes, level: 80 l, tank_capacity: 550 l}

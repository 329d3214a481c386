# Made-up example. A positive-ignition hydrogen engine under UN Regulation No 49, row B2. It passes, with the
# authority's decisions on the provisions that the rules do not hold.
format: 1
id: XT9-H2-01
regulation: un-r49-05
date: 2025-03-03
approval: new_type
stage: B2                       # the row of Tables 1 and 2

vehicle:
  manufacturer: Example Trucks
  type: XT-9 H
  category: N3
  reference_mass: 9000 kg
  powertrain: combustion
  ignition: positive
  fuels: [hydrogen]
  hydrogen_storage: gaseous
  approval_letters: T
  water_injection: no
  turbocharged: yes
  equipment:                    # decides which OBD monitors are due
    egr: no
    fuel_injection: yes
    variable_geometry: yes
    charge_air_cooler: yes
    exhaust_sensors: yes
    oxygen_sensors: yes
    three_way_catalyst: no

deterioration: {co: 1.1, thc: 1.05, nox: 1.15, pm: 1.05}

tests:
  - test: etc
    fuel: H2
    co: 0.04 g/kWh              # as measured, before the deterioration factors
    thc: 0.02 g/kWh             # on hydrogen, THC may stand in for NMHC
    nox: 1.1 g/kWh
    pm: 0.004 g/kWh
    with_regeneration: {cycles_between: 19, cycles_during: 1, co: 0.06 g/kWh, thc: 0.04 g/kWh, nox: 2.3 g/kWh, pm: 0.012 g/kWh}
    calculation:
      dry_to_wet: a             # (c), (d) and (e) are barred on hydrogen
      flow_method: lambda_sensor
      # Optional: the readings of one instant, which the report works through.
      humidity: 8 g/kg
      fuel_flow: 12 kg/h
      dry_air_flow: 900 kg/h
      wet_air_flow: 907.2 kg/h
      lambda: 2.2
      dry: {nox: 170 ppm}
  - {test: durability, fuel: H2, report: Durability report XT9-D-02}
  - {test: in_service, fuel: H2, report: In-service plan XT9-S-01}
  - {test: obd, fuel: H2, report: OBD report XT9-O-04}
  - {test: production, fuel: market H2}

test_conditions:
  sampling: {suits_water_content: yes, temperature: 85 °C, dew_point: 62 °C}
  run_in: {cycles: 3, co_previous: 0.040 g/kWh, co_last: 0.042 g/kWh}
  co_interference: {span_gas: 90 %, response: 4 ppm, expected_co: 15 ppm}
  carbon_flow:
    conducted: yes
    fuel: diesel
    before_installation: yes
    at_peak_torque: yes
    dilution_factor: 15.2
    molecular_mass: 28.9
    in_fuel: 34.5 kg/h
    in_exhaust: 34.0 kg/h
    in_dilution_system: 35.2 kg/h

fuel_analyses:
  - fuels/hydrogen-heavy-duty.yaml

information:                    # Annex 1
  make: Example
  type_marking: Plate on the engine block
  engine_category: hydrogen
  manufacturer_address: Example Trucks, 1 Example Road, Exampleton
  plates: Riveted to the left of the block
  approval_mark: On the statutory plate
  assembly_plants: 1 Example Road, Exampleton
  engine_fuel: Hydrogen (T)
  monitors:
    air_fuel_control: yes
    boost: yes
    turbine_response: yes
    charge_air_cooling: yes
    misfire: yes
    exhaust_sensor_circuits: yes
    oxygen_sensor_faults: yes
  low_fuel: {requested: yes, pressure: 50 bar, usable_range: 330 bar}

decisions:                      # each settles one finding under review
  - {finding: durability/H2, outcome: accept, by: Example Approval Authority, date: 2025-03-20, reason: The ageing run supports the factors.}
  - {finding: in_service/H2, outcome: accept, by: Example Approval Authority, date: 2025-03-20, reason: The sampling plan is adequate.}
  - {finding: obd/thresholds/H2, outcome: accept, by: Example Approval Authority, date: 2025-03-20, reason: Each simulated fault was shown below its threshold.}
  - {finding: method/etc/H2/exhaust_flow, outcome: accept, by: Example Approval Authority, date: 2025-03-20, reason: The calibration records were seen.}

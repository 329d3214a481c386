# Made-up example. Column 13 of Figure I.2.4: a hydrogen fuel cell car. It passes.
format: 1
id: XM13-FC-01
regulation: eu-692-2008
date: 2013-05-14
approval: new_type

vehicle:
  manufacturer: Example Motors
  type: XM13
  category: M1
  reference_mass: 1880 kg
  powertrain: fuel_cell
  fuels: [hydrogen]
  daytime_lamps: {required: yes, on_during_tests: yes, highest_consumption: yes, documentation: Lamp report XM-L-04}

tests:
  - test: consumption           # by the tank method
    fuel: H2
    tank_volume: 0.12 m3
    distance: 11.007 km
    pressure_before: 68.5 MPa
    temperature_before: 296.2 K
    pressure_after: 65.9 MPa
    temperature_after: 294.9 K

fuel_analyses:
  - ../fuels/hydrogen-fuel-cell.yaml

declared:
  - {fuel: H2, urban: 0.9 kg/100km, extra_urban: 1.1 kg/100km, combined: 1.0 kg/100km}

information:                    # Appendix 3
  fuels: [hydrogen]
  hydrogen_system: {fitted: yes, approval_number: e0*79/2009*0002*00, layout: Drawing XM-5120, symbol: Drawing XM-5121}
  motor: {type: Synchronous with permanent magnets, hourly_output: 48 kW, voltage: 360 V}
  battery: {cells: 60, mass: 47 kg, capacity: 6.5 Ah, position: Under the floor}

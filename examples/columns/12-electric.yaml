# Made-up example. Column 12 of Figure I.2.4: a pure electric car. It passes.
format: 1
id: XM12-E-01
regulation: eu-692-2008
date: 2013-05-14
approval: new_type

vehicle:
  manufacturer: Example Motors
  type: XM12
  category: M1
  reference_mass: 1560 kg
  powertrain: electric
  fuels: [electricity]
  daytime_lamps: {required: yes, on_during_tests: yes, highest_consumption: yes, documentation: Lamp report XM-L-04}

tests:
  - {test: consumption, fuel: electricity, charge_energy: 3.3 kWh, distance: 22.0 km, electric_range: 182 km}

declared:
  - {fuel: electricity, electric_energy: 148 Wh/km}

information:                    # Appendix 3
  electric_range: 180 km
  motor: {type: Synchronous with permanent magnets, hourly_output: 48 kW, voltage: 360 V}
  battery: {cells: 192, mass: 290 kg, capacity: 66 Ah, position: Under the floor}

# MADE UP. A diesel car's trip on the road, which is valid and within the limits. make_trips.py wrote the recording.
# The dossier holds no other test, so its verdict is incomplete.
format: 1
id: XM-6-RDE-01
regulation: eu-2017-1151
date: 2024-03-14
approval: new_type
stage: Euro 6e
vehicle:
  manufacturer: Example Motors
  type: XM-6
  category: M1
  mass_in_running_order: 1460 kg
  reference_mass: 1485 kg
  powertrain: combustion
  ignition: compression
  turbocharged: yes
  fuels: [diesel]
  power: 96 kW
  top_speed: 195 km/h
regeneration: {nox: 1.05}

tests:
  - test: rde
    fuel: B7
    trip: valid.csv               # the data exchange file; its header has the WLTP CO2, the drift and the validation
    soak_time: 14 h
    actual_mass: 1490 kg
    maximum_mass: 2010 kg
    reference_distance: 76.2 km   # by a map, since the file has only the GPS speed

declared_rde:
  urban: {nox: 70 mg/km}
  total: {nox: 60 mg/km}

# Made-up vans, against Annex XI, points 2.3.3 and 2.3.4. Thresholds in mg/km.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  approval: new_type
  stage: Euro 6b
  vehicle: {category: N1, reference_mass: 2000 kg, powertrain: combustion, ignition: compression, fuels: [diesel]}

tests:
  - test: The preliminary thresholds are for combustion engines only
    across: pollutant
    value: preliminary_obd_threshold
    examples: |
      vehicle.powertrain | vehicle.ignition | vehicle.fuels || co   | nmhc | nox | pm
      combustion         | compression      | diesel        || 2500 | 350  | 280 | 30
      electric           | -                | electricity   || -    | -    | -   | -

  - test: The final thresholds are for combustion engines only
    across: pollutant
    value: final_obd_threshold
    examples: |
      vehicle.powertrain | vehicle.ignition | vehicle.fuels || co   | nmhc | nox | pm
      combustion         | compression      | diesel        || 2500 | 350  | 220 | 12
      electric           | -                | electricity   || -    | -    | -   | -

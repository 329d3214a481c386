# Made-up vehicles.
dossier:
  regulation: eu-692-2008
  date: 2016-04-20
  approval: new_type
  stage: Euro 6b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}

tests:
  - test: From 20 April 2016 a new type with an engine is tested on the road
    examples: |
      date       | approval  | vehicle.powertrain || real_driving/monitoring
      2016-04-19 | new_type  | combustion         || absent
      2016-04-20 | new_type  | combustion         || review
      2016-04-20 | new_type  | electric           || absent
      2016-04-20 | extension | combustion         || absent

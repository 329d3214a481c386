# Made-up example. A dossier in the middle of its test programme: the report says what is left to do.
format: 1
id: XV2-PG-draft
regulation: eu-692-2008
date: 2013-05-14
approval: new_type
stage: Euro 5b

vehicle:
  manufacturer: Example Motors
  type: XV2 van
  category: N1
  reference_mass: 1640 kg
  powertrain: combustion
  ignition: positive
  direct_injection: no
  fuels: [petrol, ng]

deterioration: assigned
regeneration: none

tests:
  - {test: type1, fuel: E5, co: 410 mg/km, thc: 0.052 g/km, nmhc: 37 mg/km, nox: 36 mg/km}   # NOx needs a second run
  - {test: type1, fuel: G20, co: 290 mg/km, thc: 61 mg/km, nox: 22 mg/km, petrol_time: 38 s} # NMHC is not back yet
  - {test: type4, fuel: E5, thc: 1.1 g/test}

fuel_analyses:
  - fuels/e5.yaml

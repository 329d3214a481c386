# Table 2 of Regulation 715/2007. The vehicle is made up.
dossier:
  regulation: eu-2017-1151
  date: 2018-03-01
  approval: new_type
  stage: Euro 6d-TEMP
  vehicle: {category: N1, reference_mass: 1305 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}

tests:
  - test: The particle number limit for direct injection is the same in every class
    with: {pollutant: pn}
    across: vehicle.reference_mass
    value: type1_limit
    examples: |
      stage   || 1305 kg | 1760 kg | 1761 kg
      Euro 6b || 6.0e12  | 6.0e12  | 6.0e12
      Euro 6c || 6.0e11  | 6.0e11  | 6.0e11

  - test: No pollutant is determined on electricity
    set: {vehicle.powertrain: electric, vehicle.ignition: "-", vehicle.fuels: electricity}
    across: pollutant
    value: is_measured
    examples: |
      fuel        || co | nox | pm | pn
      electricity || no | no  | no | no

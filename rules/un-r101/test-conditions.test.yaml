# Made-up vehicles, against Annex 8, paragraph 1.4 and Annex 6, paragraph 1.4.3.
dossier:
  regulation: un-r101
  date: 2013-05-14
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}

tests:
  - test: How a hybrid changes gear
    dossier: {vehicle: {powertrain: hybrid}, tests: [{test: consumption, fuel: E5}]}
    across: tests[0].gear_shift
    value: condition/consumption/E5/gear_shift
    examples: |
      vehicle.transmission || prescribed_points | handbook | automatic_cycle
      manual               || pass              | fail     | fail
      special_strategy     || fail              | pass     | fail
      automatic            || fail              | fail     | pass
      -                    || missing           | missing  | missing

  - test: It holds for every run, and for hybrids only
    dossier:
      vehicle: {transmission: manual}
      tests: [{test: consumption, fuel: E5, gear_shift: prescribed_points}, {test: consumption, fuel: E5, gear_shift: handbook}]
    examples: |
      vehicle.powertrain || condition/consumption/E5/gear_shift
      plug_in_hybrid     || fail
      combustion         || absent

  - test: The exhaust method is for vehicles with a combustion engine only
    dossier:
      tests: [{test: consumption, fuel: H2, tank_volume: 0.15 m3}, {test: consumption, fuel: H2}]
    examples: |
      vehicle.powertrain | vehicle.fuels | tests[1].h2o || condition/consumption/H2/exhaust_method
      combustion         | hydrogen      | 160 g/km     || pass
      hybrid             | hydrogen      | 160 g/km     || fail
      fuel_cell          | hydrogen      | 160 g/km     || fail
      fuel_cell          | hydrogen      | -            || absent
      combustion         | petrol        | 160 g/km     || absent

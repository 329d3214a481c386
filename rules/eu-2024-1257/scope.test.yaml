# Made-up vehicles. Figures from Articles 3 and 5 and Annex I, Table 1.
dossier:
  regulation: eu-2024-1257
  date: 2026-12-01
  approval: new_type
  stage: Euro 7
  vehicle: {category: M1, mass_in_running_order: 1400 kg, maximum_mass: 3400 kg, power: 96 kW, top_speed: 195 km/h,
    powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: no, turbocharged: yes}

tests:
  - test: Cars, vans and Euro 7ext are in scope, and heavy duty is told that it is not held
    examples: |
      vehicle.category | vehicle.euro_7ext | vehicle.maximum_mass || scope   | contradiction/maximum_mass
      M1               | no                | 4200 kg              || pass    | absent
      M1               | no                | 1399 kg              || pass    | review
      N1               | no                | 3500 kg              || pass    | absent
      N1               | no                | 3501 kg              || pass    | review
      N1               | yes               | 3400 kg              || pass    | review
      N2               | yes               | 3500 kg              || fail    | absent
      N2               | yes               | 3501 kg              || pass    | absent
      N2               | yes               | 5000 kg              || pass    | absent
      N2               | yes               | 5001 kg              || fail    | absent
      N2               | yes               | -                    || missing | absent
      N2               | no                | 4000 kg              || review  | absent
      M2               | no                | 4000 kg              || review  | absent
      M3               | no                | 9000 kg              || review  | absent
      N3               | no                | 19000 kg             || review  | absent

  - test: There is no mass ceiling
    set: {vehicle.mass_in_running_order: 2900 kg}
    expect: {findings: {scope: pass}}

  - test: No light-duty limit is applied to a bus
    set: {vehicle.category: M2}
    dossier: {tests: [{test: type1, fuel: E10, basis: final, nox: 20 mg/km}, {test: type4, fuel: E10, thc: 1 g/test}]}
    expect: {verdict: incomplete, findings: {limit/type1/E10/H/nox: review, limit/type4/E10/thc: review}}

  - test: Classes go by the mass in running order
    set: {vehicle.maximum_mass: 4000 kg, vehicle.euro_7ext: yes}
    examples: |
      vehicle.category | vehicle.mass_in_running_order || vehicle_class
      M1               | 2000 kg                       || M
      N1               | 1280 kg                       || N1 I
      N1               | 1280.1 kg                     || N1 II
      N1               | 1735 kg                       || N1 II
      N1               | 1735.1 kg                     || N1 III
      N2               | 2600 kg                       || N1 III

  - test: Small and ultra-small volumes
    set: {vehicle.small_volume: yes}
    examples: |
      vehicle.category | vehicle.yearly_registrations || small_volume | is_ultra_small_volume | test/rde/E10
      M1               | 999                          || review       | yes                   | absent
      M1               | 1000                         || review       | no                    | missing
      M1               | 9999                         || review       | no                    | missing
      M1               | 10000                        || fail         | no                    | missing
      N1               | 21999                        || review       | no                    | missing
      N1               | 22000                        || fail         | no                    | missing
      M1               | -                            || missing      | no                    | missing

  - test: The bounds of the heavier categories
    examples: |
      vehicle.category || small_volume_bound
      M2               || 450
      N2               || 6000

  - test: No vehicle is tested above its maximum mass
    examples: |
      vehicle.maximum_mass | road_loads.H.test_mass || contradiction/maximum_mass
      1600 kg              | 1600 kg                || absent
      1600 kg              | 1601 kg                || review

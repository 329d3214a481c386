# A made-up diesel car of a small-volume manufacturer, far above every limit on the road.
dossier:
  regulation: eu-2017-1151
  date: 2022-03-01
  approval: new_type
  stage: Euro 6d
  vehicle: {category: M1, reference_mass: 1425 kg, powertrain: combustion, ignition: compression, fuels: [diesel], small_volume: yes}
  regeneration: none
  tests: [{test: rde, fuel: B7, basis: final, urban: {nox: 400 mg/km, pn: 1e12}, total: {nox: 400 mg/km, pn: 1e12}}]

tests:
  - test: Under 1000 registrations the Annex does not apply
    set: {tests: "-"}
    examples: |
      vehicle.small_volume | vehicle.yearly_registrations || test/rde/B7 | small_volume
      yes                  | 999                          || absent      | review
      yes                  | 1000                         || missing     | review
      yes                  | -                            || missing     | review
      no                   | 999                          || missing     | absent

  - test: The test is due three years after the dates for new types, and four after those for all vehicles
    set: {tests: "-"}
    examples: |
      vehicle.category | approval  | date       || test/rde/B7
      M1               | new_type  | 2017-08-31 || absent
      M1               | new_type  | 2017-09-01 || missing
      M1               | extension | 2019-08-31 || absent
      M1               | extension | 2019-09-01 || missing
      N1               | new_type  | 2018-08-31 || absent
      N1               | new_type  | 2018-09-01 || missing
      N1               | extension | 2020-08-31 || absent
      N1               | extension | 2020-09-01 || missing

  - test: The limits bind five years and four months after these dates
    examples: |
      vehicle.category | approval  | date       || limit/rde/B7/urban/nox | limit/rde/B7
      M1               | new_type  | 2019-12-31 || absent                 | not_applicable
      M1               | new_type  | 2020-01-01 || fail                   | absent
      M1               | extension | 2020-12-31 || absent                 | not_applicable
      M1               | extension | 2021-01-01 || fail                   | absent
      N1               | new_type  | 2020-12-31 || absent                 | not_applicable
      N1               | new_type  | 2021-01-01 || fail                   | absent
      N1               | extension | 2021-12-31 || absent                 | not_applicable
      N1               | extension | 2022-01-01 || fail                   | absent

  - test: The trip of an ultra-small-volume manufacturer is not judged
    set: {vehicle.yearly_registrations: 999}
    expect: {findings: {limit/rde/B7/urban/nox: absent, limit/rde/B7/urban/pn: absent, small_volume: {says: fewer than 1000 registered}}}

  - test: A van of class I has the dates of a car, and N2 those of the heavier vans
    examples: |
      vehicle.category | vehicle.reference_mass | approval  || small_volume_days.test | small_volume_days.limits
      N1               | 1305 kg                | new_type  || 2017-09-01             | 2020-01-01
      N1               | 1305 kg                | extension || 2019-09-01             | 2021-01-01
      N2               | 2500 kg                | new_type  || 2018-09-01             | 2021-01-01
      N2               | 2500 kg                | extension || 2020-09-01             | 2022-01-01

  - test: The exemption covers the particle number as well as the gases
    examples: |
      vehicle.yearly_registrations || row_applies(row="rde_gaseous") | row_applies(row="rde_pn")
      999                          || no                             | no
      1000                         || yes                            | yes

# A made-up vehicle, against UN R101, paragraph 5.1.2.
dossier:
  regulation: un-r101
  date: 2013-05-14
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}

tests:
  - test: Lamps that are required are on, draw the most of those fitted, and are documented
    examples: |
      vehicle.daytime_lamps.required | vehicle.daytime_lamps.on_during_tests | vehicle.daytime_lamps.highest_consumption | vehicle.daytime_lamps.documentation || condition/daytime_lamps
      yes                            | yes                                   | yes                                       | Report 4                            || pass
      yes                            | no                                    | yes                                       | Report 4                            || fail
      yes                            | yes                                   | no                                        | Report 4                            || fail
      yes                            | yes                                   | yes                                       | -                                   || missing
      no                             | no                                    | no                                        | -                                   || pass
      no                             | no                                    | no                                        | Report 4                            || review
      no                             | -                                     | yes                                       | -                                   || review
      no                             | yes                                   | -                                         | Report 4                            || review
      no                             | yes                                   | yes                                       | Report 4                            || pass
      -                              | yes                                   | yes                                       | Report 4                            || missing

  - test: A vehicle that needs no lamps is told so
    set: {vehicle.daytime_lamps.required: no}
    expect:
      findings:
        condition/daytime_lamps: {says: need not have}

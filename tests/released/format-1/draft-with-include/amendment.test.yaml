dossier:
  regulation: un-r49-05
  vehicle:
    category: N3
    daytime_lamps: {required: yes, highest_consumption: yes, documentation: Made up}

tests:
  - test: The included check applies from the first day
    examples: |
      date       | vehicle.daytime_lamps.on_during_tests || condition/daytime_lamps
      2023-12-31 | no                                    || absent
      2024-01-01 | no                                    || fail
      2024-01-01 | yes                                   || pass

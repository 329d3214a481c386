# A made-up van, against Annex XII, point 4.4.
dossier:
  regulation: eu-692-2008
  date: 2015-02-04
  approval: new_type
  stage: Euro 6b
  vehicle: {category: N1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}

tests:
  - test: From 4 February 2015 an eco-innovation must save 1 g/km
    examples: |
      date       | information.eco_innovation.saving || eco_innovation/saving
      2015-02-04 | 1 g/km                            || pass
      2015-02-04 | 0.99 g/km                         || fail
      2015-02-04 | -0.5 g/km                         || fail
      2015-02-04 | -                                 || absent
      2015-02-03 | 0.99 g/km                         || review

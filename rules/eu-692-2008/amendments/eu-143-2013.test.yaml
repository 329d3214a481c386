# A made-up van, against Annex XII, section 5.
dossier:
  regulation: eu-692-2008
  date: 2014-01-01
  approval: new_type
  stage: Euro 5b
  vehicle: {category: N1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}

tests:
  - test: A multi-stage van gives both masses, and a person confirms them
    examples: |
      information.multi_stage.submitted | information.multi_stage.base_mass | information.multi_stage.added_mass || information/2.17 | condition/consumption/multi_stage
      yes                               | 1395 kg                           | 250 kg                             || pass             | review
      yes                               | -                                 | 250 kg                             || pass             | missing
      yes                               | 1395 kg                           | -                                  || pass             | missing
      yes                               | -                                 | -                                  || pass             | missing
      no                                | 1395 kg                           | -                                  || review           | missing
      -                                 | -                                 | 250 kg                             || missing          | missing
      no                                | -                                 | -                                  || absent           | absent
      -                                 | -                                 | -                                  || absent           | absent

  - test: It is for N1 only, from 1 January 2014, and no decision changes that
    dossier:
      information: {multi_stage: {submitted: yes}}
      decisions: [{finding: information/2.17, outcome: accept, by: Example Authority, date: 2014-02-03, reason: Made up.}]
    examples: |
      date       | vehicle.category || information/2.17
      2014-01-01 | N2               || review
      2013-12-31 | N1               || absent

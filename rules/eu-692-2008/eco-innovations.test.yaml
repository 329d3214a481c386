# A made-up car and innovation, against Annex XII, section 4.
dossier:
  regulation: eu-692-2008
  date: 2014-06-02
  approval: new_type
  stage: Euro 6b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}

tests:
  - test: Any part of a description is a claim
    examples: |
      information.eco_innovation.fitted | information.eco_innovation.saving | information.eco_innovation.baseline_vehicle | information.eco_innovation.decision || information/3.5.6 | eco_innovation/saving | eco_innovation/method
      yes                               | 2 g/km                            | XM1 base                                    | Decision X                          || pass              | review                | review
      yes                               | -                                 | -                                           | -                                   || pass              | missing               | missing
      no                                | 2 g/km                            | -                                           | -                                   || review            | review                | missing
      no                                | -                                 | XM1 base                                    | -                                   || review            | missing               | missing
      -                                 | -                                 | -                                           | Decision X                          || missing           | missing               | missing
      no                                | -                                 | -                                           | -                                   || absent            | absent                | absent
      -                                 | -                                 | -                                           | -                                   || absent            | absent                | absent

  - test: It is for M1 and N1, and no decision changes that
    dossier:
      information: {eco_innovation: {fitted: yes}}
      decisions: [{finding: information/3.5.6, outcome: accept, by: Example Authority, date: 2014-07-01, reason: Made up.}]
    examples: |
      vehicle.category || information/3.5.6
      N1               || pass
      M2               || review
      N2               || review

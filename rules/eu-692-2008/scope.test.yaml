# Made-up vehicles. Expected values come from Regulation 715/2007, Articles 2 and 10 and Annex I.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: compression, fuels: [diesel]}

tests:
  - test: Scope by category and mass
    examples: |
      vehicle.category | vehicle.reference_mass | approval  || scope
      M1               | 2610 kg                | new_type  || pass
      M1               | 2611 kg                | new_type  || fail
      N2               | 2840 kg                | extension || pass
      N2               | 2841 kg                | extension || fail
      N3               | 2000 kg                | new_type  || fail
      M1               | -                      | new_type  || missing

  - test: The class of a van goes by its mass
    set: {vehicle.category: N1}
    examples: |
      vehicle.reference_mass || vehicle_class
      1305 kg                || N1 I
      1306 kg                || N1 II
      1760 kg                || N1 II
      1761 kg                || N1 III

  - test: A closed stage fails, citing its article
    set: {date: 2014-09-01}
    expect:
      verdict: fail
      findings:
        stage: {status: fail, cites: Article 10(4)}

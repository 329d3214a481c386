# Made-up vehicles. Expected values come from Regulation 715/2007, Articles 2, 3 and 10 and Annex I.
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
      M2               | 2000 kg                | new_type  || pass
      N1               | 2000 kg                | new_type  || pass
      N2               | 2840 kg                | extension || pass
      N2               | 2841 kg                | extension || fail
      M3               | 2000 kg                | new_type  || fail
      N3               | 2000 kg                | new_type  || fail
      M1               | -                      | new_type  || missing
      M1               | 2000 kg                | -         || missing

  - test: The class of a van goes by its mass, and that of other vehicles by their category
    examples: |
      vehicle.category | vehicle.reference_mass || vehicle_class
      N1               | 1305 kg                || N1 I
      N1               | 1305.1 kg              || N1 II
      N1               | 1760 kg                || N1 II
      N1               | 1760.1 kg              || N1 III
      N1               | -                      || missing
      M1               | -                      || M
      M2               | 2500 kg                || M
      N2               | -                      || N2
      M3               | -                      || review
      N3               | 2500 kg                || review

  - test: Only heavy diesel M1 vehicles meet a specific social need
    examples: |
      vehicle.category | vehicle.ignition | vehicle.social_needs | vehicle.reference_mass || social_needs | limit_class
      M1               | compression      | none                 | 2100 kg                || absent       | M
      M1               | compression      | special_purpose      | 2000 kg                || fail         | M
      M1               | compression      | special_purpose      | 2000.1 kg              || pass         | N1 III
      M1               | compression      | wheelchair           | 1760 kg                || fail         | M
      M1               | compression      | wheelchair           | 1760.1 kg              || pass         | N1 III
      M1               | positive         | wheelchair           | 2100 kg                || fail         | M
      M2               | compression      | wheelchair           | 2100 kg                || fail         | M

  - test: Off-road seven-seaters drop out on 1 September 2012
    set: {vehicle.social_needs: seven_occupants}
    examples: |
      date       | vehicle.off_road | vehicle.reference_mass || social_needs
      2012-08-31 | yes              | 2000.1 kg              || pass
      2012-09-01 | yes              | 2000.1 kg              || fail
      2012-09-01 | no               | 2000.1 kg              || pass
      2012-09-01 | no               | 2000 kg                || fail
      2012-09-01 | -                | 2000.1 kg              || missing

  - test: The limits for social needs end with Euro 5
    set: {vehicle.social_needs: wheelchair, vehicle.reference_mass: 2100 kg, stage: Euro 6b}
    expect:
      findings: {social_needs: not_applicable}
      values: {limit_class: M}

  - test: The day on which a stage closes (Article 10(4) to (6))
    set: {date: 2012-01-01}
    across: approval
    value: stage_closes
    examples: |
      stage   | vehicle.category | vehicle.reference_mass || new_type   | extension
      Euro 5a | M1               | 1420 kg                || 2011-09-01 | 2013-01-01
      Euro 6a | N2               | 2500 kg                || 2011-09-01 | 2013-01-01
      Euro 5b | M1               | 1420 kg                || 2014-09-01 | 2015-09-01
      Euro 5b | N1               | 1305 kg                || 2014-09-01 | 2015-09-01
      Euro 5b | N1               | 1760 kg                || 2015-09-01 | 2016-09-01
      Euro 5b | N1               | 1761 kg                || 2015-09-01 | 2016-09-01
      Euro 5b | N2               | 2500 kg                || 2015-09-01 | 2016-09-01
      Euro 6b | M1               | 1420 kg                || -          | -

  - test: A stage is open until the day before it closes
    examples: |
      stage   | approval  | date       || stage
      Euro 5a | new_type  | 2008-07-31 || pass
      Euro 5a | new_type  | 2011-08-31 || pass
      Euro 5a | new_type  | 2011-09-01 || fail
      Euro 5a | extension | 2012-12-31 || pass
      Euro 5a | extension | 2013-01-01 || fail
      Euro 6a | new_type  | 2011-08-31 || pass
      Euro 5b | new_type  | 2014-08-31 || pass
      Euro 6b | new_type  | 2012-01-01 || pass
      Euro 6b | extension | 2012-01-01 || pass
      B2      | new_type  | 2012-01-01 || fail
      -       | new_type  | 2012-01-01 || missing

  - test: A closed stage fails, citing its article
    set: {date: 2014-09-01}
    expect:
      verdict: fail
      findings:
        stage: {status: fail, cites: Article 10(4), says: closed to new types}

  - test: An extension is refused once the stage is closed to all new vehicles
    set: {date: 2015-09-01, approval: extension}
    expect:
      findings:
        stage: {status: fail, says: closed to all new vehicles}

  - test: No rule applies before the regulation
    set: {date: 2008-07-30}
    expect: {verdict: invalid}

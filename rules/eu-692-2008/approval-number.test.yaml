# Made-up vehicles, against Annex I, Appendix 6, Table 1.
dossier:
  regulation: eu-692-2008
  date: 2012-01-01
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: compression, fuels: [diesel]}

tests:
  - test: Characters A to V
    examples: |
      stage   | vehicle.obd_stage        | vehicle.ignition | vehicle.category | vehicle.reference_mass || characters.character | characters.last_registration
      Euro 5a | Euro 5                   | positive         | M1               | 1420 kg                || A                    | 2012-12-31
      Euro 5a | Euro 5                   | positive         | N1               | 1305 kg                || A                    | 2012-12-31
      Euro 5a | Euro 5                   | compression      | M1               | 1420 kg                || A                    | 2012-12-31
      Euro 5a | Euro 5                   | compression      | N1               | 1305 kg                || A                    | 2012-12-31
      Euro 5a | Euro 5                   | positive         | N1               | 1760 kg                || D                    | 2012-12-31
      Euro 5a | Euro 5                   | compression      | N1               | 1760 kg                || D                    | 2012-12-31
      Euro 5a | Euro 5                   | positive         | N1               | 1761 kg                || E                    | 2012-12-31
      Euro 5a | Euro 5                   | positive         | N2               | 2500 kg                || E                    | 2012-12-31
      Euro 5a | Euro 5                   | compression      | N1               | 1761 kg                || E                    | 2012-12-31
      Euro 5a | Euro 5                   | compression      | N2               | 2500 kg                || E                    | 2012-12-31
      Euro 5b | Euro 5                   | positive         | M1               | 1420 kg                || F                    | 2013-12-31
      Euro 5b | Euro 5                   | positive         | N1               | 1305 kg                || F                    | 2013-12-31
      Euro 5b | Euro 5                   | compression      | M1               | 1420 kg                || F                    | 2013-12-31
      Euro 5b | Euro 5                   | compression      | N1               | 1305 kg                || F                    | 2013-12-31
      Euro 5b | Euro 5                   | positive         | N1               | 1760 kg                || H                    | 2013-12-31
      Euro 5b | Euro 5                   | compression      | N1               | 1760 kg                || H                    | 2013-12-31
      Euro 5b | Euro 5                   | positive         | N1               | 1761 kg                || I                    | 2013-12-31
      Euro 5b | Euro 5                   | positive         | N2               | 2500 kg                || I                    | 2013-12-31
      Euro 5b | Euro 5                   | compression      | N1               | 1761 kg                || I                    | 2013-12-31
      Euro 5b | Euro 5                   | compression      | N2               | 2500 kg                || I                    | 2013-12-31
      Euro 5b | Euro 5+                  | positive         | M1               | 1420 kg                || J                    | 2015-08-31
      Euro 5b | Euro 5+                  | positive         | N1               | 1305 kg                || J                    | 2015-08-31
      Euro 5b | Euro 5+                  | compression      | M1               | 1420 kg                || J                    | 2015-08-31
      Euro 5b | Euro 5+                  | compression      | N1               | 1305 kg                || J                    | 2015-08-31
      Euro 5b | Euro 5+                  | positive         | N1               | 1760 kg                || L                    | 2016-08-31
      Euro 5b | Euro 5+                  | compression      | N1               | 1760 kg                || L                    | 2016-08-31
      Euro 5b | Euro 5+                  | positive         | N1               | 1761 kg                || M                    | 2016-08-31
      Euro 5b | Euro 5+                  | positive         | N2               | 2500 kg                || M                    | 2016-08-31
      Euro 5b | Euro 5+                  | compression      | N1               | 1761 kg                || M                    | 2016-08-31
      Euro 5b | Euro 5+                  | compression      | N2               | 2500 kg                || M                    | 2016-08-31
      Euro 6a | Euro 6 interim           | compression      | M1               | 1420 kg                || N                    | 2012-12-31
      Euro 6a | Euro 6 interim           | compression      | N1               | 1305 kg                || N                    | 2012-12-31
      Euro 6a | Euro 6 interim           | compression      | N1               | 1760 kg                || O                    | 2012-12-31
      Euro 6a | Euro 6 interim           | compression      | N1               | 1761 kg                || P                    | 2012-12-31
      Euro 6a | Euro 6 interim           | compression      | N2               | 2500 kg                || P                    | 2012-12-31
      Euro 6b | Euro 6 interim           | compression      | M1               | 1420 kg                || Q                    | 2013-12-31
      Euro 6b | Euro 6 interim           | compression      | N1               | 1305 kg                || Q                    | 2013-12-31
      Euro 6b | Euro 6 interim           | compression      | N1               | 1760 kg                || R                    | 2013-12-31
      Euro 6b | Euro 6 interim           | compression      | N1               | 1761 kg                || S                    | 2013-12-31
      Euro 6b | Euro 6 interim           | compression      | N2               | 2500 kg                || S                    | 2013-12-31
      Euro 6b | Euro 6 interim plus IUPR | compression      | M1               | 1420 kg                || T                    | 2015-08-31
      Euro 6b | Euro 6 interim plus IUPR | compression      | N1               | 1305 kg                || T                    | 2015-08-31
      Euro 6b | Euro 6 interim plus IUPR | compression      | N1               | 1760 kg                || U                    | 2016-08-31
      Euro 6b | Euro 6 interim plus IUPR | compression      | N1               | 1761 kg                || V                    | 2016-08-31
      Euro 6b | Euro 6 interim plus IUPR | compression      | N2               | 2500 kg                || V                    | 2016-08-31

  - test: Vehicles for specific social needs
    examples: |
      stage   | vehicle.obd_stage | vehicle.ignition | vehicle.category | vehicle.reference_mass | vehicle.social_needs | vehicle.off_road || characters.character | characters.last_registration
      Euro 5a | Euro 5            | compression      | M1               | 2100 kg                | special_purpose      | no               || B                    | 2012-12-31
      Euro 5a | Euro 5            | compression      | M1               | 2100 kg                | special_purpose      | yes              || C                    | 2012-08-31
      Euro 5b | Euro 5            | compression      | M1               | 2100 kg                | special_purpose      | no               || G                    | 2013-12-31
      Euro 5b | Euro 5+           | compression      | M1               | 2100 kg                | special_purpose      | no               || K                    | 2015-08-31

  - test: Vehicles without an engine
    set: {stage: "-", vehicle.ignition: "-", vehicle.category: "-", date: 2013-05-14}
    examples: |
      vehicle.powertrain | vehicle.fuels || characters.character | characters.last_registration | approval_character
      electric           | electricity   || ZX                   | -                            | pass
      fuel_cell          | hydrogen      || ZY                   | -                            | pass

  - test: The character is given as a figure
    set: {vehicle.obd_stage: Euro 5+}
    expect:
      figures: {approval_number/character: J}

  - test: The approval number against the table
    examples: |
      date       | approval  | stage   | vehicle.obd_stage | information.approval_character || approval_character
      2012-01-01 | new_type  | Euro 5b | Euro 5+           | J                              || pass
      2012-01-01 | new_type  | Euro 5b | Euro 5+           | -                              || pass
      2012-01-01 | new_type  | Euro 5b | Euro 5+           | F                              || fail
      2012-01-01 | new_type  | Euro 5a | Euro 5+           | -                              || fail
      2012-01-01 | new_type  | Euro 5b | -                 | -                              || missing
      2011-08-31 | new_type  | Euro 5b | Euro 5            | F                              || pass
      2011-09-01 | new_type  | Euro 5b | Euro 5            | F                              || fail
      2013-12-31 | extension | Euro 5b | Euro 5            | F                              || pass
      2014-01-01 | extension | Euro 5b | Euro 5            | F                              || fail

  - test: The interim stages are for diesels, and no other pair of stages has a character
    set: {stage: Euro 6b, vehicle.obd_stage: Euro 6 interim, vehicle.ignition: positive}
    expect:
      values: {characters.character: "-", characters.last_registration: "-"}

  - test: A vehicle with no column has no character to check
    set: {vehicle.fuels: lpg}
    expect:
      findings: {approval_character: absent}

  - test: An OBD stage closes to new types when the next one applies to them
    examples: |
      vehicle.obd_stage        | vehicle.category | vehicle.reference_mass || obd_stage_closes
      Euro 5                   | N2               | 2500 kg                || 2011-09-01
      Euro 5+                  | M1               | 1420 kg                || -
      Euro 6 interim           | M1               | 1420 kg                || 2014-09-01
      Euro 6 interim plus IUPR | N1               | 1305 kg                || 2014-09-01
      Euro 6 interim           | N1               | 1760 kg                || 2015-09-01
      Euro 6 interim plus IUPR | N2               | 2500 kg                || 2015-09-01

  - test: Characters N to V are for diesels only, and T to V for Euro 6b only
    set: {vehicle.category: N1}
    across: vehicle.reference_mass
    value: characters.character
    examples: |
      vehicle.ignition | stage   | vehicle.obd_stage        || 1305 kg | 1760 kg | 1761 kg
      positive         | Euro 6a | Euro 6 interim           || -       | -       | -
      positive         | Euro 6b | Euro 6 interim           || -       | -       | -
      positive         | Euro 6b | Euro 6 interim plus IUPR || -       | -       | -
      compression      | Euro 6a | Euro 6 interim plus IUPR || -       | -       | -

# Made-up vehicles, against Article 2, points 16 and 33 to 36, and Figure I.2.4.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [ng, h2ng], max_hydrogen: 20 %}

tests:
  - test: The columns for hydrogen, H2NG and electric vehicles
    examples: |
      vehicle.powertrain | vehicle.fuels    || columns            | required_fuels(row="consumption") | fuels_due(test="consumption")
      combustion         | hydrogen         || hydrogen           | hydrogen                          | H2
      combustion         | ng, h2ng         || ng/h2ng            | ng, h2ng                          | G20, H2G20
      combustion         | h2ng             || ng/h2ng            | ng, h2ng                          | G20, H2G20
      combustion         | petrol, ng, h2ng || petrol/ng, ng/h2ng | petrol, ng, h2ng                  | E5, G20, H2G20
      electric           | electricity      || electric           | electricity                       | electricity
      fuel_cell          | hydrogen         || fuel_cell          | hydrogen                          | H2

  - test: The powertrain fits its definition
    examples: |
      vehicle.powertrain | vehicle.ignition | vehicle.fuels       | information.motor.voltage || powertrain
      combustion         | positive         | petrol              | -                         || pass
      combustion         | positive         | petrol, electricity | -                         || fail
      combustion         | positive         | petrol              | 48 V                      || review
      hybrid             | positive         | petrol, electricity | 48 V                      || pass
      hybrid             | positive         | electricity         | 48 V                      || fail
      electric           | -                | electricity         | 360 V                     || pass
      electric           | -                | petrol, electricity | 360 V                     || fail
      electric           | positive         | electricity         | 360 V                     || review
      fuel_cell          | -                | hydrogen            | 360 V                     || pass
      fuel_cell          | -                | hydrogen, petrol    | 360 V                     || fail

  - test: A test blend holds the declared maximum of 20 % hydrogen
    dossier: {tests: [{test: type1, fuel: H2G25}, {test: consumption, fuel: H2G20}, {test: type1, fuel: G20}]}
    examples: |
      tests[0].hydrogen_share | tests[1].hydrogen_share || condition/type1/H2G25/hydrogen_share | condition/consumption/H2G20/hydrogen_share | condition/type1/G20/hydrogen_share
      20 %                    | 20 %                    || pass                                 | pass                                       | absent
      19.9 %                  | 20.1 %                  || fail                                 | review                                     | absent
      20.1 %                  | 19.9 %                  || fail                                 | review                                     | absent
      -                       | -                       || missing                              | missing                                    | absent

  - test: UN R101 sets no share
    dossier: {regulation: un-r101, tests: [{test: consumption, fuel: H2G20, hydrogen_share: 19 %}]}
    expect:
      findings: {condition/consumption/H2G20/hydrogen_share: review}

  - test: Every run is made on the declared maximum
    dossier: {tests: [{test: consumption, fuel: H2G20, hydrogen_share: 20 %}, {test: consumption, fuel: H2G20, hydrogen_share: 19 %}]}
    expect:
      findings: {condition/consumption/H2G20/hydrogen_share: review}

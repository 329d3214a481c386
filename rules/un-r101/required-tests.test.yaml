# Made-up vehicles, against paragraph 5.1.3, Table A.
dossier:
  regulation: un-r101
  date: 2013-05-14
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}

tests:
  - test: Table A
    with: {test: consumption}
    examples: |
      vehicle.powertrain | vehicle.ignition | vehicle.fuels     || required_fuels   | fuels_due
      combustion         | positive         | petrol            || petrol           | E5
      combustion         | positive         | lpg               || lpg              | LPG-A
      combustion         | positive         | ng                || ng               | G20
      combustion         | positive         | hydrogen          || hydrogen         | H2
      combustion         | positive         | petrol, lpg       || petrol, lpg      | E5, LPG-A
      combustion         | positive         | petrol, ng        || petrol, ng       | E5, G20
      combustion         | positive         | petrol, hydrogen  || petrol, hydrogen | E5, H2
      hybrid             | positive         | petrol, e85       || petrol, e85      | E5, E85
      combustion         | positive         | ng, h2ng          || ng, h2ng         | G20, H2G20
      combustion         | positive         | petrol, e85, lpg  || petrol, e85, lpg | E5, E85, LPG-A
      combustion         | compression      | diesel, biodiesel || diesel           | B5
      combustion         | compression      | diesel            || diesel           | B5
      electric           | -                | electricity       || electricity      | electricity
      fuel_cell          | -                | hydrogen          || hydrogen         | H2

  - test: The fuels without biofuel may be used too
    with: {test: consumption}
    examples: |
      vehicle_fuel || reference_fuels
      petrol       || E0, E5
      diesel       || B0, B5

  - test: Only consumption is tested, on a fuel of known analysis
    expect:
      required: {consumption: petrol}
      findings: {test/consumption/E5: missing, test/type1/E5: absent, fuel/E5: missing}
      plan: {consumption/E5: 0}
      sheets:
        The vehicle's row of Table A / Tested on: petrol

  - test: A plug-in hybrid's consumption is planned in both states of charge
    dossier: {vehicle: {powertrain: plug_in_hybrid, fuels: [petrol, electricity]}}
    expect:
      plan: {consumption/A/E5: 0, consumption/B/E5: 0, consumption/E5: absent}

  - test: Scope
    examples: |
      vehicle.category || scope
      M1               || pass
      N1               || pass
      N2               || review
      -                || missing

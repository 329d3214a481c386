# Made-up results, against the last row of Figure I.2.4 and Annex XX.
dossier:
  regulation: eu-692-2008
  date: 2014-03-05
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}

tests:
  - test: Power is measured on every vehicle
    across: column
    value: figure
    examples: |
      row          || petrol | lpg | ng  | hydrogen | petrol/lpg | petrol/ng | petrol/hydrogen | petrol/e85 | ng/h2ng | diesel/biodiesel | diesel | electric | fuel_cell
      engine_power || yes    | yes | yes | yes      | yes        | yes       | yes             | yes        | yes     | yes              | yes    | yes      | yes

  - test: On one fuel
    set: {vehicle.fuels: "petrol, lpg"}
    expect:
      required: {engine_power: "petrol, lpg"}
      findings: {test/engine_power/E5: missing, test/engine_power/LPG-A: absent}

  - test: The highest measured power rounds to the certified 80 kW, or a person decides
    dossier: {vehicle: {power: 80 kW}, tests: [{test: engine_power, fuel: E5}, {test: engine_power, fuel: E5, net_power: 60 kW}]}
    examples: |
      tests[0].net_power || condition/engine_power/E5/net_power
      79.5 kW            || pass
      80.5 kW            || pass
      80.6 kW            || review
      -                  || missing

  - test: An electric drive gives its 30-minute power too
    dossier:
      vehicle: {powertrain: electric, ignition: ~, fuels: [electricity], power: 80 kW}
      tests: [{test: engine_power, fuel: electricity, net_power: 80 kW}]
    examples: |
      tests[0].thirty_minute_power || condition/engine_power/electricity/net_power
      50 kW                        || pass
      -                            || missing

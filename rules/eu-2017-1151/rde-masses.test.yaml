# Masses from concentrations. The trips are made up: examples/trips/make_trips.py writes them.
dossier:
  regulation: eu-2017-1151
  date: 2024-03-14
  approval: extension
  stage: Euro 6d-ISC-FCM
  vehicle: {category: M1, reference_mass: 1425 kg, mass_in_running_order: 1400 kg, power: 96 kW, top_speed: 195 km/h,
            powertrain: combustion, ignition: compression, fuels: [diesel]}
  regeneration: none
  tests: [{test: rde, fuel: B7, trip: rde-trips/five-seconds.csv}]

tests:
  - test: The text of 2018 has u values for gas and ethanol too, and none for hydrogen
    with: &trip {run: "item(tests, 1)", fuel: B7}
    across: pollutant
    value: u_value
    examples: |
      fuel  || nox      | co       | co2
      G20   || 0.001621 | 0.000987 | 0.001551
      LPG-A || 0.001602 | 0.000976 | 0.001533
      E85   || 0.001604 | 0.000977 | 0.001534
      H2    || review   | -        | -

  - test: On hydrogen only the concentration of NOx is taken up
    with: *trip
    across: pollutant
    value: has_concentration
    examples: |
      fuel || nox | co  | co2 | pn
      B7   || yes | yes | yes | yes
      H2   || yes | no  | no  | no

  # At 10 m/s the column gives 1e11 particles per km, and the concentration 1.021e11. The density of 2023 makes that 1.0249e11.
  - test: Two particle numbers may differ by 2 % and 1e8 per km
    set: {"tests[0].trip": rde-trips/masses-just-agree.csv}
    with: {<<: *trip, pollutant: pn, trip_part: total}
    examples: |
      stage           || mass_tolerance | masses_disagree
      Euro 6d-ISC-FCM || 2.1e9 #/km     | no
      Euro 6e         || 2.1e9 #/km     | yes

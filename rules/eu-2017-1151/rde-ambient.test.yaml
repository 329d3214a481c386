# Moderate and extended ambient conditions. The car and its trips are made up.
dossier:
  regulation: eu-2017-1151
  date: 2024-03-14
  approval: extension
  stage: Euro 6d-ISC-FCM
  vehicle: {category: M1, reference_mass: 1425 kg, mass_in_running_order: 1400 kg, power: 96 kW, top_speed: 195 km/h,
            powertrain: combustion, ignition: compression, fuels: [diesel]}
  regeneration: none
  tests: [{test: rde, fuel: B7, trip: rde-trips/on-the-bounds.csv}]

tests:
  - test: The bounds of temperature are narrower with the temporary factors, and wider from Euro 6e-bis
    dossier: {tests: []}
    examples: |
      stage                 || temperature_bounds.lowest | temperature_bounds.moderate_from | temperature_bounds.moderate_to | temperature_bounds.highest
      Euro 6d-TEMP-EVAP-ISC || -2 °C                     | 3 °C                             | 30 °C                          | 35 °C
      Euro 6d-ISC-FCM       || -7 °C                     | 0 °C                             | 30 °C                          | 35 °C
      Euro 6e               || -7 °C                     | 0 °C                             | 30 °C                          | 35 °C
      Euro 6e-bis           || -7 °C                     | 0 °C                             | 35 °C                          | 38 °C
      Euro 6e-bis-FCM       || -7 °C                     | 0 °C                             | 35 °C                          | 38 °C

  # The first header has 0 to 30 °C, and yet calls the soak extended. The second has only the lowest temperature.
  - test: A soak from 0 to 30 °C is moderate, which only both its temperatures can show
    with: {run: "item(tests, 1)"}
    examples: |
      tests[0].trip               || is_soak_moderate | was_soak_extended
      rde-trips/on-the-bounds.csv || yes              | no
      rde-trips/many-stops.csv    || no               | no

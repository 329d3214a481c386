# The quality of the measurement. The trips are made up: examples/trips/make_trips.py writes them.
dossier:
  regulation: eu-2017-1151
  date: 2024-03-14
  approval: extension
  stage: Euro 6d-ISC-FCM
  vehicle: {category: M1, reference_mass: 1425 kg, mass_in_running_order: 1400 kg, power: 96 kW, top_speed: 195 km/h,
            powertrain: combustion, ignition: compression, fuels: [diesel]}
  regeneration: none
  tests: [{test: rde, fuel: B7, trip: rde-trips/creeping.csv}]

tests:
  - test: Completeness is asked of the columns that the results rest on
    with: &trip {run: "item(tests, 1)", fuel: B7}
    examples: |
      tests[0].trip                || signals_used
      rde-trips/five-seconds.csv   || gps_speed, efm_flow, ambient_temperature, engine_speed, nox_concentration, pn_concentration, co_concentration, co2_concentration
      rde-trips/masses-too-low.csv || gps_speed, efm_flow, ambient_temperature, engine_speed, nox, pn, co, co2

  - test: The particle number's column is not needed on a fuel without that limit
    set: {vehicle.ignition: positive, vehicle.fuels: [lpg], "tests[0].fuel": LPG-A, "tests[0].trip": rde-trips/masses-too-low.csv}
    with: {<<: *trip, fuel: LPG-A}
    expect: {values: {signals_used: "gps_speed, efm_flow, ambient_temperature, engine_speed, nox, co, co2"}}

  - test: A distance from a map goes before that of a second speed
    with: *trip
    examples: |
      tests[0].reference_distance || reference_distance
      -                           || 2 m
      50 km                       || 50 km

  - test: Drift is the response after the trip, 6 ppm, less that before, 2 ppm
    with: *trip
    expect: {values: {'zero_drift(pollutant="co")': 4 ppm}}

  - test: The span may drift by 2 % of the reading, if that is more than the zero may
    set: {"tests[0].trip": rde-trips/five-seconds.csv}
    with: *trip
    expect: {values: {'permitted_span_drift(pollutant="co")': 100 ppm, 'permitted_span_drift(pollutant="nitric_oxide")': 20 ppm}}

  # The header has a span response only for THC before the trip, and for CH4 after it.
  - test: Drift is judged for NO, for CO and CO2 unless on hydrogen, and for any other gas that was spanned
    with: *trip
    across: pollutant
    value: is_drift_due
    examples: |
      fuel || nitric_oxide | co  | co2 | no2 | thc | ch4
      B7   || yes          | yes | yes | no  | yes | yes
      H2   || yes          | no  | no  | no  | yes | yes

  - test: The span gas of NOx is that of NO and NO2 together
    with: {<<: *trip, pollutant: nox}
    examples: |
      tests[0].trip              || span_gas
      rde-trips/five-seconds.csv || 1000 ppm
      rde-trips/interrupted.csv  || 1200 ppm

  - test: The validation allows methane what it allows THC
    with: *trip
    examples: |
      pollutant || validation_tolerance.amount | validation_tolerance.share
      thc       || 15 mg/km                    | 15 %
      ch4       || 15 mg/km                    | 15 %

  # NOx differs by 2 mg/km, which is 1 %. CO differs by 0 %, and CO2 has no share.
  - test: The laboratory's result follows from a difference and its share
    with: *trip
    examples: |
      pollutant || laboratory_result | permitted_difference
      nox       || 200 mg/km         | 30 mg/km
      co        || -                 | 150 mg/km
      co2       || -                 | 10 g/km

  - test: From Euro 6e the validation is required for what is measured on the road
    set: {"tests[0].trip": rde-trips/electric.csv}
    with: *trip
    across: pollutant
    value: is_validation_due
    examples: |
      stage           | fuel || co  | co2 | thc
      Euro 6d-ISC-FCM | B7   || no  | no  | no
      Euro 6e         | B7   || yes | yes | no
      Euro 6e         | H2   || no  | no  | no

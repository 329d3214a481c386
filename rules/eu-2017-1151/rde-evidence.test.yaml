# A trip's file against itself and the dossier. The trips are made up: examples/trips/make_trips.py writes them.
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
  - test: A header that differs is quoted beside the dossier's word
    set: {vehicle.category: N1, vehicle.ignition: positive, vehicle.fuels: [petrol], vehicle.powertrain: hybrid, "tests[0].fuel": E10, "tests[0].start": hot}
    expect:
      findings:
        contradiction/rde/E10/header_category: {says: "says M1, but the dossier says N1"}
        contradiction/rde/E10/header_ignition: {says: "says compression ignition, but the dossier says positive"}
        contradiction/rde/E10/header_fuel: {says: "says diesel, but the dossier says petrol"}
        contradiction/rde/E10/header_powertrain: {says: "says combustion engine only, but the dossier says hybrid"}
        contradiction/rde/E10/header_start: {says: "says cold, but the dossier says hot"}

  - test: A header that uses Ki belies a vehicle without periodic regeneration
    set: {"tests[0].trip": rde-trips/interrupted.csv}
    expect: {findings: {contradiction/rde/B7/header_ki: {says: "says additive, but the dossier says none"}}}

  - test: A vehicle with periodic regeneration may use Ki
    set: {"tests[0].trip": rde-trips/interrupted.csv, regeneration.kind: "-", regeneration.nox: 1.05}
    expect: {findings: {contradiction/rde/B7/header_ki: absent}}

  - test: The header's 103 kW may be 3 % off the dossier's power
    set: {"tests[0].trip": rde-trips/creeping.csv}
    examples: |
      vehicle.power || contradiction/rde/B7/header_power
      100 kW        || absent
      99.9 kW       || review

  - test: The phases of the WLTP CO2 may be 3 % off the whole cycle
    dossier: {tests: [{test: rde, fuel: B7, wltp_co2: {low: 103 g/km, medium: 103 g/km, high: 103 g/km, extra_high: 103 g/km}}]}
    examples: |
      tests[0].wltp_co2.combined || contradiction/rde/B7/wltp_co2
      100 g/km                   || absent
      99.9 g/km                  || review

  - test: The WLTP CO2 is held against the lower of the declared values
    dossier: {declared: [{fuel: B7, vehicle: H, co2: 156 g/km}, {fuel: B7, vehicle: L, co2: 140 g/km}]}
    with: &trip {run: "item(tests, 1)", fuel: B7}
    expect: {values: {least_declared_co2: 140 g/km}}

  - test: The WLTP CO2 may lie 10 % below vehicle L and 10 % above vehicle H, in each phase
    dossier:
      tests:
        - {test: rde, fuel: B7}
        - {test: type1, fuel: B7, vehicle: H, basis: final, co2: 150 g/km, phases: {low: {co2: 200 g/km}}}
        - {test: type1, fuel: B7, vehicle: L, basis: final, co2: 130 g/km, phases: {low: {co2: 170 g/km}}}
    examples: |
      tests[0].wltp_co2.combined | tests[0].wltp_co2.low || contradiction/rde/B7/type1_co2/combined | contradiction/rde/B7/type1_co2/low
      117 g/km                   | 220 g/km              || absent                                  | absent
      116.9 g/km                 | 220.1 g/km            || review                                  | review

  # Concentration times flow: 0.01 % falls before the engine's first start, when a hybrid's test has begun, and 2 % in a later stop of the engine.
  - test: At most 2 % of an emission may be left out unquestioned
    set: {"tests[0].trip": rde-trips/left-out.csv}
    with: {<<: *trip, pollutant: nox}
    examples: |
      vehicle.powertrain || share_left_out | contradiction/rde/B7/nox_column | contradiction/rde/B7/engine_off
      hybrid             || 2 %            | absent                          | absent
      combustion         || 2.01 %         | review                          | review

  # The altitude lacks its first 121 s. The engine starts after the first of them, in which a hybrid's test has begun.
  - test: An emission may be zero for ten minutes, and the altitude lacking for two
    set: {"tests[0].trip": rde-trips/silent-columns.csv}
    with: *trip
    examples: |
      vehicle.powertrain || longest_silence(pollutant="nox") | contradiction/rde/B7/nox_column | longest_silence(pollutant="pn") | contradiction/rde/B7/pn_column | contradiction/rde/B7/altitude
      combustion         || 600 s                            | absent                          | 601 s                           | review                         | absent
      hybrid             || 600 s                            | absent                          | 601 s                           | review                         | review

  # NOx: -0.2 mg in the 25 urban metres, and -0.3 mg in all 50 m. PN: -3.01e9, outside the town. The limits are 80 mg/km and 6e11.
  - test: Negative readings may take a tenth of the limit off either part
    set: {"tests[0].trip": rde-trips/negative-readings.csv}
    with: {<<: *trip, pollutant: nox}
    expect:
      values: {'negative_emission(trip_part="urban")': 8 mg/km, 'negative_emission(trip_part="total")': 6 mg/km}
      findings: {contradiction/rde/B7/nox_column: absent, contradiction/rde/B7/pn_column: review}

  - test: An altitude that never changes is questioned
    expect: {findings: {contradiction/rde/B7/altitude: {status: review, says: never changes}}}

  - test: The stated start and limiter, against a coolant at 27 °C and a top speed of 108 km/h
    set: {"tests[0].trip": rde-trips/one-second-each.csv}
    examples: |
      tests[0].start | vehicle.speed_limiter || contradiction/rde/B7/claimed_start | contradiction/rde/B7/claimed_limiter
      cold           | 98 km/h               || absent                             | absent
      hot            | 97.9 km/h             || review                             | review

  - test: The stated soak lies within the header's 0 to 2 °C, and the engine's share within 1 % of the recorded 100 %
    set: {"tests[0].trip": rde-trips/gentle.csv, "tests[0].total.engine_share": 100 %}
    examples: |
      tests[0].soak_temperature | tests[0].urban.engine_share || contradiction/rde/B7/claimed_soak | contradiction/rde/B7/claimed_share
      -0.01 °C                  | 98.9 %                      || review                            | review
      0 °C                      | 99 %                        || absent                            | absent
      2 °C                      | 100 %                       || absent                            | absent
      2.01 °C                   | 100 %                       || review                            | absent

  - test: A stated regeneration must show in a file that records the status
    examples: |
      tests[0].trip            | tests[0].regenerated || contradiction/rde/B7/claimed_regeneration
      rde-trips/left-out.csv   | yes                  || review
      rde-trips/left-out.csv   | no                   || absent
      rde-trips/engine-off.csv | yes                  || absent

  - test: A vehicle without periodic regeneration cannot plead one for a result above the limit
    examples: |
      tests[0].regenerated || contradiction/rde/B7/request
      yes                  || review
      no                   || absent

  - test: The evaluation factor of 2019 is only for approvals of that year
    dossier: {stage: Euro 6d-TEMP-EVAP-ISC, tests: [{test: rde, fuel: B7, early_evaluation: yes}]}
    examples: |
      date       || contradiction/rde/B7/request
      2019-12-31 || absent
      2020-01-01 || review

# Which text of Annex IIIA applies, and the point that each finding leads with. The car and its trip are made up.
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
  - test: The stage picks the text, and before Euro 6e the date does
    across: date
    value: rde_text
    examples: |
      stage           || 2018-12-31 | 2019-01-01 | 2024-03-14
      Euro 6d         || rde3       | rde4       | rde4
      Euro 6e         || euro6e     | euro6e     | euro6e
      Euro 6e-bis     || euro6e     | euro6e     | euro6e
      Euro 6e-bis-FCM || euro6e     | euro6e     | euro6e

  - test: The points of the text of 2017, under which no recording is evaluated
    dossier: {date: 2018-03-01, stage: Euro 6d, tests: []}
    examples: |
      rde_topic     || rde_point
      limit         || Annex IIIA, point 3.1.0
      evaluation    || Annex IIIA, Appendices 5, 6 and 7c
      ki            || Annex IIIA, point 5.5.2
      emissions     || Annex IIIA, points 9.4 to 9.6
      declared      || Annex IIIA, point 3.1.3.2.1
      declared_kept || Annex IIIA, point 3.1.3.2.1
      validity      || Annex IIIA, point 9.2
      family        || Annex IIIA, Appendix 7
      duration      || Annex IIIA

  - test: The points of the texts of 2018 and 2023
    dossier: {tests: []}
    across: stage
    value: rde_point
    examples: |
      rde_topic     || Euro 6d-ISC-FCM                                                                 | Euro 6e
      limit         || Annex IIIA, points 2.1 and 3.1.0                                                | Annex IIIA, points 3.1 and 3.6
      evaluation    || Annex IIIA, Appendix 6, point 2                                                 | Annex IIIA, Appendix 11, points 3 and 4
      ki            || Annex IIIA, point 5.5.2                                                         | Annex IIIA, point 5.3.4
      emissions     || Annex IIIA, points 9.4 to 9.6; Annex IIIA, Appendix 4, points 5, 8.3, 11 and 12 | Annex IIIA, points 2.5.2 and 7.4 to 7.6; Annex IIIA, Appendix 7, points 8 and 9
      declared      || Annex IIIA, points 2.1 and 2.1.2                                                | Annex IIIA, point 3.1
      declared_kept || Annex II, Part B, point 5.10.1                                                  | Annex IIIA, point 3.1
      co_recorded   || Annex IIIA, points 2.1.1 and 2.1.2, note 1                                      | Annex IIIA, Appendix 4, point 3.2 and Table A4/1
      validity      || Annex IIIA, point 9.2                                                           | Annex IIIA, point 7.2
      family        || Annex IIIA, Appendix 7, points 3 to 5                                           | Annex IIIA, points 3.3 to 3.5
      start_and_end || Annex IIIA, Appendix 1, points 5.1 and 5.3; Annex IIIA, Appendix 4, point 5     | Annex IIIA, points 2.5.2, 2.6.5 and 2.6.6
      load          || Annex IIIA, point 5.1                                                           | Annex IIIA, point 5.3.1
      ambient       || Annex IIIA, point 5.2                                                           | Annex IIIA, point 5.1
      soak          || Annex IIIA, point 5.3                                                           | Annex IIIA, point 5.3.2
      odometer      || Annex IIIA, point 5.5.6                                                         | Annex IIIA, point 5.3.1
      shares        || Annex IIIA, points 6.3 to 6.6                                                   | Annex IIIA, points 6.1 and 6.2
      top_speed     || Annex IIIA, point 6.7                                                           | Annex IIIA, point 6.3.3
      urban_speed   || Annex IIIA, point 6.8                                                           | Annex IIIA, point 6.1.1
      stops         || Annex IIIA, point 6.8                                                           | Annex IIIA, point 6.3.3
      motorway      || Annex IIIA, point 6.9                                                           | Annex IIIA, point 6.1.1
      duration      || Annex IIIA, point 6.10                                                          | Annex IIIA, point 6.3.3
      elevation     || Annex IIIA, point 6.11; Annex IIIA, Appendix 7b                                 | Annex IIIA, point 6.3.3; Annex IIIA, Appendix 10
      distance      || Annex IIIA, point 6.12                                                          | Annex IIIA, point 6.2
      cold_speed    || Annex IIIA, point 6.13; Annex IIIA, Appendix 4, point 4                         | Annex IIIA, points 2.5.1 and 6.3.4
      cold_stops    || Annex IIIA, point 7.6; Annex IIIA, Appendix 4, point 4                          | Annex IIIA, points 2.5.1 and 6.3.4
      dynamics      || Annex IIIA, Appendix 7a, points 3.1 and 4.1                                     | Annex IIIA, Appendix 9, points 3.1 and 4.1
      windows       || Annex IIIA, Appendix 5, points 3 and 4                                          | Annex IIIA, Appendix 8, points 3 and 4
      flow_source   || Annex IIIA, point 3.1.1                                                         | Annex IIIA, point 6.4
      zero_level    || Annex IIIA, Appendix 1, points 4.6 and 6.2                                      | Annex IIIA, Appendix 4, points 4.6 and 6.2
      speed_source  || Annex IIIA, Appendix 1, point 4.7; Annex IIIA, Appendix 4, point 7              | Annex IIIA, Appendix 4, points 4.7 and 6.5
      completeness  || Annex IIIA, Appendix 1, point 5.2                                               | Annex IIIA, Appendix 4, point 5.2
      drift         || Annex IIIA, Appendix 1, point 6.1 and Table 2                                   | Annex IIIA, Appendix 4, point 6.1 and Table A4/2
      span_gas      || Annex IIIA, Appendix 1, point 6.3                                               | Annex IIIA, Appendix 4, point 6.3
      validation    || Annex IIIA, Appendix 3, point 3.3 and Table 1                                   | Annex IIIA, Appendix 6, points 3.1 and 3.3

  - test: Each finding on a trip leads with its own point
    dossier: &declared {declared_rde: {total: {nox: 60 mg/km}}, pems_family: {identifier: 2-XMM-14-0, emission_types: 4}}
    expect:
      findings:
        trip/B7/vehicle/odometer: under Annex IIIA, point 5.5.6
        trip/B7/vehicle/test_mass: under Annex IIIA, point 5.1
        trip/B7/vehicle/soak_time: under Annex IIIA, point 5.3
        trip/B7/total/lowest_ambient: under Annex IIIA, point 5.2
        trip/B7/total/highest_ambient: under Annex IIIA, point 5.2
        trip/B7/total/highest_altitude: under Annex IIIA, point 5.2
        trip/B7/total/duration: under Annex IIIA, point 6.10
        trip/B7/total/top_speed: under Annex IIIA, point 6.7
        trip/B7/total/longest_stop: under Annex IIIA, point 6.8
        trip/B7/total/altitude_difference: under Annex IIIA, point 6.11
        trip/B7/total/elevation_gain: under Annex IIIA, point 6.11
        trip/B7/cold_start/first_movement: under Annex IIIA, point 7.6
        trip/B7/cold_start/speed: under Annex IIIA, point 6.13
        trip/B7/cold_start/top_speed: under Annex IIIA, point 6.13
        trip/B7/cold_start/stops: under Annex IIIA, point 7.6
        trip/B7/urban/distance: under Annex IIIA, point 6.12
        trip/B7/urban/share: under Annex IIIA, points 6.3 to 6.6
        trip/B7/urban/accelerations: under Annex IIIA, Appendix 7a, points 3.1 and 4.1
        trip/B7/urban/va95: under Annex IIIA, Appendix 7a, points 3.1 and 4.1
        trip/B7/urban/rpa: under Annex IIIA, Appendix 7a, points 3.1 and 4.1
        trip/B7/urban/windows: under Annex IIIA, Appendix 5, points 3 and 4
        trip/B7/urban/speed: under Annex IIIA, point 6.8
        trip/B7/urban/stops: under Annex IIIA, point 6.8
        trip/B7/urban/elevation_gain: under Annex IIIA, point 6.11
        trip/B7/motorway/top_speed: under Annex IIIA, point 6.9
        trip/B7/motorway/above_100: under Annex IIIA, point 6.9
        trip/B7/motorway/above_145: under Annex IIIA, point 6.7
        trip/B7/data/completeness: under Annex IIIA, Appendix 1, point 5.2
        trip/B7/data/longest_gap: under Annex IIIA, Appendix 1, point 5.2
        trip/B7/data/errors: under Annex IIIA, Appendix 1, point 5.2
        trip/B7/data/distance_check: under Annex IIIA, Appendix 1, point 4.7
        trip/B7/co/zero_drift: under Annex IIIA, Appendix 1, point 6.1 and Table 2
        trip/B7/co/span_drift: under Annex IIIA, Appendix 1, point 6.1 and Table 2
        trip/B7/pn/zero_level: under Annex IIIA, Appendix 1, points 4.6 and 6.2
        trip/B7/co/highest_concentration: under Annex IIIA, Appendix 1, point 6.3
        trip/B7/co/validation: under Annex IIIA, Appendix 3, point 3.3 and Table 1
        trip/B7/co/recorded: under Annex IIIA, points 2.1.1 and 2.1.2, note 1
        trip/B7/conduct: under Annex IIIA, point 9.2
        limit/rde/B7/total/nox: under Annex IIIA, points 2.1 and 3.1.0
        declared/rde/total/nox: under Annex IIIA, points 2.1 and 2.1.2
        declared/rde/B7/total/nox: under Annex II, Part B, point 5.10.1
        pems_family/members: under Annex IIIA, Appendix 7, points 3 to 5
      figures:
        trip/B7/start: under Annex IIIA, Appendix 1, points 5.1 and 5.3
        rde/B7/total/nox: under Annex IIIA, points 9.4 to 9.6

  - test: From Euro 6e they lead with the new numbers
    dossier: {<<: *declared, stage: Euro 6e}
    expect:
      findings:
        trip/B7/urban/speed: under Annex IIIA, point 6.1.1
        trip/B7/urban/stops: under Annex IIIA, point 6.3.3
        limit/rde/B7/total/nox: under Annex IIIA, points 3.1 and 3.6
        declared/rde/B7/total/nox: under Annex IIIA, point 3.1
        pems_family/members: under Annex IIIA, points 3.3 to 3.5

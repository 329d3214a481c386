# What follows from a condition that is met, broken or in doubt. The car and its trips are made up.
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
  # The smoothed grade is not exact, so a steady climb of 1.2 % is too close to tell.
  - test: A completeness of just 99 % does not pass, nor an elevation gain of just 1200 m/100 km
    expect:
      findings:
        trip/B7/data/completeness: {status: missing, value: 99 %, says: falls short of the bound of 99 %}
        trip/B7/urban/elevation_gain: review about 1200.000 m/100km

  - test: A condition names its bounds
    expect:
      findings:
        trip/B7/cold_start/first_movement: {status: missing, says: 30 s is beyond the bound of 15 s}
        trip/B7/total/top_speed: {status: pass, says: 36 km/h keeps to the bound of 160 km/h}
        trip/B7/vehicle/odometer: {status: pass, says: is at least 3000 km}
        trip/B7/urban/stops: {status: pass, says: is between 6 % and 30 %}

  - test: One broken condition makes the trip invalid, even while others cannot be told
    set: {"tests[0].trip": rde-trips/no-speed.csv}
    with: &trip {run: "item(tests, 1)", fuel: B7}
    examples: |
      tests[0].soak_time || is_invalid_trip
      6 h                || no
      5 h                || yes

  - test: A class without windows leaves the trip in doubt
    with: *trip
    expect:
      findings: {trip/B7/motorway/windows: {status: review, says: no window of this class}}
      values: {is_doubtful_trip: yes}

  - test: Hydrogen gives no windows, which a person confirms, and no condition is in doubt
    set: {vehicle.ignition: positive, vehicle.fuels: [hydrogen], "tests[0].fuel": H2, "tests[0].trip": rde-trips/many-stops.csv}
    with: {<<: *trip, fuel: H2}
    expect:
      findings: {trip/H2/motorway/windows: absent, trip/H2/no_windows: {status: review, under: "Annex IIIA, Appendix 5, points 3 and 4"}}
      values: {is_doubtful_trip: no}

  # v·a is 92 and 96 times 6 / 7.2 / 3.6, so 22.13 at 95 %. At 95.33 km/h the two readings give 22.118 and 22.388.
  - test: The dynamics of a low-powered van between the two readings of their bound are left to review
    set: {"tests[0].trip": rde-trips/low-powered.csv, "tests[0].low_power_bound": yes, vehicle.category: N1, vehicle.power: 75 kW}
    expect:
      findings:
        trip/B7/motorway/va95: {status: review, value: about 22.13 m2/s3, says: between the two readings}
        trip/B7/motorway/top_speed: missing 98 km/h

  - test: Each allowance of Euro 6e is left to review under its own point
    set: {stage: Euro 6e, "tests[0].trip": rde-trips/interrupted.csv, "tests[0].local_speed_limit": 100 km/h}
    expect:
      findings:
        trip/B7/local_speed_limit: {status: review, under: "Annex IIIA, point 6.1.1"}
        trip/B7/extended_soak: {status: review, under: "Annex IIIA, points 2.5.2 and 7.4 to 7.6"}
        trip/B7/ecu_exhaust_flow: {status: review, under: "Annex IIIA, point 6.4"}

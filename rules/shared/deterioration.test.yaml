# Made-up results, on a line from 35 mg/km at 5000 km to 41.2 mg/km at 160 000 km.
dossier:
  regulation: eu-2017-1151
  date: 2022-03-01
  approval: new_type
  stage: Euro 6d-ISC-FCM
  vehicle: &vehicle {category: M1, reference_mass: 1425 kg, mass_in_running_order: 1400 kg, power: 96 kW, top_speed: 195 km/h,
    powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes, turbocharged: yes}
  deterioration: {co: 1, thc: 1, nmhc: 1, nox: 1, thc_nox: 1, pm: 1, pn: 1}
  regeneration: none
  atct_factor: 1
  tests: [{test: type1, fuel: E10, nox: 20 mg/km}]
  ageing: [{distance: 0 km, nox: 90 mg/km}, {distance: 5000 km, nox: 35 mg/km}, {distance: 82500 km, nox: 38.1 mg/km}, {distance: 160000 km, nox: 41.2 mg/km}]

tests:
  - test: Of a stated and a computed factor the higher counts, in the form stated
    set: {date: 2023-09-01, stage: Euro 6e}
    examples: |
      deterioration.nox || deterioration/nox | plausibility/deterioration/measured_nox | limit/type1/E10/H/nox
      -                 || 1.177             | absent                                  | pass 23.54 mg/km
      1.2               || 1.177             | absent                                  | pass 24 mg/km
      1.172             || 1.177             | absent                                  | pass 23.54 mg/km
      1.171             || 1.177             | review                                  | pass 23.54 mg/km
      +1 mg/km          || 6.2 mg/km         | review                                  | pass 26.2 mg/km

  - test: Before September 2023 the line starts at 6400 km, 41.2 / 35.056
    expect:
      figures: {deterioration/nox: 1.175}

  - test: The line must keep within the limit and reach the end; a falling one gives 1
    dossier: {ageing: [{distance: 6400 km}, {distance: 160000 km}]}
    examples: |
      ageing[0].nox | ageing[1].nox | ageing[1].distance || limit/ageing/nox | deterioration/nox
      30 mg/km      | 60 mg/km      | 160000 km          || pass             | 2
      30 mg/km      | 60.3 mg/km    | 160000 km          || fail             | 2.01
      70 mg/km      | 50 mg/km      | 160000 km          || pass             | 1
      30 mg/km      | 30 mg/km      | 159600 km          || pass             | 1
      30 mg/km      | 30 mg/km      | 159599 km          || missing          | 1
      0 mg/km       | 30 mg/km      | 160000 km          || pass             | absent

  - test: A stated offset is never below zero
    dossier: {ageing: []}
    examples: |
      deterioration.nox || limit/type1/E10/H/nox
      6.2 mg/km         || pass 26.2 mg/km
      -5 mg/km          || pass 20 mg/km

  - test: A stated factor is never below 1
    with: {pollutant: nox}
    examples: |
      deterioration.nox || measured_factor
      0.9               || 1
      1                 || 1
      1.1               || 1.1

  - test: The assigned factor of 1.6 for NOx counts as stated, and is above the computed 1.175
    with: {pollutant: nox}
    set: {deterioration: assigned}
    expect:
      values: {states_deterioration: yes, stated_deterioration: 1.6, deterioration_factor: 1.6}

  - test: A pollutant has a line as soon as one result gives it, and a gap leaves that line open
    examples: |
      ageing[1].co || has_ageing_points(pollutant="co") | limit/ageing/co
      -            || no                                | absent
      300 mg/km    || yes                               | missing

  - test: Only the result at 0 km is left out of the line
    examples: |
      ageing[0].distance || count(ageing_points)
      0 km               || 3
      1 km               || 4

  - test: A stated factor may be 0.5 % below the computed 2
    dossier: {ageing: [{distance: 6400 km, nox: 20 mg/km}, {distance: 160000 km, nox: 40 mg/km}]}
    examples: |
      deterioration.nox || plausibility/deterioration/measured_nox | limit/ageing/nox
      1.99              || absent                                  | pass 40 mg/km
      1.989             || review                                  | pass 40 mg/km

  - test: A line that starts at zero gives no factor
    dossier: {ageing: [{distance: 6400 km, nox: 0 mg/km}, {distance: 160000 km, nox: 30 mg/km}]}
    expect:
      findings: {limit/type1/E10/H/nox: {status: review, says: does not start above zero}}

  - test: A line that lies on the limit of 60 mg/km is within it, wherever the last result lies
    dossier: {ageing: [{distance: 6400 km, nox: 64 mg/km}, {distance: 83200 km, nox: 52 mg/km}, {distance: 160000 km, nox: 64 mg/km}]}
    expect:
      findings: {limit/ageing/nox: {status: pass, says: The line runs from}}

  - test: A line that falls through the limit needs every result at the end to be below it
    dossier: {ageing: [{distance: 6400 km, nox: 80 mg/km}, {distance: 160000 km, nox: 50 mg/km}, {distance: 160000 km}]}
    examples: |
      ageing[2].nox || limit/ageing/nox
      59.9 mg/km    || pass
      60 mg/km      || fail

  - test: The line for particulates binds a bi-fuel car, though only its petrol has that limit
    set: {vehicle.fuels: [petrol, ng], ageing: [{distance: 6400 km, pm: 3 mg/km}, {distance: 160000 km, pm: 4.6 mg/km}]}
    expect:
      findings: {limit/ageing/pm: fail}

  - test: From September 2023 repeated tests count as their mean, so the line through 30, 40 and 42 gives 43.333 / 31.333
    set: {date: 2023-09-01, stage: Euro 6e}
    dossier:
      ageing: [{distance: 5000 km, nox: 30 mg/km}, {distance: 82500 km, nox: 40 mg/km}, {distance: 160000 km, nox: 40 mg/km}, {distance: 160000 km, nox: 44 mg/km}]
    expect:
      figures: {deterioration/nox: 1.383}

  - test: Their mean is then also the last result of a falling line
    set: {date: 2023-09-01, stage: Euro 6e}
    dossier: {ageing: [{distance: 5000 km, nox: 80 mg/km}, {distance: 160000 km, nox: 50 mg/km}, {distance: 160000 km}]}
    examples: |
      ageing[2].nox || limit/ageing/nox
      69.9 mg/km    || pass
      70 mg/km      || fail

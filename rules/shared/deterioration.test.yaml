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

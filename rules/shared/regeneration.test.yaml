# Made-up results: Mp = (40 × 50 + 200 × 2) / 52.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol]}
  deterioration: {nox: 1.5}
  regeneration_events: [{cycles_between: 50, cycles_during: 2, between: {nox: 40 mg/km}, during: {nox: 200 mg/km}}]
  tests: [{test: type1, fuel: E5, nox: 20 mg/km}]

tests:
  - test: Of a stated and a computed Ki the higher counts, in the form stated
    with: {pollutant: nox}
    examples: |
      regeneration.nox || mean_with_regeneration | regeneration/nox | ki           | plausibility/regeneration/measured_nox | limit/type1/E5/nox
      -                || about 46.1538 mg/km    | 1.1538           | 1.1538       | absent                                 | pass 34.614 mg/km
      1.2              || about 46.1538 mg/km    | 1.1538           | 1.2          | absent                                 | pass 36 mg/km
      1.1533           || about 46.1538 mg/km    | 1.1538           | 1.1538       | absent                                 | pass 34.614 mg/km
      1.1532           || about 46.1538 mg/km    | 1.1538           | 1.1538       | review                                 | pass 34.614 mg/km
      +3 mg/km         || about 46.1538 mg/km    | 6.1538 mg/km     | 6.1538 mg/km | review                                 | pass 39.2307 mg/km
      0.007 g/km       || about 46.1538 mg/km    | 6.1538 mg/km     | 7 mg/km      | absent                                 | pass 40.5 mg/km

  - test: The word none does not switch the measurements off
    dossier: {regeneration: none}
    expect:
      findings: {plausibility/regeneration/measured_nox: review, limit/type1/E5/nox: {value: 34.614 mg/km}}

  - test: Two systems, (2000 + 400 + 1500 + 100) / 83 over 3500 / 80
    with: {pollutant: nox}
    dossier: {regeneration_events: [{cycles_between: 50, cycles_during: 2, between: {nox: 40 mg/km}, during: {nox: 200 mg/km}},
      {cycles_between: 30, cycles_during: 1, between: {nox: 50 mg/km}, during: {nox: 100 mg/km}}]}
    expect:
      values: {mean_without_regeneration: 43.75 mg/km, ki: 1.1015}

  - test: Half a measurement gives no Ki
    set: {regeneration.nox: 1.2, "regeneration_events[0].during.nox": "-"}
    expect:
      findings: {limit/type1/E5/nox: missing}

  - test: The plan works back through an offset, 42 / 1.5 - 8
    set: {regeneration.nox: 8 mg/km}
    expect:
      plan:
        type1/E5/nox: 60 mg/km | 20 mg/km

  - test: An offset on CO2
    with: {measure: co2, fuel: E5, run: "item(tests, 1)"}
    dossier: {regeneration: {co2: 3 g/km}, tests: [{test: consumption, fuel: E5, co2: 150 g/km}]}
    expect:
      values: {compared_result: 153 g/km}

  - test: Offsets on the parts of THC+NOx, (30 + 2) + (100 + 8) + 5
    dossier: {vehicle: {ignition: compression, fuels: [diesel]}, regeneration: {thc: 2 mg/km, nox: 8 mg/km}, deterioration: {thc_nox: 5 mg/km},
      tests: [{test: type1, fuel: B5, thc_nox: 130 mg/km, nox: 100 mg/km}]}
    expect:
      findings: {limit/type1/B5/thc_nox: {value: 145 mg/km}}

  - test: Deterioration from its line, 41.2 / 35.056
    with: {pollutant: nox}
    dossier: {deterioration: {nox: 1},
      ageing: [{distance: 0 km, nox: 90 mg/km}, {distance: 5000 km, nox: 35 mg/km}, {distance: 82500 km, nox: 38.1 mg/km}, {distance: 160000 km, nox: 41.2 mg/km}]}
    expect:
      values: {deterioration_factor: 1.175}

  - test: An offset against the results before and after ageing
    dossier: {tests: [{test: type5, fuel: E5, method: whole_vehicle, fresh: {nox: 35 mg/km}, aged: {nox: 41.2 mg/km}}]}
    examples: |
      deterioration.nox || limit/type5/E5/nox
      6.2 mg/km         || pass
      6.1 mg/km         || fail

  - test: An offset may be zero, but a factor may not
    examples: |
      regeneration.co || verdict
      0 mg/km         || incomplete
      0               || invalid

  - test: A factor multiplies the result, and an offset is added to it
    with: {pollutant: nox, result: 20 mg/km}
    examples: |
      regeneration.nox || with_ki
      1.2              || 24 mg/km
      8 mg/km          || 28 mg/km

  - test: A pollutant measured in only one of two regenerations gets no Ki, whatever is stated
    with: {pollutant: nox}
    set: {regeneration.nox: 1.2, "regeneration_events[1]": {cycles_between: 30, cycles_during: 1}}
    expect:
      values: {ki: missing}

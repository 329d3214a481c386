# Made-up results. The CO limit is 1000 mg/km, and every factor is 1 unless a test says otherwise.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}
  deterioration: {co: 1, thc: 1, nmhc: 1, nox: 1, thc_nox: 1, pm: 1, pn: 1}
  regeneration: none
  tests: [{test: type1, fuel: E5}]

tests:
  - test: Assigned deterioration factors (Annex VII, point 1.4)
    across: pollutant
    value: assigned_factors
    examples: |
      vehicle.ignition | stage   || co  | thc | nmhc | nox | thc_nox | pm  | pn
      positive         | Euro 5a || 1.5 | 1.3 | 1.3  | 1.6 | -       | 1.0 | 1.0
      positive         | Euro 5b || 1.5 | 1.3 | 1.3  | 1.6 | -       | 1.0 | 1.0
      positive         | Euro 6b || 1.5 | 1.3 | 1.3  | 1.6 | -       | 1.0 | 1.0
      positive         | Euro 6c || 1.5 | 1.3 | 1.3  | 1.6 | -       | 1.0 | 1.0
      compression      | Euro 5a || 1.5 | -   | -    | 1.1 | 1.1     | 1.0 | 1.0
      compression      | Euro 5b || 1.5 | -   | -    | 1.1 | 1.1     | 1.0 | 1.0
      compression      | Euro 6b || -   | -   | -    | -   | -       | -   | -

  - test: A measured factor is never below 1, and an absent one is never 1
    with: {pollutant: co}
    examples: |
      deterioration.co || deterioration_factor
      1.234            || 1.234
      1                || 1
      0.9              || 1
      -                || missing

  - test: Euro 6 diesels have no assigned factor
    set: {deterioration: assigned, vehicle.ignition: compression}
    with: {pollutant: nox}
    examples: |
      stage   || deterioration_factor
      Euro 5b || 1.1
      Euro 6b || missing

  - test: Final value = measured × Ki × deterioration factor, so 200 × 1.1 × 1.5
    dossier: {deterioration: assigned, regeneration: {co: 1.1}}
    examples: |
      tests[0].co | tests[0].basis || limit/type1/E5/co
      200 mg/km   | measured       || pass 330 mg/km
      200 mg/km   | final          || pass 200 mg/km
      -           | measured       || missing

  - test: Without a word on regeneration nothing passes
    set: {regeneration: "-", "tests[0].co": 200 mg/km}
    expect:
      findings: {limit/type1/E5/co: missing}

  - test: THC+NOx takes the Ki of each part, so (20 × Ki + 100 × 1.2) × 1.1
    dossier:
      vehicle: {ignition: compression, fuels: [diesel]}
      deterioration: assigned
      regeneration: {nox: 1.2}
      tests: [{test: type1, fuel: B5}]
    examples: |
      tests[0].thc | tests[0].nox | tests[0].thc_nox | regeneration.thc || limit/type1/B5/thc_nox
      20 mg/km     | 100 mg/km    | -                | 1.05             || pass 155.1 mg/km
      20 mg/km     | 100 mg/km    | 119 mg/km        | 1.05             || pass 155.1 mg/km
      # The stated sum leaves 21 mg/km of THC: (21 × 1.05 + 120) × 1.1.
      20 mg/km     | 100 mg/km    | 121 mg/km        | 1.05             || pass 156.255 mg/km
      20 mg/km     | 100 mg/km    | -                | 1.2              || pass 158.4 mg/km
      -            | 100 mg/km    | 120 mg/km        | 1.05             || pass 155.1 mg/km
      -            | -            | 120 mg/km        | 1.2              || pass 158.4 mg/km
      -            | -            | 120 mg/km        | 1.05             || missing

  - test: One run is enough up to 0.70 of the limit, and none may exceed 1.10 of it
    examples: |
      tests[0].co  || limit/type1/E5/co
      700 mg/km    || pass
      700.1 mg/km  || missing
      1100 mg/km   || missing
      1100.1 mg/km || fail

  - test: Up to 0.85 of the limit, a second run may be enough
    set: {"tests[0].co": 850 mg/km}
    expect:
      findings:
        limit/type1/E5/co: {status: missing, says: At least one more run, source: unverified}

  - test: Above it, three are needed
    set: {"tests[0].co": 850.1 mg/km}
    expect:
      findings:
        limit/type1/E5/co: {status: missing, says: Two more runs}

  - test: Two runs
    dossier: {tests: [&run {test: type1, fuel: E5}, *run]}
    examples: |
      tests[0].co | tests[1].co  || limit/type1/E5/co
      850 mg/km   | 850 mg/km    || pass
      850.1 mg/km | 800 mg/km    || missing
      850 mg/km   | 850.1 mg/km  || missing
      700 mg/km   | 1000 mg/km   || pass
      600 mg/km   | 1000.1 mg/km || missing
      1000 mg/km  | 999.9 mg/km  || missing
      1000 mg/km  | 1000 mg/km   || fail
      600 mg/km   | 1100.1 mg/km || fail
      1050 mg/km  | 990 mg/km    || missing
      600 mg/km   | -            || missing

  - test: Three runs
    dossier: {tests: [*run, *run, *run]}
    examples: |
      tests[0].co | tests[1].co | tests[2].co  || limit/type1/E5/co
      999.9 mg/km | 999.9 mg/km | 999.9 mg/km  || pass
      1100 mg/km  | 950 mg/km   | 949.9 mg/km  || pass
      1100 mg/km  | 950 mg/km   | 950 mg/km    || fail
      1000 mg/km  | 500 mg/km   | 1000 mg/km   || fail
      500 mg/km   | 500 mg/km   | 1100.1 mg/km || fail

  - test: More than three runs are for a person to judge
    dossier: {tests: [&low {test: type1, fuel: E5, co: 500 mg/km}, *low, *low, *low]}
    examples: |
      tests[3].co  || limit/type1/E5/co
      500 mg/km    || review
      1100.1 mg/km || fail

  - test: The finding names the number of runs that it rests on
    dossier: {tests: [{test: type1, fuel: E5, co: 500 mg/km, nox: 40 mg/km}]}
    expect:
      findings:
        limit/type1/E5/co: {says: so one run is enough}
  - test: The same with two runs
    dossier: {tests: [*low, *low]}
    expect:
      findings:
        limit/type1/E5/co: {says: Two runs (}

  - test: Certified values pass at the limit
    set: {"tests[0].basis": final}
    examples: |
      tests[0].co  || limit/type1/E5/co
      1000 mg/km   || pass
      1000.1 mg/km || fail

  - test: A certified value does not shield a measured one
    dossier: {tests: [{test: type1, fuel: E5, basis: final}, *run]}
    examples: |
      tests[0].co  | tests[1].co  || limit/type1/E5/co
      500 mg/km    | 1100 mg/km   || review
      500 mg/km    | 1100.1 mg/km || fail
      1000.1 mg/km | 500 mg/km    || fail

  - test: One certified value above the limit fails
    dossier: {tests: [&certified {test: type1, fuel: E5, basis: final, co: 500 mg/km}, *certified]}
    set: {"tests[1].co": 1001 mg/km}
    expect:
      findings: {limit/type1/E5/co: fail}

  - test: The highest result that passes in one run is 0.70 × limit ÷ factors
    dossier: {deterioration: assigned, regeneration: {co: 1.25, thc: 1.4, nox: 1.12}}
    with: {fuel: B5}
    set: {vehicle.ignition: compression, vehicle.fuels: diesel}
    examples: |
      pollutant || highest_passing
      co        || about 186.666667
      thc_nox   || about 104.545455

  - test: A part above its whole needs a second look
    examples: |
      tests[0].nmhc | tests[0].thc | tests[0].nox | tests[0].thc_nox || plausibility/type1/E5/nmhc | plausibility/type1/E5/thc | plausibility/type1/E5/nox
      30 mg/km      | 30 mg/km     | -            | -                || absent                     | absent                    | absent
      31 mg/km      | 30 mg/km     | -            | 40 mg/km         || review                     | absent                    | absent
      -             | 30 mg/km     | -            | 29 mg/km         || absent                     | review                    | absent
      -             | -            | 30 mg/km     | 29 mg/km         || absent                     | absent                    | review

  - test: THC+NOx may differ from its parts by their rounding, here 1.5 mg/km
    set: {"tests[0].thc": 20 mg/km, "tests[0].nox": 100 mg/km}
    examples: |
      tests[0].thc_nox | tests[0].basis || plausibility/type1/E5/thc_nox
      121 mg/km        | measured       || absent
      122 mg/km        | measured       || review
      118 mg/km        | measured       || review
      121.5 mg/km      | measured       || absent
      121.51 mg/km     | measured       || review
      118.5 mg/km      | measured       || absent
      118.49 mg/km     | measured       || review
      0.1 g/km         | measured       || review
      130 mg/km        | final          || absent
      -                | measured       || absent

  - test: THC+NOx has no Ki of its own
    dossier: {regeneration: {co: 1.1}}
    examples: |
      vehicle.ignition | regeneration.thc_nox | regeneration.nox || plausibility/regeneration/thc_nox
      compression      | 1.3                  | -                || missing
      compression      | 1.3                  | 1.2              || review
      compression      | -                    | 1.2              || absent
      positive         | 1.3                  | -                || absent

  - test: The two states of charge of a plug-in hybrid are left to a person
    examples: |
      vehicle.powertrain | tests[0].test || condition/type1/states_of_charge
      plug_in_hybrid     | type1         || review
      plug_in_hybrid     | type4         || absent
      hybrid             | type1         || absent

  - test: The certificate's table of a diesel
    dossier:
      vehicle: {ignition: compression, fuels: [diesel]}
      stage: Euro 5a
      deterioration: assigned
      regeneration: {nox: 1.2}
      tests:
        - {test: type1, fuel: B5, co: 100 mg/km, thc: 20 mg/km, nox: 90 mg/km, pm: 1 mg/km}
        - {test: type1, fuel: B5, co: 120 mg/km, nox: 110 mg/km, thc_nox: 130 mg/km, pm: 2 mg/km}
    expect:
      sheets:  # CO, NOx, THC+NOx, PM
        Type 1 results (B5) / Run 1: 100.00 mg/km | 90.00 mg/km | 110.00 mg/km | 1.00 mg/km
        Type 1 results (B5) / Mean M: 110.00 mg/km | 100.00 mg/km | 120.00 mg/km | 1.50 mg/km
        Type 1 results (B5) / Ki: 1.0000 | 1.2000 | – | 1.0000
        Type 1 results (B5) / M × Ki: 110.00 mg/km | 120.00 mg/km | 140.00 mg/km | 1.50 mg/km
        Type 1 results (B5) / Deterioration factor DF: 1.5000 | 1.1000 | 1.1000 | 1.0000
        Type 1 results (B5) / Final value: 165.0 mg/km | 132.0 mg/km | 154.0 mg/km | 1.50 mg/km

  - test: A certified THC+NOx is taken as stated
    dossier:
      vehicle: {ignition: compression, fuels: [diesel]}
      tests: [{test: type1, fuel: B5, basis: final, thc_nox: 230 mg/km}]
    expect:
      findings: {limit/type1/B5/thc_nox: pass 230 mg/km}

  - test: A fourth run does not undo the failure of the first three
    dossier:
      tests:
        - {test: type1, fuel: E5, co: 1100 mg/km}
        - {test: type1, fuel: E5, co: 950 mg/km}
        - {test: type1, fuel: E5, co: 950 mg/km}
        - {test: type1, fuel: E5, co: 100 mg/km}
    examples: |
      tests[2].co || limit/type1/E5/co
      950 mg/km   || fail
      949 mg/km   || review

  - test: No decision settles runs that mix certified and measured values
    dossier:
      tests: [{test: type1, fuel: E5, co: 1050 mg/km}, {test: type1, fuel: E5, basis: final, co: 100 mg/km}]
      decisions: [{finding: limit/type1/E5/co, by: Example Authority, date: 2013-06-03, outcome: accept, reason: Made up.}]
    expect:
      findings: {limit/type1/E5/co: review}

  - test: A Ki that could not have been measured is questioned
    dossier: {regeneration: {co: 1.05}}
    examples: |
      regeneration.nox | regeneration.co2 || plausibility/regeneration/low_nox | plausibility/regeneration/low_co2
      0.89             | 0.98             || review                            | absent
      0.9              | 0.97             || absent                            | review

  - test: Results that look like the wrong unit or a lost exponent are questioned
    examples: |
      tests[0].co | tests[0].nox | tests[0].pn || plausibility/type1/E5/size
      5 mg/km     | 0.5 mg/km    | 5e8         || absent
      4.9 mg/km   | 0.5 mg/km    | -           || review
      5 mg/km     | 0.49 mg/km   | -           || review
      -           | 0 mg/km      | -           || review
      200 mg/km   | 15 mg/km     | 4.9e8       || review

  - test: A final THC+NOx is no less than its parts, here 20 + 82.5 = 100 × 1.01 + 1.5
    dossier:
      vehicle: {ignition: compression, fuels: [diesel]}
      tests: [{test: type1, fuel: B5, basis: final, thc: 20 mg/km, thc_nox: 100 mg/km}]
    examples: |
      tests[0].nox || limit/type1/B5/thc_nox | plausibility/type1/B5/final_thc_nox
      70 mg/km     || pass 100 mg/km         | absent
      82.5 mg/km   || pass 102.5 mg/km       | absent
      82.6 mg/km   || pass 102.6 mg/km       | review

  - test: The highest passing THC+NOx, of 0.7 × 230 = 161 mg/km, takes the Ki of each part
    dossier:
      vehicle: {ignition: compression, fuels: [diesel]}
      regeneration: {nox: 1.25}
      tests: [{test: type1, fuel: B5}]
    with: {test: type1, fuel: B5, pollutant: thc_nox}
    examples: |
      tests[0].nox | regeneration.thc || highest_passing
      # (161 − 125) ÷ 1.2 + 100
      100 mg/km    | 1.2              || 130 mg/km
      100 mg/km    | 1.25             || 128.8 mg/km
      -            | 1.2              || 128.8 mg/km
      -            | 1.4              || 115 mg/km

# Made-up results. The NOx limit is 60 mg/km, and every factor is 1 unless a test says otherwise.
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

tests:
  - test: One run is enough up to 0.9 of the limit; a certified value, up to the limit
    examples: |
      tests[0].nox | tests[0].basis || limit/type1/E10/H/nox
      54 mg/km     | measured       || pass 54 mg/km
      54.01 mg/km  | measured       || missing
      55 mg/km     | measured       || missing
      60 mg/km     | measured       || missing
      60.01 mg/km  | measured       || fail
      60 mg/km     | final          || pass
      60.01 mg/km  | final          || fail
      -            | measured       || missing

  - test: No mean saves a run above the limit
    dossier: {tests: [{test: type1, fuel: E10, nox: 1 mg/km}, {test: type1, fuel: E10, nox: 1 mg/km}]}
    examples: |
      tests[0].nox | tests[1].nox | tests[1].basis || limit/type1/E10/H/nox
      60 mg/km     | 60 mg/km     | measured       || pass 60 mg/km
      20 mg/km     | 60.01 mg/km  | measured       || fail
      20 mg/km     | 20 mg/km     | final          || review

  - test: Three runs
    dossier: {tests: [{test: type1, fuel: E10, nox: 55 mg/km}, {test: type1, fuel: E10, nox: 59 mg/km}, {test: type1, fuel: E10, nox: 60 mg/km}]}
    expect:
      findings: {limit/type1/E10/H/nox: pass}

  - test: Four runs are too many
    dossier: {tests: [{test: type1, fuel: E10, nox: 20 mg/km}, {test: type1, fuel: E10, nox: 20 mg/km}, {test: type1, fuel: E10, nox: 20 mg/km}, {test: type1, fuel: E10, nox: 20 mg/km}]}
    expect:
      findings: {limit/type1/E10/H/nox: review}

  - test: H and L are judged apart, and the family takes the higher
    with: {fuel: E10, pollutant: nox}
    dossier: {tests: [{test: type1, fuel: E10, nox: 20 mg/km}, {test: type1, fuel: E10, vehicle: L, nox: 56 mg/km}]}
    expect:
      findings: {limit/type1/E10/H/nox: pass, limit/type1/E10/L/nox: missing}
      values: {family_emission: 56 mg/km}

  - test: Vehicle H, and a vehicle with a declared value, need a run
    dossier: {declared: [{fuel: E10, vehicle: L, co2: 130 g/km}]}
    examples: |
      tests[0].vehicle || test/type1/E10/H | test/type1/E10/L
      H                || absent           | missing
      L                || missing          | absent

  - test: Assigned factors
    across: pollutant
    value: assigned_factors
    examples: |
      vehicle.ignition || co  | thc | nmhc | nox | thc_nox | pm  | pn
      positive         || 1.5 | 1.3 | 1.3  | 1.6 | -       | 1.0 | 1.0
      compression      || -   | -   | -    | -   | -       | -   | -

  - test: Ki comes before deterioration, and the plan works back through both
    dossier: {deterioration: assigned, regeneration: {nox: +3 mg/km}}
    expect:
      findings: {limit/type1/E10/H/nox: {value: 36.8 mg/km}}
      plan:
        type1/E10/nox: 60 mg/km | 30.75 mg/km

  - test: Ki never applies to the particle number
    dossier: {regeneration: {pn: 2}}
    set: {"tests[0].pn": 1e11}
    expect:
      findings: {limit/type1/E10/H/pn: {value: "1e11 #/km"}, plausibility/regeneration/pn: not_applicable}
      plan:
        type1/E10/pn: "6e11 #/km | 5.4e11 #/km"

  - test: THC+NOx is 30 × 1.2 + 20 × 1.05 + 7, unless the sum or its own Ki gives more. At most (146 - 21) / 1.2 + 20 passes
    with: {fuel: B7, pollutant: thc_nox, test_vehicle: H}
    dossier: {vehicle: {ignition: compression, fuels: [diesel]}, regeneration: {thc: 1.2, nox: 1.05}, deterioration: {thc_nox: +7 mg/km}}
    set: {"tests[0].fuel": B7}
    examples: |
      tests[0].thc | tests[0].thc_nox | regeneration.thc_nox || limit/type1/B7/H/thc_nox | highest_passing
      30 mg/km     | -                | -                    || pass 64 mg/km            | about 124.167 mg/km
      -            | 50 mg/km         | -                    || pass 64 mg/km            | about 124.167 mg/km
      30 mg/km     | 60 mg/km         | -                    || pass 76 mg/km            | about 124.167 mg/km
      30 mg/km     | -                | 2                    || pass 107 mg/km           | 73 mg/km

  - test: A certified sum is at least its parts
    dossier: {vehicle: {ignition: compression, fuels: [diesel]}, tests: [{test: type1, fuel: B7, basis: final, thc: 160 mg/km, nox: 20 mg/km}]}
    examples: |
      tests[0].thc_nox || limit/type1/B7/H/thc_nox | plausibility/type1/B7/final_thc_nox
      180 mg/km        || fail 180 mg/km           | absent
      100 mg/km        || fail 180 mg/km           | review

  - test: The particle number limit
    with: {pollutant: pn}
    examples: |
      stage   | vehicle.category | vehicle.reference_mass | vehicle.ignition || type1_limit
      Euro 6b | M1               | 1425 kg                | positive         || 6e12 #/km
      Euro 6b | M1               | 1425 kg                | compression      || 6e11 #/km
      Euro 6c | M1               | 1425 kg                | positive         || 6e11 #/km
      Euro 6d | N1               | 1425 kg                | positive         || 6e11 #/km
      Euro 6d | N2               | 2425 kg                | positive         || 6e11 #/km

  - test: What is limited on each fuel
    examples: |
      vehicle.fuels | vehicle.direct_injection | fuel  || limited_pollutants
      petrol        | yes                      | E10   || co, thc, nmhc, nox, pm, pn
      petrol        | no                       | E10   || co, thc, nmhc, nox
      petrol, lpg   | yes                      | LPG-A || co, thc, nmhc, nox
      hydrogen      | yes                      | H2    || nox

  - test: A high result that a claim switches off is questioned
    set: {vehicle.direct_injection: no, "tests[0].pm": 5 mg/km}
    expect:
      findings: {contradiction/type1/E10/pm: review}

  - test: Nothing is limited on electricity
    with: {fuel: electricity, pollutant: co}
    expect:
      values: {is_measured: no}

  - test: The finding says why the runs are enough
    expect:
      findings: {limit/type1/E10/H/nox: {status: pass, says: "so one run is enough"}}

  - test: A certified value needs no count of runs
    set: {"tests[0].basis": final}
    expect:
      findings: {limit/type1/E10/H/nox: {status: pass, says: The certified value}}

  - test: Of two runs, each is held against the limit itself
    dossier: {tests: [{test: type1, fuel: E10, nox: 55 mg/km}, {test: type1, fuel: E10, nox: 60 mg/km}]}
    expect:
      findings: {limit/type1/E10/H/nox: {status: pass, says: Each run}}

  - test: A gas family member's NOx takes r = 25 / 20, so 54 / 1.25 passes; what has no limit on gas takes no r
    with: {fuel: G20, test_vehicle: H, run: "item(tests, 1)"}
    dossier:
      vehicle: {fuels: [ng]}
      tests: [{test: type1, fuel: G20, thc: 30 mg/km, nox: 20 mg/km, pn: 1e11}]
      family:
        role: member
        parents:
          - regulation: eu-2017-1151
            date: 2022-03-01
            stage: Euro 6d-ISC-FCM
            vehicle: {category: M1, reference_mass: 1425 kg, powertrain: combustion, ignition: positive, fuels: [ng]}
            tests: [{test: type1, fuel: G20, nox: 20 mg/km}, {test: type1, fuel: G25, nox: 25 mg/km}]
    expect:
      values:
        value_with_ki(pollutant="nox"): 25 mg/km
        highest_passing(pollutant="nox"): 43.2 mg/km
        value_with_ki(pollutant="pn"): "1e11 #/km"
        value_with_ki(pollutant="thc_nox"): 50 mg/km

# A made-up natural gas member, run on G20, and its parent. Expected values follow Annex I, points 1.1.2 and 1.1.3.
dossier:
  regulation: eu-692-2008
  date: 2012-01-01
  approval: new_type
  stage: Euro 5b
  vehicle: &vehicle {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [ng]}
  deterioration: assigned
  regeneration: {nox: 1.1}
  tests: [&g20 {test: type1, fuel: G20, co: 100 mg/km, thc: 40 mg/km, nmhc: 5 mg/km, nox: 16 mg/km}]
  family:
    role: member
    parents:
      - &parent
        regulation: eu-692-2008
        date: 2012-01-01
        vehicle: *vehicle
        tests: [*g20, &g25 {test: type1, fuel: G25, co: 80 mg/km, thc: 40 mg/km, nmhc: 5 mg/km, nox: 20 mg/km}]

tests:
  - test: On G20 a result is multiplied by r if r is above 1, and on G25 divided by it if it is below 1
    with: {pollutant: nox}
    across: fuel
    value: correction
    examples: |
      family.parents[0].tests[1].nox || G20  | G25
      20 mg/km                       || 1.25 | 1
      16 mg/km                       || 1    | 1
      12.8 mg/km                     || 1    | 1.25

  - test: The same holds for LPG, with r = B ÷ A
    set: {vehicle.fuels: lpg, "family.parents[0].tests[0].fuel": LPG-A, "family.parents[0].tests[1].fuel": LPG-B}
    with: {pollutant: nox}
    across: fuel
    value: correction
    examples: |
      family.parents[0].tests[1].nox || LPG-A | LPG-B
      20 mg/km                       || 1.25  | 1
      16 mg/km                       || 1     | 1
      12.8 mg/km                     || 1     | 1.25

  - test: The member's final NOx is 16 × 1.25 × 1.1 × 1.6
    with: {fuel: G20, pollutant: nox}
    expect:
      findings:
        limit/type1/G20/nox: {status: pass, value: 35.2 mg/km, cites: "point 1.1.3(b)"}
        test/type1/G25: absent
        family/role: absent
      figures: {ratio/r/nox: 1.25, ratio/r/co: 0.8}
      values: {highest_passing: about 19.0909091}
      sheets:  # CO, THC, NMHC, NOx
        Type 1 results (G20) / Correction for r: 1.0000 | 1.0000 | 1.0000 | 1.2500
        Type 1 results (G20) / Corrected mean M: 100.00 mg/km | 40.00 mg/km | 5.00 mg/km | 20.00 mg/km
        Type 1 results (G20) / M × Ki: 100.00 mg/km | 40.00 mg/km | 5.00 mg/km | 22.00 mg/km

  - test: A member run on both gases takes no correction
    dossier: {tests: [*g20, *g25]}
    expect:
      findings: {limit/type1/G20/nox: pass 28.16 mg/km}

  - test: A ratio that divides by zero is for a person, but hides neither a failure nor a run that is due
    set: {"family.parents[0].tests[0].nox": 0 mg/km}
    examples: |
      tests[0].nox || limit/type1/G20/nox
      16 mg/km     || review
      26 mg/km     || missing
      40 mg/km     || fail

  - test: A parent's repeated runs are averaged first, so r = 20 ÷ ((16 + 24) ÷ 2)
    dossier: {family: {role: parent, parents: ~}, tests: [*g20, *g25, {test: type1, fuel: G20, nox: 24 mg/km}]}
    expect:
      figures: {ratio/r/nox: 1}
      findings: {family/role: absent}

  - test: Measured and certified values give no ratio
    dossier: {tests: [*g20, *g25]}
    with: {fuel: G20, pollutant: nox}
    examples: |
      tests[0].basis | tests[1].basis || ratio
      final          | final          || 1.25
      final          | measured       || review

  - test: With two parents the less favourable correction is taken
    dossier: {family: {parents: [*parent, *parent]}}
    set: {"family.parents[1].tests[1].nox": 24 mg/km}
    with: {fuel: G20, pollutant: nox}
    expect:
      values: {correction: 1.5}

  - test: A parent, or a vehicle with no family, is run on both gases; a member on one
    dossier: {family: ~}
    with: {test: type1}
    examples: |
      family.role | vehicle.fuels || fuels_due        | first_gases
      parent      | ng            || G20, G25         | G20
      parent      | lpg           || LPG-A, LPG-B     | LPG-A
      parent      | petrol, lpg   || E5, LPG-A, LPG-B | LPG-A
      member      | ng            || G20              | G20
      member      | lpg           || LPG-A            | LPG-A

  - test: A vehicle with no family stands alone
    dossier: {family: ~}
    expect:
      findings: {test/type1/G25: missing, family/role: absent}

  - test: At most 60 seconds on petrol
    examples: |
      vehicle.fuels | tests[0].petrol_time || condition/type1/G20/petrol_time
      petrol, ng    | 60 s                 || pass
      petrol, ng    | 60.1 s               || fail
      petrol, ng    | -                    || missing
      ng            | -                    || absent
      ng            | 61 s                 || fail

  - test: The switch between natural gases
    examples: |
      family.role | tests[0].fuel_switch_used || condition/type1/G20/fuel_switch_used
      parent      | no                        || pass
      parent      | yes                       || fail
      parent      | -                         || missing
      member      | no                        || pass
      member      | yes                       || review
      member      | -                         || absent

  - test: The rule on the switch is not for LPG
    set: {vehicle.fuels: lpg, family.role: parent, "tests[0].fuel": LPG-A, "tests[0].fuel_switch_used": yes}
    expect:
      findings: {condition/type1/LPG-A/fuel_switch_used: absent}

  - test: A parent that names parents
    set: {family.role: parent}
    expect:
      findings:
        family/role: {status: review, says: Parents are named}

  - test: A family without a gas
    set: {vehicle.fuels: petrol}
    expect:
      findings:
        family/role: {status: review, says: not tested on LPG}
        family/parent: absent

  - test: No correction is laid down for another fuel
    with: {fuel: E5, pollutant: nox, parent: "item(family.parents, 1)"}
    set: {vehicle.fuels: "ng, h2ng"}
    expect:
      values: {correction_by_parent: review, gas_pair.first: "-", gas_pair.second: "-"}

  - test: One use of the switch in two runs fails
    dossier: {family: ~, tests: [*g20, *g20]}
    set: {"tests[0].fuel_switch_used": no, "tests[1].fuel_switch_used": yes}
    expect:
      findings: {condition/type1/G20/fuel_switch_used: fail}

  - test: A member's certified values are not corrected again
    set: {"tests[0].basis": final}
    expect:
      findings: {limit/type1/G20/nox: pass 16 mg/km}

  - test: Under WLTP too, a vehicle that stands alone is tested on both natural gases, and a member on one, even if it also runs on H2NG
    set: {regulation: eu-2017-1151, date: 2019-01-01, stage: Euro 6d-TEMP, vehicle.fuels: [ng, h2ng], family.parents: "-"}
    with: {test: type1}
    examples: |
      family.role | vehicle_fuel || type1_fuels_due
      parent      | ng           || G20, G25
      member      | ng           || G20

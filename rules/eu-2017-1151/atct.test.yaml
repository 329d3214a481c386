# Made-up results: 150.1 g/km at 23 °C, and 153.4 g/km at 14 °C.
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
  tests:
    - {test: type1, fuel: E10, co: 300 mg/km, thc: 30 mg/km, nmhc: 22 mg/km, nox: 20 mg/km, density: 0.750 kg/l,
       phases: {low: {distance: 3.09 km, co2: 150.1 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 150.1 g/km, battery: 0 Wh}, high: {distance: 7.16 km, co2: 150.1 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 150.1 g/km, battery: 0 Wh}}}
    - {test: atct, fuel: E10, co: 300 mg/km, thc: 30 mg/km, nmhc: 22 mg/km, nox: 20 mg/km, density: 0.750 kg/l,
       phases: {low: {distance: 3.09 km, co2: 153.4 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 153.4 g/km, battery: 0 Wh}, high: {distance: 7.16 km, co2: 153.4 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 153.4 g/km, battery: 0 Wh}}}

tests:
  - test: Of a stated and a computed factor the higher counts
    examples: |
      atct_factor || atct/E10/factor | condition/atct/E10/factor | plausibility/atct/E10/factor
      -           || 1.0220          | pass                      | absent
      1.03        || 1.03            | pass                      | absent
      1.0219      || 1.0220          | pass                      | absent
      1.0218      || 1.0220          | review                    | absent

  - test: A factor below 1 is raised only under the worst-case cool-down
    dossier: 
      tests:
      - {test: type1, fuel: E10, co: 300 mg/km, thc: 30 mg/km, nmhc: 22 mg/km, nox: 20 mg/km, density: 0.750 kg/l,
         phases: {low: {distance: 3.09 km, co2: 150.1 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 150.1 g/km, battery: 0 Wh}, high: {distance: 7.16 km, co2: 150.1 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 150.1 g/km, battery: 0 Wh}}}
      - {test: atct, fuel: E10, co: 300 mg/km, thc: 30 mg/km, nmhc: 22 mg/km, nox: 20 mg/km, density: 0.750 kg/l,
         phases: {low: {distance: 3.09 km, co2: 145 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 145 g/km, battery: 0 Wh}, high: {distance: 7.16 km, co2: 145 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 145 g/km, battery: 0 Wh}}}
    set: {atct_factor: "-"}
    examples: |
      tests[1].worst_case_cool_down || atct/E10/factor | plausibility/atct/E10/factor
      no                            || 0.9660          | review
      yes                           || 1               | review

  - test: Both runs are of vehicle H
    examples: |
      tests[0].vehicle | tests[1].vehicle || condition/atct/E10/factor
      L                | H                || missing
      H                | L                || review

  - test: The limits bind the run without Ki or deterioration
    dossier: {deterioration: assigned, regeneration: {nox: 1.1}}
    examples: |
      tests[1].nox || limit/atct/E10/nox
      60 mg/km     || pass
      60.01 mg/km  || fail

  - test: A vehicle that takes the factor of another
    dossier: {tests: [], atct_family: {tested_capacity: 1 l}}
    examples: |
      vehicle.engine_capacity | atct_family.insulation | atct_family.cool_down_difference || condition/atct/family
      1.3 l                   | 90.1 %                 | -2                               || review
      1 l                     | -                      | -                                || review
      1.301 l                 | -                      | -                                || fail
      0.999 l                 | -                      | -                                || fail
      1 l                     | 90 %                   | -                                || fail
      1 l                     | -                      | -3                               || fail

  - test: A run on one fuel does not vouch for the stated factor on another
    examples: |
      vehicle.fuels || condition/atct/family
      petrol        || absent
      petrol, lpg   || review

  - test: The denser air raises f2 by 293 / 287
    dossier: {road_loads: {H: {f2: 0.03 N/(km/h)2}}}
    expect:
      figures: {atct/f2: about 0.030627 N/(km/h)2}

  - test: The factor is reported to four decimals
    set: {atct_factor: 1.03125}
    expect:
      figures: {atct/E10/factor: {reported: "1.0313"}}

  - test: A factor outside 0.98 to 1.15 is questioned
    dossier:
      tests:
        - {test: type1, fuel: E10, co: 300 mg/km, thc: 30 mg/km, density: 0.750 kg/l,
           phases: &phases {
             low: {distance: 3.09 km, co2: 90 g/km, battery: 0 Wh}, medium: {distance: 4.76 km, co2: 90 g/km, battery: 0 Wh},
             high: {distance: 7.16 km, co2: 90 g/km, battery: 0 Wh}, extra_high: {distance: 8.25 km, co2: 90 g/km, battery: 0 Wh}}}
        - {test: atct, fuel: E10, co: 300 mg/km, thc: 30 mg/km, density: 0.750 kg/l, phases: *phases}
    set: {"tests[0].co2": 100 g/km}
    examples: |
      tests[1].co2 || plausibility/atct/E10/factor
      97.99 g/km   || review
      98 g/km      || absent
      115 g/km     || absent
      115.01 g/km  || review

  - test: One run with the worst-case cool-down is enough to raise 90 / 100 to 1
    with: {fuel: E10}
    dossier:
      tests:
        - {test: type1, fuel: E10, co: 300 mg/km, thc: 30 mg/km, density: 0.750 kg/l, phases: *phases, co2: 100 g/km}
        - {test: atct, fuel: E10, co: 300 mg/km, thc: 30 mg/km, density: 0.750 kg/l, phases: *phases}
        - {test: atct, fuel: E10, co: 300 mg/km, thc: 30 mg/km, density: 0.750 kg/l, phases: *phases}
    examples: |
      tests[2].worst_case_cool_down || computed_correction
      no                            || 0.9
      yes                           || 1

  - test: A certified result is past step 3, so it gives no factor
    set: {"tests[0].basis": final}
    expect:
      findings: {condition/atct/E10/factor: {status: review, says: not certified ones}}

  - test: A gas that was not run at 14 °C takes the factor of the other gas of its pair, and of no other fuel
    dossier: {vehicle: {fuels: [petrol, lpg]}, tests: [{test: atct, fuel: E10}, {test: atct, fuel: LPG-A}]}
    across: fuel
    value: atct_fuel
    examples: |
      tests[0].fuel || E10 | LPG-A | LPG-B
      E10           || E10 | LPG-A | LPG-A
      LPG-B         || E10 | LPG-A | LPG-B

  - test: Without a run at 14 °C, no road load is given for one
    dossier: {road_loads: {H: {f2: 0.03 N/(km/h)2}}, tests: [{test: type1, fuel: E10}]}
    expect:
      figures: {atct/f2: absent}

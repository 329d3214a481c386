# One made-up cycle of 23.27 km, against a trace of 23.2663 km.
dossier:
  regulation: eu-2017-1151
  date: 2022-03-01
  approval: new_type
  stage: Euro 6d-ISC-FCM
  vehicle: {category: M1, reference_mass: 1825 kg, powertrain: plug_in_hybrid, ignition: positive, direct_injection: no,
            fuels: [petrol, electricity], top_speed: 195 km/h}
  tests:
    - test: type1
      fuel: E10
      condition: depleting
      cycles:
        - co: 100 mg/km
          thc: 20 mg/km
          nmhc: 20 mg/km
          nox: 0 mg/km
          phases: &phases
            low: {distance: 3.1 km, co2: 0 g/km, battery: -450 Wh}
            medium: {distance: 4.76 km, co2: 0 g/km, battery: -700 Wh}
            high: {distance: 7.16 km, co2: 0 g/km, battery: -1100 Wh}
            extra_high: {distance: 8.25 km, co2: 0 g/km, battery: -1700 Wh}

tests:
  - test: A cycle is within 2 % of the trace, from 22.801 to 23.7316 km
    examples: |
      tests[0].cycles[0].phases.low.distance || plausibility/type1/E10/cycle_distance
      3.56 km                                || absent
      3.57 km                                || review
      2.64 km                                || absent
      2.63 km                                || review

  - test: NMHC is part of THC
    examples: |
      tests[0].cycles[0].nmhc || contradiction/type1/E10/cycle_figures
      20 mg/km                || absent
      20.1 mg/km              || review

  - test: An engine that used fuel emitted something
    examples: |
      tests[0].cycles[0].co | tests[0].cycles[0].phases.high.co2 || contradiction/type1/E10/cycle_figures
      0 mg/km               | 1 g/km                             || absent
      0 mg/km               | 1.1 g/km                           || review
      100 mg/km             | 1.1 g/km                           || absent

  - test: A phase is driven on fuel or on the battery
    examples: |
      tests[0].cycles[0].phases.low.battery | tests[0].cycles[0].phases.low.co2 || contradiction/type1/E10/cycle_figures
      -155 Wh                               | 1 g/km                            || absent
      -154 Wh                               | 1 g/km                            || review
      -154 Wh                               | 1.1 g/km                          || absent

  - test: Every phase of an electric vehicle drains the battery
    set: {vehicle: {category: M1, powertrain: electric, fuels: [electricity], top_speed: 160 km/h}, tests: [{test: type1, fuel: electricity, cycles: [{phases: *phases}]}]}
    examples: |
      tests[0].cycles[0].phases.low.battery || contradiction/type1/electricity/cycle_figures
      -155 Wh                               || absent
      -154 Wh                               || review
      450 Wh                                || review

  - test: CO2 beside the cycles is not dropped in silence
    examples: |
      tests[0].co2 || contradiction/type1/E10/H/depleting
      -            || absent
      90 g/km      || review

  - test: A cycle's result in g/km that is written as mg/km is questioned
    set: {"tests[0].cycles[0].nox": 0.09 mg/km}
    expect: {findings: {plausibility/type1/E10/sizedepleting: review}}

  - test: The fuel consumption of the cycles needs the density
    examples: |
      tests[0].density || depleting/E10/H/density
      -                || missing
      0.75 kg/l        || pass

  - test: Exactly 2 % over the 23.19358 km of class 3a is within it
    set: {vehicle.top_speed: 119 km/h}
    examples: |
      tests[0].cycles[0].phases.low.distance || plausibility/type1/E10/cycle_distance
      3.487455 km                            || absent
      3.487456 km                            || review

  - test: One odd cycle among sound ones is questioned
    dossier:
      tests: [{test: type1, fuel: E10, condition: depleting, cycles: [&cycle {co: 0 mg/km, thc: 20 mg/km, nox: 0 mg/km, nmhc: 20 mg/km, phases: *phases}, *cycle]}]
    examples: |
      tests[0].cycles[1].nmhc | tests[0].cycles[1].phases.high.co2 || contradiction/type1/E10/cycle_figures
      20 mg/km                | 0 g/km                             || absent
      21 mg/km                | 0 g/km                             || review
      20 mg/km                | 90 g/km                            || review

  - test: A run without cycles has none to question
    set: {"tests[0].cycles": "-"}
    expect: {values: {count(runs_with_cycles): 0}}

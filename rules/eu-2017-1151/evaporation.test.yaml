# Made-up vehicles. Figures from Annex VI and Table 3 of Regulation 715/2007.
dossier:
  regulation: eu-2017-1151
  date: 2021-03-01
  approval: new_type
  stage: Euro 6d-ISC-FCM
  vehicle: {category: M1, reference_mass: 1425 kg, mass_in_running_order: 1400 kg, power: 96 kW, top_speed: 195 km/h,
            powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}
  tests: [{test: type4, fuel: E10, hot_soak: 0.2 g, day1: 0.5 g, day2: 0.45 g, permeability: 0.12 g}]

tests:
  - test: The sum, with twice the permeability factor, must be below 2 g
    examples: |
      tests[0].day2 | tests[0].permeability || limit/type4/E10/thc | condition/type4/E10/procedure
      0.45 g        | 0.12 g                || pass 1.39 g/test    | pass
      1.059 g       | 0.12 g                || pass 1.999 g/test   | pass
      1.06 g        | 120 mg                || fail 2 g/test       | pass
      -             | 0.12 g                || missing             | missing
      0.45 g        | -                     || missing             | missing
      1.3 g         | -                     || fail                | missing

  - test: A good second run does not mend a bad first one
    dossier:
      tests:
        - {test: type4, fuel: E10, hot_soak: 0.2 g, day1: 0.5 g, day2: 1.1 g, permeability: 0.12 g}
        - {test: type4, fuel: E10, hot_soak: 0.2 g, day1: 0.5 g, day2: 0.45 g, permeability: 0.12 g}
    expect: {findings: {limit/type4/E10/thc: fail}}

  - test: The assigned factor is for multilayer and metal tanks
    examples: |
      vehicle.tank_material | tests[0].permeability || condition/type4/E10/permeability
      multilayer            | 0.12 g                || pass
      metal                 | 0.12 g                || pass
      monolayer             | 0.12 g                || fail
      -                     | 0.12 g                || missing
      monolayer             | 0.121 g               || pass
      -                     | 0 g                   || pass

  - test: A measured factor has three significant digits; beside a stated one, the higher counts
    set: {vehicle.tank_material: monolayer, "tests[0].tank_week3": 0.1 g}
    examples: |
      tests[0].tank_week20 | tests[0].permeability || limit/type4/E10/thc | condition/type4/E10/permeability | plausibility/type4/E10/permeability
      0.22 g               | -                     || pass 1.39 g/test    | pass 0.12 g                      | absent
      0.22345 g            | -                     || pass 1.396 g/test   | pass 0.123 g                     | absent
      0.225 g              | 0.12 g                || pass 1.4 g/test     | pass 0.125 g                     | pass
      0.226 g              | 0.12 g                || pass 1.402 g/test   | pass 0.126 g                     | review
      0.2 g                | 0.12 g                || pass 1.39 g/test    | pass 0.12 g                      | review
      0.099 g              | -                     || pass 1.148 g/test   | review                           | absent
      -                    | 0.12 g                || pass 1.39 g/test    | missing                          | absent

  - test: A stated result beside its parts
    examples: |
      tests[0].thc | tests[0].day2 || limit/type4/E10/thc | plausibility/type4/E10/thc
      1.44 g/test  | 0.45 g        || pass 1.44 g/test    | pass
      1.45 g/test  | 0.45 g        || pass 1.45 g/test    | review
      1.4 g/test   | 1.06 g        || fail 2 g/test       | review
      1.4 g/test   | -             || pass 1.4 g/test     | absent

  - test: The one-day test is for the stages without the revised procedure, until August 2019
    dossier: {tests: [{test: type4, fuel: E10, thc: 1.2 g/test}]}
    examples: |
      stage             | date       || condition/type4/E10/procedure | limit/type4/E10/thc | condition/type4/E10/permeability
      Euro 6b           | 2017-08-01 || pass                          | pass 1.2 g/test     | absent
      Euro 6c           | 2017-08-01 || pass                          | pass 1.2 g/test     | absent
      Euro 6d-TEMP      | 2018-03-01 || pass                          | pass 1.2 g/test     | absent
      Euro 6d-TEMP-ISC  | 2019-08-31 || pass                          | pass 1.2 g/test     | absent
      Euro 6d-TEMP-ISC  | 2019-09-01 || missing                       | pass 1.2 g/test     | absent
      Euro 6d-TEMP-EVAP | 2018-03-01 || missing                       | pass 1.2 g/test     | absent
      Euro 6d           | 2018-03-01 || missing                       | pass 1.2 g/test     | absent

  - test: A high result of a vehicle that is said not to need the test
    set: {vehicle.fuels: [petrol, lpg], vehicle.petrol_emergency_only: yes, vehicle.petrol_tank: 14 l}
    examples: |
      tests[0].day2 || contradiction/type4/E10/parts | limit/type4/E10/thc
      1.05 g        || absent                        | absent
      1.06 g        || review                        | absent

  - test: The plan has the limit
    expect: {plan: {type4/E10/thc: 2 g/test}}

  - test: A run without a result is asked for the parts of the two-day test
    dossier: {tests: [{test: type4, fuel: E10}]}
    examples: |
      tests[0].hot_soak | tests[0].thc || condition/type4/E10/permeability
      -                 | -            || missing
      0.2 g             | 1.2 g/test   || missing
      -                 | 1.2 g/test   || absent

  - test: A high result that is judged is not also reported as unjudged
    set: {"tests[0].day2": 1.5 g}
    expect: {findings: {limit/type4/E10/thc: fail, contradiction/type4/E10/parts: absent}}

# Made-up type 2 results. Lambda was calculated apart, by the formula of UN R83, paragraph 5.3.7.3.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}
  tests: [{test: type2, fuel: E5}]

tests:
  - test: The general limits for CO, and the lowest speed of high idle
    examples: |
      tests[0].co_idle | tests[0].co_high_idle | tests[0].high_idle_speed || limit/type2/E5/co_idle | limit/type2/E5/co_high_idle | condition/type2/E5/high_idle_speed
      0.3 %            | 0.2 %                 | 2000 rpm                 || pass                   | pass                        | pass
      0.31 %           | 0.21 %                | 1999 rpm                 || fail                   | fail                        | fail
      -                | -                     | -                        || missing                | missing                     | missing

  - test: The manufacturer's figure can lower the limit and never raise it
    with: {pollutant: co_idle}
    examples: |
      vehicle.idle_specification.co_idle || idle_limit
      0.1 %                              || 0.1 %
      0.5 %                              || 0.3 %

  - test: Lambda is 1 ± 0.03, or as the manufacturer specifies
    examples: |
      tests[0].lambda | vehicle.idle_specification.lambda_min | vehicle.idle_specification.lambda_max || limit/type2/E5/lambda
      0.969           | -                                     | -                                     || fail
      0.97            | -                                     | -                                     || pass
      1.03            | -                                     | -                                     || pass
      1.031           | -                                     | -                                     || fail
      1.2             | 1.1                                   | 1.3                                   || pass
      1.0             | 1.1                                   | 1.3                                   || fail
      -               | -                                     | -                                     || missing

  - test: Atomic ratios (Annex IV, Appendix 1, point 2.2)
    set: {date: 2011-01-01}
    examples: |
      fuel  || atomic_ratios.Hcv | atomic_ratios.Ocv
      E5    || 1.89              | 0.016
      LPG-A || 2.53              | 0
      LPG-B || 2.53              | 0
      G20   || 4.0               | 0
      G25   || 4.0               | 0
      E85   || 2.74              | 0.39
      B5    || review            | 0

  - test: Lambda from the gas readings
    dossier:
      tests: [&gases {test: type2, fuel: E5, co2: 14.5 %, co_high_idle: 0.2 %, o2: 0.3 %, hc: 100 ppm, k1: 0.0006}]
    expect:
      figures: {lambda/E5: about 1.00392602}
      findings:
        limit/type2/E5/lambda: pass about 1.00392602
        plausibility/type2/E5/lambda: absent

  - test: Of a stated lambda and the readings' 1.003926, the one further from 1 is judged; they may differ by 0.005
    dossier: {tests: [*gases]}
    examples: |
      tests[0].lambda || limit/type2/E5/lambda | plausibility/type2/E5/lambda
      1.004           || pass 1.004            | pass
      1.0089          || pass 1.0089           | pass
      1.009           || pass 1.009            | review
      1               || pass about 1.003926   | pass
      0.999           || pass about 1.003926   | pass
      0.9989          || pass about 1.003926   | review
      0.9961          || pass about 1.003926   | review
      0.996           || pass 0.996            | review
      1.04            || fail                  | review

  - test: Without gas readings nothing is recomputed
    set: {"tests[0].lambda": 1.004}
    expect:
      findings: {plausibility/type2/E5/lambda: absent}

  - test: The speed of high idle was read in a parallel text
    set: {"tests[0].high_idle_speed": 2000 rpm}
    expect:
      findings: {condition/type2/E5/high_idle_speed: {status: pass, source: parallel}}

  - test: A lambda typed as 1 does not hide readings that give about 1.09
    dossier: {tests: [*gases]}
    set: {"tests[0].lambda": 1, "tests[0].o2": 2.2 %}
    expect:
      findings: {limit/type2/E5/lambda: fail, plausibility/type2/E5/lambda: review}

  - test: The stated lambda is kept unless the readings, here (10 + 0.2 + 10) ÷ 20, are further from 1
    with: {fuel: G20, run: "item(tests, 1)"}
    dossier: {vehicle: {fuels: [ng]}, tests: [{test: type2, fuel: G20, co2: 10 %, co_high_idle: 0 %, o2: 0.2 %, hc: 0 ppm, k1: 0.0006}]}
    examples: |
      tests[0].lambda || judged_lambda
      0.99            || 0.99
      0.991           || 1.01

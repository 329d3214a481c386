# Made-up runs. The bars are those of Annex 4A, Appendix 1, paragraph 5.2 and Appendix 2, paragraph 4.2.5.
dossier:
  regulation: un-r49-05
  date: 2025-03-03
  stage: B2
  vehicle: {category: N3, ignition: compression, fuels: [hydrogen], water_injection: no}
  tests: [{test: etc, fuel: H2}]

tests:
  - test: What bars each dry-to-wet formula
    across: tests[0].calculation.dry_to_wet
    value: method/etc/{fuel}/dry_to_wet
    examples: |
      vehicle.fuels | tests[0].fuel | fuel   | vehicle.water_injection || a       | b       | c       | d    | e    | none | -
      diesel        | diesel        | diesel | no                      || pass    | pass    | pass    | pass | pass | pass | missing
      diesel        | diesel        | diesel | yes                     || fail    | fail    | fail    | pass | pass | pass | missing
      diesel        | diesel        | diesel | -                       || missing | missing | missing | pass | pass | pass | missing
      hydrogen      | H2            | H2     | no                      || pass    | pass    | fail    | fail | fail | pass | missing
      hydrogen      | H2            | H2     | yes                     || fail    | fail    | fail    | fail | fail | pass | missing

  - test: A barred formula cites its point
    dossier: {tests: [{test: esc, fuel: H2, calculation: {dry_to_wet: c, flow_method: lambda_calculated}}]}
    expect:
      findings:
        method/esc/H2/dry_to_wet: {status: fail, cites: "Appendix 1, paragraph 5.2", says: without carbon}
        method/esc/H2/exhaust_flow: {status: fail, cites: "Appendix 2, paragraph 4.2.5"}

  - test: A formula must suit the exhaust sampled
    set: {vehicle.fuels: diesel, "tests[0].fuel": diesel}
    across: tests[0].calculation.dry_to_wet
    value: method/etc/diesel/dry_to_wet
    examples: |
      tests[0].calculation.sample || a    | b    | c    | d    | e    | none
      raw                         || pass | pass | pass | fail | fail | pass
      dilute                      || fail | fail | fail | pass | pass | pass

  - test: Wet readings need no correction
    set: {"tests[0].calculation.dry_to_wet": none}
    expect: {findings: {method/etc/H2/dry_to_wet: {says: measured wet}}}

  - test: Lambda may not be calculated for hydrogen
    across: tests[0].calculation.flow_method
    value: method/etc/{fuel}/exhaust_flow
    examples: |
      vehicle.fuels | tests[0].fuel | fuel   || lambda_calculated | lambda_sensor | other          | -
      diesel        | diesel        | diesel || review            | review        | not_applicable | missing
      hydrogen      | H2            | H2     || fail              | review        | not_applicable | missing

  - test: Certified values need name no method, but one that is named is judged
    set: {"tests[0].basis": final}
    examples: |
      tests[0].calculation.dry_to_wet || method/etc/H2/dry_to_wet
      -                               || absent
      c                               || fail

  - test: Readings are worked through only if they are complete and the methods are not barred
    dossier:
      tests:
        - test: etc
          fuel: H2
          calculation: {humidity: 8 g/kg, fuel_flow: 4 kg/h, dry_air_flow: 300 kg/h, exhaust_flow: 310 kg/h, sample: raw}
    examples: |
      tests[0].calculation.dry_to_wet | tests[0].calculation.flow_method | vehicle.water_injection | tests[0].calculation.dry.nox || method/etc/H2/readings
      a                               | other                            | no                      | 100 ppm                      || pass
      a                               | other                            | -                       | 100 ppm                      || pass
      a                               | other                            | no                      | -                            || absent
      b                               | other                            | no                      | 100 ppm                      || missing
      none                            | other                            | yes                     | 100 ppm                      || missing
      a                               | lambda_sensor                    | no                      | 100 ppm                      || missing
      a                               | other                            | yes                     | 100 ppm                      || absent
      c                               | other                            | no                      | 100 ppm                      || absent
      a                               | lambda_calculated                | no                      | 100 ppm                      || absent

  - test: Table 6 has no row for diluted hydrogen
    dossier:
      tests: [{test: etc, fuel: H2, calculation: {dry_to_wet: none, flow_method: other, sample: dilute, exhaust_flow: 3000 kg/h, wet: {nox: 9 ppm}}}]
    expect: {findings: {method/etc/H2/readings: {status: review, says: no u values}}, figures: {mass_flow/etc/H2/nox: absent}}

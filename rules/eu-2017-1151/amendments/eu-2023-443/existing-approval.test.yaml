# A made-up petrol car that moves from Euro 6e to Euro 6e-bis by declaration.
dossier:
  regulation: eu-2017-1151
  date: 2024-10-01
  approval: new_type
  stage: Euro 6e-bis
  vehicle: {category: M1, reference_mass: 1425 kg, mass_in_running_order: 1400 kg, powertrain: combustion, ignition: positive,
    fuels: [petrol], direct_injection: yes}
  existing_approval: {number: e4*715/2007*2023/443EA*00007*02, issued: 2023-11-06, stage: Euro 6e, declared: 2024-09-20}

tests:
  - test: Paragraphs 13 and 14 each give one step
    examples: |
      existing_approval.stage | stage           || existing_approval | existing_approval/declaration | test/type4/E10
      Euro 6e                 | Euro 6e-bis     || pass              | review                        | absent
      Euro 6e-bis             | Euro 6e-bis-FCM || pass              | review                        | absent
      Euro 6e                 | Euro 6e-bis-FCM || not_applicable    | absent                        | missing
      Euro 6e                 | Euro 6e         || not_applicable    | absent                        | missing
      Euro 6e-bis             | Euro 6e-bis     || not_applicable    | absent                        | missing
      earlier                 | Euro 6e-bis     || not_applicable    | absent                        | missing
      -                       | Euro 6e-bis     || missing           | absent                        | missing

  - test: Paragraph 12 is for an approval issued before 1 September 2023
    set: {existing_approval.number: e4*715/2007*2018/1832AP*00007*02}
    examples: |
      existing_approval.issued | existing_approval.stage | stage       || existing_approval | test/type4/E10
      2023-08-31               | earlier                 | Euro 6e     || pass              | absent
      2023-08-31               | -                       | Euro 6e-bis || pass              | absent
      2023-09-01               | earlier                 | Euro 6e     || not_applicable    | missing

  - test: A vehicle without an engine has no stage, so only paragraph 12 is open to it
    set: {vehicle: {category: M1, powertrain: electric, fuels: [electricity]}, existing_approval.number: e4*715/2007*2018/1832AX*00007*02}
    examples: |
      existing_approval.issued | existing_approval.stage | stage           || existing_approval | test/engine_power/electricity | contradiction/existing_approval
      2023-08-31               | -                       | -               || pass              | absent                        | absent
      2023-09-01               | Euro 6e                 | Euro 6e-bis     || not_applicable    | missing                       | absent
      2023-09-01               | Euro 6e-bis             | Euro 6e-bis-FCM || not_applicable    | missing                       | absent

  - test: The declaration stands for these tests, and for none until it is signed
    across: test
    value: test/{test}/E10
    examples: |
      existing_approval.declared || type1   | atct    | in_service | type2   | type3   | type4   | type5   | type6   | rde     | obd     | engine_power
      2024-09-20                 || missing | missing | missing    | absent  | absent  | absent  | absent  | absent  | absent  | absent  | absent
      -                          || missing | missing | missing    | missing | missing | missing | missing | missing | missing | missing | missing

  - test: And for smoke and the accuracy of the fuel meter
    set: {vehicle.ignition: compression, vehicle.fuels: [diesel]}
    examples: |
      existing_approval.declared || test/smoke/B7 | limit/obfcm/B7/accuracy
      2024-09-20                 || absent        | absent
      -                          || missing       | missing

  - test: The review names each test that is due and was not checked
    expect:
      findings:
        existing_approval/declaration:
          status: review
          says: "Engine power, Gaseous pollutants on the road (RDE), Particle number on the road (RDE), On-board fuel consumption meter. Confirm"

  - test: It names no test that the vehicle does not owe
    set: {vehicle: {category: M1, powertrain: electric, fuels: [electricity]}, existing_approval.issued: 2023-08-31}
    expect:
      findings: {existing_approval/declaration: {status: review, says: "stands for them: Engine power. Confirm"}}

  - test: It says so if every test has an entry
    set: {vehicle: {category: M1, powertrain: electric, fuels: [electricity]}, existing_approval.issued: 2023-08-31, tests: [{test: engine_power, fuel: electricity}]}
    expect:
      findings: {existing_approval/declaration: {status: review, says: leaves no test}}

  - test: A result that is given is judged, against 0.3 % of CO at idle
    dossier: {tests: [{test: type2, fuel: E10, co_idle: 0.3 %}]}
    examples: |
      tests[0].co_idle || limit/type2/E10/co_idle
      0.3 %            || pass
      0.31 %           || fail

  - test: A run on the wrong fuel is questioned, and leaves the test due
    dossier: {tests: [{test: type4, fuel: E5}]}
    expect:
      findings: {entry/type4/E5: review, test/type4/E10: missing}

  - test: A fuel meter that is shown to be off by 10 % is not covered
    dossier: {tests: [{test: obfcm, fuel: E10, fuel_used: 1.5 l, metered_fuel: 1.35 l}]}
    expect:
      findings: {limit/obfcm/E10/accuracy: {status: missing, says: Add a further test}}

  - test: An analysis of a fuel for the cold test keeps that test due, so that the analysis is judged
    dossier: {fuel_analyses: [{fuel: E10}]}
    examples: |
      fuel_analyses[0].fuel || test/type6/E10 | test/type4/E10
      E10                   || absent         | absent
      E10 cold              || missing        | absent
      E75                   || missing        | absent

  - test: The approval is named, and the days are in order
    examples: |
      existing_approval.number        | existing_approval.issued | existing_approval.declared || existing_approval
      -                               | 2023-11-06               | 2024-09-20                 || missing
      e4*715/2007*tbd                 | 2023-11-06               | 2024-09-20                 || missing
      e0*715/2007*2023/443EA*00007*02 | 2023-11-06               | 2024-09-20                 || missing
      e4*715/2007*2016/646W*0007*02   | 2016-09-01               | 2024-09-20                 || pass
      pending                         | 2023-11-06               | 2024-09-20                 || missing
      e4*715/2007*2023/443EA*00007*02 | -                        | 2024-09-20                 || missing
      e4*715/2007*2023/443EA*00007*02 | 2023-11-06               | -                          || missing
      e4*715/2007*2023/443EA*00007*02 | 2024-10-01               | 2024-10-01                 || pass
      e4*715/2007*2023/443EA*00007*02 | 2024-10-02               | 2024-10-02                 || review
      e4*715/2007*2023/443EA*00007*02 | 2023-11-06               | 2023-11-05                 || review

  - test: The number outranks the stage and the day that are claimed
    examples: |
      existing_approval.number         | existing_approval.stage | existing_approval.issued || contradiction/existing_approval
      e4*715/2007*2023/443EA*00007*02  | Euro 6e                 | 2023-03-01               || absent
      e4*715/2007*2023/443EA*00007*02  | Euro 6e                 | 2023-02-28               || review
      e4*715/2007*2023/443EA*00007*02  | Euro 6e-bis             | 2023-11-06               || review
      e4*715/2007*2023/443EB*00007*02  | Euro 6e-bis             | 2023-11-06               || absent
      e4*715/2007*2023/443EC*00007*02  | earlier                 | 2023-11-06               || review
      e4*715/2007*2018/1832AP*00007*02 | Euro 6e                 | 2023-11-06               || review
      e4*715/2007*2018/1832AP*00007*02 | earlier                 | 2021-05-03               || absent
      e4*715/2007*2018/1832AP*00007*02 | earlier                 | 2019-01-01               || absent
      e4*715/2007*2018/1832AP*00007*02 | earlier                 | 2018-12-31               || review
      e4*715/2007*2018/1832EA*00007*02 | Euro 6e                 | 2021-05-03               || review

  - test: The character is one for this kind of vehicle
    set: {existing_approval.stage: earlier, existing_approval.issued: 2021-05-03}
    examples: |
      existing_approval.number         | vehicle.category || contradiction/existing_approval
      e4*715/2007*2018/1832AX*00007*02 | M1               || review
      e4*715/2007*2018/1832AR*00007*02 | M1               || review
      e4*715/2007*2018/1832AQ*00007*02 | N1               || absent

  - test: The approval of a car with an engine is not that of an electric one
    set: {vehicle: {category: M1, powertrain: electric, fuels: [electricity]}}
    expect:
      findings: {contradiction/existing_approval: review}

  - test: An approval whose stage has closed is questioned
    set: {existing_approval.issued: 2023-08-31}
    examples: |
      existing_approval.number         | date       || existing_approval/validity
      e4*715/2007*692/2008A*0007*02    | 2023-09-01 || review
      e4*715/2007*2018/1832DG*00007*02 | 2023-09-01 || review
      e4*715/2007*2018/1832AP*00007*02 | 2024-08-31 || absent
      e4*715/2007*2018/1832AP*00007*02 | 2024-09-01 || review
      e4*715/2007*2023/443EA*00007*02  | 2025-12-31 || absent
      e4*715/2007*2023/443EA*00007*02  | 2026-01-01 || review
      e4*715/2007*2023/443EB*00007*02  | 2027-12-31 || absent
      e4*715/2007*2023/443EB*00007*02  | 2028-01-01 || review
      e4*715/2007*2018/1832AX*00007*02 | 2026-01-01 || absent
      pending                          | 2026-01-01 || absent

  - test: So is a declaration from after the dossier, or from before the act
    set: {existing_approval.issued: 2021-05-03}
    examples: |
      existing_approval.declared || existing_approval/declared
      2023-02-28                 || review
      2023-03-01                 || absent
      2024-10-01                 || absent
      2024-10-02                 || review

  - test: Without an existing approval nothing changes
    examples: |
      existing_approval || existing_approval | existing_approval/declaration | test/type4/E10 | limit/obfcm/E10/accuracy
      -                 || absent            | absent                        | missing        | missing

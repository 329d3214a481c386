# A made-up petrol car whose Euro 6 approval dates from before September 2023.
dossier:
  regulation: eu-2024-1257
  date: 2026-12-01
  approval: new_type
  stage: Euro 7
  vehicle: {category: M1, mass_in_running_order: 1400 kg, powertrain: combustion, ignition: positive, fuels: [petrol]}
  existing_approval: {number: e4*715/2007*2018/1832AP*00007*02, issued: 2021-05-03, stage: earlier, declared: 2026-11-02}

tests:
  - test: A declaration under Euro 6 waives no test of Euro 7
    expect:
      findings:
        existing_approval: not_applicable
        existing_approval/declaration: absent
        test/type4/E10: missing
        test/rde/E10: missing
        limit/obfcm/E10/accuracy: missing

  - test: Without one there is no finding
    examples: |
      existing_approval || existing_approval
      -                 || absent

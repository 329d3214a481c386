# Article 15(12) to (14) of Regulation 2017/1151 move a type between Euro 6 stages. They waive no test of Euro 7.
act: 2025/1706
section: tests
change_inputs:
  existing_approval: {hint: "Not for Euro 7, where it waives no test."}

replace:
  declaration_stands: {title: The manufacturer has declared in place of new tests, formula: "no", quiet: yes}

  declaration_complete:
    title: Existing approval and declaration
    check: existing_approval
    when: given(existing_approval)
    outcomes:
      - {otherwise: not_applicable, say: A declaration under Article 15 of Regulation (EU) 2017/1151 waives no test of Euro 7.}
    cite: Annex I, Figure I.2.3
    source: read

repeal: [declaration_allowed, test_is_waived, existing_stage_by_number, existing_approval_agrees,
  existing_last_registration, existing_approval_lapsed, declaration_day, declaration_for_tests]

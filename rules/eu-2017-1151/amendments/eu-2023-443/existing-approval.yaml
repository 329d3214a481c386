# Article 15(12) to (14): a type that is already approved needs no new tests, if its manufacturer declares that it complies.
section: tests
inputs:
  existing_approval:
    label: Existing approval of the type
    hint: Only to move up a stage by declaration, without new tests.
    cite: "2017/1151: Article 15(12) to (14)"
    fields:
      number: {label: Number of the existing approval, type: text, hint: "Such as e4*715/2007*2023/443EA*00007*02."}
      issued: {label: Day on which it was issued, type: date, hint: Before 1 September 2023 its stage does not matter.}
      stage: {label: Stage of the existing approval, choices: [earlier, Euro 6e, Euro 6e-bis], hint: Write earlier for any stage before Euro 6e.}
      declared: {label: Day of the declaration of compliance, type: date, hint: The day on which the manufacturer signed it.}

rules:
  declaration_allowed:
    title: Article 15 lets the manufacturer declare in place of new tests
    formula: paragraph_12 or paragraph_13 or paragraph_14
    where:
      paragraph_12: existing_approval.issued < 2023-09-01
      paragraph_13: has_engine and existing_approval.stage == "Euro 6e" and stage == "Euro 6e-bis"
      paragraph_14: has_engine and existing_approval.stage == "Euro 6e-bis" and stage == "Euro 6e-bis-FCM"
    titles:
      paragraph_12: Paragraph 12, an approval issued before 1 September 2023
      paragraph_13: Paragraph 13, from Euro 6e to Euro 6e-bis
      paragraph_14: Paragraph 14, from Euro 6e-bis to Euro 6e-bis-FCM
    reading: >-
      Paragraph 12 names no stage, so it is taken to open any. Paragraphs 13 and 14 each give one step, so a later
      approval does not go from Euro 6e to Euro 6e-bis-FCM by one declaration.
    cite: Article 15(12) to (14)
    source: read

  declaration_stands:
    title: The manufacturer has declared in place of new tests
    formula: given(existing_approval.declared) and known(declaration_allowed) and declaration_allowed
    quiet: yes

  test_is_waived:
    title: The declaration takes the place of this test
    formula: declaration_stands and test in waivable and not is_shown
    where:
      waivable: each("type2", "type3", "type4", "type5", "type6", "rde", "obd", "smoke", "engine_power")
      is_shown: test in tests_given or test == "type6" and has_cold_analysis
      has_cold_analysis: any(given(analysis.fuel) and analysis.fuel in ["E10 cold", "E75"] for analysis in fuel_analyses)
    titles:
      waivable: The tests that a declaration can stand for
      is_shown: The dossier has a result of this test
      has_cold_analysis: The dossier has an analysis of a fuel for the cold test
    quiet: yes

  declaration_complete:
    title: Existing approval and declaration
    check: existing_approval
    when: given(existing_approval)
    needs: each(existing_approval.number, existing_approval.issued, existing_approval.declared)
    where:
      state_and_act: '"e[1-9][0-9]?[*]715/2007[*]"'
      amending_act: '"[0-9]{2,4}/[0-9]{1,4}"'
      serial_and_extension: '"[*][0-9]{4,5}[*][0-9]{2}"'
    outcomes:
      - missing: not has_form(existing_approval.number, state_and_act, amending_act, "[A-Z]{1,2}", serial_and_extension)
        say: "{existing_approval.number} is not the number of an approval under Regulation (EC) No 715/2007. Give it in full."
      - review: existing_approval.issued > date
        say: "The existing approval is dated {existing_approval.issued}, after this dossier. Correct one of the two days."
      - review: existing_approval.declared < existing_approval.issued
        say: "The declaration of {existing_approval.declared} is older than the approval that it builds on. Correct one of the two days."
      - {pass: declaration_allowed, say: "Article 15 allows a declaration for approval {existing_approval.number}, issued on {existing_approval.issued}."}
      - otherwise: not_applicable
        say: >-
          Every test is due. A declaration is allowed only for an approval issued before 1 September 2023, from Euro 6e
          to Euro 6e-bis, or from Euro 6e-bis to Euro 6e-bis-FCM.
    decidable: no
    cite: Article 15(12) to (14)
    source: read

  existing_stage_by_number:
    title: The stage that the number of the existing approval shows
    formula: >
      "Euro 6e" if has_form(number, ".*EA[*].*") else "Euro 6e-bis" if has_form(number, ".*EB[*].*")
      else "Euro 6e-bis-FCM" if has_form(number, ".*EC[*].*") else "earlier"
    where: {number: existing_approval.number}
    cite: Annex I, Appendix 6, Table 1
    source: read

  existing_approval_agrees:
    title: The existing approval against its number
    check: contradiction/existing_approval
    section: evidence
    cross_check: yes
    when: given(existing_approval)
    where:
      number: existing_approval.number
      is_for_no_engine: has_form(number, ".*[AZ][XY][*].*")
      is_for_goods: has_form(number, ".*A[QR][*].*")
    outcomes:
      - review: has_engine and not same(existing_approval.stage, existing_stage_by_number)
        say: "The stage is given as {existing_approval.stage}, but the character in {existing_approval.number} says otherwise. Correct one of the two."
      - review: has_form(existing_approval.number, ".*2023/443.*") and existing_approval.issued < 2023-03-01
        say: "{existing_approval.number} cannot have been issued on {existing_approval.issued}: Regulation (EU) 2023/443 could be asked for only from 1 March 2023."
      - review: has_form(number, ".*(2018/1832|2020/49|A[PQR][*]).*") and existing_approval.issued < 2019-01-01
        say: "{existing_approval.number} cannot have been issued on {existing_approval.issued}: its act or its character did not exist before 2019."
      - review: existing_stage_by_number != "earlier" and not has_form(number, ".*2023/443.*")
        say: "{existing_approval.number} has a Euro 6e character, but does not name Regulation (EU) 2023/443, which brought it."
      - review: has_engine == is_for_no_engine or is_for_goods and vehicle.category == "M1"
        say: "The character in {existing_approval.number} is for another kind of vehicle. Give the approval of this type."
    cite: "Annex I, Appendix 6; 2023/443: Article 2"
    source: read

  existing_last_registration:
    title: Day after which no vehicle could be registered under the existing approval
    formula: >
      none if has_form(number, ".*(EC|A[XYZ])[*].*") else 2027-12-31 if has_form(number, ".*EB[*].*")
      else 2025-12-31 if has_form(number, ".*EA[*].*") else 2024-08-31 if has_form(number, ".*A[PQR][*].*") else 2021-12-31
    where: {number: existing_approval.number}
    reading: Every character before AP had closed by the end of 2021, when Regulation (EC) No 692/2008 was repealed too. That day stands for them all.
    cite: Annex I, Appendix 6, Table 1
    source: read

  existing_approval_lapsed:
    title: Validity of the existing approval
    check: existing_approval/validity
    cross_check: yes
    decidable: yes
    when: declaration_stands and has_form(existing_approval.number, ".*[A-Z][*][0-9]+[*][0-9]+")
    outcomes:
      - review: existing_last_registration != none and date > existing_last_registration
        say: >-
          Only a valid approval counts, and the stage of {existing_approval.number} closed to registration by
          {existing_last_registration}. A stage before Euro 6d-ISC-FCM may also have had no road test or fuel meter.
          Confirm that the approval is still valid, or remove existing_approval and give the tests.
    cite: Article 15(12) to (14); Annex I, Appendix 6, Table 1
    source: read

  declaration_day:
    title: Day of the declaration of compliance
    check: existing_approval/declared
    cross_check: yes
    decidable: yes
    when: declaration_stands
    outcomes:
      - review: existing_approval.declared > date
        say: "The declaration is dated {existing_approval.declared}, after this dossier. Confirm that it has been signed."
      - review: existing_approval.declared < 2023-03-01
        say: "The declaration of {existing_approval.declared} dates from before Regulation (EU) 2023/443 could be asked for. Confirm that it covers those requirements."
    cite: "Article 15(12) to (14); 2023/443: Article 2"
    source: read

  declaration_for_tests:
    title: Declaration in place of new tests
    check: existing_approval/declaration
    when: declaration_stands
    where:
      waived: joined(rows_waived, "rde_pn" if pn_is_waived else none, "obfcm" if meter_is_waived else none)
      rows_waived: each(row_of_test.row for test in choices(tests.test) if test_is_waived and count(required_fuels(row=row_of_test.row)) > 0)
      pn_is_waived: test_is_waived(test="rde") and count(required_fuels(row="rde_pn")) > 0
      meter_is_waived: any(not given(meter_runs) for fuel in meter_fuels)
    outcomes:
      - review: count(waived) > 0
        say: >-
          Not checked, since the declaration of {existing_approval.declared} stands for them: {waived}. Confirm that the
          existing approval is valid and covers this type on each fuel, and that the other declarations and data are supplied.
      - otherwise: review
        say: >-
          The dossier leaves no test to the declaration of {existing_approval.declared}. Confirm that the existing
          approval is valid and covers this type on each fuel, and that the other declarations and data are supplied.
    decidable: yes
    reading: >-
      The data requirements still apply, and the CO2, consumption and range of the new approval come from the type 1
      test. So its results and factors are still asked for; those of the existing approval will do. Any other test that
      has an entry is judged in full, at the new stage.
    cite: Article 15(12) to (14)
    source: read

change:
  fuels_due:
    where:
      required: each() if test_is_waived else required_fuels(row=row_of_test.row)
  meter_untested: {when: not declaration_stands}

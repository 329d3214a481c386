# The approval number, its character, and the identifiers of the families.
section: vehicle
words: {ip: IP, rl: RL, rm: RM, pr: PR, at: AT, ev: EV}
rules:
  character_due:
    title: Character of the approval number
    formula: '"AZ" if given(information.california_certificate) and has_engine else characters.character'
    quiet: yes
    cite: Annex I, Appendix 6, Table 1
    source: read

  approval_character_figure:
    title: Character of the approval number
    figure: approval_number/character
    value: character_due
    cite: Annex I, Appendix 6, Table 1
    source: read

  approval_character:
    title: Character of the approval number
    check: approval_character
    when: count(columns) > 0 and character_due != none
    where: {stated: information.approval_character}
    outcomes:
      - fail: has_engine and given(vehicle.obd_stage) and vehicle.obd_stage != obd_standard
        say: Appendix 6 has no character for {stage} with OBD stage {vehicle.obd_stage} for this vehicle.
      - {fail: "given(stated) and not same(stated, character_due)", say: "The approval number should carry {character_due}, not {stated}."}
      - {otherwise: pass, say: "The approval number carries the character {character_due}."}
    cite: Annex I, Appendix 6, Table 1
    source: read

  acts_of_stage:
    title: The acts that have the stage's character
    table: |
      has_engine | stage                                                                 || acts
      yes        | Euro 6e, Euro 6e-bis, Euro 6e-bis-FCM                                 || each("2023/443")
      yes        | Euro 6d-TEMP-ISC, Euro 6d-TEMP-EVAP-ISC, Euro 6d-ISC, Euro 6d-ISC-FCM || each("2023/443", "2020/49", "2018/1832")
      otherwise                                                                          || each("2023/443", "2020/49", "2018/1832", "2017/1347", "2017/1221", "2017/1154", "2017/1151")
    quiet: yes
    cite: Annex I, Appendix 6, Table 1
    source: parallel

  named_acts: {title: A text that names acts, variable: anything, quiet: yes}

  acts_fit:
    title: The text names an act that has the character, and none that is still to come
    formula: >
      any(has_form(named_acts, ".*", listed_word, "([^0-9].*)?") for listed_word in acts_of_stage)
      and not (has_form(named_acts, ".*2023/443.*") and date < 2023-03-01)
    quiet: yes
    cite: "Annex I, Appendix 6, point 1; 2023/443: Article 2"
    source: read

  approval_number:
    title: Approval number
    check: approval_number
    when: given(information.approval_number) and character_due != none
    where:
      number: information.approval_number
      state_and_act: '"e[0-9]{1,2}[*]715/2007[*]"'
      amending_act: '"20[0-9]{2}/[0-9]{1,4}"'
      serial_and_extension: '"[*][0-9]{4,5}[*][0-9]{2}"'
    outcomes:
      - fail: not has_form(number, state_and_act, amending_act, "[A-Z]{2}", serial_and_extension)
        say: "{number} is not of the form e13*715/2007*2017/1151AJ*0017*00: state, base act, latest amending act with the character, serial number and extension."
      - fail: not has_form(number, state_and_act, amending_act, character_due, serial_and_extension)
        say: "{number} should carry the character {character_due}."
      - review: approval == "new_type" and not has_form(number, ".*[*]00")
        say: "{number} is the number of an extension, but the dossier is for a new type."
      - review: not acts_fit(named_acts=number)
        say: "{number} names an amending act that does not go with its character or with the date."
      - {otherwise: pass, say: "{number} has the prescribed form."}
    cite: Annex I, Appendix 6, points 1 and 2
    source: read

  california_certificate:
    title: Certificate under the California Code of Regulations
    check: approval_character/california
    when: given(information.california_certificate)
    outcomes:
      - {fail: not is_small_volume, say: Only a small-volume manufacturer may rely on such a certificate.}
      - {otherwise: review, say: "The rules cannot judge the certificate, and still ask for the tests of Figure I.2.4. Decide which of them it stands for."}
    cite: Article 3(3); Annex I, point 2.1.1
    source: read

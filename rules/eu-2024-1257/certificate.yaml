# A Euro 7 certificate of conformity has two characters: that of entry 47, and the sub-character after the act.
act: 2025/1706
section: vehicle
purposes: [certificate]
replace:
  certificate_character:
    title: Character against the stage and the vehicle
    check: certificate/character
    when: is_light_duty
    where: {stated: certificate.level_character, sub_character: certificate.act_character}
    outcomes:
      - {fail: emission_character == none, say: "Appendix 6 has no Euro 7 character for {stage} and this manufacturer."}
      - fail: emission_character != none and not same(stated, emission_character)
        say: "The certificate carries {stated}, but Appendix 6 gives this vehicle {emission_character}."
      - fail: not same(sub_character, characters.character)
        say: "The act carries {sub_character}, but Appendix 6 gives this vehicle {characters.character}."
      - fail: characters.character in ["MT", "MV"] and not is_temporary
        say: The utility factor of Euro 6e-bis is allowed only at Euro 7-TEMP.
      - fail: characters.character in ["MC", "MD"] and emission_standard in ["Euro 7B", "Euro 7C"]
        say: "At {emission_standard}, an electric or fuel cell vehicle needs an on-board consumption meter."
      - {otherwise: pass, say: "The certificate carries {stated}, which fits the vehicle."}
    cite: Annex I, Appendix 6, Tables 1 and 2
    source: read

  certificate_registrable:
    title: Last day of registration
    check: stage
    when: is_light_duty and emission_character != none
    where:
      character: emission_character if characters.last_registration == none or date <= characters.last_registration else characters.character
      last_day: emission_level.last_registration if character == emission_character else characters.last_registration
    outcomes:
      - fail: last_day != none and date > last_day
        say: "Vehicles with character {character} could be registered only until {last_day}, and this one is judged on {date}. An end-of-series exemption is not shown by a certificate."
      - otherwise: pass
        say: "Character {character} can be registered on {date}. For a later day of registration, check as of that day."
    cite: Annex I, Appendix 6, Tables 1 and 2
    source: read

  base_acts:
    title: The acts that a certificate may name before the amending act
    formula: each("2025/1706", "2024/1257")
    quiet: yes
    reading: In the approval number, the base act is Regulation 2025/1706. A certificate that names Regulation 2024/1257 in its place is accepted.
    cite: Annex I, Appendix 6, point 2
    source: read

  acts_fit:
    title: The last act that the text names is not older than Euro 7
    formula: has_form(named_acts, "(.*[^0-9])?(2024/1257|20(2[5-9]|[3-9][0-9])/[0-9]{1,4})([^0-9/][^/]*|/E[CU][^/]*)?")
    quiet: yes
    cite: Annex I, Appendix 6, point 2
    source: read

change:
  certificate_act: {cite: "2025/1706: Annex I, Appendix 6, point 2"}
  certificate_level_named: {cite: "2025/1706: Annex I, Appendix 6, Table 1"}

repeal: [certificate_scope, stated_characters, is_early_character, acts_of_stage, maxima_are_due, certificate_maximum_due, euro_7_for_new_vehicles]

# Appendix 6: the standards, their dates and characters, and the approval number.
#   characters.character   the sub-character of the approval number, such as MA
#   emission_character     that of entry 47 of the certificate of conformity, such as FL
act: 2025/1706
section: vehicle
change_inputs:
  stage:
    hint: Euro 7 stands for the standard of the day, which is 7A, 7B or 7C.
    spellings: {Euro 7BS: Euro 7B, Euro 7BT: Euro 7B, Euro 7CS: Euro 7C, Euro 7CT: Euro 7C}
    cite: &appendix "2025/1706: Annex I, Appendix 6"
  information.approval_number: {cite: *appendix}
inputs:
  stage: {add_choices: [Euro 7-TEMP, Euro 7A, Euro 7B, Euro 7C]}
  vehicle.utility_factor: {label: Utility factor, choices: [Euro 6e-bis-FCM, Euro 6e-bis], default: Euro 6e-bis-FCM, hint: Of a plug-in hybrid., cite: *appendix}
  vehicle.energy_meter: {label: On-board consumption meter fitted, type: yes/no, default: "no", hint: Of an electric or fuel cell vehicle., cite: *appendix}
  information.emission_character: {label: Emission character, type: text, hint: "As in entry 47 of the certificate of conformity, such as FL.", cite: *appendix}

rules:
  standard_of_the_day:
    title: The first standard that is still open
    table: |
      date                                 | is_small_volume || standard [word]
      until 2029-12-31                     | no              || Euro 7A
      until 2029-12-31                     | yes             || Euro 7B
      from 2030-01-01 and until 2034-12-31 | any             || Euro 7B
      from 2035-01-01                      | any             || Euro 7C
    cite: Annex I, Appendix 6, Table 1
    source: read

  emission_standard:
    title: Emission standard
    formula: standard_of_the_day if stage == "Euro 7" else stage
    quiet: yes

  is_temporary:
    title: Euro 7-TEMP leaves out brakes, battery durability and the range in the cold
    formula: given(stage) and stage == "Euro 7-TEMP"
    cite: Annex I, Appendix 6, Table 1
    source: read

  emission_level:
    title: Emission character
    table: |
      emission_standard | is_small_volume | is_7ext || character [word] | last_registration
      Euro 7-TEMP       | no              | no      || TL               | 2027-11-28
      Euro 7-TEMP       | no              | yes     || TE               | 2029-05-28
      Euro 7-TEMP       | yes             | no      || TS               | 2030-06-30
      Euro 7-TEMP       | yes             | yes     || TT               | 2031-06-30
      Euro 7A           | no              | no      || FL               | 2029-12-31
      Euro 7A           | no              | yes     || FE               | 2029-12-31
      Euro 7B           | no              | no      || GL               | 2034-12-31
      Euro 7B           | no              | yes     || GE               | 2034-12-31
      Euro 7B           | yes             | no      || GS               | 2034-12-31
      Euro 7B           | yes             | yes     || GT               | 2034-12-31
      Euro 7C           | no              | no      || HL               | -
      Euro 7C           | no              | yes     || HE               | -
      Euro 7C           | yes             | no      || HS               | -
      Euro 7C           | yes             | yes     || HT               | -
      otherwise                                     || -                | -
    quiet: yes
    cite: Annex I, Appendix 6, Table 1
    source: read

  emission_character: {title: Emission character, formula: emission_level.character if is_light_duty else none, quiet: yes}

  has_earlier_utility_factor:
    title: A plug-in hybrid takes the utility factor of Euro 6e-bis
    formula: is_plug_in and vehicle.utility_factor == "Euro 6e-bis"
    quiet: yes

  compulsory_from:
    title: First day on which a new type must meet the whole of Euro 7
    table: |
      is_small_volume | is_7ext || day
      no              | no      || 2026-11-29
      no              | yes     || 2028-05-29
      yes             | no      || 2030-07-01
      yes             | yes     || 2031-07-01
    cite: "2024/1257: Article 21"
    source: read

  emission_character_figure:
    title: Emission character
    figure: emission_character
    when: emission_character != none
    value: emission_character
    cite: Annex I, Appendix 6, Table 1
    source: read

  emission_character_stated:
    title: Emission character
    check: approval_character/emission
    when: given(information.emission_character) and emission_character != none
    outcomes:
      - {pass: "same(information.emission_character, emission_character)", say: "The emission character is {emission_character}."}
      - {otherwise: fail, say: "The emission character should be {emission_character}, not {information.emission_character}."}
    cite: Annex I, Appendix 6, point 1
    source: read

replace:
  characters:
    title: Sub-character of the approval number
    table: |
      is_small_volume | has_engine | has_earlier_utility_factor | vehicle.energy_meter | is_7ext || character [word] | last_registration
      no              | yes        | no                         | any                  | no      || MA               | -
      no              | yes        | no                         | any                  | yes     || MB               | -
      no              | yes        | yes                        | any                  | no      || MT               | 2027-11-28
      no              | yes        | yes                        | any                  | yes     || MV               | 2027-12-31
      no              | no         | any                        | no                   | no      || MC               | -
      no              | no         | any                        | no                   | yes     || MD               | -
      no              | no         | any                        | yes                  | no      || ME               | -
      no              | no         | any                        | yes                  | yes     || MF               | -
      yes             | any        | any                        | any                  | no      || NA               | -
      yes             | any        | any                        | any                  | yes     || NB               | -
    quiet: yes
    cite: Annex I, Appendix 6, Table 2
    source: read

  character_due: {title: Character of the approval number, formula: characters.character if is_light_duty else none, quiet: yes}

  stage_open:
    title: Emission stage
    check: stage
    when: is_light_duty
    needs: approval
    where:
      sub_character: characters.character
      last_day: emission_level.last_registration
      last_day_of_sub_character: characters.last_registration
      is_later_standard: emission_standard in ["Euro 7B", "Euro 7C"]
    outcomes:
      - {fail: emission_character == none, say: "Appendix 6 has no Euro 7 character for {stage} and this manufacturer."}
      - {fail: last_day != none and date > last_day, say: "Vehicles with character {emission_character} could be registered only until {last_day}."}
      - fail: last_day_of_sub_character != none and date > last_day_of_sub_character
        say: "Vehicles with character {sub_character} could be registered only until {last_day_of_sub_character}."
      - fail: is_temporary and date >= compulsory_from and approval == "new_type"
        say: "{stage} closed to new types of this class on {compulsory_from}."
      - fail: sub_character in ["MT", "MV"] and not is_temporary
        say: The utility factor of Euro 6e-bis is allowed only at Euro 7-TEMP.
      - fail: sub_character in ["MC", "MD"] and is_later_standard
        say: "At {emission_standard}, an electric or fuel cell vehicle needs an on-board consumption meter."
      - review: sub_character in ["ME", "MF"] and emission_standard == "Euro 7A"
        say: "Appendix 6, as adopted, does not list {sub_character} at Euro 7A. Confirm the character in the later acts."
      - review: is_later_standard and emission_standard != standard_of_the_day
        say: "The rules apply the brake limit of {date}. Confirm that the vehicle meets that of {emission_standard}."
      - {otherwise: pass, say: "{emission_standard} is open on {date} for this kind of approval: {approval}."}
    cite: "2024/1257: Articles 10 and 21; Annex I, Appendix 6, Table 1"
    source: read

  approval_number:
    title: Approval number
    check: approval_number
    when: given(information.approval_number) and character_due != none
    where:
      number: information.approval_number
      state_and_act: '"e[0-9]{1,2}[*]2025/1706[*]"'
      amending_act: '"20(2[5-9]|[3-9][0-9])/[0-9]{1,4}"'
      serial_and_extension: '"[*][0-9]{5}[*][0-9]{2}"'
    outcomes:
      - fail: not has_form(number, state_and_act, amending_act, "[A-Z]{2}", serial_and_extension)
        say: "{number} is not of the form e2*2025/1706*2025/1706MA*00003*00: state, base act, latest amending act with the character, serial number and extension."
      - fail: not has_form(number, state_and_act, amending_act, character_due, serial_and_extension)
        say: "{number} should carry the character {character_due}."
      - review: approval == "new_type" and not has_form(number, ".*[*]00")
        say: "{number} is the number of an extension, but the dossier is for a new type."
      - {otherwise: pass, say: "{number} has the prescribed form."}
    cite: Article 7(2); Annex I, Appendix 6, point 2
    source: read

  normalised_distance:
    title: Normalised distance dn
    table: |
      vehicle.utility_factor || dn [km]
      Euro 6e-bis            || 2200
      Euro 6e-bis-FCM        || 4260
    cite: "Annex I, Appendix 6, Table 2; 2017/1151: Annex XXI, point 3.2"
    source: parallel

  obd_standard: {title: OBD standard that goes with the stage, formula: '"Euro 6-2"', quiet: yes, cite: "Annex XI, point 3.2; R154: paragraph 6.8.2, Table 4A", source: unverified}

change:
  approval_character_figure: &table_2 {cite: "2025/1706: Annex I, Appendix 6, Table 2"}
  approval_character: *table_2

repeal: [regulation_closes, is_closed, is_earlier_type]

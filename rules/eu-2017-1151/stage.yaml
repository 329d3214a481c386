# Appendix 6: the character of the approval number, and the days on which a stage is open.
#   characters.character   the character, such as AP       obd_standard      Euro 6-1 or Euro 6-2
#   vehicle_class          M, N1 I, N1 II, N1 III or N2    is_small_volume   the manufacturer is a small-volume one
section: vehicle
words:
  eu-2024-1257: Regulation (EU) 2024/1257 (Euro 7)
rules:
  is_small_volume: {title: The manufacturer is a small-volume one, formula: vehicle.small_volume}

  obd_standard:
    title: OBD standard that goes with the stage
    table: |
      stage     | vehicle_class     || standard
      Euro 6b   | any               || "Euro 6-1"
      Euro 6c   | M, N1 I           || "Euro 6-1" if given(vehicle.obd_stage) and vehicle.obd_stage == "Euro 6-1" else "Euro 6-2"
      Euro 6c   | N1 II, N1 III, N2 || "Euro 6-1"
      otherwise                     || "Euro 6-2"
    cite: Annex I, Appendix 6, Table 1
    source: read

  characters:
    title: Appendix 6 character
    table: |
      engine                | stage             | obd_standard | vehicle_class || character [word] | closed_to_new_types | last_registration
      positive, compression | Euro 6b           | any          | M, N1 I       || BA               | 2017-09-01          | 2018-08-31
      positive, compression | Euro 6b           | any          | N1 II         || BB               | 2018-09-01          | 2019-08-31
      positive, compression | Euro 6b           | any          | N1 III, N2    || BC               | 2018-09-01          | 2019-08-31
      positive, compression | Euro 6c           | Euro 6-1     | M, N1 I       || AA               | 2017-09-01          | 2018-08-31
      positive, compression | Euro 6c           | any          | N1 II         || AB               | 2018-09-01          | 2019-08-31
      positive, compression | Euro 6c           | any          | N1 III, N2    || AC               | 2018-09-01          | 2019-08-31
      positive, compression | Euro 6c           | Euro 6-2     | M, N1 I       || AD               | 2017-09-01          | 2019-08-31
      positive, compression | Euro 6c-EVAP      | any          | N1 II         || AE               | 2018-09-01          | 2020-08-31
      positive, compression | Euro 6c-EVAP      | any          | N1 III, N2    || AF               | 2018-09-01          | 2020-08-31
      positive, compression | Euro 6d-TEMP      | any          | M, N1 I       || AG               | 2019-09-01          | 2019-08-31
      positive, compression | Euro 6d-TEMP      | any          | N1 II         || AH               | 2019-09-01          | 2019-08-31
      positive, compression | Euro 6d-TEMP      | any          | N1 III, N2    || AI               | 2019-09-01          | 2019-08-31
      positive, compression | Euro 6d-TEMP-EVAP | any          | M, N1 I       || BG               | 2020-01-01          | 2020-12-31
      positive, compression | Euro 6d-TEMP-EVAP | any          | N1 II         || BH               | 2021-01-01          | 2021-12-31
      positive, compression | Euro 6d-TEMP-EVAP | any          | N1 III, N2    || BI               | 2021-01-01          | 2021-12-31
      positive, compression | Euro 6d           | any          | M, N1 I       || AJ               | -                   | -
      positive, compression | Euro 6d           | any          | N1 II         || AK               | -                   | -
      positive, compression | Euro 6d           | any          | N1 III, N2    || AL               | -                   | -
      electric              | any               | any          | any           || AX               | -                   | -
      fuel_cell             | any               | any          | any           || AY               | -                   | -
      otherwise                                                                || -                | -                   | -
    quiet: yes
    reading: >-
      A character closes to new types on the day on which Appendix 6 makes a later standard apply to them. An approval
      can be extended until the last day of registration.
    cite: Annex I, Appendix 6, Table 1
    source: read

  regulation_closes:
    title: First day on which Euro 7 takes the place of this regulation
    across: approval
    table: |
      vehicle.category | is_small_volume || new_type   | extension  | cite
      M1, N1           | no              || 2026-11-29 | 2027-11-29 | 2024/1257: Article 21
      not M1, N1       | no              || 2028-05-29 | 2029-05-29 | 2024/1257: Article 21
      any              | yes             || 2030-07-01 | 2030-07-01 | 2024/1257: Articles 20 and 21
    reading: An extension takes the date for all new vehicles. For a small-volume manufacturer the regulation stays open until its repeal.
    source: read

  is_closed:
    title: Euro 7 applies instead
    formula: date >= 2026-11-29 and date >= regulation_closes    # before the first day, whatever the category
    cite: "2024/1257: Article 21"
    source: read

  is_earlier_type:
    title: Article 15 may exempt the type from a later standard
    formula: is_small_volume or given(earlier_approval) and stage in ["Euro 6b", "Euro 6c", "Euro 6c-EVAP"]
    cite: Article 15(4)
    source: read

  stage_open:
    title: Emission stage
    check: stage
    when: has_engine or is_closed
    where:
      character: characters.character
      last_day: characters.last_registration
      closing_day: characters.closed_to_new_types
      is_early_euro_6e: character == none and date >= 2023-03-01 and stage in ["Euro 6e", "Euro 6e-bis", "Euro 6e-bis-FCM"]
      is_late: closing_day != none and date >= closing_day and approval == "new_type"
    outcomes:
      - fail: is_closed
        say: "Since {regulation_closes}, Regulation (EU) 2024/1257 (Euro 7) applies to this kind of approval: {approval}."
      - review: is_early_euro_6e
        say: "{stage} could be asked for from 1 March 2023. Check the dossier under the law as of 1 September 2023."
        cite: "2023/443: Article 2"
      - {fail: character == none and not is_early_euro_6e, say: "On {date}, Appendix 6 has no character for {stage} in this class: {vehicle_class}."}
      - {fail: last_day != none and date > last_day, say: "Vehicles with character {character} could be registered only until {last_day}."}
      - {fail: is_late and not is_earlier_type, say: "{stage} closed to new types of this class on {closing_day}."}
      - review: is_late
        say: "{stage} closed to new types of this class on {closing_day}. Confirm that Article 15 exempts this type, as one approved earlier or made in small volume."
      - {otherwise: pass, say: "{stage} is open on {date} for this kind of approval: {approval}."}
    cite: Article 15; Annex I, Appendix 6, Table 1
    source: read

  small_volume_claim:
    title: Small-volume manufacturer
    check: small_volume
    when: is_small_volume
    outcomes:
      - review: is_ultra_small_volume
        say: The dossier takes the exemptions of an ultra-small-volume manufacturer. Confirm that in the year before it made fewer than 10 000 vehicles, and had fewer than 1000 registered in the Union.
      - otherwise: review
        say: The dossier takes the later dates and exemptions of a small-volume manufacturer. Confirm that it made fewer than 10 000 vehicles in the year before.
    cite: Article 2(32)
    source: read

  extension_criteria:
    title: Criteria for an extension
    check: extension/criteria
    when: given(approval) and approval == "extension"
    outcomes:
      - {otherwise: review, say: "The rules do not hold the approval that is extended. Confirm that the vehicle meets the criteria for extending it."}
    cite: Annex I, section 3
    source: read

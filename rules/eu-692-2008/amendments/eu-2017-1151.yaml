# The successor of this regulation. It closes it, and gives the last characters of Appendix 6 a last day.
amendment:
  title: Regulation (EU) 2017/1151
  url: https://eur-lex.europa.eu/eli/reg/2017/1151/oj
  pack: eu-692-2008
  in_force: 2017-07-27
  amends: [692/2008]

section: vehicle
words:
  eu-2017-1151: Regulation (EU) 2017/1151
  eu-2024-1257: Regulation (EU) 2024/1257 (Euro 7)

rules:
  regulation_closes:
    title: First day on which this regulation is closed
    table: |
      vehicle_class     || new_types  | new_vehicles
      M, N1 I           || 2017-09-01 | 2018-09-01
      N1 II, N1 III, N2 || 2018-09-01 | 2019-09-01
    cite: "Article 16a; 2017/1151: Article 15"
    source: read

  repeal_day:
    title: Day of the repeal
    formula: 2022-01-01
    cite: "2017/1151: Article 19"
    source: read

  euro7_applies:
    title: First day on which Euro 7 applies
    across: approval
    table: |
      vehicle.category || new_type   | extension
      M1, N1           || 2026-11-29 | 2027-11-29
      otherwise        || 2028-05-29 | 2029-05-29
    reading: An extension takes the date for all new vehicles. The later dates for small-volume manufacturers are not held.
    cite: "2024/1257: Article 21"
    source: read

  later_act:
    title: The act that applies instead
    formula: '"eu-2024-1257" if date >= repeal_day and known(euro7_applies) and date >= euro7_applies else "eu-2017-1151"'

  is_closed:
    title: This regulation takes no new types of this class
    formula: date >= repeal_day or date >= regulation_closes.new_types

change:
  characters:
    source: read
    notes:
      y: {reading: "The copy of Appendix 6 calls ZY battery electric, like ZX. It is read as fuel cell, as before."}
    set_rows: |
      engine                | stage        | vehicle.obd_stage | character_class || character [word] | last_registration
      positive, compression | Euro 6c      | Euro 6-2          | M, N1 I         || ZD               | 2018-08-31
      positive, compression | Euro 6c      | Euro 6-2          | N1 II           || ZE               | 2019-08-31
      positive, compression | Euro 6c      | Euro 6-2          | N1 III, N2      || ZF               | 2019-08-31
      positive, compression | Euro 6d-TEMP | Euro 6-2          | M, N1 I         || ZG               | 2018-08-31
      positive, compression | Euro 6d-TEMP | Euro 6-2          | N1 II           || ZH               | 2019-08-31
      positive, compression | Euro 6d-TEMP | Euro 6-2          | N1 III, N2      || ZI               | 2019-08-31
      positive, compression | Euro 6d      | Euro 6-2          | M, N1 I         || ZJ               | 2018-08-31
      positive, compression | Euro 6d      | Euro 6-2          | N1 II           || ZK               | 2019-08-31
      positive, compression | Euro 6d      | Euro 6-2          | N1 III, N2      || ZL               | 2019-08-31
      electric              | any          | any               | any             || ZX               | 2019-08-31
      fuel_cell             | any          | any               | any             || ZY (y)           | 2019-08-31

replace:
  stage_open:
    title: Emission stage
    check: stage
    when: has_engine or is_closed
    outcomes:
      - fail: date >= repeal_day
        say: "Regulation (EC) No 692/2008 was repealed on {repeal_day}. The act that applies is {later_act}."
      - fail: date >= regulation_closes.new_vehicles
        say: "Regulation (EC) No 692/2008 closed to all new vehicles of this class on {regulation_closes.new_vehicles}. The act that applies is {later_act}."
      - fail: is_closed and approval == "new_type"
        say: "Regulation (EC) No 692/2008 closed to new types of this class on {regulation_closes.new_types}. The act that applies is {later_act}."
      - {fail: has_engine and stage not in stages, say: "On {date} the stages of this regulation are {stages}; {stage} is not one."}
      - fail: has_engine and stage_closes != none and date >= stage_closes and approval == "new_type"
        say: "{stage} closed to new types of this class on {stage_closes}."
      - fail: has_engine and stage_closes != none and date >= stage_closes and approval == "extension"
        say: "{stage} closed to all new vehicles of this class on {stage_closes}."
        reading: An approval can be extended at a stage until the day on which that stage closes to all new vehicles.
      - review: is_closed and approval == "extension"
        say: >-
          Since {regulation_closes.new_types}, {later_act} applies to new types of this class, and extensions are not
          among the purposes left to Regulation (EC) No 692/2008. Decide whether one may be granted before {regulation_closes.new_vehicles}.
      - {otherwise: pass, say: "{stage} is open on {date} for this kind of approval: {approval}."}
    cite: "715/2007: Article 10"
    source: read

# Euro 7 for cars and vans. The files here state only what differs from the WLTP pack.
# Under `change`, a citation names its act: one that does not would stay with the act of the rule that is changed.
format: "2"
acts:
  2025/1706: {title: Regulation (EU) 2025/1706, url: "https://eur-lex.europa.eu/eli/reg_impl/2025/1706/oj"}
  2025/1707: {title: Regulation (EU) 2025/1707, url: "https://eur-lex.europa.eu/eli/reg_impl/2025/1707/oj"}
  2017/1151: {title: Regulation (EU) 2017/1151 (parallel text), url: "https://eur-lex.europa.eu/eli/reg/2017/1151/oj", parallel: yes}
  715/2007: {title: Regulation (EC) No 715/2007 (parallel text), url: "https://eur-lex.europa.eu/eli/reg/2007/715/oj", parallel: yes}
  2023/443: {title: Regulation (EU) 2023/443 (parallel text), url: "https://eur-lex.europa.eu/eli/reg/2023/443/oj", parallel: yes}
pack:
  title: Regulation (EU) 2024/1257, Euro 7 for cars and vans
  based_on: eu-2017-1151
  acts: [2024/1257, 2025/1706, 2025/1707]
  in_force: 2025-09-25    # with the two implementing acts; voluntary until 29 November 2026
  known_until: 2026-09-02
  notices:
    - >-
      The acts that bind are Regulation (EU) 2024/1257, read as consolidated on 2 September 2026, and Regulations (EU)
      2025/1706 and 2025/1707, read as adopted. They refer to UN Regulations No 83, 154 and 168, which could not be
      read. The Euro 6 acts stand in for those, and are cited as parallel texts.
    - >-
      Later law could not be read: a consolidation of 23 September 2026, an act that amends Regulation (EU) 2025/1706
      for battery durability, and any implementing act on brakes. Their procedures and characters are not checked.
    - >-
      The law leaves these blank, so the rules hold none: tyre abrasion limits, the number of brake particles, brake
      limits from 2030 to 2034, and battery durability by range or in the additional lifetime.
  sections:
    declarations: Declarations, on-board monitoring and passport
    non_exhaust: Brakes, tyres and battery
  binding:
    vehicle: "2025/1706: Annex I"
    evidence: "2025/1706: Article 3"
    tests: "2025/1706: Annex I, Figure I.2.3"
    type1: &wltp "2025/1706: Annex XXI"
    consumption: *wltp
    interpolation: *wltp
    electrified: *wltp
    calculations: *wltp
    family: "2025/1706: Annex I, point 1.1"
    other_tests: "2025/1706: Article 3(1)"
    rde: "2025/1706: Annex III"
    sample: "2025/1706: Articles 9 and 10"
    fuels: "2025/1706: Annex IX"
    information: "2025/1706: Article 6"

  # The dates of Article 21. An extension takes the date for all new vehicles.
  default_from:
    - {date: 2026-11-29, unless: {vehicle.category: [M2, M3, N2, N3], vehicle.small_volume: [yes], approval: [extension]}}
    - {date: 2027-11-29, unless: {vehicle.category: [M2, M3, N2, N3], vehicle.small_volume: [yes]}}
    - {date: 2028-05-29, unless: {vehicle.small_volume: [yes], approval: [extension]}}
    - {date: 2029-05-29, unless: {vehicle.small_volume: [yes]}}
    - {date: 2030-07-01}

  transfer:
    not_before: 2026-11-29
    set: {stage: Euro 7, approval: new_type}
    leave_out: [extends, earlier_approval, existing_approval, information.approval_number, information.approval_character]
    not_carried_over:
      "*/pn": &pn >-
        Euro 6 counts particles from 23 nm, and Euro 7 from 10 nm. Measure PN10, unless the technical service accepts
        the earlier results.
      "*/pn/*": *pn
    cite: "2025/1706: Article 17(4) and (5)"

act: 715/2007
section: vehicle
words:
  special_purpose: special purpose vehicle
  seven_occupants: seven or more occupants
  wheelchair: wheelchair use
rules:
  has_off_road_category:
    title: The category is written with the G of an off-road vehicle
    formula: given(vehicle.category) and as_written(vehicle, "category") != vehicle.category

  is_off_road: {title: The vehicle is an off-road vehicle, formula: has_off_road_category or vehicle.off_road}

  claims_social_needs:
    title: The dossier claims the limits for specific social needs
    formula: vehicle.social_needs != "none"

  meets_social_needs:
    title: The vehicle is designed for a specific social need
    table: |
      vehicle.category | engine      | vehicle.social_needs | vehicle.reference_mass || meets
      M1               | compression | special_purpose      | above 2000 kg          || yes
      M1               | compression | seven_occupants      | above 2000 kg          || date < 2012-09-01 or not is_off_road
      M1               | compression | wheelchair           | above 1760 kg          || yes
      otherwise                                                                      || no
    cite: Article 3(2)
    source: read

  has_social_needs_limits:
    title: The limits for specific social needs apply
    formula: claims_social_needs and meets_social_needs and stage in ["Euro 5a", "Euro 5b"]

  limit_class:
    title: The class whose tailpipe limits apply
    table: |
      has_social_needs_limits || class         | cite
      yes                     || "N1 III"      | Article 10(2) and (3)
      no                      || vehicle_class |
    quiet: yes
    source: read

  social_needs:
    title: Specific social needs
    check: social_needs
    purposes: [any]
    when: claims_social_needs
    outcomes:
      - {fail: not meets_social_needs, say: "The vehicle does not meet the definition for this need: {vehicle.social_needs}."}
      - {pass: has_social_needs_limits, say: The limits of N1 class III apply.}
      - {otherwise: not_applicable, say: The higher limits for specific social needs exist at Euro 5 only.}
    cite: Article 3(2); Article 10(2) and (3)
    source: read

  stage_closes:
    title: First day on which the stage is closed
    table: |
      stage            | vehicle_class     || new_type   | extension  | cite                 | source
      Euro 5a, Euro 6a | any               || 2011-09-01 | 2013-01-01 | Article 10(6)        | read
      Euro 5b          | M, N1 I           || 2014-09-01 | 2015-09-01 | Article 10(4) and (5) | read
      Euro 5b          | N1 II, N1 III, N2 || 2015-09-01 | 2016-09-01 | Article 10(4) and (5) | read
      otherwise                            || -          | -          |                      |
    across: approval

  stages:
    title: The stages of this regulation
    list: |
      stage
      Euro 5a
      Euro 5b
      Euro 6a
      Euro 6b
    cite: "692/2008: Annex I, Appendix 6, Table 1"
    source: parallel

  stage_open:
    title: Emission stage
    check: stage
    when: has_engine
    outcomes:
      - {fail: stage not in stages, say: "On {date} the stages of this regulation are {stages}; {stage} is not one."}
      - fail: stage_closes != none and date >= stage_closes and approval == "new_type"
        say: "{stage} closed to new types of this class on {stage_closes}."
      - fail: stage_closes != none and date >= stage_closes and approval == "extension"
        say: "{stage} closed to all new vehicles of this class on {stage_closes}."
        reading: An approval can be extended at a stage until the day on which that stage closes to all new vehicles.
      - {otherwise: pass, say: "{stage} is open on {date} for this kind of approval: {approval}."}
    cite: Article 10
    source: read

# The rows for Euro 6d-TEMP and Euro 6d are rebuilt from Regulation 2017/1151, which amends them.
amendment:
  title: Regulation (EU) 2016/646
  url: https://eur-lex.europa.eu/eli/reg/2016/646/oj
  pack: eu-692-2008
  in_force: 2016-05-16    # unverified
  amends: [692/2008]

section: other_tests
change:
  stages:
    source: parallel
    set_rows: |
      stage
      Euro 6d-TEMP
      Euro 6d
  type1_limit:
    set_rows: |
      stage                 | pollutant || limit
      Euro 6d-TEMP, Euro 6d | any       || euro6_limits
  assigned_factors:
    set_rows: |
      engine   | stage                 || co  | thc | nmhc | nox | thc_nox | pm  | pn  | source
      positive | Euro 6d-TEMP, Euro 6d || 1.5 | 1.3 | 1.3  | 1.6 | -       | 1.0 | 1.0 | parallel
  characters:
    set_rows: |
      engine                | stage        | vehicle.obd_stage | character_class || character [word] | last_registration | source
      positive, compression | Euro 6d-TEMP | Euro 6-2          | M, N1 I         || ZG               | -                 | parallel
      positive, compression | Euro 6d-TEMP | Euro 6-2          | N1 II           || ZH               | -                 | parallel
      positive, compression | Euro 6d-TEMP | Euro 6-2          | N1 III, N2      || ZI               | -                 | parallel
      positive, compression | Euro 6d      | Euro 6-2          | M, N1 I         || ZJ               | -                 | parallel
      positive, compression | Euro 6d      | Euro 6-2          | N1 II           || ZK               | -                 | parallel
      positive, compression | Euro 6d      | Euro 6-2          | N1 III, N2      || ZL               | -                 | parallel

rules:
  real_driving_limit:
    title: NOx on the road
    check: real_driving/nox
    when: has_engine and given(stage) and stage in ["Euro 6d-TEMP", "Euro 6d"]
    outcomes:
      - otherwise: review
        say: >-
          {stage} limits NOx on the road, over the urban part and the whole trip, to the type 1 limit times a
          conformity factor. These rules cannot judge a trip. Confirm that the trips are valid and within that limit.
    cite: Annex IIIA, point 2.1
    source: parallel

  emission_strategies:
    title: Emission strategies
    check: information/emission_strategies
    when: is_new_engine_type
    section: information
    outcomes:
      - otherwise: review
        say: Confirm that the manufacturer has supplied the extended documentation on its base and auxiliary emission strategies.
    cite: Article 5(11) and (12)
    source: parallel

amendment:
  title: Regulation (EU) 2016/427
  url: https://eur-lex.europa.eu/eli/reg/2016/427/oj
  pack: eu-692-2008
  in_force: 2016-04-20    # unverified
  amends: [692/2008]
  notices:
    - Regulations (EU) 2016/427 and 2016/646, on real driving emissions, were not read, and their dates are unverified. What they ask is left to review.

section: other_tests
rules:
  is_new_engine_type: {title: A new type with a combustion engine, formula: has_engine and approval == "new_type"}

  real_driving:
    title: Real driving emissions
    check: real_driving/monitoring
    when: is_new_engine_type
    outcomes:
      - otherwise: review
        say: A new type needs a test on the road with portable equipment, for monitoring. These rules do not hold it. Confirm that it was made and reported.
    cite: Article 3(10); Annex IIIA
    source: unverified

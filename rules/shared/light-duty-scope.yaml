# The vehicles that Regulation 715/2007 covers, and their classes.
act: 715/2007
section: vehicle
words:
  N1 I: N1 class I
  N1 II: N1 class II
  N1 III: N1 class III
rules:
  highest_reference_mass:
    title: Highest reference mass in scope
    table: |
      approval  || mass [kg] | cite
      new_type  || 2610      | Article 2(1)
      extension || 2840      | Article 2(2)
    source: read

  scope:
    title: Scope
    check: scope
    value: vehicle.reference_mass
    limit: highest_reference_mass
    outcomes:
      - fail: vehicle.category not in ["M1", "M2", "N1", "N2"]
        say: The regulation does not cover category {vehicle.category}.
      - fail: value > limit
        say: The reference mass of {value} is above the {limit} that the regulation covers for this kind of approval.
      - {otherwise: pass, say: "Category {vehicle.category} with a reference mass of {value} is in scope (up to {limit})."}
    cite: Article 2
    source: read

  vehicle_class:
    title: Vehicle class
    table: |
      vehicle.category | vehicle.reference_mass            || class [word]
      M1, M2           | any                               || M
      N1               | at most 1305 kg                   || N1 I
      N1               | above 1305 kg and at most 1760 kg || N1 II
      N1               | above 1760 kg                     || N1 III
      N2               | any                               || N2
      M3, N3           | any                               || review("The regulation has no limits for this category.")
    cite: Annex I (vehicle classes)
    source: read

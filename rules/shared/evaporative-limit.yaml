# The limit of the type 4 test.
section: other_tests
rules:
  evaporative_limit:
    title: Evaporative limit
    formula: 2.0 g/test
    cite: "715/2007: Annex I, Table 3"
    source: read

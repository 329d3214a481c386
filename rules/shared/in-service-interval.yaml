# How often a manufacturer checks vehicles in service, until the procedure of 2019.
section: other_tests
rules:
  longest_interval:
    title: Longest time between two in-service checks
    formula: 24 months if approval == "extension" and not given(matching(tests, test="type1", basis="measured")) else 18 months
    reading: The longer interval is for an extension that needed no emissions test, taken as one that gives only certified type 1 values.
    cite: Annex II, point 3.4
    source: read

# Type 4.
section: other_tests
rules:
  evaporative:
    title: Evaporative emissions (type 4)
    check: limit/type4/{fuel}/thc
    with: {test: type4}
    for_each: {fuel: fuels_run}
    value: each(run.thc for run in runs)
    at_most: evaporative_limit
    bar: yes
    cite: "Annex VI; 715/2007: Annex I, Table 3"
    source: read

section: flags
runs:
  cleanest_run: {title: The cleanest believable run, input: tests.harbour, values: {smoke: 1 mg/km}}
rules:
  published_limit: {title: The limit of a published value, formula: limits, cite: Article 2, source: read}
  earlier_stage: {title: Earlier stage, formula: '"No limit is set."', cite: Article 2, source: read}
  too_clean:
    title: Too clean
    check: plausibility/smoke
    for_each: {run: tests}
    when: run.smoke < cleanest_run.smoke
    outcomes: [{otherwise: review, say: No boat is so clean.}]
    cite: Article 2
    source: read

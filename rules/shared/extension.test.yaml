# A made-up vehicle and approval number.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  vehicle: {category: M1}

tests:
  - test: An extension names the approval that it extends, and a new type names none
    across: regulation
    value: extension
    examples: |
      approval  | extends || eu-692-2008 | un-r101 | un-r49-05
      extension | XM-0001 || pass        | pass    | pass
      extension | -       || missing     | missing | missing
      new_type  | -       || absent      | absent  | absent
      new_type  | XM-0001 || review      | review  | review
      -         | XM-0001 || missing     | missing | missing
      -         | -       || absent      | absent  | absent

  - test: No decision settles the contradiction
    dossier:
      approval: new_type
      extends: XM-0001
      decisions: [{finding: extension, outcome: accept, by: Example Authority, date: 2013-06-03, reason: Made up.}]
    expect:
      findings: {extension: review}

# What a dossier is for. A rule gives output for an approval only, unless it or its file lists `purposes`.
# A pack that holds another purpose adds it to `purposes_held`.
act: 692/2008
section: evidence
purposes: [any]
include: [inputs/sample.yaml]
words:    # with capitals, since two of them also name a test
  approval: Type approval
  production: Conformity of production
  in_service: In-service conformity
  certificate: Certificate of conformity
inputs:
  purpose:
    label: Purpose of the check
    choices: [approval, production, in_service, certificate]
    default: approval
    reference: yes
    hint: Each purpose asks only for what it needs.

rules:
  purposes_held:
    title: The purposes for which these rules hold the law
    list: |
      held_purpose
      approval

  purpose_held:
    title: Purpose of the check
    check: purpose
    when: purpose != "approval"
    outcomes:
      - review: purpose not in purposes_held
        say: "These rules do not hold this check: {purpose}. No result was judged."
      - otherwise: not_applicable
        say: "This report is on one matter: {purpose}. It does not say whether the type can be approved."
    decidable: no
    cite: "715/2007: Article 4 or R101: paragraph 9 or R49: paragraph 8"
    source: parallel

  parts_by_purpose:
    title: The lists of a dossier, and the purposes that judge them
    list: |
      part_of_dossier | is_given             | judged_for [words]
      tests           | given(tests)         | approval, certificate
      declared        | given(declared)      | approval, certificate
      fuel_analyses   | given(fuel_analyses) | approval
      sample          | given(sample)        | production, in_service

  parts_for_other_purposes:
    title: The parts of a dossier that are judged only for another purpose
    formula: each(line for line in parts_by_purpose if purpose not in line.judged_for)

  part_ignored:
    title: Entries that this purpose does not judge
    check: contradiction/purpose/{line}
    cross_check: yes
    for_each: {line: parts_for_other_purposes}
    outcomes:
      - review: line.is_given
        say: "These entries were not judged, as the purpose is: {purpose}. They belong to: {line.judged_for}. Change the purpose, or move them to a dossier of their own."
    cite: "715/2007: Article 4 or R101: paragraph 9 or R49: paragraph 8"
    source: parallel

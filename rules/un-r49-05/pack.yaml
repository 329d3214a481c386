format: "2"
pack:
  title: UN Regulation No 49, 05 series, heavy-duty engines (its hydrogen provisions are a proposal)
  acts: [R49]
  notices:
    - >-
      The hydrogen provisions come from a proposal of 31 October 2023 for a supplement to the 05 series, not from
      adopted law. No date of entry into force is known, so these rules apply at any date and close no row.
    - >-
      Only the paragraphs of UN Regulation No 49 that the proposal amends could be read. Where they refer to another
      provision, a person must decide. The rest of the Regulation is not checked.
  sections:
    vehicle: Scope and approval mark
    evidence: Consistency of the dossier
    tests: Required tests
    results: Emission results (Annex 2A)
    conditions: Test conditions
    calculations: Calculation methods
    fuels: Test fuels
    obd: On-board diagnostics
    information: Information document (Annex 1)
  include:
    - inputs/format-1.yaml
    - shared/entries.yaml
    - shared/extension.yaml
    - shared/evidence.yaml

words:
  esc: ESC
  elr: ELR
  etc: ETC
  ch4: CH4
  smoke: Smoke

# Every key of format 1 is accepted under every regulation, so that a dossier can be checked under another.
include:
  - inputs/vehicle.yaml
  - inputs/declared.yaml
  - inputs/fuels.yaml
  - inputs/tests.yaml
  - inputs/heavy-duty.yaml
  - shared/vocabulary.yaml

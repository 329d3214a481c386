# In-service conformity as first adopted, later Part A of Annex II: the chart of UN Regulation No 83.
include: [shared/sample-counting.yaml]
section: evidence
purposes: [production, in_service]
rules:
  is_stage_of_regulation: {title: The stage is one of this regulation, formula: characters.character != none}

  earliest_approval:
    title: First day on which a type could be approved at the stage
    table: |
      stage                                                                     || day        | cite                 | source
      Euro 6d-TEMP-ISC, Euro 6d-TEMP-EVAP-ISC, Euro 6d-ISC, Euro 6d-ISC-FCM     || 2018-11-27 | Annex I, Appendix 6  | parallel
      Euro 6e, Euro 6e-bis, Euro 6e-bis-FCM                                     || 2023-03-01 | 2023/443: Article 2  | read
      otherwise                                                                 || 2017-07-27 | Article 20           | parallel

  approval_date_fits_stage:
    title: Date of the approval against the stage
    check: contradiction/approved/stage
    cross_check: yes
    decidable: yes
    outcomes:
      - review: approved < earliest_approval
        say: "No type was approved as {stage} under this regulation before {earliest_approval}, but the dossier gives {approved}. The date picks the chart."
    cite: Annex I, Appendix 6
    source: read

change:
  sampling_plan:
    set_rows: |
      purpose    | test  || plan        | cite     | source
      in_service | type1 || "r83_chart" | Annex II | parallel
  vehicle_window:
    set_rows: |
      purpose    | specimen.test || least_distance | most_distance | least_age | most_age | cite            | source
      in_service | any           || 15000 km       | 100000 km     | 6 months  | 5 years  | R83: Appendix 3 | parallel
  type1_in_sample:
    notes:
      a:
        reading: In service no deterioration factor applies. Ki does, as part of the test procedure.
        cite: "R83: Appendix 3"
        source: parallel

# In-service conformity: the chart of UN Regulation No 83.
include: [shared/sample-counting.yaml]
rules:
  is_stage_of_regulation: {title: The stage is one of this regulation, formula: stage in stages}

change:
  sampling_plan:
    set_rows: |
      purpose    | test  || plan        | cite                 | source
      in_service | type1 || "r83_chart" | Annex II, Appendix 2 | parallel

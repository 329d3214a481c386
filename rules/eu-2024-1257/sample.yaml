# Samples from service: the lifetime, and the multiplier for its additional part.
section: sample
rules:
  is_in_additional_lifetime:
    title: The vehicle is past its main lifetime
    formula: specimen.odometer > 160000 km or specimen.age > 8 years
    cite: Annex IV, Table 1
    source: read

  durability_multiplier:
    title: Durability multiplier
    table: |
      is_in_additional_lifetime | pollutant  || multiplier
      yes                       | not pm, pn || 1.2
      otherwise                              || 1
    reading: The multiplier is for the exhaust limits of Annex I, so not for evaporation or the type 6 test.
    cite: "Article 6(5); Annex IV, Table 2; 2025/1706: Annex II, point 3.10"
    source: read

replace:
  is_stage_of_regulation: {title: The stage is one of this regulation, formula: emission_character != none}

  earliest_approval:
    title: First day on which a type could be approved at the stage
    formula: 2025-09-25
    cite: "Article 10(3); 2025/1706: Article 19"
    source: read

  sampled_type:
    title: The approved type
    check: sample/type
    outcomes:
      - {review: not is_light_duty, say: Heavy-duty vehicles are outside these rules.}
      - review: not is_stage_of_regulation
        say: "On {date}, {stage} is not a stage of this regulation for this vehicle. Check the stage and the regulation."
      - otherwise: pass
        say: The type is one that this regulation covers. Whether it is still open to new approvals does not matter here.
    section: vehicle
    decidable: no
    cite: Article 2; Article 5(2)
    source: read

change:
  specimen_limit:
    formula: sample_limit * durability_multiplier if purpose == "in_service" and test in ["type1", "rde", "atct"] else sample_limit
  vehicle_window:
    set_rows: |
      purpose    | specimen.test || least_distance | most_distance | least_age | most_age | cite                     | source
      in_service | not type4     || 15000 km       | 200000 km     | 6 months  | 10 years | 2025/1706: Article 10(3) | read
      in_service | type4         || 30000 km       | 200000 km     | 12 months | 10 years | 2025/1706: Article 10(3) | read
  specimen_counts: &window {cite: "2025/1706: Articles 9 and 10"}
  specimen_out_of_service: *window

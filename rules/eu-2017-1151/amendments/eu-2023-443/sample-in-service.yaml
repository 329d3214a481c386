# Annex II no longer has a Part A. The points of Part B keep their numbers, and the charts are images.
change:
  is_under_part_b: {formula: "yes", reading: ~, cite: "Annex II, point 5.10"}
  part_b_chart: {cite: "Annex II, point 5.10.5"}
  numbers_from_2020: {cite: "Annex II, Figure 2", source: parallel}
  numbers_until_2019: {cite: "Annex II, Figure 2.a", source: parallel}
  outlier_share: {cite: "Annex II, point 5.10.4"}
  three_vehicle_numbers: {cite: "Annex II, point 5.10.1"}
  worse_road_result: &general {cite: "Annex II, point 5.10.1"}
  sample_against_declared: *general
  completed_vehicles: {cite: "Annex II, point 5.10.6"}
  specimen_retested: {cite: "2017/1151: Annex II, point 5.7"}
  evaporation_in_sample: {cite: "Annex VI; Annex II, Appendix 2"}

repeal: [part_b_starts]

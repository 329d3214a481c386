# On the road, UN Regulation No 168 applies. Annex IIIA as of Euro 6e stands in for it, with the limits of Table 1.
change_inputs:
  tests.rde: {cite: "2025/1706: Annex III"}
  declared_rde: {cite: "2025/1706: Annex III, point 2.3"}

replace:
  rde_text: {title: The text of Annex IIIA that applies, formula: '"euro6e"', quiet: yes}
  rde_factors: {title: The conformity factors of the stage, formula: '"margin"', quiet: yes}
  is_free_of_road_limits: {title: The limits on the road do not bind this manufacturer, formula: "no", quiet: yes}

repeal: [is_free_of_road_test, small_volume_days]

change:
  road_limit_kept: &limits {cite: "2025/1706: Article 3(9); 2025/1706: Annex III, point 2.2"}
  rounded_road_limit_kept: *limits
  declared_maximum_allowed: &declared {cite: "2025/1706: Annex III, point 2.3"}
  declared_maximum_kept: *declared

# Where this regulation lays down what the shared rules do.
change:
  # The figure, the information document and the definitions.
  vehicle_has_column: &figure {cite: "2017/1151: Annex I, Figure I.2.4"}
  test_present: *figure
  entry_identified: *figure
  entry_not_due: *figure
  vehicle_identified: &document {cite: "2017/1151: Annex I, Appendix 3"}
  other_values_possible: *document
  cylinder_volume_agrees: *document
  power_against_size: *document
  fuels_against_tests: *document
  fuels_against_equipment: *document
  petrol_against_tank: *document
  fuels_against_information: *document
  powertrain_fits: &definitions {cite: "2017/1151: Article 2; 2017/1151: Annex XXI, point 3.3", source: parallel}
  powertrain_against_signs: *definitions
  petrol_is_reserve: {cite: "2017/1151: Article 2(10)", source: read}
  ki_possible: &ki {cite: "2017/1151: Annex XXI, Sub-Annex 6, Appendix 1", source: read}
  regeneration_against_catalyst: *ki

  # Reference fuels.
  analysis_identified: &fuels {cite: "2017/1151: Annex IX"}
  hydrogen_is_clean: *fuels
  shares_add_up: *fuels
  hydrogen_in_pure_fuel: *fuels
  analysed_parts: *fuels
  analysis_present: *fuels
  plan_analyses: *fuels
  analysis_not_due: *fuels
  specification_known: *fuels
  fuel_parameter: *fuels
  fuel_quality: *fuels
  methane_within_hydrocarbons: *fuels
  petrol_e10: &tables {cite: "2017/1151: Annex IX", source: read}
  diesel_b7: *tables
  ethanol_e85: *tables
  gas_g20: *tables
  gas_g25: *tables
  lpg_a: *tables
  lpg_b: *tables
  hydrogen_for_engines: *tables
  hydrogen_for_fuel_cells: *tables
  hydrogen_purity: {cite: "2017/1151: Annex IX"}
  ethanol_e75: *tables
  highest_vapour_pressure: *tables

  # Fuel consumption.
  tank_consumption: &hydrogen {cite: "2017/1151: Annex XXI, Sub-Annex 7, point 6.13", source: parallel}
  hydrogen_method: *hydrogen
  hydrogen_consumption: *hydrogen
  exhaust_consumption: *hydrogen
  hydrogen_method_allowed: *hydrogen
  lpg_correction: {cite: "2017/1151: Annex XXI, Sub-Annex 7, point 6.6.1", source: parallel}
  density_tolerance: {cite: "2017/1151: Annex XXI, Sub-Annex 7, point 6", source: parallel}

  # Gas families.
  same_manufacturer: &gas {cite: "2017/1151: Annex I, point 1.1; R83: Annex 12", source: parallel}
  same_limits: *gas
  lowest_family_power: *gas
  highest_family_power: *gas
  power_in_range: *gas
  same_catalyst: *gas
  same_gas_system: *gas
  same_control_unit: *gas
  parent_grounds: *gas
  parent_complies: *gas
  parent_fuels: *gas
  correction: *gas
  own_ratio: *gas
  parent_ratio: *gas
  fuel_switch: *gas
  family_fits: *gas
  type1_fuels_due: *gas
  ratio_name: *gas
  run_on_every_gas: *gas
  correction_by_parent: *gas
  compared_power: *gas

  # Bags.
  dilution_x: &bags {cite: "2017/1151: Annex XXI, Sub-Annex 7, point 3.2.1", source: parallel}
  general_x: *bags
  dilution_factor: *bags
  natural_gas_share: *bags
  net_concentration: *bags
  absolute_humidity: *bags
  humidity_correction: *bags
  bag_mass: *bags
  mass_from_bags: *bags
  usable_mass_from_bags: *bags
  rounding_of_mass: *bags
  bags_agree: *bags
  dilution_factor_figure: *bags
  mass_figure: *bags
  gas_density: {cite: "2017/1151: Annex XXI, Sub-Annex 7, point 3.1.2", source: parallel}

  # Ki, deterioration and the type 1 results.
  measured_factor: &durability {cite: "2017/1151: Annex VII, point 3.1; R83: Annex 9, paragraph 7"}
  ageing_points: *durability
  ageing_line: *durability
  start_of_ageing: *durability
  computed_deterioration: *durability
  deterioration_agrees: *durability
  ageing_line_usable: *durability
  deterioration_figure: *durability
  sum_agrees: {cite: "2017/1151: Annex XXI, Sub-Annex 7, Table A7/1"}
  part_above_whole: {cite: "715/2007: Annex I, Table 2"}
  type1_result_not_judged: {cite: "715/2007: Annex I, Table 2; 2017/1151: Annex I, Figure I.2.4"}
  ki:
    table: |
      pollutant || Ki
      any       || factor
    cite: "2017/1151: Annex XXI, Sub-Annex 6, Appendix 1"
    source: read

# Annexes VI, VII, IX, XI and XXII now refer to UN Regulation No 154, and a diesel no longer shows its NOx control warming up.
change:
  two_day_result: &type4
    cite: "Annex VI, points 2 and 3; R154: paragraph 6.6 and Annex C3"
    source: parallel
    reading: Annex C3 of UN Regulation No 154 was not read. The procedure that Annex VI held until 2023 is applied.
  measured_permeability: *type4
  assigned_permeability: *type4
  permeability_basis: *type4
  permeability_agrees: *type4
  evaporative_total_agrees: *type4
  puff_loss_overflow: *type4
  evaporative: {cite: "Annex VI, point 2; 715/2007: Annex I, Table 3"}
  final_obd_threshold: &thresholds {cite: "Annex XI, point 2; R154: paragraph 6.8.2, Table 4A", source: parallel}
  obd_result: *thresholds
  obd_result_not_judged: *thresholds
  simulated_faults: {cite: "Annex XI, point 4; R154: Annex C5, Appendix 1", source: parallel}
  in_service_interval:
    set_rows: |
      stage     || interval  | cite     | source
      otherwise || 24 months | Annex II | parallel
  meter_tolerance: &meter {cite: "Annex XXII; R154: paragraph 6.3.9 and Appendix 5", source: parallel}
  most_meter_tests: *meter
  fuel_used: *meter
  meter_accuracy: {cite: "Annex XXII; R154: Appendix 5"}
  meter_is_accurate: &meter_due {cite: Article 4a; Annex XXII}
  meter_untested: *meter_due
  petrol_e10: &fuels {cite: "Annex IX, Part A; R154: Annex B3", source: parallel}
  diesel_b7: *fuels
  ethanol_e85: *fuels
  gas_g20: *fuels
  gas_g25: *fuels
  lpg_a: *fuels
  lpg_b: *fuels
  hydrogen_for_engines: *fuels
  hydrogen_for_fuel_cells: *fuels
  identifier_ending:
    formula: '"-[0-9A-Z_]{1,15}-[0-9A-Z]{3}(-[01])?"'
    reading: The draft of UN Regulation No 154 has no last digit in an identifier. One with it or without it is accepted.
    cite: "R154: paragraph 6.2.1"
    source: parallel

repeal: [nox_warm_up, shows_nox_aftertreatment]

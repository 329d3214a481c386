# Every point that the proposal amends or inserts, in the order of the text.
text: Proposal of 2023 for a supplement on hydrogen to UN Regulation No 49, 05 series
pack: un-r49-05
points: |
  point                                                        | treatment | rules                                                                 | note
  Paragraph 1.1, Table A                                       | automated | engine_column, table_a, scope                                         | An engine without a column is left to review, which no decision settles
  Paragraph 1.1, Table A, note c                               | automated | r83_is_open                                                           | -
  Paragraph 1.1, Table A, note d                               | review    | dual_fuel_engine                                                      | The scope of revision 5 is not in the text
  Paragraph 1.1, Table A, notes 1, a, b, e and f               | editorial | -                                                                     | They define the categories and the fuels of the headings
  Paragraph 1.1, Table B                                       | automated | table_b, required, is_due, test_present, petrol_engine                | -
  Paragraph 1.1, Table B, durability and in-service conformity | review    | durability, in_service_conformity                                     | The procedures are not in the text
  Paragraph 1.1, Table B, note a                               | automated | is_required                                                           | -
  Paragraph 1.1, Table B, note b                               | review    | obd_thresholds                                                        | The dates of paragraph 5.4.2 are not in the text
  Paragraph 1.1, Table B, note c                               | review    | dual_fuel_engine                                                      | Annex 11 is not in the text
  Paragraph 1.1, Table B, notes d and e                        | automated | engine_column                                                         | -
  Paragraph 1.1, Table B, note f                               | automated | hydrocarbon_judged, is_limited                                        | -
  Paragraph 2.1.37                                             | editorial | -                                                                     | A definition. Where it conflicts with paragraph 4.6.3.3 or Table B, those govern
  Paragraph 2.2.2                                              | editorial | -                                                                     | Adds chemical symbols
  Paragraph 2.2.4                                              | automated | usual_ratios, mass_content                                            | -
  Paragraph 2.2.5                                              | editorial | -                                                                     | Adds ISO 14687 to the list of standards
  Paragraph 3.5.1                                              | automated | scope                                                                 | -
  Paragraph 4.1.1, hydrogen                                    | automated | reference_fuel, entry_not_due                                         | -
  Paragraph 4.1.1, other fuels                                 | review    | reference_fuel, gas_range                                             | Their tables and the fuel ranges of gas engines are not in the text
  Paragraph 4.6.3.3                                            | automated | letters_due, approval_letters                                         | -
  Paragraph 5.1.10.1                                           | automated | water_content, dew_point_margin                                       | -
  Paragraph 5.2.1, Table 1                                     | automated | table_1, limit_row, emission_result                                   | -
  Paragraph 5.2.1, Table 1, note a                             | automated | small_engine                                                          | -
  Paragraph 5.2.1, Table 1, note b                             | automated | table_b, is_due                                                       | -
  Paragraph 5.2.1, Table 2                                     | automated | table_2, emission_result                                              | -
  Paragraph 5.2.1, Table 2, notes a and b                      | automated | is_limited                                                            | -
  Paragraph 5.2.1, Table 2, note c                             | automated | small_engine                                                          | -
  Paragraph 5.2.1, Table 2, note d                             | automated | hydrocarbon_judged, emission_limit                                    | -
  Paragraph 7.2.1                                              | editorial | -                                                                     | The heading now names compression ignition, not diesel
  Paragraph 7.2.2                                              | editorial | -                                                                     | The heading now names positive ignition, not gas
  Paragraph 8.3.2.6                                            | automated | production_fuel                                                       | -
  Paragraph 8.3.2.7                                            | review    | production_fuel                                                       | Renumbered. The composition for which an engine is calibrated is for a person to confirm
  Annex 1, opening                                             | editorial | -                                                                     | Adds hydrogen to the engines that the document is for
  Annex 1, items 0.1 to 0.4 and 0.6 to 0.9                     | automated | information_items, information_item                                   | -
  Annex 1, item 0.5                                            | automated | engine_category                                                       | -
  Annex 1, Appendix 1, item 1.14                               | automated | engine_fuel, hydrogen_entry                                           | -
  Annex 1, Appendix 1, item 3.1                                | editorial | -                                                                     | The heading now names the ignition
  Annex 1, Appendix 1, item 3.2                                | editorial | -                                                                     | The heading now names the ignition
  Annex 1, Appendix 1, item 9.3.1                              | editorial | -                                                                     | The heading now names the ignition
  Annex 1, Appendix 2, item 2.1                                | editorial | -                                                                     | The engine family is now named by its ignition
  Annex 1, Appendix 2, item 2.2                                | editorial | -                                                                     | The engine family is now named by its ignition
  Annex 1, Appendix 3, item 1.14                               | automated | engine_fuel, hydrogen_entry                                           | -
  Annex 1, Appendix 3, item 3.1                                | editorial | -                                                                     | The heading now names the ignition
  Annex 1, Appendix 3, item 3.2                                | editorial | -                                                                     | The heading now names the ignition
  Annex 1, Appendix 1, item 6.3.1                              | editorial | -                                                                     | The heading now names the ignition
  Annex 2A, opening                                            | editorial | -                                                                     | Adds the four kinds of hydrogen engine to the form
  Annex 2A, paragraph 11.4                                     | automated | weighted_result, final_value, regeneration_results, certificate_table | -
  Annex 2A, footnote 4                                         | automated | hydrocarbon_judged, emission_limit                                    | -
  Annex 2B, paragraph 9.4                                      | automated | certificate_table                                                     | -
  Annex 2B, footnote 3                                         | automated | hydrocarbon_judged, emission_limit                                    | -
  Annex 4A, Appendix 1, paragraph 5                            | automated | usual_ratios                                                          | -
  Annex 4A, Appendix 1, paragraph 5.2                          | automated | kw, kf, kw1, dry_to_wet_bars, dry_to_wet_method                       | -
  Annex 4A, Appendix 1, paragraph 5.2, dual-fuel mode          | review    | in_annex_11, readings_complete                                        | Annex 11 is not in the text
  Annex 4A, Appendix 1, paragraph 5.5, Table 6                 | automated | table_6, u_value, mass_flow                                           | -
  Annex 4A, Appendix 2, paragraph 3                            | automated | run_in_cycles, run_in_co                                              | -
  Annex 4A, Appendix 2, paragraph 4.2.5                        | automated | air_fuel_ratio, calculated_lambda, exhaust_flow, lambda_is_barred     | -
  Annex 4A, Appendix 2, paragraph 4.2.5, instruments           | review    | flow_method                                                           | Appendix 4 is not in the text
  Annex 4A, Appendix 5, paragraph 1.9.1                        | automated | interference_span_gas, interference_response                          | -
  Annex 4A, Appendix 5, paragraph 3.2.2(a)                     | automated | carbon_check_not_made                                                 | -
  Annex 4A, Appendix 5, paragraph 3.2.2(b)                     | automated | carbon_flow_mode, carbon_flow_dilution                                | A dilution factor that does not round to 15 is left to review
  Annex 4A, Appendix 5, paragraph 3.2.2(c)                     | automated | carbon_flow_agreement, carbon_flow_on_diesel                          | The text says "should", so a departure is left to review
  Annex 4A, Appendix 6, paragraph 2.4, fixed values            | automated | fixed_molecular_mass                                                  | -
  Annex 4A, Appendix 6, paragraph 2.4, formula                 | review    | carbon_flow_molecular_mass                                            | The copy has lost the formula
  Annex 5, paragraph 4, with notes a and c                     | automated | hydrogen_specification, non_hydrogen_gases, hydrogen_parameter        | -
  Annex 5, paragraph 4, notes b and d                          | editorial | -                                                                     | They define what the laboratory counts as hydrocarbons and as sulphur compounds
  Annex 5, paragraph 4, note e                                 | automated | hydrogen_test_methods                                                 | -
  Annex 5, paragraph 4, note f                                 | review    | amount, hydrogen_parameter                                            | The authority judges the reason for an exemption
  Annex 9A, paragraph 3.2.1                                    | review    | obd_thresholds                                                        | The thresholds of paragraph 5.4.4 are not in the text
  Annex 9A, paragraph 3.2.3.1                                  | review    | obd_thresholds                                                        | The list of components is not in the text
  Annex 9A, paragraph 3.3.1                                    | review    | obd_thresholds                                                        | The thresholds of paragraph 5.4.4 are not in the text
  Annex 9B, paragraph 3.36                                     | editorial | -                                                                     | Adds abbreviations
  Annex 9B, paragraph 5.2.3                                    | automated | stored_as, low_fuel_level, low_fuel_pressure                          | -
  Annex 9B, Appendix 3, item 6                                 | automated | monitors, monitor_present                                             | -
  Annex 9B, Appendix 3, item 7                                 | automated | monitors, monitor_present                                             | -
  Annex 9B, Appendix 3, item 8                                 | automated | monitors, monitor_present                                             | -
  Annex 9B, Appendix 3, item 10                                | automated | monitors, monitor_present                                             | -
  Annex 9B, Appendix 3, item 13                                | automated | monitors, monitor_present                                             | -
  Annex 9B, Appendix 3, item 15                                | automated | monitors, monitor_present                                             | -

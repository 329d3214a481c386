# Every point of the extract that could be read, in its order. The extract marks gaps.
text: Amendment on hydrogen to UN Regulation No 101
pack: un-r101
points: |
  point                                             | treatment | rules                                               | note
  Paragraph 2.17.1                                  | automated | powertrain_fits                                     | Hybrid electric vehicle
  Paragraph 2.20                                    | automated | is_flex_h2ng, columns, blend_at_maximum             | Flex fuel H2NG vehicle. It sets no share for the test blend, so one off the maximum is left to review
  Paragraph 2.21                                    | automated | powertrain_fits, columns                            | Hydrogen fuel cell vehicle
  Paragraph 5.1                                     | editorial | -                                                   | A heading
  Paragraph 5.1.1                                   | review    | sound_design                                        | No figure shows a sound design
  Paragraph 5.1.2                                   | automated | daytime_lamps                                       | -
  Paragraph 5.1.3, Table A                          | automated | table_a, required, test_present                     | -
  Paragraph 5.1.3, Table A, note 1                  | automated | columns                                             | -
  Paragraph 5.1.3, Table A, note 2                  | automated | table_a                                             | -
  Paragraph 5.2.3                                   | automated | consumption_unit, consumption_figure                | -
  Paragraph 5.2.4(a)                                | automated | run_consumption                                     | -
  Paragraph 5.2.4(b)                                | automated | composition, run_consumption                        | -
  Annex 4, item 7.1.2.1                             | automated | consumption_stated                                  | -
  Annex 4, item 7.1.2.2                             | automated | consumption_stated                                  | -
  Annex 4, item 7.1.2.3                             | automated | consumption_stated, consumption_agrees              | -
  Annex 4, note *                                   | editorial | -                                                   | How to fill in the form
  Annex 6, title                                    | editorial | -                                                   | A heading
  Annex 6, paragraph 1.1                            | review    | procedure_due, test_procedure                       | The procedure is in Annex 4a of UN Regulation No 83, which could not be read
  Annex 6, paragraph 1.3                            | review    | procedure_due, test_procedure                       | So are the test conditions
  Annex 6, paragraph 1.4.1                          | automated | mass_from_bags, bags_agree                          | Where bag readings are given
  Annex 6, paragraph 1.4.2                          | automated | emission, run_consumption                           | -
  Annex 6, paragraph 1.4.3, units                   | automated | consumption_unit, run_consumption                   | -
  Annex 6, paragraph 1.4.3(e)                       | automated | run_consumption                                     | -
  Annex 6, paragraph 1.4.3(f)                       | automated | h2ng_consumption                                    | The extract lacks the formula; that of the EU text is used
  Annex 6, paragraph 1.4.3(g), tank method          | automated | tank_consumption                                    | The extract lacks the formula; that of the EU text is used
  Annex 6, paragraph 1.4.3(g), a tank that gained   | review    | consumption_computable, hydrogen_consumption        | -
  Annex 6, paragraph 1.4.3(g), other methods        | automated | hydrogen_method_allowed, exhaust_method_for_engines | A protocol's result is taken as stated
  Annex 6, paragraph 1.4.3, symbols                 | automated | run_consumption, tank_consumption                   | They fix the units
  Annex 6, paragraph 1.4.3, compressibility table   | automated | compressibility                                     | Its axis labels are swapped; the four-decimal table of the EU text is used
  Annex 6, paragraph 1.4.3, interpolation           | automated | compressibility                                     | -
  Annex 6, paragraph 1.4.3, values beyond the table | review    | consumption_computable, compressibility             | The text gives none, and none is extrapolated
  Annex 8, paragraph 1.1                            | automated | gear_shift                                          | The Annex applies to hybrids
  Annex 8, paragraph 1.4.1                          | automated | gear_shift_due, gear_shift                          | -
  Annex 8, paragraph 1.4.2                          | automated | gear_shift_due, gear_shift                          | -
  Annex 8, paragraph 1.4.3                          | automated | gear_shift_due, gear_shift                          | -
  Annex 8, paragraph 3.2.3.4                        | review    | procedure_due, test_procedure                       | The analysis of the gases is in Annex 4a of UN Regulation No 83, which could not be read
  Annex 8, paragraph 3.3.2.4                        | review    | procedure_due, test_procedure                       | The analysis of the gases is in Annex 4a of UN Regulation No 83, which could not be read
  Annex 8, paragraph 4.2.4.4                        | review    | procedure_due, test_procedure                       | The analysis of the gases is in Annex 4a of UN Regulation No 83, which could not be read
  Annex 8, paragraph 4.3.2.4                        | review    | procedure_due, test_procedure                       | The analysis of the gases is in Annex 4a of UN Regulation No 83, which could not be read
  Annex 9, paragraph 4.2.2.1.1                      | automated | gear_shift, range_measured                          | -
  Annex 9, paragraph 4.2.2.1.1, dynamometer         | review    | range_dynamometer                                   | Its setting is in Annex 4a of UN Regulation No 83
  Annex 10, paragraph 3.2.1                         | editorial | -                                                   | It allows preparation cycles, and requires none

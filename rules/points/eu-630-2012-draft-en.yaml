# Every point of the draft, in its order and with its numbering.
text: Draft of Regulation (EU) No 630/2012, English
pack: eu-692-2008
points: |
  point                                       | treatment | rules                                                   | note
  Cover note and title                        | editorial | -                                                       | They identify the document
  Citations and recitals 1 to 10              | editorial | -                                                       | They give the legal basis and the reasons
  Article 1(1)(a): Article 2, point 16        | automated | powertrain_fits, has_motor                              | Hybrid electric vehicle
  Article 1(1)(b): Article 2, point 33        | automated | powertrain_fits, has_motor                              | Electric power train. Regulation 566/2011 had already used this number
  Article 1(1)(b): Article 2, point 34        | automated | powertrain_fits, columns                                | Pure electric vehicle
  Article 1(1)(b): Article 2, point 35        | automated | is_flex_h2ng, columns                                   | Flex fuel H2NG vehicle
  Article 1(1)(b): Article 2, point 36        | automated | powertrain_fits, columns                                | Hydrogen fuel cell vehicle
  Article 1(2)                                | editorial | -                                                       | It refers to the Annex
  Article 2                                   | editorial | -                                                       | Entry into force. It gives the date from which the amendment's rules apply
  Annex, 1(a): Annex I, point 1.1             | editorial | -                                                       | A heading
  Annex, 1(b): point 1.1.1.1                  | automated | family_fits, gas_test_fuels, is_member                  | -
  Annex, 1(c): point 1.1.2                    | editorial | -                                                       | It introduces the points below
  Annex, 1(d): point 1.1.2.1                  | automated | type1_fuels_due, blend_at_maximum                       | Adaptation is taken as shown by the runs at both ends of both ranges
  Annex, 1(d): point 1.1.2.1, for a member    | review    | same_maximum_hydrogen                                   | The text is silent on a member whose maximum differs from its parent's
  Annex, 1(e): point 1.1.2.2, two gases       | automated | type1_fuels_due, test_present                           | -
  Annex, 1(e): point 1.1.2.2, the switch      | automated | fuel_switch                                             | Its use on a member is left to review
  Annex, 1(e): point 1.1.2.2, four fuels      | automated | type1_fuels_due, blend_at_maximum                       | H-gas is G20 and L-gas is G25
  Annex, 1(e): point 1.1.2.3                  | automated | type1_result, parent_complies                           | -
  Annex, 1(e): point 1.1.2.4                  | automated | ratio, gas_pair, own_ratio                              | The scan damages the formulas; the French text is followed
  Annex, 1(f): point 1.1.2.5                  | automated | ratio, ratio_name, own_ratio                            | The scan damages the formulas; the French text is followed
  Annex, 1(g): point 1.1.3, first paragraph   | automated | type1_fuels_due, chosen_fuels                           | -
  Annex, 1(h): point 1.1.4, first paragraph   | automated | h2ng_member_fuels, blend_at_maximum                     | -
  Annex, 1(h): point 1.1.4, second paragraph  | automated | power_in_range, type1_result, petrol_time               | With the other criteria of membership
  Annex, 1(h): point 1.1.4(a)                 | automated | correction_by_parent                                    | -
  Annex, 1(h): point 1.1.4(b)                 | automated | correction_by_parent                                    | -
  Annex, 1(h): point 1.1.4(c)                 | automated | run_on_every_gas                                        | -
  Annex, 1(h): point 1.1.4(d)                 | automated | mean_measured, ratio                                    | -
  Annex, 1(i): Figure I.2.4                   | automated | figure, required, test_present                          | The scan is partly upside down; the figure is rebuilt from that of Regulation 136/2014
  Annex, 1(i): note 1                         | automated | columns                                                 | -
  Annex, 1(i): note 2                         | automated | figure                                                  | Only B5 is tested
  Annex, 1(i): note 3                         | automated | cold_test_on_ethanol, reference_fuels                   | -
  Annex, 1(i): note 4                         | automated | is_measured                                             | -
  Annex, 1(j): point 4.9                      | editorial | -                                                       | A heading
  Annex, 1(k): point 4.9.1                    | automated | production_fuel, production_other_fuel                  | -
  Annex, 1(k): point 4.9.1, near the ends     | review    | production_fuel                                         | A gas beyond the nominal values but within the reference fuels' tolerances
  Annex, 1(l)(i): Appendix 3, item 3.2.2      | editorial | -                                                       | A heading
  Annex, 1(l)(ii): item 3.2.2.1               | automated | information_fuels                                       | -
  Annex, 1(l)(ii): note *                     | editorial | -                                                       | How to fill in the form
  Annex, 1(l)(ii): note **                    | automated | petrol_is_reserve, fuels_as_tested                      | -
  Annex, 1(l)(iii): item 3.2.18               | automated | information_system_fitted                               | -
  Annex, 1(l)(iii): item 3.2.18.1             | automated | information_item                                        | It must be stated; its content is not judged
  Annex, 1(l)(iii): item 3.2.18.2             | editorial | -                                                       | A heading
  Annex, 1(l)(iii): item 3.2.18.2.1           | automated | information_item                                        | It must be stated; its content is not judged
  Annex, 1(l)(iii): item 3.2.18.2.2           | automated | information_item                                        | It must be stated; its content is not judged
  Annex, 1(l)(iii): item 3.2.18.2.3           | automated | information_item                                        | It must be stated; its content is not judged
  Annex, 1(l)(iii): item 3.2.18.3             | editorial | -                                                       | A heading
  Annex, 1(l)(iii): item 3.2.18.3.1           | automated | information_item                                        | It must be stated; its content is not judged
  Annex, 1(l)(iii): item 3.2.18.3.2           | automated | information_item                                        | It must be stated; its content is not judged
  Annex, 1(l)(iii): item 3.2.18.3.3           | automated | information_item                                        | It must be stated; its content is not judged
  Annex, 1(l)(iii): item 3.2.19               | automated | information_system_fitted                               | -
  Annex, 1(l)(iii): item 3.2.19.1             | automated | information_max_hydrogen                                | -
  Annex, 1(l)(iii): item 3.2.19.2             | automated | information_item                                        | It must be stated; its content is not judged
  Annex, 1(l)(iii): item 3.2.19.3             | editorial | -                                                       | A heading
  Annex, 1(l)(iii): item 3.2.19.3.1           | automated | information_item                                        | It must be stated; its content is not judged
  Annex, 1(l)(iii): item 3.2.19.3.2           | automated | information_item                                        | It must be stated; its content is not judged
  Annex, 1(l)(iii): item 3.2.19.3.3           | automated | information_item                                        | It must be stated; its content is not judged
  Annex, 1(l)(iii): item 3.2.19.4             | editorial | -                                                       | A heading
  Annex, 1(l)(iii): item 3.2.19.4.1           | automated | information_item                                        | It must be stated; its content is not judged
  Annex, 1(l)(iii): item 3.2.19.4.2           | automated | information_item                                        | It must be stated; its content is not judged
  Annex, 1(l)(iii): item 3.2.19.4.3           | automated | information_item                                        | It must be stated; its content is not judged
  Annex, 1(l)(iii): notes * and **            | editorial | -                                                       | How to fill in the form, and a reference to the Official Journal
  Annex, 1(l)(iv): item 3.3                   | editorial | -                                                       | A heading
  Annex, 1(l)(iv): item 3.3.1                 | automated | information_item                                        | It must be stated; its content is not judged
  Annex, 1(l)(iv): item 3.3.1.1               | automated | information_item                                        | It must be stated; its content is not judged
  Annex, 1(l)(iv): item 3.3.1.2               | automated | information_item                                        | It must be stated; its content is not judged
  Annex, 1(l)(iv): item 3.3.2                 | editorial | -                                                       | A heading
  Annex, 1(l)(iv): item 3.3.2.1               | automated | information_item                                        | It must be stated; its content is not judged
  Annex, 1(l)(iv): item 3.3.2.2               | automated | information_item                                        | It must be stated; its content is not judged
  Annex, 1(l)(iv): item 3.3.2.3               | automated | information_item                                        | It must be stated; its content is not judged
  Annex, 1(l)(iv): item 3.3.2.4               | automated | information_item                                        | It must be stated; its content is not judged
  Annex, 1(l)(v): item 3.4.8                  | automated | information_range                                       | -
  Annex, 1(l)(v): note *                      | editorial | -                                                       | A reference to the Official Journal
  Annex, 1(l)(vi): item 3.5.2.1               | automated | consumption_stated                                      | -
  Annex, 1(l)(vi): item 3.5.2.2               | automated | consumption_stated                                      | -
  Annex, 1(l)(vi): item 3.5.2.3               | automated | consumption_stated, consumption_agrees                  | -
  Annex, 1(l)(vi): note *                     | editorial | -                                                       | How to fill in the form
  Annex, 1(l)(vii): item 3.5.3                | automated | information_energy, declared_procedure                  | -
  Annex, 1(l)(vii): item 3.5.4                | editorial | -                                                       | A heading
  Annex, 1(l)(vii): item 3.5.4.1              | automated | information_energy                                      | -
  Annex, 1(l)(vii): item 3.5.4.2              | automated | information_energy                                      | -
  Annex, 1(l)(vii): item 3.5.4.3              | automated | information_energy, weighted_energy_agrees              | -
  Annex, 2(a): Annex III, point 3.4           | automated | hydrocarbon_density                                     | -
  Annex, 2(b): point 3.8, dilution factor     | automated | dilution_factor                                         | -
  Annex, 2(b): point 3.8, general formula     | automated | general_x                                               | -
  Annex, 2(b): point 3.8, H2NG                | automated | dilution_x, natural_gas_share                           | -
  Annex, 2(b): point 3.8, hydrogen            | automated | dilution_factor                                         | -
  Annex, 2(b): point 3.8, table of X          | automated | dilution_x                                              | -
  Annex, 2(b): point 3.8, symbols             | automated | dilution_factor, natural_gas_share                      | They fix the units
  Annex, 3: Annex IV, Appendix 1, point 2.2   | automated | atomic_ratios, lambda_from_gases                        | -
  Annex, 4: Annex IX, hydrogen for engines    | automated | hydrogen_for_engines, fuel_parameter                    | The test methods are not checked
  Annex, 4: the same, note 1                  | automated | fuel_quality                                            | The analysis must say that no water is condensed
  Annex, 4: the same, note 2                  | automated | hydrogen_for_engines                                    | -
  Annex, 4: the same, note 3                  | automated | fuel_quality                                            | The analysis must say that no harmful matter is present
  Annex, 4: Annex IX, hydrogen for fuel cells | automated | hydrogen_for_fuel_cells, fuel_parameter                 | The test methods are not checked
  Annex, 4: the same, notes 1 and 2           | automated | hydrogen_for_fuel_cells                                 | The index and the total gases are computed
  Annex, 4: Annex IX, H2NG                    | automated | analysed_parts, analysis_present                        | -
  Annex, 5(a): Annex XII, title               | editorial | -                                                       | A heading
  Annex, 5(b): introduction                   | editorial | -                                                       | It says what the Annex covers
  Annex, 5(c): point 3.1                      | automated | declared_procedure, run_electric_energy, measured_range | The results are recomputed; how the tests were driven is not checked
  Annex, 5(d): paragraph 1.4.3, units         | automated | consumption_unit, run_consumption                       | -
  Annex, 5(e): point (f)                      | automated | h2ng_consumption                                        | -
  Annex, 5(e): point (g), tank method         | automated | tank_consumption                                        | Read as before minus after
  Annex, 5(e): point (g), a tank that gained  | review    | consumption_computable, hydrogen_consumption            | -
  Annex, 5(e): point (g), other methods       | automated | hydrogen_consumption, hydrogen_method_allowed           | A protocol's result is taken as stated
  Annex, 5(f): symbols                        | automated | run_consumption, tank_consumption                       | They fix the units
  Annex, 5(f): compressibility table          | automated | compressibility                                         | -
  Annex, 5(f): interpolation                  | automated | compressibility                                         | -
  Annex, 5(f): values beyond the table        | review    | consumption_computable, compressibility                 | The text gives none, and none is extrapolated

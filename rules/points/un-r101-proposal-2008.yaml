# Every point of the proposal, in its order.
text: Proposal of 2008 for Supplement 8 to UN Regulation No 101 (E5 and B5)
pack: un-r101
points: |
  point                                             | treatment | rules                                             | note
  Cover page                                        | editorial | -                                                 | It identifies the document
  A: paragraph 5.2.4, reference fuels               | automated | reference_fuels, analysis_present, fuel_parameter | -
  A: paragraph 5.2.4, specification of E0 and B0    | review    | specification_known                               | It is in UN Regulation No 83, which could not be read
  A: paragraph 5.2.4, choice of LPG or natural gas  | automated | choice_of_gas                                     | The later amendment rewords the paragraph without it, so another gas is left to review
  A: paragraph 5.2.4(a)                             | automated | run_consumption                                   | -
  A: paragraph 5.2.4(b)                             | automated | composition, run_consumption                      | -
  A: Annex 6, paragraph 1.4.3, units                | automated | consumption_unit, run_consumption                 | -
  A: Annex 6, paragraph 1.4.3(a)                    | automated | run_consumption                                   | Petrol E0
  A: Annex 6, paragraph 1.4.3(b)                    | automated | run_consumption                                   | LPG
  A: Annex 6, paragraph 1.4.3(b), correction factor | automated | lpg_correction                                    | Applied if the H/C ratio is given
  A: Annex 6, paragraph 1.4.3(c)                    | automated | run_consumption                                   | Natural gas
  A: Annex 6, paragraph 1.4.3(d)                    | automated | run_consumption                                   | Diesel B0
  A: Annex 6, paragraph 1.4.3(e)                    | automated | run_consumption                                   | Petrol E5
  A: Annex 6, paragraph 1.4.3(f)                    | automated | run_consumption                                   | Diesel B5
  A: Annex 6, paragraph 1.4.3, symbols              | automated | run_consumption                                   | They fix the units
  B: justification                                  | editorial | -                                                 | It gives the reasons

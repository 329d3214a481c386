# On-board diagnostics: the thresholds and ratios that go with the OBD standard.
include: [shared/obd.yaml, shared/obd-euro6.yaml]
section: other_tests
change_inputs:
  tests.obd: {cite: "2017/1151: Annex XI", hint: "For each pollutant, the highest emission that a fault reached before the indicator lit."}
inputs:
  tests.obd.faults: {label: Faults simulated, type: count, minimum: 1, usual: 1 to 9}

rules:
  obd_threshold:
    title: OBD threshold
    formula: preliminary_obd_threshold if obd_standard == "Euro 6-1" else final_obd_threshold

  has_threshold: {title: The pollutant has an OBD threshold on this fuel, formula: is_measured}

  lowest_ratio:
    title: Lowest in-use performance ratio
    formula: 0.1 if line.monitor == "nox_aftertreatment" and date < relaxed_nox_ratio_ends else full_ratio
    cite: Annex XI, Appendix 1
    source: read

  simulated_faults:
    title: Faults simulated
    check: condition/obd/faults
    with: {test: obd}
    when: count(fuels_run) > 0
    value: sum(run.faults for fuel in fuels_run for run in runs)
    outcomes:
      - {review: value > 4, say: "{value} faults were simulated. No more than four count for a type approval, over all fuels."}
      - {otherwise: pass, say: "Faults simulated: {value}."}
    cite: Annex XI, Appendix 1, point 2.5
    source: read

replace:
  obd_result:
    title: Emission before the OBD indicator lit
    check: limit/obd/{fuel}/{pollutant}
    with: {test: obd}
    for_each: {fuel: fuels_run, pollutant: obd_pollutants}
    when: has_threshold
    value: each(run[pollutant] for run in runs)
    limit: obd_threshold
    bar: yes
    where: {highest: 1.2 * limit}
    outcomes:
      - {fail: any(V > highest for V in value), say: "A result ({value}) is more than 20 % above the threshold of {limit}."}
      - review: any(V > limit for V in value)
        say: "A result ({value}) is above the threshold of {limit}, by no more than the 20 % that a simulated fault may add. Confirm that it is of such a test, and that the indicator lit before its end."
        reading: The 20 % are inferred from the exception that the text makes for electrical faults, whose results are to be left out.
        cite: Annex XI, Appendix 1, point 2.7
      - {otherwise: pass, say: "Each result ({value}) is within the threshold of {limit}."}
    cite: Annex XI, point 2.3
    source: read

change:
  final_obd_threshold: {cite: "Annex XI, point 2.3.1"}
  preliminary_obd_threshold: {cite: "Annex XI, point 2.3.2"}
  relaxed_nox_ratio_ends: {cite: "Annex XI, Appendix 1, point 3.1.1"}
  full_ratio: &ratios {cite: "Annex XI, Appendix 1; R83: Annex 11, Appendix 1, paragraph 7.1.4"}
  in_use_ratio: *ratios
  planned:
    set_rows: |
      test || measured                                                          | limit
      obd  || each(pollutant for pollutant in obd_pollutants if has_threshold) | obd_threshold

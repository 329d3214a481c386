# Annex XXII: the accuracy of the on-board fuel consumption meter (OBFCM).
section: other_tests
inputs:
  tests.type1.metered_fuel: &metered
    label: Fuel counted by the on-board meter
    unit: l
    usual: 0.3 to 9
    usual_when: {condition: {depleting: 0 to 9}}
    hint: The rise of its lifetime total over the test.
    cite: "2017/1151: Annex XXII, point 4.2"
  tests.obfcm:
    label: Further test of the fuel meter
    type: variant
    cite: "2017/1151: Annex XXII, point 4.2.2"
    hint: A type 1 test made only for the meter's accuracy, or one whose other results are given as certified values.
    fields:
      vehicle: {label: Test vehicle, choices: [H, L], default: H}
      fuel_used: {label: Fuel used by the exhaust results, unit: l, above: 0, usual: 0.3 to 9, hint: Before any correction.}
      metered_fuel: *metered

rules:
  meter_count: {title: A number of tests of the meter, variable: number}

  meter_fuels:
    title: The test fuels on which the meter must be accurate
    formula: each(fuel for fuel in fuels_due(test="type1") if kind_of_fuel in required_fuels(row="obfcm"))

  meter_runs:
    title: The tests that count for the meter, in the order run
    formula: joined(measured_runs, runs(test="obfcm"))
    where:
      measured_runs: >
        each(run for run in runs(test="type1")
        if run.basis == "measured" and run.vehicle != "M" and either(run.condition, "sustaining") != "depleting")

  fuel_used:
    title: Fuel used in the test
    formula: run.fuel_used if run.test == "obfcm" else run_consumption * cycle_distance
    unit: l
    reading: The text takes CO2 before the correction for speed and distance. The dossier's is after it, and is used.
    cite: Annex XXII, point 4.2
    source: read

  meter_accuracy:
    title: Accuracy of the meter
    formula: round((used - metered) / used, 3)
    where:
      used: sum(fuel_used for run in first(meter_runs, meter_count))
      metered: sum(run.metered_fuel for run in first(meter_runs, meter_count))
    reading: The formula is an image that could not be read. The difference is taken as a share of the fuel used in the test.
    cite: Annex XXII, points 4.2 and 4.2.1
    source: unverified

  meter_tolerance:
    title: Bound of the meter's accuracy
    formula: "0.05"
    quiet: yes
    cite: Annex XXII, point 4.2
    source: read

  most_meter_tests:
    title: Most tests of the meter
    formula: 6 if "L" in vehicles_due or any(run.vehicle == "L" for run in meter_runs) else 3
    cite: Annex XXII, point 4.2.2
    source: read

  meter_tests_judged:
    title: The number of tests after which the meter is first accurate; else all that count
    formula: min(accurate) if count(accurate) > 0 else made
    where:
      made: min(count(meter_runs), most_meter_tests)
      accurate: >
        each(meter_count for meter_count in [1, 2, 3, 4, 5, 6]
        if meter_count <= made and known(meter_accuracy) and abs(meter_accuracy) < meter_tolerance)
    quiet: yes

  meter_is_accurate:
    title: Accuracy of the fuel meter
    check: limit/obfcm/{fuel}/accuracy
    for_each: {fuel: each(fuel for fuel in meter_fuels if given(meter_runs))}
    value: meter_accuracy(meter_count=N)
    limit: meter_tolerance
    where:
      N: meter_tests_judged
      on_one_vehicle: max(count(run for run in first(meter_runs, N) if run.vehicle == test_vehicle) for test_vehicle in ["H", "L"])
    outcomes:
      - fail: abs(value) >= limit and N == most_meter_tests
        say: "Over {N} tests the accuracy is {value}, not strictly within ± {limit}. No further test is allowed."
      - missing: abs(value) >= limit
        say: "The accuracy is {value}, not strictly within ± {limit}. Add a further test: {N} of at most {most_meter_tests} are made."
      - {review: on_one_vehicle > 3, say: "The accuracy of {value} rests on {on_one_vehicle} tests of one vehicle. Only three are allowed."}
      - {otherwise: pass, say: "The accuracy is {value}, within ± {limit}. Tests counted: {N}."}
    decidable: no
    cite: Article 4a; Annex XXII, point 4.2
    source: read

  meter_untested:
    title: Accuracy of the fuel meter
    check: limit/obfcm/{fuel}/accuracy
    for_each: {fuel: each(fuel for fuel in meter_fuels if not given(meter_runs))}
    outcomes:
      - {otherwise: missing, say: "Give metered_fuel in a measured type 1 run or, beside certified values, add an obfcm test."}
    cite: Article 4a; Annex XXII, point 4.2
    source: read

  meter_not_judged:
    title: High result that was not judged
    check: contradiction/obfcm/{fuel}/accuracy
    cross_check: yes
    decidable: yes
    section: evidence
    for_each: {fuel: each(fuel for fuel in fuels_due(test="type1") if fuel not in meter_fuels)}
    when: any(given(run.metered_fuel) for run in meter_runs) and kind_of_fuel in ["petrol", "diesel", "e85"]
    where: {accuracy: meter_accuracy(meter_count=meter_tests_judged)}
    outcomes:
      - review: abs(accuracy) >= meter_tolerance
        say: "The meter's accuracy is {accuracy}, but as the vehicle is described it needs no meter. Confirm the stage, the category and the small-volume status."
    cite: Article 4a; Article 15(9) and (11)
    source: read

change:
  row_of_test:
    set_rows: |
      test  || row [word] | one_fuel_suffices
      obfcm || obfcm      | no

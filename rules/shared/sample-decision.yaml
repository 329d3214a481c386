# Samples: the sequential procedure. After each vehicle a plan passes the sample, fails it or asks for another.
# The first decision stands.
#
# For other files to use; variables are in brackets.
#   sample_size      variable: n, the number of results so far
#   sampling_plan    [test, pollutant] the plan that applies; a pack sets its rows
#   plan_terms       [test, lot, pollutant, sample_size] a row for each plan
# sample-counting.yaml gives `outliers` and `has_outliers_to_review`.
include: [shared/sample-values.yaml]
section: sample
purposes: [production, in_service]
words:
  passed: passed
  failed: failed
  failed_by_outliers: failed by outliers
  undecided: undecided
  tied: left to the authority
  pass_number: pass number
  fail_number: fail number
rules:
  sample_size: {title: Number of vehicles n, variable: number, quiet: yes}

  sample_sizes:
    title: The sizes that a sample can reach
    formula: each(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32)
    cite: &article "715/2007: Article 4(2)"
    source: read

  sampling_plan:
    title: The plan
    table: |
      purpose | test || plan
      otherwise      || -

  plan_terms:
    title: Decision chart
    table: |
      sampling_plan || least | most | statistic | pass_number | fail_number | decision | statistic_name [word]
      otherwise     || -     | -    | -         | -           | -           | -        | -
    quiet: yes

  sampled_tests:
    title: The tests that the sample has or, if none yet, type 1
    formula: named if count(named) > 0 else each("type1")
    where: {named: joined(specimen.test for specimen in sample if given(specimen.test))}

  is_test_held:
    title: The rules hold, or may turn out to hold, a plan for this test
    formula: any(not known(sampling_plan) or sampling_plan != none for pollutant in first(pollutants, 1))
    brief: yes

  judged_tests: {title: The tests that are judged, formula: each(test for test in sampled_tests if is_test_held)}

  lots:
    title: The fuels that each have a procedure of their own
    formula: joined(run_on, due, first(family_fuels_sampled, 1) if count(run_on) == 0 else none)
    where:
      run_on: joined(specimen_fuel for specimen in matching(sample, test=test) if given(specimen.fuel) and specimen_fuel in family_fuels_sampled)
      due: required_fuels(row="in_service") if purpose == "in_service" and test == "type1" else each()

  main_lot: {title: The first of those fuels, formula: "item(lots, 1)", quiet: yes, brief: yes}

  entries_so_far: {title: The first n entries, formula: "first(lot_entries, sample_size)"}
  values_so_far: {title: The first n values, formula: each(counted_value for specimen in entries_so_far)}
  sizes_reached: {title: The sizes that the sample has reached, formula: "first(sample_sizes, min(count(lot_entries), plan_terms.most))"}

  open_decision:
    title: What follows if the sample neither passes nor fails
    formula: '"undecided" if sample_size < plan_terms.most else "tied"'
    quiet: yes

  stops_here:
    title: The plan decides at this size, or might if nothing were absent
    formula: plan_terms.decision != "undecided" if known(plan_terms.decision) else sample_size >= plan_terms.least

  deciding_size:
    title: Number of vehicles n
    formula: item(stops, 1) if count(stops) > 0 else count(sizes_reached)
    where: {stops: each(sample_size for sample_size in sizes_reached if stops_here)}
    brief: yes

  sample_decision:
    title: Decision
    formula: plan_terms.decision(sample_size=deciding_size) if deciding_size > 0 else "undecided"
    reading: The first decision stands. Vehicles that are listed after it do not enter that pollutant's procedure.

  is_failed_by_outliers: {title: The decision is a failure through outliers, formula: 'sample_decision not in ["passed", "failed", "undecided", "tied"]'}

  sample_decided: &decided
    title: Decision on the sample
    check: sample/{test}/{pollutant}
    for_each: {test: judged_tests, lot: "first(lots, 1)", pollutant: sampled_quantities}
    value: plan_terms.statistic(sample_size=deciding_size) if deciding_size >= plan_terms.least else none
    needs: joined(sampling_plan, each(specimen_value for specimen in either(entered, matching(sample, test=test))), each(is_counted for specimen in entered))
    where:
      is_short: deciding_size < plan_terms.least
      name: plan_terms.statistic_name
      to_pass: plan_terms.pass_number(sample_size=deciding_size)
      to_fail: plan_terms.fail_number(sample_size=deciding_size)
      entered: entries_so_far(sample_size=deciding_size) if known(deciding_size) else lot_entries
      later: each(specimen for specimen in lot_entries if specimen not in entered)
    outcomes:
      - fail: is_failed_by_outliers
        say: "The sample fails at n = {deciding_size}, through its outliers: {outliers(sample_size=deciding_size)}. No further vehicle is needed."
      - fail: sample_decision == "failed" and value == none
        say: "The sample fails at n = {deciding_size}: its results are all the same, and above the limit. No further vehicle is needed."
      - fail: sample_decision == "failed"
        say: "The sample fails at n = {deciding_size}: the {name} is {value}, and the fail number is {to_fail}. No further vehicle is needed."
      - missing: sample_decision == "undecided" and is_short
        say: "Another vehicle is needed. The plan takes at least {plan_terms.least}, and the count is {deciding_size}."
      - missing: sample_decision == "undecided" and not is_short
        say: "Another vehicle is needed. At n = {deciding_size}, the {name} is {value}; the pass number is {to_pass} and the fail number {to_fail}."
      - review: sample_decision == "tied"
        say: "At n = {deciding_size} the plan ends without a decision: the {name} is {value}; the pass number is {to_pass} and the fail number {to_fail}. The authority decides."
      - review: sample_decision == "passed" and has_outliers_to_review(sample_size=deciding_size)
        say: "The count passes at n = {deciding_size}, but there are outlying emitters: {outliers(sample_size=deciding_size)}. If two have the same cause, the sample fails. Confirm that none do."
      - pass: sample_decision == "passed" and value == none
        say: "The sample passes at n = {deciding_size}: its results are all the same, and below the limit. No further vehicle is needed."
      - pass: sample_decision == "passed" and count(later) > 0
        say: "The sample passes at n = {deciding_size}: the {name} is {value}, and the pass number is {to_pass}. Later vehicles do not change that: {later}."
      - otherwise: pass
        say: "The sample passes at n = {deciding_size}: the {name} is {value}, and the pass number is {to_pass}. No further vehicle is needed."
    cite: *article
    source: read

  further_lot_decided:
    <<: *decided
    check: sample/{test}/{lot}/{pollutant}
    for_each: {test: judged_tests, lot: "without(lots, main_lot) if count(lots) > 1 else none", pollutant: sampled_quantities}
    reading: Each fuel of a vehicle has a procedure of its own, so that results on one do not hide those on the other.

  sample_not_judged:
    title: Test that was not judged
    check: sample/{test}
    for_each: {test: sampled_tests}
    when: not is_test_held or not any(count(sampled_quantities) > 0 for lot in lots)
    outcomes:
      - {otherwise: review, say: "These rules hold no sampling plan for this test of this vehicle on {date}, so no result was judged."}
    decidable: no
    cite: *article
    source: read

  has_market_gas:
    title: A vehicle of the sample ran on a market gas
    formula: any(specimen.fuel in ["lpg", "ng", "market LPG", "market NG", "market H2NG"] for specimen in sample if given(specimen.fuel))
    quiet: yes

  market_gas_in_sample:
    title: Market gas for conformity of production
    check: sample/market_gas
    purposes: [production]
    when: has_market_gas
    outcomes:
      - {otherwise: review, say: A market gas was used. Confirm from its analysis that it lies between the reference fuels.}
    cite: "2017/1151: Annex I, point 4.2.5"
    source: parallel

  sample_programme:
    title: What a sample does not show
    check: sample/programme
    outcomes:
      - otherwise: not_applicable
        say: >-
          This report judges one sample, in the order listed. The authority's audit covers how its vehicles were chosen,
          examined and tested, how many samples the family needs, and how often.
    cite: *article
    source: read

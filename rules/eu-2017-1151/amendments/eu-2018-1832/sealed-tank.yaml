# Type 4 for a tank that does not vent while parked.
section: other_tests
inputs:
  vehicle.sealed_tank: {label: Sealed fuel tank, type: yes/no, cite: "2017/1151: Annex VI, point 3.3.8"}
  tests.type4.puff_loss_overflow: {label: Puff loss overflow, unit: g, minimum: none, usual: -5 to 5, hint: Of a sealed tank. The change in weight of the auxiliary canister.}

rules:
  puff_loss_overflow:
    title: Puff loss overflow of a sealed tank
    check: limit/type4/{fuel}/puff_loss_overflow{run}
    with: {test: type4}
    for_each: {fuel: fuels_run, run: runs}
    when: given(run.puff_loss_overflow) or run in two_day_runs and vehicle.sealed_tank
    value: run.puff_loss_overflow
    at_least: -0.5 g
    at_most: 0.5 g
    cite: Annex VI, Appendix 1, point 6.6.1.8.3
    source: read

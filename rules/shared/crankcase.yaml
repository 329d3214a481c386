# Type 3: no gas may leave the crankcase.
section: other_tests
rules:
  crankcase:
    title: Crankcase emissions (type 3)
    check: limit/type3/{fuel}/crankcase{run}
    with: {test: type3}
    for_each: {fuel: fuels_run, run: runs}
    where:
      pressures: each(run.pressure_idle, run.pressure_cruise, run.pressure_loaded)
      leaks: any(one_result > 0 kPa for one_result in pressures)
    outcomes:
      - {fail: given(run.bag_inflated) and run.bag_inflated, say: The bag inflated in the additional test.}
      - fail: not given(run.bag_inflated) and leaks
        say: "The crankcase pressure rose above the atmosphere's ({pressures}). The manufacturer may ask for the additional test with a bag."
      - {pass: not leaks, say: "The crankcase pressure never rose above the atmosphere's: {pressures}."}
      - {otherwise: pass, say: "The pressure rose above the atmosphere's, but the bag did not inflate in the additional test."}
    cite: "Annex V; R83: Annex 6"
    source: parallel

# Real driving emissions. The entry is asked for, and a person judges it.
section: rde
inputs:
  tests.rde:
    label: Test on the road (RDE)
    type: variant
    cite: "2017/1151: Annex IIIA"
    hint: These rules do not evaluate a trip. Name its report.
    fields:
      trip: {label: File of the trip, type: text, reference: yes}

rules:
  real_driving:
    title: Real driving emissions
    check: rde/{fuel}
    with: {test: rde}
    for_each: {fuel: fuels_run}
    outcomes:
      - otherwise: review
        say: These rules cannot judge a trip. Confirm that the trips are valid, and that NOx and the particle number are within their limits over the urban part and the whole trip.
    cite: Article 3(11); Annex IIIA
    source: read

change:
  row_of_test:
    set_rows: |
      test || row [word]  | one_fuel_suffices
      rde  || rde_gaseous | no

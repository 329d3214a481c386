# The new last row of Figure I.2.4, and Annex XX.
section: other_tests
change:
  figure_sheet: {source: read}
  test_present: {source: read}
  vehicle_has_column: {source: read}
  figure:
    source: read
    reading: ~
    set_rows: |
      row          || petrol | lpg | ng  | hydrogen | petrol/lpg | petrol/ng | petrol/hydrogen | petrol/e85 | ng/h2ng | diesel/biodiesel | diesel | electric | fuel_cell
      engine_power || yes    | yes | yes | yes      | yes        | yes       | yes             | yes        | yes     | yes              | yes    | yes      | yes
  figure_rows:
    set_rows: |
      row
      engine_power
  row_of_test:
    set_rows: |
      test         || row [word]   | one_fuel_suffices
      engine_power || engine_power | yes

rules:
  net_power:
    title: Net power
    check: condition/engine_power/{fuel}/net_power
    with: {test: engine_power}
    for_each: {fuel: fuels_run}
    value: max(run.net_power for run in runs)
    needs: none if has_engine else each(run.thirty_minute_power for run in runs)
    outcomes:
      - pass: abs(value - vehicle.power) <= 0.5 kW
        say: The measured {value} rounds to the certified {vehicle.power}.
      - otherwise: review
        say: The measured {value} differs from the certified {vehicle.power}. The tolerance is in UN Regulation No 85, which the rules do not hold.
    cite: Annex XX, point 2.1
    source: read

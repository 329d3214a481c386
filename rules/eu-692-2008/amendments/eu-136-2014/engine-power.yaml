# The new last row of Figure I.2.4, and Annex XX.
include: [shared/engine-power.yaml]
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

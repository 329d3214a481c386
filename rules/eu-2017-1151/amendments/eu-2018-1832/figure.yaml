rules:
  runs_on_gas:
    title: The vehicle can run on a gas
    formula: any(gas in vehicle.fuels for gas in ["lpg", "ng", "hydrogen"])
    cite: Article 4a
    source: read

  fuel_meter_due:
    title: The vehicle must have a fuel consumption meter
    table: |
      stage           | vehicle.category || due
      Euro 6d-ISC-FCM | M1, N1           || not is_small_volume
      otherwise                          || no
    cite: Article 4a; Article 15(9) and (11)
    source: read

change:
  figure:
    source: read    # the whole figure was replaced
    notes:
      b: {says: "The fuel consumption meter is asked for by Article 4a, not by the figure.", cite: Article 4a}
    set_rows: |
      row        || petrol  | lpg | ng  | hydrogen | petrol/lpg | petrol/ng | petrol/hydrogen | petrol/e85 | diesel  | electric | fuel_cell
      rde_pn     || yes     | -   | -   | -        | petrol     | petrol    | petrol          | both       | yes     | -        | -
      atct       || yes     | yes | yes | yes (4)  | both       | both      | both (4)        | both       | yes     | -        | -
      in_service || yes     | yes | yes | yes      | approved   | approved  | approved        | both       | yes     | -        | -
      obfcm      || yes (b) | -   | -   | -        | -          | -         | -               | both (b)   | yes (b) | -        | -
  row_applies:
    set_rows: |
      row   || applies
      obfcm || has_engine and not runs_on_gas and fuel_meter_due

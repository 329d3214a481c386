words:
  compression petrol: compression ignition on petrol
rules:
  compression_petrol_cell:
    title: Figure I.2.4, compression ignition on petrol
    table: |
      row       || cell
      type4     || "yes"
      smoke     || -
      otherwise || figure(column="diesel")
    quiet: yes
    cite: Annex I, Figure I.2.4
    source: read

change:
  cell: {formula: compression_petrol_cell if column == "compression petrol" else figure}
  columns:
    set_rows: |
      engine      | fuels_as_tested || columns [words]
      compression | petrol          || compression petrol
  column_fuels:
    set_rows: |
      column             || fuels [words]
      compression petrol || petrol
  figure:
    source: read    # the whole figure was replaced
    notes:
      c: {reading: "The figure has one row for type 1, on both fuels. Particulates are taken to bind a bi-fuel vehicle on petrol only, as in the row for the road test."}
    set_rows: |
      row                || petrol | lpg | ng  | hydrogen | petrol/lpg | petrol/ng  | petrol/hydrogen | petrol/e85 | diesel | electric | fuel_cell
      type1_particulates || yes    | -   | -   | -        | petrol (c) | petrol (c) | petrol          | both       | yes    | -        | -
      in_service         || yes    | yes | yes | yes      | approved   | approved   | approved        | approved   | yes    | -        | -
      obfcm              || yes    | -   | -   | -        | -          | -          | -               | both       | yes    | -        | -
  fuel_meter_due:
    set_rows: |
      stage                                 | vehicle.category || due
      Euro 6e, Euro 6e-bis, Euro 6e-bis-FCM | M1, N1, N2       || not is_small_volume

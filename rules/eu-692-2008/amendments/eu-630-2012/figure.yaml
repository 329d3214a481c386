# Figure I.2.4 with the hydrogen, H2NG and electric columns.
replace:
  figure:
    title: Figure I.2.4, the tests that apply
    across: column
    cells: word
    quiet: yes
    table: |
      #                     positive ignition, hybrids included                                                              compression ignition
      #                     mono fuel                       bi-fuel (1)                                flex fuel (1)          flex fuel          mono
      row                || petrol | lpg | ng  | hydrogen | petrol/lpg | petrol/ng | petrol/hydrogen | petrol/e85 | ng/h2ng | diesel/biodiesel | diesel | electric | fuel_cell
      type1_gaseous      || yes    | yes | yes | yes (4)  | both       | both      | both (4)        | both       | both    | diesel (2)       | yes    | -        | -
      type1_particulates || yes    | -   | -   | -        | petrol     | petrol    | petrol          | both       | -       | diesel (2)       | yes    | -        | -
      type2              || yes    | yes | yes | -        | both       | both      | petrol          | both       | ng      | -                | -      | -        | -
      type3              || yes    | yes | yes | -        | petrol     | petrol    | petrol          | petrol     | ng      | -                | -      | -        | -
      type4              || yes    | -   | -   | -        | petrol     | petrol    | petrol          | petrol     | -       | -                | -      | -        | -
      type5              || yes    | yes | yes | yes      | petrol     | petrol    | petrol          | petrol     | ng      | diesel (2)       | yes    | -        | -
      type6              || yes    | -   | -   | -        | petrol     | petrol    | petrol          | both (3)   | -       | -                | -      | -        | -
      in_service         || yes    | yes | yes | yes      | both       | both      | both            | both       | both    | diesel (2)       | yes    | -        | -
      obd                || yes    | yes | yes | yes      | yes        | yes       | yes             | yes        | yes     | yes              | yes    | -        | -
      consumption        || yes    | yes | yes | yes      | both       | both      | both            | both       | both    | diesel (2)       | yes    | yes      | yes
      smoke              || -      | -   | -   | -        | -          | -         | -               | -          | -       | diesel (2)       | yes    | -        | -
    notes:
      1: {says: A vehicle that is both bi-fuel and flex fuel takes the tests of both columns.}
      2: {says: "For the time being, until there are requirements for biodiesel.", cite: "Annex I, Figure I.2.4, note 2"}
      3: {says: "Petrol only before the dates of Article 10(6) of Regulation 715/2007; then both, with E75.", cite: "Annex I, Figure I.2.4, note 3"}
      4: {says: "On hydrogen, only NOx is determined.", cite: "Annex I, Figure I.2.4, note 4"}
    reading: >-
      The scans of Figure I.2.4 in the draft of Regulation 630/2012 are damaged. The figure is rebuilt from that of
      Regulation 136/2014, and agrees with every cell that can be read.
    cite: Annex I, Figure I.2.4
    source: parallel

change:
  figure_sheet: {source: parallel}
  test_present: {source: parallel}
  vehicle_has_column: {source: read}
  cell_fuels:
    set_rows: |
      figure || fuels [words]
      ng     || ng
  is_measured:
    set_rows: |
      fuel | pollutant || measured | cite                          | source
      H2   | nox       || yes      | Annex I, Figure I.2.4, note 4 | read
      H2   | not nox   || no       | Annex I, Figure I.2.4, note 4 | read

# E10 and B7: when they may and must be used, and their constants.
section: fuels
change:
  reference_fuels:
    set_rows: |
      vehicle_fuel | test || fuels [formula]
      petrol       | any  || each("E10") if new_fuels_compulsory else each("E5", "E10")
      diesel       | any  || each("B7") if new_fuels_compulsory else each("B5", "B7")
  specification:
    set_rows: |
      analysis.fuel | has_engine || limits [formula] | qualities [words]
      E10, E10 cold | any        || petrol_e10       | clear_and_bright
      B7            | any        || diesel_b7        | -
  highest_vapour_pressure:
    set_rows: |
      analysis.fuel || pressure [kPa] | cite                | source
      E10 cold      || 95.0           | Annex IX, section B | read
  hydrocarbon_density:
    set_rows: |
      fuel || d [g/l]
      E10  || 0.645
      B7   || 0.623
  dilution_x:
    source: read
    notes:
      a:
        source: parallel
        reading: Regulation 136/2014 replaced the table of X without its row for hydrogen but kept the formula that needs it. The earlier value is used.
    set_rows: |
      fuel || X
      E10  || 13.4
      B7   || 13.5
      H2   || 35.03 (a)
  atomic_ratios:
    notes:
      b:
        source: parallel
        reading: Regulation 136/2014 replaced the list of atomic ratios without H2NG. The earlier formula is used.
    set_rows: |
      fuel         || Hcv                                 | Ocv
      E10          || 1.93                                | 0.033
      H2G20, H2G25 || (1.256 * A + 136) / (0.654 * A) (b) | 0 (a)
  run_consumption:
    set_rows: |
      fuel || FC [l/100km]                                           | source
      E10  || (0.120 / D) * (0.830 * HC + 0.429 * CO + 0.273 * CO2)  | unverified
      B7   || (0.116 / D) * (0.859 * HC + 0.429 * CO + 0.273 * CO2)  | unverified

rules:
  new_fuels_compulsory:
    title: E10 and B7 are compulsory
    table: |
      stage                              | approval  | vehicle_class     | date              || compulsory
      Euro 6c, Euro 6d-TEMP, Euro 6d     | any       | any               | any               || yes (a)
      not Euro 6c, Euro 6d-TEMP, Euro 6d | new_type  | M, N1 I           | from 2016-01-01   || yes
      not Euro 6c, Euro 6d-TEMP, Euro 6d | new_type  | N1 II, N1 III, N2 | from 2017-01-01   || yes
      not Euro 6c, Euro 6d-TEMP, Euro 6d | extension | M, N1 I           | from 2018-09-01   || yes
      not Euro 6c, Euro 6d-TEMP, Euro 6d | extension | N1 II, N1 III, N2 | from 2019-09-01   || yes
      otherwise                                                                              || no
    notes:
      a: {says: Euro 6c includes the use of E10 and B7., cite: "Annex I, Appendix 6, Table 1"}
    reading: The dates for E10 and B7 are counted from those of Article 10(4) and (5) of Regulation 715/2007. An extension takes the date for all new vehicles.
    cite: Annex I, Figure I.2.4, note 5
    source: parallel

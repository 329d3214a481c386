amendment:
  title: Regulation (EU) No 566/2011
  url: https://eur-lex.europa.eu/eli/reg/2011/566/oj
  pack: eu-692-2008
  in_force: 2011-06-19
  amends: [692/2008]
  include: [shared/daytime-lamps.yaml, shared/e75.yaml, shared/in-service-interval.yaml]

change:
  # The copy of the figure is flattened, so its columns were aligned by inference.
  figure: {source: parallel, reading: ~}
  figure_sheet: {source: parallel}
  test_present: {source: read}
  vehicle_has_column: {source: read}
  columns: {source: read}
  column_fuels: {source: read}
  reference_fuels:
    source: read
    set_rows: |
      vehicle_fuel | test  || fuels [words]
      e85          | type6 || E75
  specification:
    set_rows: |
      analysis.fuel | has_engine || limits [formula] | qualities [words]
      E75           | any        || ethanol_e75      | clear_and_bright
  dilution_x:
    source: read
    set_rows: |
      fuel || X
      E75  || 12.7
  hydrocarbon_density:
    set_rows: |
      fuel || d [g/l]
      E75  || 0.886
  atomic_ratios:
    source: read
    set_rows: |
      fuel || Hcv  | Ocv
      E75  || 2.61 | 0.329
  in_service_programme:
    set_rows: |
      item     | min | max              | cite                       | source
      interval | -   | longest_interval | Annex II, point 3.4        | read
      vehicles | 3   | -                | Annex II, point 2.5.11(vi) | read
  vehicle_window:
    set_rows: |
      purpose    | specimen.test || least_distance | most_distance | least_age | most_age | cite                            | source
      in_service | any           || 15000 km       | 100000 km     | 6 months  | 5 years  | Annex II, Appendix 1, point 2.2 | read
  sampled_pollutants:
    formula: each() if not has_engine else without(limited, "pn") if is_free_of_pn else limited
    where:
      limited: limited_pollutants(fuel=lot_fuel)
      is_free_of_pn: purpose == "in_service" and given(stage) and stage == "Euro 5b"
    reading: In service the particle number is measured only on Euro 6 vehicles.
    cite: Annex II, Appendix 1, point 4.1
    source: read

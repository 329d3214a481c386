# The OBD thresholds of Euro 6.
section: other_tests
rules:
  preliminary_obd_threshold:
    title: Preliminary Euro 6 OBD threshold
    across: pollutant
    cells: mg/km
    inputs: tests.obd
    quiet: yes
    table: |
      vehicle_class | engine      || co   | nmhc | nox | pm
      M, N1 I       | positive    || 1900 | 170  | 150 | 25
      N1 II         | positive    || 3400 | 225  | 190 | 25
      N1 III, N2    | positive    || 4300 | 270  | 210 | 30
      M, N1 I       | compression || 1750 | 290  | 180 | 25
      N1 II         | compression || 2200 | 320  | 220 | 25
      N1 III, N2    | compression || 2500 | 350  | 280 | 30
      any           | not positive, compression || - | - | - | -
    cite: Annex XI, point 2.3.4
    source: read

  final_obd_threshold:
    title: Final Euro 6 OBD threshold
    across: pollutant
    cells: mg/km
    inputs: tests.obd
    quiet: yes
    table: |
      vehicle_class | engine      || co   | nmhc | nox | pm
      M, N1 I       | positive    || 1900 | 170  | 90  | 12
      N1 II         | positive    || 3400 | 225  | 110 | 12
      N1 III, N2    | positive    || 4300 | 270  | 120 | 12
      M, N1 I       | compression || 1750 | 290  | 140 | 12
      N1 II         | compression || 2200 | 320  | 180 | 12
      N1 III, N2    | compression || 2500 | 350  | 220 | 12
      any           | not positive, compression || - | - | - | -
    cite: Annex XI, point 2.3.3
    source: read

  relaxed_nox_ratio_ends:
    title: First day on which the NOx after-treatment monitor needs the full ratio
    across: approval
    table: |
      vehicle_class     || new_type   | extension
      M, N1 I           || 2017-09-01 | 2018-09-01
      N1 II, N1 III, N2 || 2018-09-01 | 2019-09-01
    cite: "692/2008: Annex XI, Appendix 1, point 3.1.5"
    source: read

# On-board diagnostics: threshold limits and in-use performance ratios.
section: other_tests
rules:
  obd_threshold:
    title: OBD threshold
    across: pollutant
    cells: mg/km
    inputs: tests.obd
    table: |
      vehicle.obd_stage                        | vehicle_class | engine      || co   | nmhc | nox | pm        | cite                  | source
      Euro 5, Euro 5+                          | M, N1 I       | positive    || 1900 | 250  | 300 | 50        | Annex XI, point 2.3.1 | unverified
      Euro 5, Euro 5+                          | N1 II         | positive    || 3400 | 330  | 375 | 50        | Annex XI, point 2.3.1 | unverified
      Euro 5, Euro 5+                          | N1 III, N2    | positive    || 4300 | 400  | 410 | 50        | Annex XI, point 2.3.1 | unverified
      Euro 5, Euro 5+                          | M, N1 I       | compression || 1900 | 320  | 540 | diesel_pm | Annex XI, point 2.3.1 | unverified
      Euro 5, Euro 5+                          | N1 II         | compression || 2400 | 360  | 705 | diesel_pm | Annex XI, point 2.3.1 | unverified
      Euro 5, Euro 5+                          | N1 III, N2    | compression || 2800 | 400  | 840 | diesel_pm | Annex XI, point 2.3.1 | unverified
      Euro 6 interim, Euro 6 interim plus IUPR | M, N1 I       | compression || 1900 | 320  | 240 | 50        | Annex XI, point 2.3.2 | unverified
      Euro 6 interim, Euro 6 interim plus IUPR | N1 II         | compression || 2400 | 360  | 315 | 50        | Annex XI, point 2.3.2 | unverified
      Euro 6 interim, Euro 6 interim plus IUPR | N1 III, N2    | compression || 2800 | 400  | 375 | 50        | Annex XI, point 2.3.2 | unverified
      otherwise || no_threshold | no_threshold | no_threshold | no_threshold | Annex XI, point 2.3 | unverified
    where:
      diesel_pm: 80 mg/km if vehicle.obd_stage == "Euro 5" and vehicle.reference_mass > 1760 kg else 50 mg/km
      no_threshold: review("On this date there is no threshold for this OBD stage and engine.")

  nox_not_monitored:
    title: At OBD stage Euro 5, petrol vehicles need not monitor NOx
    formula: pollutant == "nox" and kind_of_fuel == "petrol" and vehicle.obd_stage == "Euro 5"
    cite: Annex I, Appendix 6, Table 1
    source: read

  has_threshold: {title: The pollutant has an OBD threshold on this fuel, formula: is_measured and not nox_not_monitored}

  lowest_ratio:
    title: Lowest in-use performance ratio
    table: |
      vehicle.obd_stage                 | line.monitor       || ratio
      Euro 5, Euro 6 interim            | any                || -
      Euro 5+, Euro 6 interim plus IUPR | any                || 0.1
      Euro 6-1, Euro 6-2                | nox_aftertreatment || full_ratio
      Euro 6-1, Euro 6-2                | not nox_aftertreatment || full_ratio
    cite: Annex XI, Appendix 1, point 3.1
    source: unverified

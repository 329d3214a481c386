change:
  characters:
    set_rows: |
      engine                | stage                 | obd_standard | vehicle_class || character [word] | closed_to_new_types | last_registration
      positive, compression | Euro 6d-TEMP          | any          | M, N1 I       || AG               | 2019-01-01          | 2019-08-31
      positive, compression | Euro 6d-TEMP-EVAP     | any          | M, N1 I       || BG               | 2019-01-01          | 2019-08-31
      positive, compression | Euro 6d-TEMP-EVAP     | any          | N1 II         || BH               | 2019-09-01          | 2020-08-31
      positive, compression | Euro 6d-TEMP-EVAP     | any          | N1 III, N2    || BI               | 2019-09-01          | 2020-08-31
      positive, compression | Euro 6d-TEMP-ISC      | any          | M, N1 I       || CG               | 2019-09-01          | 2019-08-31
      positive, compression | Euro 6d-TEMP-EVAP-ISC | any          | M, N1 I       || DG               | 2020-01-01          | 2020-12-31
      positive, compression | Euro 6d-TEMP-EVAP-ISC | any          | N1 II         || CH               | 2021-01-01          | 2021-12-31
      positive, compression | Euro 6d-TEMP-EVAP-ISC | any          | N1 III, N2    || CI               | 2021-01-01          | 2021-12-31
      positive, compression | Euro 6d               | any          | M, N1 I       || AJ               | 2019-01-01          | 2019-08-31
      positive, compression | Euro 6d               | any          | N1 II         || AK               | 2019-09-01          | 2020-08-31
      positive, compression | Euro 6d               | any          | N1 III, N2    || AL               | 2019-09-01          | 2020-08-31
      positive, compression | Euro 6d-ISC           | any          | M, N1 I       || AM               | 2020-01-01          | 2020-12-31
      positive, compression | Euro 6d-ISC           | any          | N1 II         || AN               | 2021-01-01          | 2021-12-31
      positive, compression | Euro 6d-ISC           | any          | N1 III, N2    || AO               | 2021-01-01          | 2021-12-31
      positive, compression | Euro 6d-ISC-FCM       | any          | M, N1 I       || AP               | -                   | -
      positive, compression | Euro 6d-ISC-FCM       | any          | N1 II         || AQ               | -                   | -
      positive, compression | Euro 6d-ISC-FCM       | any          | N1 III, N2    || AR               | -                   | -

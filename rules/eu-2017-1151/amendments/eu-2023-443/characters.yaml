change:
  characters:
    set_rows: |
      engine                | stage           | obd_standard | vehicle_class || character [word] | closed_to_new_types | last_registration
      positive, compression | Euro 6d-ISC-FCM | any          | M, N1 I       || AP               | 2023-09-01          | 2024-08-31
      positive, compression | Euro 6d-ISC-FCM | any          | N1 II         || AQ               | 2023-09-01          | 2024-08-31
      positive, compression | Euro 6d-ISC-FCM | any          | N1 III, N2    || AR               | 2023-09-01          | 2024-08-31
      positive, compression | Euro 6e         | any          | any           || EA               | 2025-01-01          | 2025-12-31
      positive, compression | Euro 6e-bis     | any          | any           || EB               | 2027-01-01          | 2027-12-31
      positive, compression | Euro 6e-bis-FCM | any          | any           || EC               | -                   | -

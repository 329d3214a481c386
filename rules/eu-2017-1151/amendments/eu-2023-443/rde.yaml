change:
  rde_factors:
    set_rows: |
      stage                                 || factors [word]
      Euro 6e, Euro 6e-bis, Euro 6e-bis-FCM || margin
  pems_margin:
    set_rows: |
      rde_factors || nox  | pn   | cite                                 | source
      margin      || 0.10 | 0.34 | Annex IIIA, Appendix 11, Table A11/2 | read
  rde_point:
    set_rows: |
      rde_text | rde_topic       || is_laid_down | cite                                                 | source
      euro6e   | limit           || yes          | Annex IIIA, points 3.1 and 3.6                       | read
      euro6e   | evaluation      || yes          | Annex IIIA, Appendix 11, points 3 and 4              | read
      euro6e   | ki              || yes          | Annex IIIA, point 5.3.4                              | read
      euro6e   | emissions       || yes          | Annex IIIA, points 2.5.2 and 7.4 to 7.6; Annex IIIA, Appendix 7, points 8 and 9 | read
      euro6e   | declared        || yes          | Annex IIIA, point 3.1                                | read
      euro6e   | validity        || yes          | Annex IIIA, point 7.2                                | read
      euro6e   | family          || yes          | Annex IIIA, points 3.3 to 3.5                        | read
      euro6e   | start_and_end   || yes          | Annex IIIA, points 2.5.2, 2.6.5 and 2.6.6            | read
      euro6e   | ambient         || yes          | Annex IIIA, point 5.1                                | read
      euro6e   | load            || yes          | Annex IIIA, point 5.3.1                              | read
      euro6e   | odometer        || yes          | Annex IIIA, point 5.3.1                              | read
      euro6e   | soak            || yes          | Annex IIIA, point 5.3.2                              | read
      euro6e   | urban_speed     || yes          | Annex IIIA, point 6.1.1                              | read
      euro6e   | motorway        || yes          | Annex IIIA, point 6.1.1                              | read
      euro6e   | shares          || yes          | Annex IIIA, points 6.1 and 6.2                       | read
      euro6e   | distance        || yes          | Annex IIIA, point 6.2                                | read
      euro6e   | top_speed       || yes          | Annex IIIA, point 6.3.3                              | read
      euro6e   | stops           || yes          | Annex IIIA, point 6.3.3                              | read
      euro6e   | duration        || yes          | Annex IIIA, point 6.3.3                              | read
      euro6e   | elevation       || yes          | Annex IIIA, point 6.3.3; Annex IIIA, Appendix 10     | read
      euro6e   | cold_speed      || yes          | Annex IIIA, points 2.5.1 and 6.3.4                   | read
      euro6e   | cold_stops      || yes          | Annex IIIA, points 2.5.1 and 6.3.4                   | read
      euro6e   | flow_source     || yes          | Annex IIIA, point 6.4                                | read
      euro6e   | dynamics        || yes          | Annex IIIA, Appendix 9, points 3.1 and 4.1           | read
      euro6e   | windows         || yes          | Annex IIIA, Appendix 8, points 3 and 4               | read
      euro6e   | zero_level      || yes          | Annex IIIA, Appendix 4, points 4.6 and 6.2           | read
      euro6e   | speed_source    || yes          | Annex IIIA, Appendix 4, points 4.7 and 6.5           | read
      euro6e   | completeness    || yes          | Annex IIIA, Appendix 4, point 5.2                    | read
      euro6e   | drift           || yes          | Annex IIIA, Appendix 4, point 6.1 and Table A4/2     | read
      euro6e   | span_gas        || yes          | Annex IIIA, Appendix 4, point 6.3                    | read
      euro6e   | validation      || yes          | Annex IIIA, Appendix 6, points 3.1 and 3.3           | read

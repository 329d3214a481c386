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
      rde_text | rde_topic       || cite                                                 | source
      euro6e   | limit           || Annex IIIA, points 3.1 and 3.6                       | read
      euro6e   | evaluation      || Annex IIIA, Appendix 11, points 3 and 4              | read
      euro6e   | ki              || Annex IIIA, point 5.3.4                              | read
      euro6e   | emissions       || Annex IIIA, points 2.5.2 and 7.4 to 7.6; Annex IIIA, Appendix 7, points 8 and 9 | read
      euro6e   | declared        || Annex IIIA, point 3.1                                | read
      euro6e   | declared_kept   || Annex IIIA, point 3.1                                | read
      euro6e   | co_recorded     || Annex IIIA, Appendix 4, point 3.2 and Table A4/1     | read
      euro6e   | validity        || Annex IIIA, point 7.2                                | read
      euro6e   | family          || Annex IIIA, points 3.3 to 3.5                        | read
      euro6e   | start_and_end   || Annex IIIA, points 2.5.2, 2.6.5 and 2.6.6            | read
      euro6e   | ambient         || Annex IIIA, point 5.1                                | read
      euro6e   | load            || Annex IIIA, point 5.3.1                              | read
      euro6e   | odometer        || Annex IIIA, point 5.3.1                              | read
      euro6e   | soak            || Annex IIIA, point 5.3.2                              | read
      euro6e   | urban_speed     || Annex IIIA, point 6.1.1                              | read
      euro6e   | motorway        || Annex IIIA, point 6.1.1                              | read
      euro6e   | shares          || Annex IIIA, points 6.1 and 6.2                       | read
      euro6e   | distance        || Annex IIIA, point 6.2                                | read
      euro6e   | top_speed       || Annex IIIA, point 6.3.3                              | read
      euro6e   | stops           || Annex IIIA, point 6.3.3                              | read
      euro6e   | duration        || Annex IIIA, point 6.3.3                              | read
      euro6e   | elevation       || Annex IIIA, point 6.3.3; Annex IIIA, Appendix 10     | read
      euro6e   | cold_speed      || Annex IIIA, points 2.5.1 and 6.3.4                   | read
      euro6e   | cold_stops      || Annex IIIA, points 2.5.1 and 6.3.4                   | read
      euro6e   | flow_source     || Annex IIIA, point 6.4                                | read
      euro6e   | dynamics        || Annex IIIA, Appendix 9, points 3.1 and 4.1           | read
      euro6e   | windows         || Annex IIIA, Appendix 8, points 3 and 4               | read
      euro6e   | zero_level      || Annex IIIA, Appendix 4, points 4.6 and 6.2           | read
      euro6e   | speed_source    || Annex IIIA, Appendix 4, points 4.7 and 6.5           | read
      euro6e   | completeness    || Annex IIIA, Appendix 4, point 5.2                    | read
      euro6e   | drift           || Annex IIIA, Appendix 4, point 6.1 and Table A4/2     | read
      euro6e   | span_gas        || Annex IIIA, Appendix 4, point 6.3                    | read
      euro6e   | validation      || Annex IIIA, Appendix 6, points 3.1 and 3.3           | read

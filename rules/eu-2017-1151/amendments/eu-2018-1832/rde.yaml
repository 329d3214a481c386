change:
  conformity_factor:
    set_rows: |
      rde_factors || nox  | pn  | cite                    | source
      temporary   || 2.1  | 1.5 | Annex IIIA, point 2.1.2 | read
      final       || 1.43 | 1.5 | Annex IIIA, point 2.1.1 | read
  rde_point:
    set_rows: |
      rde_text | rde_topic       || cite                                                 | source
      rde4     | limit           || Annex IIIA, points 2.1 and 3.1.0                     | read
      rde4     | evaluation      || Annex IIIA, Appendix 6, point 2                      | read
      rde4     | ki              || Annex IIIA, point 5.5.2                              | read
      rde4     | emissions       || Annex IIIA, points 9.4 to 9.6; Annex IIIA, Appendix 4, points 5, 8.3, 11 and 12 | read
      rde4     | declared        || Annex IIIA, points 2.1 and 2.1.2                     | read
      rde4     | declared_kept   || Annex II, Part B, point 5.10.1                       | read
      rde4     | co_recorded     || Annex IIIA, points 2.1.1 and 2.1.2, note 1           | read
      rde4     | validity        || Annex IIIA, point 9.2                                | read
      rde4     | family          || Annex IIIA, Appendix 7, points 3 to 5                | read
      rde4     | start_and_end   || Annex IIIA, Appendix 1, points 5.1 and 5.3; Annex IIIA, Appendix 4, point 5 | read
      rde4     | load            || Annex IIIA, point 5.1                                | read
      rde4     | ambient         || Annex IIIA, point 5.2                                | read
      rde4     | soak            || Annex IIIA, point 5.3                                | read
      rde4     | odometer        || Annex IIIA, point 5.5.6                              | read
      rde4     | shares          || Annex IIIA, points 6.3 to 6.6                        | read
      rde4     | top_speed       || Annex IIIA, point 6.7                                | read
      rde4     | urban_speed     || Annex IIIA, point 6.8                                | read
      rde4     | stops           || Annex IIIA, point 6.8                                | read
      rde4     | motorway        || Annex IIIA, point 6.9                                | read
      rde4     | duration        || Annex IIIA, point 6.10                               | read
      rde4     | elevation       || Annex IIIA, point 6.11; Annex IIIA, Appendix 7b      | read
      rde4     | distance        || Annex IIIA, point 6.12                               | read
      rde4     | cold_speed      || Annex IIIA, point 6.13; Annex IIIA, Appendix 4, point 4 | read
      rde4     | cold_stops      || Annex IIIA, point 7.6; Annex IIIA, Appendix 4, point 4 | read
      rde4     | dynamics        || Annex IIIA, Appendix 7a, points 3.1 and 4.1          | parallel
      rde4     | windows         || Annex IIIA, Appendix 5, points 3 and 4               | read
      rde4     | flow_source     || Annex IIIA, point 3.1.1                              | read
      rde4     | zero_level      || Annex IIIA, Appendix 1, points 4.6 and 6.2           | read
      rde4     | speed_source    || Annex IIIA, Appendix 1, point 4.7; Annex IIIA, Appendix 4, point 7 | read
      rde4     | completeness    || Annex IIIA, Appendix 1, point 5.2                    | read
      rde4     | drift           || Annex IIIA, Appendix 1, point 6.1 and Table 2        | read
      rde4     | span_gas        || Annex IIIA, Appendix 1, point 6.3                    | read
      rde4     | validation      || Annex IIIA, Appendix 3, point 3.3 and Table 1        | read

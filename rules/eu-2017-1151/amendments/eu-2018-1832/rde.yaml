change:
  conformity_factor:
    set_rows: |
      rde_factors || nox  | pn  | cite                    | source
      temporary   || 2.1  | 1.5 | Annex IIIA, point 2.1.2 | read
      final       || 1.43 | 1.5 | Annex IIIA, point 2.1.1 | read
  rde_point:
    set_rows: |
      rde_text | rde_topic       || is_laid_down | cite                                                 | source
      rde4     | limit           || yes          | Annex IIIA, points 2.1 and 3.1.0                     | read
      rde4     | evaluation      || yes          | Annex IIIA, Appendix 6, point 2                      | read
      rde4     | ki              || yes          | Annex IIIA, point 5.5.2                              | read
      rde4     | emissions       || yes          | Annex IIIA, points 9.4 to 9.6; Annex IIIA, Appendix 4, points 5, 8.3, 11 and 12 | read
      rde4     | declared        || yes          | Annex IIIA, point 2.1.2; Annex II, Part B, point 5.10.1 | read
      rde4     | validity        || yes          | Annex IIIA, point 9.2                                | read

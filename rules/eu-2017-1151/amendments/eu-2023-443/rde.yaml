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

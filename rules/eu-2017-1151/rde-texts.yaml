# Annex IIIA has had three texts, and the last numbers its points anew. So the rules on the road cite it through
# `rde_point`, to which each amendment adds its rows. No recording is evaluated under the first, so it has few.
words:
  rde3: the text of 2017
  rde4: the text of Regulation (EU) 2018/1832
  euro6e: the text of Regulation (EU) 2023/443
rules:
  rde_text:
    title: The text of Annex IIIA that applies
    table: |
      stage                                     | date              || text [word]
      not Euro 6e, Euro 6e-bis, Euro 6e-bis-FCM | before 2019-01-01 || rde3
      not Euro 6e, Euro 6e-bis, Euro 6e-bis-FCM | from 2019-01-01   || rde4
      Euro 6e, Euro 6e-bis, Euro 6e-bis-FCM     | any               || euro6e
    quiet: yes
    reading: >-
      The approval picks the text of Annex IIIA, whatever the day of the trip. Euro 6e and later stages take that of
      2023. Earlier stages take that of 2018 or, in a dossier dated before 2019, that of 2017.

  rde_topic: {title: A matter that Annex IIIA lays down, variable: anything, quiet: yes}

  rde_point:
    title: Where Annex IIIA lays it down
    table: |
      rde_text | rde_topic     || cite                               | source
      rde3     | limit         || Annex IIIA, point 3.1.0            | read
      rde3     | evaluation    || Annex IIIA, Appendices 5, 6 and 7c | read
      rde3     | ki            || Annex IIIA, point 5.5.2            | read
      rde3     | emissions     || Annex IIIA, points 9.4 to 9.6      | read
      rde3     | declared      || Annex IIIA, point 3.1.3.2.1        | read
      rde3     | declared_kept || Annex IIIA, point 3.1.3.2.1        | read
      rde3     | validity      || Annex IIIA, point 9.2              | parallel
      rde3     | family        || Annex IIIA, Appendix 7             | parallel
      otherwise                || Annex IIIA                         | parallel
    quiet: yes

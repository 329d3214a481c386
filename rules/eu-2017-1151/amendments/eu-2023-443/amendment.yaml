amendment:
  title: Regulation (EU) 2023/443
  url: https://eur-lex.europa.eu/eli/reg/2023/443/oj
  pack: eu-2017-1151
  in_force: 2023-09-01
  amends: [2017/1151]
  notices:
    - >-
      Since 1 September 2023, Annex XXI refers to UN Regulation No 154, 02 series, which could not be read. The rules
      of 2019 are applied where a later draft of that regulation agrees with them, and their points are cited as former text.
  moves:
    - {points: "Annex XXI, Sub-Annex 1", to: "Annex XXI, point 3; R154: Annex B1", source: parallel}
    - {points: "Annex XXI, Sub-Annex 4", to: "Annex XXI, point 3; R154: Annex B4", source: parallel}
    - {points: "Annex XXI, Sub-Annex 6", to: "Annex XXI, point 3; R154: Annex B6", source: parallel}
    - {points: "Annex XXI, Sub-Annex 6a", to: "Annex XXI, point 3; R154: Annex B6a", source: parallel}
    - {points: "Annex XXI, Sub-Annex 7", to: "Annex XXI, point 3; R154: Annex B7", source: parallel}
    - {points: "Annex XXI, Sub-Annex 8", to: "Annex XXI, point 3; R154: Annex B8", source: parallel}
    - {points: "Annex XXI, Sub-Annexes", to: "Annex XXI, point 3; R154: Annexes B1, B2, B4 and B6b", source: parallel}
    - {points: "Annex XXI, Sub-Annex 8, Appendix 5", to: "Annex XXI, point 3.2", source: read}
    - {points: "Annex XXI, point 3.2.26; Annex XXI, points 3.2.7; Annex XXI, point 3.3", to: "Annex XXI, point 2.1; R154: paragraph 3", source: parallel}
    - {points: "Annex XXI, point 5; Annex XXI, points 5", to: "Annex XXI, point 3; R154: paragraph 6.3", source: parallel}
    - {points: "Annex XXI, point 5.0", to: "Annex XXI, point 2.1; R154: paragraph 6.2", source: parallel}
    - {points: "Annex XXI, point 5.6; Annex XXI, points 5.6", to: "Article 2(1); R154: paragraph 6.3.2", source: parallel}
    - {points: "Annex XXI, point 5.9", to: "Annex XXI, point 3; R154: paragraph 6.3.5", source: parallel}
    - {points: "Annex I, point 1.1.3", to: "Article 3(7)", source: read}
    - {points: "R83: Annex 12", to: "Article 3(7); R154: paragraph 5.9 and Annex B6", source: parallel}
    - {points: "Annex VI, Appendix 1; Annex VI, point 6", to: "Annex VI, point 3; R154: Annex C3", source: parallel}
    - {points: "Annex VII, point 2.2", to: "Annex VII, point 2.1; R154: paragraph 6.7", source: parallel}
    - {points: "Annex VII, point 3.1; R83: Annex 9", to: "Annex VII, point 3; R154: Annex C4", source: parallel}
    - {points: "Annex XI, point 2.3", to: "Annex XI, point 2; R154: paragraph 6.8.2, Table 4A", source: parallel}
    - {points: "Annex XI, Appendix 1, point 2", to: "Annex XI, point 4; R154: Annex C5, Appendix 1", source: parallel}
    - {points: "Annex XI, Appendix 1, point 3.1.1", to: "Annex XI, Appendix 1, point 1.1.1", source: read}
    - {points: "Annex XXII, point 4; Annex XXII, points 4", to: "Annex XXII, point 3; R154: Appendix 5", source: parallel}

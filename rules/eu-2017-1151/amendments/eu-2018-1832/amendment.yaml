amendment:
  title: Regulation (EU) 2018/1832
  url: https://eur-lex.europa.eu/eli/reg/2018/1832/oj
  pack: eu-2017-1151
  in_force: 2019-01-01
  amends: [2017/1151]

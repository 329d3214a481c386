amendment:
  title: Regulation (EU) 2023/443
  pack: eu-2017-1151
  in_force: 2023-09-01
  amends: [2017/1151]
  notices:
    - >-
      Since 1 September 2023, Annex XXI refers to UN Regulation No 154, 02 series, which could not be read. The rules
      of 2019 are applied and cited where a later draft of that regulation agrees with them.

amendment:
  title: Regulation (EU) No 136/2014
  url: https://eur-lex.europa.eu/eli/reg/2014/136/oj
  pack: eu-692-2008
  in_force: 2014-03-05
  amends: [692/2008]
  include: [shared/e10-b7.yaml]

words:
  3.3.1.1.1: 3.3.1.1.1 net power of the motor
  3.3.1.1.2: 3.3.1.1.2 30-minute power of the motor

change:
  characters:
    source: read
    set_rows: |
      engine                | stage   | vehicle.obd_stage | character_class || character [word] | last_registration
      positive, compression | Euro 6c | Euro 6-1          | M, N1 I         || ZA               | 2018-08-31
      positive, compression | Euro 6c | Euro 6-1          | N1 II           || ZB               | 2019-08-31
      positive, compression | Euro 6c | Euro 6-1          | N1 III, N2      || ZC               | 2019-08-31
      positive, compression | Euro 6c | Euro 6-2          | M, N1 I         || ZD               | -
      positive, compression | Euro 6c | Euro 6-2          | N1 II           || ZE               | -
      positive, compression | Euro 6c | Euro 6-2          | N1 III, N2      || ZF               | -
  information_items:
    set_rows: |
      item      | value                                 | applies   | cite
      3.3.1.1.1 | information.motor.net_power           | has_motor | Annex I, Appendix 3, item 3.3.1.1.1
      3.3.1.1.2 | information.motor.thirty_minute_power | has_motor | Annex I, Appendix 3, item 3.3.1.1.2
  energy_items:
    repeal_rows: |
      item
      3.5.3
      3.5.4.1
      3.5.4.2
      3.5.4.3
    set_rows: |
      item      | value                         | applies               | cite
      3.5.3.1   | declaration.electric_energy   | fuel == "electricity" | Annex I, Appendix 3, item 3.5.3.1
      3.5.3.2.1 | declaration.electric_energy_a | is_plug_in            | Annex I, Appendix 3, item 3.5.3.2.1
      3.5.3.2.2 | declaration.electric_energy_b | is_plug_in            | Annex I, Appendix 3, item 3.5.3.2.2
      3.5.3.2.3 | declaration.electric_energy   | is_plug_in            | Annex I, Appendix 3, item 3.5.3.2.3

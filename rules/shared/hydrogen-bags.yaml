# The constants of the bag calculation for hydrogen and H2NG.
act: 692/2008
rules:
  natural_gas_share:
    title: Share A of natural gas in the blend
    formula: 100 % - run.hydrogen_share
    cite: "Annex III, point 3.8; R101: Annex 6, paragraph 1.4.3"
    source: read

change:
  dilution_x:
    where: {A: natural_gas_share in %}
    set_rows: |
      fuel         || X
      H2G20, H2G25 || 65.4 * A / (4.922 * A + 195.84)
      H2           || 35.03
  dilution_factor:
    where: {H2O: bag.h2o in %, H2O_air: bag.air.h2o in %, H2: bag.h2 in ppm}
    set_rows: |
      fuel || DF
      H2   || X / (H2O - H2O_air + H2 / 10000)
  hydrocarbon_density:
    where: {A: natural_gas_share in %}
    set_rows: |
      fuel         || d [g/l]
      H2G20, H2G25 || (9.104 * A + 136) / (1524.152 - 0.583 * A)

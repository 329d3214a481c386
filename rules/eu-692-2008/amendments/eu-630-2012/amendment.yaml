amendment:
  title: Regulation (EU) No 630/2012
  url: https://eur-lex.europa.eu/eli/reg/2012/630/oj
  pack: eu-692-2008
  in_force: 2012-08-02
  amends: [692/2008]
  notices:
    - Regulation (EU) No 630/2012 was read in its draft (Council document 5445/12). The adopted wording was not compared.
  include:
    - shared/hydrogen-vehicles.yaml
    - shared/hydrogen-bags.yaml
    - shared/hydrogen-consumption.yaml
    - shared/hydrogen-fuels.yaml
    - shared/declared-consumption.yaml

change:
  petrol_is_reserve: {source: read}
  # Annex III, point 3.8 and Annex XII, point 3.1 are replaced whole, so every row cites this act.
  general_x: {source: read}
  dilution_x: {source: read}
  dilution_factor: {source: read}
  measured_range: {source: read}
  range_measured: {source: read}
  atomic_ratios:
    where: {A: natural_gas_share in %}
    notes:
      a: {source: unverified, reading: "The text gives no Ocv for H2NG. It holds no oxygen, so 0 is taken."}
    set_rows: |
      fuel         || Hcv                             | Ocv
      H2G20, H2G25 || (1.256 * A + 136) / (0.654 * A) | 0 (a)
  market_gas:
    set_rows: |
      fuel        || kind [word] | low        | high       | lowest     | highest
      market H2NG || h2ng        | 39.4 MJ/m3 | 48.2 MJ/m3 | 38.2 MJ/m3 | 49.2 MJ/m3
  market_gas_quality: {source: read}
  production_fuel: {source: read}
  production_other_fuel: {source: read}

amendment:
  title: Regulation (EU) 2015/45
  url: https://eur-lex.europa.eu/eli/reg/2015/45/oj
  pack: eu-692-2008
  in_force: 2015-02-04
  amends: [692/2008]

section: consumption
change:
  eco_innovation_claim: {source: read}
  eco_innovation_method: {source: read}

replace:
  eco_innovation_saving:
    title: CO2 saved by the eco-innovation
    check: eco_innovation/saving
    when: claims_eco_innovation
    value: eco_innovation.saving
    at_least: 1 g/km
    cite: Annex XII, point 4.4
    source: read

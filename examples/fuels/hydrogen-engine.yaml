# A made-up certificate of analysis of hydrogen for combustion engines. Dossiers name this file under fuel_analyses.
fuel: H2
purity: 99.8 %
hydrocarbons: 20 µmol/mol
water: 300 µmol/mol
oxygen: 150 µmol/mol
nitrogen: 600 µmol/mol
argon: 100 µmol/mol
co: 0.4 µmol/mol
sulphur: <0.5 ppm
water_uncondensed: yes
harmless_particulates: yes

# A made-up certificate of analysis of hydrogen for fuel cells. Dossiers name this file under fuel_analyses.
fuel: H2
hydrocarbons: 0.6 µmol/mol
water: 2 µmol/mol
oxygen: 1.5 µmol/mol
helium: 12 µmol/mol
nitrogen: 31 µmol/mol
argon: 6 µmol/mol
co2: 0.4 µmol/mol
co: 0.05 µmol/mol
sulphur: <0.002 ppm
formaldehyde: <5 ppb
formic_acid: <0.02 ppm
ammonia: <0.01 ppm
halogenates: <0.01 ppm
particulate_size: 4 µm
particulate_concentration: 0.3 µg/l

# A made-up certificate of analysis of the hydrogen reference fuel of UN Regulation No 49.
fuel: H2
certificate: H2-2025-0117
test_methods: ISO 21087, as listed on the certificate
water: 2 µmol/mol
hydrocarbons: 0.5 µmol/mol      # without methane
methane: 12 µmol/mol
oxygen: 1.5 µmol/mol
helium: 20 µmol/mol
nitrogen: 45 µmol/mol
argon: 8 µmol/mol
co2: 0.4 µmol/mol
co: 0.05 µmol/mol
sulphur: <0.002 ppm             # below the detection limit
formaldehyde: <0.02 ppm
formic_acid: <0.02 ppm
ammonia: <0.01 ppm
halogenates: <0.01 ppm

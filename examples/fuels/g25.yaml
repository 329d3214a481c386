# A made-up certificate of analysis of reference gas G25. Dossiers name this file under fuel_analyses.
fuel: G25
methane: 86.1 %
nitrogen: 13.6 %
balance: 0.3 %
sulphur: 2 mg/m3
wobbe: 39.5 MJ/m3

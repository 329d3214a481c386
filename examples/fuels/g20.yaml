# A made-up certificate of analysis of reference gas G20. Dossiers name this file under fuel_analyses.
fuel: G20
methane: 99.7 %
balance: 0.2 %
sulphur: 2 mg/m3
wobbe: 48.1 MJ/m3

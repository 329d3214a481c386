# A made-up certificate of analysis of reference LPG, fuel A. Dossiers name this file under fuel_analyses.
fuel: LPG-A
c3: 30.4 %
outside_c3_c4: 0.6 %
olefins: 4.1 %
evaporation_residue: 12 mg/kg
sulphur: 4 mg/kg
copper_class: 1
mon: 91.8
free_of_water: yes
free_of_h2s: yes
characteristic_odour: yes

# A made-up certificate of analysis of reference petrol E5. Dossiers name this file under fuel_analyses.
fuel: E5
ron: 96.4
mon: 86.1
density: 749.2 kg/m3
vapour_pressure: 58.3 kPa
water: 0.008 %
evaporated_70: 35.1 %
evaporated_100: 54.6 %
evaporated_150: 86.2 %
final_boiling_point: 198 °C
residue: 1.0 %
olefins: 7.4 %
aromatics: 31.8 %
benzene: 0.4 %
saturates: 55.8 %
carbon_hydrogen: 6.31
carbon_oxygen: 46.9
induction_period: 960 min
oxygen: 1.8 % m/m
gum: <1 mg/100ml
sulphur: 3 mg/kg
copper_class: 1
lead: <2.5 mg/l
phosphorus: <0.2 mg/l
ethanol: 5.0 %

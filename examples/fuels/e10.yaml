# A made-up certificate of analysis of reference petrol E10. Dossiers name this file under fuel_analyses.
fuel: E10
ron: 96.6
mon: 86.3
density: 749.4 kg/m3
vapour_pressure: 58.1 kPa
water: 0.012 %
evaporated_70: 42.3 %
evaporated_100: 57.8 %
evaporated_150: 89.4 %
final_boiling_point: 184 °C
residue: 1.0 %
olefins: 8.6 %
aromatics: 28.9 %
benzene: 0.3 %
saturates: 52.9 %
carbon_hydrogen: 6.17
carbon_oxygen: 22.8
induction_period: 960 min
oxygen: 3.6 % m/m
gum: <1 mg/100ml
sulphur: 3 mg/kg
copper_class: 1
lead: <2.5 mg/l
phosphorus: <0.2 mg/l
ethanol: 9.6 %
clear_and_bright: yes

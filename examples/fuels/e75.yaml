# A made-up certificate of analysis of reference ethanol E75. Dossiers name this file under fuel_analyses.
fuel: E75
ron: 107
mon: 89.2
density: 779 kg/m3
vapour_pressure: 55 kPa
sulphur: 2 mg/kg
induction_period: 720 min
gum: <1 mg/100ml
alcohols: 75.3 %
higher_alcohols: 0.2 %
methanol: <0.1 %
phosphorus: <0.15 mg/l
water: 0.11 %
chloride: <0.5 mg/l
phe: 7.4
copper_class: 1
acidity: 0.002 % m/m
carbon_hydrogen: 4.57
carbon_oxygen: 2.28
clear_and_bright: yes

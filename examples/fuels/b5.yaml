# A made-up certificate of analysis of reference diesel B5. Dossiers name this file under fuel_analyses.
fuel: B5
cetane_number: 53.1
density: 834.6 kg/m3
distilled_50: 272 °C
distilled_95: 347 °C
final_boiling_point: 358 °C
flash_point: 71 °C
filter_plugging_point: -19 °C
viscosity: 2.9 mm2/s
polycyclic_aromatics: 3.9 % m/m
sulphur: 3 mg/kg
copper_class: 1
carbon_residue: <0.1 % m/m
ash: <0.005 % m/m
water: 60 mg/kg
acid_number: <0.02 mgKOH/g
oxidation_time: 38 h
lubricity: 210 µm
fame: 4.9 %

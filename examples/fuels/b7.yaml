# A made-up certificate of analysis of reference diesel B7. Dossiers name this file under fuel_analyses.
fuel: B7
cetane_index: 52.4
cetane_number: 53.6
density: 835.2 kg/m3
distilled_50: 274 °C
distilled_95: 351 °C
final_boiling_point: 361 °C
flash_point: 68 °C
cloud_point: -14 °C
viscosity: 2.87 mm2/s
polycyclic_aromatics: 3.1 % m/m
sulphur: 4 mg/kg
copper_class: 1
carbon_residue: <0.1 % m/m
ash: <0.005 % m/m
contamination: <12 mg/kg
water: 70 mg/kg
acid_number: 0.03 mgKOH/g
lubricity: 190 µm
oxidation_time: 41 h
fame: 6.7 %

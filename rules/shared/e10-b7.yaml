# Specifications of the reference fuels E10 and B7.
act: 692/2008
rules:
  petrol_e10:
    title: Petrol E10
    inputs: fuel_analyses.E10
    list: |
      parameter           | min       | max
      ron                 | 95.0      | 98.0
      mon                 | 85.0      | 89.0
      density             | 743 kg/m3 | 756 kg/m3
      vapour_pressure     | 56.0 kPa  | highest_vapour_pressure
      water               | -         | 0.05 %
      evaporated_70       | 34.0 %    | 46.0 %
      evaporated_100      | 54.0 %    | 62.0 %
      evaporated_150      | 86.0 %    | 94.0 %
      final_boiling_point | 170 °C    | 195 °C
      residue             | -         | 2.0 %
      olefins             | 6.0 %     | 13.0 %
      aromatics           | 25.0 %    | 32.0 %
      benzene             | -         | 1.0 %
      saturates           | -         | -
      carbon_hydrogen     | -         | -
      carbon_oxygen       | -         | -
      induction_period    | 480 min   | -
      oxygen              | 3.3 % m/m | 3.7 % m/m
      gum                 | -         | 4 mg/100ml
      sulphur             | -         | 10 mg/kg
      copper_class        | -         | 1
      lead                | -         | 5 mg/l
      phosphorus          | -         | 1.3 mg/l
      ethanol             | 9.0 %     | 10.0 %
    cite: Annex IX, section A
    source: read

  diesel_b7:
    title: Diesel B7
    inputs: fuel_analyses.B7
    list: |
      parameter            | min        | max
      cetane_index         | 46.0       | -
      cetane_number        | 52.0       | 56.0
      density              | 833 kg/m3  | 837 kg/m3
      distilled_50         | 245 °C     | -
      distilled_95         | 345 °C     | 360 °C
      final_boiling_point  | -          | 370 °C
      flash_point          | 55 °C      | -
      cloud_point          | -          | -10 °C
      viscosity            | 2.30 mm2/s | 3.30 mm2/s
      polycyclic_aromatics | 2.0 % m/m  | 4.0 % m/m
      sulphur              | -          | 10 mg/kg
      copper_class         | -          | 1
      carbon_residue       | -          | 0.20 % m/m
      ash                  | -          | 0.010 % m/m
      contamination        | -          | 24 mg/kg
      water                | -          | 200 mg/kg
      acid_number          | -          | 0.10 mgKOH/g
      lubricity            | -          | 400 µm
      oxidation_time       | 20.0 h     | -
      fame                 | 6.0 %      | 7.0 %
    cite: Annex IX, section A
    source: read

# Specifications of the liquid reference fuels.
# A row with neither bound only has to be reported.
act: 692/2008
rules:
  petrol_e5:
    title: Petrol E5
    inputs: fuel_analyses.E5
    list: |
      parameter           | min       | max
      ron                 | 95.0      | -
      mon                 | 85.0      | -
      density             | 743 kg/m3 | 756 kg/m3
      vapour_pressure     | 56.0 kPa  | highest_vapour_pressure
      water               | -         | 0.015 %
      evaporated_70       | 24.0 %    | 44.0 %
      evaporated_100      | 48.0 %    | 60.0 %
      evaporated_150      | 82.0 %    | 90.0 %
      final_boiling_point | 190 °C    | 210 °C
      residue             | -         | 2.0 %
      olefins             | 3.0 %     | 13.0 %
      aromatics           | 29.0 %    | 35.0 %
      benzene             | -         | 1.0 %
      saturates           | -         | -
      carbon_hydrogen     | -         | -
      carbon_oxygen       | -         | -
      induction_period    | 480 min   | -
      oxygen              | -         | -
      gum                 | -         | 4 mg/100ml
      sulphur             | -         | 10 mg/kg
      copper_class        | -         | 1
      lead                | -         | 5 mg/l
      phosphorus          | -         | 1.3 mg/l
      ethanol             | 4.7 %     | 5.3 %
    cite: "Annex IX, section A or R83: Annex 10"
    source: parallel

  highest_vapour_pressure:
    title: Highest vapour pressure of reference petrol
    table: |
      analysis.fuel || pressure [kPa] | cite                               | source
      E5 cold       || 95.0           | Annex IX, section B or R83: Annex 10 | unverified
      otherwise     || 60.0           | Annex IX, section A or R83: Annex 10 | parallel
    quiet: yes

  diesel_b5:
    title: Diesel B5
    inputs: fuel_analyses.B5
    list: |
      parameter                | min       | max          | applies
      cetane_number            | 52.0      | 54.0         | -
      density                  | 833 kg/m3 | 837 kg/m3    | -
      distilled_50             | 245 °C    | -            | -
      distilled_95             | 345 °C    | 350 °C       | -
      final_boiling_point      | -         | 370 °C       | -
      flash_point              | 55 °C     | -            | -
      filter_plugging_point    | -         | -5 °C        | -
      viscosity                | 2.3 mm2/s | 3.3 mm2/s    | -
      polycyclic_aromatics     | 2.0 % m/m | 6.0 % m/m    | -
      sulphur                  | -         | 10 mg/kg     | -
      copper_class             | -         | 1            | -
      carbon_residue           | -         | 0.2 % m/m    | -
      ash                      | -         | 0.01 % m/m   | -
      water                    | -         | 0.02 % m/m   | -
      acid_number              | -         | 0.02 mgKOH/g | -
      oxidation_insolubles (a) | -         | 0.025 mg/ml  | by_insolubles
      oxidation_time (a)       | 20.0 h    | -            | given(analysis.oxidation_time) or not by_insolubles
      lubricity                | -         | 400 µm       | -
      fame                     | 4.5 %     | 5.5 %        | -
    where: {by_insolubles: given(analysis.oxidation_insolubles)}
    notes:
      a: {says: Either measure of oxidation stability may be used. Each one given is judged.}
    cite: "Annex IX, section A or R83: Annex 10"
    source: parallel

  ethanol_e85:
    title: Ethanol E85
    inputs: fuel_analyses.E85
    list: |
      parameter        | min     | max
      ron              | 95      | -
      mon              | 85      | -
      density          | -       | -
      vapour_pressure  | 40 kPa  | 60 kPa
      sulphur          | -       | 10 mg/kg
      induction_period | 360 min | -
      gum              | -       | 5 mg/100ml
      alcohols         | 83 %    | 85 %
      higher_alcohols  | -       | 2 %
      methanol         | -       | 0.5 %
      phosphorus       | -       | 0.3 mg/l (a)
      water            | -       | 0.3 %
      chloride         | -       | 1 mg/l
      phe              | 6.5     | 9.0
      copper_class     | -       | 1
      acidity          | -       | 0.005 % m/m
      carbon_hydrogen  | -       | -
      carbon_oxygen    | -       | -
    notes:
      a: {reading: The one value for phosphorus spans both columns of the table; it is read as a maximum.}
    cite: "Annex IX, section A or R83: Annex 10"
    source: parallel

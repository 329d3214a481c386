# Specification of the reference fuel E75.
act: 692/2008
rules:
  ethanol_e75:
    title: Ethanol E75
    inputs: fuel_analyses.E75
    list: |
      parameter        | min     | max
      ron              | 95      | -
      mon              | 85      | -
      density          | -       | -
      vapour_pressure  | 50 kPa  | 60 kPa
      sulphur          | -       | 10 mg/kg
      induction_period | 360 min | -
      gum              | -       | 4 mg/100ml
      alcohols         | 70 %    | 80 %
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
    cite: Annex IX, section B
    source: read

# The test at 14 °C, and the factor that it gives CO2.
section: consumption
rules:
  family_correction: {title: Family correction factor FCF, formula: atct_factor}

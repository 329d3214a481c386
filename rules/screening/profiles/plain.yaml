title: Plain English headings, each with its unit
columns:
  name: [Id, Manufacturer, Make, Model, Type, Description]
  fuel: Fuel
  stage: [Stage, Emission stage]
  category: Category
  reference_mass: Reference mass
  direct_injection: Direct injection
  co: CO
  thc: [THC, HC]
  nmhc: NMHC
  nox: NOx
  thc_nox: [THC+NOx, HC+NOx]
  pm: PM
  pn: PN
  co2: CO2
  consumption: [Consumption, Combined consumption]
units: {reference_mass: kg, pn: "#/km", co2: g/km, consumption: l/100km}
empty: [N/A, "-"]

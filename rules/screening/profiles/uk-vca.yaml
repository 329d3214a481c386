title: UK Vehicle Certification Agency, car fuel and emissions data
columns:
  name: [Manufacturer, Model, Description]
  fuel: Fuel Type
  stage: Euro Standard
  category: [Category, Vehicle Category]
  co: [Emissions CO, CO Emissions]
  thc: [THC Emissions, Emissions THC, Emissions HC]
  nox: [Emissions NOx, NOx Emissions]
  thc_nox: [THC + NOx Emissions, Emissions THC+NOx, Emissions HC+NOx]
  # "Particulates [No.] [mg/km]" holds the mass, whatever its heading says.
  pm: [Particulates, "Particulates [No.]", Emissions Particulates]
  co2: CO2
  consumption: Metric Combined
# The pollutants have no unit here: the early files do not name one, and it changed over the years.
units: {co2: g/km, consumption: l/100km}
empty: [N/A, NA, "-"]
spellings:
  # These files hold cars, and the early ones number every stage in Roman numerals.
  stage:
    Euro 5: [V, Euro V]
    Euro 6: [VI, Euro VI]
  fuel:
    petrol_hybrid: [Petrol Electric]
    petrol_plug_in: [Electricity/Petrol, Petrol/Electricity]
    diesel_hybrid: [Diesel Electric]
    diesel_plug_in: [Electricity/Diesel, Diesel/Electricity]
    petrol_e85: [Petrol/E85*, E85/Petrol*, E85 (Flex Fuel)]
    petrol_lpg: [LPG/Petrol, Petrol/LPG]
    petrol_ng: [Petrol/CNG, CNG/Petrol]

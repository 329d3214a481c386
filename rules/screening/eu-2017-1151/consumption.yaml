# Consumption that the published CO2 cannot give, by this regulation's general equation and reference fuels.
change:
  liquid_test_fuels:
    set_rows: |
      vehicle_fuel || fuels [words]
      petrol       || E10
      diesel       || B7
  reference_density:
    where:
      petrol: item(each(line for line in petrol_e10(analysis=entry(fuel_analyses, fuel="E10")) if line.parameter == "density"), 1)
      diesel: item(each(line for line in diesel_b7 if line.parameter == "density"), 1)
    cite: "2017/1151: Annex IX, section A"
  consumption_leeway:
    reading: >-
      The law sets no tolerance between a published consumption and the CO2. Allowed are any density in the range of
      the reference fuel, CO and THC from none up to the highest limits, the rounding of both figures, and a further
      0.1 l/100 km.
    cite: "2017/1151: Annex XXI, Sub-Annex 7, Table A7/1"
  least_consumption: {where: {FC: trial_consumption(run=thriftiest_run)}}
  most_consumption: {where: {FC: trial_consumption(run=thirstiest_run)}}
  published_consumption: {cite: "2017/1151: Annex XXI, Sub-Annex 7, point 6"}

rules:
  trial_consumption:
    title: Fuel consumption of the run
    formula: general_consumption(mass_hc=run.thc, mass_co=run.co, mass_co2=run.co2, fuel_density=density)
    where: {density: run_density if fuel == "LPG-A" else run.density}

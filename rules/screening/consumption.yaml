# Consumption that the published CO2 cannot give, by the pack's own formulas.
act: 692/2008
section: flags

# The two runs that give the least and the most fuel for one published CO2, which is rounded to a whole number.
# The second has as much CO and THC as any vehicle within its limits.
runs:
  thriftiest_run:
    title: The run that takes the least fuel for the published CO2
    input: tests.consumption
    values: {co2: published.co2 - 0.5 g/km, co: 0 g/km, thc: 0 g/km, density: reference_density.highest}
  thirstiest_run:
    title: The run that takes the most fuel for the published CO2
    input: tests.consumption
    values: {co2: published.co2 + 0.5 g/km, co: 2.3 g/km, thc: 0.2 g/km, density: reference_density.lowest}

rules:
  published: {title: The published CO2 and consumption, formula: "item(declared, 1)"}

  liquid_test_fuels:
    title: The test fuels behind a consumption in litres
    table: |
      vehicle_fuel || fuels [words]
      petrol       || E5, E10
      diesel       || B5, B7
      e85          || E85
      lpg          || LPG-A
      otherwise    || -

  reference_density:
    title: The range of the reference fuel's density
    table: |
      fuel      || lowest     | highest    | source
      E5, E10   || petrol.min | petrol.max | parallel
      B5, B7    || diesel.min | diesel.max | parallel
      E85 (a)   || 0.77 kg/l  | 0.80 kg/l  | unverified
      otherwise || -          | -          | parallel
    where:
      petrol: item(each(line for line in petrol_e5(analysis=entry(fuel_analyses, fuel="E5")) if line.parameter == "density"), 1)
      diesel: item(each(line for line in diesel_b5(analysis=entry(fuel_analyses, fuel="B5")) if line.parameter == "density"), 1)
    notes:
      a: {reading: The law sets no range for the density of E85. One is taken that holds any blend of its specification.}
    cite: Annex IX, section A
    source: parallel

  consumption_leeway:
    title: Leeway of a published consumption
    formula: 0.05 l/100km + 0.1 l/100km
    reading: >-
      The law sets no tolerance between a published consumption and the CO2. Allowed are any density in the range of
      the reference fuel, E5 or E10 and B5 or B7, CO and THC from none up to the highest limits, the rounding of
      both figures, and a further 0.1 l/100 km.
    cite: "R101: paragraph 5.2.3"
    source: read

  # A test fuel whose formula the law does not hold on the date is left out.
  least_consumption:
    title: The least consumption that the CO2 can give
    formula: round(min(FC for fuel in liquid_test_fuels if known(FC)) - consumption_leeway, 2)
    where: {FC: run_consumption(run=thriftiest_run)}

  most_consumption:
    title: The most consumption that the CO2 can give
    formula: round(max(FC for fuel in liquid_test_fuels if known(FC)) + consumption_leeway, 2)
    where: {FC: run_consumption(run=thirstiest_run)}

  published_consumption:
    title: Consumption that the CO2 cannot give
    check: plausibility/consumption
    # Registers give the consumption of gas in cubic metres, kilograms or litres without saying which.
    for_each: {vehicle_fuel: 'first(consumable_fuels, 1) if all(count(liquid_test_fuels) > 0 for vehicle_fuel in consumable_fuels) else none'}
    when: >
      unit(published.combined) == "l/100km" and given(published.co2)
      and not any(least_consumption <= published.combined <= most_consumption for vehicle_fuel in consumable_fuels)
    value: published.combined
    limit: least_consumption if value < least_consumption else most_consumption
    outcomes:
      - otherwise: review
        say: "A consumption of {value} does not fit the CO2 of {published.co2}, which on {vehicle_fuel} gives {least_consumption} to {most_consumption}."
    cite: "Annex XII, point 3.3; R101: Annex 6, paragraph 1.4.3"
    source: parallel

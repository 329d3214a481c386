# Made-up readings. Expected values were calculated apart, by the formulas of Annex III, points 3.4 and 3.8.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [ng, h2ng], max_hydrogen: 20 %}
  tests: [{test: type1, fuel: H2G20}]

tests:
  - test: The constants of H2NG; with no hydrogen they are those of natural gas
    with: {run: "item(tests, 1)"}
    examples: |
      fuel  | tests[0].hydrogen_share || hydrocarbon_density   | dilution_x       | atomic_ratios.Hcv
      H2G20 | 0 %                     || about 0.713851 g/l    | about 9.505261   | 4
      H2G20 | 20 %                    || about 0.584983405 g/l | about 8.87381275 | about 4.51987768
      H2G25 | 30 %                    || about 0.521309314 g/l | about 8.47181613 | about 4.89121887
      H2G25 | -                       || missing               | missing          | missing

  - test: On hydrogen the dilution factor is 35.03 ÷ (4.5 − 1.2 + 300 ÷ 10 000)
    dossier:
      vehicle: {fuels: [hydrogen]}
      tests: [{test: type1, fuel: H2, bag: {h2o: 4.5 %, h2: 300 ppm, air: {h2o: 1.2 %}}}]
    expect:
      figures: {dilution_factor/type1/H2/bag: about 10.5195195}

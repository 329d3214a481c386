# Made-up vehicles and analyses, against Regulation 136/2014. Where there is no maximum, `limit` is the minimum.
dossier:
  regulation: eu-692-2008
  date: 2014-03-05
  approval: new_type
  stage: Euro 6b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}

tests:
  - test: E10 and B7 may be chosen, and later must be (Figure I.2.4, note 5)
    with: {test: type1}
    across: vehicle_fuel
    value: reference_fuels
    examples: |
      vehicle.category | vehicle.reference_mass | approval  | date       || petrol  | diesel
      M1               | 1420 kg                | new_type  | 2015-12-31 || E5, E10 | B5, B7
      M1               | 1420 kg                | new_type  | 2016-01-01 || E10     | B7
      M1               | 1420 kg                | extension | 2018-08-31 || E5, E10 | B5, B7
      M1               | 1420 kg                | extension | 2018-09-01 || E10     | B7
      N1               | 1305 kg                | new_type  | 2015-12-31 || E5, E10 | B5, B7
      N1               | 1305 kg                | new_type  | 2016-01-01 || E10     | B7
      N1               | 1305 kg                | extension | 2018-08-31 || E5, E10 | B5, B7
      N1               | 1305 kg                | extension | 2018-09-01 || E10     | B7
      N1               | 1760 kg                | new_type  | 2016-12-31 || E5, E10 | B5, B7
      N1               | 1760 kg                | new_type  | 2017-01-01 || E10     | B7
      N1               | 1760 kg                | extension | 2019-08-31 || E5, E10 | B5, B7
      N1               | 1760 kg                | extension | 2019-09-01 || E10     | B7
      N2               | 2500 kg                | new_type  | 2016-12-31 || E5, E10 | B5, B7
      N2               | 2500 kg                | new_type  | 2017-01-01 || E10     | B7
      N2               | 2500 kg                | extension | 2019-08-31 || E5, E10 | B5, B7
      N2               | 2500 kg                | extension | 2019-09-01 || E10     | B7

  - test: Euro 6c takes them at any date
    set: {stage: Euro 6c, approval: extension, vehicle.category: N2}
    expect:
      values: {fuels_due(test="type4"): E10}

  - test: Their constants
    dossier: {tests: [{test: type1}]}
    with: {run: "item(tests, 1)"}
    examples: |
      fuel || hydrocarbon_density | dilution_x
      E10  || 0.645               | 13.4
      B7   || 0.623               | 13.5
      H2   || review              | 35.03

  - test: Atomic ratios; H2NG keeps its formula
    dossier: {tests: [{test: type2, fuel: H2G20, hydrogen_share: 20 %}]}
    with: {run: "item(tests, 1)"}
    examples: |
      fuel  || atomic_ratios.Hcv | atomic_ratios.Ocv
      E10   || 1.93              | 0.033
      H2G20 || about 4.51987768  | 0
      H2G25 || about 4.51987768  | 0

  - test: Fuel consumption, calculated apart
    dossier: {tests: [{test: consumption, fuel: E10, co2: 150 g/km, co: 2 g/km, thc: 0.5 g/km}]}
    with: {run: "item(tests, 1)"}
    examples: |
      fuel | tests[0].density || run_consumption
      E10  | 0.75 kg/l        || about 6.75568 l/100km
      B7   | 0.835 kg/l       || about 5.86772455 l/100km

  - test: Petrol E10
    dossier:
      fuel_analyses:
        - fuel: E10
          ron: 98.0
          mon: 89.0
          density: 756.0 kg/m3
          vapour_pressure: 60.0 kPa
          water: 0.05 %
          evaporated_70: 46.0 %
          evaporated_100: 62.0 %
          evaporated_150: 94.0 %
          final_boiling_point: 195 °C
          residue: 2.0 %
          olefins: 13.0 %
          aromatics: 32.0 %
          benzene: 1.00 %
          induction_period: 480 min
          oxygen: 3.7 % m/m
          gum: 4 mg/100ml
          sulphur: 10 mg/kg
          copper_class: 1
          lead: 5 mg/l
          phosphorus: 1.3 mg/l
          ethanol: 10.0 %
          saturates: 10 %
          carbon_hydrogen: 10
          carbon_oxygen: 10
    expect:
      findings:
        fuel/E10/ron: {status: pass, minimum: 95.0, limit: 98.0}
        fuel/E10/mon: {status: pass, minimum: 85.0, limit: 89.0}
        fuel/E10/density: {status: pass, minimum: 743.0 kg/m3, limit: 756.0 kg/m3}
        fuel/E10/vapour_pressure: {status: pass, minimum: 56.0 kPa, limit: 60.0 kPa}
        fuel/E10/water: {status: pass, minimum: "-", limit: 0.05 %}
        fuel/E10/evaporated_70: {status: pass, minimum: 34.0 %, limit: 46.0 %}
        fuel/E10/evaporated_100: {status: pass, minimum: 54.0 %, limit: 62.0 %}
        fuel/E10/evaporated_150: {status: pass, minimum: 86.0 %, limit: 94.0 %}
        fuel/E10/final_boiling_point: {status: pass, minimum: 170 °C, limit: 195 °C}
        fuel/E10/residue: {status: pass, minimum: "-", limit: 2.0 %}
        fuel/E10/olefins: {status: pass, minimum: 6.0 %, limit: 13.0 %}
        fuel/E10/aromatics: {status: pass, minimum: 25.0 %, limit: 32.0 %}
        fuel/E10/benzene: {status: pass, minimum: "-", limit: 1.00 %}
        fuel/E10/induction_period: {status: pass, minimum: 480 min, limit: 480 min}
        fuel/E10/oxygen: {status: pass, minimum: 3.3 % m/m, limit: 3.7 % m/m}
        fuel/E10/gum: {status: pass, minimum: "-", limit: 4 mg/100ml}
        fuel/E10/sulphur: {status: pass, minimum: "-", limit: 10 mg/kg}
        fuel/E10/copper_class: {status: pass, minimum: "-", limit: 1}
        fuel/E10/lead: {status: pass, minimum: "-", limit: 5 mg/l}
        fuel/E10/phosphorus: {status: pass, minimum: "-", limit: 1.3 mg/l}
        fuel/E10/ethanol: {status: pass, minimum: 9.0 %, limit: 10.0 %}
        fuel/E10/saturates: {status: pass, minimum: "-", limit: "-"}
        fuel/E10/carbon_hydrogen: {status: pass, minimum: "-", limit: "-"}
        fuel/E10/carbon_oxygen: {status: pass, minimum: "-", limit: "-"}
        fuel/E10/clear_and_bright: missing

  - test: E10 for the cold test
    dossier:
      fuel_analyses:
        - fuel: E10 cold
          vapour_pressure: 95.0 kPa
    expect:
      findings:
        fuel/E10 cold/vapour_pressure: {status: pass, minimum: 56.0 kPa, limit: 95.0 kPa}

  - test: Diesel B7
    dossier:
      fuel_analyses:
        - fuel: B7
          cetane_number: 56.0
          cetane_index: 46.0
          density: 837.0 kg/m3
          distilled_50: 245.0 °C
          distilled_95: 360.0 °C
          final_boiling_point: 370.0 °C
          flash_point: 55 °C
          cloud_point: -10 °C
          viscosity: 3.30 mm2/s
          polycyclic_aromatics: 4.0 % m/m
          sulphur: 10.0 mg/kg
          copper_class: 1
          carbon_residue: 0.20 % m/m
          ash: 0.010 % m/m
          contamination: 24 mg/kg
          water: 200 mg/kg
          acid_number: 0.10 mgKOH/g
          oxidation_time: 20.0 h
          lubricity: 400 µm
          fame: 7.0 %
    expect:
      findings:
        fuel/B7/cetane_number: {status: pass, minimum: 52.0, limit: 56.0}
        fuel/B7/cetane_index: {status: pass, minimum: 46.0, limit: 46.0}
        fuel/B7/density: {status: pass, minimum: 833.0 kg/m3, limit: 837.0 kg/m3}
        fuel/B7/distilled_50: {status: pass, minimum: 245.0 °C, limit: 245.0 °C}
        fuel/B7/distilled_95: {status: pass, minimum: 345.0 °C, limit: 360.0 °C}
        fuel/B7/final_boiling_point: {status: pass, minimum: "-", limit: 370.0 °C}
        fuel/B7/flash_point: {status: pass, minimum: 55 °C, limit: 55 °C}
        fuel/B7/cloud_point: {status: pass, minimum: "-", limit: -10 °C}
        fuel/B7/viscosity: {status: pass, minimum: 2.30 mm2/s, limit: 3.30 mm2/s}
        fuel/B7/polycyclic_aromatics: {status: pass, minimum: 2.0 % m/m, limit: 4.0 % m/m}
        fuel/B7/sulphur: {status: pass, minimum: "-", limit: 10.0 mg/kg}
        fuel/B7/copper_class: {status: pass, minimum: "-", limit: 1}
        fuel/B7/carbon_residue: {status: pass, minimum: "-", limit: 0.20 % m/m}
        fuel/B7/ash: {status: pass, minimum: "-", limit: 0.010 % m/m}
        fuel/B7/contamination: {status: pass, minimum: "-", limit: 24 mg/kg}
        fuel/B7/water: {status: pass, minimum: "-", limit: 200 mg/kg}
        fuel/B7/acid_number: {status: pass, minimum: "-", limit: 0.10 mgKOH/g}
        fuel/B7/oxidation_time: {status: pass, minimum: 20.0 h, limit: 20.0 h}
        fuel/B7/lubricity: {status: pass, minimum: "-", limit: 400 µm}
        fuel/B7/fame: {status: pass, minimum: 6.0 %, limit: 7.0 %}
        fuel/B7/clear_and_bright: absent

  - test: Where there is a choice, the type 1 test is due on one of the two
    dossier: {tests: [{test: type1, fuel: E10, co: 200 mg/km}]}
    expect:
      findings: {test/type1/E10: pass, test/type1/E5: absent}

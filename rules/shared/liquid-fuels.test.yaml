# Made-up analyses, each value on a bound of Annex IX. Where there is no maximum, `limit` is the minimum.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: yes}

tests:
  - test: Petrol E5
    dossier:
      fuel_analyses:
        - fuel: E5
          ron: 95.0
          mon: 85.0
          density: 756 kg/m3
          vapour_pressure: 60.0 kPa
          water: 0.015 %
          evaporated_70: 44.0 %
          evaporated_100: 60.0 %
          evaporated_150: 90.0 %
          final_boiling_point: 210 °C
          residue: 2.0 %
          olefins: 13.0 %
          aromatics: 35.0 %
          benzene: 1.0 %
          induction_period: 480 min
          oxygen: 10 % m/m
          gum: 0.04 mg/ml
          sulphur: 10 mg/kg
          copper_class: 1
          lead: 5 mg/l
          phosphorus: 1.3 mg/l
          ethanol: 5.3 %
          saturates: 10 %
          carbon_hydrogen: 10
          carbon_oxygen: 10
    expect:
      findings:
        fuel/E5/ron: {status: pass, minimum: 95.0, limit: 95.0}
        fuel/E5/mon: {status: pass, minimum: 85.0, limit: 85.0}
        fuel/E5/density: {status: pass, minimum: 743 kg/m3, limit: 756 kg/m3}
        fuel/E5/vapour_pressure: {status: pass, minimum: 56.0 kPa, limit: 60.0 kPa}
        fuel/E5/water: {status: pass, minimum: "-", limit: 0.015 %}
        fuel/E5/evaporated_70: {status: pass, minimum: 24.0 %, limit: 44.0 %}
        fuel/E5/evaporated_100: {status: pass, minimum: 48.0 %, limit: 60.0 %}
        fuel/E5/evaporated_150: {status: pass, minimum: 82.0 %, limit: 90.0 %}
        fuel/E5/final_boiling_point: {status: pass, minimum: 190 °C, limit: 210 °C}
        fuel/E5/residue: {status: pass, minimum: "-", limit: 2.0 %}
        fuel/E5/olefins: {status: pass, minimum: 3.0 %, limit: 13.0 %}
        fuel/E5/aromatics: {status: pass, minimum: 29.0 %, limit: 35.0 %}
        fuel/E5/benzene: {status: pass, minimum: "-", limit: 1.0 %}
        fuel/E5/induction_period: {status: pass, minimum: 480 min, limit: 480 min}
        fuel/E5/oxygen: {status: pass, minimum: "-", limit: "-"}
        fuel/E5/gum: {status: pass, minimum: "-", limit: 0.04 mg/ml}
        fuel/E5/sulphur: {status: pass, minimum: "-", limit: 10 mg/kg}
        fuel/E5/copper_class: {status: pass, minimum: "-", limit: 1}
        fuel/E5/lead: {status: pass, minimum: "-", limit: 5 mg/l}
        fuel/E5/phosphorus: {status: pass, minimum: "-", limit: 1.3 mg/l}
        fuel/E5/ethanol: {status: pass, minimum: 4.7 %, limit: 5.3 %}
        fuel/E5/saturates: {status: pass, minimum: "-", limit: "-"}
        fuel/E5/carbon_hydrogen: {status: pass, minimum: "-", limit: "-"}
        fuel/E5/carbon_oxygen: {status: pass, minimum: "-", limit: "-"}

  - test: The petrol of the cold test may be more volatile, and a value to be reported must be there
    dossier: {fuel_analyses: [{fuel: E5 cold, vapour_pressure: 95 kPa}]}
    expect:
      findings:
        fuel/E5 cold/vapour_pressure: {status: pass, minimum: 56.0 kPa, limit: 95.0 kPa}
        fuel/E5 cold/saturates: missing

  - test: Diesel B5
    dossier:
      fuel_analyses:
        - fuel: B5
          cetane_number: 54.0
          density: 837 kg/m3
          distilled_50: 245 °C
          distilled_95: 350 °C
          final_boiling_point: 370 °C
          flash_point: 55 °C
          filter_plugging_point: -5 °C
          viscosity: 3.3 mm2/s
          polycyclic_aromatics: 6.0 % m/m
          sulphur: 10 mg/kg
          copper_class: 1
          carbon_residue: 0.2 % m/m
          ash: 0.01 % m/m
          water: 0.02 % m/m
          acid_number: 0.02 mgKOH/g
          oxidation_insolubles: 0.025 mg/ml
          oxidation_time: 20.0 h
          lubricity: 400 µm
          fame: 5.5 %
    expect:
      findings:
        fuel/B5/cetane_number: {status: pass, minimum: 52.0, limit: 54.0}
        fuel/B5/density: {status: pass, minimum: 833 kg/m3, limit: 837 kg/m3}
        fuel/B5/distilled_50: {status: pass, minimum: 245 °C, limit: 245 °C}
        fuel/B5/distilled_95: {status: pass, minimum: 345 °C, limit: 350 °C}
        fuel/B5/final_boiling_point: {status: pass, minimum: "-", limit: 370 °C}
        fuel/B5/flash_point: {status: pass, minimum: 55 °C, limit: 55 °C}
        fuel/B5/filter_plugging_point: {status: pass, minimum: "-", limit: -5 °C}
        fuel/B5/viscosity: {status: pass, minimum: 2.3 mm2/s, limit: 3.3 mm2/s}
        fuel/B5/polycyclic_aromatics: {status: pass, minimum: 2.0 % m/m, limit: 6.0 % m/m}
        fuel/B5/sulphur: {status: pass, minimum: "-", limit: 10 mg/kg}
        fuel/B5/copper_class: {status: pass, minimum: "-", limit: 1}
        fuel/B5/carbon_residue: {status: pass, minimum: "-", limit: 0.2 % m/m}
        fuel/B5/ash: {status: pass, minimum: "-", limit: 0.01 % m/m}
        fuel/B5/water: {status: pass, minimum: "-", limit: 0.02 % m/m}
        fuel/B5/acid_number: {status: pass, minimum: "-", limit: 0.02 mgKOH/g}
        fuel/B5/oxidation_insolubles: {status: pass, minimum: "-", limit: 0.025 mg/ml}
        fuel/B5/oxidation_time: {status: pass, minimum: 20.0 h, limit: 20.0 h}
        fuel/B5/lubricity: {status: pass, minimum: "-", limit: 400 µm}
        fuel/B5/fame: {status: pass, minimum: 4.5 %, limit: 5.5 %}

  - test: Either measure of oxidation stability will do
    dossier: {fuel_analyses: [{fuel: B5}]}
    examples: |
      fuel_analyses[0].oxidation_insolubles | fuel_analyses[0].oxidation_time || fuel/B5/oxidation_insolubles | fuel/B5/oxidation_time
      0.02 mg/ml                            | -                               || pass                         | absent
      -                                     | 30 h                            || absent                       | pass
      -                                     | -                               || absent                       | missing

  - test: Every other value of B5 is needed
    dossier: {fuel_analyses: [{fuel: B5}]}
    examples: |
      fuel_analyses[0].oxidation_insolubles || fuel/B5/lubricity | fuel/B5/fame
      -                                     || missing           | missing
      0.02 mg/ml                            || missing           | missing
    expect:
      findings:
        fuel/B5/cetane_number: missing
        fuel/B5/density: missing
        fuel/B5/distilled_50: missing
        fuel/B5/distilled_95: missing
        fuel/B5/final_boiling_point: missing
        fuel/B5/flash_point: missing
        fuel/B5/filter_plugging_point: missing
        fuel/B5/viscosity: missing
        fuel/B5/polycyclic_aromatics: missing
        fuel/B5/sulphur: missing
        fuel/B5/copper_class: missing
        fuel/B5/carbon_residue: missing
        fuel/B5/ash: missing
        fuel/B5/water: missing
        fuel/B5/acid_number: missing

  - test: Ethanol E85
    dossier:
      fuel_analyses:
        - fuel: E85
          ron: 95
          mon: 85
          vapour_pressure: 60 kPa
          sulphur: 10 mg/kg
          induction_period: 360 min
          gum: 5 mg/100ml
          alcohols: 85 %
          higher_alcohols: 2 %
          methanol: 0.5 %
          phosphorus: 0.3 mg/l
          water: 0.3 %
          chloride: 1 mg/l
          phe: 9.0
          copper_class: 1
          acidity: 0.005 % m/m
          density: 10 kg/m3
          carbon_hydrogen: 10
          carbon_oxygen: 10
    expect:
      findings:
        fuel/E85/ron: {status: pass, minimum: 95, limit: 95}
        fuel/E85/mon: {status: pass, minimum: 85, limit: 85}
        fuel/E85/vapour_pressure: {status: pass, minimum: 40 kPa, limit: 60 kPa}
        fuel/E85/sulphur: {status: pass, minimum: "-", limit: 10 mg/kg}
        fuel/E85/induction_period: {status: pass, minimum: 360 min, limit: 360 min}
        fuel/E85/gum: {status: pass, minimum: "-", limit: 5 mg/100ml}
        fuel/E85/alcohols: {status: pass, minimum: 83 %, limit: 85 %}
        fuel/E85/higher_alcohols: {status: pass, minimum: "-", limit: 2 %}
        fuel/E85/methanol: {status: pass, minimum: "-", limit: 0.5 %}
        fuel/E85/phosphorus: {status: pass, minimum: "-", limit: 0.3 mg/l}
        fuel/E85/water: {status: pass, minimum: "-", limit: 0.3 %}
        fuel/E85/chloride: {status: pass, minimum: "-", limit: 1 mg/l}
        fuel/E85/phe: {status: pass, minimum: 6.5, limit: 9.0}
        fuel/E85/copper_class: {status: pass, minimum: "-", limit: 1}
        fuel/E85/acidity: {status: pass, minimum: "-", limit: 0.005 % m/m}
        fuel/E85/density: {status: pass, minimum: "-", limit: "-"}
        fuel/E85/carbon_hydrogen: {status: pass, minimum: "-", limit: "-"}
        fuel/E85/carbon_oxygen: {status: pass, minimum: "-", limit: "-"}

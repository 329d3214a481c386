# Certificates of analysis of the test fuels.
inputs:
  fuel_analyses:
    label: Fuel analyses
    type: list
    by: fuel
    numbered_by: [fuel]
    shown: "{fuel}"
    from_file: yes
    detection_limit: yes
    hint: One entry per batch, or the path of a file that holds one. Write <x for a value below the detection limit.
    cite: "692/2008: Annex IX or R49: Annex 5"
    fields:
      fuel: {label: Fuel analysed, type: choice}
      certificate: {label: Certificate of analysis, reference: yes, type: text, hint: The supplier's reference. Optional.}
    variants:
      H2:
        label: Hydrogen
        fields:
          purity: {label: Purity, unit: "%", maximum: 100, usual: 90 to 100}
          hydrocarbons: {label: Total hydrocarbons, unit: µmol/mol, usual: 0 or 0.01 to 50000, hint: "Under UN R49 without methane, otherwise with it."}
          methane: {label: Methane, unit: µmol/mol, usual: 0 or 0.01 to 50000}
          water: {label: Water, unit: µmol/mol, usual: 0 or 0.02 to 50000}
          oxygen: {label: Oxygen, unit: µmol/mol, usual: 0 or 0.02 to 50000}
          helium: {label: Helium, unit: µmol/mol, usual: 0 or 0.5 to 50000}
          nitrogen: {label: Nitrogen, unit: µmol/mol, usual: 0 or 0.5 to 50000}
          argon: {label: Argon, unit: µmol/mol, usual: 0 or 0.05 to 50000}
          co2: {label: CO2, unit: µmol/mol, usual: 0 or 0.005 to 50000}
          co: {label: CO, unit: µmol/mol, usual: 0 or 0.002 to 50000}
          sulphur: {label: Sulphur, unit: µmol/mol, usual: 0 or 0.00005 to 50000}
          formaldehyde: {label: Formaldehyde, unit: µmol/mol, usual: 0 or 0.0005 to 50000}
          formic_acid: {label: Formic acid, unit: µmol/mol, usual: 0 or 0.0005 to 50000}
          ammonia: {label: Ammonia, unit: µmol/mol, usual: 0 or 0.0005 to 50000}
          halogenates: {label: Halogenated compounds, unit: µmol/mol, usual: 0 or 0.0002 to 50000}
          particulate_size: {label: Particulate size, unit: µm, usual: 0 or 0.03 to 100}
          particulate_concentration: {label: Particulate concentration, unit: µg/l, usual: 0 or 0.003 to 100}
          water_uncondensed: {label: No condensed water, type: yes/no}
          harmless_particulates: {label: "No harmful dust, sand, dirt, gum or oil", type: yes/no}
      G20, G25, market NG, market H2NG:
        label: Natural gas
        fields:
          methane: {label: Methane, unit: "%", maximum: 100, usual: 50 to 100}
          nitrogen: {label: Nitrogen, unit: "%", maximum: 100, usual: 0 to 30}
          balance: {label: Other inerts and heavier hydrocarbons, unit: "%", maximum: 100, usual: 0 or 0.005 to 30}
          sulphur: {label: Sulphur, unit: mg/m3, usual: 0 or 0.05 to 200}
          wobbe: {label: Net Wobbe index, unit: MJ/m3, usual: 30 to 60}
      LPG-A, LPG-B, market LPG:
        label: LPG
        fields:
          c3: {label: C3 content, unit: "%", maximum: 100, usual: 5 to 100}
          c4: {label: C4 content, unit: "%", maximum: 100, usual: 0 or 1 to 95}
          outside_c3_c4: {label: Below C3 and above C4, unit: "%", maximum: 100, usual: 0 or 0.01 to 20}
          olefins: {label: Olefins, unit: "%", maximum: 100, usual: 0 or 0.03 to 40}
          evaporation_residue: {label: Evaporation residue, unit: mg/kg, usual: 0 or 0.2 to 500}
          sulphur: {label: Sulphur, unit: mg/kg, usual: 0 or 0.1 to 500}
          copper_class: &copper
            label: Copper corrosion class
            type: count
            minimum: 1
            usual: 1 to 4
            spellings: {
              1a: 1, 1b: 1, 2a: 2, 2b: 2, 2c: 2, 2d: 2, 2e: 2, 3a: 3, 3b: 3, 4a: 4, 4b: 4, 4c: 4, class 1: 1,
              class 2: 2, class 3: 3, class 4: 4, class 1a: 1, class 1b: 1, class 2a: 2, class 2b: 2, class 2c: 2,
              class 2d: 2, class 2e: 2, class 3a: 3, class 3b: 3, class 4a: 4, class 4b: 4, class 4c: 4}
          mon: {label: Motor octane number, usual: 75 to 110}
          free_of_water: {label: Free of water at 0 °C, type: yes/no, spellings: {free: yes, none: yes, absent: yes, pass: yes, fail: no}}
          free_of_h2s: {label: Free of hydrogen sulphide, type: yes/no, spellings: {free: yes, none: yes, absent: yes, negative: yes, positive: no, pass: yes, fail: no}}
          characteristic_odour: {label: Characteristic odour, type: yes/no, spellings: {characteristic: yes, pass: yes, fail: no}}
      E0, E5, E10, E5 cold, E10 cold:
        label: Petrol
        hint: The cold grades are those of the type 6 test.
        fields:
          ron: {label: Research octane number, usual: 85 to 120}
          mon: {label: Motor octane number, usual: 75 to 110}
          density: {label: Density at 15 °C, unit: kg/m3, usual: 700 to 900}
          vapour_pressure: {label: Vapour pressure, unit: kPa, usual: 30 to 110}
          water: {label: Water, unit: "%", maximum: 100, usual: 0 or 0.0002 to 2}
          evaporated_70: {label: Evaporated at 70 °C, unit: "%", maximum: 100, usual: 10 to 100}
          evaporated_100: {label: Evaporated at 100 °C, unit: "%", maximum: 100, usual: 10 to 100}
          evaporated_150: {label: Evaporated at 150 °C, unit: "%", maximum: 100, usual: 10 to 100}
          final_boiling_point: {label: Final boiling point, unit: °C, usual: 150 to 420}
          residue: {label: Residue, unit: "%", maximum: 100, usual: 0 or 0.01 to 5}
          olefins: {label: Olefins, unit: "%", maximum: 100, usual: 0.5 to 30}
          aromatics: {label: Aromatics, unit: "%", maximum: 100, usual: 10 to 50}
          benzene: {label: Benzene, unit: "%", maximum: 100, usual: 0 or 0.005 to 5}
          saturates: {label: Saturates, unit: "%", maximum: 100, usual: 25 to 80}
          carbon_hydrogen: {label: Carbon to hydrogen ratio, usual: 0.2 to 9}
          carbon_oxygen: {label: Carbon to oxygen ratio, usual: 1 to 1000}
          induction_period: {label: Induction period, unit: min, usual: 100 to 10000}
          oxygen: {label: Oxygen, unit: "% m/m", maximum: 100, usual: 0 or 0.01 to 6}
          gum: {label: Gum, unit: mg/100ml, usual: 0 or 0.02 to 50}
          sulphur: {label: Sulphur, unit: mg/kg, usual: 0 or 0.05 to 500}
          copper_class: *copper
          lead: {label: Lead, unit: mg/l, usual: 0 or 0.02 to 50}
          phosphorus: {label: Phosphorus, unit: mg/l, usual: 0 or 0.005 to 10}
          ethanol: {label: Ethanol, unit: "%", maximum: 100, usual: 0 or 0.05 to 15}
          clear_and_bright: {label: Clear and bright, type: yes/no, spellings: {clear and bright: yes, clear & bright: yes, C&B: yes, pass: yes, fail: no}}
      B0, B5, B7:
        label: Diesel
        fields:
          cetane_number: {label: Cetane number, usual: 35 to 80}
          cetane_index: {label: Cetane index, usual: 35 to 80}
          density: {label: Density at 15 °C, unit: kg/m3, usual: 700 to 900}
          distilled_50: {label: 50 % distillation point, unit: °C, usual: 200 to 400}
          distilled_95: {label: 95 % distillation point, unit: °C, usual: 200 to 400}
          final_boiling_point: {label: Final boiling point, unit: °C, usual: 150 to 420}
          flash_point: {label: Flash point, unit: °C, usual: 35 to 130}
          filter_plugging_point: {label: Cold filter plugging point, unit: °C, minimum: -273, usual: -50 to 10}
          cloud_point: {label: Cloud point, unit: °C, minimum: -273, usual: -50 to 10}
          viscosity: {label: Viscosity at 40 °C, unit: mm2/s, usual: 1 to 6}
          polycyclic_aromatics: {label: Polycyclic aromatics, unit: "% m/m", maximum: 100, usual: 0.1 to 15}
          sulphur: {label: Sulphur, unit: mg/kg, usual: 0 or 0.05 to 500}
          copper_class: *copper
          carbon_residue: {label: Conradson carbon residue, unit: "% m/m", maximum: 100, usual: 0 or 0.0005 to 1}
          ash: {label: Ash, unit: "% m/m", maximum: 100, usual: 0 or 0.00005 to 0.1}
          contamination: {label: Total contamination, unit: mg/kg, usual: 0 or 0.1 to 200}
          water: {label: Water, unit: mg/kg, usual: 0 or 1 to 2000}
          acid_number: {label: Acid number, unit: mgKOH/g, usual: 0 or 0.0005 to 1}
          oxidation_insolubles: {label: Oxidation stability as insolubles, unit: mg/ml, usual: 0 or 0.0001 to 0.5}
          oxidation_time: {label: Oxidation stability at 110 °C, unit: h, usual: 2 to 500}
          lubricity: {label: Lubricity (wear scar), unit: µm, usual: 100 to 800}
          fame: {label: FAME, unit: "%", maximum: 100, usual: 0 or 0.05 to 15}
      E85, E75:
        label: Ethanol blend
        fields:
          ron: {label: Research octane number, usual: 85 to 120}
          mon: {label: Motor octane number, usual: 75 to 110}
          density: {label: Density at 15 °C, unit: kg/m3, usual: 700 to 900}
          vapour_pressure: {label: Vapour pressure, unit: kPa, usual: 30 to 110}
          sulphur: {label: Sulphur, unit: mg/kg, usual: 0 or 0.05 to 500}
          induction_period: {label: Induction period, unit: min, usual: 100 to 10000, hint: The oxidation stability.}
          gum: {label: Gum, unit: mg/100ml, usual: 0 or 0.02 to 50}
          alcohols: {label: Ethanol and higher alcohols, unit: "%", maximum: 100, usual: 50 to 95}
          higher_alcohols: {label: Higher alcohols (C3 to C8), unit: "%", maximum: 100, usual: 0 or 0.005 to 5}
          methanol: {label: Methanol, unit: "%", maximum: 100, usual: 0 or 0.002 to 3}
          phosphorus: {label: Phosphorus, unit: mg/l, usual: 0 or 0.002 to 10}
          water: {label: Water, unit: "%", maximum: 100, usual: 0 or 0.002 to 2}
          chloride: {label: Inorganic chloride, unit: mg/l, usual: 0 or 0.005 to 20}
          phe: {label: pHe, maximum: 14, usual: 4 to 11}
          copper_class: *copper
          acidity: {label: Acidity as acetic acid, unit: "% m/m", maximum: 100, usual: 0 or 0.00002 to 0.05}
          carbon_hydrogen: {label: Carbon to hydrogen ratio, usual: 0.2 to 9}
          carbon_oxygen: {label: Carbon to oxygen ratio, usual: 1 to 1000}
          clear_and_bright: {label: Clear and bright, type: yes/no, spellings: {clear and bright: yes, clear & bright: yes, C&B: yes, pass: yes, fail: no}}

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
      certificate: {label: Certificate of analysis, type: text, hint: The supplier's reference. Optional.}
    variants:
      H2:
        label: Hydrogen
        fields:
          purity: {label: Purity, unit: "%", maximum: 100}
          hydrocarbons: {label: Total hydrocarbons, unit: µmol/mol, hint: "Under UN R49 without methane, otherwise with it."}
          methane: {label: Methane, unit: µmol/mol}
          water: {label: Water, unit: µmol/mol}
          oxygen: {label: Oxygen, unit: µmol/mol}
          helium: {label: Helium, unit: µmol/mol}
          nitrogen: {label: Nitrogen, unit: µmol/mol}
          argon: {label: Argon, unit: µmol/mol}
          co2: {label: CO2, unit: µmol/mol}
          co: {label: CO, unit: µmol/mol}
          sulphur: {label: Sulphur, unit: µmol/mol}
          formaldehyde: {label: Formaldehyde, unit: µmol/mol}
          formic_acid: {label: Formic acid, unit: µmol/mol}
          ammonia: {label: Ammonia, unit: µmol/mol}
          halogenates: {label: Halogenated compounds, unit: µmol/mol}
          particulate_size: {label: Particulate size, unit: µm}
          particulate_concentration: {label: Particulate concentration, unit: µg/l}
          water_uncondensed: {label: No condensed water, type: yes/no}
          harmless_particulates: {label: "No harmful dust, sand, dirt, gum or oil", type: yes/no}
      G20, G25, market NG, market H2NG:
        label: Natural gas
        fields:
          methane: {label: Methane, unit: "%", maximum: 100}
          nitrogen: {label: Nitrogen, unit: "%", maximum: 100}
          balance: {label: Other inerts and heavier hydrocarbons, unit: "%", maximum: 100}
          sulphur: {label: Sulphur, unit: mg/m3}
          wobbe: {label: Net Wobbe index, unit: MJ/m3}
      LPG-A, LPG-B, market LPG:
        label: LPG
        fields:
          c3: {label: C3 content, unit: "%", maximum: 100}
          c4: {label: C4 content, unit: "%", maximum: 100}
          outside_c3_c4: {label: Below C3 and above C4, unit: "%", maximum: 100}
          olefins: {label: Olefins, unit: "%", maximum: 100}
          evaporation_residue: {label: Evaporation residue, unit: mg/kg}
          sulphur: {label: Sulphur, unit: mg/kg}
          copper_class: {label: Copper corrosion class, type: count, minimum: 1}
          mon: {label: Motor octane number}
          free_of_water: {label: Free of water at 0 °C, type: yes/no}
          free_of_h2s: {label: Free of hydrogen sulphide, type: yes/no}
          characteristic_odour: {label: Characteristic odour, type: yes/no}
      E0, E5, E10, E5 cold, E10 cold:
        label: Petrol
        hint: The cold grades are those of the type 6 test.
        fields:
          ron: {label: Research octane number}
          mon: {label: Motor octane number}
          density: {label: Density at 15 °C, unit: kg/m3}
          vapour_pressure: {label: Vapour pressure, unit: kPa}
          water: {label: Water, unit: "%", maximum: 100}
          evaporated_70: {label: Evaporated at 70 °C, unit: "%", maximum: 100}
          evaporated_100: {label: Evaporated at 100 °C, unit: "%", maximum: 100}
          evaporated_150: {label: Evaporated at 150 °C, unit: "%", maximum: 100}
          final_boiling_point: {label: Final boiling point, unit: °C}
          residue: {label: Residue, unit: "%", maximum: 100}
          olefins: {label: Olefins, unit: "%", maximum: 100}
          aromatics: {label: Aromatics, unit: "%", maximum: 100}
          benzene: {label: Benzene, unit: "%", maximum: 100}
          saturates: {label: Saturates, unit: "%", maximum: 100}
          carbon_hydrogen: {label: Carbon to hydrogen ratio}
          carbon_oxygen: {label: Carbon to oxygen ratio}
          induction_period: {label: Induction period, unit: min}
          oxygen: {label: Oxygen, unit: "% m/m", maximum: 100}
          gum: {label: Gum, unit: mg/100ml}
          sulphur: {label: Sulphur, unit: mg/kg}
          copper_class: {label: Copper corrosion class, type: count, minimum: 1}
          lead: {label: Lead, unit: mg/l}
          phosphorus: {label: Phosphorus, unit: mg/l}
          ethanol: {label: Ethanol, unit: "%", maximum: 100}
          clear_and_bright: {label: Clear and bright, type: yes/no}
      B0, B5, B7:
        label: Diesel
        fields:
          cetane_number: {label: Cetane number}
          cetane_index: {label: Cetane index}
          density: {label: Density at 15 °C, unit: kg/m3}
          distilled_50: {label: 50 % distillation point, unit: °C}
          distilled_95: {label: 95 % distillation point, unit: °C}
          final_boiling_point: {label: Final boiling point, unit: °C}
          flash_point: {label: Flash point, unit: °C}
          filter_plugging_point: {label: Cold filter plugging point, unit: °C, minimum: -273}
          cloud_point: {label: Cloud point, unit: °C, minimum: -273}
          viscosity: {label: Viscosity at 40 °C, unit: mm2/s}
          polycyclic_aromatics: {label: Polycyclic aromatics, unit: "% m/m", maximum: 100}
          sulphur: {label: Sulphur, unit: mg/kg}
          copper_class: {label: Copper corrosion class, type: count, minimum: 1}
          carbon_residue: {label: Conradson carbon residue, unit: "% m/m", maximum: 100}
          ash: {label: Ash, unit: "% m/m", maximum: 100}
          contamination: {label: Total contamination, unit: mg/kg}
          water: {label: Water, unit: mg/kg}
          acid_number: {label: Acid number, unit: mgKOH/g}
          oxidation_insolubles: {label: Oxidation stability as insolubles, unit: mg/ml}
          oxidation_time: {label: Oxidation stability at 110 °C, unit: h}
          lubricity: {label: Lubricity (wear scar), unit: µm}
          fame: {label: FAME, unit: "%", maximum: 100}
      E85, E75:
        label: Ethanol blend
        fields:
          ron: {label: Research octane number}
          mon: {label: Motor octane number}
          density: {label: Density at 15 °C, unit: kg/m3}
          vapour_pressure: {label: Vapour pressure, unit: kPa}
          sulphur: {label: Sulphur, unit: mg/kg}
          induction_period: {label: Induction period, unit: min, hint: The oxidation stability.}
          gum: {label: Gum, unit: mg/100ml}
          alcohols: {label: Ethanol and higher alcohols, unit: "%", maximum: 100}
          higher_alcohols: {label: Higher alcohols (C3 to C8), unit: "%", maximum: 100}
          methanol: {label: Methanol, unit: "%", maximum: 100}
          phosphorus: {label: Phosphorus, unit: mg/l}
          water: {label: Water, unit: "%", maximum: 100}
          chloride: {label: Inorganic chloride, unit: mg/l}
          phe: {label: pHe, maximum: 14}
          copper_class: {label: Copper corrosion class, type: count, minimum: 1}
          acidity: {label: Acidity as acetic acid, unit: "% m/m", maximum: 100}
          carbon_hydrogen: {label: Carbon to hydrogen ratio}
          carbon_oxygen: {label: Carbon to oxygen ratio}
          clear_and_bright: {label: Clear and bright, type: yes/no}

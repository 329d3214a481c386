# Annex IX, where it differs from the specifications in shared/.
words: {nitrogen_argon: Nitrogen and argon}
change:
  specification:
    repeal_rows: |
      analysis.fuel | has_engine
      E5, E5 cold   | any
      B5            | any
    set_rows: |
      analysis.fuel | has_engine || limits [formula] | qualities [words]
      E10, E10 cold | any        || petrol_e10       | clear_and_bright
      B7            | any        || diesel_b7        | -
      E75           | any        || ethanol_e75      | clear_and_bright
  highest_vapour_pressure:
    table: |
      analysis.fuel || pressure [kPa]
      E10 cold      || 95.0
      otherwise     || 60.0
  lpg_a: &sulphur
    set_rows: |
      parameter | min | max
      sulphur   | -   | 10 mg/kg
  lpg_b: *sulphur
  hydrogen_for_fuel_cells:
    repeal_rows: |
      parameter
      helium_nitrogen_argon
      particulate_size
      particulate_concentration
    notes:
      b: {says: "Hydrocarbons may be higher through methane alone, if methane, nitrogen and argon together are at most 100 µmol/mol."}
    where:
      has_methane: given(analysis.methane) and analysis.hydrocarbons > 2 µmol/mol
      besides_methane: analysis.hydrocarbons - analysis.methane if has_methane else analysis.hydrocarbons
      inert: total(analysis.nitrogen, analysis.argon, analysis.methane if has_methane else 0 µmol/mol)
    set_rows: |
      parameter        | min     | max          | value               | applies
      index (a)        | 99.97 % | -            | 100 % - other_gases | -
      total_gases (a)  | -       | 300 µmol/mol | other_gases         | -
      purity           | 99.97 % | -            | hydrogen_purity     | given(analysis.purity)
      hydrocarbons (b) | -       | 2 µmol/mol   | besides_methane     | -
      helium           | -       | 300 µmol/mol | -                   | -
      nitrogen_argon   | -       | 100 µmol/mol | inert               | -

repeal: [petrol_e5, diesel_b5]

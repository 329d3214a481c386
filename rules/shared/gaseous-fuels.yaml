# Specifications of reference natural gas and LPG.
act: 692/2008
rules:
  gas_g20:
    title: Natural gas G20
    inputs: fuel_analyses.G20
    list: |
      parameter | min        | max
      methane   | 99 %       | 100 %
      balance   | -          | 1 %
      sulphur   | -          | 10 mg/m3
      wobbe     | 47.2 MJ/m3 | 49.2 MJ/m3
    cite: "Annex IX, section A or R83: Annex 10"
    source: parallel

  gas_g25:
    title: Natural gas G25
    inputs: fuel_analyses.G25
    list: |
      parameter | min        | max
      methane   | 84 %       | 88 %
      balance   | -          | 1 %
      nitrogen  | 12 %       | 16 %
      sulphur   | -          | 10 mg/m3
      wobbe     | 38.2 MJ/m3 | 40.6 MJ/m3
    cite: "Annex IX, section A or R83: Annex 10"
    source: parallel

  lpg_a:
    title: LPG fuel A
    inputs: fuel_analyses.LPG-A
    list: |
      parameter           | min  | max
      c3                  | 28 % | 32 %
      outside_c3_c4       | -    | 2 %
      olefins             | -    | 12 %
      evaporation_residue | -    | 50 mg/kg
      sulphur             | -    | 50 mg/kg (a)
      copper_class        | -    | 1
      mon                 | 89   | -
    notes:
      a: {source: unverified, reading: "Two parallel acts give 50 and 10 mg/kg of sulphur for reference LPG; 50 is taken."}
    cite: "Annex IX, section A or R83: Annex 10"
    source: parallel

  lpg_b:
    title: LPG fuel B
    inputs: fuel_analyses.LPG-B
    list: |
      parameter           | min  | max
      c3                  | 83 % | 87 %
      outside_c3_c4       | -    | 2 %
      olefins             | -    | 15 %
      evaporation_residue | -    | 50 mg/kg
      sulphur             | -    | 50 mg/kg (a)
      copper_class        | -    | 1
      mon                 | 89   | -
    notes:
      a: {source: unverified, reading: "Two parallel acts give 50 and 10 mg/kg of sulphur for reference LPG; 50 is taken."}
    cite: "Annex IX, section A or R83: Annex 10"
    source: parallel

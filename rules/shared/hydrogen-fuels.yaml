# Specifications of reference hydrogen, and the rule for H2NG.
act: 692/2008
section: fuels
words:
  water_oxygen_nitrogen_argon: Water, oxygen, nitrogen and argon
  helium_nitrogen_argon: Helium, nitrogen and argon
  total_gases: Total gases
  index: Hydrogen fuel index

change:
  specification:
    set_rows: |
      analysis.fuel | has_engine || limits [formula]        | qualities [words]
      H2            | yes        || hydrogen_for_engines    | water_uncondensed, harmless_particulates
      H2            | no         || hydrogen_for_fuel_cells | -
  analysed_parts:
    notes:
      a: {reading: The hydrogen of an H2NG blend meets the table for combustion engines and the base gas its own.}
    set_rows: |
      fuel  || parts [words]
      H2G20 || G20, H2 (a)
      H2G25 || G25, H2 (a)

rules:
  hydrogen_for_engines:
    title: Hydrogen for combustion engines
    inputs: fuel_analyses.H2
    list: |
      parameter                       | min  | max           | value
      purity                          | 98 % | 100 %         | hydrogen_purity
      hydrocarbons                    | -    | 100 µmol/mol  | -
      water_oxygen_nitrogen_argon (a) | -    | 1900 µmol/mol | total(analysis.water, analysis.oxygen, analysis.nitrogen, analysis.argon)
      co                              | -    | 1 µmol/mol    | -
      sulphur                         | -    | 2 µmol/mol    | -
    notes:
      a: {reading: "The text prints the limit for water, oxygen, nitrogen and argon as 1.900; the point marks thousands."}
    cite: "Annex IX, section A, subsection 1 or R83: Annex 10"
    source: read

  impurities:
    title: The gases other than hydrogen that the analysis gives
    formula: >
      total(higher_of(analysis.hydrocarbons, analysis.methane) if given(analysis.hydrocarbons) else analysis.methane,
      analysis.water, analysis.oxygen, analysis.helium, analysis.nitrogen, analysis.argon, analysis.co2, analysis.co,
      analysis.sulphur, analysis.formaldehyde, analysis.formic_acid, analysis.ammonia, analysis.halogenates)
    quiet: yes

  hydrogen_purity:
    title: The stated purity or, if the impurities leave less, that
    formula: lower_of(analysis.purity, 100 % - impurities) if known(is_overstated) and is_overstated else analysis.purity
    where: {is_overstated: 100 % - impurities < analysis.purity}
    quiet: yes
    cite: "Annex IX, section A, subsection 1 or R83: Annex 10"
    source: parallel

  limited_gases:
    title: The gases that the table for fuel cells limits, alone or together
    inputs: fuel_analyses.H2
    list: |
      parameter
      helium
      nitrogen
      argon
    also: {rows_of: hydrogen_for_fuel_cells, unit: µmol/mol, without: [purity]}

  hydrogen_for_fuel_cells:
    title: Hydrogen for fuel cells
    inputs: fuel_analyses.H2
    list: |
      parameter                 | min     | max            | value                                                     | applies
      index (a)                 | 99.99 % | -              | 100 % - other_gases                                       | -
      total_gases (a)           | -       | 100 µmol/mol   | other_gases                                               | -
      purity                    | 99.99 % | -              | hydrogen_purity                                           | given(analysis.purity)
      hydrocarbons              | -       | 2 µmol/mol     | -                                                         | -
      water                     | -       | 5 µmol/mol     | -                                                         | -
      oxygen                    | -       | 5 µmol/mol     | -                                                         | -
      helium_nitrogen_argon     | -       | 100 µmol/mol   | total(analysis.helium, analysis.nitrogen, analysis.argon) | -
      co2                       | -       | 2 µmol/mol     | -                                                         | -
      co                        | -       | 0.2 µmol/mol   | -                                                         | -
      sulphur                   | -       | 0.004 µmol/mol | -                                                         | -
      formaldehyde              | -       | 0.01 µmol/mol  | -                                                         | -
      formic_acid               | -       | 0.2 µmol/mol   | -                                                         | -
      ammonia                   | -       | 0.1 µmol/mol   | -                                                         | -
      halogenates               | -       | 0.05 µmol/mol  | -                                                         | -
      particulate_size          | -       | 10 µm          | -                                                         | -
      particulate_concentration | -       | 1 µg/l         | -                                                         | -
    where:
      other_gases: total(analysis[line] for line in limited_gases)
    notes:
      a: {reading: "The total gases and the fuel index are computed from the listed gases, not taken from the certificate."}
    cite: "Annex IX, section A, subsection 1 or R83: Annex 10"
    source: read

  reference_hydrogen_analyses:
    title: The analyses of reference hydrogen
    formula: each(analysis for analysis in reference_analyses if analysis.fuel == "H2")

  methane_within_hydrocarbons:
    title: Methane against the total hydrocarbons
    check: plausibility/fuel/H2/methane{analysis}
    for_each: {analysis: reference_hydrogen_analyses}
    when: given(analysis.methane) and given(analysis.hydrocarbons)
    outcomes:
      - review: analysis.methane > analysis.hydrocarbons
        say: "Here the total hydrocarbons include methane, yet {analysis.methane} of methane is more than their {analysis.hydrocarbons}."
      - {otherwise: pass, say: The methane is within the total hydrocarbons.}
    decidable: no
    cite: "Annex IX, section A, subsection 1 or R83: Annex 10"
    source: read

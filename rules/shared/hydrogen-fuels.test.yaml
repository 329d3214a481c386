# Made-up analyses, against the two hydrogen tables of Annex IX. Where there is no maximum, `limit` is the minimum.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [hydrogen]}

tests:
  - test: Hydrogen for combustion engines
    dossier:
      fuel_analyses:
        - fuel: H2
          purity: 100 %
          hydrocarbons: 100 µmol/mol
          co: 1 µmol/mol
          sulphur: 2 µmol/mol
    expect:
      findings:
        fuel/H2/purity: {status: pass, minimum: 98 %, limit: 100 %}
        fuel/H2/hydrocarbons: {status: pass, minimum: "-", limit: 100 µmol/mol}
        fuel/H2/co: {status: pass, minimum: "-", limit: 1 µmol/mol}
        fuel/H2/sulphur: {status: pass, minimum: "-", limit: 2 µmol/mol}
        fuel/H2/water_uncondensed: missing
        fuel/H2/harmless_particulates: missing

  - test: A purity given as a lower bound
    dossier: {fuel_analyses: [{fuel: H2}]}
    examples: |
      fuel_analyses[0].purity || fuel/H2/purity
      >99.9 %                 || pass 99.9 %
      ≥ 98 %                  || pass
      >97 %                   || review

  - test: A contaminant given as a lower bound never passes
    dossier: {fuel_analyses: [{fuel: H2}]}
    examples: |
      fuel_analyses[0].co || fuel/H2/co
      >0.5 ppm            || review
      >1.1 ppm            || fail

  - test: Water, oxygen, nitrogen and argon together stay within 1900 µmol/mol
    dossier: {fuel_analyses: [{fuel: H2, water: 1000 ppm, oxygen: 500 ppm}]}
    examples: |
      fuel_analyses[0].nitrogen | fuel_analyses[0].argon || fuel/H2/water_oxygen_nitrogen_argon
      300 ppm                   | 100 ppm                || pass
      300 ppm                   | 101 ppm                || fail
      300 ppm                   | <101 ppm               || review
      300 ppm                   | -                      || missing
      401 ppm                   | -                      || fail

  - test: Hydrogen for fuel cells
    set: {vehicle.powertrain: fuel_cell}
    dossier:
      fuel_analyses:
        - fuel: H2
          purity: 99.99 %
          hydrocarbons: 2 µmol/mol
          water: 5 µmol/mol
          oxygen: 5 µmol/mol
          co2: 2 µmol/mol
          co: 0.2 µmol/mol
          sulphur: 0.004 µmol/mol
          formaldehyde: 0.01 µmol/mol
          formic_acid: 0.2 µmol/mol
          ammonia: 0.1 µmol/mol
          halogenates: 0.05 µmol/mol
          particulate_size: 10 µm
          particulate_concentration: 1 µg/l
    expect:
      findings:
        fuel/H2/purity: {status: pass, minimum: 99.99 %, limit: 99.99 %}
        fuel/H2/hydrocarbons: {status: pass, minimum: "-", limit: 2 µmol/mol}
        fuel/H2/water: {status: pass, minimum: "-", limit: 5 µmol/mol}
        fuel/H2/oxygen: {status: pass, minimum: "-", limit: 5 µmol/mol}
        fuel/H2/co2: {status: pass, minimum: "-", limit: 2 µmol/mol}
        fuel/H2/co: {status: pass, minimum: "-", limit: 0.2 µmol/mol}
        fuel/H2/sulphur: {status: pass, minimum: "-", limit: 0.004 µmol/mol}
        fuel/H2/formaldehyde: {status: pass, minimum: "-", limit: 0.01 µmol/mol}
        fuel/H2/formic_acid: {status: pass, minimum: "-", limit: 0.2 µmol/mol}
        fuel/H2/ammonia: {status: pass, minimum: "-", limit: 0.1 µmol/mol}
        fuel/H2/halogenates: {status: pass, minimum: "-", limit: 0.05 µmol/mol}
        fuel/H2/particulate_size: {status: pass, minimum: "-", limit: 10 µm}
        fuel/H2/particulate_concentration: {status: pass, minimum: "-", limit: 1 µg/l}
        fuel/H2/water_uncondensed: absent
        fuel/H2/index: {status: missing, minimum: 99.99 %, limit: 99.99 %}
        fuel/H2/total_gases: {status: missing, minimum: "-", limit: 100 µmol/mol}
        fuel/H2/helium_nitrogen_argon: {status: missing, minimum: "-", limit: 100 µmol/mol}

  - test: The total and the index are computed; the gases other than nitrogen add up to 24.564 µmol/mol
    dossier:
      vehicle: {powertrain: fuel_cell}
      fuel_analyses:
        - {fuel: H2, hydrocarbons: 2 ppm, water: 5 ppm, oxygen: 5 ppm, helium: 6 ppm, argon: 4 ppm, co2: 2 ppm, co: 0.2 ppm,
           sulphur: 0.004 ppm, formaldehyde: 0.01 ppm, formic_acid: 0.2 ppm, ammonia: 0.1 ppm, halogenates: 0.05 ppm}
    examples: |
      fuel_analyses[0].nitrogen || fuel/H2/total_gases | fuel/H2/index | fuel/H2/helium_nitrogen_argon | fuel/H2/purity
      75.436 ppm                || pass 100 ppm        | pass 99.99 %  | pass 85.436 ppm               | absent
      75.437 ppm                || fail                | fail          | pass                          | absent
      90.1 ppm                  || fail                | fail          | fail                          | absent

  - test: Every value for fuel cells is needed
    dossier: {vehicle: {powertrain: fuel_cell}, fuel_analyses: [{fuel: H2}]}
    expect:
      findings:
        fuel/H2/index: missing
        fuel/H2/total_gases: missing
        fuel/H2/hydrocarbons: missing
        fuel/H2/water: missing
        fuel/H2/oxygen: missing
        fuel/H2/helium_nitrogen_argon: missing
        fuel/H2/co2: missing
        fuel/H2/co: missing
        fuel/H2/sulphur: missing
        fuel/H2/formaldehyde: missing
        fuel/H2/formic_acid: missing
        fuel/H2/ammonia: missing
        fuel/H2/halogenates: missing
        fuel/H2/particulate_size: missing
        fuel/H2/particulate_concentration: missing

  - test: The two parts of H2NG are analysed separately
    examples: |
      fuel  || analysed_parts
      H2G20 || G20, H2
      H2G25 || G25, H2

  - test: Methane is a part of the hydrocarbons
    dossier: {fuel_analyses: [{fuel: H2, hydrocarbons: 20 ppm}]}
    examples: |
      fuel_analyses[0].methane || plausibility/fuel/H2/methane
      20 ppm                   || pass
      21 ppm                   || review
      -                        || absent

  - test: The purity is no more than the impurities leave, and methane counts once
    dossier: {fuel_analyses: [{fuel: H2, purity: 99 %, nitrogen: 5000 µmol/mol}]}
    examples: |
      fuel_analyses[0].hydrocarbons | fuel_analyses[0].methane || fuel/H2/purity
      1000 µmol/mol                 | -                        || pass 99 %
      10000 µmol/mol                | 8000 µmol/mol            || pass 98.5 %
      8000 µmol/mol                 | 10000 µmol/mol           || pass 98.5 %
      -                             | 16000 µmol/mol           || fail 97.9 %

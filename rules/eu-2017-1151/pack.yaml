format: "2"
acts:
  2023/443: {title: Regulation (EU) 2023/443}
pack:
  title: Regulation (EU) 2017/1151, emissions of light passenger and commercial vehicles (WLTP)
  acts: [2017/1151, 715/2007, R154, R83, R24, 2023/443, 2024/1257]
  in_force: 2017-07-27
  default_from:    # Article 15(2)
    - {date: 2017-09-01, unless: {vehicle.category: [M3, N3], approval: [extension]}}
    - {date: 2018-09-01, unless: {vehicle.category: [M3, N3]}}
  notices:
    - >-
      Regulation (EU) 2017/1151 was read as consolidated on 1 January 2019, in a copy without its formulas. They are
      taken from parallel texts. Annex XXI as first adopted could not be read, so its points are numbered as in 2019.
  sections:
    vehicle: Scope and stage
    evidence: Consistency of the dossier
    tests: Required tests
    type1: Type 1 test
    consumption: CO2 and fuel consumption
    interpolation: Interpolation family
    electrified: Hybrid and electric vehicles
    family: Gas family
    other_tests: Other tests
    rde: Real driving emissions
    sample: Sample
    certificate: Certificate of conformity
    calculations: Bag calculations
    fuels: Fuel analyses
    information: Information document
  include:
    - inputs/format-1.yaml
    - shared/light-duty-scope.yaml
    - shared/light-duty-vehicle.yaml
    - shared/hydrogen-vehicles.yaml
    - shared/entries.yaml
    - shared/extension.yaml
    - shared/evidence.yaml
    - shared/light-duty-evidence.yaml
    - shared/bags.yaml
    - shared/hydrogen-bags.yaml
    - shared/fuel-density.yaml
    - shared/hydrogen-consumption.yaml
    - shared/fuel-analyses.yaml
    - shared/liquid-fuels.yaml
    - shared/e10-b7.yaml
    - shared/gaseous-fuels.yaml
    - shared/hydrogen-fuels.yaml
    - shared/type1-limits.yaml
    - shared/factors.yaml
    - shared/type1-evidence.yaml
    - shared/e75.yaml
    - shared/gas-family-membership.yaml
    - shared/gas-family.yaml

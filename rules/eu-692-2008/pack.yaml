format: "2"
pack:
  title: Regulation (EC) No 692/2008, emissions of light passenger and commercial vehicles
  acts: [692/2008, 715/2007, R83, R101, R24, 2017/1151, 2024/1257]
  # Published on 28 July 2008. The day is that of its first consolidated text.
  in_force: 2008-07-31
  notices:
    - >-
      No copy of Regulation (EC) No 692/2008 as first adopted, or of UN Regulations 24, 83 and 101, could be read.
      Their provisions are taken from amending and parallel acts, or are marked as unverified.
  sections:
    vehicle: Scope and stage
    evidence: Consistency of the dossier
    tests: Required tests
    type1: Type 1 test
    family: Gas family
    other_tests: Other tests
    consumption: CO2, fuel consumption and electric energy
    sample: Sample
    calculations: Bag calculations
    fuels: Fuel analyses
    information: Information document
  include:
    - inputs/format-1.yaml
    - shared/light-duty-vehicle.yaml
    - shared/entries.yaml
    - shared/extension.yaml
    - shared/evidence.yaml
    - shared/light-duty-evidence.yaml
    - shared/consumption-evidence.yaml
    - shared/bags.yaml
    - shared/consumption.yaml
    - shared/declared-values.yaml
    - shared/fuel-analyses.yaml
    - shared/liquid-fuels.yaml
    - shared/gaseous-fuels.yaml
    - shared/type1-limits.yaml
    - shared/factors.yaml
    - shared/type1-evidence.yaml
    - shared/gas-family-membership.yaml
    - shared/gas-family.yaml
    - shared/light-duty-scope.yaml
    - shared/idle.yaml
    - shared/obd.yaml
    - shared/crankcase.yaml
    - shared/evaporative-limit.yaml
    - shared/durability.yaml
    - shared/ageing-results.yaml
    - shared/cold-test.yaml
    - shared/in-service-programme.yaml
    - shared/smoke.yaml
    - shared/petrol-reserve.yaml

# How well the shared rules are sourced for this regulation, whose original text was not found.
change:
  columns: {source: unverified}
  column_fuels: {source: unverified}
  reference_fuels: {source: unverified}
  run_consumption: {source: parallel}
  lpg_correction: {source: parallel}
  general_x: {source: parallel}
  measured_range: {source: parallel}
  range_measured: {source: parallel}
  analysis_present: {source: parallel}
  plan_analyses: {source: parallel}
  test_present: {source: unverified}
  vehicle_has_column: {source: unverified}

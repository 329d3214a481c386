format: "2"
pack:
  title: UN Regulation No 101, CO2, fuel consumption, electric energy consumption and range
  acts: [R101, R83]
  notices:
    - >-
      Only two amending texts of UN Regulation No 101 could be read, and the one of 2008 is a proposal. No date of
      entry into force is known for them, so these rules apply at any date.
  sections:
    vehicle: Scope
    evidence: Consistency of the dossier
    tests: Required tests
    consumption: CO2, fuel consumption and electric energy
    calculations: Bag calculations
    fuels: Fuel analyses
    information: Communication (Annex 4)
  include:
    - inputs/format-1.yaml
    - shared/light-duty-vehicle.yaml
    - shared/hydrogen-vehicles.yaml
    - shared/entries.yaml
    - shared/extension.yaml
    - shared/evidence.yaml
    - shared/light-duty-evidence.yaml
    - shared/consumption-evidence.yaml
    - shared/daytime-lamps.yaml
    - shared/bags.yaml
    - shared/hydrogen-bags.yaml
    - shared/consumption.yaml
    - shared/hydrogen-consumption.yaml
    - shared/declared-values.yaml
    - shared/declared-consumption.yaml
    - shared/fuel-analyses.yaml
    - shared/liquid-fuels.yaml
    - shared/gaseous-fuels.yaml
    - shared/hydrogen-fuels.yaml

# These shared rules were read in the EU texts only, so here they come from a parallel act.
change:
  dilution_x: {source: parallel}
  general_x: {source: parallel}
  dilution_factor: {source: parallel}
  dilution_factor_figure: {source: parallel}
  hydrocarbon_density: {source: parallel}
  measured_range: {source: parallel}
  h2ng_consumption: {source: parallel}
  tank_consumption: {source: parallel}
  hydrogen_for_engines: {source: parallel}
  hydrogen_for_fuel_cells: {source: parallel}
  methane_within_hydrocarbons: {source: parallel}
  extended_approval: {source: unverified}
  blend_at_maximum: {source: parallel}
  petrol_is_reserve: {cite: "R101: paragraph 2"}
  compressibility:
    source: parallel
    reading: The copy of the compressibility table in this text has its axis labels swapped and three decimals. The four-decimal table of the EU text is used.
  # Annex 6, paragraph 1.4 takes the bag formulas from another annex of UN R83 than the EU text does.
  net_concentration: &annex_4a {cite: "R83: Annex 4a, paragraph 6.6"}
  gas_density: *annex_4a
  absolute_humidity: *annex_4a
  humidity_correction: *annex_4a
  bag_mass: *annex_4a
  mass_from_bags: *annex_4a
  usable_mass_from_bags: *annex_4a
  mass_figure: *annex_4a

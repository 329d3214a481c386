# The words and variables that every pack uses.
words:
  ng: natural gas
  lpg: LPG
  h2ng: H2NG
  e85: ethanol E85
  petrol: petrol
  diesel: diesel
  biodiesel: biodiesel
  ethanol: ethanol
  hydrogen: hydrogen
  electricity: electricity
  positive: positive ignition
  compression: compression ignition
  combustion: combustion engine only
  hybrid: hybrid
  plug_in_hybrid: plug-in hybrid
  electric: pure electric
  fuel_cell: hydrogen fuel cell
  new_type: new type
  extension: extension
  per_cylinder: per cylinder
  central: central
  co: CO
  co2: CO2
  thc: THC
  nmhc: NMHC
  nox: NOx
  thc_nox: THC+NOx
  pm: PM
  pn: PN
  co_idle: CO at idle
  co_high_idle: CO at high idle
spellings: {diesel: compression}

rules:
  test: {title: A kind of test, variable: choices(tests.test), quiet: yes}
  vehicle_fuel: {title: A fuel of the vehicle, variable: choices(vehicle.fuels)}
  fuel: {title: A test fuel, variable: choices(tests.fuel)}
  run: {title: A test run, variable: tests}
  analysis: {title: One fuel analysis, variable: fuel_analyses}
  pollutant: {title: A pollutant, variable: anything}
  line: {title: A row of a list, variable: anything}
  a_finding: {title: A finding, variable: anything}
  one_result: {title: A single result, variable: anything}
  listed_word: {title: A word, variable: anything}
  parent_system: {title: A parent's gas system, variable: anything}
  declared_entry: {title: A declaration of values, variable: anything}

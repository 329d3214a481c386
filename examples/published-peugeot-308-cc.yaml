# The results below are real: row 2076 of the UK Vehicle Certification Agency's car fuel and emissions data of
# August 2015 (Euro 6). Crown copyright; reported to be under the Open Government Licence.
# The register gives no date, category, mass or sub-stage, so those are made up. It lists the car as Euro 6, and
# its figures would meet Euro 5: the failure may well be a slip in the register, not a fault of the car.
format: 1
id: VCA-2015-2076
regulation: eu-692-2008
date: 2013-05-14                # made up
approval: new_type              # made up
stage: Euro 6b                  # published as Euro 6

vehicle:
  manufacturer: Peugeot
  type: 308 CC
  category: M1                  # made up
  reference_mass: 1600 kg       # made up
  powertrain: combustion
  ignition: compression
  fuels: [diesel]

tests:
  # Published values have every factor applied already.
  - {test: type1, fuel: B5, basis: final, co: 216 mg/km, nox: 149 mg/km, thc_nox: 184 mg/km, pm: 0.40 mg/km}

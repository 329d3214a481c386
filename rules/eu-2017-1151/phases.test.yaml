# A made-up car whose class cannot be told, as its power is not given.
dossier:
  regulation: eu-2017-1151
  date: 2022-03-01
  vehicle: {category: M1, powertrain: combustion, ignition: positive, fuels: [petrol]}
  tests: [{test: type1, fuel: E10}, {test: type1, fuel: E10}]

tests:
  - test: Until the class is known, a second low phase in any run shows class 1
    examples: |
      tests[1].phases.second_low.co2 || cycle_phases
      -                              || low, medium, high, extra_high
      150 g/km                       || low, medium, second_low

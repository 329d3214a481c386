# Made-up vehicles.
dossier:
  regulation: un-r101
  date: 2013-05-14
  vehicle: {category: M1, powertrain: combustion, ignition: positive}

tests:
  - test: The declared range is no more than the rounded range measured
    set: {vehicle: {category: M1, powertrain: electric, fuels: [electricity]}, tests: [{test: consumption, fuel: electricity, electric_range: 179.5 km}]}
    examples: |
      information.electric_range || contradiction/declared/electricity/electric_range
      180 km                     || absent
      181 km                     || review

  - test: The H2NG system is described as the vehicle is
    set: {vehicle.fuels: [ng, h2ng], vehicle.max_hydrogen: 20 %}
    examples: |
      information.h2ng_system.max_hydrogen | information.h2ng_system.fitted || contradiction/information_hydrogen
      20 %                                 | yes                            || absent
      30 %                                 | yes                            || review
      20 %                                 | no                             || review

  - test: A system is fitted only for a fuel of the vehicle
    set: {vehicle.fuels: [petrol]}
    examples: |
      information.hydrogen_system.fitted || contradiction/hydrogen_system
      no                                 || absent
      yes                                || review

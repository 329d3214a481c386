# Made-up vehicles, against Annex I, Appendix 3.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [ng, h2ng], max_hydrogen: 20 %}

tests:
  - test: Item 3.2.2.1 names the fuels
    examples: |
      vehicle.fuels | vehicle.petrol_emergency_only | vehicle.petrol_tank | information.fuels || information/3.2.2.1
      ng, h2ng      | no                            | -                   | h2ng, ng          || pass
      ng, h2ng      | no                            | -                   | h2ng              || pass
      ng, h2ng      | no                            | -                   | ng                || fail
      petrol, lpg   | no                            | -                   | lpg               || fail
      petrol, lpg   | yes                           | 14 l                | lpg               || pass
      petrol, lpg   | yes                           | 14 l                | petrol, lpg       || pass
      petrol        | no                            | -                   | -                 || missing
      electricity   | no                            | -                   | -                 || absent

  - test: Each item is asked only of the vehicles that it concerns
    across: vehicle.fuels
    value: information/{line}
    examples: |
      line       || petrol | hydrogen | petrol, hydrogen | ng, h2ng | petrol, ng, h2ng
      3.2.18     || absent | missing  | missing          | absent   | absent
      3.2.18.1   || absent | missing  | missing          | absent   | absent
      3.2.18.2.1 || absent | missing  | missing          | absent   | absent
      3.2.18.2.2 || absent | missing  | missing          | absent   | absent
      3.2.18.2.3 || absent | missing  | missing          | absent   | absent
      3.2.18.3.1 || absent | absent   | missing          | absent   | absent
      3.2.18.3.2 || absent | missing  | missing          | absent   | absent
      3.2.18.3.3 || absent | missing  | missing          | absent   | absent
      3.2.19     || absent | absent   | absent           | missing  | missing
      3.2.19.1   || absent | absent   | absent           | missing  | missing
      3.2.19.2   || absent | absent   | absent           | missing  | missing
      3.2.19.3.1 || absent | absent   | absent           | missing  | missing
      3.2.19.3.2 || absent | absent   | absent           | missing  | missing
      3.2.19.3.3 || absent | absent   | absent           | missing  | missing
      3.2.19.4.1 || absent | absent   | absent           | absent   | missing
      3.2.19.4.2 || absent | absent   | absent           | missing  | missing
      3.2.19.4.3 || absent | absent   | absent           | missing  | missing
      3.3.1      || absent | absent   | absent           | absent   | absent
      3.4.8      || absent | absent   | absent           | absent   | absent

  - test: The hydrogen system of a bi-fuel vehicle
    dossier:
      vehicle: {fuels: [petrol, hydrogen]}
      information:
        hydrogen_system: &system {fitted: yes, approval_number: Number 1, ecu_make: Make, ecu_type: Type, adjustments: Sealed,
                                  catalyst_safeguard: Report 2, layout: Drawing 3, symbol: Drawing 4}
    expect:
      findings:
        information/3.2.18: pass
        information/3.2.18.1: pass Number 1
        information/3.2.18.2.1: pass Make
        information/3.2.18.2.2: pass Type
        information/3.2.18.2.3: pass Sealed
        information/3.2.18.3.1: pass Report 2
        information/3.2.18.3.2: pass Drawing 3
        information/3.2.18.3.3: pass Drawing 4

  - test: The H2NG system
    dossier: {vehicle: {fuels: [petrol, ng, h2ng]}, information: {h2ng_system: *system}}
    expect:
      findings:
        information/3.2.19: pass
        information/3.2.19.2: pass Number 1
        information/3.2.19.3.1: pass Make
        information/3.2.19.3.2: pass Type
        information/3.2.19.3.3: pass Sealed
        information/3.2.19.4.1: pass Report 2
        information/3.2.19.4.2: pass Drawing 3
        information/3.2.19.4.3: pass Drawing 4

  - test: The answers agree with the rest of the dossier
    examples: |
      information.hydrogen_system.fitted | information.h2ng_system.fitted | information.h2ng_system.max_hydrogen || information/3.2.18 | information/3.2.19 | information/3.2.19.1
      no                                 | yes                            | 20 %                                 || pass               | pass               | pass
      yes                                | no                             | 25 %                                 || fail               | fail               | fail

  - test: A fuel cell vehicle describes its motor and battery, and has no engine control unit
    dossier:
      vehicle: {powertrain: fuel_cell, ignition: ~, fuels: [hydrogen]}
      information:
        motor: {type: Synchronous, hourly_output: 48 kW, voltage: 360 V}
        battery: {cells: 96, mass: 120 kg, capacity: 25 Ah, position: Under the floor}
    expect:
      findings:
        information/3.3.1: pass Synchronous
        information/3.3.1.1: pass 48 kW
        information/3.3.1.2: pass 360 V
        information/3.3.2.1: pass 96
        information/3.3.2.2: pass 120 kg
        information/3.3.2.3: pass 25 Ah
        information/3.3.2.4: pass Under the floor
        information/3.2.18.1: missing
        information/3.2.18.2.1: absent
        information/3.2.18.2.2: absent
        information/3.2.18.2.3: absent
        information/3.2.18.3.2: missing
        information/3.2.18.3.3: missing
        information/3.4.8: absent
        information/3.5.3/H2: absent

  - test: A vehicle with no column is asked for no item
    set: {vehicle.ignition: compression}
    expect:
      findings: {information/3.2.19: absent, information/3.2.19.2: absent}

  - test: A pure electric vehicle states its energy, and no more range than was measured
    dossier:
      vehicle: {powertrain: electric, ignition: ~, fuels: [electricity]}
      tests: [{test: consumption, fuel: electricity, electric_range: 159.5 km}]
      declared: [{fuel: electricity, electric_energy: 150 Wh/km}]
    examples: |
      information.electric_range || information/3.4.8 | information/3.5.3/electricity | information/3.5.4.1/electricity | information/3.5.4.2/electricity | information/3.5.4.3/electricity
      160 km                     || pass              | pass 150 Wh/km                | absent                          | absent                          | absent
      161 km                     || fail              | pass 150 Wh/km                | absent                          | absent                          | absent
      -                          || missing           | pass 150 Wh/km                | absent                          | absent                          | absent

  - test: A plug-in hybrid states three energies, of which the weighted one is (50 × 170 + 25 × 20) ÷ 75 = 120
    dossier:
      vehicle: {powertrain: plug_in_hybrid, fuels: [petrol]}
      tests: [{test: consumption, fuel: E5, condition: A, electric_range: 50 km}, {test: consumption, fuel: E5, condition: B}]
      declared: [{fuel: E5, electric_energy_a: 170 Wh/km, electric_energy_b: 20 Wh/km}]
    expect:
      findings: {information/3.4.8: missing, information/3.5.3/E5: absent, information/3.5.4.1/E5: pass 170 Wh/km, information/3.5.4.2/E5: pass 20 Wh/km}
    examples: |
      declared[0].electric_energy || information/3.5.4.3/E5 | plausibility/declared/E5/electric_energy
      121 Wh/km                   || pass 121 Wh/km         | pass
      119 Wh/km                   || pass 119 Wh/km         | pass
      122 Wh/km                   || pass 122 Wh/km         | review

  - test: The stated range must be reached on each fuel
    dossier:
      vehicle: {powertrain: plug_in_hybrid, fuels: [petrol, e85]}
      information: {electric_range: 50 km}
      tests:
        - {test: consumption, fuel: E5, condition: A, electric_range: 50 km}
        - {test: consumption, fuel: E5, condition: B}
        - {test: consumption, fuel: E85, condition: A, electric_range: 49 km}
        - {test: consumption, fuel: E85, condition: B}
    expect:
      findings: {information/3.4.8: fail}

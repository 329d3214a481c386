# A made-up member and its parent, alike in everything. Expected values follow Annex I, points 1.1.1.3 and 1.1.2.
dossier:
  regulation: eu-692-2008
  date: 2012-01-01
  stage: Euro 5b
  vehicle: &vehicle
    manufacturer: Example Motors
    category: M1
    reference_mass: 1420 kg
    powertrain: combustion
    ignition: positive
    fuels: [ng]
    power: 80 kW
    cylinders: 4
    catalyst: three-way
    gas_system: {maker: Example Gas, type: vapour multipoint, metering: central, ecu: EG-7}
  family:
    role: member
    parents:
      - &parent
        regulation: eu-692-2008
        date: 2012-01-01
        stage: Euro 5b
        vehicle: *vehicle
        deterioration: assigned
        regeneration: none
        tests:
          - {test: type1, fuel: G20, co: 100 mg/km, thc: 40 mg/km, nmhc: 5 mg/km, nox: 16 mg/km, fuel_switch_used: no}
          - {test: type1, fuel: G25, co: 100 mg/km, thc: 40 mg/km, nmhc: 5 mg/km, nox: 20 mg/km, fuel_switch_used: no}

tests:
  - test: A member like its parent
    expect:
      findings: {family/manufacturer: pass, family/limits: pass, family/power: pass, family/catalyst: pass,
                 family/gas_system: pass, family/ecu: pass, family/parent: pass}

  - test: A member that names no parent passes nothing
    set: {family.parents: "-"}
    expect:
      findings: {family/manufacturer: missing, family/limits: missing, family/power: missing, family/catalyst: missing,
                 family/gas_system: missing, family/ecu: missing, family/parent: missing}

  - test: A member must be like each of two parents
    dossier: {family: {parents: [*parent, *parent]}}
    set:
      family.parents[1].vehicle.manufacturer: Other Motors
      family.parents[1].vehicle.catalyst: oxidation
      family.parents[1].vehicle.gas_system.ecu: EG-8
    expect:
      findings: {family/manufacturer: fail, family/catalyst: fail, family/ecu: fail}

  - test: The gas system of a second parent
    dossier: {family: {parents: [*parent, *parent]}}
    examples: |
      family.parents[1].vehicle.gas_system.maker | family.parents[1].vehicle.gas_system.type | family.parents[1].vehicle.gas_system.metering || family/gas_system
      Other Gas                                  | vapour multipoint                         | central                                       || fail
      Example Gas                                | induction                                 | central                                       || fail
      Example Gas                                | vapour multipoint                         | per_cylinder                                  || review
      -                                          | vapour multipoint                         | central                                       || missing

  - test: The limits of a second parent
    dossier: {family: {parents: [*parent, *parent]}}
    examples: |
      family.parents[1].vehicle.category | family.parents[1].stage || family/limits
      N1                                 | Euro 5b                 || fail
      M2                                 | Euro 5b                 || pass
      M1                                 | Euro 6b                 || review

  - test: Central metering allows 0.7 to 1.15 times the parent's 80 kW
    set: {vehicle.cylinders: 6}
    examples: |
      vehicle.power || family/power
      55.9 kW       || fail
      56 kW         || pass
      92 kW         || pass
      92.1 kW       || fail

  - test: Metering per cylinder compares the parent's 20 kW a cylinder
    set: {vehicle.gas_system.metering: per_cylinder, vehicle.cylinders: 6}
    examples: |
      vehicle.power || family/power
      83.9 kW       || fail
      84 kW         || pass 14 kW
      138 kW        || pass
      138.1 kW      || fail

  - test: Parents of 80 and 120 kW span 0.7 × 80 to 1.15 × 120
    dossier: {family: {parents: [*parent, *parent]}}
    set: {"family.parents[1].vehicle.power": 120 kW}
    expect:
      findings:
        family/power: {minimum: 56 kW, limit: 138 kW}

  - test: A member passes only if its parent meets its own type 1 duties
    examples: |
      family.parents[0].tests[1].nox | family.parents[0].tests[1].nmhc | family.parents[0].tests[1].fuel | family.parents[0].tests[1].fuel_switch_used || family/parent
      42 mg/km                       | 5 mg/km                         | G25                             | no                                          || fail
      20 mg/km                       | 5 mg/km                         | G25                             | yes                                         || fail
      -                              | 5 mg/km                         | G25                             | no                                          || missing
      20 mg/km                       | 5 mg/km                         | G20                             | no                                          || missing
      20 mg/km                       | 41 mg/km                        | G25                             | no                                          || missing

  - test: A second parent of the wrong kind
    dossier: {family: {parents: [*parent, *parent]}}
    examples: |
      family.parents[1].family.role | family.parents[1].vehicle.fuels | family.parents[1].regulation | family.parents[1].vehicle.powertrain || family/parent
      member                        | ng                              | eu-692-2008                  | combustion                           || fail
      parent                        | lpg                             | eu-692-2008                  | combustion                           || fail
      parent                        | ng                              | un-r101                      | combustion                           || review
      parent                        | ng                              | eu-692-2008                  | plug_in_hybrid                       || missing

  - test: A parent whose bag readings contradict its result holds the member up
    set:
      family.parents[0].tests[0].bag: {volume: 100000 l, distance: 11 km, co2: 1 %, thc: 6 ppm, air: {thc: 0 ppm, co: 0 ppm}, co: 8 ppm}
    expect:
      findings:
        family/parent: {status: missing, says: plausibility/type1/G20/bag_co}

  - test: A parent out of scope, or tested on the wrong gas, does not carry a member
    examples: |
      family.parents[0].approval | family.parents[0].vehicle.reference_mass | family.parents[0].fuel_analyses[0].fuel | family.parents[0].fuel_analyses[0].methane || family/parent
      new_type                   | 1420 kg                                  | G25                                     | 86 %                                       || pass
      new_type                   | 1420 kg                                  | G25                                     | 99 %                                       || fail
      new_type                   | 3500 kg                                  | G25                                     | 86 %                                       || fail

  - test: A member waits for the parent's analyses of both gases, and for no other
    set:
      family.parents[0].fuel_analyses:
        - {fuel: G20, methane: 99.5 %, balance: 0.5 %, sulphur: 2 mg/m3, wobbe: 48.2 MJ/m3}
        - {fuel: G25, methane: 86 %, nitrogen: 13.8 %, balance: 0.2 %, sulphur: 2 mg/m3, wobbe: 39.4 MJ/m3}
        - {fuel: E5}
    examples: |
      family.parents[0].fuel_analyses[1].fuel | family.parents[0].fuel_analyses[1].sulphur | family.role || parent_fuels
      G25                                     | 2 mg/m3                                    | member      || absent
      G25                                     | -                                          | member      || missing
      G25                                     | n.d.                                       | member      || missing
      G20                                     | 2 mg/m3                                    | member      || missing

  - test: The criteria were read in a parallel text
    expect:
      findings: {family/manufacturer: {source: parallel}, family/power: {source: parallel}, family/ecu: {source: parallel}}

  - test: A parent whose ageing test gives a factor of 3 cannot use 1.6
    set:
      family.parents[0].deterioration: {co: 1.5, thc: 1.3, nmhc: 1.3, nox: 1.6}
      family.parents[0].tests[2]:
        {test: type5, fuel: G20, method: whole_vehicle, distance: 160000 km, fresh: {nox: 10 mg/km}, aged: {nox: 30 mg/km}}
    expect:
      findings: {family/parent: {status: fail, says: limit/type5/G20/nox}}

  - test: What is open in the parent's runs, factors or vehicle holds the member up
    set: {"family.parents[0].approval": new_type, "family.parents[0].regeneration": "-"}
    examples: |
      family.parents[0].regeneration.nox | family.parents[0].tests[0].co | family.parents[0].tests[0].hydrogen_share | family.parents[0].vehicle.petrol_tank | family.parents[0].information.electric_range || parent_grounds
      1                                  | 100 mg/km                     | -                                         | -                                     | -                                            || absent
      0.5                                | 100 mg/km                     | -                                         | -                                     | -                                            || missing
      1                                  | 0.1 mg/km                     | -                                         | -                                     | -                                            || missing
      1                                  | 100 mg/km                     | 20 %                                      | -                                     | -                                            || missing
      1                                  | 100 mg/km                     | -                                         | 50 l                                  | -                                            || missing
      1                                  | 100 mg/km                     | -                                         | -                                     | 50 km                                        || missing

  - test: An unusual figure that does not bear on the parent's type 1 results does not
    set:
      family.parents[0].approval: new_type
      family.parents[0].declared: [{fuel: G20, co2: 1 g/km}]
      family.parents[0].tests[2]: {test: obd, fuel: G20, co: 1 mg/km}
    expect:
      findings: {parent_grounds: absent}

  - test: A parent's run on a fuel that is not its own holds the member up in the type 1 test, and not in another
    set: {"family.parents[0].approval": new_type, "family.parents[0].tests[2].fuel": B5}
    examples: |
      family.parents[0].tests[2].test || parent_grounds
      type1                           || missing
      type2                           || absent

  - test: A parent's measured factors rest on its ageing test
    set: {"family.parents[0].approval": new_type, "family.parents[0].deterioration": {co: 1.5, thc: 1.3, nmhc: 1.3, nox: 1.6}}
    expect:
      findings: {parent_grounds: {status: missing, says: test/type5}}

  - test: Ageing results that contradict each other hold the member up
    set:
      family.parents[0].approval: new_type
      family.parents[0].tests[2]: {test: type5, fuel: G20, method: assigned, aged: {thc: 40 mg/km, nmhc: 41 mg/km}}
    expect:
      findings: {parent_grounds: {status: missing, says: plausibility/type5/G20/parts_aged}}

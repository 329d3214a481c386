# A made-up petrol car. Each test adds something that the rest of its dossier contradicts.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: no}
  deterioration: assigned
  tests: [{test: type1, fuel: E5, co: 200 mg/km, nox: 15 mg/km}]

tests:
  - test: Results in g/km that were typed as mg/km are questioned in one finding
    set: {"tests[0].co": 2.4 mg/km, "tests[0].nox": 0.15 mg/km}
    expect:
      findings:
        plausibility/type1/E5/size: {status: review, says: "is 2.4 mg/km, not 5 mg/km to 25000 mg/km"}
        plausibility/size/tests[0].co: absent

  - test: Each run answers for its own values
    dossier: {tests: [{test: type6, fuel: E5}, {test: type6, fuel: E5}]}
    examples: |
      tests[0].co | tests[1].co | tests[1].fuel || plausibility/type6/E5/size | plausibility/type6/E5/size/2 | plausibility/size/tests[1].co
      4 mg/km     | 4 g/km      | E5            || review                     | absent                       | absent
      4 g/km      | 4 mg/km     | E5            || absent                     | review                       | absent
      4 g/km      | 4 mg/km     | -             || absent                     | absent                       | review

  - test: A low Ki has a finding of its own, apart from a high one and from other low figures
    examples: |
      regeneration.nox | vehicle.power || plausibility/regeneration/low_nox | plausibility/size/regeneration.nox | plausibility/size/vehicle.power
      0.5              | 80 kW         || review                            | absent                             | absent
      4                | 3.9 kW        || absent                            | absent                             | review
      4.1              | 4 kW          || absent                            | review                             | absent

  - test: A person may accept an unusual value
    dossier:
      vehicle: {power: 3 kW}
      regeneration: {nox: 0.8}
      decisions: [{by: Example Authority, date: 2013-06-03, outcome: accept, reason: Made up.}]
    set: {"tests[0].co": 4 mg/km}
    examples: |
      decisions[0].finding              || plausibility/type1/E5/size | plausibility/regeneration/low_nox | plausibility/size/vehicle.power
      plausibility/type1/E5/size        || pass                       | review                            | review
      plausibility/regeneration/low_nox || review                     | pass                              | review
      plausibility/size/vehicle.power   || review                     | review                            | pass

  - test: The fuels that each run or analysis can belong to
    examples: |
      fuel_name   || burnt_by
      E0          || petrol
      E5          || petrol
      E10         || petrol
      E5 cold     || petrol
      E10 cold    || petrol
      B0          || diesel, biodiesel
      B5          || diesel, biodiesel
      B7          || diesel, biodiesel
      diesel      || diesel, biodiesel
      E85         || e85
      E75         || e85
      ethanol     || ethanol
      LPG-A       || lpg
      LPG-B       || lpg
      lpg         || lpg
      market LPG  || lpg
      G20         || ng, h2ng
      G25         || ng, h2ng
      ng          || ng, h2ng
      market NG   || ng, h2ng
      H2G20       || h2ng
      H2G25       || h2ng
      market H2NG || h2ng
      H2          || hydrogen, h2ng
      market H2   || hydrogen, h2ng

  - test: An analysis, or a run of a test that is not due, on a fuel that the vehicle is not said to use
    examples: |
      vehicle.fuels | fuel_analyses[0].fuel | tests[1].test | tests[1].fuel || contradiction/tested_fuels
      petrol        | E5                    | smoke         | E5            || absent
      petrol        | G20                   | smoke         | E5            || review
      petrol, ng    | G20                   | smoke         | E5            || absent
      petrol        | E5                    | smoke         | B5            || review
      petrol        | E5                    | smoke         | electricity   || absent
      # Other findings question the fuel of these.
      petrol        | E5                    | type1         | B5            || absent
      petrol        | E5                    | production    | B5            || absent

  - test: A gas system goes with a gas
    set: {vehicle.gas_system.maker: Example Gas}
    examples: |
      vehicle.fuels || contradiction/gas_system
      petrol        || review
      petrol, lpg   || absent
      ng            || absent
      h2ng          || absent
      hydrogen      || absent

  - test: A hydrogen share, tank or system goes with hydrogen or its blend
    dossier:
      vehicle: {max_hydrogen: 20 %, hydrogen_storage: gaseous}
      information: {hydrogen_system: {ecu_make: Example Gas}, h2ng_system: {layout: Drawing 1}}
    examples: |
      vehicle.fuels || contradiction/max_hydrogen | contradiction/hydrogen_storage | contradiction/hydrogen_system | contradiction/h2ng_system | contradiction/gas_system
      petrol        || review                     | review                         | review                        | review                    | absent
      h2ng          || absent                     | absent                         | review                        | absent                    | absent
      hydrogen      || review                     | absent                         | absent                        | review                    | absent

  - test: Saying that a system is not fitted does not describe one
    set: {information.hydrogen_system.fitted: no, information.h2ng_system.fitted: no}
    examples: |
      information.h2ng_system.max_hydrogen || contradiction/hydrogen_system | contradiction/h2ng_system
      -                                    || absent                        | absent
      20 %                                 || absent                        | review

  - test: The volume per cylinder is within 5 % or 0.05 l of the capacity's share, and without a count implies at most eight
    set: {vehicle.engine_capacity: 4 l}
    examples: |
      vehicle.cylinders | vehicle.cylinder_volume || contradiction/cylinder_volume
      8                 | 0.55 l                  || absent
      8                 | 0.551 l                 || review
      8                 | 0.45 l                  || absent
      8                 | 0.449 l                 || review
      10                | 0.4 l                   || absent
      -                 | 0.5 l                   || absent
      -                 | 0.499 l                 || review

  - test: The parts of a natural gas add up to between 98 and 101 %
    dossier: {fuel_analyses: [{fuel: G25, nitrogen: 14 %, balance: 1 %}]}
    examples: |
      fuel_analyses[0].methane || contradiction/fuel/G25/shares
      86 %                     || absent
      86.1 %                   || review
      83 %                     || absent
      82.9 %                   || review

  - test: The parts of an LPG make a whole too
    dossier: {fuel_analyses: [{fuel: LPG-A, c3: 30 %, outside_c3_c4: 1 %}]}
    examples: |
      fuel_analyses[0].c4 || contradiction/fuel/LPG-A/shares
      69 %                || absent
      60 %                || review

  - test: The analysed parts of petrol and of ethanol may be less than the whole, but not more
    dossier:
      fuel_analyses: [{fuel: E5, olefins: 10 %, aromatics: 30 %}, {fuel: E85, methanol: 2 %, water: 2 %}]
    examples: |
      fuel_analyses[0].saturates | fuel_analyses[1].alcohols || contradiction/fuel/E5/shares | contradiction/fuel/E85/shares
      50 %                       | 85 %                      || absent                       | absent
      62 %                       | 98 %                      || review                       | review

  - test: An analysis of petrol does not go with a car that runs on gas alone
    set: {vehicle.fuels: [ng], tests: [], fuel_analyses: [{fuel: E5}]}
    expect:
      findings: {contradiction/tested_fuels: review}

  - test: A hydrogen tank alone is questioned on a petrol car
    set: {vehicle.hydrogen_storage: gaseous}
    expect:
      findings: {contradiction/hydrogen_storage: review, contradiction/max_hydrogen: absent}

  - test: For cylinders of 2 l, the 5 % are 0.1 l
    set: {vehicle.engine_capacity: 8 l, vehicle.cylinders: 4}
    examples: |
      vehicle.cylinder_volume || contradiction/cylinder_volume
      2.1 l                   || absent
      2.101 l                 || review

  - test: Without a capacity, four cylinders of 0.5 l make 2 l, for at most 200 kW each
    set: {vehicle.cylinder_volume: 0.5 l, vehicle.cylinders: 4}
    examples: |
      vehicle.power || contradiction/engine_size
      400 kW        || absent
      401 kW        || review

  - test: Condensed water contradicts the figures only where they show at most 5 µmol/mol
    set: {vehicle: {category: M1, powertrain: fuel_cell, fuels: [hydrogen]}, tests: [], fuel_analyses: [{fuel: H2, water_uncondensed: no}]}
    examples: |
      fuel_analyses[0].water || contradiction/fuel/H2/cleanliness
      5 µmol/mol             || review
      5.1 µmol/mol           || absent

  - test: Market gases, cold petrol and winter ethanol have the parts of their kind, and diesel has none
    with: {analysis: "item(fuel_analyses, 1)"}
    examples: |
      fuel_analyses[0].fuel || analysed_shares.parts         | analysed_shares.is_complete | count(analyses_with_shares)
      market NG             || methane, nitrogen, balance    | yes                         | 1
      market LPG            || c3, c4, outside_c3_c4         | yes                         | 1
      E10 cold              || olefins, aromatics, saturates | no                          | 1
      E75                   || alcohols, methanol, water     | no                          | 1
      B5                    || -                             | no                          | 0

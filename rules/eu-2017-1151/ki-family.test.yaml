# A made-up diesel that takes the Ki of a vehicle of 1600 kg, whose filter has 3 l and runs at 400 °C.
dossier:
  regulation: eu-2017-1151
  date: 2022-03-01
  approval: new_type
  stage: Euro 6d-ISC-FCM
  vehicle: {category: M1, reference_mass: 1585 kg, mass_in_running_order: 1560 kg, powertrain: combustion, ignition: compression, fuels: [diesel]}
  regeneration: {nox: 1.05}
  road_loads: {H: {test_mass: 1765 kg}}
  ki_family: {tested_mass: 1600 kg, volume: 3 l, tested_volume: 3 l, temperature: 400 °C, tested_temperature: 400 °C}

tests:
  - test: The volume is within 10 % of the tested 3 l
    examples: |
      ki_family.volume || condition/ki/family/volume
      2.699 l          || fail
      2.7 l            || pass 0.3 l
      3.3 l            || pass 0.3 l
      3.301 l          || fail
      -                || missing

  - test: The temperature is within 100 °C of the tested 400 °C
    examples: |
      ki_family.temperature || condition/ki/family/temperature
      299.9 °C              || fail
      300 °C                || pass
      500 °C                || pass
      500.1 °C              || fail
      -                     || missing

  - test: No test vehicle is above 1600 + 250 kg, and any may be lighter
    examples: |
      road_loads.H.test_mass | road_loads.L.test_mass | road_loads.M.test_mass || condition/ki/family/test_mass
      1850 kg                | -                      | -                      || pass 1850 kg
      1850.1 kg              | -                      | -                      || fail
      1200 kg                | -                      | -                      || pass 1200 kg
      1800 kg                | 1700 kg                | 1750 kg                || pass 1800 kg
      1800 kg                | 1851 kg                | -                      || fail
      1800 kg                | 1700 kg                | 1851 kg                || fail
      -                      | 1700 kg                | -                      || missing

  - test: Nor is an individual vehicle, and one without its mass hides no other
    dossier: {individuals: [{id: A, test_mass: 1700 kg}, {id: B}]}
    examples: |
      individuals[0].test_mass || condition/ki/family/test_mass
      1850 kg                  || pass 1850 kg
      1851 kg                  || fail

  - test: Each criterion needs the figure of the vehicle tested
    examples: |
      ki_family.tested_mass | ki_family.tested_volume | ki_family.tested_temperature || condition/ki/family/test_mass | condition/ki/family/volume | condition/ki/family/temperature
      -                     | 3 l                     | 400 °C                       || missing                       | pass                       | pass
      1600 kg               | -                       | 400 °C                       || pass                          | missing                    | pass
      1600 kg               | 3 l                     | -                            || pass                          | pass                       | missing

  - test: The other criteria are left to a person
    expect:
      findings: {condition/ki/family: {status: review, says: cell density}, contradiction/ki/family: absent}

  - test: A family contradicts the word that nothing regenerates
    set: {regeneration: none}
    expect:
      findings: {contradiction/ki/family: review}

  - test: Without a family nothing is asked
    examples: |
      ki_family | regeneration || condition/ki/family | condition/ki/family/test_mass | condition/ki/family/volume | condition/ki/family/temperature | contradiction/ki/family
      -         | none         || absent              | absent                        | absent                     | absent                          | absent

  - test: A vehicle without an engine has no Ki
    set: {vehicle: {category: M1, powertrain: electric, fuels: [electricity]}}
    expect:
      findings: {condition/ki/family: absent}

  - test: Since September 2023 the criteria stand in UN R154, for Euro 7 too
    examples: |
      regulation   | date       | stage   | road_loads.H.test_mass || condition/ki/family/test_mass | condition/ki/family
      eu-2017-1151 | 2023-09-01 | Euro 6e | 1851 kg                || fail                          | review
      eu-2024-1257 | 2026-12-01 | Euro 7  | 1850 kg                || pass                          | review
      eu-2024-1257 | 2026-12-01 | Euro 7  | 1851 kg                || fail                          | review

  - test: The results of a gas family's parent rest on its Ki family
    expect:
      values:
        '"condition/ki/family/test_mass" in each(found.id for found in grounds_of_type1)': yes
        '"condition/ki/family" in each(found.id for found in grounds_of_type1)': yes

# A made-up petrol car. Its limits, in mg/km: CO 1000, THC 100, NOx 60; with direct injection, PM 4.5.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: no, obd_stage: Euro 5+}
  deterioration: assigned
  regeneration: none

tests:
  - test: Bags that give no mass do not let a certified value through
    dossier:
      tests:
        - test: type1
          fuel: E5
          basis: final
          nox: 50 mg/km
          bag: &bag
            volume: 100000 l
            distance: 11 km
            co2: 1 %
            co: 20 ppm
            thc: 10 ppm
            nox: 1 ppm
            air: {co2: 0.04 %, co: 0 ppm, thc: 0 ppm, nox: 0 ppm}
            humidity: 50 %
            saturation_pressure: 2.8 kPa
            pressure: 100 kPa
    examples: |
      tests[0].bag.volume | tests[0].bag.air.nox || plausibility/type1/E5/bag_nox
      100000 l            | 0 ppm                || absent
      -                   | 0 ppm                || missing
      100000 l            | 1.9 ppm              || review

  # 100000 l x 1.964 g/l x (1 - 0.04 x 0.925) % / 11 km = 171.9 g/km, which is 1.1 x 156.3.
  - test: The CO2 in the type 1 bags may be a tenth above that of the consumption runs
    dossier:
      tests: [{test: type1, fuel: E5, bag: *bag}, {test: consumption, fuel: E5}]
    examples: |
      tests[1].co2 || contradiction/type1/E5/co2
      157 g/km     || absent
      156 g/km     || review

  - test: A certified sum cannot be above the limits of both its parts
    dossier:
      tests: [{test: type1, fuel: E5, basis: final, thc: 40 mg/km, nox: 20 mg/km}]
    examples: |
      tests[0].thc_nox || contradiction/type1/E5/final_thc_nox
      160 mg/km        || absent
      161 mg/km        || review

  - test: Ageing results must add up
    dossier:
      tests: [{test: type5, fuel: E5, method: whole_vehicle, aged: {thc: 40 mg/km, nox: 20 mg/km}}]
    examples: |
      tests[0].aged.nmhc | tests[0].aged.thc_nox || plausibility/type5/E5/parts_aged
      40 mg/km           | 58.5 mg/km            || absent
      41 mg/km           | 60 mg/km              || review
      30 mg/km           | 58.4 mg/km            || review

  - test: The highest results in service need not add up, but no part is above its whole
    dossier:
      tests: [{test: in_service, fuel: E5, highest: {thc: 40 mg/km, nox: 20 mg/km}}]
    examples: |
      tests[0].highest.thc_nox || plausibility/in_service/E5/parts_highest
      40 mg/km                 || absent
      39 mg/km                 || review

  - test: A high aged result is questioned where the method keeps it from being judged
    dossier:
      tests: [{test: type5, fuel: E5}]
    examples: |
      tests[0].method | tests[0].aged.nox || contradiction/type5/E5/aged_nox
      assigned        | 60 mg/km          || absent
      assigned        | 61 mg/km          || review
      whole_vehicle   | 61 mg/km          || absent

  - test: High particulates in service are questioned where the injection keeps them from being judged
    dossier:
      tests: [{test: in_service, fuel: E5}]
    examples: |
      vehicle.direct_injection | tests[0].highest.pm || contradiction/in_service/E5/pm
      no                       | 4.5 mg/km           || absent
      no                       | 4.6 mg/km           || review
      yes                      | 4.6 mg/km           || absent

  - test: A reserve of petrol does not hide a failed run on petrol
    set: {vehicle.fuels: [petrol, ng], vehicle.petrol_emergency_only: yes}
    dossier:
      tests: [{test: type4, fuel: E5}, {test: type2, fuel: E5}, {test: type6, fuel: E5}, {test: obd, fuel: E5}]
    examples: |
      vehicle.petrol_tank | tests[0].thc | tests[1].co_idle | tests[2].co | tests[3].nox || contradiction/type4/E5/thc | contradiction/type2/E5/co_idle | contradiction/type6/E5/co | contradiction/obd/E5/nox
      15 l                | 2 g/test     | 0.3 %            | 15 g/km     | 300 mg/km    || absent | absent | absent | absent
      15 l                | 2.1 g/test   | 0.31 %           | 15.1 g/km   | 301 mg/km    || review | review | review | review
      16 l                | 2.1 g/test   | 0.31 %           | 15.1 g/km   | 301 mg/km    || absent | absent | absent | absent

  - test: A run on hydrogen is one on hydrogen
    set: {vehicle.fuels: [petrol, hydrogen]}
    dossier:
      tests: [{test: type1, fuel: H2}]
    examples: |
      tests[0].petrol_time | tests[0].hydrogen_share || contradiction/type1/H2/petrol_time | contradiction/type1/H2/hydrogen_share | plausibility/type1/H2/size
      60 s                 | 100 %                   || absent                             | absent                                | absent
      61 s                 | 20 %                    || review                             | review                                | absent

  - test: A consumption run is questioned above what any type 1 run may reach
    dossier:
      tests: [{test: consumption, fuel: E5}]
    examples: |
      tests[0].co || contradiction/consumption/E5/co
      1.1 g/km    || absent
      1.11 g/km   || review

  - test: Smoke is measured across the speed range
    set: {vehicle.fuels: [diesel], vehicle.ignition: compression}
    dossier:
      tests: [{test: smoke, fuel: B5, speed: 2000 rpm}, {test: smoke, fuel: B5, speed: 2100 rpm}, {test: smoke, fuel: B5}]
    examples: |
      tests[2].speed | vehicle.rated_speed || contradiction/smoke/B5/speed_range
      2400 rpm       | -                   || absent
      2399 rpm       | -                   || review
      3600 rpm       | 4000 rpm            || absent
      3599 rpm       | 4000 rpm            || review

  - test: A parent's lamps and its extension bear on its member
    set: {vehicle.fuels: [ng]}
    dossier:
      family:
        role: member
        parents:
          - regulation: eu-692-2008
            date: 2013-05-14
            approval: extension
            extends: XM-0001
            stage: Euro 5b
            vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [ng], daytime_lamps: {required: yes, highest_consumption: yes, documentation: Made up}}
            deterioration: assigned
            regeneration: none
            tests:
              - {test: type1, fuel: G20, co: 160 mg/km, thc: 42 mg/km, nmhc: 6 mg/km, nox: 16 mg/km, fuel_switch_used: no}
              - {test: type1, fuel: G25, co: 176 mg/km, thc: 40 mg/km, nmhc: 6 mg/km, nox: 20 mg/km, fuel_switch_used: no}
    examples: |
      family.parents[0].vehicle.daytime_lamps.on_during_tests | family.parents[0].extends || family/parent | parent_grounds
      yes                                                     | XM-0001                   || pass          | absent
      no                                                      | XM-0001                   || fail          | absent
      yes                                                     | -                         || pass          | missing

# Made-up new cars that run on petrol and on LPG, with the same results on both.
# The limits are 1000 mg/km of CO, 100 of THC, 68 of NMHC and 60 of NOx.
dossier:
  regulation: eu-692-2008
  purpose: production
  date: 2015-03-02
  stage: Euro 6b
  vehicle: {manufacturer: Example Motors, type: XM-1, category: M1, reference_mass: 1425 kg, powertrain: combustion, ignition: positive, direct_injection: no, fuels: [petrol, lpg]}
  deterioration: {co: 1, thc: 1, nmhc: 1, nox: 1, thc_nox: 1, pm: 1, pn: 1}
  regeneration: none
  sample:
    - &first {id: V1, test: type1, fuel: E5, co: 500 mg/km, thc: 110 mg/km, nmhc: 99 mg/km, nox: 37.5 mg/km}
    - &second {<<: *first, id: V2, nmhc: 100 mg/km, nox: 41.25 mg/km}
    - &third {<<: *first, id: V3, nmhc: 101 mg/km, nox: 45 mg/km}
    - {<<: *first, fuel: LPG-A}
    - {<<: *second, fuel: LPG-A}
    - {<<: *third, fuel: LPG-A}

tests:
  - test: On each fuel, three vehicles can pass or fail a pollutant, and the finding gives the ground
    expect:
      findings:
        sample/type1/nox: &passes {status: pass, value: about -5.0694, says: "the pass number is -0.80381. No further vehicle is needed"}
        sample/type1/lpg/nox: *passes
        sample/type1/nmhc: &fails {status: fail, says: the fail number is 16.64743}
        sample/type1/lpg/nmhc: *fails
        sample/type1/co: &all_below {status: pass, says: "all the same, and below the limit"}
        sample/type1/lpg/co: *all_below
        sample/type1/thc: &all_above {status: fail, says: "all the same, and above the limit"}
        sample/type1/lpg/thc: *all_above

  - test: Between the pass number and the fail number another vehicle is tested
    set:
      sample[0].nox: 52.5 mg/km
      sample[1].nox: 63 mg/km
      sample[2].nox: 71.25 mg/km
      sample[3].nox: 52.5 mg/km
      sample[4].nox: 63 mg/km
      sample[5].nox: 71.25 mg/km
    expect:
      findings:
        sample/type1/nox: &open {status: missing, value: about 0.2315, says: "Another vehicle is needed. At n = 3"}
        sample/type1/lpg/nox: *open

  - test: Two vehicles are too few
    dossier:
      sample: [*first, *second, {<<: *first, fuel: LPG-A}, {<<: *second, fuel: LPG-A}]
    expect:
      findings:
        sample/type1/nox: &short {status: missing, says: "The plan takes at least 3, and the count is 2"}
        sample/type1/lpg/nox: *short

  - test: A pollutant that has passed stays passed, and the later vehicle is named
    dossier:
      sample:
        - *first
        - *second
        - *third
        - &fourth {<<: *first, id: V4, nox: 90 mg/km}
        - {<<: *first, fuel: LPG-A}
        - {<<: *second, fuel: LPG-A}
        - {<<: *third, fuel: LPG-A}
        - {<<: *fourth, fuel: LPG-A}
    expect:
      findings:
        sample/type1/nox: &stays {status: pass, says: "Later vehicles do not change that: V4."}
        sample/type1/lpg/nox: *stays

  # At the limit T stays 0. The pass number is still 1.479 at n = 31, and -2.112 at n = 32.
  - test: A sample from production grows one vehicle at a time, to 32
    dossier:
      standard_deviation: {nox: 0.2}
      sample:
        - &at_limit {id: V1, test: type1, fuel: E5, nox: 60 mg/km}
        - {<<: *at_limit, id: V2}
        - {<<: *at_limit, id: V3}
        - {<<: *at_limit, id: V4}
        - {<<: *at_limit, id: V5}
        - {<<: *at_limit, id: V6}
        - {<<: *at_limit, id: V7}
        - {<<: *at_limit, id: V8}
        - {<<: *at_limit, id: V9}
        - {<<: *at_limit, id: V10}
        - {<<: *at_limit, id: V11}
        - {<<: *at_limit, id: V12}
        - {<<: *at_limit, id: V13}
        - {<<: *at_limit, id: V14}
        - {<<: *at_limit, id: V15}
        - {<<: *at_limit, id: V16}
        - {<<: *at_limit, id: V17}
        - {<<: *at_limit, id: V18}
        - {<<: *at_limit, id: V19}
        - {<<: *at_limit, id: V20}
        - {<<: *at_limit, id: V21}
        - {<<: *at_limit, id: V22}
        - {<<: *at_limit, id: V23}
        - {<<: *at_limit, id: V24}
        - {<<: *at_limit, id: V25}
        - {<<: *at_limit, id: V26}
        - {<<: *at_limit, id: V27}
        - {<<: *at_limit, id: V28}
        - {<<: *at_limit, id: V29}
        - {<<: *at_limit, id: V30}
        - {<<: *at_limit, id: V31}
        - {<<: *at_limit, id: V32}
    with: {test: type1, lot: petrol, pollutant: nox}
    expect:
      values:
        sizes_reached: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32]
        deciding_size: 32
        sample_decision: passed

  - test: The procedure stops at its first decision, or at a result that is absent and might give one
    dossier:
      purpose: in_service
      sample:
        - &used {id: V1, test: type1, fuel: E5, odometer: 42000 km, age: 20 months, nox: 50 mg/km}
        - {<<: *used, id: V2}
        - {<<: *used, id: V3}
        - {<<: *used, id: V4}
        - {<<: *used, id: V5, nox: 61 mg/km}
    with: {test: type1, lot: petrol, pollutant: nox}
    examples: |
      sample[0].nox | sample[3].nox || deciding_size | sample_decision
      60 mg/km      | 61 mg/km      || 3             | passed
      61 mg/km      | 60 mg/km      || 4             | passed
      61 mg/km      | 61 mg/km      || 5             | undecided
      -             | 60 mg/km      || 3             | missing

  - test: Mixed results of three vehicles in the cold test are left to the authority, on each fuel
    dossier:
      regulation: eu-2017-1151
      purpose: in_service
      date: 2022-12-01
      approved: 2021-03-01
      stage: Euro 6d-ISC-FCM
      vehicle: {fuels: [petrol, e85]}
      sample:
        - &cold {id: V1, test: type6, fuel: E10, odometer: 42000 km, age: 20 months, co: 15 g/km}
        - {<<: *cold, id: V2}
        - {<<: *cold, id: V3, co: 15.1 g/km}
        - {<<: *cold, fuel: E75}
        - {<<: *cold, fuel: E75, id: V2}
        - {<<: *cold, fuel: E75, id: V3, co: 15.1 g/km}
    expect:
      findings:
        sample/type6/co: &mixed {status: review, says: The authority decides}
        sample/type6/e85/co: *mixed

  - test: In service type 1 is due on both fuels; otherwise the fuels that were run are judged
    dossier:
      sample: [{id: V1, test: type1}]
    examples: |
      purpose    | test  | sample[0].fuel || lots
      in_service | type1 | E5             || petrol, lpg
      in_service | type6 | E5             || petrol
      production | type1 | E5             || petrol
      production | type1 | LPG-A          || lpg
      production | type1 | B5             || petrol
      production | type1 | -              || petrol

  - test: The fuel that is listed first is judged on its own pollutants only
    dossier:
      vehicle: {fuels: [petrol, hydrogen]}
      sample: [{id: V1, test: type1, fuel: H2, nox: 40 mg/km}, *first]
    expect:
      findings: {sample/type1/nox: missing, sample/type1/co2: absent, sample/type1/petrol/co2: missing}

  - test: An empty sample is asked for type 1
    dossier: {sample: []}
    expect:
      values: {sampled_tests: type1}

  - test: A test without a plan has no numbers and no decision
    with: {test: type2, lot: petrol, pollutant: co, sample_size: 3}
    expect:
      values:
        plan_terms.least: "-"
        plan_terms.most: "-"
        plan_terms.statistic: "-"
        plan_terms.pass_number: "-"
        plan_terms.fail_number: "-"
        plan_terms.decision: "-"
        plan_terms.statistic_name: "-"

  - test: One quantity is enough to judge a sample; a vehicle that no column describes is left to review
    dossier: {sample: [], vehicle: {direct_injection: ~}}
    examples: |
      vehicle.powertrain | vehicle.ignition | vehicle.fuels[0] | vehicle.fuels[1] || sample/type1
      electric           | -                | electricity      | -                || absent
      combustion         | compression      | petrol           | lpg              || review

  - test: One vehicle on a market gas is enough to ask for its analysis
    examples: |
      sample[5].fuel || sample/market_gas
      LPG-B          || absent
      market LPG     || review

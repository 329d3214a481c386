# Made-up results of an ageing test, against a NOx limit of 60 mg/km.
dossier:
  regulation: eu-692-2008
  date: 2013-05-14
  approval: new_type
  stage: Euro 5b
  vehicle: {category: M1, reference_mass: 1420 kg, powertrain: combustion, ignition: positive, fuels: [petrol], direct_injection: no}
  deterioration: {nox: 1.5}
  tests: [{test: type5, fuel: E5, method: whole_vehicle, fresh: {nox: 40 mg/km}, aged: {nox: 50 mg/km}}]

tests:
  - test: Ageing never gives a factor below 1, or an offset below zero
    with: {pollutant: nox, run: "item(tests, 1)"}
    examples: |
      deterioration.nox | tests[0].aged.nox || factor_from_ageing
      1.5               | 50 mg/km          || 1.25
      1.5               | 30 mg/km          || 1
      5 mg/km           | 50 mg/km          || 10 mg/km
      5 mg/km           | 30 mg/km          || 0 mg/km

  - test: The result that is above the limit is named
    set: {"tests[0].aged.nox": 61 mg/km}
    expect:
      findings: {plausibility/type5/E5/nox: {status: review, says: gives 61 mg/km}}

  - test: NOx is no more than THC+NOx, before ageing as after it
    examples: |
      tests[0].fresh.thc_nox | tests[0].aged.thc_nox || plausibility/type5/E5/parts_fresh | plausibility/type5/E5/parts_aged
      40 mg/km               | 49 mg/km              || absent                            | review
      39 mg/km               | 50 mg/km              || review                            | absent

  - test: Only a run that names its fuel and gives such results is compared
    with: {test: type5}
    dossier: {tests: [{test: type5, fuel: E5, aged: {nox: 50 mg/km}}, {test: type5, fuel: E5}, {test: type5, aged: {nox: 50 mg/km}}]}
    expect:
      values: {count(runs_with_further_results): 1, count(runs_with_aged_results): 1}

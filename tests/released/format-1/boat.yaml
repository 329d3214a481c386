# Made up, for rules/. Smoke fails: (30 + 50) / 2 = 40 mg/km, against 35 since the amendment.
id: B-1
regulation: boats
date: 2021-06-01
stage: Stage 2
vehicle: {category: motor, length: 7500 mm, mass: 0.730 t, name: Sea-Star, fuels: [oil], engines: 2, sold: 2020-03-01}
factors: {soot: 1.5}
tests:
  - {test: harbour, fuel: oil, smoke: 30 mg/km, soot: <2 mg/km}
  - {test: harbour, fuel: oil, smoke: 0.05 g/km, soot: 1 mg/km}
sisters:
  - {regulation: boats, date: 2020-02-01, vehicle: {mass: 700 kg}}
decisions:
  - {finding: paint, by: Harbour office, date: 2021-06-02, outcome: accept, reason: Seen}

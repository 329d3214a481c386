title: Made-up harbour register
columns: {name: Boat, stage: Stage, category: Kind, smoke: [Smoke, Fumes], soot: Soot}
units: {smoke: mg/km, soot: mg/km}
given: {fuel: oil}
spellings:
  category: {motor: [Motor*]}
empty: ["-"]
decimal_mark: "."
significant_digits: 10

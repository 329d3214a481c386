# yaml-language-server: $schema=../schemas/rules.schema.json
# Everything in this folder is made up.
format: 1
inputs:
  id: {label: Dossier id, type: text}
  regulation: {label: Regulation, type: text, required: yes}
  date: {label: Date, type: date, required: yes}
  approval: {label: Kind of approval, choices: [new_type]}
  stage: {label: Stage, choices: [Stage 1, Stage 2], spellings: {II: Stage 2}, cite: "act: Article 1"}
  vehicle:
    label: Boat
    fields:
      name: {label: Name, type: text, hint: As painted.}
      category: {label: Category, choices: [sail, motor]}
      fuels: {label: Fuels, type: choices, choices: [oil, gas]}
      length: {label: Length, unit: m, above: 0, maximum: 100}
      mass: {label: Mass, unit: kg, minimum: 1}
      ballast: {label: Ballast, unit: kg, bare: yes}
      tank: {label: Tank, units: [l, kg]}
      engines: {label: Engines, type: count}
      sold: {label: First sold, type: date}
      historic: {label: Historic, type: yes/no, default: "no"}
  factors:
    label: Factors
    shorthand: kind
    fields:
      kind: {label: Kind of factors, choices: [assigned]}
      smoke: {label: Smoke factor}
      soot: {label: Soot factor}
  earlier_factors: {label: Earlier factors, type: group, like: factors}
  tests:
    label: Tests
    type: list
    by: test
    numbered_by: [test, fuel]
    shown: "{fuel} run {number}"
    from_file: yes
    fields:
      test: {label: Test, type: choice}
      fuel: {label: Fuel, choices: [oil, gas]}
    variants:
      harbour:
        label: Harbour test
        stage: as measured
        detection_limit: yes
        fields:
          smoke: {label: Smoke, unit: mg/km}
          soot: {label: Soot, unit: mg/km}
  sisters: {label: Sister boats, type: dossiers}
  decisions:
    label: Decisions
    type: list
    numbered_by: [finding]
    unique: yes
    fields:
      finding: {label: Finding, type: text}
      by: {label: Decided by, type: text}
      date: {label: Date of the decision, type: date}
      outcome: {label: Decision, choices: [accept, reject]}
      reason: {label: Reason, type: text}

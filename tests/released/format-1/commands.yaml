# Written by ../record.py. Commands, arguments and options.
compliance:
  arguments: []
  options:
    --version: [flag]
compliance check:
  arguments:
  - {required: true, many: true}
  options:
    -o: [repeatable]
    --output: [repeatable]
    --format: [=text, =json, =jsonl, =html, =md, =junit, =pdf]
    --rules: []
    --draft: [repeatable]
    --as-of: []
    --lang: []
    --jobs: []
compliance plan:
  arguments:
  - {required: true, many: false}
  options:
    -o: []
    --output: []
    --format: [=text, =json]
    --steps: [flag]
    --rules: []
    --draft: [repeatable]
    --as-of: []
    --lang: []
compliance new:
  arguments: []
  options:
    -o: []
    --output: []
    --regulation: []
    --date: []
    --approval: []
    --stage: []
    --category: []
    --powertrain: []
    --ignition: []
    --direct-injection: []
    --fuels: [repeatable]
    --fuel: [repeatable]
    --reference-mass: []
    --role: []
    --parents: [repeatable]
    --parent: [repeatable]
    --id: []
    --set: [repeatable]
    --with: [repeatable]
    --force: [flag]
    --rules: []
    --draft: [repeatable]
compliance convert:
  arguments:
  - {required: true, many: false}
  - {required: true, many: false}
  options:
    --force: [flag]
    --rules: []
    --draft: [repeatable]
compliance screen:
  arguments:
  - {required: true, many: false}
  options:
    --stage: []
    --category: []
    --unit: []
    --profile: []
    --format: [=text, =jsonl, =csv, =xlsx, =html]
    -o: [repeatable]
    --output: [repeatable]
    --rules: []
    --draft: [repeatable]
    --as-of: []
    --lang: []
compliance verify:
  arguments:
  - {required: true, many: false}
  - {required: true, many: false}
  options:
    --rules: []
    --draft: [repeatable]
compliance compare:
  arguments:
  - {required: true, many: false}
  - {required: true, many: false}
  options:
    --rules: []
    --draft: [repeatable]
    --as-of: []
compliance rules:
  arguments: []
  options: {}
compliance rules book:
  arguments: []
  options:
    -o: []
    --output: []
    --regulation: [repeatable]
    --rules: []
    --draft: [repeatable]
    --as-of: []
    --lang: []
compliance rules coverage:
  arguments: []
  options:
    --rules: []
    --draft: [repeatable]
    --summary: [flag]
compliance rules diff:
  arguments:
  - {required: true, many: false}
  - {required: true, many: false}
  options:
    --rules: []
    --draft: [repeatable]
    --as-of: []
compliance rules export:
  arguments:
  - {required: true, many: false}
  options:
    --rules: []
    --draft: [repeatable]
compliance rules impact:
  arguments:
  - {required: true, many: false}
  - {required: true, many: false}
  - {required: true, many: true}
  options:
    --rules: []
    --draft: [repeatable]
    --as-of: []
compliance rules lint:
  arguments: []
  options:
    --rules: []
    --draft: [repeatable]
    --strict: [flag]
compliance rules test:
  arguments: []
  options:
    --rules: []
    --draft: [repeatable]
compliance serve:
  arguments: []
  options:
    --port: []
    --host: []
    --allow-host: [repeatable]
    --rules: []
    --draft: [repeatable]

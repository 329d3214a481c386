pack: boats
assume: {id: row}
results: {pollutants: pollutants, limit: published_limit, input: tests.harbour, finding: "limit/{fuel}/{pollutant}"}
facts:
  stage:
    label: stage
    input: stage
    candidates: [Stage 1, Stage 2]
    outside: {words: [Stage 0], rule: earlier_stage}
  category: {label: category, input: vehicle.category, candidates: [sail, motor]}
fuels:
  oil: {label: oil, fuels: [oil], tested_on: [oil]}
spellings:
  stage: {Stage 2: [2]}
notices: [Only smoke and soot are screened.]

dossier: ../../boat.yaml

tests:
  - test: Every kind of expectation
    with: {load: 1000 kg}
    expect:
      verdict: fail
      findings:
        limit/oil/smoke: {status: fail, value: 40 mg/km, limit: 35 mg/km, cites: Article 2, source: read}
        mass: {status: pass, limit: 750 kg, minimum: 700 kg, source: unverified}
        soot/2: {says: is allowed}
        equipment/bell: absent
      figures:
        tonnage: {value: 3.73 m3, reported: 4 m3}
        freeboard: about 22
      required: {harbour: [oil]}
      values: {freeboard: 25}
      sheets: {Certificate (fuel oil) / Limit: 35 mg/km | 5 mg/km}
      plan: {harbour/oil: 2}

  - test: The second act
    examples: |
      date       || limit/oil/smoke | equipment/bell | tonnage
      2020-12-31 || pass 40 mg/km   | missing        | 2.23 m3
      2021-01-01 || fail 40 mg/km   | absent         | 3.73 m3

  - test: Limits by stage
    dossier: {vehicle: {category: sail}}
    across: pollutant
    value: limits
    examples: |
      stage   || smoke | soot
      Stage 1 || 60    | -
      II      || 20    | 5

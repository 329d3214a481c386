rules:
  phase: {title: A phase of the cycle, variable: anything}

  cycle_phases:
    title: The phases of the cycle
    formula: each("low", "medium", "high", "extra_high")

  theoretical_distance:
    title: Theoretical distance of the phase
    table: |
      phase      || distance
      low        || 11140.3 m / 3.6
      medium     || 17121.2 m / 3.6
      high       || 25782.2 m / 3.6
      extra_high || 29714.9 m / 3.6
    cite: Annex XXI, Sub-Annex 1, Table A1/13
    source: read

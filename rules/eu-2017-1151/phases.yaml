# The phases of the vehicle's cycle. Where a rule says so, `phase` may also be "cycle", for the whole.
rules:
  phase: {title: A phase of the cycle, variable: anything}

  cycle_phases:
    title: The phases of the cycle
    formula: each("low", "medium", "second_low") if is_class1 else each("low", "medium", "high", "extra_high")
    where:
      is_class1: cycle_class == "class1" if known(cycle_class) else any(given(run.phases.second_low) for run in type1_runs)

  speed_checksum:
    title: Sum of the target speeds
    across: phase
    cells: km/h
    table: |
      cycle_class || low     | medium  | high    | extra_high | second_low
      class1      || 11988.4 | 17162.8 | -       | -          | 11988.4
      class2      || 11162.2 | 17054.3 | 24450.6 | 28869.8    | -
      class3a     || 11140.3 | 16995.7 | 25646.0 | 29714.9    | -
      class3b     || 11140.3 | 17121.2 | 25782.2 | 29714.9    | -
    quiet: yes
    cite: Annex XXI, Sub-Annex 1, Table A1/13
    source: read

  theoretical_distance:
    title: Theoretical distance of the phase
    formula: speed_checksum * 1 s
    unit: m
    cite: Annex XXI, Sub-Annex 1, point 8.3
    source: read

# Figures that cannot be right. A flag makes a row doubtful; it never changes a limit finding.
# A flag sees the row's fuel and its values: the pollutants under `tests`, CO2 and consumption under `declared`.
act: 715/2007
section: flags
rules:
  published_part_above_whole:
    title: Part above its whole
    check: plausibility/{line}/{line.whole}
    for_each: {run: tests, line: contradictions}
    when: run[line.part] > run[line.whole]
    value: run[line.part]
    limit: run[line.whole]
    outcomes:
      - {otherwise: review, say: "{line.part} of {run[line.part]} is more than the {line.whole} of {run[line.whole]} that includes it."}
    cite: Annex I, Table 1
    source: read

  believable:
    title: The values that an engine can believably give
    formula: lowest_usual(run, pollutant) if believable_end == "least" else highest_usual(run, pollutant)
    quiet: yes
    reading: >-
      The law sets no least or greatest believable result. A value is flagged if it is outside the usual range that
      its input declares, as it would be in a dossier.
    cite: Annex I, Tables 1 and 2
    source: read

  believable_end: {title: One end of a range, variable: 'each("least", "most")'}

  published_in_wrong_unit:
    title: Value that looks like the wrong unit
    check: plausibility/unit/{pollutant}
    for_each: {run: tests, pollutant: pollutants}
    where: {least: believable(believable_end="least"), most: believable(believable_end="most")}
    when: run[pollutant] > most or (run[pollutant] < least and run[pollutant] > 0 * least)
    value: run[pollutant]
    limit: least if value < least else most
    outcomes:
      - {review: value < least, say: "{pollutant} of {value} is too low to believe. Check its unit and its exponent."}
      - {otherwise: review, say: "{pollutant} of {value} is too high to believe. Check its unit and its exponent."}
    cite: Annex I, Tables 1 and 2
    source: read

  published_zeros:
    title: Zeros in place of results
    check: plausibility/zeros
    for_each: {run: tests if has_engine else none}
    when: run.co == 0 mg/km and run.nox == 0 mg/km
    outcomes:
      - {otherwise: review, say: "Both CO and NOx are 0, which no engine gives. The zeros may stand for results that are missing."}
    cite: Annex I, Tables 1 and 2
    source: read

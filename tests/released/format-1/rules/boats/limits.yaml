section: boat
rules:
  pollutants:
    title: The pollutants
    list: |
      pollutant
      smoke
      soot

  limits:
    title: Limit
    across: pollutant
    cells: mg/km
    inputs: tests.harbour
    table: |
      stage   | vehicle.category || smoke | soot
      Stage 1 | any              || 60    | -
      Stage 2 | motor            || 45    | 5 (a)
      Stage 2 | not motor        || 20    | 5
    notes:
      a: {says: Soot is weighed dry., source: parallel, reading: The text does not say how soot is weighed.}
    cite: Article 2
    source: read

  highest_mass:
    title: Highest mass
    table: |
      vehicle.fuels | vehicle.length               | vehicle.sold      | vehicle.historic || mass [kg]                 | cite      | source
      # A comment between rows.
      oil           | at most 5 m                  | any               | no               || 500                       | Article 3 | read
      oil           | above 5 m and below 10 m     | from 2020-01-01   | no               || 100 kg/m * vehicle.length | Article 4 | unverified
      oil           | above 5 m and below 10 m     | before 2020-01-01 | no               || 900                       | Article 4 | read
      oil + gas     | exactly 10 m                 | until 2020-12-31  | no               || 1000                      | Article 4 | read
      oil + gas     | at least 10 m                | after 2020-12-31  | yes              || 1100                      | Article 4 | read
      otherwise                                                                           || review("No mass is set.") | Article 4 | read
    cite: Article 3
    source: read

  freeboard:
    title: Freeboard
    across: load
    interpolate: yes
    outside: The boat is outside the table.
    table: |
      vehicle.length [m] || 500 kg | 1500 kg
      5                  || 10     | 20
      10                 || 30     | 40
    cite: Article 5
    source: read

  tonnage:
    title: Tonnage
    formula: 0.2 * L + M
    unit: m3
    where: {L: vehicle.length in m, M: vehicle.mass in t}
    cite: Article 5
    source: read

  runs: {title: The runs on a fuel, formula: 'matching(tests, test="harbour", fuel=fuel)', quiet: yes}

  emission:
    title: Emission
    check: limit/{fuel}/smoke
    for_each: {fuel: vehicle.fuels}
    with: {pollutant: smoke}
    when: limits != none
    value: mean(run[pollutant] for run in runs)
    at_most: limits
    decimals: 1
    bar: yes
    cite: Article 2
    source: read

  mass:
    title: Mass
    check: mass
    value: vehicle.mass
    at_least: max(sister.vehicle.mass for sister in sisters)
    at_most: highest_mass
    cite: Article 3
    source: read

  soot_found:
    title: Soot in each run
    check: soot{run}
    for_each: {run: tests}
    value: run.soot
    limit: limits(pollutant="soot")
    tabulate: yes
    outcomes:
      - {fail: value > limit, say: "{value} is too much."}
      - {missing: not given(factors), say: The factors are needed.}
      - {otherwise: pass, say: "{value} is allowed.", cite: Article 2(2), source: read}
    cite: Article 2
    source: read

  paint:
    title: Paint
    check: paint
    needs: vehicle.name
    outcomes:
      - {review: not vehicle.historic, say: A person must look at it.}
      - {otherwise: not_applicable, say: A historic boat is exempt.}
    cite: Article 6
    source: read

  flag: {title: Flag, check: flag, outcomes_of: paint, decidable: no, cite: Article 6, source: read}
  bell: {title: Bell, check: equipment/bell, needs: vehicle.tank, cite: Article 7, source: read}

  freeboard_figure: {title: Freeboard, figure: freeboard, value: freeboard(load=vehicle.mass), cite: Article 5, source: read}
  tonnage_figure: {title: Tonnage, figure: tonnage, value: tonnage, decimals: 1, cite: Article 5, source: read}
  harbour_required: {title: Harbour test, requires: harbour, value: vehicle.fuels, cite: Article 2, source: read}

  certificate:
    title: Certificate
    for_each: {fuel: vehicle.fuels}
    across: {pollutant: pollutants}
    sheet:
      - {label: "Run {position(run)}", for_each: {run: runs}, show: "run[pollutant]", decimals: 1}
      - {label: Limit, when: given(stage), show: limits, strong: yes}
      - {label: Finding, status_of: "limit/{fuel}/{pollutant}"}
    cite: Article 8
    source: read

  planned_runs:
    title: Harbour test
    plan: tests
    for_each: {fuel: vehicle.fuels}
    entry: {test: '"harbour"', fuel: fuel}
    across: {pollutant: pollutants}
    limit: limits
    at_least: 0 mg/km
    highest: limits
    cite: Article 2
    source: read

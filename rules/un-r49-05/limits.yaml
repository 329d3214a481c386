# Tables 1 and 2 of paragraph 5.2.1, and which of their limits bind a run.
rules:
  cycles:
    title: The cycles that have limits
    list: |
      test
      esc
      elr
      etc

  pollutants:
    title: What Tables 1 and 2 limit
    list: |
      pollutant
      co
      thc
      nmhc
      ch4
      nox
      pm
      smoke

  small_engine:
    title: The engine is small and fast
    table: |
      volume       | vehicle.rated_speed || small
      below 0.75 l | above 3000 rpm      || yes
      otherwise                          || no
    where:
      volume: higher_of(either(vehicle.cylinder_volume, volume_from_capacity, vehicle.cylinder_volume), volume_from_capacity)
    cite: paragraph 5.2.1
    source: read

  table_1:
    title: Limit of Table 1
    across: pollutant
    cells: g/kWh
    inputs: tests.esc
    table: |
      stage     || co  | thc  | nox | pm                                             | smoke [1/m]
      A         || 2.1 | 0.66 | 5.0 | 0.13 g/kWh if small_engine else 0.10 g/kWh (a) | 0.8
      B1        || 1.5 | 0.46 | 3.5 | 0.02                                           | 0.5
      B2        || 1.5 | 0.46 | 2.0 | 0.02                                           | 0.5
      C         || 1.5 | 0.25 | 2.0 | 0.02                                           | 0.15
      otherwise || -   | -    | -   | -                                              | -
    notes:
      a: {says: The higher limit is for small and fast engines., cite: "paragraph 5.2.1, Table 1, note a"}
    cite: paragraph 5.2.1, Table 1
    source: read

  table_2:
    title: Limit of Table 2
    across: pollutant
    cells: g/kWh
    inputs: tests.etc
    table: |
      stage     || co   | nmhc | ch4  | nox | pm
      A         || 5.45 | 0.78 | 1.6  | 5.0 | 0.21 g/kWh if small_engine else 0.16 g/kWh (c)
      B1        || 4.0  | 0.55 | 1.1  | 3.5 | 0.03
      B2        || 4.0  | 0.55 | 1.1  | 2.0 | 0.03
      C         || 3.0  | 0.40 | 0.65 | 2.0 | 0.02
      otherwise || -    | -    | -    | -   | -
    notes:
      c: {says: The higher limit is for small and fast engines., cite: "paragraph 5.2.1, Table 2, note c"}
    cite: paragraph 5.2.1, Table 2
    source: read

  emission_limit:
    title: The limit that binds
    table: |
      stage        | test     | pollutant | set_by_annex_11 || limit
      A, B1, B2, C | esc, elr | any       | no              || table_1
      A, B1, B2, C | etc      | not thc   | no              || table_2
      A, B1, B2, C | etc      | thc       | no              || table_2(pollutant="nmhc") (d)
      A, B1, B2, C | any      | any       | yes             || review("The hydrocarbon limits in dual-fuel mode are in Annex 11, which these rules do not hold.")
      otherwise                                             || review("This stage is not a row of Tables 1 and 2.")
    where:
      set_by_annex_11: is_dual_fuel and kind_of_fuel != "diesel" and pollutant in ["thc", "nmhc", "ch4"]
    notes:
      d: {says: "On hydrogen, THC may be measured in place of NMHC, against the same limit.", cite: "paragraph 5.2.1, Table 2, note d"}
    quiet: yes
    source: read

  hydrocarbon_judged:
    title: The hydrocarbons that an ETC run is judged on
    formula: '"thc" if on_hydrogen and given(run.thc) and not given(run.nmhc) else "nmhc"'
    quiet: yes

  judged_runs:
    title: The runs in which a pollutant is judged
    formula: >
      each(run for run in runs if hydrocarbon_judged == pollutant)
      if test == "etc" and pollutant in ["thc", "nmhc"] else runs

  is_limited:
    title: The pollutant has a limit on this cycle
    table: |
      test | pollutant        || limited
      esc  | co, thc, nox, pm || yes
      elr  | smoke            || yes
      etc  | co, nox          || yes
      etc  | nmhc             || given(judged_runs) or not given(runs)
      etc  | thc              || given(judged_runs)
      etc  | ch4              || kind_of_fuel == "ng" (a)
      etc  | pm               || is_required(row="particulates") (b)
      otherwise               || no
    notes:
      a: {says: For natural gas only., cite: "paragraph 5.2.1, Table 2, note a"}
      b: {says: "Not for gas engines at rows B1 and B2; Table B says which engines and rows.", cite: "paragraph 5.2.1, Table 2, note b"}
    source: read

  limited_pollutants:
    title: The pollutants with a limit on this cycle
    formula: each(pollutant for pollutant in pollutants if not known(is_limited) or is_limited)

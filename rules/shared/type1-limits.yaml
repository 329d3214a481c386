# The tailpipe limits, and which of them bind a run.
act: 715/2007
rules:
  pollutants:
    title: The pollutants of the type 1 test
    list: |
      pollutant
      co
      thc
      nmhc
      nox
      thc_nox
      pm
      pn

  euro5_limits:
    title: Euro 5 limit
    across: pollutant
    cells: mg/km
    inputs: tests.type1
    table: |
      limit_class | engine      || co   | thc | nmhc | nox | thc_nox | pm  | pn [#/km]
      M, N1 I     | positive    || 1000 | 100 | 68   | 60  | -       | 4.5 | -
      N1 II       | positive    || 1810 | 130 | 90   | 75  | -       | 4.5 | -
      N1 III, N2  | positive    || 2270 | 160 | 108  | 82  | -       | 4.5 | -
      M, N1 I     | compression || 500  | -   | -    | 180 | 230     | 4.5 | 6.0e11
      N1 II       | compression || 630  | -   | -    | 235 | 295     | 4.5 | 6.0e11
      N1 III, N2  | compression || 740  | -   | -    | 280 | 350     | 4.5 | 6.0e11
      any         | not positive, compression || - | - | - | - | - | - | -
    cite: Annex I, Table 1
    source: read

  euro6_limits:
    title: Euro 6 limit
    across: pollutant
    cells: mg/km
    inputs: tests.type1
    table: |
      limit_class | engine      || co   | thc | nmhc | nox | thc_nox | pm  | pn [#/km]
      M, N1 I     | positive    || 1000 | 100 | 68   | 60  | -       | 4.5 | -
      N1 II       | positive    || 1810 | 130 | 90   | 75  | -       | 4.5 | -
      N1 III, N2  | positive    || 2270 | 160 | 108  | 82  | -       | 4.5 | -
      M, N1 I     | compression || 500  | -   | -    | 80  | 170     | 4.5 | 6.0e11
      N1 II       | compression || 630  | -   | -    | 105 | 195     | 4.5 | 6.0e11
      N1 III, N2  | compression || 740  | -   | -    | 125 | 215     | 4.5 | 6.0e11
      any         | not positive, compression || - | - | - | - | - | - | -
    cite: Annex I, Table 2
    source: read

  first_particulate_limit:
    title: Particulate limit under the earlier measurement procedure
    formula: 5.0 mg/km
    cite: Article 10(6); Annex I, Tables 1 and 2
    source: read

  type1_limit:
    title: The limit at the vehicle's stage
    table: |
      stage            | pollutant  || limit
      Euro 5a          | not pm, pn || euro5_limits
      Euro 6a          | not pm, pn || euro6_limits
      Euro 5a, Euro 6a | pm         || first_particulate_limit
      Euro 5a, Euro 6a | pn         || -
      Euro 5b          | any        || euro5_limits
      Euro 6b          | not pn     || euro6_limits
      Euro 6b          | pn         || euro6_limits
      Euro 6c          | any        || euro6_limits
      otherwise                     || review("This stage is not one of this regulation.")
    quiet: yes

  particulates_bind:
    title: The particulate limits bind this fuel and engine
    formula: >
      kind_of_fuel in required_fuels(row="type1_particulates")
      and (engine == "compression" or vehicle.direct_injection)
    cite: "Annex I, Tables 1 and 2; 692/2008: Annex I, Figure I.2.4"
    source: read

  is_measured:
    title: The pollutant is determined on this fuel
    table: |
      fuel   | pollutant  || measured
      not H2 | pm, pn     || particulates_bind
      otherwise           || yes

  is_limited:
    title: The pollutant has a limit on this fuel
    formula: is_measured and type1_limit != none

  limited_pollutants:
    title: The pollutants that have, or may turn out to have, a limit on this fuel
    formula: each(pollutant for pollutant in pollutants if not known(is_limited) or is_limited)

# The Euro 6 limits of Regulation 715/2007, as they stood when this regulation began.
act: 715/2007
rules:
  limit_class: {title: The class whose tailpipe limits apply, formula: vehicle_class, quiet: yes}

replace:
  type1_limit:
    title: The limit at the vehicle's stage
    table: |
      pollutant | engine   || limit
      pn        | positive || 6.0e12 #/km if stage == "Euro 6b" else euro6_limits (a)
      otherwise            || euro6_limits
    notes:
      a: {says: Euro 6b has the preliminary particle number limit for direct injection., cite: "Annex I, Table 2, note 3", source: read}
    quiet: yes

change:
  euro6_limits:
    set_rows: |
      limit_class | engine   || pn [#/km]
      M, N1 I     | positive || 6.0e11
      N1 II       | positive || 6.0e11
      N1 III, N2  | positive || 6.0e11
  particulates_bind: {cite: "Annex I, Table 2; 2017/1151: Annex I, Figure I.2.4"}
  is_measured:
    notes:
      4: {says: Only NOx is determined on hydrogen., cite: "2017/1151: Annex I, Figure I.2.4, note 4", source: read}
    set_rows: |
      fuel        | pollutant  || measured
      H2          | any        || has_engine and pollutant == "nox" (4)
      electricity | not pm, pn || no

repeal: [euro5_limits, first_particulate_limit]

# Annex I, Tables 1 and 3: the limits at the tailpipe and for evaporation.
section: type1
words: {pn: PN10}
change_inputs:
  tests.type1.pn: {label: PN10}
inputs:
  particle_counter:
    label: Smallest particles counted
    choices: [10 nm, 23 nm]
    hint: By the counters in the laboratory and on the road.
    cite: Article 3(15)

rules:
  counts_pn10:
    title: Particles are counted from 10 nm
    check: condition/particle_counter
    purposes: [approval, production, in_service]
    when: count(required_fuels(row="type1_particulates")) > 0
    outcomes:
      - {pass: particle_counter == "10 nm", say: The particle numbers are PN10.}
      - {otherwise: missing, say: "Particles were counted from {particle_counter}. The limit is for PN10, so a result within it shows nothing. Measure PN10."}
    cite: "Article 3(15); Annex I, Table 1; 2025/1706: Annex III, point 3.4"
    source: read

replace:
  type1_limit:
    title: Euro 7 limit
    across: pollutant
    cells: mg/km
    inputs: tests.type1
    table: |
      limit_class | engine      || co   | thc | nmhc | nox | thc_nox | pm  | pn [#/km]
      M, N1 I     | positive    || 1000 | 100 | 68   | 60  | -       | 4.5 | 6.0e11
      N1 II       | positive    || 1810 | 130 | 90   | 75  | -       | 4.5 | 6.0e11
      N1 III      | positive    || 2270 | 160 | 108  | 82  | -       | 4.5 | 6.0e11
      M, N1 I     | compression || 500  | -   | -    | 80  | 170     | 4.5 | 6.0e11
      N1 II       | compression || 630  | -   | -    | 105 | 195     | 4.5 | 6.0e11
      N1 III      | compression || 740  | -   | -    | 125 | 215     | 4.5 | 6.0e11
      any         | not positive, compression || - | - | - | - | - | - | -
    cite: Annex I, Table 1
    source: read

  particulates_bind:
    title: The particulate limits bind this fuel and engine
    formula: kind_of_fuel in required_fuels(row="type1_particulates")    # with port injection too
    cite: "Annex I, Table 1; 2025/1706: Annex I, Figure I.2.3"
    source: read

  evaporative_limit:
    title: Evaporative limit
    formula: 1.5 g/test if is_light_duty else heavy_duty
    cite: Annex I, Table 3
    source: read

  # The OBD threshold for particulates still binds only direct injection.
  has_threshold:
    title: The pollutant has an OBD threshold on this fuel
    formula: is_measured and (pollutant != "pm" or engine == "compression" or vehicle.direct_injection)

change:
  is_measured:
    notes:
      4: {says: Only NOx is determined on hydrogen., cite: "2025/1706: Annex I, Figure I.2.3", source: read}
  assigned_factors: {cite: "2025/1706: Annex VII, Appendix 1"}
  part_above_whole: &table_1 {cite: "2024/1257: Annex I, Table 1"}
  type1_result_not_judged: *table_1
  evaporative: {cite: "2025/1706: Annex VI, point 2; R154: paragraph 6.6", source: parallel}
  evaporative_procedure: {cite: "2025/1706: Annex VI, point 3; R154: Annex C3", source: parallel}
  one_day_test_allowed: {formula: "no", cite: "2025/1706: Annex VI, point 3"}
  cold_limit: {cite: "2025/1706: Annex VIII, point 2.1; R83: paragraph 5.3.5", source: unverified}
  egr_strategy: {cite: "2025/1706: Article 3(8)"}

repeal: [euro6_limits]

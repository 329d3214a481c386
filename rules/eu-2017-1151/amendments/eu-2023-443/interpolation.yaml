# The tyre classes are lettered anew. The rest is from a later draft of UN Regulation No 154.
replace:
  class_resistance:
    title: Rolling resistance of the tyre class
    across: tyre_group
    cells: kg/t
    table: |
      energy_class || C1   | C2  | C3
      A            || 5.9  | 4.9 | 3.5
      B            || 7.1  | 6.1 | 4.5
      C            || 8.4  | 7.4 | 5.5
      D            || 9.8  | 8.6 | 6.5
      E            || 11.3 | 9.9 | 7.5
      F, G         || -    | -   | -
    cite: Annex XXI, point 3.1
    source: read

  may_beat_class_a:
    title: A tyre better than class A may count with its own value
    formula: >
      individual.rolling_resistance < class_resistance(energy_class="A", tyre_group=either(individual.tyre_category, "C1"))
      and either(individual.tyre_class, "A") == "A" and either(individual.rear_tyre_class, "A") == "A"
    cite: Annex XXI, point 3.1
    source: read

change:
  may_test_mid: {formula: "yes", cite: "R154: Annex B6, paragraph 2.3.2", source: parallel}
  widest_mid_gap:
    formula: min(3 g/km if is_hybrid else 2 g/km, 0.03 * mid_on_line)
    cite: "R154: Annex B6, paragraph 2.3.2"
    source: parallel

repeal: [phases_in_order]

# The utility factor goes with the character. The weighting is from a later draft of UN Regulation No 154.
replace:
  normalised_distance:
    title: Normalised distance dn
    table: |
      characters.character || dn [km]
      EB                   || 2200
      EC                   || 4260
      otherwise            || 800
    reading: The text gives both dates and characters for dn. Its footnote ties dn to the character, which is followed.
    cite: Annex XXI, point 3.2
    source: read

change:
  weights_declared_value: {formula: "yes"}
  co2_to_weight: &draft
    formula: settled_result(quantity="depleting_co2")
    cite: "R154: Annex B8, paragraph 4"
    source: parallel
  consumption_to_weight:
    <<: *draft
    formula: run_depleting_consumption if measured == 0 g/km else run_depleting_consumption * co2_to_weight / measured
    where: {measured: mean_result_of(quantity="depleting_co2")}
  co2_for_range:
    <<: *draft
    formula: mean_co2
  other_electric_values:
    reading: >-
      From September 2023 the equivalent all-electric range is calculated from the measured means, as in a later draft
      of UN Regulation No 154. It is itself declared there; that declaration is not judged.

# What the shared rules of screening need, and how this regulation cites them.
rules:
  published_stages:
    title: The stages of this regulation
    formula: each("Euro 7", "Euro 7-TEMP", "Euro 7A", "Euro 7B", "Euro 7C")

change:
  # A register gives the reference mass, which is 25 kg above the mass in running order.
  class_mass: {formula: vehicle.reference_mass - 25 kg, cite: "715/2007: Article 3(3)", source: read}
  outside_scope:
    when: not is_light_duty
    outcomes:
      - {otherwise: not_applicable, say: Heavy-duty vehicles are outside these rules.}
    cite: "2024/1257: Annex I, Table 2"
  published_limit: &limits {cite: "2024/1257: Annex I, Table 1"}
  published_part_above_whole: *limits
  believable: *limits
  published_in_wrong_unit: *limits
  published_zeros: *limits
  without_engine: *limits

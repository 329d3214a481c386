# What the shared rules of screening need, and how this regulation cites them.
rules:
  published_stages:
    title: The stages of this regulation
    formula: without(choices(stage), "Euro 5a", "Euro 5b", "Euro 6a", "Euro 7", "A", "B1", "B2", "C")

change:
  published_part_above_whole: &limits {cite: "715/2007: Annex I, Table 2"}
  believable: *limits
  published_in_wrong_unit: *limits
  published_zeros: *limits
  without_engine: *limits

"""What a matcher works on."""

Pattern = dict[int, frozenset[int]]  # for some properties, the codes that it accepts
Fact = tuple[int, ...]  # one code for every property

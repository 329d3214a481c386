"""What a matcher works on."""

from typing import NamedTuple

Pattern = dict[int, frozenset[int]]  # for some properties, the codes that it accepts
Fact = tuple[int, ...]  # one code for every property


class Selection(NamedTuple):
    rows: list[int]  # that a fact may satisfy
    tested: list[int]  # the columns that they test
    undecided: list[int]  # those of them that are unknown

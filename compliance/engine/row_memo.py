"""Keeps the value of each rule from one row to the next, by the cells that it was read from."""

from collections.abc import Callable, Sequence
from operator import itemgetter

from compliance.formulas.evaluation import Evaluation, Trail, Value
from compliance.values.records import Record

Place = tuple[Record, str]
Known = tuple[Value, Trail]


class _Values:
    """Of one rule with one set of variables. The last cell of a row tells its gaps, on which any value may depend."""

    def __init__(self, places: frozenset[Place], positions: list[int]) -> None:
        self.places = places
        self.cells_of: Callable[[Sequence[object]], object] = itemgetter(*positions, -1)
        self.by_cells: dict[object, Known] = {}


class RowMemo(dict[object, Known]):
    """Stands in for an evaluation's memo. A rule that `get` does not find is worked out, and then set."""

    def __init__(self, positions: dict[Place, int]) -> None:
        self.positions = positions
        self.rules: dict[object, _Values] = {}
        self.count = 0

    def serve(self, cx: Evaluation, cells: Sequence[object], most_kept: int) -> Evaluation:
        if self.count >= 4 * most_kept:
            self.rules, self.count = {}, 0
        self.cx, self.cells, cx.memo = cx, cells, self
        self.outer_reads: list[set[Place]] = []
        return cx

    def get(self, key: object) -> Known | None:  # type: ignore[override]
        cx, values = self.cx, self.rules.get(key)
        if values and (known := values.by_cells.get(values.cells_of(self.cells))):
            cx.read |= values.places
            return known
        self.outer_reads.append(cx.read)
        cx.read = set()
        return None

    def __setitem__(self, key: object, known: Known) -> None:
        cx, values = self.cx, self.rules.get(key)
        read, cx.read = cx.read & self.positions.keys(), self.outer_reads.pop()
        cx.read |= read
        if not values or not read <= values.places:
            places = frozenset(read).union(values.places if values else ())
            values = self.rules[key] = _Values(places, [self.positions[place] for place in places])
        values.by_cells[values.cells_of(self.cells)] = known
        self.count += 1

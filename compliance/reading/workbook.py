"""A dossier's workbook to the tree that its YAML would give.

Each row's key says where its cells belong, so neither the order of rows nor the names of sheets matter:
`vehicle.power` has one value, `tests[test=type1].nox` one for each column, and `family.parents[1]` names
a file, or the sheets of this workbook that hold a further dossier. workbook_shapes.py has grids and turned sheets.
"""

from compliance.errors import InvalidInput, Problem, excerpt, say
from compliance.reading.budget import MAX_VALUES, Budget
from compliance.reading.cells import read_sheets
from compliance.reading.files import MAX_BYTES
from compliance.reading.tree import Node, fold
from compliance.reading.workbook_places import Place, Sheets
from compliance.reading.workbook_rows import KEY, POSITION, KeyedRow, RowReader, Step
from compliance.reading.yaml_tree import repeated_key

MAX_NESTING = 10


def read_workbook(data: bytes, file: str, problems: list[Problem] | None = None, budget: Budget | None = None) -> Node:
    """Faults in cells go to `problems` if given, so that they are reported along with the other faults."""
    found: list[Problem] = []
    reader = RowReader(file, found)
    sheets = read_sheets(data, file, max_bytes=MAX_BYTES, max_cells=MAX_VALUES, budget=budget)
    rows = [row for sheet in sheets for row in reader.rows(sheet)]
    reader.refuse_ambiguous_numbers()
    if not rows:
        message = say(
            "This workbook is not a dossier: no sheet has rows under a column headed '{key}'. "
            "'compliance new' writes one to fill in.",
            key=KEY,
        )
        raise InvalidInput(Problem(message, file))
    root = _Builder(rows, reader.places, found).whole()
    if problems is None and found:
        raise InvalidInput(found)
    if problems is not None:
        problems += found
    return (budget or Budget()).spend_on(root)


class _Entries(dict[tuple[str, int], Node]):
    """A list being gathered: its entries by block and column, or by "" and the number in their key."""


class _Builder:
    def __init__(self, rows: list[KeyedRow], places: list[Place], problems: list[Problem]) -> None:
        self.problems, self.first, self.places = problems, rows[0], places
        names = {row.sheet.casefold() for row in rows}
        named = {node.value.casefold() for row in rows if row.steps[-1].entry for node in row.values.values()} & names
        owners = {
            name: max((own for own in named if f"{name} ".startswith(f"{own} ")), key=len, default="") for name in names
        }
        self.waiting: dict[str, list[KeyedRow]] = {}  # the rows of each dossier, by the name of its first sheet
        for row in rows:
            self.waiting.setdefault(owners[row.sheet.casefold()], []).append(row)
        self.named = named
        self.further: dict[Node, Node] = {}  # the dossier that each of these nodes stands for

    def whole(self) -> Node:
        root = self.dossier(self.waiting.pop("", []), _beside(self.first.blank), 0)
        for rows in self.waiting.values():
            self.problems.append(rows[0].blank.problem(say("No row of the main dossier leads to this sheet.")))
        return root

    def dossier(self, rows: list[KeyedRow], root: Node, depth: int) -> Node:
        root.value = {}
        sheet_of_block: dict[str, str] = {}
        for row in rows:
            block = _block(row.steps)
            if not row.values:
                continue
            first, *others = row.values.values()
            if block and sheet_of_block.setdefault(block, row.sheet) != row.sheet:
                message = say(
                    "These entries begin on the sheet '{sheet}'. Keep them there.", sheet=sheet_of_block[block]
                )
                self.problems.append(first.problem(message, row.key))
            elif others and not block:
                message = say("This row takes one value, and has one at {place} already.", place=first.cell)
                self.problems += [node.problem(message, row.key) for node in others]
            else:
                for column, node in row.values.items():
                    self.put(root, row, column, self.followed(node, depth) if row.steps[-1].entry else node)
        for row in rows:
            if not row.values and " " not in row.key and all(step.entry is None for step in row.steps):
                _leave_blank(root, row)
        whole, own = Sheets(self.finished(root).value, root.file, root.line, root.cell), {row.sheet for row in rows}
        whole.places = [place for place in self.places if place.row.sheet in own]
        return whole

    def followed(self, node: Node, depth: int) -> Node:
        """The dossier on the sheets that the cell names, if it names any."""
        name = node.value.casefold()
        if name not in self.named:
            return node
        if name in self.waiting and depth < MAX_NESTING:
            return self.dossier(self.waiting.pop(name), node, depth + 1)
        self.problems.append(node.problem(say("The sheet '{name}' is in use already.", name=excerpt(node.value))))
        return _beside(node)

    def put(self, root: Node, row: KeyedRow, column: int, value: Node) -> None:
        node = root
        for step in row.steps:
            if not self.opened(node, dict, value, row):
                return
            if type(node.value.get(step.name)) is _Implied:
                del node.value[step.name]
            node = node.value.setdefault(step.name, _beside(value))
            if step.entry is not None:
                if not self.opened(node, _Entries, value, row):
                    return
                slot = ("", int(step.entry)) if step.entry.isdigit() else (f"[{fold(step.entry)}]", column)
                node = node.value.setdefault(slot, _beside(value))
                by, _, variant = step.entry.partition("=")
                if variant and node.value is None:
                    node.value = {by.strip().lower(): _Implied(variant.strip(), value.file, value.line, value.cell)}
        if node.value is None:
            node.value = value.value
            if type(value) is Sheets:
                self.further[node] = value
        elif type(node.value) is str:
            self.problems.append(repeated_key(row.key, node, value))
        else:
            self.clash(node, value, row)

    def opened(self, node: Node, kind: type, value: Node, row: KeyedRow) -> bool:
        if node.value is None:
            node.value = kind()
        if type(node.value) is not kind:
            self.clash(node, value, row)
        return type(node.value) is kind

    def clash(self, first: Node, second: Node, row: KeyedRow) -> None:
        message = say("This cell and {place} cannot both be filled. Clear one.", place=first.cell)
        self.problems.append(second.problem(message, row.key))

    def finished(self, node: Node) -> Node:
        if node in self.further:
            return self.further[node]
        if type(node.value) is _Entries:
            node.value = [self.finished(entry) for entry in self.in_order(node.value)]
        elif type(node.value) is dict:
            node.value = {key: self.finished(child) for key, child in node.value.items()}
        return _beside(node, node.value)

    def in_order(self, entries: _Entries) -> list[Node]:
        """Block by block and left to right. Positions only interleave the blocks."""
        blocks = {block: at for at, block in enumerate(dict.fromkeys(block for block, _ in entries))}
        placed: list[tuple[int, Node]] = []
        before: dict[str, int] = {}  # an entry without a position follows the one to its left
        for block, column in sorted(entries, key=lambda slot: (blocks[slot[0]], slot[1])):
            entry = entries[block, column]
            given = entry.value.pop(POSITION, None) if type(entry.value) is dict else None
            text = given and str(given.value)
            if text and text.isdecimal() and len(text) < 9 and int(text) >= before.get(block, 0):
                before[block] = int(text)
            elif given:
                message = say(
                    "Found '{found}'. Positions are whole numbers that rise to the right.", found=excerpt(text)
                )
                self.problems.append(given.problem(message))
            if type(entry.value) is not dict or any(type(child) is not _Implied for child in entry.value.values()):
                placed.append((before.get(block, 0) if block else column, entry))
        return [entry for _, entry in sorted(placed, key=lambda item: item[0])]


class _Implied(Node):
    """Given by the brackets of a key. A row of its own takes its place."""

    __slots__ = ()


def _beside(place: Node, value: object = None) -> Node:
    return Node(value, place.file, place.line, place.cell)


def _block(steps: list[Step]) -> str:
    """What the rows of the same entries share; nothing for a row that takes one value."""
    by_column = [at for at, step in enumerate(steps) if step.entry is not None and not step.entry.isdigit()]
    return fold(str(steps[: by_column[0] + 1])) if by_column else ""


def _leave_blank(root: Node, row: KeyedRow) -> None:
    """A blank is absent, but keeps its place, so that an error can name the cell to fill."""
    node = root
    for step in row.steps:
        if node.value is None:
            node.value = {}
        if type(node.value) is not dict:
            return
        node = node.value.setdefault(step.name, _beside(row.blank))

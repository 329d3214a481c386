"""A dossier arranged as sheets of rows, each row a key with a cell for each entry."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from compliance.authoring.form import LISTS, Form, is_blank, note_of
from compliance.errors import say
from compliance.reading.tree import Node
from compliance.reading.workbook_rows import POSITION, is_own
from compliance.reading.workbook_shapes import EACH
from compliance.rulebook.models import Input
from compliance.values.fields import Field

MAIN_SHEET = "Dossier"
MAX_SHEET_NAME = 31
SPARE_COLUMNS = 2
SPARE_ROWS = 30
BLANK_ITEMS = 8  # of a list within an entry, when nothing says how long it will be

_POSITION = Field(
    POSITION,
    say("Position in the list"),
    "count",
    Input(hint=say("Keeps the order among the blocks of this sheet. A new entry needs none.")),
)
_WORD_OR_VALUES = say("Either a word here, or values in the rows below.")
_VALUES_OR_WORD = say("Leave it blank if you gave a word above.")
_NAMING = say("The name of a file beside this workbook, or of the first of the sheets that hold it.")


class Heading(NamedTuple):
    field: Field
    depth: int
    note: str = ""
    key: str = ""  # of a grid, whose columns the heading names


class Line(NamedTuple):
    key: str
    field: Field
    cells: list[Node | None]  # None where the entry does not ask for it
    depth: int = 0
    hint: str | None = None  # in place of the field's own
    across: int = 1  # the cells that each entry has: in a grid, one for each of its columns
    alternative: str = ""  # what may be given in its place


@dataclass
class Page:
    name: str
    title: str
    hint: str = ""
    columns: int = 1
    is_list: bool = False
    rows: list[Heading | Line] = field(default_factory=list)
    is_turned: bool = False  # its rows are drawn as columns

    @property
    def stride(self) -> int:
        """How many columns each entry takes."""
        return max((row.across for row in self.rows if isinstance(row, Line)), default=1)


class Layout:
    """`offered` holds the paths, such as `tests.type1.nox`, that get a row although the dossier has no such key.

    `missing` holds those, such as `tests[0].nox`, that a finding waits for.
    """

    def __init__(
        self, form: Form, offered: frozenset[str] = frozenset(), missing: frozenset[str] = frozenset()
    ) -> None:
        self.form, self.missing = form, missing
        self.places: dict[Node | None, str] = {}  # the path of each group, ending in a point
        self.offered = {
            ".".join(parts[:end]) for path in offered for parts in [path.split(".")] for end in range(1, len(parts) + 1)
        }
        self.pages: list[Page] = []
        self.further: list[tuple[str, Node]] = []

    def of(self, tree: Node) -> list[Page]:
        self.places = dict(_groups(tree, "")) if self.missing else {}
        self.dossier(tree, "")
        self.offered = set()
        for name, inner in self.further:  # grows as dossiers name others
            self.dossier(inner, name)
        return self.pages

    def dossier(self, tree: Node, owner: str) -> None:
        self.owner = owner
        page = Page(owner or MAIN_SHEET, owner or self.form.language(self.form.title) or MAIN_SHEET)
        self.pages.append(page)
        page.rows = list(self.rows(self.form.inputs, [tree], "", "", 0))

    def rows(self, group: Field, nodes: list[Node | None], key: str, path: str, depth: int) -> Iterator[Heading | Line]:
        fields = self.form.ordered(group)
        for child in sorted(fields, key=lambda f: (f.type == "list", f.type == "group")) if depth else fields:
            cells = [_member(node, child.key) for node in nodes]
            if child.key == group.declared.shorthand or not (any(cells) or path + child.key in self.offered):
                continue
            if child.type == "list" and "[" not in key and EACH not in key:
                is_flat = all(type(entry.value) is dict for entry in (cells[0] or Node(None)).children())
                page_for = self.turned_page if child.declared.in_rows and is_flat else self.list_page
                page_for(child, cells[0], key + child.key, path + child.key)
            elif child.type in LISTS:
                yield from self.numbered(child, cells, key + child.key, path + child.key, depth)
            elif child.is_indexed and EACH not in key and not (self.pages[-1].is_turned and "[" in key):
                yield from self.grid(child, cells, f"{key}{child.key}.{EACH}", f"{path}{child.key}.", depth)
            elif child.type == "group":
                yield Heading(child, depth)
                if word := child.fields.get(child.declared.shorthand or ""):
                    asked = self.or_asked(cells, nodes, key, child)
                    words = [cell if cell and (is_blank(cell) or type(cell.value) is str) else None for cell in asked]
                    words = [cell and (Node(None) if type(cell.value) is dict else cell) for cell in words]
                    yield Line(key + child.key, word, words, depth + 1, alternative=_WORD_OR_VALUES)
                yield from self.rows(child, cells, f"{key}{child.key}.", f"{path}{child.key}.", depth + 1)
            else:
                asked = self.or_asked(cells, nodes, key, child)
                yield Line(key + child.key, child, asked, depth, alternative=self.alternative(group, child))

    def or_asked(self, cells: list[Node | None], groups: list[Node | None], key: str, own: Field) -> list[Node | None]:
        """With a blank to fill where a finding waits for the input."""
        paths = (self.places.get(group, "?" if self.owner else key) + own.key for group in groups)
        return [cell or (Node(None) if path in self.missing else None) for cell, path in zip(cells, paths, strict=True)]

    def alternative(self, group: Field, own: Field) -> str:
        _ = self.form.language
        if group.declared.shorthand:
            return _VALUES_OR_WORD
        if others := [_(group.fields[key].label) for key in own.declared.or_else if key in group.fields]:
            return say("Either this, or: {others}.", others=", ".join(others))
        usual = next((other for other in group.fields.values() if own.key in other.declared.or_else), None)
        return say("One of the values that may stand in for: {other}.", other=_(usual.label)) if usual else ""

    def grid(self, group: Field, nodes: list[Node | None], key: str, path: str, depth: int) -> Iterator[Heading | Line]:
        """A column for each key of the index, and a row for each field that they share."""
        self.offer_alike(f"{path}{EACH}.", [f"{path}{name}." for name in group.fields])
        cells = [_member(node, name) for node in nodes for name in group.fields]
        yield Heading(group, depth, key=key)
        for row in self.rows(next(iter(group.fields.values())), cells, key + ".", f"{path}{EACH}.", depth + 1):
            yield row._replace(across=len(group.fields)) if isinstance(row, Line) else row

    def offer_alike(self, prefix: str, others: list[str]) -> None:
        """What is offered below any of the others is offered below the prefix."""
        self.offered |= {
            prefix + p.removeprefix(other) for p in self.offered for other in others if p.startswith(other)
        }

    def needs_naming(self, entries: list[Node | None], by: str) -> bool:
        """The block's key names the variant, but an entry with nothing else needs one filled cell to exist."""
        return any(
            entry and not is_blank(entry) and all(is_blank(child) for key, child in entry.value.items() if key != by)
            for entry in entries
        )

    def numbered(
        self, listing: Field, cells: list[Node | None], key: str, path: str, depth: int
    ) -> Iterator[Heading | Line]:
        """A list with a row, or rows, for each item: further dossiers, and lists within entries."""
        lists = [(cell and cell.value) or [] for cell in cells]
        count, has_groups = max(1, *map(len, lists)), listing.type == "list" and not listing.declared.from_file
        if has_groups:  # every item gets the same rows, and there is room for more
            self.offered |= {inner for own in lists for item in own for inner in _paths(item, path)}
            is_filled = any(cell and not is_blank(cell) for cell in cells)
            count = count + SPARE_COLUMNS if is_filled else BLANK_ITEMS
        for at in range(count):
            items: list[Node | None] = [own[at] if at < len(own) else None for own in lists]
            first = next(filter(None, items), Node(None))
            if listing.type == "dossiers" or not (has_groups or type(first.value) is dict):
                named = [self.sheet_for(listing, item) if item and type(item.value) is dict else item for item in items]
                shown = [item or (None if own else cell) for item, own, cell in zip(named, lists, cells, strict=True)]
                yield Line(f"{key}[{at + 1}]", listing, shown, depth, _NAMING)
            else:
                yield Heading(replace(listing, label=f"{self.form.language(listing.label)}: {at + 1}"), depth)
                every = self.form.entry_field(listing, Node({}))
                fields = Field(every.key, every.label, "group", Input(), fields=every.fields)
                yield from self.rows(fields, items, f"{key}[{at + 1}].", path + ".", depth + 1)

    def sheet_for(self, listing: Field, dossier: Node) -> Node:
        name = f"{listing.key.removesuffix('s').capitalize()[:12]} {len(self.further) + 1}"
        self.further.append((name, dossier))
        return Node(name)

    def new_page(self, listing: Field) -> Page:
        page = Page(
            self.sheet_name(listing),
            f"{self.owner}: {self.form.language(listing.label)}".removeprefix(": "),
            is_list=True,
        )
        page.hint = listing.declared.hint or ""
        self.pages.append(page)
        return page

    def turned_page(self, listing: Field, node: Node | None, key: str, path: str) -> None:
        """One block for entries of every variant."""
        page, entries = self.new_page(listing), list(node.children()) if node else []
        variants = [variant for name, variant in listing.variants.items() if f"{path}.{name}" in self.offered]
        groups = [listing, *variants, *(self.form.entry_field(listing, entry) for entry in entries)]
        fields = {name: child for group in groups for name, child in group.fields.items()}
        self.offer_alike(path + ".", [f"{path}.{name}." for name in listing.variants])
        page.is_turned, page.columns = True, len(entries) + SPARE_ROWS
        cells: list[Node | None] = [_unnamed(entry, listing.declared.by) for entry in entries]
        rows = self.rows(replace(listing, fields=fields), cells or [None], f"{key}[].", path + ".", 1)
        page.rows = [row for row in rows if isinstance(row, Line)]

    def list_page(self, listing: Field, node: Node | None, key: str, path: str) -> None:
        page = self.new_page(listing)
        by, entries = listing.declared.by, list(enumerate((node and node.value) or [], 1))
        blocks: dict[str, list[tuple[int, Node]]] = {}
        for position, entry in entries:
            if type(entry.value) is str:
                page.rows.append(Line(f"{key}[{position}]", listing, [entry], hint=_NAMING))
            else:
                group = self.form.entry_field(listing, entry)
                blocks.setdefault(group.key if group.type == "variant" else "", []).append((position, entry))
        for name in listing.variants if by else [""]:
            if f"{path}.{name}".rstrip(".") in self.offered:
                blocks.setdefault(name, [])
        in_blocks = [position for block in blocks.values() for position, _ in block]
        is_interleaved = bool(page.rows) or in_blocks != sorted(in_blocks)
        for name, block in blocks.items():
            group = listing.variants.get(name) or self.form.entry_field(listing, Node({}))
            prefix = f"{key}[{by}={name}]." if name else f"{key}[]."
            page.rows.append(Heading(group, 0, note_of(block[0][1]) if block else ""))
            cells: list[Node | None] = [_unnamed(entry, by) for _, entry in block]
            rows = self.rows(group, cells or [None], prefix, f"{path}.{name}".rstrip(".") + ".", 1)
            implied = listing.fields[by] if by and name and not self.needs_naming(cells, by) else None
            page.rows += (row for row in rows if row.field is not implied)
            if is_interleaved and block:
                page.rows.append(Line(prefix + POSITION, _POSITION, [Node(str(at)) for at, _ in block], 1))
        page.columns = max(map(len, blocks.values()), default=0) + SPARE_COLUMNS

    def sheet_name(self, listing: Field) -> str:
        label = re.sub(r"[][:*?/\\']", " ", self.form.language(listing.label))
        name = f"{self.owner} {label}".strip()[:MAX_SHEET_NAME].strip()
        if is_own(name) or name.casefold() in (page.name.casefold() for page in self.pages):
            return f"{self.owner} List {len(self.pages)}".strip()
        return name


def _member(group: Node | None, key: str) -> Node | None:
    return group.value.get(key) if group and type(group.value) is dict else None


def _groups(node: Node, path: str) -> Iterator[tuple[Node, str]]:
    if type(node.value) is dict:
        yield node, path and path + "."
        for key, child in node.value.items():
            yield from _groups(child, f"{path}.{key}".lstrip("."))
    for at, child in enumerate(node.value) if type(node.value) is list else ():
        yield from _groups(child, f"{path}[{at}]")


def _paths(node: Node, path: str) -> Iterator[str]:
    yield path
    for key, child in node.value.items() if type(node.value) is dict else ():
        yield from _paths(child, f"{path}.{key}")


def _unnamed(entry: Node, by: str | None) -> Node:
    """An entry that is only offered leaves its column empty, so that it does not exist until it is filled."""
    return Node({key: node for key, node in entry.value.items() if key != by}) if note_of(entry) else entry

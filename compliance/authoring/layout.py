"""A dossier arranged as sheets of rows, each row a key with a cell for each entry."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from compliance.authoring.form import LISTS, Form, is_blank, note_of
from compliance.errors import say
from compliance.reading.tree import Node
from compliance.reading.workbook_rows import POSITION, is_own
from compliance.rulebook.models import Input
from compliance.values.fields import Field

MAIN_SHEET = "Dossier"
MAX_SHEET_NAME = 31
SPARE_COLUMNS = 2

_POSITION = Field(
    POSITION,
    say("Position in the list"),
    "count",
    Input(hint=say("Keeps the order among the blocks of this sheet. A new entry needs none.")),
)
_NAMING = say("The name of a file beside this workbook, or of the first of the sheets that hold it.")


class Heading(NamedTuple):
    field: Field
    depth: int
    note: str = ""


class Line(NamedTuple):
    key: str
    field: Field
    cells: list[Node | None]  # None where the entry does not ask for it
    depth: int = 0
    hint: str | None = None  # in place of the field's own


@dataclass
class Page:
    name: str
    title: str
    hint: str = ""
    columns: int = 1
    is_list: bool = False
    rows: list[Heading | Line] = field(default_factory=list)


class Layout:
    """`offered` holds the paths, such as `tests.type1.nox`, that get a row although the dossier has no such key."""

    def __init__(self, form: Form, offered: frozenset[str] = frozenset()) -> None:
        self.form = form
        self.offered = {
            ".".join(parts[:end]) for path in offered for parts in [path.split(".")] for end in range(1, len(parts) + 1)
        }
        self.pages: list[Page] = []
        self.further: list[tuple[str, Node]] = []

    def of(self, tree: Node) -> list[Page]:
        self.dossier(tree, "")
        self.offered = set()
        for name, inner in self.further:  # grows as dossiers name others
            self.dossier(inner, name)
        return self.pages

    def dossier(self, tree: Node, owner: str) -> None:
        self.owner = owner
        page = Page(owner or MAIN_SHEET, owner or self.form.title or MAIN_SHEET)
        self.pages.append(page)
        page.rows = list(self.rows(self.form.inputs, [tree], "", "", 0))

    def rows(self, group: Field, nodes: list[Node | None], key: str, path: str, depth: int) -> Iterator[Heading | Line]:
        fields = self.form.ordered(group)
        for child in sorted(fields, key=lambda f: f.type == "group") if depth else fields:
            cells = [node.value.get(child.key) if node and type(node.value) is dict else None for node in nodes]
            if child.key == group.declared.shorthand or not (any(cells) or path + child.key in self.offered):
                continue
            if child.type == "list" and "[" not in key:
                self.list_page(child, cells[0], key + child.key, path + child.key)
            elif child.type in LISTS:
                yield from self.numbered(child, cells, key + child.key, depth)
            elif child.type == "group":
                yield Heading(child, depth)
                if word := child.fields.get(child.declared.shorthand or ""):
                    words = [cell if cell and type(cell.value) is str else Node(None) for cell in cells]
                    yield Line(key + child.key, word, list(words), depth + 1)
                yield from self.rows(child, cells, f"{key}{child.key}.", f"{path}{child.key}.", depth + 1)
            else:
                yield Line(
                    key + child.key, child, [cell or (None if key.count("[") else Node(None)) for cell in cells], depth
                )

    def needs_naming(self, entries: list[Node | None], by: str) -> bool:
        """The block's key names the variant, but an entry with nothing else needs one filled cell to exist."""
        return any(
            entry and not is_blank(entry) and all(is_blank(child) for key, child in entry.value.items() if key != by)
            for entry in entries
        )

    def numbered(self, listing: Field, cells: list[Node | None], key: str, depth: int) -> Iterator[Heading | Line]:
        """A list with a row, or rows, for each item: further dossiers, and lists within entries."""
        lists = [(cell and cell.value) or [] for cell in cells]
        for at in range(max(1, *map(len, lists))):
            items: list[Node | None] = [own[at] if at < len(own) else None for own in lists]
            first = next(filter(None, items), Node(None))
            if listing.type == "dossiers" or type(first.value) is not dict:
                named = [self.sheet_for(listing, item) if item and type(item.value) is dict else item for item in items]
                shown = [item or (None if own else cell) for item, own, cell in zip(named, lists, cells, strict=True)]
                yield Line(f"{key}[{at + 1}]", listing, shown, depth, _NAMING)
            else:
                yield Heading(listing, depth)
                every = self.form.entry_field(listing, Node({}))
                fields = Field(every.key, every.label, "group", Input(), fields=every.fields)
                yield from self.rows(fields, items, f"{key}[{at + 1}].", "-", depth + 1)

    def sheet_for(self, listing: Field, dossier: Node) -> Node:
        name = f"{listing.key.removesuffix('s').capitalize()[:12]} {len(self.further) + 1}"
        self.further.append((name, dossier))
        return Node(name)

    def list_page(self, listing: Field, node: Node | None, key: str, path: str) -> None:
        page = Page(self.sheet_name(listing), f"{self.owner}: {listing.label}".removeprefix(": "), is_list=True)
        page.hint = listing.declared.hint or ""
        self.pages.append(page)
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
        label = re.sub(r"[][:*?/\\']", " ", listing.label)
        name = f"{self.owner} {label}".strip()[:MAX_SHEET_NAME].strip()
        if is_own(name) or name.casefold() in (page.name.casefold() for page in self.pages):
            return f"{self.owner} List {len(self.pages)}".strip()
        return name


def _unnamed(entry: Node, by: str | None) -> Node:
    """An entry that is only offered leaves its column empty, so that it does not exist until it is filled."""
    return Node({key: node for key, node in entry.value.items() if key != by}) if note_of(entry) else entry

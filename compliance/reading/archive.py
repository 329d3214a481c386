"""The XML parts of a workbook, with the limits checked before anything is unpacked."""

import posixpath
import re
import secrets
import zlib
from collections.abc import Callable, Iterator
from io import BytesIO
from typing import NoReturn
from xml.parsers import expat
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile

from compliance.errors import InvalidInput, Problem, say
from compliance.reading.budget import Budget, OverBudget
from compliance.reading.files import refuse_oversize
from compliance.watching import tick

MAX_GROWTH = 12  # unpacked, a workbook may be this many times the size allowed for the file
MAX_RATIO = 100  # sheets of real data pack about tenfold
MAX_PARTS = 5000
SMALL_PART = 1_000_000
CHUNK = 1 << 16

_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_END_OF_CELLS = re.compile(rb"</([\w.-]{1,40}:|)sheetData\s*>")
_DAMAGE = (BadZipFile, zlib.error, expat.ExpatError, EOFError, OSError, LookupError, ValueError, RuntimeError)

# Calls for each tag are most of the time that a long sheet takes. So cells in the plainest form are wrapped in an
# instruction, whose name no file can know, and the parser hands a whole run of them over at once.
# No group is possessive: before Python 3.11.5 such a group keeps the part of a cell that it then failed on.
_PLAIN_CELLS = re.compile(
    rb'(?:<c r="[A-Z]{1,3}+\d++"(?: s="\d++"|)(?: t="\w++"|)'
    rb"(?:><v>[^<&?]*+</v></c>|><is><t>[^<&?]*+</t></is></c>|/>))+"
)
_WRAPPER = f"cells{secrets.token_hex(8)}"

Attributes = dict[str, str]


class LocalNames(dict[str, str]):
    """XML names without their prefix, which differs between the programs that write workbooks."""

    def __missing__(self, name: str) -> str:
        self[name] = name.rpartition(":")[2]
        return self[name]


def _wrapped(cells: re.Match[bytes]) -> bytes:
    return b"<?%b %b?>" % (_WRAPPER.encode(), cells[0])


class Archive:
    def __init__(self, data: bytes, file: str, max_bytes: int, max_elements: int, budget: Budget | None = None) -> None:
        self.file, self.max_elements, self.budget = file, max_elements, budget or Budget()
        refuse_oversize(data, file, max_bytes)
        if data.startswith(_OLD_OFFICE):
            if "EncryptedPackage".encode("utf-16-le") in data:
                self.refuse(say("The workbook is protected by a password. Save a copy without one."))
            self.refuse(say("This is an old .xls workbook, or one with a password. Save it as .xlsx, without one."))
        if not data.startswith(b"PK"):
            self.refuse(say("This is not an .xlsx workbook. Open it in a spreadsheet program and save it as one."))
        try:
            self.zip = ZipFile(BytesIO(data))
        except _DAMAGE:
            self.damaged()
        parts = self.zip.infolist()
        self.parts = {part.filename.replace("\\", "/").lstrip("/").lower(): part for part in parts}
        # The stated sizes can be trusted here: zipfile never unpacks more than a part states.
        if any(part.file_size > max(SMALL_PART, MAX_RATIO * part.compress_size) for part in parts):
            self.refuse(say("The workbook is compressed over {ratio}-fold, which real data never is.", ratio=MAX_RATIO))
        if len(parts) > MAX_PARTS or sum(part.file_size for part in parts) > MAX_GROWTH * max_bytes:
            size = MAX_GROWTH * max_bytes // 10**6
            self.refuse(say("Unpacked, the workbook is larger than the {size} MB allowed.", size=size))
        if any(part.compress_type not in (ZIP_STORED, ZIP_DEFLATED) for part in parts):
            self.damaged()
        self.max_unpacked = self.skippable = MAX_GROWTH * max_bytes

    def refuse(self, message: str) -> NoReturn:
        raise InvalidInput(Problem(message, self.file)) from None

    def damaged(self, *_: object) -> NoReturn:
        self.refuse(say("The workbook is damaged. Open it in a spreadsheet program and save it again as .xlsx."))

    def parse(
        self,
        part: str,
        start: Callable[[str, Attributes], None],
        end: Callable[[str], None] | None = None,
        text: Callable[[str], None] | None = None,
        *,
        after_cells: bool = False,
        plain_cells: Callable[[str], None] | None = None,
    ) -> Iterator[None]:
        """Calls the handlers, and pauses after each chunk so that a sheet is never held whole."""
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartDoctypeDeclHandler = self.damaged  # no entities, so none can expand
        parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
        if plain_cells:
            parser.ProcessingInstructionHandler = lambda name, cells: name == _WRAPPER and plain_cells(cells)
        try:
            with self.zip.open(self.parts[part.lower()]) as stream:
                chunks = iter(lambda: stream.read(CHUNK), b"")
                for chunk in self._after_cells(chunks) if after_cells else chunks:
                    tick()
                    self.budget.elements += chunk.count(b"<")
                    self.budget.unpacked += len(chunk)
                    if self.budget.elements > self.max_elements or self.budget.unpacked > self.max_unpacked:
                        message = say("The workbook holds too many cells. Delete the unused rows and columns.")
                        raise OverBudget(Problem(message, self.file))
                    parser.Parse(_PLAIN_CELLS.sub(_wrapped, chunk) if plain_cells else chunk, False)
                    yield
            parser.Parse(b"", True)
        except _DAMAGE:
            self.damaged()
        yield

    def _after_cells(self, chunks: Iterator[bytes]) -> Iterator[bytes]:
        """A sheet without its cells, which are slow to parse. What it says of merges comes after them."""
        seen = b""
        for chunk in chunks:
            seen = seen[-100:] + chunk
            if b"sheetData" in seen and (found := _END_OF_CELLS.search(seen)):
                yield b"<" + found[1] + b"worksheet>" + seen[found.end() :]
                yield from chunks
                return
            self.skippable -= len(chunk)
            if self.skippable < 0 or b"\0" in chunk:  # in UTF-16 the end would be missed
                self.damaged()
        yield b"<worksheet/>"

    def elements(self, part: str, *, after_cells: bool = False) -> list[tuple[str, Attributes]]:
        """Every element of a small part, in order."""
        found: list[tuple[str, Attributes]] = []
        local = LocalNames()

        def start(name: str, attributes: Attributes) -> None:
            found.append((local[name], {local[key]: value for key, value in attributes.items()}))

        for _ in self.parse(part, start, after_cells=after_cells):
            pass
        return found

    def related(self, part: str) -> dict[str, tuple[str, str]]:
        """The parts that one refers to, by id: the kind of each, and its name."""
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", name + ".rels")
        links = [link for _, link in self.elements(listing)] if listing.lower() in self.parts else []
        return {
            link["Id"]: (
                link["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, link["Target"])).lstrip("/"),
            )
            for link in links
            if {"Id", "Type", "Target"} <= link.keys()
        }

"""Screens a register once, and writes it in any number of formats."""

from collections.abc import Callable, Iterable
from io import BytesIO
from typing import BinaryIO, Protocol

from compliance.screening.findings import ScreenedRow
from compliance.screening.json_lines import Writer as JsonLinesWriter
from compliance.screening.screening import Screening
from compliance.screening.summary import Summary
from compliance.screening.tables import CsvWriter, WorkbookWriter
from compliance.screening.text import write as as_text
from compliance.screening.view import View

FORMATS = {"text": ".txt", "jsonl": ".jsonl", "csv": ".csv", "xlsx": ".xlsx", "html": ".html"}


class Writer(Protocol):
    def add(self, row: ScreenedRow) -> None: ...

    def close(self) -> None: ...


class _AtTheEnd:
    """For the formats that need only the summary."""

    def __init__(self, screening: Screening, stream: BinaryIO, write: Callable[[View], str]) -> None:
        self.screening, self.stream, self.write = screening, stream, write

    def add(self, row: ScreenedRow) -> None:
        pass

    def close(self) -> None:
        self.stream.write(self.write(View(self.screening)).encode(errors="replace"))


def _page(view: View) -> str:
    from compliance.report.templates import page

    return page("screening.html", view.language, view=view)


def _writer(format: str, screening: Screening, stream: BinaryIO) -> Writer:
    if format in ("text", "html"):
        return _AtTheEnd(screening, stream, as_text if format == "text" else _page)
    writers: dict[str, Callable[[Screening, BinaryIO], Writer]]
    writers = {"jsonl": JsonLinesWriter, "csv": CsvWriter, "xlsx": WorkbookWriter}
    return writers[format](screening, stream)


def write(screening: Screening, outputs: Iterable[tuple[str, BinaryIO]]) -> Summary:
    """`outputs` pairs each of FORMATS that is wanted with its stream. Rows are written as they are screened."""
    writers = [_writer(format, screening, stream) for format, stream in outputs]
    for row in screening.rows():
        for writer in writers:
            writer.add(row)
    for writer in writers:
        writer.close()
    return screening.summary


def render(screening: Screening, *formats: str) -> dict[str, bytes]:
    """The same in memory. With no format it only completes `screening.summary`."""
    streams = {format: BytesIO() for format in formats}
    write(screening, streams.items())
    return {format: stream.getvalue() for format, stream in streams.items()}

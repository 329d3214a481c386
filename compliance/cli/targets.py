"""Where the reports of `check` go: standard output, one file, or a folder with an index."""

import sys
from contextlib import ExitStack
from pathlib import Path
from typing import BinaryIO

from compliance.batch import Checked, refuse_replacing_dossiers
from compliance.cli.shared import format_of
from compliance.errors import InvalidInput, Problem, WriteFailed, printable
from compliance.report import FORMATS
from compliance.report.files import atomic_file, refuse_overwriting, write_atomically, write_failure
from compliance.report.index import write_index
from compliance.translation import Language

ENDINGS = {ending: format for format, (_, ending) in FORMATS.items()} | {".htm": "html"}
ONE_TO_A_FILE = ("html", "pdf")
INDEX = "index.html"


class Target:
    """Standard output, or one file. Several reports follow each other; in JSON and JUnit they form one document."""

    def __init__(self, path: Path | None, format: str, files: list[Path]) -> None:
        self.path, self.format, self.files = path, format, files
        self.written = path
        self.count = 0

    def open(self, stack: ExitStack, language: Language) -> None:
        self.stack = stack
        self.stream: BinaryIO | None = None

    def add(self, checked: Checked) -> None:
        if self.path:
            refuse_overwriting([self.path], checked.named)
            is_for_people = self.format not in ("json", "jsonl", "junit")
            if len(self.files) == 1 and checked.errors and is_for_people and self.path.exists():
                self.written = None  # an earlier report is worth more than a list of errors, which is shown anyway
                return
        if self.stream is None:
            self.stream = self.stack.enter_context(atomic_file(self.path)) if self.path else sys.stdout.buffer
        self.count += 1
        try:
            self.stream.write(self._as_one_of_many(checked) if len(self.files) > 1 else checked.reports[self.format])
            self.stream.flush()
        except BrokenPipeError:
            raise
        except OSError as error:
            raise write_failure(error, self.path or "stdout") from None

    def _as_one_of_many(self, checked: Checked) -> bytes:
        report, is_first, is_last = checked.reports[self.format], self.count == 1, self.count == len(self.files)
        if self.format == "junit":
            from compliance.report.junit import CLOSING, OPENING

            return report[0 if is_first else len(OPENING) : None if is_last else -len(CLOSING)]
        if self.format == "json":
            return (b"[" if is_first else b"") + report.rstrip() + (b"]\n" if is_last else b",\n")
        if self.format == "jsonl":
            return report
        name = printable(checked.file)
        heading = f"── {name}\n" if self.format == "text" else f"    {name}\n\n"  # indented, it stays plain text
        return heading.encode() + report + b"\n"


class FolderTarget(Target):
    def __init__(self, path: Path, format: str, files: list[Path]) -> None:
        super().__init__(path, format, files)
        self.folder, self.written = path, path / INDEX
        self.names = _report_names(files, FORMATS[format][1])
        self.rows: list[tuple[str, Checked]] = []
        refuse_overwriting([path / name for name in self.names], files)
        refuse_replacing_dossiers(path / name for name in self.names)

    def open(self, stack: ExitStack, language: Language) -> None:
        try:
            self.folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            kind = InvalidInput if isinstance(error, FileExistsError | NotADirectoryError) else WriteFailed
            raise kind(Problem(f"The folder cannot be made: {error.strerror}.", str(self.folder))) from None
        self.language = language
        stack.push(self._close)

    def add(self, checked: Checked) -> None:
        name = self.names[len(self.rows)]
        refuse_overwriting([self.folder / name], checked.named)
        if not self.rows and len(self.files) > 1:
            self._write_index()  # if the run is killed outright, an earlier run's index must not vouch for it
        self._write(name, checked.reports[self.format])
        self.rows.append((name, checked._replace(reports={}, errors=(), named=())))

    def _close(self, _kind: object, error: BaseException | None, _traceback: object) -> None:
        if self.rows or isinstance(error, KeyboardInterrupt):
            self._write_index()

    def _write_index(self) -> None:
        self._write(INDEX, write_index(self.rows, self.language, len(self.files)).encode(errors="replace"))

    def _write(self, name: str, data: bytes) -> None:
        try:
            write_atomically(self.folder / name, data)
        except InvalidInput as error:  # the call did not choose this name
            raise WriteFailed(error.problems) from None


def targets_for(outputs: tuple[Path, ...], format: str | None, files: list[Path]) -> list[Target]:
    refuse_overwriting(outputs, files)
    refuse_replacing_dossiers(outputs)
    targets = [
        FolderTarget(path, format or "html", files)
        if path.is_dir() or not path.suffix
        else Target(path, format_of(path, ENDINGS), files)
        for path in dict.fromkeys(outputs)
    ] or [Target(None, format or "text", files)]
    for target in targets:
        if type(target) is Target and target.format in ONE_TO_A_FILE and len(files) > 1:
            message = f"A file of format {target.format} holds one report. For several dossiers give -o a folder."
            raise InvalidInput(Problem(message, str(target.path or "")))
    return targets


def _report_names(files: list[Path], ending: str) -> list[str]:
    """Each dossier's own name, numbered where two would be the same."""
    taken, names = {INDEX: 1}, []
    for file in files:
        # Within the length that any disk takes, and without bytes that no link can spell.
        stem = "".join(char if char.isprintable() else "_" for char in file.stem).encode()[:200].decode(errors="ignore")
        name = first = stem + ending
        while name.lower() in taken:
            taken[first.lower()] += 1
            name = f"{stem}-{taken[first.lower()]}{ending}"
        taken[name.lower()] = 1
        names.append(name)
    return names

"""Tells dossiers from other files: to list those of a folder, and to keep reports from replacing them."""

import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from compliance.dossier.decisions import FILE_KEYS
from compliance.dossier.loading import read_tree
from compliance.dossier.recognition import DOSSIER_KEYS
from compliance.errors import InvalidInput, Problem
from compliance.reading.files import encoding_of, open_file, read_bytes
from compliance.reading.tree import fold

# The last is refused with advice, not passed over.
ENDINGS = (".yaml", ".yml", ".json", ".xml", ".xlsx", ".xlsm", ".xls")

_STORED_RESULT = re.compile(r'[\s\[]*\{\s*"format": ?1,\s*"dossier":|(<\?xml[^>]*>)?\s*<testsuites?\b')
_DOSSIER_KEY = re.compile(rf'(?:{"|".join(DOSSIER_KEYS)})"?:')


def dossiers_in(paths: Iterable[Path], leave_out: Path | None = None) -> list[Path]:
    """Files as given. Of a folder, every dossier in it and below; what is plainly something else is passed over."""
    found: list[Path] = []
    for path in paths:
        if not path.is_dir():
            found.append(path)
            continue
        inside = sorted(_dossiers_below(path, os.path.realpath(leave_out) if leave_out else None))
        if not inside:
            raise InvalidInput(Problem(f"The folder holds no dossier ({', '.join(ENDINGS)}).", str(path)))
        found += inside
    return found


def _dossiers_below(top: Path, leave_out: str | None) -> Iterator[Path]:
    """What cannot be read, be it a folder or a pipe, is listed too: it is then reported, not overlooked."""
    unreadable: list[OSError] = []
    for folder, folders, names in os.walk(top, onerror=unreadable.append):
        folders[:] = [name for name in folders if name[0] != "." and os.path.realpath(Path(folder, name)) != leave_out]
        files = (Path(folder, name) for name in names if not name.startswith((".", "~$")))
        yield from (file for file in files if file.suffix.lower() in ENDINGS and not _is_part_or_result(file))
    yield from (Path(error.filename) for error in unreadable)


def _is_part_or_result(file: Path) -> bool:
    """A stored result, decisions, or a fuel analysis: that has the key `fuel`, and none that marks a dossier."""
    start = _start_of(file)
    if _STORED_RESULT.match(start):
        return True
    if file.suffix.lower().startswith((".xls", ".xml")) or _DOSSIER_KEY.search(start):
        return False
    keys = _own_keys(file)
    return keys.isdisjoint(DOSSIER_KEYS) and ("fuel" in keys or keys >= set(map(fold, FILE_KEYS)))


def refuse_replacing_dossiers(outputs: Iterable[Path]) -> None:
    """A report may replace an earlier report, but not a dossier that happens to have its name."""
    for path in outputs:
        if path.suffix.lower() not in (".json", ".xlsx", ".xml") or _STORED_RESULT.match(_start_of(path)):
            continue
        is_message = path.suffix.lower() == ".xml" and "<" in _start_of(path)
        if is_message or not _own_keys(path).isdisjoint(DOSSIER_KEYS):
            raise InvalidInput(Problem("This file is a dossier. Choose another name for the output.", str(path)))


def _start_of(file: Path) -> str:
    try:
        with open_file(file) as opened:
            data = opened.read(2000)
    except (OSError, InvalidInput):
        return ""
    return data.decode(encoding_of(data) or "utf-8", "ignore")


def _own_keys(file: Path) -> set[str]:
    try:
        tree = read_tree(read_bytes(file), str(file), []).value
    except InvalidInput:
        return set()
    return set(map(fold, tree)) if type(tree) is dict else set()

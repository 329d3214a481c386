"""Writes output files whole or not at all."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from compliance.dossier.loading import read_tree
from compliance.errors import InvalidInput, Problem
from compliance.reading.files import read_bytes
from compliance.reading.tree import fold


@contextmanager
def atomic_file(path: Path) -> Iterator[BinaryIO]:
    """The file takes its name only once it is complete; until then an earlier one stays as it is."""
    target = path.resolve()
    partial = target.with_name(f".{os.getpid()}-{target.name[:100]}.part")
    try:
        if target.exists() and not target.is_file():
            raise InvalidInput(Problem("This is not an ordinary file, so nothing can be written to it.", str(path)))
        with partial.open("xb") as file:
            yield file
        partial.replace(target)
    except OSError as error:
        raise InvalidInput(Problem(f"The file cannot be written: {error.strerror}.", str(path))) from None
    finally:
        if os.path.lexists(partial):
            partial.unlink()


def write_atomically(path: Path, data: bytes) -> None:
    with atomic_file(path) as file:
        file.write(data)


def refuse_overwriting(outputs: Iterable[Path], inputs: Iterable[str | Path]) -> None:
    existing = {path.resolve(): path for path in outputs if path.exists()}
    for source in inputs if existing else ():
        if output := existing.get(Path(source).resolve()):
            raise InvalidInput(
                Problem("This is one of the input files. Choose another name for the output.", str(output))
            )


def refuse_replacing_dossiers(outputs: Iterable[Path]) -> None:
    """A report may replace an earlier report, but not a dossier that happens to have its name."""
    for path in outputs:
        if path.suffix.lower() in (".json", ".xlsx") and path.is_file():
            try:
                keys = read_tree(read_bytes(path), str(path), []).value
            except InvalidInput:
                continue
            if type(keys) is dict and not {"vehicle", "regulation"}.isdisjoint(map(fold, keys)):
                raise InvalidInput(Problem("This file is a dossier. Choose another name for the output.", str(path)))

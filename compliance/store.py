"""Keeps checked rules, their functions and templates between runs. Whatever is wrong with it costs only time."""

import io
import os
import pickle
import sys
import zlib
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from functools import cache
from hashlib import sha256
from importlib import import_module
from pathlib import Path
from typing import Any, Generic, TypeVar

from platformdirs import user_cache_path

from compliance import collector
from compliance.resources import shipped

Kept = TypeVar("Kept")
MAX_ENTRIES = 200
# All that shapes what is kept.
_CODE = ("errors.py", "store.py", "watching.py", "values", "reading", "formulas", "rulebook", "engine")
_LIBRARY_CLASSES = {
    ("datetime", "date"),
    ("fractions", "Fraction"),
    ("pathlib", "PosixPath"),
    ("pathlib", "WindowsPath"),
}


class Packed(Generic[Kept]):
    """A part that most runs never look at. It comes out of the store as bytes, and is unpacked on demand."""

    def __init__(self, value: Kept | bytes) -> None:
        self._value = value

    @property
    def value(self) -> Kept:
        if isinstance(self._value, bytes):
            self._value = unpacked(zlib.decompress(self._value))
        assert not isinstance(self._value, bytes)
        return self._value

    def __reduce__(self) -> tuple[object, tuple[bytes]]:
        value = self._value
        return Packed, (value if isinstance(value, bytes) else zlib.compress(pickle.dumps(value), 1),)


@cache
def _own(module: str, name: str) -> object:
    package, part, *_ = *module.split("."), ""
    is_own = package == "compliance" and (part in _CODE or f"{part}.py" in _CODE)
    is_allowed = is_own or (package, name) in _LIBRARY_CLASSES
    found = getattr(import_module(module), name) if is_allowed else None
    if getattr(found, "__module__", None) != module:
        raise pickle.UnpicklingError(name)
    return found


class _Unpickler(pickle.Unpickler):
    """Makes only this package's own records, so a file put into the store cannot name other code."""

    named: Callable[..., object]
    find_class = staticmethod(_own)

    def persistent_load(self, name: object) -> object:
        return self.named(name)


class _Pickler(pickle.Pickler):
    name_of: Callable[[object], object]

    def persistent_id(self, part: object) -> object:
        return self.name_of(part)


def packed(value: object, name_of: Callable[[object], object]) -> bytes:
    """A part that `name_of` has a name for is left out, and must be handed to `unpacked` under that name."""
    writer = _Pickler(stream := io.BytesIO())
    writer.name_of = name_of
    writer.dump(value)
    return stream.getvalue()


def unpacked(data: bytes, named: Callable[..., object] = ().__getitem__) -> Any:
    reader = _Unpickler(io.BytesIO(data))
    reader.named = named
    return reader.load()


def digest_of(paths: Iterable[Path]) -> str:
    """Of what the files hold, and of which files the folders hold."""
    digest = sha256()
    for path in paths:
        try:
            is_folder = path.is_dir()
            content = repr(sorted(each.name for each in path.iterdir())).encode() if is_folder else path.read_bytes()
        except OSError:
            content = b""
        digest.update(b"%d:%b" % (len(content), content))
    return digest.hexdigest()


@cache
def _code_digest() -> str:
    parts = [Path(__file__).parent / part for part in _CODE]
    paths = (path for part in parts for path in (part.iterdir() if part.is_dir() else [part]))
    return digest_of(sorted((path for path in paths if path.name.endswith((".py", ".yaml"))), key=str))


def _place(key: str) -> Path:
    name = sha256(f"{sys.version} {shipped('rules')} {_code_digest()} {key}".encode(errors="replace")).hexdigest()
    return user_cache_path("compliance", appauthor=False) / name[:40]


def fetch(key: str, kind: type[Kept], shared: Sequence[object] = ()) -> Kept | None:
    try:
        with _place(key).open("rb") as file:
            seal, data = file.read(4), file.read()
        with collector.made_to_stay():
            found = unpacked(data, shared.__getitem__) if _seal(key, data) == seal else None
    except Exception:  # a damaged pickle can raise anything
        found = None
    return found if isinstance(found, kind) else None


def keep(key: str, value: object, shared: Sequence[object] = ()) -> None:
    """The `shared` objects are not stored, but handed to `fetch` again."""
    positions = {id(each): position for position, each in enumerate(shared)}
    with suppress(OSError, RuntimeError):  # the latter if there is no home folder, or the rules nest too deep
        place, data = _place(key), packed(value, lambda part: positions.get(id(part)))
        place.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        partial = place.with_suffix(f".{os.getpid()}")
        partial.write_bytes(_seal(key, data) + data)
        partial.replace(place)
        for old in sorted(place.parent.iterdir(), key=lambda path: -path.stat().st_mtime)[MAX_ENTRIES:]:
            old.unlink()


def kept(key: str, kind: type[Kept], make: Callable[[], Kept], shared: Sequence[object] = ()) -> Kept:
    """`key` must change whenever what `make` gives would."""
    found = fetch(key, kind, shared)
    if found is None:
        keep(key, found := make(), shared)
    return found


def _seal(key: str, data: bytes) -> bytes:
    """Tells damage, and an entry that was put in another's place."""
    return zlib.crc32(data, zlib.crc32(_place(key).name.encode())).to_bytes(4)

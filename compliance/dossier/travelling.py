"""The series that a dossier names cannot be written in place, so they go with it to another folder."""

from itertools import count
from pathlib import Path

from compliance.dossier.loading import Folder


class MovingFolder(Folder):
    """For a dossier that is to be written as `target`. It notes what is read, and what must be copied."""

    def __init__(self, target: Path) -> None:
        super().__init__()
        self.target = target
        self.inputs: dict[str, bytes] = {}
        self.copies: dict[Path, bytes] = {}

    def read(self, file: str) -> bytes:
        self.inputs[file] = super().read(file)
        return self.inputs[file]

    def new_name(self, name: str, file: str) -> str:
        """Its path from the target's folder if it lies within. A copy never takes the place of another file."""
        source, folder = Path(file).parent.resolve() / Path(file).name, self.target.parent.resolve()
        if source.is_relative_to(folder):
            return source.relative_to(folder).as_posix()
        names = (source.with_stem(f"{source.stem}-{n}" if n > 1 else source.stem).name for n in count(1))
        return next(name for name in names if self._takes(self.target.with_name(name), self.inputs[file]))

    def _takes(self, path: Path, data: bytes) -> bool:
        if path.exists() or path.is_symlink():
            return path.is_file() and path.stat().st_size == len(data) and path.read_bytes() == data
        return path != self.target and self.copies.setdefault(path, data) == data

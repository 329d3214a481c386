"""A copy of the rules to edit, set up for an editor."""

import json
import shutil
from pathlib import Path
from tempfile import TemporaryDirectory

from compliance.errors import InvalidInput, Problem
from compliance.reading.files import decode
from compliance.rulebook.folders import AMENDMENTS, Rulebook
from compliance.rulebook.source_files import is_test_file
from compliance.workbench.schemas import dossier_schema, rule_file_schema, rule_test_schema

MODELINE = "# yaml-language-server: $schema="


def export(rulebook: Rulebook, folder: Path) -> None:
    """Drafts become amendments of the copy."""
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise InvalidInput(Problem("Something is here already. Name a new or empty folder.", str(folder)))
    schemas = {"rules": rule_file_schema(), "tests": rule_test_schema(), "dossier": dossier_schema(rulebook)}
    sources = {path.relative_to(rulebook.folder): path for path in sorted(rulebook.folder.rglob("*")) if path.is_file()}
    for number, layer in enumerate(rulebook.draft_layers, 1):
        own = [file.path for file in layer.files if not file.path.is_relative_to(rulebook.folder)]
        own += [Path(path) for file in layer.files if file.path in own for _, path in file.attached.values()]
        sources |= {Path(layer.amendment.pack, AMENDMENTS, f"draft-{number}", path.name): path for path in own}
    try:
        folder.resolve().parent.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(dir=folder.resolve().parent) as scratch:
            copy = Path(scratch, "rules")
            for name, source in sources.items():
                (copy / name).parent.mkdir(parents=True, exist_ok=True)
                (copy / name).write_bytes(_with_modeline(source, name, source in rulebook.files))
            (copy / "schemas").mkdir(exist_ok=True)
            for kind, schema in schemas.items():
                (copy / "schemas" / f"{kind}.schema.json").write_text(json.dumps(schema, indent=1) + "\n")
            folder.mkdir(exist_ok=True)
            for made in sorted(copy.iterdir()):
                shutil.move(made, folder)
    except OSError as error:
        raise InvalidInput(Problem(f"The copy cannot be written: {error.strerror}.", str(folder))) from None


def _with_modeline(source: Path, name: Path, is_rule_file: bool) -> bytes:
    """The comment by which an editor finds a file's schema."""
    data = source.read_bytes()
    if not (is_rule_file or is_test_file(source)):
        return data
    text = decode(data, str(source))
    schema = f"{'../' * (len(name.parts) - 1)}schemas/{'rules' if is_rule_file else 'tests'}.schema.json"
    return (text if text.startswith(MODELINE) else f"{MODELINE}{schema}\n{text}").encode()

"""`compliance verify` and `compliance compare`."""

from datetime import date
from pathlib import Path

import click

from compliance import verification
from compliance.api import check
from compliance.cli.shared import PATH, as_of_option, decisions_option, rulebook_option, show_differences
from compliance.differences import Stored, as_stored, changed_entries, changed_inputs
from compliance.engine.result import EXIT_CODES, Result
from compliance.errors import InvalidInput
from compliance.reading.files import read_bytes
from compliance.rulebook.folders import Rulebook


@click.command()
@click.argument("result", type=PATH)
@click.argument("dossier", type=PATH)
@rulebook_option
@decisions_option
def verify(result: Path, dossier: Path, rulebook: Rulebook, decisions: Path | None) -> int:
    """Check DOSSIER again and say whether the stored RESULT (.json) still holds. Exit code 0 if so, else 1."""
    found = verification.verify(_stored(result), dossier, rules=rulebook, decisions=decisions)
    click.echo("VERIFIED" if found.is_same else "NOT VERIFIED")
    for part, differences in (
        ("The dossier and the files that it names", found.dossier),
        ("The rules", found.rules),
        (f"The verdict ({found.verdict}) and the {found.entries} findings and figures", found.findings),
    ):
        click.echo(f"{part}: {'DIFFERENT (stored → now)' if differences else 'the same'}")
        show_differences(differences)
    return 0 if found.is_same else EXIT_CODES["fail"]


@click.command()
@click.argument("old", type=PATH)
@click.argument("new", type=PATH)
@rulebook_option
@as_of_option
def compare(old: Path, new: Path, rulebook: Rulebook, as_of: date | None) -> None:
    """Show what changed between two submissions: dossiers, or stored results."""
    (before, old_result), (after, new_result) = (_submission(path, rulebook, as_of) for path in (old, new))
    was, now = before.get("verdict"), after.get("verdict")
    click.echo(f"Verdict: {was} → {now}" if was != now else f"Verdict: {now}, as before")
    parts = {"Inputs": changed_inputs(old_result, new_result)} if old_result and new_result else {}
    for heading, differences in (parts | {"Findings and figures": changed_entries(before, after)}).items():
        click.echo(f"{heading}: {len(differences) or 'none'} changed")
        show_differences(differences)


def _stored(path: Path) -> Stored:
    return verification.read_result(read_bytes(path, verification.MAX_RESULT_BYTES), str(path))


def _submission(path: Path, rulebook: Rulebook, as_of: date | None) -> tuple[Stored, Result | None]:
    result = check(path, rules=rulebook, as_of=as_of)
    if not result.errors:
        return as_stored(result), result
    try:
        return _stored(path), None
    except InvalidInput:
        raise InvalidInput(result.errors) from None

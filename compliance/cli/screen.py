"""`compliance screen`."""

import sys
from contextlib import ExitStack
from datetime import date
from io import BytesIO
from pathlib import Path

import click

from compliance.batch import refuse_replacing_dossiers
from compliance.cli.progress import progress_bar
from compliance.cli.shared import (
    PATH,
    as_of_option,
    emit,
    format_of,
    lang_option,
    outputs_option,
    rulebook_option,
)
from compliance.errors import InvalidInput, Problem
from compliance.reading.files import open_file
from compliance.report.files import atomic_file, refuse_overwriting
from compliance.rulebook.folders import Rulebook
from compliance.screening import FORMATS, Screening, View, text, write

ENDINGS = {ending: format for format, ending in FORMATS.items()} | {".htm": "html"}


@click.command()
@click.argument("register", type=PATH)
@click.option("--stage", metavar="STAGE", help="The emission stage of rows that give none, as a register spells it.")
@click.option("--category", metavar="CATEGORY", help="The category of rows that give none. It is never assumed.")
@click.option("--unit", metavar="UNIT", help="The unit of pollutants whose heading names none, such as mg/km.")
@click.option("--profile", type=PATH, metavar="FILE", help="A YAML profile of your own layout.")
@click.option("--format", type=click.Choice(list(FORMATS), case_sensitive=False), help="Text by default.")
@outputs_option("A file, whose ending picks the format.")
@rulebook_option
@as_of_option
@lang_option
def screen(
    register: Path,
    stage: str | None,
    category: str | None,
    unit: str | None,
    profile: Path | None,
    format: str | None,
    outputs: tuple[Path, ...],
    rulebook: Rulebook,
    as_of: date | None,
    lang: str,
) -> int:
    """Screen a register of published results (.csv, .xlsx), one vehicle a row.

    Exit codes: 1 a row is over, 3 a row is doubtful or none could be judged, 0 otherwise.
    """
    formats = {path.resolve(): (path, format_of(path, ENDINGS)) for path in outputs}
    refuse_overwriting(outputs, filter(None, (register, profile)))
    refuse_replacing_dossiers(outputs)
    if format == "xlsx" and not outputs and sys.stdout.isatty():
        raise InvalidInput(Problem("A workbook cannot be shown in a terminal. Give -o FILE.xlsx.", path="--format"))
    with ExitStack() as stack:
        screening = Screening(
            stack.enter_context(open_file(register)),
            str(register),
            stage=stage,
            category=category,
            unit=unit,
            profile=profile,
            rules=rulebook,
            as_of=as_of,
            lang=lang,
        )
        streams = [(own, stack.enter_context(atomic_file(path))) for path, own in formats.values()]
        is_held = not outputs and format in (None, "text", "html")  # written in one piece, after the bar has gone
        held = BytesIO()
        with progress_bar(streams_output=not outputs and not is_held):
            summary = write(screening, streams or [(format or "text", held if is_held else sys.stdout.buffer)])
        emit(held.getvalue())
        view = View(screening)
    if outputs or format in ("jsonl", "csv", "xlsx"):
        for warning in view.warnings:
            click.echo(f"! {warning}", err=True)
    if outputs:
        click.echo("\n".join([text.counts(view), *(str(path) for path, _ in formats.values())]))
    return summary.exit_code

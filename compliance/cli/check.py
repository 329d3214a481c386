"""`compliance check`."""

import sys
from collections import Counter
from contextlib import ExitStack
from datetime import date
from pathlib import Path

import click

from compliance.batch import Checked, Job, check_many, dossiers_in
from compliance.cli.shared import PATH, as_of_option, lang_option, outputs_option, rules_options
from compliance.cli.targets import Target, targets_for
from compliance.engine.result import EXIT_CODES
from compliance.report import FORMATS
from compliance.report.view import status_label


@click.command()
@click.argument("dossiers", nargs=-1, required=True, type=PATH)
@outputs_option("A file, whose ending picks the format; or a folder, for one report each and an index.")
@click.option(
    "--format", type=click.Choice(list(FORMATS), case_sensitive=False), help="Text by default; HTML in a folder."
)
@rules_options
@as_of_option
@lang_option
@click.option(
    "--confine",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    metavar="DIR",
    help="Refuse a dossier that names a file outside this folder.",
)
@click.option("--jobs", type=click.IntRange(1, 60), help="How many cores to use; all by default.")
def check(
    dossiers: tuple[Path, ...],
    outputs: tuple[Path, ...],
    format: str | None,
    rules: Path | None,
    drafts: tuple[Path, ...],
    as_of: date | None,
    lang: str,
    confine: Path | None,
    jobs: int | None,
) -> int:
    """Check dossiers (.yaml, .json, .xlsx), or whole folders of them, and report."""
    files = dossiers_in(dossiers, leave_out=next((path for path in outputs if path.is_dir()), None))
    targets = targets_for(outputs, format, files)
    job = Job(tuple(dict.fromkeys(target.format for target in targets)), rules, drafts, as_of, lang, confine)
    language = job.rulebook.language(lang)
    shows_progress = len(files) > 1 and sys.stderr.isatty() and (bool(outputs) or not sys.stdout.isatty())
    verdicts: Counter[str] = Counter()
    with ExitStack() as stack:
        for target in targets:
            target.open(stack, language)
        for done, checked in enumerate(check_many(files, job, jobs), 1):
            verdicts[checked.verdict] += 1
            _deliver(checked, targets, is_quiet=not outputs and format != "pdf")
            if shows_progress:
                click.echo(f"\r{done} of {len(files)} checked", err=True, nl=done == len(files))
    if outputs:
        counted = len(files) > 1
        tally = [f"{status_label(v, language)}{f' {verdicts[v]}' * counted}" for v in EXIT_CODES if verdicts[v]]
        click.echo("   ".join(tally) + "".join(f"\n{target.written}" for target in targets if target.written))
    return next(code for verdict, code in EXIT_CODES.items() if verdicts[verdict])


def _deliver(checked: Checked, targets: list[Target], is_quiet: bool) -> None:
    for target in targets:
        target.add(checked)
    for error in () if is_quiet else checked.errors:
        click.echo(error, err=True)

"""`compliance check`."""

from collections import Counter
from contextlib import ExitStack, closing
from datetime import date
from pathlib import Path

import click

from compliance.batch import Job, check_many, dossiers_in
from compliance.cli.progress import progress_bar
from compliance.cli.shared import (
    PATH,
    as_of_option,
    decisions_option,
    format_option,
    lang_option,
    outputs_option,
    rules_options,
)
from compliance.cli.targets import Target, targets_for
from compliance.engine.result import EXIT_CODES
from compliance.engine.transfer import pack_named
from compliance.errors import printable
from compliance.report import FORMATS
from compliance.report.view import status_label
from compliance.translation import Language


@click.command()
@click.argument("dossiers", nargs=-1, required=True, type=PATH)
@outputs_option("A file, whose ending picks the format; or a folder, for one report each and an index.")
@format_option(FORMATS, "Text by default; HTML in a folder.")
@rules_options
@as_of_option
@lang_option
@click.option(
    "--confine",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    metavar="DIR",
    help="Refuse a dossier that names a file outside this folder.",
)
@decisions_option
@click.option("--under", metavar="PACK", help="Show what the dossier still needs under another regulation.")
@click.option("--summary", is_flag=True, help="The short report: the first page and the result tables.")
@click.option("--book", metavar="ADDRESS", help="Link each citation to its rule in this rule book.")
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
    decisions: Path | None,
    summary: bool,
    book: str | None,
    jobs: int | None,
    under: str | None = None,
) -> int:
    """Check dossiers (.yaml, .json, .xlsx), certificates (.xml) or whole folders of them, and report."""
    files = dossiers_in(dossiers, leave_out=next((path for path in outputs if path.is_dir()), None))
    targets = targets_for(outputs, format, files)
    formats = tuple(dict.fromkeys(target.format for target in targets))
    job = Job(formats, rules, drafts, as_of, lang, confine, decisions, under, summary, book)
    if under:
        pack_named(under, job.rulebook)  # before any file is opened
    language = job.rulebook.language(lang)
    verdicts: Counter[str] = Counter()
    is_many = len(files) > 1
    with ExitStack() as stack:
        for target in targets:
            target.open(stack, language)
        bar = stack.enter_context(progress_bar(len(files) if is_many else None, streams_output=not outputs))
        for checked in stack.enter_context(closing(check_many(files, job, jobs))):
            verdicts[checked.verdict] += 1
            for target in targets:
                target.add(checked)
            if outputs and is_many:
                bar.echo(f"{checked.headline:18} {printable(checked.file)}")
            for error in checked.errors if outputs or format == "pdf" else ():
                bar.echo(error, err=True)
            bar.advance()
    _sum_up(verdicts, targets, language, checked.headline)
    return next(code for verdict, code in EXIT_CODES.items() if verdicts[verdict])


def _sum_up(verdicts: Counter[str], targets: list[Target], language: Language, last_headline: str) -> None:
    count, first = verdicts.total(), targets[0]
    written = [printable(str(target.written)) for target in targets if target.written]
    tally = "   ".join(f"{status_label(each, language)} {verdicts[each]}" for each in EXIT_CODES if verdicts[each])
    if count > 1:
        total = language("{done} of {total} dossiers checked", done=count, total=len(first.files))
        click.echo("\n".join([*written, f"{total}   {tally}"]), err=not first.path and first.format != "text")
    elif first.path:
        click.echo("\n".join([last_headline, *written]))

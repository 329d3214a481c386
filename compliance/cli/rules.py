"""`compliance rules ...`: the regulator's workbench."""

from collections import Counter
from datetime import date
from pathlib import Path

import click

from compliance.cli.progress import progress_bar
from compliance.cli.shared import (
    PATH,
    as_of_option,
    emit,
    format_of,
    lang_option,
    output_option,
    rulebook_option,
    rules_options,
    show_differences,
    show_problems,
    with_source_line,
)
from compliance.engine.result import EXIT_CODES
from compliance.rulebook.folders import Rulebook
from compliance.workbench.versions import read_version

MAX_WARNINGS = 12


@click.group()
def rules() -> None:
    """Check, test, compare, print and export the rules."""


@rules.command()
@rulebook_option
@click.option("--strict", is_flag=True, help="Count a missing translation as an error, and list them all.")
def lint(rulebook: Rulebook, strict: bool) -> int:
    """Find faults in the rules without running a dossier."""
    from compliance.workbench.lint import lint as lint_rules

    found = lint_rules(rulebook)
    for problem in found.errors:
        click.echo(f"error: {with_source_line(problem)}")
    for problem in found.warnings[: None if strict else MAX_WARNINGS]:
        click.echo(f"warning: {problem}")
    click.echo(f"{found.rules} rules: {len(found.errors)} errors, {len(found.warnings)} missing translations")
    return EXIT_CODES["invalid"] if found.errors or (strict and found.warnings) else 0


@rules.command()
@rulebook_option
def test(rulebook: Rulebook) -> int:
    """Run the *.test.yaml files beside the rules (with a draft, the draft's)."""
    from compliance.workbench.rule_tests import run_tests

    with progress_bar():
        run = run_tests(rulebook)
    for problem in run.problems:
        click.echo(with_source_line(problem))
    click.echo(f"{run.examples - run.failed} passed, {run.failed} failed")
    return EXIT_CODES["fail"] if run.failed else 0


@rules.command()
@rulebook_option
@click.option("--summary", is_flag=True, help="Count the points of each text instead of listing them.")
def coverage(rulebook: Rulebook, summary: bool) -> int:
    """Show what the tests do not reach, and how each point of the texts is treated."""
    from compliance.workbench.coverage import measure_coverage

    with progress_bar():
        found = measure_coverage(rulebook)
    for text, points in found.points.items():
        counts = ", ".join(f"{n} {treatment}" for treatment, n in Counter(point.treatment for point in points).items())
        click.echo(f"{text}: {len(points)} points ({counts})")
        for point in () if summary else points:
            click.echo(
                f"  {point.treatment:9}  {point.point}: {'. '.join(filter(None, (', '.join(point.rules), point.note)))}"
            )
    show_problems(found.run.problems)
    for problem in (*found.unreached_rules, *found.unreached_rows):
        click.echo(with_source_line(problem))
    rules_reached, rows_reached = found.rules - len(found.unreached_rules), found.rows - len(found.unreached_rows)
    click.echo(f"The tests reach {rules_reached} of {found.rules} rules and {rows_reached} of {found.rows} table rows.")
    return EXIT_CODES["fail"] if found.unreached_rules or found.unreached_rows or found.run.failed else 0


@rules.command()
@click.argument("old")
@click.argument("new")
@rules_options
@as_of_option
def diff(old: str, new: str, rules: Path | None, drafts: tuple[Path, ...], as_of: date | None) -> None:
    """Show the change from OLD to NEW: each a folder of rules, a draft, a date, or 'builtin'."""
    from compliance.workbench.diff import diff as changes_between

    changes = changes_between(*(read_version(text, rules, drafts, as_of) for text in (old, new)))
    heading = None
    for change, since in changes.items():
        if heading != (heading := (change.pack, since, change.point, change.title)):
            click.echo(f"\n{change.point}  [{change.pack}{f', from {since}' if since else ''}]\n  {change.title}")
        said = f"was {change.old}, now {change.new}"
        said = f"new: {change.new}" if change.old is None else f"repealed: {change.old}" if change.new is None else said
        click.echo(f"    {change.subject}: {said}")
    click.echo(f"\nChanges: {len(changes)}" if changes else "The law is the same in both.")


@rules.command()
@click.argument("old")
@click.argument("new")
@click.argument("dossiers", nargs=-1, required=True, type=PATH)
@rules_options
@as_of_option
def impact(
    old: str, new: str, dossiers: tuple[Path, ...], rules: Path | None, drafts: tuple[Path, ...], as_of: date | None
) -> int:
    """List the DOSSIERS whose verdict or findings change from OLD to NEW (as for diff)."""
    from compliance.batch import dossiers_in
    from compliance.workbench.impact import impact_on

    before, after = (read_version(text, rules, drafts, as_of) for text in (old, new))
    with progress_bar():
        impacts = [impact_on(file, before, after) for file in dossiers_in(dossiers)]
    for found in impacts:
        if found.is_affected or found.errors:
            click.echo(f"{found.file}: {found.before} → {found.after}")
            click.echo("".join(f"  {problem}\n" for problem in found.errors), nl=False)
            show_differences(found.changes)
    affected, turned = sum(i.is_affected for i in impacts), sum(i.before != i.after for i in impacts)
    click.echo(f"Affected: {affected} of {len(impacts)} dossiers. Verdicts changed: {turned}.")
    for layer in () if after.as_of else after.rulebook.draft_layers:
        day = layer.amendment.in_force
        click.echo(f"Each was judged on its own date. The draft starts on {day}; --as-of {day} applies it to all.")
    return EXIT_CODES["invalid"] if any(i.before == i.after == "invalid" for i in impacts) else 0


@rules.command()
@output_option
@click.option("--regulation", "packs", multiple=True, metavar="PACK", help="Only this pack; by default all.")
@rulebook_option
@as_of_option
@lang_option
def book(output: Path | None, packs: tuple[str, ...], rulebook: Rulebook, as_of: date | None, lang: str) -> None:
    """Write the law in force on a date (by default its latest state) as one HTML page."""
    from compliance.workbench.book import write_book

    if output:
        format_of(output, {".html": "html", ".htm": "html"})
    emit(write_book(rulebook, as_of, packs, rulebook.language(lang)), output)


@rules.command()
@click.argument("folder", type=PATH)
@rulebook_option
def export(folder: Path, rulebook: Rulebook) -> None:
    """Copy the rules to FOLDER for editing, with JSON Schemas for an editor."""
    from compliance.workbench.export import export as export_rules

    export_rules(rulebook, folder)
    click.echo(f"Copied the rules to {folder}. Use them with --rules {folder}.")

"""`compliance rules ...`: the regulator's workbench."""

import os
from collections import Counter
from contextlib import suppress
from datetime import date
from itertools import starmap
from pathlib import Path

import click

from compliance.api import as_day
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
from compliance.errors import InvalidInput, Problem, excerpt, printable, suggestion
from compliance.rulebook.definitions import Definition
from compliance.rulebook.folders import Rulebook
from compliance.rulebook.law import Law
from compliance.rulebook.source_files import ENDINGS, is_test_file
from compliance.translation import ENGLISH
from compliance.workbench.versions import every_law, read_version

MAX_WARNINGS = 12
MAX_FOUND = 8


@click.group()
def rules() -> None:
    """Find, amend, check, test, compare, print and export the rules."""


def _found(
    rulebook: Rulebook, words: tuple[str, ...], pack: str | None, as_of: date | None
) -> dict[Law, list[tuple[int, Definition]]]:
    """By pack, the default one first."""
    from compliance.workbench.search import find_rules
    from compliance.workbench.versions import laws_on

    packs = [pack] if pack else sorted(rulebook.pack_ids, key=lambda name: name != rulebook.default_pack)
    sought = " ".join(words)
    found = {law: rules for law in laws_on(rulebook, as_of, packs) if (rules := find_rules(law, sought))}
    if not found:
        hint = suggestion(sought, (name for law in laws_on(rulebook, as_of, packs) for name in law.rules))
        raise InvalidInput(Problem(f"No rule has all of the words '{excerpt(sought)}'.{hint or ' Try fewer.'}"))
    return found


def _listed(law: Law, found: list[tuple[int, Definition]]) -> str:
    from compliance.report.view import citation_text

    lines = [f"--regulation {law.id}"]
    for _, each in found[:MAX_FOUND]:
        lines.append(f"  {each.name}: {each.rule.title}{' (a table)' if each.grid else ''}")
        lines += [f"      {citation_text(cite, ENGLISH)}" for cite in law.citer.of_rule(each).cites[:1]]
    return "\n".join(lines + [f"  and {len(found) - MAX_FOUND} more"] * (len(found) > MAX_FOUND))


@rules.command()
@click.argument("words", nargs=-1, required=True)
@click.option("--regulation", "pack", metavar="PACK", help="Only this pack; by default all.")
@rulebook_option
@as_of_option
def find(words: tuple[str, ...], pack: str | None, rulebook: Rulebook, as_of: date | None) -> None:
    """List the rules that have these WORDS: of a title, a table or a citation, or a finding's id."""
    click.echo("\n".join(_listed(*each) for each in _found(rulebook, words, pack, as_of).items()))


@rules.command()
@click.argument("rule", nargs=-1, required=True)
@click.option("-o", "--output", type=PATH, help="The draft, a new .yaml file. Its test is written beside it.")
@click.option("--regulation", "pack", metavar="PACK", help="The pack to amend; else the default one, if it has RULE.")
@rulebook_option
@click.option("--from", "--as-of", "day", metavar="DATE", help="The draft's first day; by default today.")
def amend(rule: tuple[str, ...], output: Path | None, pack: str | None, rulebook: Rulebook, day: str | None) -> None:
    """Write a draft amendment that holds RULE as it stands, ready to edit. RULE is a name, or words as for find."""
    from compliance.workbench import drafting

    as_of = as_day(day)
    found = _found(rulebook, rule, pack, as_of)
    law, (best, *others) = next(
        (each for each in found.items() if " ".join(rule) in each[0].rules), next(iter(found.items()))
    )
    if (others and others[0][0] == best[0]) or (len(found) > 1 and law.id != rulebook.default_pack):
        raise InvalidInput(
            Problem("\n".join(("Several rules fit. Name one of them, and its pack:", *starmap(_listed, found.items()))))
        )
    history, definition = rulebook.pack(law.id), best[1]
    start = drafting.first_day(history, definition.name, as_of)
    files = drafting.draft_files(rulebook, law, definition, start, output or Path("draft.yaml"))
    if output is None:
        emit(next(iter(files.values())))
        return
    format_of(output, dict.fromkeys(ENDINGS, "yaml"))
    if is_test_file(output):
        raise InvalidInput(Problem("That is the name of a test. Leave out `.test`.", str(output)))
    if taken := [path for path in files if os.path.lexists(path)]:
        raise InvalidInput(Problem("Something is here already. Name a new file.", str(path)) for path in taken)
    with suppress(OSError):  # writing says why
        output.parent.mkdir(parents=True, exist_ok=True)
    click.echo(f"The draft amends '{definition.rule.title}' ({definition.name}) of {law.id} from {start}.")
    for path, data in files.items():
        emit(data, path)
    if elsewhere := [other.id for other in found if other is not law]:
        click.echo(f"It leaves {', '.join(elsewhere)} alone; --regulation picks another pack.")
    for layer in drafting.later_amendments(history, definition.name, start):
        click.echo(
            f"{layer.amendment.title} alters this rule again from {layer.amendment.in_force}, and may undo yours."
        )
    click.echo(f"Edit it, then read the change with: compliance rules diff builtin {output}")


@rules.command()
@rulebook_option
@click.option("--strict", is_flag=True, help="Count a missing translation as an error, and list them all.")
@click.option("--readability", is_flag=True, help="Also list the formulas that a lawyer could not read.")
def lint(rulebook: Rulebook, strict: bool, readability: bool) -> int:
    """Find faults in the rules without running a dossier."""
    from compliance.workbench.lint import lint as lint_rules
    from compliance.workbench.readability import hard_to_read

    found = lint_rules(rulebook)
    for problem in found.errors:
        click.echo(f"error: {with_source_line(problem)}")
    for problem in found.warnings[: None if strict else MAX_WARNINGS]:
        click.echo(f"warning: {problem}")
    laws = every_law(rulebook) if readability and not found.errors else ()
    for problem in dict.fromkeys(problem for law in laws for problem in hard_to_read(law)):
        click.echo(f"hard to read: {with_source_line(problem)}")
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
    from compliance.workbench.impact import Comparison

    before, after = (read_version(text, rules, drafts, as_of) for text in (old, new))
    with progress_bar():
        impacts = list(map(Comparison(before, after).impact_on, dossiers_in(dossiers)))
    for found in impacts:
        if found.is_affected or found.is_unjudged:
            click.echo(f"{found.file}: {found.before} → {found.after}")
            click.echo("".join(f"  {problem}\n" for problem in found.errors), nl=False)
            show_differences(found.changes)
        if found.unjudged:
            click.echo(
                "\n    ".join(
                    ("  It could not be judged on the change, or not in full:", *map(printable, found.unjudged))
                )
            )
    affected, turned = sum(i.is_affected for i in impacts), sum(i.before != i.after for i in impacts)
    click.echo(f"Affected: {affected} of {len(impacts)} dossiers. Verdicts changed: {turned}.")
    if unjudged := sum(i.is_unjudged for i in impacts):
        click.echo(f"{unjudged} of {len(impacts)} could not be judged on the change, so more may be affected.")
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

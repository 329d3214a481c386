"""`compliance rules ...`: the regulator's workbench."""

from collections import Counter
from pathlib import Path

import click

from compliance.api import load_rules
from compliance.cli.shared import rules_options, show_problems, with_source_line
from compliance.engine.result import EXIT_CODES

MAX_WARNINGS = 12


@click.group()
def rules() -> None:
    """Check, test, compare, print and export the rules."""


@rules.command()
@rules_options
@click.option("--strict", is_flag=True, help="Count a missing translation as an error, and list them all.")
def lint(rules: Path | None, drafts: tuple[Path, ...], strict: bool) -> int:
    """Find faults in the rules without running a dossier."""
    from compliance.workbench.lint import lint as lint_rules

    found = lint_rules(load_rules(rules, drafts))
    for problem in found.errors:
        click.echo(f"error: {with_source_line(problem)}")
    for problem in found.warnings[: None if strict else MAX_WARNINGS]:
        click.echo(f"warning: {problem}")
    click.echo(f"{found.rules} rules: {len(found.errors)} errors, {len(found.warnings)} missing translations")
    return EXIT_CODES["invalid"] if found.errors or (strict and found.warnings) else 0


@rules.command()
@rules_options
def test(rules: Path | None, drafts: tuple[Path, ...]) -> int:
    """Run the *.test.yaml files beside the rules (with a draft, the draft's)."""
    from compliance.workbench.rule_tests import run_tests

    run = run_tests(load_rules(rules, drafts))
    for problem in run.problems:
        click.echo(with_source_line(problem))
    click.echo(f"{run.examples - run.failed} passed, {run.failed} failed")
    return EXIT_CODES["fail"] if run.failed else 0


@rules.command()
@rules_options
@click.option("--summary", is_flag=True, help="Count the points of each text instead of listing them.")
def coverage(rules: Path | None, drafts: tuple[Path, ...], summary: bool) -> int:
    """Show what the tests do not reach, and how each point of the texts is treated."""
    from compliance.workbench.coverage import measure_coverage

    found = measure_coverage(load_rules(rules, drafts))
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

"""Options and output that the commands share."""

import sys
from collections.abc import Callable, Iterable, Mapping
from functools import cache, wraps
from pathlib import Path
from typing import TypeVar

import click

from compliance.api import as_day, load_rules
from compliance.errors import InvalidInput, Problem, excerpt, printable
from compliance.reading.files import decode, read_bytes
from compliance.report.files import refuse_overwriting, write_atomically
from compliance.report.view import problem_text
from compliance.translation import ENGLISH, interface_language

Command = TypeVar("Command", bound=Callable[..., object])
PATH = click.Path(path_type=Path, readable=False)

as_of_option = click.option(
    "--as-of", metavar="DATE", callback=lambda _, __, text: as_day(text), help="Apply the law of this date."
)


def _note_language(context: click.Context, _option: click.Parameter, code: str) -> str:
    context.meta["language"] = interface_language(code)  # for the errors, which are shown after the command
    return code


lang_option = click.option(
    "--lang", default="en", metavar="CODE", callback=_note_language, help="The language of the output: en or fr."
)
decisions_option = click.option(
    "--decisions",
    type=PATH,
    metavar="FILE",
    help="The authority's decisions, in place of the dossier's own.",
)
output_option = click.option("-o", "--output", type=PATH, help="Write to this file; its ending picks the format.")


def outputs_option(help: str) -> Callable[[Command], Command]:
    """`-o`, which may be repeated, passed as `outputs`."""
    return click.option("-o", "--output", "outputs", type=PATH, multiple=True, help=f"{help} May be repeated.")


def rules_options(command: Command) -> Command:
    """`--rules` and `--draft`, passed as `rules` and `drafts`."""
    rules = click.option(
        "--rules", type=PATH, metavar="DIR", help="An edited copy of the rules, or a folder of draft amendments."
    )
    drafts = click.option(
        "--draft", "drafts", type=PATH, multiple=True, help="A draft amendment to lay over the rules: a file or folder."
    )
    return rules(drafts(command))


def rulebook_option(command: Callable[..., object]) -> Callable[..., object]:
    """The same options, passed as the `rulebook` that they make."""

    @wraps(command)
    def with_rulebook(rules: Path | None, drafts: tuple[Path, ...], **others: object) -> object:
        return command(rulebook=load_rules(rules, drafts), **others)

    return rules_options(with_rulebook)


def format_option(formats: Iterable[str], help: str) -> Callable[[Command], Command]:
    return click.option("--format", type=click.Choice(list(formats), case_sensitive=False), help=help)


def format_of(path: Path, endings: Mapping[str, str]) -> str:
    """The format that a file's ending picks. `endings` maps each ending to its format."""
    if path.suffix.lower() not in endings:
        raise InvalidInput(Problem(f"The ending must be one of: {', '.join(endings)}.", str(path)))
    return endings[path.suffix.lower()]


def emit(data: bytes | str, output: Path | None = None, inputs: Iterable[str | Path] = ()) -> None:
    """To the file, or else to standard output."""
    content = data.encode(errors="replace") if isinstance(data, str) else data
    if output is None:
        sys.stdout.buffer.write(content)
        sys.stdout.buffer.flush()
        return
    refuse_overwriting([output], inputs)
    write_atomically(output, content)
    click.echo(f"Wrote {output}", err=True)


def _lines(file: str) -> list[str]:
    try:
        return decode(read_bytes(Path(file)), file).split("\n")
    except InvalidInput:
        return []


def with_source_line(problem: Problem, lines_of: Callable[[str], list[str]] = _lines) -> str:
    """The problem, in the language asked for, and under it the line of the file that it is about."""
    context = click.get_current_context(silent=True)
    said = problem_text(problem, context.meta.get("language", ENGLISH) if context else ENGLISH)
    lines = lines_of(problem.file) if problem.line else []
    if problem.cell or not problem.line or problem.line > len(lines):
        return said
    text = printable(lines[problem.line - 1].strip()[:200])
    return f"{said}\n    {problem.line} | {text}"


def show_problems(problems: Iterable[Problem]) -> None:
    lines_of = cache(_lines)
    for problem in problems:
        click.echo(with_source_line(problem, lines_of), err=True)


def show_differences(differences: Iterable[tuple[str, str, str]]) -> None:
    for name, before, after in differences:
        click.echo(excerpt(f"  {name}: {excerpt(before, 400)} → {excerpt(after, 400)}", 1000))

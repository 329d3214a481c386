"""`compliance plan`, `new` and `convert`: the work before a check."""

import os
from collections.abc import Callable
from datetime import date
from pathlib import Path

import click

from compliance.api import load_dossier, load_rules
from compliance.batch import refuse_replacing_dossiers
from compliance.cli.shared import (
    PATH,
    as_of_option,
    emit,
    format_of,
    lang_option,
    output_option,
    rulebook_option,
)
from compliance.engine.plan import make_plan
from compliance.errors import InvalidInput, Problem, excerpt
from compliance.report.files import refuse_overwriting
from compliance.rulebook.folders import Rulebook

PLAN_ENDINGS = {".txt": "text", ".json": "json"}
# Inputs with an option of their own. Their meanings and allowed words come from the rules.
SHORTCUTS = (
    "regulation",
    "date",
    "purpose",
    "approval",
    "stage",
    "category",
    "powertrain",
    "ignition",
    "direct_injection",
    "fuels",
    "reference_mass",
    "role",
    "parents",
    "id",
)
REPEATABLE = {"fuels": "--fuel", "parents": "--parent"}

force_option = click.option("--force", is_flag=True, help="Replace the output file if it exists.")


@click.command()
@click.argument("dossier", type=PATH)
@output_option
@click.option("--format", type=click.Choice(["text", "json"], case_sensitive=False), default="text")
@click.option("--steps", is_flag=True, help="Show how each highest value is calculated.")
@rulebook_option
@as_of_option
@lang_option
def plan(
    dossier: Path, output: Path | None, format: str, steps: bool, rulebook: Rulebook, as_of: date | None, lang: str
) -> None:
    """List the runs that a vehicle needs, their limits, and which of them the dossier has."""
    from compliance.report.plan import plan_json, plan_text

    format = format_of(output, PLAN_ENDINGS) if output else format
    read = load_dossier(dossier, rules=rulebook)
    made = make_plan(read, rulebook, as_of, rulebook.language(lang))
    refuse_replacing_dossiers([output] if output else [])
    emit(plan_json(made) if format == "json" else plan_text(made, steps=steps), output, [dossier, *read.part_paths])


class _DeclaredOption(click.Option):
    """Its help comes from the input's declaration, which is read only when help is asked for."""

    def get_help_record(self, ctx: click.Context) -> tuple[str, str] | None:
        from compliance.authoring.form import Form
        from compliance.authoring.settings import resolve

        form = Form(load_rules(), None)
        field = form.inputs.find(resolve(str(self.name), form.inputs))
        self.help = f"{field.label}: {', '.join(form.words(field)) or field.unit.symbol}".rstrip(": ") + "."
        self.help += " May be repeated." * self.multiple
        return super().get_help_record(ctx)


def _shortcuts(command: Callable[..., object]) -> Callable[..., object]:
    for key in reversed(SHORTCUTS):
        names = filter(None, (f"--{key.replace('_', '-')}", REPEATABLE.get(key)))
        command = click.option(*names, key, cls=_DeclaredOption, multiple=key in REPEATABLE)(command)
    return command


@click.command()
@click.option(
    "-o", "--output", type=PATH, help="The file to write: .yaml, .xlsx or .json. Without it, YAML is printed."
)
@_shortcuts
@click.option("--set", "pairs", multiple=True, metavar="PATH=VALUE", help="Any other input, such as vehicle.power=80.")
@click.option("--with", "also", multiple=True, metavar="PATH", help="Room for more inputs, such as tests.type1.bag.")
@force_option
@rulebook_option
@lang_option
def new(
    output: Path | None,
    pairs: tuple[str, ...],
    also: tuple[str, ...],
    force: bool,
    rulebook: Rulebook,
    lang: str,
    **options: str | tuple[str, ...] | None,
) -> None:
    """Write a dossier to fill in. The more the options say of the vehicle, the less it holds that does not apply."""
    from compliance.authoring import ENDINGS, write_dossier
    from compliance.authoring.skeleton import blank_with_remarks

    format = format_of(output, ENDINGS) if output else "yaml"
    _refuse_existing(output, force)
    settings = {key: value if isinstance(value, str) else ", ".join(value) for key, value in options.items() if value}
    for pair in pairs:
        path, equals, value = map(str.strip, pair.partition("="))
        if not equals or settings.setdefault(path, value) != value:
            message = f"Found '{excerpt(pair)}'. Write PATH=VALUE, once for each input."
            raise InvalidInput(Problem(message, path="--set"))
    if output and (parents := options.get("parents")):  # a dossier names files from its own folder
        paths = (os.path.relpath(name, output.parent) if Path(name).exists() else name for name in parents)
        settings["parents"] = ", ".join(Path(path).as_posix() for path in paths)
    tree, remarks = blank_with_remarks(settings, rulebook, also)
    emit(write_dossier(tree, format, rulebook, lang=lang), output)
    for remark in remarks:
        click.echo(rulebook.language(lang)(remark), err=True)


@click.command()
@click.argument("source", metavar="IN", type=PATH)
@click.argument("target", metavar="OUT", type=PATH)
@force_option
@rulebook_option
@lang_option
def convert(source: Path, target: Path, force: bool, rulebook: Rulebook, lang: str) -> None:
    """Convert a dossier between .yaml, .json and .xlsx, or a certificate (.xml) to one of them.

    Parents and other files that it names are written in place; a recording is copied to OUT's folder.
    Comments and a workbook's notes are not carried over.
    """
    from compliance import authoring
    from compliance.dossier.travelling import MovingFolder

    format, folder = format_of(target, authoring.ENDINGS), MovingFolder(target)
    data = authoring.convert(folder.read(str(source)), str(source), format, rulebook, folder, lang=lang)
    refuse_overwriting([target], folder.inputs)
    _refuse_existing(target, force)
    for path, copy in folder.copies.items():
        emit(copy, path)
    emit(data, target)


def _refuse_existing(output: Path | None, force: bool) -> None:
    if output and output.exists() and not force:
        raise InvalidInput(Problem("This file exists. Choose another name, or replace it with --force.", str(output)))

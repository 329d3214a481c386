"""Everything that can be told about the rules without a dossier."""

import ast
from collections.abc import Iterator
from typing import NamedTuple

from compliance.errors import InvalidInput, Problem, Unreadable
from compliance.formulas.syntax import parse
from compliance.rulebook.citations import Basis
from compliance.rulebook.definitions import Definition
from compliance.rulebook.folders import PACK_FILE, Rulebook
from compliance.rulebook.law import Law
from compliance.rulebook.models import Value
from compliance.rulebook.source_files import ENDINGS, is_test_file, read_rule_file
from compliance.rulebook.terms import cell_formula
from compliance.screening import lint_screening
from compliance.values.quantity import Quantity
from compliance.workbench.coverage import Place, place_of
from compliance.workbench.examples import read_examples
from compliance.workbench.message_faults import message_faults
from compliance.workbench.table_gaps import gaps_and_overlaps
from compliance.workbench.translations import missing_translations

_NOT_LOADED = ("points", "translations", "schemas", "screening")


class Lint(NamedTuple):
    errors: list[Problem]
    warnings: list[Problem]  # missing translations: the English text stands in
    rules: int


def lint(rulebook: Rulebook) -> Lint:
    errors: list[Problem] = []
    laws: list[Law] = []
    for name in rulebook.pack_ids:
        try:
            history = rulebook.pack(name)
            for day in history.dates:
                laws.append(history.as_of(day))
        except InvalidInput as error:
            errors += error.problems
    is_loaded = not errors
    errors = [*_deleted_files(rulebook), *errors]
    for law in laws:
        errors += faults_in(law)
    warnings: list[Problem] = []
    if is_loaded:
        if not errors and (rulebook.folder / "screening").is_dir():  # it evaluates tables, so would repeat a gap
            errors += lint_screening(rulebook)
        errors += [*_dead_rules(laws), *message_faults(rulebook), *_other_files(rulebook)]
        try:
            warnings += missing_translations(rulebook)
        except InvalidInput as error:
            errors += error.problems
    count = len({place_of(definition) for law in laws for definition in law.rules.values()})
    return Lint(list(dict.fromkeys(errors)), warnings, count)


def _deleted_files(rulebook: Rulebook) -> Iterator[Problem]:
    """A pack reads whatever its folder holds, so a copy that has lost a file would just check less."""
    built_in = Rulebook()
    for name in () if rulebook.is_built_in else sorted({*rulebook.pack_ids} & {*built_in.pack_ids}):
        try:
            head, original = (read_rule_file(each.folder / name / PACK_FILE) for each in (rulebook, built_in))
        except InvalidInput:  # reported when the pack is loaded
            continue
        if head.content.pack and head.format == original.format:  # a copy in an earlier format had other files
            paths = (path.relative_to(original.path.parent) for path in sorted(original.path.parent.rglob("*.yaml")))
            for path in paths:
                if not (
                    is_test_file(path)
                    or (head.path.parent / path).exists()
                    or path.as_posix() in head.content.pack.without
                ):
                    yield head.node.at("pack").problem(
                        f"The built-in pack has {path.as_posix()} and this copy has not, so it is not checked. "
                        "Put the file back or, if that is meant, list it here under `without`."
                    )


def faults_in(law: Law) -> Iterator[Problem]:
    tables = {term.definition.name: term for term in law.checked.terms.values() if term.conditions}
    for term in tables.values():
        yield from gaps_and_overlaps(law, term)
    for definition in law.rules.values():
        rule = definition.rule
        if isinstance(rule, Value) and _is_uncited(parse(rule.formula), law.citer.of_rule(definition)):
            yield definition.problem(f"'{definition.name}' states a figure, so it needs `cite`.")
        for row in definition.rows:
            cells = ((column, row.answers[column]) for column in definition.table.columns)
            if any(
                _is_uncited(cell_formula(definition, column, cell)[0], law.citer.of_cell(definition, row, cell))
                for column, cell in cells
            ):
                yield row.first.problem(f"This row of '{definition.name}' states a figure, so it needs `cite`.")
    for path, field in law.inputs.walk():
        try:
            law.citer.citations(field.declared.cite)
        except Unreadable as error:
            yield Problem(error.message, path=path)


def _is_uncited(formula: ast.expr, basis: Basis) -> bool:
    """It cites nothing, but states a date, a quantity, or a number other than those used to count."""
    values: list[object] = [node.value for node in ast.walk(formula) if isinstance(node, ast.Constant)]
    return not basis.cites and any(
        hasattr(value, "year")
        or (isinstance(value, Quantity) and (value.unit.symbol or value.fraction not in (0, 1, 2)))
        for value in values
    )


def _dead_rules(laws: list[Law]) -> Iterator[Problem]:
    """Rules that no finding, figure, sheet, plot or plan needs, in any pack on any date."""
    defined: dict[Place, Definition] = {}
    alive: set[Place] = set()
    for law in laws:
        defined |= {place_of(definition): definition for definition in law.rules.values()}
        needed = law.checked.needed_by(output.name for output in law.outputs)
        alive.update(place_of(law.rules[name]) for name in needed)
    for place, definition in defined.items():
        if place not in alive:
            yield definition.node.problem(f"Dead rule: nothing that is checked or reported uses '{definition.name}'.")


def _other_files(rulebook: Rulebook) -> Iterator[Problem]:
    """Tests must be readable, and no rule file may lie where it is never read."""
    for folder in (rulebook.folder, *rulebook.drafts):
        for path in sorted(folder.rglob("*")):
            parts = path.relative_to(folder).parts
            is_passed_over = parts[0] in _NOT_LOADED or any(part.startswith((".", "~")) for part in parts)
            if is_passed_over or path.suffix.lower() not in ENDINGS:
                continue
            try:
                if is_test_file(path):
                    read_examples(path)
                elif path not in rulebook.files and "tests" not in parts:
                    yield Problem(
                        "Dead file: no pack reads it. Move it into a pack, or list it under `include`.", str(path)
                    )
            except InvalidInput as error:
                yield from error.problems

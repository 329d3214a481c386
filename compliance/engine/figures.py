"""Figures, the `required` rows, and the report's sheets."""

from typing import Any

from compliance.engine.evaluation import Evaluation
from compliance.engine.functions import whole
from compliance.engine.outputs import RELIED_ON, CompiledOutput, bindings, merge_bases
from compliance.engine.program import Program
from compliance.engine.result import Figure, Sheet, SheetLine
from compliance.engine.steps import Wording
from compliance.rulebook import models
from compliance.rulebook.citations import Basis
from compliance.rulebook.definitions import Definition
from compliance.values.decimals import with_decimals
from compliance.values.quantity import Quantity, Unknown

NO_VALUE = "–"


class CompiledFigure(CompiledOutput):
    def __init__(self, program: Program, definition: Definition) -> None:
        super().__init__(program, definition)
        rule = definition.rule
        assert isinstance(rule, models.Figure | models.Requirement)
        self.id = program.identifier(rule.figure if isinstance(rule, models.Figure) else rule.requires, definition.name)
        self.decimals: int | None = getattr(rule, "decimals", None)
        self.value = program.formula("value", definition.name)

    def figures(self, cx: Evaluation) -> list[Figure]:
        figures, title = [], cx.language(self.definition.rule.title)
        for _, unknown in self.cases(cx):
            if unknown is None and (value := self.value(cx)) is not None and type(value) is not Unknown:
                context = self.program.wording(cx.language).context(self.variables, cx.env)
                figures.append(Figure(self.id(cx), title, self.definition.name, self.section, context))
                self.show_value(cx, figures[-1], value, self.decimals)
                self.write_up(cx, figures[-1])
        return figures

    def required(self, cx: Evaluation) -> dict[str, list[str]]:
        """A row that cannot be told yet is left out: an empty list would say that it does not apply."""
        rows = {}
        for _, unknown in self.cases(cx):
            if unknown is None and type(value := self.value(cx)) is list and all(type(v) is str for v in value):
                rows[self.id(cx)] = list(value)
                cx.memo[RELIED_ON].update(cx.trail)
        return rows


class CompiledSheet(CompiledOutput):
    def sheets(self, cx: Evaluation, statuses: dict[str, str]) -> list[Sheet]:
        rule, wording = self.definition.rule, self.program.wording(cx.language)
        assert isinstance(rule, models.Sheet)
        sheets = []
        for env, unknown in self.cases(cx):
            if env is None or unknown:
                continue
            [variable] = rule.across
            columns = [e[variable] for e in bindings(cx, self.compile_loops(rule.across), env) if isinstance(e, dict)]
            lines = [
                self._line(cx, line, [{**line_env, variable: column} for column in columns], statuses)
                for line in rule.sheet
                for line_env in bindings(cx, self.compile_loops(line.for_each), env)
                if columns and isinstance(line_env, dict) and self._is_shown(cx, line, line_env)
            ]
            if lines:
                context = ", ".join(wording.context(self.variables, env))
                title = cx.language(rule.title) + (f" ({context})" if context else "")
                cites = [item for item in cx.trail if isinstance(item, Basis) and item.title == rule.title]
                sheets.append(
                    Sheet(title, self.section, list(map(wording.value, columns)), lines, merge_bases(cites)[0])
                )
        return sheets

    def _is_shown(self, cx: Evaluation, line: models.Line, env: dict[str, Any]) -> bool:
        condition = self.formula(line.when, "sheet")
        return condition is None or cx.within(env, condition) is True

    def _line(self, cx: Evaluation, line: models.Line, cells: list[Any], statuses: dict[str, str]) -> SheetLine:
        program, scope = self.program, self.definition.name
        label = cx.within(cells[0], program.template(line.label, scope))
        if line.status_of:
            finding = program.identifier(line.status_of, scope)
            return SheetLine(label, [statuses.get(cx.within(env, finding), "") for env in cells], True, True)
        show, decimals = self.formula(line.show, "sheet"), self.formula(line.decimals, "sheet")
        assert show is not None
        wording = program.wording(cx.language)
        shown = [_cell(wording, cx.within(env, show), decimals and cx.within(env, decimals)) for env in cells]
        return SheetLine(label, shown, line.strong)


def _cell(wording: Wording, value: Any, decimals: Any) -> str:
    if type(value) is Quantity and type(decimals) is Quantity:
        return wording.language.number(with_decimals(value.top, value.bottom, whole(decimals))) + wording.unit(value)
    return NO_VALUE if value is None or value == [] else wording.value(value)

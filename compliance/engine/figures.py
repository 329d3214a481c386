"""Figures, the `required` rows, and the report's sheets."""

from compliance.engine.grounds import merge_bases
from compliance.engine.outputs import CompiledOutput, bases_in, bindings
from compliance.engine.result import Figure, Sheet, SheetLine
from compliance.formulas.evaluation import Env, Evaluation, Value
from compliance.formulas.wording import Wording
from compliance.rulebook import models
from compliance.values.decimals import with_decimals
from compliance.values.quantity import Quantity, Unknown, whole

NO_VALUE = "–"


class CompiledFigure(CompiledOutput):
    def add_to(self, cx: Evaluation, figures: list[Figure], required: dict[str, list[str]]) -> None:
        """What cannot be told yet is left out: an empty `required` row would say that it does not apply."""
        rule, name = self.definition.rule, self.definition.name
        assert isinstance(rule, models.Figure | models.Requirement)

        def visit(cx: Evaluation, _: bool, unknown: Unknown | None) -> None:
            value = unknown or self.program.formula("value", name)(cx)
            if value is None or type(value) is Unknown:
                return
            if isinstance(rule, models.Figure):
                id = self.program.identifier(rule.figure, name)(cx)
                figures.append(Figure(id, cx.language(self.title), name, self.section, self.context(cx)))
                self.show_value(cx, figures[-1], value, rule.decimals)
                self.write_up(cx, figures[-1], self.look_up(cx, rule.point))
            elif type(value) is list and all(type(word) is str for word in value):
                required[self.program.identifier(rule.requires, name)(cx)] = list(value)
                cx.relied_on |= cx.trail

        earlier = len(figures)
        self.each_case(cx, visit)
        self.mark_unprinted(figures[earlier:])


class CompiledSheet(CompiledOutput):
    def sheets(self, cx: Evaluation, statuses: dict[str, str]) -> list[Sheet]:
        found: list[Sheet] = []
        self.each_case(cx, lambda cx, _, unknown: None if unknown else found.append(self._sheet(cx, statuses)))
        return [sheet for sheet in found if sheet.lines]

    def _sheet(self, cx: Evaluation, statuses: dict[str, str]) -> Sheet:
        rule, env, context = self.definition.rule, cx.env, ", ".join(self.context(cx))
        assert isinstance(rule, models.Sheet)
        [variable] = rule.across
        columns = [each[variable] for each in self._known(cx, rule.across, env)]
        lines = [
            self._line(cx, line, [{**line_env, variable: column} for column in columns], statuses)
            for line in rule.sheet
            for line_env in self._known(cx, line.for_each, env)
            if columns and (not line.when or self._value(cx, line.when, line_env) is True)
        ]
        title = cx.language(rule.title) + (f" ({context})" if context else "")
        cites, _ = merge_bases(tuple(basis for basis in bases_in(cx.trail) if basis.title == rule.title))
        headings = list(map(self.program.wording(cx.language).value, columns))
        return Sheet(title, self.section, headings, lines, cites, rule.turned)

    def _known(self, cx: Evaluation, loops: dict[str, str], env: Env) -> list[Env]:
        return [each for each in bindings(cx, self.compile_loops(loops), env) if isinstance(each, dict)]

    def _value(self, cx: Evaluation, text: str | None, env: Env) -> Value:
        return cx.within(env, self.program.formula(text, self.definition.name)) if text else None

    def _line(self, cx: Evaluation, line: models.Line, cells: list[Env], statuses: dict[str, str]) -> SheetLine:
        program, scope = self.program, self.definition.name
        label = str(cx.within(cells[0], program.template(line.label, scope)))
        if line.status_of:
            finding = program.identifier(line.status_of, scope)
            return SheetLine(label, [statuses.get(str(cx.within(env, finding)), "") for env in cells], True, True)
        wording = program.wording(cx.language)
        show, decimals, outer, shown = self.formula(line.show), self.formula(line.decimals), cx.env, []
        exact = []
        for env in cells:
            cx.env = env
            exact.append(show and show(cx))
            shown.append(_cell(wording, exact[-1], decimals and decimals(cx)))
        cx.env = outer
        return SheetLine(label, shown, line.strong, False, exact if decimals else ())


def _cell(wording: Wording, value: Value, decimals: Value) -> str:
    if isinstance(value, Quantity) and isinstance(decimals, Quantity):
        return wording.language.number(with_decimals(value.top, value.bottom, whole(decimals))) + wording.unit(value)
    return NO_VALUE if value is None or value == [] else wording.value(value)

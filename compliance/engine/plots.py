"""Evaluates the report's plots. Nothing is judged on them, so their values are floats."""

from collections.abc import Iterator

from compliance.engine.outputs import CompiledOutput, bases_in, bindings, merge_bases
from compliance.engine.result import Axis, Layer, Plot, Point
from compliance.errors import Unreadable
from compliance.formulas.evaluation import Env, Evaluation, Value
from compliance.rulebook import models
from compliance.values.quantity import Quantity, in_unit
from compliance.values.series import Series
from compliance.values.units import PLAIN, Unit, conversion, unit_named

Numbers = list[float | None]


class CompiledPlot(CompiledOutput):
    def plots(self, cx: Evaluation) -> list[Plot]:
        found: list[Plot | None] = []
        self.each_case(cx, lambda cx, _, unknown: None if unknown else found.append(self._plot(cx)))
        return [plot for plot in found if plot]

    def _plot(self, cx: Evaluation) -> Plot | None:
        rule, env, context = self.definition.rule, cx.env, ", ".join(self.context(cx))
        assert isinstance(rule, models.Plot)
        layers = [drawn for layer in rule.plot if (drawn := self._layer(cx, env, rule, layer))]
        # A bound that runs across the plot has no place of its own on one of the axes.
        if not any(run[0].x is not None and run[0].y is not None for layer in layers for run in layer.runs):
            return None
        x_axis, *y_axes = (self._axis(cx, env, axis) for axis in (rule.x_axis, *rule.y_axes))
        title = cx.language(rule.title) + (f" ({context})" if context else "")
        cites, _ = merge_bases(tuple(basis for basis in bases_in(cx.trail) if basis.title == rule.title))
        return Plot(title, self.section, x_axis, y_axes, layers, cites)

    def _value(self, cx: Evaluation, text: str | None, env: Env) -> Value:
        return cx.within(env, self.program.formula(text, self.definition.name)) if text else None

    def _text(self, cx: Evaluation, text: str | None, env: Env) -> str:
        return str(cx.within(env, self.program.template(text, self.definition.name))) if text else ""

    def _axis(self, cx: Evaluation, env: Env, axis: models.Axis) -> Axis:
        unit = unit_of(axis)
        reached = [value for value in _numbers(self._value(cx, axis.reaches, env), unit) if value is not None]
        symbol = self.program.wording(cx.language).unit(Quantity(1, 1, unit)).strip()
        return Axis(self._text(cx, axis.label, env), symbol, reached)

    def _layer(self, cx: Evaluation, env: Env, rule: models.Plot, layer: models.Layer) -> Layer | None:
        x_unit, y_unit = unit_of(rule.x_axis), unit_of(rule.y_axes[layer.panel - 1])
        points: list[tuple[Point | None, bool]] = []
        for each in bindings(cx, self.compile_loops(layer.for_each), env):
            if not isinstance(each, dict):
                points.append((None, False))
            elif not layer.when or self._value(cx, layer.when, each) is True:
                points += self._points(cx, each, layer, x_unit, y_unit)
        runs = _runs(points, layer.draw == "line")
        return Layer(self._text(cx, layer.label, env), layer.draw, layer.panel - 1, layer.tone, runs) if runs else None

    def _points(
        self, cx: Evaluation, env: Env, layer: models.Layer, x_unit: Unit, y_unit: Unit
    ) -> Iterator[tuple[Point | None, bool]]:
        """Each point, or None where a value is unknown; and whether `only` holds there."""
        formulas = (layer.x, layer.y, layer.up_to, layer.only)
        units = (x_unit, y_unit, y_unit, PLAIN)
        columns = [_numbers(self._value(cx, text, env), unit) for text, unit in zip(formulas, units, strict=True)]
        counts = {len(column) for column in columns} - {1}
        if len(counts) > 1:
            raise Unreadable(f"'{layer.label}' has {' and '.join(map(str, sorted(counts)))} values to draw together.")
        count, name = max(counts, default=1), self._text(cx, layer.says, env)
        needed = [at for at, text in enumerate(formulas[:3]) if text]
        for row in zip(*(column if column[1:] else column * count for column in columns), strict=False):
            is_known = all(row[at] is not None for at in needed)
            yield Point(row[0], row[1], row[2], name) if is_known else None, not layer.only or bool(row[3])
            name = ""


def unit_of(axis: models.Axis) -> Unit:
    return unit_named(axis.unit) if axis.unit else PLAIN


def _numbers(value: Value, unit: Unit) -> Numbers:
    if type(value) is list:
        return [number for item in value for number in _numbers(item, unit)]
    if type(value) is Series:
        times, over, shift = conversion(unit if value.unit is PLAIN else value.unit, unit)
        numbers: Numbers = (value.data * float(value.scale * times / over) + float(shift)).tolist()
        return numbers
    if isinstance(value, Quantity):
        return [float(in_unit(value, unit).fraction)]
    return [float(value) if type(value) is bool else None]


def _runs(points: list[tuple[Point | None, bool]], is_line: bool) -> list[list[Point]]:
    """The stretches without a gap. A part of a line starts at the point before it, so that the parts meet."""
    runs: list[list[Point]] = []
    before, is_open = None, False
    for point, is_kept in points:
        if point and is_kept:
            if not is_open:
                runs.append([before._replace(name="")] if before and is_line else [])
            runs[-1].append(point)
        before, is_open = point, bool(point and is_kept)
    return runs

"""A plot as one SVG, for the page and the PDF alike, and the same in words."""

import re
from collections.abc import Iterator
from html import escape
from textwrap import wrap

from compliance.engine.result import Axis, Layer, Plot, Point
from compliance.errors import excerpt
from compliance.report.plot_shapes import CROSS, MARKS, Scale, Spot, area_path, line_path, marks_path, short
from compliance.translation import Language

WIDTH, RIGHT = 1120, 1070
# Room is left for the larger letters that report.css gives a narrow screen.
LETTER, LINE = 19, 42
INK, GRID = "#1b1f24", "#dde1e6"
# They differ in lightness too, for print in grey and for the colour-blind.
COLOURS = ("#004488", "#d9a21b", "#bb5566", "#000000", "#6699cc", "#777777")
TONES = {"pass": "#1b7837", "fail": "#b2182b", "plain": "#777777"}
DASHES = ("none", "16 8", "3 8", "22 7 3 7")
MANY = 60  # more points than this are drawn small, and a line through them is not dashed
MOST_NAMES = 12
_NOT_IN_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


def description(plot: Plot, language: Language) -> list[str]:
    """A sentence for each layer."""

    def extent(axis: Axis, values: list[float]) -> str:
        low, high = (language.number(short(end(values))) for end in (min, max))
        ends = low if low == high else language("{low} to {high}", low=low, high=high)
        return f"{axis.label} {ends} {axis.unit}".strip()

    def sentence(layer: Layer) -> str:
        count = [language("{count} values", count=len(layer.points))] if layer.points[1:] else []
        along = ((plot.x_axis, layer.xs), (plot.y_axes[layer.panel], layer.ys))
        parts = count + [extent(axis, values) for axis, values in along if values]
        return f"{layer.label}{language.colon}{language('; ').join(parts)}."

    return list(map(sentence, plot.layers))


def svg(plot: Plot, language: Language) -> str:
    drawing = _Drawing(plot, language)
    body = "".join(drawing.parts())
    words = _escaped(" ".join((f"{plot.title}.", *description(plot, language))))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {drawing.top}" role="img" aria-label="{words}" '
        f'font-family="Libertinus Serif" font-size="25" fill="{INK}" stroke-linejoin="round">{body}</svg>'
    )


def _escaped(text: str) -> str:
    return escape(_NOT_IN_XML.sub(" ", text))


def _text(x: int, y: int, text: str, anchor: str = "start", more: str = "") -> str:
    return f'<text x="{x}" y="{y}" text-anchor="{anchor}"{more}>{_escaped(text)}</text>'


def _stroke(path: str, colour: str, width: float, dashes: str = "none") -> str:
    look = f'stroke="{colour}" stroke-width="{width}" stroke-dasharray="{dashes}" stroke-linecap="round"'
    return f'<path d="{path}" fill="none" {look}/>'


class _Look:
    """How a layer is told from the others: by colour, and by its dashes, mark or depth of shade."""

    def __init__(self, layer: Layer, before: list[Layer]) -> None:
        self.layer, self.is_dense = layer, len(layer.points) > MANY
        self.turn = sum(other.draw == layer.draw and other.panel == layer.panel for other in before)
        coloured = sum(other.draw != "bound" and not other.tone for other in before)
        self.colour = TONES.get(layer.tone or "") or (
            INK if layer.draw == "bound" else COLOURS[coloured % len(COLOURS)]
        )

    def drawn(self, runs: list[list[Spot]], uppers: list[list[Spot]], is_key: bool = False) -> str:
        draw, turn, colour = self.layer.draw, self.turn, self.colour
        if draw == "band":
            path = "".join(map(area_path, runs, uppers))
            return f'<path d="{path}" fill="{colour}" fill-opacity="{(0.13, 0.32, 0.5)[turn % 3]}"/>'
        if draw == "bound":
            return _stroke(line_path(runs), colour, 2.5, DASHES[1 + turn % 3])
        if draw == "line":
            width = 6 if is_key and self.is_dense else 2.5 if self.is_dense else 3.5
            return _stroke(line_path(runs), colour, width, DASHES[0 if self.is_dense else turn % 4])
        spots, radius = [spot for run in runs for spot in run], 4 if self.is_dense and not is_key else 9
        if self.layer.tone == "fail":
            return _stroke(marks_path(spots, CROSS, radius), colour, radius / 2)
        edge = "" if self.is_dense else f' stroke="{INK}" stroke-width="1.5"'
        return f'<path d="{marks_path(spots, MARKS[turn % len(MARKS)], radius)}" fill="{colour}"{edge}/>'

    def key(self, x: int, y: int) -> str:
        if self.layer.draw == "points":
            return self.drawn([[(x + 24, y)]], [], True)
        half = 11 if self.layer.draw == "band" else 0
        return self.drawn([[(x, y + half), (x + 48, y + half)]], [[(x, y - half), (x + 48, y - half)]], True)


class _Drawing:
    """Laid out from the top down: the panels, the axis that they share, the legend."""

    def __init__(self, plot: Plot, language: Language) -> None:
        self.plot, self.language, self.top = plot, language, 0
        self.looks = [_Look(layer, plot.layers[:at]) for at, layer in enumerate(plot.layers)]
        self.heights = {
            panel: [*axis.reaches, *(y for layer in plot.layers if layer.panel == panel for y in layer.ys)]
            for panel, axis in enumerate(plot.y_axes)
            if any(layer.panel == panel for layer in plot.layers)
        }
        scales = [Scale(values, 0, 1, steps) for values in self.heights.values() for steps in (3, 6)]
        self.left = 20 + LETTER * max(3, *(len(scale.text(tick)) for scale in scales for tick in scale.ticks))
        self.x = Scale([*plot.x_axis.reaches, *(x for layer in plot.layers for x in layer.xs)], self.left, RIGHT, 7)

    def parts(self) -> Iterator[str]:
        for at, panel in enumerate(self.heights):
            yield from self._caption(self.plot.y_axes[panel], 0, "start")
            yield from self._panel(panel, 170 if at else 320 if len(self.heights) > 1 else 420)
        self.top += 30
        yield from (_text(self.x(tick), self.top, self._tick(self.x, tick), "middle") for tick in self.x.ticks)
        yield from self._caption(self.plot.x_axis, WIDTH // 2, "middle")
        yield from self._legend()
        self.top += 16

    def _tick(self, scale: Scale, tick: float) -> str:
        return self.language.number(scale.text(tick)).replace("-", "−")

    def _caption(self, axis: Axis, x: int, anchor: str) -> Iterator[str]:
        for line in wrap(f"{axis.label} ({axis.unit})" if axis.unit else axis.label, WIDTH // LETTER):
            self.top += LINE - 4
            yield _text(x, self.top, line, anchor, ' font-weight="bold"')

    def _panel(self, panel: int, height: int) -> Iterator[str]:
        top, bottom = self.top + 26, self.top + 26 + height
        y = Scale(self.heights[panel], bottom, top, 6 if height > 200 else 3)
        across = "".join(f"M{self.left} {y(tick)}H{RIGHT}" for tick in y.ticks)
        yield _stroke(across + "".join(f"M{self.x(tick)} {top}V{bottom}" for tick in self.x.ticks), GRID, 1.5)
        yield _stroke(f"M{self.left} {top}V{bottom}H{RIGHT}", INK, 1.5)
        yield from (_text(self.left - 12, y(tick) + 8, self._tick(y, tick), "end") for tick in y.ticks)
        looks = [look for look in self.looks if look.layer.panel == panel]
        for look in sorted(looks, key=lambda look: look.layer.draw != "band"):
            runs = [run for stretch in look.layer.runs for run in self._spanned(stretch, y)]
            uppers = [self._spots(run, y, True) for run in runs] if look.layer.draw == "band" else []
            yield look.drawn([self._spots(run, y) for run in runs], uppers)
        yield from self._names([look.layer for look in looks], y)
        self.top = bottom + 10

    def _spanned(self, run: list[Point], y: Scale) -> list[list[Point]]:
        """What has no x runs right across the panel; what has no y, from its foot to its top."""
        if run[0].x is None:
            return [[point._replace(x=self.x.ticks[end]) for end in (0, -1)] for point in run]
        if run[0].y is None:
            return [[point._replace(y=y.ticks[end]) for end in (0, -1)] for point in run]
        return [run]

    def _spots(self, run: list[Point], y: Scale, is_upper: bool = False) -> list[Spot]:
        return [(self.x(point.x or 0), y((point.up_to if is_upper else point.y) or 0)) for point in run]

    def _names(self, layers: list[Layer], y: Scale) -> Iterator[str]:
        """Each above its point, or else below; one that would still cover another is left out."""
        taken: list[tuple[int, int, int]] = []
        for layer in layers:
            named = [point for point in layer.points if point.name]
            for point in named if len(named) <= MOST_NAMES else ():
                name = excerpt(point.name, 24)
                half = LETTER * len(name) // 2
                x = min(max(self.left if point.x is None else self.x(point.x), self.left + half + 6), WIDTH - half)
                level = y.end if point.y is None else y(point.y)
                for base in (level - 17, level + 38):
                    is_free = all(abs(x - at) > half + wide or abs(base - high) > 30 for at, wide, high in taken)
                    if is_free and y.end + 8 <= base <= y.start:
                        taken.append((x, half, base))
                        yield _text(
                            x, base, name, "middle", ' stroke="#fff" fill="#fff" stroke-width="5" aria-hidden="true"'
                        )
                        yield _text(x, base, name, "middle")
                        break

    def _legend(self) -> Iterator[str]:
        x = WIDTH
        self.top += 8
        for look in {look.layer.label: look for look in self.looks}.values():
            lines = wrap(look.layer.label, (WIDTH - 70) // LETTER) or [""]
            width = 60 + LETTER * len(lines[0])
            if x + width > WIDTH or lines[1:]:
                x, self.top = 4, self.top + LINE
            yield look.key(x, self.top - 8)
            yield from (_text(x + 60, self.top + LINE * at, line) for at, line in enumerate(lines))
            self.top += LINE * (len(lines) - 1)
            x += WIDTH if lines[1:] else width + 20

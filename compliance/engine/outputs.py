"""What checks, figures, sheets and plans share: going through `for_each` and `when`, and writing up a trail."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache
from typing import Any, TypeVar

from compliance.engine.evaluation import Env, Evaluation, Formula, Trail
from compliance.engine.program import Program
from compliance.engine.result import Figure
from compliance.engine.steps import Heading, Step
from compliance.engine.tracing import add_step, located
from compliance.rulebook.citations import SOURCES, Basis, Citation
from compliance.rulebook.definitions import Definition
from compliance.rulebook.models import Output
from compliance.rulebook.terms import local_name
from compliance.values.arithmetic import truth
from compliance.values.quantity import Quantity, Range, Unknown

Loops = list[tuple[str, Formula]]
Compiled = TypeVar("Compiled")
RELIED_ON = "relied on"  # the key under which an evaluation's memo gathers every basis that bore on it


def compiled(program: Program, definition: Definition, make: Callable[[Program, Definition], Compiled]) -> Compiled:
    if definition.name not in program.outputs:
        program.outputs[definition.name] = make(program, definition)
    return program.outputs[definition.name]  # type: ignore[no-any-return]


def bindings(cx: Evaluation, loops: Loops, env: Env, depth: int = 0) -> Iterable[Env | Unknown]:
    """Each set of variables. An inner list is not evaluated until those before it have been dealt with."""
    if not loops:
        return (env,)
    name, source = loops[depth]
    cx.env = env
    items = source(cx)
    found: list[Env | Unknown] = []
    for item in items if type(items) is list else () if items is None else (items,):
        found.append(item if type(item) is Unknown else {**env, name: item})
    return _nested(cx, loops, found, depth + 1) if found and depth + 1 < len(loops) else found


def _nested(cx: Evaluation, loops: Loops, outer: list[Env | Unknown], depth: int) -> Iterator[Env | Unknown]:
    for env in outer:
        yield from bindings(cx, loops, env, depth) if isinstance(env, dict) else (env,)


class CompiledOutput:
    def __init__(self, program: Program, definition: Definition) -> None:
        rule = definition.rule
        assert isinstance(rule, Output)
        self.program, self.definition = program, definition
        self.section = rule.section or definition.section or ""
        self.basis = program.law.citer.of_rule(definition)
        self.fixed: Env = dict(rule.with_)
        self.loops = self.compile_loops(rule.for_each)
        self.when = self.formula(rule.when, "when")
        self.variables = tuple(rule.for_each)
        self.title = rule.title
        self.heading = Heading(rule.title, None, self.variables)
        self.wording = cache(program.wording)

    def formula(self, text: str | None, key: str) -> Formula | None:
        name, node = self.definition.name, self.definition.node
        return located(self.program.formula(text, name), node.at(key)) if text else None

    def own_term(self, key: str) -> Formula | None:
        term = self.program.law.checked.terms.get(local_name(self.definition.name, key))
        return self.program.term(term) if term else None

    def compile_loops(self, loops: dict[str, str]) -> Loops:
        name, node = self.definition.name, self.definition.node
        return [(key, located(self.program.formula(text, name), node.at("for_each"))) for key, text in loops.items()]

    def cases(self, cx: Evaluation) -> Iterator[tuple[Env | None, Unknown | None]]:
        """Each set of variables that the rule applies to, or may: then with what is unknown. Sets `cx.env`."""
        relied_on: Trail = cx.memo.setdefault(RELIED_ON, {})
        deciding: Trail = {}
        cx.trail = deciding
        when, watch = self.when, self.program.watch
        for env in bindings(cx, self.loops, self.fixed):
            if isinstance(env, dict):
                cx.env = env
                applies = when is None or when(cx)
                if applies is not True and (applies is False or not (type(applies) is Unknown or truth(applies))):
                    continue
                if watch:
                    watch(self.definition)
                if deciding:
                    relied_on |= deciding
                    deciding.clear()
                cx.trail = {self.basis: None}
                yield env, None if applies is True else applies
            else:
                yield None, env
            cx.trail = deciding

    def show_value(
        self, cx: Evaluation, figure: Figure, value: Any, decimals: int | None, worst_is_lowest: bool = False
    ) -> None:
        kind = type(value)
        if kind is Quantity:
            figure.quantity = value = add_step(cx, self.heading, value, None) if value.working else value
            if decimals is not None:
                figure.rounded = value.rounded(decimals)
        elif kind is Range:
            value = add_step(cx, self.heading, value, None) if value.working else value
            if value.low and value.high:
                figure.quantity = value.low if worst_is_lowest else value.high
        elif kind is str:
            figure.word = value
        elif kind is not bool:
            return
        figure.shown = self.wording(cx.language).value(value)

    def write_up(self, cx: Evaluation, figure: Figure) -> None:
        """The steps, citations and source of everything in the trail."""
        bases, steps = [], {}
        for item in cx.trail:
            if type(item) is Step:
                steps[item.text or self.wording(cx.language).step(item)] = item.source
            else:
                bases.append(item)
        if steps:
            figure.steps += steps
            figure.step_sources += steps.values()
        key, merged = tuple(bases), self.program.merged_bases
        figure.cites, figure.source = merged.get(key) or merged.setdefault(key, merge_bases(bases))
        cx.memo[RELIED_ON] |= cx.trail


def merge_bases(bases: list[Basis]) -> tuple[tuple[Citation, ...], str | None]:
    """Each point once, with the latest act that amended it; and the weakest source."""
    latest: dict[tuple[str, str], Citation] = {}
    for basis in sorted(bases, key=lambda basis: -basis.age):
        latest = {cite[:2]: cite for cite in basis.cites} | latest
    cites = {cite[:2]: latest[cite[:2]] for basis in bases for cite in basis.cites}
    return tuple(cites.values()), max((b.source for b in bases if b.source), key=SOURCES.index, default=None)

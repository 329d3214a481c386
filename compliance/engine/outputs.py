"""What checks, figures, sheets and plans share: going through `for_each` and `when`, and writing up a trail."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property, lru_cache
from typing import TypeVar, cast

from compliance.engine.result import Figure
from compliance.engine.terms import Terms
from compliance.errors import InvalidRules, Unreadable
from compliance.formulas.evaluation import Env, Evaluation, Formula, Trail, Value
from compliance.formulas.on_numbers import in_steps
from compliance.formulas.syntax import printed
from compliance.formulas.wording import Heading, Step, add_step
from compliance.rulebook.citations import SOURCES, Basis, Citation
from compliance.rulebook.definitions import Definition
from compliance.rulebook.models import Output
from compliance.rulebook.terms import local_name
from compliance.values.arithmetic import truth
from compliance.values.quantity import Quantity, Range, Unknown

Loops = list[tuple[str, Formula]]
Compiled = TypeVar("Compiled")


def compiled(terms: Terms, definition: Definition, make: Callable[[Terms, Definition], Compiled]) -> Compiled:
    if definition.name not in terms.outputs:
        terms.outputs[definition.name] = make(terms, definition)
    return cast(Compiled, terms.outputs[definition.name])


def bindings(cx: Evaluation, loops: Loops, env: Env) -> Iterable[Env | Unknown]:
    """Each set of variables. An inner list is not evaluated until those before it have been dealt with."""
    if not loops:
        return (env,)
    (name, source), *inner = loops
    cx.env = env
    items = source(cx)
    if not items:
        return ()
    found = [
        item if type(item) is Unknown else {**env, name: item} for item in (items if type(items) is list else [items])
    ]
    return _nested(cx, inner, found) if inner else found


def _nested(cx: Evaluation, loops: Loops, outer: list[Env | Unknown]) -> Iterator[Env | Unknown]:
    for env in outer:
        yield from bindings(cx, loops, env) if isinstance(env, dict) else (env,)


def _doubt_in(condition: Value) -> Unknown | None:
    if type(condition) is Unknown:
        return condition
    truth(condition)
    return None


class CompiledOutput:
    def __init__(self, program: Terms, definition: Definition) -> None:
        rule = definition.rule
        assert isinstance(rule, Output)
        self.program, self.definition, self.title = program, definition, rule.title
        self.section = rule.section or definition.section or ""
        self.basis = program.law.citer.of_rule(definition)
        self.fixed: Env = dict(rule.with_)
        self.loops = self.compile_loops(rule.for_each)
        self.when = self.formula(rule.when)
        self.variables, self.printed = tuple(rule.for_each), rule.printed

    @cached_property
    def heading(self) -> Heading:
        value = self.program.law.checked.terms.get(local_name(self.definition.name, "value"))
        formula = printed(str(value.formula)) if value and value.uses_series else None
        return Heading(self.title, None, self.variables, formula=formula)

    def formula(self, text: str | None) -> Formula | None:
        return self.program.formula(text, self.definition.name) if text else None

    def own_term(self, key: str) -> Formula | None:
        return self.program.named(local_name(self.definition.name, key))

    def compile_loops(self, loops: dict[str, str]) -> Loops:
        return [(name, self.program.formula(text, self.definition.name)) for name, text in loops.items()]

    def each_case(self, cx: Evaluation, visit: Callable[[bool, Unknown | None], None]) -> None:
        """Visits each set of variables that the rule applies to, with them in `cx.env`.

        Where that cannot be told, `visit` gets what is unknown, after whether the variables at least are known.
        """
        outer_env, outer_trail, deciding = cx.env, cx.trail, Trail()
        cx.trail = deciding
        try:
            for env in bindings(cx, self.loops, self.fixed):
                if isinstance(env, Unknown):
                    cx.trail = {self.basis: None}
                    visit(False, env)
                else:
                    cx.env = env
                    if (applies := self.when(cx) if self.when else True) is False:
                        continue
                    self._begin_case(cx, deciding)
                    visit(True, _doubt_in(applies))
                cx.trail = deciding
        except Unreadable as error:
            raise InvalidRules(self.definition.problem(error.message)) from None
        cx.env, cx.trail = outer_env, outer_trail

    def _begin_case(self, cx: Evaluation, deciding: Trail) -> None:
        if self.program.watch:
            self.program.watch(self.definition)
        if deciding:
            cx.relied_on |= deciding
            deciding.clear()
        cx.trail = {self.basis: None}

    def mark_unprinted(self, settled: Sequence[Figure]) -> None:
        for figure in settled[self.printed :] if self.printed else ():
            figure.is_in_sheet_only = True

    def context(self, cx: Evaluation) -> list[str]:
        return self.program.wording(cx.language).context(self.variables, cx.env) if self.variables else []

    def show_value(
        self, cx: Evaluation, figure: Figure, value: Value, decimals: int | None, worst_is_lowest: bool = False
    ) -> None:
        if isinstance(value, Quantity | Range) and value.working:
            value = add_step(cx, self.heading, value)
        if isinstance(value, Quantity):
            figure.quantity = value
            if decimals is not None and isinstance(rounded := in_steps(value, lambda q: q.rounded(decimals)), Quantity):
                figure.rounded = rounded
        elif type(value) is Range:
            figure.quantity = (value.low if worst_is_lowest else value.high) if value.low and value.high else None
        elif type(value) is str:
            figure.word = value
        elif type(value) is not bool:
            return
        figure.shown = self.program.wording(cx.language).value(value)

    def write_up(self, cx: Evaluation, figure: Figure) -> None:
        """The steps, citations and source of everything in the trail."""
        bases, steps = [], {}
        for item in cx.trail:
            if type(item) is Step:
                steps[item.text or self.program.wording(cx.language).step(item)] = item.heading.source
            else:
                bases.append(item)
        figure.steps += steps
        figure.step_sources += steps.values()
        figure.cites, figure.source = merge_bases(tuple(bases))
        cx.relied_on |= cx.trail


def bases_in(trail: Trail) -> tuple[Basis, ...]:
    return tuple(item for item in trail if type(item) is Basis)


@lru_cache(maxsize=4096)
def merge_bases(bases: tuple[Basis, ...]) -> tuple[tuple[Citation, ...], str | None]:
    """Each point once, with the latest act that amended it; and the weakest source."""
    latest: dict[tuple[str, str], Citation] = {}
    for basis in sorted(bases, key=lambda basis: -basis.age):
        latest = {cite[:2]: cite for cite in basis.cites} | latest
    cites = {cite[:2]: latest[cite[:2]] for basis in bases for cite in basis.cites}
    return tuple(cites.values()), max((b.source for b in bases if b.source), key=SOURCES.index, default=None)

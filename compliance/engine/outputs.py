"""What checks, figures, sheets and plans share: going through `for_each` and `when`, and writing up a trail."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack
from functools import cached_property, partial
from typing import TypeVar, cast

from compliance.engine.grounds import grounds_of
from compliance.engine.grounds import merge_bases as merge_bases
from compliance.engine.result import Figure
from compliance.engine.terms import Terms
from compliance.errors import InvalidRules, Unreadable
from compliance.formulas.compiler import Compiler
from compliance.formulas.evaluation import Env, Evaluation, Formula, Trail, Value
from compliance.formulas.on_numbers import in_steps
from compliance.formulas.source import Compiled as Function
from compliance.formulas.syntax import parse, printed
from compliance.formulas.wording import Heading, Step, add_step
from compliance.rulebook.citations import Basis
from compliance.rulebook.definitions import Definition
from compliance.rulebook.models import Output
from compliance.rulebook.terms import local_name
from compliance.values.arithmetic import truth
from compliance.values.quantity import Quantity, Range, Unknown

Loops = list[tuple[str, Formula]]
Visit = Callable[[Evaluation, bool, Unknown | None], None]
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


class CompiledOutput:
    def __init__(self, program: Terms, definition: Definition) -> None:
        rule = definition.rule
        assert isinstance(rule, Output)
        self.program, self.definition, self.title = program, definition, rule.title
        self.section = rule.section or definition.section or ""
        self.basis = program.law.citer.of_rule(definition)
        self.fixed: Env = dict(rule.with_)
        self.for_each, self.variables, self.printed = rule.for_each, tuple(rule.for_each), rule.printed
        self._cases = program.stored.get(("cases", definition.name), partial(self._compile_cases, rule))

    @cached_property
    def heading(self) -> Heading:
        value = self.program.law.checked.terms.get(local_name(self.definition.name, "value"))
        formula = printed(str(value.formula)) if value and value.uses_series else None
        return Heading(self.title, None, self.variables, formula=formula)

    def formula(self, text: str | None) -> Formula | None:
        return self.program.formula(text, self.definition.name) if text else None

    def has_own(self, key: str) -> bool:
        return local_name(self.definition.name, key) in self.program.law.checked.terms

    def compile_loops(self, loops: dict[str, str]) -> Loops:
        return [(name, self.program.formula(text, self.definition.name)) for name, text in loops.items()]

    def each_case(self, cx: Evaluation, visit: Visit) -> None:
        """Visits each set of variables that the rule applies to, with them in `cx.env`.

        Where that cannot be told, `visit` gets what is unknown, after whether the variables at least are known.
        """
        outer_env, outer_trail = cx.env, cx.trail
        cx.trail = {}
        try:
            self._cases(cx, self, visit)
        except Unreadable as error:
            raise InvalidRules(self.definition.problem(error.message)) from None
        cx.env, cx.trail = outer_env, outer_trail

    def _compile_cases(self, rule: Output) -> Function:
        compiler = self.program.compiler(self.definition.name)
        source = compiler.source
        compiler = compiler.binding({name: source.refer(word) for name, word in self.fixed.items()})
        with ExitStack() as loops:
            for name, text in rule.for_each.items():
                compiler = self._write_loop(compiler, name, text, loops)
            applies = compiler.write(parse(rule.when)) if rule.when else "True"
            case = f"output._case(cx, visit, {source.mapping(compiler.variables)}, {applies})"
            source.line(f"if {applies} is not False: {case}")
        return source.function("None", "output", "visit")

    def _write_loop(self, compiler: Compiler, name: str, text: str, loops: ExitStack) -> Compiler:
        source, items = compiler.source, compiler.write(parse(text))
        each = source.local()
        as_list = f"{items} if type({items}) is list else [{items}] if {items} else ()"
        loops.enter_context(source.block(f"for {each} in ({as_list})"))
        source.line(f"if type({each}) is Unknown: output._unlisted(cx, visit, {each}); continue")
        return compiler.binding({name: each})

    def _unlisted(self, cx: Evaluation, visit: Visit, unknown: Unknown) -> None:
        deciding, cx.trail = cx.trail, {self.basis: None}
        visit(cx, False, unknown)
        cx.trail = deciding

    def _case(self, cx: Evaluation, visit: Visit, env: Env, applies: Value) -> None:
        if self.program.watch:
            self.program.watch(self.definition)
        if deciding := cx.trail:
            cx.relied_on |= deciding
            deciding.clear()
        cx.env, cx.trail = env, {self.basis: None}
        if applies is True:
            visit(cx, True, None)
        elif type(applies) is Unknown:
            visit(cx, True, applies)
        else:
            truth(applies)
        cx.trail = deciding

    def mark_unprinted(self, settled: Sequence[Figure]) -> None:
        for figure in settled[self.printed :] if self.printed else ():
            figure.is_in_sheet_only = True

    def context(self, cx: Evaluation) -> list[str]:
        if not self.variables:
            return []
        return self.program.wording(cx.language).context(list(map(cx.env.__getitem__, self.variables)))

    def show_value(
        self, cx: Evaluation, figure: Figure, value: Value, decimals: int | None, worst_is_lowest: bool = False
    ) -> None:
        if isinstance(value, (Quantity, Range)) and value.working:
            value = add_step(cx, self.heading, value, tuple(map(cx.env.__getitem__, self.variables)))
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

    def look_up(self, cx: Evaluation, point: str | None) -> Basis | None:
        """The provision that the formula `point` finds, if it can be told."""
        if not point:
            return None
        outer, cx.trail = cx.trail, {}
        answer = self.program.formula(point, self.definition.name)(cx)
        found = None if type(answer) is Unknown else last_cited(cx)
        outer |= cx.trail
        cx.trail = outer
        return found

    def write_up(self, cx: Evaluation, figure: Figure, setting: Basis | None = None) -> None:
        """The steps, citations and source of everything in the trail. `setting` gives the leading citation."""
        bases, steps = self._with_steps_written(cx, figure) if Step in map(type, cx.trail) else (tuple(cx.trail), ())
        figure.grounds = grounds = grounds_of(bases, steps, setting)
        figure.cites, figure.source = grounds.cites, grounds.source
        figure.step_sources += grounds.step_sources
        cx.relied_on |= cx.trail

    def _with_steps_written(self, cx: Evaluation, figure: Figure) -> tuple[tuple[object, ...], tuple[object, ...]]:
        """Gives the rest of the trail, and the basis of each step."""
        bases, steps, write = [], {}, self.program.wording(cx.language).step
        for item in cx.trail:
            if type(item) is Step:
                steps[item.text or write(item)] = item.heading.basis
            else:
                bases.append(item)
        figure.steps += steps
        return tuple(bases), tuple(steps.values())


def last_cited(cx: Evaluation) -> Basis | None:
    """A rule leaves its basis after those of the rules that it uses, so the last is the one that gave the value."""
    for item in reversed(cx.trail):
        if type(item) is Basis and item.cites:
            return item
    return None


def bases_in(trail: Trail) -> tuple[Basis, ...]:
    return tuple([item for item in trail if type(item) is Basis])

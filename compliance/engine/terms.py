"""Compiles the named values of the rules. Each is compiled when first used, and evaluated once per set of variables."""

import ast
import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import cache, partial
from typing import NoReturn, cast

from compliance.engine.stored_functions import StoredFunctions
from compliance.errors import InvalidRules, Unreadable
from compliance.formulas.compiler import Compiler, Use
from compliance.formulas.evaluation import Evaluation, Formula, Memo, Trail, Value
from compliance.formulas.source import Compiled, Source, tupled
from compliance.formulas.syntax import parse, printed, split_template, split_unit
from compliance.formulas.wording import Heading, Step, Wording, add_step
from compliance.rulebook import models
from compliance.rulebook.citations import SOURCES, Basis
from compliance.rulebook.definitions import Definition
from compliance.rulebook.law import Law
from compliance.rulebook.tables import Cell
from compliance.rulebook.terms import Term, local_name
from compliance.translation import Language
from compliance.values.quantity import Quantity, Range, in_unit
from compliance.values.records import Record
from compliance.values.series import Series
from compliance.values.units import PLAIN, Unit

MAX_CONSTANTS = 20_000  # a variable may hold any text, and memory is to stay flat

Template = Callable[[Evaluation], str]
Watch = Callable[[Definition | Cell], None]


class Terms(ABC):
    """`watch`, if given, is told of each rule and cell that an evaluation reaches.

    `key` is to the store. A program that is watched, or that writes its functions in its own way, must have none.
    """

    def __init__(self, law: Law, watch: Watch | None = None, key: str = "") -> None:
        self.law, self.watch = law, watch
        self.outputs: dict[str, object] = {}  # the compiled checks, figures, sheets and plans
        self.stored = StoredFunctions(self, law, key)
        self._formulas: dict[tuple[str, str], Formula] = {}
        self._templates: dict[tuple[str, str, Language | None], Template] = {}
        self._messages: dict[tuple[str, str], Template] = {}
        self._functions: dict[Term, Compiled] = {}
        self._constants: dict[Language, Memo] = {}
        self.wording = cache(partial(Wording, law.labels))

    @abstractmethod
    def body(self, term: Term, compiler: Compiler) -> str:
        """Writes what a rule of any kind evaluates."""

    def constants(self, language: Language) -> Memo:
        """The values that the law alone gives, with their steps. They are the same for every dossier."""
        if self.watch or len(self._constants.get(language, ())) > MAX_CONSTANTS:
            self._constants.clear()
        return self._constants.setdefault(language, {})

    def compiler(self, scope: str, variables: Iterable[str] = ()) -> Compiler:
        """For a new function. `scope` is the rule whose `where` names are in reach."""
        source = Source()
        parameters = {name: source.local() for name in variables}
        return Compiler(source, parameters, self.law.inputs, partial(self._use_in, scope), self._use)

    def formula(self, text: str, scope: str = "") -> Formula:
        if (text, scope) not in self._formulas:
            write = partial(self._write_formula, text, scope)
            self._formulas[text, scope] = self.stored.get(("formula", text, scope), write)
        return self._formulas[text, scope]

    def _write_formula(self, text: str, scope: str) -> Formula:
        compiler = self.compiler(scope)
        return compiler.source.function(compiler.write(parse(text)))

    def term(self, term: Term) -> Formula:
        """It takes its variables from `cx.env`."""
        compiler = self.compiler(term.definition.name)
        return compiler.source.function(self._value(term, compiler))

    def _use_in(self, scope: str, name: str) -> Use | None:
        if not name:
            return None
        own = local_name(scope, name)
        return self._use(own if own in self.law.checked.terms else name)

    def _use(self, name: str) -> Use | None:
        term = self.law.checked.terms.get(name)
        if term is None:
            return (lambda compiler: compiler.source.let("[]")) if name in self.law.checked.repealed else None
        return partial(self._value, term)

    def _value(self, term: Term, compiler: Compiler) -> str:
        if _needs_no_memo(term):
            return self._local(term, compiler)
        source, arguments = compiler.source, ", ".join(["cx", *map(compiler.variable, term.free)])
        if (key := (term, arguments)) not in source.known:
            source.known[key] = source.let(f"{source.refer_later(_function_of, self, term)}({arguments})")
        return source.known[key]

    def remembered(self, term: Term) -> Compiled:
        """A function of the evaluation and the term's variables."""
        if term not in self._functions:
            self._functions[term] = self.stored.get(("term", term.name), partial(self._write_remembered, term))
        return self._functions[term]

    def _write_remembered(self, term: Term) -> Compiled:
        compiler = self.compiler(term.definition.name, term.free)
        source, parameters = compiler.source, list(compiler.variables.values())
        memo = "cx.memo"
        if _reads_nothing(term):
            are_words = " and ".join(f"type({name}) is str" for name in parameters) or "True"
            memo = source.let(f"cx.constants if {are_words} else cx.memo")
        key = source.let(tupled([source.refer(term), *parameters])) if parameters else source.refer(term)
        with source.block(f"if known := {memo}.get({key})"):
            source.line("if known[1]: cx.trail |= known[1]")
            source.line("return known[0]")
        source.line("outer = cx.trail; cx.trail = trail = {}")
        value = self._body(term, compiler)
        if term.is_brief:
            source.line(f"trail = {source.calling(_in_brief, 'cx', source.refer(term))}")
        source.line(f"{memo}[{key}] = {value}, trail; cx.trail = outer")
        source.line("if trail: outer |= trail")
        return source.function(value, *parameters)

    def _body(self, term: Term, compiler: Compiler) -> str:
        definition = term.definition
        if not isinstance(definition.rule, models.Output):
            self.write_watch(compiler.source, definition)
        is_formula = isinstance(definition.rule, models.Value) and not term.local
        with placed(compiler.source, definition, "formula" if is_formula else None):
            return self._local(term, compiler) if term.local else self.body(term, compiler)

    def _local(self, term: Term, compiler: Compiler) -> str:
        text, unit = split_unit(str(term.formula))
        source, value = compiler.source, compiler.write(parse(text))
        if unit is None:
            return value
        heading = Heading(str(term.local), is_symbol=True)
        return source.call(_as_symbol, "cx", value, source.refer(heading), source.refer(unit))

    def write_watch(self, source: Source, part: Definition | Cell) -> None:
        if self.watch:
            source.call(self.watch, source.refer(part))

    def heading(self, term: Term, text: str, basis: Basis) -> Heading | None:
        """Of the step that the formula `text` of a term leaves, unless its rule is quiet."""
        rule, rules = term.definition.rule, self.law.rules
        if getattr(rule, "quiet", False):
            return None
        variables = tuple(name for name in term.free if not getattr(rules[name].rule, "quiet", False))
        symbols = {name for name, meaning in rule.where.items() if split_unit(meaning)[1]}
        is_shown = symbols.intersection(re.findall(r"\w+", text)) or (term.uses_series and "(" in text)
        formula = printed(text) if is_shown or (term.kind.is_series and not text.isidentifier()) else None
        return Heading(rule.title, term.name.partition(".")[2], variables, False, basis, formula)

    def template(self, text: str, scope: str) -> Template:
        """A message with its `{formulas}` filled in, in the evaluation's language."""
        filled: dict[Language, Template] = {}

        def fill(cx: Evaluation) -> str:
            if cx.language not in filled:
                filled[cx.language] = self._filled(text, scope, cx.language)
            return filled[cx.language](cx)

        return self._messages.setdefault((text, scope), fill)

    def identifier(self, text: str, scope: str) -> Template:
        """An id. Its words are never translated."""
        return self._filled(text, scope, None)

    def _filled(self, text: str, scope: str, language: Language | None) -> Template:
        if known := self._templates.get((text, scope, language)):
            return known
        shown = language(text) if language else text
        start, *rest = split_template(shown)
        if not rest:
            return self._templates.setdefault((text, scope, language), lambda cx: start)
        write = partial(self._write_template, start, rest, scope, not language)
        fill = self.stored.get(("template", shown, scope, not language), write)
        template = partial(fill, show=self.wording(language).value) if language else fill
        return self._templates.setdefault((text, scope, language), cast(Template, template))

    def _write_template(self, start: str, rest: list[str], scope: str, is_id: bool) -> Compiled:
        compiler = self.compiler(scope)
        source, pieces = compiler.source, [compiler.source.refer(start)]
        for formula, after in zip(rest[::2], rest[1::2], strict=True):
            value = compiler.write(parse(formula))
            in_id = f"{value} if type({value}) is str else {source.calling(_in_id, value)}"
            pieces.append(source.let(in_id if is_id else f"show({value})"))
            pieces += [source.refer(after)] if after else []
        return source.function("f'" + "".join(f"{{{piece}}}" for piece in pieces) + "'", *([] if is_id else ["show"]))


def _function_of(terms: Terms, term: Term) -> Compiled:
    return terms.remembered(term)


def _in_brief(cx: Evaluation, term: Term) -> Trail:
    """Of the trail, the rule's own step and basis, and the basis with the weakest source."""
    title, bases = term.definition.rule.title, [item for item in cx.trail if type(item) is Basis]
    cx.relied_on |= dict.fromkeys(bases)
    weakest = sorted(bases, key=lambda basis: SOURCES.index(basis.source) if basis.source else -1)[-1:]
    own_steps = [item for item in cx.trail if type(item) is Step and item.heading.title == title]
    return dict.fromkeys([*weakest, *(basis for basis in bases if basis.title == title), *own_steps[-1:]])


def _reads_nothing(term: Term) -> bool:
    """Of a dossier. Making a list does not, as its cells are evaluated when asked for."""
    return not term.reads_dossier or (isinstance(term.definition.rule, models.Listing) and not term.local)


def _needs_no_memo(term: Term) -> bool:
    """A rule's own name that stands for a constant, a key or another name, or that is used once."""
    if not (term.local and term.formula) or split_unit(term.formula)[1]:
        return False
    rule = term.definition.rule
    tree = parse(term.formula)
    is_used_once = isinstance(rule, models.Check) and not (
        rule.outcomes or rule.outcomes_of or rule.where or rule.against
    )
    return is_used_once or isinstance(tree.value if isinstance(tree, ast.Attribute) else tree, ast.Constant | ast.Name)


@contextmanager
def placed(source: Source, part: Definition | Cell, key: str | None = None) -> Iterator[None]:
    """Gives a place to the faults of what is written within."""
    with source.block("try"):
        yield
        source.line("pass")
    refusal = source.calling(_refuse, source.refer(part), source.refer(key), "error")
    source.line(f"except Unreadable as error: {refusal}")


def _refuse(part: Definition | Cell, key: str | None, error: Unreadable) -> NoReturn:
    place = part.node.at(key) if key and isinstance(part, Definition) else part
    raise InvalidRules(place.problem(error.message)) from None


def traced(compiler: Compiler, value: str, unit: Unit | None, basis: Basis, heading: Heading | None) -> str:
    """Writes what puts a value in its unit, and leaves its basis and its step in the trail."""
    source = compiler.source
    if unit:
        value = source.call(_as_declared, value, source.refer(unit))
    if basis.cites or basis.readings:
        source.line(f"cx.trail[{source.refer(basis)}] = None")
    if heading is None or value in source.truths:
        return value
    about = tupled([compiler.variable(name) for name in heading.variables])
    step = source.calling(add_step, "cx", source.refer(heading), value, about)
    return source.let(f"{value} if type({value}) is bool or type({value}) is list else {step}")


def _as_declared(value: Value, unit: Unit) -> Value:
    return _in_unit(value, unit) if isinstance(value, (Quantity, Series)) and value.unit is not unit else value


def _in_unit(value: Quantity | Series, unit: Unit) -> Quantity | Series:
    if isinstance(value, Quantity):
        return in_unit(value, unit)
    from compliance.values.columns import converted

    return value.with_unit(unit) if value.unit is PLAIN else converted(value, unit)


def _as_symbol(cx: Evaluation, value: Value, heading: Heading, unit: Unit) -> Value:
    """`D: run.density in kg/l`: a step that gives the quantity, and the bare number to calculate with."""
    if not isinstance(value, Quantity | Series):
        return value.cause if type(value) is Range else value
    add_step(cx, heading, value := _in_unit(value, unit))
    return value.with_unit(PLAIN)


def _in_id(value: Value) -> str:
    """A row by its first cell; an entry as nothing, or as /2, /3 if it repeats another."""
    if type(value) is Record:
        return f"/{value.number}" if value.number > 1 else ""
    return value if type(value) is str else str(getattr(value, "key", "?"))

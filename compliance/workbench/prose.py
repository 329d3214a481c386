"""Formulas in words, with each name shown by its title."""

import ast
import re
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from functools import cache

from compliance.engine.program import Program
from compliance.errors import Unreadable, say
from compliance.formulas import kinds
from compliance.formulas.syntax import constant_of, name_of, parse, rule_named_by, split_template, split_unit
from compliance.rulebook.definitions import Definition
from compliance.rulebook.law import Law
from compliance.translation import Language
from compliance.values.fields import Field
from compliance.workbench import phrases

Pieces = list[tuple[str, str | None]]  # text, and the rule that it links to; "" marks an input or a name of the rule's

_SIGNS = {ast.Add: (" + ", 4), ast.Sub: (" − ", 4), ast.Mult: (" × ", 5), ast.Div: (" / ", 5), ast.Pow: ("^", 6)}
# How tightly a phrase holds together. One that is looser than its place asks for goes in brackets.
CLAUSE, JUNCTION, COMPARISON, PHRASE, NAME = 0, 1, 2, 3, 7
_ = str  # marks a text for translation without filling it in
_ARTICLES = say("A |An |One |The ")


def plain(pieces: Pieces) -> str:
    return "".join(text for text, _ in pieces)


def joined(parts: Iterable[Pieces], between: str) -> Pieces:
    return [piece for part in parts for piece in ((between, None), *part)][1:]


def capitalised(pieces: Pieces) -> Pieces:
    """A symbol such as `r` keeps its case."""
    (first, link), *rest = pieces
    return [(first[:1].upper() + first[1:] if len(first.split(" ")[0]) > 1 or " " in first else first, link), *rest]


def _in_sentence(title: str) -> str:
    """A symbol keeps its capital, and so does a word that a number follows."""
    is_word = re.match(r"(?:[^\W\d][a-zà-ÿ-]{2,}\b(?! [\dIVX]+\w?\b)|[AL]\b[ ’][^\W\d]|(?:An|No|Un|Le|La) )", title)
    return title[0].lower() + title[1:] if is_word else title


@cache
def _label_counts(inputs: Field) -> Counter[str]:
    return Counter(field.label for _, field in inputs.walk())


class Prose:
    """For the formulas that stand in one rule."""

    def __init__(self, law: Law, definition: Definition, language: Language) -> None:
        self.law, self.language, self.definition = law, language, definition
        self.wording = Program.of(law).wording(language)
        self.walker = law.checked.walker(definition)

    def filled(self, template: str, **parts: Pieces) -> Pieces:
        texts = split_template(self.language(template))
        return [piece for at, text in enumerate(texts) if text for piece in (parts[text] if at % 2 else [(text, None)])]

    def of(self, formula: str) -> Pieces:
        text, unit = split_unit(formula)
        said = self._said(parse(text))
        return self.filled(_("{value}, in {unit}"), value=said, unit=[(unit.symbol, None)]) if unit else said

    def message(self, template: str) -> Pieces:
        """What will be filled in is named in square brackets."""
        texts = enumerate(split_template(self.language(template)))
        return [(f"[{plain(self.of(text))}]" if at % 2 else text, None) for at, text in texts]

    def each(self, name: str, items: ast.expr, template: str = phrases.QUANTIFIED["all"]) -> Pieces:
        match items:
            case ast.Call(func=ast.Name(id="each"), args=[ast.GeneratorExp(elt=ast.Name(id=one), generators=[loop])]):
                if one == name == name_of(loop.target):
                    return self._loops([loop], template)
        among = self._said(items, PHRASE)
        self.walker.bound[name] = kinds.ANY
        with suppress(Unreadable):
            self.walker.bind(name, kinds.item_of(self.walker.kind(items)))
        return self.filled(template, one=self.name(name), all=among)

    def name(self, name: str) -> Pieces:
        own = f"{self.definition.name}:{name}" in self.law.checked.terms
        lender = self.law.rules.get(getattr(self.definition.rule, "outcomes_of", None) or "", self.definition)
        if own and (titled := self.definition.rule.titles.get(name) or lender.rule.titles.get(name)):
            return [(_in_sentence(self.language(titled)), "")]
        if name in self.law.rules and not own:
            title = self.language(self.law.rules[name].rule.title)
            if name in self.law.checked.variables:
                title = re.sub(f"^({self.language(_ARTICLES)})", "", title)
            return [(_in_sentence(title), name)]
        if name in self.law.inputs.fields and not own:
            return [(_in_sentence(self.language(self.law.inputs.fields[name].label)), "")]
        return [(self.language(phrases.OWN_NAMES.get(name, name.replace("_", " "))), "")]

    def _said(self, node: ast.expr, least: int = CLAUSE) -> Pieces:
        pieces, hold = self._phrase(node)
        return [("(", None), *pieces, (")", None)] if hold < least else pieces

    def _phrase(self, node: ast.expr) -> tuple[Pieces, int]:
        match node:
            case ast.Name(id=name):
                return self.name(name), NAME
            case ast.Attribute():
                return self._key(node), NAME
            case ast.Subscript(value=owner, slice=key):
                selects = self._kind(key).name == kinds.TRUTH.name
                template = _("{a}, where {b}") if selects else _("the value for {b} ({a})")
                return self.filled(
                    template, a=self._said(owner, NAME), b=self._said(key, COMPARISON)
                ), JUNCTION if selects else PHRASE
            case ast.BinOp(left=left, op=operator, right=right):
                sign, hold = _SIGNS[type(operator)]
                sides = self._said(left, hold + (sign == "^")), self._said(right, hold + (sign not in " + "))
                return joined(sides, sign), hold
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return [("−", None), *self._said(operand, NAME)], PHRASE
            case ast.UnaryOp(operand=ast.Call(func=ast.Name(id=name), args=[only])) if name in phrases.DENIED:
                return self.filled(phrases.DENIED[name], a=self._said(only, PHRASE)), COMPARISON
            case ast.UnaryOp(operand=operand):
                return self.filled(_("it is not so that {a}"), a=self._said(operand, COMPARISON)), JUNCTION
            case ast.BoolOp(op=operator, values=values):
                word = self.language(say("and") if isinstance(operator, ast.And) else say("or"))
                return joined((self._said(value, COMPARISON) for value in values), f" {word} "), JUNCTION
            case ast.Compare():
                return self._comparison(node), COMPARISON if len(node.ops) == 1 else JUNCTION
            case ast.IfExp(test=test, body=body, orelse=other):
                parts = {"a": self._said(body, JUNCTION), "b": self._said(test, JUNCTION), "c": self._said(other)}
                return self.filled(_("{a} if {b}; otherwise {c}"), **parts), CLAUSE
            case ast.List(elts=items) | ast.Call(func=ast.Name(id="each"), args=items) if not _is_loop(items):
                return self._listed(items), PHRASE if len(items) < 2 else JUNCTION
            case ast.GeneratorExp() | ast.ListComp():
                loops = self._loops(node.generators)
                if len(node.generators) == 1 and name_of(node.elt) == name_of(node.generators[0].target):
                    return loops, JUNCTION
                return self.filled(_("{a}, for {b}"), a=self._said(node.elt, JUNCTION), b=loops), CLAUSE
            case ast.Call():
                return self._call(node)
        return [(self.wording.value(constant_of(node)), None)], NAME

    def _kind(self, node: ast.expr) -> kinds.Kind:
        try:
            return self.walker.kind(node)
        except Unreadable:
            return kinds.ANY

    def _listed(self, items: list[ast.expr]) -> Pieces:
        found = joined((self._said(item, COMPARISON) for item in items), self.language.separator)
        return found or [(self.language(say("nothing")), None)]

    def _key(self, node: ast.Attribute) -> Pieces:
        owner, key = self._kind(node.value), node.attr
        group = owner.field or (self.law.inputs if owner.name == kinds.DOSSIER.name else None)
        groups = (group, *group.variants.values()) if group else ()
        labels = {each.fields[key].label for each in groups if key in each.fields}
        label = min(labels) if len(labels) == 1 else self.law.labels.get(key) or key.replace("_", " ")
        label = label if labels or rule_named_by(node) in self.law.checked.terms else phrases.COLUMNS.get(key, label)
        said: Pieces = [(_in_sentence(self.language(label)), "")]
        if rule_named_by(node) in self.law.checked.terms:
            return [*self._said(node.value), (f" ({self.language(label)})", None)]
        if owner.name == kinds.DOSSIER.name:
            said = self.name(key)
        elif name_of(node.value) in self.law.inputs.fields and _label_counts(self.law.inputs)[label] == 1:
            return said
        return [*said, (" (", None), *self._said(node.value), (")", None)]

    def _comparison(self, node: ast.Compare) -> Pieces:
        sides, found = [node.left, *node.comparators], []
        for left, operator, right in zip(sides, node.ops, sides[1:], strict=False):
            template = phrases.COMPARED[type(operator)]
            if kinds.DATE.name in (self._kind(left).name, self._kind(right).name):
                template = phrases.DATES_COMPARED.get(type(operator), template)
            elif isinstance(right, ast.Constant) and constant_of(right) is None:
                template = _("{a} has no value") if isinstance(operator, ast.Eq) else _("{a} has a value")
            found.append(self.filled(template, a=self._said(left, PHRASE), b=self._said(right, PHRASE)))
        return joined(found, f" {self.language(say('and'))} ")

    def _loops(self, loops: list[ast.comprehension], template: str = phrases.QUANTIFIED["all"]) -> Pieces:
        found = []
        for loop in loops:
            found.append(self.each(name_of(loop.target), loop.iter, template))
            for condition in loop.ifs:
                found[-1] = self.filled(_("{a}, where {b}"), a=found[-1], b=self._said(condition, JUNCTION))
        return joined(found, f" {self.language(say('and'))} ")

    def _call(self, node: ast.Call) -> tuple[Pieces, int]:
        name, arguments = name_of(node.func), node.args
        named = (
            self.filled(_("{a} is {b}"), a=self.name(str(each.arg)), b=self._said(each.value, PHRASE))
            for each in node.keywords
            if each.arg != name_of(each.value)
        )
        same = (
            self.filled(_("the same {a}"), a=self.name(str(each.arg)))
            for each in node.keywords
            if each.arg == name_of(each.value)
        )
        given = joined([*named, *same], self.language.separator)
        given = [(" [", None), *given, ("]", None)] if given else []
        if not arguments:
            return [
                *(self.filled(phrases.CALLED[name]) if name in phrases.CALLED else self._said(node.func)),
                *given,
            ], NAME
        if name == "each":
            return self._phrase(arguments[0])
        if name in phrases.QUANTIFIED and isinstance(loop := arguments[0], ast.GeneratorExp | ast.ListComp):
            loops = self._loops(loop.generators, phrases.QUANTIFIED[name])
            return self.filled(_("{a}, for {b}"), a=self._said(loop.elt, JUNCTION), b=loops), CLAUSE
        if name == "review":
            arguments = (
                [ast.Constant(self.language(str(constant_of(arguments[0]))))]
                if isinstance(arguments[0], ast.Constant)
                else arguments
            )
        parts = {letter: self._said(each, PHRASE) for letter, each in zip("abc", arguments, strict=False)}
        template = phrases.CALLED.get(name, "")
        if "{all}" in template and len(arguments) == 1:
            parts["all"] = parts["a"]
        elif "{all}" in template or not template or set(split_template(template)[1::2]) != parts.keys():
            parts["all"] = [("(", None), *self._listed(arguments), (")", None)]
            if "{all}" not in template:  # as mathematics writes it
                return [(self.language(name).replace("_", " "), None), *parts["all"]], NAME
        return [*self.filled(template, **parts), *given], COMPARISON if name in phrases.DENIED else PHRASE


def _is_loop(items: list[ast.expr]) -> bool:
    return len(items) == 1 and isinstance(items[0], ast.GeneratorExp | ast.ListComp)

"""Formula text to a syntax tree. Numbers, quantities and dates become exact constants; nothing is executed."""

import ast
import re
from datetime import date
from functools import lru_cache
from keyword import iskeyword

from compliance.errors import Unreadable, excerpt
from compliance.values.dates import read_date
from compliance.values.numbers import read_number
from compliance.values.quantity import Quantity
from compliance.values.units import PLAIN, Unit, find_unit

Constant = Quantity | date | str | bool | list[str] | None
MAX_LENGTH = 1500
CONSTANTS = {"yes": True, "no": False, "none": None}

_KEYWORDS = "(?:and|or|not|if|else|for|in)"
_UNIT_REST = r"(?:/\([^\s()]+\)|\*\*(?=\d)|[^\s,()\[\]<>=*+])"  # as in N/(km/h)2 and m/s^2
_TEXT = r""""[^"]*"|'[^']*'"""
_TOKEN = re.compile(
    rf"(?P<text>{_TEXT})"
    r"|(?P<field>\.(?:lambda|class|from|pass|with|in|is|as)\b)"
    r"|(?P<name>[^\W\d]\w*)"
    r"|(?P<date>\d{4}-\d\d-\d\d)"
    r"|(?P<number>\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)"
    rf"(?: ?(?!{_KEYWORDS}\b)(?P<unit>% m/m|1/m\b|#/km|%|[A-Za-zµμ°]{_UNIT_REST}*))?"
)
_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]{0,99}")
_DAY = re.compile(r"\d{4}-\d\d-\d\d|\d\d?\.\d\d?\.\d{4}")
_OPERATORS = str.maketrans({"×": "*", "·": "*", "−": "-", "≤": "<=", "≥": ">=", "≠": "!=", "^": "**"})
_QUOTED = re.compile(r"""'[^']*'|"[^"]*"|([“„][^"“”]*[“”]|‘[^'‘’]*’)""")
_STAND_IN = re.compile(rf"\b(?:_|{'|'.join(CONSTANTS)})|__|[^ -~]")
_PLACEHOLDER = re.compile(r"\{([^{}]*)\}")


@lru_cache(maxsize=8192)
def literal(text: str) -> Quantity | date | None:
    """The number (with its unit) or date that is the whole text, typed in any of the usual ways."""
    if not text.lstrip("-−")[:1].isdigit():
        return None
    if _DAY.fullmatch(text):
        return read_date(text)
    typed = read_number(text)
    unit = find_unit(typed.unit)
    return typed.quantity(unit) if unit else None


@lru_cache(maxsize=8192)
def parse(text: str) -> ast.expr:
    text = " ".join(text.split())
    if not text.isascii():  # a word processor's quotes, except within a text
        text = _QUOTED.sub(lambda quoted: f'"{quoted[1][1:-1]}"' if quoted[1] else quoted[0], text)
    if (constant := literal(text)) is not None:
        return constant_node(constant)
    if text[:1].isdigit() and re.fullmatch(
        r"\d\d?[-/]\d\d?[-/]\d{4}|\d{4}/\d\d?/\d\d?", text
    ):  # it would be taken for a calculation
        raise Unreadable(f"Found '{text}'. Write a date as year-month-day, such as 2014-09-01.")
    if _NAME.fullmatch(text) and not iskeyword(text):
        return constant_node(CONSTANTS[text]) if text in CONSTANTS else ast.Name(text, ast.Load())
    if len(text) > MAX_LENGTH:
        raise Unreadable(f"A formula may have {MAX_LENGTH} characters at most. Name some of its parts.")
    constants: dict[str, Constant] = dict(CONSTANTS)

    def placeholder(token: re.Match[str]) -> str:
        if token["text"] or token["name"]:
            return token[0]
        if token["field"]:
            return token[0] + "__"
        value = read_date(token[0]) if token["date"] else literal(f"{token['number']} {token['unit'] or ''}")
        if value is None:
            raise Unreadable(f"Unknown unit '{token['unit']}'.")
        constants[f"_{len(constants)}"] = value
        return f"_{len(constants) - 1}"

    source = _TOKEN.sub(placeholder, _with_plain_signs(text))
    try:
        if "#" in source and "#" in re.sub(r'"[^"]*"', "", source):
            raise SyntaxError("a # in a formula")
        tree = ast.parse(source, mode="eval").body
        return _with_constants(tree, constants) if _STAND_IN.search(source) else tree
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        hint = " Compare with ==." if re.search(r"[^=<>!] = ", text) else ""
        raise Unreadable(
            f"The formula '{excerpt(text)}' cannot be read: {getattr(error, 'msg', error)}.{hint}"
        ) from None


def _with_plain_signs(text: str) -> str:
    """Outside quotation marks."""
    parts = re.split(f"({_TEXT})", text)
    parts[::2] = [part.translate(_OPERATORS) for part in parts[::2]]
    return "".join(parts)


def name_of(node: ast.expr) -> str:
    return node.id if isinstance(node, ast.Name) else ast.unparse(node)


def rule_named_by(node: ast.expr) -> str:
    """The name that it has if it is a rule, or a column of one: `limit` or `table.column`."""
    if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name):
        return f"{node.value.id}.{node.attr}"
    return node.id if isinstance(node, ast.Name) else ""


def constant_node(value: Constant) -> ast.expr:
    return ast.Constant(value)  # type: ignore[arg-type]


def constant_of(node: ast.expr) -> Constant:
    value: Constant = vars(node)["value"]
    return value


def _with_constants(node: ast.expr, constants: dict[str, Constant]) -> ast.expr:
    """Puts back what Python's parser would not take."""
    if isinstance(node, ast.Name):
        return constant_node(constants[node.id]) if node.id in constants else node
    if isinstance(node, ast.Attribute):
        node.attr = node.attr.removesuffix("__")
    for name, part in vars(node).items():
        if isinstance(part, ast.expr):
            setattr(node, name, _with_constants(part, constants))
        elif type(part) is list:
            part[:] = [_with_constants(item, constants) for item in part] if part else ()
    return node


def split_unit(text: str) -> tuple[str, Unit | None]:
    """`run.density in kg/l` as its formula and the unit that its number is taken in."""
    formula, _, tail = text.rpartition(" in ")
    unit = find_unit(tail) if formula else None
    return (formula, unit) if unit and unit is not PLAIN else (text, None)


def split_template(text: str) -> list[str]:
    """Plain text at even positions, the formulas of `{placeholders}` at odd ones."""
    return _PLACEHOLDER.split(text)


def printed(text: str) -> str:
    """A formula with the signs that a printed law uses."""
    for plain, sign in (
        (" ** ", "^"),
        (" * ", " × "),
        (" - ", " − "),
        ("<=", "≤"),
        (">=", "≥"),
        ("==", "="),
        ("!=", "≠"),
    ):
        text = text.replace(plain, sign)
    return " ".join(text.split())

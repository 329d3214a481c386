"""Functions that ask about the dossier: what it gives, how it is written, and what is unusual."""

import ast
import re
from collections.abc import Iterator
from dataclasses import replace

from compliance.errors import Unreadable
from compliance.formulas import kinds
from compliance.formulas.constructs import member
from compliance.formulas.evaluation import Evaluation, Row, Value
from compliance.formulas.function import MANY, Call, Functions, taking
from compliance.formulas.kinds import BARE, GROUP, LIST, NOTHING, NUMBER, TRUTH, WORD
from compliance.formulas.source import tupled
from compliance.formulas.syntax import name_of
from compliance.formulas.wording import Wording
from compliance.values.fields import Field, Usual
from compliance.values.quantity import Quantity, Range, Unknown, merge_unknown
from compliance.values.records import Record
from compliance.values.series import Series

functions = Functions()
define = functions.define


def is_given(value: Value) -> bool:
    """A value in doubt is given; one that is absent is not."""
    if type(value) is Unknown:
        return not value.absent
    if type(value) is list:
        return bool(value)
    return bool(value.values) if type(value) is Record else value is not None


@define(
    "given(x)",
    "Whether the dossier gives the input x. For a rule's value write `x != none`.",
    taking(gives=TRUTH),
    "the call",
)
def given(call: Call) -> str:
    """To ask whether a key is there is not to use it, unless being there is all that it says."""
    source, [node] = call.source, call.nodes
    match node:
        case ast.Attribute(value=owner) if key := call.key_in(node):
            return _has_key(call, owner, source.refer(key))
        case ast.Subscript(value=owner, slice=ast.Name() as variable):
            name, result = call.write(variable), source.truth("False")
            with source.block(f"if type({name}) is str"):
                source.line(f"{result} = {_has_key(call, owner, name)}")
            with source.block("else"):
                source.line(f"{result} = {source.calling(is_given, call.write(node))}")
            return result
        case ast.Call(func=ast.Name(id="either"), args=options) if all(map(call.key_in, options)):
            return call.write(ast.BoolOp(ast.Or(), [ast.Call(ast.Name("given"), [each], []) for each in options]))
    value = call.write(node)
    return source.truth(f"{value} != [] if type({value}) is list else {source.calling(is_given, value)}")


def _has_key(call: Call, owner: ast.expr, key: str) -> str:
    source, group = call.source, call.write(owner)
    is_plain = f"type({group}) is Record and {key} != {group}.field.declared.shorthand"
    otherwise = source.calling(is_given, source.calling(member, "cx", group, key))
    return source.truth(f"{key} in {group}.values if {is_plain} else {otherwise}")


@define(
    'any_filled(runs, "test", "fuel")',
    "Whether any of the entries gives an input besides these keys, which only name it.",
    taking(gives=TRUTH),
    "values",
    (2, MANY),
)
def any_filled(entries: Value, *naming: Value) -> bool:
    for entry in entries if type(entries) is list else ():
        for key in entry.values if type(entry) is Record else ():
            if key not in naming and key not in entry.defaulted:
                return True
    return False


@define(
    "known(x)", "Whether x can be told: nothing that it needs is absent or in doubt.", taking(gives=TRUTH), "values"
)
def known(value: Value) -> bool:
    return type(value) is not Unknown


@define("either(a, b)", "The first that is given; if none is, the last.", kinds.any_of, "the call", (2, MANY))
def either(call: Call) -> str:
    """Options passed over leave nothing in the trail."""
    source = call.source
    outer, result = source.let("cx.trail"), source.let("None")
    for position, option in enumerate(call.nodes):
        with source.block(f"if not {source.calling(is_given, result)}" if position else "if True"):
            source.line("cx.trail = {}")
            source.line(f"{result} = {call.write(option)}")
    source.line(f"{outer} |= cx.trail; cx.trail = {outer}")
    return result


@define(
    "left_out(regeneration, pollutant)",
    "Whether the group is given without this key. A key written with no value is not left out.",
    taking(GROUP, WORD, gives=TRUTH),
    "the evaluation",
)
def left_out(cx: Evaluation, group: Value, key: str) -> bool:
    if type(group) is Record:
        cx.read.add((group, group.field.declared.shorthand or key))
    return is_left_out(group, key)


def is_left_out(group: Value, key: str) -> bool:
    return type(group) is Record and key not in group.values and key not in group.blank


@define('review("why")', "A value that a person must settle.", taking(WORD, gives=NOTHING))
def review(why: str) -> Unknown:
    return Unknown(doubts=(why,))


@define("matching(tests, fuel=fuel)", "The entries whose keys have these values.", taking(LIST), "the call", (1, 1))
def matching(call: Call) -> str:
    return call.source.call(_matching, "cx", *_search(call))


def _search(call: Call) -> tuple[str, str, str]:
    entries, values = call.write(call.nodes[0]), [call.write(node) for node in call.named.values()]
    return entries, call.source.refer(tuple(call.named)), tupled(values)


def _matching(cx: Evaluation, entries: Value, keys: tuple[str, ...], values: tuple[Value, ...]) -> Value:
    if type(entries) is not list or not entries:
        return entries
    index = cx.indexes.get((id(entries), keys))
    if index is None:  # the index holds the list too, which keeps its id from being used again
        index = cx.indexes[id(entries), keys] = {None: entries}
        for entry in entries:
            index.setdefault(tuple(map(entry.values.get, keys)), []).append(entry)
    return index.get(values) or (Unknown in map(type, values) and merge_unknown(values)) or []


@define(
    "entry(declared, fuel=fuel)",
    "The first such entry, or a blank one whose keys are all absent.",
    lambda arguments: kinds.item_of(arguments[0]),
    "the call",
    (1, 1),
)
def entry(call: Call) -> str:
    field = call.inputs.find(name_of(call.nodes[0]))
    return call.source.call(_entry, "cx", call.source.refer(field), *_search(call))


def _entry(cx: Evaluation, field: Field, entries: Value, keys: tuple[str, ...], values: tuple[Value, ...]) -> Value:
    if found := _matching(cx, entries, keys, values):
        return found[0] if type(found) is list else found
    words = dict(zip(keys, map(str, values), strict=True))
    path = f"{cx.record.path}{field.key}[{', '.join(words.values())}]."
    return Record(field.variants.get(words.get(field.declared.by or "", ""), field), path, {})


@define("position(run)", "An entry's number among those like it.", taking(gives=BARE))
def position(entry: Record) -> Quantity:
    return Quantity(entry.number)


@define("choices(stage)", "The words that an input allows.", taking(gives=LIST), "the call")
def choices(call: Call) -> str:
    return call.source.refer(list(call.inputs.find(name_of(call.nodes[0])).choices))


@define("same(a, b)", "Equal texts, apart from case and punctuation.", taking(WORD, WORD, gives=TRUTH))
def same(*texts: str) -> bool:
    return len({re.sub(r"(?<![0-9])[\W_]+|[\W_]+(?![0-9])", "", text.casefold()) for text in texts}) == 1


@define(
    'mentions(text, "de-NOx")',
    "Whether a word of the text starts so, and is not denied.",
    taking(WORD, gives=TRUTH),
    arguments=(2, MANY),
)
def mentions(text: str, *words: str) -> bool:
    folded = text.casefold()
    if not any(word.replace("-", " ").partition(" ")[0].casefold() in folded for word in words):
        return False  # compiling the pattern takes a hundred times as long
    spellings = ("[ _-]?".join(map(re.escape, re.split("[ -]", word))) for word in words)
    return re.search(rf"(?<!\bno )(?<!without )(?<!sans )\b(?:{'|'.join(spellings)})", text, re.IGNORECASE) is not None


@define(
    'has_form(text, "e[0-9]+", character)',
    "Whether the whole text, without its spaces, fits these regular expressions in a row.",
    taking(WORD, gives=TRUTH),
    arguments=(2, MANY),
)
def has_form(text: str, *parts: str) -> bool:
    try:
        return re.fullmatch("".join(parts), "".join(text.split()), re.IGNORECASE) is not None
    except re.error:
        return False


@define('as_written(vehicle, "category")', "A choice as the dossier spells it.", taking(GROUP, WORD, gives=WORD))
def as_written(group: Record, key: str) -> Value:
    return group.written.get(key) or group.get(key)


def _column_kind(arguments: list[kinds.Kind]) -> kinds.Kind:
    group, key = kinds.expect(arguments[0], GROUP), kinds.expect(arguments[1], WORD)
    if not (group.field and key.words):
        return NUMBER._replace(is_series=True)
    columns = {name: kind for name, kind in kinds.members(group.field).items() if kind.is_series}
    if key.words.isdisjoint(columns):
        raise Unreadable(f"There is no column '{min(key.words)}'. Allowed: {', '.join(columns)}.")
    return kinds.any_of(columns[word] for word in sorted(key.words & columns.keys()))._replace(is_series=True)


@define(
    'bridged(trip, "speed")',
    "A recording's column with the last value held over each gap; before its first value, that one.",
    _column_kind,
    "the evaluation",
)
def bridged(cx: Evaluation, recording: Value, key: Value) -> Value:
    if type(recording) is Record and type(key) is str:
        cx.read.add((recording, key))
        return recording.get(key)
    return merge_unknown((recording, key))


@define(
    'recorded(trip, "speed")',
    "For each sample of that column, whether the file has it.",
    lambda arguments: kinds.spread(TRUTH, _column_kind(arguments)),
    "the evaluation",
)
def recorded(cx: Evaluation, recording: Value, key: Value) -> Value:
    column = bridged(cx, recording, key)
    if type(column) is not Series or type(recording) is not Record:
        return column
    return recording.gaps[str(key)].recorded if key in recording.gaps else Series(column.data == column.data)


@define(
    "lowest_usual(run, pollutant)", "The low end of an input's usual range.", taking(gives=NUMBER), "the evaluation"
)
def lowest_usual(cx: Evaluation, group: Record, key: str) -> Value:
    return usual.low if (usual := _usual(group.field.fields[key], (group, cx.record))) else None


@define("highest_usual(run, pollutant)", "The high end of that range.", taking(gives=NUMBER), "the evaluation")
def highest_usual(cx: Evaluation, group: Record, key: str) -> Value:
    return usual.high if (usual := _usual(group.field.fields[key], (group, cx.record))) else None


@define(
    "unusual_inputs()",
    "A row for each value outside its usual range, with `name`, `part`, `entry`, `is_low` and `description`.",
    taking(gives=kinds.list_of(kinds.ROW)),
    "the evaluation",
)
def unusual_inputs(cx: Evaluation) -> list[Row]:
    rows, start = [], len(cx.record.path)
    for within, field, value, usual in _unusual((cx.record,)):
        path, part, show = within[0].path + field.key, within[max(len(within) - 2, 0)], Wording({}, cx.language).value
        unit = value.unit if isinstance(value, Quantity) else field.unit
        low, high = usual.low.with_unit(unit), usual.high.with_unit(unit)
        said = {"label": cx.language(field.label), "path": path, "low": show(low), "high": show(high)}
        cells: dict[str, Value] = {
            "name": field.key,
            "part": part.path[start:].replace("[", ".").partition(".")[0],
            "entry": part,
            "is_low": isinstance(value, Quantity) and value.fraction < low.fraction,
            "description": cx.language("{label} ({path}) is {value}, not {low} to {high}", value=show(value), **said),
        }
        rows.append(Row.of(path[start:], cells))
    return rows


def _unusual(within: tuple[Record, ...]) -> Iterator[tuple[tuple[Record, ...], Field, Quantity | Range, Usual]]:
    record = within[0]
    for key, value in record.values.items():
        if type(value) is str:
            continue
        field = record.field.fields[key]
        if type(value) is Quantity or type(value) is Range:
            if (usual := _usual(field, within) if field.usual_when else field.usual) and not usual.holds(value):
                yield within, field, value, usual
        elif type(value) is Series:
            if (usual := _usual(field, within)) and (sample := _unusual_sample(value, usual)):
                yield within, field, sample, usual
        elif field.type in ("group", "list", "series"):
            for inner in record.inside(key):
                yield from _unusual((inner, *within))


def _unusual_sample(series: Series, usual: Usual) -> Quantity | None:
    from compliance.values import along

    samples = replace(series, data=series.data[series.data != 0]) if usual.or_zero else series
    ends = (along.extreme(samples, end) for end in ("max", "min"))
    return next((end for end in ends if isinstance(end, Quantity) and not usual.holds(end)), None)


def _usual(field: Field, within: tuple[Record, ...]) -> Usual | None:
    """`within` holds the groups around the input, the innermost first and the dossier last."""
    own = within[0].values.get(field.key)
    nearby: list[object] = []
    last = None
    for path, word, usual in field.usual_when:
        if path != last:  # most ranges depend on the same word
            nearby, last = [_at(record, path) for record in within], path
            nearby += [own.unit.symbol] if path == ["unit"] and isinstance(own, Quantity | Series) else []
        if word in nearby:
            return usual
    return field.usual


def _at(value: object, path: list[str]) -> object:
    for key in path:
        value = value.values.get(key) if type(value) is Record else None
    return value

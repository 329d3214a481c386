"""Writes the reference pages from the input declarations and the rule models: python docs/generate.py"""

from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path

import compliance
from compliance.formulas.library import FUNCTIONS
from compliance.rulebook import messages, models
from compliance.values.fields import Field, Layout
from compliance.values.units import known_units
from compliance.workbench.examples import Expectations, RuleTest, RuleTestFile

GENERATED = "<!-- Written by docs/generate.py. Edit its sources, not this page. -->\n"
RULES = compliance.load_rules()


def table(headings: list[str], rows: Iterable[Iterable[object]]) -> str:
    lines = (headings, ["---"] * len(headings), *rows)
    return "".join("| " + " | ".join(str(cell or "").replace("|", "\\|") for cell in line) + " |\n" for line in lines)


def allowed(field: Field) -> str:
    if field.choices:
        return ("any of: " if field.type == "choices" else "") + ", ".join(field.choices)
    if field.type == "number":
        return " or ".join(unit.symbol for unit in field.units) or "number"
    return "the name of a CSV file with the columns below" if field.type == "series" else field.type


def usual(field: Field) -> str:
    """The range, and those that replace it beside certain words."""
    declared = field.declared
    others = (f"{key} {words}: {ends}" for key, ranges in declared.usual_when.items() for words, ends in ranges.items())
    return "; ".join(filter(None, (declared.usual, *others)))


def rows_of(group: Field, prefix: str, shown: dict[int, str], top: str) -> Iterator[list[str]]:
    """A group with the same fields as one shown before only points to it."""
    for key, field in group.fields.items():
        notes = [field.declared.hint, field.declared.default and f"By default: {field.declared.default}."]
        notes += ["Required." * field.declared.required, field.declared.cite and f"({field.declared.cite})"]
        twin = shown.get(id(next(iter(field.fields.values())))) if field.fields else None
        note = " ".join(filter(None, [*notes, twin and f"Has the keys of `{twin}`."]))
        yield [f"`{prefix}{key}`", field.label, allowed(field), usual(field), note]
        if field.fields and not twin:
            shown[id(next(iter(field.fields.values())))] = top + prefix + key
        own = {k: f for k, f in field.fields.items() if not twin or k in field.declared.fields}
        yield from rows_of(Field(key, "", "group", field.declared, fields=own), f"{prefix}{key}.", shown, top)


def section(heading: str, group: Field, shown: dict[int, str], top: str, leave_out: Iterable[str] = ()) -> str:
    fields = {key: field for key, field in group.fields.items() if key not in leave_out}
    declared = group.declared
    about = [declared.hint, declared.stage and f"Values are {declared.stage}.", declared.cite and f"({declared.cite})"]
    rows = list(rows_of(Field(group.key, "", "group", declared, fields=fields), "", shown, top))
    body = table(["Key", "What", "Unit or words", "Usual", "Notes"], rows) if rows else ""
    return f"\n{heading}\n\n" + "\n\n".join(filter(None, (" ".join(filter(None, about)), body))).rstrip() + "\n"


def base_of(pack: str) -> str:
    return RULES.pack(pack).whole.pack.based_on or RULES.default_pack


def dossier_reference() -> str:
    text = GENERATED + "# Dossier reference\n\nThe keys of a dossier depend on its `regulation`. "
    text += "[Write a dossier](writing.md) says how values are typed. A value may be in any unit of "
    text += "the same kind. One outside its usual range, which is in the unit shown, is left to review.\n\n"
    rows = [
        [f"[`{pack}`](keys/{pack}.md)", RULES.pack(pack).whole.pack.title, extent_of(pack)] for pack in RULES.pack_ids
    ]
    return text + table(["`regulation`", "Law", "The page lists"], rows)


def extent_of(pack: str) -> str:
    return "Every key" if pack == RULES.default_pack else f"What is new or different from `{base_of(pack)}`"


def keys_page(pack: str) -> str:
    head = GENERATED + f"# Dossier keys under `{pack}`\n\n"
    head += "The [dossier reference](../dossier-reference.md) explains the columns, and lists the other regulations.\n"
    return head + (every_key(RULES.common_inputs) if pack == RULES.default_pack else differences(pack))


def every_key(common: Field) -> str:
    shown: dict[int, str] = {}
    groups = {key: field for key, field in common.fields.items() if field.fields}
    text = section("## Top level", common, shown, "", groups)
    for key, group in groups.items():
        text += section(f"## `{key}`", group, shown, f"{key}.")
        alike: dict[int, list[Field]] = {}
        for variant in group.variants.values():
            alike.setdefault(id(variant.declared), []).append(variant)
        for variants in alike.values():
            heading = f"### {variants[0].label}: `{group.declared.by}: {', '.join(v.key for v in variants)}`"
            text += section(heading, variants[0], shown, f"{key}.{variants[0].key}.", group.fields)
    return text


def differences(pack: str) -> str:
    base, inputs = base_of(pack), RULES.pack(pack).inputs
    known = rows_by_path(RULES.pack(base).inputs)
    sections: dict[str, list[list[str | None]]] = {"Top level": []}
    for path, row in rows_by_path(inputs).items():
        if row != known.get(path):
            top = path.split(".")[0]
            sections.setdefault(f"`{top}`" if inputs.fields[top].fields else "Top level", []).append(row)
    text = f"\nThese keys are new or different. The rest are as under [`{base}`]({base}.md).\n"
    headings = ["Path", "What", "Unit or words", "Usual", "Notes"]
    return text + "".join(f"\n## {name}\n\n" + table(headings, rows) for name, rows in sections.items() if rows)


def rows_by_path(inputs: Field) -> dict[str, list[str | None]]:
    return {
        path: [f"`{path}`", each.label, allowed(each), usual(each), each.declared.hint] for path, each in inputs.walk()
    }


def keys_of(heading: str, model: type[models.Model], beyond: type[models.Model] = models.Model) -> str:
    keys = {
        key.options.get("alias", name): key for name, key in model.model_keys.items() if name not in beyond.model_keys
    }
    rows = [[f"`{name}`", "Required. " * (key.default is ...) + key.description] for name, key in keys.items()]
    about = f"{model.__dict__['__doc__']}\n\n" if model.__dict__.get("__doc__") else ""
    return f"\n{heading}\n\n{about}" + table(["Key", "Meaning"], rows)


def rule_reference() -> str:
    text = GENERATED + "# Rule reference\n\nEvery key, function and unit. [The rule language](rule-language.md) "
    text += "explains how they work together.\n"
    for heading, model in [
        ("## A rule file", models.RuleFile),
        ("### `pack`", models.Pack),
        ("### `amendment`", models.Amendment),
        ("### An entry of `moves`", models.Move),
        ("### `message`", messages.Message),
        ("### A reading of a message", messages.Reading),
        ("### An input", models.Input),
        ("### `layout`", Layout),
        ("## Every rule", models.Rule),
    ]:
        text += keys_of(heading, model)
    for key, model in models.RULE_KINDS.items():
        if model is models.Check:
            text += keys_of("## Rules that give output", models.Output, models.Rule)
        text += keys_of(
            f"### A rule with `{key}`", model, models.Output if issubclass(model, models.Output) else models.Rule
        )
    for heading, model in [
        ("### An outcome of a check", models.Outcome),
        ("### A line of a sheet", models.Line),
        ("### An axis of a plot", models.Axis),
        ("### A layer of a plot", models.Layer),
        ("### A note of a table", models.Note),
        ("### `also` of a list", models.Borrowing),
        ("## A test file", RuleTestFile),
        ("### A test", RuleTest),
        ("### `expect`", Expectations),
    ]:
        text += keys_of(heading, model)
    text += "\n## Functions\n\n" + table(
        ["Function", "Gives"], ([f"`{s.usage}`", s.meaning] for s in FUNCTIONS.values())
    )
    units = ", ".join(f"`{symbol}`" for symbol in known_units())
    return text + f"\n## Units\n\nThese, and their products, quotients and powers, such as `N/(km/h)2`: {units}.\n"


PAGES = {"dossier-reference.md": dossier_reference, "rule-reference.md": rule_reference}
PAGES |= {f"keys/{pack}.md": partial(keys_page, pack) for pack in RULES.pack_ids}

if __name__ == "__main__":
    for name, write in PAGES.items():
        (Path(__file__).parent / name).write_text(write(), encoding="utf-8")

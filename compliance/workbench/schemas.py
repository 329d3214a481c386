"""JSON Schemas, so that an editor completes and checks rule files, rule tests and dossiers as one types."""

import re
from typing import Any

from pydantic.json_schema import models_json_schema

from compliance.rulebook.definitions import ROW_CHANGES
from compliance.rulebook.folders import Rulebook
from compliance.rulebook.models import RULE_KINDS, RuleFile
from compliance.values.fields import Field
from compliance.values.model import Model, validator_of
from compliance.values.units import PLAIN, similar_units
from compliance.workbench.examples import RuleTestFile

Schema = dict[str, Any]
DIALECT = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
_SCALAR = ["string", "number", "boolean", "null"]
_TRUTHS = [True, False, "yes", "no", None]


def rule_file_schema() -> Schema:
    schema = _of_models(RuleFile, *RULE_KINDS.values())
    kinds = {key: schema["$defs"][model.__name__] for key, model in RULE_KINDS.items()}
    keys = {key: value for kind in kinds.values() for key, value in kind["properties"].items()}
    rule = {
        "type": "object",
        "anyOf": [{"required": [key]} for key in kinds],
        "properties": {key: {"description": kind["description"]} for key, kind in kinds.items()},
        "allOf": [
            {"if": {"required": [key]}, "then": {"$ref": f"#/$defs/{m.__name__}"}} for key, m in RULE_KINDS.items()
        ],
    }
    change = {key: {"description": value.get("description", "")} for key, value in keys.items()}
    change |= {key: {"type": "string", "description": "Rows, under the table's headings."} for key in ROW_CHANGES}
    for action in ("rules", "replace"):
        schema["properties"][action]["additionalProperties"] = rule
    schema["properties"]["change"]["additionalProperties"] = _object(change)
    return schema


def rule_test_schema() -> Schema:
    return _of_models(RuleTestFile)


def _of_models(*models: type[Model]) -> Schema:
    definitions = _as_yaml_is_typed(
        models_json_schema([(validator_of(model), "validation") for model in models])[1]["$defs"]
    )
    return {**DIALECT, **definitions.pop(models[0].__name__), "$defs": definitions}


def _as_yaml_is_typed(schema: Any) -> Any:
    """This program reads every scalar as text, but an editor takes 60 for a number and `yes` for text or truth."""
    if isinstance(schema, list):
        return [_as_yaml_is_typed(item) for item in schema]
    if not isinstance(schema, dict):
        return schema
    relaxed = {key: _as_yaml_is_typed(value) for key, value in schema.items()}
    if relaxed.get("type") == "boolean" or "const" in relaxed:
        constant = relaxed.pop("const", None)
        return {key: v for key, v in relaxed.items() if key != "type"} | {
            "enum": _spellings([constant]) if constant else _TRUTHS
        }
    return relaxed | {"type": _SCALAR[:3]} if relaxed.get("type") == "string" and "enum" not in relaxed else relaxed


def dossier_schema(rulebook: Rulebook) -> Schema:
    """It has the canonical spellings only; `check` also takes other letter cases."""
    packs = {name: _of_field(rulebook.pack(name).inputs, name) for name in rulebook.pack_ids}
    return {
        **DIALECT,
        "title": "Dossier",
        "type": "object",
        "required": ["regulation"],
        "properties": {"regulation": {"enum": rulebook.pack_ids}},
        "allOf": [
            {"if": {"properties": {"regulation": {"const": name}}}, "then": {"$ref": f"#/$defs/{name}"}}
            for name in packs
        ],
        "$defs": packs,
    }


def _of_field(field: Field, pack: str) -> Schema:
    units = [unit.symbol for unit in field.units] if len(field.units) > 1 else similar_units(field.unit)
    has_unit = field.unit is not PLAIN
    notes = (
        field.declared.hint,
        has_unit and f"With its unit: {', '.join(units)}.",
        has_unit and field.stage,
        field.cite,
    )
    about = {"title": field.label, "description": " ".join(note for note in notes if note)}
    if field.type in ("group", "variant"):
        group = _group(field, pack)
        word = field.fields.get(field.declared.shorthand or "")
        return about | ({"anyOf": [{"enum": [*word.choices]}, group]} if word else group)
    if field.type in ("list", "dossiers"):
        entry = {"$ref": f"#/$defs/{pack}"} if field.type == "dossiers" else _entry(field, pack)
        may_be_file = field.type == "dossiers" or field.declared.from_file
        return about | {
            "type": ["array", "null"],
            "items": {"anyOf": [{"type": "string"}, entry]} if may_be_file else entry,
        }
    if field.type == "choices":
        return about | {
            "anyOf": [{"type": "array", "items": {"enum": [*field.choices]}}, {"enum": [*field.choices, None]}]
        }
    if field.type in ("choice", "yes/no"):
        return about | {"enum": [*_spellings(list(field.choices)), None] if field.choices else _TRUTHS}
    if has_unit and not field.declared.bare:
        return about | {"type": ["string", "null"], "pattern": r"[^0-9.,\s]"}
    return about | {"type": _SCALAR}


def _group(field: Field, pack: str) -> Schema:
    required = [key for key, child in field.fields.items() if child.declared.required]
    return _object({key: _of_field(child, pack) for key, child in field.fields.items()}) | {"required": required}


def _entry(field: Field, pack: str) -> Schema:
    by = field.declared.by
    if by is None:
        return _group(field, pack)
    variants = [
        {"if": {"properties": {by: {"const": name}}, "required": [by]}, "then": _group(variant, pack)}
        for name, variant in field.variants.items()
    ]
    return {"type": "object", "properties": {by: _of_field(field.fields[by], pack)}, "allOf": variants}


def _object(properties: Schema) -> Schema:
    return {"type": ["object", "null"], "properties": properties, "additionalProperties": False}


def _spellings(words: list[Any]) -> list[Any]:
    return [*words, *(int(word) for word in words if re.fullmatch(r"[0-9]+", word))]

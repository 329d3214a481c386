"""Describes what the installed release offers to programs, as plain data that can be stored and compared."""

import ast
import inspect
import re
from importlib import import_module

import click

import compliance
from compliance.cli import compliance as command_line
from compliance.web import create_app


def parameters(function):
    """As in a `def`. A default that is no plain constant is written `...`."""
    written = []
    for each in inspect.signature(function).parameters.values():
        if each.name == "self":
            continue
        if each.kind is each.KEYWORD_ONLY and not any(text.startswith("*") for text in written):
            written.append("*")
        stars = {each.VAR_POSITIONAL: "*", each.VAR_KEYWORD: "**"}.get(each.kind, "")
        is_plain = each.default is None or type(each.default) in (str, int, bool)
        default = "" if each.default is each.empty else f"={each.default!r}" if is_plain else "=..."
        written.append(f"{stars}{each.name}{default}")
    return written


def attributes(cls):
    """Public fields, properties and methods, and what the methods set on `self`."""
    names = set()
    for own in (base for base in cls.__mro__ if base.__module__.startswith("compliance")):
        names |= {*vars(own), *inspect.get_annotations(own)}
        for node in ast.walk(ast.parse(inspect.getsource(own))):
            if isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Store):
                names |= {node.attr} if ast.unparse(node.value) == "self" else set()
    return sorted(name for name in names if not name.startswith("_"))


def defined_names(module):
    """The public top-level names that a module defines itself."""
    names = []
    for node in ast.parse(inspect.getsource(module)).body:
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            names.append(node.name)
        elif isinstance(node, ast.Assign | ast.AnnAssign):
            targets = node.targets if isinstance(node, ast.Assign) else [node.target]
            names += [part.id for target in targets for part in ast.walk(target) if _is_set(part)]
    return [name for name in names if not name.startswith("_")]


def _is_set(node):
    return isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)


def described(thing, with_members):
    if inspect.isfunction(thing):
        return {"takes": parameters(thing)}
    if not (with_members and inspect.isclass(thing) and thing.__module__.startswith("compliance")):
        return {}
    names = attributes(thing)
    methods = {name: parameters(found) for name in names if inspect.isfunction(found := getattr(thing, name, None))}
    is_made_here = inspect.isfunction(thing.__init__) or inspect.isfunction(thing.__new__)
    takes = {"takes": parameters(thing)} if is_made_here else {}
    return takes | {"attributes": names} | ({"methods": methods} if methods else {})


def module_names(name, with_members):
    module = import_module(name)
    names = getattr(module, "__all__", None) or defined_names(module)
    return {each: described(getattr(module, each), with_members) for each in names}


def commands(command=command_line, path="compliance"):
    """Each command's arguments in order, and its options by every spelling."""
    arguments, options = [], {}
    for each in command.params:
        if isinstance(each, click.Argument):
            arguments.append({"required": each.required, "many": each.nargs == -1})
            continue
        traits = {"flag": each.is_flag, "repeatable": each.multiple, "required": each.required}
        words = [trait for trait, holds in traits.items() if holds]
        words += [f"={choice}" for choice in getattr(each.type, "choices", ())]
        options |= {spelling: list(words) for spelling in (*each.opts, *each.secondary_opts)}
    found = {path: {"arguments": arguments, "options": options}}
    if isinstance(command, click.Group):
        context = click.Context(command)
        for name in command.list_commands(context):
            found |= commands(command.get_command(context, name), f"{path} {name}")
    return found


def routes():
    """Each route with the keys of its query and JSON body. The pages are in no schema, so they have none."""
    app = create_app()
    schema = app.openapi()
    found = {
        f"{method} {route.path}": {"keys": [], "required": []}
        for router in (app, import_module("compliance.web.pages").router)
        for route in router.routes
        for method in sorted(getattr(route, "methods", None) or ())
        if method != "HEAD" and not route.path.startswith("/api/")
    }
    for path, methods in schema["paths"].items():
        for method, operation in methods.items():
            sent = operation.get("requestBody", {}).get("content", {}).get("application/json")
            body = schema["components"]["schemas"][sent["schema"]["$ref"].rpartition("/")[2]] if sent else {}
            query, fields = operation.get("parameters", []), body.get("properties", {})
            words = [f"{key}={word}" for key, field in fields.items() for word in field.get("enum", ())]
            found[f"{method.upper()} {path}"] = {
                "keys": [*(each["name"] for each in query), *fields, *words],
                "required": [*(each["name"] for each in query if each["required"]), *body.get("required", [])],
            }
    return found


def vocabulary(pack):
    """A built-in pack's rule names, ids and input keys, over all its dates. An input's words follow it after `=`."""
    history = compliance.load_rules().pack(pack)
    rules = [item for day in history.dates for item in history.as_of(day).rules.items()]
    ids = {getattr(each.rule, kind, None) for _, each in rules for kind in ("check", "figure")} - {None}
    inputs = set()
    for path, field in history.inputs.walk():
        inputs |= {path, *(f"{path}={word}" for word in field.choices)}
    return {
        "rules": {name for name, _ in rules},
        "ids": {re.sub(r"\{[^{}]*\}", "*", text) for text in ids},
        "inputs": inputs,
    }

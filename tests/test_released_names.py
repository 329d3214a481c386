"""What a release offered by name is still there. Names may be added; the stored lists are never edited."""

import inspect
import re
from importlib import import_module
from pathlib import Path

import pytest
import yaml
from released import surface

RELEASES = sorted((Path(__file__).parent / "released").glob("format-*"))


def stored(release, name):
    return yaml.load((release / name).read_bytes(), yaml.CSafeLoader)


def entries(*names):
    """One case for each top-level key of these lists, in each release."""
    return [
        pytest.param(key, value, id=f"{release.name}:{key}")
        for release in RELEASES
        for name in names
        for key, value in stored(release, name).items()
    ]


def broken_calls(label, function, old):
    """The ways in which a call written for the old parameters would now fail, or mean something else."""
    new = surface.parameters(function)
    names = [text.partition("=")[0] for text in old]
    end = next((place for place, name in enumerate(names) if name.startswith("*")), len(names))
    if [text.partition("=")[0] for text in new[:end]] != names[:end]:
        yield f"{label} no longer starts with {names[:end]}"
    for text in old:
        name, _, default = text.partition("=")
        same = [each for each in new if each.partition("=")[0] == name]
        if name != "*" and not same:
            yield f"{label} no longer takes {name}"
        elif default and ("=" not in same[0] or default != "..." and same[0] != text):
            yield f"{label} had {text} and has {same[0]}"
    for text in new:
        if "=" not in text and not text.startswith("*") and text not in names:
            yield f"{label} now needs {text}"


def losses(label, thing, old):
    if "takes" in old:
        yield from broken_calls(label, thing, old["takes"])
    if "attributes" in old:
        present = {*surface.attributes(thing), *dir(thing)}
        yield from (f"{label}.{name} is gone" for name in old["attributes"] if name not in present)
    for name, takes in old.get("methods", {}).items():
        if callable(method := getattr(thing, name, None)):
            yield from broken_calls(f"{label}.{name}", method, takes)
        else:
            yield f"{label}.{name} is no method"


@pytest.mark.parametrize(("module_name", "names"), entries("api.yaml", "named-modules.yaml"))
def test_names_import_and_take_the_old_arguments(module_name, names):
    module = import_module(module_name)
    assert [name for name in names if not hasattr(module, name)] == []
    assert [loss for name, old in names.items() for loss in losses(name, getattr(module, name), old)] == []
    assert set(names) <= set(getattr(module, "__all__", names))


@pytest.mark.parametrize(
    ("function", "is_broken"),
    [
        (lambda a, b=1, *, c="en": None, False),
        (lambda a, b=1, more=2, c="en": None, False),
        (lambda b, a=1, *, c="en": None, True),
        (lambda a, *, b=1, c="en": None, True),
        (lambda a, b, *, c="en": None, True),
        (lambda a, b=1, *, c="fr": None, True),
        (lambda a, b=1: None, True),
        (lambda a, b=1, *, c="en", more: None, True),
    ],
    ids=lambda value: str(inspect.signature(value)) if callable(value) else "",
)
def test_the_comparison_tells_a_broken_signature_from_a_wider_one(function, is_broken):
    assert bool(list(broken_calls("f", function, ["a", "b=1", "*", "c='en'"]))) is is_broken


@pytest.mark.parametrize(("command", "old"), entries("commands.yaml"))
def test_commands_keep_their_arguments_and_options(command, old):
    new = surface.commands()[command]
    assert len(new["arguments"]) >= len(old["arguments"])
    for now, then in zip(new["arguments"], old["arguments"], strict=False):
        assert now["required"] <= then["required"] and now["many"] >= then["many"]
    assert not any(added["required"] for added in new["arguments"][len(old["arguments"]) :])
    for option, traits in old["options"].items():
        assert set(traits) - {"required"} <= set(new["options"][option]), option
        assert ("flag" in traits) == ("flag" in new["options"][option]), option
    for option, traits in new["options"].items():
        assert "required" not in traits or "required" in old["options"].get(option, ()), option


@pytest.fixture(scope="module")
def routes():
    return surface.routes()


@pytest.mark.parametrize(("route", "old"), entries("routes.yaml"))
def test_routes_keep_their_keys_and_need_no_more(routes, route, old):
    assert set(old["keys"]) <= set(routes[route]["keys"])
    assert set(routes[route]["required"]) <= set(old["required"])


def is_kept(name, pack, kind):
    """In an id, * stands for a part that is filled in, so a more general rule may give it now."""
    known = surface.vocabulary(pack)[kind]
    patterns = (re.sub(r"\*+", "[^/]*", other) for other in known if kind == "ids" and "*" in other)
    return name in known or any(re.fullmatch(pattern, name) for pattern in patterns)


@pytest.mark.parametrize(("kind", "by_packs"), entries("vocabulary.yaml"))
def test_each_pack_keeps_its_rule_names_ids_and_input_keys(kind, by_packs):
    gone = {}
    for packs, by_start in by_packs.items():
        names = {start + rest for start, rests in by_start.items() for rest in rests}
        for pack in packs.split():
            gone.setdefault(pack, []).extend(sorted(name for name in names if not is_kept(name, pack, kind)))
    assert {pack: names for pack, names in gone.items() if names} == {}

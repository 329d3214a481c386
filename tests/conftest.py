import atexit
import copy
import os
import re
import shutil
import tempfile
from pathlib import Path
from typing import NamedTuple

import pytest
from hypothesis import settings

import compliance
from compliance.cli import run
from compliance.resources import shipped

pytest_plugins = ["browsing"]

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"
COLUMNS = sorted(f"columns/{path.name}" for path in (EXAMPLES / "columns").glob("*.yaml"))
PASSING = [*COLUMNS, "h2ng-member.yaml", "plug-in-hybrid.yaml", "heavy-duty-hydrogen.yaml"]
EURO_7 = ["euro7/petrol.yaml", "euro7/electric.yaml"]
# The WLTP examples are long and overlap, so each is swept where it adds something. Shared rules are swept above.
WLTP = {
    "wltp/petrol-family.yaml": r"(?!fuel_analyses|tests\.(type[236]|in_service))",
    "wltp/diesel.yaml": r"vehicle|deterioration|regeneration|information|tests\.(type5|obd|type1\.(?!validity))",
    "wltp/lpg-member.yaml": r"(family\.parents\.)?(vehicle\.(power|fuels|gas)|tests\.type1\.(nox|petrol|vehicle))"
    r"|family\.role|declared",
    "wltp/plug-in-hybrid.yaml": r"stage|vehicle|declared|correction_tests|tests\.(type1\.(?!validity)|type4|rde)",
    "wltp/electric.yaml": "",
}
# The low phase stands for all four, and the test at 14 °C for the kind and fuel of every run.
LEFT_TO_ONE = r"phases\.(?!low)|tests\.(?!atct)\w+\.(test|fuel)$"

os.environ["XDG_CACHE_HOME"] = tempfile.mkdtemp()  # the tests leave the user's own store alone
atexit.register(shutil.rmtree, os.environ["XDG_CACHE_HOME"], ignore_errors=True)

settings.register_profile("seeded", derandomize=True, max_examples=60, deadline=None, database=None)
settings.load_profile("seeded")

# A made-up petrol car whose one run passes: NOx is 15 × 1.6 = 24 mg/km against 60.
PETROL = {
    "id": "XM-1",
    "regulation": "eu-692-2008",
    "date": "2013-05-14",
    "approval": "new_type",
    "stage": "Euro 5b",
    "vehicle": {
        "category": "M1",
        "reference_mass": "1420 kg",
        "powertrain": "combustion",
        "ignition": "positive",
        "direct_injection": "no",
        "fuels": ["petrol"],
    },
    "deterioration": "assigned",
    "regeneration": "none",
    "tests": [
        {"test": "type1", "fuel": "E5", "co": "200 mg/km", "thc": "30 mg/km", "nmhc": "8 mg/km", "nox": "15 mg/km"}
    ],
}


class Ran(NamedTuple):
    code: int
    out: str
    err: str


@pytest.fixture
def petrol():
    return copy.deepcopy(PETROL)


@pytest.fixture
def cli(capfd, monkeypatch, tmp_path):
    """Runs a command in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def call(*arguments):
        capfd.readouterr()
        code = run([str(argument) for argument in arguments])
        return Ran(code, *capfd.readouterr())

    return call


@pytest.fixture
def rules_copy(tmp_path):
    return Path(shutil.copytree(shipped("rules"), tmp_path / "rules"))


def example_data(name):
    """An example as plain data, with the files that it names written in place."""
    return compliance.load_dossier(EXAMPLES / name).tree.plain()


def replace_in(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


def places(data, path=()):
    """The path of every value, group and entry."""
    for key, value in data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ():
        yield (*path, key), value
        yield from places(value, (*path, key))


def changed(data, path, value=None):
    data = group = copy.deepcopy(data)
    for key in path[:-1]:
        group = group[key]
    if value is None:
        del group[path[-1]]
    else:
        group[path[-1]] = value
    return data


def swept_places(name, data):
    """The places of an example that the sweeps change."""
    for path, value in places(data):
        group, words = data, []
        for step in path:
            group = group[step]
            if isinstance(step, str):
                words.append(step)
            elif isinstance(group, dict) and "test" in group:
                words.append(group["test"])
        place = ".".join(words)
        if name not in WLTP or (re.match(WLTP[name], place) and not re.search(LEFT_TO_ONE, place)):
            yield path, value

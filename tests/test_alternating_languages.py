"""Nothing that is kept between calls may carry one language into another.

Each output is held against that of a process that has only ever used its language.
"""

import json
import os
import subprocess
import sys
from functools import cache

import pytest
from conftest import EXAMPLES, PETROL
from fastapi.testclient import TestClient

import compliance
from compliance import screening
from compliance.web import create_app
from compliance.workbench.book import write_book

MEMBER = EXAMPLES / "h2ng-member-fails-through-r.yaml"
REGISTER = EXAMPLES / "registers" / "made-up-uk.csv"


def checked(lang):
    dossiers = (MEMBER, EXAMPLES / "half-finished.yaml", PETROL | {"stage": "Euro 55"})
    results = [compliance.check(dossier, lang=lang) for dossier in dossiers]
    formats = ("text", "json", "jsonl", "html", "md", "junit")
    return [compliance.render(result, format).decode() for result in results for format in formats]


def screened(lang):
    outputs = screening.render(screening.Screening(REGISTER.read_bytes(), lang=lang), "text", "jsonl", "csv", "html")
    return [output.decode() for output in outputs.values()]


def book(lang):
    rules = compliance.load_rules()
    return [write_book(rules, None, ["un-r101"], rules.language(lang))]


@cache
def client():
    return TestClient(create_app(), base_url="http://127.0.0.1")


def served(lang):
    dossier = {"files": [{"name": "d.json", "text": json.dumps(PETROL)}], "lang": lang}
    register = {"register_file": {"name": "r.csv", "text": REGISTER.read_text(encoding="utf-8")}, "lang": lang}
    responses = [
        *(client().get(page, params={"lang": lang}) for page in ("/", "/plan", "/screen")),
        client().get("/check", params={"example": "half-finished", "lang": lang}),
        *(client().get(page, params={"regulation": "un-r101", "lang": lang}) for page in ("/book", "/api/book")),
        client().post("/api/check", json=dossier),
        client().post("/api/plan", json=dossier),
        client().post("/api/screen", json=register),
    ]
    return [response.raise_for_status().text for response in responses]


TASKS = (checked, screened, book, served)


@pytest.fixture(scope="module")
def alone(tmp_path_factory):
    """By language and task. Each process has its own cache folder, so nothing kept on disk is shared either."""
    outputs = {}
    for lang in ("en", "fr"):
        folder = str(tmp_path_factory.mktemp(lang))
        environment = os.environ | {"XDG_CACHE_HOME": folder}
        outputs[lang] = json.loads(subprocess.check_output([sys.executable, __file__, lang], env=environment))
    return outputs


@pytest.mark.parametrize("task", TASKS)
def test_languages_taken_in_turn_give_what_each_gives_alone(alone, task):
    english, french = alone["en"][task.__name__], alone["fr"][task.__name__]
    assert all(one != other for one, other in zip(english, french, strict=True))
    for lang in ("en", "fr", "en", "fr"):
        for found, expected in zip(task(lang), alone[lang][task.__name__], strict=True):
            # Only the first line that differs: a diff of whole pages takes minutes.
            lines = zip(found.splitlines(), expected.splitlines(), strict=True)
            assert next(((lang, one, other) for one, other in lines if one != other), None) is None


if __name__ == "__main__":
    print(json.dumps({task.__name__: task(sys.argv[1]) for task in TASKS}))

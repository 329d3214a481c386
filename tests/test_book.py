"""The rule book's prose, and the page that drafts an amendment."""

import html
import os
import re
from datetime import date
from pathlib import Path

import pytest
from conftest import EXAMPLES
from fastapi.testclient import TestClient

import compliance
from compliance.formulas.library import FUNCTIONS
from compliance.rulebook.folders import Rulebook
from compliance.web import create_app
from compliance.workbench.phrases import CALLED
from compliance.workbench.prose import Prose, plain

RULEBOOK = Rulebook()
NOX = {"rule": "euro5_limits", "start": "2013-01-01", "cell:0:5": "1"}  # the row of petrol cars
UPLOAD = [("upload", ("car.yaml", (EXAMPLES / "columns" / "12-electric.yaml").read_bytes()))]


@pytest.fixture(scope="module")
def client():
    return TestClient(create_app(), base_url="http://127.0.0.1")


def text(response):
    return " ".join(html.unescape(re.sub(r"<style.*?</style>|<[^>]+>", "", response.text, flags=re.S)).split())


@pytest.mark.parametrize(
    ("formula", "lang", "said"),
    [
        ("vehicle.reference_mass <= 2610.5 kg", "en", "reference mass is at most 2610.5 kg"),
        ("vehicle.reference_mass <= 2610.5 kg", "fr", "masse de référence ne dépasse pas 2610,5 kg"),
        ("1 - (2 - 3) / (4 * 5) - (6 + 7)", "en", "1 − (2 − 3) / (4 × 5) − (6 + 7)"),
        ("(1 < 2 or 3 < 4) and not 5 > 6", "en", "(1 is below 2 or 3 is below 4) and (it is not so that 5 is above 6)"),
        ("not given(stage)", "en", "the dossier does not give emission stage"),
        (
            "any(run.nox > euro5_limits for run in tests)",
            "en",
            "NOx (test run) is above Euro 5 limit, for at least one test run among tests",
        ),
    ],
)
def test_a_formula_is_said_in_words(formula, lang, said):
    law = RULEBOOK.pack("eu-692-2008").as_of(date.max)
    assert plain(Prose(law, law.rules["scope"], RULEBOOK.language(lang)).of(formula)) == said


def test_every_phrase_is_that_of_a_function():
    assert CALLED.keys() <= FUNCTIONS.keys()


def test_a_rules_page_has_its_terms_an_example_its_history_and_its_act(client):
    assert "It must be at most 60 s." in text(client.get("/book/rule?rule=petrol_time"))
    page = client.get("/book/rule?rule=euro6_limits&as_of=2012-01-01")
    assert re.search(r"A made-up example From the dossier: .*Euro 6 limit \(\w+\): \d+ mg/km", text(page))
    assert "Amended by Regulation (EU) No 459/2012, from 2012-06-04 (not yet in force on this date)" in text(page)
    assert 'href="https://eur-lex.europa.eu/eli/reg/2007/715/oj"' in page.text


def test_the_book_is_searched_in_its_language(client):
    assert "rule=cold_limit" in client.get("/book?lang=fr&q=limite basse temperature").text


def test_an_edited_cell_gives_its_effect_and_a_draft_and_leaves_nothing_behind(client, cli):
    car = EXAMPLES / "h2ng-member.yaml"
    files = [
        ("upload", (path.name, path.read_bytes()))
        for path in {car, *(Path(part).resolve() for part in compliance.load_dossier(car).part_paths)}
    ]
    store = Path(os.environ["XDG_CACHE_HOME"])
    client.post("/book/rule", data=NOX, files=files)
    book, kept = client.get("/book").text, {path: path.read_bytes() for path in store.rglob("*") if path.is_file()}
    said = text(client.post("/book/rule", data=NOX | {"cell:0:5": "1 mg/km + 1 mg/km * 1"}, files=files))
    assert "Lint finds none." in said and "h2ng-member.yaml: Pass → Fail" in said
    assert {path: path.read_bytes() for path in store.rglob("*") if path.is_file()} == kept
    assert client.get("/book").text == book
    Path("draft.yaml").write_bytes(client.post("/book/rule", data=NOX | {"download": "yaml"}).content)
    assert cli("check", car, "--draft", "draft.yaml").code == 1


@pytest.mark.parametrize(
    ("fields", "said"),
    [
        ({"cell:0:5": "20 kg"}, "The units do not match"),
        ({"cell:0:5": ""}, "this cell is blank"),
        ({"cell:0:5": "1 | 2"}, "without |"),
        ({"cell:0:5": "1\ninclude: [common/acts.yaml]"}, "Faults in the draft"),
        ({"repeal:1": "on"}, "Gap in 'euro5_limits'"),
        ({"start": "soon"}, "soon"),
        ({"start": "1990-01-01"}, "No rule applies on 1990-01-01"),
        ({"rule": "nothing"}, "There is no rule"),
    ],
)
def test_a_slip_in_the_form_is_explained(client, fields, said):
    response = client.post("/book/rule", data=NOX | fields, files=UPLOAD)
    assert (response.status_code, said in text(response)) == (422, True)
    assert str(RULEBOOK.folder) not in response.text


def test_cells_are_typed_in_french_and_kept_when_the_language_changes(client):
    form = {"rule": "figure", "start": "2020-01-01", "lang": "fr", "cell:6:11": "oui", "cell:0:1": "oui"}
    draft = client.post("/book/rule", data=form | {"download": "yaml"}).text
    assert re.search(r"row +\|\| diesel\n +type6 \|\| yes\n$", draft)
    assert client.post("/book/rule", data=form | {"switch": "en"}).text.count('class="edited"') == 1

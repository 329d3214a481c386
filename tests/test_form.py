"""The guided form and the page of decisions, as a browser without script would send them."""

import io
import json
from html.parser import HTMLParser

import pytest
import yaml
from conftest import EXAMPLES, example_data
from fastapi.testclient import TestClient
from made_up_pack import limit, write_pack
from pypdf import PdfReader

import compliance
from compliance.web import create_app


class Page(HTMLParser):
    """What the page's form holds, and its buttons."""

    def __init__(self, client, response):
        super().__init__()
        self.client, self.response, self.text = client, response, response.text
        self.fields, self.buttons, self.action = {}, [], None
        self.feed(response.text if "html" in response.headers["content-type"] else "")

    def handle_starttag(self, tag, attributes):
        own = dict(attributes)
        if tag == "form" and own.get("id") == "page":
            self.action = own["action"]
        elif tag == "button":
            self.buttons.append((own.get("name"), own.get("value")))
        elif tag == "select":
            self.select = own["name"]
        elif tag == "option" and ("selected" in own or self.select not in self.fields):
            self.fields[self.select] = [own["value"]]
        elif tag == "input" and (own.get("type") in (None, "hidden") or "checked" in own):
            self.fields.setdefault(own["name"], []).append(own["value"])

    def send(self, values=None, files=None, to=None, **button):
        fields = self.fields | {name if ":" in name else f"value:{name}": text for name, text in (values or {}).items()}
        return Page(self.client, self.client.post(to or self.action, data=fields | button, files=files))

    def links(self):
        return list(dict.fromkeys(value for name, value in self.buttons if name == "go"))

    def dossier(self):
        return yaml.load(self.send(download="").response.content, yaml.BaseLoader)


@pytest.fixture(scope="module")
def client():
    return TestClient(create_app(), base_url="http://127.0.0.1")


@pytest.fixture
def opened(client):
    return lambda data, to="/form": Page(client, client.post(to, files={"upload": ("car.json", json.dumps(data))}))


def attached(path, *names):
    return [(f"file:{path}", (name.rpartition("/")[2], (EXAMPLES / name).read_bytes())) for name in names]


@pytest.mark.parametrize("name", ["h2ng-member", "wltp/plug-in-hybrid", "heavy-duty-hydrogen"])
def test_saving_every_page_as_it_is_changes_nothing(client, name):
    tasks = Page(client, client.get(f"/form?example={name}"))
    pages = [link for link in tasks.links() if "[+]" not in link]
    assert len(pages) > 5
    for link in pages:
        assert tasks.send(go=link).send(save="").fields["files"] == tasks.fields["files"], link


@pytest.mark.parametrize("pack", compliance.load_rules().pack_ids)
def test_every_pack_has_a_form_from_nothing(client, pack):
    day = compliance.load_rules().pack(pack).dates[-1].isoformat()
    tasks = Page(client, client.get("/form")).send({"regulation": pack, "date": day}, go="*")
    assert "vehicle||" in tasks.links()
    for link in tasks.links():
        assert "<h1" in tasks.send(go=link, switch="fr").text


def test_the_first_page_names_each_purpose_in_words(client):
    assert '"in_service">In-service conformity<' in client.get("/form").text


def test_a_bare_number_takes_the_unit_beside_its_box_and_another_unit_is_kept(opened, petrol):
    petrol["tests"][0]["thc"] = "0.030 g/km"
    run = opened(petrol).send(go="tests[0]")
    saved = run.send({"tests[0].nox": "17,5", "tests[0].thc": "0.031", "tests[0].co": "0.2 g/km"}, save="").dossier()
    assert [saved["tests"][0][key] for key in ("nox", "thc", "co")] == ["17.5 mg/km", "0.031 g/km", "0.2 g/km"]


def test_a_wrong_answer_is_kept_beside_its_error_and_there_is_no_verdict(opened):
    page = opened(example_data("columns/01-petrol.yaml")).send(go="tests[0]").send({"tests[0].nox": "<b>"}, save="")
    assert (page.response.status_code, page.fields["value:tests[0].nox"]) == (422, ["<b>"])
    assert 'id="tests[0].nox" aria-describedby="about:tests[0].nox" aria-invalid' in page.text
    assert "✓ Pass" not in page.text + page.send(go="*").text and "&lt;b&gt;" in page.text


def test_a_faulty_upload_opens_in_the_form_unless_that_would_hide_the_fault(opened, petrol):
    petrol["vehicle"]["reference_mass"] = "1420"
    assert opened(petrol).send(go="vehicle").send(save="").dossier()["vehicle"]["reference_mass"] == "1420 kg"
    petrol["tests"][0] |= {"co": "1.900 mg/km", "nox": "15,5 mg/km"}  # 1900 or 1.9; rewritten, it would be 1.9
    assert opened(petrol).action == "/check"


def test_a_run_is_added_only_when_saved_and_can_be_removed(opened, petrol):
    another = opened(petrol).send(go="tests[0]").send(save="tests[+]|test=type1&fuel=E5")
    assert len(another.send(go="*").dossier()["tests"]) == 1
    two = another.send({"tests[1].nox": "20"}, go="*")
    left = two.send(go="tests[0]").send(remove="tests[0]").dossier()["tests"]
    assert left == [{"test": "type1", "fuel": "E5", "nox": "20 mg/km"}]


def test_a_list_within_an_entry_has_pages_of_its_own_with_indexed_groups(opened, petrol):
    car = petrol | {"regulation": "eu-2017-1151", "date": "2022-03-01", "stage": "Euro 6d", "tests": []}
    run = opened(car).send(go="tests[+]|test=type1&fuel=E10&condition=depleting")
    first = run.send(go="tests[0].cycles[+]")
    second = first.send({"tests[0].cycles[0].phases.low.battery": "-900"}, save="tests[0].cycles[+]")
    run = second.send({"tests[0].cycles[1].phases.high.co2": "120"}, save="")
    assert run.fields["at"] == ["tests[0]||"]
    cycles = [{"phases": {"low": {"battery": "-900 Wh"}}}, {"phases": {"high": {"co2": "120 g/km"}}}]
    assert run.dossier()["tests"][0]["cycles"] == cycles
    left = run.send(go="tests[0].cycles[0]").send(remove="tests[0].cycles[0]")
    assert left.dossier()["tests"][0]["cycles"] == cycles[1:]


def test_runs_are_told_apart_by_every_key_that_the_plan_gives(opened):
    data = example_data("wltp/petrol-family.yaml")
    data["tests"] = [run for run in data["tests"] if run.get("vehicle") != "L"]
    page = opened(data)
    assert "Type 1 test – E10, L<" in page.text and "Type 1 test – E10, H (2)<" in page.text
    assert page.send(go=next(link for link in page.links() if "vehicle=L" in link)).text.count('"L" selected') == 1


def test_a_list_that_no_plan_names_is_offered_when_a_finding_wants_it(opened, petrol):
    del petrol["tests"]
    page = opened(petrol | {"regulation": "eu-2017-1151", "date": "2022-03-01", "purpose": "production"})
    assert 'value="sample[+]"' in page.text.partition('class="others"')[0]
    added = page.send({"kind:sample": "type1"}, go="sample[+]").send({"sample[0].id": "V1"}, save="")
    assert added.dossier()["sample"] == [{"test": "type1", "id": "V1"}]


def test_a_series_is_uploaded_replaced_and_removed(tmp_path):
    inputs = "trip: {label: Trip, type: series, fields: {speed: {label: Speed, unit: km/h}}}\n"
    rules = write_pack(tmp_path, limit("sum(trip.speed)", "60 km/h"), inputs)
    client = TestClient(create_app(rules), base_url="http://127.0.0.1")
    page = Page(client, client.get("/form")).send({"regulation": "trips", "date": "2020-06-01"}, save="")
    for speeds, said in (("20\n30", "✓ Pass"), ("20\n41", "✗ Fail"), ("20\nfast", "t.csv, line 3")):
        page = page.send(files={"file:trip": ("t.csv", f"speed [km/h]\n{speeds}\n")}, go="")
        assert said in page.text
    assert "t.csv" not in page.send(remove="trip").fields["files"][0]


def test_a_word_for_a_group_gives_way_to_its_values(opened, petrol):
    page = opened(petrol).send(go="regeneration")
    assert "not both" in page.send({"regeneration.nox": "1.05"}, save="").text
    saved = page.send({"regeneration.kind": "", "regeneration.nox": "1.05"}, save="").dossier()
    assert saved["regeneration"] == {"nox": "1.05"}


def test_an_open_finding_links_to_its_box_or_to_the_entry_that_is_wanted(opened, petrol):
    del petrol["tests"][0]["co"]
    petrol["tests"][0]["nox"], petrol["vehicle"]["power"] = "90 mg/km", "2 kW"
    wanted = {"tests[0]||tests[0].co", "tests[0]||tests[0].nox", "vehicle||vehicle.power"}
    assert wanted | {"tests[+]|test=type4&fuel=E5|"} <= set(opened(petrol).links())


def test_a_parent_is_uploaded_with_its_files_and_written_in_place(opened):
    member = example_data("h2ng-member.yaml")
    del member["family"]["parents"]
    page = opened(member).send(go="family")
    names = ("columns/09-h2ng.yaml", "fuels/g20.yaml", "fuels/g25.yaml", "fuels/hydrogen-engine.yaml")
    assert compliance.check(page.send(files=attached("family.parents", *names), save="").dossier()).verdict == "pass"


@pytest.mark.parametrize("content", [b"", b"\0\1\2", b"just words", b"fuel: E5\nno_such_key: 1"])
def test_a_wrong_file_is_refused_and_the_answers_are_kept(opened, petrol, content):
    page = opened(petrol).send(go="fuel_analyses[+]|fuel=E5")
    page = page.send({"fuel_analyses[0].certificate": "C-1"}, {"file:fuel_analyses[0]": ("a.yaml", content)}, save="")
    assert (page.response.status_code, page.fields["value:fuel_analyses[0].certificate"]) == (422, ["C-1"])


def test_a_changed_dossier_is_a_trial_on_every_page_and_has_no_signature_block(opened, petrol):
    def pages(page):
        pdf = page.send(report="").send(download="pdf").response.content
        return [each.extract_text() for each in PdfReader(io.BytesIO(pdf)).pages]

    run = opened(petrol).send(go="tests[0]")
    original, trial = pages(run), pages(run.send({"tests[0].nox": "16"}, go="*"))
    assert "Signature" in original[-1] and "Trial" not in "".join(original)
    assert all("Trial" in text and "Signature" not in text for text in trial)


def test_the_released_way_to_send_a_value_makes_a_trial_too(opened, petrol):
    stored = opened(petrol, "/check").send({"tests[0].nox": "90 mg/km"}, download="json").response.json()
    assert (stored["verdict"], stored["trial"]) == ("fail", True)


@pytest.fixture
def decided(opened):
    data = example_data("columns/13-fuel-cell.yaml")
    data["fuel_analyses"][0]["sulphur"] = "<0.01 ppm"
    answers = {"outcome:fuel/H2/sulphur": "accept", "reason:fuel/H2/sulphur": 'It said: "0.002" # twice'}
    return data, opened(data, "/check").send(answers, by="Example Authority", on="2013-06-03")


def test_decisions_lapse_when_the_dossier_is_changed(decided):
    changed = decided[1].send(to="/form").send(go="vehicle").send({"vehicle.type": "Other"}, report="")
    assert "✓ Pass on the authority" in decided[1].text and "Pass on" not in changed.text
    assert "for another dossier, or another version" in changed.text


def test_a_file_of_decisions_counts_only_from_its_own_box(client, decided):
    car, file = ("car.json", json.dumps(decided[0])), ("d.yaml", decided[1].send(download="decisions").text)
    assert "Pass on the authority" in client.post("/check", files={"upload": car, "file:decisions": file}).text
    among = client.post("/check", files=[("upload", car), ("upload", file)]).text
    assert "was not used" in among and "Pass on" not in among
    body = {"files": [{"name": name, "text": text} for name, text in (car, file)], "decisions": "d.yaml"}
    stored = client.post("/api/check", json=body)
    assert stored.json()["rests_on_decisions"] == "decisions_file"
    assert client.post("/api/verify", json=body | {"result": stored.text}).json()["same"]

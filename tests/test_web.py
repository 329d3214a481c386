import base64
import html
import json
import re
import tempfile
from concurrent.futures import ThreadPoolExecutor

import pytest
from conftest import EXAMPLES
from fastapi.testclient import TestClient

from compliance.web import create_app
from compliance.web.guard import MAX_REQUEST


@pytest.fixture(scope="module")
def client():
    return TestClient(create_app(), base_url="http://127.0.0.1")


def sent(data, **options):
    return {"files": [{"name": "d.json", "text": json.dumps(data)}], **options}


def nox(response):
    return next(finding for finding in response.json()["findings"] if finding["id"] == "limit/type1/E5/nox")["value"]


def test_the_api_checks_plans_converts_and_verifies(client, petrol):
    checked = client.post("/api/check", json=sent(petrol))
    assert (checked.json()["verdict"], nox(checked)) == ("incomplete", 24)
    assert "type6" in client.post("/api/plan", json=sent(petrol)).text
    workbook = base64.b64encode(client.post("/api/convert", json=sent(petrol, format="xlsx")).content).decode()
    assert nox(client.post("/api/check", json={"files": [{"name": "d.xlsx", "base64": workbook}]})) == 24
    assert client.post("/api/verify", json=sent(petrol, result=checked.text)).json()["same"] is True
    assert (
        client.post("/api/verify", json=sent(petrol | {"stage": "Euro 6b"}, result=checked.text)).json()["same"]
        is False
    )


def test_the_api_makes_screens_and_describes_itself(client):
    blank = client.post("/api/new", json={"settings": {"vehicle.fuels": "diesel"}, "format": "yaml"})
    assert "smoke" in blank.text
    register = next((EXAMPLES / "registers").glob("*.csv"))
    file = {"name": register.name, "base64": base64.b64encode(register.read_bytes()).decode()}
    assert "outcome" in json.loads(client.post("/api/screen", json={"register_file": file}).text.splitlines()[0])
    assert {"/api/check", "/api/plan", "/api/new", "/api/screen", "/api/book"} <= set(
        client.get("/openapi.json").json()["paths"]
    )


def test_every_example_can_be_fetched_and_checked(client):
    for name in client.get("/api/examples").json():
        assert client.post("/api/check", json=client.get(f"/api/examples/{name}").json()).status_code == 200
    assert client.get("/api/examples/..%2Fpyproject").status_code == 422


@pytest.mark.parametrize(
    "options",
    [{"lang": "xx"}, {"as_of": "soon"}, {"dossier": "other"}, {"files": []}, {"files": [{"name": "a", "base64": "?"}]}],
)
def test_a_bad_request_is_explained(client, petrol, options):
    response = client.post("/api/check", json=sent(petrol) | options)
    assert (response.status_code, response.json()["verdict"]) == (422, "invalid")


def test_a_parent_path_never_reads_the_servers_disk(client, petrol, tmp_path, monkeypatch):
    (tmp_path / "parent.json").write_text(json.dumps(petrol | {"id": "SECRET"}))
    monkeypatch.chdir(tmp_path)
    for path in (str(tmp_path / "parent.json"), "parent.json", f"../{tmp_path.name}/parent.json"):
        member = petrol | {"family": {"role": "member", "parents": [path]}}
        for response in (
            client.post("/api/check", json=sent(member)),
            client.post("/api/convert", json=sent(member, format="yaml")),
            client.post("/check", files={"upload": ("d.json", json.dumps(member))}),
        ):
            assert response.status_code == 422
            assert "not among the files given" in response.text and "SECRET" not in response.text


def test_host_origin_and_size_are_checked(client, petrol):
    assert client.get("/", headers={"Host": "localhost:8000"}).status_code == 200
    assert client.get("/", headers={"Host": "other.example"}).status_code == 400
    assert client.post("/api/check", json=sent(petrol), headers={"Origin": "http://other.example"}).status_code == 403
    assert client.post("/check", content=iter([b"x" * MAX_REQUEST, b"x"])).status_code == 413
    assert client.get("/").headers["Cache-Control"] == "no-store"


def test_an_upload_is_never_written_to_disk(client, petrol, monkeypatch):
    monkeypatch.setattr(tempfile.SpooledTemporaryFile, "rollover", lambda _: pytest.fail("written to disk"))
    large = json.dumps(petrol) + "\n#" + "x" * 2_000_000
    assert "XM-1" in client.post("/check", files={"upload": ("d.yaml", large)}).text


def test_concurrent_requests_never_mix(client, petrol):
    def one(number):
        own = petrol | {"id": f"car {number}", "tests": [petrol["tests"][0] | {"nox": f"{number * 5} mg/km"}]}
        response = client.post("/api/check", json=sent(own, lang=("en", "fr")[number % 2]))
        return response.json()["dossier"]["id"], nox(response)

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(one, range(48))) == [(f"car {number}", number * 8) for number in range(48)]


def test_the_dossier_is_found_among_its_files(client):
    names = (
        "fuels/g20.yaml",
        "columns/09-h2ng.yaml",
        "h2ng-member.yaml",
        "fuels/g25.yaml",
        "fuels/hydrogen-engine.yaml",
    )
    page = client.post("/check", files=[("upload", (name, (EXAMPLES / name).read_bytes())) for name in names]).text
    assert "<title>XM9-H2NG-02: ✓ Pass" in page


def test_sending_the_form_back_unchanged_keeps_the_original_file(client):
    page = client.get("/check?example=h2ng-member").text
    fields = {
        name: html.unescape(value) for name, value in re.findall(r'<input [^>]*?name="([^"]+)" value="([^"]*)"', page)
    }
    stored = client.post("/check", data=fields | {"download": "json"}).json()
    assert (stored["dossier"]["file"], stored["verdict"]) == ("h2ng-member.yaml", "pass")

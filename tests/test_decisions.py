import io
import json
from hashlib import sha256

import pytest
from conftest import example_data
from pypdf import PdfReader

import compliance

SULPHUR = "fuel/H2/sulphur"


def decision(finding, **changes):
    whole = {
        "finding": finding,
        "by": "Example Authority",
        "date": "2013-06-03",
        "outcome": "accept",
        "reason": "Retested.",
    }
    return whole | changes


def checked(*decisions, **analysis):
    """A passing fuel cell car whose sulphur is only known to be below 0.01, against a limit of 0.004."""
    data = example_data("columns/13-fuel-cell.yaml")
    data["fuel_analyses"][0] |= {"sulphur": "<0.01 ppm", **analysis}
    return compliance.check(data | {"decisions": list(decisions)})


def test_a_review_keeps_the_verdict_open():
    assert (checked().verdict, checked().finding(SULPHUR).status) == ("incomplete", "review")


@pytest.mark.parametrize(("outcome", "verdict"), [("accept", "pass"), ("reject", "fail")])
def test_a_decision_settles_a_review(outcome, verdict):
    result = checked(decision(SULPHUR, outcome=outcome))
    stored = next(f for f in json.loads(compliance.render(result, "json"))["findings"] if f["id"] == SULPHUR)
    assert result.verdict == verdict
    assert (stored["computed_status"], stored["decision"]["by"]) == ("review", "Example Authority")
    assert b"They are not computed results" in compliance.render(result, "html")


@pytest.mark.parametrize(("sulphur", "verdict"), [("0.005 ppm", "fail"), (None, "incomplete")])
def test_it_never_overturns_a_failure_or_fills_a_gap(sulphur, verdict):
    result = checked(decision(SULPHUR), sulphur=sulphur)
    assert (result.verdict, result.decisions[0].unused_because) == (
        verdict,
        "Only a finding under review can be decided.",
    )


@pytest.mark.parametrize(
    ("decisions", "why"),
    [
        ([decision("fuel/H2/sulfur")], "No finding has this id."),
        ([decision(SULPHUR, by=None, reason=" ")], "It lacks: by, reason."),
        ([decision(SULPHUR), decision(SULPHUR, outcome="reject")], "Another decision contradicts it."),
    ],
)
def test_unused_decisions_are_listed(decisions, why):
    result = checked(*decisions)
    assert (result.verdict, result.decisions[0].unused_because) == ("incomplete", why)
    assert why.encode() in compliance.render(result, "text")


def test_deciding_everything_cannot_pass_a_vehicle_that_was_not_checked():
    data = example_data("columns/01-petrol.yaml")
    data["vehicle"]["fuels"] = data["information"]["fuels"] = ["petrol", "diesel"]
    data["decisions"] = [decision(finding.id) for finding in compliance.check(data).with_status("review")]
    result = compliance.check(data)
    assert (result.verdict, result.finding("applicability").status) == ("incomplete", "review")


def headline_in(result, format):
    report = compliance.render(result, format)
    if format == "pdf":
        return PdfReader(io.BytesIO(report)).pages[-1].extract_text().splitlines()[0].lower()
    text = report.decode().replace("&#39;", "'").lower()
    if format in ("json", "jsonl"):
        return json.loads(text)["headline"]
    mark = {"html": "<title>", "junit": "<testsuite "}.get(format, "")
    return next(line for line in text.splitlines() if mark in line)


@pytest.fixture
def files(tmp_path):
    """A dossier that accepts its own open finding, the analysis that it names, and the authority's file."""
    data = example_data("columns/13-fuel-cell.yaml")
    analysis = json.dumps(data["fuel_analyses"][0] | {"sulphur": "<0.01 ppm"}).encode()
    dossier = json.dumps(data | {"fuel_analyses": ["h2.json"], "decisions": [decision(SULPHUR, by="Maker")]}).encode()

    def write(*decisions):
        digests = [sha256(content).hexdigest() for content in (dossier, analysis)]
        (tmp_path / "decided.json").write_text(json.dumps({"dossier_sha256": digests, "decisions": decisions}))
        (tmp_path / "car.json").write_bytes(dossier)
        (tmp_path / "h2.json").write_bytes(analysis)
        return tmp_path / "car.json", tmp_path / "decided.json"

    return write


@pytest.mark.parametrize("format", ["text", "md", "html", "pdf", "json", "jsonl", "junit"])
def test_the_headline_of_a_pass_says_whose_decisions_it_rests_on(files, format):
    car, decided = files(decision(SULPHUR))
    assert "pass on the applicant's own decisions" in headline_in(compliance.check(car), format)
    assert "pass on the authority's decisions" in headline_in(compliance.check(car, decisions=decided), format)


@pytest.mark.parametrize(
    ("decisions", "verdict"), [([], "incomplete"), ([decision(SULPHUR, outcome="reject")], "fail")]
)
def test_the_authoritys_file_sets_aside_the_dossiers_decisions(files, decisions, verdict):
    car, decided = files(*decisions)
    result = compliance.check(car, decisions=decided)
    assert result.verdict == verdict
    assert [each.by for each in result.decisions if each.unused_because] == ["Maker"]


@pytest.mark.parametrize(("file", "said"), [("car.json", "for another dossier"), ("h2.json", "version of: h2.json")])
def test_decisions_for_other_bytes_are_refused(cli, files, file, said):
    car, decided = files(decision(SULPHUR))
    assert cli("check", car, "--decisions", decided).code == 0
    (car.parent / file).write_bytes((car.parent / file).read_bytes() + b"\n")
    ran = cli("check", car, "--decisions", decided)
    assert ran.code == 2 and said in ran.out


@pytest.mark.parametrize("text", ["", "- a", "decisions: []", "dossier_sha256:\ndecisions:", "{", "\0"])
def test_a_file_that_is_bound_to_no_dossier_is_refused(files, text):
    car, decided = files()
    decided.write_text(text)
    assert compliance.check(car, decisions=decided).verdict == "invalid"


def test_verify_needs_the_same_decisions_and_no_report_replaces_them(cli, files):
    car, decided = files(decision(SULPHUR))
    assert "authority's decisions" in cli("check", car, "--decisions", decided, "-o", "result.json").out
    assert cli("verify", "result.json", car, "--decisions", decided).code == 0
    assert cli("verify", "result.json", car).code == 1
    assert cli("check", car, "--decisions", decided, "-o", decided).code == 2
    assert cli("check", car.parent).code == 0  # the decisions are not taken for a dossier


def test_a_parents_own_decision_shows_in_its_members_headline_and_can_be_set_aside():
    data = example_data("h2ng-member.yaml")
    parent = data["family"]["parents"][0]
    parent["vehicle"]["reference_mass"] = "450 kg"
    ids = list(compliance.check(data).decidable)
    assert ids and all(id.startswith("family.parents[0].") for id in ids)
    parent["decisions"] = [decision(id.removeprefix("family.parents[0].")) for id in ids]
    files = {"car.json": json.dumps(data).encode()}
    assert compliance.check("car.json", files=files).rests_on_decisions == "dossier"
    for decisions, verdict in (([], "incomplete"), (list(map(decision, ids)), "pass")):
        bound = {"dossier_sha256": sha256(files["car.json"]).hexdigest(), "decisions": decisions}
        result = compliance.check("car.json", files=files | {"d": json.dumps(bound).encode()}, decisions="d")
        assert result.verdict == verdict and b"family.parents[0]." in compliance.render(result, "text")

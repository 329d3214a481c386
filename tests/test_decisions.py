import json

import pytest
from conftest import example_data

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

"""What findings cite before and after an amendment moves a provision."""

import pytest
from conftest import WLTP, example_data, replace_in

import compliance
from compliance.errors import InvalidRules


def cited(result, id):
    return [(cite.act.split()[-1], cite.point) for cite in result.finding(id).cites]


def test_the_new_place_comes_first_and_is_not_marked_as_read():
    diesel, id = example_data("wltp/diesel.yaml"), "condition/type1/B7/soak_time"
    before, after = (compliance.check(diesel | {"date": day}) for day in ("2023-08-31", "2023-09-01"))
    assert ("2017/1151", "Annex XXI, Sub-Annex 6, point 2.7.2") in cited(before, id)
    assert cited(after, id)[:2] == [("2017/1151", "Annex XXI, point 3"), ("154", "Annex B6")]
    assert ("2017/1151", "Annex XXI, Sub-Annex 6, point 2.7.2 (former text)") in cited(after, id)
    assert (before.finding(id).source, after.finding(id).source) == ("read", "parallel")
    assert ("154", "Annex B6a") in cited(after, "limit/atct/B7/nox")


@pytest.mark.parametrize("name", WLTP)
def test_no_finding_cites_a_deleted_point_as_law_or_the_earlier_act(name):
    result = compliance.check(example_data(name) | {"date": "2023-09-01"})
    cites = {cite for each in (*result.findings, *result.figures) for cite in each.cites}
    assert [cite for cite in cites if "692/2008" in cite.act] == []
    assert [cite for cite in cites if "Sub-Annex" in cite.point and not cite.point.endswith("(former text)")] == []


def test_a_move_to_an_unknown_act_is_refused(rules_copy):
    replace_in(rules_copy / "eu-2017-1151/amendments/eu-2023-443/amendment.yaml", "R154: Annex B1", "R145: Annex B1")
    with pytest.raises(InvalidRules, match="Unknown act 'R145'"):
        compliance.check(example_data("wltp/diesel.yaml"), rules=compliance.load_rules(rules_copy))

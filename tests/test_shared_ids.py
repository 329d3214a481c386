"""Two checks with one id: a dossier that cannot tell them apart is incomplete, and the rules are not to blame."""

import pytest
from made_up_pack import CITED, checked, write_pack

from compliance.errors import InvalidRules


def pair(first, second):
    rule = "{}: {{title: C, check: c, when: '{}', value: '1', at_most: '{}', {}}}\n"
    return rule.format("lax", first, 2, CITED) + rule.format("strict", second, 0, CITED)


@pytest.mark.parametrize(
    ("first", "second", "given", "status"),
    [
        ("flag", "not flag", {}, "missing"),
        ("flag", "not flag", {"flag": True}, "pass"),
        ("flag", "not flag", {"flag": False}, "fail"),
        ("not given(flag)", "flag", {}, "missing"),
        ("flag", "not given(flag)", {}, "fail"),
    ],
)
def test_one_finding_stands_for_both(tmp_path, first, second, given, status):
    result = checked(write_pack(tmp_path, pair(first, second)), **given)
    assert [(finding.id, finding.status) for finding in result.findings] == [("c", status)]


def test_two_that_both_apply_are_a_fault_of_the_rules(tmp_path):
    with pytest.raises(InvalidRules, match="given twice"):
        checked(write_pack(tmp_path, pair("flag", "flag")), flag=True)

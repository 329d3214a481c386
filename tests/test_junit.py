"""A build server shows a skipped case as green, so only what does not apply may be skipped."""

from xml.etree import ElementTree

import pytest

import compliance

PACK = """\
pack: {title: Made-up act, acts: [act], sections: {all: All}}
acts: {act: {title: Made-up act}}
section: all
inputs:
  regulation: {label: Regulation, type: text, required: yes}
  date: {label: Date, type: date, required: yes}
rules:
  first: {title: First, check: first, outcomes: [{otherwise: pass, say: Fine.}], cite: Article 1, source: read}
  second: {title: Second, check: second, outcomes: [{otherwise: STATUS, say: Said.}], cite: Article 2, source: read}
"""


@pytest.mark.parametrize(
    ("status", "elements", "failures_errors_skipped"),
    [
        ("pass", [], "000"),
        ("fail", ["failure"], "100"),
        ("missing", ["error"], "010"),
        ("review", ["error"], "010"),
        ("not_applicable", ["skipped"], "001"),
    ],
)
def test_each_status_has_its_element_and_is_counted(tmp_path, status, elements, failures_errors_skipped):
    (tmp_path / "act").mkdir()
    (tmp_path / "act" / "pack.yaml").write_text(PACK.replace("STATUS", status), encoding="utf-8")
    result = compliance.check({"regulation": "act", "date": "2020-01-01"}, rules=tmp_path)
    [suite] = ElementTree.fromstring(compliance.render(result, "junit"))
    cases = {case.get("name"): [child.tag for child in case] for case in suite.iter("testcase")}
    assert cases == {"first": [], "second": elements}
    assert [suite.get(count) for count in ("failures", "errors", "skipped")] == list(failures_errors_skipped)

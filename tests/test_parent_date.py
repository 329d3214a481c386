"""In a parent's dossier, `date` is the parent's own, whenever its member applies."""

import pytest
from conftest import example_data

import compliance

PACK = """\
pack: {title: Made-up act, acts: [act], sections: {all: All}}
acts: {act: {title: Made-up act}}
section: all
inputs:
  regulation: {label: Regulation, type: text, required: yes}
  date: {label: Date, type: date, required: yes}
  parents: {label: Parents, type: dossiers}
rules:
  parent: {title: A parent, variable: parents}
  by_formula: {title: By formula, formula: 1 if date < 2021-01-01 else 2, cite: Article 1, source: read}
  by_table:
    title: By table
    table: |
      date              || period
      before 2021-01-01 || 1
      from 2021-01-01   || 2
    cite: Article 1
    source: read
  period: {title: Period, formula: RULE}
  own: {title: Own, figure: own, value: period, cite: Article 1, source: read}
  theirs: {title: Other, figure: theirs, value: max(parent.period for parent in parents), cite: Article 1, source: read}
"""
DAYS = {1: "2020-12-31", 2: "2021-01-01"}


@pytest.mark.parametrize("rule", ["by_formula", "by_table"])
def test_formulas_and_tables_see_each_dossiers_own_date(tmp_path, rule):
    (tmp_path / "act").mkdir()
    (tmp_path / "act" / "pack.yaml").write_text(PACK.replace("RULE", rule), encoding="utf-8")
    rules = compliance.load_rules(tmp_path)
    for own, theirs in ((2, 1), (1, 2), (1, 1), (2, 2)):
        member = {"regulation": "act", "date": DAYS[own], "parents": [{"regulation": "act", "date": DAYS[theirs]}]}
        result = compliance.check(member, rules=rules)
        assert (result.figure("own").value, result.figure("theirs").value) == (own, theirs)


@pytest.mark.parametrize(("parent_date", "passes"), [("2015-06-01", True), ("2016-06-01", False)])
def test_a_parent_tested_on_e5_before_e10_was_compulsory_still_serves(parent_date, passes):
    """Regulation 136/2014 makes E10 compulsory for new types of category M from the start of 2016."""
    car = example_data("columns/05-petrol-lpg.yaml") | {"stage": "Euro 6b", "approval": "new_type"}
    parent = car | {"date": parent_date, "family": {"role": "parent"}}
    member = car | {"date": "2016-09-01", "family": {"role": "member", "parents": [parent]}}
    assert (compliance.check(member).finding("family/parent").status == "pass") is passes

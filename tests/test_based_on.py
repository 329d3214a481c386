"""A pack that is based on another starts from its rules, and leaves it as it was."""

import pytest

import compliance
from compliance import InvalidRules
from compliance.workbench.export import export

OLD = """\
format: "2"
pack: {title: Old act, acts: [old], in_force: 2020-01-01, sections: {all: All}, notices: [Old notice]}
acts: {old: {title: Old act}}
section: all
inputs:
  regulation: {label: Regulation, type: text, required: yes}
  date: {label: Date, type: date, required: yes}
  mass: {label: Mass, unit: g, cite: Article 9}
rules:
  most: {title: Most, formula: 10 g, cite: Article 1, source: read}
  size: {title: Size, formula: '"small" if mass < 3 g else "large"'}
  light: {title: Light, check: light, when: size == "large", value: mass, at_most: most, cite: Article 2, source: read}
  weighed: {title: Weighed, check: weighed, needs: mass, cite: Article 3, source: read}
"""
NEW = """\
format: "2"
pack: {title: New act, based_on: old, acts: [new], in_force: 2024-01-01, sections: {}, binding: {all: Article 7}}
acts: {new: {title: New act}, old: {title: Old act, parallel: %s}}
section: all
change_inputs: {mass: {maximum: 50}}
rules:
  heavy: {title: Heavy, check: heavy, value: mass, at_least: 1 g, cite: Article 4, source: read}
repeal: [weighed]
"""


def amendment(title, day, grams, pack="old", draft="no"):
    head = f"amendment: {{title: {title}, pack: {pack}, in_force: {day}, draft: {draft}}}"
    return f"{head}\nchange: {{most: {{formula: {grams} g}}}}\n"


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")


@pytest.fixture
def rules(tmp_path):
    write(tmp_path / "rules/old/pack.yaml", OLD)
    write(tmp_path / "rules/old/amendments/first.yaml", amendment("First", "2021-01-01", 8))
    write(tmp_path / "rules/new/pack.yaml", NEW % "no")
    return tmp_path / "rules"


def checked(rules, pack="new", mass="5 g", drafts=()):
    dossier = {"regulation": pack, "date": "2026-01-01", "mass": mass}
    return compliance.check(dossier, rules=compliance.load_rules(rules, drafts))


def cites(finding):
    return [cite[:3] for cite in finding.cites]


def test_it_has_the_amended_rules_and_its_own_changes(rules):
    result = checked(rules)
    assert [(finding.id, finding.limit) for finding in result.findings] == [("light", 8), ("heavy", 1)]
    assert (result.rules.amendments, result.notices) == ((), ["Old notice"])
    assert checked(rules, mass="51 g").verdict == "invalid"


def test_the_base_pack_is_untouched(rules):
    result = checked(rules, "old", "51 g")
    assert [(finding.id, finding.status) for finding in result.findings] == [("light", "fail"), ("weighed", "pass")]
    (rules / "new/pack.yaml").unlink()
    assert checked(rules, "old", "51 g").rules.sha256 == result.rules.sha256


def test_a_citation_stays_with_its_act(rules):
    result = checked(rules)
    assert cites(result.finding("light")) == [("Old act", "Article 2", None), ("Old act", "Article 1", "First")]
    assert cites(result.finding("heavy")) == [("New act", "Article 4", None)]
    assert compliance.load_rules(rules).pack("new").inputs.find("mass").cite == "old: Article 9"


def test_an_act_that_does_not_bind_comes_after_the_one_that_does(rules):
    write(rules / "new/pack.yaml", NEW % "yes")
    light = checked(rules).finding("light")
    assert (cites(light)[0], light.source) == (("New act", "Article 7", None), "parallel")
    assert checked(rules, "old").finding("light").source == "read"


def test_a_change_to_the_base_reaches_it_through_the_store(rules):
    digests = [checked(rules).rules.sha256]
    write(rules / "old/amendments/first.yaml", amendment("First", "2021-01-01", 7))
    assert checked(rules).finding("light").limit == 7
    digests.append(checked(rules).rules.sha256)
    write(rules / "old/amendments/second.yaml", amendment("Second", "2024-01-01", 6))
    assert checked(rules).finding("light").limit == 6
    assert len({*digests, checked(rules).rules.sha256}) == 3


@pytest.mark.parametrize(("day", "draft"), [("2024-01-02", "no"), ("2022-01-01", "yes")])
def test_a_later_amendment_or_a_draft_of_the_base_is_not_handed_down(rules, day, draft):
    before = checked(rules).rules.sha256
    write(rules / "old/amendments/second.yaml", amendment("Second", day, 6, draft=draft))
    assert (checked(rules).rules.sha256, checked(rules, "old").finding("light").limit) == (before, 6)


@pytest.mark.parametrize(
    ("pack", "limits", "said"), [("old", [6, 8], "not handed down"), ("new", [8, 6], "Made under")]
)
def test_a_draft_changes_only_the_pack_that_it_names(rules, tmp_path, pack, limits, said):
    write(draft := tmp_path / "draft.yaml", amendment("Draft", "2025-01-01", 6, pack))
    old, new = (checked(rules, name, drafts=[draft]) for name in ("old", "new"))
    assert [old.finding("light").limit, new.finding("light").limit] == limits
    assert said in new.warnings[0]


def test_an_inherited_rule_may_name_a_word_that_no_longer_occurs_but_a_changed_one_may_not(rules):
    smaller = NEW % "no" + """replace: {size: {title: Size, formula: '"small"'}}\n"""
    write(rules / "new/pack.yaml", smaller)
    assert [finding.id for finding in checked(rules).findings] == ["heavy"]
    write(rules / "new/pack.yaml", smaller + """change: {light: {when: size == "smal"}}\n""")
    with pytest.raises(InvalidRules, match="'smal' never occurs"):
        checked(rules)


def test_an_exported_copy_has_the_same_digest(rules, tmp_path):
    export(compliance.load_rules(rules), tmp_path / "copy")
    assert checked(tmp_path / "copy").rules.sha256 == checked(rules).rules.sha256


@pytest.mark.parametrize("base", ["nothing", "new", "old"])
def test_the_base_must_be_another_pack_that_is_not_based_on_it(rules, base):
    write(rules / "old/pack.yaml", OLD.replace("acts: [old]", f"acts: [old], based_on: {base}"))
    with pytest.raises(InvalidRules, match="no pack or is based on this one"):
        checked(rules)


def test_the_diff_and_the_book_show_inherited_rules(cli, rules, tmp_path):
    export(compliance.load_rules(rules), tmp_path / "copy")
    write(tmp_path / "copy/old/amendments/first.yaml", amendment("First", "2021-01-01", 7))
    assert "new" in cli("rules", "diff", "rules", "copy").out.split("old")[0]
    cli("rules", "book", "--rules", "rules", "-o", "book.html")
    assert (tmp_path / "book.html").read_text(encoding="utf-8").count("Old act, Article 2") >= 2

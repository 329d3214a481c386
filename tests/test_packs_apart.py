"""A pack owns its inputs, and what one pack does leaves the others alone."""

from datetime import date

import pytest
from made_up_pack import checked, figure, write_pack

import compliance
from compliance import InvalidRules
from compliance.workbench.schemas import dossier_schema

PHASES = "index: {low: Low, high: High}"


@pytest.mark.parametrize(
    ("declared", "formula", "given"),
    [
        ("fields: {mass: {label: Mass, unit: g}}", "x.low.mass + x.high.mass", [{"mass": "1 g"}, {"mass": "2 kg"}]),
        ("unit: g", 'sum(x[phase] for phase in ["low", "high"])', ["1 g", "2 kg"]),
        ("type: list, fields: {m: {label: M, unit: g}}", "sum(e.m for e in x.high)", [[], [{"m": "2001 g"}]]),
    ],
)
def test_an_index_repeats_an_input_of_any_type(tmp_path, declared, formula, given):
    write_pack(tmp_path, figure(formula), f"x: {{label: X, {PHASES}, {declared}}}\n")
    assert checked(tmp_path, x=dict(zip(("low", "high"), given, strict=True))).figure("f").value == 2001
    assert "Allowed: low, high" in checked(tmp_path, x={"mid": given[1]}).errors[0].message


def test_an_index_repeats_a_series(tmp_path):
    write_pack(
        tmp_path, figure("sum(x.high.y)"), f"x: {{label: X, {PHASES}, type: series, fields: {{y: {{label: Y}}}}}}\n"
    )
    dossier = {"regulation": "trips", "date": "2020-06-01", "x": {"high": "a.csv"}}
    assert compliance.check(dossier, rules=tmp_path, files={"a.csv": b"y\n1\n2\n"}).figure("f").value == 3


def test_includes_nest_and_their_inputs_can_be_changed(tmp_path):
    (tmp_path / "a.yaml").write_text("include: [b.yaml]\ninputs: {a: {label: A, unit: g}}\n")
    (tmp_path / "b.yaml").write_text("include: [a.yaml]\ninputs: {b: {label: B, unit: g}}\n")
    more = "include: [a.yaml]\nchange_inputs: {b: {maximum: 5}}\n"
    write_pack(tmp_path, figure("a + b"), more=more)
    assert checked(tmp_path, a="9 g", b="5 g").figure("f").value == 14
    assert "cannot be above 5 g" in checked(tmp_path, b="6 g").errors[0].message


@pytest.mark.parametrize(
    ("more", "said"),
    [
        ("change_inputs: {nothing: {maximum: 5}}", "No input is declared"),
        ("include: [nothing.yaml]", "There is no file"),
        ("include: [../outside.yaml]", "There is no file"),
    ],
)
def test_what_is_not_there_cannot_be_included_or_changed(tmp_path, more, said):
    (tmp_path / "outside.yaml").write_text("inputs: {a: {label: A}}\n")
    with pytest.raises(InvalidRules, match=said):
        checked(write_pack(tmp_path / "rules", figure("1"), more=more))


def test_a_list_may_have_more_than_a_thousand_entries(tmp_path):
    write_pack(tmp_path, figure("sum(e.n for e in x)"), "x: {label: X, type: list, fields: {n: {label: N}}}\n")
    result = checked(tmp_path, x=[{"n": str(n)} for n in range(1, 2501)])
    assert result.figure("f").value == 2500 * 2501 / 2
    assert b"3126250" in compliance.render(result, "json")


def test_a_new_pack_changes_nothing_of_the_others(cli, rules_copy, tmp_path):
    def seen(name):
        rulebook = compliance.load_rules(rules_copy)
        digest, files = rulebook.pack("eu-692-2008").as_of(date(2015, 1, 1)).digest, set(rulebook.files)
        assert cli("new", "-o", name, "--date", "2013-05-14", "--rules", rules_copy).code == 0
        schema = dossier_schema(rulebook)["$defs"]["eu-692-2008"]
        return digest, files, schema, (tmp_path / name).read_text(encoding="utf-8").replace("a-first, ", "")

    before = seen("before.yaml")
    (rules_copy / "a-first").mkdir()
    (rules_copy / "a-first" / "pack.yaml").write_text(
        'format: "2"\npack: {title: Made up, acts: [R101], sections: {all: All}, include: [inputs/format-1.yaml]}\n'
        "inputs: {vehicle.sails: {label: Sails, type: count}}\nchange_inputs: {vehicle.category: {choices: [boat]}}\n"
    )
    assert seen("after.yaml") == before

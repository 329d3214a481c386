"""The engine on a made-up pack, which also shows that it holds no law of its own."""

import textwrap
from fractions import Fraction

import pytest

import compliance
from compliance.workbench.lint import lint

PACK = """\
pack: {title: Made-up act, acts: [act], in_force: 2020-01-01, sections: {all: All}}
acts: {act: {title: Made-up act}}
section: all
inputs:
  regulation: {label: Regulation, type: text, required: yes}
  date: {label: Date, type: date, required: yes}
  boat:
    label: Boat
    fields:
      kind: {label: Kind, choices: [sail, motor]}
      length: {label: Length, unit: m}
      mass: {label: Mass, unit: kg}
rules:
"""
CHECK = "heavy: {title: Mass, check: mass, value: boat.mass, at_most: highest, cite: Article 1, source: read}\n"
TABLE = """\
highest:
  title: Highest mass
  table: |
    boat.kind | boat.length  || mass [kg]
    sail      | any          || 900
    motor     | at most 5 m  || 500
    motor     | above 5 m    || 100 kg/m * boat.length
  cite: Article 2
  source: unverified
"""


@pytest.fixture
def rules(tmp_path):
    def write(text, amendment=None):
        (tmp_path / "boats" / "amendments").mkdir(parents=True, exist_ok=True)
        (tmp_path / "boats" / "pack.yaml").write_text(PACK + textwrap.indent(text, "  "), encoding="utf-8")
        for number, change in enumerate([amendment] if isinstance(amendment, str) else amendment or []):
            head = f"amendment: {{title: Act {number + 2}, pack: boats, in_force: 2021-01-01}}\n"
            (tmp_path / "boats" / "amendments" / f"{number}.yaml").write_text(head + change, encoding="utf-8")
        return compliance.load_rules(tmp_path)

    return write


def checked(rulebook, day="2020-06-01", **boat):
    return compliance.check({"regulation": "boats", "date": day, "boat": boat}, rules=rulebook)


def test_a_finding_has_its_value_limit_steps_citations_and_source(rules):
    finding = checked(rules(CHECK + TABLE), kind="motor", length="7.3 m", mass="0.73 t").finding("mass")
    assert (finding.status, finding.value, finding.limit, finding.source) == ("pass", 730, 730, "unverified")
    assert finding.steps == ["Highest mass: 100 kg/m × 7.3 m = 730 kg"]
    assert [cite.point for cite in finding.cites] == ["Article 1", "Article 2"]


def test_an_absent_input_matters_only_where_a_row_tests_it(rules):
    rulebook = rules(CHECK + TABLE)
    assert checked(rulebook, kind="sail", mass="1 kg").verdict == "pass"
    finding = checked(rulebook, kind="motor", mass="1 kg").finding("mass")
    assert (finding.status, [absent.path for absent in finding.absent]) == ("missing", ["boat.length"])


def test_nothing_checked_is_not_a_pass(rules):
    rulebook = rules(CHECK.replace("value:", "when: 'boat.kind == \"motor\"', value:") + TABLE)
    result = checked(rulebook, kind="sail")
    assert (result.findings, result.verdict) == ([], "incomplete")
    assert checked(rulebook).finding("mass").status == "missing"


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("0.1 + 0.2", "0.3"),
        ("1 / 3 * 3", "1"),
        ("2 − (3 − 4) × 2^3", "10"),
        ("mean(1, 2, 6)", "3"),
        ("round(2.25, 1)", "2.3"),
        ("boat.mass / 500 g", "6"),
        ("sum(x * x for x in each(1, 2, 3) if x > 1)", "13"),
        ("1 if date < 2020-06-02 and not given(boat.length) else 2", "1"),
        ("either(boat.length / 1 m, 7)", "7"),
        ("last_digit(boat.mass) / 1 kg", "0.01"),
    ],
)
def test_formulas(rules, formula, expected):
    rulebook = rules(f"f: {{title: F, figure: f, value: '{formula}', cite: Article 1, source: read}}\n")
    assert checked(rulebook, mass="3.00 kg").figure("f").value == Fraction(expected)


def test_steps_keep_their_brackets(rules):
    rulebook = rules("f: {title: F, figure: f, value: (9 - (5 - 3)) / (2 * 7), cite: Article 1, source: read}\n")
    assert checked(rulebook).figure("f").steps == ["F: (9 − (5 − 3)) / (2 × 7) = 0.5"]


def test_the_order_of_outcomes_never_decides(rules):
    outcomes = "[{pass: boat.mass > 1 kg, say: a}, {fail: boat.mass > 2 kg, say: b}, {otherwise: review, say: c}]"
    rulebook = rules(f"c: {{title: C, check: c, outcomes: {outcomes}, cite: Article 1, source: read}}\n")
    statuses = [checked(rulebook, mass=mass).finding("c").status for mass in ("1 kg", "2 kg", "3 kg", None)]
    assert statuses == ["review", "pass", "fail", "missing"]


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("value: boat.mass", "value: boat.mas", "Did you mean 'mass'?"),
        ("at_most: highest", "at_most: higest", "Did you mean 'highest'?"),
        ("at_most:", "at_mots:", "Did you mean 'at_most'?"),
        ("value: boat.mass", "value: boat.length", "units do not match: m and kg"),
        ("100 kg/m * boat.length", "100 * boat.length", "units do not match: kg and m"),
        ("100 kg/m * boat.length", "highest", "cycle: highest"),
        ("sail      |", "sial      |", "Did you mean 'sail'?"),
        ("at most 5 m", "at most 5 kg", "units do not match"),
        (", cite: Article 1", "", "needs `cite`"),
        (", source: read", "", "needs `source`"),
        ("cite: Article 2", "cite: 'atc: Article 2'", "Unknown act 'atc'"),
        ("|| 900", "|| 900 | 1", "2 answers"),
        ("value: boat.mass", "value: '__import__(\"os\").getpid()'", "Unknown function"),
        ("value: boat.mass", "value: boat.__class__", "has no"),
        ("value: boat.mass", "value: 9 ^ 9 ^ 9", "units do not match"),
    ],
)
def test_unsound_rules_do_not_load(rules, old, new, expected):
    rulebook = rules((CHECK + TABLE).replace(old, new, 1))
    with pytest.raises(compliance.InvalidRules) as raised:
        checked(rulebook)
    assert expected in str(raised.value)
    assert all(problem.line and problem.file.endswith("pack.yaml") for problem in raised.value.problems)


@pytest.mark.parametrize(
    ("bound", "at_run", "in_lint"), [("at least 5 m", "2 rows", "Overlap"), ("above 6 m", "No row", "Gap")]
)
def test_a_table_must_give_one_answer(rules, bound, at_run, in_lint):
    rulebook = rules(CHECK + TABLE.replace("above 5 m", bound))
    with pytest.raises(compliance.InvalidRules, match=at_run):
        checked(rulebook, kind="motor", length="5 m" if in_lint == "Overlap" else "6 m", mass="1 kg")
    [error] = lint(rulebook).errors
    assert in_lint in error.message
    assert "boat.kind = motor, boat.length = " in error.message


def test_lint_finds_dead_rules_uncited_figures_and_missing_translations(rules):
    found = lint(rules(CHECK + TABLE + "spare: {title: Spare mass, formula: 5 kg}\n"))
    assert [error.message for error in found.errors] == [
        "'spare' states a figure, so it needs `cite`.",
        "Dead rule: nothing that is checked or reported uses 'spare'.",
    ]
    assert "No translation (fr) of: Spare mass" in [warning.message for warning in found.warnings]


SET_ROW = "change:\n  highest:\n    set_rows: |\n      boat.kind | boat.length || mass\n      sail | any || 800\n"


def test_an_amendment_leaves_the_earlier_law_intact_and_is_cited_where_it_acts(rules):
    rulebook = rules(CHECK + TABLE, SET_ROW)
    after, before = (checked(rulebook, day, kind="sail", mass="850 kg") for day in ("2021-01-01", "2020-12-31"))
    assert (before.verdict, after.verdict) == ("pass", "fail")
    assert [cite.amended_by for cite in after.finding("mass").cites] == [None, "Act 2"]
    untouched = checked(rulebook, "2021-01-01", kind="motor", length="1 m", mass="1 kg")
    assert [cite.amended_by for cite in untouched.finding("mass").cites] == [None, None]
    assert (
        before.rules.sha256
        == checked(rules(CHECK + TABLE, SET_ROW.replace("800", "700"))).rules.sha256
        != after.rules.sha256
    )


def test_repeal(rules):
    assert (
        checked(rules(CHECK + TABLE, "repeal: [heavy, highest]\n"), "2021-01-01", kind="sail", mass="9 t").findings
        == []
    )
    with pytest.raises(compliance.InvalidRules, match="Unknown name 'highest'"):
        checked(rules(CHECK + TABLE, "repeal: [highest]\n"), "2021-01-01")


def test_two_amendments_of_one_day_may_not_touch_one_rule(rules):
    [error] = lint(rules(CHECK + TABLE, [SET_ROW, SET_ROW.replace("800", "700")])).errors
    assert "Overlapping dates" in error.message


def test_a_formula_may_nest_deeper_than_python_does(rules):
    steps = " else ".join(f"{n} kg if size<{n} m" for n in range(1, 61))
    text = f"highest: {{title: Highest, formula: '{steps} else 0 kg', where: {{size: boat.length}}}}\n"
    assert checked(rules(CHECK + text), length="59.5 m", mass="1 kg").finding("mass").limit == 60


def test_only_what_the_law_alone_gives_is_kept_for_the_next_dossier(rules):
    text = """\
        base: {title: Base, formula: 2 * 50 kg/m}
        per_length: {title: By length, formula: base * boat.length}
        highest: {title: Highest, formula: per_length + 1 kg}
        """
    rulebook = rules(CHECK + textwrap.dedent(text))
    findings = [checked(rulebook, length=length, mass="1 kg").finding("mass") for length in ("2 m", "3 m")]
    assert [finding.limit for finding in findings] == [201, 301]
    assert [finding.steps[0] for finding in findings] == ["Base: 2 × 50 kg/m = 100 kg/m"] * 2


def test_a_word_of_a_rule_is_never_taken_for_python(rules):
    text = """odd: {title: Odd, check: "odd'{word}", cite: Article 1, source: read, where: {word: '"\'\'); 1/0 #"'},
        outcomes: [{otherwise: pass, say: "It says {word}\\\\"}]}\n"""
    [finding] = checked(rules(text)).findings
    assert (finding.id, finding.message) == ("odd''); 1/0 #", "It says '); 1/0 #\\")


@pytest.mark.parametrize(("pattern", "status"), [("[^0-9]+", "pass"), ("[*0-9]+", "fail")])
def test_signs_within_quotation_marks_stay_as_written(rules, pattern, status):
    rule = f"""\
    plain:
      title: Plain name
      check: name
      outcomes:
        - {{fail: 'not has_form(boat.kind, "{pattern}")', say: No.}}
        - {{otherwise: pass, say: Yes.}}
      cite: Article 1
      source: read
    """
    assert checked(rules(textwrap.dedent(rule)), kind="sail").finding("name").status == status


POINTS = """\
points:
  title: Point
  table: |
    boat.kind || cite      | source
    sail      || Article 5 | read
    motor     || Article 6 | unverified
uncited: {title: Two, formula: "2"}
heavy: {title: Mass, check: mass, value: boat.mass, at_most: 9 kg, point: '%s', cite: Article 1, source: read}
"""


@pytest.mark.parametrize(("kind", "point"), [("sail", "Article 5"), ("motor", "Article 6"), (None, "Article 1")])
def test_the_point_that_is_looked_up_leads_if_it_can_be_told(rules, kind, point):
    finding = checked(rules(POINTS % "points"), kind=kind, mass="1 kg").finding("mass")
    assert (finding.status, finding.grounds.leading.cites[0].point) == ("pass", point)


@pytest.mark.parametrize("point", ["2.1", "Annex I, point 2.1", '"Article 5"', "boat.kind", "uncited"])
def test_a_point_that_can_find_no_citation_is_refused(rules, point):
    with pytest.raises(compliance.InvalidRules, match="Write a fixed point under `cite`"):
        checked(rules(POINTS % point))


@pytest.mark.parametrize(
    ("condition", "status"),
    [
        ("boat.mass in [900 kg, 1 t]", "pass"),
        ("boat.mass not in [900 kg, 1 t]", "fail"),
        ("boat.mass in [900 kg, 1001 kg]", "fail"),
        ("boat.mass in [900 kg, boat.length * 100 kg/m]", "missing"),
        ("count(joined([boat.mass, 2 t], [1 t, 2000 kg, 3 kg])) == 5", "pass"),
        ("count(without([boat.mass, 2 t], 1 t)) == 1", "pass"),
        ("[boat.mass, 2 t] == [2000 kg, 1 t]", "pass"),
        ("[boat.mass] == [1 t, 2 t]", "fail"),
    ],
)
def test_numbers_in_lists_are_compared_by_their_value(rules, condition, status):
    outcomes = f"[{{pass: '{condition}', say: Yes.}}, {{otherwise: fail, say: No.}}]"
    rule = f"listed: {{title: Listed, check: listed, outcomes: {outcomes}, cite: Article 1, source: read}}\n"
    assert checked(rules(rule), mass="1000 kg").finding("listed").status == status

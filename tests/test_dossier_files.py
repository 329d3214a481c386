import json
from fractions import Fraction

import pytest
import yaml
from conftest import EXAMPLES, PETROL
from hypothesis import given
from hypothesis import strategies as st

import compliance

TEXT = yaml.safe_dump(PETROL | {"id": "Société"}, allow_unicode=True, sort_keys=False)


def checked(data, **others):
    data = data.encode() if isinstance(data, str) else data
    return compliance.check("d.yaml", files={"d.yaml": data, **others})


def errors_of(data, **others):
    result = checked(data, **others)
    assert result.verdict == "invalid"
    return "\n".join(map(str, result.errors))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(encoding, line_end):
    result = checked(TEXT.replace("\n", line_end).encode(encoding))
    assert (result.id, result.finding("limit/type1/E5/nox").value) == ("Société", 24)


def test_json_with_tabs_and_escapes():
    result = checked(json.dumps(PETROL | {"id": "X 🚗"}, indent="\t"))
    assert (result.id, result.finding("limit/type1/E5/nox").value) == ("X 🚗", 24)


def test_a_decimal_comma_inside_braces():
    text = TEXT.partition("tests:")[0] + "tests:\n- {test: type1, nox: 12,5 mg/km, fuel: E5}\n"
    assert checked(text).finding("limit/type1/E5/nox").value == 20


def test_a_point_that_could_mark_thousands_is_refused_among_decimal_commas():
    text = TEXT.replace("200 mg/km", "1.900 mg/km")
    assert checked(text).finding("limit/type1/E5/co").value == Fraction("2.85")
    assert "could mean 1900 or 1.900" in errors_of(text.replace("15 mg/km", "12,5 mg/km"))


def test_anchors_and_merge_keys():
    text = (
        TEXT.partition("tests:")[0]
        + "tests:\n- &run {test: type1, fuel: E5, nox: 30 mg/km}\n- {<<: *run, nox: 20 mg/km}\n"
    )
    assert checked(text).finding("limit/type1/E5/nox").value == 40


def test_every_fault_at_once_with_its_line_and_what_is_allowed():
    text = (
        TEXT.replace("M1", "X9").replace("1420 kg", "heavy").replace("nox: 15 mg/km", "nox: 15\n  nxo: 1\n  co: 1 g/km")
    )
    lines = text.split("\n")
    found = {(lines[error.line - 1].strip(), error.path) for error in checked(text).errors}
    assert found == {
        ("category: X9", "vehicle.category"),
        ("reference_mass: heavy", "vehicle.reference_mass"),
        ("nox: 15", "tests[0].nox"),
        ("nxo: 1", "tests[0].nxo"),
        ("co: 1 g/km", ""),
    }
    assert all(part in errors_of(text) for part in ("M1, M2", "mg/km", "Did you mean 'nox'?", "given twice"))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a: " + "[" * 41 + "]" * 41, "deeper than 40"),
        ("a: " + "[" * 100_000, "nesting"),
        (
            "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}, *a{n - 1}]\n" for n in range(1, 30)),
            "more than 200000",
        ),
        ("a: &a [*a]", "no anchor"),
        ("#" * 5_000_001, "larger than the 5 MB"),
        (TEXT + "---\n" + TEXT, "second document"),
        (TEXT.replace("  category", "\tcategory"), "not tabs"),
        (TEXT.replace("15 mg/km", "1e999999 mg/km"), "exponent of 40"),
        (TEXT.replace("1420 kg", "2.900 kg"), "cannot be below 100 kg"),
        (TEXT + "NOx: 1\nStage: Euro 6b\n", "given twice"),
        ("- a list", "group of keys"),
        (b"\x89PNG\r\n\x1a\n\0\0\0", "not a text file"),
        (TEXT + "declared: [{fuel: E5}, {fuel: e5}]", "entry for E5 already"),
    ],
    ids=range(13),
)
def test_limits_and_broken_files(text, expected):
    assert expected in errors_of(text)


def test_a_missing_parent_and_a_cycle():
    member = TEXT + "family: {role: member, parents: [p.yaml]}\n"
    assert "'p.yaml' cannot be used" in errors_of(member)
    assert "d.yaml → p.yaml → d.yaml" in errors_of(member, **{"p.yaml": member.replace("p.yaml", "d.yaml").encode()})


def test_a_fault_in_a_parent_names_the_parent():
    member = TEXT + "family: {role: member, parents: [p.yaml]}\n"
    assert errors_of(member, **{"p.yaml": TEXT.replace("M1", "X9").encode()}).startswith("p.yaml, line 7")


def test_given_files_never_reach_the_disk():
    member = TEXT + f"family: {{role: member, parents: ['{EXAMPLES / 'columns/09-h2ng.yaml'}']}}\n"
    assert "not among the files given" in errors_of(member)


def test_an_entry_without_its_test_or_fuel_is_missing_not_dropped(petrol):
    petrol["tests"] += [{"fuel": "E5", "nox": "500 mg/km"}, {"test": "type1", "nox": "500 mg/km"}]
    absent = {absent.path for finding in compliance.check(petrol).findings for absent in finding.absent}
    assert {"tests[1].test", "tests[2].fuel"} <= absent


@given(st.integers(0, len(TEXT)), st.integers(0, 12), st.text("[]{}:,-&*!|>'\"#%@ \n\t0e.<", max_size=4))
def test_a_damaged_dossier_never_crashes_or_passes(start, length, inserted):
    result = checked(TEXT[:start] + inserted + TEXT[start + length :])
    assert result.verdict in ("invalid", "incomplete", "fail")
    assert json.loads(compliance.render(result, "json"))["verdict"] == result.verdict


def test_the_laws_own_spellings(petrol):
    petrol["tests"][0]["test"] = "Type I"
    petrol["vehicle"] |= {"category": "M1G", "obd_stage": "Euro 6-"}
    result = compliance.check(petrol)
    assert result.finding("limit/type1/E5/nox").value == 24
    assert result.dossier.record.get("vehicle").get("obd_stage") == "Euro 6 interim"


def test_no_guess_between_stages():
    assert "Did you mean" not in errors_of(TEXT.replace("Euro 5b", "Euro 6"))


def test_a_ki_left_out_is_none_but_one_left_blank_is_missing(petrol):
    assert compliance.check(petrol | {"regeneration": {"co": "1.05"}}).finding("limit/type1/E5/nox").value == 24
    blank = compliance.check(petrol | {"regeneration": {"co": "1.05", "nox": None}})
    assert [absent.path for absent in blank.finding("limit/type1/E5/nox").absent] == ["regeneration.nox"]

"""Files that an instrument writes, on a made-up pack."""

import json
from decimal import Decimal
from fractions import Fraction

import pytest
from fastapi.testclient import TestClient
from hypothesis import given
from hypothesis import strategies as st
from made_up_pack import checked, figure, limit, write_pack

import compliance
from compliance.errors import InvalidRules
from compliance.reading.tree import Node
from compliance.values.columns import typed_column
from compliance.values.units import PLAIN
from compliance.web import create_app
from compliance.web.draft import Draft
from compliance.web.submission import submitted

INPUTS = """\
id: {label: Name, type: text}
trip:
  label: Trip
  type: series
  layout: {labels: 5, sources: 6, units: 7, clock: time, step: 1 s, no_value: [NaN, 1e10]}
  fields:
    day: {label: Day, type: date, row: 1}
    drift: {label: Drift, fields: {span: {label: Span, row: 3, unit: ppm, spellings: {"% of the bottle": "%"}}}}
    time: {label: Time, unit: s}
    speed: {label: Speed, source: GPS | Satellite, unit: km/h, maximum: 500}
    wheel: {label: Wheel speed, column: Speed, source: Sensor, unit: km/h}
    dust: {label: Dust, unit: "#/s", no_value: []}
"""
FILE = """\
Day,[dd.mm.yyyy],14.03.2024
Driver,[name],"Doe, J."
Span,[% of the bottle],1.5

TIME,Speed,speed,Dust,Place
trip,Sensor,gps,Analyser,GPS
[s],[km/h],[m/s],[#/s],[deg:min]
0,,1.5,1E+10,31:23
1,,2.25,2,31:24
2,,5e-1,3,31:25
3,,10,4,31:26
"""
TOTAL = Fraction("51.3")  # (1.5 + 2.25 + 0.5 + 10) m/s
RULES = (
    limit("sum(trip.speed)", "60 km/h")
    + figure('sum(bridged(trip, "speed"))', "held")
    + figure('longest_run(not recorded(trip, "speed"))', "gap")
    + figure("trip.drift.span", "span")
    + figure("max(trip.dust)", "dust")
    + figure("max(trip.wheel)", "wheel")
)
DOSSIER = "regulation: trips\ndate: 2020-06-01\nid: A\ntrip: trip.csv\n"


@pytest.fixture
def pack(tmp_path):
    return write_pack(tmp_path / "rules", RULES, INPUTS)


def figures(result):
    return {each.id: each.value for each in result.figures}


@pytest.mark.parametrize(
    "saved",
    [
        FILE,
        FILE.replace("\n", "\r"),
        FILE.replace("\n", "\r\n").encode("utf-16"),
        "sep=;\n" + FILE.replace(",", ";").replace("1.5", "1,5").replace("2.25", "2,25"),
        FILE.replace(",", " , ").replace("gps", "Satellite") + ",,,,\n\n",
        FILE.replace("\n1,", "\n1.04,"),
    ],
)
def test_a_file_is_read_however_it_was_saved(pack, saved):
    result = checked(pack, saved)
    assert (result.finding("c").status, result.finding("c").value) == ("pass", TOTAL)
    assert figures(result) == {"held": TOTAL, "gap": 0, "span": 15000, "dust": 10**10}
    assert ("trip", "Columns that were passed over: E (Place, GPS)") in result.unused


@pytest.mark.parametrize("row", ["1,,,2,\n", "1,,nan,2,\n", "1,,1.00E+10,2,\n", "1\n", ""])
def test_a_gap_is_named_and_is_no_zero(pack, row):
    result = checked(pack, FILE.replace("1,,2.25,2,31:24\n", row))
    where = "Column C (speed, gps) lacks 1 of its values. The longest gap, of 1, is at row 9."
    assert result.finding("c").status == "review"
    assert where in result.finding("c").message and where in result.warnings[0]
    assert (figures(result)["held"], figures(result)["gap"]) == (Fraction("48.6"), 1)  # 1.5 m/s is held


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("\n2,", "\n0,", "Row 10, column A (TIME, trip): Found 0 s after 1 s. Time cannot stand still or go back."),
        ("\n2,", "\n2.5,", "Row 10, column A (TIME, trip): Found 2.5 s after 1 s. Time must go on in steps of 1 s."),
        ("\n2,", "\n,", "Row 10, column A (TIME, trip): Every row needs its time."),
        ("\n3,", "\n1e12,", "Row 11, column A (TIME, trip): There are more than 500000 samples"),
        ("[m/s]", "[knots]", "Row 7, column C (speed, gps): Found '[knots]'. It needs one of these units"),
        ("2.25", "#DIV/0!", "Row 9, column C (speed, gps): Found '#DIV/0!', which is not a number."),
        ("2.25", "1e999", "Row 9, column C (speed, gps): Found '1e999', which is not a number."),
        ("2.25", "200", "Row 9, column C (speed, gps): Found '720 km/h'. It cannot be above 500 km/h."),
        ("2.25", "2,25", "This line has more cells than there are headings."),
        ("bottle],1.5", "bottle],1,5", "Row 3, column C: A comma has cut this number in two."),
        ("[% of the bottle]", "[kg]", "Row 3, column B: Found '[kg]'."),
        ("Dust,Place\ntrip,Sensor,gps,Analyser", "Time,Place\ntrip,Sensor,gps,A", "Row 7, column D (Time, A)"),
        ("\n\n", "\n", "The label 'Time' is in row 4, not 5."),
        ("TIME,Speed,speed,Dust,Place", "Lap,Speed,speed,Dust,Place,Time", "Row 8, column F (Time): Every row needs"),
        ("TIME", "Secret", "expected the label 'Time' in row 5."),
    ],
)
def test_a_fault_is_named_by_row_and_column(pack, old, new, said):
    [error] = checked(pack, FILE.replace(old, new)).errors
    assert said in error.message


def test_of_two_columns_alike_only_one_may_have_values(pack):
    twice = FILE.replace("Sensor", "GPS")
    assert checked(pack, twice).finding("c").value == TOTAL
    assert "has the same label and source" in checked(pack, twice.replace("\n0,,", "\n0,7,")).errors[0].message


def test_a_large_recording_at_another_rate_is_refused_with_advice(pack):
    rows = "".join(f"{n / 10},,1,1,{'x' * 80}\n" for n in range(72_000))
    [error] = checked(pack, FILE[: FILE.index("0,,1.5")] + rows).errors
    assert "The samples are 0.1 s apart, but must be 1 s apart. Export" in error.message


@pytest.mark.parametrize(("old", "new"), [("clock: time", "clock: day"), ("1 s", "1 kg"), ("row: 3", "row: 6")])
def test_a_faulty_layout_is_refused(tmp_path, old, new):
    with pytest.raises(InvalidRules):
        checked(write_pack(tmp_path, RULES, INPUTS.replace(old, new)), FILE)


@given(st.lists(st.tuples(st.integers(-(10**16), 10**16) | st.integers(-999, 999), st.integers(-25, 5)), min_size=1))
def test_samples_are_exactly_what_was_typed(numbers):
    texts = [str(Decimal(digits).scaleb(power)) for digits, power in numbers]
    for column in (texts, [text for text in texts if len(text) <= 16] + ["0", "999999999999999", ".999999999999999"]):
        series = typed_column(column, PLAIN)
        assert [datum * series.scale for datum in series.data.tolist()] == list(map(Fraction, column))


def test_a_recording_goes_with_its_dossier_and_overwrites_nothing(pack, cli, tmp_path):
    for name, text in {"in/a.yaml": DOSSIER, "in/trip.csv": FILE, "out/trip.csv": "another"}.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text)
    for source, target in (("in/a.yaml", "out/a.xlsx"), ("in/a.yaml", "out/a.json"), ("out/a.xlsx", "b.yaml")):
        assert cli("convert", source, target, "--rules", pack).code == 0
        assert cli("check", target, "--rules", pack, "-o", f"{target}.json").code == 0
    assert {path.name: path.read_text() for path in tmp_path.glob("out/*.csv")} == {
        "trip.csv": "another",
        "trip-2.csv": FILE,
    }
    assert "trip: out/trip-2.csv" in (tmp_path / "b.yaml").read_text()
    assert cli("verify", "b.yaml.json", "b.yaml", "--rules", pack).code == 0
    (tmp_path / "out/trip-2.csv").write_text(FILE.replace("31:23", "31:22"))
    assert "sha256 of out/trip-2.csv" in cli("verify", "b.yaml.json", "b.yaml", "--rules", pack).out


def test_a_recording_is_uploaded_and_stays_when_a_value_is_changed(pack):
    rules, large = compliance.load_rules(pack), FILE + "".join(f"{n},,0,0,{'x' * 900}\n" for n in range(4, 7000))
    files = [("trip.csv", large.encode()), ("a.yaml", DOSSIER.encode())]
    client = TestClient(create_app(rules), base_url="http://localhost")
    answer = client.post("/check", files=[("upload", file) for file in files], data={"download": "json"})
    assert json.loads(answer.text)["verdict"] == "pass"
    changed = Draft(submitted(files), rules).with_value("id", Node("B")).submission
    assert compliance.check(changed.main, files=changed.files, rules=rules).finding("c").value == TOTAL


def test_a_required_column_is_asked_for_by_label_and_source(tmp_path):
    pack = write_pack(tmp_path, RULES, INPUTS.replace("source: Sensor", "source: Sensor, required: yes"))
    [error] = checked(pack, FILE).errors
    assert (error.line, error.message) == (5, "No column with the label 'Speed' and the source 'Sensor' has values.")

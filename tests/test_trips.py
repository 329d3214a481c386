"""Whole trips on the road: the made-up examples with one thing changed, and the JRC's sample where it is at hand."""

import json
import runpy
import shutil
from fractions import Fraction

import pytest
import yaml
from conftest import EXAMPLES, ROOT

import compliance

TRIPS = EXAMPLES / "trips"
MAKER = runpy.run_path(str(TRIPS / "make_trips.py"))
JRC = ROOT.parent / "shared" / "trips" / "jrc-sample-exchange.csv"
LIMITS = [f"limit/rde/B7/{part}/{pollutant}" for part in ("urban", "total") for pollutant in ("nox", "pn")]
EURO_6D = {"stage": "Euro 6d-ISC-FCM", "date": "2022-03-01"}


@pytest.fixture
def columns():
    return MAKER["driven"](MAKER["speeds"]())


@pytest.fixture
def check(tmp_path):
    def run(trip, entry=None, **changes):
        data = yaml.safe_load((TRIPS / "valid.yaml").read_text(encoding="utf-8")) | changes
        data["tests"][0] |= entry or {}
        text = trip if isinstance(trip, str) else MAKER["exchange_file"](trip)
        (tmp_path / "valid.csv").write_text(text, encoding="utf-8", newline="")
        (tmp_path / "trip.yaml").write_text(yaml.safe_dump(data), encoding="utf-8")
        result = compliance.check(tmp_path / "trip.yaml")
        assert not result.errors
        return result

    return run


def unmet(result):
    return [f.id.removeprefix("trip/B7/") for f in result.with_status("missing") if f.id.startswith("trip/")]


def limits(result):
    return {result.finding(id).status for id in LIMITS}


def test_the_files_are_what_their_script_writes():
    assert [path.name for path, text in MAKER["all_files"]().items() if path.read_text(encoding="utf-8") != text] == []


def test_the_valid_example_gives_what_a_plain_sum_gives(columns):
    result = compliance.check(TRIPS / "valid.yaml")
    kilometres = sum(Fraction(str(speed)) for speed in columns["speed"]) / 3600
    per_km = sum(map(Fraction, columns["nox"])) * 1000 / kilometres
    assert (unmet(result), limits(result)) == ([], {"pass"})
    assert result.finding("limit/rde/B7/total/nox").value == per_km / Fraction("1.1") * Fraction("1.05")


def test_the_invalid_example_says_why():
    result = compliance.check(TRIPS / "invalid.yaml")
    assert unmet(result) == ["cold_start/first_movement", "cold_start/stops", "motorway/accelerations", "motorway/va95"]
    assert limits(result) == {"missing"}


def test_only_a_valid_trip_can_fail_and_no_decision_makes_one_valid(check, columns):
    dirty = columns | {"nox": 0.01}
    assert check(dirty).finding("limit/rde/B7/total/nox").status == "fail"
    ids = [*LIMITS, "trip/B7/vehicle/soak_time"]
    decisions = [{"finding": id, "by": "X", "date": "2024-03-15", "outcome": "accept", "reason": "Y"} for id in ids]
    result = check(dirty, {"soak_time": "5 h"}, decisions=decisions)
    assert (result.verdict, {result.finding(id).status for id in ids}) == ("incomplete", {"missing"})


def test_an_absent_condition_holds_up_no_result(check, columns):
    result = check(columns, {"soak_time": None})
    assert (unmet(result), limits(result)) == (["vehicle/soak_time"], {"pass"})


def test_an_invalid_trip_does_not_hold_up_the_next(check, columns, tmp_path):
    shutil.copy(TRIPS / "invalid.csv", tmp_path)
    result = check(columns, tests=[{"test": "rde", "fuel": "B7", "trip": f"{n}.csv"} for n in ("invalid", "valid")])
    assert [result.finding(f"limit/rde/B7/total/nox{n}").status for n in ("", "/2")] == ["missing", "pass"]


def with_run(columns, name, start, length, value):
    return columns | {name: columns[name][:start] + [value] * length + columns[name][start + length :]}


def with_gaps(columns, count):
    """In a trip of 5500 s."""
    columns = {name: values[:5500] if isinstance(values, list) else values for name, values in columns.items()}
    return columns | {"nox": [None if 0 < n <= 2 * count and n % 2 else x for n, x in enumerate(columns["nox"])]}


def lasting(columns, seconds):
    return MAKER["driven"](MAKER["speeds"](seconds))


def waiting(columns, seconds):
    return with_run(with_run(columns, "speed", 0, seconds, 0), "speed", seconds, 1, 1)


def stopped(columns, seconds):
    return with_run(with_run(columns, "speed", 999, seconds + 2, 1), "speed", 1000, seconds, 0.9)


@pytest.mark.parametrize(
    ("condition", "change", "on_the_bound", "past_it"),
    [
        ("total/duration", lasting, 5400, 5399),
        ("total/duration", lasting, 7200, 7201),
        ("total/top_speed", lambda columns, v: with_run(columns, "speed", 5000, 1, v), 160, 160.01),
        ("total/longest_stop", stopped, 300, 301),
        ("total/altitude_difference", lambda columns, h: with_run(columns, "altitude", 5519, 1, h), 310, 310.1),
        ("total/highest_ambient", lambda columns, kelvin: columns | {"temperature": kelvin}, 308.15, 308.16),
        ("total/lowest_ambient", lambda columns, kelvin: columns | {"temperature": kelvin}, 266.15, 266.14),
        ("cold_start/first_movement", waiting, 15, 16),
        ("cold_start/top_speed", lambda columns, v: with_run(columns, "speed", 299, 1, v), 60, 60.01),
        ("data/longest_gap", lambda columns, seconds: with_run(columns, "co2", 900, seconds, None), 30, 31),
        ("data/completeness", with_gaps, 54, 55),
    ],
)
def test_both_sides_of_a_bound(check, columns, condition, change, on_the_bound, past_it):
    within, beyond = (check(change(columns, value), **EURO_6D) for value in (on_the_bound, past_it))
    assert (condition in unmet(within), condition in unmet(beyond), limits(beyond)) == (False, True, {"missing"})


def test_the_valid_example_is_not_questioned(check, columns):
    assert [f.id for f in check(columns).findings if f.id.startswith("contradiction/rde")] == []


@pytest.mark.parametrize(
    ("doubt", "runs"),
    [
        ("nox_column", [("nox", 500, 601, 0)]),
        ("pn_column", [("pn", 0, 5520, 0)]),
        ("nox_column", [("nox", 1000, 20, -0.09)]),
        ("nox_column", [("rpm", 0, 5, 0), ("nox", 0, 5, 0.5)]),
        ("nox_column", [("rpm", 1000, 10, 0), ("nox", 1000, 10, 0.5)]),
        ("altitude", [("altitude", 500, 121, None)]),
        ("altitude", [("altitude", 0, 5520, 0)]),
    ],
)
def test_a_column_that_hides_something_is_questioned(check, columns, doubt, runs):
    for run in runs:
        columns = with_run(columns, *run)
    assert check(columns).finding(f"contradiction/rde/B7/{doubt}").status == "review"


def steady(*stretches):
    """Each stretch is a speed and its seconds."""
    return MAKER["driven"]([speed for speed, seconds in stretches for _ in range(seconds)])


# 36, 72 and 108 km/h are 10, 20 and 30 m a second.
@pytest.mark.parametrize(
    ("condition", "on_the_bound", "past_it"),
    [
        ("rural/distance", [(72, 800)], [(72, 799), (71.9, 1)]),
        ("urban/share", [(36, 58), (72, 71)], [(36, 58), (72, 70), (72.1, 1)]),
        ("urban/share", [(36, 44), (72, 28)], [(36, 43), (36.1, 1), (72, 28)]),
        ("motorway/share", [(36, 231), (108, 23)], [(36, 232), (108, 23)]),
        ("motorway/share", [(36, 171), (108, 43)], [(36, 170), (108, 43)]),
        ("motorway/above_100", [(100.1, 300)], [(100.1, 299), (100, 1)]),
        ("motorway/above_145", [(145, 97), (145.1, 3)], [(145, 96), (145.1, 3)]),
        ("urban/stops", [(0, 6), (36, 94)], [(0, 6), (36, 95)]),
        ("cold_start/stops", [(36, 1), (0, 90), (36, 200)], [(36, 1), (0, 91), (36, 200)]),
    ],
)
def test_both_sides_of_a_bound_on_a_short_trip(check, condition, on_the_bound, past_it):
    within, beyond = (check(steady(*stretches), **EURO_6D) for stretches in (on_the_bound, past_it))
    assert (condition in unmet(within), condition in unmet(beyond)) == (False, True)


@pytest.mark.parametrize(("rise", "status"), [(0.1199, "pass"), (0.1201, "missing")])
def test_both_sides_of_the_elevation_gain(check, rise, status):
    """A rise of 0.12 m in each 10 m is 1200 m in 100 km."""
    result = check(steady((0, 1), (36, 500)) | {"altitude": [round(100 + rise * n, 4) for n in range(501)]})
    assert {result.finding(f"trip/B7/{part}/elevation_gain").status for part in ("urban", "total")} == {status}


@pytest.mark.parametrize(("count", "percentile"), [(10, "9.5"), (20, "19")])
def test_the_percentile_of_the_first_whole_numbers(check, count, percentile):
    """Each urban sample, at 5 m/s, lies between two faster ones that differ by 0.4 n m/s. So its v·a is n."""
    trace = [speed for n in range(1, count + 1) for speed in (70, 18, round(70 + 1.44 * n, 2))]
    assert check(MAKER["driven"](trace)).finding("trip/B7/urban/va95").value == Fraction(percentile)


def test_a_spreadsheets_copy_gives_the_same(check, columns):
    text = MAKER["exchange_file"](columns)
    again = check(text.replace(",", ";").replace(".", ",").replace("\n", "\r\n"))
    assert [(f.id, f.status, f.value) for f in again.findings] == [
        (f.id, f.status, f.value) for f in check(text).findings
    ]


def test_a_trip_goes_through_a_workbook_and_is_verified(cli, tmp_path):
    assert cli("convert", TRIPS / "valid.yaml", "trip.xlsx").code == 0
    assert cli("check", "trip.xlsx", "-o", "result.json").code == 3
    findings = json.loads((tmp_path / "result.json").read_text(encoding="utf-8"))["findings"]
    assert {finding["status"] for finding in findings if finding["id"] in LIMITS} == {"pass"}
    assert cli("verify", "result.json", "trip.xlsx").code == 0
    (tmp_path / "valid.csv").write_bytes((TRIPS / "invalid.csv").read_bytes())
    assert cli("verify", "result.json", "trip.xlsx").code != 0


@pytest.mark.parametrize("format", ["html", "pdf"])
def test_the_report_has_its_plots_and_stays_small(format):
    result = compliance.check(TRIPS / "invalid.yaml")
    assert len(result.plots) == 5
    assert len(compliance.render(result, format)) < 1_000_000


@pytest.mark.skipif(not JRC.exists(), reason="The JRC's sample trip is not beside the project.")
def test_the_sample_trip_of_the_jrc(check):
    """Against a separate calculation, to the digits that it gives."""
    text, plain = JRC.read_text(encoding="utf-8"), {"regeneration": "none", "entry": {"reference_distance": None}}
    result, euro_6e = check(text, **plain, **EURO_6D), check(text, **plain)
    values = {each.id: each.value for each in (*result.findings, *result.figures)}
    expected = {
        "trip/B7/{}/distance": {"urban": "30.970", "rural": "35.929", "motorway": "24.110"},
        "trip/B7/{}/accelerations": {"urban": "1533", "rural": "462", "motorway": "194"},
        "trip/B7/{}/va95": {"urban": "10.067", "rural": "12.773", "motorway": "13.630"},
        "trip/B7/{}/rpa": {"urban": "0.1955", "rural": "0.0739", "motorway": "0.0533"},
        "trip/B7/{}/windows": {"urban": "100", "rural": "100", "motorway": "100"},
        "trip/B7/cold_start/{}": {"speed": "11.08", "stops": "123", "first_movement": "13"},
        "trip/B7/{}": {"start": "12", "end": "6427", "urban/stops": "7.12", "total/longest_stop": "67"},
        "rde/B7/urban/{}": {"co2": "184.125", "co": "106.39", "nox": "184.62"},
        "rde/B7/total/{}": {"co2": "154.975", "co": "58.60", "nox": "116.21"},
    }
    wanted = {id.format(key): digits for id, row in expected.items() for key, digits in row.items()}
    assert {id: f"{float(values[id]):.{len(digits.partition('.')[2])}f}" for id, digits in wanted.items()} == wanted
    gains = [float(values[f"trip/B7/{part}/elevation_gain"]) for part in ("urban", "total")]
    assert gains == pytest.approx([424, 372], rel=0.01)
    final = [float(each.finding(id).value) for each in (result, euro_6e) for id in LIMITS[::2]]
    assert final == pytest.approx([169.76, 116.21, 154.33, 105.64], abs=0.01)

    parts = {line.label: line.cells for sheet in result.sheets for line in sheet.lines}
    assert list(map(int, parts["Windows of the class"][:3])) == pytest.approx([2430, 2258, 982], abs=2)
    assert parts["NOx"] == ["184.62 mg/km", "96.18 mg/km", "58.17 mg/km", "116.21 mg/km"]
    broken = {"cold_start/speed", "cold_start/stops", "co2/span_drift", "nitric_oxide/span_drift"}
    assert broken == {id for id in unmet(result) if "not valid" in result.finding(f"trip/B7/{id}").message}
    assert result.finding("contradiction/rde/B7/header_ignition").status == "review"
    assert not any(finding.id.endswith("_mass") for finding in result.with_status("review"))

    by_ecu = check(text, {"speed_source": "ECU"}, **EURO_6D)
    assert by_ecu.finding("trip/B7/cold_start/first_movement").value == 17

"""CSV files of series, beside a dossier and beside a rule file."""

from datetime import date
from fractions import Fraction

import jsonschema
import pytest
from conftest import replace_in
from made_up_pack import CITED, TRIP, checked, figure, limit, write_pack

import compliance
from compliance.web.submission import submitted
from compliance.workbench.schemas import dossier_schema

DRIVE = "time [s],speed [km/h]\n0,10.5\n1,59.5\n"
TOP_SPEED = limit("max(trip.speed)", "60 km/h")
DOSSIER = "regulation: trips\ndate: 2020-06-01\ntrip: {}\n"
CYCLE = f"cycle: {{title: Cycle, series: cycle.csv, {CITED}}}\n" + limit("max(trip.speed)", "max(cycle.speed)")


@pytest.fixture
def pack(tmp_path):
    (tmp_path / "trip.csv").write_text(DRIVE)
    (tmp_path / "car.yaml").write_text(DOSSIER.format("trip.csv"))
    return write_pack(tmp_path / "rules", TOP_SPEED)


@pytest.fixture
def with_cycle(pack):
    (pack / "trips" / "cycle.csv").write_text("# Made up\nspeed [km/h]\n0\n70\n")
    return write_pack(pack, CYCLE)


@pytest.mark.parametrize(
    "csv",
    [
        "time [s];speed [km/h]\r\n0;10,5\r\n1;59,5\r\n;\r\n",
        '"Time [s]","Speed [kph]"\n"0","10,5"\n"1","59,5"\n',
        "speed [km/h]\n10,5\n59,5\n",
        "sep=;\nspeed [km/h];\n1.05e1;\n59.500000000000000000;\n",
        "# Made up, with; marks; in; it\n" * 999 + "speed [m/h]\ttime [min]\n10500\t0\n# a stop\n59500\t1\n",
        DRIVE.encode("utf-16"),
        DRIVE.encode("utf-8-sig"),
    ],
    ids=range(7),
)
def test_a_file_is_read_however_it_was_saved(tmp_path, csv):
    assert checked(write_pack(tmp_path, figure("sum(trip.speed)")), csv).figure("f").value == 70


@pytest.mark.parametrize(
    ("csv", "line", "said"),
    [
        (DRIVE + "2,\n", 4, "not a number"),
        (DRIVE + "2,nan\n", 4, "not a number"),
        (DRIVE + "2,1_0\n", 4, "not a number"),
        (DRIVE + "#N/A,99\n", 4, "not a number"),
        (DRIVE + "2,10,5\n", 4, "more cells"),
        (DRIVE + "2,-1\n", 4, "cannot be below 0 km/h"),
        (DRIVE + '"1,200",1\n', 4, "could mean 1200 or 1.200"),
        ("time [s];speed [km/h]\n0;1,5\n1.200;1\n", 3, "could mean 1200 or 1.200"),
        ("speed [kg]\n1\n", None, "needs one of these units: km/h"),
        ("speed\n1\n", None, "needs one of these units: km/h"),
        ("x [s]\n1\n", None, "without a unit"),
        ("speed [furlongs]\n1\n", 1, "Unknown unit"),
        ("speed [km/h],Speed [km/h]\n1,2\n", None, "Write a new name"),
        ("speed [km/h],tiem [s]\n1,2\n", None, "Did you mean 'time'"),
        ("speed [km/h]\n", None, "a line of values"),
    ],
)
def test_a_fault_is_told_with_its_line(pack, csv, line, said):
    [error] = checked(pack, csv).errors
    assert (error.file, error.line, said in error.message) == ("trip.csv", line, True)


@pytest.mark.parametrize("data", [b"private = time[0]\nprivate\n", b"private,notes\nspeed [km/h]\n", b"\0" * 99, b""])
def test_a_foreign_file_is_not_quoted(pack, data):
    result = checked(pack, data)
    assert result.verdict == "invalid"
    assert b"private" not in compliance.render(result, "json")


def test_an_absent_file_or_column_is_missing_and_an_idle_column_is_unused(pack):
    assert [absent.path for absent in checked(pack).finding("c").absent] == ["trip"]
    assert [absent.path for absent in checked(pack, "x\n1\n").finding("c").absent] == ["trip.speed"]
    assert [each.path for each in checked(pack, DRIVE).unused if "trip" in each.path] == ["trip.time"]
    assert "not among the files" in checked(pack, trip="other.csv").errors[0].message


def test_a_required_column_must_be_there(tmp_path):
    write_pack(tmp_path, TOP_SPEED, TRIP.replace("label: Time,", "label: Time, required: yes,"))
    assert "'time' (Time) is needed" in checked(tmp_path, "speed [km/h]\n1\n").errors[0].message


@pytest.mark.parametrize(
    ("usual", "speeds", "found"),
    [("0 to 200", "0 200", []), ("0 to 200", "0 200.1", ["200.1"]), ("0 or 5 to 200", "0 4 9", ["4"])],
)
def test_a_sample_outside_the_usual_range_is_questioned(tmp_path, usual, speeds, found):
    outcomes = "[{otherwise: review, say: '{line.description}'}]"
    rules = f"c: {{title: C, check: 'c/{{line}}', for_each: {{line: unusual_inputs()}}, outcomes: {outcomes}, {CITED}}}"
    write_pack(tmp_path, "line: {title: Line, variable: anything}\n" + rules, TRIP.replace("0 to 200", usual))
    findings = checked(tmp_path, "speed [km/h]\n" + speeds.replace(" ", "\n")).findings
    assert [finding.message.split()[3] for finding in findings] == found


def test_confine_keeps_a_series_within_its_folder(cli, pack, tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in" / "car.yaml").write_text(DOSSIER.format("../trip.csv"))
    assert cli("check", "in/car.yaml", "--rules", pack).code == 0
    ran = cli("check", "in/car.yaml", "--rules", pack, "--confine", "in")
    assert "outside the folder" in ran.out + ran.err


@pytest.mark.parametrize("name", ["copy.xlsx", "copy.json", "copy.yaml"])
def test_a_converted_dossier_names_the_same_file(cli, pack, tmp_path, name):
    assert cli("convert", "car.yaml", name, "--rules", pack).code == 0
    assert compliance.check(tmp_path / name, rules=pack).finding("c").value == Fraction("59.5")


def test_a_new_dossier_asks_for_the_file_and_says_which_columns_it_has(cli, pack, tmp_path):
    for name in ("new.yaml", "new.xlsx"):
        assert cli("new", "-o", name, "--date", "2020-06-01", "--rules", pack).code == 0
        assert compliance.check(tmp_path / name, rules=pack).finding("c").status == "missing"
    text = (tmp_path / "new.yaml").read_text()
    assert "\ntrip:" in text
    assert "speed [km/h]" in text


def test_among_uploads_the_dossier_is_told_from_its_series():
    files = [("Trip.csv", DRIVE.encode()), ("car.yaml", (DOSSIER.format("data/trip.csv") + "vehicle:\n").encode())]
    assert submitted(files).main == "car.yaml"


def test_the_schema_takes_the_name_of_a_file(pack):
    validator = jsonschema.Draft202012Validator(dossier_schema(compliance.load_rules(pack)))
    head = {"regulation": "trips", "date": "2020-06-01"}
    assert [validator.is_valid(head | {"trip": trip}) for trip in ("trip.csv", {"speed": 1})] == [True, False]


@pytest.mark.parametrize("format", ["html", "json", "text", "md"])
def test_a_report_gives_the_result_of_a_series(pack, format):
    assert b"59.5" in compliance.render(checked(pack, DRIVE.replace("59.5", "159.5")), format)


def test_the_digest_follows_what_a_cycle_says(with_cycle):
    def digest():
        return compliance.load_rules(with_cycle).pack("trips").as_of(date.max).digest

    path, first = with_cycle / "trips" / "cycle.csv", digest()
    path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    assert digest() == first
    replace_in(path, "70", "50")
    assert digest() != first
    assert checked(with_cycle, DRIVE).finding("c").status == "fail"


def test_a_cycle_is_exported_listed_and_compared(cli, with_cycle, tmp_path):
    assert cli("rules", "export", "copy", "--rules", with_cycle).code == 0
    assert cli("rules", "lint", "--rules", "copy").code == 0
    assert cli("rules", "book", "-o", "book.html", "--rules", "copy").code == 0
    book = (tmp_path / "book.html").read_text(encoding="utf-8")
    assert "cycle.csv" in book and "2 values from 0 km/h to 70 km/h" in book
    replace_in(tmp_path / "copy" / "trips" / "cycle.csv", "0\n70", "1\n70")
    assert "speed" in cli("rules", "diff", with_cycle, "copy").out


@pytest.mark.parametrize(("csv", "said"), [("speed [km/h]\n1\nfast\n", "cycle.csv, line 3"), (None, "no file")])
def test_lint_tells_of_a_faulty_cycle(cli, with_cycle, csv, said):
    path = with_cycle / "trips" / "cycle.csv"
    path.write_text(csv) if csv else path.unlink()
    ran = cli("rules", "lint", "--rules", with_cycle)
    assert ran.code and said in ran.out + ran.err

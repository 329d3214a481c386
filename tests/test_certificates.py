"""Certificates of conformity in XML, through every way in."""

import json
import re
import shutil

import pytest
from conftest import EXAMPLES, ROOT
from fastapi.testclient import TestClient

import compliance
from compliance.cli import run
from compliance.web import create_app
from compliance.workbench.lint import lint

FOLDER = EXAMPLES / "certificates"
CAR = (FOLDER / "bi-fuel.xml").read_text("utf-8")
EURO_7 = (FOLDER / "plug-in-euro-7.xml").read_text("utf-8")
NOX = "<WltpType1Nox>22.8</WltpType1Nox>"
VEHICLE = CAR[CAR.index("<CocDataGroup>") : CAR.index("</InitialVehicleInformation>")]


def check(text, **options):
    return compliance.check("c.xml", files={"c.xml": text.encode() if type(text) is str else text}, **options)


def having(text=CAR, **values):
    for name, value in values.items():
        text, count = re.subn(f"(?<=<{name}>)[^<]*", value, text, count=1)
        assert count
    return text


def line_of(part, text=CAR):
    return text[: text.rindex(part)].count("\n") + 1


def test_the_examples():
    car, van = check(CAR), compliance.check(FOLDER / "diesel-van-fails.xml")
    assert (car.verdict, car.rules.pack, str(car.rules.as_of)) == ("pass", "eu-2017-1151", "2025-03-10")
    assert float(car.finding("limit/type1/LPG-A/H/nox").value) == 25.6
    assert car.finding("limit/type1/E10/H/pn").value == 135 * 10**9
    assert "signature is not verified" in car.warnings[0]
    assert {finding.id for finding in van.with_status("fail")} == {"stage", "limit/type1/B7/H/nox"}
    assert van.with_status("review") == []  # its PN of 0.00 is a rounding
    assert (check(EURO_7).verdict, check(EURO_7).rules.pack) == ("pass", "eu-2024-1257")


@pytest.mark.parametrize(
    ("declared", "encoding"),
    [
        ("UTF-8", "utf-8-sig"),
        ("UTF-16", "utf-16"),
        ("UTF-16", "utf-16-be"),
        ("UTF-32", "utf-32"),
        ("ISO-8859-2", "iso-8859-2"),
        ("GB18030", "gb18030"),
        ("UTF-16", "utf-8"),
        ("UTF-8", "cp1252"),
        ("no-such", "utf-8"),
    ],
)
def test_any_encoding(declared, encoding):
    result = check(having(ManufacturerName="Šárka").replace("UTF-8", declared).encode(encoding))
    assert (result.verdict, result.dossier.tree.plain()["vehicle"]["manufacturer"]) == ("pass", "Šárka")


@pytest.mark.parametrize(
    "text",
    [
        re.sub(r"<(/?)(?=[A-Z])", r"<\1ivi:", CAR).replace("xmlns=", "xmlns:ivi="),
        re.sub(r' xmlns="[^"]*"', "", CAR),
        "\n\n" + CAR.replace("\n", "\r\n"),
        CAR.replace(NOX, "<WltpType1Nox>\n 22<!-- c -->.<![CDATA[8]]> </WltpType1Nox>" + NOX),
        having(DateManufactureVehicle="2025-03-10+01:00", VehicleCategory="M1G"),
        having(ExhaustEmissionLevel="Euro 6"),
    ],
    ids=["prefix", "no namespace", "blank lines", "comment and repeat", "time zone", "level without character"],
)
def test_other_spellings_give_the_same_findings(text):
    def outline(result):
        return [(finding.id, finding.status, finding.value) for finding in result.findings]

    assert outline(check(text)) == outline(check(CAR))


@pytest.mark.parametrize(
    ("text", "at", "says"),
    [
        (having(IviVersionNumberXsd="1.11"), "1.11", "Only IVI 2.0"),
        (CAR.replace("information.v2", "information.v3"), "information.v3", "another version"),
        (CAR.replace(VEHICLE, VEHICLE * 2), "<CocDataGroup>", "2 vehicles"),
        (having(VehicleCategory="L1e-B"), "L1e-B", "outside these acts"),
        (having(ExhaustEmissionLevel="Euro VI E"), "Euro VI E", "outside Regulation"),
        (having(ExhaustEmissionLevel="Euro 6 W"), "Euro 6 W", "outside Regulation"),
        (having(EnergySource="91"), ">91<", "Found the code '91'"),
        (having(WltpType1Nox="low"), ">low<", "low"),
        (having(WltpType1Nox="-1"), ">-1<", "cannot be below"),
        (having(WltpType1Nox="2<b/>00"), "<b/>", "one value"),
        (CAR.replace(NOX, NOX + "\n<WltpType1Nox>99</WltpType1Nox>"), ">99<", "differs from line"),
        ("\n" + having(ManufacturerName="A & B"), "A & B", "damaged"),
        (CAR.replace("?>", '?>\n<!DOCTYPE a [<!ENTITY b "c">]>'), "DOCTYPE", "DOCTYPE"),
        ("<html/>", "<html", "Found <html>"),
        ("", "", "damaged"),
        ("<a>" * 200_001, "<a>", "more than 200000 values"),
    ],
    ids=lambda value: value[-20:],
)
def test_an_error_names_its_line(text, at, says):
    [error] = check(text).errors
    assert says in error.message
    assert error.line == line_of(at, text)


def test_a_result_that_is_not_read_is_named():
    text = CAR.replace(NOX, NOX + "<WltpType1Nh3>3</WltpType1Nh3>")
    assert f"WltpType1Nh3 ({line_of(NOX)})" in check(text).warnings[1]


def test_the_act_is_held_against_the_character():
    result = check(having(ExhaustEmissionLatestRegulationNumber="715/2007*2018/1832EB"))
    assert [finding.id for finding in result.with_status("review")] == ["contradiction/certificate/act"]


@pytest.mark.parametrize("text", [CAR, EURO_7], ids=["Euro 6", "Euro 7"])
@pytest.mark.parametrize(("above_actual", "verdict"), [(24, "incomplete"), (25, "pass"), (900, "incomplete")])
def test_the_test_mass_is_held_against_the_other_masses(text, above_actual, verdict):
    actual = int(re.search(r"<MassInRunningOrder>(\d+)", text)[1]) + 40
    test_mass = f"<WltpEmissionTestMass>{actual + above_actual}</WltpEmissionTestMass>"
    text = text.replace("<MassGroup>", f"<MassGroup><ActualMass>{actual}</ActualMass>")
    assert check(text.replace("<DrivingCycleClass>", test_mass + "<DrivingCycleClass>")).verdict == verdict


def test_the_day_of_registration():
    assert [check(CAR, as_of=day).finding("stage").status for day in ("2027-11-28", "2028-01-01")] == ["pass", "fail"]


@pytest.mark.parametrize(
    "characters",
    ["AA AB AC", "BA BB BC", "AD AE AF", "AG AH AI", "BG BH BI", "CG", "DG CH CI", "AJ AK AL", "AM AN AO", "AP AQ AR"],
)
def test_each_character_fits_its_own_class_only(characters):
    for own, character in enumerate(characters.split()):
        for number, mass in enumerate(("1280", "1281", "1736")):  # 25 kg below the bounds of the reference mass
            text = having(
                VehicleCategory="N1",
                MassInRunningOrder=mass,
                ExhaustEmissionLevel=f"Euro 6 {character}",
                ExhaustEmissionLatestRegulationNumber=f"715/2007*2018/1832{character}",
            )
            result = check(text, as_of="2018-03-01" if characters[0] == "B" or "AA" in characters else "2019-01-01")
            statuses = {each.status for each in result.findings if each.id in ("certificate/character", "stage")}
            assert statuses == {"pass"} if number == own else "fail" in statuses, (character, mass)


@pytest.mark.parametrize(
    "characters",
    [
        "TL MT",
        "TE MV",
        "TS NA",
        "TT NB",
        "FE MB",
        "GL MA",
        "GE MB",
        "GS NA",
        "GT NB",
        "HL MA",
        "HE MB",
        "HS NA",
        "HT NB",
    ],
)
def test_the_characters_of_euro_7(characters):
    level, sub_character = characters.split()
    text = having(
        EURO_7,
        VehicleCategory="N2" if level[1] in "ET" else "M1",
        TechnicallyPermissibleMaximumLadenMass="4000" if level[1] in "ET" else "2350",
        ExhaustEmissionLevel=f"Euro 7 {level}",
        ExhaustEmissionLatestRegulationNumber=f"2025/1706*2025/1706{sub_character}",
    )
    assert check(text).verdict == "pass"


def test_a_folder_convert_and_verify(tmp_path, capsys):
    folder = shutil.copytree(FOLDER, tmp_path / "in")
    car, stored = str(folder / "bi-fuel.xml"), str(tmp_path / "r.json")
    assert run(["check", car, "-o", stored, "-o", str(folder / "junit.xml")]) == 0
    assert run(["verify", stored, car]) == 0
    assert run(["check", car, "-o", str(folder / "diesel-van-fails.xml")]) == 2  # a report replaces no certificate
    capsys.readouterr()
    assert run(["check", str(folder), "--format", "jsonl"]) == 1
    assert [json.loads(line)["verdict"] for line in capsys.readouterr().out.splitlines()] == ["pass", "fail", "pass"]
    for name in ("c.yaml", "c.xlsx"):
        assert run(["convert", car, str(tmp_path / name)]) == 0
        assert [each.message for each in compliance.check(tmp_path / name).findings] == [
            each.message for each in check(CAR).findings
        ]


def test_the_web_page_takes_one():
    client = TestClient(create_app(), base_url="http://localhost")
    page = client.post("/check", files={"upload": ("c.xml", CAR)}).text
    assert "<title>XXXMADEUP00000001: ✓ Pass" in page
    assert "line 5" in client.post("/check", files={"upload": ("c.xml", having(IviVersionNumberXsd="3"))}).text.lower()


def test_the_web_page_gives_an_index_of_several():
    uploads = [("upload", (path.name, path.read_bytes())) for path in sorted(FOLDER.glob("*.xml"))]
    page = TestClient(create_app(), base_url="http://localhost").post("/check", files=uploads).text
    assert all(re.search(r"XXXMADEUP\d+", data.decode())[0] in page for _, (_, data) in uploads)
    assert "✓ Pass" in page and "Fail" in page


@pytest.mark.parametrize(
    ("level", "verdict"), [("Euro 6e EA", "pass"), ("Euro 6d EA", "incomplete"), ("Euro 6d-ISC-FCM AP", "fail")]
)
def test_a_named_level_is_held_against_the_act(level, verdict):
    text = having(ExhaustEmissionLevel=level, ExhaustEmissionLatestRegulationNumber="715/2007*2023/443EA")
    assert check(text).verdict == verdict


@pytest.mark.parametrize(
    ("level", "verdict"), [("Euro 7-TEMP TL", "pass"), ("Euro 7B GL", "pass"), ("Euro 7C FL", "incomplete")]
)
def test_a_euro_7_level_may_name_its_standard(level, verdict):
    assert check(having(EURO_7, ExhaustEmissionLevel=level)).verdict == verdict


@pytest.fixture
def rules(tmp_path):
    return shutil.copytree(ROOT / "rules", tmp_path / "rules")


def edited(rules, old, new):
    mapping = rules / "messages" / "ivi-2.yaml"
    mapping.write_text(mapping.read_text("utf-8").replace(old, new), "utf-8")
    return compliance.load_rules(rules)


def test_the_mapping_is_part_of_the_rules(rules):
    result = check(CAR, rules=edited(rules, '"*/WltpType1Nox"', '"*/WltpType1Co"'))
    assert result.finding("limit/type1/E10/H/nox").status == "fail"
    assert result.rules.sha256 != check(CAR).rules.sha256
    [error] = lint(edited(rules, "  vehicle.type:", "  vehicle.kind:")).errors[:1]
    assert "no input 'vehicle.kind'" in error.message
    with pytest.raises(compliance.InvalidRules, match="'codes' cannot be used"):
        check(CAR, rules=edited(rules, "[MN].*", "[MN.*"))


def test_rules_without_a_mapping_say_so(rules):
    shutil.rmtree(rules / "messages")
    assert "no mapping" in check(CAR, rules=rules).errors[0].message

"""Grids and sheets with a row for each entry, on a made-up pack."""

import io
import json

import openpyxl
import pytest

import compliance
from compliance.authoring import convert, write_dossier
from compliance.authoring.skeleton import blank_dossier
from compliance.errors import InvalidInput

PACK = """\
format: "2"
pack: {title: Made-up act, acts: [act], in_force: 2020-01-01, sections: {all: All}}
acts: {act: {title: Made-up act}}
section: all
inputs:
  format: {label: Format, type: text}
  regulation: {label: Regulation, type: text, required: yes}
  date: {label: Date, type: date, required: yes}
  hulls: {label: Hulls, index: {heavy: Heavy, light: Light}, fields: {mass: {label: Mass, unit: kg}}}
  tests:
    label: Tests
    type: list
    by: test
    fields: {test: {label: Test, type: choice}}
    variants:
      sea:
        label: Sea trial
        fields:
          wind: {label: Wind, unit: km/h, asked_with: laps}
          legs:
            label: Legs
            index: {out: Out, turn: Turn, way_back: Way back}
            fields: {distance: {label: Distance, unit: km}, fuel: {label: Fuel, unit: l}}
  tests.sea.laps: {label: Laps, type: list, fields: {time: {label: Time, unit: s}}}
  tests.sea.laps.legs: {label: Legs, like: tests.sea.legs}
  boats:
    label: Boats
    type: list
    in_rows: yes
    by: kind
    fields:
      id: {label: Name, type: text, required: yes}
      kind: {label: Kind, type: choice}
      mass: {label: Mass, unit: kg}
    variants:
      sail: {label: Sail, fields: {area: {label: Area, unit: m2}}}
      motor: {label: Motor, fields: {power: {label: Power, unit: kW}}}
rules:
  run: {title: Run, variable: tests}
  planned: {title: Trial, plan: tests, entry: {test: '"sea"'}, cite: Article 1, source: read}
  fuel_used:
    title: Fuel
    check: "fuel{run}"
    for_each: {run: tests}
    value: run.legs.out.fuel + run.legs.turn.fuel + sum(lap.legs.way_back.fuel for lap in run.laps)
    at_most: 9 l
    cite: Article 1
    source: read
  lap: {title: Lap, variable: run.laps}
  boat: {title: Boat, variable: boats}
  weight: {title: Mass, figure: mass, value: sum(boat.mass for boat in boats), cite: Article 2, source: read}
"""
HEAD = {"format": "1", "regulation": "boats", "date": "2020-06-01"}
LEGS = {"out": {"distance": "3.10 km", "fuel": "1 l"}, "turn": {"fuel": "2 l"}, "way_back": {"fuel": "3 l"}}
DOSSIER = HEAD | {
    "hulls": {"heavy": {"mass": "900 kg"}, "light": {"mass": "700 kg"}},
    "tests": [
        {"test": "sea", "wind": "5 km/h", "legs": LEGS, "laps": [{"time": "60 s", "legs": LEGS}, {"legs": LEGS}]},
        {"test": "sea", "legs": {"way_back": {"distance": "4 km"}}},
    ],
    "boats": [
        {"kind": "sail", "id": "=1+1", "mass": "500.0 kg", "area": "20 m2"},
        {"kind": "motor", "id": "007", "mass": "0.6 t", "power": "9 kW"},
        {"kind": "sail", "id": "Notes", "mass": "700 kg"},
    ],
}


@pytest.fixture
def rules(tmp_path):
    (tmp_path / "boats").mkdir()
    (tmp_path / "boats" / "pack.yaml").write_text(PACK, encoding="utf-8")
    return compliance.load_rules(tmp_path)


def workbook(rules, dossier=DOSSIER):
    return openpyxl.load_workbook(io.BytesIO(convert(json.dumps(dossier).encode(), "a.json", "xlsx", rules)))


def read(rules, book):
    book.save(saved := io.BytesIO())
    return compliance.load_dossier("a.xlsx", rules=rules, files={"a.xlsx": saved.getvalue()}).tree.plain()


def row(sheet, key):
    return next(cells[3:] for cells in sheet.iter_rows() if cells[1].value == key)


def test_grids_and_rows_give_back_every_value_and_digit(rules):
    assert read(rules, workbook(rules)) == DOSSIER


def test_a_grid_has_a_column_for_each_key_of_the_index(rules):
    book = workbook(rules)
    assert [cell.value for cell in row(book["Dossier"], "hulls.*.mass")[:2]] == [900, 700]
    words, fuel = (row(book["Tests"], f"tests[test=sea].laps[2].legs.{key}")[:4] for key in ("*", "*.fuel"))
    assert [cell.value for cell in words] == ["out", "turn", "way_back", "out"]
    assert [cell.value for cell in fuel] == [1, 2, 3, None]


def test_a_value_under_no_word_or_given_twice_is_named_by_its_cell(rules):
    book = workbook(rules)
    row(book["Tests"], "tests[test=sea].legs.*")[1].value = None
    twice = row(book["Tests"], "tests[test=sea].wind")[1]
    twice.value = 7
    with pytest.raises(InvalidInput) as raised:
        read(rules, book)
    cells = {row(book["Tests"], "tests[test=sea].legs.*.fuel")[1].coordinate, twice.coordinate}
    assert {problem.cell for problem in raised.value.problems} == {f"Tests!{cell}" for cell in cells}


def test_a_thousand_entries_have_a_row_each(rules):
    boats = [{"kind": "sail", "id": f"B{n}", "mass": f"{500 + n} kg"} for n in range(1000)]
    book = workbook(rules, HEAD | {"boats": boats})
    assert [cell.value for cell in book["Boats"][1008]][:4] == ["Entry 1000", "B999", "sail", 1499]
    assert read(rules, book)["boats"] == boats


def test_rows_may_be_added_and_notes_kept_but_nothing_hidden_or_keyless(rules):
    book = workbook(rules)
    sheet = book["Boats"]
    sheet.cell(9, sheet.max_column).value = 12
    sheet.append([None, "Last", "motor", 800])
    assert read(rules, book)["boats"][3:] == [{"id": "Last", "kind": "motor", "mass": "800 kg"}]
    sheet.row_dimensions[11].hidden, sheet["K10"], sheet["D9"] = True, 5, "heavy"
    with pytest.raises(InvalidInput) as raised:
        read(rules, book)
    assert {problem.cell[6:] for problem in raised.value.problems} == {"B11", "C11", "D11", "K10", "D9"}


def test_a_new_workbook_has_room_for_inner_lists_and_long_lists(rules):
    book = openpyxl.load_workbook(io.BytesIO(write_dossier(blank_dossier(HEAD, rules), "xlsx", rules)))
    row(book["Tests"], "tests[test=sea].laps[1].legs.*.fuel")[2].value = 3
    row(book["Tests"], "tests[test=sea].laps[8].legs.*.fuel")[2].value = 4
    assert read(rules, book)["tests"][0]["laps"] == [{"legs": {"way_back": {"fuel": f"{n} l"}}} for n in (3, 4)]
    assert {"boats[].mass", "boats[].area"} < {cell.value for cell in book["Boats"][4]}


def test_a_new_dossier_can_be_checked_with_its_lists_left_blank(rules):
    blank = write_dossier(blank_dossier(HEAD, rules), "yaml", rules)
    assert b"boats:" in blank and b"wind:" in blank
    assert compliance.check("a.yaml", rules=rules, files={"a.yaml": blank}).verdict == "incomplete"

"""Plots, on a made-up pack."""

import io
import math
import re
from xml.etree import ElementTree

import pytest
from made_up_pack import HEAD
from pypdf import PdfReader

import compliance
from compliance.errors import InvalidRules
from compliance.report.plot_shapes import Scale, line_path, thinned

INPUTS_AND_RULES = """\
  log:
    label: Log
    type: series
    fields: {time: {label: Time, unit: s}, speed: {label: Speed, unit: km/h}, depth: {label: Depth, unit: m}}
  boats:
    label: Boats
    type: list
    fields: {id: {label: Name, type: text}, mass: {label: Mass, unit: kg}, power: {label: Power, unit: kW}}
rules:
  boat: {title: Boat, variable: boats}
  voyage:
    title: Voyage
    x_axis: {label: Time, unit: min}
    y_axes: [{label: Speed, unit: km/h, reaches: 0 km/h}, {label: Depth, unit: m}]
    plot:
      - {label: Slow, draw: line, x: log.time, y: log.speed, only: log.speed <= 60 km/h}
      - {label: Fast, draw: line, x: log.time, y: log.speed, only: log.speed > 60 km/h}
      - {label: Top speed, draw: bound, y: 145 km/h}
      - {label: Depth, draw: line, x: log.time, y: log.depth, panel: 2}
    cite: Article 1
    source: read
  cloud:
    title: Soundings
    x_axis: {label: Speed, unit: km/h}
    y_axes: [{label: Depth, unit: km}]
    plot:
      - {label: Deep, draw: points, x: log.speed, y: log.depth, only: log.depth <= 250 m}
      - {label: Too deep, draw: points, x: log.speed, y: log.depth, only: log.depth > 250 m, tone: fail}
      - {label: Allowed, draw: band, y: 100 m, up_to: 250 m, tone: pass}
      - {label: Harbour speed, draw: bound, x: 30 km/h}
    cite: Article 2
    source: read
  fleet:
    title: Fleet
    x_axis: {label: Mass, unit: t}
    y_axes: [{label: Power, unit: kW}]
    plot:
      - {label: Tolerance, draw: band, for_each: {boat: boats}, x: boat.mass, y: 1 kW, up_to: boat.mass * 0.02 kW/kg}
      - {label: Trend, draw: line, for_each: {boat: boats}, x: boat.mass, y: boat.mass * 0.01 kW/kg}
      - {label: Boats, draw: points, for_each: {boat: boats}, x: boat.mass, y: boat.power, says: "{boat.id}"}
    cite: Article 3
    source: read
  list_of_boats:
    title: Boats
    across: {boat: boats}
    turned: yes
    sheet: [{label: Mass, show: boat.mass}, {label: Power, show: boat.power, decimals: 1}]
    cite: Article 3
    source: read
"""
PACK = HEAD + INPUTS_AND_RULES
BOATS = [
    {"id": "<b>Ann</b> & \x07", "mass": "500 kg", "power": "4.5 kW"},
    {"id": "No engine given", "mass": "600 kg"},
    {"id": "Cat", "mass": "750 kg", "power": "9 kW"},
]


def log(rows):
    return "time [s],speed [km/h],depth [m]\n" + "".join(f"{t},{v},{d}\n" for t, v, d in rows)


def long_log(count=7200):
    return log(
        (t, f"{55 - 50 * math.cos(t / 2000) + 5 * math.sin(t / 9):.1f}", f"{200 + 70 * math.sin(t / 310):.1f}")
        for t in range(count)
    )


def written(folder, pack=PACK):
    (folder / "boats").mkdir(exist_ok=True)
    (folder / "boats" / "pack.yaml").write_text(pack, encoding="utf-8")
    return folder


def checked(folder, recording=None, lang="en", pack=PACK, **keys):
    dossier = {"regulation": "boats", "date": "2020-06-01", **keys} | ({"log": "log.csv"} if recording else {})
    files = {"log.csv": (recording or "").encode()}
    return compliance.check(dossier, rules=compliance.load_rules(written(folder, pack)), files=files, lang=lang)


def drawings(result):
    return re.findall("<svg.*?</svg>", compliance.render(result, "html").decode())


def test_the_parts_of_a_line_meet_and_are_in_the_units_of_the_axes(tmp_path):
    result = checked(tmp_path, log([(0, 0, 1), (60, 60, 1), (120, 61, 1), (180, 20, 1)]))
    slow, fast, *_ = ([[point[:2] for point in run] for run in layer.runs] for layer in result.plots[0].layers)
    assert slow == [[(0, 0), (1, 60)], [(2, 61), (3, 20)]]
    assert fast == [[(1, 60), (2, 61)]]


def test_an_absent_value_is_not_drawn_as_zero_and_a_plot_of_bounds_alone_is_left_out(tmp_path):
    [plot] = checked(tmp_path, boats=BOATS).plots
    assert [point[:2] for point in plot.layers[-1].points] == [(0.5, 4.5), (0.75, 9)]


def test_users_text_stays_text_in_the_page_and_the_pdf(tmp_path):
    result = checked(tmp_path, boats=[BOATS[0] | {"id": "<b>Ann</b> & 船"}, *BOATS[1:]])
    [drawing] = map(ElementTree.fromstring, drawings(result))
    assert "<b>Ann</b> & 船" in drawing.itertext()
    assert "Boats: 2 values; Mass 0.5 to 0.75 t; Power 4.5 to 9 kW." in drawing.get("aria-label")
    assert "Power (kW)" in PdfReader(io.BytesIO(compliance.render(result, "pdf"))).pages[0].extract_text()


def test_french_has_decimal_commas(tmp_path):
    [drawing] = drawings(checked(tmp_path, lang="fr", boats=BOATS[1:]))
    assert ">0,70<" in drawing


def test_thinning_keeps_a_single_peak_and_dip():
    spots = [(at // 100, {4321: 0, 4322: 99}.get(at, 50)) for at in range(10_000)]
    assert {(43, 0), (43, 99)} < set(thinned(spots))
    assert len(thinned(spots)) <= 4 * 50
    assert line_path([spot] for spot in spots).count("M") == 50


@pytest.mark.parametrize(
    ("values", "ticks"),
    [
        ([-0.2, 30], ["0", "10", "20", "30"]),
        ([3, 5], ["3", "4", "5"]),
        ([0.11, 0.29], ["0.10", "0.15", "0.20", "0.25", "0.30"]),
    ],
)
def test_ticks_are_round_and_whole_for_counts(values, ticks):
    scale = Scale(values, 0, 100, 6)
    assert list(map(scale.text, scale.ticks)) == ticks


def test_long_series_and_lists_stay_small(tmp_path):
    boats = [{"id": f"B{n}", "mass": f"{500 + n} kg", "power": f"{5 + n % 7} kW"} for n in range(1000)]
    result = checked(tmp_path, long_log(), boats=boats)
    assert [len(drawing) < 120_000 for drawing in drawings(result)] == [True] * 3
    assert "| B999 | 1499 kg | 10.0 kW |" in compliance.render(result, "md").decode()


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("y: 145 km/h", "y: 145 kg", "The units do not match"),
        ("panel: 2", "panel: 3", "There is no panel 3"),
        ("y: 100 m, up_to: 250 m", "y: 100 m", "To draw this, give: x, y, up_to; or y, up_to."),
        ("y: boat.power", "y: boat.id", "Expected a number, found a word."),
    ],
)
def test_a_faulty_plot_is_refused_on_loading(tmp_path, old, new, message):
    with pytest.raises(InvalidRules, match=message):
        checked(tmp_path, pack=PACK.replace(old, new))


@pytest.mark.parametrize(("power", "code"), [("9", 0), ("8", 1)])
def test_a_rule_test_expects_layers_and_the_book_shows_them(tmp_path, cli, power, code):
    (written(tmp_path) / "boats" / "plots.test.yaml").write_text(f"""\
dossier: {{regulation: boats, date: 2020-06-01, boats: [{{id: Cat, mass: 750 kg, power: {power} kW}}]}}
tests:
  - test: One boat
    expect:
      plots:
        Fleet / Boats: 1
        Fleet / Boats / 1: 0.75 | 9 | Cat
        Fleet / Tolerance / y: 1 to 15
        Voyage / Slow: absent
""")
    assert cli("rules", "test", "--rules", tmp_path).code == code
    assert "x = boat.mass, y = boat.power" in re.sub("<.*?>", "", cli("rules", "book", "--rules", tmp_path).out)

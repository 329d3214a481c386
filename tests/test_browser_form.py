"""From nothing to a pass in the guided form, by keyboard and without script."""

import pytest
from browsing import choose_files, downloaded, enter, needs_browser, press, serious_faults, tab_to, verdict
from conftest import EXAMPLES, example_data

import compliance

pytestmark = needs_browser


def flat(values, prefix):
    for key, value in values.items():
        yield from flat(value, f"{prefix}{key}.") if isinstance(value, dict) else [(prefix + key, value)]


def fill(page, values, button="Save and continue"):
    assert serious_faults(page) == []
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    at = page.locator('[name="at"]').input_value().partition("|")[0]
    for path, value in flat(values, at and at + "."):
        enter(page, path, value)
    press(page, button)


def start(page, data):
    """The page's one script is kept from loading."""
    page.route("**/*.js", lambda route: route.abort())
    page.set_viewport_size({"width": 375, "height": 700})
    press(page, "Start one in the form")
    fill(page, {key: data[key] for key in ("id", "regulation", "date")})
    fill(page, {key: data[key] for key in ("approval", "stage")})
    fill(page, data["vehicle"])
    assert (page.locator("h1").inner_text(), verdict(page)) == ("What the dossier needs", "○ Incomplete · Trial")
    assert serious_faults(page) == []


def fill_entries(page, title, entries):
    press(page, title)
    for entry in entries:
        values = {key: value for key, value in entry.items() if key not in ("test", "fuel", "vehicle")}
        fill(page, values, "Save and continue" if entry is entries[-1] else "Save and add another run")


def upload_analysis(page, title, file):
    press(page, title)
    choose_files(page, "file:", EXAMPLES / "fuels" / file)
    press(page, "Upload")
    fill(page, {})


def saved(page, button, path):
    path.write_bytes(downloaded(page, button))
    return path


def test_a_diesel_with_a_particulate_filter(page, tmp_path):
    data = example_data("columns/11-diesel.yaml")
    start(page, data)
    for title, key in (("Deterioration", "deterioration"), ("Regeneration", "regeneration"), ("Inform", "information")):
        press(page, title)
        fill(page, data[key])
    titles = {"type1": "Type 1", "type5": "Type 5", "obd": "On-board", "in_service": "In-service", "smoke": "Smoke"}
    for test, title in (titles | {"consumption": "CO2, fuel"}).items():
        fill_entries(page, title, [entry for entry in data["tests"] if entry["test"] == test])
    fill_entries(page, "Declared values", data["declared"])
    upload_analysis(page, "Diesel", "b5.yaml")
    assert verdict(page) == "✓ Pass · Trial"
    assert set(page.locator(".state:visible").all_inner_texts()) == {"Complete"}
    result = compliance.check(saved(page, "Download the dossier", tmp_path / "car.yaml"))
    assert compliance.render(result).decode().startswith("✓ PASS  XM11")
    # 108 mg/km as measured, times a Ki of 1.04 and a deterioration factor of 1.05
    assert float(result.finding("limit/type1/B5/nox").value) == pytest.approx(117.936)


TRIP = {
    "urban": {"nox": "31 mg/km", "pn": "1.5e11", "co2": "176 g/km"},
    "total": {"nox": "24 mg/km", "pn": "1.2e11", "co2": "154 g/km"},
    "wltp_co2": {"low": "185", "medium": "144", "high": "127", "extra_high": "152", "combined": "148"},
}


def test_a_petrol_car_under_the_wltp(page, tmp_path):
    """Vehicle H of the example alone. What no program can judge, the authority then accepts."""
    data = example_data("wltp/petrol-family.yaml")
    start(page, data)
    road_load = {key: data["road_loads"]["H"][key] for key in ("test_mass", "f0", "f1", "f2")}
    groups = {"Deterioration": {"kind": "assigned"}, "Regeneration": {"kind": "none"}, "Road load": {"H": road_load}}
    for title, values in groups.items():
        press(page, title)
        fill(page, values)
    runs = [run for run in data["tests"] if run.get("vehicle", "H") == "H" and run["test"] != "rde"]
    runs.append({"test": "rde", **TRIP})
    kinds = compliance.load_rules().pack(data["regulation"]).inputs.fields["tests"].variants
    for test in dict.fromkeys(run["test"] for run in runs):
        fill_entries(page, kinds[test].label, [run for run in runs if run["test"] == test])
    fill_entries(page, "Declared values", data["declared"][:1])
    upload_analysis(page, "Petrol", "e10.yaml")
    assert "for the authority to decide" in page.locator(".changed").inner_text()
    car = saved(page, "Download the dossier", tmp_path / "car.yaml")
    press(page, "See the report")
    for finding in page.locator(".deciding fieldset").all():
        tab_to(page, finding.get_by_label("Leave open"))
        for key in ("ArrowDown", "Tab"):
            page.keyboard.press(key)
        page.keyboard.type("Checked in the test report.")
    page.keyboard.press("Tab")
    page.keyboard.type("Example Authority")
    press(page, "Record the decisions")
    assert (verdict(page), serious_faults(page)) == ("✓ Pass on the authority's decisions · Trial", [])
    result = compliance.check(car, decisions=saved(page, "Download the decisions", tmp_path / "decisions.yaml"))
    # The mean of 18 and 19 mg/km, times the assigned factor of 1.6
    assert (result.verdict, float(result.finding("limit/type1/E10/H/nox").value)) == ("pass", pytest.approx(29.6))

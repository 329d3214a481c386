"""From nothing to a pass in the guided form, by keyboard and without script."""

import pytest
from browsing import choose_files, downloaded, enter, needs_browser, press, serious_faults, verdict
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
        values = {key: value for key, value in entry.items() if key not in ("test", "fuel")}
        fill(page, values, "Save and continue" if entry is entries[-1] else "Save and add another run")


def finish(page, tmp_path):
    assert verdict(page) == "✓ Pass · Trial"
    assert set(page.locator(".state:visible").all_inner_texts()) == {"Complete"}
    (saved := tmp_path / "dossier.yaml").write_bytes(downloaded(page, "Download the dossier"))
    result = compliance.check(saved)
    assert (result.verdict, result.is_trial) == ("pass", False)
    return result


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
    press(page, "Diesel")
    choose_files(page, "file:", EXAMPLES / "fuels/b5.yaml")
    press(page, "Upload")
    fill(page, {})
    # 108 mg/km as measured, times a Ki of 1.04 and a deterioration factor of 1.05
    assert float(finish(page, tmp_path).finding("limit/type1/B5/nox").value) == pytest.approx(117.936)

"""The main paths through the web page, in a real browser against `compliance serve`."""

import json
import re

import pytest
from browsing import choose_files, downloaded, enter, needs_browser, press, serious_faults, tab_to, verdict
from conftest import EXAMPLES, example_data

import compliance

pytestmark = needs_browser


def test_drop_a_dossier_read_the_report_and_download_it(page):
    paths = [EXAMPLES / "columns/13-fuel-cell.yaml", EXAMPLES / "fuels/hydrogen-fuel-cell.yaml"]
    page.set_input_files("#upload", paths)
    page.get_by_role("button", name="Check", exact=True).click()
    assert verdict(page) == "✓ Pass"
    assert downloaded(page, "PDF").startswith(b"%PDF")
    result = compliance.check(paths[0].name, files={path.name: path.read_bytes() for path in paths})
    assert downloaded(page, "HTML") == compliance.render(result, "html")
    assert json.loads(downloaded(page, "JSON"))["verdict"] == "pass"


def test_a_failure_leads_to_its_box_and_a_change_makes_a_trial(page):
    press(page, "h2ng member fails through r")
    assert verdict(page) == "✗ Fail"
    press(page, "Change it in the form")
    page.locator("aside .open button").first.press("Enter")
    page.locator('[name="value:tests[0].nox"]:focus').wait_for()
    enter(page, "tests[0].nox", "19 mg/km")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    assert verdict(page) == "✓ Pass · Trial"


def test_the_authority_decides_and_downloads_its_file(page, tmp_path):
    data = example_data("columns/13-fuel-cell.yaml")
    data["fuel_analyses"][0]["sulphur"] = "<0.01 ppm"  # against a limit of 0.004
    (car := tmp_path / "car.json").write_text(json.dumps(data))
    choose_files(page, "upload", car)
    press(page, "Check")
    tab_to(page, page.get_by_label("Leave open"))
    page.keyboard.press("ArrowDown")  # round to the first, which accepts
    press(page, "Record the decisions")
    assert page.locator(".fault").all_inner_texts() == ["✗ Give the reason for this decision.", "✗ Say who decides."]
    assert serious_faults(page) == []
    page.keyboard.type("Retested: 0.002 ppm.")
    page.keyboard.press("Tab")
    page.keyboard.type("Example Authority")
    press(page, "Record the decisions")
    assert verdict(page) == "✓ Pass on the authority's decisions"
    (decided := tmp_path / "decided.yaml").write_bytes(downloaded(page, "Download the decisions"))
    result = compliance.check(car, decisions=decided)
    assert (result.verdict, result.decisions[0].reason) == ("pass", "Retested: 0.002 ppm.")


def test_several_dossiers_give_an_index(page):
    choose_files(page, "upload", [*(EXAMPLES / "fuels").glob("*"), *EXAMPLES.glob("heavy-duty-hydrogen*.yaml")])
    press(page, "Check")
    assert page.locator(".state").all_inner_texts() == ["✗ Fail", "✓ Pass on the applicant's own decisions"]
    assert serious_faults(page) == []
    page.locator(".task-list button").first.press("Enter")
    assert verdict(page) == "✗ Fail"
    press(page, "‹ All dossiers")
    assert page.locator(".state").count() == 2


def test_an_error_stands_beside_its_line_and_can_be_corrected(page, petrol):
    text = json.dumps(petrol, indent=1).replace("1420 kg", "1420")
    page.set_input_files("#upload", {"name": "d.json", "mimeType": "application/json", "buffer": text.encode()})
    page.get_by_role("button", name="Check", exact=True).click()
    assert re.search(
        r'"reference_mass": "1420".*needs one of these units: kg', page.locator(".faulty").inner_text(), re.S
    )
    assert serious_faults(page) == []
    page.get_by_label("Correct d.json here").fill(text.replace("1420", "1420 kg"))
    page.get_by_role("button", name="Check again").click()
    assert verdict(page) == "○ Incomplete · Trial"


def test_describe_a_vehicle_see_its_plan_and_check_its_workbook(page):
    page.get_by_role("link", name="Plan tests").click()
    page.get_by_label("Date of the application").fill("2013-05-14")
    page.get_by_label("Reference mass").fill("1900")
    for path, word in (("stage", "Euro 5b"), ("vehicle.category", "N1"), ("vehicle.ignition", "compression")):
        page.select_option(f'[name="value:{path}"]', word)
    page.get_by_label("diesel", exact=True).check()
    page.get_by_role("button", name="Show the test plan").click()
    assert "280 mg/km" in page.locator("#plan ~ .wide").inner_text()
    assert serious_faults(page) == []
    workbook = downloaded(page, "Workbook")
    page.goto("/")
    page.set_input_files("#upload", {"name": "d.xlsx", "mimeType": "application/octet-stream", "buffer": workbook})
    page.get_by_role("button", name="Check", exact=True).click()
    assert verdict(page) == "○ Incomplete"


def test_drop_a_register(page):
    page.get_by_role("link", name="Screen a register").click()
    page.set_input_files("#upload", sorted((EXAMPLES / "registers").glob("*.csv"))[0])
    page.get_by_role("button", name="Screen", exact=True).click()
    assert b"doubtful" in downloaded(page, "CSV").lower()
    assert serious_faults(page) == []


def test_a_citation_leads_to_its_rule(page):
    page.goto("/check?example=h2ng-member")
    page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
    page.locator("a:has-text('point 1.1.4(a)') + a").first.click()
    assert "Correction for r" in page.locator(":target").inner_text()


def test_switching_to_french_keeps_the_report(page):
    page.goto("/check?example=h2ng-member")
    page.get_by_role("button", name="Français").click()
    page.locator("html[lang=fr]").wait_for()
    assert "XM9-H2NG-02" in page.title() and "GN-H2" in page.locator("main").inner_text()


@pytest.mark.parametrize("path", ["/", "/check?example=h2ng-member", "/form", "/plan", "/screen", "/book"])
def test_a_page_fits_a_narrow_screen_and_axe_finds_no_serious_fault(page, path):
    page.set_viewport_size({"width": 340, "height": 700})
    page.goto(path)
    assert page.evaluate("document.documentElement.scrollWidth") <= 340
    page.evaluate("document.querySelectorAll('article:nth-of-type(n+4)').forEach(each => each.remove())")  # all alike
    # Rules off the screen are not laid out, so axe would find their text on top of the next heading.
    page.evaluate("document.querySelectorAll('.rule').forEach(each => each.style.contentVisibility = 'visible')")
    assert serious_faults(page) == []

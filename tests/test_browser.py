"""The main paths through the web page, in a real browser against `compliance serve`."""

import json
import os
import re
import shutil
import subprocess
import sys

import pytest
from conftest import EXAMPLES

import compliance

BROWSER = os.environ.get("COMPLIANCE_BROWSER") or next(
    filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
)
pytestmark = pytest.mark.skipif(
    not BROWSER, reason="no Chromium on PATH or in COMPLIANCE_BROWSER, so the pages are not tested in a browser"
)


@pytest.fixture(scope="module")
def address():
    with subprocess.Popen(
        [sys.executable, "-m", "compliance", "serve", "--port", "0"], stdout=subprocess.PIPE, text=True
    ) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+", server.stdout.readline())[0]
        finally:
            server.terminate()


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=BROWSER, args=["--disable-quic"])


@pytest.fixture
def page(browser, address):
    page, requested = browser.new_page(base_url=address), []
    page.on("request", lambda request: requested.append(request.url))
    page.goto("/")
    yield page
    page.close()
    assert [url for url in requested if not url.startswith((address, "data:"))] == []


def verdict(page):
    return page.locator(".verdict > strong").inner_text()


def downloaded(page, button):
    with page.expect_download() as download:
        page.get_by_role("button", name=button, exact=True).click()
    return download.value.path().read_bytes()


def test_drop_a_dossier_read_the_report_and_download_it(page):
    paths = [EXAMPLES / "columns/13-fuel-cell.yaml", EXAMPLES / "fuels/hydrogen-fuel-cell.yaml"]
    page.set_input_files("#upload", paths)
    page.get_by_role("button", name="Check").click()
    assert verdict(page) == "✓ Pass"
    assert downloaded(page, "PDF").startswith(b"%PDF")
    result = compliance.check(paths[0].name, files={path.name: path.read_bytes() for path in paths})
    assert downloaded(page, "HTML") == compliance.render(result, "html")
    assert json.loads(downloaded(page, "JSON"))["verdict"] == "pass"


def test_change_a_value_by_keyboard_and_see_the_verdict_change(page):
    page.get_by_role("link", name="h2ng member fails through r").press("Enter")
    assert verdict(page) == "✗ Fail"
    page.get_by_text("Change a value").press("Enter")
    box = page.locator('[name="value:tests[0].nox"]')
    box.fill("19 mg/km")
    box.press("Enter")
    page.get_by_role("status").wait_for()
    assert verdict(page) == "✓ Pass"


def test_an_error_stands_beside_its_line_and_can_be_corrected(page, petrol):
    text = json.dumps(petrol, indent=1).replace("1420 kg", "1420")
    page.set_input_files("#upload", {"name": "d.json", "mimeType": "application/json", "buffer": text.encode()})
    page.get_by_role("button", name="Check").click()
    assert re.search(
        r'"reference_mass": "1420".*needs one of these units: kg', page.locator(".faulty").inner_text(), re.S
    )
    page.get_by_label("Correct d.json here").fill(text.replace("1420", "1420 kg"))
    page.get_by_role("button", name="Check again").click()
    assert verdict(page) == "○ Incomplete"


def test_describe_a_vehicle_see_its_plan_and_check_its_workbook(page):
    page.get_by_role("link", name="Plan tests").click()
    page.get_by_label("Date of the application").fill("2013-05-14")
    page.get_by_label("Reference mass").fill("1900")
    for path, word in (("stage", "Euro 5b"), ("vehicle.category", "N1"), ("vehicle.ignition", "compression")):
        page.select_option(f'[name="value:{path}"]', word)
    page.get_by_label("diesel", exact=True).check()
    page.get_by_role("button", name="Show the test plan").click()
    assert "280 mg/km" in page.locator("#plan ~ .wide").inner_text()
    workbook = downloaded(page, "Workbook")
    page.goto("/")
    page.set_input_files("#upload", {"name": "d.xlsx", "mimeType": "application/octet-stream", "buffer": workbook})
    page.get_by_role("button", name="Check").click()
    assert verdict(page) == "○ Incomplete"


def test_drop_a_register(page):
    page.get_by_role("link", name="Screen a register").click()
    page.set_input_files("#upload", sorted((EXAMPLES / "registers").glob("*.csv"))[0])
    page.get_by_role("button", name="Screen", exact=True).click()
    assert b"doubtful" in downloaded(page, "CSV").lower()


def test_a_citation_leads_to_its_rule(page):
    page.goto("/check?example=h2ng-member")
    page.get_by_role("link", name="point 1.1.4(a)").first.click()
    assert "Correction for r" in page.locator(":target").inner_text()


def test_switching_to_french_keeps_the_report(page):
    page.goto("/check?example=h2ng-member")
    page.get_by_role("button", name="Français").click()
    page.locator("html[lang=fr]").wait_for()
    assert "XM9-H2NG-02" in page.title() and "GN-H2" in page.locator("main").inner_text()


@pytest.mark.parametrize("path", ["/", "/check?example=h2ng-member", "/plan", "/screen", "/book"])
def test_nothing_overflows_a_narrow_screen(page, path):
    page.set_viewport_size({"width": 340, "height": 700})
    page.goto(path)
    assert page.evaluate("document.documentElement.scrollWidth") <= 340

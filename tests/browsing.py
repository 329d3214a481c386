"""A real browser against `compliance serve`, and ways to work it by keyboard."""

import os
import re
import shutil
import subprocess
import sys

import pytest

BROWSER = os.environ.get("COMPLIANCE_BROWSER") or next(
    filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
)
needs_browser = pytest.mark.skipif(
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
    page.on("filechooser", lambda _: None)  # from the start, or a key may open one before anything listens
    page.goto("/")
    yield page
    page.close()
    assert [url for url in requested if not url.startswith((address, "data:"))] == []


def verdict(page):
    return page.locator(".so-far strong").inner_text()


def downloaded(page, button):
    with page.expect_download() as download:
        page.get_by_role("button", name=button, exact=True).press("Enter")
    return download.value.path().read_bytes()


def tab_to(page, target):
    """Opens what it is folded in, then presses Tab until it has the focus."""
    while (folds := target.locator("xpath=ancestor::details[not(@open)]/summary")).count():
        _focus(page, folds.first)
        page.keyboard.press("Enter")
    _focus(page, target)


def _focus(page, target):
    element = target.element_handle()
    side = """own => own === document.activeElement ? "" :
        own.compareDocumentPosition(document.activeElement) & Node.DOCUMENT_POSITION_FOLLOWING ? "Shift+Tab" : "Tab"
    """
    for _ in range(200):
        if not (key := element.evaluate(side)):
            return
        page.keyboard.press(key)
    pytest.fail(f"The keyboard does not reach {target}")


def press(page, name):
    """The first button or link whose name starts so, and the page that it leads to."""
    named = re.compile("^" + re.escape(name))
    tab_to(page, page.locator("main").locator("button, a").filter(has_text=named).first)
    with page.expect_navigation():
        page.keyboard.press("Enter")
    page.evaluate("new Promise(requestAnimationFrame)")  # autofocus takes effect with the first frame


def enter(page, path, value):
    """A number is typed bare where its unit stands beside the box."""
    boxes = page.locator(f'[name="value:{path}"]:not([type=hidden])')
    if boxes.first.get_attribute("type") == "checkbox":
        for word in value if isinstance(value, list) else [value]:
            tab_to(page, boxes.and_(page.locator(f'[value="{word}"]')))
            page.keyboard.press("Space")
        return
    tab_to(page, boxes)
    if (words := boxes.evaluate("box => box.options && [...box.options].map(each => each.value)")) is not None:
        for key in ["Home", *["ArrowDown"] * words.index(value)]:
            page.keyboard.press(key)
        return
    unit = page.locator(f'[name="unit:{path}"]')
    page.keyboard.press("Control+A")
    page.keyboard.type(value.removesuffix(" " + unit.input_value()) if unit.count() else value)


def choose_files(page, name, paths):
    tab_to(page, page.locator(f'input[type=file][name^="{name}"]').first)
    with page.expect_file_chooser() as chooser:
        page.keyboard.press("Space")
    chooser.value.set_files(paths)


def serious_faults(page):
    from axe_playwright_python.sync_playwright import Axe

    found = Axe().run(page).response["violations"]
    return [(each["id"], each["nodes"][0]["html"]) for each in found if each["impact"] in ("serious", "critical")]

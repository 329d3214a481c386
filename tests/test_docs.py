import re
import runpy

import pytest
from conftest import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
KEYS = sorted((ROOT / "docs" / "keys").glob("*.md"))


def test_the_references_are_current():
    generated = runpy.run_path(str(ROOT / "docs" / "generate.py"))["PAGES"]
    assert {f"keys/{page.name}" for page in KEYS} == {name for name in generated if name.startswith("keys/")}
    for name, write in generated.items():
        assert (ROOT / "docs" / name).read_text(encoding="utf-8") == write(), "run python docs/generate.py"


@pytest.mark.parametrize("page", PAGES + KEYS, ids=lambda page: page.name)
def test_links_and_named_examples_exist(page):
    text = page.read_text(encoding="utf-8")
    targets = [page.parent / link for link in re.findall(r"\]\(([^)#:]+)[^):]*\)", text)]
    targets += [ROOT / path for path in re.findall(r"(?<![\w/])(?:examples|benchmarks)/[\w./-]+\w", text)]
    assert [target for target in targets if not target.exists()] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_headings_that_exist(page):
    for name, anchor in re.findall(r"\]\(([^)#:]*)#([^)]+)\)", page.read_text(encoding="utf-8")):
        headings = re.findall(r"^#+ (.+)", (page.parent / (name or page.name)).read_text(encoding="utf-8"), re.M)
        assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"docs/{page.name}" not in readme] == []

import io
import json
import os
import re
import subprocess
import sys
from xml.etree import ElementTree

import pypdf
import pytest
from conftest import EXAMPLES

import compliance

MEMBER = EXAMPLES / "h2ng-member-fails-through-r.yaml"
HOSTILE = '<script>alert(1)</script> #strong[x] | *y* "z" 车'


def report(dossier, format, **options):
    return compliance.render(compliance.check(dossier, **options), format)


def pdf_pages(data):
    return [page.extract_text() for page in pypdf.PdfReader(io.BytesIO(data)).pages]


def test_json_follows_the_contract():
    result = json.loads(report(MEMBER, "json"))
    finding = next(finding for finding in result["findings"] if finding["id"] == "limit/type1/G20/nox")
    assert result == json.loads(report(MEMBER, "jsonl"))
    assert (result["format"], result["verdict"], result["required"]["type2"]) == (1, "fail", ["ng"])
    assert (finding["status"], finding["value"], finding["limit"], finding["unit"]) == ("fail", 68, 60, "mg/km")
    act, point, by = "Regulation (EC) No 692/2008", "Annex I, point 1.1.4(a)", "Regulation (EU) No 630/2012"
    assert {"act": act, "point": point, "amended_by": by} in finding["cites"]
    assert all(entry["cites"] for entry in result["findings"] + result["figures"])


def test_html_is_in_order_self_contained_and_shows_the_calculation():
    page = report(MEMBER, "html").decode()
    parts = [
        "✗ Fail",
        "What to do next",
        "= 68 mg/km",
        "<h2>Vehicle",
        "column of Figure I.2.4",
        "Correction for r",
        'class="bar"',
    ]
    parts += [
        "Net Wobbe index",
        "<li>Final value (G20 run 1, NOx): 34 mg/km × 1.25 × 1 × 1.6 = 68 mg/km",
        "Readings of errors",
        "Unverified: no text",
        "Digests",
    ]
    positions = [page.index(part, page.index("<body>")) for part in parts]
    assert positions == sorted(positions)
    assert not re.search(r'src=|(?<!<a )href="(?!data:)|url\(|<script|@import', page)
    ids = set(re.findall(r' id="([^"]+)"', page))
    assert set(re.findall(r'href="#([^"]+)"', page)) <= ids


def test_next_steps_are_failures_then_gaps_then_decisions(petrol):
    petrol["tests"][0] |= {"nox": "90 mg/km", "nmhc": "31 mg/km"}
    text = report(petrol, "text").decode()
    assert text.index("Failures") < text.index("Still to supply") < text.index("To be decided")


def test_users_text_stays_text(petrol):
    petrol["id"] = petrol["vehicle"]["manufacturer"] = petrol["vehicle"]["type"] = HOSTILE
    assert b"<script>" not in report(petrol, "html")
    assert rb"\<script\>alert(1)\</script\> \#strong\[x\] \| \*y\*" in report(petrol, "md")
    assert ElementTree.fromstring(report(petrol, "junit")).find(".//testcase").get("classname") == HOSTILE
    assert '#strong[x] | *y* "z" [U+8F66]' in pdf_pages(report(petrol, "pdf"))[0]


def test_terminal_escapes_in_a_dossier_do_not_reach_the_terminal(petrol):
    assert b"\x1b" not in report(petrol | {"id": "\x1b[2J"}, "text") + report(petrol | {"stage": "\x1b[2J"}, "text")


def test_junit_is_never_green_while_something_is_open():
    suite = ElementTree.fromstring(report(EXAMPLES / "half-finished.yaml", "junit"))[0]
    assert suite.get("failures") == "0"
    assert int(suite.get("errors")) == len(suite.findall(".//error")) > 0


def test_pdf_is_archival_a4_with_id_verdict_and_number_on_every_page():
    data = report(MEMBER, "pdf")
    pages = pdf_pages(data)
    assert [round(side) for side in pypdf.PdfReader(io.BytesIO(data)).pages[0].mediabox[2:]] == [595, 842]
    assert b"<pdfaid:part>2</pdfaid:part>" in data
    for number, text in enumerate(pages, 1):
        assert "XM9-H2NG-03" in text and "Fail" in text and f"{number} / {len(pages)}" in text
    assert sum("Status" in text and "Type 1 result –" in text for text in pages) > 2  # the header is repeated
    assert "Signature" in pages[-1]


@pytest.mark.parametrize("format", ["text", "json", "html", "md", "junit", "pdf"])
def test_an_unreadable_dossier_has_a_report_too(petrol, format):
    data = report(petrol | {"stage": "Euro 9"}, format)
    assert "Euro 9" in ("".join(pdf_pages(data)) if format == "pdf" else data.decode())


def test_the_same_input_gives_the_same_bytes_in_any_process_and_with_either_matcher(tmp_path):
    endings = ("html", "json", "pdf", "txt")
    for seed, matcher in (("1", "durable-rules"), ("2", "plain")):
        outputs = [part for ending in endings for part in ("-o", tmp_path / f"{seed}.{ending}")]
        environment = os.environ | {"PYTHONHASHSEED": seed, "COMPLIANCE_MATCHER": matcher, "TZ": f"UTC+{seed}"}
        assert (
            subprocess.run([sys.executable, "-m", "compliance", "check", MEMBER, *outputs], env=environment).returncode
            == 1
        )
    assert all((tmp_path / f"1.{ending}").read_bytes() == (tmp_path / f"2.{ending}").read_bytes() for ending in endings)


def test_french_has_the_legal_terms_and_decimal_commas_and_the_same_figures():
    page = report(MEMBER, "html", lang="fr").decode()
    for term in (
        "réception par type",
        "véhicule parent",
        "GN-H2",
        "annexe I, point 1.1.4",
        "34 mg/km × 1,25 × 1 × 1,6",
    ):
        assert term.lower() in page.lower()
    english, french = (json.loads(report(MEMBER, "json", lang=lang))["findings"] for lang in ("en", "fr"))
    assert [(f["id"], f["status"], f.get("value")) for f in english] == [
        (f["id"], f["status"], f.get("value")) for f in french
    ]

"""Results as JUnit XML, for a build server. What is still open counts as an error, so it never shows green."""

import re
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from compliance.engine.result import Result
from compliance.report.view import UNUSED, View, problem_text

OPENING = '<?xml version="1.0" encoding="utf-8"?>\n<testsuites>\n'
CLOSING = "</testsuites>\n"
_ELEMENTS = {"fail": "failure", "missing": "error", "review": "error", "not_applicable": "skipped"}
_NOT_XML = re.compile("[^\t\n\r\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")


def write(result: Result) -> str:
    return OPENING + suite(result) + CLOSING


def suite(result: Result) -> str:
    view = View(result)
    root = Element("testsuite", name=result.file or view.name)
    if result.rests_on_decisions or result.is_trial:
        SubElement(SubElement(root, "properties"), "property", name="headline", value=view.headline)
        root.set("name", f"{root.get('name')} ({view.headline})")
    for finding in result.findings:
        case = SubElement(root, "testcase", classname=view.name, name=finding.id)
        if finding.status in _ELEMENTS:
            detail = SubElement(case, _ELEMENTS[finding.status], message=view.message(finding), type=finding.status)
            detail.text = "\n".join((*finding.steps, view.cites(finding.cites)))
    if result.verdict != "pass" and not any(_ELEMENTS.get(f.status) in ("failure", "error") for f in result.findings):
        case = SubElement(root, "testcase", classname=view.name, name="verdict")
        SubElement(case, "error", message=view.summary, type=result.verdict).text = "\n".join(
            problem_text(problem, view.language) for problem in result.errors
        )
    if result.unused:
        SubElement(root, "system-out").text = f"{view.language(UNUSED)}\n{view.unused()}"
    for count, tag in (("tests", "testcase"), ("failures", "failure"), ("errors", "error"), ("skipped", "skipped")):
        root.set(count, str(len(list(root.iter(tag)))))
    indent(root)
    return _NOT_XML.sub(" ", tostring(root, encoding="unicode")) + "\n"

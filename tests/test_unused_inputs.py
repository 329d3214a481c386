"""An input that no rule used is named in the result and in every report."""

import io
import json

import pypdf
import pytest

import compliance

PATH = "vehicle.rated_speed"  # only heavy-duty limits depend on it


def unused(data):
    return [entry.path for entry in compliance.check(data).unused]


@pytest.fixture
def with_speed(petrol):
    petrol["vehicle"]["rated_speed"] = "6000 rpm"
    return petrol


def test_what_was_judged_and_what_only_names_the_dossier_are_not_listed(petrol):
    assert unused(petrol) == []
    assert b"used by no rule" not in compliance.render(compliance.check(petrol))


def test_an_input_that_no_rule_read_is_listed(with_speed):
    assert unused(with_speed) == [PATH]


def test_an_entry_of_which_nothing_was_read_is_listed_as_a_whole(petrol):
    petrol["tests"].append({"test": "smoke", "fuel": "E5", "speed": "2000 rpm"})
    assert unused(petrol) == ["tests[1]"]


@pytest.mark.parametrize("format", ["json", "jsonl"])
def test_programs_get_the_path(with_speed, format):
    result = json.loads(compliance.render(compliance.check(with_speed), format))
    assert [entry["path"] for entry in result["unused"]] == [PATH]


@pytest.mark.parametrize("format", ["text", "html", "md", "junit", "pdf"])
def test_each_report_names_it(with_speed, format):
    report = compliance.render(compliance.check(with_speed), format)
    pages = pypdf.PdfReader(io.BytesIO(report)).pages if format == "pdf" else []
    text = " ".join(page.extract_text() for page in pages) or report.decode()
    assert PATH in text.replace("\\", "").rpartition("Given, but used by no rule")[2][:200]

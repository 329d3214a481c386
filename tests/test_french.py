"""French in the places that lint cannot see: citations, the places of errors, and the rule book's cells."""

import re

import compliance
from compliance.report import render
from compliance.rulebook.folders import Rulebook
from compliance.translation import interface_language
from compliance.workbench.book import write_book


def test_citations_take_the_french_form():
    cite = interface_language("fr").citation
    assert cite("Annex I, point 1.1.4(a)") == "annexe I, point 1.1.4\u00a0a)"
    assert cite("Article 10(4) and (5)") == "article 10, paragraphes 4 et 5"
    assert cite("Regulation (EC) No 692/2008") == "règlement (CE) n° 692/2008"


def test_an_error_gives_its_line_in_french(tmp_path):
    dossier = tmp_path / "bad.yaml"
    dossier.write_text("regulation: eu-692-2008\ndate: soon\nvehicle: {category: M1}\n")
    result = compliance.check(dossier, lang="fr")
    for ending in ("text", "md", "html"):
        assert "bad.yaml, ligne 2" in render(result, ending).decode()


def test_the_rule_book_has_no_english_citation_or_reason_for_review():
    rulebook = Rulebook()
    book = write_book(rulebook, language=rulebook.language("fr"))
    citations = " ".join(re.findall(r'<p class="cites">(.*?)</p>', book))
    assert "annexe I" in citations
    assert re.findall(r"\b(?:Annex|Appendi[xc]|Regulation|Table|paragraphs?\b|items?\b|and\b)|\d\(", citations) == []
    assert "Le règlement ne fixe pas de limites pour cette catégorie." in book

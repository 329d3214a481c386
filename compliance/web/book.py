"""The rule book's pages: the book, a search in it, and each rule with the form that drafts its amendment.

The form sends cells, never a rule file, so a draft can name no file of the server. It is tried in memory alone.
"""

import re
from urllib.parse import urlencode

from fastapi import APIRouter, Response

from compliance.api import as_day
from compliance.errors import InvalidInput, Problem, excerpt, printable, say
from compliance.report.view import NAMES
from compliance.rulebook.definitions import Definition
from compliance.translation import Language
from compliance.web.downloads import download
from compliance.web.submission import Submission
from compliance.web.visit import Visit, routed
from compliance.workbench import drafting
from compliance.workbench.book import Chapter, chapters
from compliance.workbench.book_tables import cited
from compliance.workbench.effect import Effect, effect_of
from compliance.workbench.prose import Prose
from compliance.workbench.search import find_rules
from compliance.workbench.table_editor import Editor

MAX_FOUND = 40
_OUTCOME_WORDS = {
    "absent": say("No finding"),
    "limit": say("Limit"),
    "minimum": say("At least"),
    "reported": say("Reported"),
}

router = APIRouter(include_in_schema=False)


def _opened(visit: Visit) -> tuple[Chapter, dict[str, object]]:
    """The chapter that is asked for, and what each of its pages needs."""
    day, pack = as_day(visit.fields.get("as_of") or None), visit.fields.get("regulation") or visit.rulebook.default_pack
    [chapter] = chapters(visit.rulebook, day, [pack], visit.language)
    query = urlencode({"regulation": pack, "as_of": day or "", "lang": visit.language.code})
    return chapter, {
        "as_of": day,
        "book_page": f"/book?{query}",
        "rule_page": f"/book/rule?{query}&rule=",
        "here": "book",
    }


def book_page(visit: Visit) -> Response:
    (chapter, shared), _, found = _opened(visit), visit.language, None
    if sought := visit.fields.get("q", "").strip()[:200]:
        rules = [definition for _score, definition in find_rules(chapter.law, sought, _)[:MAX_FOUND]]
        cites = [dict(cited([chapter.law.citer.of_rule(each)], _).cites) for each in rules]
        found = [(each.name, _(each.rule.title), _("; ").join(texts)) for each, texts in zip(rules, cites, strict=True)]
    return visit.page(
        "book", 200, chapters=[chapter], packs=visit.rulebook.pack_ids, pack=chapter.law.id, found=found, **shared
    )


@routed(router, "/book/rule", "GET", "POST")
def rule_page(visit: Visit) -> Response:
    (chapter, shared), fields, _ = _opened(visit), visit.fields, visit.language
    law, name = chapter.law, fields.get("rule", "")
    if name not in law.rules:
        raise InvalidInput(Problem(say("There is no rule '{name}' on this date.", name=excerpt(name))))
    definition, editor = law.rules[name], _editor(visit, chapter, law.rules[name])
    title = printable(fields.get("title", "")).strip()[:200] or _("Draft amendment")
    start = drafting.first_day(visit.rulebook.pack(law.id), name, as_day(fields.get("as_of") or None))
    effect = submission = None
    try:
        start, submission = as_day(fields.get("start") or None) or start, _dossiers(visit)
        changes = editor.changes() if editor else {}
        draft = drafting.as_yaml(drafting.head(law, title, start) | {"change": {name: changes}})
        if fields.get("download"):
            whole = draft if changes else drafting.draft_text(law, definition, start, title)
            return download(whole.encode(errors="replace"), name, ".yaml")
        if editor and "start" in fields and (changes or "switch" not in fields):
            dossiers, files = (submission.dossiers, submission.files) if submission else ([], {})
            effect = effect_of(draft, name, visit.rulebook, dossiers, files, _)
    except InvalidInput as error:
        effect = Effect([_(problem.message) for problem in error.problems], [], [], [])
    return visit.page(
        "rule",
        422 if effect and effect.faults else 200,
        law=law,
        entry=chapter.entry(definition),
        worked=chapter.worked(name),
        editor=editor,
        title=title,
        start=start,
        submission=submission,
        effect=effect,
        verdict=lambda word: _(NAMES[word]),
        outcome=lambda text: _outcome(text, _),
        **shared,
    )


def _outcome(text: str, language: Language) -> str:
    """A finding's status and figures, as a difference gives them, in the language of the page."""
    words = NAMES | _OUTCOME_WORDS
    return re.sub(
        r"[a-z_]+", lambda word: language(words[word[0]]) if word[0] in words else word[0], language.number(text)
    )


def _editor(visit: Visit, chapter: Chapter, definition: Definition) -> Editor | None:
    if not drafting.has_keyed_rows(definition):
        return None
    fields = visit.fields
    if "switch" in fields:  # the cells were sent in the language that is being left
        before = Visit(visit.rulebook, {"lang": fields.get("lang", "")}).language
        fields = Editor(Prose(chapter.law, definition, before), fields).retyped()
    return Editor(Prose(chapter.law, definition, visit.language), fields)


def _dossiers(visit: Visit) -> Submission | None:
    return visit.submission() if visit.uploads or "files" in visit.fields else None

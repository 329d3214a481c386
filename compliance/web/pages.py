"""The pages. Each is rendered on the server, and needs no script."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from fastapi import APIRouter, Response

from compliance import authoring, screening
from compliance.api import plan
from compliance.authoring.settings import with_unit
from compliance.dossier.loading import dossier_from
from compliance.errors import InvalidInput, Problem, say
from compliance.reading.files import decode, unified
from compliance.reading.tree import Node, with_value
from compliance.report.plan import plan_headings, plan_lacks, plan_rows, plan_summary
from compliance.resources import shipped
from compliance.values.fields import Field
from compliance.web import book
from compliance.web.downloads import download
from compliance.web.draft import Draft, all_words
from compliance.web.results import index_page, result_page
from compliance.web.submission import submitted
from compliance.web.visit import VALUE, Handler, Visit, routed

TEXT = "text:"  # a form field that holds the text of a file

router = APIRouter(include_in_schema=False)


def served(path: str, *methods: str) -> Callable[[Handler], Handler]:
    return routed(router, path, *methods)


@served("/", "GET")
def home(visit: Visit) -> Response:
    return visit.home()


book_page = served("/book", "GET")(book.book_page)


@served("/leaving.js", "GET")
def script(_visit: Visit) -> Response:
    return Response((shipped("reports") / "web" / "leaving.js").read_bytes(), media_type="text/javascript")


@served("/check", "GET", "POST")
def check_page(visit: Visit) -> Response:
    submission = visit.submission()
    if not visit.uploads:
        if (chosen := visit.fields.get("open", "")) in submission.dossiers:
            submission = replace(submission, main=chosen)
        for name, text in visit.prefixed(TEXT).items():
            if name in submission.files and unified(text) != decode(submission.files[name], name):
                retyped = {name: unified(text).encode(errors="replace")}
                submission = submission.changed(submission.files | retyped, submission.main)
        for path, text in visit.prefixed(VALUE).items():
            draft = Draft(submission, visit.rulebook)
            submission = draft.with_value(path, Node(text) if text.strip() else None).submission
    return result_page(visit, submission) if submission.main else index_page(visit, submission)


@served("/plan", "GET", "POST")
def plan_page(visit: Visit) -> Response:
    rulebook, _ = visit.rulebook, visit.language
    settings = {path: text.strip() for path, text in visit.prefixed(VALUE).items() if text.strip()}
    questions = _questions(rulebook.common_inputs)
    labels = all_words(rulebook)
    packs = sorted(rulebook.pack_ids, key=lambda name: name != rulebook.default_pack)
    shown = partial(visit.page, "plan", questions=questions, settings=settings, plan=None, packs=packs)
    shown = partial(shown, label=lambda word: _(labels.get(word) or word))
    if not settings:
        return shown()
    try:
        if (wanted := visit.fields.get("download")) in ("xlsx", "yaml"):
            blank = authoring.blank_dossier(settings, rulebook)
            return download(authoring.write_dossier(blank, str(wanted), rulebook), "dossier", f".{wanted}")
        tree = Node({})
        for path in settings.keys() & questions.keys():
            tree = with_value(tree, path, Node(with_unit(settings[path], questions[path])))
        made = plan(dossier_from(tree, rulebook), rules=rulebook, lang=_.code)
    except InvalidInput as error:
        return shown(422, problems=error.problems)
    absent = {each.path for each in plan_lacks(made)[0]}
    needs = [_(question.label) for path, question in questions.items() if path in absent]
    return shown(plan=made, headings=plan_headings(made), rows=plan_rows(made), summary=plan_summary(made), needs=needs)


def _questions(inputs: Field) -> dict[str, Field]:
    """The single values that describe a vehicle: those of the dossier's head, and of its groups before any list."""
    questions: dict[str, Field] = {}
    for key, declared in inputs.fields.items():
        own = {f"{key}.{inner}": child for inner, child in declared.fields.items()}
        own = own if declared.type == "group" else {key: declared}
        is_description = declared.declared.required or (declared.type == "choice" and len(declared.choices) > 1)
        if is_description or any(child.type == "dossiers" for child in own.values()):
            questions |= {path: child for path, child in own.items() if child.type not in ("group", "dossiers")}
    return questions


@served("/screen", "GET", "POST")
def screen_page(visit: Visit) -> Response:
    if not visit.uploads and "files" not in visit.fields:
        return visit.page("screen", view=None, submission=None)
    submission = None
    try:
        profiles = [name for name, _ in visit.uploads if name.lower().endswith((".yaml", ".yml"))]
        registers = [name for name, _ in visit.uploads if name not in profiles]
        if visit.uploads and (len(registers) != 1 or len(profiles) > 1):
            raise InvalidInput(Problem(say("Send one register, and at most one profile.")))
        submission = submitted(visit.uploads, registers[0]) if visit.uploads else visit.submission()
        screened = screening.Screening(
            submission.files[submission.main],
            submission.main,
            stage=visit.fields.get("stage") or None,
            category=visit.fields.get("category") or None,
            unit=visit.fields.get("unit") or None,
            profile=next((data for name, data in submission.files.items() if name != submission.main), None),
            rules=visit.rulebook,
            lang=visit.language.code,
        )
        if (wanted := visit.fields.get("download", "")) in ("html", "csv", "xlsx", "jsonl"):
            return download(screening.render(screened, wanted)[wanted], f"screened-{submission.main}", f".{wanted}")
        screening.render(screened)
    except InvalidInput as error:
        return visit.page("screen", 422, view=None, submission=submission, problems=error.problems)
    return visit.page("screen", view=screening.View(screened), submission=submission)

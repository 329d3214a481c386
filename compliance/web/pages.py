"""The pages. Each is rendered on the server, and needs no script."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass, field
from functools import partial

from fastapi import APIRouter, Request, Response
from fastapi.responses import HTMLResponse
from starlette.concurrency import run_in_threadpool
from starlette.formparsers import MultiPartParser

from compliance import authoring, screening
from compliance.api import as_day, check, plan
from compliance.authoring.settings import with_unit
from compliance.dossier.loading import dossier_from
from compliance.engine.result import Result, Verdict
from compliance.errors import InvalidInput, Problem, say
from compliance.reading.tree import Node, with_value
from compliance.report import FORMATS, render
from compliance.report.plan import plan_headings, plan_lacks, plan_rows, plan_summary
from compliance.report.templates import page
from compliance.report.view import View, place_text
from compliance.rulebook.folders import Rulebook
from compliance.translation import SOURCE_LANGUAGE, Language, interface_language, languages
from compliance.values.fields import Field
from compliance.web.downloads import download
from compliance.web.editing import MAX_VALUES, editable_values, listings, with_changes
from compliance.web.guard import MAX_REQUEST
from compliance.web.submission import MAX_FILES, Submission, example, example_files, submitted, unpacked
from compliance.workbench.book import chapters

MultiPartParser.spool_max_size = MAX_REQUEST  # above this, an upload would be written to a temporary file
VALUE, TEXT = "value:", "text:"  # form fields that change one value, or the text of a file

router = APIRouter(include_in_schema=False)


@dataclass
class Visit:
    rulebook: Rulebook
    fields: dict[str, str] = field(default_factory=dict)
    uploads: list[tuple[str, bytes]] = field(default_factory=list)

    @property
    def language(self) -> Language:
        code = self.fields.get("switch") or self.fields.get("lang", "")
        return self.rulebook.language(code if code in languages() else SOURCE_LANGUAGE)

    def prefixed(self, prefix: str) -> dict[str, str]:
        return {key.removeprefix(prefix): text for key, text in self.fields.items() if key.startswith(prefix)}

    def submission(self) -> Submission:
        if self.uploads or not self.fields.keys() & {"files", "example"}:
            return submitted(self.uploads)
        return unpacked(self.fields["files"]) if "files" in self.fields else example(self.fields["example"])

    def page(self, name: str, status: int = 200, **values: object) -> Response:
        others = {code: interface_language(code).name for code in languages() if code != self.language.code}
        values = {"fields": self.fields, "other_languages": others, "problems": (), "here": name} | values
        html = page(f"web/{name}.html", self.language, place_text=place_text, **values)
        return HTMLResponse(html.encode(errors="replace"), status)


Handler = Callable[[Visit], Response]


def served(path: str, *methods: str) -> Callable[[Handler], Handler]:
    def register(handler: Handler) -> Handler:
        router.add_api_route(path, _endpoint(handler), methods=list(methods))
        return handler

    return register


def _endpoint(handler: Handler) -> Callable[[Request], Awaitable[Response]]:
    async def endpoint(request: Request) -> Response:
        visit = Visit(request.app.state.rulebook)
        async with request.form(max_files=MAX_FILES + 1, max_fields=2 * MAX_VALUES, max_part_size=MAX_REQUEST) as form:
            for key, value in (*request.query_params.multi_items(), *form.multi_items()):
                if isinstance(value, str):  # several boxes of one name make a list
                    visit.fields[key] = f"{visit.fields[key]}, {value}" if key in visit.fields else value
                elif value.filename:
                    visit.uploads.append((value.filename, await value.read()))
        try:
            return await run_in_threadpool(handler, visit)
        except InvalidInput as error:
            return _home(visit, error.problems)

    return endpoint


def _home(visit: Visit, problems: tuple[Problem, ...] = ()) -> Response:
    return visit.page("home", 422 if problems else 200, examples=list(example_files()), problems=problems)


@served("/", "GET")
def home(visit: Visit) -> Response:
    return _home(visit)


@served("/check", "GET", "POST")
def check_page(visit: Visit) -> Response:
    submission, result, earlier = _checked_with_changes(visit)
    rulebook, wanted = visit.rulebook, visit.fields.get("download")
    if result.dossier is None:
        found = listings(submission, result.errors, visit.language)
        return visit.page("errors", 422, problems=result.errors, listings=found, submission=submission)
    if wanted in FORMATS:
        return download(render(result, wanted), submission.main, FORMATS[wanted][1])
    if wanted in ("yaml", "xlsx"):
        return download(authoring.write_dossier(result.dossier.tree, wanted, rulebook), submission.main, f".{wanted}")
    assert result.rules is not None
    return visit.page(
        "result",
        view=View(result),
        result=result,
        earlier=earlier,
        book=f"/book?regulation={result.rules.pack}&as_of={result.rules.as_of}&lang={visit.language.code}",
        submission=submission,
        groups=editable_values(result, rulebook),
    )


def _checked_with_changes(visit: Visit) -> tuple[Submission, Result, Verdict | None]:
    """With the verdict before the form's changes, if it made any."""
    rules, submission = visit.rulebook, visit.submission()
    retyped = {name: text.encode(errors="replace") for name, text in visit.prefixed(TEXT).items()}
    submission = submission if visit.uploads else Submission(submission.main, submission.files | retyped)
    checked = partial(check, rules=rules, as_of=visit.fields.get("as_of") or None, lang=visit.language.code)
    result = checked(submission.main, files=submission.files)
    if result.dossier and (values := visit.prefixed(VALUE)):
        shown = [value for group in editable_values(result, rules).values() for value in group]
        if (changed := with_changes(submission, values, shown, rules)) is not submission:
            return changed, checked(changed.main, files=changed.files), result.verdict
    return submission, result, None


@served("/plan", "GET", "POST")
def plan_page(visit: Visit) -> Response:
    rulebook, _ = visit.rulebook, visit.language
    settings = {path: text.strip() for path, text in visit.prefixed(VALUE).items() if text.strip()}
    questions = _questions(rulebook.common_inputs)
    files = [*(file for name in rulebook.pack_ids for file in rulebook.pack(name).base), *rulebook.common]
    labels = {word: label for file in files for word, label in file.content.words.items()}
    shown = partial(visit.page, "plan", questions=questions, settings=settings, plan=None, packs=rulebook.pack_ids)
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


@served("/book", "GET")
def book_page(visit: Visit) -> Response:
    rulebook, day = visit.rulebook, as_day(visit.fields.get("as_of") or None)
    pack = visit.fields.get("regulation") or rulebook.default_pack
    found = chapters(rulebook, day, [pack], visit.language)
    return visit.page("book", chapters=found, as_of=day, packs=rulebook.pack_ids, pack=pack)

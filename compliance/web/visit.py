"""One request to a page: what its form sent, and the page that answers it."""

from collections.abc import Callable
from dataclasses import dataclass, field

from fastapi import APIRouter, Request, Response
from fastapi.responses import HTMLResponse
from starlette.concurrency import run_in_threadpool
from starlette.formparsers import MultiPartParser

from compliance.errors import InvalidInput, Problem
from compliance.report.templates import page
from compliance.report.view import place_text
from compliance.rulebook.folders import Rulebook
from compliance.translation import SOURCE_LANGUAGE, Language, interface_language, languages
from compliance.web.guard import MAX_REQUEST
from compliance.web.submission import MAX_FILES, Submission, example, example_files, submitted, unpacked

MultiPartParser.spool_max_size = MAX_REQUEST  # above this, an upload would be written to a temporary file
MAX_FIELDS = 6000
VALUE, FILE = "value:", "file:"  # form fields that hold one input's value, or the files for one purpose

Files = list[tuple[str, bytes]]


@dataclass
class Visit:
    rulebook: Rulebook
    fields: dict[str, str] = field(default_factory=dict)
    uploads: Files = field(default_factory=list)
    attached: dict[str, Files] = field(default_factory=dict)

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

    def home(self, problems: tuple[Problem, ...] = ()) -> Response:
        return self.page("home", 422 if problems else 200, examples=list(example_files()), problems=problems)


Handler = Callable[[Visit], Response]


def routed(router: APIRouter, path: str, *methods: str) -> Callable[[Handler], Handler]:
    def register(handler: Handler) -> Handler:
        async def endpoint(request: Request) -> Response:
            visit = await _visit(request)
            try:
                return await run_in_threadpool(handler, visit)
            except InvalidInput as error:
                return visit.home(error.problems)

        router.add_api_route(path, endpoint, methods=list(methods))
        return handler

    return register


async def _visit(request: Request) -> Visit:
    visit = Visit(request.app.state.rulebook)
    async with request.form(max_files=2 * MAX_FILES, max_fields=MAX_FIELDS, max_part_size=MAX_REQUEST) as form:
        for key, value in (*request.query_params.multi_items(), *form.multi_items()):
            if isinstance(value, str):  # several boxes of one name make a list
                visit.fields[key] = f"{visit.fields[key]}, {value}" if key in visit.fields else value
            elif value.filename:
                files = visit.attached.setdefault(key[len(FILE) :], []) if key.startswith(FILE) else visit.uploads
                files.append((value.filename, await value.read()))
    return visit

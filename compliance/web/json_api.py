"""The same functions as a JSON API. Its description is at /openapi.json."""

import base64
from typing import Annotated, Literal

from fastapi import APIRouter, Depends, FastAPI, Request, Response
from fastapi.responses import HTMLResponse, JSONResponse
from pydantic import BaseModel, ConfigDict, Field

from compliance import api, authoring, screening, verification
from compliance.dossier.loading import Uploads
from compliance.errors import InvalidInput, Problem, say
from compliance.report import FORMATS, render
from compliance.report.json_lines import problem_data
from compliance.report.plan import plan_json
from compliance.rulebook.folders import Rulebook
from compliance.translation import ENGLISH
from compliance.web.downloads import download
from compliance.web.submission import example, example_files, submitted
from compliance.workbench.book import write_book

router = APIRouter(prefix="/api")


def _rulebook(request: Request) -> Rulebook:
    rulebook: Rulebook = request.app.state.rulebook
    return rulebook


Rules = Annotated[Rulebook, Depends(_rulebook)]
Decisions = Annotated[str | None, Field(description="Which of the files holds the authority's decisions.")]
DossierFormat = Literal["yaml", "json", "xlsx"]


class Body(BaseModel):
    model_config = ConfigDict(extra="forbid")


class File(Body):
    """Give its content as `text` or as `base64`."""

    name: str
    text: str | None = None
    base64: str | None = None

    @property
    def data(self) -> bytes:
        try:
            if (self.text is None) == (self.base64 is None):
                raise ValueError
            return self.text.encode() if self.text is not None else base64.b64decode(self.base64 or "", validate=True)
        except ValueError:
            raise InvalidInput(Problem(say("Give its content either as text or as valid base64."), self.name)) from None


class DossierFiles(Body):
    files: list[File] = Field(description="The dossier and every file that it names. The server's disk is never read.")
    dossier: str | None = Field(
        None, description="Which of them is the dossier; by default the one that no other names."
    )

    @property
    def submission(self) -> tuple[str, dict[str, bytes]]:
        sent = submitted([(file.name, file.data) for file in self.files], self.dossier)
        if not sent.main:
            names = ", ".join(sent.dossiers)
            message = say("Send one dossier with the files that it names. Found several: {names}.", names=names)
            raise InvalidInput(Problem(message))
        return sent.main, sent.files


class PlanBody(DossierFiles):
    as_of: str | None = None
    lang: str = "en"


class CheckBody(PlanBody):
    format: Literal["json", "jsonl", "text", "html", "md", "junit", "pdf"] = "json"
    decisions: Decisions = None


class ConvertBody(DossierFiles):
    format: DossierFormat


class VerifyBody(DossierFiles):
    result: str = Field(description="The text of the stored JSON result.")
    decisions: Decisions = None


class NewBody(Body):
    settings: dict[str, str] = Field({}, description="Values by path, such as vehicle.category.")
    format: DossierFormat = "xlsx"


class ScreenBody(Body):
    register_file: File
    profile: File | None = None
    stage: str | None = None
    category: str | None = None
    unit: str | None = None
    as_of: str | None = None
    lang: str = "en"
    format: Literal["jsonl", "text", "csv", "xlsx", "html"] = "jsonl"


@router.post("/check")
def check(body: CheckBody, rules: Rules) -> Response:
    """The result, as `compliance check` gives it. Status 422 if the dossier cannot be read."""
    main, files = body.submission
    result = api.check(main, files=files, rules=rules, as_of=body.as_of, lang=body.lang, decisions=body.decisions)
    return download(render(result, body.format), main, FORMATS[body.format][1], 422 if result.errors else 200)


@router.post("/plan")
def plan(body: PlanBody, rules: Rules) -> Response:
    """The runs that the vehicle needs, and which of them the dossier has."""
    main, files = body.submission
    made = api.plan(main, files=files, rules=rules, as_of=body.as_of, lang=body.lang)
    return Response(plan_json(made).encode(errors="replace"), media_type="application/json")


@router.post("/new")
def new(body: NewBody, rules: Rules) -> Response:
    """A dossier to fill in, with only what applies to the vehicle."""
    blank = authoring.blank_dossier(body.settings, rules)
    return download(authoring.write_dossier(blank, body.format, rules), "dossier", f".{body.format}")


@router.post("/convert")
def convert(body: ConvertBody, rules: Rules) -> Response:
    """The dossier in another format, with the files that it names written in place."""
    main, files = body.submission
    return download(authoring.convert(files[main], main, body.format, rules, Uploads(files)), main, f".{body.format}")


@router.post("/verify")
def verify(body: VerifyBody, rules: Rules) -> dict[str, object]:
    """Whether the dossier, the rules and every finding are those of a stored result."""
    main, files = body.submission
    stored = verification.read_result(body.result.encode(errors="replace"), "result")
    found = verification.verify(stored, main, rules=rules, files=files, decisions=body.decisions)
    parts = {"dossier": found.dossier, "rules": found.rules, "findings": found.findings}
    return {"same": found.is_same} | {name: [each._asdict() for each in part] for name, part in parts.items()}


@router.post("/screen")
def screen(body: ScreenBody, rules: Rules) -> Response:
    """The outcome of each row of a register."""
    name, options = body.register_file.name, body.model_dump(include={"stage", "category", "unit", "as_of", "lang"})
    profile = body.profile.data if body.profile else None
    screened = screening.Screening(body.register_file.data, name, profile=profile, rules=rules, **options)
    ending = ".txt" if body.format == "text" else f".{body.format}"
    return download(screening.render(screened, body.format)[body.format], f"screened-{name}", ending)


@router.get("/book", response_class=HTMLResponse)
def book(rules: Rules, regulation: str | None = None, as_of: str | None = None, lang: str = "en") -> str:
    """The law in force on a date, as one page."""
    return write_book(rules, api.as_day(as_of), [regulation] if regulation else [], rules.language(lang))


@router.get("/examples")
def examples() -> list[str]:
    """The names of the example dossiers."""
    return list(example_files())


@router.get("/examples/{name:path}", response_model_exclude_none=True)
def example_dossier(name: str) -> DossierFiles:
    """An example's files, ready to send to /api/check."""
    sent = example(name)
    files = [File(name=file, text=data.decode()) for file, data in sent.files.items()]
    return DossierFiles(files=files, dossier=sent.main)


def handle_errors(app: FastAPI) -> None:
    @app.exception_handler(InvalidInput)
    def invalid(_request: Request, error: InvalidInput) -> Response:
        return JSONResponse({"verdict": "invalid", "errors": [problem_data(p, ENGLISH) for p in error.problems]}, 422)

    @app.exception_handler(Exception)
    def failed(_request: Request, _error: Exception) -> Response:
        errors = [{"message": "The program failed. This is not a verdict."}]
        return JSONResponse({"verdict": "error", "errors": errors}, 500)

"""The guided form. Every button sends the whole dossier with the page's answers, and names the page to show next."""

from dataclasses import replace
from pathlib import PurePath

from fastapi import APIRouter, Response

from compliance.authoring.form import LISTS
from compliance.errors import InvalidInput, InvalidRules, Problem
from compliance.reading.tree import tree_of
from compliance.report.view import View
from compliance.web.deciding import decided
from compliance.web.downloads import download
from compliance.web.draft import Draft, entries_of
from compliance.web.links import NEXT, TASK_LIST, Link
from compliance.web.questions import Box, answered, boxes_of
from compliance.web.results import checked, index_page, result_page
from compliance.web.submission import Submission
from compliance.web.tasks import HEAD, STATES, Progress
from compliance.web.visit import Visit, routed

router = APIRouter(include_in_schema=False)


@routed(router, "/form", "GET", "POST")
def form_page(visit: Visit) -> Response:
    fields, rulebook = visit.fields, visit.rulebook
    if not visit.uploads and not fields.keys() & {"files", "example"}:
        return _Page(visit, Draft.blank(rulebook), Link("")).shown()
    submission = visit.submission()
    if not submission.main:
        return index_page(visit, submission)
    draft = Draft(submission, rulebook) if "at" in fields else _opened(visit, submission)
    if draft is None:
        return result_page(visit, submission)
    here = Link.read(fields["at"]) if "at" in fields else TASK_LIST
    going = Link.read(fields["go"]) if "go" in fields else here
    if path := fields.get("remove"):
        draft = _answered(visit, draft, here, is_confirmed=False).with_value(path, None)
        page = _Page(visit, draft, TASK_LIST)
        return page.moved_to(page.holder_of(path) if path == here.page else here).shown()
    is_saving = "save" in fields
    try:
        draft = _answered(visit, draft, here, is_saving or going.page.startswith(here.page + "."))
        for path, files in visit.attached.items():
            draft = (_seeded(draft, here) if here.seed else draft).with_files(path, files)
    except InvalidRules:
        raise
    except InvalidInput as error:
        return _Page(visit, draft, here).shown(refused=error.problems)
    if "download" in fields:
        return download(draft.submission.files[name := draft.submission.main], name, PurePath(name).suffix)
    if "report" in fields:
        return result_page(replace(visit, attached={}), draft.submission)
    if not is_saving:
        return _Page(visit, draft, going).shown()
    page = _Page(visit, draft, here)
    if page.errors or page.newly_asked():
        return page.shown(is_saved=True)
    return page.moved_to(Link.read(fields["save"]) if fields["save"] else page.following()).shown()


def _opened(visit: Visit, submission: Submission) -> Draft | None:
    """From another page, whose decisions go with it. None if that page has more to say first."""
    result = checked(visit, submission)[0]
    text, errors = decided(result, visit.fields)
    if errors or visit.attached:
        return None
    return Draft.opened(submission.with_decisions(text) if text else submission, visit.rulebook, result.errors)


def _seeded(draft: Draft, link: Link) -> Draft:
    """With the page's entry, if that is the next one of its list."""
    listing, _, position = link.page.rpartition("[")
    is_next = link.page.endswith("]") and position == f"{len(entries_of(draft.at(listing)[1]))}]"
    return draft.with_value(link.page, tree_of(link.keys)) if is_next else draft


def _answered(visit: Visit, draft: Draft, here: Link, is_confirmed: bool) -> Draft:
    """A new entry that was only looked at is not kept."""
    if here.page == TASK_LIST.page:
        return draft
    seeded = _seeded(draft, here)
    group, node = seeded.at(here.page)
    made = answered(group, node, here.page, visit.fields, drop_blanks=is_confirmed)
    is_removed = not made.value and here.page and not here.page.endswith("]")
    changed = seeded.with_value(here.page, None if is_removed else made)
    return changed if is_confirmed or changed is not seeded else draft


class _Page:
    def __init__(self, visit: Visit, draft: Draft, link: Link, progress: Progress | None = None) -> None:
        self.visit, self.draft = visit, draft
        self.progress = progress or self._progress(draft)
        if link.is_new:
            listing = link.page.removesuffix(NEXT)
            field, node = draft.at(listing)
            page = f"{listing}[{len(entries_of(node))}]"
            keys = link.keys or {field.declared.by or "": visit.fields.get(f"kind:{listing}", "")}
            link = Link(
                page,
                Link.to_new(listing, {k: v for k, v in keys.items() if v}).seed,
                link.box.replace(NEXT, page[len(listing) :]),
            )
        self.link = link if draft.form.regulation else Link("")
        self.boxes: list[Box] = []
        self.own = self.progress  # as it would be with the page's entry
        if self.link.page != TASK_LIST.page:
            seeded = _seeded(draft, self.link)
            self.own = self.progress if seeded is draft else self._progress(seeded)
            self.boxes = self._boxes(seeded)
        errors = [(problem, self.own.links.to_path(problem.path)) for problem in self.own.result.errors]
        self.errors = [
            (problem, to.box) for problem, to in errors if to and to.page == self.link.page != TASK_LIST.page
        ]

    def _progress(self, draft: Draft) -> Progress:
        return Progress(draft, checked(self.visit, draft.submission)[0], self.visit.fields.get("as_of") or None)

    def _boxes(self, draft: Draft) -> list[Box]:
        path = self.link.page
        group, node = draft.at(path)
        listing = draft.at(path.rpartition("[")[0])[0] if path.endswith("]") else None
        boxes = boxes_of(group, node, path, self.own.is_asked)
        if not draft.form.regulation:  # the other questions hang on it
            boxes = [box for box in boxes if box.field.declared.required or box.field.declared.reference]
        common = listing.fields.keys() & listing.declared.numbered_by if listing else set()
        is_open = not any(box.is_asked for box in boxes if box.field.key not in common)
        for box in boxes:  # where the rules ask for nothing yet, any of it may be what the user came for
            declared = box.field.declared
            box.is_asked |= declared.required or declared.reference or box.field.key in common
            box.is_asked |= is_open and (box.field.type != "group" or all(b.field.type == "group" for b in boxes))
        return [box for box in boxes if not (listing and box.text and box.field.key == listing.declared.by)]

    def moved_to(self, link: Link) -> "_Page":
        return _Page(self.visit, self.draft, link, self.progress)

    def newly_asked(self) -> list[Box]:
        shown = self.visit.fields.get("asked", "").split(" ")
        leaves = (leaf for box in self.boxes for leaf in box.leaves() if leaf.field.type not in LISTS)
        return [leaf for leaf in leaves if leaf.is_asked and not leaf.text and leaf.path not in shown]

    def holder_of(self, entry: str) -> Link:
        return self.progress.links.to_path(entry.rpartition("[")[0]) or TASK_LIST

    def following(self) -> Link:
        """The head leads on to what describes the vehicle; an entry leads back to the page that lists it."""
        unstarted = [task.link for task in self.progress.topics() if task.state == "new" and not self.link.page]
        needed = [link for link in unstarted if self.draft.at(link.page)[0].declared.required]
        return needed[0] if needed else self.holder_of(self.link.page)

    def shown(self, refused: tuple[Problem, ...] = (), is_saved: bool = False) -> Response:
        visit, path, own = self.visit, self.link.page, self.own
        is_untouched = not self.draft.form.regulation and not is_saved
        values: dict[str, object] = {"here": "form", "submission": self.draft.submission, "problems": refused}
        values |= {"progress": self.progress, "result": self.progress.result, "view": View(self.progress.result)}
        values |= {"link": self.link, "states": STATES, "task_list": TASK_LIST, "is_untouched": is_untouched}
        status = 422 if refused or (is_saved and self.errors) else 200
        if path == TASK_LIST.page:
            return visit.page("tasks", status, **values)
        group, listing = own.draft.at(path)[0], path.rpartition("[")[0] if path.endswith("]") else ""
        tasks = own.tasks_in(listing) if listing else own.topics()
        new = self.newly_asked() if is_saved else []
        return visit.page(
            "topic",
            status,
            own=own,
            group=group,
            title=next((task.title for task in tasks if task.link.page == path), visit.language(HEAD)),
            entry=next((entry for entry in own.entries(listing) if entry.link.page == path), None) if listing else None,
            boxes=self.boxes,
            errors=[] if is_untouched else self.errors,
            new=new,
            names=lambda boxes: ", ".join(dict.fromkeys(visit.language(box.field.label) for box in boxes)),
            focus=new[0].path if new else self.link.box,
            packs={name: visit.rulebook.pack(name).pack.title for name in visit.rulebook.pack_ids},
            **values,
        )

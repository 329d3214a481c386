"""A plan for people and for programs: as text, as JSON, and as rows of strings for a page."""

import json
from collections.abc import Iterator
from decimal import ROUND_FLOOR, Context, Decimal
from typing import NamedTuple

from compliance.engine.plan import Plan, PlannedEntry, PlannedLimit
from compliance.errors import say
from compliance.report.json_lines import cites_data
from compliance.report.text import wrapped
from compliance.report.view import DISCLAIMER, SIGNS, SOURCES, in_turn, law_text
from compliance.rulebook.citations import Citation
from compliance.values.decimals import for_programs
from compliance.values.quantity import Absent, Quantity

PLAN_FORMAT = 1
DIGITS_FOR_PEOPLE, DIGITS_FOR_PROGRAMS = 5, 12


class PlanRow(NamedTuple):
    """One measured quantity of one entry; an entry without limits has one row. Every cell is ready to show."""

    entry: str
    fuel: str
    status: str
    measured: str
    limit: str
    highest: str
    citation: str


HEADINGS = PlanRow(
    say("Entry"),
    say("Fuel"),
    say("In the dossier"),
    say("Measured"),
    say("Limit"),
    say("Highest in one run"),
    say("Citation"),
)


def cut_down(value: Quantity, digits: int) -> Quantity:
    """Never rounded up: a result equal to the figure shown must pass."""
    return Quantity(*Context(digits, ROUND_FLOOR).divide(value.top, value.bottom).as_integer_ratio(), value.unit)


def plan_headings(plan: Plan) -> PlanRow:
    return PlanRow(*map(plan.wording.language, HEADINGS))


def plan_rows(plan: Plan) -> list[PlanRow]:
    return [row for entry in plan.entries for row in _rows(plan, entry)]


def plan_summary(plan: Plan) -> str:
    _ = plan.wording.language
    if not plan.entries:
        if plan.absent or plan.doubts:
            return _("The dossier does not say enough yet to list any test.")
        return _("The rules list no test for this vehicle on this date. 'compliance check' says why.")
    present = sum(entry.present > 0 for entry in plan.entries)
    return _("Entries needed: {needed}. In the dossier: {present}.", needed=len(plan.entries), present=present)


def plan_needs(plan: Plan) -> list[str]:
    """What stands in the way of telling more, a line for each."""
    _ = plan.wording.language
    absent, doubts = plan_lacks(plan)
    return [*(f"{_(item.label)} ({item.path})" for item in absent), *map(_, doubts)]


def plan_lacks(plan: Plan) -> tuple[list[Absent], list[str]]:
    unknown = [limit.unknown for entry in plan.entries for limit in entry.limits if limit.unknown]
    absent = dict.fromkeys([*plan.absent, *(item for each in unknown for item in each.absent)])
    return list(absent), list(dict.fromkeys([*plan.doubts, *(doubt for each in unknown for doubt in each.doubts)]))


def _rows(plan: Plan, entry: PlannedEntry) -> Iterator[PlanRow]:
    show, _ = plan.wording.value, plan.wording.language
    *kind, last = list(entry.keys.values()) or [""]
    status = {0: _("not yet"), 1: _("yes")}.get(entry.present) or _("yes, {count}", count=entry.present)
    head = (", ".join(map(show, kind)) or entry.title, show(last), status)
    if not entry.limits:
        yield PlanRow(*head, "", "", "", _cited(plan, entry.cites))
    for limit in entry.limits:
        unknown = "?" if limit.unknown else ""
        yield PlanRow(
            *head,
            show(limit.key),
            _bounds(plan, limit) or unknown,
            show(cut_down(limit.highest, DIGITS_FOR_PEOPLE)) if limit.highest else unknown,
            _cited(plan, limit.limit_cites or entry.cites, limit.limit_source),
        )


def _bounds(plan: Plan, limit: PlannedLimit) -> str:
    show, _ = plan.wording.value, plan.wording.language
    if limit.minimum and limit.limit:
        return _("{low} to {high}", low=show(limit.minimum), high=show(limit.limit))
    return show(limit.limit) if limit.limit else ""


def _cited(plan: Plan, cites: tuple[Citation, ...], source: str | None = None) -> str:
    _ = plan.wording.language
    text = _("; ").join(text for _cite, text in in_turn(cites, _))
    return f"{text} ({_(SOURCES[source])})" if source else text


def plan_text(plan: Plan, *, steps: bool = False) -> str:
    """`steps` adds the calculation of each highest value."""
    return "".join(line.rstrip() + "\n" for line in _lines(plan, steps))


def _lines(plan: Plan, steps: bool) -> Iterator[str]:
    _, headings = plan.wording.language, plan_headings(plan)
    yield _("Test plan for {name}", name=" ".join((plan.dossier.id or plan.dossier.file).split()))
    yield wrapped(law_text(plan.title, plan.as_of, _), 0)
    yield plan_summary(plan)
    yield from (wrapped(warning, 2, "!") for warning in plan.warnings)
    if needs := plan_needs(plan):
        yield "\n" + _("The plan is not complete. To tell more, it needs:")
        yield from (wrapped(need, 4, "  -") for need in needs)
    notes: dict[str, int] = {}
    had_table = True
    for entry in plan.entries:
        yield from [""] if had_table or entry.limits else []
        had_table = bool(entry.limits)
        yield from _entry_lines(plan, entry, steps, notes)
    yield ""
    if any(limit.highest for entry in plan.entries for limit in entry.limits):
        said = _(
            "'{heading}' is the highest value, as measured, that passes without a further run. It is cut downward.",
            heading=headings.highest,
        )
        yield wrapped(said, 0)
    if plan.entries:
        yield _("An entry that is in the dossier has not been judged here: 'compliance check' does that.") + "\n"
    yield from (wrapped(text, 5, f"[{number}]") for text, number in notes.items())
    yield _(DISCLAIMER)


def _entry_lines(plan: Plan, entry: PlannedEntry, steps: bool, notes: dict[str, int]) -> Iterator[str]:
    """Its citations are added to `notes`, each with its number."""

    def marks(*citations: str) -> str:
        return " ".join(f"[{notes.setdefault(text, len(notes) + 1)}]" for text in dict.fromkeys(citations) if text)

    rows, headings = list(_rows(plan, entry)), plan_headings(plan)
    name, sign = ", ".join(filter(None, rows[0][:2])), SIGNS["pass" if entry.present else "missing"]
    title = f"{sign} {name} {marks(_cited(plan, entry.cites))}"
    yield f"{title:64} {headings.status}{plan.wording.language.colon}{rows[0].status}"
    with_highest, width = any(row.highest for row in rows), max(18, *(len(row.measured) for row in rows))
    if entry.limits:
        yield f"    {headings.measured:{width}}  {headings.limit:16}  {headings.highest * with_highest}"
    for row, limit in zip(rows, entry.limits, strict=False):
        own = tuple(cite for cite in limit.cites if cite not in limit.limit_cites)
        cited = marks(row.citation, _cited(plan, own, limit.source) if limit.highest and own else "")
        yield f"    {row.measured:{width}}  {row.limit:16}  {row.highest:{20 * with_highest}}{cited}"
        yield from (wrapped(step, 8) for step in (limit.steps if steps and limit.highest else ()))


def plan_data(plan: Plan) -> dict[str, object]:
    """Numbers are Decimal."""
    _, dossier, (absent, doubts) = plan.wording.language, plan.dossier, plan_lacks(plan)
    return {
        "format": PLAN_FORMAT,
        "dossier": {"file": dossier.file, "id": dossier.id, "sha256": dossier.sha256},
        "rules": {"pack": dossier.regulation, "as_of": plan.as_of.isoformat()},
        "language": _.code,
        "complete": bool(plan.entries) and not absent and not doubts,
        "missing": [{"path": item.path, "label": _(item.label)} for item in absent],
        "doubts": list(map(_, doubts)),
        "warnings": plan.warnings,
        "entries": [
            {
                "list": entry.within,
                "keys": entry.keys,
                "title": entry.title,
                "present": entry.present,
                "limits": [_limit_data(plan, limit) for limit in entry.limits],
                "cites": cites_data(entry.cites, _),
            }
            for entry in plan.entries
        ],
    }


def _limit_data(plan: Plan, limit: PlannedLimit) -> dict[str, object]:
    bound = limit.limit or limit.highest
    highest = limit.highest and bound and cut_down(limit.highest.to(bound.unit), DIGITS_FOR_PROGRAMS)
    return {
        "key": limit.key,
        "limit": _decimal(limit.limit),
        "minimum": _decimal(bound and limit.minimum and limit.minimum.to(bound.unit)),
        "highest": _decimal(highest),
        "unit": bound and bound.unit.symbol,
        "missing": [item.path for item in limit.unknown.absent] if limit.unknown else [],
        "source": limit.source,
        "steps": limit.steps,
        "cites": cites_data(limit.cites, plan.wording.language),
    }


def _decimal(value: Quantity | None) -> Decimal | None:
    return Decimal(for_programs(value.top, value.bottom)) if value else None


def plan_json(plan: Plan) -> str:
    return _json(plan_data(plan)) + "\n"


def _json(value: object) -> str:
    """Written directly, so that no number passes through a float."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_json(key)}: {_json(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_json, value)) + "]"
    return f"{value:f}" if isinstance(value, Decimal) else json.dumps(value, ensure_ascii=False)

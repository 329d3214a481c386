"""Every limit that a pollutant may have for one kind of vehicle, and a published value against them."""

from itertools import combinations
from typing import TYPE_CHECKING, Any, NamedTuple

from compliance.errors import InvalidRules
from compliance.rulebook.citations import Basis
from compliance.screening.findings import WHOLE_LIMIT, Chart, Grounds, RowFinding, Scale
from compliance.values.quantity import Quantity, Unknown

if TYPE_CHECKING:
    from compliance.screening.kinds import Kind

TEST_FUEL = "tests.fuel"
VALUE = "\0"  # stands for the value in a message


class Case(NamedTuple):
    """One way that the unknown facts may be. It holds only those that the limit depends on."""

    facts: dict[str, Any]  # by their key in a dossier
    limit: Quantity | Unknown | None
    bases: tuple[Basis, ...] = ()


def cases_of(kind: "Kind", pollutant: str) -> list[Case]:
    """The rules are asked with the unknown facts absent. Whichever they then ask for is tried with each candidate."""
    rules = kind.rules

    def explore(chosen: dict[str, Any], fuel: str) -> list[Case]:
        cx = kind.evaluation(chosen)
        cx.env, cx.trail = {"fuel": fuel, "pollutant": pollutant}, {}
        limit = rules.limit(cx)
        if type(limit) is Unknown:
            asked = {absent.path for absent in limit.absent}
            for path in (path for path in kind.open_facts if path in asked):
                return [case for value in kind.open_facts[path] for case in explore({**chosen, path: value}, fuel)]
        elif type(limit) is Quantity and limit.unit.dimension == rules.measures[pollutant].field.unit.dimension:
            limit = limit.to(rules.measures[pollutant].field.unit)
        elif limit is not None:
            message = f"'{rules.setup.results.limit}' gives no limit in the unit of {pollutant}."
            raise InvalidRules(rules.node.at("results", "limit").problem(message))
        return [Case({**chosen, TEST_FUEL: fuel}, limit, tuple(item for item in cx.trail if type(item) is Basis))]

    cases = [case for fuel in kind.fuel.tested_on for case in explore({}, fuel)]
    return cases + [Case({path: None}, None) for path in kind.may_be_outside]


class Limits:
    def __init__(self, kind: "Kind", pollutant: str) -> None:
        self.kind, self.pollutant, self.cases = kind, pollutant, cases_of(kind, pollutant)
        self.id = kind.rules.setup.results.finding.format(fuel=kind.fuel_word, pollutant=pollutant)
        distinct = {case.limit.fraction: case.limit for case in self.cases if type(case.limit) is Quantity}
        self.ratios = sorted(distinct)
        self.limits = [distinct[ratio] for ratio in self.ratios]
        self.undetermined = next((case.limit for case in self.cases if type(case.limit) is Unknown), None)
        self.may_have_none = any(case.limit is None for case in self.cases)
        self.wording = kind.rules.program.wording(kind.language)
        unit = kind.rules.measures[pollutant].field.unit.symbol
        self.scale = Scale(pollutant, unit, tuple(ratio.as_integer_ratio() for ratio in self.ratios))
        self.chart = Chart(self.scale, kind.language(kind.fuel.label), kind.stage)
        self._models: dict[int, RowFinding] = {}

    def signature(self) -> list[Any]:
        return [(case.facts, getattr(case.limit, "fraction", case.limit), case.bases) for case in self.cases]

    def judge(self, value: Quantity, sign: str = "") -> RowFinding:
        top, bottom, exceeded = value.top, value.bottom, 0
        for limit_top, limit_bottom in self.scale.limits:
            if top * limit_bottom <= limit_top * bottom:
                break
            exceeded += 1
        model = self._models.get(exceeded) or self._models.setdefault(exceeded, self._model(exceeded))
        message, limit = model.message.replace(VALUE, sign + self.wording.value(value)), model.limit
        share = -(-WHOLE_LIMIT * top * limit.bottom // (bottom * limit.top)) if limit and limit.top else 0
        return RowFinding(
            self.id, model.status, message, model.grounds, value, limit, model.highest_limit, self.pollutant,
            model.unknown, share, model.chart,
        )  # fmt: skip

    def _model(self, exceeded: int) -> RowFinding:
        """The finding of any value that is above this many of the limits, with a gap for the value."""
        _, show, limits = self.kind.language, self.wording.value, self.limits
        said = {"pollutant": show(self.pollutant), "value": VALUE}
        if self.undetermined:
            return self._undetermined(self.undetermined, said)
        if not limits:
            return self._finding("not_applicable", _("{pollutant} has no limit for this vehicle.", **said))
        if not exceeded:
            said["limit"] = show(limits[0])
            if len(limits) == 1:
                message = _("{pollutant} of {value} is within the limit of {limit}.", **said)
            else:
                message = _("{pollutant} of {value} is within {limit}, the lowest limit that can apply.", **said)
            return self._finding("pass", message, limits[0])
        if exceeded == len(limits) and not self.may_have_none:
            said["limit"] = show(limits[-1])
            if len(limits) == 1:
                message = _("{pollutant} of {value} is above the limit of {limit}.", **said)
            else:
                message = _("{pollutant} of {value} is above {limit}, the highest limit that can apply.", **said)
            return self._finding("fail", message, limits[-1])
        return self._depending(exceeded, said)

    def _depending(self, exceeded: int, said: dict[str, str]) -> RowFinding:
        _, show, limits, unknown = self.kind.language, self.wording.value, self.limits, self._deciding_facts(exceeded)
        said |= {"limit": show(limits[0]), "facts": _.separator.join(label for __, label in unknown)}
        if exceeded < len(limits):
            message = _(
                "{pollutant} of {value} is above {limit} but within {higher}. Which limit applies depends on: {facts}.",
                higher=show(limits[exceeded]),
                **said,
            )
        else:
            said["limit"] = show(limits[-1])
            message = _("{pollutant} of {value} is above {limit}. Whether a limit applies depends on: {facts}.", **said)
        finding = self._finding("missing", message, limits[0])
        finding.unknown, finding.highest_limit = unknown, limits[-1]
        return finding

    def _deciding_facts(self, exceeded: int) -> tuple[tuple[str, str], ...]:
        """Those in which alone two cases differ, of which one is over and the other is not."""
        over = self.ratios[:exceeded]
        sides = [(case.facts, getattr(case.limit, "fraction", None) in over) for case in self.cases]
        deciding = set(self.kind.may_be_outside)
        for (one, one_is_over), (other, other_is_over) in combinations(sides, 2):
            if one_is_over != other_is_over:
                differing = [path for path in one if path in other and one[path] != other[path]]
                deciding.update(differing if len(differing) == 1 else ())
        _ = self.kind.language
        labels = {fact.path: _(fact.label) for fact in self.kind.rules.facts.values()}
        labels[TEST_FUEL] = _("the fuel of the test")
        return tuple((path, label) for path, label in labels.items() if path in deciding)

    def _undetermined(self, why: Unknown, said: dict[str, str]) -> RowFinding:
        """The rules ask for something that screening does not know of, or leave the limit to a person."""
        _ = self.kind.language
        unknown = tuple((absent.path, _(absent.label)) for absent in why.absent)
        reasons = "; ".join([label for __, label in unknown] or map(_, why.doubts))
        message = _("The limit for {pollutant} of {value} cannot be told: {reasons}", reasons=reasons, **said)
        finding = self._finding("missing", message)
        finding.unknown = unknown
        return finding

    def _finding(self, status: str, message: str, limit: Quantity | None = None) -> RowFinding:
        """A pass or a failure cites only the cases that have the limit shown."""
        only = limit.fraction if limit and status != "missing" else None
        cases = [case for case in self.cases if only is None or getattr(case.limit, "fraction", None) == only]
        grounds = Grounds.of(tuple(dict.fromkeys(basis for case in cases for basis in case.bases)))
        return RowFinding(self.id, status, message, grounds, limit=limit, chart=self.chart if limit else None)

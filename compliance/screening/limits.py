"""Every limit that a pollutant may have for one kind of vehicle, and a published value against them."""

from itertools import combinations

from compliance.engine.rows import Case
from compliance.errors import InvalidRules
from compliance.formulas.wording import Wording
from compliance.screening.findings import WHOLE_LIMIT, Chart, Grounds, RowFinding, Scale
from compliance.screening.rules import ScreeningRules
from compliance.values.quantity import Quantity, Unknown

TEST_FUEL = "tests.fuel"
VALUE = "\0"  # stands for the value in a message


class Limits:
    """`cases` give the limit. `may_be_outside` are the unknown facts that may put the vehicle beyond every limit."""

    def __init__(
        self,
        rules: ScreeningRules,
        wording: Wording,
        fuel: str,
        stage: str,
        pollutant: str,
        cases: list[Case],
        may_be_outside: list[str],
    ) -> None:
        self.rules, self.wording, self.language = rules, wording, wording.language
        self.pollutant, self.may_be_outside = pollutant, may_be_outside
        self.unit = rules.measures[pollutant].field.unit
        self.id = rules.setup.results.finding.format(fuel=fuel, pollutant=pollutant)
        self.cases = [*map(self._in_unit, cases), *(Case({path: None}, None) for path in may_be_outside)]
        self.signature = [(case.facts, _size(case), case.bases) for case in self.cases]
        distinct = {case.value.fraction: case.value for case in self.cases if type(case.value) is Quantity}
        self.ratios = sorted(distinct)
        self.limits = [distinct[ratio] for ratio in self.ratios]
        self.undetermined = next((case.value for case in self.cases if type(case.value) is Unknown), None)
        self.may_have_none = any(case.value is None for case in self.cases)
        self.scale = Scale(pollutant, self.unit.symbol, tuple(ratio.as_integer_ratio() for ratio in self.ratios))
        self.chart = Chart(self.scale, self.language(rules.fuels[fuel].label), stage)
        self._models: dict[int, RowFinding] = {}

    def _in_unit(self, case: Case) -> Case:
        if type(case.value) is Quantity and case.value.unit.dimension == self.unit.dimension:
            return case._replace(value=case.value.to(self.unit))
        if case.value is None or type(case.value) is Unknown:
            return case
        message = f"'{self.rules.limit}' gives no limit in the unit of {self.pollutant}."
        raise InvalidRules(self.rules.node.at("results", "limit").problem(message))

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
        _, show, limits = self.language, self.wording.value, self.limits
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
        _, show, limits, unknown = self.language, self.wording.value, self.limits, self._deciding_facts(exceeded)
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
        sides = [(case.facts, _size(case) in over) for case in self.cases]
        deciding = set(self.may_be_outside)
        for (one, one_is_over), (other, other_is_over) in combinations(sides, 2):
            if one_is_over != other_is_over:
                differing = [path for path in one if path in other and one[path] != other[path]]
                deciding.update(differing if len(differing) == 1 else ())
        _ = self.language
        labels = {fact.path: _(fact.label) for fact in self.rules.facts.values()}
        labels[TEST_FUEL] = _("the fuel of the test")
        return tuple((path, label) for path, label in labels.items() if path in deciding)

    def _undetermined(self, why: Unknown, said: dict[str, str]) -> RowFinding:
        """The rules ask for something that screening does not know of, or leave the limit to a person."""
        _ = self.language
        unknown = tuple((absent.path, _(absent.label)) for absent in why.absent)
        reasons = "; ".join([label for __, label in unknown] or map(_, why.doubts))
        message = _("The limit for {pollutant} of {value} cannot be told: {reasons}", reasons=reasons, **said)
        finding = self._finding("missing", message)
        finding.unknown = unknown
        return finding

    def _finding(self, status: str, message: str, limit: Quantity | None = None) -> RowFinding:
        """A pass or a failure cites only the cases that have the limit shown."""
        only = limit.fraction if limit and status != "missing" else None
        cases = [case for case in self.cases if only is None or _size(case) == only]
        grounds = Grounds.of(tuple(dict.fromkeys(basis for case in cases for basis in case.bases)))
        return RowFinding(self.id, status, message, grounds, limit=limit, chart=self.chart if limit else None)


def _size(case: Case) -> object:
    return case.value.fraction if type(case.value) is Quantity else case.value

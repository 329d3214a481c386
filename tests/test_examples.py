"""No input that the law needs can be left out, and no limit can be passed, without losing the pass."""

import re
from fractions import Fraction

import pytest
from conftest import COLUMNS, EXAMPLES, PASSING, WLTP, changed, example_data, places, swept_places

import compliance
from compliance.values.decimals import for_programs

# Inputs of the examples that the law does not need.
NOT_NEEDED = {
    r"format|id": "they only label the dossier",
    r"vehicle\.fuels\.\d": "another list of fuels is another vehicle; the information document must follow it",
    r"information\.fuels\.0": "H2NG implies natural gas",
    r"family(\.role)?": "a gas vehicle without a family is tested like a parent",
    r"vehicle\.(power|cylinders|catalyst|gas_system.*)": "they are compared only when a member names this parent",
    r"regeneration\.\w+": "a pollutant left out has no Ki",
    r"tests\.\d+:smoke": "three speeds are enough, and the examples have six",
}
ALSO_NOT_NEEDED = {
    "wltp/petrol-family.yaml": {
        r"(tests\.[01]|declared\.0)\.vehicle": "it is H by default",
        r"individuals(\.\d(\.(co2|consumption))?)?": "individual vehicles and their stated values are optional",
        r"individuals\.2\.(mass_in_running_order|rear_tyre_class)": "it is then that of the type, or of the front",
        r"tests\.\d+\.wltp_co2\.(high|extra_high)": "only the windows of a recorded trip need them",
    },
    "wltp/diesel.yaml": {r"tests\.3\.ratios\.nox_aftertreatment": "nothing else shows that there is such a monitor"},
    "wltp/plug-in-hybrid.yaml": {
        r"tests\.\d+\.wltp_co2\.(low|medium|high|extra_high)": "its trip is held against the whole cycle",
        r"tests\.1\.condition|declared\.0\.weighted_co2": "the first is the default, and the second optional",
        r"vehicle\.(mass_in_running_order|turbocharged)": "a hybrid is of class 3, and takes KCO2 for its battery",
        r"tests\.0\.cycles\.3\.phases\.low\.(distance|co2)": "the confirmation cycle is not weighted",
        r"vehicle\.sealed_tank": "the puff loss shows it",
    },
    "wltp/electric.yaml": {r"vehicle\.mass_in_running_order": "an electric vehicle is of class 3 whatever it weighs"},
    "h2ng-member.yaml": {
        r"family\.parents\.0\.(format|id|family.*|vehicle\.fuels\.0)": "as for any vehicle",
        r"family\.parents\.0\.(declared|information|vehicle\.(type|secondary_air|obd_stage|daytime_lamps)).*"
        r"|family\.parents\.0\.tests\.([4-9]|1\d)\b.*": "the parent's four type 1 results do not rest on it",
    },
    "heavy-duty-hydrogen.yaml": {
        r"approval|vehicle\.(manufacturer|reference_mass|powertrain)": "no requirement on this engine depends on it",
        r"vehicle\.equipment\.exhaust_sensors": "the oxygen sensors call for the same monitor",
        r"tests\.0\.with_regeneration": "nothing else shows that the engine regenerates",
        r"tests\.0\.calculation\.dry.*": "the readings of one instant are optional",
        r"tests\.4:production": "conformity of production follows the approval",
        r"test_conditions\.carbon_flow\.conducted|information\.low_fuel\.requested": "the figures beside it show it",
        r"fuel_analyses\.0\.certificate": "it only names the analysis",
    },
}
# Where the text only recommends a bound, passing it is left to review.
RECOMMENDED = ["condition/carbon_flow/agreement"]
ENDINGS = {"fail": ["fail"], "review": ["incomplete", "fail"]}


def test_there_is_an_example_for_each_of_the_13_columns():
    messages = {compliance.check(EXAMPLES / name).finding("applicability").message for name in COLUMNS}
    assert len(messages) == len(COLUMNS) == 13


@pytest.mark.parametrize("name", [*COLUMNS, "h2ng-member.yaml"])
def test_it_passes_without_any_decision(name):
    result = compliance.check(EXAMPLES / name)
    assert (result.verdict, result.decisions) == ("pass", [])


@pytest.mark.parametrize("name", [*PASSING, *WLTP])
def test_removing_a_needed_input_ends_the_pass(name):
    data, still_passing = example_data(name), []
    for path, value in swept_places(name, data):
        place = ".".join(map(str, path)) + (f":{value['test']}" if isinstance(value, dict) and "test" in value else "")
        is_needed = not any(re.fullmatch(pattern, place) for pattern in NOT_NEEDED | ALSO_NOT_NEEDED.get(name, {}))
        if is_needed and compliance.check(changed(data, path)).verdict == "pass":
            still_passing.append(place)
    assert still_passing == []


def test_a_wltp_dossier_without_its_stage_is_incomplete():
    assert compliance.check(changed(example_data("wltp/petrol-family.yaml"), ("stage",))).verdict == "incomplete"


def pushes(data, finding):
    """Changed dossiers that may put the finding's value just past each of its bounds."""
    numbers = [(path, value) for path, value in places(data) if isinstance(value, str) and re.match(r"[-<]?\d", value)]
    key = re.sub(r"/\d+$", "", finding.id).rpartition("/")[2]
    own = [(path, value) for path, value in numbers if path[-1] == key and "bag" not in path]
    # A result must exceed its limit by a tenth before it fails without further runs.
    above = Fraction(111, 100) if finding.id.startswith(("limit/type1", "limit/type6")) else None
    for bound, sign in ((finding.upper, 1), (finding.lower, -1)):
        if bound is None or (sign > 0 and bound.unit.symbol == "%" and bound.fraction == 100):
            continue
        step = 1 if bound.bottom == 1 and not bound.unit.symbol else abs(bound.fraction) / 10**4 or 1
        past = bound.fraction * above if above else bound.fraction + sign * step
        direct = [
            changed(data, path, f"{for_programs(*past.as_integer_ratio())}e0 {bound.unit.symbol}") for path, _ in own
        ]
        derived = (
            changed(data, path, re.sub(r"^<?([-\d.]+)(?!\S*e)", rf"\1e{exponent}", value))
            for exponent in (1, -1, 4)
            for path, value in reversed(numbers)
        )
        yield direct, derived


@pytest.mark.parametrize("name", PASSING)
def test_pushing_a_value_past_its_limit_ends_the_pass(name):
    data = example_data(name)

    def trips(dossier, id):
        result = compliance.check(dossier)
        status = "review" if id in RECOMMENDED else "fail"
        return result.verdict in ENDINGS[status] and any(f.id == id for f in result.with_status(status))

    limited = [finding for finding in compliance.check(data).findings if finding.limit is not None]
    unmoved = [
        finding.id
        for finding in limited
        for direct, derived in pushes(data, finding)
        if not any(trips(dossier, finding.id) for source in (direct, derived) for dossier in source)
    ]
    assert limited
    assert unmoved == []


@pytest.mark.parametrize("name", WLTP)
def test_no_wltp_result_passes_just_above_its_limit(name):
    data, tried = example_data(name), 0
    limits = {finding.id: finding.upper for finding in compliance.check(data).findings if finding.upper is not None}
    for path, _ in places(data):
        if (
            path[0] == "tests"
            and (len(path) == 3 or "cycles" in path)
            and path[-1] in ("co", "thc", "nmhc", "nox", "pm", "pn")
        ):
            run = data["tests"][path[1]]
            vehicle = run.get("vehicle", "H") if run["test"] == "type1" else None
            parts = ("limit", run["test"], run["fuel"], vehicle, "depleting" * ("cycles" in path), path[-1])
            if limit := limits.get(id := "/".join(filter(None, parts))):
                above = f"{for_programs(*(limit.fraction * Fraction(1001, 1000)).as_integer_ratio())}e0"
                result = compliance.check(changed(data, path, f"{above} {limit.unit.symbol}"))
                # A simulated fault may add 20 %, which a person confirms; type 6 may be repeated.
                assert result.finding(id).status == {"obd": "review", "type6": "missing"}.get(run["test"], "fail"), path
                tried += 1
    assert bool(tried) == (name != "wltp/electric.yaml")


def test_the_member_fails_only_through_r():
    data = example_data("h2ng-member-fails-through-r.yaml")
    [failure] = compliance.check(data).with_status("fail")
    assert (failure.id, failure.value) == ("limit/type1/G20/nox", 68)  # 34 × 20/16 × 1.6
    data["family"]["parents"][0]["tests"][1]["nox"] = "16 mg/km"  # r1 = 1
    assert compliance.check(data).with_status("fail") == []


@pytest.mark.parametrize(
    ("name", "verdict", "failures"),
    [
        ("fuel-cell-off-specification.yaml", "fail", ["fuel/H2/co"]),
        ("half-finished.yaml", "incomplete", []),
        ("plug-in-hybrid.yaml", "pass", []),
        ("published-peugeot-308-cc.yaml", "fail", ["limit/type1/B5/nox", "limit/type1/B5/thc_nox"]),
        ("wltp/diesel-fails.yaml", "fail", ["limit/type1/B7/H/nox"]),
        ("wltp/lpg-parent.yaml", "incomplete", []),
        *((name, "pass", []) for name in WLTP),
    ],
)
def test_the_other_examples(name, verdict, failures):
    result = compliance.check(EXAMPLES / name)
    assert (result.verdict, [finding.id for finding in result.with_status("fail")]) == (verdict, failures)

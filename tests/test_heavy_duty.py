"""The UN R49 pack as a whole: its examples, physical checks of its formulas, and what decisions can settle."""

from pathlib import Path
from typing import Any

import pytest
import yaml

import compliance

EXAMPLES = Path(__file__).parent.parent / "examples"
TEST_FUELS = {"diesel": "diesel", "ethanol": "ethanol", "lpg": "lpg", "ng": "ng", "hydrogen": "H2"}
# Atoms of carbon, hydrogen and oxygen.
MOLECULES = {
    "diesel": (1, 1.85, 0),
    "ethanol": (1, 3, 0.5),
    "lpg": (1, 2.525, 0),
    "ng": (1, 4, 0),
    "hydrogen": (0, 2, 0),
}
OXYGEN_IN_AIR, AIR_MOLAR_MASS = 0.2095, 28.96


def figures(fuel: str, **calculation: Any) -> dict[str, float]:
    """The figures of one ETC run, by the first and last parts of their ids."""
    ignition = "compression" if fuel in ("diesel", "ethanol") else "positive"
    result = compliance.check(
        {
            "regulation": "un-r49-05",
            "date": "2025-03-03",
            "stage": "B2",
            "vehicle": {"fuels": [fuel], "ignition": ignition, "water_injection": "no"},
            "tests": [{"test": "etc", "fuel": TEST_FUELS[fuel], "calculation": {"lpg_as": "propane", **calculation}}],
        }
    )
    assert not result.errors
    return {f.id.replace(f"/etc/{TEST_FUELS[fuel]}", ""): float(f.quantity.fraction) for f in result.figures}


def burnt(fuel: str, excess_air: float) -> dict[str, float]:
    """A balance of atoms for one mole of fuel burnt completely in dry air."""
    carbon, hydrogen, oxygen = MOLECULES[fuel]
    demand = carbon + hydrogen / 4 - oxygen / 2
    air = excess_air * demand / OXYGEN_IN_AIR
    dry = air - demand + carbon
    return {
        "fuel_mass": 12.011 * carbon + 1.008 * hydrogen + 15.999 * oxygen,
        "air_mass": air * AIR_MOLAR_MASS,
        "dry_share": dry / (dry + hydrogen / 2),
        "dry_co2": 100 * carbon / dry,
    }


def readings(fuel: str, excess_air: float) -> dict[str, Any]:
    gas = burnt(fuel, excess_air)
    return {
        "humidity": "0 g/kg",
        "fuel_flow": f"{gas['fuel_mass']:.5f} kg/h",
        "dry_air_flow": f"{gas['air_mass']:.5f} kg/h",
        "wet_air_flow": f"{gas['air_mass']:.5f} kg/h",
        "bath_pressure": "0 kPa",
        "pressure": "100 kPa",
        "dry": {"co2": f"{gas['dry_co2']:.5f} %", "co": "0 ppm"},
        "wet": {"thc": "0 ppm"},
    }


@pytest.mark.parametrize("fuel", MOLECULES)
def test_air_fuel_ratio_and_water_agree_with_a_balance_of_atoms(fuel: str) -> None:
    found = figures(fuel, dry_to_wet="b", flow_method="other", **readings(fuel, 2))
    stoichiometric = burnt(fuel, 1)
    assert found["air_fuel_ratio"] == pytest.approx(stoichiometric["air_mass"] / stoichiometric["fuel_mass"], rel=3e-3)
    assert found["dry_to_wet"] == pytest.approx(burnt(fuel, 2)["dry_share"], rel=1e-3)


@pytest.mark.parametrize("excess_air", [1, 2, 4])
@pytest.mark.parametrize("fuel", ["diesel", "ethanol", "lpg", "ng"])
def test_lambda_is_recovered_from_the_exhaust_and_mass_is_conserved(fuel: str, excess_air: int) -> None:
    found = figures(fuel, dry_to_wet="c", flow_method="lambda_calculated", **readings(fuel, excess_air))
    gas = burnt(fuel, excess_air)
    assert found["lambda"] == pytest.approx(excess_air, rel=3e-3)
    assert found["exhaust_flow"] == pytest.approx(gas["air_mass"] + gas["fuel_mass"], rel=1e-4)
    assert found["dry_to_wet"] == pytest.approx(gas["dry_share"] * 1.008, rel=1e-6)


@pytest.mark.parametrize("fuel", ["diesel", "ethanol"])
def test_the_mass_flow_of_co2_carries_the_carbon_of_the_fuel(fuel: str) -> None:
    found = figures(fuel, dry_to_wet="b", flow_method="lambda_calculated", **readings(fuel, 2))
    assert found["mass_flow/co2"] == pytest.approx(44.01 * 1000, rel=0.015)  # g/h from one kmol/h of carbon


def example(name: str) -> dict[str, Any]:
    dossier = yaml.load((EXAMPLES / name).read_text(encoding="utf-8"), yaml.BaseLoader)
    analysis = (EXAMPLES / dossier["fuel_analyses"][0]).read_text(encoding="utf-8")
    return dossier | {"fuel_analyses": [yaml.load(analysis, yaml.BaseLoader)]}


def with_every_review_accepted(dossier: dict[str, Any]) -> compliance.Result:
    undecided = compliance.check(dossier | {"decisions": []})
    decision = {"outcome": "accept", "by": "Example Authority", "date": "2025-03-20", "reason": "Made up."}
    decisions = [{"finding": finding.id, **decision} for finding in undecided.with_status("review")]
    return compliance.check(dossier | {"decisions": decisions})


def test_the_positive_ignition_example_passes_and_says_that_it_rests_on_a_proposal() -> None:
    result = compliance.check(EXAMPLES / "heavy-duty-hydrogen.yaml")
    assert result.verdict == "pass"
    assert float(result.finding("limit/etc/H2/nox").value) == pytest.approx((19 * 1.1 + 2.3) / 20 * 1.15)
    page = compliance.render(result, "html").decode()
    assert "come from a proposal" in page
    assert "Measured with regeneration" in page


def test_the_compression_ignition_example_fails_on_its_five_points_whatever_is_decided() -> None:
    result = with_every_review_accepted(example("heavy-duty-hydrogen-fails.yaml"))
    assert {finding.id for finding in result.findings if finding.status not in ("pass", "not_applicable")} == {
        "approval_letters",
        "limit/etc/H2/nox",
        "condition/sampling/dew_point",
        "method/esc/H2/dry_to_wet",
        "obd/monitor/egr_cooling",
    }
    assert result.verdict == "fail"


def paths(tree: Any, above: tuple[Any, ...] = ()) -> list[tuple[Any, ...]]:
    items = tree.items() if isinstance(tree, dict) else enumerate(tree) if isinstance(tree, list) else ()
    return [path for key, value in items for path in ((*above, key), *paths(value, (*above, key)))]


def without(tree: Any, path: tuple[Any, ...]) -> Any:
    copy = tree.copy()
    if len(path) == 1:
        del copy[path[0]]
    else:
        copy[path[0]] = without(copy[path[0]], path[1:])
    return copy


def test_no_decision_stands_in_for_an_input_that_is_needed() -> None:
    dossier = example("heavy-duty-hydrogen.yaml")
    del dossier["decisions"]
    dispensable = {
        ".".join(map(str, path))
        for path in paths(dossier)
        if with_every_review_accepted(without(dossier, path)).verdict == "pass"
    }
    assert dispensable == {
        *("format", "id", "approval", "vehicle.manufacturer", "vehicle.reference_mass", "vehicle.powertrain"),
        "vehicle.equipment.exhaust_sensors",  # its oxygen sensors are such sensors
        *("tests.0.with_regeneration", "tests.0.calculation.dry", "tests.0.calculation.dry.nox"),
        "tests.4",  # conformity of production
        "test_conditions.carbon_flow.conducted",  # its flows are given
        "fuel_analyses.0.certificate",
        "information.low_fuel.requested",  # its pressure is given
    }

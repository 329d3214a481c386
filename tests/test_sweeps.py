"""Each passing example with one input changed. What still passes must have its reason here."""

import re
from decimal import ROUND_DOWN, Context, Decimal

import pytest
from conftest import EXAMPLES, PASSING, WLTP, changed, example_data, swept_places

import compliance

NUMBER = re.compile(r"([<>]?)(-?[0-9.]+(?:e[0-9]+)?)(.*)")

ON_THE_PARENT_ALONE = {
    r"parent\.(declared|information|tests\.(type2|type3|obd|in_service|consumption))\..*"
    r"|parent\.(approval|vehicle\.(daytime_lamps\..*|obd_stage|secondary_air)) = .*": "it does not bear on the "
    "parent's type 1 results",
}
HARMLESS_CHOICES = ON_THE_PARENT_ALONE | {
    r"(parent\.)?tests\.(type2|type3|type5|obd|in_service)\.fuel = (G25|H2G25|LPG-B)": "either gas of a pair will do",
    r"tests\.obd\.fuel = (E85|G20|H2G20|LPG-A)": "either fuel will do, as no particulate threshold binds",
    r"parent\.tests\.type5\.fuel = H2G20": "the parent takes assigned factors, so no result rests on this entry",
    r"tests\.type5\.method = bench_ageing": "both methods measure the factors",
    r"tests\.production\.test = .*": "a run without results that nobody asks for",
    r"(parent\.vehicle|vehicle|information)\.fuels = h2ng": "H2NG implies natural gas",
    r"vehicle\.fuels = petrol": "a plug-in hybrid need not list electricity",
    r"vehicle\.category = (M2|M3|N1|N2)": "the results meet that category's limits too, and nothing shows which it is",
    r"stage = (B1|C)": "the results meet the limits of that row too",
    r"parent\.vehicle\.powertrain = hybrid": "a hybrid without mains charging has the same type 1 test",
    r"vehicle\.powertrain = (hybrid|plug_in_hybrid)": "UN R49 approves the engine, whatever else drives the vehicle",
    r"vehicle\.strokes = two": "it lowers the smoke limit, which is still met",
    r"vehicle\.gas_system\.metering = central": "it is compared only when a member names this parent",
    r"vehicle\.(turbocharged|daytime_lamps\.required) = no": "what it switches off is met all the same",
    r"(information\.low_fuel\.requested|test_conditions\.carbon_flow\.conducted) = no": "the figures are judged anyway",
    r"vehicle\.equipment\.exhaust_sensors = no": "the oxygen sensors call for the same monitor",
}
ANOTHER_RESULT = "it is another possible result within its limit, and nothing else in the dossier restates it"
HARMLESS_CUTS = ON_THE_PARENT_ALONE | {
    r"(parent\.)?tests\.type1\.(co|thc|nmhc|nox|pn|petrol_time) = .*": ANOTHER_RESULT,
    r"tests\.type1\.bag\.(co|co2|thc|nox|humidity|pressure|saturation_pressure|volume) = .*": ANOTHER_RESULT,
    r"tests\.type2\.(co2|hc|o2|high_idle_speed|lambda) = .*": ANOTHER_RESULT,
    r"tests\.(type6|obd|smoke|etc)\..*|tests\.in_service\.interval = .*": ANOTHER_RESULT,
    r"test_conditions\.(sampling|run_in|co_interference)\..*": ANOTHER_RESULT,
    r"(parent\.)?fuel_analyses\.(H2|E5|B5|E75|E85|LPG-A|LPG-B)\.(?!purity|ethanol|fame|c4).*": ANOTHER_RESULT,
    r"tests\.consumption\.(co|thc|co2|charge_energy|electric_energy) = .*": "a lower result confirms what is declared",
    r"tests\.type5\.aged\..*": "the factor used is then higher than the test asks for",
    r"(deterioration|regeneration)\.(co|co2|thc|nox|pm) = 1": "the measurements behind it are not in the dossier",
    r"declared\.(urban|extra_urban) = .*": "the combined figure still lies between the two",
    r"information\.(battery|motor|low_fuel)\..*|information\.electric_range = .*": "it describes another vehicle",
    r"(parent\.)?vehicle\.(engine_capacity|power|reference_mass) = .*": "it describes another vehicle",
}
HARMLESS_THOUSANDTHS = ON_THE_PARENT_ALONE | {
    r"tests\.type3\.pressure_.*": "only its sign counts",
    r"tests\.type1\.bag\.air\.(co|nox) = .*": "a cleaner background raises the result",
    r"test_conditions\.co_interference\.response = .*": "a sound analyser responds with next to nothing",
    r"(parent\.)?fuel_analyses\.H2\.(hydrocarbons|methane|water|oxygen|nitrogen|argon|sulphur) = .*": "hydrogen from "
    "electrolysis can be that much purer, and may be used in an engine",
}
NEAR_ZERO = "it may truly be next to zero"
HARMLESS_UNDER_WLTP = {
    "switching a choice": {
        r"vehicle\.(direct_injection|sealed_tank) = no": "what it switches off is met all the same",
        r"vehicle\.tank_material = (metal|multilayer)": "either takes the assigned permeability",
        r"stage = Euro 6e-bis(-FCM)?": "a later stage may be asked for early, and the results meet it",
        r"individuals\.(tyre_category = C2|(rear_)?tyre_class = [AB])": "better tyres; a higher CO2 may be stated",
    },
    "cutting to one digit": {
        r"(road_loads|individuals|interpolation)\..*|vehicle\.top_speed = .*": "it describes another vehicle",
        r"tests\.(type1\.(cycles\.)?|atct\.)(co|thc|nmhc|nox|pm|pn) = .*|tests\.type4\..*": ANOTHER_RESULT,
        r"tests\.(type1|atct)\.(validity\..*|(cycles\.)?phases\.low\.battery = .*)": ANOTHER_RESULT,
        r"tests\.rde\..*|correction_tests\..*": ANOTHER_RESULT,
        r"tests\.type1\.(charge_energy|cycles\.phases\.low\.distance) = .*": ANOTHER_RESULT,
        r"tests\.type5\.fresh\.pn = .*": "the aged result is still the lower, so the factor stays 1",
        r"tests\.type1\.remaining_energy = .*": ANOTHER_RESULT,
        r"declared\.electric_range = .*": "a lower range may be declared",
        r"tests\.type1\.(cycles\.)?phases\.low\.co2 = .*": "a lower result confirms what is declared",
    },
    "dividing by 1000": {
        r"road_loads\.[HL]\.f1 = .*|interpolation\.nv_difference = .*|individuals\.drag = .*": NEAR_ZERO,
        r"tests\.(type1|atct)\.(validity\.iwr|phases\.low\.battery) = .*": NEAR_ZERO,
        r"tests\.type1\.cycles\.phases\.low\.battery = -0.088 Wh": "in the confirmation cycle, " + NEAR_ZERO,
        r"tests\.type4\.puff_loss_overflow = .*|correction_tests\.balance = .*": NEAR_ZERO,
        r"tests\.(type1\.cycles|rde\.(urban|total))\.pn = .*": "behind a good filter there can be that few",
        r"tests\.rde\.(urban|total)\.co2 = .*": "a plug-in hybrid may emit next to none, which earns no allowance",
    },
}


def inputs_of(name):
    """Each single value of the example: its path, its place in words, its declaration and its text."""
    data, dossier = example_data(name), compliance.load_dossier(EXAMPLES / name)
    for path, text in swept_places(name, data):
        if isinstance(text, str) and "decisions" not in path:
            group, words = dossier.record, []
            *above, key = path[:-1] if isinstance(path[-1], int) else path
            for step in above:
                group = group[step] if isinstance(step, int) else group.values[step]
                words += [step] if isinstance(step, str) else [group.field.key]
            place = ".".join([*dict.fromkeys(filter(None, words)), key]).replace("family.parents", "parent")
            yield path, place, group.field.fields[key], text


def still_passing(name, changes):
    data = example_data(name)
    return {
        f"{place} = {new}"
        for path, place, field, text in inputs_of(name)
        for new in changes(field, text)
        if compliance.check(changed(data, path, new)).verdict == "pass"
    }


def other_choices(field, text):
    words = ("yes", "no") if field.type == "yes/no" else field.choices if field.type in ("choice", "choices") else ()
    return [word for word in words if word != text]


def with_number(change):
    def changes(field, text):
        match = NUMBER.fullmatch(text) if field.type in ("number", "count") else None
        new = match and change(Decimal(match[2]))
        return [f"{match[1]}{new:f}{match[3]}"] if match and new != Decimal(match[2]) else []

    return changes


SWEEPS = {
    "switching a choice": (other_choices, HARMLESS_CHOICES),
    "cutting to one digit": (with_number(Context(prec=1, rounding=ROUND_DOWN).plus), HARMLESS_CUTS),
    "dividing by 1000": (with_number(lambda number: number / 1000), HARMLESS_THOUSANDTHS),
}


@pytest.mark.parametrize("name", [*PASSING, *WLTP])
@pytest.mark.parametrize("sweep", SWEEPS)
def test_a_change_without_a_reason_ends_the_pass(sweep, name):
    changes, reasons = SWEEPS[sweep]
    reasons = reasons | HARMLESS_UNDER_WLTP[sweep] if name in WLTP else reasons
    passing = sorted(still_passing(name, changes))
    assert [change for change in passing if not any(re.fullmatch(pattern, change) for pattern in reasons)] == []

"""Writes the made-up trips beside this file, and the tiny ones of the rule tests.

    python examples/trips/make_trips.py

No vehicle was driven: the speeds are drawn at random, and the emissions come from a toy model of a diesel car.
"""

import math
import random
from itertools import pairwise
from pathlib import Path

HERE = Path(__file__).resolve().parent
RULE_TESTS = HERE.parents[1] / "rules" / "eu-2017-1151" / "rde-trips"
HEADER_ROWS = 197

COLUMNS = {  # label, source and unit
    "speed": ("Vehicle speed", "GPS", "km/h"),
    "ecu_speed": ("Vehicle speed", "ECU", "km/h"),
    "altitude": ("Altitude", "GPS", "m"),
    "sensor_altitude": ("Altitude", "Sensor", "m"),
    "temperature": ("Ambient temperature", "Sensor", "K"),
    "co_ppm": ("CO concentration", "Analyser", "ppm"),
    "co2_ppm": ("CO2 concentration", "Analyser", "ppm"),
    "nox_ppm": ("NOx concentration", "Analyser", "ppm"),
    "pn_per_m3": ("PN concentration", "Analyser", "#/m3"),
    "flow": ("Exhaust mass flow rate", "EFM", "kg/s"),
    "hourly_flow": ("Exhaust mass flow rate", "EFM", "kg/h"),
    "ecu_flow": ("Exhaust mass flow rate", "ECU", "kg/h"),
    "co": ("CO mass", "Analyser", "g/s"),
    "co2": ("CO2 mass", "Analyser", "g/s"),
    "nox": ("NOx mass", "Analyser", "g/s"),
    "pn": ("PN", "Analyser", "#/s"),
    "active": ("Gas measurement active", "PEMS", "active (1); inactive (0); error (>1)"),
    "rpm": ("Engine speed", "ECU", "rpm"),
    "coolant": ("Engine Coolant temperature", "ECU", "K"),
    "regeneration": ("Regeneration status", "ECU", "-"),
}


def analyser(name, offset, unit, span, drift):
    return {
        81 + offset: (f"Span reference value {name}", unit, span),
        96 + offset: (f"Pre-test zero response {name}", unit, 0),
        105 + offset: (f"Pre-test span response {name}", unit, span),
        114 + offset: (f"Post-test zero response {name}", unit, drift),
        123 + offset: (f"Post-test span response {name}", unit, span + 4 * drift),
    }


HEADER = {
    1: ("TEST ID", "code", "MADE-UP"),
    11: ("Odometer value at test start", "km", 4180),
    13: ("Vehicle category", "category", "M1"),
    15: ("Ignition type", "PI/CI", "CI"),
    16: ("Engine rated power", "kW", 96),
    21: ("Fuel type", "gasoline/diesel", "diesel"),
    27: ("Type-approval CO2 emissions", "g/km", 141.2),
    28: ("CO2 emissions in WLTC mode Low", "g/km", 168),
    29: ("CO2 emissions in WLTC mode Mid", "g/km", 134),
    30: ("CO2 emissions in WLTC mode High", "g/km", 123),
    31: ("CO2 emissions in WLTC mode Extra High", "g/km", 151),
    32: ("Vehicle test mass", "kg", 1710),
    40: ("Propulsion type", "ICE/NOVC-HEV/OVC-HEV", "ICE"),
    42: ("Engine condition at test start", "cold/warm", "cold"),
    **analyser("CO", 5, "ppm", 5000, 6),
    **analyser("CO2", 6, "%", 16, 0.02),
    **analyser("NO", 7, "ppm", 1000, 1),
    100: ("Pre-test zero response PN", "#", 300),
    118: ("Post-test zero response PN", "#", 450),
    135: ("PEMS validation - results PN", "#/km", "6e9"),
    136: ("PEMS validation - results CO", "mg/km", 9),
    137: ("PEMS validation - results CO2", "g/km", 3.1),
    138: ("PEMS validation - results NOX", "mg/km", -2.4),
}


def exchange_file(columns, header=HEADER):
    """A single value in place of a column's list holds throughout. None is a gap."""
    count = max(len(values) for values in columns.values() if isinstance(values, list))
    cells = [range(count), *(v if isinstance(v, list) else [v] * count for v in columns.values())]
    labels, sources, units = zip(("Time", "trip", "s"), *(COLUMNS.get(key, key) for key in columns), strict=True)
    head = ["{},[{}],{}".format(*header[row]) if row in header else "" for row in range(1, HEADER_ROWS + 1)]
    rows = [labels, sources, [f"[{unit}]" for unit in units], *zip(*cells, strict=True)]
    return "\n".join([*head, *(",".join("" if cell is None else str(cell) for cell in row) for row in rows), ""])


def speeds(seconds=5520, first_wait=6, motorway_pace=0.45):
    """Town, country road and motorway. `motorway_pace` is its acceleration in km/h a second."""
    chance, trace = random.Random(1), [0.0] * first_wait

    def go_to(target, pace, hold):
        steps = max(1, round(abs(target - trace[-1]) / pace))
        trace.extend([trace[-1] + (target - trace[-1]) * (step + 1) / steps for step in range(steps)])
        trace.extend([target] * hold)

    while len(trace) < 0.6 * seconds:
        for _ in range(2):
            go_to(chance.uniform(22, 54), chance.uniform(2, 4), chance.randrange(8, 25))
        go_to(0, 4, chance.randrange(5, 25))
    while len(trace) < 0.83 * seconds:
        go_to(chance.uniform(63, 88), chance.uniform(0.8, 1.6), chance.randrange(5, 20))
    while len(trace) < seconds - 40:
        go_to(chance.uniform(98, 128), motorway_pace, chance.randrange(5, 15))
    del trace[seconds - 40 :]
    go_to(0, 4, 40)
    return [round(speed, 1) for speed in trace[:seconds]]


def driven(trace):
    """The columns that the rules need."""
    names = ("altitude", "flow", "co", "co2", "nox", "pn", "rpm", "coolant")
    rows, way = [], 0.0
    for second, (before, speed) in enumerate(pairwise([0, *trace])):
        v, cold = speed / 3.6, math.exp(-second / 150)
        way += v
        kilowatts = max(0, v * (130 + 0.42 * v * v + 1710 * (speed - before) / 3.6)) / 1000
        co2 = 0.55 + 0.03 * v + 0.18 * kilowatts
        rows.append(
            (
                round(210 + 45 * math.sin(way / 7000) + 6 * math.sin(way / 900), 1),
                round(0.004 + co2 / 170, 3),
                f"{co2 * (1 + 20 * cold):.0f}e-4",
                round(co2, 2),
                f"{co2 * (20 + 0.25 * kilowatts + 150 * cold):.0f}e-5",
                f"{co2 * 3:.0f}e8",
                800 + 10 * round(speed),
                round(363 - 75 * math.exp(-second / 330)),
            )
        )
    return {"speed": trace, "temperature": 288, **dict(zip(names, map(list, zip(*rows, strict=True)), strict=True))}


STEADY = {"altitude": 100, "temperature": 293.15, "flow": 0.02, "rpm": 1500}
MASSES = {"co": 0.002, "co2": 2, "nox": 0.001, "pn": "1e9"}
CONCENTRATIONS = {"co_ppm": 100, "co2_ppm": 100000, "nox_ppm": 100, "pn_per_m3": "1e11"}
HILL = [120.3, 120.5, 120.7, 121, 121, 121, 122, 124, 126, 128, 129, 130, 131, 132.5, 131, 129, 127, 125, 124, 122]

# Each is worked out by hand in the rule tests. Values come in pairs: one on a threshold, and one just past it.
TINY = {
    "five-seconds": {"speed": [0, 3.6, 10.8, 18, 18], **STEADY, **CONCENTRATIONS},
    "masses-too-low": {"speed": [36] * 4, **STEADY, **CONCENTRATIONS, **MASSES, "co": 0.00195},
    "speeds": {
        "speed": [0.99, 1, 60, 60.01, 80, 80.01, 90, 90.01, 100, 100.01, 145, 145.01],
        "ecu_speed": 76,
        **STEADY,
        **MASSES,
    },
    "gentle": {"speed": [0, 0, 0.72, 0.73, 0.73], **STEADY, **MASSES},
    "brisk": {"speed": [98.7, 98.7, 101.3, 104.1, 106.7, 109.3, 109.3], **STEADY, **MASSES},
    "temperatures": {
        **STEADY,
        **MASSES,
        "speed": 36,
        "temperature": [266.14, 266.15, 271.14, 271.15, 273.14, 273.15, 276.14, 276.15, 303.15, 303.16, 308.15, 308.16]
        + [311.15, 311.16],
    },
    "altitudes": {**STEADY, **MASSES, "speed": 36, "altitude": [700, 700.1, 1300, 1300.1]},
    "engine-off": {
        **MASSES,
        "altitude": 100,
        "temperature": 293.15,
        "speed": [1, 36, 36, 36, 36, 36, 36, 36, 36, 1],
        "rpm": [0, 0, 50, 49, 49, 800, 800, 800, 0, 0],
        "hourly_flow": [0, 0, 0.5, 2.99, 3, 2.99, 1.49, 20, 0, 0],
        "coolant": [300, 300, 300, 343.14, 343.15, 340, 340, 340, 340, 340],
        "regeneration": [0, 0, 0, 0, 0, 0, 0, 1, 0, 0],
    },
    "interrupted": {
        **MASSES,
        "temperature": 293.15,
        "ecu_speed": [0, 0, 36, None, 36, 36, 36, 36, 36, 36],
        "sensor_altitude": [100, 100, 100, 101, None, None, 104, 105, 106, 107],
        "ecu_flow": [10, 10, 20, 20, 20, 20, 1.49, 1.5, 20, 20],
        "active": [1, 1, 1, 1, 0, 1, 1, 2, 1, 1],
        "coolant": 343.16,
    },
    "left-out": {
        "altitude": 100,
        "temperature": 293.15,
        "speed": [1.01, 36, 36, 36],
        "rpm": [0, 1500, 0, 1500],
        "hourly_flow": [10, 48.995, 2, 48.995],
        "nox_ppm": [1, 1000, 1000, 1000],
        "co2_ppm": [100, 100000, 100000, 100000],
        "regeneration": 0,
    },
    "silent-columns": {
        "speed": 3.6,
        "flow": [0] + [0.02] * 602,
        "temperature": 293,
        "rpm": [0] + [800] * 602,
        "altitude": [None] * 121 + [9] * 481 + [8],
        "nox": [0] * 601 + [0.001] * 2,
        "pn": [0] * 602 + ["1e9"],
    },
    "negative-readings": {
        **STEADY,
        "speed": [45, 45, 90],
        "nox": [-0.0002, 0.001, -0.0001],
        "pn": ["4e9", "4e9", "-3.01e9"],
    },
    "masses-just-agree": {**STEADY, "speed": [36] * 2, "pn": "1e9", "pn_per_m3": 66074015000},
    "idling": {
        "speed": [0, 0, 0, 0, 0, 0, 0.99, 1],
        "hourly_flow": [2.99, 3, 5, 7, 9, 11, 13, 20],
        "rpm": 800,
        "coolant": [343.15] + [344] * 7,
        "altitude": 100,
        "sensor_altitude": 101,
    },
    "electric": {**STEADY, "speed": [36] * 2, "rpm": 0, "flow": 0, "altitude": 0, "sensor_altitude": 100},
    "creeping": {**STEADY, "speed": [0, 3.6, 0], "ecu_speed": [0, 3.6, 3.6]},
    "steep": {**STEADY, "speed": 36, "altitude": [100, 107.07107, 114.14215]},
    "ends-without-altitude": {**STEADY, "speed": 36, "altitude": [None, 100, 101, None]},
    "climb-out-of-town": {**STEADY, "speed": [0, 36, 72], "altitude": [100, 100.1, 100.3]},
    "van-on-the-bounds": {
        **STEADY,
        "speed": [30, 81, 37.64, 81, 45.28, 78, 30, 108, 35.1996, 108, 40.3992, 92, 30, 92, 20],
    },
    "dynamics-on-the-bounds": {
        **STEADY,
        "speed": [30, 81, 37.867392, 81, 45.734784, 61.8, 30, 108, 30.9] + [108, 31.8] * 9,
    },
    "dynamics-past-the-bounds": {**STEADY, "speed": [30, 81, 37.8, 81, 45.6, 62.1, 30, 108, 30.9] + [108, 31.8] * 10},
    "windows-under-half": {**STEADY, "speed": 36, "co2": [1.449] * 50 + [1.499] * 51},
    "spike": {**STEADY, **MASSES, "speed": [11, 12, 13, 14], "altitude": [125.2, 100.8, 132.4, 132.5]},
    "hill": {**STEADY, **MASSES, "speed": [0] + [144] * 19 + [140.4], "altitude": [*HILL, 121.2]},
    "climb": {**STEADY, **MASSES, "speed": [0] + [36] * 50, "altitude": [100 + n / 10 for n in range(51)]},
    "on-the-bounds": {
        **STEADY,
        **MASSES,
        "speed": [0] * 30 + [36] * 70,
        "altitude": [100] * 30 + [round(100 + 0.12 * n, 2) for n in range(1, 71)],
        "active": [1] * 99 + [0],
        "nox_ppm": [100] * 99 + [2000],
        "co_ppm": [100] * 99 + [10001],
    },
    "many-stops": {**STEADY, **MASSES, "speed": [0] * 4 + [36] * 9 + [100, 146, 147]},
    "one-second-each": {**STEADY, **MASSES, "speed": [36, 72, 108], "coolant": [300, 344, 344]},
    "low-powered": {**STEADY, **MASSES, "speed": [90, 92, 96, 98, 90]},
    "no-speed": {**STEADY, **MASSES, "rpm": [1500] * 2},
    "windows": {
        **STEADY,
        **MASSES,
        "speed": [0.9, 36, 36, 36, 36, 44.9, 45, 72, 72, 79.9, 80, 144.9, 145],
        "co2": [9, 0.749, 0.751, 1.449, 1.451, 1.25, 1.25, 2.799, 2.801, 3.3, 3.3, 6, 6],
    },
}
ODD_HEADER = {
    15: ("Ignition type", "PI/CI", "PI"),
    18: ("Engine displacement", "ccm", 1500),
    42: ("Engine condition at test start", "cold/warm", "cold"),
    50: ("CO2 emission on charge sustaining", "g/km", 150),
    63: ("Soaking maximum temperature", "K", 275.15),
    64: ("Soaking minimum temperature", "K", 270.15),
    65: ("Soaking in extended conditions", "yes/no", "Yes"),
    **analyser("NO", 7, "ppm", 200, 3),
    **analyser("NO2", 8, "ppm", 1000, 5),
    **analyser("THC", 0, "ppm", 1000, 10.1),
    138: ("PEMS validation - results NOX", "mg/km", 18),
    143: ("PEMS validation - results CO", "% of the laboratory reference", 15),
    145: ("PEMS validation - results NOX", "% of the laboratory reference", 15),
    153: ("Ki used", "none/additive/multiplicative", "additive"),
}
MILD_SOAK = {**HEADER, **{row: ODD_HEADER[row] for row in (63, 65)}, 64: ("Soaking minimum temperature", "K", 273.15)}
HEADERS = {
    "interrupted": ODD_HEADER,
    "gentle": MILD_SOAK,
    "creeping": {
        1: HEADER[1],
        16: ("Engine rated power", "kW", 103),
        101: ("Pre-test zero response CO", "ppm", 2),
        105: ("Pre-test span response THC", "ppm", 1000),
        119: ("Post-test zero response CO", "ppm", 6),
        124: ("Post-test span response CH4", "ppm", 1000),
        136: ("PEMS validation - results CO", "mg/km", 0),
        137: ("PEMS validation - results CO2", "g/km", 3),
        138: ("PEMS validation - results NOX", "mg/km", 2),
        143: ("PEMS validation - results CO", "% of the laboratory reference", 0),
        145: ("PEMS validation - results NOX", "% of the laboratory reference", 1),
    },
    "electric": {1: HEADER[1]},
    "on-the-bounds": {
        **MILD_SOAK,
        11: ("Odometer value at test start", "km", 3000),
        63: ("Soaking maximum temperature", "K", 303.15),
        118: ("Post-test zero response PN", "#", 5000),
    },
    "many-stops": {
        **HEADER,
        11: ("Odometer value at test start", "km", 2999),
        54: ("Source of exhaust mass flow rate", "EFM/sensor/ECU", "ECU"),
        64: MILD_SOAK[64],
        100: ("Pre-test zero response PN", "#", 5001),
    },
    "one-second-each": {**HEADER, 54: ("Source of exhaust mass flow rate", "EFM/sensor/ECU", "EFM")},
}


def all_files():
    invalid = speeds(first_wait=75, motorway_pace=9)
    files = {HERE / "valid.csv": exchange_file(driven(speeds())), HERE / "invalid.csv": exchange_file(driven(invalid))}
    for name, columns in TINY.items():
        files[RULE_TESTS / f"{name}.csv"] = exchange_file(columns, HEADERS.get(name, HEADER))
    return files


if __name__ == "__main__":
    for path, text in all_files().items():
        path.write_text(text, encoding="utf-8", newline="\n")

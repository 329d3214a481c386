"""How long a trip on the road takes to evaluate, against Python's csv module reading its file, and how that grows.

    python benchmarks/trips.py

The file is a made-up trip of two hours in all 52 columns of the data exchange file, with the digits that an
instrument writes. Times are CPU times in one process, from the dossier's file to its result, with the rules loaded.
Drawing the report is no part of it.
"""

import csv
import random
import runpy
import shutil
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from measuring import EXAMPLES, conclude

import compliance

TWO_HOURS, WIDTH, REPEATS = 7200, 52, 5
MAKER = runpy.run_path(str(EXAMPLES / "trips" / "make_trips.py"))
EMPTY_COLUMNS = 16  # as for the hydrocarbons, which few instruments measure


def write_trip(folder: Path, seconds: int) -> Path:
    chance = random.Random(seconds)

    def noisy(values: list[object]) -> list[str]:
        return [f"{float(str(value)) * chance.uniform(0.9995, 1.0005):.9g}" for value in values]

    columns = MAKER["driven"](MAKER["speeds"](seconds)) | {"temperature": [288] * seconds}
    for gas, u in (("co", 0.000969), ("co2", 0.001523), ("nox", 0.001593)):
        columns[f"{gas}_ppm"] = [
            float(mass) / u / flow for mass, flow in zip(columns[gas], columns["flow"], strict=True)
        ]
    columns["ecu_speed"] = columns["speed"]
    columns = {name: noisy(values) for name, values in columns.items()} | {"active": 1}
    for number in range(WIDTH - 1 - len(columns)):
        columns[f"Other {number}", "ECU", "%"] = None if number < EMPTY_COLUMNS else noisy([50] * seconds)
    folder.mkdir()
    (folder / "valid.csv").write_text(MAKER["exchange_file"](columns), encoding="utf-8")
    return Path(shutil.copy(EXAMPLES / "trips" / "valid.yaml", folder))


def read_with_csv(dossier: Path) -> None:
    with dossier.with_suffix(".csv").open(encoding="utf-8", newline="") as file:
        list(csv.reader(file))


def evaluate(dossier: Path) -> None:
    result = compliance.check(dossier)
    if result.errors or result.finding("trip/B7/urban/windows").value is None:
        raise SystemExit(f"The trip was not evaluated: {result.errors}")


def cpu_time(work: Callable[[Path], None], dossier: Path) -> float:
    start = time.process_time()
    work(dossier)
    return time.process_time() - start


def main() -> int:
    with tempfile.TemporaryDirectory() as name:
        short, long = (write_trip(Path(name) / str(seconds), seconds) for seconds in (TWO_HOURS, 10 * TWO_HOURS))
        jobs = ((read_with_csv, short), (evaluate, short), (evaluate, long))
        rounds = [[cpu_time(*job) for job in jobs] for _ in range(REPEATS)]
        size = short.with_suffix(".csv").stat().st_size
    reading, once, tenfold = map(min, zip(*rounds, strict=True))
    print(f"{size / 1e6:.1f} MB: csv {reading:.3f} s, evaluated {once:.3f} s; ten times the samples {tenfold:.3f} s")
    return conclude(
        [
            (f"a two-hour trip: {once / reading:.1f} times as long as csv (at most 10)", once <= 10 * reading),
            (f"ten times the samples: {tenfold / once:.1f} times as long (at most 12)", tenfold <= 12 * once),
        ]
    )


if __name__ == "__main__":
    sys.exit(main())

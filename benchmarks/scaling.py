"""How time and memory grow with the number of dossiers, and time with the number of runs in one dossier.

    python benchmarks/scaling.py [DOSSIERS [RUNS]]

Start-up would hide part of the growth, so it is left out of every time.
"""

import random
import sys
import tempfile
import time
from pathlib import Path

from measuring import CHECK, EXAMPLES, best_of, conclude, require_passes, varied, write_dossiers

import compliance

REPEATS = 3
ONE_OF_EACH = 13  # dossiers: enough to load and compile all the rules that the others use


def by_dossiers(folder: Path, count: int) -> tuple[float, float]:
    """The growth of time and of peak memory, of the command writing JSON Lines on one core."""
    counts = (ONE_OF_EACH, ONE_OF_EACH + count, ONE_OF_EACH + 10 * count)
    commands = [(*CHECK, write_dossiers(folder, n), "--jobs", "1", "-o", folder / f"{n}.jsonl") for n in counts]
    start_up, few, many = runs = best_of(REPEATS, commands, folder)
    for number, run in zip(counts, runs, strict=True):
        require_passes(folder / f"{number}.jsonl", number)
        print(f"{number:>6,} dossiers  {run.seconds:6.2f} s  peak memory {run.megabytes:.0f} MB")
    return (many.seconds - start_up.seconds) / (few.seconds - start_up.seconds), many.megabytes / few.megabytes


def with_runs(folder: Path, count: int) -> Path:
    """The petrol example with more runs: each one-line entry under `tests` in turn, with its results varied."""
    head, tests, tail = (EXAMPLES / "columns" / "01-petrol.yaml").read_text(encoding="utf-8").partition("\ntests:\n")
    entries, chance = [line for line in tail.splitlines(True) if line.startswith("  - {test:")], random.Random(count)
    more = "".join(varied(entries[number % len(entries)], number, chance) for number in range(count))
    path = folder / "runs" / f"{count}.yaml"
    path.parent.mkdir(exist_ok=True)
    path.write_text(head + tests + more + tail, encoding="utf-8")
    return path


def by_runs(folder: Path, count: int) -> float:
    """The growth of time, file to JSON, through the library."""
    paths = {number: with_runs(folder, number) for number in (count, 10 * count)}
    times: dict[int, list[float]] = {number: [] for number in paths}
    for _ in range(3 * REPEATS):
        for number, path in paths.items():
            start = time.perf_counter()
            result = compliance.check(path)
            compliance.render(result, "json")
            times[number].append(time.perf_counter() - start)
            if result.errors:
                raise SystemExit(f"The dossier was refused: {result.errors[0]}")
            del result  # freeing a large result is no part of checking the next
    for number, seconds in times.items():
        print(f"{number:>6,} runs      {min(seconds):6.3f} s")
    return min(times[10 * count]) / min(times[count])


def main() -> int:
    dossiers, runs = (int(sys.argv[n]) if len(sys.argv) > n else default for n, default in ((1, 520), (2, 200)))
    with tempfile.TemporaryDirectory() as name:
        (longer, larger), longer_by_runs = by_dossiers(Path(name), dossiers), by_runs(Path(name), runs)
    return conclude(
        [
            (f"ten times the dossiers: {longer:.1f} times as long (at most 11)", longer <= 11),
            (f"ten times the dossiers: {larger:.2f} times the memory (at most 1.2)", larger <= 1.2),
            (f"ten times the runs: {longer_by_runs:.1f} times as long (at most 11)", longer_by_runs <= 11),
        ]
    )


if __name__ == "__main__":
    sys.exit(main())

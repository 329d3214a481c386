"""Complete dossiers a second, file to JSON Lines, on one core and on two.

    python benchmarks/throughput.py [DOSSIERS]

Each figure is of the whole command, start-up included.
"""

import sys
import tempfile
from pathlib import Path

from measuring import CHECK, best_of, conclude, require_passes, write_dossiers

REPEATS = 5
# PyYAML's C parser on the same files, with the fuel analyses that they name, and no typing of scalars.
ONLY_PARSE = """
import pathlib, sys, yaml
for path in sorted(pathlib.Path(sys.argv[1]).iterdir()):
    for named in yaml.load(path.read_bytes(), yaml.CBaseLoader).get("fuel_analyses", ()):
        if isinstance(named, str):
            yaml.load((path.parent / named).read_bytes(), yaml.CBaseLoader)
"""


def main() -> int:
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 2600
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        dossiers, outputs = write_dossiers(folder, count), {jobs: folder / f"{jobs}.jsonl" for jobs in "12"}
        checks = [(*CHECK, dossiers, "--jobs", jobs, "-o", output) for jobs, output in outputs.items()]
        parse, one, two = best_of(REPEATS, [(sys.executable, "-c", ONLY_PARSE, dossiers), *checks], folder)
        for output in outputs.values():
            require_passes(output, count)
    for label, (seconds, *_) in (("only parsing the YAML", parse), ("one core", one), ("two cores", two)):
        print(f"{count:,} dossiers, {label:<22}{seconds:6.2f} s  {count / seconds:>6,.0f} a second")
    print(f"checking takes {one.seconds / parse.seconds:.1f} times as long as only parsing")
    gain = one.seconds / two.seconds
    return conclude([(f"two cores: {gain:.2f} times as many (at least 1.6)", gain >= 1.6)])


if __name__ == "__main__":
    sys.exit(main())

"""A cold `check` of one dossier to HTML, against starting Python and importing the libraries that it needs.

    python benchmarks/start_up.py [REPEATS]

"Largest" can mean the longest file or the longest report, so both are timed, and the slower is judged.
"""

import sys
import tempfile
from pathlib import Path

from measuring import CHECK, EXAMPLES, conclude, in_turns

import compliance

BASELINE = (sys.executable, "-c", "from pydantic import BaseModel; import jinja2, yaml")


def largest_examples() -> list[Path]:
    dossiers = sorted([*EXAMPLES.glob("*.yaml"), *EXAMPLES.glob("columns/*.yaml")])
    longest_file = max(dossiers, key=lambda path: path.stat().st_size)
    longest_report = max(dossiers, key=lambda path: len(compliance.render(compliance.check(path), "html")))
    return list(dict.fromkeys((longest_file, longest_report)))


def main() -> int:
    repeats, examples = int(sys.argv[1]) if len(sys.argv) > 1 else 31, largest_examples()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        commands = [(*CHECK, example, "-o", folder / "report.html") for example in examples]
        # The median, as the shorter command is the likelier to have one lucky run.
        baseline, *checks = (runs[repeats // 2] for runs in in_turns(repeats, [BASELINE, *commands], folder))
    print(f"{baseline.seconds * 1000:5.0f} ms  Python with pydantic's BaseModel, jinja2 and yaml")
    for example, check in zip(examples, checks, strict=True):
        ratio = check.seconds / baseline.seconds
        print(f"{check.seconds * 1000:5.0f} ms  {example.relative_to(EXAMPLES)} to HTML: {ratio:.2f} times")
    ratio = max(checks).seconds / baseline.seconds
    return conclude([(f"a cold check: {ratio:.2f} times as long as the imports (at most 3)", ratio <= 3)])


if __name__ == "__main__":
    sys.exit(main())

"""A folder of dossiers on one core, to JSON Lines and to HTML, against the same under release 1e71b64.

    python benchmarks/against_release.py [DOSSIERS] [PYTHON]

PYTHON is an interpreter that has the release installed. Without it, the release is installed from this repository's
history into a scratch environment. Each figure is of the whole command, start-up included.
"""

import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

from measuring import EXAMPLES, conclude, require_passes, run, write_dossiers

RELEASE = "1e71b64"
REPEATS = 5
TARGETS = {"JSON": ("all.jsonl", 1.25), "HTML": ("reports/", 0.7)}


def from_history(folder: Path) -> Path:
    """The release's files. Its own examples are used, as both versions must pass them."""
    source = folder / "release"
    subprocess.run(["git", "clone", "-q", "--no-checkout", EXAMPLES.parent, source], check=True)
    subprocess.run(["git", "-C", source, "checkout", "-q", RELEASE], check=True)
    return source


def installed(source: Path, folder: Path) -> Path:
    subprocess.run([sys.executable, "-m", "venv", folder / "venv"], check=True)
    python = folder / "venv" / "bin" / "python"
    subprocess.run([python, "-m", "pip", "install", "-q", source], check=True)
    return python


def seconds(python: list[str | Path], dossiers: Path, output: str, count: int) -> float:
    with tempfile.TemporaryDirectory(dir=dossiers.parent) as name:
        target = f"{name}/{output}"
        taken = run([*python, "-m", "compliance", "check", dossiers, "--jobs", "1", "-o", target], dossiers.parent)
        if output.endswith(".jsonl"):
            require_passes(Path(target), count)
    return taken.seconds


def main() -> int:
    count, targets = int(sys.argv[1]) if len(sys.argv) > 1 else 1300, []
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        source = from_history(folder)
        # -P and an empty PYTHONPATH keep this checkout out of the release's sight.
        release = ["env", "PYTHONPATH=", sys.argv[2] if len(sys.argv) > 2 else installed(source, folder), "-P"]
        dossiers = write_dossiers(folder, count, source / "examples")
        for format, (output, target) in TARGETS.items():
            pythons = (release, [sys.executable])
            _, *turns = ([seconds(python, dossiers, output, count) for python in pythons] for _ in range(REPEATS + 1))
            before, now = map(min, zip(*turns, strict=True))
            print(f"{count:,} dossiers to {format}: at best {before:.2f} s under {RELEASE}, {now:.2f} s now")
            ratio = median(now / before for before, now in turns)  # neighbours in time share the machine's mood
            targets.append((f"a folder to {format}: {ratio:.2f} times as long (at most {target})", ratio <= target))
    return conclude(targets)


if __name__ == "__main__":
    sys.exit(main())

"""What the benchmarks of `check` share: timing a process, made-up dossiers, and the verdict on each target."""

import json
import os
import random
import re
import shutil
import subprocess
import sys
import time
from collections import Counter
from collections.abc import Sequence
from datetime import date, timedelta
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"
CHECK = (sys.executable, "-m", "compliance", "check")

_POLLUTANT = re.compile(r"\b((?:co|thc|nmhc|nox|pm): )([0-9.]+)(?= m?g/km)")


class Run(NamedTuple):
    seconds: float
    megabytes: float  # the peak of its largest process
    processor_seconds: float


def run(command: Sequence[str | Path], folder: Path) -> Run:
    """Python's bytecode and the store of checked rules are kept in `folder`, so after a first run they are there."""
    environment = {key: value for key, value in os.environ.items() if key != "PYTHONDONTWRITEBYTECODE"}
    environment["PYTHONPYCACHEPREFIX"] = str(folder / "bytecode")
    environment["XDG_CACHE_HOME"] = str(folder / "store")
    if "-o" in command:  # replacing an earlier run's output would time the file system, which flushes it first
        Path(command[command.index("-o") + 1]).unlink(missing_ok=True)
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, env=environment)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1, 3):  # the exit codes of verdicts
        raise SystemExit(f"Exit code {process.returncode}: {' '.join(map(str, command))}")
    return Run(
        seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10), usage.ru_utime + usage.ru_stime
    )


def in_turns(repeats: int, commands: Sequence[Sequence[str | Path]], folder: Path) -> list[list[Run]]:
    """The runs of each command, fastest first. They take turns, so that a busy moment does not fall on one alone."""
    rounds = [[run(command, folder) for command in commands] for _ in range(repeats)]
    return [sorted(runs) for runs in zip(*rounds, strict=True)]


def best_of(repeats: int, commands: Sequence[Sequence[str | Path]], folder: Path) -> list[Run]:
    return [runs[0] for runs in in_turns(repeats, commands, folder)]


def varied(text: str, number: int, chance: random.Random) -> str:
    """Another vehicle of the same kind: its own id, date, mass and results. It still passes."""

    def lowered(match: re.Match[str]) -> str:
        return f"{match[1]}{Decimal(match[2]) * chance.randrange(9800, 10000) / 10000:.5f}"

    text = re.sub(r"(?m)^id: .*", rf"\g<0>-{number}", text)
    text = re.sub(r"(?m)^date: \S+", f"date: {date(2013, 1, 1) + timedelta(chance.randrange(365))}", text)
    text = re.sub(r"reference_mass: \d+", f"reference_mass: {chance.randrange(1100, 2000)}", text)
    # The results of a durability test must go on giving the factors that the dossier states.
    lines = text.splitlines(keepends=True)
    return "".join(line if re.search("fresh:|aged:", line) else _POLLUTANT.sub(lowered, line) for line in lines)


def write_dossiers(folder: Path, count: int, examples: Path = EXAMPLES) -> Path:
    """A folder of varied copies of the complete example for each column of Figure I.2.4."""
    shutil.copytree(examples / "fuels", folder / "fuels", dirs_exist_ok=True)
    originals = [path.read_text(encoding="utf-8") for path in sorted((examples / "columns").glob("*.yaml"))]
    target, chance = folder / f"dossiers-{count}", random.Random(count)
    target.mkdir()
    for number in range(count):
        text = varied(originals[number % len(originals)], number, chance)
        (target / f"{number:06}.yaml").write_text(text, encoding="utf-8")
    return target


def require_passes(output: Path, count: int) -> None:
    """A dossier that was refused, or left half checked, would flatter the figure."""
    with output.open(encoding="utf-8") as lines:
        verdicts = Counter(json.loads(line)["verdict"] for line in lines)
    if verdicts != {"pass": count}:
        raise SystemExit(f"Expected {count} passes; found {dict(verdicts)}.")


def conclude(targets: Sequence[tuple[str, bool]]) -> int:
    for text, is_met in targets:
        print("met   " if is_met else "MISSED", text)
    return 0 if all(is_met for _, is_met in targets) else 1

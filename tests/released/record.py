"""Stores what a release offers, for test_released_*.py to hold later releases to.

Run it with the Python in which that release is installed, and never with a later one:

    RELEASE/bin/python tests/released/record.py tests/released/format-1 1e71b64

The folder must already hold the files that are written by hand: dossier.yaml with its parent, boat.yaml and rules/.
"""

import io
import os
import re
import subprocess
import sys
import tarfile
from collections import defaultdict
from pathlib import Path
from tempfile import TemporaryDirectory

import surface
import yaml

import compliance
from compliance.cli import run
from compliance.screening import Screening

# Both lists follow the release's docs/architecture.md: what it calls the API, and the other modules that it names.
API = ["compliance", "compliance.authoring", "compliance.screening", "compliance.verification", "compliance.web"]
NAMED = """
    api values values.quantity reading reading.tree rulebook rulebook.models rulebook.law rulebook.signatures
    dossier dossier.loading engine engine.assessment engine.checks engine.judging engine.functions engine.durable
    report report.view authoring.skeleton screening.screening workbench workbench.lint cli cli.check web.pages
""".split()  # noqa: SIM905


def store(name, about, data):
    text = yaml.safe_dump(data, default_flow_style=None, sort_keys=False, allow_unicode=True, width=116)
    Path(name).write_text(f"# Written by ../record.py. {about}\n{text}", encoding="utf-8")


def vocabulary():
    """Each name once, under the packs that have it and, for an input, under the path that leads to it."""
    packs = {pack: surface.vocabulary(pack) for pack in compliance.load_rules().pack_ids}
    found = {}
    for kind in ("rules", "ids", "inputs"):
        groups = defaultdict(lambda: defaultdict(list))
        for name in sorted(set().union(*(own[kind] for own in packs.values()))):
            holders = " ".join(pack for pack, own in packs.items() if name in own[kind])
            start = re.match(r"[^=]*=|.*\.|", name)[0] if kind == "inputs" else ""
            groups[holders][start].append(name.removeprefix(start))
        found[kind] = {holders: dict(names) for holders, names in groups.items()}
    return found


def example_results(commit):
    with TemporaryDirectory() as scratch:
        archive = subprocess.check_output(["git", "archive", commit, "examples"], cwd=REPOSITORY)
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(scratch, filter="data")
        rules, examples = Path(scratch, "rules"), Path(scratch, "examples")
        assert run(["rules", "export", str(rules)]) == 0
        rulebook = compliance.load_rules(rules)
        paths = sorted(path for path in examples.rglob("*.yaml") if path.parent.name != "fuels")
        results = {path.relative_to(examples).as_posix(): compliance.check(path, rules=rulebook) for path in paths}
        registers = {
            path.name: [row.outcome for row in Screening(path.read_bytes(), rules=rulebook).rows()]
            for path in sorted(examples.glob("registers/*.csv"))
        }
    letters = [{finding.id: finding.status[0] for finding in result.findings} for result in results.values()]
    groups = defaultdict(list)
    for name in sorted(set().union(*letters)):
        groups["".join(own.get(name, ".") for own in letters)].append(name)
    return {
        "commit": commit,
        "verdicts": [[name, result.verdict] for name, result in results.items()],
        "registers": registers,
        "statuses": dict(groups),
    }


def record(commit):
    store("api.yaml", "The API.", {name: surface.module_names(name, True) for name in API})
    named = {f"compliance.{name}": surface.module_names(f"compliance.{name}", False) for name in NAMED}
    store("named-modules.yaml", "The other modules that docs/architecture.md named.", named)
    store("commands.yaml", "Commands, arguments and options.", surface.commands())
    store("routes.yaml", "Web routes.", surface.routes())
    store("vocabulary.yaml", "Names by the packs that have them, then by their start.", vocabulary())
    about = "A key of `statuses` has a letter for each example: the status's first, or a dot for none."
    store("example-results.yaml", about, example_results(commit))
    for made, command in {
        "workbook.xlsx": "convert dossier.yaml",
        "result.json": "check dossier.yaml -o",
        "boat-result.json": "check boat.yaml --rules rules -o",
    }.items():
        Path(made).unlink(missing_ok=True)
        run([*command.split(), made])
        assert Path(made).exists()


if __name__ == "__main__":
    REPOSITORY = Path(__file__).resolve().parents[2]
    os.chdir(sys.argv[1])
    record(sys.argv[2])

"""How well the YAML tests guard the rules.

Changes each number, date, operator and table cell of the rule files in turn (see mutants.py), runs the
examples that could notice, and lists the changes that none did. A change that the loader refuses is
counted apart and left out of the share.

    python benchmarks/mutation.py [RULE FILE OR FOLDER...] [--sample N [--seed N]] [--jobs N] [--at-least PERCENT]
"""

import argparse
import gc
import os
import random
import sys
import time
from collections import Counter
from collections.abc import Iterator
from functools import cache
from multiprocessing import Pool
from pathlib import Path
from typing import Any

from mutants import Mutant, mutants_of
from narrowing import NarrowRunner, Wanted, asked_about

from compliance.errors import InvalidInput, InvalidRules
from compliance.rulebook.definitions import Definition
from compliance.rulebook.folders import Rulebook
from compliance.rulebook.law import Law
from compliance.rulebook.models import Output
from compliance.rulebook.source_files import read_rule_file
from compliance.rulebook.terms import WORD_KINDS, cell_kind
from compliance.workbench.coverage import every_law
from compliance.workbench.examples import Example, find_test_files, read_examples
from compliance.workbench.rule_tests import Trial

NOTICED, SURVIVED, REFUSED = "noticed", "survived", "refused"


class Baseline:
    """The unchanged rules, and what each example reaches in them."""

    def __init__(self) -> None:
        self.rulebook = Rulebook()
        self.laws = list(every_law(self.rulebook))
        self.reaching: dict[Any, set[int]] = {}
        self.examples: list[Example] = []
        self.wanted: list[Wanted] = []
        self.law_of: list[Law] = []
        self.failing: list[str] = []
        self._reached: set[Any] = set()
        self._runner = NarrowRunner(self.rulebook, self._reached.add)
        for path in find_test_files(self.rulebook):
            for example in read_examples(path):
                self._add(example)
        self.subjects = [" ".join(e.subject for e in example.expectations) for example in self.examples]
        # These can notice a rule that starts to apply, although they do not reach it now.
        self.judged_whole = {number for number, wanted in enumerate(self.wanted) if wanted is None}

    def _add(self, example: Example) -> None:
        try:
            trial = Trial(self._runner, example)
        except InvalidInput:  # no rule is reached
            return
        for wanted in (asked_about(trial, example), None):
            self._reached.clear()
            if not self._runner.fails(example, wanted):
                break
        else:
            self.failing.append(example.name)
            return
        for key in {key for part in self._reached for key in _keys(part)}.union(wanted or ()):
            self.reaching.setdefault(key, set()).add(len(self.examples))
        self.examples.append(example)
        self.wanted.append(wanted)
        self.law_of.append(trial.law)

    def mutants(self, chosen: list[Path]) -> Iterator[Mutant]:
        definitions = {definition for law in self.laws for definition in law.rules.values()}
        words = {cell for definition in definitions for cell in _word_cells(definition)}
        for path in sorted({file.path for law in self.laws for file in law.files}):
            if not chosen or any(path.resolve().is_relative_to(place.resolve()) for place in chosen):
                own = {(line, text) for file, line, text in words if file == str(path)}
                yield from mutants_of(path, source_text(path), own)

    def candidates(self, mutant: Mutant) -> list[int]:
        """The numbers of the examples that could notice, the likeliest first."""
        rules = [law.rules[mutant.rule].rule for law in self.laws if mutant.rule in law.rules]
        row = self.reaching.get((str(mutant.path), mutant.line), set())
        cell = self.reaching.get((str(mutant.path), mutant.line, mutant.answer))
        numbers = cell or self.reaching.get(mutant.rule, set()) if mutant.rule else set(range(len(self.examples)))
        if any(isinstance(rule, Output) for rule in rules):
            numbers = numbers | self.judged_whole
        ids = {getattr(rule, key, "").partition("{")[0] for rule in rules for key in ("check", "figure")}
        names = (ids | {mutant.rule}) - {""}
        beside = str(mutant.path.with_suffix(".test.yaml"))

        def unlikeliness(number: int) -> tuple[bool, ...]:
            is_named = any(name in self.subjects[number] for name in names)
            is_beside = self.examples[number].place.file == beside
            return number not in row, number in self.judged_whole, not is_beside, not is_named

        affected = self.laws_with(mutant.path)
        return sorted((number for number in sorted(numbers) if self.law_of[number] in affected), key=unlikeliness)

    def laws_with(self, path: Path) -> list[Law]:
        """Every state of the packs that use the file."""
        packs = {law.id for law in self.laws if any(file.path == path for file in law.files)}
        return [law for law in self.laws if law.id in packs]

    def changed_by(self, mutant: Mutant) -> Rulebook:
        source = read_rule_file(mutant.path, mutant.applied_to(source_text(mutant.path)).encode())
        return Rulebook(edited=self.rulebook.files | {mutant.path: source})


def _keys(part: Any) -> tuple[Any, ...]:
    """A rule by its name; a cell by its row, and by its row and text."""
    if isinstance(part, Definition):
        return (part.name,)
    return (part.file, part.line), (part.file, part.line, part.text)


def _word_cells(definition: Definition) -> Iterator[tuple[str, int, str]]:
    for row in definition.grid.rows if definition.grid else ():
        for column, cell in row.answers.items():
            if cell_kind(definition, column, cell) in WORD_KINDS:
                yield cell.file, cell.line, cell.text


@cache
def source_text(path: Path) -> str:
    return path.read_text(encoding="utf-8")


@cache
def baseline() -> Baseline:
    found = Baseline()
    gc.freeze()  # or every collection would walk all the examples
    return found


def outcome_of(mutant: Mutant) -> str:
    try:
        rulebook = baseline().changed_by(mutant)
        runner = NarrowRunner(rulebook)
        if any(_notices(runner, number) for number in baseline().candidates(mutant)):
            return NOTICED
        # A state of the law that no example needed may still refuse it.
        list(every_law(rulebook, *{law.id for law in baseline().laws_with(mutant.path)}))
    except InvalidRules:
        return REFUSED
    return SURVIVED


def _notices(runner: NarrowRunner, number: int) -> bool:
    try:
        return runner.fails(baseline().examples[number], baseline().wanted[number])
    except InvalidRules:
        raise
    except Exception:  # a crash fails the test run too
        return True


def share_of(counts: Counter[str]) -> float:
    return 100 * counts[NOTICED] / (counts[NOTICED] + counts[SURVIVED] or 1)


def report(outcomes: dict[Mutant, str], folder: Path) -> float:
    groups: dict[str, Counter[str]] = {}
    for mutant, outcome in outcomes.items():
        file = mutant.path.relative_to(folder)
        if outcome == SURVIVED:
            print(f"{file}:{mutant.line}:{mutant.column}: {mutant.rule}: '{mutant.old}' to '{mutant.new}'")
        for group in (f"{file.parts[0]}/", f"{mutant.kind}s"):
            groups.setdefault(group, Counter())[outcome] += 1
    rows = {name: groups[name] for name in sorted(groups, key=lambda name: (not name.endswith("/"), name))}
    rows["all"] = Counter(outcomes.values())
    print(f"\n{'':14}{NOTICED:>9}{SURVIVED:>10}{'share':>9}{REFUSED:>9}")
    for name, counts in rows.items():
        print(f"{name:14}{counts[NOTICED]:9}{counts[SURVIVED]:10}{share_of(counts):7.1f} %{counts[REFUSED]:9}")
    return share_of(rows["all"])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("paths", nargs="*", type=Path, help="rule files or folders; by default all")
    parser.add_argument("--sample", type=int, help="try only this many of the changes")
    parser.add_argument("--seed", type=int, default=0, help="of the draw; take a new one after adding tests")
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="processes to use")
    parser.add_argument("--at-least", type=float, default=95, help="exit with 1 below this share, in per cent")
    options = parser.parse_args()
    os.environ.setdefault("COMPLIANCE_MATCHER", "plain")  # the same answers, with no ruleset to build for each change
    start = time.perf_counter()
    if failing := baseline().failing:
        print(f"{len(failing)} examples fail as it is and are left out, such as: {failing[0]}", file=sys.stderr)
    mutants = list(baseline().mutants(options.paths))
    if not mutants:
        parser.error("there is nothing to change in these files")
    print(f"{len(mutants)} changes, {len(baseline().examples)} examples", file=sys.stderr)
    if options.sample:
        mutants = random.Random(options.seed).sample(mutants, min(options.sample, len(mutants)))
    with Pool(options.jobs) as pool:
        outcomes = dict(zip(mutants, pool.map(outcome_of, mutants, chunksize=8), strict=True))
    share = report(outcomes, baseline().rulebook.folder)
    print(f"\n{time.perf_counter() - start:.0f} s in {options.jobs} processes")
    return 0 if share >= options.at_least else 1


if __name__ == "__main__":
    sys.exit(main())

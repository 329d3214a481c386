"""Figure I.2.4 and the type 1 limits, looked up by the engine's table selector and by zen-engine (extra `bench`).

    python benchmarks/lookup.py

Both are given the same words and the same tables, taken from the rules, and must give the same cells. The selector is
called below the engine's caches, so every look-up encodes its words and goes through the matcher.
"""

import json
import sys
import time
from collections.abc import Callable
from datetime import date
from itertools import product
from typing import Any

import zen
from measuring import conclude

import compliance
from compliance.engine.lookup import selector
from compliance.engine.matcher import matcher_name
from compliance.rulebook.conditions import words_in
from compliance.rulebook.tables import Grid
from compliance.rulebook.terms import Term

TABLES = {"figure": "column", "euro5_limits": "pollutant"}  # each with the variable that heads its answers
REPEATS = 5

Question = dict[str, str]
LookUp = Callable[[Question], list[str]]


def grid_of(term: Term) -> Grid:
    assert term.definition.grid is not None
    return term.definition.grid


def every_question(terms: list[Term]) -> list[Question]:
    words: dict[str, list[str]] = {}
    for term in terms:
        grid = grid_of(term)
        words |= {head.text: list(column.words) for head, column in zip(grid.conditions, term.conditions, strict=True)}
        words[TABLES[term.name]] = grid.columns
    return [dict(zip(words, chosen, strict=True)) for chosen in product(*words.values())]


def own_look_up(terms: list[Term]) -> LookUp:
    def of_table(term: Term) -> Callable[[Question], str]:
        grid, select, across = grid_of(term), selector(term), TABLES[term.name]
        encoders = [(head.text, column.encode) for head, column in zip(grid.conditions, term.conditions, strict=True)]

        def cell(question: Question) -> str:
            [row], _, _ = select(tuple([encode(question[name]) for name, encode in encoders]))
            return grid.rows[row].answers[question[across]].text

        return cell

    tables = [of_table(term) for term in terms]
    return lambda question: [cell(question) for cell in tables]


def zen_table(term: Term) -> dict[str, Any]:
    """A decision table that stops at the first row that matches."""
    grid, rules = grid_of(term), []
    for number, row in enumerate(grid.rows):
        tests = ["" if row.is_otherwise else ", ".join(map(json.dumps, words_in(c.text))) for c in row.conditions]
        rules.append(
            {"_id": str(number)}
            | {f"in{at}": test for at, test in enumerate(tests)}
            | {f"out{at}": json.dumps(row.answers[name].text) for at, name in enumerate(grid.columns)}
        )
    content = {
        "hitPolicy": "first",
        "inputs": [{"id": f"in{at}", "name": c.text, "field": c.text} for at, c in enumerate(grid.conditions)],
        "outputs": [{"id": f"out{at}", "name": c, "field": f"{term.name}.c{at}"} for at, c in enumerate(grid.columns)],
        "rules": rules,
    }
    return {"id": term.name, "name": term.name, "type": "decisionTableNode", "content": content}


def zen_look_up(terms: list[Term]) -> LookUp:
    """One graph holds both tables, so that zen-engine is called once for the two."""
    ends = [{"id": end, "name": end, "type": f"{end}Node"} for end in ("input", "output")]
    links = [link for term in terms for link in (("input", term.name), (term.name, "output"))]
    edges = [{"id": f"{start}-{end}", "sourceId": start, "targetId": end} for start, end in links]
    decision = zen.ZenEngine().create_decision(json.dumps({"nodes": [*ends, *map(zen_table, terms)], "edges": edges}))
    keys = {term.name: {name: f"c{at}" for at, name in enumerate(grid_of(term).columns)} for term in terms}

    def look_up(question: Question) -> list[str]:
        rows = decision.evaluate(question)["result"]
        return [rows[table][keys[table][question[across]]] for table, across in TABLES.items()]

    return look_up


def timed(look_up: LookUp, questions: list[Question]) -> tuple[float, list[list[str]]]:
    start = time.perf_counter()
    answers = [look_up(question) for question in questions]
    return time.perf_counter() - start, answers


def main() -> int:
    law = compliance.load_rules().pack("eu-692-2008").as_of(date(2013, 5, 14))
    terms = [law.checked.terms[name] for name in TABLES]
    questions, engines = every_question(terms), (own_look_up(terms), zen_look_up(terms))
    rounds = [[timed(look_up, questions) for look_up in engines] for _ in range(REPEATS)]
    (own, own_answers), (other, other_answers) = (min(runs) for runs in zip(*rounds, strict=True))
    if own_answers != other_answers:
        raise SystemExit("The two engines do not give the same answers.")
    print(f"{len(questions):,} questions, each a cell of the figure and a limit; the answers are the same")
    for name, seconds in ((f"selector ({matcher_name()})", own), ("zen-engine", other)):
        print(f"{name:<26}{seconds / len(questions) * 1e6:7.1f} µs  {len(questions) / seconds:>8,.0f} a second")
    return conclude([(f"{other / own:.1f} times as fast as zen-engine (at least 10)", other / own >= 10)])


if __name__ == "__main__":
    sys.exit(main())

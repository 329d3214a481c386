"""A made-up pack in which to try one formula at a time."""

import textwrap

import compliance

HEAD = """\
format: "2"
pack: {title: Made-up act, acts: [act], in_force: 2020-01-01, sections: {all: All}}
acts: {act: {title: Made-up act}}
section: all
inputs:
  regulation: {label: Regulation, type: text, required: yes}
  date: {label: Date, type: date, required: yes}
"""
TRIP = """\
flag: {label: Flag, type: yes/no}
trip:
  label: Trip
  type: series
  fields:
    time: {label: Time, unit: s}
    speed: {label: Speed, unit: km/h, minimum: "0", usual: 0 to 200}
    x: {label: X}
    y: {label: Y}
"""
CITED = "cite: Article 1, source: read"


def write_pack(folder, rules, inputs=TRIP, more=""):
    (folder / "trips").mkdir(parents=True, exist_ok=True)
    text = HEAD + textwrap.indent(inputs, "  ") + "rules:\n" + textwrap.indent(rules, "  ") + "\n" + more
    (folder / "trips" / "pack.yaml").write_text(text, encoding="utf-8")
    return folder


def figure(formula, name="f"):
    return f"{name}: {{title: F, figure: {name}, value: '{formula}', {CITED}}}\n"


def limit(formula, at_most):
    return f"c: {{title: C, check: c, value: '{formula}', at_most: '{at_most}', {CITED}}}\n"


def checked(folder, csv=None, lang="en", **given):
    files = {"trip.csv": csv.encode() if isinstance(csv, str) else csv} if csv is not None else {}
    dossier = {"regulation": "trips", "date": "2020-06-01", **({"trip": "trip.csv"} if files else {}), **given}
    return compliance.check(dossier, rules=compliance.load_rules(folder), files=files, lang=lang)

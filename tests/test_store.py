"""Whatever is wrong with the store of checked rules costs only time."""

import os
import subprocess
import sys
from datetime import date
from pathlib import Path

import jinja2
import pytest
from conftest import EXAMPLES, PETROL, replace_in
from made_up_pack import CITED, checked, figure, write_pack

import compliance
from compliance import store
from compliance.engine.assessment import assess, law_for
from compliance.engine.program import Program
from compliance.formulas.source import Source
from compliance.report import templates
from compliance.rulebook import folders
from compliance.values.arithmetic import add

AMENDMENT = "amendment: {title: Act 2, pack: trips, in_force: 2020-02-01}\nchange: {base: {formula: '%s'}}\n"


@pytest.fixture(autouse=True)
def kept(tmp_path, monkeypatch):
    monkeypatch.setattr(store, "user_cache_path", lambda *_, **__: tmp_path / "cache")
    return tmp_path / "cache"


@pytest.fixture
def rules(tmp_path):
    """They give 1 + 10, and are in the store."""
    text = figure("base + sum(cycle.x)") + f"cycle: {{title: Cycle, series: cycle.csv, {CITED}}}\n"
    folder = write_pack(tmp_path / "rules", text, more="include: [base.yaml]\n")
    (folder / "base.yaml").write_text("rules: {base: {title: Base, formula: '1', cite: 'act: 1', source: read}}\n")
    (folder / "trips" / "cycle.csv").write_text("x\n10\n")
    assert value(folder) == 11
    return folder


def value(folder, *drafts):
    dossier = {"regulation": "trips", "date": "2020-06-01"}
    return compliance.check(dossier, rules=compliance.load_rules(folder, drafts)).figure("f").value


def edit_unseen(path, old, new):
    """Leaves its size and its time as they were."""
    before = path.stat()
    replace_in(path, old, new)
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


def test_stored_rules_are_not_read_again(rules, monkeypatch):
    monkeypatch.delattr(folders, "read_rule_file")
    assert value(rules) == 11


def test_stored_functions_are_not_written_again(tmp_path, monkeypatch):
    folder = write_pack(tmp_path / "rules", figure("max(1, 2) + (3 if 2 > 1 else 4)"))
    assert value(folder) == 5
    monkeypatch.delattr(Source, "function")
    assert value(folder) == 5


def test_a_table_picks_its_row_anew_for_another_fact_and_after_an_edit(tmp_path):
    table = "t:\n  title: T\n  cite: Article 1\n  source: read\n  table: |\n    flag || t\n    yes || 1\n    no || 2\n"
    folder = write_pack(tmp_path / "rules", figure("t") + table)

    def picked(*flags):
        return [checked(folder, flag=flag).figure("f").value for flag in flags]

    assert picked("yes", "yes", "no") == [1, 1, 2]
    edit_unseen(folder / "trips" / "pack.yaml", "yes || 1\n      no || 2", "no || 1\n      yes || 2")
    assert picked("yes", "no", "yes") == [2, 1, 2]


def test_a_program_that_writes_its_own_functions_neither_takes_nor_leaves_any(rules):
    class Doubling(Program):
        def body(self, term, compiler):
            once = super().body(term, compiler)
            return compiler.source.call(add, once, once) if term.name == "base" else once

    rulebook = compliance.load_rules(rules)
    dossier = compliance.load_dossier({"regulation": "trips", "date": "2020-06-01"}, rules=rulebook)
    assert assess(dossier, rulebook, program=Doubling(law_for(dossier, rulebook))).figure("f").value == 12
    assert value(rules) == 11


def test_a_stored_function_that_cannot_be_unpacked_is_written_again(rules):
    key = "functions " + compliance.load_rules(rules).pack("trips").as_of(date(2020, 6, 1)).key
    names, selections = store.fetch(key, tuple)
    assert names
    store.keep(key, (dict.fromkeys(names, b"damaged"), selections))
    assert value(rules) == 11


@pytest.mark.parametrize("pack", compliance.load_rules().pack_ids)
def test_stored_functions_give_the_same_reports_as_new_ones(pack, monkeypatch):
    own = [path for path in sorted(EXAMPLES.rglob("*.yaml")) if f"regulation: {pack}\n" in path.read_text("utf-8")]
    dossier = compliance.load_dossier(own[0] if own else {**PETROL, "regulation": pack})
    law = compliance.load_rules().pack(pack).as_of(dossier.date)

    def reports(*languages):
        monkeypatch.setattr(law, "compiled", None)
        results = {lang: compliance.check(dossier, lang=lang) for lang in languages}
        return {(lang, form): compliance.render(results[lang], form) for lang in results for form in ("json", "html")}

    cold = reports("en", "fr")
    assert store.fetch(f"functions {law.key}", tuple)
    assert reports("fr", "en") == cold


@pytest.mark.parametrize(
    ("file", "old", "new", "expected"),
    [("base.yaml", "'1'", "'2'", 12), ("trips/cycle.csv", "10", "20", 21), ("trips/pack.yaml", "base +", "base -", -9)],
)
def test_an_edit_is_seen(rules, file, old, new, expected):
    edit_unseen(rules / file, old, new)
    assert value(rules) == expected


@pytest.mark.parametrize(
    "name", ["trips/amendments/a.yaml", "trips/amendments/a/a.yaml", "trips/a.yaml", "common/a.yaml"]
)
def test_a_file_that_is_added_renamed_or_deleted_is_seen(rules, name):
    path = rules / name
    path.parent.mkdir(parents=True, exist_ok=True)
    assert value(rules) == 11
    path.write_text(AMENDMENT % 5 if "amendments" in name else "change: {base: {formula: '5'}}\n")
    assert value(rules) == 15
    path.rename(path.with_suffix(".old"))
    assert value(rules) == 11
    path.with_suffix(".old").rename(path)
    assert value(rules) == 15
    path.unlink()
    assert value(rules) == 11


def test_a_draft_is_kept_apart_and_followed(rules, tmp_path):
    (draft := tmp_path / "draft").mkdir()
    (draft / "a.yaml").write_text(AMENDMENT % 5)
    assert (value(rules, draft), value(rules)) == (15, 11)
    edit_unseen(draft / "a.yaml", "'5'", "'6'")
    assert value(rules, draft) == 16
    (draft / "b.yaml").write_text("change: {f: {value: base}}\n")
    assert value(rules, draft) == 6


class Foreign:
    def __reduce__(self):
        return Path.touch, (self.mark,)


@pytest.mark.parametrize("spoil", [lambda data: b"", lambda data: data[:-9], lambda data: data.replace(b"10", b"20")])
def test_a_damaged_store_is_passed_over(rules, kept, spoil):
    for path in kept.iterdir():
        path.write_bytes(spoil(path.read_bytes()))
    assert value(rules) == 11


def test_entries_that_changed_places_are_passed_over(kept):
    store.keep("one", [1]), store.keep("two", [2])
    first, second = kept.iterdir()
    first.write_bytes(second.read_bytes())
    assert (store.fetch("one", list), store.fetch("two", list)) in (([1], None), (None, [2]))


def test_an_entry_cannot_name_foreign_code(tmp_path):
    foreign = Foreign()
    foreign.mark = tmp_path / "mark"
    store.keep("key", [foreign])
    assert store.fetch("key", list) is None
    assert not foreign.mark.exists()


def test_a_store_that_cannot_be_written_is_done_without(rules, kept, monkeypatch):
    monkeypatch.setattr(store, "user_cache_path", lambda *_, **__: rules / "base.yaml" / "cache")
    assert (value(rules), value(rules)) == (11, 11)


def test_an_edited_template_is_compiled_again(tmp_path):
    loader = jinja2.FileSystemLoader(tmp_path)
    for word in ("old", "new"):
        (tmp_path / "page").write_text(word)
        os.utime(tmp_path / "page", (0, 0))
        pages = jinja2.Environment(loader=loader, bytecode_cache=templates._StoredTemplates())
        assert pages.get_template("page").render() == word


def test_a_warm_check_imports_neither_pydantic_nor_numpy(tmp_path):
    code = "import sys, compliance.cli as c; c.run(sys.argv[1:]); print({'pydantic', 'numpy'} & {*sys.modules})"
    for name in ("cold.html", "warm.html"):
        command = [sys.executable, "-c", code, "check", EXAMPLES / "h2ng-member.yaml", "-o", tmp_path / name]
        ran = subprocess.run(command, capture_output=True, text=True, check=True)
    assert ran.stdout.endswith("set()\n")

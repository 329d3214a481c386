"""`brief` and `printed`, which keep the report of a long list short."""

from made_up_pack import CITED, checked, write_pack

from compliance.report.view import View

BOATS = "boats: {label: Boats, type: list, fields: {id: {label: Name, type: text}, mass: {label: Mass, unit: kg}}}\n"
RULES = f"""\
boat: {{title: Boat, variable: boats}}
hull: {{title: Hull, formula: 2 kg + 3 kg, cite: Article 2, source: unverified}}
mast: {{title: Mast, formula: 1 kg + 4 kg, cite: Article 3, source: read}}
allowance: {{title: Allowance, formula: hull + mast, brief: yes}}
light:
  {{title: Light, check: "light/{{boat.id}}", for_each: {{boat: boats}}, value: boat.mass, at_most: allowance,
   printed: 2, {CITED}}}
mass: {{title: Mass, figure: "mass/{{boat.id}}", for_each: {{boat: boats}}, value: boat.mass, printed: 1, {CITED}}}
"""


def fleet(folder):
    boats = [{"id": name, "mass": f"{mass} kg"} for name, mass in zip("abcd", (8, 9, 10, 11), strict=True)]
    return checked(write_pack(folder, RULES, BOATS), boats=boats)


def test_a_brief_rule_leaves_one_step_and_keeps_the_weakest_source(tmp_path):
    result = fleet(tmp_path)
    finding = result.finding("light/a")
    assert (finding.steps, finding.source) == (["Allowance: 5 kg + 5 kg = 10 kg"], "unverified")
    assert {"Hull", "Mast"} <= {basis.title for basis in result.sourced("read") + result.sourced("unverified")}


def test_only_the_first_passes_are_printed_but_every_failure_is(tmp_path):
    result = fleet(tmp_path)
    [section] = View(result).sections()
    assert [entry.id for entry in section.findings + section.figures] == ["light/a", "light/b", "light/d", "mass/a"]
    assert (len(result.findings), len(result.figures)) == (4, 4)

"""What the files under rules/screening, and a user's own profile, may hold."""

from typing import Literal

from compliance.rulebook.models import Model, RuleFile, key

Spellings = dict[str, dict[str, list[str]]]

# The keys at which one item may stand for a list of it. * is any key or item.
PROFILE_LISTS = ("columns.*", "spellings.*.*", "empty", "passed_over")
SETUP_LISTS = (
    "zero_is_blank",
    "facts.*.candidates",
    "facts.*.outside",
    "facts.*.outside.*.words",
    "fuels.*.tested_on",
    "spellings.*.*",
    "codes.*.mean.*",
)

# The columns that are neither a fact nor a value, and the fact that --stage and --category each supply.
NAME, FUEL, STAGE, CATEGORY = "name", "fuel", "stage", "category"


class Results(Model):
    """The published values that are judged."""

    pollutants: str = key("The rule that lists them.", ...)
    limit: str = key("The rule that gives the limit of a `pollutant` on a `fuel`, or none.", ...)
    input: str = key("The kind of entry that holds them, such as `tests.type1`.", ...)
    entry: dict[str, str] = key("Further keys of that entry.", {})
    finding: str = key("The id of a finding. `{fuel}` and `{pollutant}` are filled in.", ...)


class Outside(Model):
    """Values of a fact for which the rules hold no limits."""

    words: list[str] = key("The values.", ...)
    rule: str = key("The rule that gives the message and its citation.", ...)


class Fact(Model):
    """Something that a limit may depend on and a register may leave unsaid."""

    label: str = key("Its name in messages.", ...)
    input: str = key("The key of the dossier that it stands for.", ...)
    candidates: list[str] = key("The values to try. Of a number, both ends of every class.", [])
    candidates_from: str | None = key("Instead: the rule that lists them.")
    outside: list[Outside] = key("Values that no limit covers, by reason.", [])


class Fuel(Model):
    """A kind of fuel that a row may name. Any further key is one of the dossier's `vehicle`."""

    label: str = key("Its name for people.", ...)
    tested_on: list[str] = key("The test fuels whose results the row may hold.", ..., min_length=1)
    vehicle: dict[str, object] = key("The further keys, gathered on reading.", {})


class Codes(Model):
    """Short names of stages, such as approval characters."""

    written: list[str] = key("The ways to write one. `{}` is the code, and * any text.", ...)
    mean: dict[str, list[str]] = key("Each stage with its codes.", ...)


class Setup(Model):
    """screening.yaml. That of a further pack, in a folder of the pack's name, is laid over the first."""

    pack: str = key("The pack whose rules give the limits.", ...)
    assume: dict[str, str] = key("Keys of the dossier that are the same for every row.", {})
    results: Results = key("The values that are judged.", ...)
    other_values: dict[str, str] = key("Further columns for the flags, each with its input.", {})
    zero_is_blank: list[str] = key("The columns in which 0 stands for no value.", [])
    facts: dict[str, Fact] = key("What a register may leave unsaid.", ...)
    fuels: dict[str, Fuel] = key("The kinds of fuel.", ...)
    spellings: Spellings = key("Spellings that every profile understands.", {})
    codes: list[Codes] = key("More spellings of the stages, for this pack alone.", [])
    takes: list[str] = key("A stage written so is this pack's, though others know it too. * is any text.", [])
    shares: list[str] = key("For a further pack: the rule files of the first that it uses too.", [])
    flags_see: dict[str, str] = key("The facts that flags can use, each with what they take if it is unknown.", {})
    notices: list[str] = key("What every summary says.", [])


class TrialRun(Model):
    """An entry made from formulas, for one of the pack's rules to calculate with."""

    title: str = key("What it stands for.", ...)
    input: str = key("The kind of entry, such as `tests.consumption`.", ...)
    values: dict[str, str] = key("Its keys, each with a formula.", ..., min_length=1)


class ScreeningFile(RuleFile):
    """A rule file under rules/screening."""

    runs: dict[str, TrialRun] = key("Trial runs, by name.", {})


class Profile(Model):
    """The layout of a register."""

    title: str = key("Its name in the summary; by default the file's.", "")
    columns: dict[str, list[str]] = key("What each column holds, with the headings that it may have.", ...)
    passed_over: list[str] = key("Headings that look like one of those, but hold something else.", [])
    pack: str | None = key("The pack of rows whose stage is blank, or is one that several packs know.")
    units: dict[str, str] = key("The unit of each column whose heading names none.", {})
    spellings: Spellings = key("For the fuel and each fact: each value with its spellings. * is any text.", {})
    given: dict[str, str] = key("The fuel or a fact, for rows that do not give it.", {})
    empty: list[str] = key("What stands in a cell that has no value.", [])
    decimal_mark: Literal[".", ","] | None = key("Settles 1,305 where the file's other numbers do not.")
    significant_digits: int | None = key("Round every number to these, to remove floating-point noise.", ge=6, le=20)

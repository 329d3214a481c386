"""What a rule file may hold. The descriptions become the JSON Schema and the reference page."""

from datetime import date
from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

from compliance.values.dates import read_date

Source = Literal["read", "parallel", "unverified"]
Status = Literal["pass", "fail", "missing", "review", "not_applicable"]
Day = Annotated[date, BeforeValidator(lambda text: read_date(str(text)))]
InputType = Literal[
    "number", "count", "text", "date", "yes/no", "choice", "choices", "group", "list", "variant", "dossiers"
]

_EMPTY: dict[type, Any] = {dict: lambda: {}, list: lambda: []}


def key(description: str, default: Any = None, **options: Any) -> Any:
    """An optional key, or a required one if `default` is `...`."""
    if type(default) in (dict, list) and not default:  # pydantic would deep-copy it for every rule and input
        options |= {"default_factory": _EMPTY[type(default)], "json_schema_extra": {"default": default}}
        return Field(description=description, **options)
    return Field(default, description=description, **options)


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class Sourced(Model):
    cite: str | None = key(
        "The point, as `Annex I, point 1.1` or `715/2007: Article 2`. Separate several with `;`. "
        "Of `A or B`, the first that the pack can cite is taken."
    )
    source: Source | None = key("Whether the provision was read, taken from a parallel act, or is unverified.")
    reading: str | None = key("How an error or gap in the text is read. Printed when it bears on a finding.")


class Note(Sourced):
    """A footnote of a table. A cell or heading that ends in `(a)` takes the note `a`."""

    says: str | None = key("What the note says.")


class Rule(Sourced):
    title: str = key("What the rule gives or checks, in a few words.", ...)
    where: dict[str, str] = key("Names for this rule alone. `D: run.density in kg/l` gives the bare number.", {})


class Variable(Rule):
    """Something that rules range over, such as a run or a pollutant."""

    variable: str = key("A formula for the list that it is one of, `number in <unit>`, or `anything`.", ...)
    quiet: bool = key("Leave it out of the labels of steps.", False)


class Value(Rule):
    """A named formula."""

    formula: str = key("The formula.", ...)
    unit: str | None = key("The unit of the result.")
    quiet: bool = key("Give it no step of its own; its arithmetic shows in the step that uses it.", False)


class Tabular(Rule):
    notes: dict[str, Note] = key("Footnotes, by their mark.", {})
    inputs: str | None = key("The inputs that the columns or rows name, such as `tests.type1`; units are checked.")


class Table(Tabular):
    """A decision table: conditions left of `||`, answers right of it. Exactly one row must match."""

    table: str = key("The table, its cells separated by `|`.", ...)
    across: str | None = key("The variable whose values head the answer columns.")
    cells: str | None = key("What answers are unless a heading says: `word`, `words`, `text`, `formula` or a unit.")
    interpolate: bool = key("Interpolate linearly between rows, and between columns if there is `across`.", False)
    outside: str | None = key("With `interpolate`: what to say of a value beyond the table. It is left to review.")
    quiet: bool = key("Give it no step of its own.", False)


class Listing(Tabular):
    """A list of words, or of rows with named columns, for `for_each` to go through."""

    list: str = key("The list as a table without conditions. The first column holds words.", ...)


class Output(Rule):
    for_each: dict[str, str] = key("Variables, each with the formula of the list to go through.", {})
    with_: dict[str, str] = key("Variables fixed to one word.", {}, alias="with")
    when: str | None = key("The condition under which the rule applies.")
    section: str | None = key("The part of the report; by default the file's.")


class Outcome(Sourced):
    """One way a check can end. The worst status whose condition holds is taken, whatever the order."""

    fail: str | None = key("The condition for a failure.")
    missing: str | None = key("The condition under which data or a further test is needed.")
    review: str | None = key("The condition under which a person must decide.")
    pass_: str | None = key("The condition for a pass.", alias="pass")
    otherwise: Status | None = key("The status if no condition holds.")
    say: str = key("The message. `{formula}` is filled in.", ...)


class Check(Output):
    """Gives findings."""

    check: str = key("The finding's id. `{variable}` is filled in.", ...)
    value: str | None = key("What is judged. Of a list, each item is judged and the mean is shown.")
    at_most: str | None = key("The upper bound, inclusive.")
    at_least: str | None = key("The lower bound, inclusive.")
    limit: str | None = key("The limit to show, where `outcomes` do the judging.")
    needs: str | None = key("An input, or a list of them, that must be given.")
    outcomes: list[Outcome] = key("The ways the check can end, beside those of the bounds.", [])
    outcomes_of: str | None = key("Another check whose outcomes this one shares.")
    decimals: int | None = key("How the law rounds the reported value.", ge=0, le=12)
    bar: bool = key("Draw the result against its limit.", False)
    tabulate: bool = key("Show the findings as a table, a line for each value of the last variable.", False)
    against: str | None = key("What the rest of the dossier gives for the stated `value`.")
    within: str | None = key("With `against`: how far apart the two may be. More is a review that no decision settles.")
    cross_check: bool = key("It holds parts of the dossier against each other, and is silent unless they clash.", False)
    decidable: bool | None = key(
        "Whether a decision can settle a review. By default it can, but not a clash or a result that cannot be told."
    )


class Figure(Output):
    """Reports a computed value."""

    figure: str = key("The figure's id.", ...)
    value: str = key("The value. An unknown one is left out, so a check must ask for what it needs.", ...)
    decimals: int | None = key("How the law rounds the reported value.", ge=0, le=12)


class Requirement(Output):
    """Fills the result's `required`."""

    requires: str = key("The name of the row.", ...)
    value: str = key("The fuels that the row applies to.", ...)


class Line(Model):
    """One line of a sheet."""

    label: str = key("The text at its head. `{formula}` is filled in.", ...)
    for_each: dict[str, str] = key("Repeats the line.", {})
    when: str | None = key("The condition under which the line is shown.")
    show: str | None = key("The value of each cell.")
    status_of: str | None = key("Show instead the status of the finding with this id.")
    decimals: str | None = key("A formula for the number of decimals.")
    strong: bool = key("Print it in bold.", False)


class Sheet(Output):
    """A table in the report, such as the certificate's."""

    sheet: list[Line] = key("Its lines.", ...)
    across: dict[str, str] = key("The variable that heads the columns, with the formula of its list.", ...)


class Planned(Output):
    """An entry that the vehicle needs, for `plan` and `new`."""

    plan: str = key("The list of the dossier that holds it, such as `tests`.", ...)
    entry: dict[str, str] = key("The keys that identify the entry, each with its formula; `none` leaves one out.", ...)
    across: dict[str, str] = key("The variable for what is measured, with the formula of its list.", {})
    limit: str | None = key("The limit of each.")
    at_least: str | None = key("The lower limit of each, where it must lie between two.")
    highest: str | None = key("The highest measured value of each that passes in one run.")


RULE_KINDS: dict[str, type[Rule]] = {
    "formula": Value,
    "table": Table,
    "list": Listing,
    "variable": Variable,
    "check": Check,
    "figure": Figure,
    "requires": Requirement,
    "sheet": Sheet,
    "plan": Planned,
}


class Input(Model):
    """One key of the dossier."""

    label: str | None = key("Its name for people.")
    type: InputType | None = key("By default `choice` with `choices`, `group` with `fields`, else `number`.")
    unit: str | None = key("The unit that it is converted to. Any unit of the same kind is accepted.")
    units: list[str] = key("Instead of `unit`: the units allowed, each kept as typed.", [])
    bare: bool = key("The unit may be left out.", False)
    minimum: str | None = key("The lowest possible value, in `unit`; by default 0. `none` allows any.")
    above: str | None = key("A value that it must exceed, in `unit`.")
    maximum: str | None = key("The highest possible value, in `unit`.")
    usual: str | None = key("Its usual range in `unit`, as `5 to 200` or `0 or 5 to 200`. Others are questioned.")
    usual_when: dict[str, dict[str, str]] = key("Other usual ranges, by a word nearby: `{fuel: {H2: 0 to 50}}`.", {})
    reference: bool = key("It only names something, so it is never listed as unused.", False)
    detection_limit: bool = key("`<x`, `>x` and `n.d.` are accepted. Holds for all inputs below this one.", False)
    choices: list[str] = key("The words allowed.", [])
    spellings: dict[str, str] = key("Other ways to write a word or text, each with what it stands for.", {})
    keep_spelling: bool = key("Its other spellings say more than the word, so `as_written` gives them.", False)
    add_choices: list[str] = key("In an amendment: more words for an input that exists.", [])
    default: str | None = key("What an absent key means. Only for a claim that the dossier need not make.")
    required: bool = key("Its absence is an error, not a finding.", False)
    stage: str | None = key("Which corrections the value has had. Holds for all measured values below this one.")
    hint: str | None = key("Help for whoever fills it in.")
    cite: str | None = key("The point that asks for it, with its act. Holds for all inputs below this one.")
    fields: dict[str, "Input"] = key("The keys of a group, or of each entry of a list.", {})
    like: str | None = key("Take the fields of the input at this path too.")
    shorthand: str | None = key("The field that a single word in place of the group stands for.")
    by: str | None = key("The field of a list's entries that picks their variant.")
    variants: dict[str, "Input"] = key("Further fields by variant. `A, B` names two variants alike.", {})
    shown: str | None = key("How an entry is named in steps, such as `{fuel} run {number}`.")
    numbered_by: list[str] = key("Entries that agree in these fields are numbered together.", [])
    unique: bool = key("Two entries that agree in the `numbered_by` fields are an error.", False)
    from_file: bool = key("An entry may be the path of a file beside the dossier.", False)


class Act(Model):
    """A legal act that rules cite."""

    title: str = key("Its name in citations.", ...)


class Pack(Model):
    """The head of a pack's `pack.yaml`. The folder's name is the dossier's `regulation`."""

    title: str = key("The name of the regulation.", ...)
    acts: list[str] = key("The acts that it cites, its own first. Shared rules' other citations are left out.", ...)
    in_force: Day | None = key("The first day on which it applies.")
    known_until: Day | None = key("A dossier dated after this day and after every amendment gets a notice.")
    notices: list[str] = key("What every report says of the texts.", [])
    sections: dict[str, str] = key("The parts of the report in order, each with its heading.", ...)
    include: list[str] = key("Shared rule files, by their path in the rules folder.", [])


class Amendment(Model):
    """The head of an amendment: one file, or a folder in which one file has it."""

    title: str = key("The amending act, as citations name it.", ...)
    pack: str = key("The pack that it amends.", ...)
    in_force: Day = key("The first day on which it applies.", ...)
    amends: list[str] = key("The acts that it amends; by default every act that its rules cite.", [])
    draft: bool = key("It is not law yet. Reports say so at the top.", False)
    notices: list[str] = key("What every report under it says of the text.", [])
    sections: dict[str, str] = key("New parts of the report.", {})
    include: list[str] = key("Shared rule files that it brings in.", [])


class RuleFile(Model):
    """A rule file. Every key is optional."""

    format: Literal["1", "2"] = key("The version of this layout. That of `pack.yaml` holds for its pack.", "1")
    pack: Pack | None = key("Makes the folder a pack.")
    amendment: Amendment | None = key("Makes the file or its folder an amendment.")
    acts: dict[str, Act] = key("Acts, by the short name that citations use.", {})
    act: str | None = key("The act of citations that name none; by default the pack's own.")
    section: str | None = key("The part of the report for this file's findings.")
    words: dict[str, str] = key("Labels for words, such as a fuel's.", {})
    inputs: dict[str, Input] = key("Keys of the dossier, by path: `vehicle.power`, `tests.type1.nox`.", {})
    rules: dict[str, dict[str, Any]] = key("New rules, by name.", {})
    replace: dict[str, dict[str, Any]] = key("Rules that take the place of those of the same name.", {})
    change: dict[str, dict[str, Any]] = key("Keys of a rule to set; for a table also `set_rows`, `repeal_rows`.", {})
    repeal: list[str] = key("Rules that no longer apply.", [])

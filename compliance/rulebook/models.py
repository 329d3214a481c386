"""What a rule file may hold. The descriptions become the JSON Schema and the reference page."""

from datetime import date
from typing import Literal

from compliance.rulebook.messages import Message
from compliance.values.fields import Input as Input
from compliance.values.fields import InputType as InputType
from compliance.values.model import Model as Model
from compliance.values.model import key as key

Source = Literal["read", "parallel", "unverified"]
Status = Literal["pass", "fail", "missing", "review", "not_applicable"]
Day = date
WEB_ADDRESS = r"^https?://\S+$"  # nothing else may become a link in a page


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
    titles: dict[str, str] = key("For the rule book: titles of its `where` names.", {})


class Variable(Rule):
    """Something that rules range over, such as a run or a pollutant."""

    variable: str = key("A formula for the list that it is one of, `number in <unit>`, or `anything`.", ...)
    quiet: bool = key("Leave it out of the labels of steps.", False)


class Value(Rule):
    """A named formula."""

    formula: str = key("The formula.", ...)
    unit: str | None = key("The unit of the result.")
    quiet: bool = key("Give it no step of its own; its arithmetic shows in the step that uses it.", False)
    brief: bool = key("Show its result without the steps behind it, where the report has them elsewhere.", False)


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


class Borrowing(Model):
    """Words that a list takes from the first column of another, so that a sum follows its table."""

    rows_of: str = key("The other list.", ...)
    unit: str = key("Only the rows that name one of `inputs`, in this unit or one like it, are taken.", ...)
    without: list[str] = key("Rows that are not taken.", [])


class Listing(Tabular):
    """A list of words, or of rows with named columns, for `for_each` to go through."""

    list: str = key("The list as a table without conditions. The first column holds words.", ...)
    also: Borrowing | None = key("For one column, with `inputs`: further words. All then take the inputs' order.")


class Columns(Rule):
    """Series from a CSV file, such as a drive cycle. Each heading is a name with its unit, as `speed [km/h]`."""

    series: str = key("The name of the file, which lies beside the rule file.", ...)


class Output(Rule):
    for_each: dict[str, str] = key("Variables, each with the formula of the list to go through.", {})
    with_: dict[str, str] = key("Variables fixed to one word.", {}, alias="with")
    when: str | None = key("The condition under which the rule applies.")
    section: str | None = key("The part of the report; by default the file's.")
    purposes: list[str] = key("The dossier's purposes that it is for, or `any`; by default the file's.", [])
    printed: int | None = key("Where a sheet lists them all: how many figures or passes are worked out in print.", ge=1)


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
    point: str | None = key("A formula that looks up the leading citation. By default that of the bound leads.")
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
    point: str | None = key("A formula that looks up the leading citation.")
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
    turned: bool = key("Print its lines as columns, so that a long `across` runs down the page.", False)


class Axis(Model):
    """An axis of a plot. It reaches as far as what is drawn."""

    label: str = key("What it measures. `{formula}` is filled in.", ...)
    unit: str | None = key("The unit that values are drawn in; none for bare numbers.")
    reaches: str | None = key("A value, or a list of them, that it must reach as well, such as `0 km/h`.")


class Layer(Model):
    """One thing drawn in a plot. `x`, `y` and `up_to` each give a series, a list or one value; unknowns leave gaps."""

    label: str = key("Its text in the legend. `{formula}` is filled in.", ...)
    draw: Literal["line", "points", "band", "bound"] = key(
        "`line`, `points`, a shaded `band` or a dashed `bound`.", ...
    )
    x: str | None = key("Where along. Without it, a band or a bound runs right across.")
    y: str | None = key("How high; of a band, its lower edge. Without it, a bound stands upright.")
    up_to: str | None = key("The upper edge of a band.")
    for_each: dict[str, str] = key("Gives the layer's points one by one, in order.", {})
    when: str | None = key("The condition under which the layer, or a point of its `for_each`, is there.")
    only: str | None = key("A condition for each value: draws that part of a line, or those points.")
    says: str | None = key("The text beside each point, if there are at most 12. `{formula}` is filled in.")
    panel: int = key("Which of `y_axes` it is drawn against, counting from 1.", 1, ge=1)
    tone: Literal["pass", "fail", "plain"] | None = key("`pass` is green, `fail` red with crosses, `plain` grey.")


class Plot(Output):
    """A diagram in the report. It is left out if nothing in it is known."""

    plot: list[Layer] = key("Its layers; later ones are drawn on top.", ..., min_length=1)
    x_axis: Axis = key("The axis along the foot.", ...)
    y_axes: list[Axis] = key("The upright axis; several give panels, one below the other.", ..., min_length=1)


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
    "series": Columns,
    "variable": Variable,
    "check": Check,
    "figure": Figure,
    "requires": Requirement,
    "sheet": Sheet,
    "plot": Plot,
    "plan": Planned,
}


class Act(Model):
    """A legal act that rules cite."""

    title: str = key("Its name in citations.", ...)
    url: str | None = key("Its official page, which citations link to.", pattern=WEB_ADDRESS)
    parallel: bool = key("It does not bind under this pack, so what cites it is `parallel` at best.", False)


class DefaultFrom(Model):
    """From when `new` takes the pack if none is named. Of several packs, the one that starts last is taken."""

    date: Day = key("The first date of an application.", ...)
    unless: dict[str, list[str]] = key("Inputs by path, each with the answers for which this date does not hold.", {})


class Transfer(Model):
    """How `check --under` reads a dossier that was made for another pack."""

    not_before: Day | None = key("An earlier dossier is judged as of this day.")
    set: dict[str, str] = key("Inputs by path, each with the value that takes the place of the dossier's.", {})
    leave_out: list[str] = key("The paths of inputs that belong to the other approval.", [])
    not_carried_over: dict[str, str] = key("Finding ids, `*` for any text, each with why a pass there is void.", {})
    cite: str | None = key("The provision on taking over an earlier approval.")


class Pack(Model):
    """The head of a pack's `pack.yaml`. The folder's name is the dossier's `regulation`."""

    title: str = key("The name of the regulation.", ...)
    acts: list[str] = key("The acts that it cites, its own first. Shared rules' other citations are left out.", ...)
    based_on: str | None = key("A pack whose inputs and rules it starts from, as amended when this one starts.")
    binding: dict[str, str] = key("By section, what to cite first where a finding rests on a `parallel` act.", {})
    in_force: Day | None = key("The first day on which it applies.")
    default_from: list[DefaultFrom] = key("From when `new` takes this pack if none is named.", [])
    transfer: Transfer | None = key("How `check --under` reads a dossier that was made for another pack.")
    known_until: Day | None = key("A dossier dated after this day and after every amendment gets a notice.")
    notices: list[str] = key("What every report says of the texts.", [])
    without: list[str] = key("In a copy of the rules: the built-in files of this pack that it is meant to lack.", [])
    sections: dict[str, str] = key("The parts of the report in order, each with its heading.", ...)
    include: list[str] = key("The inputs and shared rules that it uses, by their path in the rules folder.", [])


class Move(Model):
    """Provisions that an amendment deletes, while their matter stands elsewhere. The rules that cite them stay."""

    points: str = key("The start of their citations, as in `cite`. Of several that fit, the longest counts.", ...)
    to: str = key("What is cited from now on. The old point follows it, marked as former text.", ...)
    source: Source = key("How well the new place is known to say the same. No rule that cites it is better.", ...)


class Amendment(Model):
    """The head of an amendment: one file, or a folder in which one file has it."""

    title: str = key("The amending act, as citations name it.", ...)
    url: str | None = key("Its official page.", pattern=WEB_ADDRESS)
    pack: str = key("The pack that it amends.", ...)
    in_force: Day = key("The first day on which it applies.", ...)
    amends: list[str] = key("The acts that it amends; by default every act that its rules cite.", [])
    draft: bool = key("It is not law yet. Reports say so at the top.", False)
    notices: list[str] = key("What every report under it says of the text.", [])
    sections: dict[str, str] = key("New parts of the report.", {})
    include: list[str] = key("Shared rule files that it brings in.", [])
    moves: list[Move] = key("Where the provisions that it deletes now stand.", [])


class RuleFile(Model):
    """A rule file. Every key is optional."""

    format: Literal["1", "2"] = key("The version of this layout. That of `pack.yaml` holds for its pack.", "1")
    pack: Pack | None = key("Makes the folder a pack.")
    amendment: Amendment | None = key("Makes the file or its folder an amendment.")
    message: Message | None = key("Reads a kind of XML file as a dossier.")
    include: list[str] = key("Files that this one builds on, by their path in the rules folder.", [])
    acts: dict[str, Act] = key("Acts, by the short name that citations use.", {})
    act: str | None = key("The act of citations that name none; by default the pack's own.")
    section: str | None = key("The part of the report for this file's findings.")
    purposes: list[str] = key("The purposes that this file's output is for, or `any`; else the default one.", [])
    words: dict[str, str] = key("Labels for words, such as a fuel's.", {})
    spellings: dict[str, str] = key("Other ways in which an amendment may write a word that its table has.", {})
    inputs: dict[str, Input] = key("Keys of the dossier, by path: `vehicle.power`, `tests.type1.nox`.", {})
    change_inputs: dict[str, Input] = key("Keys to set on included inputs, by path, for this pack alone.", {})
    rules: dict[str, dict[str, object]] = key("New rules, by name.", {})
    replace: dict[str, dict[str, object]] = key("Rules that take the place of those of the same name.", {})
    change: dict[str, dict[str, object]] = key("Keys of a rule to set; for a table also `set_rows`, `repeal_rows`.", {})
    repeal: list[str] = key("Rules that no longer apply.", [])

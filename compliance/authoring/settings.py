"""What a user says of a vehicle before there is a dossier: values by the path or the key of their input."""

from collections.abc import Mapping
from datetime import date

from compliance.authoring.form import NUMBERS, Form
from compliance.authoring.spelling import split_number
from compliance.authoring.trials import Answers, Place
from compliance.dossier.model import FORMAT
from compliance.dossier.scalars import not_allowed, read_scalar
from compliance.errors import InvalidInput, Problem, Unreadable, excerpt, say, suggestion
from compliance.reading.tree import fold
from compliance.rulebook.folders import Rulebook
from compliance.values.dates import read_date
from compliance.values.fields import Field


def resolve(name: str, inputs: Field) -> str:
    """The path of an input, given as its path or, outside lists, as its last key: the shallowest that has it."""
    paths = [path for path, _ in inputs.walk()]
    named = [path for path in paths if fold(path) == fold(name)] or sorted(
        (path for path in paths if fold(path).endswith("." + fold(name)) and not _is_in_list(inputs, path)),
        key=lambda path: (path.count("."), not inputs.fields[path.partition(".")[0]].declared.required),
    )
    if not named:
        hint = suggestion(name, paths if "." in name else [path.rpartition(".")[2] for path in paths])
        raise InvalidInput(Problem(say("There is no input '{name}'.{hint}", name=excerpt(name), hint=hint)))
    return named[0]


def _is_in_list(inputs: Field, path: str) -> bool:
    keys = path.split(".")
    return any(inputs.find(".".join(keys[:end])).type == "list" for end in range(1, len(keys) + 1))


def with_unit(text: str, field: Field) -> str:
    """A bare number takes the input's unit, which an option's help or a form shows beside it."""
    number = split_number(text) if field.type in NUMBERS and len(field.units) == 1 else None
    return f"{text} {field.unit.symbol}".strip() if number and not number[2].unit else text


def pack_in_force(settings: Mapping[str, str], rulebook: Rulebook) -> str | None:
    """Of the packs whose `default_from` fits the date and the vehicle, the one that starts last."""
    try:
        day = read_date(_answer(settings, "date"))
    except Unreadable:  # none was given, or the dossier's validation will say what is wrong with it
        return None
    heads = {name: rulebook.head(name) for name in rulebook.pack_ids}
    for name in sorted(heads, key=lambda name: heads[name].in_force or date.min, reverse=True):
        for start in heads[name].default_from:
            if start.date <= day and not any(
                _is_among(_answer(settings, path), words, rulebook.pack(name).inputs.find(path))
                for path, words in start.unless.items()
            ):
                return name
    return None


def _answer(settings: Mapping[str, str], path: str) -> str:
    names = (fold(path), fold(path.rpartition(".")[2]))
    return next((value.strip() for name, value in settings.items() if fold(name) in names and value.strip()), "")


def _is_among(text: str, words: list[str], field: Field) -> bool:
    try:
        return bool(text) and read_scalar(field, text) in [read_scalar(field, word) for word in words]
    except Unreadable:
        return False


def read_settings(
    settings: Mapping[str, str], rulebook: Rulebook, lenient: bool = False
) -> tuple[Form, dict[str, str]]:
    filled = {name: value.strip() for name, value in settings.items() if value.strip()}
    regulation = _answer(filled, "regulation") or pack_in_force(filled, rulebook) or rulebook.default_pack
    form = Form(rulebook, regulation)
    if form.regulation is None:
        raise InvalidInput(Problem(not_allowed(regulation, rulebook.pack_ids), path="regulation"))
    given = {"format": FORMAT} if "format" in form.inputs.fields else {}
    for name, value in filled.items():
        path = resolve(name, form.inputs)
        field = form.inputs.find(path)
        if _is_in_list(form.inputs, path) or (field.type == "group" and not field.declared.shorthand):
            if lenient:
                continue
            raise InvalidInput(Problem(say("This cannot be set here. Fill it in in the file."), path=path))
        value = with_unit(value, field)
        if (first := given.setdefault(path, value)) != value:
            message = say("Found '{found}', but it is {value} already.", found=excerpt(value), value=excerpt(first))
            raise InvalidInput(Problem(message, path=path))
    for path, value in given.items():
        if any(other.startswith(path + ".") for other in given):
            raise InvalidInput(Problem(say("Give either '{word}' or values, not both.", word=value), path=path))
    return form, given | {"regulation": form.regulation}


def latest_law(rulebook: Rulebook, regulation: str) -> date:
    """The day whose law lays out a dossier that has no date."""
    history = rulebook.pack(regulation)
    return max(history.dates[-1], history.pack.known_until or date.min)


def as_answers(given: dict[str, str], rulebook: Rulebook) -> Answers:
    dated = {"date": latest_law(rulebook, given["regulation"]).isoformat()} | given
    return {Place(None, path): value for path, value in dated.items()}

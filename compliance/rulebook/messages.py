"""How the elements and codes of an XML message become a dossier. The descriptions go into the reference."""

from compliance.values.model import Model, key


class Reading(Model):
    """Where one input stands in a message. Paths are those of ElementTree; ` | ` joins several."""

    at: str | None = key("The element that holds it. If there are several, they must agree.")
    value: str | None = key("A fixed value instead.")
    codes: dict[str, str] = key("Regular expressions, each with its value: `\\1` is a group, `-` no value.", {})
    say: str | None = key("Why a message with any other code is not checked. `{found}` is filled in.")
    needed: bool = key("With `say`: a message without the element is not checked either.", False)
    otherwise: list["Reading"] = key("Where else to look, in order, if this gives no value.", [])
    unit: str | None = key("The unit of the number.")
    exponent: str | None = key("The element that holds its power of ten.")
    plus: int = key("A whole number to add to it.", 0)
    all: bool = key("The input is a list of the values of all the elements.", False)
    entries: dict[str, "Reading"] = key("Each element is an entry with these inputs. Equal entries count once.", {})
    pack: str | None = key("Only under this pack.")


class Message(Model):
    """A kind of XML file that is read as a dossier. It lies in `messages/`, and its packs include it."""

    title: str = key("Its name for people.", ...)
    root: str = key("The name of the outermost element.", ...)
    namespace: str = key("Its namespace. A file may have none, but no other.", ...)
    subject: str = key("The element that describes what is checked. There must be one, and paths start there.", ...)
    requires: list[Reading] = key("What must hold before anything is read; these paths start at the root.", [])
    notices: list[str] = key("What the report on each such file says.", [])
    read: dict[str, Reading] = key("The inputs by their path, `regulation` first.", ...)
    results: str | None = key("Elements that are not to be passed over in silence. The report names those not read.")

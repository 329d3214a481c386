"""What the styles of a workbook do to the meaning of its cells."""

from typing import NamedTuple

from compliance.reading.archive import Attributes
from compliance.reading.cell_formats import BUILT_IN, GENERAL, NumberFormat, number_format

STRUCK, RAISED, LOWERED = "strike", "superscript", "subscript"


class Style(NamedTuple):
    format: NumberFormat = GENERAL
    effect: str = ""


def with_effect(effect: str, name: str, given: Attributes) -> str:
    """The effect of a font, once this element of it is read."""
    if name == STRUCK and given.get("val") not in ("0", "false"):
        return STRUCK
    return effect or (given["val"] if name == "vertAlign" and given.get("val") in (RAISED, LOWERED) else "")


def read_styles(elements: list[tuple[str, Attributes]]) -> tuple[dict[str, Style], set[str]]:
    """The styles of cells by their number, and the numbers of the conditional ones that change a meaning."""
    codes = {str(number): code for number, code in BUILT_IN.items()}
    effects: list[str] = []
    styles: list[Attributes] = []
    misleading: set[str] = set()
    section, conditional = "", -1
    for name, given in elements:
        if name in ("numFmts", "fonts", "cellStyleXfs", "cellXfs", "dxfs"):
            section = name
        elif (section, name) == ("numFmts", "numFmt"):
            codes[given.get("numFmtId", "")] = given.get("formatCode", "")
        elif (section, name) == ("fonts", "font"):
            effects.append("")
        elif section == "fonts" and effects:
            effects[-1] = with_effect(effects[-1], name, given)
        elif (section, name) == ("cellXfs", "xf"):
            styles.append(given)
        elif section == "dxfs":
            conditional += name == "dxf"
            if with_effect("", name, given) or not number_format(given.get("formatCode", "")).is_plain:
                misleading.add(str(conditional))
    fonts = {str(at): effect for at, effect in enumerate(effects)}
    return {
        str(at): Style(number_format(codes.get(xf.get("numFmtId", ""), "")), fonts.get(xf.get("fontId", "0"), ""))
        for at, xf in enumerate(styles)
    }, misleading

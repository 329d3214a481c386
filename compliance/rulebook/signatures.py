"""The names under which earlier releases offered the functions' signatures. They are defined in `formulas`."""

from compliance.formulas.function import MANY
from compliance.formulas.function import Function as Signature
from compliance.formulas.kinds import LIST
from compliance.formulas.library import FUNCTIONS as SIGNATURES

__all__ = ["LIST", "MANY", "SIGNATURES", "Signature"]

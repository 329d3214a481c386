"""A column of a drive cycle or a recorded trip. Its operations are in columns.py, which brings in numpy."""

from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING, Any, final

from compliance.values.quantity import Working
from compliance.values.units import PLAIN, Unit

if TYPE_CHECKING:
    from numpy.typing import NDArray


@final
@dataclass(slots=True, eq=False)
class Series:
    """Each value is its datum times `scale`: exactly if the data are integers, of any size, else within `slack`."""

    data: "NDArray[Any]"
    scale: Fraction = Fraction(1)
    unit: Unit = PLAIN
    slack: float = 0.0
    working: Working | None = None

    def with_unit(self, unit: Unit) -> "Series":
        """The same numbers, not converted."""
        return Series(self.data, self.scale, unit, self.slack)

    @property
    def count(self) -> int:
        return len(self.data)

    @property
    def is_truth(self) -> bool:
        return self.data.dtype.kind == "b"

    @property
    def is_exact(self) -> bool:
        return self.data.dtype.kind != "f"

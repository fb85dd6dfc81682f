"""Land that may be counted twice, or whose parts miss their whole. The audit makes an error of each."""

from enum import StrEnum, auto
from typing import NamedTuple


class Doubt(StrEnum):
    SAME_SCOPE = auto()  # two tables state the same land
    CROSSING = auto()  # two tables overlap in part
    COPY = auto()  # nearly all the same figures, under another name or label
    SMALL_TWIN = auto()  # the same figures under another name, but so few that it may be chance: a warning
    SUM_OF_OTHERS = auto()  # an enterprise that others add up to
    PERHAPS_PART = auto()  # a local forestry that names no enterprise, beside one that may hold it
    PERHAPS_REGION = auto()  # a form that names no enterprise, and is large enough to hold all the others
    SAME_AREAS = auto()  # the same areas under another name, whatever the stock
    PARTS_MISS_WHOLE = auto()


class Overlap(NamedTuple):
    """`strata` are the positions of the counted strata that are in doubt, and `tables` the tables on the other side.

    For PARTS_MISS_WHOLE the strata are the parts, and the one table is the whole, of which `whole` has the area or the
    stock that is missed most: its measure, the stated and the computed figure.
    """

    doubt: Doubt
    strata: list[int]
    tables: list[int]
    other_enterprises: tuple[str, ...] = ()
    whole: tuple[str, float, float] | None = None

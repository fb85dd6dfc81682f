"""For each enterprise: its last survey, and how much of its stock is carried forward."""

from typing import NamedTuple

import numpy as np

from inventory.arrays import Array, ratio, sum_by
from inventory.land.series import OPENING
from inventory.land.staleness.carried import LastSurvey, Staleness


class EnterpriseSurvey(NamedTuple):
    """`register` is its last. `carried_share` is of its stock × years, and NaN if no link of it could be judged."""

    register: int
    last_survey: LastSurvey
    carried_share: float


def is_worth_showing(staleness: Staleness) -> bool:
    """A series that is measured throughout and states no surveys has nothing to show."""
    is_doubtful = staleness.misses_growth or staleness.is_too_short_to_tell
    return is_doubtful or staleness.states_any_survey


def surveys_of_enterprises(staleness: Staleness) -> list[EnterpriseSurvey]:
    series, index = staleness.series, staleness.index

    def stock_years(links: Array) -> Array:
        of_registers = series.members[OPENING].T @ (links * series.span) * index.stock_m3
        return sum_by(index.enterprise, of_registers, len(index.enterprises))

    carried_share = ratio(stock_years(staleness.is_carried), stock_years(staleness.is_judged), np.nan)
    last_register = {
        int(index.enterprise[register]): register for register in np.flatnonzero(~index.is_empty).tolist()
    }
    return [
        EnterpriseSurvey(register, staleness.last_survey(register), float(carried_share[enterprise]))
        for enterprise, register in last_register.items()
    ]

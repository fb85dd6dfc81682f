"""The losses that the tables give, beside those that a stale register shows."""

import numpy as np
import pandas as pd

from inventory.budget.flows import Flows
from inventory.budget.stale.carried_losses import FELLING, FIRE

_COLUMNS = ["region", "kind", "years", "by_tables", "by_register"]


def stated_and_shown_losses(flows: Flows) -> pd.DataFrame:
    """For each region and kind of loss: the mean hectares a year by both, on the carried land that has both."""
    if flows.carried is None:
        return pd.DataFrame(columns=_COLUMNS)
    series, everything = flows.stocks.series, flows.land.classes.everything
    forest_ha = flows.yearly.whole([(flows.area_basis, {})], everything)
    records = []
    for kind, stated in ((FELLING, flows.stated_felled), (FIRE, flows.stated_killed)):
        has_both = stated.is_known & flows.carried.losses.is_carried
        stated_ha = stated.shared_by(forest_ha)[: series.count]
        shown_ha = -flows.carried.in_carried_years(kind, [(flows.area_basis, {})], everything).values
        for region in np.unique(series.region[has_both]).tolist():
            rows = has_both & (series.region == region)
            years = np.unique(series.year[rows]).tolist()
            means_ha = (
                round(areas_ha[rows].sum() / len(years), 1) + 0.0 for areas_ha in (stated_ha, shown_ha)
            )
            records.append((series.index.regions[region], kind, years, *means_ha))
    return pd.DataFrame(records, columns=_COLUMNS)

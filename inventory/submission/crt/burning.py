"""Table4(IV): the gases of fires."""

import numpy as np

from inventory.land.classes import MANAGED
from inventory.sources.source import KILO
from inventory.submission.crt.values import VIEWS, CrtValues, Row
from inventory.submission.entries import Entry, total

_T_PER_KT = 1000
# The column of each implied factor, and that of the gas which it divides by the area burnt.
_GAS_OF_IMPLIED = {"G": "J", "H": "K", "I": "L"}
_QUANTITY_OF_COLUMN = {"F": "area_burnt", "J": "fire_co2", "K": "fire_ch4", "L": "fire_n2o"}


def burning_rows(values: CrtValues, year: int) -> list[Row]:
    """Rows 11 to 17: forest land, and then each category with its controlled burning and its wildfires."""
    rows = []
    for category in ("4.A.1", "4.A.2"):
        wildfires = _wildfires(values, year, category)
        area = values.category(year, category)["D"]
        key = values.key("NE", "controlled_burning") if area.number is not None else area
        controlled = dict.fromkeys(wildfires, key)
        rows += [_sum([controlled, wildfires]), controlled, wildfires]
    whole = _sum([rows[0], rows[3]])
    converted = rows[3]["J"]
    if converted.value == "IE" and converted == values.category(year, "4.A.2")["D"]:
        # It is wherever that of 4.A.1 is, or nowhere.
        whole["J"] = rows[0]["J"]
    for column, quantity in _QUANTITY_OF_COLUMN.items():
        whole[column] = values.sums.covering(whole[column], quantity, MANAGED, year)
    return [
        row | {implied: row[gas] * _T_PER_KT / row[implied] for implied, gas in _GAS_OF_IMPLIED.items()}
        for row in (whole, *rows)
    ]


def _sum(rows: list[Row]) -> Row:
    return {column: total(row[column] for row in rows) for column in rows[0]}


def _wildfires(values: CrtValues, year: int, category: str) -> Row:
    """The columns of the implied factors hold the areas that they are to be divided by."""

    def of_fires(quantity: str, scale: float, where: str | None = None) -> Entry:
        return values.on_category(quantity, year, category, values.key("NE", "wildfires"), scale, where)

    area_ha = of_fires("area_burnt", 1)
    return {
        "F": area_ha,
        "G": of_fires("area_burnt", 1, where="fire_co2"),
        "H": area_ha,
        "I": area_ha,
        "J": _co2(values, year, category, of_fires("fire_co2", KILO)),
        "K": of_fires("fire_ch4", KILO),
        "L": of_fires("fire_n2o", KILO),
    }


def _co2(values: CrtValues, year: int, category: str, emitted: Entry) -> Entry:
    """It is included elsewhere only where the budget holds the loss."""
    calculation, view, land = values.calculation, VIEWS[category], values.category(year, category)
    if land["P"].number is None:
        return land["P"]
    is_by_stock_change = calculation.budget == "stock_change"
    if not is_by_stock_change and emitted.number != 0:
        return emitted

    series, burnt = calculation.series, calculation.figure("area_burnt", view)
    has_land = calculation.extent_ha(calculation.land.classes.view(view))[: series.count] > 0
    may_burn = (series.year == year) & has_land & ~(burnt.estimated & (burnt.values == 0))
    gaps = {"budget": ~calculation.has_net, "burns_left_out": calculation.loses_burns}
    if not is_by_stock_change:
        gaps["wildfires"] = ~burnt.estimated
    keys = [values.key("NE", topic) for topic, lacks in gaps.items() if (may_burn & lacks).any()]
    if not keys or (may_burn & ~np.any(list(gaps.values()), axis=0)).any():
        keys.append(values.key("IE", "fire_co2_in_stock_change" if is_by_stock_change else "fire_co2"))
    return total(keys)

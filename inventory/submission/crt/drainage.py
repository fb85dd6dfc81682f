"""Table4(II): the gases of drained organic soils. Their carbon is in Table4.A."""

from inventory.land.classes import MANAGED
from inventory.scenario import Scenario
from inventory.sources.source import N2O_PER_NITROGEN
from inventory.submission.crt.frame import CrtSheet
from inventory.submission.crt.values import CrtValues, Row
from inventory.submission.entries import Entry, notation, total

_FIRST_ROWS = {"4.A.1": 12, "4.A.2": 20}
_KG_PER_HA = 1000  # in a kt per kha


def drainage_sheet(values: CrtValues, year: int, scenario: Scenario) -> CrtSheet:
    sheet, categories = CrtSheet("Table4(II)", year, scenario), []
    for category, first in _FIRST_ROWS.items():
        area, land = _drained(values, "area_drained", year, category), values.category(year, category)
        carbon = land["T"] if land["T"].number is None else notation("IE", "drained_carbon")
        drained = {"D": area, "H": area if area.number is None else carbon}
        drained |= {
            column: _drained(values, f"drained_{gas}", year, category)
            for column, gas in (("I", "n2o"), ("J", "ch4"))
        }
        other = dict.fromkeys(
            drained, land["D"] if land["D"].number is None else values.key("NE", "rewetted")
        )
        organic = _sum([drained, other])
        categories.append(_sum([organic, other]))
        sheet.fill_row(first, _gases(categories[-1]), "total")
        for row, own in enumerate([organic, drained, *[other] * 5], first + 1):
            sheet.fill_row(row, _with_factors(own), "total" if row - first in (1, 5) else "number")
    whole = _gases(_sum(categories))
    whole |= {
        column: values.sums.covering(whole[column], f"drained_{gas}", MANAGED, year)
        for column, gas in (("I", "n2o"), ("J", "ch4"))
    }
    sheet.fill_row(11, whole, "total")
    sheet.shade_gaps(range(10, 28))
    return sheet


def _drained(values: CrtValues, quantity: str, year: int, category: str) -> Entry:
    missing = values.key("NO" if values.settings.organic_soil_share == 0 else "NE", "drained")
    return values.on_category(quantity, year, category, missing)


def _sum(rows: list[Row]) -> Row:
    return {column: total(row[column] for row in rows) for column in rows[0]}


def _gases(row: Row) -> Row:
    return {column: row[column] for column in "HIJ"}


def _with_factors(row: Row) -> Row:
    per_area = {"E": row["H"], "F": row["I"] * (1 / N2O_PER_NITROGEN), "G": row["J"]}
    return row | {column: emitted * _KG_PER_HA / row["D"] for column, emitted in per_area.items()}

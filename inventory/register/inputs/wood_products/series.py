"""Joins what all the entries gave, and checks that it makes series that the equations can use."""

from collections import defaultdict
from typing import Any

import numpy as np

from inventory.errors import Problems
from inventory.messages import message, said, year_ranges
from inventory.register.files.cells import Place, Spot, position
from inventory.register.given.declared import WOOD_PRODUCTS
from inventory.register.inputs.wood_products.words import name_of
from inventory.register.reading import Gathered, Remark
from inventory.register.tables.layout.grid import Account

Record = dict[str, Any]
# By year, the records of one product.
_Series = dict[int, Record]
_FEEDSTOCKS_OF_PRODUCT = {
    "sawnwood": ("roundwood",),
    "panels": ("roundwood",),
    "paper": ("roundwood", "pulp"),
}


def join_entries(read: Gathered) -> None:
    """Sort and check the records in `read`, which holds only wood products. With any problem, none is kept."""
    read.accounts = _one_account_a_sheet(read.accounts)
    read.remarks = [remark for at, remark in enumerate(read.remarks) if remark not in read.remarks[:at]]
    records = read.records.pop(WOOD_PRODUCTS.name, [])
    if read.problems or not records:
        return  # the gaps that a refused file leaves are no news
    series_by_product = _series_by_product(records, read.problems)
    _refuse_gaps(series_by_product, read.problems)
    if not read.problems:
        _refuse_lacking_feedstocks(series_by_product, read.problems)
        _refuse_uneven_ends(series_by_product, read.problems)
    if not read.problems:
        read.remarks += _remarks_on_lacking_trade(series_by_product.get("roundwood", {}))
        read.records[WOOD_PRODUCTS.name] = sorted(
            records, key=lambda record: (record["year"], record["product"])
        )


def _one_account_a_sheet(accounts: list[Account]) -> list[Account]:
    """A sheet is read once for each country. A number is counted if any of these readings counted it."""
    by_sheet: dict[tuple[str, str], Account] = {}
    for account in accounts:
        first = by_sheet.setdefault((account.file, account.sheet), account)
        first.fates = np.maximum(first.fates, account.fates)
    return list(by_sheet.values())


def _series_by_product(records: list[Record], problems: Problems) -> dict[str, _Series]:
    """Two records of one year and product are a problem: they are never added."""
    series_by_product: dict[str, _Series] = defaultdict(dict)
    repeated: dict[str, list[Record]] = defaultdict(list)
    for record in records:
        if series_by_product[record["product"]].setdefault(record["year"], record) is not record:
            repeated[record["product"]].append(record)
    for product, repeats in repeated.items():
        other = series_by_product[product][repeats[0]["year"]]
        years = year_ranges(record["year"] for record in repeats)
        cause = said("wood_input.given_twice", product=name_of(product), years=years, other=_place(other))
        problems.add(_place(repeats[0]), cause, said("wood_input.keep_one_entry"))
    return dict(series_by_product)


def _refuse_gaps(series_by_product: dict[str, _Series], problems: Problems) -> None:
    for product, series in series_by_product.items():
        if missing := [year for year in range(min(series), max(series)) if year not in series]:
            cause = said("wood_input.years_missing", product=name_of(product), years=year_ranges(missing))
            problems.add(_place(series[missing[0] - 1]), cause, said("wood_input.add_years"))


def _refuse_lacking_feedstocks(series_by_product: dict[str, _Series], problems: Problems) -> None:
    for product, feedstocks in _FEEDSTOCKS_OF_PRODUCT.items():
        series = series_by_product.get(product, {})
        for feedstock in feedstocks:
            if missing := sorted(series.keys() - series_by_product.get(feedstock, {}).keys()):
                cause = said(
                    "wood_input.lacks_feedstock",
                    product=name_of(product),
                    feedstock=name_of(feedstock),
                    years=year_ranges(missing),
                )
                problems.add(_place(series[missing[0]]), cause, said("wood_input.add_years"))


def _refuse_uneven_ends(series_by_product: dict[str, _Series], problems: Problems) -> None:
    """A product may start late. One that stopped early would drop out of the total while its stock still decays."""
    last_years = {
        product: max(series)
        for product, series in series_by_product.items()
        if product in _FEEDSTOCKS_OF_PRODUCT
    }
    if not last_years:
        feedstock = next(iter(series_by_product.values()))
        problems.add(
            _place(feedstock[min(feedstock)]), said("wood_input.no_product"), said("wood_input.expected")
        )
        return
    latest = max(last_years.values())
    for product, last_year in last_years.items():
        if last_year < latest:
            years = year_ranges(range(last_year + 1, latest + 1))
            cause = said("wood_input.ends_early", product=name_of(product), years=years)
            problems.add(_place(series_by_product[product][last_year]), cause, said("wood_input.add_years"))


def _remarks_on_lacking_trade(roundwood: _Series) -> list[Remark]:
    """A download of production alone is read without fault, and makes all wood domestic."""
    if any(record["imports"] or record["exports"] for record in roundwood.values()):
        return []
    return [Remark("warning", roundwood[min(roundwood)]["file"], "", message("wood_input.no_trade"))]


def _place(record: Record) -> str:
    return Place.of(Spot(record["file"], record["sheet"], *position(record["cell"])))

"""The units of an extract's area and stock, and its stock where only m³/ha is given."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from inventory.arrays import Array
from inventory.errors import InputError
from inventory.messages import said
from inventory.reference.vocabulary import UNITS
from inventory.register.inputs import scales
from inventory.register.inputs.by_species.entries import Entries
from inventory.register.inputs.by_species.stand_lists import lists_stands
from inventory.register.inputs.overlap.nesting import Standing
from inventory.register.inputs.overlap.table_sums import about_entry
from inventory.register.stated import Number, Sum
from inventory.register.tables.facts import Figures, State

# From the printed sums of area and stock to the names of their units. It raises if they are impossible.
_Chooser = Callable[[tuple[float, float]], tuple[str, str]]


class Scaled(NamedTuple):
    """`scales` leads from the printed units to ha and m³, by "area" and "stock"."""

    scales: dict[str, float]
    # The stocks that differ from their area × their stock per hectare.
    wrong_products: list[Sum]


def settle_units(entries: Entries, figures_are_sound: bool) -> Scaled:
    """Choose the units, and see that the facts have "stock_m3". Raises if the units are not known, or impossible.

    Stated units are checked against the figures only if those are sound.
    """
    facts = entries.facts
    has_stock = "stock_m3" in facts.figures
    area_unit, stock_unit = _units_of(entries, figures_are_sound)
    area_scale, stock_scale = UNITS[area_unit], UNITS[stock_unit] if has_stock else 1.0
    wrong_products = []
    if "stock_m3_ha" in facts.figures:
        per_hectare_scale = scales.per_hectare_scale(facts, stock_unit if has_stock else None)
        scale = area_scale * per_hectare_scale / stock_scale
        wrong_products = _fill_stock_from_per_hectare(entries, scale)
    return Scaled({"area": area_scale, "stock": stock_scale}, wrong_products)


def _units_of(entries: Entries, figures_are_sound: bool) -> tuple[str, str]:
    facts = entries.facts
    area, stock = facts.figures["area_ha"], facts.figures.get("stock_m3")
    area_unit = scales.unit_stated(facts, "area_ha")
    unit_of_product = facts.table.reading.source.stock_unit or "m3"
    stock_unit = scales.unit_stated(facts, "stock_m3") if stock else unit_of_product
    are_stated = area_unit is not None and stock_unit is not None
    printed_sums = 0.0, 0.0
    if stock and (figures_are_sound or not are_stated):
        has_both = entries.is_data() & stock.have_cells()
        printed_sums = (
            float(np.nansum(area.value, where=has_both)),
            float(np.nansum(stock.value, where=has_both)),
        )
    choose = partial(scales.choose_units, facts, (area_unit, stock_unit), lists_stands=lists_stands(facts))
    try:
        return choose(printed_sums)
    except InputError:
        may_be_slip = are_stated and all(printed_sums)
        if may_be_slip and (units := _units_despite_a_slip(entries, choose)):
            return units
        raise


def _units_despite_a_slip(entries: Entries, choose: _Chooser) -> tuple[str, str] | None:
    """One huge cell makes right units look impossible. Sound totals let the audit find it; else it is refused."""
    facts = entries.facts
    values = {name: facts.figures[name].filled() for name in ("stock_m3", "area_ha")}

    def units_by(where: Array) -> tuple[str, str] | None:
        sums = float(values["area_ha"][where].sum()), float(values["stock_m3"][where].sum())
        try:
            return choose(sums) if all(sums) else None
        except InputError:
            return None

    if units := units_by(entries.nesting.are(Standing.WHOLE)):
        return units
    is_data = entries.is_data()
    for name, of_measure in values.items():
        is_largest = is_data & (of_measure == of_measure[is_data].max())
        is_other = is_data & ~is_largest
        if is_other.sum() > 1 and (units := units_by(is_other)):
            cause, remedy = said("refusals.dwarfs_the_table"), said("refusals.check_it_for_a_slip")
            facts.refuse(is_largest, name, cause, remedy)
            return units
    return None


def _fill_stock_from_per_hectare(entries: Entries, scale: float) -> list[Sum]:
    """Take area × m³/ha × `scale` for each stock that is not given. Returns the given ones that differ from it."""
    figures = entries.facts.figures
    area, per_hectare = figures["area_ha"], figures["stock_m3_ha"]
    area_half, per_hectare_half = area.shared_halves(), per_hectare.shared_halves()
    halves = (area_half * per_hectare.value + per_hectare_half * (area.value + area_half)) * scale
    product = replace(
        per_hectare, value=area.value * per_hectare.value * scale, halves=np.nan_to_num(halves), unit=None
    )
    stock = figures.get("stock_m3")
    if stock is None:
        figures["stock_m3"] = product
        return []
    wrong_products = _wrong_products(entries, stock, product)
    uses_product = stock.are(State.ABSENT) | (stock.are(State.EMPTY) & per_hectare.are(State.GIVEN))
    figures["stock_m3"] = replace(
        stock,
        value=np.where(uses_product, product.value, stock.value),
        state=np.where(uses_product, product.state, stock.state),
        row=np.where(uses_product, product.row, stock.row),
        column=np.where(uses_product, product.column, stock.column),
        halves=np.where(uses_product, product.shared_halves(), stock.shared_halves()),
    )
    return wrong_products


def _wrong_products(entries: Entries, stock: Figures, product: Figures) -> list[Sum]:
    def number(figures: Figures, entry: int) -> Number:
        value, half = float(figures.value[entry]), float(figures.shared_halves()[entry])
        return Number(value, half, *figures.cell(entry), "stock")

    facts = entries.facts
    differs = np.abs(product.value - stock.value) > product.shared_halves() + stock.shared_halves()
    sums = []
    for entry in np.flatnonzero(differs & ~entries.is_unstocked).tolist():
        stated = number(stock, entry)._replace(about=about_entry(facts, entries.nesting, entry))
        sums.append(Sum("product", stated, (number(product, entry),), facts.row_label(entry)))
    return sums

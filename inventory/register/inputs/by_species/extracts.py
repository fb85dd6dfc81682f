"""From the facts of a table by species to strata, and to the sums that the table states."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial

import numpy as np

from inventory.arrays import Array
from inventory.errors import InputError, nearest, refusal
from inventory.messages import message, said
from inventory.reference.vocabulary import UNITS
from inventory.register.inputs import identity, scales
from inventory.register.inputs.by_species import species_levels, stand_ages, stand_lists
from inventory.register.inputs.by_species.blocks import blocks_of
from inventory.register.inputs.by_species.extract_totals import Sorted, sums_of
from inventory.register.inputs.overlap import by_sums
from inventory.register.inputs.overlap.nesting import DATA, PART, STRAY, WHOLE, nest
from inventory.register.inputs.overlap.table_sums import about_entry
from inventory.register.reading import MEASURES, Block
from inventory.register.stated import Number, StatedTable, Sum
from inventory.register.tables.facts import ABSENT, EMPTY, GIVEN, NOT_KNOWN, Facts, Figures
from inventory.register.tables.layout.grid import Fate
from inventory.register.tables.words.meanings import Unknown

_LABELS_OF_DATA = ("belt", "sector", "site_class", "category", "managed")


def has_area_and_stock(facts: Facts) -> bool:
    return "area_ha" in facts and ("stock_m3" in facts or "stock_m3_ha" in facts)


def refuse_for_lack_of_measure(facts: Facts) -> None:
    missing = "area_ha" if "area_ha" not in facts else "stock_m3"
    unknown = [own.heading for own in facts.table.columns if own.meaning.says_any("unknown", "qualified")]
    match = nearest(missing, unknown) or nearest("площадь" if missing == "area_ha" else "запас", unknown)
    remedy = said("refusals.if_is_meant", match=match) if match else said("refusals.add_it")
    raise refusal(
        facts.table.place(),
        said("refusals.no_column", missing=missing, unknown=unknown),
        said("refusals.under_columns_in_a_scenario", remedy=remedy),
    )


def read_strata(facts: Facts) -> list[Block]:
    """The table's strata; none if it has a problem. Its totals go to the audit."""
    problems = facts.table.reading.problems
    known_problems = len(problems)
    for name in facts.figures.keys() - {"increment"}:
        facts.numbers(name)
    facts = stand_lists.with_stands_joined(facts)
    extract = _Extract(facts)
    extract.refuse_what_cannot_be_counted()
    with problems.gathering():
        extract.choose_units(may_check=len(problems) == known_problems and not extract.has_refused_cells())
    if len(problems) > known_problems:
        extract.account()
        sheet = facts.table.sheet
        facts.table.reading.gathered.refused[sheet.file, sheet.name] = identity.owner_of(facts)
        blocks_of(extract.facts.take(extract.role == DATA), extract.naming, extract.scales, check_only=True)
        return []
    extract.state_totals()
    has_mature_as_rest = extract.split_mature()
    extract.account()
    is_data = extract.role == DATA
    blocks = blocks_of(
        extract.facts if is_data.all() else extract.facts.take(is_data), extract.naming, extract.scales
    )
    for block in blocks:
        block.has_mature_as_rest = has_mature_as_rest
    return blocks


class _Extract:
    def __init__(self, facts: Facts) -> None:
        self.facts, self.table, self.reading = facts, facts.table, facts.table.reading
        self.is_unstocked = stand_lists.unstocked_land(facts)
        if self.is_unstocked.any():
            facts.facets["species"] = facts["species"].with_label(self.is_unstocked, "unstocked")
        self.is_form = self.table.is_wide
        self.lacks_enterprise = ~facts.has("enterprise")
        self.naming = identity.locate(facts, self.is_form)
        source = self.reading.source
        if all(name in facts or getattr(source, name) for name in ("belt", "sector")) and "region" in facts:
            facts.facets["region"] = facts["region"].map(lambda name: name and "".join(name))
        stand_ages.name_coded_groups(facts)
        species_levels.settle_rest_groups(facts)
        species_levels.settle_age_levels(facts)
        has = {name: facts.figures[name].state != ABSENT for name in facts.figures}
        self.is_complete = has["area_ha"] & (has.get("stock_m3", False) | has.get("stock_m3_ha", False))
        self.has_species = facts.has("species") | facts["species_group"].where(
            lambda own: own not in (None, "main")
        )
        self.nesting = nest(facts, self.is_complete & self.has_species & ~self.is_unstocked)
        by_sums.set_aside_subtotals(facts, self.nesting.role)
        by_sums.warn_of_like_rows(facts, self.nesting.role == DATA)
        self.entries = Sorted(facts, self.nesting, self.is_complete, self.has_species, self.is_unstocked)
        self.role = self.nesting.role
        self.is_called_total = facts.is_called_total()
        self.scales = {"area": 1.0, "stock": 1.0}

    def has_refused_cells(self) -> bool:
        return any(((own.state > EMPTY) & (own.state != GIVEN)).any() for own in self.facts.figures.values())

    def refuse_what_cannot_be_counted(self) -> None:
        facts, is_data = self.facts, self.role == DATA
        matters = ~self.is_unstocked & ~facts.has("subset")
        if any(isinstance(own, Unknown) for own in facts["species"].labels):
            facts.refuse_unknown(["species"], matters & self.entries.is_nonzero())
            is_data &= ~facts["species"].where(lambda own: isinstance(own, Unknown))
            self.role[~is_data & (self.role == DATA)] = STRAY
        facts.refuse_unknown(
            ("year", "region", "age_group", "age", "age_class"), matters & ~facts.has("line")
        )
        facts.refuse_unknown(_LABELS_OF_DATA, is_data)
        identity.require_place(facts, is_data)
        for name in facts.figures.keys() & {"area_ha", "stock_m3" if "stock_m3" in facts else "stock_m3_ha"}:
            remedy = said("refusals.no_zero")
            facts.refuse(
                is_data & (facts.figures[name].state == NOT_KNOWN),
                name,
                said("refusals.not_known", measure=name),
                remedy,
            )
        if is_data.all() and not self.lacks_enterprise.any():
            return
        is_plain = matters & ~self.is_called_total & self.entries.is_nonzero()
        for own in facts.by_row.labels:
            if own.column.index == facts.by_row.sources.get("species") and not self.has_species.all():
                is_empty = is_plain & ~self.has_species & own.is_blank()[facts.places]
                facts.refuse(
                    is_empty,
                    "species",
                    said("refusals.empty", field="species"),
                    said("refusals.fill_it"),
                )
        if (is_half := is_plain & (self.role == STRAY) & self.has_species & ~self.is_complete).any():
            cause = said("refusals.half_a_pair")
            facts.refuse(
                is_half & ~self.entries.is_under(DATA),
                "area_ha",
                cause,
                said("refusals.add_the_missing_row_or_column"),
            )
        self._refuse_wholes_without_parts(is_data & is_plain)

    def _refuse_wholes_without_parts(self, is_counted: Array) -> None:
        """An empty enterprise means the whole region, which cannot be data beside the region's enterprises."""
        facts, is_named = self.facts, self.facts.has("enterprise")
        if is_named.all() or not is_named.any():
            return
        place = facts["year"].pairs(facts["region"]).compact().codes
        is_beside_named = (np.bincount(place, is_named & (self.role == DATA)) > 0)[place]
        cause = said("refusals.enterprise_is_empty")
        facts.refuse(
            is_counted & ~is_named & is_beside_named,
            "enterprise",
            cause,
            said("refusals.name_the_enterprise"),
        )

    def choose_units(self, may_check: bool) -> None:
        """Also works out the stock where only m³/ha is given."""
        facts, figures = self.facts, self.facts.figures
        area, stock, each = (figures.get(name) for name in ("area_ha", "stock_m3", "stock_m3_ha"))
        assert area
        stated = (
            scales.unit_stated(facts, "area_ha"),
            scales.unit_stated(facts, "stock_m3") if stock else "m3",
        )
        printed = 0.0, 0.0
        if stock and (may_check or None in stated):
            both = (self.role == DATA) & (stock.state != ABSENT)
            printed = float(np.nansum(area.value, where=both)), float(np.nansum(stock.value, where=both))
        if not stock and self.reading.source.stock_unit:
            stated = stated[0], self.reading.source.stock_unit
        choose = partial(scales.choose_units, facts, stated, lists_stands=stand_lists.lists_stands(facts))
        try:
            units = choose(printed)
        except InputError:
            if not stock or not all(printed) or None in stated:
                raise
            units = self._units_despite_a_slip(choose, area, stock) or choose(printed)
        self.scales = {"area": UNITS[units[0]], "stock": UNITS[units[1]] if stock else 1.0}
        self.products: list[Sum] = []
        if each:
            self._multiply(area, each, scales.per_hectare_scale(facts, units[1] if stock else None))

    def _units_despite_a_slip(
        self, choose: Callable[[tuple[float, float]], tuple[str, str]], area: Figures, stock: Figures
    ) -> tuple[str, str] | None:
        """One huge cell makes right units look impossible. Sound totals let the audit find it; else it is refused."""

        def units_of(entries: Array) -> tuple[str, str] | None:
            sums = float(area.filled()[entries].sum()), float(stock.filled()[entries].sum())
            with suppress(InputError):
                return choose(sums) if all(sums) else None
            return None

        if units := units_of(self.role == WHOLE):
            return units
        is_data = self.role == DATA
        for name, own in (("stock_m3", stock), ("area_ha", area)):
            is_largest = is_data & (own.filled() == own.filled()[is_data].max())
            if (is_data & ~is_largest).sum() > 1 and (units := units_of(is_data & ~is_largest)):
                remedy = said("refusals.check_it_for_a_slip")
                self.facts.refuse(is_largest, name, said("refusals.dwarfs_the_table"), remedy)
                return units
        return None

    def _multiply(self, area: Figures, each: Figures, each_scale: float) -> None:
        figures, scale = self.facts.figures, self.scales["area"] * each_scale / self.scales["stock"]
        area_half, each_half = area.shared_halves(), each.shared_halves()
        value = area.value * each.value * scale
        halves = (area_half * each.value + each_half * (area.value + area_half)) * scale
        product = replace(each, value=value, halves=np.nan_to_num(halves), unit=None)
        stock = figures.get("stock_m3")
        if stock is None:
            figures["stock_m3"] = product
            return
        stock_half = stock.shared_halves()
        for at in np.flatnonzero(
            (np.abs(value - stock.value) > halves + stock_half) & ~self.is_unstocked
        ).tolist():
            stated = Number(
                float(stock.value[at]),
                float(stock_half[at]),
                int(stock.row[at]),
                int(stock.column[at]),
                "stock",
                about_entry(self.facts, self.nesting, at),
            )
            computed = Number(
                float(value[at]), float(halves[at]), int(each.row[at]), int(each.column[at]), "stock"
            )
            self.products.append(
                Sum("product", stated, (computed,), self.facts.by_row.text(self.facts.places[at]))
            )
        uses_product = (stock.state <= EMPTY) & (each.state == GIVEN) | (stock.state == ABSENT)
        mixed = {
            name: np.where(uses_product, getattr(product, name), getattr(stock, name))
            for name in ("value", "state", "row", "column")
        }
        figures["stock_m3"] = replace(
            stock, halves=np.where(uses_product, np.nan_to_num(halves), stock_half), **mixed
        )

    def state_totals(self) -> None:
        sums, sheet = sums_of(self.entries, self.scales) + self.products, self.table.sheet
        self.reading.gathered.stated.append(StatedTable(sheet.file, sheet.name, self.scales, sums))

    def split_mature(self) -> bool:
        """Mature = "спелые и перестойные" − "в т.ч. перестойные". Returns whether the table has such pairs.

        A part larger than its whole cannot be subtracted: the whole is kept, and the audit reports it.
        """
        if not self.nesting.whole_of_part:
            return False
        facts, groups = self.facts, self.facts["age_group"]
        parts, wholes = np.array(list(self.nesting.whole_of_part.items()), np.intp).reshape(-1, 2).T
        is_pair = groups.is_among(["overmature"])[parts] & groups.is_among(["mature_and_overmature"])[wholes]
        is_pair &= (self.role[wholes] == DATA) & self.is_complete[parts]
        parts, wholes = parts[is_pair], wholes[is_pair]
        if not len(parts):
            return False
        if not self.is_form and "within_mature" not in self.table.says:
            self.reading.remark(
                "warning", facts.place(parts[0], "age_group"), message("audit.overmature_as_part")
            )
        rests = {}
        for name in MEASURES.values():
            values = facts.figures[name].filled()
            rests[name] = values - np.bincount(wholes, values[parts], len(values))
        fits = np.all([rest[wholes] >= 0 for rest in rests.values()], axis=0)
        is_split = self.entries.flags(wholes[fits].tolist())
        for name, rest in rests.items():
            own = facts.figures[name]
            facts.figures[name] = replace(own, value=np.where(is_split, rest, own.value))
        facts.facets["age_group"] = groups.with_label(is_split, "mature")
        self.role[parts[fits]] = DATA
        return True

    def account(self) -> None:
        facts, is_data = self.facts, self.role == DATA
        facts.mark(slice(None), Fate.TOTAL, ["stock_m3_ha"])
        facts.mark(slice(None), Fate.NO_INPUT, ["increment"])
        if not is_data.all():
            is_aside = self.is_unstocked | (
                (self.role == PART) & ~self.entries.flags(list(self.nesting.whole_of_part))
            )
            facts.mark(~is_data, Fate.TOTAL, MEASURES.values())
            facts.mark(is_aside, Fate.NO_INPUT)
        facts.mark(slice(None) if is_data.all() else is_data, Fate.COUNTED, MEASURES.values())

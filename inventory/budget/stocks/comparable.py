"""A changed assumption is no flux: the stocks at both ends of each link, under the same assumptions."""

from dataclasses import replace
from functools import cache, cached_property, partial
from typing import NamedTuple

import numpy as np

from inventory.arrays import Array, codes_of, distinct, ratio, sum_by
from inventory.budget.figures import Basis, Deviation, Pool
from inventory.budget.stocks.cells import Cells
from inventory.budget.stocks.pools import Pools
from inventory.factors.stands import EXTRACT, Density, Shift, Stands, describe_stands
from inventory.land.classes import OUTSIDE
from inventory.land.land import Land
from inventory.land.series import CLOSING, OPENING
from inventory.reference.vocabulary import AGE_GROUPS

_ENDS = (OPENING, CLOSING)
_STATED = ("belt", "sector", "site_class", "age", "stocking")
_NOISE = 1e-9


class _Units(NamedTuple):
    """Strata that may need one factor, by link, species, age group and class. The lists are for each end."""

    strata: list[Array]
    unit: list[Array]
    was_reassessed: Array
    keeps_area: Array


class Comparable:
    """`pools` has the factors of each end, and `reassessed` the links in which a stand's description changed."""

    def __init__(self, land: Land, own: Pools, shift: Shift | None) -> None:
        self.land, self.ends, self.series, self.register_pools = land, land.ends, land.series, own
        self.pools = [self._pools_at(end, shift) for end in _ENDS] if self.series.link_count else [own, own]
        self.reassessed: set[int] = set()
        self._units = cache(self._find_units)

    def _pools_at(self, end: int, shift: Shift | None) -> Pools:
        """Species and age groups are those of the coarser register, and a pooled link has one region's factors."""
        own, link, context = self.register_pools, self.series.link_at[end], self.register_pools.context
        region = np.where(link < 0, own.index.region, self.series.link_region[link])
        index = own.index.relabelled(self.ends.species[end], self.ends.age_group[end], region)
        density = Density(self.ends.link_of_register[end], partial(self._class_m3_ha, end))
        if index is own.index:
            return Pools(index, own.stands, context, density, like=own)
        stands = describe_stands(
            index, own.stands.lineage, context.scenario, context.reference, shift, own.stands
        )
        return Pools(index, stands, context, density)

    def _class_m3_ha(self, end: int, species: Array, strata: Array) -> tuple[Array, Array]:
        """(V₁ + V₂) ÷ (S₁ + S₂) of a link's species and class of land. Returns each stratum's group, and that."""
        table, rows = self.register_pools.index.strata, [strata, strata]
        rows[1 - end] = np.flatnonzero(species[self.ends.species[1 - end]])
        columns = [
            [
                self.ends.link_of_register[at][self.register_pools.index.of_stratum[own]],
                self.ends.species[at][own],
                self.land.classes.label[own],
            ]
            for at, own in enumerate(rows)
        ]
        group, first = distinct(list(map(np.concatenate, zip(*columns, strict=True))))
        area, stock = (
            sum_by(group, table[name].to_numpy()[np.concatenate(rows)], len(first))
            for name in ("area_ha", "stock_m3")
        )
        return np.split(group, [len(rows[OPENING])])[end], ratio(stock, area, np.nan)

    def cells(self, end: int) -> Cells:
        """Regional cells of the links that have the same two years."""
        index, link = self.pools[end].index, self.series.link_at[end]
        other_year = np.append(self.series.link_years[1 - end], 0)[link]
        return Cells(index, other_year, self.ends.band[end])

    def __getitem__(self, name: str) -> list[Pool]:
        pools = [own[name] for own in self.pools]
        closing = {basis.amount_unit: at for at, (basis, _) in enumerate(pools[CLOSING])}
        pools = [list(pool) for pool in pools]
        for at, (basis, drivers) in enumerate(pools[OPENING]):
            if basis.code is not None and (other := closing.get(basis.amount_unit)) is not None:
                alike = self.alike([basis, pools[CLOSING][other][0]])
                pools[OPENING][at], pools[CLOSING][other] = (
                    (alike[OPENING], drivers),
                    (alike[CLOSING], drivers),
                )
        return pools

    def alike(self, bases: list[Basis], joins_classes: bool = False) -> list[Basis]:
        """Where a stand was described anew, both ends take the mean of their factors.

        So they do where the area is the same, and their own factors would turn the sign of the stock's change.
        With `joins_classes`, classes of land that land passed between take one factor too.
        """
        applied = bases[OPENING].applied
        assert applied
        units = self._units(tuple(applied.steps_with_m3_ha), applied.slides_with_m3_ha, joins_classes)
        if units is None:
            return bases
        count = len(units.keeps_area)

        def summed(factors: list[Array] | None) -> Array:
            sums = []
            for end, (basis, strata) in enumerate(zip(bases, units.strata, strict=True)):
                assert basis.code is not None
                own = 1 if factors is None else factors[end][basis.code[strata]]
                sums.append(sum_by(units.unit[end], basis.amount[strata] * own, count))
            return np.array(sums)

        amounts, values = summed(None), summed([basis.factor for basis in bases])
        signs = [np.sign(own[CLOSING] - own[OPENING]) * ~_is_same(own) for own in (amounts, values)]
        differs = (amounts > 0).all(axis=0) & ~_is_same(ratio(values, amounts))
        chosen = differs & (units.was_reassessed | (units.keeps_area & (signs[0] != signs[1])))
        if not chosen.any():
            return bases
        self.reassessed |= set(
            self.ends.link[OPENING][units.strata[OPENING][chosen[units.unit[OPENING]]]].tolist()
        )

        def with_means(factors: list[Array]) -> list[Array]:
            means = ratio(summed(factors).sum(axis=0), amounts.sum(axis=0))[chosen]
            return [np.concatenate([own, means]) for own in factors]

        factors, deviations = (
            with_means([basis.factor for basis in bases]),
            [list[Deviation](), list[Deviation]()],
        )
        for pair in _paired(bases):
            downs = with_means([own.down for own in pair])
            ups = downs if all(own.up is own.down for own in pair) else with_means([own.up for own in pair])
            for end in _ENDS:
                deviations[end].append(pair[end]._replace(down=downs[end], up=ups[end]))
        found = []
        for end, (basis, strata, unit) in enumerate(zip(bases, units.strata, units.unit, strict=True)):
            code = np.array(basis.code)
            code[strata[chosen[unit]]] = len(basis.factor) + (np.cumsum(chosen) - 1)[unit[chosen[unit]]]
            found.append(
                replace(basis, code=code, factor=factors[end], deviations=deviations[end], source="both_ends")
            )
        return found

    @cached_property
    def _may_differ(self) -> Array:
        """link × species: whether anything but the amounts of its strata differs between the ends."""
        ends, index, stands = self.ends, self.register_pools.index, self.register_pools.stands
        differs: Array = ends.felling_age_changed | np.append(self.series.crosses_regions, False)[:, None]
        if any(name in index.strata for name in _STATED):
            lineage = stands.lineage[index.enterprise][index.of_stratum]
            kind, first = distinct([lineage, index.species, index.age_group])
            varies = stands.code != stands.code[first][kind]
            differs = differs | ends.is_recut | (ends.by_kind(varies) > 0).any(axis=0)
        return differs

    def _find_units(self, steps: tuple[bool, ...], slides: bool, joins_classes: bool) -> _Units | None:
        """A factor that `steps` with m³/ha is the same at all ages. One that `slides` may differ in any stand."""
        ends, series = self.ends, self.series
        has_transfers = np.append(self.land.ledger.has_transfers, False)
        may_differ = self._may_differ | slides | (np.outer(has_transfers, steps) & joins_classes)
        may_differ[-1] = False
        if not may_differ.any():
            return None
        strata = [np.flatnonzero(may_differ.ravel()[ends.kind(end)]) for end in _ENDS]
        link, species, band, site = (
            np.concatenate([values[end][strata[end]] for end in _ENDS])
            for values in (ends.link, ends.species, ends.band, [_sites(own.stands) for own in self.pools])
        )
        both, is_stepped = np.concatenate(strata), np.array(steps)[species]
        label = np.where(
            has_transfers[link] & (~is_stepped | joins_classes), OUTSIDE, self.land.classes.label[both]
        )
        unit, first = distinct([link, species, np.where(is_stepped, len(AGE_GROUPS), band), label])
        end = np.repeat(_ENDS, [len(own) for own in strata])
        sites = np.zeros((len(_ENDS), len(first)), site.dtype)
        np.bitwise_or.at(sites, (end, unit), site)
        area = sum_by(end * len(first) + unit, ends.area_ha[both], sites.size).reshape(sites.shape)
        was_reassessed = (
            (sites[OPENING] != sites[CLOSING]) | series.crosses_regions[link[first]] | is_stepped[first]
        )
        was_reassessed |= (ends.is_recut | ends.felling_age_changed)[link[first], species[first]]
        keeps_area = _is_same(area)
        return _Units(strata, np.split(unit, [len(strata[OPENING])]), was_reassessed, keeps_area)


def _is_same(at_ends: Array) -> Array:
    return np.asarray(np.isclose(at_ends[OPENING], at_ends[CLOSING], rtol=_NOISE, atol=0))


def _sites(stands: Stands) -> Array:
    """For each stratum, one bit for each of: its belt, sector and site class, and whether age and stocking are stated.

    A stated age or stocking may really change. These may not.
    """
    keys, bits, used = stands.keys, np.zeros(len(stands.keys), np.int32), 0
    for name in _STATED:
        is_label = keys[name].dtype == "category"
        code = codes_of(keys[name]) if is_label else keys[f"{name}_origin"].to_numpy() == EXTRACT
        bits |= 1 << (used + code.astype(np.int32))
        used += len(keys[name].cat.categories) if is_label else 2
    sites: Array = bits[stands.code]
    return sites


def _paired(bases: list[Basis]) -> list[list[Deviation]]:
    """Each error at both ends. At an end that does not have it, it moves nothing."""
    by_name = [{own.name: own for own in basis.deviations} for basis in bases]
    return [
        [
            own.get(name) or example.mapped(lambda _, basis=basis: np.zeros(len(basis.factor)))  # type: ignore[misc]
            for own, basis in zip(by_name, bases, strict=True)
        ]
        for name, example in (by_name[OPENING] | by_name[CLOSING]).items()
    ]

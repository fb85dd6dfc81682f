"""A changed assumption is no flux: the stocks at both ends of each link, under the same assumptions."""

from dataclasses import replace
from functools import cache, cached_property, partial
from typing import NamedTuple

import numpy as np

from inventory.arrays import Array, codes_of, distinct, ratio, sum_by
from inventory.budget.basis import Basis, Deviation, Pool
from inventory.budget.stocks.pools import Pools
from inventory.factors.stands import EXTRACT, Density, Shift, Stands, describe_stands
from inventory.land.cells import Cells
from inventory.land.classes import OUTSIDE
from inventory.land.land import Land
from inventory.land.series import CLOSING, ENDS, NO_LINK, OPENING
from inventory.reference.vocabulary import AGE_GROUPS

# What an extract may state of a stand, beyond its species and age group.
_SITE_ATTRIBUTES = ("belt", "sector", "site_class", "age", "stocking")
# Two amounts that differ by less than this share are the same.
_NOISE = 1e-9
# Labels that no real band or class of land has, for strata that are taken together whatever theirs is.
_ANY_BAND = len(AGE_GROUPS)
_ANY_CLASS = OUTSIDE


class _Groups(NamedTuple):
    """Groups of strata that may need one factor at both ends: one link, species, band of ages and class of land."""

    # For each end: the strata that are in any group, and the group of each.
    strata: list[Array]
    group: list[Array]
    # For each group: whether its stands were described anew, and whether its area is the same at both ends.
    was_reassessed: Array
    keeps_area: Array

    @property
    def size(self) -> int:
        return len(self.keeps_area)

    def amounts(self, bases: list[Basis]) -> Array:
        """Takes a basis for each end, and returns the sums of its amount as end × group."""
        return np.array(
            [sum_by(self.group[end], bases[end].amount[self.strata[end]], self.size) for end in ENDS]
        )

    def values(self, bases: list[Basis], factors: list[Array]) -> Array:
        """Takes a basis and factors for each end, and returns the sums of amount × factor as end × group."""
        sums = []
        for end in ENDS:
            basis, strata = bases[end], self.strata[end]
            assert basis.code is not None
            per_stratum = basis.amount[strata] * factors[end][basis.code[strata]]
            sums.append(sum_by(self.group[end], per_stratum, self.size))
        return np.array(sums)


class Comparable:
    """`comparable["carbon_above"]` is that stock's pool at the opening end of every link, and at the closing end.

    `pools` has the factors of each end. `reassessed` gathers the links in which both ends were given one factor.
    """

    def __init__(self, land: Land, register_pools: Pools, shift: Shift | None) -> None:
        self.land = land
        self.ends = land.ends
        self.series = land.series
        self.register_pools = register_pools
        self.pools = [register_pools, register_pools]
        if self.series.link_count:
            self.pools = [self._pools_at(end, shift) for end in ENDS]
        self.reassessed: set[int] = set()
        self._groups = cache(self._find_groups)

    def __getitem__(self, name: str) -> list[Pool]:
        opening_pool = list(self.pools[OPENING][name])
        closing_pool = list(self.pools[CLOSING][name])
        # A pool has at most one basis per m³ and one per hectare. Each is set against its like.
        closing_place_of_unit = {basis.amount_unit: place for place, (basis, _) in enumerate(closing_pool)}
        for opening_place, (opening_basis, drivers) in enumerate(opening_pool):
            closing_place = closing_place_of_unit.get(opening_basis.amount_unit)
            has_factors = opening_basis.code is not None
            if not has_factors or closing_place is None:
                continue
            closing_basis, _ = closing_pool[closing_place]
            alike = self.alike([opening_basis, closing_basis])
            opening_pool[opening_place] = (alike[OPENING], drivers)
            closing_pool[closing_place] = (alike[CLOSING], drivers)
        return [opening_pool, closing_pool]

    def cells(self, end: int) -> Cells:
        """The regional cells at one end. Links are in the same cells only if they have the same two years."""
        opposite_years = self.series.link_years[_opposite(end)]
        opposite_year_of_register = np.append(opposite_years, 0)[self.series.link_at[end]]  # 0 for NO_LINK
        return Cells(self.pools[end].index, opposite_year_of_register, self.ends.band[end])

    def alike(self, bases: list[Basis], joins_classes: bool = False) -> list[Basis]:
        """Takes a basis for each end, and returns them with the mean of their factors where both must take one.

        With `joins_classes`, classes of land that land passed between take one factor too.
        """
        applied = bases[OPENING].applied
        assert applied
        groups = self._groups(tuple(applied.steps_with_m3_ha), applied.slides_with_m3_ha, joins_classes)
        if groups is None:
            return bases
        takes_mean = _needs_one_factor(groups, bases)
        if not takes_mean.any():
            return bases
        opening_strata = groups.strata[OPENING][takes_mean[groups.group[OPENING]]]
        self.reassessed.update(self.ends.link[OPENING][opening_strata].tolist())
        return _with_mean_factors(groups, bases, takes_mean)

    def _pools_at(self, end: int, shift: Shift | None) -> Pools:
        """Species and age groups are those of the coarser register, and a pooled link has one region's factors."""
        registered = self.register_pools
        context = registered.context
        link = self.series.link_at[end]
        region = np.where(link == NO_LINK, registered.index.region, self.series.link_region[link])
        index = registered.index.relabelled(self.ends.species[end], self.ends.age_group[end], region)
        density = Density(self.ends.link_of_register[end], partial(self._m3_ha_of_both_ends, end))
        if index is registered.index:
            return Pools(index, registered.stands, context, density, like=registered)
        stands = describe_stands(
            index, registered.stands.lineage, context.scenario, context.reference, shift, registered.stands
        )
        return Pools(index, stands, context, density)

    def _m3_ha_of_both_ends(self, end: int, is_wanted_species: Array, strata: Array) -> tuple[Array, Array]:
        """(V₁ + V₂) ÷ (S₁ + S₂) of each link's species and class of land.

        `strata` are those of the wanted species at `end`. Returns the group of each, and each group's m³/ha.
        """
        index = self.register_pools.index
        opposite_strata = np.flatnonzero(is_wanted_species[self.ends.species[_opposite(end)]])
        strata_at = [strata, opposite_strata] if end == OPENING else [opposite_strata, strata]

        # The arrays below run over the opening strata, and then the closing ones.
        both = np.concatenate(strata_at)
        link = _joined(self.ends.link_of_register, [index.of_stratum[chosen] for chosen in strata_at])
        species = _joined(self.ends.species, strata_at)
        group, examples = distinct([link, species, self.land.classes.label[both]])
        area_ha = sum_by(group, index.strata["area_ha"].to_numpy()[both], len(examples))
        stock_m3 = sum_by(group, index.strata["stock_m3"].to_numpy()[both], len(examples))
        return _parted(group, strata_at)[end], ratio(stock_m3, area_ha, np.nan)

    @cached_property
    def _may_be_described_anew(self) -> Array:
        """link × species: whether anything but the amounts of its strata may differ between the ends."""
        ends = self.ends
        index = self.register_pools.index
        stands = self.register_pools.stands
        crosses_regions = np.append(self.series.crosses_regions, False)
        flags: Array = ends.felling_age_changed | crosses_regions[:, None]
        if not any(attribute in index.strata for attribute in _SITE_ATTRIBUTES):
            return flags

        # Strata of one lineage, species and age group are one stand, unless the extracts say otherwise.
        lineage = stands.lineage[index.enterprise][index.of_stratum]
        family, first_of_family = distinct([lineage, index.species, index.age_group])
        is_another_stand = stands.code != stands.code[first_of_family][family]
        has_several_stands = (ends.by_kind(is_another_stand) > 0).any(axis=0)
        flags |= ends.is_recut | has_several_stands
        return flags

    def _find_groups(
        self, steps_with_m3_ha: tuple[bool, ...], slides_with_m3_ha: bool, joins_classes: bool
    ) -> _Groups | None:
        """Groups the strata whose factors may differ between the ends, or returns None if there are none.

        `steps_with_m3_ha` flags the species whose factor goes by classes of m³/ha, and is the same at all ages.
        A factor that `slides_with_m3_ha` may differ in any stand.
        """
        ends = self.ends
        has_transfers = np.append(self.land.ledger.has_transfers, False)  # for each link
        may_differ = self._may_be_described_anew | slides_with_m3_ha  # link × species
        if joins_classes:
            may_differ |= np.outer(has_transfers, steps_with_m3_ha)
        may_differ[-1] = False  # the strata that have no link
        if not may_differ.any():
            return None
        strata_at = [np.flatnonzero(ends.of_strata(may_differ, end)) for end in ENDS]

        # These run over the opening strata, and then the closing ones.
        both = np.concatenate(strata_at)
        end_of = np.repeat(ENDS, [len(strata) for strata in strata_at])
        link = _joined(ends.link, strata_at)
        species = _joined(ends.species, strata_at)
        site_bits = _joined([_site_bits(pools.stands) for pools in self.pools], strata_at)
        is_stepped = np.array(steps_with_m3_ha)[species]
        band = np.where(is_stepped, _ANY_BAND, _joined(ends.band, strata_at))
        classes_are_joined = has_transfers[link] & (~is_stepped | joins_classes)
        land_class = np.where(classes_are_joined, _ANY_CLASS, self.land.classes.label[both])
        group, examples = distinct([link, species, band, land_class])

        shape = (len(ENDS), len(examples))  # end × group
        sites = np.zeros(shape, site_bits.dtype)
        np.bitwise_or.at(sites, (end_of, group), site_bits)
        area_ha = sum_by(end_of * len(examples) + group, ends.area_ha[both], sites.size).reshape(shape)

        is_cut_anew = ends.is_recut | ends.felling_age_changed  # link × species
        was_reassessed = (
            (sites[OPENING] != sites[CLOSING])
            | self.series.crosses_regions[link[examples]]
            | is_stepped[examples]
            | is_cut_anew[link[examples], species[examples]]
        )
        return _Groups(strata_at, _parted(group, strata_at), was_reassessed, keeps_area=_is_same(area_ha))


def _needs_one_factor(groups: _Groups, bases: list[Basis]) -> Array:
    """For each group: whether its factors differ between the ends for a reason that is no flux.

    They do where its stands were described anew. So they do where its area is the same, and its factors would turn
    the sign of the stock's change.
    """
    amounts = groups.amounts(bases)  # end × group
    values = groups.values(bases, [basis.factor for basis in bases])
    is_at_both_ends = (amounts > 0).all(axis=0)
    factors_differ = is_at_both_ends & ~_is_same(ratio(values, amounts))
    turns_sign = _sign_of_change(amounts) != _sign_of_change(values)
    flags: Array = factors_differ & (groups.was_reassessed | (groups.keeps_area & turns_sign))
    return flags


def _with_mean_factors(groups: _Groups, bases: list[Basis], takes_mean: Array) -> list[Basis]:
    """The bases, in which each group that `takes_mean` has the mean of its factors and errors, weighted by amount.

    The means are appended to each end's factors, and the codes of those groups' strata are pointed at them.
    """
    amounts_of_both_ends = groups.amounts(bases).sum(axis=0)
    place_among_means = np.cumsum(takes_mean) - 1  # for each group

    def with_means(factors: list[Array]) -> list[Array]:
        means = ratio(groups.values(bases, factors).sum(axis=0), amounts_of_both_ends)[takes_mean]
        return [np.concatenate([factors[end], means]) for end in ENDS]

    deviations: list[list[Deviation]] = [[], []]
    for pair in _paired_deviations(bases):
        downs = with_means([deviation.down for deviation in pair])
        is_symmetric = all(deviation.up is deviation.down for deviation in pair)
        ups = downs if is_symmetric else with_means([deviation.up for deviation in pair])
        for end in ENDS:
            deviations[end].append(pair[end]._replace(down=downs[end], up=ups[end]))

    factors = with_means([basis.factor for basis in bases])
    alike = []
    for end, basis in enumerate(bases):
        strata, group = groups.strata[end], groups.group[end]
        is_averaged = takes_mean[group]
        code = np.array(basis.code)
        code[strata[is_averaged]] = len(basis.factor) + place_among_means[group[is_averaged]]
        alike.append(
            replace(basis, code=code, factor=factors[end], deviations=deviations[end], source="both_ends")
        )
    return alike


def _paired_deviations(bases: list[Basis]) -> list[list[Deviation]]:
    """Each error, at the opening and the closing end. At an end that does not have it, it moves nothing."""
    by_name = [{deviation.name: deviation for deviation in basis.deviations} for basis in bases]
    pairs = []
    for name, example in (by_name[OPENING] | by_name[CLOSING]).items():
        pairs.append([by_name[end].get(name) or _moving_nothing(example, bases[end]) for end in ENDS])
    return pairs


def _moving_nothing(deviation: Deviation, basis: Basis) -> Deviation:
    return deviation.mapped(lambda _: np.zeros(len(basis.factor)))


def _site_bits(stands: Stands) -> Array:
    """For each stratum, a bit for its belt, one for its sector and one for its site class, none of which may change.

    A stated age or stocking may really change, so their bits only say whether the extract states them.
    """
    keys = stands.keys
    bits_of_stand = np.zeros(len(keys), np.int32)
    first_free_bit = 0
    for attribute in _SITE_ATTRIBUTES:
        if keys[attribute].dtype == "category":
            choice = codes_of(keys[attribute])
            choice_count = len(keys[attribute].cat.categories)
        else:
            choice = keys[f"{attribute}_origin"].to_numpy() == EXTRACT
            choice_count = 2
        bits_of_stand |= 1 << (first_free_bit + choice.astype(np.int32))
        first_free_bit += choice_count
    bits: Array = bits_of_stand[stands.code]
    return bits


def _opposite(end: int) -> int:
    return CLOSING if end == OPENING else OPENING


def _joined(values_at: list[Array], chosen_at: list[Array]) -> Array:
    """Both have an array for each end. Returns the chosen opening values, followed by the chosen closing ones."""
    return np.concatenate([values_at[end][chosen_at[end]] for end in ENDS])


def _parted(joined: Array, chosen_at: list[Array]) -> list[Array]:
    """The reverse of `_joined`: an array for each end."""
    return np.split(joined, [len(chosen_at[OPENING])])


def _is_same(at_ends: Array) -> Array:
    """Takes end × group, and returns for each group whether the two ends agree."""
    return np.asarray(np.isclose(at_ends[OPENING], at_ends[CLOSING], rtol=_NOISE, atol=0))


def _sign_of_change(at_ends: Array) -> Array:
    """Takes end × group, and returns for each group 1 for a rise, −1 for a fall, and 0 for neither."""
    return np.where(_is_same(at_ends), 0, np.sign(at_ends[CLOSING] - at_ends[OPENING]))

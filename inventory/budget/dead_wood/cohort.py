"""The cohort model of dead wood (Zamolodchikov 2009), run on the user's own regions.

A curve is one species of a region in a year. A step is one of the six age groups of the full form, through which a
stand passes in its life. The model runs on curve × step, and its results are then given to the register's age groups.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd

from inventory.arrays import Array, ratio
from inventory.budget.basis import Basis, Deviation, Pool
from inventory.budget.dead_wood import decay
from inventory.budget.dead_wood.cohort_inputs import CohortInputs
from inventory.budget.stocks.pools import BY_STOCK, Pools
from inventory.factors.interface import Context, Factors
from inventory.factors.published.schepaschenko2018_table import schepaschenko2018_table
from inventory.factors.stands import species_m3_ha
from inventory.land.cells import Cells
from inventory.messages import Note, message
from inventory.reference import ages
from inventory.reference.vocabulary import AGE_GROUPS, FULL_AGE_GROUPS, MATURE_AGE_GROUPS, MERGED_AGE_GROUPS

ORIGINS = ("new", "post_fire", "post_felling")
_AGE_GROUP_OF_STEP = [AGE_GROUPS.index(group) for group in FULL_AGE_GROUPS]
_MATURE_STEP = FULL_AGE_GROUPS.index("mature")
_IS_MATURE = np.isin(AGE_GROUPS, MATURE_AGE_GROUPS)


def _steps_of(age_group: str) -> tuple[str, ...]:
    """The steps that an age group stands for. The merged mature group stands where the mature one does."""
    if age_group == "young":
        return tuple(MERGED_AGE_GROUPS["young"])
    if age_group == "mature_and_overmature":
        return ("mature",)
    return (age_group,)


# age group × step: one where the group stands for the step.
_STEPS = np.array([np.isin(FULL_AGE_GROUPS, _steps_of(group)) for group in AGE_GROUPS], float)
# step × age group: it gives each group the mean of its steps.
_MEAN_OF_STEPS = ratio(_STEPS, _STEPS.sum(axis=1, keepdims=True)).T


@dataclass(frozen=True)
class Debris:
    """curve × step, in t C per hectare: the stock at mid-step, and the mean yearly flows through the step."""

    stock: Array
    decay: Array
    to_soil: Array


def _through_steps(start: decay.Fate, middle: decay.Fate, end: decay.Fate, spans: Array) -> Debris:
    """Takes the fate of debris at the start, the middle and the end of each step."""
    step_years = spans[..., 1] - spans[..., 0]
    return Debris(
        stock=middle.remaining,
        decay=(end.decayed - start.decayed) / step_years,
        to_soil=(end.to_soil - start.to_soil) / step_years,
    )


def new_debris(mortality_t_ha: Array, rate: Array, spans: Array, remainder: float) -> Debris:
    """The debris of the stand itself: a cohort from each year of its life.

    `mortality_t_ha` and the decay `rate` are yearly, as curve × step. `spans` is curve × step × (first age, last age).
    `remainder` is the share of a cohort that passes to the soil.
    """
    first_age, last_age = spans[..., 0], spans[..., 1]

    def fate_at(age: Array) -> decay.Fate:
        # curve × the step that the stand is in × the step in which the wood fell
        per_tonne = decay.yearly_cohorts(
            rate[:, None, :], first_age[:, None, :], last_age[:, None, :], age[:, :, None], remainder
        )
        return decay.Fate(*((part * mortality_t_ha[:, None, :]).sum(axis=-1) for part in per_tonne))

    middle_age = np.floor(spans.mean(axis=-1))
    return _through_steps(fate_at(first_age), fate_at(middle_age), fate_at(last_age), spans)


def inherited_debris(
    initial_t_ha: Array, rate: Array, regrowth_years: Array, spans: Array, remainder: float
) -> Debris:
    """The debris of the stand before, which has decayed for the regrowth time plus the stand's age.

    The first three have an entry for each curve. `spans` and `remainder` are as for `new_debris`.
    """
    first_age, last_age = spans[..., 0], spans[..., 1]

    def fate_at(age: Array) -> decay.Fate:
        per_tonne = decay.single_cohort(rate[:, None], regrowth_years[:, None] + age, remainder)
        return decay.Fate(*(part * initial_t_ha[:, None] for part in per_tonne))

    middle_age = spans.mean(axis=-1)
    return _through_steps(fate_at(first_age), fate_at(middle_age), fate_at(last_age), spans)


def _bridged(per_hectare: Array, ages_years: Array) -> Array:
    """Fills a curve's empty steps: linearly from (0, 0) or between neighbours, and level after the last.

    Both arrays are curve × step, and an empty step is NaN.
    """
    # The arrays below are curve × point: the origin, and then the steps.
    values = np.pad(per_hectare, ((0, 0), (1, 0)))
    years = np.pad(ages_years, ((0, 0), (1, 0)))
    is_known = ~np.isnan(values)
    points = np.arange(values.shape[1])
    no_point = len(points)
    known_before = np.maximum.accumulate(np.where(is_known, points, 0), axis=1)
    backwards = np.where(is_known, points, no_point)[:, ::-1]
    known_after = np.minimum.accumulate(backwards, axis=1)[:, ::-1]
    known_after = np.where(known_after == no_point, known_before, known_after)

    value_before = np.take_along_axis(values, known_before, axis=1)
    value_after = np.take_along_axis(values, known_after, axis=1)
    years_before = np.take_along_axis(years, known_before, axis=1)
    years_after = np.take_along_axis(years, known_after, axis=1)
    share_of_way = ratio(years - years_before, years_after - years_before)
    bridged: Array = value_before + (value_after - value_before) * share_of_way
    return bridged[:, 1:]


def live_fractions(pools: Pools) -> dict[str, Basis]:
    """Live carbon as "stem", "branches" and "below", and all of it as "living".

    A method with no stems and branches borrows the by-age table's proportions.
    """
    biomass = pools.biomass
    factors = biomass.factors
    dry_mass_t_m3 = {fraction: factors[fraction].copy() for fraction in ("stem", "branches", "below")}
    lacks_fractions = np.isnan(factors["branches"])  # for each stand
    if lacks_fractions.any():
        table = _by_age_table(biomass.stands.keys[lacks_fractions], pools.context)
        above_t_m3 = factors["above"][lacks_fractions]
        for fraction in ("stem", "branches"):
            dry_mass_t_m3[fraction][lacks_fractions] = above_t_m3 * table[fraction] / table["above"]
    dry_mass_t_m3["living"] = factors["above"] + factors["below"]

    stock_m3 = pools.index.strata["stock_m3"].to_numpy()
    return {
        fraction: Basis(
            fraction,
            pools.index,
            amount=stock_m3,
            amount_unit="m3",
            code=biomass.stands.code,
            factor=factor_t_m3 * factors["carbon_fraction"],
            applied=biomass,
        )
        for fraction, factor_t_m3 in dry_mass_t_m3.items()
    }


def _by_age_table(stands: pd.DataFrame, context: Context) -> Factors:
    """The by-age table's factors. Shrubs have no row in it, and take that of the other soft broadleaves."""
    with_row = [row["species"] for row in context.reference.rows("species_biomass_rows") if row["by_age_row"]]
    species = stands["species"].where(stands["species"].isin(with_row), "other_soft_broadleaves")
    return schepaschenko2018_table(stands.assign(species=species), context)


class _Inheritance(NamedTuple):
    """What one kind of disturbance leaves to the next stand, in t C per hectare."""

    # On the stocked land, of which only a share descends from this kind.
    debris: Debris
    # curve × step: what has become of it on a disturbed hectare by the time that it has regrown.
    remaining_on_return: Array
    decayed_on_return: Array


class CohortModel:
    """The model, run on every curve of `cells`. `ratios` is its t C per m³, as curve × age group.

    `pools` holds by name, in t C or t C a year:
        stock, mortality, decay, to_soil    all debris; the last two are negative
        stock_new, decay_new, and so on     the same for each of ORIGINS, all positive
        returns_burnt, returns_cutover      the debris that regrown land brings back, if every hectare regrew
        decay_on_burns                      what would have decayed on those burns meanwhile
    """

    def __init__(self, live: Pools, cells: Cells, fractions: dict[str, Basis], inputs: CohortInputs) -> None:
        self.index = live.index
        self.biomass = live.biomass
        self.cells = cells
        self.inputs = inputs
        self.context = inputs.context
        self.notes = inputs.notes
        if np.isnan(self.biomass.factors["branches"]).any():
            self.notes.append(Note("assumptions", message("notes.cohort_proportions")))

        self._stratum_ha = self._effective_area_ha()
        # These are curve × age group.
        self._area_ha = cells.total(self._stratum_ha)
        self._live_t = {fraction: cells.total(basis.per_stratum()) for fraction, basis in fractions.items()}
        self.stock_m3 = cells.total(self.index.strata["stock_m3"].to_numpy())

        self._remainder = self.context.reference.assumed("soil_transfer_remainder")
        self._spans = self._spans_years()
        self._rate = self._decay_rate_per_year()
        per_step = self._stocks_and_flows_t_ha()
        per_age_group = {name: t_ha @ _MEAN_OF_STEPS for name, t_ha in per_step.items()}
        self.pools = {name: self._pool(name, t_ha) for name, t_ha in per_age_group.items()}
        self.ratios = ratio(per_age_group["stock"] * self._area_ha, self.stock_m3, np.nan)

    def _stocks_and_flows_t_ha(self) -> dict[str, Array]:
        """curve × step, under the names of `pools`."""
        mortality_t_ha = self._mortality_t_ha()
        new = new_debris(mortality_t_ha, self._rate, self._spans, self._remainder)
        after_fire = self._inheritance("burnt", self._left_by_fire_t_ha())
        after_felling = self._inheritance("cutover", self._left_by_felling_t_ha(new))
        fire, felling = after_fire.debris, after_felling.debris

        by_name = {
            "mortality": mortality_t_ha,
            "returns_burnt": after_fire.remaining_on_return,
            "decay_on_burns": after_fire.decayed_on_return,
            "returns_cutover": after_felling.remaining_on_return,
            "stock": new.stock + fire.stock + felling.stock,
            "decay": -(new.decay + fire.decay + felling.decay),
            "to_soil": -(new.to_soil + fire.to_soil + felling.to_soil),
        }
        for origin, debris in zip(ORIGINS, (new, fire, felling), strict=True):
            by_name[f"stock_{origin}"] = debris.stock
            by_name[f"decay_{origin}"] = debris.decay
        return by_name

    def _effective_area_ha(self) -> Array:
        """Each stratum's area. Stock whose area was rounded to zero takes its species' m³/ha."""
        area_ha: Array = self.index.strata["area_ha"].to_numpy()
        stock_m3 = self.index.strata["stock_m3"].to_numpy()
        rounded_away = np.flatnonzero((area_ha == 0) & (stock_m3 > 0))
        if not len(rounded_away):
            return area_ha
        m3_ha = species_m3_ha(self.index, self.context.reference, rounded_away)
        area_ha = area_ha.copy()
        area_ha[rounded_away] = stock_m3[rounded_away] / m3_ha
        return area_ha

    def _spans_years(self) -> Array:
        """curve × step × (first age, last age), in whole years, from the region's mean felling age."""
        index = self.index
        reference = self.context.reference
        of_species = np.array([reference.species[name].number("class_years") for name in index.species_ids])
        class_years = of_species[self.cells.species]

        of_stratum = self.biomass.stands.felling_age[index.enterprise[index.of_stratum], index.species]
        weighted_sum = self.cells.total(of_stratum * self._stratum_ha).sum(axis=1)
        mean_felling_age = ratio(weighted_sum, self._area_ha.sum(axis=1))
        felling_age = np.maximum(mean_felling_age, ages.FEWEST_CLASSES * class_years)

        # Each limit is so many felling ages plus so many classes: step × (first age, last age) × those two terms.
        terms = ages.span_terms(reference.assumed("overmature_span_classes"))[_AGE_GROUP_OF_STEP]
        spans: Array = np.round(np.einsum("set,tc->cse", terms, np.array([felling_age, class_years])))
        return spans

    def _decay_rate_per_year(self) -> Array:
        """curve × step."""
        reference = self.context.reference
        equations = [
            reference.row("species_dead_wood_rows", species=name)["decay"] for name in self.index.species_ids
        ]
        is_conifer = np.array(equations) == "conifer"
        rate_of_age_group = decay.decay_rate_per_year(
            is_conifer[self.cells.species, None],
            self.inputs.humidity[self.cells.region, None],
            self.inputs.diameter_cm(self.cells, self._area_ha > 0),
        )
        return rate_of_age_group[:, _AGE_GROUP_OF_STEP]

    def _mortality_t_ha(self) -> Array:
        """curve × step: the live carbon that dies in a year, also in the steps that have no stands today."""
        living_t = self._live_t["living"]
        share = self.inputs.mortality_share(self.cells, living_t > 0)[:, _AGE_GROUP_OF_STEP]
        living_t_ha = ratio(living_t @ _STEPS, self._area_ha @ _STEPS, np.nan)
        mortality_t_ha: Array = share * _bridged(living_t_ha, self._spans.mean(axis=-1))
        return mortality_t_ha

    def _left_by_fire_t_ha(self) -> Array:
        """For each curve: its region's mean stems, roots and thick branches. The older debris has burnt."""
        thick_branches_t = self.context.reference.assumed("thick_branch_share") * self._live_t["branches"]
        left_t = self._live_t["stem"] + self._live_t["below"] + thick_branches_t
        return self._regional_mean_t_ha(left_t, self._area_ha)

    def _left_by_felling_t_ha(self, new: Debris) -> Array:
        """For each curve: the branches, roots and debris of its region's mature stands, or of all if it has none."""
        region_has_mature = self.cells.regional(self._area_ha @ _IS_MATURE) > 0
        is_felled = np.where(region_has_mature[:, None], _IS_MATURE, True)  # curve × age group
        debris_t = new.stock @ _MEAN_OF_STEPS * self._area_ha
        left_t = self._live_t["branches"] + self._live_t["below"] + debris_t
        return self._regional_mean_t_ha(left_t * is_felled, self._area_ha * is_felled)

    def _regional_mean_t_ha(self, carbon_t: Array, area_ha: Array) -> Array:
        """Takes curve × age group, and returns for each curve the mean over all species and ages of its region."""
        return ratio(self.cells.regional(carbon_t.sum(axis=1)), self.cells.regional(area_ha.sum(axis=1)))

    def _inheritance(self, kind: str, left_t_ha: Array) -> _Inheritance:
        """Follows what "burnt" or "cutover" land starts with, which decays as the debris of mature stands does.

        Stands descend from the two kinds in the ratio of their yearly areas.
        """
        region = self.cells.region
        history = self.inputs.history
        regrowth_years = history[kind].regrowth_years[region]
        disturbed_share = history["burnt"].yearly_share + history["cutover"].yearly_share
        descending_share = ratio(history[kind].yearly_share, disturbed_share)[region]
        rate = self._rate[:, _MATURE_STEP]

        debris = inherited_debris(
            left_t_ha * descending_share, rate, regrowth_years, self._spans, self._remainder
        )
        on_return = decay.single_cohort(rate, regrowth_years, self._remainder)
        in_every_step_t_ha = left_t_ha[:, None] * np.ones(self._rate.shape)
        return _Inheritance(
            debris,
            remaining_on_return=in_every_step_t_ha * on_return.remaining[:, None],
            decayed_on_return=in_every_step_t_ha * on_return.decayed[:, None],
        )

    def _pool(self, name: str, t_ha: Array) -> Pool:
        """Takes t C per hectare as curve × age group, and returns it on the strata, with the model's error."""
        factor_t_ha = t_ha.ravel()
        half_width_t_ha = factor_t_ha * self.context.reference.assumed("dead_wood_model_pct") / 100
        basis = Basis(
            f"cohort_{name}",
            self.index,
            amount=self._stratum_ha,
            amount_unit="ha",
            code=self.cells.of_stratum,
            factor=factor_t_ha,
            deviations=[Deviation("dead_wood", half_width_t_ha, half_width_t_ha)],
            source="cohort",
        )
        return [(basis, BY_STOCK)]

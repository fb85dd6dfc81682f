"""The cohort model of dead wood (Zamolodchikov 2009), run on the user's own regions."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from inventory.arrays import Array, ratio
from inventory.budget.dead_wood import decay
from inventory.budget.dead_wood.cohort_inputs import CohortInputs
from inventory.budget.figures import Basis, Deviation, Pool
from inventory.budget.stocks.cells import Cells
from inventory.budget.stocks.pools import BY_STOCK, Pools
from inventory.factors.published.schepaschenko2018_table import schepaschenko2018_table
from inventory.factors.stands import species_m3_ha
from inventory.messages import Note, message
from inventory.reference import ages
from inventory.reference.vocabulary import AGE_GROUPS, FULL_AGE_GROUPS, MATURE_AGE_GROUPS, MERGED_AGE_GROUPS

ORIGINS = ("new", "post_fire", "post_felling")
_FULL = [AGE_GROUPS.index(group) for group in FULL_AGE_GROUPS]
_IS_MATURE = np.isin(AGE_GROUPS, MATURE_AGE_GROUPS)
# Age group × the six steps of a stand's life: which steps each group stands for.
_STEPS = np.array(
    [
        [
            step in MERGED_AGE_GROUPS["young"] if group == "young" else step == group.split("_and_")[0]
            for step in FULL_AGE_GROUPS
        ]
        for group in AGE_GROUPS
    ],
    float,
)
_MEAN_OF_STEPS = ratio(_STEPS, _STEPS.sum(axis=1, keepdims=True)).T


@dataclass(frozen=True)
class Debris:
    """Per hectare, for each curve and step: the stock at mid-step, and the mean yearly flows through the step."""

    stock: Array
    decay: Array
    to_soil: Array


def _through_steps(fates: list[decay.Fate], years: Array) -> Debris:
    start, middle, end = fates
    return Debris(
        middle.remaining, (end.decayed - start.decayed) / years, (end.to_soil - start.to_soil) / years
    )


def new_debris(mortality_t_ha: Array, rate: Array, spans: Array, remainder: float) -> Debris:
    """Arrays are curve × step, and `spans` is curve × step × (first age, last age)."""
    fates = []
    for age in (spans[..., 0], np.floor(spans.mean(axis=-1)), spans[..., 1]):
        cohorts = decay.yearly_cohorts(
            rate[:, None], spans[:, None, :, 0], spans[:, None, :, 1], age[..., None], remainder
        )
        fates.append(decay.Fate(*((part * mortality_t_ha[:, None]).sum(axis=-1) for part in cohorts)))
    return _through_steps(fates, spans[..., 1] - spans[..., 0])


def inherited_debris(
    initial_t_ha: Array, rate: Array, regrowth_years: Array, spans: Array, remainder: float
) -> Debris:
    """Debris of the stand before, which has decayed for the regrowth time plus the stand's age."""
    fates = []
    for age in (spans[..., 0], spans.mean(axis=-1), spans[..., 1]):
        fate = decay.single_cohort(rate[:, None], regrowth_years[:, None] + age, remainder)
        fates.append(decay.Fate(*(part * initial_t_ha[:, None] for part in fate)))
    return _through_steps(fates, spans[..., 1] - spans[..., 0])


def _bridged(per_hectare: Array, ages_years: Array) -> Array:
    """Fill a curve's empty steps: linearly from (0, 0) or between neighbours, and level after the last."""
    steps = np.arange(per_hectare.shape[1] + 1)
    values, years = (np.pad(array, ((0, 0), (1, 0))) for array in (per_hectare, ages_years))
    is_known = ~np.isnan(values)
    before = np.maximum.accumulate(np.where(is_known, steps, 0), axis=1)
    after = np.minimum.accumulate(np.where(is_known, steps, len(steps))[:, ::-1], axis=1)[:, ::-1]
    after = np.where(after == len(steps), before, after)
    (low, high), (start, end) = (
        [np.take_along_axis(array, at, axis=1) for at in (before, after)] for array in (values, years)
    )
    bridged: Array = (low + (high - low) * ratio(years - start, end - start))[:, 1:]
    return bridged


def live_fractions(pools: Pools) -> dict[str, Basis]:
    """Live carbon by fraction. A method with no stems and branches borrows the by-age table's proportions."""
    biomass, context = pools.biomass, pools.context
    factors, keys = biomass.factors, biomass.stands.keys
    columns = {name: factors[name].copy() for name in ("stem", "branches", "below")}
    gaps = np.isnan(columns["branches"])
    if gaps.any():
        # Shrubs have no such row either, and take that of the other soft broadleaves.
        has_row = [
            row["species"] for row in context.reference.rows("species_biomass_rows") if row["by_age_row"]
        ]
        species = keys["species"][gaps]
        table = schepaschenko2018_table(
            keys[gaps].assign(species=species.where(species.isin(has_row), "other_soft_broadleaves")), context
        )
        for name in ("stem", "branches"):
            columns[name][gaps] = factors["above"][gaps] * table[name] / table["above"]
    columns["living"] = factors["above"] + factors["below"]
    stock, code = pools.index.strata["stock_m3"].to_numpy(), biomass.stands.code
    return {
        name: Basis(
            name, pools.index, stock, "m3", code, values * factors["carbon_fraction"], applied=biomass
        )
        for name, values in columns.items()
    }


class CohortModel:
    """`pools` holds the stocks and flows by name, and `ratios` the t C per m³ of each cell.

    `returns_burnt`, `returns_cutover` and `decay_on_burns` are what they would be if every hectare regrew.
    """

    def __init__(self, live: Pools, cells: Cells, fractions: dict[str, Basis], inputs: CohortInputs) -> None:
        index = self.index = live.index
        self.cells, self.biomass, self.inputs, self.context = cells, live.biomass, inputs, inputs.context
        reference, self.notes = self.context.reference, inputs.notes
        if np.isnan(self.biomass.factors["branches"]).any():
            self.notes.append(Note("assumptions", message("notes.cohort_proportions")))
        self.area = self._effective_area()
        area, self.stock_m3 = cells.total(self.area), cells.total(index.strata["stock_m3"].to_numpy())
        carbon = {name: cells.total(basis.per_stratum()) for name, basis in fractions.items()}
        remainder, spans = reference.assumed("soil_transfer_remainder"), self._spans(area)
        is_conifer = np.array(
            [
                reference.row("species_dead_wood_rows", species=name)["decay"] == "conifer"
                for name in index.species_ids
            ]
        )
        rate = decay.decay_rate_per_year(
            is_conifer[cells.species, None],
            inputs.humidity[cells.region, None],
            inputs.diameter_cm(cells, area > 0),
        )[:, _FULL]
        share = inputs.mortality_share(cells, carbon["living"] > 0)[:, _FULL]
        mortality = share * _bridged(
            ratio(carbon["living"] @ _STEPS, area @ _STEPS, np.nan), spans.mean(axis=-1)
        )
        debris = {"new": new_debris(mortality, rate, spans, remainder)}
        thick_branches = reference.assumed("thick_branch_share") * carbon["branches"]
        felled = np.where(cells.regional(area @ _IS_MATURE)[:, None] > 0, _IS_MATURE, True)
        left_t = {
            "burnt": (carbon["stem"] + carbon["below"] + thick_branches, area),
            "cutover": (
                (carbon["branches"] + carbon["below"] + debris["new"].stock @ _MEAN_OF_STEPS * area) * felled,
                area * felled,
            ),
        }
        history = {kind: [own[cells.region] for own in inputs.history[kind]] for kind in left_t}
        old_rate = rate[:, FULL_AGE_GROUPS.index("mature")]
        flows: dict[str, Any] = {"mortality": mortality}
        for (kind, (tonnes, hectares)), origin in zip(left_t.items(), ORIGINS[1:], strict=True):
            years, mean_share = history[kind]
            initial = ratio(cells.regional(tonnes.sum(axis=1)), cells.regional(hectares.sum(axis=1)))
            descent = ratio(mean_share, history["burnt"][1] + history["cutover"][1])
            debris[origin] = inherited_debris(initial * descent, old_rate, years, spans, remainder)
            on_return = decay.single_cohort(old_rate, years, remainder)
            every_step = initial[:, None] * np.ones(mortality.shape)
            flows[f"returns_{kind}"] = every_step * on_return.remaining[:, None]
            if kind == "burnt":
                flows["decay_on_burns"] = every_step * on_return.decayed[:, None]
        flows |= {"stock": sum(part.stock for part in debris.values())}
        flows |= {
            name: -sum(getattr(part, name) for part in debris.values()) for name in ("decay", "to_soil")
        }
        flows |= {
            f"{name}_{origin}": getattr(part, name)
            for origin, part in debris.items()
            for name in ("stock", "decay")
        }
        self.pools = {name: self._pool(name, per_step @ _MEAN_OF_STEPS) for name, per_step in flows.items()}
        self.ratios = ratio(flows["stock"] @ _MEAN_OF_STEPS * area, self.stock_m3, np.nan)

    def _effective_area(self) -> Array:
        """Stock whose area was rounded to zero takes its species' m³/ha."""
        area, stock = (self.index.strata[name].to_numpy() for name in ("area_ha", "stock_m3"))
        lacking = np.flatnonzero((area == 0) & (stock > 0))
        if len(lacking):
            area = area.copy()
            area[lacking] = stock[lacking] / species_m3_ha(self.index, self.context.reference, lacking)
        result: Array = area
        return result

    def _spans(self, area: Array) -> Array:
        """Whole years at which each step begins and ends, from the region's mean felling age."""
        index, reference = self.index, self.context.reference
        own = self.biomass.stands.felling_age[index.enterprise[index.of_stratum], index.species]
        class_years = np.array([reference.species[name].number("class_years") for name in index.species_ids])[
            self.cells.species
        ]
        felling_age = np.maximum(
            ratio(self.cells.total(own * self.area).sum(axis=1), area.sum(axis=1)),
            ages.FEWEST_CLASSES * class_years,
        )
        terms = ages.span_terms(reference.assumed("overmature_span_classes"))[_FULL]
        spans: Array = np.round(np.einsum("set,tc->cse", terms, np.array([felling_age, class_years])))
        return spans

    def _pool(self, name: str, per_hectare: Array) -> Pool:
        half_width = per_hectare.ravel() * self.context.reference.assumed("dead_wood_model_pct") / 100
        deviation = Deviation("dead_wood", half_width, half_width)
        return [
            (
                Basis(
                    f"cohort_{name}",
                    self.index,
                    self.area,
                    "ha",
                    self.cells.of_stratum,
                    per_hectare.ravel(),
                    [deviation],
                    source="cohort",
                ),
                BY_STOCK,
            )
        ]

"""The register, completed and multiplied by its factors."""

from functools import cache, cached_property

import numpy as np

from inventory.arrays import Array
from inventory.budget.basis import Pool
from inventory.budget.dead_wood.cohort import CohortModel, live_fractions
from inventory.budget.dead_wood.cohort_inputs import CohortInputs
from inventory.budget.dead_wood.survey import SurveyedDeadWood
from inventory.budget.disturbances import Disturbances
from inventory.budget.figures import Figure
from inventory.budget.quantities import FOREST_QUANTITIES
from inventory.budget.stocks.comparable import Comparable
from inventory.budget.stocks.differences import Differences
from inventory.budget.stocks.pools import COHORT, Pools, per_stratum, with_share
from inventory.budget.stocks.yearly import Yearly
from inventory.errors import refusal, suggestion
from inventory.factors.interface import Context
from inventory.factors.methods import Applied
from inventory.factors.stands import Shift, Stands, describe_stands
from inventory.land.cells import Cells
from inventory.land.classes import View
from inventory.land.forest_land import ForestLand
from inventory.land.land import Land
from inventory.messages import said
from inventory.reference import Reference
from inventory.reference.vocabulary import NO_AGE
from inventory.register.given.inputs import Inputs
from inventory.scenario import Scenario


class Stocks:
    """Each stage is worked out when it is first asked for."""

    def __init__(
        self,
        inputs: Inputs,
        scenario: Scenario,
        reference: Reference,
        shift: Shift | None = None,
        land: Land | None = None,
    ) -> None:
        """`land` may be that of another calculation on the same register, which saves working it out again."""
        self.inputs = inputs
        self.scenario = scenario
        self.reference = reference
        self.shift = shift
        self.context = Context(reference, scenario, inputs.tables)
        self.land = land or Land(inputs, scenario, reference)
        self.series = self.land.series
        self.index = self.land.index
        self.modelled = cache(self._modelled)
        self.at_ends = cache(self._at_ends)
        self.differences = Differences(self.land, self.at_ends)
        self.yearly = Yearly(self.land, self.modelled, self.differences.per_link)
        if scenario.methods.dead_wood == "survey" and scenario.survey.model in ("survey", "ipcc2019", COHORT):
            cause = said("refusals.cannot_carry_a_survey_through_time", model=scenario.survey.model)
            raise refusal("survey.model", cause, said("refusals.use_shvidenko2023"))

    @cached_property
    def stands(self) -> Stands:
        if self.shift is None:
            return self.land.stands
        return describe_stands(
            self.index, self.series.links.lineage, self.scenario, self.reference, self.shift
        )

    @cached_property
    def register_pools(self) -> Pools:
        """Each register under its own factors."""
        return Pools(self.index, self.stands, self.context)

    @cached_property
    def comparable(self) -> Comparable:
        return Comparable(self.land, self.register_pools, self.shift)

    @property
    def biomass(self) -> Applied:
        return self.register_pools.biomass

    @property
    def applied(self) -> dict[str, Applied]:
        return {"biomass": self.biomass} | self.register_pools.others

    @property
    def dead_wood_model(self) -> str:
        return self.register_pools.dead_wood_model

    @property
    def cells(self) -> Cells:
        return self.land.cells

    @cached_property
    def disturbances(self) -> Disturbances:
        return Disturbances(self.inputs.tables.get("disturbances"), self.land, self.reference)

    @cached_property
    def forest_land(self) -> ForestLand:
        return ForestLand(self.land, self.yearly.stocked_areas())

    @cached_property
    def cohort(self) -> CohortModel | None:
        if self.dead_wood_model != COHORT:
            return None
        if self.index.in_age_groups((NO_AGE,)).any():
            cause = said("refusals.follows_stands_through_their_ages", cohort=COHORT)
            raise refusal("methods.dead_wood", cause, said("refusals.use_a_method_without_ages"))
        fractions = live_fractions(self.register_pools)
        forest_ha = self.yearly.whole(self.register_pools["area"], self.land.classes.everything)
        inputs = CohortInputs(self.cells, fractions["living"], self.disturbances, forest_ha, self.context)
        return CohortModel(self.register_pools, self.cells, fractions, inputs)

    @cached_property
    def _cohort_at_ends(self) -> list[CohortModel]:
        """The model is regional, so at both ends of an interval it is run on the land that they share."""
        assert self.cohort
        opening, closing = (live_fractions(pools) for pools in self.comparable.pools)
        at_both_ends = {
            name: self.comparable.alike([opening[name], closing[name]], joins_classes=True)
            for name in opening
        }
        models = []
        for end, pools in enumerate(self.comparable.pools):
            fractions = {name: bases[end] for name, bases in at_both_ends.items()}
            models.append(CohortModel(pools, self.comparable.cells(end), fractions, self.cohort.inputs))
        return models

    def _of_cohort(self, model: CohortModel, name: str) -> Pool:
        """The model gives carbon, from which dry mass follows."""
        if FOREST_QUANTITIES[name].unit != "t":
            return model.pools["stock"]
        dry_t_per_t_c = 1 / self.reference.assumed("carbon_fraction_country")
        return [(basis.scaled(name, dry_t_per_t_c), drivers) for basis, drivers in model.pools["stock"]]

    def _modelled(self, name: str) -> Pool:
        """A stock in each register, before any survey."""
        if FOREST_QUANTITIES[name].pool != "dead_wood":
            return self.register_pools[name]
        return self.corrected(
            self._of_cohort(self.cohort, name) if self.cohort else self.register_pools[name]
        )

    def _at_ends(self, name: str) -> list[Pool]:
        """The same stock at the opening and the closing end of each link, under the same assumptions."""
        if FOREST_QUANTITIES[name].pool != "dead_wood":
            return self.comparable[name]
        ends = (
            [self._of_cohort(model, name) for model in self._cohort_at_ends]
            if self.cohort
            else self.comparable[name]
        )
        return [self.corrected(pool) for pool in ends]

    def corrected(self, dead_wood: Pool) -> Pool:
        """With the scenario's multipliers for heavy disturbance."""
        return with_share(dead_wood, self._dead_wood_multipliers)

    @cached_property
    def _dead_wood_multipliers(self) -> Array | None:
        """For each stratum; None if the scenario has none."""
        index, corrections = self.index, self.scenario.corrections.dead_wood
        if not corrections:
            return None
        multipliers = np.ones(index.count)
        for correction in corrections:
            is_in_region = (np.array(index.regions) == correction.region)[index.region]
            is_meant = is_in_region & (index.year == correction.year)
            if not is_meant.any():
                cause = said("refusals.has_no_register", region=correction.region, year=correction.year)
                if is_in_region.any():
                    raise refusal("corrections.dead_wood", cause, said("refusals.give_a_register_year"))
                raise refusal("corrections.dead_wood", cause, suggestion(correction.region, index.regions))
            multipliers[is_meant] *= correction.multiplier
        return multipliers[index.of_stratum]

    @cached_property
    def survey(self) -> SurveyedDeadWood | None:
        if self.scenario.methods.dead_wood != "survey":
            return None
        return SurveyedDeadWood(self.yearly, self.context)

    def in_registers(self, name: str) -> Pool:
        """A stock as the registers' own strata have it."""
        if self.survey and name == "carbon_dead_wood":
            return self.survey.in_registers
        return self.modelled(name)

    def stock(self, name: str, view: View, ahead: bool = False) -> Figure:
        """A stock at the start of each year, or `ahead`, at its end."""
        # The parts of dead wood are extended as their whole is, and so still add up to it.
        trend = "carbon_dead_wood" if FOREST_QUANTITIES[name].columns else name
        figure = self.yearly.stock(self.modelled(name), view, trend, ahead)
        if self.survey and FOREST_QUANTITIES[name].pool == "dead_wood":
            figure = self.survey.stock(figure, view, name, ahead)
        return self.yearly.widened_beyond_registers(figure, ahead)

    def changes(self, pool: str) -> bool:
        """Under Tier 1 a pool's stock per hectare is a constant, and changes on converted land alone."""
        return pool == "living" or bool(getattr(self.scenario.methods, pool) != "ipcc2019")

    def carbon_per_stratum(self) -> Array:
        return per_stratum(self.in_registers("carbon_living") + self.in_registers("carbon_dead_wood"))

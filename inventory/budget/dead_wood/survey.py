"""Measured dead wood in place of modelled dead wood.

A surveyed territory keeps the model's course over time, scaled to pass through its surveys. The model and
the survey are thus never subtracted from each other, and the switch cannot show as a stock change.
"""

from dataclasses import replace
from functools import cache, cached_property
from typing import Any

import numpy as np
import pandas as pd

from inventory.arrays import Z_95, Array, ratio, scale_rows, selection
from inventory.budget.dead_wood.survey_course import SURVEY, Courses, Territories
from inventory.budget.figures import Basis, Deviation, Figure, Pool, Term
from inventory.budget.stocks.pools import BY_AREA, per_stratum, with_share
from inventory.budget.stocks.yearly import Yearly
from inventory.errors import Problems, refusal, suggestion
from inventory.factors.interface import Context
from inventory.factors.sandstrom2007 import Conversion, conversion
from inventory.land.classes import View
from inventory.messages import said
from inventory.register.inputs.normalised import place_of

_MODEL = "carbon_dead_wood"


class SurveyedDeadWood:
    """`rows` has each survey row's conversion, and `territories` each survey beside the model."""

    def __init__(self, yearly: Yearly, context: Context) -> None:
        if "surveys" not in context.tables:
            raise refusal(
                "methods.dead_wood",
                said("refusals.method_survey_has_no_survey"),
                said("refusals.name_a_file_under_surveys"),
            )
        self.yearly, self.series, self.index, self.context = yearly, yearly.series, yearly.land.index, context
        everything = yearly.land.classes.everything
        model_t, self._area_ha = (
            yearly.whole(yearly.stocks(name), everything, name) for name in (_MODEL, "area")
        )
        self._land = Territories(yearly.land.whole, model_t)
        self.rows = self._converted(context.tables["surveys"])
        self.territories = self.rows.groupby(SURVEY, as_index=False).agg(
            survey_t_c=("carbon_t", "sum"), model_t_c=("model_t", "first")
        )
        self.courses = Courses(self.rows, self._land)
        self.drivers = BY_AREA if self.rows["volume_m3_ha"].notna().any() else {}
        self._as_surveyed = cache(
            lambda basis: replace(basis, label="survey", deviations=[], source="survey")
        )

    def _converted(self, table: pd.DataFrame) -> pd.DataFrame:
        index, problems, records = self.index, Problems(), []
        is_callipered = self.context.scenario.survey.callipered
        correction = 1 - self.context.reference.assumed("calliper_area_deficit") if is_callipered else 1
        for _, row in table.iterrows():
            with problems.gathering():
                if row["region"] not in index.regions:
                    name, known = row["region"], index.regions
                else:
                    name, known = row["enterprise"], index.enterprises_of(row["region"])
                if name and name not in known:
                    raise refusal(
                        place_of(row),
                        said("refusals.no_register_was_read", name=name),
                        suggestion(name, known),
                    )
                own = self._land.rows(row["region"], row["enterprise"], row["year"])
                if not (model_t := self._land.model_t[own].sum()):
                    cause = said("refusals.territory_has_no_growing_stock")
                    raise refusal(place_of(row), cause, said("refusals.check_its_register"))
                factors: Conversion = conversion(row, self.context)
                is_per_hectare = np.isnan(row["volume_m3"])
                volume = correction * (
                    row["volume_m3_ha"] * self._area_ha[own].sum() if is_per_hectare else row["volume_m3"]
                )
                figures = {
                    "corrected_m3": volume,
                    "mass_t": volume * factors.density_t_m3,
                    "model_t": model_t,
                }
                figures["carbon_t"] = figures["mass_t"] * factors.carbon_fraction
                figures["half_width_t"] = Z_95 * volume * factors.se_t_m3 * factors.carbon_fraction
                records.append(row.to_dict() | factors._asdict() | figures)
        problems.raise_any()
        return pd.DataFrame(records)

    @cached_property
    def _errors_t(self) -> dict[str, Any]:
        """Survey row × independent item. Each survey errs apart, and a species' densities serve all surveys."""
        rows, share = self.rows, self.context.reference.assumed("survey_sampling_pct") / 100
        errors = {
            "survey_sampling": (SURVEY, rows["carbon_t"] * share),
            "survey_density": (["row_species"], rows["half_width_t"]),
        }
        items = {name: rows.groupby(keys).ngroup().to_numpy() for name, (keys, _) in errors.items()}
        return {
            name: selection(
                np.arange(len(rows)), items[name], (len(rows), items[name].max() + 1), sizes.to_numpy()
            )
            for name, (_, sizes) in errors.items()
        }

    def _times(
        self, model: Figure, course: Any, column: str = "carbon_t", follows_register: bool = False
    ) -> Figure:
        """The model × survey ÷ model. The model's errors cancel in that, and so do the register's lasting ones."""
        per_carbon = ratio(1, course @ self.rows["carbon_t"].to_numpy())
        errors = {name: scale_rows(course @ sizes, per_carbon) for name, sizes in self._errors_t.items()}
        scaled: Figure = model * (course @ self.rows[column].to_numpy())
        return scaled.with_terms(
            lambda term: Term(
                self._as_surveyed(term.basis),
                term.weights,
                self.drivers,
                term.drivers if follows_register else {},
                errors,
            )
        )

    def _model(self, view: View, ahead: bool = False) -> Figure:
        return self.yearly.stock(self.yearly.stocks(_MODEL), view, _MODEL, ahead)

    def stock(self, model: Figure, view: View, name: str, ahead: bool) -> Figure:
        course, column = self.courses.stock[ahead], "carbon_t" if name == _MODEL else "mass_t"
        return model * ~self.courses.is_surveyed + self._times(self._model(view, ahead), course, column)

    def scaled(self, change: Figure) -> Figure:
        """A change of the model, at the surveys' scale. Between two surveys, their errors replace the register's."""
        courses = self.courses
        between, beyond = (
            self._times(change * (courses.is_between == own), courses.shared[1], "carbon_t", not own)
            for own in (True, False)
        )
        return (change * ~courses.is_surveyed + between + beyond).only(~courses.shares_nothing)

    def change(self, flux: Figure, view: View) -> Figure:
        """r₂ M₂ − r₁ M₁ = r₂ (M₂ − M₁) + (r₂ − r₁) M₁, where r is of the components that both surveys measured."""
        model = self._model(view) * self.courses.is_between
        opening, closing = (self._times(model, course) for course in self.courses.shared)
        between = np.maximum(flux.status, self.courses.change_status)
        return replace(self.scaled(flux) + closing + opening * -1, status=between)

    @cached_property
    def is_surveyed(self) -> Array:
        """For each register."""
        return np.asarray(self.series.anchor_matrix.T @ self.courses.is_surveyed > 0)

    @cached_property
    def in_registers(self) -> Pool:
        """The stock in the registers' own years, with the surveys' errors taken together."""
        index, model = self.index, self.yearly.stocks(_MODEL)
        course = scale_rows(self.series.anchor_matrix, self.series.offset == 0).T @ self.courses.stock[0]
        errors = {name: course @ sizes.sum(axis=1) for name, sizes in self._errors_t.items()}
        deviations = [Deviation(name, own, own, is_shared=True) for name, own in errors.items()]
        factor = course @ self.rows["carbon_t"].to_numpy()
        basis = Basis(
            "survey", index, per_stratum(model), "t C", index.of_stratum, factor, deviations, source="survey"
        )
        return [*with_share(model, ~self.is_surveyed[index.of_stratum]), (basis, self.drivers)]

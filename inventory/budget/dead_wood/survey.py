"""Measured dead wood in place of modelled dead wood.

A surveyed territory keeps the model's course over time, scaled to pass through its surveys. The model and
the survey are thus never subtracted from each other, and the switch cannot show as a stock change.
"""

from dataclasses import replace
from functools import cache, cached_property
from typing import Any

import numpy as np
import pandas as pd

from inventory.arrays import Z_95, Array, Sparse, ratio, scale_rows, selection
from inventory.budget.basis import Basis, Deviation, Pool
from inventory.budget.dead_wood.survey_course import SURVEY, YEAR_END, YEAR_START, Courses, Territories
from inventory.budget.figures import Figure, Term
from inventory.budget.stocks.pools import BY_AREA, per_stratum, with_share
from inventory.budget.stocks.yearly import Yearly
from inventory.errors import Problems, refusal, suggestion
from inventory.factors.interface import Context
from inventory.factors.sandstrom2007 import conversion
from inventory.land.classes import View
from inventory.messages import said
from inventory.register.given.inputs import place_of

_MODEL = "carbon_dead_wood"


class SurveyedDeadWood:
    """The stock of dead wood and its change, where surveys scale the model.

    `rows` has each line of the surveys table with its conversion to carbon, and `territories` each survey's carbon
    beside the model's. A "course" is one of the matrices of `courses`.
    """

    def __init__(self, yearly: Yearly, context: Context) -> None:
        if "surveys" not in context.tables:
            raise refusal(
                "methods.dead_wood",
                said("refusals.method_survey_has_no_survey"),
                said("refusals.name_a_file_under_surveys"),
            )
        self.yearly = yearly
        self.series = yearly.series
        self.index = yearly.land.index
        self.context = context
        everything = yearly.land.classes.everything
        model_t = yearly.whole(yearly.stocks(_MODEL), everything, _MODEL)
        self._area_ha = yearly.whole(yearly.stocks("area"), everything, "area")
        self._land = Territories(yearly.land.whole, model_t)

        self.rows = self._converted(context.tables["surveys"])
        self.territories = self.rows.groupby(SURVEY, as_index=False).agg(
            survey_t_c=("carbon_t", "sum"), model_t_c=("model_t", "first")
        )
        self.courses = Courses(self.rows, self._land)
        # Volumes per hectare were multiplied by the register's area, and so take its error.
        self.drivers = BY_AREA if self.rows["volume_m3_ha"].notna().any() else {}
        self._as_surveyed = cache(_without_errors_of_model)

    def stock(self, model: Figure, view: View, name: str, ahead: bool) -> Figure:
        """Takes the modelled stock `name`, of carbon or dry mass, and returns it with the surveys in its place.

        It is the stock at the start of each year, or `ahead`, at its end.
        """
        course = self.courses.stock[YEAR_END if ahead else YEAR_START]
        column = "carbon_t" if name == _MODEL else "mass_t"
        unsurveyed = model * ~self.courses.is_surveyed
        return unsurveyed + self._at_scale_of_surveys(self._modelled_carbon(view, ahead), course, column)

    def scaled(self, change: Figure) -> Figure:
        """A change of the model, at the surveys' scale. Between two surveys, their errors replace the register's."""
        courses = self.courses
        course = courses.shared[YEAR_END]
        unsurveyed = change * ~courses.is_surveyed
        between = self._at_scale_of_surveys(change * courses.is_between, course)
        beyond = self._at_scale_of_surveys(change * ~courses.is_between, course, follows_register=True)
        return (unsurveyed + between + beyond).only(~courses.shares_nothing)

    @property
    def scale_of_changes(self) -> Array:
        """For each row: what `scaled` multiplies by."""
        courses = self.courses
        scale = np.where(courses.is_surveyed, courses.shared[YEAR_END] @ self.rows["carbon_t"].to_numpy(), 1)
        return np.asarray(scale * ~courses.shares_nothing)

    def change(self, flux: Figure, view: View) -> Figure:
        """Takes the model's yearly change, M₂ − M₁, and returns that of the surveyed stock.

        That is r₂ M₂ − r₁ M₁ = r₂ (M₂ − M₁) + (r₂ − r₁) M₁, where r is survey ÷ model, of the components that both
        surveys measured. Only between two surveys does r change.
        """
        opening_model = self._modelled_carbon(view) * self.courses.is_between
        at_opening_scale = self._at_scale_of_surveys(opening_model, self.courses.shared[YEAR_START])
        at_closing_scale = self._at_scale_of_surveys(opening_model, self.courses.shared[YEAR_END])
        change = self.scaled(flux) + at_closing_scale + at_opening_scale * -1
        return replace(change, status=np.maximum(flux.status, self.courses.change_status))

    @cached_property
    def is_surveyed(self) -> Array:
        """For each register: whether it follows any survey."""
        return np.asarray(self.series.anchor_matrix.T @ self.courses.is_surveyed > 0)

    @cached_property
    def in_registers(self) -> Pool:
        """The carbon in the registers' own years, with the surveys' errors taken together."""
        index = self.index
        model = self.yearly.stocks(_MODEL)
        observed_rows = scale_rows(self.series.anchor_matrix, self.series.offset == 0)  # row × register
        course = observed_rows.T @ self.courses.stock[YEAR_START]  # register × line

        deviations = []
        for name, half_widths_t in self._errors_t.items():
            half_width = course @ half_widths_t.sum(axis=1)
            deviations.append(Deviation(name, half_width, half_width, is_shared=True))
        surveyed = Basis(
            "survey",
            index,
            amount=per_stratum(model),
            amount_unit="t C",
            code=index.of_stratum,
            factor=course @ self.rows["carbon_t"].to_numpy(),
            deviations=deviations,
            source="survey",
        )
        unsurveyed = with_share(model, ~self.is_surveyed[index.of_stratum])
        return [*unsurveyed, (surveyed, self.drivers)]

    def _converted(self, table: pd.DataFrame) -> pd.DataFrame:
        """The surveys table with each line's factors and tonnes. All of its bad lines are refused together."""
        problems = Problems()
        records = []
        for _, line in table.iterrows():
            with problems.gathering():
                records.append(self._converted_line(line))
        problems.raise_any()
        return pd.DataFrame(records)

    def _converted_line(self, line: "pd.Series") -> dict[str, Any]:
        """Carbon = volume × density × carbon fraction. `model_t` is the model's carbon on the whole territory."""
        self._check_territory(line)
        entries = self._land.rows(line["region"], line["enterprise"], line["year"])
        model_t = self._land.model_t[entries].sum()
        if not model_t:
            cause = said("refusals.territory_has_no_growing_stock")
            raise refusal(place_of(line), cause, said("refusals.check_its_register"))

        factors = conversion(line, self.context)
        volume_m3 = line["volume_m3"]
        if np.isnan(volume_m3):
            volume_m3 = line["volume_m3_ha"] * self._area_ha[entries].sum()
        if self.context.scenario.survey.callipered:
            volume_m3 *= 1 - self.context.reference.assumed("calliper_area_deficit")
        mass_t = volume_m3 * factors.density_t_m3
        return {
            **line.to_dict(),
            **factors._asdict(),
            "corrected_m3": volume_m3,
            "mass_t": mass_t,
            "model_t": model_t,
            "carbon_t": mass_t * factors.carbon_fraction,
            "half_width_t": Z_95 * volume_m3 * factors.se_t_m3 * factors.carbon_fraction,
        }

    def _check_territory(self, line: "pd.Series") -> None:
        """Refuses a line whose region or enterprise has no register."""
        if line["region"] not in self.index.regions:
            name, known_names = line["region"], self.index.regions
        else:
            name, known_names = line["enterprise"], self.index.enterprises_of(line["region"])
        if name and name not in known_names:
            cause = said("refusals.no_register_was_read", name=name)
            raise refusal(place_of(line), cause, suggestion(name, known_names))

    @cached_property
    def _errors_t(self) -> dict[str, Sparse]:
        """For each error, its half-widths in t C, as line × independent item.

        Each survey is sampled apart, and a species' densities serve all surveys.
        """
        sampling_share = self.context.reference.assumed("survey_sampling_pct") / 100
        return {
            "survey_sampling": self._by_item(SURVEY, self.rows["carbon_t"].to_numpy() * sampling_share),
            "survey_density": self._by_item(["row_species"], self.rows["half_width_t"].to_numpy()),
        }

    def _by_item(self, columns: list[str], per_line: Array) -> Sparse:
        """The matrix line × item that has each line's value at its item. Lines alike in `columns` are one item."""
        item_of_line = self.rows.groupby(columns).ngroup().to_numpy()
        shape = (len(self.rows), item_of_line.max() + 1)
        return selection(np.arange(len(self.rows)), item_of_line, shape, per_line)

    def _modelled_carbon(self, view: View, ahead: bool = False) -> Figure:
        return self.yearly.stock(self.yearly.stocks(_MODEL), view, _MODEL, ahead)

    def _at_scale_of_surveys(
        self, model: Figure, course: Sparse, column: str = "carbon_t", follows_register: bool = False
    ) -> Figure:
        """A figure of the model × survey ÷ model, where the survey is the tonnes in `column`.

        The model's errors cancel in that, and so do the register's lasting ones. The register's yearly errors
        remain if the figure `follows_register`.
        """
        survey_per_model = course @ self.rows["carbon_t"].to_numpy()
        relative_errors = {
            name: scale_rows(course @ half_widths_t, ratio(1, survey_per_model))
            for name, half_widths_t in self._errors_t.items()
        }

        def with_errors_of_surveys(term: Term) -> Term:
            return Term(
                self._as_surveyed(term.basis),
                term.weights,
                drivers=self.drivers,
                yearly_drivers=term.drivers if follows_register else {},
                relative_errors=relative_errors,
            )

        scaled: Figure = model * (course @ self.rows[column].to_numpy())
        return scaled.with_terms(with_errors_of_surveys)


def _without_errors_of_model(basis: Basis) -> Basis:
    return replace(basis, label="survey", deviations=[], source="survey")

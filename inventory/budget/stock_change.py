"""The stock change of each year, its two effects, and the way from the difference of stocks to it."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache, cached_property, partial

import numpy as np

from inventory.arrays import Array, Sparse, scale_rows
from inventory.budget.figures import Allowance, Figure, Reach, Term, sum_of
from inventory.budget.quantities import LASTING_POOLS
from inventory.budget.stocks.stocks import Stocks
from inventory.budget.stocks.yearly import EXTENSION
from inventory.land.classes import OLD_FOREST, REMAINING_CLASS, Part, View
from inventory.land.series import CLOSING, NO_LINK, OPENING, SIGN_OF_END

GUESSED_MOVES = "guessed_moves"
_NOISE = 1e-12
# A figure on some of the classes that the register states.
_ByClasses = Callable[[tuple[int, ...]], Figure]


class StockChange:
    """None of these holds the build-up on converted land, or gives managed land all of the felling."""

    def __init__(self, stocks: Stocks) -> None:
        self.stocks = stocks
        self.series = stocks.series
        self.land = stocks.land
        self.differences = stocks.differences
        self.yearly = stocks.yearly
        self.flux = cache(self._flux)

    def nothing(self) -> Figure:
        return Figure((), self.series.link != NO_LINK, self.series.change_status)

    @cached_property
    def unmanaged_part(self) -> Array:
        """For each row: the part of the change of stated 4.A.1 that `managed_share` makes unmanaged."""
        series = self.series
        opening, closing = (series.per_row(part) for part in self.land.accounts.part_that_takes_share)
        takes_share = np.where(series.is_beyond & (series.end == OPENING), opening, closing)
        part: Array = takes_share * (1 - self.yearly.managed_share(ahead=True))
        return part

    def _in_view(self, view: View, by_classes: _ByClasses) -> Figure:
        """Pooled enterprises share their link, and a series is extended, for each class of land apart."""
        if self.series.is_pooled.any() or self.series.is_beyond.any():
            figure = sum((by_classes((land_class,)) for land_class in view.classes), self.nothing())
        else:
            figure = by_classes(view.classes)
        if self.land.classes.is_divided_by_share(view):
            figure -= by_classes((REMAINING_CLASS,)) * (view.sign_of_managed_share * self.unmanaged_part)
        return figure

    def _rows_of_links(self, name: str, classes: tuple[int, ...]) -> Sparse:
        """Row × link. Pooled enterprises share their link's change by growing stock, and a trend stops at zero."""
        shares = self.series.shares(self.yearly.stated_totals("growing_stock", classes))
        return scale_rows(
            self.land.trends.on_classes(classes), shares * self.yearly.share_of_trend(name, classes)
        )

    def _on_rows(self, name: str, classes: tuple[int, ...], terms: list[Term]) -> Figure:
        rows = self._rows_of_links(name, classes)
        return replace(
            self.nothing(), terms=tuple(replace(term, weights=rows @ term.weights) for term in terms)
        )

    def _flux(self, pool: str, view: View) -> Figure:
        figure = self._in_view(view, partial(self._flux_of_classes, pool))
        if self.stocks.survey and pool == "dead_wood":
            return self.stocks.survey.change(figure, view)
        return figure

    def _flux_of_classes(self, pool: str, classes: tuple[int, ...]) -> Figure:
        name, is_lasting = f"carbon_{pool}", pool in LASTING_POOLS
        terms = self.differences.terms(name, classes, True, is_lasting)
        figure = self._on_rows(name, classes, terms)
        if self.land.ledger.guesses and not is_lasting:
            effects = self._rows_of_links(name, classes) @ self.differences.effects_of_guesses(name, classes)
            figure = figure.allowing(Allowance(GUESSED_MOVES, Reach.APART, effects))
        if self.series.is_beyond.any():
            figure = figure.allowing(self._drift_of_trend(name, classes, terms))
        return figure

    def _drift_of_trend(self, name: str, classes: tuple[int, ...], terms: list[Term]) -> Allowance:
        """With each year beyond the registers, a share of the usual size of the changes that give the trend."""
        change_in_links = sum_of(terms, self.series.link_count)
        rows = self._rows_of_links(name, classes)
        usual_size = np.sqrt((rows @ change_in_links**2) * rows.sum(axis=1))  # their root mean square
        share = self.land.reference.assumed("trend_drift_pct") / 100 * self.land.trends.distance_years()
        return Allowance.of_rows(EXTENSION, Reach.TOGETHER, share * usual_size)

    def area_effect(self, pool: str, links: Array | bool = True) -> Figure:
        """(S₂ − S₁) c₁ of the area that no transfer or boundary accounts for, on all land. Lasting pools have none."""
        name, figure = f"carbon_{pool}", self.nothing()
        if pool in LASTING_POOLS:
            return figure
        for land_class in sorted(set(self.land.classes.labels) & set(OLD_FOREST)):
            rest_ha = self.land.ledger.rest_ha[:, land_class] * links
            figure += self._on_rows(
                name, (land_class,), self.differences.at_opening_density(name, land_class, rest_ha)
            )
        return self._at_scale_of_surveys(pool, figure)

    def _at_scale_of_surveys(self, pool: str, figure: Figure) -> Figure:
        survey = self.stocks.survey
        return survey.scaled(figure) if survey and pool == "dead_wood" else figure

    def bridge(self, pool: str, view: View, reassigned_felling: Array | float = 0) -> dict[str, Array]:
        """For each row: difference − transfers − boundary − assumptions = flux.

        `reassigned_felling` is what the flux gains because managed land takes all of the felling. It is a transfer.
        """
        name = f"carbon_{pool}"
        opening, closing = (self.stocks.stock(name, view, ahead).values for ahead in (False, True))
        moved_in = self._at_scale_of_surveys(pool, self._in_view(view, partial(self._moved_in, name)))
        # No land moves in the years to which a series is extended.
        moved = np.where(self.series.is_beyond, 0, moved_in.values)
        boundary = np.where(self.series.is_beyond, 0, self._crossed_boundary(pool, view))
        transfers = moved - boundary + self._shifted_by_share(pool, view) - reassigned_felling
        flux = self.flux(pool, view).values + reassigned_felling
        assumptions = closing - opening - transfers - boundary - flux
        for part in (transfers, assumptions):
            part[np.abs(part) <= _NOISE * (opening + closing)] = 0
        return {
            "difference": closing - opening,
            "transfers": transfers,
            "boundary": boundary,
            "assumptions": assumptions,
            "flux": flux,
        }

    def _moved_in(self, name: str, classes: tuple[int, ...]) -> Figure:
        """The plain difference of the two ends, under the same assumptions, less the ledger's."""
        series = self.series
        plain = [
            Term(
                self.yearly.part(basis, Part(classes)),
                scale_rows(series.members[end], SIGN_OF_END[end] / series.span),
                drivers,
            )
            for end in (OPENING, CLOSING)
            for basis, drivers in self.stocks.at_ends(name)[end]
        ]
        return self._on_rows(name, classes, plain) - self._on_rows(
            name, classes, self.differences.terms(name, classes)
        )

    def _crossed_boundary(self, pool: str, view: View) -> Array:
        name = f"carbon_{pool}"

        def by_class(land_class: int) -> Array:
            inwards: Array = self._rows_of_links(name, (land_class,)) @ self.differences.crossed_boundary(
                name, (land_class,)
            )
            return inwards

        inwards = sum(map(by_class, view.classes), np.zeros(self.series.count))
        if self.land.classes.is_divided_by_share(view):
            inwards -= by_class(REMAINING_CLASS) * view.sign_of_managed_share * self.unmanaged_part
        if self.stocks.survey and pool == "dead_wood":
            inwards *= self.stocks.survey.scale_of_changes
        return inwards

    def _shifted_by_share(self, pool: str, view: View) -> Array | float:
        """What a change of the managed share brings into the view."""
        if not self.land.classes.is_divided_by_share(view):
            return 0
        name = f"carbon_{pool}"

        def stock(ahead: bool, takes_share: bool | None = None) -> Figure:
            part = Part((REMAINING_CLASS,), takes_share=takes_share)
            return self.yearly.stock_of_part(self.stocks.modelled(name), part, name, ahead)

        opening, closing = (
            stock(ahead, True) * (1 - self.yearly.managed_share(ahead)) for ahead in (False, True)
        )
        into_managed = (stock(True) - stock(False)) * self.unmanaged_part - (closing - opening)
        shifted: Array = self._at_scale_of_surveys(pool, into_managed).values * view.sign_of_managed_share
        return shifted

"""The stock change of each year, its two effects, and the way from the difference of stocks to it."""

from dataclasses import replace

import numpy as np

from inventory.arrays import Array
from inventory.budget.figures import Figure, Term
from inventory.budget.quantities import LASTING_POOLS
from inventory.budget.stocks.differences import OLD_FOREST
from inventory.budget.stocks.stocks import Stocks
from inventory.land.classes import View
from inventory.land.series import CLOSING, OPENING


class StockChange:
    """None of these holds the build-up on converted land."""

    def __init__(self, stocks: Stocks) -> None:
        self.stocks, self.series, self.land = stocks, stocks.series, stocks.land
        self.differences, self.yearly = stocks.differences, stocks.yearly

    def nothing(self) -> Figure:
        return Figure((), self.series.link >= 0, self.series.change_status)

    def _on_rows(self, name: str, view: View, terms: list[Term]) -> Figure:
        """Pooled enterprises share their link's change by growing stock, and an extended trend stops at zero."""
        shares = self.series.shares(self.yearly.totals("growing_stock", view)) * self.yearly.share_of_trend(
            name, view
        )
        rows = self.series.of_links(shares)
        return replace(
            self.nothing(), terms=tuple(replace(term, weights=rows @ term.weights) for term in terms)
        )

    def _views(self, view: View) -> list[View]:
        series = self.series
        return view.each_class() if series.is_pooled.any() or series.is_beyond.any() else [view]

    def flux(self, pool: str, view: View) -> Figure:
        name, figure = f"carbon_{pool}", self.nothing()
        for own in self._views(view):
            terms = self.differences.terms(name, own, True, pool in LASTING_POOLS)
            figure += self._on_rows(name, own, terms)
        survey = self.stocks.survey
        return survey.change(figure, view) if survey and pool == "dead_wood" else figure

    def area_effect(self, pool: str, links: Array | bool = True) -> Figure:
        """(S₂ − S₁) c₁ of the area that no transfer or boundary accounts for, on all land. Lasting pools have none."""
        name, figure = f"carbon_{pool}", self.nothing()
        for own in set(self.land.classes.labels) & set(OLD_FOREST) if pool not in LASTING_POOLS else ():
            terms = self.differences.at_opening_density(name, own, self.land.ledger.rest_ha[:, own] * links)
            figure += self._on_rows(name, View((own,)), terms)
        survey = self.stocks.survey
        return survey.scaled(figure) if survey and pool == "dead_wood" else figure

    def bridge(self, pool: str, view: View) -> dict[str, Array]:
        """For each row: difference − transfers − boundary − assumptions = flux."""
        name, ledger, differences = f"carbon_{pool}", self.land.ledger, self.differences
        opening, closing = (self.stocks.stock(name, view, ahead).values for ahead in (False, True))
        moved, boundary = self.nothing(), self.nothing()
        for own in self._views(view):
            alike = [
                Term(self.yearly.part(basis, own), self.series.members[end] * sign, drivers)
                for end, sign in ((OPENING, -1), (CLOSING, 1))
                for basis, drivers in self.stocks.at_ends(name)[end]
            ]
            moved += self._on_rows(name, own, alike) * (1 / self.series.per_row(self.series.span, 1))
            moved += self._on_rows(name, own, differences.terms(name, own)) * -1
            crossed_ha = ledger.crossed_ha * ledger.shares_in(own.classes)[:-1]
            for stated in OLD_FOREST:
                boundary += self._on_rows(
                    name, own, differences.at_opening_density(name, stated, crossed_ha[:, stated])
                )
        if self.stocks.survey and pool == "dead_wood":
            moved, boundary = map(self.stocks.survey.scaled, (moved, boundary))
        inside, flux = ~self.series.is_beyond, self.flux(pool, view).values
        parts = {"transfers": (moved + boundary * -1).values * inside, "boundary": boundary.values * inside}
        rest = closing - opening - sum(parts.values()) - flux
        rest[np.abs(rest) <= 1e-12 * (opening + closing)] = 0
        return {"difference": closing - opening, **parts, "assumptions": rest, "flux": flux}

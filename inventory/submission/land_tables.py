"""The land ledger, its moves, and the way from the difference of stocks to the flux."""

from typing import Any

import numpy as np
import pandas as pd

from inventory.analysis.accounts import BRIDGE, bridge, ledger_rows
from inventory.land.classes import ALL_LAND, MANAGED, OUTSIDE, UNMANAGED
from inventory.land.conversions import FORESTS
from inventory.land.ledger.moves import How
from inventory.land.series import NO_LINK, OPENING
from inventory.messages import year_ranges
from inventory.reference.vocabulary import TRANSFER_ENDS
from inventory.register.inputs.normalised import place_of
from inventory.submission.analysis_tables import columns_of, titled
from inventory.submission.model import Column, Table
from inventory.submission.outcome import Outcome
from inventory.submission.tables import PARTIAL_MARK, Scale, or_key

_AREAS = ("opening", "land_in", "land_out", "boundary", "rest", "closing")


class LandTables:
    """For the whole, or for one region."""

    def __init__(self, outcome: Outcome, region: str | None = None) -> None:
        self.outcome, self.text, self.land, self.region = (
            outcome,
            outcome.text,
            outcome.calculation.land,
            region,
        )
        self.series, self.index = self.land.series, self.land.index
        self.classes = [
            self.text.term(f"class_{name}") if name in (UNMANAGED, "outside") else name
            for name in TRANSFER_ENDS
        ]
        self.is_own = (
            self.series.link_region == self.index.regions.index(region)
            if region
            else np.ones(self.series.link_count, bool)
        )

    def _links(self) -> list[tuple[str, str, str]]:
        """Each link's region, enterprises and years."""
        series, name = self.series, self.text.name
        enterprises = [name(self.index.name(at)) for at in series.links.opening]
        enterprises += [
            " → ".join(
                dict.fromkeys(
                    ", ".join(name(self.index.name(at)) for at in side) for side in (own.opening, own.closing)
                )
            )
            for own in series.links.reorganisations
        ]
        years = [f"{first}–{last}" for first, last in zip(*series.link_years, strict=True)]
        return list(
            zip((name(self.index.regions[at]) for at in series.link_region), enterprises, years, strict=True)
        )

    def _area_columns(self, unit: str, decimals: int) -> list[Column]:
        return [Column(f"{self.text(f'tables.ledger_{name}')}, {unit}", decimals, 15) for name in _AREAS]

    def ledger(self) -> Table:
        table, links = ledger_rows(self.land), self._links()
        rows = [
            [*links[link], self.classes[own], *areas]
            for link, own, areas in zip(
                table["link"], table["land_class"], table[list(_AREAS)].to_numpy().tolist(), strict=True
            )
        ]
        columns = columns_of(
            self.text,
            ("region", None, 26),
            ("enterprise", None, 30),
            ("registers", None, 13),
            ("land_class", None, 16),
        )
        return titled(
            self.outcome,
            "ledger",
            columns + self._area_columns(self.text.term("ha"), 1),
            rows,
            ("ledger_note",),
        )

    def ledger_totals(self) -> Table:
        table = ledger_rows(self.land)
        sums = (
            table[self.is_own[table["link"]]]
            .groupby(["first_year", "last_year", "land_class"])[list(_AREAS)]
            .sum()
        )
        scale = Scale.fitting(sums.to_numpy() / 100)
        rows = [
            [f"{first}–{last}", self.classes[own], *areas]
            for (first, last, own), areas in zip(
                sums.index, (sums.to_numpy() / scale.divisor).tolist(), strict=True
            )
        ]
        columns = columns_of(self.text, ("registers", None, 13), ("land_class", None, 16))
        columns += self._area_columns(scale.unit(self.text, "ha"), 0 if scale.divisor == 1 else 1)
        return titled(self.outcome, "ledger", columns, rows, ("ledger_note",))

    def forest_land(self) -> Table:
        """Managed and unmanaged forest land on 1 January of each year, with its stocked and unstocked parts."""
        forest_land, text = self.outcome.calculation.forest_land, self.text
        regions = [self.index.regions.index(self.region)] if self.region else slice(None)
        parts_ha = {
            "stocked": forest_land.stocked_ha[OPENING, regions].sum(axis=0),
            "unstocked": forest_land.unstocked_ha[OPENING, regions].sum(axis=0),
            "whole": forest_land.area_ha[OPENING, regions].sum(axis=0),
        }
        areas_ha = {
            f"tables.forest_{view}_{part}": part_ha[:, forest]
            for forest, view in zip(FORESTS, (MANAGED, UNMANAGED), strict=True)
            if parts_ha["whole"][:, forest].any()
            for part, part_ha in parts_ha.items()
        }
        scale = Scale.fitting(parts_ha["whole"] / 100)
        unit, decimals = scale.unit(text, "ha"), 0 if scale.divisor == 1 else 1
        columns = [Column(text("tables.year"))]
        columns += [Column(f"{text(key)}, {unit}", decimals, 18) for key in areas_ha]
        rows = [
            [str(year), *(float(area_ha[at]) / scale.divisor for area_ha in areas_ha.values())]
            for at, year in enumerate(forest_land.years)
        ]
        return titled(self.outcome, "forest_land", columns, rows, ("forest_land_note",))

    def _moves_and_clearings(self) -> pd.DataFrame:
        conversions = self.outcome.calculation.forest_land.conversions
        clearings = conversions.clearings[conversions.clearings["link"] != NO_LINK]
        moves = pd.concat([conversions.other_moves, clearings.assign(destination=OUTSIDE, how=How.STATED)])
        return moves.sort_values("link", kind="stable", ignore_index=True)

    def moves(self, with_boundaries: bool = True) -> Table:
        moves, links, table = self._moves_and_clearings(), self._links(), self.land.transfers.table
        moves = moves[self.is_own[moves["link"]] & (with_boundaries | (moves["how"] != How.BOUNDARY))]
        rows = []
        for move in moves.itertuples():
            how = (
                "constant_area"
                if move.how == How.BOUNDARY and self.land.scenario.methods.constant_area
                else move.how
            )
            place = f": {place_of(table.iloc[move.row])}" if move.row >= 0 else ""
            destination = (
                self.text(f"tables.use_{move.new_use}") if move.new_use else self.classes[move.destination]
            )
            ends = self.classes[move.origin], destination
            rows.append([*links[move.link], *ends, move.area_ha, self.text(f"tables.move_{how}") + place])
        specs = [
            ("region", None, 26),
            ("enterprise", None, 30),
            ("registers", None, 13),
            ("moved_from", None, 16),
        ]
        columns = columns_of(
            self.text, *specs, ("moved_to", None, 16), ("area_ha", 1, 14), ("how_known", None, 60)
        )
        return titled(self.outcome, "moves", columns, rows, ("moves_note",))

    def _bridge_columns(self, names: list[str], decimals: int) -> list[Column]:
        return [Column(self.text(f"tables.bridge_{name}"), decimals, 16) for name in names]

    def bridge(self) -> Table:
        """Each pool of the whole and of each region, on managed land and on all land."""
        results, text, rows = self.outcome.results, self.text, list[list[Any]]()
        keys = results.levels.keys[results.levels.keys["level"].isin(["total", "region"])]
        for view in (MANAGED, ALL_LAND)[: 1 + self.land.classes.has(UNMANAGED)]:
            for pool, parts in bridge(results, view).items():
                covered, labels = (
                    results.coverage(f"stock_change_{pool}", view).share,
                    [text.term(f"land_{view}"), text.term(pool)],
                )
                rows += [
                    [
                        text.name(region) or text.term("total"),
                        year,
                        *labels,
                        *(float(parts[name][key]) for name in BRIDGE),
                        100 * float(covered[key]),
                    ]
                    for key, region, year in zip(
                        keys.index, keys["region"], keys["year"].tolist(), strict=True
                    )
                    if not np.isnan(parts["flux"][key])
                ]
        columns = columns_of(
            text, ("territory", None, 26), ("year", None, 8), ("land", None, 20), ("pool", None, 20)
        )
        columns += [*self._bridge_columns(list(BRIDGE), 1), *columns_of(text, ("covered_pct", 1, 14))]
        return titled(self.outcome, "bridge", columns, rows, ("bridge_note",), unit=text.term("t C/yr"))

    def bridge_totals(self) -> Table:
        """All pools of managed land together."""
        results, text = self.outcome.results, self.text
        keys, pools = (
            results.levels.rows("region" if self.region else "total", self.region),
            bridge(results, MANAGED),
        )
        keys = keys[~np.isnan(pools["living"]["flux"][keys])] if pools else keys[:0]
        sums = {name: np.nansum([own[name][keys] for own in pools.values()], axis=0) for name in BRIDGE}
        names = [name for name in BRIDGE if name != "build_up" or np.any(sums[name])]
        scale, covered = (
            Scale.fitting(list(sums.values())),
            results.coverage("stock_change_living", MANAGED).share,
        )
        rows = [
            [
                f"{self.outcome.year(key)}{PARTIAL_MARK * bool(covered[key] < 1)}",
                *(or_key(sums[name][at] / scale.divisor) for name in names),
            ]
            for at, key in enumerate(keys)
        ]
        columns = [Column(text("tables.year")), *self._bridge_columns(names, 1)]
        notes = ("bridge_note", "bridge_managed", *["legend_partial"] * bool((covered[keys] < 1).any()))
        return titled(self.outcome, "bridge", columns, rows, notes, unit=scale.unit(text, "t C/yr"))

    def events(self) -> Table:
        """Reorganisations, and the registers that have no other end."""
        text, index, lacking = self.text, self.index, self.land.lacking

        def side(registers: list[int]) -> list[Any]:
            names = ", ".join(text.name(index.name(at)) for at in registers)
            return (
                [f"{names} ({index.year[registers[0]]})", float(index.area_ha[registers].sum())]
                if registers
                else [None, None]
            )

        events = [
            (
                own.opening,
                own.closing,
                text("tables.event_stated" if own.is_stated else "tables.event_detected"),
            )
            for own in self.series.links.reorganisations
        ]
        for at in np.unique(lacking.register).tolist():
            years = lacking.year[lacking.register == at]
            for own, before, after in (
                (years[years > index.year[at]], [at], []),
                (years[years < index.year[at]], [], [at]),
            ):
                events += [(before, after, text("tables.event_lacking", years=year_ranges(own)))] * bool(
                    len(own)
                )
        events += [([at], [at + 1], text("tables.event_unexplained")) for at in self.series.links.unexplained]
        rows = [
            [text.name(region), *side(before), *side(after), treatment]
            for before, after, treatment in events
            if self.region in (None, region := index.regions[index.region[(before or after)[0]]])
        ]
        specs = [
            ("region", None, 24),
            ("before", None, 36),
            ("area_ha", 0, 14),
            ("after", None, 36),
            ("area_ha", 0, 14),
        ]
        return titled(self.outcome, "events", columns_of(text, *specs, ("treatment", None, 44)), rows)

"""The report's sections of results, for the whole or for one region."""

from collections.abc import Iterator

import numpy as np

from inventory.analysis.breakdown import by_species_and_age
from inventory.analysis.partial import shown_share
from inventory.arrays import ratio
from inventory.budget.quantities import COHORT_FLOWS, COMPONENTS, POOLS
from inventory.messages import year_ranges
from inventory.reference.vocabulary import AGE_GROUPS, SPECIES_GROUPS
from inventory.sources.catalogue import unit_of
from inventory.sources.source import Source
from inventory.submission import analysis_tables
from inventory.submission.model import Block, Bullets, Chart, Column, Line, Section, Table
from inventory.submission.report.scope import CARBON_POOLS, Scope
from inventory.submission.tables import PARTIAL_MARK, Scale, or_key

_MOST_BARS, _MOST_ENTERPRISES = 20, 40


class ResultSections(Scope):
    def structure(self) -> Iterator[Block]:
        """Area and stock by species, and the age structure, in the headline year."""
        text, calculation = self.text, self.calculation
        names = ("area", "growing_stock", "carbon_living", "carbon_dead_wood")
        sums = [by_species_and_age(calculation, calculation.figure(name), self.series_rows) for name in names]
        scales, covered = (
            [Scale.fitting(own.sum()) for own in sums],
            self.results["area"].covered[self.stock_row],
        )
        year = f"{self.stock_year}" + f" ({text('tables.covers', share=shown_share(covered))})" * bool(
            covered < 1
        )
        order = [
            at
            for at in np.argsort(-sums[1].sum(axis=1), kind="stable")
            if sums[0][at].any() or sums[1][at].any()
        ]
        rows = [
            [
                label,
                *(own[at].sum() / scale.divisor for own, scale in zip(sums, scales, strict=True)),
                float(ratio(sums[1][at].sum(), sums[0][at].sum(), np.nan)),
            ]
            for label, at in [
                *((text.name(calculation.index.species_ids[at]), at) for at in order),
                (text.term("total"), slice(None)),
            ]
        ]
        columns = [
            Column(
                f"{text.term(name)}, {scale.unit(text, unit_of(name))}",
                1 if own.sum() / scale.divisor >= 100 else 2,
            )
            for name, scale, own in zip(names, scales, sums, strict=True)
        ]
        yield Table(
            text("report.by_species", year=year),
            [Column(text("tables.species")), *columns, Column(text.term("m3/ha"), 0)],
            rows,
            strong_rows=(len(rows) - 1,),
        )
        groups, ages = (
            np.array([row["group"] for row in calculation.reference.species.values()]),
            np.flatnonzero(sums[0].any(axis=0)),
        )
        lines = [
            Line(text.term(group), sums[0][groups == group].sum(axis=0)[ages] / scales[0].divisor)
            for group in SPECIES_GROUPS
            if sums[0][groups == group].any()
        ]
        if lines:
            yield Chart(
                "bars",
                text("report.age_structure", year=year),
                scales[0].unit(text, "ha"),
                [text.term(AGE_GROUPS[at]) for at in ages],
                lines,
            )

    def stocks(self) -> Section:
        text = self.text
        blocks: list[Block] = [
            self.table(
                text("report.stocks_table"),
                CARBON_POOLS,
                topics=("uncertainty_biomass", "uncertainty_dead_wood"),
            ),
            *[self.pools_chart()] * (self.net_row is not None),  # or else the summary has it
        ]
        if self.has("volume_dead_wood"):
            for kind, title in (("volume", "dead_wood_volume"), ("carbon", "dead_wood_carbon")):
                names = [f"{kind}_dead_wood", *(f"{kind}_dead_wood_{part}" for part in COMPONENTS)]
                blocks.append(self.table(text(f"report.{title}"), names))
        if self.has("carbon_understorey"):
            blocks.append(self.table(text("report.understorey"), ["carbon_understorey"]))
        if self.calculation.cohort and not self.region:
            blocks += [analysis_tables.cohort(self.outcome, name) for name in ("stock", "decay")]
        if self.calculation.survey and not self.region:
            blocks.append(analysis_tables.survey(self.outcome))
        return Section(text("report.carbon_stocks"), blocks, 2)

    def gases(self) -> Section:
        text = self.text
        blocks: list[Block] = [] if self.has("net_co2") else [text("report.no_net")]
        if self.has("net_co2") or self.has("ch4"):
            gases = ("net_co2", "ch4", "n2o", "net_co2e")
            blocks.append(self.table(text("report.gases_table"), gases, topics=("uncertainty_budget",)))
        for source in self.calculation.sources.values():
            if source.is_on_forest_land:
                blocks += self._tables_of(source)
        return Section(text("report.gases"), blocks, 2)

    def _tables_of(self, source: Source) -> Iterator[Table]:
        for title, quantities in source.report_tables():
            if estimated := list(filter(self.has, quantities)):
                yield self.table(self.text(title), estimated)

    def other_sources(self) -> Iterator[Section]:
        """Those beside forest land, and the total with them."""
        text, calculation = self.text, self.calculation
        for source in calculation.sources.values():
            if not source.is_on_forest_land and (tables := list(self._tables_of(source))):
                notes = [
                    text(note.text)
                    for note in calculation.notes_of_sources[source.name]
                    if note.topic == "budget"
                ]
                yield Section(text.term(source.name), [*tables, Bullets(notes)], 2)
        if (beside_forest := self.beside_forest_land()) and self.has("total_co2e"):
            table = self.table(text("report.total_table"), ["net_co2e", *beside_forest, "total_co2e"])
            yield Section(text.term("total_co2e"), [text("report.total_about"), table], 2)

    def budgets(self) -> Section:
        text, blocks = self.text, list[Block]()
        tables = {
            "stock_change": [
                "stock_change_living",
                "stock_change_living_area_effect",
                "stock_change_living_per_hectare_effect",
                *(
                    name
                    for name in (f"stock_change_{pool}" for pool in ("dead_wood", "litter", "soil"))
                    if self.has(name)
                ),
            ],
            "flows_living": [f"flows_living_{flow}" for flow in ("gain", "felling", "fire", "net")],
            "flows_dead_wood": [
                f"flows_dead_wood_{flow}"
                for flow in (
                    *(COHORT_FLOWS if self.calculation.cohort else ("gain", "felling", "fire")),
                    "net",
                )
            ]
            + ["decay_on_burns"] * bool(self.calculation.cohort),
            "gain_loss": [
                f"gain_loss_living_{flow}" for flow in ("gain", "removals", "fuelwood", "disturbance", "net")
            ],
        }
        blocks += [
            self.table(text(f"report.table_{name}"), quantities)
            for name, quantities in tables.items()
            if self.has(quantities[0])
        ]
        if built_up := [name for name in (f"build_up_{pool}" for pool in POOLS[1:]) if self.has(name)]:
            blocks.append(self.table(text("report.table_build_up"), built_up))
        charted = "gain_loss" if self.calculation.budget == "gain_loss" else "flows"
        *parts, net = tables["gain_loss" if charted == "gain_loss" else "flows_living"]
        scale = self._scale(parts)
        lines = [self._line(name, scale) for name in parts if self.has(name)]
        if len(lines) > 1:
            blocks.append(
                Chart(
                    "columns",
                    text("report.gains_and_losses", budget=charted),
                    scale.unit(text, "t C/yr"),
                    self.years,
                    lines,
                    self._line(net, scale) if self.has(net) else None,
                )
            )
        return Section(text("report.budgets"), [*blocks, Bullets(self._notes_on_budgets())], 2)

    def _notes_on_budgets(self) -> list[str]:
        """But for those of the sources that have a section of their own."""
        calculation = self.calculation
        elsewhere = {
            self.text(note.text)
            for source in calculation.sources.values()
            if not source.is_on_forest_land and calculation.estimates(source)
            for note in calculation.notes_of_sources[source.name]
        }
        return [note for note in self.outcome.notes_on("budget") if note not in elsewhere]

    def reconciliation(self) -> Section | None:
        text, found, levels = self.text, self.outcome.reconciliation, self.results.levels
        if len(found.budgets) < 2:
            return None
        names = {budget: self.calculation.net_quantity("living", budget) for budget in found.budgets}
        scale = self._scale(list(names.values()))
        lines = [
            self._line(name, scale, with_range=True, label=text.term(budget).capitalize())
            for budget, name in names.items()
        ]
        blocks: list[Block] = [
            text("report.reconciliation_about"),
            Chart(
                "lines", text("report.reconciliation_chart"), scale.unit(text, "t C/yr"), self.years, lines
            ),
        ]
        years, rows = levels.keys["year"].to_numpy(), []
        territories = [
            (text.name(name), levels.rows("region", name))
            for name in ([self.region] if self.region else self.calculation.index.regions)
        ]
        for label, own in territories + [(text.term("total"), self.rows)] * (len(territories) > 1):
            compared, means = found.common_means(own)
            cells = [or_key(mean / scale.divisor) for mean in means]
            label += PARTIAL_MARK * any(own.is_partial[compared].any() for own in found.budgets.values())
            rows.append(
                [label, *cells, str(len(compared)), year_ranges(years[own[found.disagrees[own]]]) or "—"]
            )
        columns = [
            Column(text("tables.territory")),
            *(Column(text.term(budget).capitalize(), 1) for budget in names),
            Column(text("report.years_compared"), 0),
            Column(text("report.years_disagreeing")),
        ]
        blocks.append(
            Table(
                text("report.reconciliation_table", unit=scale.unit(text, "t C/yr")),
                columns,
                rows,
                [text("tables.legend_partial")] * any(str(row[0]).endswith(PARTIAL_MARK) for row in rows),
                strong_rows=(len(rows) - 1,) * (len(territories) > 1),
            )
        )
        return Section(text("report.reconciliation"), blocks, 2)

    def territories(self) -> Section | None:
        """The next levels down, as far as they fit a report."""
        text, levels = self.text, self.results.levels
        flow = "net_co2" if self.net_row is not None else "flows_living_gain"
        year = self.flow_year
        blocks: list[Block] = []
        for level in ("enterprise",) if self.region else ("district", "region", "enterprise"):
            rows = self.territory_rows(level, year)
            if len(rows) < 2:
                continue
            if level == "enterprise" and len(rows) > _MOST_ENTERPRISES:
                blocks.append(text("report.enterprises_elsewhere"))
                continue
            labels = [text.name(name) for name in levels.keys[level].iloc[rows]]
            blocks.append(
                self.table(
                    text(f"report.by_{level}", year=year),
                    ("area", "carbon_living", "carbon_dead_wood", flow),
                    rows,
                    labels=labels,
                )
            )
            if level != "district" and not any(isinstance(block, Chart) for block in blocks):
                order = np.argsort(-np.abs(np.nan_to_num(self.results[flow].value[rows])), kind="stable")[
                    :_MOST_BARS
                ]
                scale, title = (
                    self._scale([flow], rows),
                    text(
                        "report.largest" if len(rows) > _MOST_BARS else "report.by_territory",
                        figure=flow,
                        year=year,
                        count=_MOST_BARS,
                    ),
                )
                blocks.append(
                    Chart(
                        "bars",
                        title,
                        scale.unit(text, unit_of(flow)),
                        [labels[at] for at in order],
                        [self._line(flow, scale, rows[order], True)],
                    )
                )
        return Section(text("report.territories"), blocks, 2) if blocks else None

    def sections(self) -> list[Section]:
        return [
            section
            for section in (
                self.gases(),
                *self.other_sources(),
                self.stocks(),
                self.budgets(),
                self.reconciliation(),
                self.territories(),
            )
            if section
        ]

"""Findings about a series as a whole: what was carried forward, a change of source, and losses that disagree."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from inventory.arrays import Array, ratio
from inventory.audit.findings import Finding, tidy
from inventory.land.land import Land
from inventory.land.series import CLOSING
from inventory.land.staleness.steps import Step, multipliers_without
from inventory.land.staleness.summary import surveys_of_enterprises
from inventory.messages import message, year_ranges
from inventory.register.given.evidence import Owner


class SeriesChecks:
    """`sources` has the file of each table that was read, and `carbon_t` each stratum's carbon."""

    def __init__(self, land: Land, sources: pd.DataFrame, carbon_t: Array) -> None:
        self.land = land
        self.index = land.index
        self.sources = sources
        self.carbon_t = carbon_t

    def _file_of(self, registers: Array | list[int]) -> str:
        """The one file that holds some registers, or "" if there are several."""
        registers = np.asarray(registers)[~self.index.is_empty[registers]]
        tables = self.index.strata["table"].to_numpy()[self.index.first_stratum[registers]]
        files = set(self.sources["file"].iloc[tables])
        return files.pop() if len(files) == 1 else ""

    def steps(self) -> Iterator[Finding]:
        for step in self.land.steps:
            region = self.index.regions[step.region]
            text = message(
                "findings.step",
                region=region,
                first=step.opening_year,
                last=step.closing_year,
                rise=step.rise_m3 / step.opening_m3,
                expected=step.expected_growth_m3 / step.opening_m3,
                factor=step.multiplier,
                setting=self._setting_without(step),
            )
            closing_m3 = self.index.stock_m3[step.registers].sum()
            carbon_t_m3 = ratio(self.index.total(self.carbon_t)[step.registers].sum(), closing_m3)
            stepped_m3 = closing_m3 * (1 - 1 / step.multiplier)
            finding = Finding(
                "error",
                "step",
                self._file_of(step.registers),
                "",
                text,
                stated=tidy(closing_m3),
                computed=tidy(closing_m3 - stepped_m3),
                effect_t_c=float(stepped_m3 * carbon_t_m3),
                proposed=step.multiplier,
            )
            yield finding.of(Owner(step.closing_year, region, ""))

    def _setting_without(self, step: Step) -> str:
        """The whole of `corrections.stock`, in YAML, under which no region has a step."""
        land, entries = self.land, []
        for region, name in enumerate(self.index.regions):
            by_year = multipliers_without(land.steps, region, land.multipliers)
            constant = float(land.multipliers.of(region, step.opening_year))
            if not by_year and constant != 1:
                by_year = {step.opening_year: constant}
            entries += [
                f'{{region: "{name}", year: {year}, multiplier: {value:g}}}'
                for year, value in by_year.items()
            ]
        return f"corrections: {{stock: [{', '.join(entries)}]}}"

    def carried(self) -> Iterator[Finding]:
        """A note for each region, and then one for each enterprise."""
        staleness, series = self.land.staleness, self.land.series
        if not staleness.misses_growth and not staleness.states_any_survey:
            return
        for region in np.unique(series.link_region[staleness.is_judged]).tolist():
            links = series.link_region == region
            share, name = staleness.carried_share(links), self.index.regions[region]
            last_year = int(series.link_years[CLOSING][links].max())
            text = message("findings.region_carried", region=name, share=share)
            yield Finding("note", "carried", "", "", text, computed=tidy(share)).of(
                Owner(last_year, name, "")
            )
        for enterprise in surveys_of_enterprises(staleness):
            register, (survey_year, evidence) = enterprise.register, enterprise.last_survey
            has_share = not np.isnan(enterprise.carried_share)
            text = message(
                "findings.carried" if has_share else "findings.last_survey",
                enterprise=self.index.name(register),
                survey=message(f"findings.survey_{evidence}", year=survey_year),
                share=enterprise.carried_share if has_share else None,
            )
            owner = Owner(
                int(self.index.year[register]),
                self.index.regions[self.index.region[register]],
                self.index.name(register),
            )
            computed = tidy(enterprise.carried_share) if has_share else None
            yield Finding("note", "carried", self._file_of([register]), "", text, survey_year, computed).of(
                owner
            )


def losses_side_by_side(losses: pd.DataFrame) -> Iterator[Finding]:
    """`losses` has a row for each region and kind: `years`, and the yearly ha `by_tables` and `by_register`."""
    for row in losses.itertuples():
        text = message(
            f"findings.losses_{row.kind}",
            region=row.region,
            years=year_ranges(row.years),
            tables=row.by_tables,
            register=row.by_register,
        )
        finding = Finding("note", "losses", "", "", text, tidy(row.by_tables), tidy(row.by_register))
        yield finding.of(Owner(max(row.years), row.region, ""))

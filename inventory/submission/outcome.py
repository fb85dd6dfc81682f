"""A finished run, with the analyses that its workbooks and reports share."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from inventory.analysis import errors
from inventory.analysis.partial import PartialTotals
from inventory.analysis.reconciliation import Reconciliation, reconcile
from inventory.analysis.relevance import is_about
from inventory.analysis.results import Results
from inventory.audit.findings import Finding
from inventory.budget.notes import notes_of
from inventory.budget.notes.factors import Fallback, fallbacks
from inventory.budget.notes.staleness import SURVEYS
from inventory.messages import Message, Note, Translator
from inventory.sources.calculation import Calculation

_MOST_DOUBLINGS_NAMED = 2


@dataclass
class Outcome:
    results: Results
    findings: list[Finding]
    # Where these figures are not those of the output folder that they were calculated from.
    corrections: list[Message] = field(default_factory=list)
    # By year and gas, the kt CO₂ equivalent of the previous submission, if one was named.
    previous: Mapping[int, Mapping[str, float]] | None = None

    @property
    def calculation(self) -> Calculation:
        return self.results.calculation

    @cached_property
    def text(self) -> Translator:
        language = self.calculation.scenario.language
        return self.calculation.reference.translator(language)

    @cached_property
    def notes(self) -> list[Note]:
        of_results = self.reconciliation.notes(self.results) + self.results.notes()
        corrected = [Note("data", text, is_warning=True) for text in self.corrections]
        of_sources = [note for notes in self.calculation.notes_of_sources.values() for note in notes]
        of_run = [*self.results.period.notes(), *notes_of(self.calculation), *of_sources]
        return PartialTotals(self.results).notes() + corrected + of_results + of_run

    @cached_property
    def reconciliation(self) -> Reconciliation:
        return reconcile(self.results)

    def doubling_warning(self, region: str | None = None) -> str:
        """That land may be counted twice, with the largest cases; empty if none may."""
        doubled = [
            finding
            for finding in self.findings
            if finding.may_double_land and region in (None, finding.region)
        ]
        if not doubled:
            return ""
        largest = [self.text(finding.text) for finding in doubled[:_MOST_DOUBLINGS_NAMED]]
        return " ".join([self.text("report.counted_twice", count=len(doubled)), *largest])

    def partial_warning(self, region: str | None = None) -> str:
        """Which totals are partial, what they lack and the remedy, in one paragraph; empty if none is."""
        notes = PartialTotals(self.results, region).notes()
        return " ".join(self.text(note.text) for note in notes if note.topic == "coverage")

    def warnings(self, region: str | None = None) -> list[str]:
        """All the others. A region's report has only those on stale registers and steps that bear on it."""
        notes = [note for note in self.notes if note.is_warning and note.topic != "coverage"]
        if region:
            notes = [note for note in notes if note.topic == SURVEYS and is_about(note, {region}, set())]
        return [self.text(note.text) for note in notes]

    def notes_on(self, *topics: str) -> list[str]:
        return [self.text(note.text) for note in self.notes if note.topic in topics]

    @cached_property
    def fallbacks(self) -> list[Fallback]:
        return fallbacks(self.calculation)

    @cached_property
    def headline_rows(self) -> dict[str, int]:
        """For the total, the row of each figure that the uncertainty analyses are about."""
        rows = self.results.levels.rows("total")
        flow = "net_co2" if "net_co2" in self.calculation.quantities else "flows_living_gain"
        found = {
            quantity: self.results.headline_row(quantity, rows)
            for quantity in ("carbon_living", "carbon_dead_wood", flow)
        }
        return {quantity: row for quantity, row in found.items() if row is not None}

    def year(self, row: int) -> int:
        return int(self.results.levels.keys["year"].iloc[row])

    @cached_property
    def sensitivity(self) -> dict[str, dict[str, tuple[float, float]]]:
        return errors.sensitivity(self.results, self.headline_rows)

"""A finished run, with the analyses that its workbooks and reports share."""

from dataclasses import dataclass
from functools import cached_property

from inventory.analysis import errors
from inventory.analysis.results import Results
from inventory.audit.findings import Finding
from inventory.calculation import Calculation
from inventory.calculation.notes import Fallback, fallbacks, notes_of
from inventory.messages import Note, Translator


@dataclass
class Outcome:
    results: Results
    findings: list[Finding]

    @property
    def calculation(self) -> Calculation:
        return self.results.calculation

    @cached_property
    def text(self) -> Translator:
        language = self.calculation.scenario.language
        return self.calculation.reference.translator(language)

    @cached_property
    def notes(self) -> list[Note]:
        return self.results.notes() + notes_of(self.calculation)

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

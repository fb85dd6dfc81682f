"""`inventory explain`."""

import re
import unicodedata
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from inventory.analysis.relevance import is_about
from inventory.analysis.results import Results
from inventory.analysis.trace import Probe, Trace
from inventory.budget.quantities import Kind
from inventory.budget.stocks.pools import COHORT
from inventory.commands import log
from inventory.commands.options import PathLike, language_of
from inventory.errors import refusal, suggestion
from inventory.factors.methods import BUILT_IN
from inventory.folder import corrections
from inventory.folder.archive import Job, restore
from inventory.folder.package import PAGE_FORMATS, write_document
from inventory.folder.publishing import publishing
from inventory.messages import Translator, said, year_ranges
from inventory.reference import spelling
from inventory.reference.names import Names
from inventory.register.files.cells import position
from inventory.register.files.own_files import in_all_languages
from inventory.register.inputs.joining.strata import Enterprises
from inventory.sources.calculation import Calculation
from inventory.sources.catalogue import QUANTITIES, UNITS
from inventory.submission import analysis_tables
from inventory.submission.crt.sheets import Crt, explanation
from inventory.submission.entries import Entry
from inventory.submission.fra.paste import fra_workbook
from inventory.submission.fra.sheets import Fra
from inventory.submission.model import FIRST_DATA_ROW, Grid, Workbook
from inventory.submission.outcome import Outcome
from inventory.submission.review.explanation import Explanation
from inventory.submission.review.explanation_layout import page


def explain(
    folder: PathLike,
    quantity: str | None = None,
    year: int | None = None,
    *,
    district: str | None = None,
    region: str | None = None,
    enterprise: str | None = None,
    cell: str | None = None,
    top: int = 10,
    lang: str | None = None,
    out: PathLike | None = None,
    full: bool = False,
) -> dict[str, Any]:
    """Trace one figure of an output folder to its inputs.

    Name a quantity, by its id in results.csv or as the report prints it, or a `cell` such as "Table4.A!U10" (with its
    `year`) or "2d!C5". The result holds only what JSON can; `strata` and `factors` in it are lists of records. It is in
    English unless `lang` is given. `out` is an .html or a .pdf file for a page to forward, and `full` puts all on it.
    """
    job, question = restore(Path(folder)), (quantity, year, (district, region, enterprise), cell, top)
    found = Explainer(job, language_of(lang) or (None if out else "en")).explanation(*question)
    if out is not None:
        write_page(found, Path(out), top, full)
    return found.record


def write_page(explanation: Explanation, out: Path, top: int, is_full: bool) -> None:
    kind = out.suffix.lower().removeprefix(".")
    folder, name, formats = (out.parent, out.stem, [kind]) if kind else (out, "explanation", ["html", "pdf"])
    if not set(formats) <= set(PAGE_FORMATS):
        remedy = said("commands.end_its_name", listed=", ".join(f".{own}" for own in PAGE_FORMATS))
        raise refusal(f"--out {out}", said("commands.type_of_the_file_is_not"), remedy)
    with publishing(folder, None) as staging:
        write_document(page(explanation, top, is_full), name, formats, explanation.text, staging)
    for note in staging.messages:
        log.warning(note)


def quantity_named(name: str) -> str:
    """By its id, or by its label in either language, perhaps with the unit or the year that a table adds."""
    labels = {own: in_all_languages(f"terms.{own}") for own in (*UNITS, "carbon_living")}
    known = {_plain(label): own for own, texts in labels.items() for label in (own, *texts)}
    known |= {_plain(label): "net_co2" for label in in_all_languages("diff.of_net")}
    pieces = name.split(",")
    for end in range(len(pieces), 0, -1):
        if found := known.get(_plain(",".join(pieces[:end]))):
            return found
    choices = [*labels, *(label for texts in labels.values() for label in texts)]
    raise refusal("--quantity", said("commands.no_quantity", name=name), suggestion(name, choices))


def _plain(label: str) -> str:
    return spelling.key(unicodedata.normalize("NFKC", label).replace("СО2", "CO2"))


class Explainer:
    """With no `lang`, it speaks the folder's language."""

    def __init__(self, job: Job, lang: str | None = "en") -> None:
        self.job = job
        self.calculation = Calculation(job.inputs, job.scenario, job.reference)
        self.outcome = Outcome(Results(self.calculation), job.findings or [])
        self.text = job.reference.translator(language_of(lang) or job.scenario.language)
        self.outcome.text = self.text
        self.crt = Crt(self.outcome.results, [], job.previous)

    def explanation(
        self,
        quantity: str | None,
        year: int | None,
        territory: tuple[str | None, ...],
        cell: str | None,
        top: int,
    ) -> Explanation:
        if bool(quantity) == bool(cell):
            raise refusal(
                "explain",
                said("commands.needs_either_a_quantity"),
                said("commands.give_quantity_carbon_above"),
            )
        about, entry = (
            self._cell(cell, year) if cell else self._figure(quantity_named(quantity or ""), year, territory)
        )
        trace = self._trace(entry, max(top, 0))
        record = about | self._traced(entry, trace, max(top, 0))
        record["assumptions"] = [
            self.text(note.text)
            for note in self.outcome.notes
            if note.topic in ("coverage", "assumptions", "series", "budget")
        ]
        record["constants"] = [
            dict(zip(("name", "key", "value", "source"), row, strict=True))
            for row in analysis_tables.constants(self.outcome).rows
        ]
        if stored := self._if_other(record.pop("stored"), record):
            log.warning(self._correction(stored))
        return Explanation(
            self.outcome, record | {"covered_share": entry.covered, "stored": stored}, entry, trace
        )

    def _trace(self, entry: Entry, top: int) -> Trace | None:
        return None if entry.number is None else Trace(self.calculation, entry.probes, self.text, top)

    def _if_other(self, stored: dict[str, Any] | None, record: dict[str, Any]) -> dict[str, Any] | None:
        """What the folder holds, if it is not what the trace adds up to."""
        is_other = any(
            value != record[name]
            if isinstance(value, str) or isinstance(record[name], str)
            else corrections.differs(value, record[name])
            for name, value in (stored or {}).items()
        )
        if stored is None and corrections.is_by_another_version(self.job.manifest):
            log.warning(self.text("stored.not_stored", then=corrections.version_of(self.job.manifest)))
        return (
            stored | {"program_version": corrections.version_of(self.job.manifest)}
            if stored and is_other
            else None
        )

    def _correction(self, stored: dict[str, Any]) -> str:
        interval = self.text("stored.interval", **stored) if "lower" in stored else ""
        then = corrections.version_of(self.job.manifest)
        return self.text(
            "stored.explained", value=stored["value"], interval=f" {interval}".rstrip(), then=then
        )

    def _traced(self, entry: Entry, trace: Trace | None, top: int) -> dict[str, Any]:
        """value = (strata + remainder + supplied) ÷ divisor."""
        if trace is None:
            reasons = [
                explanation(self.calculation.scenario, key, topic) for key, topic in sorted(entry.keys)
            ]
            return {"value": entry.value, "reasons": list(dict.fromkeys(reasons))}
        equations = dict.fromkeys(line for probe in entry.probes for line in self._equations(probe.quantity))
        if entry.origin:
            equations[self.text(entry.origin)] = None
        if any(probe.scale != 1 for probe in entry.probes):
            equations[self.text("explain.weights")] = None
        record = {
            "value": entry.value,
            "equations": list(equations),
            **trace.record(),
        }
        return record | {
            "supplied": entry.supplied,
            "divisor": entry.per and self._traced(entry.per, self._trace(entry.per, top), top),
        }

    def _equations(self, name: str) -> list[str]:
        calculation, quantity = self.calculation, QUANTITIES[name]
        if quantity.kind == Kind.REPORTED:
            return self._equations(calculation.net_quantity(quantity.pool))
        if calculation.cohort and quantity.pool == "dead_wood" and quantity.kind in (Kind.STOCK, Kind.FLOWS):
            return [self.text(own) for own in [BUILT_IN["dead_wood"][COHORT].equation] if own]
        equations = [self.text(quantity.equation)] if quantity.equation else []
        if quantity.kind in (Kind.GAS, Kind.TOTAL):
            for addend in calculation.totals.addends(name):
                if calculation.figure(addend.quantity).estimated.any():
                    equations += self._equations(addend.quantity)
        elif quantity.pool and quantity.kind != Kind.STOCK:
            equations += [self.text("methods.equation_build_up")] * calculation.build_up.applies_to(
                quantity.pool
            )
            equations.append(self.text("explain.carbon"))
        return equations

    def _year(self, year: int | None) -> int:
        years = self.calculation.series.years
        if year not in years and (year or len(years) > 1):
            raise refusal(
                "--year",
                said("commands.run_has_no_year", year=year) if year else said("commands.year_is_not_given"),
                said("commands.choose_among", years=year_ranges(years)),
            )
        return year or years[0]

    def _figure(
        self, quantity: str, year: int | None, territory: tuple[str | None, ...]
    ) -> tuple[dict[str, Any], Entry]:
        results, names, same = self.outcome.results, Names(self.calculation.reference), Enterprises({})
        for known in self.calculation.index.enterprises:
            same(known)
        keys, level, year = results.levels.keys, "total", self._year(year)
        for kind, text in zip(("district", "region", "enterprise"), territory, strict=True):
            if text and text not in in_all_languages("terms.total"):
                name = (
                    text
                    if (keys[kind] == text).any()
                    else same(text)
                    if kind == "enterprise"
                    else names.find(kind, text)
                )
                if not (keys[kind] == name).any():
                    raise refusal(
                        f"--{kind}",
                        said("commands.run_has_no", kind=kind, text=text),
                        suggestion(text, filter(None, keys[kind].unique())),
                    )
                keys, level = keys[keys[kind] == name], kind
        keys = keys[(keys["level"] == level) & (keys["year"] == year)]
        if len(keys) > 1:
            raise refusal(
                "--enterprise",
                said("commands.in_several_regions", region=list(keys["region"])),
                said("commands.give_region_too"),
            )
        key = keys.iloc[0].to_dict() | {"quantity": quantity} if len(keys) else None
        stored = corrections.stored_figure(self.job, key) if key else None
        if not len(keys) or np.isnan(results[quantity].value[keys.index[0]]):
            regions = set(filter(None, keys["region"])) or set(results.calculation.index.regions)
            notes = [own for own in self.outcome.notes if own.topic in ("series", "budget")]
            reasons = [self.outcome.text(own.text) for own in notes if is_about(own, regions, {year})]
            reasons[:0] = [self._correction(stored)] if stored else []
            raise refusal(
                "--quantity",
                said("commands.was_not_estimated_there", quantity=quantity, year=year),
                " ".join(reasons),
            )
        row, estimate = keys.index[0], results[quantity]
        place: dict[str, Any] = {
            kind: keys[kind].iloc[0] or None for kind in ("district", "region", "enterprise")
        }
        about = {
            "quantity": quantity,
            "year": year,
            **place,
            "unit": QUANTITIES[quantity].unit,
            "lower": float(estimate.lower[row]),
            "upper": float(estimate.upper[row]),
            "stored": stored,
        }
        return about, Entry(
            float(estimate.value[row]),
            probes=(Probe(quantity, None, year, **place),),
            covered=float(estimate.covered[row]),
        )

    def _cell(self, cell: str, year: int | None) -> tuple[dict[str, Any], Entry]:
        match = re.fullmatch(
            r"(?:(?:crt[/\\])?(\d{4})\.xlsx[:!]|fra\.xlsx[:!])?'?(.+?)'?[!:]\$?([A-Za-z]{1,3})\$?([1-9]\d*)",
            cell.strip(),
        )
        if not match:
            raise refusal(
                "--cell", said("commands.no_address", cell=cell), said("commands.write_it_as_table4_a_u10")
            )
        (row, column), name = position(match[3] + match[4]), match[2]
        is_crt = name.lower().startswith(("table", "summary"))
        year = self._year(int(match[1]) if match[1] else year) if is_crt else None
        workbook = self.crt.workbook(year) if year else self._fra
        sheets = {sheet.sheet.casefold(): sheet for sheet in workbook.sheets}
        if (sheet := sheets.get(name.casefold())) is None:
            raise refusal(
                "--cell",
                said("commands.no_sheet", name=name),
                suggestion(name, [own.sheet for own in workbook.sheets]),
            )
        if isinstance(sheet, Grid):
            value = sheet.cells[row, column].value if (row, column) in sheet.cells else None
        else:
            is_inside = 0 <= row - FIRST_DATA_ROW < len(sheet.rows) and column < len(sheet.columns)
            value = sheet.rows[row - FIRST_DATA_ROW][column] if is_inside else None
        if not isinstance(value, Entry):
            raise refusal(
                "--cell",
                said("commands.holds_no_figure_or_notation_key", cell=cell),
                said("commands.check_the_address_in_the_workbook"),
            )
        stored = corrections.stored_cell(
            self.job, f"crt/{year}.xlsx" if year else "fra.xlsx", sheet.sheet, row, column
        )
        address = f"{sheet.sheet}!{match[3].upper()}{match[4]}"
        return {
            "cell": address,
            "year": year,
            "stored": None if stored in (None, "") else {"value": stored},
        }, value

    @cached_property
    def _fra(self) -> Workbook:
        """In the language of the folder, whose sheets the user is looking at."""
        return fra_workbook(Fra(self.outcome.results, Translator(self.calculation.scenario.language)))

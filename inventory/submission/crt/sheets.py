"""One workbook of Common Reporting Tables for each inventory year."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache

from inventory.analysis.partial import PartialTotals
from inventory.analysis.results import Results
from inventory.budget.notes.factors import method_name
from inventory.land.series import STATUSES
from inventory.messages import Note, Translator, catalogue
from inventory.register.files.cells import address
from inventory.scenario import Scenario, SuppliedValues
from inventory.submission.crt.burning import burning_rows
from inventory.submission.crt.drainage import drainage_sheet
from inventory.submission.crt.frame import CrtSheet, layout, position_of
from inventory.submission.crt.of_sources import SourceCells
from inventory.submission.crt.transitions import transitions_sheet
from inventory.submission.crt.trends import PARTS_HEADING, TRENDS, Trends
from inventory.submission.crt.values import CHOSEN_AS, CrtValues, from_stored
from inventory.submission.entries import Entry, notation, supplied, total
from inventory.submission.model import Grid, Link, Table, Workbook, text_height
from inventory.submission.tables import named, subtitle

_WARNING_TOPICS = ("surveys", "series", "budget")
_SECTOR = "4. Land Use, Land-Use Change and Forestry"
_ROW_OF_PARTS = 31  # of Table4, under its categories
# For Table9, unless crt.yaml gives a topic another category or other gases.
_FOREST_LAND, _ONLY_CO2 = "4.A. Forest land", "CO2"
# year -> gas -> kt CO₂ equivalent
Gases = Mapping[int, Mapping[str, float]]


class Crt:
    def __init__(self, results: Results, notes: list[Note], previous: Gases | None = None) -> None:
        calculation = self.calculation = results.calculation
        self.results = results
        self.values, self.previous = CrtValues(results), previous
        self.values.check_supplied_values()
        self.cells = SourceCells(self.values)
        self._partial_totals = cache(lambda years: PartialTotals(results, years=list(years)).notes())
        self.text = calculation.reference.translator("en")
        self.scenario = named(calculation, self.text)
        self.trends = Trends(self.cells, self.scenario, self._trend_notes)
        self.warnings = [
            self.text(note.text) for note in notes if note.is_warning and note.topic in _WARNING_TOPICS
        ]

    def workbook(self, year: int) -> Workbook:
        forest = self.values.table_4(year)["4.A"]
        gases = {
            gas: entry if forest[column].number is not None else forest[column]
            for column, (gas, entry) in zip("CDE", self.values.gases_co2e(year).items(), strict=True)
        }
        sheets = [
            self._table_4(year),
            transitions_sheet(self.values.sums, year, self.scenario),
            self._table_4a(year),
            drainage_sheet(self.values, year, self.scenario).close(29, self._drainage_notes(year)),
            self._table_4iv(year),
            *self._sheets_of_sources(year),
            self._summary_3(year),
        ]
        sheets.append(
            recalculation_sheet(
                year, self.scenario, None if self.previous is None else self.previous.get(year, {}), gases
            )
        )
        sheets += [self.trends.sheet(name, year) for name in TRENDS]
        sheets.append(self._table_9(year, sheets))
        sheets.sort(key=lambda sheet: position_of(sheet.sheet))
        return Workbook(
            [index_sheet(year, self.scenario, sheets), *sheets], subtitle(self.scenario, self.text)
        )

    def _coverage(self, topic: str, *years: int) -> list[str]:
        """In one line: why these years are partial ("coverage"), or what none of their land has ("budget")."""
        notes = self._partial_totals(years)
        return list(filter(None, [" ".join(self.text(note.text) for note in notes if note.topic == topic)]))

    def _on_stale_series(self) -> list[str]:
        staleness = self.calculation.land.staleness
        if not staleness.is_stale or self.calculation.budget != "flows":
            return []
        lines = [self.text("report.summary_stale", share=staleness.carried_share())]
        if self.calculation.flows.has_losses_of_register.any():
            lines.append(self.text("report.summary_register_losses"))
        return [" ".join(lines)]

    def _documentation(self, year: int, *keys: str) -> list[str]:
        calculation, series, methods = self.calculation, self.calculation.series, self.scenario.methods
        figure, rows = calculation.figure("net_co2"), series.year == year
        status = max(figure.status[rows & figure.estimated].max(initial=0), series.status[rows].max())
        values = {
            pool: method_name(pool, getattr(methods, pool), self.text) for pool in ("biomass", "dead_wood")
        }
        values |= {gas: f"{calculation.reference.assumed(f'gwp_{gas}'):g}" for gas in ("ch4", "n2o")}
        lines = [
            self.text(f"crt.{key}", budget=calculation.budget, status=STATUSES[status], **values)
            for key in keys
        ]
        return [
            *lines,
            *self._on_stale_series(),
            *self._coverage("coverage", year),
            *self.warnings,
            *filter(None, [self.scenario.submission.documentation]),
        ]

    def _table_4(self, year: int) -> CrtSheet:
        sheet = CrtSheet("Table4", year, self.scenario)
        for row, entries in enumerate(self.values.table_4(year).values(), 11):
            sheet.fill_row(row, entries, "total" if row == 11 else "number")
        last_row = _ROW_OF_PARTS
        sheet.put(f"B{last_row}", PARTS_HEADING, "label")
        for category, entries in self.cells.lines(year):
            if category.table_4_row is None:
                last_row += 1
            sheet.put(f"B{category.table_4_row or last_row}", category.label, "label")
            sheet.fill_row(category.table_4_row or last_row, entries)
        sheet.shade_gaps(range(10, last_row + 1))
        return sheet.close(
            last_row + 2,
            self._documentation(year, "only_forest", "methods", "potentials")
            + self._coverage("budget", year),
        )

    def _table_4a(self, year: int) -> CrtSheet:
        sheet, rows = CrtSheet("Table4.A", year, self.scenario), self.values.table_4a(year)
        for row, (name, entries) in enumerate(rows, 10):
            is_subdivision = 11 < row < 10 + len(rows) - 6
            sheet.put(
                f"B{row}",
                name if is_subdivision else sheet.layout["rows"][name],
                "subdivision" if is_subdivision else "label",
            )
            is_converted = row > 10 + len(rows) - 6
            sheet.fill_row(row, entries, "number" if is_subdivision or is_converted else "total")
        sheet.shade_gaps(range(10, 10 + len(rows)))
        return sheet.close(11 + len(rows), self._documentation(year, "methods"))

    def _drainage_notes(self, year: int) -> list[str]:
        return [*self._documentation(year, "only_forest"), *self._notes_of_source("drained")]

    def _table_4iv(self, year: int) -> CrtSheet:
        sheet = CrtSheet("Table4(IV)", year, self.scenario)
        for row, entries in enumerate(burning_rows(self.values, year), 11):
            sheet.put(f"D{row}", "Area burned")
            sheet.put(f"E{row}", "ha")
            sheet.fill_row(row, entries, "total" if row in (11, 12, 15) else "number")
        sheet.shade_gaps(range(10, 18))
        assumed = [note for note in self.calculation.notes_of_sources["fires"] if note.topic == "assumptions"]
        source = [self.text(note.text) for note in assumed]
        return sheet.close(19, [*self._documentation(year, "only_forest"), *source])

    def _summary_3(self, year: int) -> CrtSheet:
        sheet = CrtSheet("Summary3", year, self.scenario)
        for column in range(2, 18):
            sheet.put(address(8, column), "Emission factor" if column % 2 else "Method applied", "heading")
        for column, code in enumerate(self.values.method_codes(year), 2):
            sheet.put(address(41, column), code, "code")
        sheet.shade_gaps([41, 42])
        return sheet.close(44, self._documentation(year, "only_forest", "methods")[:2])

    def _trend_notes(self, column: str, years: list[int]) -> list[str]:
        holds_co2 = column in ("C", "I")
        return [self.text("crt.only_forest"), *(self._coverage("budget", *years) if holds_co2 else [])]

    def _notes_of_source(self, name: str) -> list[str]:
        return [self.text(note.text) for note in self.calculation.notes_of_sources[name]]

    def _sheets_of_sources(self, year: int) -> Iterator[CrtSheet]:
        for name, (source, rows) in self.cells.sheets(year).items():
            sheet = CrtSheet(name, year, self.scenario)
            for row in rows:
                sheet.put(f"B{row.row}", row.label, "label")
                entries = {
                    column: self.cells.entry(cell, year, row.missing) for column, cell in row.cells.items()
                }
                sheet.fill_row(row.row, entries)
            labelled = [row + 1 for (row, _), cell in sheet.cells.items() if cell.style == "label"]
            sheet.shade_gaps(labelled)
            yield sheet.close(max(labelled) + 2, self._notes_of_source(source.name))

    def sheets_not_estimated(self, year: int) -> set[str]:
        """Those of the sources that the run has no input for."""
        return {name for name, (source, _) in self.cells.sheets(year).items() if not source.is_given}

    def _table_9(self, year: int, sheets: list[CrtSheet]) -> CrtSheet:
        sheet, row = CrtSheet("Table9", year, self.scenario), 10
        for key in ("NE", "IE"):
            if key == "IE":
                sheet.put(
                    f"B{row + 1}:F{row + 1}", 'Sources and sinks reported elsewhere ("IE") (4)', "heading"
                )
                for column, heading in zip(
                    "BCDEF",
                    (
                        "GHG",
                        "Source/sink category",
                        "Allocation as per IPCC Guidelines",
                        "Allocation used by the Party",
                        "Explanation",
                    ),
                    strict=True,
                ):
                    sheet.put(f"{column}{row + 2}", heading, "heading")
                row += 3
            for topic, places in _places(sheets, key).items():
                subject, reason = (
                    f"{_about_topic('category', topic, _FOREST_LAND)}: {self.text(f'crt.topic_{topic}')}",
                    explanation(self.scenario, key, topic),
                )
                elsewhere = _about_topic("allocation", topic, "See the explanation")
                cells = (
                    {"C": _SECTOR, "D": f"{subject}\n{places}", "E": reason}
                    if key == "NE"
                    else {"C": f"{subject}\n{places}", "D": subject, "E": elsewhere, "F": reason}
                )
                for column, text in ({"B": _about_topic("gases", topic, _ONLY_CO2)} | cells).items():
                    sheet.put(f"E{row}:F{row}" if (key, column) == ("NE", "E") else f"{column}{row}", text)
                sheet.heights[row - 1] = max(
                    text_height(f"{subject}\n{places}", 42),
                    text_height(reason, 125 if key == "NE" else 75),
                    27,
                )
                row += 1
        return sheet.close(row + 1, [])


def _about_topic(what: str, topic: str, otherwise: str) -> str:
    return catalogue("crt").get(f"{what}_{topic}", [otherwise])[0]


def explanation(scenario: Scenario, key: str, topic: str) -> str:
    given = {str(name): text for name, text in scenario.submission.explanations.items()}
    chosen_as = CHOSEN_AS.get(topic, topic)
    if chosen_as in given:
        return given[chosen_as]
    if chosen_as in scenario.submission.keys:
        return Translator()("crt.reason_chosen", key=key)
    return Translator()(f"crt.reason_{topic}")


def keyed_cells(sheets: Sequence[Grid | Table]) -> Iterator[tuple[str, str, str, str]]:
    """(key, topic, sheet, address) for every notation key."""
    for sheet in (own for own in sheets if isinstance(own, Grid)):
        for where, cell in sorted(sheet.cells.items()):
            if isinstance(cell.value, Entry):
                yield from (
                    (key, topic, sheet.sheet, address(*where)) for key, topic in sorted(cell.value.keys)
                )


def _places(sheets: list[CrtSheet], wanted: str) -> dict[str, str]:
    cells: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for key, topic, sheet, where in keyed_cells(sheets):
        if key == wanted:
            cells[topic][sheet].append(where)
    return {
        topic: "; ".join(
            f"{sheet} {', '.join(own[:3])}{' …' * (len(own) > 3)}" for sheet, own in by_sheet.items()
        )
        for topic, by_sheet in cells.items()
    }


def index_sheet(year: int, scenario: Scenario, sheets: list[CrtSheet]) -> Grid:
    text, grid = Translator(), Grid("Index", {"A": 1.5, "B": 16, "C": 120})
    grid.put("B1", "INDEX", "title")
    for row, sheet in enumerate(sheets, 2):
        grid.put(f"B{row}", Link(sheet.sheet), "link")
        grid.put(
            f"C{row}",
            " ".join(" ".join(title for title in layout(sheet.sheet)["titles"] if title[0] != "(").split()),
            "note",
        )
    lines = [
        ("", text("crt.about", party=scenario.submission.party or scenario.name or "", year=year), "note")
    ]
    lines += [("", text("report.synthetic"), "warning")] * scenario.synthetic + [
        ("", "", "note"),
        ("Notation key", "Meaning, and its reasons in this workbook", "label"),
    ]
    used = {(key, topic): None for key, topic, _, _ in keyed_cells(sheets)}
    for key in ("NO", "NE", "NA", "IE", "C"):
        lines.append((key, text(f"crt.key_{key}"), "label"))
        lines += [
            ("", f"For {text(f'crt.topic_{topic}')}: {explanation(scenario, key, topic)}", "text")
            for own, topic in used
            if own == key
        ]
    for row, (left, right, style) in enumerate(lines, len(sheets) + 3):
        grid.put(f"B{row}", left, style)
        grid.put(f"C{row}", right, style)
        grid.heights[row - 1] = text_height(right, 135)
    return grid


def recalculation_sheet(
    year: int, scenario: Scenario, previous: Mapping[str, float] | None, latest: Mapping[str, Entry]
) -> CrtSheet:
    """Table8s1. `previous` is None where no earlier submission was named."""
    sheet = CrtSheet("Table8s1", year, scenario)
    sheet.put("C2", "Recalculated year:", "plain")
    sheet.put("E2", str(year), "plain")
    totals = scenario.submission.values.get(year, SuppliedValues())
    national, without = totals.national_kt_co2e_with_lulucf, totals.national_kt_co2e_without_lulucf
    for start, gas in ((2, "CO2"), (8, "CH4"), (14, "N2O")):
        missing = (
            notation("NA", "no_previous") if previous is None else notation("NE", "previous_not_estimated")
        )
        old = from_stored(previous or {}, gas, missing)
        is_compared = old.number is not None and latest[gas].number is not None
        difference = (
            total([latest[gas], old * -1])
            if is_compared
            else notation("NA", "no_previous" if previous is None else "no_difference")
        )
        impact = difference * 100 / (supplied(national) if national else notation("NE", "national_total"))
        for offset, entry in (
            (0, old),
            (1, latest[gas]),
            (2, difference),
            (3, difference * 100 / old),
            (5, impact),
        ):
            sheet.put(address(41, start + offset), entry, "number")
        if without:
            sheet.put(address(41, start + 4), difference * 100 / supplied(without), "number")
    sheet.shade_gaps([10, 41, 42])
    return sheet.close(44, [Translator()("crt.only_forest")])

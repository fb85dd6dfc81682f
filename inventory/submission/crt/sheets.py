"""One workbook of Common Reporting Tables for each inventory year."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache

import numpy as np

from inventory.analysis.partial import PartialTotals
from inventory.analysis.results import Results
from inventory.budget.notes.factors import method_name
from inventory.land.series import STATUSES
from inventory.messages import Note, Translator, catalogue
from inventory.register.files.cells import address, column_letters
from inventory.scenario import Scenario, SuppliedValues
from inventory.submission.crt.drainage import drainage_sheet
from inventory.submission.crt.frame import CrtSheet, layout
from inventory.submission.crt.transitions import transitions_sheet
from inventory.submission.crt.values import CrtValues, from_stored
from inventory.submission.entries import Entry, notation, supplied, total
from inventory.submission.model import Grid, Link, Table, Workbook, text_height
from inventory.submission.tables import named, subtitle

FIRST_TREND_YEAR = 1990
_TRENDS = {"Table10s1": ("I", 43), "Table10s2": ("C", 42), "Table10s3": ("D", 42), "Table10s4": ("E", 42)}
_QUANTITY_OF_COLUMN = {"I": "net_co2e", "C": "net_co2", "D": "ch4", "E": "n2o"}
_WARNING_TOPICS = ("surveys", "series", "budget")
_SECTOR = "4. Land Use, Land-Use Change and Forestry"
_GASES_OF_TOPIC = {
    "wildfires": "CH4, N2O",
    "controlled_burning": "CO2, CH4, N2O",
    "nmvoc": "NMVOC",
    "drained": "CO2, CH4, N2O",
    "rewetted": "CO2, CH4, N2O",
    "converted_land": "CO2, CH4, N2O",
}
# year -> gas -> kt CO₂ equivalent
Gases = Mapping[int, Mapping[str, float]]


class Crt:
    def __init__(self, results: Results, notes: list[Note], previous: Gases | None = None) -> None:
        calculation = self.calculation = results.calculation
        self.results = results
        self.values, self.previous = CrtValues(results), previous
        self.values.check_supplied_values()
        self._partial_totals = cache(lambda years: PartialTotals(results, years=list(years)).notes())
        self.text = calculation.reference.translator("en")
        self.scenario = named(calculation, self.text)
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
            self._summary_3(year),
        ]
        sheets.append(
            recalculation_sheet(
                year, self.scenario, None if self.previous is None else self.previous.get(year, {}), gases
            )
        )
        trends = [self._trend(name, year) for name in _TRENDS]
        sheets += [self._table_9(year, [*sheets, *trends]), *trends]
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
        sheet.shade_gaps([10])
        return sheet.close(
            15,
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
        source = [self.text("notes.drained_factors")] * self.calculation.drained.is_given
        return [*self._documentation(year, "only_forest"), *source]

    def _table_4iv(self, year: int) -> CrtSheet:
        sheet = CrtSheet("Table4(IV)", year, self.scenario)
        for row, entries in enumerate(self.values.table_4iv(year), 11):
            sheet.put(f"D{row}", "Area burned")
            sheet.put(f"E{row}", "ha")
            sheet.fill_row(row, entries, "total" if row in (11, 12, 15) else "number")
        sheet.shade_gaps(range(10, 18))
        source = [self.text("notes.official_fuel")] * self.calculation.fires.has_official_fuel
        return sheet.close(19, [*self._documentation(year, "only_forest"), *source])

    def _summary_3(self, year: int) -> CrtSheet:
        sheet = CrtSheet("Summary3", year, self.scenario)
        for column in range(2, 18):
            sheet.put(address(8, column), "Emission factor" if column % 2 else "Method applied", "heading")
        for column, code in enumerate(self.values.method_codes(year), 2):
            sheet.put(address(41, column), code, "code")
        sheet.shade_gaps([41, 42])
        return sheet.close(44, self._documentation(year, "only_forest", "methods")[:2])

    def _hold_same_terms(self, column: str, first_year: int, last_year: int) -> bool:
        """Whether a gas's total has the same parts in two years, such as fires and drained soils."""
        levels = self.results.levels
        rows = levels.rows("total")
        row_of_year = dict(zip(levels.keys["year"].iloc[rows], rows.tolist(), strict=True))
        coverage = self.results.coverage(_QUANTITY_OF_COLUMN[column])
        return bool(
            coverage.holds_same_terms(row_of_year[last_year], np.array([row_of_year[first_year]])).all()
        )

    def _trend(self, name: str, year: int) -> CrtSheet:
        gas, row = _TRENDS[name]
        known = self.calculation.series.years
        years = range(min(FIRST_TREND_YEAR, known[0]), year + 1)
        last = column_letters(4 + len(years))
        sheet = CrtSheet(name, year, self.scenario, last)
        sheet.widths |= {
            column_letters(4 + at): 11 if own >= known[0] else 5 for at, own in enumerate(years)
        } | {last: 16}
        entries = {
            own: self.values.table_4(own)["4.A"][gas] if own in known else notation("NE", "no_register")
            for own in years
        }
        for at, own in enumerate(years):
            sheet.put(address(7, 4 + at), str(own), "heading")
            sheet.put(address(row - 1, 4 + at), entries[own], "number")
        usable = [
            own
            for own in years
            if entries[own].number is not None
            and (gas != "I" or self.values.table_4(own)["4.A"]["C"].number is not None)
        ]
        change = notation("NA", "no_trend")
        if len(usable) > 1 and (entries[usable[0]].is_partial or entries[usable[-1]].is_partial):
            change = notation("NE", "partial_trend")
        elif len(usable) > 1 and not self._hold_same_terms(gas, usable[0], usable[-1]):
            change = notation("NE", "unlike_trend")
        elif len(usable) > 1:
            change = total([entries[usable[-1]], entries[usable[0]] * -1]) * 100 / entries[usable[0]]
        latest = "latest reported year" if not usable or usable[-1] == year else usable[-1]
        sheet.put(f"{last}8", f"Change from {usable[0] if usable else years[0]} to {latest}", "heading")
        sheet.put(f"C9:{column_letters(3 + len(years))}9", sheet.layout["unit"], "heading")
        sheet.put(f"{last}9", "%", "heading")
        sheet.put(f"{last}{row}", change, "total")
        sheet.put(f"B{row - 1}", "4. Land use, land-use change and forestry", "label")
        sheet.put(f"B{row}", "4.A. Forest land", "label")
        sheet.shade_gaps([row - 1, row])
        return sheet.close(
            row + 2,
            [
                self.text("crt.only_forest"),
                *(self._coverage("budget", *usable[:1], *usable[-1:]) if gas in "IC" else []),
            ],
        )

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
                    f"4.A. Forest land: {self.text(f'crt.topic_{topic}')}",
                    explanation(self.scenario, key, topic),
                )
                elsewhere = catalogue("crt").get(f"allocation_{topic}", ["See the explanation"])[0]
                cells = (
                    {"C": _SECTOR, "D": f"{subject}\n{places}", "E": reason}
                    if key == "NE"
                    else {"C": f"{subject}\n{places}", "D": subject, "E": elsewhere, "F": reason}
                )
                for column, text in ({"B": _GASES_OF_TOPIC.get(topic, "CO2")} | cells).items():
                    sheet.put(f"E{row}:F{row}" if (key, column) == ("NE", "E") else f"{column}{row}", text)
                sheet.heights[row - 1] = max(
                    text_height(f"{subject}\n{places}", 42),
                    text_height(reason, 125 if key == "NE" else 75),
                    27,
                )
                row += 1
        return sheet.close(row + 1, [])


def explanation(scenario: Scenario, key: str, topic: str) -> str:
    own = {str(name): text for name, text in scenario.submission.explanations.items()}
    if topic in own:
        return own[topic]
    return (
        Translator()("crt.reason_chosen", key=key)
        if topic in scenario.submission.keys
        else Translator()(f"crt.reason_{topic}")
    )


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

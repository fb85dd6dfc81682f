"""A region's protocol of remarks, with columns for its replies."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

from inventory.audit.acceptance import binding
from inventory.audit.findings import Finding, by_severity, counts_of
from inventory.messages import Translator, year_ranges
from inventory.register.files.cells import Spot, address, column_letters, text_of
from inventory.register.replies.edits import Value, cell_at, is_same_value, number_in
from inventory.register.replies.protocols import CHANGE, COLUMNS, KEEP, Key
from inventory.submission.model import Cell, Grid, text_height
from inventory.submission.review.findings import place_in_words, routine_line, with_consequences
from inventory.submission.review.marks import SheetsOf

_WIDTHS = dict(zip(COLUMNS, (5, 20, 7, 28, 56, 12, 16, 13, 15, 12, 24, 0), strict=True))
_REPLIES = ("reply", "cell", "value", "reason")
_STYLES = (
    dict.fromkeys(_REPLIES, "form_reply")
    | dict.fromkeys(("number", "year", "stated", "proposed"), "form_figure")
    | {"key": "form_key"}
)
_HEADER_ROW = 6
# These are about the compiler's own settings and files, and a region can do nothing about them.
_OF_THE_COMPILER = ("acceptance", "correction")


def remarks_by_region(findings: list[Finding]) -> dict[str, list[Finding]]:
    """The open errors and warnings. Those of no one region are under an empty name."""
    by_region = defaultdict(list)
    for own in by_severity(sorted(findings, key=lambda own: (own.enterprise, own.year or 0))):
        if (
            own.severity != "note"
            and own.file
            and own.check not in _OF_THE_COMPILER
            and not own.text.key.startswith(("audit.own_file", "audit.superseded"))
        ):
            by_region[own.region].append(own)
    return dict(sorted(by_region.items()))


def notes_by_region(findings: list[Finding]) -> dict[str, list[Finding]]:
    """The notes. Those of no one region are under an empty name."""
    by_region = defaultdict(list)
    for finding in findings:
        if finding.severity == "note":
            by_region[finding.region].append(finding)
    return by_region


class Protocol:
    def __init__(self, checksums: Mapping[str, str], sheets_of: SheetsOf, text: Translator) -> None:
        self.checksums, self.sheets_of, self.text = checksums, sheets_of, text

    def sheet(self, region: str, findings: list[Finding], notes: list[Finding], subtitle: str) -> Grid:
        """`findings` get a row each. Of the region's `notes`, those that need no action are counted."""
        text, letters = self.text, {name: column_letters(at) for at, name in enumerate(COLUMNS)}
        grid = Grid(text("protocol.sheet"), {letters[name]: width for name, width in _WIDTHS.items()})
        years = year_ranges(own.year for own in findings if own.year)
        about = ", ".join(filter(None, [text.name(region) or text("protocol.no_region"), years, subtitle]))
        lines = [
            text("protocol.title"),
            about,
            text("protocol.counts", **counts_of(findings)),
            text("protocol.how"),
        ]
        if counted := routine_line(notes, text):
            lines.append(counted)
        for row, line in enumerate(lines, 1):
            style = {1: "form_title", 2: "form_subtitle"}.get(row, "form_note")
            grid.put(f"A{row}:{letters['reason']}{row}", line, style)
            grid.heights[row - 1] = 24 if row < 3 else text_height(line, sum(_WIDTHS.values()) * 0.9) * 1.25
        for at, name in enumerate(COLUMNS):
            grid.cells[_HEADER_ROW - 1, at] = Cell(text(f"protocol.{name}"), "form_heading")
        grid.heights[_HEADER_ROW - 1], grid.header_row = 32, _HEADER_ROW - 1
        numbers = {finding: number for number, finding in enumerate(findings, 1)}
        for number, (finding, cell) in enumerate(_rows(findings), _HEADER_ROW):
            values = self._values(numbers[finding], finding, cell)
            for at, name in enumerate(COLUMNS):
                grid.cells[number, at] = Cell(
                    values.get(name),
                    _STYLES.get(name, "form"),
                )
            grid.heights[number] = 1.25 * max(
                text_height(str(values[name]), _WIDTHS[name] * 0.95)
                for name in ("finding", "place", "enterprise")
            )
        grid.choices[f"{letters['reply']}{_HEADER_ROW + 1}:{letters['reply']}{number + 1}"] = [
            text(f"protocol.{own}") for own in (CHANGE, KEEP)
        ]
        grid.put(f"A{number + 3}:{letters['reason']}{number + 3}", text("protocol.signature"), "form_note")
        grid.freeze = f"A{_HEADER_ROW + 1}"
        return grid

    def _held(self, finding: Finding, cell: tuple[int, int]) -> Value:
        held = cell_at(self.sheets_of(finding.file), Spot(finding.file, finding.sheet, *cell))
        return "" if held is None else held if isinstance(held, float) else text_of(held)

    def _values(self, number: int, finding: Finding, cell: tuple[int, int] | None) -> dict[str, Any]:
        text, held = self.text, self._held(finding, cell) if cell else ""
        # A cell that holds two figures, or only a part of the one in question, cannot take the proposal as it is.
        is_whole_cell = finding.is_unread or is_same_value(held or 0.0, finding.stated)
        key = Key(
            number=number,
            finding=binding(finding, "-"),
            checksum=self.checksums.get(finding.file, ""),
            sheet=finding.sheet,
            cell=address(*cell) if cell and finding.can_be_corrected else "",
            held=held,
        )
        return {
            "number": number,
            "enterprise": text.name(finding.enterprise) if finding.enterprise else "—",
            "year": finding.year,
            "place": place_in_words(finding, text),
            "finding": f"{text.term(finding.severity).capitalize()}. {with_consequences(finding, text)}",
            "stated": held if (figure := number_in(held)) is None else figure,
            "proposed": finding.proposed if is_whole_cell else None,
            "cell": key.cell,
            "key": key.model_dump_json(exclude_none=True),
        }


def _rows(findings: list[Finding]) -> Iterator[tuple[Finding, tuple[int, int] | None]]:
    """A misspelling has a row for each of its cells, since each is corrected by itself."""
    for own in findings:
        yield from ((own, cell) for cell in (own.cells if own.is_unread else own.cells[:1]))
        yield from [(own, None)] * (not own.cells)

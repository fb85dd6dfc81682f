"""The frame that every CRT sheet shares: titles, headings, footnotes and the documentation box."""

from functools import cache
from typing import Any

import yaml

from inventory.analysis.partial import shown_share
from inventory.messages import Translator
from inventory.paths import TEMPLATES
from inventory.register.files.cells import address, column_letters, position
from inventory.scenario import Scenario
from inventory.submission.entries import Entry
from inventory.submission.model import Grid, Link, text_height


@cache
def layout(sheet: str) -> dict[str, Any]:
    return dict(_layouts()[sheet])


def position_of(sheet: str) -> int:
    """A workbook has its sheets in the order of their layouts."""
    return list(_layouts()).index(sheet)


@cache
def _layouts() -> Any:
    return yaml.safe_load((TEMPLATES / "crt_layout.yaml").read_text(encoding="utf-8"))


class CrtSheet(Grid):
    def __init__(self, name: str, year: int, scenario: Scenario, last_column: str = "") -> None:
        self.layout = own = layout(name)
        super().__init__(name, {"A": 1.5, **own["widths"]}, freeze=own.get("freeze", ""))
        self.last_column = last_column or own["stamp"]
        self.heights = {row - 1: height for row, height in own.get("heights", {}).items()}
        if "hidden" in own:  # the rows of other sectors keep our rows at their addresses
            self.heights |= dict.fromkeys(range(own["hidden"][0] - 1, own["hidden"][1]), 0)
        for row, title in enumerate(own["titles"], 1):
            self.put(f"B{row}", title, "title")
        for where, heading in own["headings"].items():
            self.put(where, heading, "heading")
        for where, label in own.get("labels", {}).items():
            self.put(where, label, "label")
        self.put(own["back"], Link("Index"), "back")
        submission = scenario.submission
        stamps = (
            str(year),
            f"Submission {submission.year}" if submission.year else "Draft",
            submission.party or scenario.name or "",
        )
        for row, stamp in enumerate(stamps, 1):
            self.put(f"{self.last_column}{row}", stamp, "stamp")
        if scenario.synthetic:
            self.put("B4", "SYNTHETIC DATA: these figures describe no real forest.", "warning")

    def fill_row(self, row: int, entries: dict[str, Entry], style: str = "number") -> None:
        for column, entry in entries.items():
            self.put(f"{column}{row}", entry, style)

    def shade_gaps(self, rows: range | list[int]) -> None:
        """Shade the cells that are not ours to report."""
        for row in rows:
            for column in range(2, position(f"{self.last_column}1")[1] + 1):
                if (row - 1, column) not in self.cells:
                    self.put(f"{column_letters(column)}{row}", "", "shaded")

    def _partial_cells(self) -> list[str]:
        by_share: dict[float, list[str]] = {}
        for where, cell in sorted(self.cells.items()):
            if isinstance(cell.value, Entry) and cell.value.is_partial:
                by_share.setdefault(shown_share(cell.value.covered), []).append(address(*where))
        text = Translator()
        shares = [text("crt.partial_share", share=share, cells=cells) for share, cells in by_share.items()]
        return [text("crt.partial_cells", shares=shares)] * bool(shares)

    def close(self, row: int, documentation: list[str]) -> "CrtSheet":
        """Footnotes and the documentation box, from `row` down."""
        last = min(position(f"{self.last_column}1")[1], 20)
        width = sum(self.widths.get(column_letters(column), 9) for column in range(1, last + 1))
        lines = [(text, "note") for text in self.layout["footnotes"]]
        documentation = [*self._partial_cells(), *documentation]
        if documentation:
            lines += [
                ("", "note"),
                ("Documentation box:", "label"),
                *((text, "text") for text in documentation),
            ]
        for at, (text, style) in enumerate(lines, row):
            self.put(f"B{at}:{column_letters(last)}{at}", text, style)
            self.heights[at - 1] = text_height(text, width * 1.1)
        return self

"""What the audit reports."""

from dataclasses import dataclass, field
from typing import Any

from inventory.messages import Message, Translator
from inventory.register.files.cells import address

SEVERITIES = ("error", "warning", "note")
CHECKS = (
    "cell", "row_total", "column_total", "territory_total", "part_of", "product", "remainder", "control_total",
    "duplicate", "implausible_stock", "species_range", "jump", "repeated_year", "vanished", "appeared",
    "impossible", "reading", "unexplained", "acceptance",
)  # fmt: skip
COLUMNS = ("severity", "check", "file", "location", "stated", "computed", "effect_t_c", "message", "accepted")


@dataclass
class Finding:
    severity: str
    check: str
    file: str
    location: str
    text: Message
    stated: float | None = None
    computed: float | None = None
    effect_t_c: float | None = None
    accepted: str | None = None
    sheet: str = ""
    cells: list[tuple[int, int]] = field(default_factory=list)

    def at(self, sheet: str, row: int, column: int) -> "Finding":
        self.sheet, self.cells = sheet, [(int(row), int(column))]
        self.location = f"{sheet}!{address(row, column)}" if sheet else address(row, column)
        return self

    def record(self, translate: Translator) -> dict[str, Any]:
        return {name: translate(self.text) if name == "message" else getattr(self, name) for name in COLUMNS}


def by_effect(findings: list[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda item: (-abs(item.effect_t_c or 0), SEVERITIES.index(item.severity)))

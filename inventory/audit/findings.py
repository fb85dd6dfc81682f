"""What the audit reports: one finding for each cause, with its consequences folded under it."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from inventory.audit.routine import Routine, routine_of_note
from inventory.messages import Message, Translator
from inventory.register.files.cells import Spot, address
from inventory.register.given.evidence import Owner

SEVERITIES = ("error", "warning", "note")
CHECKS = (
    "cell", "row_total", "column_total", "territory_total", "part_of", "product", "remainder", "control_total",
    "duplicate", "implausible_stock", "species_range", "jump", "repeated_year", "vanished", "appeared",
    "impossible", "step", "carried", "losses", "reading", "unexplained", "acceptance", "correction",
)  # fmt: skip
COLUMNS = (
    "severity", "check", "file", "location", "stated", "computed", "effect_t_c", "message", "accepted",
    "year", "region", "enterprise", "proposed", "consequences", "routine",
)  # fmt: skip


@dataclass(eq=False)
class Finding:
    """`cells` are marked on copies. `proposed` is what the first of them should hold, in its own units.

    `former_places` are the checks and locations under which an earlier release reported it, for its acceptances.
    """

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
    row: int | None = None
    year: int | None = None
    region: str = ""
    enterprise: str = ""
    proposed: float | str | None = None
    consequences: list["Finding"] = field(default_factory=list)
    former_places: list[tuple[str, str]] = field(default_factory=list)
    is_unread: bool = False
    is_loosely_accepted: bool = False
    # For land that may be counted twice: the files on the other side.
    other_files: list[str] = field(default_factory=list)

    @classmethod
    def restored(cls, stored: dict[str, Any]) -> "Finding":
        consequences = list(map(cls.restored, stored.get("consequences", ())))
        made: dict[str, Any] = {"text": Message(**stored["text"]), "consequences": consequences}
        return cls(**(stored | made))

    @property
    def spot(self) -> Spot:
        return Spot(self.file, self.sheet, *(self.cells[0] if self.cells else (self.row, None)))

    @property
    def may_double_land(self) -> bool:
        """An open error about land that may be counted twice."""
        return (self.check, self.severity) == ("duplicate", "error")

    @property
    def can_be_corrected(self) -> bool:
        """Whether its cell is known to be the wrong one."""
        return bool(self.cells) and (self.check in ("cell", "impossible") or self.is_unread)

    @property
    def routine(self) -> Routine | None:
        """The kind of a note that needs no action. An accepted finding has none, since its reason must be shown."""
        if self.severity != "note" or self.accepted:
            return None
        return routine_of_note(self.check, self.text)

    def at(self, sheet: str, row: int, column: int) -> "Finding":
        self.sheet, self.row, self.cells = sheet, int(row), [(int(row), int(column))]
        self.location = location_of(sheet, row, column)
        return self

    def of(self, owner: Owner) -> "Finding":
        self.year, self.region, self.enterprise = owner
        return self

    def fold(self, consequence: "Finding") -> None:
        """A cause is as grave as its gravest consequence."""
        self.consequences += [consequence, *consequence.consequences]
        consequence.consequences = []
        self.severity = min(self.severity, consequence.severity, key=SEVERITIES.index)

    def record(self, translate: Translator) -> dict[str, Any]:
        made = {
            "message": translate(self.text),
            "consequences": [consequence.record(translate) for consequence in self.consequences],
            "routine": self.routine.value if self.routine else None,
        }
        return {name: made[name] if name in made else getattr(self, name) for name in COLUMNS}


def location_of(sheet: str, row: int, column: int) -> str:
    return f"{sheet}!{address(row, column)}" if sheet else address(row, column)


def by_effect(findings: list[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda item: (-abs(item.effect_t_c or 0), SEVERITIES.index(item.severity)))


def by_severity(findings: list[Finding]) -> Iterator[Finding]:
    return iter(sorted(findings, key=lambda item: SEVERITIES.index(item.severity)))


def counts_of(findings: list[Finding]) -> dict[str, int]:
    return {severity: sum(item.severity == severity for item in findings) for severity in SEVERITIES}


def listed(findings: Iterable[Finding]) -> list[Finding]:
    """The findings that are shown one by one. `routine_counts` has the others."""
    return [finding for finding in findings if finding.routine is None]


def routine_counts(findings: Iterable[Finding]) -> dict[Routine, int]:
    """How many notes that need no action there are, of each kind that occurs."""
    counts = Counter(finding.routine for finding in findings)
    return {kind: counts[kind] for kind in Routine if counts[kind]}


def tidy(value: float) -> float:
    """Without the noise of binary arithmetic."""
    return float(f"{round(value, 9):.12g}")

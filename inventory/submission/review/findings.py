"""Findings in words and in tables."""

from collections.abc import Iterable, Iterator, Sequence

from inventory.audit.findings import Finding, by_severity, counts_of, listed, routine_counts
from inventory.messages import Translator, message
from inventory.register.files.cells import Spot, address
from inventory.submission.model import Column, Table

_MOST_LINES = 40


def spot_in_words(spot: Spot, text: Translator, cells: Sequence[str] = ()) -> str:
    parts = [spot.file, spot.sheet and text("findings.in_sheet", sheet=spot.sheet)]
    if spot.row is not None and spot.column is not None:
        parts.append(text("findings.in_cell", cell=list(cells) or address(spot.row, spot.column)))
    elif spot.row is not None:
        parts.append(text("findings.in_row", row=spot.row + 1))
    return ", ".join(filter(None, parts))


def place_in_words(finding: Finding, text: Translator) -> str:
    if not (finding.cells or finding.sheet or finding.row is not None):
        return ", ".join(filter(None, (finding.file, finding.location)))
    return spot_in_words(finding.spot, text, [address(*own) for own in finding.cells] * finding.is_unread)


def territory_of(finding: Finding, text: Translator) -> str:
    return ", ".join(dict.fromkeys(text.name(name) for name in (finding.region, finding.enterprise) if name))


def reason_of(finding: Finding, text: Translator) -> str:
    return (
        text("findings.loosely", reason=finding.accepted)
        if finding.is_loosely_accepted
        else finding.accepted or ""
    )


def with_consequences(finding: Finding, text: Translator) -> str:
    count = len(finding.consequences)
    return f"{text(finding.text)} {text('findings.follows', count=count)}" if count else text(finding.text)


def routine_line(findings: Iterable[Finding], text: Translator) -> str:
    """The notes that need no action, counted by kind; empty if there are none."""
    kinds = [
        message(f"findings.routine_{kind}", count=count) for kind, count in routine_counts(findings).items()
    ]
    return text("findings.routine", kinds=kinds) if kinds else ""


def findings_lines(findings: list[Finding], text: Translator) -> Iterator[str]:
    """For a terminal: errors first, and within a severity the largest effect first."""
    to_list = list(by_severity(listed(findings)))
    for own in to_list[:_MOST_LINES]:
        owner = ", ".join(filter(None, [territory_of(own, text), str(own.year or "")]))
        yield "  ".join(
            filter(
                None,
                [
                    text.term(own.severity).upper(),
                    owner,
                    place_in_words(own, text),
                    f"[{own.check}]" * (text.language == "en"),
                ],
            )
        )
        effect = text("findings.effect", effect=own.effect_t_c) if own.effect_t_c else ""
        accepted = own.accepted and text("audit.accepted", reason=reason_of(own, text))
        yield "  " + " ".join(filter(None, [with_consequences(own, text), effect, accepted]))
    if len(to_list) > _MOST_LINES:
        yield text("audit.not_shown", count=len(to_list) - _MOST_LINES)
    if counted := routine_line(findings, text):
        yield f"{counted} {text('findings.routine_in_json')}"
    yield text("report.audit_counts", **counts_of(findings))


def findings_tables(findings: Sequence[Finding], text: Translator) -> list[Table]:
    """The causes, and then what follows from each, if anything does."""
    widths = {"severity": 16, "territory": 28, "year": 8, "place": 40, "finding": 80}
    columns = {name: Column(text(f"tables.{name}"), width=width) for name, width in widths.items()}
    number, numbered = (
        Column(text("protocol.number"), width=7),
        list(enumerate(by_severity(listed(findings)), 1)),
    )
    rows = [
        [at, text.term(own.severity), territory_of(own, text), own.year, place_in_words(own, text),
         with_consequences(own, text), own.effect_t_c, text.term(f"check_{own.check}"), reason_of(own, text)]
        for at, own in numbered
    ]  # fmt: skip
    last = [
        Column(text("tables.effect"), 0),
        Column(text("tables.check"), width=22),
        Column(text("tables.accepted"), width=30),
    ]
    notes = []
    if counted := routine_line(findings, text):
        notes.append(counted)
    if rows:
        notes.append(text("tables.effect_note"))
    if not findings:
        notes.append(text("report.audit_clean"))
    causes = Table(
        text("tables.title_audit"),
        [number, *columns.values(), *last],
        rows,
        notes,
        text("tables.sheet_audit"),
    )
    follows = [
        [at, place_in_words(own, text), text(own.text)]
        for at, cause in numbered
        for own in cause.consequences
    ]
    headings = [number, columns["place"]._replace(width=70), columns["finding"]._replace(width=110)]
    return [
        causes,
        *[Table(text("protocol.consequences"), headings, follows, sheet=text("protocol.sheet_consequences"))]
        * bool(follows),
    ]


def corrections_table(findings: Sequence[Finding], text: Translator) -> Table:
    columns = [Column(text(f"tables.{name}")) for name in ("territory", "year", "place")]
    columns += [Column(text(f"protocol.{name}")) for name in ("held", "used")] + [
        Column(text("tables.reason"))
    ]
    rows = [
        [territory_of(own, text), own.year, place_in_words(own, text),
         *(text.format_field(own.text.values[name], "n") for name in ("held", "value")), own.text.values["reason"]]
        for own in findings
        if is_correction(own)
    ]  # fmt: skip
    return Table(text("protocol.corrections"), columns, rows, [text("protocol.corrections_note")])


def is_correction(finding: Finding) -> bool:
    return finding.text.key == "findings.corrected"

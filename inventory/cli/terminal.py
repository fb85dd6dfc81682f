"""What the commands print."""

import contextlib
import json
import logging
import sys
from collections.abc import Callable, Iterator
from typing import Any

_MOST_FINDINGS = 40


class Messages(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        tell(record.getMessage())


def tell(text: str) -> None:
    print(text, file=sys.stderr)


def tell_count_of_numbers(inputs: Any, text: Any) -> None:
    if count := inputs.count_of_numbers():
        tell(text(count))


@contextlib.contextmanager
def progress(doing: str = "Reading") -> Iterator[Callable[[str], None]]:
    """A status line on a terminal, and nothing in a pipe."""
    if not sys.stderr.isatty():
        yield lambda _: None
        return
    from rich.console import Console
    from rich.text import Text

    with Console(stderr=True).status(doing) as status:
        yield lambda text: status.update(Text(text))


def print_json(value: Any) -> None:
    print(json.dumps(value, ensure_ascii=False, indent=1, allow_nan=False))


def print_table(table: Any) -> None:
    from inventory.render.csv_file import write_rows

    sys.stdout.flush()
    write_rows(table, sys.stdout.buffer)


def findings_lines(findings: list[Any], text: Any) -> Iterator[str]:
    """Errors first, and within a severity the largest effect first."""
    order = ("error", "warning", "note")
    for finding in sorted(findings, key=lambda item: order.index(item.severity))[:_MOST_FINDINGS]:
        effect = text("audit.effect", effect=finding.effect_t_c) if finding.effect_t_c else ""
        yield f"{text.term(finding.severity).upper()}  {finding.file} {finding.location}  [{finding.check}]"
        yield "  " + " ".join(
            filter(
                None,
                [
                    text(finding.text),
                    effect,
                    finding.accepted and text("audit.accepted", reason=finding.accepted),
                ],
            )
        )
    if len(findings) > _MOST_FINDINGS:
        yield text("audit.not_shown", count=len(findings) - _MOST_FINDINGS)
    yield text(
        "report.audit_counts",
        **{severity: sum(item.severity == severity for item in findings) for severity in order},
    )


def explanation_lines(record: dict[str, Any]) -> Iterator[str]:
    place = ", ".join(
        str(record[key])
        for key in ("cell", "quantity", "year", "district", "region", "enterprise")
        if record.get(key)
    )
    yield f"{place} = {_number(record['value'])} {record.get('unit', '')}".rstrip()
    if record["covered_share"] < 1:
        yield f"Partial: it covers {min(record['covered_share'], 0.999):.1%} of the area."
    if "lower" in record:
        yield f"95% interval: {_number(record['lower'])} to {_number(record['upper'])}"
    if stored := record["stored"]:
        yield f"Stored in the folder by version {stored['program_version']}: {_number(stored['value'])}" + (
            f" ({_number(stored['lower'])} to {_number(stored['upper'])})" if "lower" in stored else ""
        )
    yield from record.get("reasons") or _chain(record)
    if "reasons" not in record:
        yield from ["", "Assumptions of the run", *(f"  {note}" for note in record["assumptions"])]
        yield from [
            "",
            "Constants",
            *(f"  {item['key']} = {item['value']} ({item['source']})" for item in record["constants"]),
        ]


def _number(value: Any) -> str:
    return value if isinstance(value, str) else f"{value:,.10g}"


def _chain(record: dict[str, Any]) -> Iterator[str]:
    yield from [
        "",
        "Equation",
        *(f"  {line}" for text in record["equations"] for line in text.splitlines()),
        "",
    ]
    for term in record["terms"]:
        product = (
            f"{_number(term['sum'])} × {_number(term['weight'])} = " if term["weight"] is not None else ""
        )
        yield f"  {term['name']}, register of {term['register_year']}: {product}{_number(term['contribution'])}"
    if record["supplied"]:
        yield f"  Supplied in the scenario or a table: {_number(record['supplied'])}"
    yield from ["", "Largest strata (amount × factor × weight)"] * bool(record["strata"])
    for item in record["strata"]:
        first, *details = _stratum(item)
        yield f"  {_number(item['contribution']):>18}  {first}"
        yield from (" " * 22 + line for line in details if line)
    remainder = record["remainder"]
    yield f"  {_number(remainder['contribution']):>18}  remainder: {remainder['count']:,} other parts"
    yield from ["", "Factors"] * bool(record["factors"])
    yield from (
        f"  {item['species']}: {' '.join([item['source'], *item['fallbacks']])}" for item in record["factors"]
    )
    yield from ["", "Other inputs"] * bool(record["inputs"])
    yield from (
        f"  {item['territory']} {item['year']}, {item['name']} = {_number(item['value'])}: {item['place']}"
        for item in record["inputs"]
    )
    if record["divisor"]:
        yield from [
            "",
            f"All of that is divided by {_number(record['divisor']['value'])}:",
            *_chain(record["divisor"]),
        ]


def _stratum(item: dict[str, Any]) -> Iterator[str]:
    sheet = f", sheet '{item['sheet']}'" if item["sheet"] else ""
    stratum = f"{item['enterprise']} {item['year']}, {item['species']}, {item['age_group']}"
    yield f"{stratum}: {item['file']}{sheet}, row {item['row']}"
    amount = f"{_number(item['amount'])} {item['amount_unit']}"
    yield f"{item['term']}: {amount} × {item['factor']:.8g} × {item['weight']:.8g}"
    yield "; ".join(f"{name} {own['value']} ({own['from']})" for name, own in item["stand"].items())
    yield "; ".join(f"{name} {value:.5g}" for name, value in item["factors"].items())
    yield from (item["source"], *item["fallbacks"], "A validity limit was applied." * item["limited"])

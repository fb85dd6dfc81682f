"""Checks a CRT workbook by its cells, as a reviewer would, before it is written."""

import math
from collections.abc import Iterator

from inventory.budget.quantities import CO2_PER_CARBON
from inventory.land.conversions import FORESTS
from inventory.land.forest_land import LAND_USES
from inventory.register.files.cells import address
from inventory.submission.crt.transitions import (
    CHANGE_ROW,
    COLUMN_OF_USE,
    FINAL_ROW,
    INITIAL_COLUMN,
    ROW_OF_USE,
)
from inventory.submission.entries import Entry
from inventory.submission.model import Grid, Workbook


class PackageError(Exception):
    """The tables contradict each other. This is a fault of the program, not of the input."""


def faults(workbook: Workbook, net_co2_kt: float | None, potentials: tuple[float, float]) -> Iterator[str]:
    """`net_co2_kt` is the year's figure in results.csv, or None."""
    sheets = {sheet.sheet: sheet for sheet in workbook.sheets if isinstance(sheet, Grid)}

    def number(where: str) -> float:
        name, _, cell = where.rpartition("!")
        return float(sheets[name][cell].number or 0) if isinstance(sheets[name][cell], Entry) else 0.0

    def equal(where: str, *parts: float) -> Iterator[str]:
        if not math.isclose(
            number(where), sum(parts), rel_tol=1e-9, abs_tol=1e-9 * sum(map(abs, parts)) + 1e-12
        ):
            yield f"{where} is {number(where)!r}, but its parts give {sum(parts)!r}"

    for name, sheet in sheets.items():
        for where, cell in sheet.cells.items():
            if cell.style in ("number", "total") and not _is_reportable(cell.value):
                yield f"{name}!{address(*where)} holds neither a number nor a notation key"
    last = (
        max(row for (row, column), cell in sheets["Table4.A"].cells.items() if isinstance(cell.value, Entry))
        + 1
    )
    converted = last - 5
    for column in "DNOPQRSTU":
        for row, parts in (
            (10, (11, converted)),
            (11, range(12, converted)),
            (converted, range(converted + 1, last + 1)),
        ):
            yield from equal(
                f"Table4.A!{column}{row}", *(number(f"Table4.A!{column}{part}") for part in parts)
            )
    for row in range(10, last + 1):
        yield from equal(
            f"Table4.A!U{row}", *(-CO2_PER_CARBON * number(f"Table4.A!{column}{row}") for column in "PQRST")
        )
        if sheets["Table4.A"][f"P{row}"].number is not None:
            yield from equal(f"Table4.A!P{row}", number(f"Table4.A!N{row}"), number(f"Table4.A!O{row}"))
        yield from equal(f"Table4.A!D{row}", number(f"Table4.A!E{row}"), number(f"Table4.A!F{row}"))
    for row, carbon_row, fire_row, soil_row in ((11, 10, 11, 11), (12, 11, 12, 12), (13, converted, 15, 20)):
        yield from equal(
            f"Table4!C{row}", number(f"Table4.A!U{carbon_row}"), number(f"Table4(IV)!J{fire_row}")
        )
        yield from equal(
            f"Table4!D{row}", number(f"Table4(IV)!K{fire_row}"), number(f"Table4(II)!J{soil_row}")
        )
        yield from equal(
            f"Table4!E{row}", number(f"Table4(IV)!L{fire_row}"), number(f"Table4(II)!I{soil_row}")
        )
        yield from equal(
            f"Table4!I{row}",
            number(f"Table4!C{row}"),
            potentials[0] * number(f"Table4!D{row}"),
            potentials[1] * number(f"Table4!E{row}"),
        )
    yield from equal("Table8s1!D42", number("Table4!C11"))
    for name, column, row in (
        ("Table10s1", "I", 43),
        ("Table10s2", "C", 42),
        ("Table10s3", "D", 42),
        ("Table10s4", "E", 42),
    ):
        latest = max(at for (own, at) in sheets[name].cells if own == row - 1) - 1
        yield from equal(f"{name}!{address(row - 1, latest)}", number(f"Table4!{column}11"))
    for forest in FORESTS:
        row, column = ROW_OF_USE[LAND_USES[forest]], COLUMN_OF_USE[LAND_USES[forest]]
        if sheets["Table4.1"][f"{column}{FINAL_ROW}"].number is None:
            continue
        initial, final = f"Table4.1!{INITIAL_COLUMN}{row}", f"Table4.1!{column}{FINAL_ROW}"
        yield from equal(initial, *(number(f"Table4.1!{to}{row}") for to in COLUMN_OF_USE.values()))
        yield from equal(final, *(number(f"Table4.1!{column}{origin}") for origin in ROW_OF_USE.values()))
        yield from equal(f"Table4.1!{column}{CHANGE_ROW}", number(final), -number(initial))
    # With no next register, Table4.A has the initial area.
    has_final_area = sheets["Table4.1"]["C20"].number is not None
    yield from equal("Table4.1!C20" if has_final_area else "Table4.1!M10", number("Table4.A!D10"))
    yield from equal("Table4!C11", net_co2_kt or 0, sheets["Table4"]["C11"].supplied)


def _is_reportable(entry: object) -> bool:
    return isinstance(entry, Entry) and (
        bool(entry.keys) if entry.number is None else math.isfinite(entry.number)
    )

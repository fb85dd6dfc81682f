"""Checks the sums that a table states, to the digits that it prints."""

from collections import defaultdict
from collections.abc import Callable, Iterator

from inventory.audit.findings import Finding
from inventory.messages import message
from inventory.register.files.cells import address
from inventory.register.stated import Number, StatedTable, Sum

_CHECKS = {
    "across": "row_total",
    "down": "column_total",
    "parts": "column_total",
    "listed": "column_total",
    "territories": "territory_total",
    "within": "part_of",
    "product": "product",
}
_HIGHEST_M3_HA = 1000
# (file, sheet, row) -> t C in a m³ of that row's stock
CarbonPerM3 = Callable[[str, str, int], float]


def check_sums(table: StatedTable, carbon: CarbonPerM3) -> Iterator[Finding]:
    failing = [item for item in table.sums if item.fails()]

    def finding(
        severity: str, check: str, cell: Number, computed: float, key: str, **values: object
    ) -> Finding:
        stated, computed = _tidy(cell.value), _tidy(computed)
        text = message(f"audit.{key}", stated=stated, computed=computed, **values)
        result = Finding(severity, check, table.file, "", text, stated, computed)
        if cell.measure == "stock":
            result.effect_t_c = (
                (stated - computed) * table.scales["stock"] * carbon(table.file, table.sheet, cell.row)
            )
        return result.at(table.sheet, cell.row, cell.column)

    for group in _remainders(table, failing):
        failing = [item for item in failing if item not in group]
        shown = max(group, key=lambda item: (item.total.measure == "stock", item.is_row_total, item.excess()))
        key = "remainder" if shown.kind == "down" else f"remainder_{shown.kind}"
        yield finding(
            "warning", "remainder", shown.total, shown.total.value - shown.excess(), key, label=shown.label
        )
    while culprit := _culprit(table.sums, failing):
        cell, low, high, best = culprit
        key, value = explain_slip(cell, low, high) or ("cell", best)
        yield finding("error", "cell", cell, value, key, cell_address=address(cell.row, cell.column))
        failing = [item for item in failing if all(n[2:4] != cell[2:4] for n in (item.total, *item.parts))]
    for item in failing:
        computed, slack = item.total.value - item.excess(), item.tolerance()
        slip = explain_slip(item.total, computed - slack, computed + slack) if item.kind != "within" else None
        result = finding(
            "error",
            _CHECKS[item.kind],
            item.total,
            computed,
            item.kind,
            label=item.label,
            tolerance=float(f"{slack:.5g}"),
            hint=f"hint_{slip[0]}" if slip else "hint_none",
        )
        result.cells += [(part.row, part.column) for part in item.parts if item.kind == "within"]
        yield result


def _tidy(value: float) -> float:
    return float(f"{round(value, 9):.12g}")


def _remainders(table: StatedTable, failing: list[Sum]) -> Iterator[list[Sum]]:
    """Totals that exceed their parts as a forest of unlisted species would, which one wrong cell cannot do."""
    by_row: dict[int, list[Sum]] = defaultdict(list)
    for item in failing:
        if item.may_have_remainder:
            by_row[item.total.row].append(item)
    unbalanced_rows = {item.total.row for item in failing if item.kind == "across"}
    for row, group in by_row.items():
        if any(item.excess() < 0 for item in group):
            continue
        if group[0].kind != "down":
            yield group
            continue
        rows = {number.row for item in group for number in (item.total, *item.parts)}
        row_totals = {s.total.measure: s for s in table.sums if s.is_row_total and s.total.row == row}
        if len({item.total.column for item in group}) < 2 or rows & unbalanced_rows:
            continue
        if {"area", "stock"} <= row_totals.keys():
            area, stock = row_totals["area"], row_totals["stock"]
            most_m3 = _HIGHEST_M3_HA * (area.excess() + area.tolerance()) * table.scales["area"]
            if (stock.excess() - stock.tolerance()) * table.scales["stock"] > most_m3 or not any(
                s.is_row_total for s in group
            ):
                continue
        yield group


def _culprit(sums: list[Sum], failing: list[Sum]) -> tuple[Number, float, float, float] | None:
    """The one cell whose change mends several failing sums and breaks none, with the values that do it."""
    involved: dict[Number, list[Sum]] = defaultdict(list)
    for item in failing:
        for number in (item.total, *item.parts):
            involved[number].append(item)
    candidates = []
    for cell, own in involved.items():
        if len(own) < 2:
            continue
        low, high, exact = 0.0, float("inf"), []
        for item in sums:
            if cell == item.total or cell in item.parts:
                mend = cell.value - item.excess() if cell == item.total else cell.value + item.excess()
                if item.kind != "within" or cell == item.total:
                    low = max(low, mend - item.tolerance())
                if item.kind != "within" or cell != item.total:
                    high = min(high, mend + item.tolerance())
                if item.kind != "within":
                    exact.append((item.tolerance(), mend))
        if low <= high and exact:
            candidates.append((len(own), cell, low, high, min(max(min(exact)[1], low), high)))
    candidates.sort(key=lambda candidate: -candidate[0])
    is_unique = len(candidates) == 1 or (candidates and candidates[0][0] > candidates[1][0])
    if not is_unique and candidates:
        # Separate mistakes tie too, but they do not explain the same sums.
        first = set(involved[candidates[0][1]])
        is_unique = all(
            not first & set(involved[other[1]]) for other in candidates[1:] if other[0] == candidates[0][0]
        )
    return candidates[0][1:] if is_unique else None


def explain_slip(cell: Number, low: float, high: float) -> tuple[str, float] | None:
    """A slip of the hand that would turn a value between `low` and `high` into the printed one."""
    if not cell.value:
        return None
    for power in (1, -1, 2, -2, 3, -3, 6, -6):
        if low <= (value := cell.value * 10.0**power) <= high and low > 0:
            return "power_of_ten", value
    step = 2 * cell.half
    digits = str(round(cell.value / step)).zfill(len(str(round(1 / step))))
    for at in range(len(digits) - 1):
        value = int(digits[:at] + digits[at + 1] + digits[at] + digits[at + 2 :]) * step
        if low <= value <= high:
            return "swapped_digits", value
    return None

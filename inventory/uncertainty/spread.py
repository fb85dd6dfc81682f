"""How sums of a figure move with each source of error."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from inventory.arrays import Array, scale_rows
from inventory.budget.basis import Source
from inventory.budget.figures import Figure, Reach


@dataclass(frozen=True)
class ErrorModel:
    """Errors of the drivers, as shares of their values. Factors carry their own errors."""

    shared: Mapping[str, tuple[float, float]]  # (down, up), the same in every enterprise and year
    lasting: Mapping[str, float]  # within an enterprise and its successors
    yearly: Mapping[str, float]  # new in each register
    lineage_of_register: Any  # register × lineage
    species_move_together: bool = False
    # Register × measurement, where registers that carry one survey's figures forward share its yearly error.
    measurement_of_register: Any = None


@dataclass
class Part:
    """The terms of a figure that have the same drivers."""

    value: Array
    moves: dict[Source, tuple[Array, Array]] = field(default_factory=dict)


@dataclass
class Spread:
    value: Array
    parts: dict[tuple[tuple[str, int], ...], Part]
    # Squared half-widths of the errors that are independent between enterprises, registers, surveys or table rows.
    local: dict[Source, Array]
    draws: dict[Source, Array]
    model: ErrorModel

    def moves(self) -> Iterator[tuple[Source, Array, Array]]:
        """Each shared source, and the signed moves of the sums at its low and its high end."""
        totals: dict[Source, tuple[Array, Array]] = {}
        for drivers, part in self.parts.items():
            for source, (down, up) in part.moves.items():
                _add(totals, source, down, up)
            for name, power in drivers:
                low, high = self.model.shared[name]
                fall = part.value * (power * low)
                _add(totals, (name, "shared"), fall, fall if low == high else part.value * (power * high))
        return ((source, down, up) for source, (down, up) in totals.items())

    def variances(self) -> dict[Source, Array]:
        """Each source's squared half-width, with asymmetric ends averaged."""
        return {
            source: ((np.abs(down) + np.abs(up)) / 2) ** 2 for source, down, up in self.moves()
        } | self.local


def _add(moves: dict[Source, tuple[Array, Array]], source: Source, down: Array, up: Array) -> None:
    if source in moves:
        known_down, known_up = moves[source]
        total = known_down + down
        moves[source] = total, total if known_up is known_down and up is down else known_up + up
    else:
        moves[source] = down, up


def spread_of(figure: Figure, sums: Any, model: ErrorModel) -> Spread:
    """`sums` (sum × series row) adds the figure up. A shared error adds as the figure does, before any squaring."""
    parts: dict[tuple[tuple[str, int], ...], Part] = {}
    # For errors that are independent between items, such as registers or surveys: series row × item.
    apart: dict[Source, Any] = defaultdict(int)
    draws: dict[Source, Array] = {}
    for term in figure.terms:
        part = parts.setdefault(tuple(sorted(term.drivers.items())), Part(np.zeros(sums.shape[0])))
        weights, totals, sensitivity = term.weights, term.basis.totals, term.basis.sensitivity
        values = weights @ totals
        part.value += sums @ values
        down = np.ascontiguousarray((sums @ (weights @ sensitivity.down)).T)
        up = (
            down
            if sensitivity.up is sensitivity.down
            else np.ascontiguousarray((sums @ (weights @ sensitivity.up)).T)
        )
        draws |= sensitivity.draws
        for at, source in enumerate(sensitivity.sources):
            merged = model.species_move_together and source not in draws
            fall = down[at]
            _add(part.moves, (source[0], "") if merged else source, fall, fall if up is down else up[at])
        for name, moves in sensitivity.by_table_row.items():
            if model.species_move_together or moves.shape[1] == 1:
                together = sums @ (weights @ moves.sum(axis=1))
                _add(part.moves, (name, ""), together, together)
            else:
                apart[name, ""] += weights @ moves
        for name, shares in term.relative_errors.items():
            apart[name, ""] += scale_rows(shares, values)
        by_register = weights.copy()
        by_register.data *= totals[by_register.indices]
        for reach, shares, drivers in (
            ("lasting", model.lasting, term.drivers),
            ("yearly", model.yearly, {**term.drivers, **term.yearly_drivers}),
        ):
            for name in filter(shares.get, drivers):
                apart[name, reach] += by_register * (drivers[name] * shares[name])
    for table_term in figure.table_terms:
        part = parts.setdefault(tuple(sorted(table_term.drivers.items())), Part(np.zeros(sums.shape[0])))
        part.value += sums @ (table_term.weights @ table_term.amounts)
        for name, by_row in table_term.moves.items():
            fall, rise = (sums @ by_row).toarray().T
            _add(part.moves, (name, ""), fall, rise)
    for name, how, moves in figure.allowances:
        if how is Reach.APART:
            apart[name, ""] += moves
        else:
            rise = sums @ moves.sum(axis=1)
            fall = rise if how is Reach.TOGETHER else np.zeros(len(rise))
            _add(parts.setdefault((), Part(np.zeros(sums.shape[0]))).moves, (name, ""), fall, rise)
    items_of_register = {"lasting": model.lineage_of_register, "yearly": model.measurement_of_register}
    local = {}
    for source, moves in sorted(apart.items()):
        items = items_of_register.get(source[1])
        pieces = sums @ (moves if items is None else moves @ items)
        pieces.data **= 2
        local[source] = pieces @ np.ones(pieces.shape[1])
    value = sum((part.value for part in parts.values()), np.zeros(sums.shape[0]))
    return Spread(value, parts, local, draws, model)


def propagate(spread: Spread) -> tuple[Array, Array]:
    """First-order propagation. Each side adds its own squares, so an asymmetric range stays asymmetric."""
    both = sum(spread.local.values(), np.zeros(len(spread.value)))
    below, above = np.zeros(len(both)), np.zeros(len(both))
    for _, down, up in spread.moves():
        if up is down:
            both += down * down
        else:
            below += np.maximum(np.maximum(down, -up), 0) ** 2
            above += np.maximum(np.maximum(up, -down), 0) ** 2
    return spread.value - np.sqrt(below + both), spread.value + np.sqrt(above + both)

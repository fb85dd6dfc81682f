"""How sums of a figure move with each source of error."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from scipy import sparse

from inventory.arrays import Array
from inventory.budget.figures import Figure

Source = tuple[str, str]


@dataclass(frozen=True)
class ErrorModel:
    """Errors of the drivers, as shares of their values. Factors carry their own errors."""

    shared: Mapping[str, tuple[float, float]]  # (down, up), the same in every enterprise and year
    lasting: Mapping[str, float]  # within an enterprise and its successors
    yearly: Mapping[str, float]  # new in each register
    lineage_of_register: Any  # register × lineage
    species_move_together: bool = False


@dataclass
class Part:
    """The terms of a figure that have the same drivers."""

    value: Array
    moves: dict[Source, tuple[Array, Array]] = field(default_factory=dict)


@dataclass
class Spread:
    value: Array
    parts: dict[tuple[tuple[str, int], ...], Part]
    # Squared half-widths of the errors that are independent between enterprises or registers.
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
    by_driver: dict[str, Any] = {}
    draws: dict[Source, Array] = {}
    for term in figure.terms:
        part = parts.setdefault(tuple(sorted(term.drivers.items())), Part(np.zeros(sums.shape[0])))
        weights, totals, sensitivity = term.weights, term.basis.totals, term.basis.sensitivity
        part.value += sums @ (weights @ totals)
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
        for name in term.drivers.keys() & model.lasting.keys():
            data = weights.data * totals[weights.indices] * term.drivers[name]
            own = sparse.csr_array((data, weights.indices, weights.indptr), shape=weights.shape)
            by_driver[name] = by_driver[name] + own if name in by_driver else own
    local = {}
    for name, by_register in sorted(by_driver.items()):
        for reach, share in (("lasting", model.lasting[name]), ("yearly", model.yearly[name])):
            if share:
                pieces = sums @ (
                    by_register @ model.lineage_of_register if reach == "lasting" else by_register
                )
                pieces.data **= 2
                local[name, reach] = share**2 * (pieces @ np.ones(pieces.shape[1]))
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

"""One contribution to a figure in words: what its cells state, its factor, and where that comes from."""

import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from inventory.analysis.contributions import Contribution
from inventory.arrays import Array
from inventory.audit.quoting import unit_of
from inventory.budget.basis import Basis
from inventory.budget.notes.factors import fallback_texts
from inventory.budget.quantities import Kind
from inventory.factors.methods import BUILT_IN
from inventory.factors.stands import EXTRACT, ORIGINS
from inventory.messages import Translator, small
from inventory.register.files.cells import address
from inventory.register.inputs.stratum_cells import Origin
from inventory.sources.calculation import Calculation
from inventory.sources.catalogue import QUANTITIES
from inventory.submission.precision import fixed, stated_decimals

_MOST_STATED_DECIMALS, _MOST_CELLS = 6, 3
_TABLE_ROWS = re.compile(r" \([\w.]+\.csv: [\d, ]+\)")
_SITE = ("age", "site_class", "stocking", "belt")


class Row(NamedTuple):
    """One of the largest contributions. The last row is the remainder, and has only a label."""

    value: float
    label: str
    amounts: str = ""
    cells: str = ""
    stand: str = ""


def _has_plain_factor(basis: Basis) -> bool:
    return bool(basis.applied) and basis.source in ("", "both_ends")


class Rows:
    """`quantities` are the terms of the figure's equation."""

    def __init__(self, calculation: Calculation, quantities: list[str], text: Translator) -> None:
        self.inputs, self.index, self.text = calculation.inputs, calculation.index, text
        self.quantities = [QUANTITIES[name] for name in quantities]

    def row(self, own: Contribution, value: float) -> Row:
        text = self.text
        names = " + ".join(map(text.name, own.enterprises))
        region = self.index.regions[self.index.region[self.index.of_stratum[own.parts[0][1][0]]]]
        names += f" ({text.name(region)})" * (self.index.enterprises.count(own.enterprises[0]) > 1)
        label = f"{names}, {small(text.name(own.species))}, {small(text.term(own.age_group))}"
        measure = "area" if own.parts[0][0].amount_unit == "ha" else "stock"
        strata = np.unique(np.concatenate([part for _, part in own.parts]))
        years = self.index.year[self.index.of_stratum[strata]]
        stated = {year: self._stated(strata[years == year], measure) for year in np.unique(years).tolist()}
        held = " → ".join(f"{amount} ({year})" for year, (amount, _) in stated.items())
        last = int(strata[years == years.max()][0])
        amounts = "; ".join(filter(None, [f"{small(text.term(measure))} {held}", self._factor(own, last)]))
        if {quantity.part for quantity in self.quantities} == {"area_effect"}:
            carbon_t = sum(float(basis.at(part).sum()) for basis, part in own.parts)
            amounts += (
                f"; {text('explain.area_share', percent=text.number(100 * own.value / carbon_t, '+.4g'))}"
            )
        return Row(
            value, label, amounts, "; ".join(cells for _, cells in stated.values()), self._stand(own, last)
        )

    def _stated(self, strata: Array, measure: str) -> tuple[str, str]:
        """An amount in its file's own unit and digits, and its cells."""
        text, origins = (
            self.text,
            [self.inputs.stratum_cells.origin(int(at), measure) for at in strata[:_MOST_CELLS]],
        )
        amount = self.inputs.strata["area_ha" if measure == "area" else "stock_m3"].to_numpy()[strata].sum()
        amount, unit = amount / origins[0].scale, text.term(unit_of(measure, origins[0].scale))
        cells = ", ".join(map(self._cell, origins))
        if len(strata) > len(origins):
            cells = text("terms.and_more", shown=cells, count=len(strata) - len(origins))
        return f"{fixed(amount, stated_decimals([amount], _MOST_STATED_DECIMALS), text)} {unit}", cells

    def _cell(self, origin: Origin) -> str:
        file, sheet, row, column = origin.spot
        at = self.text("findings.in_row", row=(row or 0) + 1) if column is None else address(row or 0, column)
        return (
            f"{file} {f'{sheet}!' * bool(sheet)}{at}"
            + f" {self.text('explain.less_overmature')}" * origin.is_rest
        )

    def _factor(self, own: Contribution, stratum: int) -> str:
        """What a unit of the stratum holds, in all the pools of the figure. Flows have rates in place of that."""
        unit, kinds = own.parts[0][0].amount_unit, {quantity.kind for quantity in self.quantities}
        factors = {
            basis.label: float(basis.factor_at(np.array([stratum]))[0])
            for basis, strata in own.parts
            if _has_plain_factor(basis) and basis.amount_unit == unit and stratum in strata
        }
        if not factors or not kinds & {Kind.STOCK, Kind.STOCK_CHANGE}:
            return ""
        mass = self.quantities[0].unit if self.quantities[0].unit in ("t", "m3") else "t C"
        return (
            f"{self.text.number(sum(factors.values()), '.4g')} {self.text.term(mass)}/{self.text.term(unit)}"
        )

    def _stand(self, own: Contribution, stratum: int) -> str:
        applied = next((basis.applied for basis, _ in own.parts if basis.applied), None)
        if applied is None:
            return ""
        key, text, words = applied.stands.keys.iloc[applied.stands.code[stratum]], self.text, []
        for name in _SITE:
            origin, value = (
                int(key[f"{name}_origin"]),
                text.format_field(key[name], "small" if name == "belt" else "n"),
            )
            words.append(
                f"{small(text.term(name))} {value}"
                + f" ({text.term(f'origin_{ORIGINS[origin]}')})" * (origin != EXTRACT)
            )
        return ", ".join(words)

    def sources(self, own: Contribution) -> Iterator[str]:
        for basis, strata in own.parts:
            words = [self.text(f"explain.source_{basis.source}")] if basis.source else []
            if basis.applied:
                code, factors = basis.applied.stands.code[strata[0]], basis.applied.factors
                source = _TABLE_ROWS.sub("", factors["source"][code])
                is_shipped = any(basis.applied.method in methods for methods in BUILT_IN.values())
                words.append((self.text.with_phrases("citations", source) if is_shipped else source) + ".")
                words += map(
                    self.text, fallback_texts(factors["fallback"][code], bool(factors["limited"][code]))
                )
            yield from [" ".join(words)] * bool(words)

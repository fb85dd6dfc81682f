"""One figure's explanation, in the parts that a screen or a page shows."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from inventory.analysis.contributions import Component, Contributions, amount_of, components
from inventory.analysis.partial import shown_share
from inventory.analysis.relevance import bearing_on
from inventory.analysis.trace import Trace
from inventory.audit.quoting import unit_of
from inventory.budget.quantities import CO2_PER_CARBON, STATED, Kind
from inventory.land.classes import MANAGED
from inventory.messages import catalogue, small, year_ranges
from inventory.register.given.inputs import place_of
from inventory.sources.catalogue import QUANTITIES, label_of
from inventory.submission.entries import Entry
from inventory.submission.model import Interval
from inventory.submission.outcome import Outcome
from inventory.submission.precision import (
    adding_up,
    fixed,
    interval_texts,
    other_factor,
    significant,
    stated_decimals,
)
from inventory.submission.review.explanation_rows import Row, Rows
from inventory.submission.tables import Scale

_DIGITS = 5
Labelled = list[tuple[str, float]]


@dataclass
class Explanation:
    """`record` is what `--json` prints. All figures in it are rounded to `decimals`, and add up as they are."""

    outcome: Outcome
    record: dict[str, Any]
    entry: Entry
    trace: Trace | None

    def __post_init__(self) -> None:
        self.text, self.calculation = self.outcome.text, self.outcome.calculation

    @cached_property
    def _parts(self) -> Contributions:
        assert self.trace
        return Contributions(self.trace)

    @cached_property
    def _components(self) -> list[Component]:
        return components(self.calculation, self.entry.probes)

    @cached_property
    def _rows(self) -> Rows:
        return Rows(self.calculation, [own.quantity for own in self._components], self.text)

    @cached_property
    def _total(self) -> float:
        """Of the strata, before anything is supplied or divided."""
        return sum(own.amount * own.multiplier for own in self._components)

    @cached_property
    def _of_strata(self) -> float:
        """The same without the rows of other tables."""
        assert self.trace
        return self._total - sum(float(values.sum()) for _, values in self.trace.table_parts.values())

    @cached_property
    def decimals(self) -> int:
        sizes = [self._total, self.entry.supplied, *(own.amount * own.multiplier for own in self._components)]
        is_stated = {own.quantity for own in self._components} <= set(STATED) and not self.entry.supplied
        rounded = significant(sizes, _DIGITS)
        return (
            stated_decimals([self._total], significant(sizes, 10))
            if is_stated and self._is_observed
            else rounded
        )

    @property
    def _is_observed(self) -> bool:
        return self.trace is not None and not self.calculation.series.status[self.trace.rows].any()

    def number(self, value: float, sign: str = "") -> str:
        return fixed(value, self.decimals, self.text, sign)

    def _value(self, entry: Entry) -> str:
        assert entry.number is not None
        is_plain = entry is self.entry and not entry.per
        return (
            self.number(entry.number)
            if is_plain
            else fixed(entry.number, significant([entry.number], _DIGITS), self.text)
        )

    @property
    def unit(self) -> str:
        is_co2 = self.record.get("quantity", "").endswith(("_co2", "_co2e"))
        return self.text.term("t CO2/yr" if is_co2 else self.record.get("unit", ""))

    def subject(self) -> str:
        record, text = self.record, self.text
        names = [record.get("cell") or text.term(record["quantity"])]
        names += [
            text.name(record[kind]) for kind in ("district", "region", "enterprise") if record.get(kind)
        ][-2:]
        return ", ".join(dict.fromkeys([*names, *filter(None, [str(record.get("year") or "")])]))

    def headline(self) -> list[str]:
        record, text = self.record, self.text
        if self.entry.number is None:
            lines = [f"{self.subject()} = {record['value']}", *record["reasons"]]
        else:
            is_net = record.get("quantity") in ("net_co2", "net_co2e", "total_co2e") and record["value"]
            meaning = text(f"explain.{'removal' if record['value'] < 0 else 'emission'}") if is_net else ""
            if record.get("quantity") in STATED and (scale := Scale.fitting(record["value"])).prefix:
                scaled = record["value"] / scale.divisor
                meaning = f"({fixed(scaled, stated_decimals([scaled], 3), text)} {scale.unit(text, record['unit'])})"
            lines = [
                " ".join(filter(None, [f"{self.subject()} = {self._value(self.entry)}", self.unit, meaning]))
            ]
        if "lower" in record:
            span = interval_texts(Interval(record["value"], record["lower"], record["upper"]), text)[1]
            lines.append(text("explain.interval", span=span))
        if self.entry.is_partial:
            lines.append(text("explain.partial", share=shown_share(self.entry.covered)))
        if stored := record["stored"]:
            value = (
                stored["value"] if isinstance(stored["value"], str) else text.number(stored["value"], ",.10g")
            )
            lines.append(text("explain.stored", then=stored["program_version"], value=value))
        return lines

    def arithmetic(self) -> Iterator[str]:
        """The equation with its numbers."""
        text, entry = self.text, self.entry
        numerator = self._total + entry.supplied
        exact = [own.amount * own.multiplier for own in self._components] + [entry.supplied] * bool(
            entry.supplied
        )
        rounded = adding_up(exact, numerator, self.decimals)
        for own, result in zip(self._components, rounded, strict=False):
            if working := self._working(own, result):
                yield f"{self._label(own.quantity)}: {working} = {self.number(result)}"
            elif len(rounded) > 1:
                yield f"{self._label(own.quantity)}: {self.number(result)}"
        if entry.supplied:
            label = text("explain.not_from_strata" if entry.origin else "explain.supplied")
            yield f"{label}: {self.number(rounded[-1])}"
        if len(rounded) > 1:
            terms = " ".join(f"{'−' if own < 0 else '+'} {self.number(abs(own))}" for own in rounded[1:])
            yield f"{text.term('total')}: {self.number(rounded[0])} {terms} = {self.number(numerator)}"
        if entry.per and entry.per.number and entry.number is not None:
            decimals = significant([entry.number], _DIGITS)
            divisor = text.number(entry.per.number, ",.10g")
            label = (
                self._label(entry.per.probes[0].quantity) if entry.per.probes else text("explain.supplied")
            )
            quotient = fixed(entry.number, decimals, text)
            yield text(
                "explain.divided",
                what=small(label),
                top=self.number(numerator),
                divisor=divisor,
                value=quotient,
            )
        net = self._parts.net
        if (net > 0).any() and (net < 0).any():
            up, down = adding_up([net[net > 0].sum(), net[net < 0].sum()], self._of_strata, self.decimals)
            counts = {"ups": np.count_nonzero(net > 0), "downs": np.count_nonzero(net < 0)}
            yield text("explain.ups_and_downs", up=self.number(up, "+"), down=self.number(down), **counts)

    def _label(self, quantity: str) -> str:
        declared = QUANTITIES[quantity]
        if label_of(quantity) in catalogue("terms"):
            return self.text.term(label_of(quantity))
        return (
            self.text.term(declared.pool)
            if declared.part == "net"
            else self.text(f"explain.label_{quantity}")
        )

    def _working(self, own: Component, result: float) -> str:
        text, quantity = self.text, QUANTITIES[own.quantity]
        if own.multiplier != 1:
            amount = text.number(other_factor(result, own.multiplier, self.decimals))
            return f"{amount} {text.term(quantity.unit)} × {self._multiplier(own.multiplier)}"
        if quantity.kind != Kind.STOCK or not quantity.pool or not self.trace:
            return ""
        units = {basis.amount_unit for basis in self.trace.parts}
        base = "area" if units == {"ha"} else "growing_stock"
        amount_held = sum(
            amount_of(self.calculation, replace(probe, quantity=base)) for probe in self.entry.probes
        )
        held = round(amount_held, stated_decimals([amount_held], 2))
        if not held:
            return ""
        unit = text.term(QUANTITIES[base].unit)
        factor = text.number(other_factor(result, held, self.decimals))
        return text("explain.mean_factor", amount=held, unit=unit, factor=factor, of=text.term(quantity.unit))

    def _multiplier(self, value: float) -> str:
        power = math.log10(abs(value) / CO2_PER_CARBON)
        if not math.isclose(power, round(power), abs_tol=1e-9):
            return f"({self.text.number(value)})" if value < 0 else self.text.number(value)
        return ("(−44/12)" if value < 0 else "44/12") + f" × {self.text.number(10.0 ** round(power))}" * bool(
            round(power)
        )

    def breakdowns(self, most: int | None) -> Iterator[tuple[str, Labelled]]:
        """Each way of cutting the figure that gives several parts. Beyond the `most` largest, the parts are summed."""
        has_regions = len(self._parts.by("region")) > 1
        for kind in ("region" if has_regions else "enterprise", "species", "age_group"):
            parts = [(" + ".join(map(self.text.term, names)), value) for names, value in self._parts.by(kind)]
            if most and len(parts) > most + 1:
                rest = sum(value for _, value in parts[most:])
                parts[most:] = [(self.text("explain.others", count=len(parts) - most), rest)]
            if len(parts) > 1:
                labels, values = zip(*parts, strict=True)
                yield kind, list(zip(labels, adding_up(values, self._of_strata, self.decimals), strict=True))

    def largest(self, count: int) -> list[Row]:
        shown = list(self._parts.largest(count))
        others = int(np.count_nonzero(self._parts.net)) - len(shown)
        of_tables = list(self._rows_of_tables())
        exact = [part.value for part in shown] + [row.value for row in of_tables]
        if others:
            exact.append(self._total - sum(exact))
        values = iter(adding_up(exact, self._total, self.decimals))
        rows = [self._rows.row(part, next(values)) for part in shown]
        rows += [row._replace(value=next(values)) for row in of_tables]
        if others:
            rows.append(Row(next(values), self.text("explain.remainder", count=others)))
        return rows

    def _rows_of_tables(self) -> Iterator[Row]:
        """One for each table that is no register, with the years and the places of its rows that count."""
        assert self.trace
        for label, (term, values) in self.trace.table_parts.items():
            if len(rows := term.table[values != 0]):
                places = dict.fromkeys(place_of(rows.iloc[end]) for end in (0, -1))
                years = self.text("explain.rows_of_years", years=year_ranges(rows["year"]))
                yield Row(float(values.sum()), self.text.term(label), years, " … ".join(places))

    def factors(self, count: int | None) -> list[str]:
        """The sources of the factors, and their fallbacks: behind the `count` largest contributions, or behind all."""
        if count is None:
            found = [
                (" ".join([own["source"], *own["fallbacks"]]), own["species"])
                for own in self.record["factors"]
            ]
        else:
            found = [
                (line, own.species) for own in self._parts.largest(count) for line in self._rows.sources(own)
            ]
        species: dict[str, dict[str, None]] = defaultdict(dict)
        for line, name in found:
            species[line][name] = None
        return [f"{self.text.format_field(list(names), 'name')}. {line}" for line, names in species.items()]

    def other_inputs(self) -> list[str]:
        return [
            self.text("explain.input", **own, unit=unit_of(own["name"], 1)) for own in self.record["inputs"]
        ]

    def assumptions(self) -> list[str]:
        assert self.trace
        is_managed = any(MANAGED in (own.view, QUANTITIES[own.quantity].land) for own in self.entry.probes)
        marks = {name for name, has in (("managed", is_managed), ("partial", self.entry.is_partial)) if has}
        notes = bearing_on(self.trace, [own.quantity for own in self._components], marks, self.outcome.notes)
        return [self.text(note.text) for note in notes]

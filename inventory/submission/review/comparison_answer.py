"""The first page of a comparison: how far the second set moves the stock and the net CO₂, and why."""

from collections.abc import Iterator

import numpy as np

from inventory.analysis.attribution import PARTS
from inventory.analysis.results import Estimate
from inventory.submission.model import Block, Bullets, Chart, Interval, Line, Section
from inventory.submission.outcome import Outcome
from inventory.submission.precision import from_to, interval_texts
from inventory.submission.review.changes import Printing, net_change_in_words, net_in_words, percent_text
from inventory.submission.review.comparison import TIER_1, Comparison

# A part that is this large beside the largest is named too.
_WORTH_NAMING = 0.25


def stock_of(outcome: Outcome) -> Estimate:
    figure = outcome.calculation.figure("carbon_living") + outcome.calculation.figure("carbon_dead_wood")
    return outcome.results.estimate_of(figure, False, outcome.results["carbon_living"].covered)


class Answer:
    def __init__(self, comparison: Comparison) -> None:
        self.comparison, self.text, self.pair = comparison, comparison.text, comparison.outcomes[:2]
        is_national = [own != TIER_1 and not own[0].startswith("ipcc") for own in comparison.methods[:2]]
        self.kinds = [
            "tier_1"
            if own == TIER_1
            else "national"
            if national and not all(is_national) and TIER_1 in comparison.methods[:2]
            else "set"
            for own, national in zip(comparison.methods, is_national, strict=False)
        ]
        self.under = [
            self.text(f"compare.under_{kind}", name=label)
            for kind, label in zip(self.kinds, comparison.labels, strict=False)
        ]

    def section(self) -> Section:
        text, comparison = self.text, self.comparison
        stock, stock_chart = self._stock()
        net, *net_chart = self._net() if comparison.flow == "net_co2" else (self._gain(),)
        partial = comparison.base.partial_warning()
        blocks: list[Block] = [
            stock,
            net,
            *[Bullets([partial], "warning")] * bool(partial),
            stock_chart,
            *net_chart,
        ]
        return Section(text("compare.answer"), blocks)

    def notes(self) -> list[str]:
        """What the names of the first page stand for."""
        comparison, text = self.comparison, self.text
        sets = [
            text(f"compare.{kind}_is", biomass=names[0], dead_wood=names[1])
            for kind, names in zip(self.kinds, comparison.names, strict=False)
            if kind != "set"
        ]
        return [*sets, text("compare.shared_errors")]

    def _steps(self, name: str) -> tuple[Printing, list[float]]:
        first, *steps, last = self.comparison.steps(0, name)
        printing = Printing.of([first, last], [last - first])
        divisor = printing.scale.divisor
        return printing, from_to(
            first / divisor, [own / divisor for own in steps], last / divisor, printing.decimals
        )

    def _ends(self, name: str) -> tuple[float, float]:
        first, *_, last = self.comparison.steps(0, name)
        return first, last

    def _stock(self) -> tuple[str, Chart]:
        text, (printing, steps) = self.text, self._steps("carbon")
        first, last, unit = steps[0], steps[-1], printing.scale.unit(text, "t C")
        way = "same" if first == last else "more" if last > first else "less"
        opening = text(
            f"compare.stock_{way}", year=self.comparison.year, unit=unit, under=self.under[1], under_base=self.under[0],
            value=printing.text(last, text), base=printing.text(first, text),
            difference=printing.text(abs(last - first), text), percent=percent_text(*self._ends("carbon"), text),
        )  # fmt: skip
        estimates = [stock_of(own) for own in self.pair]
        verdict = self._verdict(estimates, self.comparison.rows["carbon_living"], printing, 1)
        chart = self._chart(text("compare.waterfall_stock", year=self.comparison.year), unit, steps, printing)
        return " ".join([opening, verdict, *self._reasons(steps, printing, unit)]), chart

    def _net(self) -> tuple[str, Chart]:
        text, (printing, steps), row = self.text, self._steps("net_co2"), self.comparison.rows["net_co2"]
        year, unit = self.comparison.base.year(row), printing.scale.unit(text, "t CO2/yr")
        opening = text(
            "compare.net", year=year, under=self.under[1], under_base=self.under[0],
            value=net_in_words(steps[-1], printing, text), base=net_in_words(steps[0], printing, text),
            change=net_change_in_words(*self._ends("net_co2"), printing, text),
        )  # fmt: skip
        # A sink is shown as a removal, so that a stronger one is a taller bar.
        sign = -1 if steps[0] < 0 else 1
        steps = [sign * own + 0.0 for own in steps]
        verdict = self._verdict([own.results["net_co2"] for own in self.pair], row, printing, sign)
        chart = self._chart(
            text(f"compare.waterfall_{'removal' if sign < 0 else 'emission'}", year=year),
            unit,
            steps,
            printing,
        )
        return " ".join([opening, verdict, *self._reasons(steps, printing, unit, is_net=True)]), chart

    def _gain(self) -> str:
        text, row = self.text, self.comparison.rows[self.comparison.flow]
        values = [float(own.results[self.comparison.flow].value[row]) for own in self.pair]
        printing = Printing.of(values, [values[1] - values[0]])
        first, last = map(printing.rounded, values)
        return text(
            "compare.no_net", under=self.under[1], under_base=self.under[0], value=printing.text(last, text),
            base=printing.text(first, text), unit=printing.scale.unit(text, "t C/yr"),
            percent=percent_text(values[0], values[1], text),
        )  # fmt: skip

    def _verdict(self, estimates: list[Estimate], row: int, printing: Printing, sign: int) -> str:
        spans = []
        for estimate in estimates:
            value, *ends = (sign * float(own[row]) / printing.scale.divisor for own in estimate[:3])
            spans.append(Interval(value, min(ends), max(ends)))
        base, other = spans
        is_apart = base.upper < other.lower or other.upper < base.lower
        is_inside = base.lower <= other.value <= base.upper and other.lower <= base.value <= other.upper
        key = "beyond" if is_apart else "within" if is_inside else "overlapping"
        return self.text(
            f"compare.{key}",
            one=interval_texts(other, self.text)[1],
            other=interval_texts(base, self.text)[1],
        )

    def _reasons(
        self, steps: list[float], printing: Printing, unit: str, is_net: bool = False
    ) -> Iterator[str]:
        parts, way = np.array(steps[1:-1]), np.sign(steps[-1] - steps[0])
        named = [
            at
            for at in np.argsort(-np.abs(parts), kind="stable")
            if abs(parts[at]) > _WORTH_NAMING * np.abs(parts).max()
        ]
        for key, chosen in (
            ("mainly", [at for at in named if parts[at] * way >= 0]),
            ("against", [at for at in named if parts[at] * way < 0]),
        ):
            if chosen:
                causes = [
                    f"{self.text(f'compare.why_{PARTS[at]}')} ({printing.text(parts[at], self.text, '+')} {unit})"
                    for at in chosen
                ]
                yield self.text(f"compare.{key}", causes=causes)
        is_static = [not own.calculation.changes("dead_wood") for own in self.pair]
        if is_net and PARTS.index("dead_wood") in named and is_static[0] != is_static[1]:
            yield self.text("compare.dead_wood_is_static")

    def _chart(self, title: str, unit: str, steps: list[float], printing: Printing) -> Chart:
        ends = [
            self.text("compare.national") if kind == "national" else label
            for kind, label in zip(self.kinds, self.comparison.labels, strict=False)
        ]
        labels = [ends[0], *self.comparison.step_labels()[1:-1], ends[1]]
        return Chart("waterfall", title, unit, labels, [Line("", steps)], decimals=printing.decimals)

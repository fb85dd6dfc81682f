"""Turns the gaps between the data and the controls into one finding for each cause."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from inventory.audit.controls import Comparison, Controls
from inventory.audit.findings import Finding
from inventory.messages import message

# With so many strata wrong in both area and stock, the other gaps are no slips of single cells either.
_STRATA_OF_A_WHOLE, _MOST_SINGLE_GAPS = 3, 10


class Suspect(NamedTuple):
    """A finding that makes the data of its territory too small (`sign` 1), too large (-1) or some of each (0).

    One that is `of_whole_rows` can only explain gaps in both the area and the stock of a stratum.
    """

    finding: Finding
    sign: int
    of_whole_rows: bool = True


class Gaps:
    """`findings` fills `cause_of` with the gaps that follow from another finding."""

    def __init__(self, controls: Controls, suspects: list[Suspect]) -> None:
        self.controls, self.suspects = controls, suspects
        self.cause_of: dict[Finding, Finding] = {}

    def findings(self) -> list[Finding]:
        by_table: dict[tuple[object, ...], list[Comparison]] = defaultdict(list)
        for own in sorted(filter(Comparison.fails, self.controls.comparisons), key=_breadth):
            by_table[own.control.file, own.control.sheet, own.scope.year, own.territory].append(own)
        return [finding for failing in by_table.values() for finding in self._of_table(failing)]

    def _unexplained(self, failing: list[Comparison]) -> dict[Comparison, Finding]:
        new = {}
        for own in failing:
            if not own.is_unexplained():
                self.cause_of[own.finding()] = max(own.causes, key=lambda pair: pair[0])[1]
                continue
            new[own] = own.finding()
            for wider in self.controls.holding(own.scope):
                if wider not in new and wider.fails():
                    wider.explain(own.rest, own.slack + own.control.half, new[own])
        return new

    def _of_table(self, failing: list[Comparison]) -> Iterator[Finding]:
        new, scope = self._unexplained(failing), failing[0].scope
        for finding, sign, of_whole_rows in self.suspects:
            regions = frozenset([finding.region]) if finding.region else scope.regions
            if scope.holds_territory(
                finding.year or scope.year, regions, finding.enterprise or scope.enterprise
            ):
                fitting = [own for own in new if max(own.rest * sign, own.gap * sign) >= 0]
                fitting = _of_whole_rows(fitting) if of_whole_rows else fitting
                fitting *= bool(sign) or len({own.rest > 0 for own in fitting}) > 1
                self.cause_of |= {new.pop(own): finding for own in fitting}
                if fitting and not finding.effect_t_c:
                    finding.effect_t_c = _effect(fitting)
        if whole := _of_whole_rows(list(new)) or list(new) * (len(new) > _MOST_SINGLE_GAPS):
            lead = _of_territory(whole, failing, new[whole[0]])
            self.cause_of |= {new.pop(own): lead for own in whole}
            yield lead
        while new:
            first = max(new, key=lambda own: abs(own.rest))
            yield (lead := new.pop(first))
            # What one stratum has too much of and another too little was put in the wrong row or column.
            for own in [own for own in new if own.scope.measure == first.scope.measure]:
                if not own.is_unexplained(-first.rest, first.slack + first.control.half):
                    self.cause_of[new.pop(own)] = lead
                    break


def _breadth(own: Comparison) -> tuple[int, bool, int, int]:
    """Narrow controls come first, so that their gaps explain those of the wider ones."""
    scope = own.scope
    return (
        len(scope.regions) + len(own.absent),
        not scope.enterprise,
        len(scope.species),
        len(scope.age_groups),
    )


def _of_whole_rows(gaps: list[Comparison]) -> list[Comparison]:
    def stratum(own: Comparison) -> object:
        return own.scope.species, own.scope.age_groups

    counts = Counter(stratum(own) for own in gaps if own.scope.measure in ("area", "stock"))
    both = {key for key, count in counts.items() if count > 1}
    return gaps if len(both) >= _STRATA_OF_A_WHOLE else [own for own in gaps if stratum(own) in both]


def _effect(gaps: list[Comparison]) -> float:
    return -sum(own.rest * (own.carbon_per_unit or 0) for own in gaps if own.scope.measure == "stock")


def _of_territory(gaps: list[Comparison], failing: list[Comparison], example: Finding) -> Finding:
    """No cell is marked, since none of the control's need be wrong."""
    widest = {own.scope.measure: own for own in failing if any(own.scope.holds(gap.scope) for gap in gaps)}
    shown = widest.get("stock") or next(iter(widest.values()))
    sums = {name: sum(own.rest for own in gaps if own.scope.measure == name) for name in sorted(widest)}
    is_one_sided = len({own.rest > 0 for own in gaps}) == 1
    key = "differs" if not is_one_sided else "falls_short" if gaps[0].rest > 0 else "exceeds"
    amounts = [
        message("findings.of_measure", measure=name, amount=widest[name].printed(abs(size)))
        for name, size in sums.items()
    ]
    text = message(
        f"findings.territory_{'lacks_regions' if example.check == 'remainder' else key}",
        territory=shown.territory, year=shown.scope.year, amounts=amounts, count=len(gaps), absent=shown.absent,
    )  # fmt: skip
    figures = {
        "stated": shown.control.value,
        "computed": round(shown.computed, 6),
        "effect_t_c": _effect(gaps) or None,
    }
    return replace(
        example,
        text=text,
        location=example.sheet,
        cells=[],
        row=None,
        consequences=[],
        former_places=[],
        **figures,
    )

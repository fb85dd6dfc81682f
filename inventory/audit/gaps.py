"""Turns the gaps between the data and the controls into one finding for each cause."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from inventory.audit.comparisons import Comparisons
from inventory.audit.controls import Comparison, Controls, Scope
from inventory.audit.findings import Finding
from inventory.audit.lookup import Lookup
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
        self._failing = sorted(filter(Comparison.fails, controls.comparisons), key=_breadth)
        self._by_scope = Comparisons(self._failing)
        self._suspects = Lookup[Suspect]()
        for suspect in suspects:
            region, enterprise = suspect.finding.region, suspect.finding.enterprise
            self._suspects.add(suspect, [region, (region, enterprise)])
        self.cause_of: dict[Finding, Finding] = {}

    def findings(self) -> list[Finding]:
        by_table: dict[tuple[object, ...], list[Comparison]] = defaultdict(list)
        for comparison in self._failing:
            control = comparison.control
            by_table[control.file, control.sheet, comparison.scope.year, comparison.territory].append(
                comparison
            )
        return [finding for failing in by_table.values() for finding in self._of_table(failing)]

    def _unexplained(self, failing: list[Comparison]) -> dict[Comparison, Finding]:
        new = {}
        for own in failing:
            if not own.is_unexplained():
                self.cause_of[own.finding()] = max(own.causes, key=lambda pair: pair[0])[1]
                continue
            new[own] = own.finding()
            for wider in self._by_scope.holding(own.scope):
                if wider not in new:
                    wider.explain(own.rest, own.slack + own.control.half, new[own])
        return new

    def _suspects_in(self, scope: Scope) -> Iterator[Suspect]:
        """Those of the scope's territory and year. What a suspect does not state may be any."""
        regions = ["", *scope.regions]
        if scope.enterprise:
            near = self._suspects.under(product(regions, ["", scope.enterprise]))
        else:
            near = self._suspects.under(regions)
        return (suspect for suspect in near if (suspect.finding.year or scope.year) == scope.year)

    def _of_table(self, failing: list[Comparison]) -> Iterator[Finding]:
        new = self._unexplained(failing)
        for suspect in self._suspects_in(failing[0].scope):
            if not new:
                return
            fitting = _explained_by(suspect, list(new))
            self.cause_of |= {new.pop(gap): suspect.finding for gap in fitting}
            if fitting and not suspect.finding.effect_t_c:
                suspect.finding.effect_t_c = _effect(fitting)
        whole = _of_whole_rows(list(new))
        if not whole and len(new) > _MOST_SINGLE_GAPS:
            whole = list(new)
        if whole:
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


def _explained_by(suspect: Suspect, gaps: list[Comparison]) -> list[Comparison]:
    """Those of a table's gaps that lie in the direction in which the suspect moves the data."""
    fitting = [gap for gap in gaps if max(gap.rest * suspect.sign, gap.gap * suspect.sign) >= 0]
    if suspect.of_whole_rows:
        fitting = _of_whole_rows(fitting)
    lie_both_ways = len({gap.rest > 0 for gap in fitting}) > 1
    return fitting if suspect.sign or lie_both_ways else []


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

"""The figures of all tables of disturbances, and of all transfers: each is counted once, whichever table has it."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations
from typing import Any

from inventory.messages import message, said
from inventory.reference.vocabulary import UNITS
from inventory.register import rounding
from inventory.register.files.cells import Place, Spot, position
from inventory.register.inputs.overlap.scopes import Division, Lie, lie_of_divisions
from inventory.register.reading import Gathered, Remark
from inventory.register.stated import Number, StatedTable, Sum
from inventory.register.tables.layout.grid import Fate

# The key of a record under which it has the parts of the territory that its figure adds up.
DIVISIONS = "divisions"
ALL_FIRES, UNSTATED_FIRES = "all_fires_ha", "fire_ha"
KINDS_OF_FIRE = ("crown_fire_ha", "surface_fire_ha")
BURNT, KINDS_OF_BURNT = "burnt_ha", ("burns_ha", "dead_stands_ha")
Record = dict[str, Any]


@dataclass(eq=False)
class _Figure:
    """One row of the table of disturbances, in ha or m³."""

    record: Record
    value: float
    half: float
    divisions: tuple[Division, ...]

    @property
    def spot(self) -> Spot:
        return Spot(self.record["file"], self.record["sheet"], *position(self.record["cell"]))

    @property
    def table(self) -> tuple[str, str]:
        return self.record["file"], self.record["sheet"]

    def lie_to(self, other: "_Figure") -> Lie:
        lies = {lie_of_divisions(one, another) for one in self.divisions for another in other.divisions}
        lies.discard(Lie.APART)
        if len(lies) > 1:
            return Lie.CROSSES
        return lies.pop() if lies else Lie.APART


def _added(figures: list[_Figure]) -> _Figure:
    """It stands at the first one's cell."""
    value, half = sum(figure.value for figure in figures), sum(figure.half for figure in figures)
    return _Figure(
        figures[0].record, value, half, tuple(part for figure in figures for part in figure.divisions)
    )


def disturbances_counted_once(records: list[Record], gathered: Gathered) -> list[Record]:
    """One record for each year, territory and measure. Their enterprises must already have one spelling each."""
    return _Disturbances(gathered).counted(records)


class _Disturbances:
    def __init__(self, gathered: Gathered) -> None:
        self.gathered = gathered
        self._accounts = {(account.file, account.sheet): account for account in gathered.accounts}
        self._sums: dict[tuple[str, str], list[Sum]] = defaultdict(list)

    def counted(self, records: list[Record]) -> list[Record]:
        stated: dict[tuple[int, str], dict[str, dict[str, list[_Figure]]]] = defaultdict(dict)
        for record in records:
            figure = _Figure(record, record["value"], record["half"], record.get(DIVISIONS, ((),)))
            of_territory = stated[record["year"], record["region"]].setdefault(record["enterprise"], {})
            of_territory.setdefault(record["measure"], []).append(figure)

        rank = {id(record): number for number, record in enumerate(records)}
        kept: list[tuple[int, Record]] = []
        for of_region in stated.values():
            territories = {
                enterprise: {measure: self._one_of(figures) for measure, figures in by_measure.items()}
                for enterprise, by_measure in of_region.items()
            }
            for figures in territories.values():
                self._add_up_burnt(figures)
            self._settle_fires(territories)
            for figures in territories.values():
                for measure, figure in figures.items():
                    record = {key: value for key, value in figure.record.items() if key != DIVISIONS}
                    record |= {"measure": measure, "value": round(figure.value, 6), "half": figure.half}
                    kept.append((rank[id(figure.record)], record))
        self._state_sums()
        return [record for _, record in sorted(kept, key=lambda ranked: ranked[0])]

    def _one_of(self, figures: list[_Figure]) -> _Figure:
        """The one figure that several of a territory and measure come to."""
        if len(figures) == 1:
            return figures[0]
        # A workbook that is named under two keys gives its figures once.
        figures = list({figure.spot: figure for figure in figures}.values())
        for whole in list(figures):
            parts = [
                figure for figure in figures if figure is not whole and whole.lie_to(figure) is Lie.HOLDS
            ]
            if whole in figures and parts:
                counted = self._parts_or_whole(whole, parts)
                figures = [figure for figure in figures if figure in counted or figure not in (whole, *parts)]
        apart: list[_Figure] = []
        for figure in figures:
            earlier = next((other for other in apart if figure.lie_to(other) is not Lie.APART), None)
            if earlier is None:
                apart.append(figure)
            else:
                self._report_repeat(figure, earlier)
        is_a_time = figures[0].record["measure"].startswith("regrowth")
        return apart[0] if is_a_time else _added(apart)

    def _parts_or_whole(self, whole: _Figure, parts: list[_Figure]) -> list[_Figure]:
        total = _added(parts)
        if rounding.agree(whole.value, total.value, whole.half + total.half):
            self._mark_as_total(whole)
            return parts
        if total.value < rounding.NEARLY_ALL * whole.value:
            for part in parts:
                self._mark_as_total(part)
                self._remark(part, "warning", "reading", "part_of_table", other=Place.of(whole.spot))
            return [whole]
        self._mark_as_total(whole)
        self._report_gap(whole, parts)
        return parts

    def _report_repeat(self, figure: _Figure, earlier: _Figure) -> None:
        """Two rows of one table are a slip in it, and are refused. Of two tables, the first is counted."""
        record = figure.record
        about = {
            "measure": record["measure"],
            "territory": record["enterprise"] or record["region"],
            "year": record["year"],
        }
        if figure.table == earlier.table:
            remedy = said("refusals.keep_one_row_for_each_territory")
            self.gathered.problems.add(Place.of(figure.spot), said("refusals.given_twice", **about), remedy)
            return
        self._mark_as_total(figure)
        about["measure"] = f"measure_{_AS_REPORTED.get(record['measure'], record['measure'])}"
        text = message(
            "audit.figure_twice", here=Place.of(figure.spot), other=Place.of(earlier.spot), **about
        )
        (file, sheet), cell = figure.table, position(record["cell"])
        self.gathered.remarks.append(
            Remark("error", file, "", text, "duplicate", sheet, cell, other_file=earlier.table[0])
        )

    def _add_up_burnt(self, figures: dict[str, _Figure]) -> None:
        """Burns and dead stands are the two kinds of `burnt_ha`. Beside it, each is only checked."""
        kinds = [figures.pop(kind) for kind in KINDS_OF_BURNT if kind in figures]
        if BURNT in figures:
            for kind in kinds:
                self._mark_as_total(kind)
                self._check_within(figures[BURNT], [kind])
        elif kinds:
            figures[BURNT] = _added(kinds)

    def _settle_fires(self, territories: dict[str, dict[str, _Figure]]) -> None:
        """Of all fires, those beyond the stated kinds are `fire_ha`. The region's are under the name ""."""
        for figures in territories.values():
            self._take_fires_that_add_up_for_all(figures)
        regional = territories.get("", {})
        enterprises = [figures for name, figures in territories.items() if name]
        if _kinds(regional) and not any(map(_kinds, enterprises)):
            self._settle_fires_within_regional_kinds(regional, enterprises)
        for figures in enterprises:
            self._leave_the_rest(figures, _kinds(figures))
        of_enterprises = [
            figures[kind]
            for figures in enterprises
            for kind in KINDS_OF_FIRE
            if kind in figures and kind not in regional
        ]
        self._leave_the_rest(regional, _kinds(regional) + of_enterprises)

    def _take_fires_that_add_up_for_all(self, figures: dict[str, _Figure]) -> None:
        """`fire_ha` is of no stated kind. But if another table's kinds add up to it, it is all fires."""
        kinds, unstated = _kinds(figures), figures.get(UNSTATED_FIRES)
        if not kinds or unstated is None or ALL_FIRES in figures:
            return
        total = _added(kinds)
        is_in_another_table = all(kind.table != unstated.table for kind in kinds)
        adds_up = abs(unstated.value - total.value) <= rounding.tolerance(
            unstated.half + total.half, unstated.value
        )
        if total.value and (adds_up and (is_in_another_table or len(kinds) > 1)):
            figures[ALL_FIRES] = figures.pop(UNSTATED_FIRES)
        elif is_in_another_table and total.value and rounding.come_close(unstated.value, total.value):
            self._report_gap(unstated, kinds)
            self._mark_as_total(figures.pop(UNSTATED_FIRES))

    def _settle_fires_within_regional_kinds(
        self, regional: dict[str, _Figure], enterprises: list[dict[str, _Figure]]
    ) -> None:
        """Enterprises' fires of all kinds are the same fires as their region's by kind."""
        fires = [figures.pop(ALL_FIRES) for figures in enterprises if ALL_FIRES in figures]
        if not fires:
            return
        for figure in fires:
            self._mark_as_total(figure)
        self._remark(
            fires[0], "warning", "reading", "fires_by_region", other=Place.of(_kinds(regional)[0].spot)
        )
        of_enterprises = _added(fires)
        if ALL_FIRES not in regional and of_enterprises.value > _added(_kinds(regional)).value:
            of_enterprises.record["enterprise"] = ""
            regional[ALL_FIRES] = of_enterprises

    def _leave_the_rest(self, figures: dict[str, _Figure], kinds: list[_Figure]) -> None:
        all_fires = figures.pop(ALL_FIRES, None)
        if all_fires is None:
            return
        if UNSTATED_FIRES in figures:
            kinds = [*kinds, figures[UNSTATED_FIRES]]
        if not kinds:
            figures[UNSTATED_FIRES] = all_fires
            return
        self._check_within(all_fires, kinds)
        stated = _added(kinds)
        rest, halves = all_fires.value - stated.value, all_fires.half + stated.half
        if rest <= rounding.tolerance(halves, all_fires.value):
            self._mark_as_total(all_fires)
            return
        unstated_ha = figures[UNSTATED_FIRES].value if UNSTATED_FIRES in figures else 0
        figures[UNSTATED_FIRES] = _Figure(all_fires.record, rest + unstated_ha, halves, all_fires.divisions)

    def _check_within(self, whole: _Figure, parts: list[_Figure]) -> None:
        """Within one table the audit's own sums do that, and can name the cell that is wrong."""
        if all(part.table == whole.table for part in parts):
            label = whole.record["enterprise"] or whole.record["region"]
            self._sums[whole.table].append(Sum("within", _number(whole), tuple(map(_number, parts)), label))
            return
        total = _added(parts)
        if total.value - whole.value > rounding.tolerance(whole.half + total.half, whole.value):
            self._report_gap(whole, parts)

    def _state_sums(self) -> None:
        for (file, sheet), sums in self._sums.items():
            if any(stated.fails() for stated in sums):
                in_hectares = {stated.total.measure: UNITS["ha"] for stated in sums}
                self.gathered.stated.append(StatedTable(file, sheet, in_hectares, sums))

    def _report_gap(self, whole: _Figure, parts: list[_Figure]) -> None:
        places = [Place.of(part.spot) for part in parts]
        values = {"stated": whole.value, "computed": round(_added(parts).value, 6), "others": places}
        self._remark(whole, "error", "control_total", "parts_miss_figure", **values)

    def _mark_as_total(self, figure: _Figure) -> None:
        if account := self._accounts.get(figure.table):
            row, column = position(figure.record["cell"])
            account.mark([row], [column], Fate.TOTAL)

    def _remark(self, figure: _Figure, severity: str, check: str, key: str, **values: Any) -> None:
        file, sheet = figure.table
        cell = position(figure.record["cell"])
        self.gathered.remarks.append(
            Remark(severity, file, "", message(f"audit.{key}", **values), check, sheet, cell)
        )


_AS_REPORTED = {ALL_FIRES: UNSTATED_FIRES} | dict.fromkeys(KINDS_OF_BURNT, BURNT)


def _kinds(figures: dict[str, _Figure]) -> list[_Figure]:
    return [figures[kind] for kind in KINDS_OF_FIRE if kind in figures]


def _number(figure: _Figure) -> Number:
    return Number(figure.value, figure.half, *position(figure.record["cell"]), figure.record["measure"])


def repeated_transfers(records: list[Record]) -> Iterator[Remark]:
    """The rows of one table are moves of their own. The same move in two tables may be counted twice."""
    moves: dict[tuple[object, ...], list[Record]] = defaultdict(list)
    for record in records:
        moves[record["year"], record["region"], record["from"], record["to"]].append(record)
    for alike in moves.values():
        reported = set()
        for earlier, later in combinations(alike, 2):
            is_one_table = (earlier["file"], earlier["sheet"]) == (later["file"], later["sheet"])
            enterprises = {earlier["enterprise"], later["enterprise"]}
            is_same_territory = len(enterprises - {""}) < 2
            if is_same_territory and not is_one_table and id(later) not in reported:
                reported.add(id(later))
                other, here = (
                    Place.of(Spot(row["file"], row["sheet"], row["row"] - 1)) for row in (earlier, later)
                )
                territory = later["enterprise"] or later["region"]
                text = message(
                    "audit.transfer_twice", territory=territory, year=later["year"], here=here, other=other
                )
                location = ", ".join(filter(None, (later["sheet"], f"row {later['row']}")))
                yield Remark(
                    "error",
                    later["file"],
                    location,
                    text,
                    "duplicate",
                    later["sheet"],
                    row=later["row"] - 1,
                    other_file=earlier["file"],
                )

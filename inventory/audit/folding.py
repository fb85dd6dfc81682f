"""The rules by which one finding follows from another.

A rule is tried only on the findings that a lookup offers. So a new rule also needs keys under which its pairs meet.
"""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterator
from enum import Enum, auto
from itertools import chain

from inventory.audit.findings import Finding, tidy
from inventory.audit.gaps import Suspect
from inventory.audit.lookup import Lookup
from inventory.audit.mends import Mend
from inventory.audit.quoting import measure_of
from inventory.audit.sums import Cause
from inventory.audit.whereabouts import Whereabouts
from inventory.messages import Message

_OLD = {"mature", "overmature", "mature_and_overmature"}
# A copy under another name may stand in place of that enterprise's own figures.
_COPIES = ("audit.overlap_copy", "audit.overlap_small_twin")
CauseOf = dict[Finding, Finding]


def folded(findings: list[Finding], cause_of: CauseOf) -> list[Finding]:
    """The findings that follow from no other, each with all that follows from it."""
    for consequence, cause in cause_of.items():
        while cause in cause_of:
            cause = cause_of[cause]
        if cause.check == consequence.check:
            cause.former_places.append((consequence.check, consequence.location))
        cause.fold(consequence)
        if cause.is_unread and cause.cells[:1] == consequence.cells[:1] != []:
            cause.consequences.remove(consequence)  # it would quote the stand-in
    return [own for own in findings if own not in cause_of]


def suspects_among(findings: list[Finding], causes: list[Cause], places: Whereabouts) -> Iterator[Suspect]:
    """The findings that can make a whole territory miss its controls."""
    for own in findings:
        # A table that was not read, or a figure that stands in as zero and that no total restored.
        if own.is_unread and (own.proposed is None or not places.owners(own.file, own.sheet)):
            yield Suspect(own, 1, of_whole_rows=False)
        elif own.is_unread and isinstance(own.proposed, str):
            yield Suspect(own, 0)
        elif own.check == "duplicate" and own.region:
            yield Suspect(own, 0 if own.text.key in _COPIES else -1)
    for cause in causes:
        if cause.finding.check == "remainder" and cause.finding.region:
            yield Suspect(cause.finding, -1 if cause.is_in_control else 1)


def of_unread_cells(unread: list[Finding], causes: list[Cause]) -> CauseOf:
    """A figure that could not be read stood in as zero. Its totals then say what it should be."""
    mends_by_cell = Lookup[tuple[Finding, Mend]]()
    for cause in causes:
        sheet = cause.finding.file, cause.finding.sheet
        first_mends = {(mend.cell.row, mend.cell.column): mend for mend in reversed(cause.mends)}
        for cell, mend in first_mends.items():
            mends_by_cell.add((cause.finding, mend), [(*sheet, cell)])
    cause_of = {}
    for figure in unread:
        if figure.proposed is not None:
            continue
        for of_sums, mend in mends_by_cell.under((figure.file, figure.sheet, cell) for cell in figure.cells):
            figure.proposed, figure.effect_t_c = tidy(mend.value), of_sums.effect_t_c
            figure.text = Message(
                "findings.unread_restored", {**figure.text.values, "computed": figure.proposed}
            )
            cause_of[of_sums] = figure
    return cause_of


def of_wrong_cells(causes: list[Cause], screened: list[Finding]) -> CauseOf:
    """What repeats a wrong cell, and what that cell makes hard to believe."""
    by_year: dict[int | None, _WrongCells] = defaultdict(_WrongCells)
    cause_of = {}
    for cause in sorted(causes, key=lambda cause: (cause.is_in_control, cause.finding.check != "cell")):
        wrong_cells = by_year[cause.finding.year]
        if first := wrong_cells.first_repeated_by(cause):
            cause_of[cause.finding] = first.finding
        elif cause.mends:
            wrong_cells.add(cause)
    for finding in screened:
        for year in (finding.year, finding.text.values.get("before", 0)):
            if first := by_year[year].first_behind(finding):
                cause_of[finding] = first.finding
                break
    return cause_of


class _By(Enum):
    """What a key of a lookup is made of."""

    ROW = auto()
    FIGURE = auto()
    KIND = auto()
    REGISTER = auto()
    OLD_STANDS = auto()
    YEAR = auto()


class _WrongCells:
    """The causes of one year that follow from no other."""

    def __init__(self) -> None:
        self._causes = Lookup[Cause]()

    def add(self, cause: Cause) -> None:
        finding = cause.finding
        keys: list[Hashable] = []
        if finding.check == "cell":
            keys.append((_By.ROW, finding.file, finding.sheet, finding.cells[0][0]))
        if _is_in_old_stands(cause):
            keys.append((_By.OLD_STANDS, finding.region))
        if not cause.is_in_control:
            keys.append((_By.FIGURE, *_figure_of(finding)))
            keys.append((_By.REGISTER, finding.region, finding.enterprise))
            keys += [(_By.KIND, region, kind) for region in {"", finding.region} for kind in _kinds_of(cause)]
        self._causes.add(cause, keys)

    def first_repeated_by(self, later: Cause) -> Cause | None:
        """The first cause whose mistake `later` only shows again."""
        finding = later.finding
        rows = {finding.row, *(mend.cell.row for mend in later.mends)}
        keys: list[Hashable] = [(_By.ROW, finding.file, finding.sheet, row) for row in rows]
        keys.append((_By.FIGURE, *_figure_of(finding)))
        if later.is_in_control:
            keys += [(_By.KIND, finding.region, kind) for kind in _kinds_of(later)]
        near = self._causes.under(keys)
        return next((cause for cause in near if _repeats(cause, later) or _is_in_product(cause, later)), None)

    def first_behind(self, finding: Finding) -> Cause | None:
        """The first cause that makes the figures of `finding` hard to believe, or impossible to compare."""
        keys: list[Hashable] = [(_By.ROW, finding.file, finding.sheet, row) for row, _ in finding.cells]
        if finding.check in ("implausible_stock", "jump"):
            keys.append((_By.REGISTER, finding.region, finding.enterprise))
        if _is_incomparable(finding):
            keys.append((_By.OLD_STANDS, finding.region))
        rules = (_is_at, _makes_implausible, _makes_jump, _hides_overmature)
        near = self._causes.under(keys)
        return next((cause for cause in near if any(rule(cause, finding) for rule in rules)), None)


def _figure_of(finding: Finding) -> tuple[str, str, float | None]:
    """What is the same in two copies of a form."""
    return finding.enterprise, finding.location, finding.stated


def _kinds_of(cause: Cause) -> set[tuple[str, str, tuple[str, ...]]]:
    """The measure, the species and the headings of each cell that may be the wrong one."""
    cells = [mend.cell for mend in cause.mends]
    return {(measure_of(cell.measure), cell.about.species, cell.about.headings) for cell in cells}


def _repeats(first: Cause, second: Cause) -> bool:
    """A summary that was added up from a wrong form has its mistake too, and so has a second copy of the form."""
    is_as_large = bool(first.change) and abs(first.change - second.change) <= first.doubt + second.doubt
    one, other = first.finding, second.finding
    if not is_as_large or first.is_in_control or _is_on_one_sheet(one, other):
        return False
    if not second.is_in_control and _figure_of(one) != _figure_of(other):
        return False
    return other.region in ("", one.region) and not _kinds_of(first).isdisjoint(_kinds_of(second))


def _is_on_one_sheet(one: Finding, other: Finding) -> bool:
    return (one.file, one.sheet) == (other.file, other.sheet)


def _is_in_product(first: Cause, second: Cause) -> bool:
    """Where stock is area × m³/ha, a wrong area upsets the sums of the stock too."""
    if first.finding.check != "cell" or not _is_on_one_sheet(first.finding, second.finding):
        return False
    row, column = first.finding.cells[0]
    is_same_cell = any((own.cell.row, own.cell.column) == (row, column) for own in second.mends)
    return is_same_cell or (second.finding.check == "product" and second.finding.row == row)


def _is_at(cause: Cause, finding: Finding) -> bool:
    is_wrong_cell = cause.finding.check == "cell" and cause.finding.cells[0] in finding.cells
    return is_wrong_cell and _is_on_one_sheet(cause.finding, finding)


def _is_of_register(cause: Cause, finding: Finding) -> bool:
    own = cause.finding
    return not cause.is_in_control and (own.region, own.enterprise) == (finding.region, finding.enterprise)


def _makes_implausible(cause: Cause, finding: Finding) -> bool:
    if (
        "species" not in finding.text.values
        or finding.check != "implausible_stock"
        or not _is_of_register(cause, finding)
    ):
        return False
    species, age_group = (finding.text.values[name] for name in ("species", "age_group"))
    return any(
        about.role
        and about.species == species
        and (about.age_group == age_group or {about.age_group, age_group} <= _OLD)
        for about in (own.cell.about for own in cause.mends)
    )


def _hides_overmature(cause: Cause, finding: Finding) -> bool:
    """Overmature stands that exceed the mature and overmature ones cannot be told apart, nor compared."""
    return _is_incomparable(finding) and finding.region == cause.finding.region and _is_in_old_stands(cause)


def _is_incomparable(finding: Finding) -> bool:
    return finding.text.key == "findings.control_incomparable"


def _is_in_old_stands(cause: Cause) -> bool:
    return any(mend.cell.about.role and mend.cell.about.age_group in _OLD for mend in cause.mends)


def _makes_jump(cause: Cause, finding: Finding) -> bool:
    if (
        finding.check != "jump"
        or not _is_of_register(cause, finding)
        or finding.stated is None
        or finding.computed is None
    ):
        return False
    measures = {f"measure_{own.cell.measure}" for own in cause.mends if own.cell.about.role == "data"}
    jump = (finding.stated - finding.computed) * (1 if finding.year == cause.finding.year else -1)
    return finding.text.values["measure"] in measures and math.isclose(-cause.change, jump, rel_tol=0.5)


def of_whole_registers(findings: list[Finding]) -> CauseOf:
    """The breaks between years that a missing, unread or doubled register makes."""
    by_region: dict[str, Lookup[Finding]] = defaultdict(Lookup)
    for cause in findings:
        keys: list[Hashable] = [(_By.REGISTER, cause.year, cause.enterprise)]
        if _is_gap_of_territory(cause):
            keys.append((_By.YEAR, cause.year))
        by_region[cause.region].add(cause, keys)
    cause_of = {}
    for finding in findings:
        if finding.check not in ("vanished", "appeared", "jump") or not finding.region:
            continue
        keys = _keys_of_break(finding)
        near = chain(by_region[finding.region].under(keys), by_region[""].under(keys))
        if first := next(
            (cause for cause in near if cause is not finding and _makes_break(cause, finding)), None
        ):
            cause_of[finding] = first
    return cause_of


def _keys_of_break(finding: Finding) -> list[Hashable]:
    """Where `of_whole_registers` has filed the findings that can make this break."""
    if finding.check != "jump":
        lacking_year = finding.text.values["other"]
        return [(_By.REGISTER, lacking_year, enterprise) for enterprise in ("", finding.enterprise)]
    keys: list[Hashable] = []
    for year in (finding.year, finding.text.values["before"]):
        keys += [(_By.REGISTER, year, finding.enterprise), (_By.YEAR, year)]
    return keys


def _is_gap_of_territory(finding: Finding) -> bool:
    return finding.text.key.startswith("findings.territory_")


def _makes_break(cause: Finding, finding: Finding) -> bool:
    values = finding.text.values
    if finding.check != "jump":
        is_lacking = cause.text.key in ("findings.unread_table", "findings.territory_falls_short")
        return is_lacking and cause.year == values["other"] and cause.enterprise in ("", finding.enterprise)
    if _is_gap_of_territory(cause) and cause.year in (finding.year, values["before"]):
        gap, jump = ((own.stated or 0) - (own.computed or 0) for own in (cause, finding))
        return math.isclose(gap, -jump if cause.year == finding.year else jump, rel_tol=0.5)
    if cause.enterprise != finding.enterprise:
        return False
    if cause.check == "jump":  # the area's jump goes with the stock's
        return cause.year == finding.year and cause.text.values["measure"] == "measure_stock"
    return cause.may_double_land and cause.year in (finding.year, values["before"])

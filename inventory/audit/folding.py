"""The rules by which one finding follows from another."""

import math
from collections import defaultdict
from collections.abc import Iterator

from inventory.audit.findings import Finding, tidy
from inventory.audit.gaps import Suspect
from inventory.audit.quoting import measure_of
from inventory.audit.sums import Cause
from inventory.audit.whereabouts import Whereabouts
from inventory.messages import Message

_OLD = {"mature", "overmature", "mature_and_overmature"}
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
            yield Suspect(own, 0 if own.text.key == "audit.twin" else -1)
    for cause in causes:
        if cause.finding.check == "remainder" and cause.finding.region:
            yield Suspect(cause.finding, -1 if cause.is_in_control else 1)


def of_unread_cells(unread: list[Finding], causes: list[Cause]) -> CauseOf:
    """A figure that could not be read stood in as zero. Its totals then say what it should be."""
    cause_of = {}
    for own in (own for own in unread if own.proposed is None):
        for finding, mends, *_ in causes:
            mend = next((mend for mend in mends if (mend.cell.row, mend.cell.column) in own.cells), None)
            if mend and _is_on_one_sheet(finding, own):
                own.proposed, own.effect_t_c = tidy(mend.value), finding.effect_t_c
                own.text = Message("findings.unread_restored", {**own.text.values, "computed": own.proposed})
                cause_of[finding] = own
    return cause_of


def of_wrong_cells(causes: list[Cause], screened: list[Finding]) -> CauseOf:
    """What repeats a wrong cell, and what that cell makes hard to believe."""
    by_year: dict[int | None, list[Cause]] = defaultdict(list)
    cause_of = {}
    for cause in sorted(causes, key=lambda own: (own.is_in_control, own.finding.check != "cell")):
        near = by_year[cause.finding.year]
        if first := next((own for own in near if _repeats(own, cause) or _is_in_product(own, cause)), None):
            cause_of[cause.finding] = first.finding
        elif cause.mends:
            near.append(cause)
    for finding in screened:
        near = [
            own
            for year in (finding.year, finding.text.values.get("before", 0))
            for own in by_year.get(year, ())
        ]
        rules = (_is_at, _makes_implausible, _makes_jump, _hides_overmature)
        if first := next((own for own in near if any(rule(own, finding) for rule in rules)), None):
            cause_of[finding] = first.finding
    return cause_of


def _repeats(first: Cause, second: Cause) -> bool:
    """A summary that was added up from a wrong form has its mistake too, and so has a second copy of the form."""
    one, other = first.finding, second.finding
    is_copy = (one.enterprise, one.location, one.stated) == (other.enterprise, other.location, other.stated)
    if first.is_in_control or _is_on_one_sheet(one, other) or not (second.is_in_control or is_copy):
        return False
    kinds = [
        {
            (measure_of(own.cell.measure), own.cell.about.species, own.cell.about.headings)
            for own in cause.mends
        }
        for cause in (first, second)
    ]
    is_as_large = bool(first.change) and abs(first.change - second.change) <= first.doubt + second.doubt
    return is_as_large and other.region in ("", one.region) and bool(kinds[0] & kinds[1])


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
    is_old = any(own.cell.about.role and own.cell.about.age_group in _OLD for own in cause.mends)
    return (
        is_old
        and finding.text.key == "findings.control_incomparable"
        and finding.region == cause.finding.region
    )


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
    by_region: dict[str, list[Finding]] = defaultdict(list)
    for own in findings:
        by_region[own.region].append(own)
    cause_of = {}
    for finding in (own for own in findings if own.check in ("vanished", "appeared", "jump") and own.region):
        near = (own for own in (*by_region[finding.region], *by_region[""]) if own is not finding)
        if first := next((own for own in near if _makes_break(own, finding)), None):
            cause_of[finding] = first
    return cause_of


def _makes_break(cause: Finding, finding: Finding) -> bool:
    values = finding.text.values
    if finding.check != "jump":
        is_lacking = cause.text.key in ("findings.unread_table", "findings.territory_falls_short")
        return is_lacking and cause.year == values["other"] and cause.enterprise in ("", finding.enterprise)
    if cause.text.key.startswith("findings.territory_") and cause.year in (finding.year, values["before"]):
        gap, jump = ((own.stated or 0) - (own.computed or 0) for own in (cause, finding))
        return math.isclose(gap, -jump if cause.year == finding.year else jump, rel_tol=0.5)
    if cause.enterprise != finding.enterprise:
        return False
    if cause.check == "jump":  # the area's jump goes with the stock's
        return cause.year == finding.year and cause.text.values["measure"] == "measure_stock"
    return cause.text.key in ("audit.duplicate_table", "audit.several_tables") and cause.year in (
        finding.year,
        values["before"],
    )

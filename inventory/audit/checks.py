"""Runs every check, folds consequences under their causes, and applies the acceptances."""

import pandas as pd

from inventory.arrays import Array
from inventory.audit import folding
from inventory.audit.acceptance import accept
from inventory.audit.controls import Controls
from inventory.audit.findings import Finding, by_effect
from inventory.audit.gaps import Gaps
from inventory.audit.impossible import check_against_forest, check_against_regions
from inventory.audit.overlaps import findings_of_overlaps
from inventory.audit.screening import Screening
from inventory.audit.steps import causes_of_steps
from inventory.audit.sums import check_sums
from inventory.audit.unread import findings_of_problems
from inventory.audit.whereabouts import Whereabouts
from inventory.reference.names import Names
from inventory.register.given.evidence import Remark
from inventory.register.given.inputs import Inputs
from inventory.register.index import RegisterIndex
from inventory.scenario import Acceptance


def run_checks(
    inputs: Inputs,
    index: RegisterIndex,
    names: Names,
    carbon_t: Array,
    acceptances: list[Acceptance],
    forest: pd.DataFrame | None,
    of_series: list[Finding],
) -> list[Finding]:
    """`carbon_t` is each stratum's carbon. `forest` has what each territory holds for its disturbances to fall on.

    `of_series` are the findings about the series as a whole, which need the ledger.
    """
    places, controls = Whereabouts(inputs, index, carbon_t), Controls(inputs, index, names, carbon_t)
    unread = findings_of_problems(inputs.problems, places)
    impossible = list[Finding]()
    if "disturbances" in inputs.tables:
        impossible += check_against_regions(inputs.tables["disturbances"])
        impossible += (
            check_against_forest(inputs.tables["disturbances"], forest) if forest is not None else ()
        )
    causes = check_sums(inputs.stated, places, controls, [*unread, *impossible])
    screened = [*impossible, *findings_of_overlaps(inputs, index, carbon_t)]
    screened += Screening(inputs, index, names.reference, carbon_t).findings()
    cause_of = folding.of_unread_cells(unread, causes)
    cause_of = folding.of_wrong_cells(causes, [*screened, *controls.unchecked]) | cause_of
    gaps = Gaps(controls, list(folding.suspects_among([*unread, *screened], causes, places)))
    found = [*unread, *(cause.finding for cause in causes), *gaps.findings(), *screened, *controls.unchecked]
    cause_of |= gaps.cause_of
    cause_of |= folding.of_whole_registers([own for own in found if own not in cause_of])
    cause_of |= causes_of_steps(of_series, [finding for finding in found if finding not in cause_of])
    # With no register there is no run to speak of.
    remarks = [own for own in inputs.remarks if len(inputs.strata) or own.text.key != "audit.only_own_sums"]
    found = [
        *(_finding(remark, places) for remark in remarks),
        *folding.folded([*found, *of_series], cause_of),
    ]
    return by_effect([*found, *accept(found, [*acceptances, *inputs.acceptances])])


def _finding(remark: Remark, places: Whereabouts) -> Finding:
    finding = Finding(
        remark.severity,
        remark.check,
        remark.file,
        remark.location,
        remark.text,
        sheet=remark.sheet,
        row=remark.row,
    )
    if remark.other_file:
        finding.other_files = [remark.other_file]
    if remark.cell:
        finding.at(remark.sheet, *remark.cell)
    return finding.of(places.owner(remark.file, remark.sheet, [] if finding.row is None else [finding.row]))

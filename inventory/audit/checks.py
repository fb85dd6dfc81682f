"""Runs every check, and applies the scenario's acceptances."""

from functools import cache

import numpy as np
import pandas as pd

from inventory.arrays import Array, ratio
from inventory.audit.controls import ControlCheck, check_disturbances
from inventory.audit.findings import CHECKS, Finding, by_effect
from inventory.audit.impossible import check_against_forest
from inventory.audit.screening import Screening
from inventory.audit.sums import check_sums
from inventory.errors import refusal, suggestion
from inventory.messages import message
from inventory.reference.names import Names
from inventory.register.index import RegisterIndex
from inventory.register.inputs.reader import Inputs
from inventory.register.reading import Remark
from inventory.scenario import Acceptance


def run_checks(
    inputs: Inputs,
    index: RegisterIndex,
    names: Names,
    carbon_t: Array,
    accept: list[Acceptance],
    forest: pd.DataFrame | None,
) -> list[Finding]:
    """`carbon_t` is each stratum's carbon, from which a finding's effect is estimated.

    `forest` has what each territory holds for its disturbances to fall on.
    """
    tables, rows, stock = (index.strata[name].to_numpy() for name in ("table", "row", "stock_m3"))

    @cache
    def strata_of(file: str, sheet: str) -> Array:
        own = np.flatnonzero((inputs.sources["file"] == file) & (inputs.sources["sheet"] == sheet))
        # Strata keep the order of their tables. A control table has none, and takes the mean of all.
        spans = [np.arange(*np.searchsorted(tables, [table, table + 1])) for table in own]
        return np.concatenate(spans) if spans else np.arange(len(tables))

    def carbon_per_m3(file: str, sheet: str, row: int) -> float:
        own = strata_of(file, sheet)
        in_row = own[rows[own] == row + 1]
        own = in_row if stock[in_row].any() else own
        return float(ratio(carbon_t[own].sum(), stock[own].sum()))

    findings = [_finding(remark) for remark in inputs.remarks]
    for table in inputs.stated:
        findings += check_sums(table, carbon_per_m3)
    findings += ControlCheck(inputs, index, names, carbon_t).findings()
    findings += check_disturbances(inputs.tables.get("disturbances"))
    if forest is not None:
        findings += check_against_forest(inputs.tables["disturbances"], forest)
    findings += Screening(inputs, index, names.reference, carbon_t).findings()
    return by_effect(findings + _accept(findings, accept))


def _finding(remark: Remark) -> Finding:
    finding = Finding(remark.severity, remark.check, remark.file, remark.location, remark.text)
    return finding.at(remark.sheet, *remark.cell) if remark.cell else finding


def _accept(findings: list[Finding], acceptances: list[Acceptance]) -> list[Finding]:
    """An accepted finding becomes a note with its reason. Returns warnings of acceptances that match nothing."""
    unused = []
    for acceptance in acceptances:
        if acceptance.check not in CHECKS:
            raise refusal(
                "accept", f"there is no check '{acceptance.check}'", suggestion(acceptance.check, CHECKS)
            )
        matches = [
            finding
            for finding in findings
            if finding.check == acceptance.check
            and acceptance.file in (None, finding.file, finding.file.rpartition("/")[2])
            and acceptance.location in (None, finding.location)
        ]
        for finding in matches:
            finding.severity, finding.accepted = "note", acceptance.reason
        if not matches:
            text = message("audit.acceptance_unused", check=acceptance.check)
            unused.append(
                Finding("warning", "acceptance", acceptance.file or "", acceptance.location or "", text)
            )
    return unused

"""Says where this version of the program gives other figures than an output folder has stored."""

import logging
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from inventory.analysis.results import Results
from inventory.errors import InputError
from inventory.folder import archive
from inventory.folder.archive import RESULT_KEYS, Job
from inventory.folder.package import gases_of
from inventory.messages import Message, message
from inventory.paths import REFERENCE_TABLES
from inventory.register.files.opening import open_sheets
from inventory.register.files.own_files import SUPERSEDED
from inventory.sources.calculation import Calculation
from inventory.sources.catalogue import UNITS
from inventory.version import __version__

_FIGURES = ["value", "lower", "upper"]
_LEADING = ("net_co2e", "net_co2", "carbon_living", "carbon_dead_wood")
_MOST_SHOWN = 3


def differs(stored: Any, now: Any) -> Any:
    """By more than the order of a sum can explain."""
    return ~np.isclose(stored, now, rtol=1e-9, atol=1e-6, equal_nan=True)


def version_of(manifest: dict[str, Any]) -> str:
    return str(manifest.get("program_version", ""))


def is_by_another_version(manifest: dict[str, Any]) -> bool:
    return version_of(manifest) != __version__


def corrections(job: Job, results: Results | None = None) -> list[Message]:
    """For the job of an output folder. `results` are this version's under the stored settings, if they are at hand."""
    if results is None:
        return _under_stored_settings(job.base) if is_by_another_version(job.manifest) else []
    stored = archive.stored_results(job.base, job.manifest, _FIGURES)
    found = _in_gases(job, results) if stored is None else _in_results(stored, results.frame())
    if filled := _filled_in(job):
        found.append(message("stored.filled_in", names=filled))
    about = {
        "folder": "/".join(job.base.absolute().parts[-3 if job.base.parent.name == SUPERSEDED else -1 :]),
        "then": version_of(job.manifest),
        "now": __version__,
    }
    return [message("stored.corrected", **about), *found] if found else []


def _under_stored_settings(folder: Path) -> list[Message]:
    job = archive.restore(folder)
    return corrections(job, Results(Calculation(job.inputs, job.scenario, job.reference)))


def warn_of_corrections(job: Job) -> None:
    if job.manifest and (found := corrections(job)):
        logging.getLogger("inventory").warning(
            " ".join(map(job.reference.translator(job.scenario.language), found))
        )


def of_earlier_output(out: Path) -> list[Message] | None:
    """The corrections of the run that is stored in `out`; None unless another version of the program wrote one."""
    try:
        manifest = archive.read_manifest(out)
    except InputError:
        return None
    if not is_by_another_version(manifest):
        return None
    try:
        return _under_stored_settings(out)
    except InputError:
        return []


def _in_results(stored: pd.DataFrame, now: pd.DataFrame) -> list[Message]:
    for name in set(RESULT_KEYS) - {"year"}:
        labels = stored[name].cat.categories.union(now[name].cat.categories)
        stored[name], now[name] = (own[name].cat.set_categories(labels) for own in (stored, now))
    both = stored.merge(now[[*RESULT_KEYS, *_FIGURES]], "left", RESULT_KEYS, suffixes=("", "_now"))
    in_value = differs(both["value"], both["value_now"])
    in_interval = ~in_value & (
        differs(both["lower"], both["lower_now"]) | differs(both["upper"], both["upper_now"])
    )
    if not (in_value | in_interval).any():
        return []
    counts = message("stored.counts", all=len(both), values=in_value.sum(), intervals=in_interval.sum())
    changed = both[in_value if in_value.any() else in_interval]
    order = np.lexsort((-changed["year"], ~changed["quantity"].isin(_LEADING), changed["level"] != "total"))
    return [counts, *(_example(row) for _, row in changed.take(order[:_MOST_SHOWN]).iterrows())]


def _example(row: "pd.Series") -> Message:
    place = next((row[name] for name in ("enterprise", "region", "district") if row[name]), "")
    about = {
        "figure": message(
            f"stored.of_{'place' if place else 'total'}",
            quantity=row["quantity"],
            place=place,
            year=row["year"],
        ),
        "unit": UNITS.get(row["quantity"], ""),
        **{name: row[name] for name in _FIGURES},
    }
    if np.isnan(row["value_now"]):
        return message("stored.withdrawn", **about)
    return message("stored.figure", **about, **{f"{name}_now": row[f"{name}_now"] for name in _FIGURES})


def _in_gases(job: Job, results: Results) -> list[Message]:
    """Without results.csv, the manifest still has the totals of the CRT."""
    now = gases_of(results)
    years = [
        year
        for year, gases in archive.gases_in(job.manifest["kt_co2e"]).items()
        if any(differs(value, now.get(year, {}).get(gas, np.nan)) for gas, value in gases.items())
    ]
    if years:
        return [message("stored.gases", years=years)]
    return [message("stored.unchecked")] * is_by_another_version(job.manifest)


def _filled_in(job: Job) -> list[str]:
    tables = [path.name for path in sorted(REFERENCE_TABLES.glob("*.csv"))]
    constants = [row["key"] for row in job.reference.filled_in]
    return constants + [name for name in tables if name not in job.manifest["tables"]]


def stored_figure(job: Job, key: dict[str, Any]) -> dict[str, float] | None:
    """The value and interval in results.csv of the row that `key` names."""
    table = archive.stored_results(job.base, job.manifest, _FIGURES)
    if table is None:
        return None
    rows = table[np.logical_and.reduce([table[name] == value for name, value in key.items()])]
    return {name: float(rows[name].iloc[0]) for name in _FIGURES} if len(rows) else None


def stored_cell(job: Job, workbook: str, sheet: str, row: int, column: int) -> Any:
    """What a cell of one of the folder's workbooks holds; None if the workbook is absent or has been edited."""
    if not archive.is_intact(job.base, job.manifest, workbook):
        return None
    sheets, _ = open_sheets(job.base / workbook, workbook)
    return next((own.cell(row, column) for own in sheets if own.name == sheet), None)

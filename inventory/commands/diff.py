"""`inventory diff`."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from pathlib import Path, PurePosixPath
from typing import Any

import numpy as np
import pandas as pd

from inventory.analysis.results import Results
from inventory.analysis.revisions import revisions
from inventory.commands import log
from inventory.commands.options import PathLike, language_of
from inventory.errors import InputError, refusal
from inventory.folder.archive import RESULT_KEYS, Job, folder_of, gases_in, restore, stored_results
from inventory.folder.corrections import is_by_another_version, version_of
from inventory.folder.package import FORMATS, PAGE_FORMATS, chosen_formats, write_document
from inventory.folder.publishing import Staging, publishing
from inventory.messages import Translator, message, said, year_ranges
from inventory.reference import Reference
from inventory.register.options import SOURCE_KINDS
from inventory.render.csv_file import write_csv
from inventory.sources.calculation import Calculation
from inventory.sources.catalogue import UNITS
from inventory.submission.review.findings import is_correction, place_in_words
from inventory.submission.review.recalculation import CAUSES, Recalculation
from inventory.submission.review.recalculation_report import recalculation_report, summary_of
from inventory.submission.review.settings import setting_name, setting_value
from inventory.submission.tables import name_on_cover

_REGISTER_TABLES = (
    "disturbances",
    "succession",
    "transfers",
    "wood_products",
    "controls",
    "numbers",
    "cells",
)
_FACTOR_CHOICES = ("biomass", "dead_wood", "litter", "soil", "fitted_group")
_NO_SETTINGS: Any = dict.fromkeys(
    (*SOURCE_KINDS, "report", "name", "language", "accept", "protocols"), True
) | {"corrections": {"cells"}}
_MOST_FILES = 5
_NOISE = 1e-12


def diff(
    old: PathLike,
    new: PathLike,
    out: PathLike | None = None,
    *,
    lang: str | None = None,
    formats: str | Collection[str] = FORMATS,
) -> pd.DataFrame:
    """Every figure of two output folders, with its difference split by cause: the table of recalculation.csv.

    The old run is changed into the new one step by step, so the causes add up to the difference.
    A figure that one side did not estimate is NaN there, and counts as zero in the difference.
    """
    wanted, folders = chosen_formats(formats), [folder_of(Path(old)), folder_of(Path(new))]
    if out is not None and Path(out).resolve() in [folder.resolve() for folder in folders]:
        raise refusal(
            out, said("commands.recalculation_would_be_written_over_one"), said("commands.choose_another_out")
        )
    before, after = map(restore, folders)
    language = language_of(lang) or after.scenario.language
    text = after.reference.translator(language)
    changes = list(_changes(before, after, text))
    steps = [_figures(_with_stored_budget(before))]
    for cause, job in zip(CAUSES, _between(before, after), strict=False):
        try:
            steps.append(_figures(job))
        except InputError:  # as when the old settings name an enterprise that the new register lacks
            steps.append(steps[-1])
            changes.append(text("diff.inseparable", cause=text(f"diff.{cause}")))
    steps.append(_figures(after))
    stored = [
        stored_results(folder, job.manifest) for folder, job in zip(folders, (before, after), strict=True)
    ]
    ends, doubts = [], []
    for job, table, own in zip((before, after), stored, (steps[0], steps[-1]), strict=True):
        if table is None and is_by_another_version(job.manifest):
            table = _with_stored_net_co2(own, job)
            doubts.append(text("diff.only_net_co2", folder=job.base.name, then=version_of(job.manifest)))
            log.warning(doubts[-1])
        elif table is None:
            changes.append(text("diff.recomputed", folder=job.base.name))
        ends.append(own if table is None else table)
    table = _attributed([_without_gases_alone(figures) for figures in (ends[0], *steps, ends[1])])
    if out is not None:
        regions = list(after.inputs.strata["region"].cat.categories)
        about = {
            "synthetic": before.scenario.synthetic or after.scenario.synthetic,
            "name": name_on_cover(after.scenario, regions, text),
        }
        scenario = after.scenario.model_copy(update=about)
        with publishing(Path(out), "diff.manifest.json") as staging:
            moved = table[(table["level"] == "enterprise") & (table["register_data"] != 0)]
            revised = revisions(before.inputs, after.inputs, moved)
            changes += _changed_files(before, after, {own.spot.file for own in revised}, text)
            names = [own.absolute().name for own in folders]
            _write(
                Recalculation(table, names, revised, doubts, changes, scenario, text),
                before,
                after,
                wanted,
                staging,
            )
        for note in staging.messages:
            log.warning(note)
    return table


def _with_stored_budget(job: Job) -> Job:
    """The default budget may have been another when the folder was written."""
    scenario = job.scenario.model_copy(deep=True)
    scenario.methods.budget = job.manifest["budget"]
    return replace(job, scenario=scenario)


def _between(old: Job, new: Job) -> Iterator[Job]:
    """The old run with the new register data, then also the new factors, then also the new method."""
    scenario = _with_stored_budget(old).scenario
    scenario.regions = new.scenario.regions | scenario.regions
    tables = {name: table for name, table in old.inputs.tables.items() if name not in _REGISTER_TABLES}
    tables |= {name: table for name, table in new.inputs.tables.items() if name in _REGISTER_TABLES}
    yield replace(old, scenario=scenario, inputs=replace(new.inputs, tables=tables))
    methods = scenario.methods.model_copy(
        update={name: getattr(new.scenario.methods, name) for name in _FACTOR_CHOICES}
    )
    scenario = scenario.model_copy(update={"methods": methods, "survey": new.scenario.survey})
    job = replace(
        new, scenario=scenario, reference=Reference(new.reference.replacements, scenario.assumptions)
    )
    yield job
    yield replace(
        job,
        scenario=scenario.model_copy(update={"methods": new.scenario.methods, "series": new.scenario.series}),
    )


def _figures(job: Job) -> pd.DataFrame:
    results = Results(Calculation(job.inputs, job.scenario, job.reference))
    values = {name: results.values_of(name) for name in results.calculation.quantities}
    table = (
        results.levels.keys.assign(**values)
        .melt(RESULT_KEYS[:-1], var_name="quantity")
        .dropna(subset="value")
    )
    return table.astype({"quantity": "category"})


def _without_gases_alone(figures: pd.DataFrame) -> pd.DataFrame:
    """In a year with no net CO₂, CO₂ equivalent is only CH₄ and N₂O. Those are compared under their own names."""
    years_with_net = figures["year"][figures["quantity"] == "net_co2"].unique()
    return figures[(figures["quantity"] != "net_co2e") | figures["year"].isin(years_with_net)]


def _with_stored_net_co2(figures: pd.DataFrame, job: Job) -> pd.DataFrame:
    """Without results.csv, the manifest still has the total that was submitted."""
    stored = {
        year: own["CO2"] * 1000 for year, own in gases_in(job.manifest["kt_co2e"]).items() if "CO2" in own
    }
    is_total = figures["level"] == "total"
    rows = figures[is_total & figures["year"].isin(stored)].drop_duplicates("year")
    rows = rows.assign(quantity="net_co2", value=rows["year"].map(stored))
    others = figures[~is_total | (figures["quantity"] != "net_co2")]
    return pd.concat([others, rows]).astype({"quantity": "category"})


def _attributed(steps: list[pd.DataFrame]) -> pd.DataFrame:
    """`steps` are: stored old, recomputed old, after data, after factors, after method, recomputed new, stored new."""
    keys = pd.DataFrame(
        {
            name: np.concatenate([step[name] for step in steps])
            if name == "year"
            else pd.api.types.union_categoricals([step[name].array for step in steps])
            for name in RESULT_KEYS
        }
    )
    keys["quantity"] = keys["quantity"].cat.set_categories(list(UNITS))
    row = keys.groupby(RESULT_KEYS, observed=True).ngroup().to_numpy()
    values = np.full((row.max() + 1, len(steps)), np.nan)
    values[row, np.repeat(np.arange(len(steps)), [len(step) for step in steps])] = np.concatenate(
        [step["value"] for step in steps]
    )
    table = keys.take(np.unique(row, return_index=True)[1]).astype(
        dict.fromkeys(set(RESULT_KEYS) - {"year"}, "str")
    )
    moves = np.diff(np.nan_to_num(values), axis=1)
    moves = np.column_stack([moves[:, 1:-1], moves[:, 0] + moves[:, -1]])
    moves[np.abs(moves) <= _NOISE * np.abs(np.nan_to_num(values)).max(axis=1, keepdims=True)] = (
        0  # the order of a sum is no change
    )
    table = table.assign(
        unit=table["quantity"].map(UNITS),
        old=values[:, 0],
        new=values[:, -1],
        difference=moves.sum(axis=1),
        **dict(zip(CAUSES, moves.T, strict=True)),
    )
    return table[table["old"].notna() | table["new"].notna()].reset_index(drop=True)


def _flat(settings: Any, prefix: str = "") -> dict[str, Any]:
    if not isinstance(settings, dict):
        return {prefix: settings}
    return {
        name: value
        for key, own in settings.items()
        for name, value in _flat(own, f"{prefix}.{key}".lstrip(".")).items()
    }


def _changes(old: Job, new: Job, text: Translator) -> Iterator[str]:
    for job in (old, new):
        if years := [
            year for year, gases in gases_in(job.manifest["kt_co2e"]).items() if "CO2_covered" in gases
        ]:
            yield text("diff.partial", folder=job.base.name, years=year_ranges(years))
    settings = [_flat(job.scenario.model_dump(mode="json", exclude=_NO_SETTINGS)) for job in (old, new)]
    for own, job in zip(settings, (old, new), strict=True):
        own |= {"methods.budget": job.manifest["budget"], "program_version": version_of(job.manifest)}
    for key in sorted(settings[0].keys() | settings[1].keys()):
        if settings[0].get(key) != settings[1].get(key):
            before, after = (setting_value(key, own.get(key), text) for own in settings)
            yield text("diff.setting", key=setting_name(key, text), old=before, new=after)
    made = [
        {own.text.values["reason"] + own.location: own for own in job.findings or () if is_correction(own)}
        for job in (old, new)
    ]
    for kind, mine, other in (("gone", made[0], made[1]), ("made", made[1], made[0])):
        for finding in (mine[key] for key in mine if key not in other):
            yield text(f"diff.correction_{kind}", place=place_in_words(finding, text), what=finding.text)


def _changed_files(old: Job, new: Job, listed: set[str], text: Translator) -> Iterator[str]:
    """`listed` are the files whose revised figures are given one by one."""
    before, after = old.manifest["inputs"], new.manifest["inputs"]
    kinds = {
        "added": [name for name in after if name not in before and after[name] not in before.values()],
        "removed": [name for name in before if name not in after and before[name] not in after.values()],
        "changed": [name for name in after if name in before and before[name] != after[name]],
        # The bootstrap draws are kept only by a run that used them.
        "tables": [
            name
            for name in old.manifest["tables"] | new.manifest["tables"]
            if old.manifest["tables"].get(name) != new.manifest["tables"].get(name)
            and not name.endswith(".parquet")
        ],
    }
    for kind, names in kinds.items():
        if names := sorted(set(names) - listed):
            folders = sorted({f"{PurePosixPath(name).parent}/" for name in names})
            many = message("diff.many_files", count=len(names), folders=folders)
            yield text(
                f"diff.files_{kind}", files=many if len(names) > _MOST_FILES and kind != "tables" else names
            )


def _write(recalculation: Recalculation, old: Job, new: Job, formats: set[str], staging: Staging) -> None:
    from inventory.render.excel import write_workbook
    from inventory.submission.crt.sheets import index_sheet, recalculation_sheet
    from inventory.submission.crt.values import from_stored
    from inventory.submission.entries import notation
    from inventory.submission.model import Workbook
    from inventory.submission.tables import subtitle

    scenario, text = recalculation.scenario, recalculation.text
    if "csv" in formats:
        write_csv(recalculation.table, staging.path("recalculation.csv"))
    if "xlsx" in formats:
        write_workbook(
            recalculation.workbook(summary_of(recalculation)), staging.path("recalculation.xlsx"), text
        )
        before, after = (gases_in(job.manifest["kt_co2e"]) for job in (old, new))
        for year in sorted(before.keys() | after.keys()):
            latest = {
                gas: from_stored(after.get(year, {}), gas, notation("NE", "latest_not_estimated"))
                for gas in ("CO2", "CH4", "N2O")
            }
            sheet = recalculation_sheet(year, scenario, before.get(year, {}), latest)
            write_workbook(
                Workbook([index_sheet(year, scenario, [sheet]), sheet], subtitle(scenario, Translator())),
                staging.path(f"crt/{year}.xlsx"),
                Translator(),
            )
    if formats & set(PAGE_FORMATS):
        write_document(recalculation_report(recalculation), "recalculation", formats, text, staging)

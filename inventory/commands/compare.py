"""`inventory compare`."""

import itertools
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import Unpack

import pandas as pd

from inventory.analysis.results import Results
from inventory.budget.notes.factors import method_label
from inventory.commands import log
from inventory.commands.options import PathLike, Supplied, checked, language_of, with_plain_text
from inventory.errors import refusal
from inventory.factors.methods import BUILT_IN
from inventory.folder.archive import Job
from inventory.folder.corrections import warn_of_corrections
from inventory.folder.jobs import Paths, load_job, warn_of_passed_over, with_choices
from inventory.folder.package import FORMATS, PAGE_FORMATS, chosen_formats, write_document
from inventory.folder.publishing import publishing
from inventory.messages import said
from inventory.render.csv_file import write_csv
from inventory.sources.calculation import Calculation
from inventory.submission.outcome import Outcome
from inventory.submission.review.comparison import TIER_1, Comparison


def compare(
    inputs: Paths,
    out: PathLike | None = None,
    *,
    biomass: str | Sequence[str] = (),
    dead_wood: str | Sequence[str] = (),
    budget: str | None = None,
    lang: str | None = None,
    formats: str | Collection[str] = FORMATS,
    **supplied: Unpack[Supplied],
) -> pd.DataFrame:
    """Run factor sets on one register, and return the table of compare.csv.

    Every combination of `biomass` and `dead_wood` is run, and the first is the baseline. With neither,
    Tier 1 is compared with each country-specific set; with a single combination, with that one.
    """
    wanted = chosen_formats(formats)
    job = load_job(inputs, checked(supplied), {"budget": budget, "language": language_of(lang)})
    warn_of_corrections(job)
    warn_of_passed_over(job)
    outcomes: list[Outcome] = []
    for pair in _sets(job, *([own] if isinstance(own, str) else list(own) for own in (biomass, dead_wood))):
        own = with_choices(job, dict(zip(("biomass", "dead_wood"), pair, strict=True)))
        first = outcomes[0].results if outcomes else None
        calculation = Calculation(
            own.inputs, own.scenario, own.reference, land=first.calculation.land if first else None
        )
        outcomes.append(Outcome(Results(calculation, first.levels if first else None), []))
    if warning := outcomes[0].partial_warning():
        log.warning(warning)
    frames = [outcome.results.frame() for outcome in outcomes]
    for frame, outcome in zip(frames, outcomes, strict=True):
        for at, pool in enumerate(("biomass", "dead_wood")):
            frame.insert(at, pool, method_label(pool, getattr(outcome.calculation.scenario.methods, pool)))
    table = with_plain_text(pd.concat(frames, ignore_index=True))
    if out is not None:
        _write(job, outcomes, table, Path(out), wanted)
    return table


def _sets(job: Job, biomass: list[str], dead_wood: list[str]) -> list[tuple[str, str]]:
    methods = job.scenario.methods
    if biomass or dead_wood:
        sets = list(
            dict.fromkeys(itertools.product(biomass or [methods.biomass], dead_wood or [methods.dead_wood]))
        )
    else:
        national = {
            pool: [
                own.id
                for own in BUILT_IN[pool].values()
                if own.tier > 1 and own.needs_table in ("", *job.inputs.tables)
            ]
            for pool in ("biomass", "dead_wood")
        }
        own = [
            ids[0]
            if (method := getattr(methods, pool)) in BUILT_IN[pool] and BUILT_IN[pool][method].tier == 1
            else method
            for pool, ids in national.items()
        ]
        sets = [
            TIER_1,
            (own[0], own[1]),
            *((name, own[1]) for name in national["biomass"]),
            *((own[0], name) for name in national["dead_wood"]),
        ]
    sets = list(dict.fromkeys([TIER_1, *sets] if len(sets) == 1 else sets))
    labels = {(method_label("biomass", one), method_label("dead_wood", other)) for one, other in sets}
    if len(labels) < max(2, len(sets)):
        raise refusal(
            "compare",
            said("commands.needs_two_or_more_factor_sets"),
            said("commands.repeat_biomass_or_dead_wood"),
        )
    return sets


def _write(job: Job, outcomes: list[Outcome], table: pd.DataFrame, out: Path, formats: set[str]) -> None:
    from inventory.render.excel import write_workbook
    from inventory.submission.review.comparison_report import comparison_report
    from inventory.submission.review.comparison_workbook import comparison_workbook

    read = [*job.input_files(), *(path for own in outcomes for path in own.calculation.inputs.paths.values())]
    with publishing(out, "compare.manifest.json", read) as staging:
        if "csv" in formats:
            write_csv(table, staging.path("compare.csv"))
        if formats - {"csv"}:
            comparison = Comparison(outcomes)
            if "xlsx" in formats:
                write_workbook(comparison_workbook(comparison), staging.path("compare.xlsx"), comparison.text)
            if formats & set(PAGE_FORMATS):
                write_document(
                    comparison_report(comparison), "compare", formats, comparison.text, staging, job
                )
        staging.manifest = {"inputs": job.inputs.checksums}
    for note in staging.messages:
        log.warning(note)

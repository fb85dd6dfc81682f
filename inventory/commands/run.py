"""`inventory run`."""

from collections.abc import Collection
from pathlib import Path
from typing import Unpack

import pandas as pd

from inventory import pipeline
from inventory.commands import log
from inventory.commands.options import PathLike, Supplied, checked, language_of, with_plain_text
from inventory.folder.ambiguity import refuse_previous_submission, refuse_results_among_extracts
from inventory.folder.archive import is_output_folder
from inventory.folder.jobs import (
    Paths,
    load_job,
    no_progress,
    paths_of,
    warn_of_acceptances,
    warn_of_passed_over,
)
from inventory.folder.package import FORMATS, chosen_formats
from inventory.register.inputs.reader import Progress
from inventory.submission.outcome import Outcome


def run(
    inputs: Paths,
    out: PathLike | None = None,
    *,
    formats: str | Collection[str] = FORMATS,
    biomass: str | None = None,
    dead_wood: str | None = None,
    budget: str | None = None,
    lang: str | None = None,
    strict: bool = False,
    **supplied: Unpack[Supplied],
) -> pd.DataFrame:
    """Calculate an inventory, and return the table of results.csv.

    `inputs` is a scenario, extracts, or an earlier output folder. With `out`, the output folder is written too.
    Raises InputError for bad input, and AuditError if `strict` and the audit finds errors.
    """
    choices = {"biomass": biomass, "dead_wood": dead_wood, "budget": budget, "language": lang}
    return with_plain_text(run_job(inputs, out, formats, choices, strict, checked(supplied)).results.frame())


def run_job(
    inputs: Paths,
    out: PathLike | None,
    formats: str | Collection[str],
    choices: dict[str, str | None],
    strict: bool,
    supplied: Supplied,
    progress: Progress = no_progress,
) -> Outcome:
    wanted = chosen_formats(formats)
    if out is not None:
        refuse_results_among_extracts(
            [path for path in paths_of(inputs) if not is_output_folder(path)], Path(out)
        )
    job = load_job(inputs, supplied, choices | {"language": language_of(choices.get("language"))}, progress)
    if out is not None:
        refuse_previous_submission(job, Path(out))
    outcome = pipeline.calculate(job, strict, progress)
    messages = pipeline.write(job, outcome, Path(out), wanted, progress) if out is not None else []
    errors, warnings = (
        sum(finding.severity == severity for finding in outcome.findings) for severity in ("error", "warning")
    )
    if doubling := outcome.doubling_warning():
        log.warning(doubling)
    if partial := outcome.partial_warning():
        log.warning(partial)
    warn_of_passed_over(job)
    warn_of_acceptances(outcome.findings, outcome.text)
    if errors or warnings:
        log.warning(outcome.text("audit.after_run", errors=errors, warnings=warnings))
    for text in [*outcome.warnings(), *messages]:
        log.warning(text)
    return outcome

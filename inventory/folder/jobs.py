"""From what the user named, a scenario, extracts or an output folder, to a job."""

import logging
import os
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from inventory.analysis.series_findings import SeriesChecks, losses_side_by_side
from inventory.arrays import Array
from inventory.audit.checks import run_checks
from inventory.audit.findings import Finding, by_severity
from inventory.budget.incidence import Incidence
from inventory.budget.stale.side_by_side import stated_and_shown_losses
from inventory.errors import InputError, refusal
from inventory.factors.methods import BUILT_IN
from inventory.folder.ambiguity import refuse_extracts_beside_results
from inventory.folder.archive import Job, folder_of, gases_in, is_output_folder, read_manifest, restore
from inventory.messages import Translator, said
from inventory.reference import Reference
from inventory.register.files.finding import resolve
from inventory.register.files.own_files import MANIFEST
from inventory.register.index import RegisterIndex
from inventory.register.inputs.normalised import own_table_name
from inventory.register.inputs.reader import InputReader, Progress
from inventory.register.options import names_for, with_ids
from inventory.register.reading import Gathered
from inventory.register.scenario_file import load_scenario, validated
from inventory.scenario import Scenario, Validated
from inventory.sources.calculation import Calculation

Paths = str | os.PathLike[str] | Sequence[str | os.PathLike[str]]
_COMMAND_LINE = said("folder.the_options")


def no_progress(_: str) -> None:
    """The default for `Progress`."""


def paths_of(inputs: Paths) -> list[Path]:
    return [Path(inputs)] if isinstance(inputs, str | os.PathLike) else [Path(path) for path in inputs]


def load_job(
    inputs: Paths,
    supplied: Mapping[str, Any],
    choices: Mapping[str, str | None] | None = None,
    progress: Progress = no_progress,
    audit_only: bool = False,
    table: str = "extracts",
    seen: list[Gathered] | None = None,
) -> Job:
    """`supplied` is what the extracts do not say. `choices` override the scenario's methods and language.

    Files that are named without a scenario are read as its key `table`. `seen` receives all that is gathered from them,
    with their sheets, even if they are refused.
    """
    paths = paths_of(inputs)
    supplied = {name: value for name, value in supplied.items() if value is not None}
    whole = [path for path in paths if path.suffix.lower() in (".yaml", ".yml") or is_output_folder(path)]
    for folder in filter(Path.is_dir, whole):
        refuse_extracts_beside_results(folder)
    if len(paths) == 1 and paths[0].name == MANIFEST:
        whole = [folder_of(paths[0])]
    if whole and len(paths) > 1:
        raise refusal(
            whole[0],
            said("folder.scenario_or_an_output_folder_must"),
            said("folder.list_the_other_files"),
        )
    if whole and whole[0].is_dir():
        if supplied:
            raise refusal(
                whole[0],
                said("folder.output_folder_cannot_be_changed", supplied=next(iter(supplied))),
                said("folder.run_its_scenario_instead"),
            )
        return with_choices(restore(whole[0]), choices or {})
    origin, base = (str(whole[0]), whole[0].parent) if whole else (_COMMAND_LINE, Path())
    settings = (
        load_scenario(whole[0]).model_dump(exclude_unset=True)
        if whole
        else {"extracts": [{"path": str(path)} for path in paths]}
    )
    settings["extracts"] = [supplied | extract for extract in settings["extracts"]]
    scenario = _chosen(validated(settings, _COMMAND_LINE), choices or {}, base)
    reference = Reference(
        {name: resolve(base, path) for name, path in scenario.tables.items()}, scenario.assumptions
    )
    for name in scenario.tables.keys() - {"usoltsev.draws"}:
        reference.rows(name)  # a mistake in it is reported even if this run does not need it
    names = names_for(scenario, reference)
    scenario = with_ids(scenario, names, origin)
    if table != "extracts" and not whole:
        scenario = scenario.model_copy(update={"extracts": [], table: scenario.extracts})
    reader = InputReader(scenario, base, names, BUILT_IN, progress, audit_only, keeps_sheets=seen is not None)
    if seen is not None:
        seen.append(reader.gathered)
    read = reader.read_all()
    if not len(read.strata) and not audit_only and table == "extracts":
        raise refusal(
            paths[0],
            said("folder.holds_no_area_or_growing_stock"),
            said("folder.name_the_register_extracts"),
        )
    scenario.synthetic |= any(name.startswith("Synthetic") for name in read.strata["region"].cat.categories)
    previous = scenario.submission.previous
    return Job(
        scenario,
        reference,
        read,
        base,
        previous=gases_in(read_manifest(resolve(base, previous))["kt_co2e"]) if previous else None,
        other_files=[*whole, *_files_beside_extracts(scenario, base)],
    )


def _files_beside_extracts(scenario: Scenario, base: Path) -> list[Path]:
    report, previous = scenario.report, scenario.submission.previous
    named = [report.logo, report.boundaries.path if report.boundaries else None]
    files = [resolve(base, path) for path in named if path]
    files += resolve(base, report.templates).glob("*") if report.templates else []
    return files + ([folder_of(resolve(base, previous)) / MANIFEST] if previous else [])


def warn_of_acceptances(findings: list[Finding], text: Translator) -> None:
    """A loose acceptance always says what it covered, and a reply that had no effect says why."""
    log = logging.getLogger("inventory")
    for own in by_severity(findings):
        if own.is_loosely_accepted:
            about = {"file": own.file, "location": own.location, "finding": own.text, "reason": own.accepted}
            log.warning(text("findings.covered", **about))
        elif own.check in ("acceptance", "correction") and own.severity != "note":
            log.warning(text("terms.about", place=own.file or "accept", text=own.text))


def warn_of_passed_over(job: Job) -> None:
    text, by_reason = job.reference.translator(job.scenario.language), defaultdict(list)
    for remark in job.inputs.passed_over():
        by_reason[text(remark.text)].append(remark.file)
    for reason, files in by_reason.items():
        logging.getLogger("inventory").warning("%s: %s", text.format_field(files, ""), reason)


def _chosen(scenario: Scenario, choices: Mapping[str, str | None], base: Path) -> Scenario:
    settings = scenario.model_dump(exclude_unset=True)
    for name, value in choices.items():
        if value is None:
            continue
        if name in BUILT_IN and value not in BUILT_IN[name] and os.path.isfile(value) and base != Path():  # noqa: PTH113
            value = str(Path(value).absolute())  # an option's path starts here, not at the scenario
        (settings if name == "language" else settings.setdefault("methods", {}))[name] = value
    return validated(settings, _COMMAND_LINE, state=Validated.BEFORE)


def with_choices(job: Job, choices: Mapping[str, str | None]) -> Job:
    """The same register under other methods, reading any factor table that is new to it."""
    scenario = _chosen(job.scenario, choices, job.base)
    reader = InputReader(scenario, job.base, names_for(scenario, job.reference), BUILT_IN, no_progress)
    for pool in ("biomass", "dead_wood"):
        if own_table_name(pool, method := getattr(scenario.methods, pool)) not in job.inputs.tables:
            reader.read_factor_set(pool, method)
    reader.gathered.problems.raise_any()
    inputs = replace(
        job.inputs,
        tables=job.inputs.tables | reader.tables(),
        checksums=job.inputs.checksums | reader.gathered.checksums,
        paths=job.inputs.paths | reader.gathered.paths,
    )
    return replace(job, scenario=scenario, inputs=inputs)


def _for_audit(job: Job) -> Calculation:
    """The other tables and the settings may name land whose file was not read. Then the register is audited alone."""
    try:
        calculation = Calculation(job.inputs, job.scenario, job.reference)
        calculation.carbon_per_stratum()
        if "disturbances" in job.inputs.tables:
            Incidence(calculation.yearly).limits(calculation.disturbances)
    except InputError as error:
        job.inputs.problems += error.problems * (not job.inputs.problems)
        plain = Scenario(extracts=job.scenario.extracts, regions=job.scenario.regions)
        calculation = Calculation(replace(job.inputs, tables={}), plain, job.reference)
    return calculation


def audit_job(job: Job, calculation: Calculation | None = None) -> list[Finding]:
    """The findings of a job. An output folder keeps those of its run, as the files may be gone."""
    if job.findings is None:
        if len(job.inputs.strata) and calculation is None:
            calculation = _for_audit(job)
        # The audit is about the figures as stated, before any correction.
        is_as_stated = calculation and not calculation.land.multipliers.changes_stock
        index = (
            calculation.land.as_read
            if calculation and is_as_stated
            else RegisterIndex(job.inputs.strata, job.scenario, job.reference)
        )
        carbon_t = calculation.carbon_per_stratum() if calculation else np.zeros(0)
        forest = None
        if calculation and "disturbances" in calculation.inputs.tables:
            forest = Incidence(calculation.yearly).limits(calculation.disturbances)
        of_series = _findings_of_series(calculation, carbon_t) if calculation else []
        names = names_for(job.scenario, job.reference)
        job.findings = run_checks(job.inputs, index, names, carbon_t, job.scenario.accept, forest, of_series)
    return job.findings


def _findings_of_series(calculation: Calculation, carbon_t: Array) -> list[Finding]:
    checks = SeriesChecks(calculation.land, calculation.inputs.sources, carbon_t)
    findings = [*checks.steps(), *checks.carried()]
    if calculation.land.staleness.is_stale and "disturbances" in calculation.inputs.tables:
        findings += losses_side_by_side(stated_and_shown_losses(calculation.flows))
    return findings

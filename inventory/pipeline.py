"""The whole run: from a job to an output folder."""

from collections.abc import Collection
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from inventory.analysis.results import Results
from inventory.audit.findings import Finding
from inventory.folder import archive, corrections, package
from inventory.folder.archive import Job
from inventory.folder.jobs import audit_job, no_progress
from inventory.folder.publishing import publishing
from inventory.messages import said, sentences
from inventory.register.inputs.reader import Progress
from inventory.sources.calculation import Calculation
from inventory.submission.outcome import Outcome


class AuditError(Exception):
    """A strict run found errors, and wrote nothing."""

    def __init__(self, findings: list[Finding]) -> None:
        self._findings = findings
        doubling = (
            said("folder.may_count_twice") if any(finding.may_double_land for finding in findings) else ""
        )
        errors = said(
            "folder.audit_found_error_s", count=sum(finding.severity == "error" for finding in findings)
        )
        super().__init__(sentences(doubling, errors))


def calculate(job: Job, strict: bool = False, progress: Progress = no_progress) -> Outcome:
    progress(said("folder.applying_factors_and_auditing"))
    calculation = Calculation(job.inputs, job.scenario, job.reference)
    findings = audit_job(job, calculation)
    if strict and any(finding.severity == "error" for finding in findings):
        raise AuditError(findings)
    outcome = Outcome(Results(calculation), findings, previous=job.previous)
    if not job.manifest:
        outcome.results.period.refuse_submission_before_data()
    else:
        is_as_stored = job.scenario.methods.model_dump(mode="json") == job.manifest["scenario"]["methods"]
        outcome.corrections = corrections.corrections(job, outcome.results if is_as_stored else None)
    return outcome


def write(
    job: Job, outcome: Outcome, out: Path, formats: Collection[str], progress: Progress = no_progress
) -> list[str]:
    """Write the output folder, and return what the user should be told about it."""
    with publishing(out, inputs=job.input_files()) as staging, ThreadPoolExecutor(1) as background:
        if job.manifest and job.base.resolve() == out.resolve():
            staging.keeps_earlier = bool(outcome.corrections) or corrections.is_by_another_version(
                job.manifest
            )
        elif (found := corrections.of_earlier_output(out)) is not None:
            staging.keeps_earlier = True
            staging.messages += [" ".join(map(outcome.text, found))] * bool(found)
        strata_stored = background.submit(archive.store_strata, job, staging)
        for quantity in outcome.calculation.quantities:
            progress(said("folder.calculating", quantity=quantity))
            outcome.results[quantity]
        if "csv" in formats:
            progress(said("folder.writing_results_csv"))
            package.write_tables(outcome, staging)
        with package.writing_reports(job, outcome, formats, staging, progress):
            if "xlsx" in formats:
                package.write_workbooks(job, outcome, staging, progress)
        archive.store(job, staging, outcome.calculation.budget, package.gases_of(outcome.results))
        strata_stored.result()
    return list(dict.fromkeys(staging.messages))
